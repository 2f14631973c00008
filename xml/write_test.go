package xml_test

import (
	"errors"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/genicam-go/genicam/xml"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// everyField has each kind of node, and each field in at least one of them.
func everyField() []*xml.Node {
	is := func(text string) xml.Operand { return xml.Operand{Literal: text} }
	ref := func(name string) xml.Operand { return xml.Operand{Ref: name} }
	one := []xml.Local{{Name: "A", Text: "Int"}}
	at := []xml.AddressPart{{Value: is("0x10")}}
	return []*xml.Node{
		{
			Kind: xml.KindNode, Name: "Plain", Standard: true, MergePriority: -1,
			Extension: `<Extension><A b="c"/></Extension>`, ToolTip: `a < b & "c"`, Description: "µs", DisplayName: "P",
			DocuURL: "http://example.com/", Visibility: xml.Guru, Deprecated: true, EventID: "9001",
			IsImplemented: "Int", IsAvailable: "Int", IsLocked: "Int", BlockPolling: "Int", ImposedAccess: xml.RO,
			Errors: []string{"Enum"}, Alias: "Int", CastAlias: "Float", Invalidators: []string{"Int", "Float"},
		},
		{Kind: xml.KindCategory, Name: "Root", Features: []string{"Int", "Float"}},
		{
			Kind: xml.KindInteger, Name: "Int", Streamable: true, Value: ref("Reg"), CopiesBefore: []string{"Bit"},
			CopiesAfter: []string{"Field"}, Min: is("-1"), Max: ref("Knife"), Inc: is("2"), Unit: "B",
			Representation: xml.HexNumber, ValidValues: []int64{-1, 3}, Selected: []string{"Float"},
		},
		{
			Kind: xml.KindFloat, Name: "Float", Index: "Int", Value: is("1.5"), DisplayNotation: xml.Fixed, DisplayPrecision: is("2"),
			Indexed: []xml.IndexedValue{{Index: 1, Value: is("2")}, {Index: 2, Value: ref("Real")}},
		},
		{Kind: xml.KindBoolean, Name: "Bool", Value: ref("Bit"), OnValue: is("0"), OffValue: is("1"), Selected: []string{"Int"}},
		{Kind: xml.KindCommand, Name: "Go", Value: ref("Reg"), CommandValue: is("1"), PollingTime: time.Second},
		{Kind: xml.KindString, Name: "Text", Value: is("a b"), Streamable: true},
		{Kind: xml.KindString, Name: "Empty"},
		{
			Kind: xml.KindEnumeration, Name: "Enum", Value: is("0"), PollingTime: time.Second, Selected: []string{"Int"},
			Entries: []*xml.Node{{Kind: xml.KindEnumEntry, Name: "Once", Value: is("0"), NumericValue: is("0.5"), SelfClearing: true}},
		},
		{
			Kind: xml.KindIntReg, Name: "Reg", Length: ref("Knife"), Access: xml.RW, Port: "Device", Caching: xml.WriteAround,
			PollingTime: time.Second, Invalidators: []string{"Go"}, Signed: true, BigEndian: true, Selected: []string{"Int"},
			Address: []xml.AddressPart{
				{Value: ref("Knife")}, {Index: "Knife"}, {Index: "Knife", Offset: is("8")}, {Index: "Knife", Offset: ref("Knife")},
				{Knife: &xml.Node{Kind: xml.KindIntSwissKnife, Name: "Inline", Formula: "4"}},
			},
		},
		{Kind: xml.KindMaskedIntReg, Name: "Bit", Address: at, Length: is("4"), Access: xml.RW, Port: "Device", LSB: 3, MSB: 3},
		{Kind: xml.KindStructEntry, Name: "Field", Address: at, Length: is("4"), Access: xml.RW, Port: "Device", LSB: 4, MSB: 7},
		{Kind: xml.KindFloatReg, Name: "Real", Address: at, Length: is("8"), Access: xml.RO, Port: "Device", Unit: "s"},
		{Kind: xml.KindStringReg, Name: "Chars", Address: at, Length: is("8"), Access: xml.RO, Port: "Device"},
		{Kind: xml.KindRegister, Name: "Bytes", Address: at, Length: is("8"), Access: xml.WO, Port: "Device"},
		{Kind: xml.KindIntSwissKnife, Name: "Knife", Formula: "1 < 2 && 3"},
		{
			Kind: xml.KindSwissKnife, Name: "RealKnife", Variables: one, Formula: "X",
			Constants: []xml.Local{{Name: "C", Text: "1.5"}}, Expressions: []xml.Local{{Name: "X", Text: "A * C"}},
		},
		{Kind: xml.KindConverter, Name: "Scaled", Value: ref("Int"), FormulaTo: "FROM", FormulaFrom: "TO", Slope: xml.Increasing, Linear: true},
		{Kind: xml.KindIntConverter, Name: "Shifted", Variables: one, Value: ref("Int"), FormulaTo: "FROM - A", FormulaFrom: "TO + A"},
		{Kind: xml.KindPort, Name: "Device", ChunkID: is("4711"), SwapEndianness: true, CacheChunkData: true},
	}
}

var spaceBetweenTags = regexp.MustCompile(`>\s+<`)

// checkRoundTrip writes nodes and compares them with what loads from the result.
func checkRoundTrip(t *testing.T, header xml.Header, nodes []*xml.Node) *xml.Description {
	t.Helper()
	data, err := xml.Marshal(header, nodes)
	if err != nil {
		t.Fatal(err)
	}
	again, err := xml.Parse("again.xml", data)
	if err != nil {
		t.Fatal(err)
	}
	options := cmp.Options{
		cmpopts.IgnoreFields(xml.Node{}, "File", "Line"), cmpopts.EquateEmpty(),
		cmp.Transformer("written", func(k xml.Kind) string { return strings.Replace(string(k), "StructEntry", "MaskedIntReg", 1) }),
		cmp.FilterPath(func(p cmp.Path) bool { return p.Last().String() == ".Extension" }, cmp.Comparer(func(a, b string) bool {
			return spaceBetweenTags.ReplaceAllString(a, "><") == spaceBetweenTags.ReplaceAllString(b, "><")
		})),
	}
	loaded := again.Nodes()
	if len(loaded) != len(nodes) {
		t.Fatalf("%d nodes came back as %d", len(nodes), len(loaded))
	}
	for i, n := range nodes {
		if diff := cmp.Diff(n, loaded[i], options); diff != "" {
			t.Fatalf("%s (-written +loaded):\n%s", n.Name, diff)
		}
	}
	return again
}

func TestMarshalKeepsEveryField(t *testing.T) {
	header := xml.Header{
		VendorName: "Acme", ModelName: "One", ToolTip: `"A" & B`, StandardNameSpace: "GEV",
		Schema: xml.Version{Major: 1, Minor: 1}, Version: xml.Version{Major: 2, Minor: 3, SubMinor: 4},
		ProductGUID: "11111111-2222-3333-4444-555555555555", VersionGUID: "66666666-7777-8888-9999-000000000000",
	}
	if diff := cmp.Diff(header, checkRoundTrip(t, header, everyField()).Header); diff != "" {
		t.Error(diff)
	}
}

func TestMarshalKeepsTheProbes(t *testing.T) {
	paths, _ := filepath.Glob("../../shared/probes/*.xml")
	if len(paths) == 0 {
		t.Skip("the shared folder is not there")
	}
	for _, path := range paths {
		d, err := xml.Load(path)
		if err != nil {
			t.Fatal(err)
		}
		checkRoundTrip(t, d.Header, d.Nodes())
	}
}

// The schema is a sequence, and a register's differs from that of other nodes.
func TestMarshalFollowsTheSchemaOrder(t *testing.T) {
	for name, want := range map[string]string{
		"Int": "Streamable pValueCopy pValue pValueCopy Min pMax Inc Unit Representation ValidValueSet pSelected",
		"Reg": "pAddress pIndex pIndex pIndex IntSwissKnife Formula pLength AccessMode pPort Cachable PollingTime pInvalidator Sign Endianess pSelected",
		"Plain": "Extension A ToolTip Description DisplayName Visibility DocuURL IsDeprecated EventID pIsImplemented pIsAvailable " +
			"pIsLocked pBlockPolling ImposedAccessMode pError pAlias pCastAlias pInvalidator pInvalidator",
	} {
		var tags []string
		for _, n := range everyField() {
			if n.Name != name {
				continue
			}
			data, err := xml.Marshal(xml.Header{}, []*xml.Node{n})
			if err != nil {
				t.Fatal(err)
			}
			for _, match := range regexp.MustCompile(`<(\w+)`).FindAllStringSubmatch(string(data), -1)[2:] {
				tags = append(tags, match[1])
			}
		}
		if diff := cmp.Diff(strings.Fields(want), tags); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestMarshalRefuses(t *testing.T) {
	for want, n := range map[string]*xml.Node{
		"cannot be written":     {Kind: xml.KindConfRom, Name: "A"},
		"is not XML":            {Kind: xml.KindNode, Name: "A", Extension: "<Extension"},
		"one Extension element": {Kind: xml.KindNode, Name: "A", Extension: "<Table/>"},
		"earlier fault":         {Kind: xml.KindNode, Name: "A", Err: &xml.Error{Node: "A", Message: "earlier fault"}},
	} {
		_, err := xml.Marshal(xml.Header{}, []*xml.Node{n})
		if fault, ok := errors.AsType[*xml.Error](err); !ok || fault.Node != "A" || !strings.Contains(fault.Message, want) {
			t.Errorf("got %v, want an error about A with %q", err, want)
		}
	}
}
