// Package table builds a GenApi description from one line of Go per feature.
//
//	m := table.New("acme-1", "Acme", "One", "An area camera")
//	m.Category("ImageFormatControl", "The size of the image.")
//	m.Int("SensorWidth", "Columns on the sensor.").Const("1024")
//	m.Int("Width", "Columns in the image.").Min("4").Max("SensorWidth - OffsetX").Inc("4")
//	m.Enum("GainSelector", "Which gain to set.", "All", "Red=4").Local("All")
//	m.Float("Gain", "Amplification.").Unit("dB").By("GainSelector").Convert("FROM * 10", "TO / 10")
//
// Feature X gets a register named XReg unless it says otherwise. In a formula,
// the name of a node is a variable, as are X.Min, X.Max and X.Inc, and
// Enumeration.Entry is that entry's number. Names may be used before they are
// defined. NameSpace follows from SFNC, and writable features are streamable.
package table

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

// Model is one camera's table. Its fields apply to the features added after
// they are set.
type Model struct {
	Name   string     // the built-in model's name, such as "piranha3-8k"
	Header xml.Header // its GUIDs are derived from the name and the content

	LittleEndian bool
	Size         int    // of an integer register; 4 at first
	Next         uint64 // where automatic addresses start, for the whole model
	Align        uint64 // of automatic addresses, for the whole model; 4 at first

	features []*Feature
	byName   map[string]*Feature
	category *Feature
	standard standard    // set by build
	nodes    []*xml.Node // set by build
	errs     []error
}

// New starts a model with a Root category and a Device port. Vendor and model
// must be identifiers.
func New(name, vendor, model, toolTip string) *Model {
	m := &Model{
		Name:   name,
		Header: xml.Header{VendorName: vendor, ModelName: model, ToolTip: toolTip, Version: xml.Version{Major: 1}},
		Size:   4, Align: 4,
		byName: map[string]*Feature{},
	}
	m.Add(&xml.Node{Kind: xml.KindCategory, Name: "Root", ToolTip: "All features of the camera."})
	m.Add(&xml.Node{Kind: xml.KindPort, Name: "Device", ToolTip: "The camera's registers.", Visibility: xml.Invisible})
	return m
}

// Add adds a node as it is, outside any category. Formulas can name it.
func (m *Model) Add(n *xml.Node) *Feature {
	f := &Feature{Node: n, model: m, source: verbatim}
	if m.byName[n.Name] != nil {
		f.fail("it is defined twice")
	}
	m.byName[n.Name] = f
	m.features = append(m.features, f)
	return f
}

// Feature returns a feature that was added before.
func (m *Model) Feature(name string) *Feature {
	if f := m.byName[name]; f != nil {
		return f
	}
	m.errs = append(m.errs, fmt.Errorf("there is no feature %s", name))
	return &Feature{Node: &xml.Node{Name: name}, Reg: &xml.Node{}, model: m}
}

// Category opens a category under Root, or reopens it. The features that follow
// belong to it.
func (m *Model) Category(name, text string) *Feature { return m.Subcategory("Root", name, text) }

// Subcategory is like Category, under another parent.
func (m *Model) Subcategory(parent, name, text string) *Feature {
	if m.byName[name] == nil {
		m.Add(described(xml.KindCategory, name, text)).category = m.Feature(parent)
	}
	m.category = m.byName[name]
	return m.category
}

// described makes a node whose ToolTip is the first sentence of the text.
func described(kind xml.Kind, name, text string) *xml.Node {
	n := &xml.Node{Kind: kind, Name: name, ToolTip: text, Description: text}
	if first, _, ok := strings.Cut(text, ". "); ok {
		n.ToolTip = first + "."
	}
	return n
}

func (m *Model) feature(kind, regKind xml.Kind, name, text string, size int) *Feature {
	f := m.Add(described(kind, name, text))
	f.source, f.category = ownRegister, m.category
	f.Reg = &xml.Node{Kind: regKind, Name: name + "Reg", Visibility: xml.Invisible}
	if kind == regKind {
		f.Reg = f.Node
	}
	f.Reg.Access, f.Reg.Port = xml.RW, "Device"
	f.bigEndian = !m.LittleEndian
	return f.Size(size)
}

// Int adds an Integer.
func (m *Model) Int(name, text string) *Feature {
	return m.feature(xml.KindInteger, xml.KindIntReg, name, text, m.Size)
}

// Float adds a Float. Its register is an 8-byte float or, with Convert, an integer.
func (m *Model) Float(name, text string) *Feature {
	return m.feature(xml.KindFloat, xml.KindIntReg, name, text, m.Size)
}

// Bool adds a Boolean.
func (m *Model) Bool(name, text string) *Feature {
	return m.feature(xml.KindBoolean, xml.KindIntReg, name, text, m.Size)
}

// Command adds a Command that writes 1 to a write-only register.
func (m *Model) Command(name, text string) *Feature {
	return m.feature(xml.KindCommand, xml.KindIntReg, name, text, m.Size).WO().NoCache().Writes(1)
}

// String adds a String of at most size bytes.
func (m *Model) String(name, text string, size int) *Feature {
	return m.feature(xml.KindString, xml.KindStringReg, name, text, size)
}

// Register adds a Register, which is its own backing register.
func (m *Model) Register(name, text string, size int) *Feature {
	return m.feature(xml.KindRegister, xml.KindRegister, name, text, size).Transient()
}

// Enum adds an Enumeration. An entry is written "Name", "Name=5" or
// "Name=5: What it means."; one without a number follows the one before, from 0.
func (m *Model) Enum(name, text string, entries ...string) *Feature {
	f := m.feature(xml.KindEnumeration, xml.KindIntReg, name, text, m.Size)
	var value int64
	for _, entry := range entries {
		entry, text, _ := strings.Cut(entry, ": ")
		entry, number, numbered := strings.Cut(entry, "=")
		if numbered {
			var err error
			if value, err = (xml.Operand{Literal: number}).Int(); err != nil {
				f.fail("entry %s: %v", entry, err)
			}
		} else {
			number = strconv.FormatInt(value, 10)
		}
		n := &xml.Node{Kind: xml.KindEnumEntry, Name: entry, ToolTip: text, Value: xml.Operand{Literal: number}}
		f.Node.Entries = append(f.Node.Entries, n)
		f.entries = append(f.entries, &Feature{Node: n, model: m, source: verbatim})
		f.Reg.Signed = f.Reg.Signed || value < 0
		value++
	}
	return f
}

// Nodes returns the finished nodes. The table must not change afterwards.
func (m *Model) Nodes() ([]*xml.Node, error) {
	if m.nodes == nil {
		m.build()
	}
	if err := errors.Join(m.errs...); err != nil {
		return nil, fmt.Errorf("%s: %w", m.Name, err)
	}
	return m.nodes, nil
}
