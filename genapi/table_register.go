package genapi

import (
	"context"
	stdxml "encoding/xml"
	"fmt"
	"math"
	"strings"

	"github.com/genicam-go/genicam/nodes"
	"github.com/genicam-go/genicam/xml"
)

// tableElement is the Table element of a register's Extension.
type tableElement struct {
	ElementSize string `xml:",attr"`
	First       string `xml:",attr"`
	Min         string `xml:",attr"`
	Max         string `xml:",attr"`
	PMax        string `xml:"pMax,attr"`
	Block       string `xml:",attr"`
	Capture     string `xml:",attr"`
}

func tableElementOf(def *xml.Node) *tableElement {
	var extension struct{ Table *tableElement }
	if !strings.Contains(def.Extension, "Table") || stdxml.Unmarshal([]byte(def.Extension), &extension) != nil {
		return nil
	}
	return extension.Table
}

func declaresTable(def *xml.Node) bool { return def != nil && tableElementOf(def) != nil }

// declaredShape works a table out from its register.
func (t Table) declaredShape(ctx context.Context) (s tableShape, err error) {
	d, def := t.feature.device, t.feature.Definition()
	fault := func(format string, args ...any) error {
		return &DescriptionError{File: def.File, Line: def.Line, Node: def.Name, Message: fmt.Sprintf(format, args...)}
	}
	number := func(name, text string, absent, low, high int64) int64 {
		if text == "" {
			return absent
		}
		v, failure := xml.Operand{Literal: text}.Int()
		if failure != nil || v < low || v > high {
			err = fault("its Table's %s is %.40q, not a number from %d to %d", name, text, low, high)
			return absent
		}
		return v
	}
	e := tableElementOf(def)
	size := number("ElementSize", e.ElementSize, 2, 1, 4)
	s = tableShape{step: 1, inc: 1, capture: e.Capture}
	s.first = number("First", e.First, 0, math.MinInt32, math.MaxInt32)
	highest := int64(1)<<(8*size) - 1
	if s.min = number("Min", e.Min, 0, -highest/2-1, highest); s.min < 0 {
		highest /= 2
	}
	s.max = number("Max", e.Max, highest, s.min, highest)
	if block := number("Block", e.Block, 1, 1, math.MaxInt32); block > 1 {
		s.block = int(block)
	}
	if err != nil {
		return tableShape{}, err
	}
	if e.PMax != "" {
		limit := d.nodes.Node(e.PMax)
		if limit == nil || limit.Interface() != IInteger {
			return tableShape{}, fault("its Table's pMax %.80q is not an integer node", e.PMax)
		}
		v, err := limit.Get(ctx)
		if err != nil {
			return tableShape{}, err
		}
		s.max = min(v.Int(), highest)
	}
	address, length, err := t.feature.node().Location(ctx)
	switch {
	case err != nil:
		return tableShape{}, err
	case length%int(size) != 0:
		return tableShape{}, fault("its %d bytes are no whole number of %d-byte elements", length, size)
	case !d.onPlainPort(def):
		return tableShape{}, fault("a table must be on the device's own port, without SwapEndianness")
	}
	s.length = length / int(size)
	s.store = packedTable{d.nodes, address, int(size), int(size), s.min < 0, true}
	return s, t.checkLength(uint64(s.length))
}

// onPlainPort reports whether an accessible register's bytes are those that Peek gives.
func (d *Device) onPlainPort(register *xml.Node) bool {
	port := d.description.Node(register.Port)
	return port != nil && !port.SwapEndianness && port.ChunkID.IsZero() && port.EventID == ""
}

// packedTable is entries at regular distances in the device's memory.
type packedTable struct {
	nodes             *nodes.Map
	address           uint64
	size, stride      int // bytes in an entry, and from one to the next
	signed, bigEndian bool
}

func (p packedTable) holds(v int64) bool {
	if p.signed {
		v += 1 << (8*p.size - 1)
	}
	return v>>(8*p.size) == 0
}

func (p packedTable) span(r tableRun) (address uint64, data []byte) {
	return p.address + uint64(r.from)*uint64(p.stride), make([]byte, (len(r.values)-1)*p.stride+p.size)
}

// offset returns where byte k of entry i is, with k = 0 for the least significant.
func (p packedTable) offset(i, k int) int {
	if p.bigEndian {
		k = p.size - 1 - k
	}
	return i*p.stride + k
}

func (p packedTable) read(ctx context.Context, r tableRun) error {
	address, data := p.span(r)
	if err := p.nodes.Peek(ctx, address, data); err != nil {
		return err
	}
	for i := range r.values {
		var v int64
		for k := range p.size {
			v |= int64(data[p.offset(i, k)]) << (8 * k)
		}
		if unused := 64 - 8*p.size; p.signed {
			v = v << unused >> unused
		}
		r.values[i] = v
	}
	return nil
}

func (p packedTable) write(ctx context.Context, r tableRun) error {
	address, data := p.span(r)
	if len(data) > len(r.values)*p.size { // the bytes between the entries keep their values
		if err := p.nodes.Peek(ctx, address, data); err != nil {
			return err
		}
	}
	for i, v := range r.values {
		for k := range p.size {
			data[p.offset(i, k)] = byte(v >> (8 * k))
		}
	}
	return p.nodes.Poke(ctx, address, data)
}
