package falcon4

import (
	"encoding/binary"
	"math"
	"sort"
	"time"

	"github.com/genicam-go/genicam/transport/internal/gencpd"
	"github.com/genicam-go/genicam/xml"
)

type register struct {
	cell
	address uint64
	length  int
	node    *xml.Node
}

// each calls visit with every register that p covers, and with its part of p.
func (c *Camera) each(address uint64, p []byte, visit func(r register, offset int, part []byte) gencpd.Status) gencpd.Status {
	for len(p) > 0 {
		i := sort.Search(len(c.registers), func(i int) bool { return c.registers[i].address > address }) - 1
		if i < 0 || address-c.registers[i].address >= uint64(c.registers[i].length) {
			return gencpd.InvalidAddress
		}
		r := c.registers[i]
		offset := int(address - r.address)
		n := min(len(p), r.length-offset)
		if status := visit(r, offset, p[:n]); status != gencpd.OK {
			return status
		}
		address, p = address+uint64(n), p[n:]
	}
	return gencpd.OK
}

// Read fills p from the registers at address.
func (c *Camera) Read(address uint64, p []byte) gencpd.Status {
	return c.each(address, p, func(r register, offset int, part []byte) gencpd.Status {
		if r.node.Access == xml.WO {
			return gencpd.AccessDenied
		}
		copy(part, c.bytes(r)[offset:])
		return gencpd.OK
	})
}

var texts = map[string]string{"DeviceFirmwareVersion": "03-081-20384-10", "deviceFPAGInfo": "2020-11-20 : 12:00"}

func (c *Camera) bytes(r register) []byte {
	switch r.node.Kind {
	case xml.KindRegister:
		return c.buffer
	case xml.KindStringReg:
		return append([]byte(texts[r.name]), make([]byte, r.length)...)[:r.length]
	case xml.KindFloatReg:
		return binary.BigEndian.AppendUint64(nil, math.Float64bits(c.read(r.cell)))
	}
	return binary.BigEndian.AppendUint32(nil, uint32(c.read(r.cell)))
}

func (c *Camera) read(at cell) float64 {
	if measure := c.rules[at.name].read; measure != nil {
		return measure(c, at)
	}
	return c.values[at]
}

// Write stores p in the registers at address, if the camera's rules allow it.
func (c *Camera) Write(address uint64, p []byte) gencpd.Status {
	return c.each(address, p, func(r register, offset int, part []byte) gencpd.Status {
		switch {
		case r.node.Access == xml.RO:
			return gencpd.WriteProtect
		case time.Now().Before(c.calibration.end):
			return gencpd.Busy
		case r.node.Kind == xml.KindRegister:
			copy(c.buffer[offset:], part)
			return gencpd.OK
		case len(part) != r.length:
			return gencpd.BadAlignment
		case r.node.Kind == xml.KindFloatReg:
			return c.write(r.cell, math.Float64frombits(binary.BigEndian.Uint64(part)))
		}
		return c.write(r.cell, float64(binary.BigEndian.Uint32(part)))
	})
}

func (c *Camera) write(at cell, value float64) gencpd.Status {
	r := c.rules[at.name]
	if r.when != nil && !r.when(c, at) {
		return gencpd.AccessDenied
	}
	value, ok := c.accept(r, at, value)
	if !ok {
		return gencpd.InvalidParameter
	}
	old := c.values[at]
	c.values[at] = value
	if r.then != nil {
		r.then(c, at, old)
	}
	c.settle()
	return gencpd.OK
}

// accept returns the value that the camera takes for a requested one.
func (c *Camera) accept(r rule, at cell, value float64) (float64, bool) {
	switch c.description.Node(at.name).Kind {
	case xml.KindEnumeration:
		entry := c.entryFor(at.name, value)
		return value, entry != "" && (r.offers == nil || r.offers(c, entry))
	case xml.KindBoolean:
		return value, value == 0 || value == 1
	case xml.KindCommand:
		return value, value == 1
	}
	low, high := r.limits(c, at)
	onStep := value
	if r.step > 0 {
		onStep = math.Floor(value/r.step) * r.step
	}
	if r.adjusts {
		return min(max(onStep, low), high), !math.IsNaN(value)
	}
	return value, value == onStep && value >= low && value <= high
}
