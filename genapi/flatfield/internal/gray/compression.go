package gray

import (
	"bufio"
	"compress/zlib"
	"fmt"
	"io"

	"golang.org/x/image/tiff/lzw"
)

// The compression schemes.
const (
	plain      = 1
	lempelZiv  = 5
	deflate    = 8
	packBits   = 32773
	oldDeflate = 32946
)

func decompress(scheme int, data io.Reader) (io.Reader, error) {
	switch scheme {
	case plain:
		return data, nil
	case lempelZiv:
		return lzw.NewReader(data, lzw.MSB, 8), nil
	case deflate, oldDeflate:
		return zlib.NewReader(data)
	case packBits:
		return &unpacker{source: bufio.NewReader(data)}, nil
	}
	return nil, fmt.Errorf("compression %d is not supported; save it with none, LZW or Deflate", scheme)
}

// unpacker undoes the PackBits run-length code.
type unpacker struct {
	source *bufio.Reader
	buffer [128]byte
	run    []byte // decoded, not yet read
}

func (u *unpacker) Read(p []byte) (int, error) {
	for len(u.run) == 0 {
		if err := u.nextRun(); err != nil {
			return 0, err
		}
	}
	n := copy(p, u.run)
	u.run = u.run[n:]
	return n, nil
}

func (u *unpacker) nextRun() error {
	code, err := u.source.ReadByte()
	if err != nil || code == 128 {
		return err
	}
	if code < 128 {
		u.run = u.buffer[:code+1]
		_, err := io.ReadFull(u.source, u.run)
		return err
	}
	value, err := u.source.ReadByte()
	u.run = u.buffer[:257-int(code)]
	for i := range u.run {
		u.run[i] = value
	}
	return err
}
