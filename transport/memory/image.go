package memory

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Limits on a memory image.
const (
	MaxImageSize = 32 << 20 // bytes of text
	maxPages     = 64 << 20 / pageSize
)

// Parse reads a memory image: lines of "0xADDRESS HEXBYTES". Spaces may group
// the bytes, # starts a comment, and a later line overwrites an earlier one.
func Parse(image string) (*Port, error) {
	if len(image) > MaxImageSize {
		return nil, fmt.Errorf("the memory image is larger than the limit of %d MiB", MaxImageSize>>20)
	}
	port := new(Port)
	image = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(image, "\uFEFF"))
	number := 0
	for line := range strings.Lines(image) {
		number++
		line, _, _ = strings.Cut(line, "#")
		if err := port.parseLine(strings.Fields(line)); err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
	}
	return port, nil
}

func (m *Port) parseLine(fields []string) error {
	if len(fields) == 0 {
		return nil
	}
	digits, isHex := strings.CutPrefix(strings.ToLower(fields[0]), "0x")
	address, err := strconv.ParseUint(digits, 16, 64)
	if !isHex || err != nil {
		return fmt.Errorf("%.40q is not an address; a line reads 0xADDRESS HEXBYTES, and # starts a comment", fields[0])
	}
	if len(fields) == 1 {
		return errors.New("the address has no bytes after it")
	}
	var data []byte
	for _, group := range fields[1:] {
		if data, err = hex.AppendDecode(data, []byte(group)); err != nil {
			return fmt.Errorf("%.40q is not pairs of hex digits", group)
		}
	}
	if len(m.pages) >= maxPages {
		return fmt.Errorf("the image touches more than the limit of %d separate blocks of memory", maxPages)
	}
	return m.Write(context.Background(), address, data)
}
