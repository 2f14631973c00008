package xml

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

// Marshal writes a description in the GenApi 1.1 schema, whatever the header's
// Schema says. A StructEntry becomes a MaskedIntReg, and fields that a node's
// kind does not have are left out. A node that has an Err, or is of an IEEE 1394
// kind, cannot be written.
func Marshal(header Header, nodes []*Node) ([]byte, error) {
	doc := etree.NewDocument()
	doc.WriteSettings.CanonicalText = true
	doc.WriteSettings.CanonicalAttrVal = true
	doc.CreateProcInst("xml", `version="1.0" encoding="utf-8"`)
	root := emitter{doc.CreateElement("RegisterDescription")}
	root.header(header)
	for _, n := range nodes {
		if err := root.node(n); err != nil {
			return nil, err
		}
	}
	doc.IndentWithSettings(&etree.IndentSettings{UseTabs: true, PreserveLeafWhitespace: true})
	return doc.WriteToBytes()
}

// emitter appends children to an element, leaving out those with zero values.
type emitter struct{ *etree.Element }

func (e emitter) header(h Header) {
	const (
		namespace = "http://www.genicam.org/GenApi/Version_1_1"
		noGUID    = "00000000-0000-0000-0000-000000000000"
	)
	e.CreateAttr("ModelName", h.ModelName)
	e.CreateAttr("VendorName", h.VendorName)
	if h.ToolTip != "" {
		e.CreateAttr("ToolTip", h.ToolTip)
	}
	e.CreateAttr("StandardNameSpace", cmp.Or(h.StandardNameSpace, "None"))
	e.version("Schema", Version{1, 1, h.Schema.SubMinor})
	e.version("", h.Version)
	e.CreateAttr("ProductGuid", cmp.Or(h.ProductGUID, noGUID))
	e.CreateAttr("VersionGuid", cmp.Or(h.VersionGUID, noGUID))
	e.CreateAttr("xmlns", namespace)
	e.CreateAttr("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
	e.CreateAttr("xsi:schemaLocation", namespace+" http://www.genicam.org/GenApi/GenApiSchema_Version_1_1.xsd")
}

func (e emitter) version(prefix string, v Version) {
	e.CreateAttr(prefix+"MajorVersion", strconv.Itoa(v.Major))
	e.CreateAttr(prefix+"MinorVersion", strconv.Itoa(v.Minor))
	e.CreateAttr(prefix+"SubMinorVersion", strconv.Itoa(v.SubMinor))
}

func (e emitter) node(n *Node) error {
	if n.Err != nil {
		return n.Err
	}
	kind := n.Kind
	if kind == KindStructEntry {
		kind = KindMaskedIntReg
	}
	child := emitter{e.CreateElement(string(kind))}
	child.CreateAttr("Name", n.Name)
	if n.Standard {
		child.CreateAttr("NameSpace", "Standard")
	}
	if n.MergePriority != 0 {
		child.CreateAttr("MergePriority", strconv.Itoa(n.MergePriority))
	}
	if err := child.extension(n.Extension); err != nil {
		return &Error{File: n.File, Line: n.Line, Node: n.Name, Message: err.Error()}
	}
	child.common(n)
	return child.body(kind, n)
}

func (e emitter) extension(text string) error {
	if text == "" {
		return nil
	}
	doc := etree.NewDocument()
	if err := doc.ReadFromString(text); err != nil {
		return fmt.Errorf("its Extension is not XML: %w", err)
	}
	if top := doc.ChildElements(); len(top) != 1 || top[0].Tag != "Extension" {
		return fmt.Errorf("its Extension must be one Extension element, not %q", text)
	}
	e.AddChild(doc.Root())
	return nil
}

func (e emitter) common(n *Node) {
	e.text("ToolTip", n.ToolTip)
	e.text("Description", n.Description)
	e.text("DisplayName", n.DisplayName)
	if n.Visibility != Beginner {
		e.text("Visibility", n.Visibility.String())
	}
	e.text("DocuURL", n.DocuURL)
	e.flag("IsDeprecated", n.Deprecated)
	e.text("EventID", n.EventID)
	e.text("pIsImplemented", n.IsImplemented)
	e.text("pIsAvailable", n.IsAvailable)
	e.text("pIsLocked", n.IsLocked)
	e.text("pBlockPolling", n.BlockPolling)
	e.text("ImposedAccessMode", string(n.ImposedAccess))
	e.text("pError", n.Errors...)
	e.text("pAlias", n.Alias)
	e.text("pCastAlias", n.CastAlias)
}

func (e emitter) body(kind Kind, n *Node) error {
	switch kind {
	case KindIntReg, KindMaskedIntReg, KindFloatReg, KindStringReg, KindRegister:
		return e.register(kind, n)
	}
	e.text("pInvalidator", n.Invalidators...)
	switch kind {
	case KindNode:
	case KindCategory:
		e.text("pFeature", n.Features...)
	case KindInteger, KindFloat:
		e.number(n)
	case KindBoolean:
		e.flag("Streamable", n.Streamable)
		e.value(n.Value)
		e.operand("OnValue", n.OnValue)
		e.operand("OffValue", n.OffValue)
		e.text("pSelected", n.Selected...)
	case KindEnumeration:
		return e.enumeration(n)
	case KindEnumEntry:
		e.value(n.Value)
		e.operand("NumericValue", n.NumericValue)
		e.flag("IsSelfClearing", n.SelfClearing)
	case KindCommand:
		e.value(n.Value)
		e.operand("CommandValue", n.CommandValue)
		e.polling(n)
	case KindString:
		e.flag("Streamable", n.Streamable)
		e.value(n.Value)
	case KindSwissKnife, KindIntSwissKnife, KindConverter, KindIntConverter:
		e.formulas(n)
	case KindPort:
		e.operand("ChunkID", n.ChunkID)
		e.flag("SwapEndianess", n.SwapEndianness)
		e.flag("CacheChunkData", n.CacheChunkData)
	default:
		return &Error{File: n.File, Line: n.Line, Node: n.Name, Message: fmt.Sprintf("a node of kind %q cannot be written", kind)}
	}
	return nil
}

func (e emitter) number(n *Node) {
	e.flag("Streamable", n.Streamable)
	if n.Index == "" {
		e.text("pValueCopy", n.CopiesBefore...)
		e.value(n.Value)
		e.text("pValueCopy", n.CopiesAfter...)
	} else {
		e.text("pIndex", n.Index)
		for _, item := range n.Indexed {
			if child := e.operand("ValueIndexed", item.Value); child != nil {
				child.CreateAttr("Index", strconv.FormatInt(item.Index, 10))
			}
		}
		e.operand("ValueDefault", n.Value)
	}
	e.operand("Min", n.Min)
	e.operand("Max", n.Max)
	e.operand("Inc", n.Inc)
	e.display(n)
	if n.Kind == KindInteger {
		values := make([]string, len(n.ValidValues))
		for i, v := range n.ValidValues {
			values[i] = strconv.FormatInt(v, 10)
		}
		e.text("ValidValueSet", strings.Join(values, ";"))
		e.text("pSelected", n.Selected...)
	}
}

func (e emitter) enumeration(n *Node) error {
	e.flag("Streamable", n.Streamable)
	for _, entry := range n.Entries {
		if err := e.node(entry); err != nil {
			return err
		}
	}
	e.value(n.Value)
	e.text("pSelected", n.Selected...)
	e.polling(n)
	return nil
}

func (e emitter) formulas(n *Node) {
	e.flag("Streamable", n.Streamable)
	e.locals("pVariable", n.Variables)
	e.locals("Constant", n.Constants)
	e.locals("Expression", n.Expressions)
	if n.Kind == KindSwissKnife || n.Kind == KindIntSwissKnife {
		e.CreateElement("Formula").SetText(n.Formula)
		e.display(n)
		return
	}
	e.CreateElement("FormulaTo").SetText(n.FormulaTo)
	e.CreateElement("FormulaFrom").SetText(n.FormulaFrom)
	e.value(n.Value)
	e.display(n)
	e.text("Slope", string(n.Slope))
	e.flag("IsLinear", n.Linear && n.Kind == KindConverter)
}

func (e emitter) register(kind Kind, n *Node) error {
	e.flag("Streamable", n.Streamable)
	if err := e.address(n.Address); err != nil {
		return err
	}
	e.operand("Length", n.Length)
	e.text("AccessMode", string(cmp.Or(n.Access, RO)))
	e.text("pPort", n.Port)
	e.text("Cachable", string(n.Caching))
	e.polling(n)
	e.text("pInvalidator", n.Invalidators...)
	switch {
	case kind == KindStringReg || kind == KindRegister:
		return nil
	case kind == KindMaskedIntReg && n.LSB == n.MSB:
		e.text("Bit", strconv.Itoa(n.LSB))
	case kind == KindMaskedIntReg:
		e.text("LSB", strconv.Itoa(n.LSB))
		e.text("MSB", strconv.Itoa(n.MSB))
	}
	if n.Signed && kind != KindFloatReg {
		e.text("Sign", "Signed")
	}
	order := "LittleEndian"
	if n.BigEndian {
		order = "BigEndian"
	}
	e.text("Endianess", order)
	e.display(n)
	if kind != KindFloatReg {
		e.text("pSelected", n.Selected...)
	}
	return nil
}

func (e emitter) address(parts []AddressPart) error {
	for _, part := range parts {
		switch {
		case part.Knife != nil:
			if err := e.node(part.Knife); err != nil {
				return err
			}
		case part.Index != "":
			index := e.CreateElement("pIndex")
			index.SetText(part.Index)
			if part.Offset.Ref != "" {
				index.CreateAttr("pOffset", part.Offset.Ref)
			} else if part.Offset.Literal != "" {
				index.CreateAttr("Offset", part.Offset.Literal)
			}
		default:
			e.operand("Address", part.Value)
		}
	}
	return nil
}

func (e emitter) display(n *Node) {
	e.text("Unit", n.Unit)
	e.text("Representation", string(n.Representation))
	switch n.Kind {
	case KindFloat, KindFloatReg, KindSwissKnife, KindConverter:
		e.text("DisplayNotation", string(n.DisplayNotation))
		e.operand("DisplayPrecision", n.DisplayPrecision)
	}
}

func (e emitter) polling(n *Node) {
	if n.PollingTime > 0 {
		e.text("PollingTime", strconv.FormatInt(max(1, n.PollingTime.Milliseconds()), 10))
	}
}

func (e emitter) locals(tag string, locals []Local) {
	for _, local := range locals {
		child := e.CreateElement(tag)
		child.CreateAttr("Name", local.Name)
		child.SetText(local.Text)
	}
}

// value writes Value or pValue, which a node must have even if it is empty.
func (e emitter) value(o Operand) {
	if e.operand("Value", o) == nil {
		e.CreateElement("Value")
	}
}

func (e emitter) operand(tag string, o Operand) *etree.Element {
	if o.IsZero() {
		return nil
	}
	if o.Ref != "" {
		tag = "p" + tag
	}
	child := e.CreateElement(tag)
	child.SetText(cmp.Or(o.Ref, o.Literal))
	return child
}

func (e emitter) flag(tag string, on bool) {
	if on {
		e.text(tag, "Yes")
	}
}

func (e emitter) text(tag string, values ...string) {
	for _, value := range values {
		if value != "" {
			e.CreateElement(tag).SetText(value)
		}
	}
}
