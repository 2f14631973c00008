package genapi

import (
	"bytes"
	"fmt"
	"io"
	"os"

	"github.com/genicam-go/genicam/transport/memory"
	"github.com/genicam-go/genicam/xml"
)

// isMemory reports whether the device is plain memory, in which nothing acts on a write.
func (d *Device) isMemory() bool {
	_, plain := d.port.(*memory.Port)
	return plain
}

func openMemory(path string) (connection, error) {
	if path == "" {
		return connection{port: new(memory.Port)}, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return connection{}, &ConnectionError{Device: "memory image", Err: err}
	}
	defer file.Close()
	image, err := io.ReadAll(io.LimitReader(file, memory.MaxImageSize+1))
	if err != nil {
		return connection{}, &ConnectionError{Device: "memory image", Err: err}
	}
	// Decoding can triple the size, and a code page matters only in comments.
	if len(image) <= memory.MaxImageSize/3 || len(image) <= memory.MaxImageSize && bytes.Contains(image[:4], []byte{0}) {
		image = xml.ToUTF8(image)
	}
	port, err := memory.Parse(string(image))
	if err != nil {
		return connection{}, fmt.Errorf("%s: %w", path, err)
	}
	return connection{port: port}, nil
}
