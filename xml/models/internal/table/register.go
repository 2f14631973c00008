package table

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/genicam-go/genicam/xml"
)

// placeRegisters gives each register without an address the next free one.
func (m *Model) placeRegisters() {
	var own, fixed []*Feature
	for _, f := range m.features {
		if f.source != ownRegister {
			continue
		}
		if f.isFloat() && f.Reg.Kind == xml.KindIntReg && f.to == "" {
			f.Reg.Kind = xml.KindFloatReg
			if !f.sized {
				f.size = 8
			}
		}
		own = append(own, f)
		if f.placed {
			fixed = append(fixed, f)
		}
	}
	slices.SortFunc(fixed, func(a, b *Feature) int { return cmp.Compare(a.address, b.address) })
	for _, f := range own {
		if f.placed || f.host != "" {
			continue
		}
		f.address = m.aligned(m.Next)
		for _, other := range fixed {
			if f.address < other.end() && other.address < f.end() {
				f.address = m.aligned(other.end())
			}
		}
		m.Next = f.end()
	}
	for _, f := range own {
		if f.host != "" {
			host := m.Feature(f.host)
			f.address, f.size, f.bigEndian = host.address, host.size, host.bigEndian
			f.By(host.indexes...)
		}
	}
}

func (m *Model) aligned(address uint64) uint64 { return (address + m.Align - 1) / m.Align * m.Align }

func (f *Feature) end() uint64 { return f.address + f.span(f.indexes) }

// span is the room that the register takes under all values of the selectors.
func (f *Feature) span(selectors []string) uint64 {
	bytes := uint64(f.size)
	for _, name := range selectors {
		bytes *= f.model.Feature(name).count()
	}
	return bytes
}

// count is one more than a selector's highest value.
func (f *Feature) count() uint64 {
	highest, err := xml.Operand{Literal: f.max}.Int()
	for _, entry := range f.entries {
		value, _ := entry.Node.Value.Int()
		highest, err = max(highest, value), nil
	}
	if err != nil {
		f.fail("a selector of registers needs entries or a constant maximum")
	}
	return uint64(highest) + 1
}

func (f *Feature) buildRegister() {
	m, reg := f.model, f.Reg
	if reg != f.Node {
		f.Node.Value.Ref = m.emit(reg)
	}
	reg.Access = cmp.Or(f.access, reg.Access)
	if reg.Length.IsZero() {
		reg.Length = literal(int64(f.size))
	}
	reg.Address = slices.Insert(reg.Address, 0, xml.AddressPart{Value: xml.Operand{Literal: fmt.Sprintf("0x%X", f.address)}})
	for i, name := range f.indexes {
		if m.Feature(name).Node.Kind == xml.KindEnumeration { // the schema wants an integer here
			name = m.asInteger(name)
		}
		reg.Address = append(reg.Address, xml.AddressPart{Index: name, Offset: literal(int64(f.span(f.indexes[i+1:])))})
	}
	reg.BigEndian = f.bigEndian && reg.Kind != xml.KindStringReg && reg.Kind != xml.KindRegister
	if reg.Kind == xml.KindMaskedIntReg {
		reg.LSB, reg.MSB = f.low, f.high
		if top := f.size*8 - 1; f.bigEndian {
			reg.LSB, reg.MSB = top-f.low, top-f.high
		}
	}
}
