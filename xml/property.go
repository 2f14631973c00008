package xml

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/beevik/etree"
)

// property stores one child element in n. Unknown elements are skipped.
func (r *reader) property(n *Node, el *etree.Element) error {
	text := strings.TrimSpace(el.Text())
	if field := n.textField(el.Tag); field != nil {
		*field = text
		return nil
	}
	if list := n.listField(el.Tag); list != nil {
		if text != "" {
			*list = append(*list, text)
		}
		return nil
	}
	if field := n.flagField(el.Tag); field != nil {
		return readFlag(field, text)
	}
	if field := n.operandField(strings.TrimPrefix(el.Tag, "p")); field != nil {
		return n.readOperand(field, el.Tag, text)
	}
	switch el.Tag {
	case "Extension":
		n.Extension = r.place(el).text
	case "EnumEntry":
		n.Entries = append(n.Entries, r.node(el, &Node{}))
	case "IntSwissKnife":
		n.Address = append(n.Address, AddressPart{Knife: r.node(el, &Node{})})
	case "Address", "pAddress":
		if text == "" {
			return errors.New("it is empty")
		}
		n.Address = append(n.Address, AddressPart{})
		return n.readOperand(&n.Address[len(n.Address)-1].Value, el.Tag, text)
	case "pIndex":
		return n.readIndex(el, text)
	case "ValueIndexed", "pValueIndexed":
		return n.readIndexed(el, text)
	case "pVariable":
		n.Variables = append(n.Variables, Local{trimmedAttribute(el, "Name"), text})
	case "Constant":
		n.Constants = append(n.Constants, Local{trimmedAttribute(el, "Name"), text})
	case "Expression":
		n.Expressions = append(n.Expressions, Local{trimmedAttribute(el, "Name"), text})
	default:
		return n.readScalar(el.Tag, text)
	}
	return nil
}

func (n *Node) textField(tag string) *string {
	switch tag {
	case "ToolTip":
		return &n.ToolTip
	case "Description":
		return &n.Description
	case "DisplayName":
		return &n.DisplayName
	case "DocuURL":
		return &n.DocuURL
	case "EventID":
		return &n.EventID
	case "pIsImplemented":
		return &n.IsImplemented
	case "pIsAvailable":
		return &n.IsAvailable
	case "pIsLocked":
		return &n.IsLocked
	case "pBlockPolling":
		return &n.BlockPolling
	case "pAlias":
		return &n.Alias
	case "pCastAlias":
		return &n.CastAlias
	case "Unit":
		return &n.Unit
	case "pPort":
		return &n.Port
	case "Formula":
		return &n.Formula
	case "FormulaTo":
		return &n.FormulaTo
	case "FormulaFrom":
		return &n.FormulaFrom
	}
	return nil
}

func (n *Node) listField(tag string) *[]string {
	switch tag {
	case "pError":
		return &n.Errors
	case "pInvalidator":
		return &n.Invalidators
	case "pFeature":
		return &n.Features
	case "pSelected":
		return &n.Selected
	case "pValueCopy":
		if n.Value.IsZero() {
			return &n.CopiesBefore
		}
		return &n.CopiesAfter
	}
	return nil
}

func (n *Node) flagField(tag string) *bool {
	switch tag {
	case "IsDeprecated":
		return &n.Deprecated
	case "Streamable":
		return &n.Streamable
	case "IsSelfClearing":
		return &n.SelfClearing
	case "IsLinear":
		return &n.Linear
	case "SwapEndianess":
		return &n.SwapEndianness
	case "CacheChunkData":
		return &n.CacheChunkData
	}
	return nil
}

func (n *Node) operandField(name string) *Operand {
	switch name {
	case "Value", "ValueDefault":
		return &n.Value
	case "Min":
		return &n.Min
	case "Max":
		return &n.Max
	case "Inc":
		return &n.Inc
	case "DisplayPrecision":
		return &n.DisplayPrecision
	case "OnValue":
		return &n.OnValue
	case "OffValue":
		return &n.OffValue
	case "CommandValue":
		return &n.CommandValue
	case "NumericValue":
		return &n.NumericValue
	case "Length":
		return &n.Length
	case "ChunkID":
		return &n.ChunkID
	}
	return nil
}

func readFlag(field *bool, text string) error {
	switch strings.ToLower(text) {
	case "yes", "true", "1":
		*field = true
	case "no", "false", "0", "":
		*field = false
	default:
		return fmt.Errorf("%.40q is neither Yes nor No", text)
	}
	return nil
}

