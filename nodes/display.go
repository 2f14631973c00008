package nodes

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"
	"net"
	"net/netip"
	"strconv"

	"github.com/genicam-go/genicam/xml"
)

// Display is how the description wants a number shown.
type Display struct {
	Unit           string             `json:"unit,omitempty"`
	Representation xml.Representation `json:"representation,omitempty"`
	Notation       xml.Notation       `json:"notation,omitempty"`
	// Precision counts a float's digits: after the point in fixed and scientific
	// notation, otherwise in all. It is nil if the description gives none.
	Precision *int `json:"precision,omitempty"`
}

// Display returns the node's display properties. An Integer or Float takes those
// that it lacks from the node that now holds its value.
func (n *Node) Display(ctx context.Context) Display {
	n.begin(ctx)
	return n.display()
}

func (n *Node) display() Display {
	const maxPrecision = 17 // a float64 has no more digits
	var d Display
	for range MaxDepth {
		def := n.Definition()
		if d.Unit == "" {
			d.Unit = def.Unit
		}
		if d.Representation == "" {
			d.Representation = def.Representation
		}
		if d.Notation == "" {
			d.Notation = def.DisplayNotation
		}
		if digits, err := def.DisplayPrecision.Int(); d.Precision == nil && err == nil && digits >= 0 {
			d.Precision = new(int(min(digits, maxPrecision)))
		}
		if n = n.holder(); n == nil {
			break
		}
	}
	return d
}

// holder returns the node to which an Integer or Float now passes its value, or nil.
func (n *Node) holder() *Node {
	if n.build() != nil {
		return nil
	}
	s, ok := n.impl.(*scalar)
	if !ok {
		return nil
	}
	if s.index != nil {
		if v, err := s.index.access(false); err != nil || !v.readable() {
			return nil
		}
	}
	source, err := s.source()
	if err != nil {
		return nil
	}
	return source.node
}

// Format returns a value as people should see it, without its unit: hex, an IPv4
// or MAC address, or a float with its precision.
func (d Display) Format(v Value) string {
	switch i := v.Int(); {
	case v.kind == IFloat:
		return d.formatFloat(v.Float())
	case v.kind == IString:
		return asUTF8(v.text)
	case v.kind != IInteger:
	case d.Representation == xml.HexNumber:
		return fmt.Sprintf("0x%X", uint64(i))
	case d.Representation == xml.IPv4Address && i >= math.MinInt32 && i <= math.MaxUint32:
		return netip.AddrFrom4([4]byte(binary.BigEndian.AppendUint32(nil, uint32(i)))).String()
	case d.Representation == xml.MACAddress && i>>48 == 0:
		return net.HardwareAddr(binary.BigEndian.AppendUint64(nil, uint64(i))[2:]).String()
	}
	return v.String()
}

func (d Display) formatFloat(f float64) string {
	digits := 6 // GenApi's default
	if d.Precision != nil {
		digits = *d.Precision
	}
	switch {
	case d.Notation == xml.Scientific:
		return strconv.FormatFloat(f, 'e', digits, 64)
	case d.Notation == xml.Fixed && math.Abs(f) < 1e15:
		return strconv.FormatFloat(f, 'f', digits, 64)
	case d.Precision != nil && digits > 0:
		// Digits before the point are never given up.
		whole := len(strconv.FormatInt(floatNumber(math.Abs(f)).int(), 10))
		return formatFloat(significant(f, max(digits, min(whole, 15)), 64))
	}
	return formatFloat(tidy(f))
}

// tidy removes the digits that binary arithmetic or a 32-bit register adds to a
// decimal number, as in 12.300000000000001 and 0.10000000149011612.
func tidy(f float64) float64 {
	if f == math.Trunc(f) {
		return f
	}
	if short := significant(f, -1, 32); float64(float32(f)) == f && short == significant(short, 7, 64) && f != significant(f, 12, 64) {
		return short
	}
	return significant(f, 12, 64)
}

func significant(f float64, digits, bits int) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(f, 'g', digits, bits), 64)
	if err != nil {
		return f
	}
	return rounded
}

// quantity formats a value for a refusal: with its unit, and with every digit
// that matters.
func (d Display) quantity(v Value) string {
	d.Notation, d.Precision = "", nil
	if d.Unit == "" || v.kind != IInteger && v.kind != IFloat {
		return d.Format(v)
	}
	return d.Format(v) + " " + d.Unit
}
