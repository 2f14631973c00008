// Package flatfield converts the flat-field file of a Teledyne DALSA Falcon4
// (Appendix D of its manual) to three 16-bit TIFF images and back.
//
// The images hold the coefficients as the file stores them, unscaled, and carry
// the rest of the file in their description, so that unchanged images give the
// same file again, byte for byte. Both directions work a row at a time, and
// neither leaves a partial file under an output's name.
package flatfield

import (
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/genicam-go/genicam/genapi/flatfield/internal/gray"
	"github.com/genicam-go/genicam/genapi/internal/atomicfile"
)

// Images holds the paths of the three images.
type Images struct {
	Base  string // the offset at the shortest exposure (FPN base)
	Delta string // the further offset at the calibration's exposure (FPN delta)
	Gain  string // the gain (PRNU)
}

func (i Images) paths() [3]string { return [3]string{i.Base, i.Delta, i.Gain} }

// Decode splits the flat-field file at path into images.
func Decode(ctx context.Context, path string, images Images) (Layout, error) {
	if err := distinct(path, images.Base, images.Delta, images.Gain); err != nil {
		return Layout{}, err
	}
	file, e, err := open(path)
	if err != nil {
		return Layout{}, err
	}
	defer file.Close()
	var outputs [3]*atomicfile.File
	for i, name := range images.paths() {
		if outputs[i], err = atomicfile.Create(name); err != nil {
			return Layout{}, err
		}
		defer outputs[i].Discard()
	}
	if err := e.split(ctx, file, [3]io.Writer{outputs[0], outputs[1], outputs[2]}); err != nil {
		return Layout{}, err
	}
	for _, output := range outputs {
		if err := output.Commit(); err != nil {
			return Layout{}, err
		}
	}
	return e.Layout, nil
}

// Encode joins images into a flat-field file at path. A value that does not fit
// its field is an error that names the pixel, counted from 0 at the top left.
//
// The header comes from the flat-field file named by original. If that is
// empty, it comes from the first image that still has the description that
// [Decode] wrote, or else from the file that is being replaced.
func Encode(ctx context.Context, images Images, path, original string) (Layout, error) {
	var inputs [3]input
	for i, name := range images.paths() {
		if err := distinct(name, path); err != nil {
			return Layout{}, err
		}
		file, err := os.Open(name)
		if err != nil {
			return Layout{}, err
		}
		defer file.Close()
		image, err := gray.NewReader(file)
		if err != nil {
			return Layout{}, fmt.Errorf("%s: %w", name, err)
		}
		inputs[i] = input{name, image}
	}
	e, err := findEnvelope(inputs, path, original)
	if err != nil {
		return Layout{}, err
	}
	output, err := atomicfile.Create(path)
	if err != nil {
		return Layout{}, err
	}
	defer output.Discard()
	if err := e.join(ctx, inputs, output); err != nil {
		return Layout{}, err
	}
	return e.Layout, output.Commit()
}

type input struct {
	name string
	*gray.Reader
}

func findEnvelope(inputs [3]input, path, original string) (*envelope, error) {
	if original == "" {
		for _, in := range inputs {
			if e, err := describedEnvelope(in.Reader); err == nil {
				return e, nil
			} else if err != errNoEnvelope {
				return nil, fmt.Errorf("%s: %w", in.name, err)
			}
		}
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			return nil, errNoEnvelope
		}
		original = path
	}
	file, e, err := open(original)
	if err != nil {
		return nil, fmt.Errorf("taking the header: %w", err)
	}
	return e, file.Close()
}

func open(path string) (*os.File, *envelope, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	var e *envelope
	size, err := file.Seek(0, io.SeekEnd)
	if err == nil {
		e, err = readEnvelope(file, size)
	}
	if err != nil {
		file.Close()
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return file, e, nil
}

// distinct refuses names of which one would overwrite another.
func distinct(paths ...string) error {
	for i, a := range paths {
		for _, b := range paths[:i] {
			infoA, errA := os.Stat(a)
			infoB, errB := os.Stat(b)
			if filepath.Clean(a) == filepath.Clean(b) || errA == nil && errB == nil && os.SameFile(infoA, infoB) {
				return fmt.Errorf("%s is named twice; each file needs its own name", a)
			}
		}
	}
	return nil
}

func (e *envelope) split(ctx context.Context, file io.ReaderAt, images [3]io.Writer) error {
	preamble := gray.Preamble(e.Width, e.Height, e.describe())
	for _, image := range images {
		if _, err := image.Write(preamble); err != nil {
			return err
		}
	}
	pixels := io.NewSectionReader(file, int64(len(e.header)), e.dataSize())
	words, row := make([]byte, e.Width*pixelSize), make([]byte, e.Width*2)
	for range e.Height {
		if err := ctx.Err(); err != nil {
			return err
		}
		if _, err := io.ReadFull(pixels, words); err != nil {
			return err
		}
		for i, c := range e.components() {
			for x := range e.Width {
				binary.LittleEndian.PutUint16(row[2*x:], uint16(e.order.Uint32(words[pixelSize*x:])>>c.shift)&c.mask)
			}
			if _, err := images[i].Write(row); err != nil {
				return err
			}
		}
	}
	return nil
}

func (e *envelope) join(ctx context.Context, images [3]input, file io.Writer) error {
	for _, image := range images {
		if image.Width != e.Width || image.Height != e.Height {
			return fmt.Errorf("%s: it is %d x %d pixels, and the flat-field file has %d x %d", image.name, image.Width, image.Height, e.Width, e.Height)
		}
	}
	if _, err := file.Write(e.header); err != nil {
		return err
	}
	words, row, packed := make([]uint32, e.Width), make([]uint16, e.Width), make([]byte, e.Width*pixelSize)
	for range e.Height {
		if err := ctx.Err(); err != nil {
			return err
		}
		clear(words)
		for i, c := range e.components() {
			if err := images[i].ReadRow(row, c.mask); err != nil {
				return fmt.Errorf("%s: %w", images[i].name, err)
			}
			for x, value := range row {
				words[x] |= uint32(value) << c.shift
			}
		}
		for x, word := range words {
			e.order.PutUint32(packed[pixelSize*x:], word)
		}
		if _, err := file.Write(packed); err != nil {
			return err
		}
	}
	_, err := file.Write(e.trailer)
	return err
}
