package table

import (
	"strings"
	"testing"

	"github.com/genicam-go/genicam/xml"
	"github.com/google/go-cmp/cmp"
)

func built(t *testing.T, fill func(m *Model)) map[string]*xml.Node {
	t.Helper()
	m := New("acme", "Acme", "One", "")
	m.Category("AnalogControl", "")
	fill(m)
	nodes, err := m.Nodes()
	if err != nil {
		t.Fatal(err)
	}
	byName := map[string]*xml.Node{}
	for _, n := range nodes {
		byName[n.Name] = n
	}
	return byName
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestAddresses(t *testing.T) {
	nodes := built(t, func(m *Model) {
		m.Int("First", "").Size(1)
		m.Int("Cell", "").By("Row", "Column")
		m.Int("Fixed", "").At(8)
		m.Enum("Row", "", "Top", "Bottom=2").Local("Top")
		m.Int("Column", "").Local("0").Range(0, 1)
		m.Float("Last", "")
		m.Bool("Flag", "").In("Fixed").Bits(1, 1)
	})
	at := func(text string) xml.AddressPart { return xml.AddressPart{Value: xml.Operand{Literal: text}} }
	equal(t, "Cell", nodes["CellReg"].Address,
		[]xml.AddressPart{at("0xC"), {Index: "RowNumber", Offset: literal(8)}, {Index: "Column", Offset: literal(4)}})
	equal(t, "Last", nodes["LastReg"].Address, []xml.AddressPart{at("0x24")})
	equal(t, "Last's kind", nodes["LastReg"].Kind, xml.KindFloatReg)
	equal(t, "Flag", nodes["FlagReg"].Address, []xml.AddressPart{at("0x8")})
	equal(t, "Flag's big-endian bit", nodes["FlagReg"].LSB, 30)
	equal(t, "selected", nodes["Row"].Selected, []string{"Cell"})
}

func TestFormulasDeclareWhatTheyName(t *testing.T) {
	nodes := built(t, func(m *Model) {
		m.Float("Rate", "").Let("Half", "Width.Max / 2e0").Computed("Mode = Mode.Fast ? ABS (Half) * PI : Flag + 0xA")
		m.Int("Width", "").Locked("Flag").Available("Flag").Available("Mode < 1")
		m.Enum("Mode", "", "Slow", "Fast=0x10")
		m.Bool("Flag", "")
	})
	rate := nodes["Rate"]
	equal(t, "formula", rate.Formula, "Mode = Mode_Fast ? ABS (Half) * PI : Flag + 0xA")
	equal(t, "constants", rate.Constants, []xml.Local{{Name: "Mode_Fast", Text: "16"}})
	equal(t, "variables", rate.Variables,
		[]xml.Local{{Name: "Mode", Text: "Mode"}, {Name: "Flag", Text: "FlagNumber"}, {Name: "Width.Max", Text: "Width"}})
	equal(t, "a bare name", nodes["Width"].IsLocked, "Flag")
	equal(t, "two conditions", nodes[nodes["Width"].IsAvailable].Formula, "(Flag) && (Mode < 1)")
}

func TestMarks(t *testing.T) {
	nodes := built(t, func(m *Model) {
		m.Enum("GainSelector", "", "Tap2", "Odd").Alias("Tap")
		m.Int("Status", "").RO()
		m.Int("Live", "").NoCache()
		m.Command("UserSetLoad", "").Invalidates("*RW").Alias("Load")
	})
	selector := nodes["GainSelector"]
	equal(t, "standard", []bool{selector.Standard, selector.Entries[0].Standard, selector.Entries[1].Standard, nodes["Tap"].Standard},
		[]bool{true, true, false, false})
	equal(t, "streamable", []bool{selector.Streamable, nodes["Status"].Streamable, nodes["Tap"].Streamable}, []bool{true, false, false})
	equal(t, "invalidators", [][]string{nodes["GainSelectorReg"].Invalidators, nodes["StatusReg"].Invalidators, nodes["LiveReg"].Invalidators},
		[][]string{{"UserSetLoad", "Load"}, nil, nil})
	equal(t, "aliases", []string{nodes["Tap"].Value.Ref, nodes["Load"].Value.Ref}, []string{"GainSelector", "UserSetLoadReg"})
}

func TestMistakesFailTheBuild(t *testing.T) {
	for want, fill := range map[string]func(m *Model){
		"there is no node Widht": func(m *Model) { m.Int("A", "").Max("Widht - 1") },
		"it has no entry Of":     func(m *Model) { m.Enum("A", "", "Off").Locked("A = A.Of") },
		"AReg: it is defined":    func(m *Model) { m.Int("A", ""); m.Int("AReg", "") },
		"a constant maximum":     func(m *Model) { m.Int("A", ""); m.Int("B", "").By("A") },
	} {
		m := New("acme", "Acme", "One", "")
		fill(m)
		if _, err := m.XML(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestVersionGUIDFollowsTheContent(t *testing.T) {
	header := func(text string) xml.Header {
		m := New("acme", "Acme", "One", "")
		m.Int("A", text)
		data, err := m.XML()
		if err != nil {
			t.Fatal(err)
		}
		d, err := xml.Parse("acme", data)
		if err != nil {
			t.Fatal(err)
		}
		return d.Header
	}
	first, changed := header("One."), header("Two.")
	equal(t, "the same table", header("One."), first)
	equal(t, "product", changed.ProductGUID, first.ProductGUID)
	equal(t, "same version", changed.VersionGUID == first.VersionGUID, false)
}
