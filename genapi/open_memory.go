package genapi

import (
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
	if len(image) <= memory.MaxImageSize {
		image = xml.ToUTF8(image)
	}
	port, err := memory.Parse(string(image))
	if err != nil {
		return connection{}, fmt.Errorf("%s: %w", path, err)
	}
	return connection{port: port}, nil
}
