package gige

import (
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"
)

// maxDescription is the largest file that is downloaded.
const maxDescription = 32 << 20

// URLError means that the camera keeps its description elsewhere: in a file on
// this computer or on a web server. Such a URL is never followed.
type URLError struct {
	URL string // as the camera gives it, safe to print
}

func (e *URLError) Error() string {
	return "the camera says that its description is at " + e.URL +
		", which is not opened on a camera's word; get that file and pass it with --xml"
}

var errNoURL = errors.New("it is empty")

// A location is a file in the camera's memory.
type location struct {
	url     string
	address uint64
	size    int
}

// parseURL reads Local:[///]NAME;ADDRESS;LENGTH[?QUERY]. The numbers are
// hexadecimal, with or without 0x.
func parseURL(s string) (location, error) {
	if s == "" {
		return location{}, errNoURL
	}
	scheme, rest, _ := strings.Cut(s, ":")
	switch strings.ToLower(strings.TrimSpace(scheme)) {
	case "file", "http", "https", "ftp":
		return location{}, &URLError{URL: s}
	case "local":
	default:
		return location{}, fmt.Errorf("%q is not a Local, File or http URL", s)
	}
	rest, _, _ = strings.Cut(rest, "?")
	if unescaped, err := url.PathUnescape(rest); err == nil {
		rest = unescaped
	}
	fields := strings.Split(strings.TrimRight(rest, "; "), ";")
	if len(fields) < 3 {
		return location{}, fmt.Errorf("%q lacks an address and a length", s)
	}
	address, addressErr := parseHex(fields[len(fields)-2])
	size, sizeErr := parseHex(fields[len(fields)-1])
	switch {
	case addressErr != nil || sizeErr != nil:
		return location{}, fmt.Errorf("%q does not end in a hexadecimal address and length of 32 bits", s)
	case size == 0 || size > maxDescription:
		return location{}, fmt.Errorf("%q gives a length of %d bytes; it must be from 1 byte to %d MB", s, size, maxDescription>>20)
	case address+size > 1<<32:
		return location{}, fmt.Errorf("%q runs past the last address", s)
	}
	return location{s, address, int(size)}, nil
}

func parseHex(s string) (uint64, error) {
	return strconv.ParseUint(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(s)), "0x"), 16, 32)
}
