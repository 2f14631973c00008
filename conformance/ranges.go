package conformance

import (
	"slices"
	"strconv"

	"github.com/genicam-go/genicam/xml"
)

func (c *checker) checkRegister(n *xml.Node) {
	if !isRegister(n) {
		return
	}
	length, err := n.Length.Int()
	switch {
	case err != nil:
		length = 8 // the most that a computed length can be
	case isIntegerRegister(n) && (length < 1 || length > 8):
		c.flag(registerLength, n, "use a length from 1 to 8", "an integer register cannot have %d bytes", length)
		return
	case n.Kind == xml.KindFloatReg && length != 4 && length != 8:
		c.flag(registerLength, n, "use a length of 4 or 8", "a float register cannot have %d bytes", length)
	case length < 1:
		c.flag(registerLength, n, "use a positive length", "a register cannot have %d bytes", length)
	}
	switch highest := int64(max(n.LSB, n.MSB)); {
	case !isBitField(n):
	case highest >= 8*length:
		c.flag(registerBits, n, "move the field, or lengthen the register",
			"bit %d lies outside the register, which has bits 0 to %d", highest, 8*length-1)
	case n.BigEndian && n.LSB < n.MSB:
		c.flag(registerBits, n, "swap <LSB> and <MSB>",
			"LSB %d is below MSB %d, but in a big-endian register bit 0 is the most significant", n.LSB, n.MSB)
	case !n.BigEndian && n.LSB > n.MSB:
		c.flag(registerBits, n, "swap <LSB> and <MSB>, or state <Endianess>",
			"LSB %d is above MSB %d, but in a little-endian register bit 0 is the least significant", n.LSB, n.MSB)
	}
}

func (c *checker) checkRange(n *xml.Node) {
	switch n.Kind {
	case xml.KindInteger, xml.KindFloat:
		c.checkOwnRange(n)
		c.checkFits(n, n, "Min", n.Min)
		c.checkFits(n, n, "Max", n.Max)
	case xml.KindEnumeration:
		c.checkInitialEntry(n)
		for _, entry := range n.Entries {
			c.checkFits(entry, n, "the value of "+entry.Name+",", entry.Value)
		}
	case xml.KindBoolean:
		c.checkFits(n, n, "OnValue", n.OnValue)
		c.checkFits(n, n, "OffValue", n.OffValue)
		on, hasOn := literal(n.OnValue)
		if off, _ := literal(n.OffValue); hasOn && on == off || !hasOn && off == 1 {
			c.flag(impossibleRange, n, "make them differ", "OnValue and OffValue are both %s", number(off))
		}
	case xml.KindCommand:
		c.checkFits(n, n, "CommandValue", n.CommandValue)
	}
}

func number(x float64) string {
	if x == float64(int64(x)) {
		return strconv.FormatInt(int64(x), 10)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

func (c *checker) checkOwnRange(n *xml.Node) {
	least, hasMin := bound(n, n.Min)
	most, hasMax := bound(n, n.Max)
	step, hasInc := bound(n, n.Inc)
	value, hasValue := bound(n, n.Value)
	outside := func(x float64) bool { return hasMin && x < least || hasMax && x > most }
	switch {
	case hasMin && hasMax && least > most:
		c.flag(impossibleRange, n, "correct or swap them", "Min %s is above Max %s", n.Min.Literal, n.Max.Literal)
	case hasInc && step <= 0:
		c.flag(impossibleRange, n, "make it positive, or leave it out", "Inc is %s", n.Inc.Literal)
	case hasValue && n.Index == "" && outside(value):
		c.flag(impossibleRange, n, "correct the value or the range", "Value %s lies outside its own Min and Max", n.Value.Literal)
	case len(n.ValidValues) > 0 && !slices.ContainsFunc(n.ValidValues, func(x int64) bool { return !outside(float64(x)) }):
		c.flag(impossibleRange, n, "correct the set or the range", "no member of ValidValueSet lies between Min and Max")
	}
}

func (c *checker) checkInitialEntry(n *xml.Node) {
	value, err := n.Value.Int()
	if err != nil || len(n.Entries) == 0 {
		return
	}
	for _, entry := range n.Entries {
		if other, err := entry.Value.Int(); err != nil || other == value {
			return
		}
	}
	c.flag(impossibleRange, n, "use the value of one of its entries", "Value %d belongs to no entry", value)
}

// checkFits checks that the node behind feature can take a value that at states.
func (c *checker) checkFits(at, feature *xml.Node, what string, o xml.Operand) {
	value, ok := bound(feature, o)
	target := c.byName[feature.Value.Ref]
	if !ok || target == nil || feature.Index != "" || c.factsOf(feature).neverWritten {
		return
	}
	if f := c.factsOf(target); f.min <= f.max && (value < f.min-0.5 || value > f.max+0.5) {
		c.flagAs(Warning, impossibleRange, at, "correct the value, or the width and sign of the register",
			"%s %s cannot be written: %s holds %s to %s", what, o.Literal, target.Name, number(f.min), number(f.max))
	}
}
