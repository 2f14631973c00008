package photonfocus

import (
	"context"
	"encoding/hex"
	"encoding/xml"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/genicam-go/genicam/transport"
)

// window is a range of addresses behind an index and a data register.
type window struct {
	start, length uint64
	index, data   byte
	indexSize     uint64
}

// signature is what a description's simulator holds in some of its registers.
type signature struct {
	start byte
	want  []byte
}

// Bind finds the Indirect and SimulatorOnly elements, and ignores all others.
// They replace those of an earlier call.
func (p *Port) Bind(registers []transport.Register) error {
	p.windows, p.signatures = nil, nil
	for _, r := range registers {
		if err := p.bind(r); err != nil {
			return fmt.Errorf("%s: %s: %w", r.Source, r.Name, err)
		}
	}
	return nil
}

type indirectElement struct {
	Index     string `xml:",attr"`
	IndexSize string `xml:",attr"`
	Data      string `xml:",attr"`
}

func (p *Port) bind(r transport.Register) error {
	if !strings.Contains(r.Extension, "Indirect") && !strings.Contains(r.Extension, "SimulatorOnly") {
		return nil
	}
	var extension struct {
		Indirect      *indirectElement
		SimulatorOnly *struct {
			Signature string `xml:",attr"`
		}
	}
	if err := xml.Unmarshal([]byte(r.Extension), &extension); err != nil {
		return fmt.Errorf("its Extension is not well-formed: %w", err)
	}
	if mark := extension.SimulatorOnly; mark != nil {
		want, err := hex.DecodeString(mark.Signature)
		if err != nil || len(want) == 0 || r.Address >= registers || r.Address+uint64(len(want)) > registers {
			return errors.New("<SimulatorOnly> needs a Signature of hex bytes that lie in registers 0 to 63")
		}
		p.signatures = append(p.signatures, signature{byte(r.Address), want})
	}
	if extension.Indirect == nil {
		return nil
	}
	w, err := extension.Indirect.window(r)
	if err != nil {
		return fmt.Errorf("<Indirect>: %w", err)
	}
	for _, other := range p.windows {
		if w.holds(other.start) || other.holds(w.start) {
			return fmt.Errorf("<Indirect>: it overlaps the memory at %#x", other.start)
		}
	}
	p.windows = append(p.windows, w)
	return nil
}

func (e indirectElement) window(r transport.Register) (window, error) {
	if e.IndexSize == "" {
		e.IndexSize = "1"
	}
	index, indexErr := attribute("Index", e.Index, 0, registers-1)
	size, sizeErr := attribute("IndexSize", e.IndexSize, 1, 4)
	data, dataErr := attribute("Data", e.Data, 0, registers-1)
	err := errors.Join(indexErr, sizeErr, dataErr)
	switch {
	case err != nil:
	case index+size > registers:
		err = errors.New("the index runs past register 63")
	case data >= index && data < index+size:
		err = errors.New("the data register is part of the index")
	case r.Address < registers:
		err = errors.New("the register's Address must be above 63")
	case r.Length <= 0 || uint64(r.Length) > 1<<(8*size):
		err = fmt.Errorf("the register needs a constant Length of at most %d", uint64(1)<<(8*size))
	}
	return window{start: r.Address, length: uint64(r.Length), index: byte(index), data: byte(data), indexSize: size}, err
}

// attribute parses a decimal or 0x hex number. A leading zero does not mean octal.
func attribute(name, text string, lowest, highest uint64) (uint64, error) {
	digits, isHex := strings.CutPrefix(strings.ToLower(strings.TrimSpace(text)), "0x")
	base := 10
	if isHex {
		base = 16
	}
	value, err := strconv.ParseUint(digits, base, 64)
	if err != nil || value < lowest || value > highest {
		return 0, fmt.Errorf("%s must be a number from %d to %d, not %q", name, lowest, highest, text)
	}
	return value, nil
}

func (w *window) holds(address uint64) bool { return address >= w.start && address-w.start < w.length }

func (p *Port) windowAt(address uint64) *window {
	for i := range p.windows {
		if p.windows[i].holds(address) {
			return &p.windows[i]
		}
	}
	return nil
}

// cursor is the index that one Read or Write last set.
type cursor struct {
	window *window
	index  uint64
}

// reach returns the register through which an address can now be accessed.
func (p *Port) reach(ctx context.Context, at *cursor, address uint64) (byte, error) {
	w := p.windowAt(address)
	if w == nil {
		return byte(address), nil
	}
	index := address - w.start
	for i := range w.indexSize {
		if part := byte(index >> (8 * i)); at.window != w || part != byte(at.index>>(8*i)) {
			if err := p.writeRegister(ctx, w.index+byte(i), part); err != nil {
				return 0, err
			}
		}
	}
	*at = cursor{w, index}
	return w.data, nil
}

// Verify checks, by reads alone, that a description that is marked
// SimulatorOnly has its simulator at the far end. Read and Write do so too.
func (p *Port) Verify(ctx context.Context) error {
	for _, s := range p.signatures {
		for i, want := range s.want {
			// Not readRegister, which may write to clear a flag.
			got, err := p.readByte(ctx, s.start+byte(i))
			if err != nil {
				return err
			}
			if got != want {
				return p.broken(ErrSimulatorOnly, "its addresses are made up, because the E series' register map is not public, so nothing was written; a real camera needs a description of its own registers")
			}
		}
	}
	p.signatures = nil
	return nil
}
