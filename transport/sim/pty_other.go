//go:build !linux && !darwin

package sim

import (
	"errors"
	"io"
)

type terminal struct {
	io.ReadWriteCloser
	path string
}

func openTerminal(int) (*terminal, error) { return nil, errors.ErrUnsupported }

func (*terminal) rate() int { return 0 }
