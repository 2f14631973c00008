package memory

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Limits on a memory image.
const (
	MaxImageSize = 32 << 20 // bytes of text
	maxPages     = 100_000  // more than the largest image fills without gaps
)

// Parse reads a memory image: lines of "0xADDRESS HEXBYTES". Spaces, commas,
// colons or semicolons may group the bytes, # starts a comment, and a later line
// overwrites an earlier one.
func Parse(image string) (*Port, error) {
	if len(image) > MaxImageSize {
		return nil, fmt.Errorf("the memory image is larger than the limit of %d MiB", MaxImageSize>>20)
	}
	port := new(Port)
	image = strings.TrimPrefix(image, "\uFEFF")
	for number := 1; image != ""; number++ {
		line := image
		if end := strings.IndexAny(image, "\r\n"); end >= 0 {
			line = image[:end]
		}
		image = strings.TrimPrefix(strings.TrimPrefix(image[len(line):], "\r"), "\n")
		line, _, _ = strings.Cut(line, "#")
		if err := port.parseLine(strings.TrimFunc(line, separates)); err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
	}
	return port, nil
}

// separates also covers the NUL and Ctrl-Z with which some tools end a file.
func separates(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",:;\x00\x1a", r) }

func (m *Port) parseLine(line string) error {
	if line == "" {
		return nil
	}
	first, rest := line, ""
	if end := strings.IndexFunc(line, separates); end >= 0 {
		first, rest = line[:end], line[end:]
	}
	address, err := strconv.ParseUint(first[min(2, len(first)):], 16, 64)
	if err != nil || !strings.EqualFold(first[:2], "0x") {
		return fmt.Errorf("%.40q is not an address; a line reads 0xADDRESS HEXBYTES, and # starts a comment", first)
	}
	if rest == "" {
		return errors.New("the address has no bytes after it")
	}
	data := make([]byte, 0, len(rest)/2)
	for group := range strings.FieldsFuncSeq(rest, separates) {
		if data, err = hex.AppendDecode(data, []byte(group)); err != nil {
			return fmt.Errorf("%.40q is not pairs of hex digits", group)
		}
	}
	if len(m.pages) >= maxPages {
		return fmt.Errorf("the image touches more than the limit of %d separate blocks of memory", maxPages)
	}
	return m.Write(context.Background(), address, data)
}