// readOperand stores a reference, or a literal that it has checked. An empty
// element counts as left out.
func (n *Node) readOperand(field *Operand, tag, text string) (err error) {
	if strings.HasPrefix(tag, "p") {
		*field = Operand{Ref: text}
		return nil
	}
	*field = Operand{Literal: text}
	switch {
	case text == "", tag == "ChunkID", tag == "DisplayPrecision", n.Kind == KindString:
	case n.Kind == KindBoolean && tag == "Value":
		err = readFlag(new(bool), text)
	case n.Kind == KindFloat, tag == "NumericValue":
		_, err = field.Float()
	default:
		_, err = field.Int()
	}
	return err
}

// readIndex reads pIndex, which chooses a value in a number and an address in a register.
func (n *Node) readIndex(el *etree.Element, text string) error {
	if n.Kind == KindInteger || n.Kind == KindFloat {
		n.Index = text
		return nil
	}
	if text == "" {
		return errors.New("it names no node")
	}
	part := AddressPart{Index: text, Offset: Operand{Ref: trimmedAttribute(el, "pOffset")}}
	var err error
	if part.Offset.IsZero() {
		err = n.readOperand(&part.Offset, "Offset", trimmedAttribute(el, "Offset"))
	}
	n.Address = append(n.Address, part)
	return err
}

func (n *Node) readIndexed(el *etree.Element, text string) error {
	index, err := Operand{Literal: trimmedAttribute(el, "Index")}.Int()
	if err != nil {
		return fmt.Errorf("its Index: %w", err)
	}
	n.Indexed = append(n.Indexed, IndexedValue{Index: index})
	return n.readOperand(&n.Indexed[len(n.Indexed)-1].Value, el.Tag, text)
}

// readScalar reads the keywords and plain numbers. A wrong keyword is a fault
// only where it could lead to a wrong value; elsewhere the default stands.
func (n *Node) readScalar(tag, text string) (err error) {
	switch tag {
	case "Symbolic":
		if n.Kind == KindEnumEntry && text != "" {
			n.Name = text
		}
	case "Visibility":
		_ = n.Visibility.UnmarshalText([]byte(text))
	case "Representation":
		n.Representation, _ = keyword(text, Linear, Logarithmic, BooleanNumber, PureNumber, HexNumber, IPv4Address, MACAddress)
	case "DisplayNotation":
		n.DisplayNotation, _ = keyword(text, Fixed, Scientific)
	case "ImposedAccessMode":
		n.ImposedAccess, err = keyword(text, RO, WO, RW, NA, NI)
	case "AccessMode":
		n.Access, err = keyword(text, RO, WO, RW, NA, NI)
	case "Cachable":
		n.Caching, err = keyword(text, WriteThrough, WriteAround, NoCache)
	case "Slope":
		n.Slope, err = keyword(text, Automatic, Increasing, Decreasing, Varying)
	case "Sign":
		text, err = keyword(text, "Signed", "Unsigned")
		n.Signed = text == "Signed"
	case "Endianess", "Endianness":
		text, err = keyword(text, "BigEndian", "LittleEndian")
		n.BigEndian = text == "BigEndian"
	case "Bit":
		n.LSB, err = smallNumber(text)
		n.MSB = n.LSB
	case "LSB":
		n.LSB, err = smallNumber(text)
	case "MSB":
		n.MSB, err = smallNumber(text)
	case "PollingTime":
		var milliseconds int
		milliseconds, err = smallNumber(text)
		n.PollingTime = time.Duration(milliseconds) * time.Millisecond
	case "ValidValueSet":
		for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ';' || r <= ' ' }) {
			value, err := Operand{Literal: item}.Int()
			if err != nil {
				return err
			}
			n.ValidValues = append(n.ValidValues, value)
		}
	}
	return err
}

func keyword[T ~string](text string, choices ...T) (T, error) {
	for _, choice := range choices {
		if strings.EqualFold(text, string(choice)) {
			return choice, nil
		}
	}
	return "", fmt.Errorf("%.40q is not one of %v", text, choices)
}

func smallNumber(text string) (int, error) {
	value, err := Operand{Literal: text}.Int()
	if err != nil {
		return 0, err
	}
	if value < 0 {
		return 0, fmt.Errorf("%d is negative", value)
	}
	return int(min(value, math.MaxInt32)), nil
}
