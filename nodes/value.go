package nodes

import (
	"encoding/hex"
	"encoding/json"
	"math"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/genicam-go/genicam/xml"
)

// Interface is the kind of value that a node has, by GenApi's names.
type Interface uint8

// The interfaces.
const (
	IBase Interface = iota // no value: a plain Node or an EnumEntry
	IInteger
	IFloat
	IBoolean
	IEnumeration
	IString
	IRegister
	ICommand
	ICategory
	IPort
)

var interfaceNames = [...]string{"IBase", "IInteger", "IFloat", "IBoolean", "IEnumeration",
	"IString", "IRegister", "ICommand", "ICategory", "IPort"}

func (i Interface) String() string {
	if i > IPort {
		i = IBase
	}
	return interfaceNames[i]
}

// MarshalText returns the interface's name.
func (i Interface) MarshalText() ([]byte, error) { return []byte(i.String()), nil }

func (i Interface) isNumeric() bool { return IInteger <= i && i <= IEnumeration }

// HasValue reports whether nodes of the interface can be read or set.
func (i Interface) HasValue() bool { return IInteger <= i && i <= IRegister }

// InterfaceOf returns the interface of a kind of node.
func InterfaceOf(kind xml.Kind) Interface {
	switch kind {
	case xml.KindInteger, xml.KindIntReg, xml.KindMaskedIntReg, xml.KindStructEntry, xml.KindIntSwissKnife,
		xml.KindIntConverter, xml.KindIntKey, xml.KindAdvFeatureLock, xml.KindSmartFeature:
		return IInteger
	case xml.KindFloat, xml.KindFloatReg, xml.KindSwissKnife, xml.KindConverter:
		return IFloat
	case xml.KindBoolean:
		return IBoolean
	case xml.KindEnumeration:
		return IEnumeration
	case xml.KindString, xml.KindStringReg, xml.KindTextDesc:
		return IString
	case xml.KindRegister, xml.KindConfRom:
		return IRegister
	case xml.KindCommand:
		return ICommand
	case xml.KindCategory:
		return ICategory
	case xml.KindPort:
		return IPort
	}
	return IBase
}

// Value is the value of a node of any interface. The zero Value is no value.
type Value struct {
	kind   Interface
	number number
	text   string
}

// IntValue returns an IInteger value.
func IntValue(i int64) Value { return Value{kind: IInteger, number: intNumber(i)} }

// FloatValue returns an IFloat value.
func FloatValue(f float64) Value { return Value{kind: IFloat, number: floatNumber(f)} }

// BoolValue returns an IBoolean value.
func BoolValue(b bool) Value { return Value{kind: IBoolean, number: boolNumber(b)} }

// EntryValue returns an IEnumeration value: the name of an entry.
func EntryValue(name string) Value { return Value{kind: IEnumeration, text: name} }

// StringValue returns an IString value.
func StringValue(s string) Value { return Value{kind: IString, text: s} }

// BytesValue returns an IRegister value.
func BytesValue(b []byte) Value { return Value{kind: IRegister, text: string(b)} }

// Interface returns the value's kind, which is IBase for the zero Value.
func (v Value) Interface() Interface { return v.kind }

// IsZero reports whether v is no value at all. The number 0 is a value.
func (v Value) IsZero() bool { return v.kind == IBase }

// Equal reports whether both have the same interface and content. NaN equals NaN.
func (v Value) Equal(w Value) bool {
	return v.kind == w.kind && v.text == w.text && v.number.compare(w.number) == 0
}

// Int returns an integer, a rounded float, or a boolean as 0 or 1; otherwise 0.
func (v Value) Int() int64 { return v.number.int() }

// Float returns a float, an integer, or a boolean as 0 or 1; otherwise 0.
func (v Value) Float() float64 { return v.number.float() }

// Bool reports whether v is true or a number other than 0.
func (v Value) Bool() bool { return v.Float() != 0 }

// Bytes returns a copy of a register's or string's bytes.
func (v Value) Bytes() []byte { return []byte(v.text) }

// String returns the value as text that loses nothing: a decimal number, true
// or false, an entry's name, the string itself, or a register's bytes in hex.
// [Display.Format] is the form for people.
func (v Value) String() string {
	switch v.kind {
	case IInteger:
		return strconv.FormatInt(v.Int(), 10)
	case IFloat:
		return formatFloat(v.Float())
	case IBoolean:
		return strconv.FormatBool(v.Bool())
	case IRegister:
		return hex.EncodeToString(v.Bytes())
	}
	return v.text
}

// formatFloat gives the fewest digits that read back as f.
func formatFloat(f float64) string {
	if size := math.Abs(f); size != 0 && (size < 1e-6 || size >= 1e15) {
		return strconv.FormatFloat(f, 'e', -1, 64)
	}
	return strconv.FormatFloat(f, 'f', -1, 64)
}

// MarshalJSON writes numbers and booleans as such, the zero Value as null, and
// the rest as their String. That includes "NaN", "+Inf" and "-Inf", which JSON
// has no numbers for. Text that is not UTF-8 is read as Latin-1, which loses no byte.
func (v Value) MarshalJSON() ([]byte, error) {
	switch {
	case v.IsZero():
		return []byte("null"), nil
	case v.kind == IInteger, v.kind == IBoolean, v.kind == IFloat && isFinite(v.Float()):
		return []byte(v.String()), nil
	}
	return json.Marshal(asUTF8(v.String()))
}

func asUTF8(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	decoded, _ := charmap.ISO8859_1.NewDecoder().String(text) // every byte has a character
	return decoded
}

func isFinite(f float64) bool { return !math.IsNaN(f) && !math.IsInf(f, 0) }
