package conformance

import (
	"cmp"
	"math"

	"github.com/genicam-go/genicam/xml"
)

// interfaceOf returns the GenApi interface of a kind of node.
func interfaceOf(n *xml.Node) string {
	switch n.Kind {
	case xml.KindInteger, xml.KindIntReg, xml.KindMaskedIntReg, xml.KindStructEntry, xml.KindIntSwissKnife,
		xml.KindIntConverter, xml.KindIntKey, xml.KindSmartFeature, xml.KindAdvFeatureLock, xml.KindConfRom:
		return "IInteger"
	case xml.KindFloat, xml.KindFloatReg, xml.KindSwissKnife, xml.KindConverter:
		return "IFloat"
	case xml.KindString, xml.KindStringReg, xml.KindTextDesc:
		return "IString"
	}
	return "I" + string(n.Kind)
}

func isRegister(n *xml.Node) bool {
	return isIntegerRegister(n) || n.Kind == xml.KindFloatReg || n.Kind == xml.KindStringReg || n.Kind == xml.KindRegister
}

func isIntegerRegister(n *xml.Node) bool { return n.Kind == xml.KindIntReg || isBitField(n) }

func isBitField(n *xml.Node) bool {
	return n.Kind == xml.KindMaskedIntReg || n.Kind == xml.KindStructEntry
}

func isKnife(n *xml.Node) bool {
	return n.Kind == xml.KindSwissKnife || n.Kind == xml.KindIntSwissKnife
}

func isConverter(n *xml.Node) bool {
	return n.Kind == xml.KindConverter || n.Kind == xml.KindIntConverter
}

// facts are what a description settles about a node without asking the device.
type facts struct {
	neverRead, neverWritten bool
	alwaysWritable          bool // down to a register, with no lock on the way
	unit                    string
	min, max                float64 // the value cannot lie outside these
	fixed                   bool    // the value stands in the description
	value                   float64
}

func (c *checker) factsOf(n *xml.Node) facts {
	if known, ok := c.facts[n]; ok {
		return known
	}
	f := facts{min: math.Inf(-1), max: math.Inf(1)}
	if n == nil {
		return f
	}
	c.facts[n] = f // which is all that a cycle gets
	switch {
	case isRegister(n):
		f.neverRead = n.Access == xml.WO
		f.neverWritten = n.Access == xml.RO || n.Access == ""
		f.alwaysWritable = n.Access.Writable()
		if isIntegerRegister(n) {
			f.min, f.max = capacity(n)
		}
	case isKnife(n):
		f.neverWritten = true
		f.value, f.fixed = literal(xml.Operand{Literal: n.Formula})
	case n.Index != "":
	case isConverter(n):
		target := c.factsOf(c.byName[n.Value.Ref])
		f.neverRead, f.neverWritten, f.alwaysWritable = target.neverRead, target.neverWritten, target.alwaysWritable
	case n.Value.Ref != "":
		f = c.factsOf(c.byName[n.Value.Ref])
	default:
		f.value, f.fixed = literal(n.Value)
		f.alwaysWritable = n.ImposedAccess.Writable() && n.Kind != xml.KindPort
	}
	f.narrow(n)
	c.facts[n] = f
	return f
}

// narrow applies what n itself imposes.
func (f *facts) narrow(n *xml.Node) {
	if n.ImposedAccess != "" {
		f.neverRead = f.neverRead || !n.ImposedAccess.Readable()
		f.neverWritten = f.neverWritten || !n.ImposedAccess.Writable()
	}
	f.alwaysWritable = f.alwaysWritable && !f.neverWritten && n.IsLocked == ""
	f.unit = cmp.Or(n.Unit, f.unit)
	if least, ok := bound(n, n.Min); ok {
		f.min = max(f.min, least)
	}
	if most, ok := bound(n, n.Max); ok {
		f.max = min(f.max, most)
	}
}

// bound returns one of n's literals, read as n's type of number.
func bound(n *xml.Node, o xml.Operand) (float64, bool) {
	if whole, err := o.Int(); err == nil && n.Kind != xml.KindFloat {
		return float64(whole), true
	}
	return literal(o)
}

func literal(o xml.Operand) (float64, bool) {
	if o.Literal == "" {
		return 0, false
	}
	value, err := o.Float()
	return value, err == nil
}

// constant returns an operand's value if the description alone gives it.
func (c *checker) constant(o xml.Operand) (float64, bool) {
	if o.Ref == "" {
		return literal(o)
	}
	f := c.factsOf(c.byName[o.Ref])
	return f.value, f.fixed
}

// capacity returns the range of an integer register.
func capacity(n *xml.Node) (least, most float64) {
	length, _ := literal(n.Length)
	bits := 8 * length
	if isBitField(n) {
		bits = math.Abs(float64(n.MSB-n.LSB)) + 1
	}
	switch {
	case bits < 1 || bits >= 64:
		return math.Inf(-1), math.Inf(1)
	case n.Signed:
		return -math.Exp2(bits - 1), math.Exp2(bits-1) - 1
	}
	return 0, math.Exp2(bits) - 1
}

// isConditional reports whether n exists only at times.
func isConditional(n *xml.Node) bool { return n.IsImplemented != "" || n.IsAvailable != "" }

func (c *checker) hasEntry(n *xml.Node, name string) bool {
	return n != nil && c.byName[entryNodeName(n, name)] != nil
}

// entryNodeName is the name under which the reference implementation makes a node of an entry.
func entryNodeName(enumeration *xml.Node, entry string) string {
	return "EnumEntry_" + enumeration.Name + "_" + entry
}
