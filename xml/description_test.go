package xml_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/genicam-go/genicam/xml"
)

// document puts nodes in a root element. Their first line is line 1.
func document(nodes string) string {
	return "<RegisterDescription>" + nodes + "</RegisterDescription>"
}

func parse(t testing.TB, file, nodes string) *xml.Description {
	t.Helper()
	d, err := xml.Parse(file, []byte(document(nodes)))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// zipped makes an archive of pairs of name and content.
func zipped(members ...string) string {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for i := 0; i < len(members); i += 2 {
		member, _ := w.Create(members[i])
		member.Write([]byte(members[i+1]))
	}
	w.SetComment("a comment")
	w.Close()
	return archive.String()
}

// claiming makes an archive that misstates the size of its file.
func claiming(size uint64) string {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	member, _ := w.CreateRaw(&zip.FileHeader{Name: "camera.xml", CompressedSize64: uint64(len(cleanFile)), UncompressedSize64: size})
	member.Write([]byte(cleanFile))
	w.Close()
	return archive.String()
}

func encoded(e encoding.Encoding, text string) string {
	text, _ = e.NewEncoder().String(text)
	return text
}

const cleanFile = `<?xml version="1.0" encoding="utf-8"?>
<RegisterDescription ModelName="Zoë's" VendorName="A &amp; B" StandardNameSpace="None" ToolTip="a > b"
  SchemaMajorVersion="1" SchemaMinorVersion="1" SchemaSubMinorVersion="0"
  MajorVersion="2" MinorVersion="3" SubMinorVersion="4" ProductGuid="p" VersionGuid="v">
  <Float Name="Exposure"><pValue>Raw</pValue><Unit>µs ± 1°</Unit></Float>
</RegisterDescription>
`

func savedForms() map[string]string {
	declaring := func(name string) string { return strings.Replace(cleanFile, "utf-8", name, 1) }
	_, undeclared, _ := strings.Cut(cleanFile, "?>")
	return map[string]string{
		"clean":                     cleanFile,
		"BOM":                       "\uFEFF" + cleanFile,
		"UTF-16LE":                  encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), declaring("UTF-16")),
		"UTF-16BE":                  encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), cleanFile),
		"UTF-16LE, no BOM":          encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), cleanFile),
		"UTF-16BE, no BOM":          encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), cleanFile),
		"UTF-16, odd byte after":    encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), cleanFile) + "\x00",
		"UTF-32LE":                  encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), cleanFile),
		"UTF-32BE":                  encoded(utf32.UTF32(utf32.BigEndian, utf32.UseBOM), cleanFile),
		"Latin-1":                   encoded(charmap.ISO8859_1, declaring("ISO-8859-1")),
		"Latin-1, undeclared":       encoded(charmap.ISO8859_1, undeclared),
		"Windows-1252 called UTF-8": encoded(charmap.Windows1252, cleanFile),
		"Mac Roman":                 encoded(charmap.Macintosh, declaring("macintosh")),
		"UTF-8 called Latin-1":      declaring("ISO-8859-1"),
		"UTF-8 called UTF-16":       declaring("UTF-16"),
		"the same, with padding":    declaring("ISO-8859-1") + "\xff\xff\xff",
		"unknown encoding":          encoded(charmap.Windows1252, declaring("ANSI")),
		"CRLF":                      strings.ReplaceAll(cleanFile, "\n", "\r\n"),
		"CR":                        strings.ReplaceAll(cleanFile, "\n", "\r"),
		"title":                     "Camera-1234 (10.0.0.5) " + cleanFile,
		"title with brackets":       "<Zoe's camera> a < b <? <a \"b> " + cleanFile,
		"root in a comment":         "<!-- <RegisterDescription/> -->" + cleanFile,
		"DOCTYPE":                   `<!DOCTYPE RegisterDescription [<!ENTITY a "b">]>` + undeclared,
		"bytes after":               cleanFile + "\x00\x00\xff<junk",
		"a second document after":   cleanFile + cleanFile,
		"spaces around references":  strings.NewReplacer(">Raw<", ">\t Raw <", `"Exposure"`, `" Exposure "`).Replace(cleanFile),
		"comment and CDATA":         strings.NewReplacer(">Raw<", "><!-- <x> -->R<![CDATA[aw]]><").Replace(cleanFile),
		"namespace prefix":          strings.NewReplacer("<Float", "<g:Float", "</Float", "</g:Float", "pValue", "g:pValue").Replace(cleanFile),
		"nested groups":             strings.NewReplacer("<Float", `<Group Comment="a"><Group><Float`, "</Float>", "</Float></Group></Group>").Replace(cleanFile),
		"unknown elements":          strings.Replace(cleanFile, "<Float", `<Novel Name="N"><Float Name="Inner"/></Novel><Float`, 1),
		"zip":                       zipped("camera.XML", cleanFile),
		"zip, padded":               zipped("camera.xml", cleanFile) + strings.Repeat("\x00", 100_000),
		"zip, padded with FF":       zipped("camera.xml", cleanFile) + strings.Repeat("\xff", 333),
		"zip, title":                "Camera-1234\n" + zipped("camera.xml", cleanFile),
		"zip, several files":        zipped("a/", "", "read.me", "x", "__MACOSX/._camera.xml", "x", "../camera.xml", cleanFile),
		"zip, no extension":         zipped("camera", cleanFile),
		"zip of UTF-16":             zipped("camera.xml", encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), cleanFile)),
	}
}

func TestSavedFormsLoadLikeCleanOnes(t *testing.T) {
	header := xml.Header{ModelName: "Zoë's", VendorName: "A & B", StandardNameSpace: "None", ToolTip: "a > b",
		Schema: xml.Version{Major: 1, Minor: 1}, Version: xml.Version{Major: 2, Minor: 3, SubMinor: 4}, ProductGUID: "p", VersionGUID: "v"}
	nodes := []*xml.Node{{Kind: xml.KindFloat, Name: "Exposure", File: "f", Line: 5, Value: xml.Operand{Ref: "Raw"}, Unit: "µs ± 1°"}}
	for name, text := range savedForms() {
		d, err := xml.Parse("f", []byte(text))
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if diff := cmp.Diff(header, d.Header) + cmp.Diff(nodes, d.Nodes()); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestDeclaredMultiByteEncoding(t *testing.T) {
	text := `<?xml version='1.0' encoding='Shift_JIS'?>露光`
	if got := string(xml.ToUTF8([]byte(encoded(japanese.ShiftJIS, text)))); got != text {
		t.Errorf("got %q, want %q", got, text)
	}
}

func TestFaultsOfTheFile(t *testing.T) {
	archive := zipped("camera.xml", cleanFile)
	for _, c := range []struct{ text, want string }{
		{" \n", "f: the file is empty"},
		{"<html></html>", "f: no <RegisterDescription> element: this is not a GenApi description"},
		{"<RegisterDescription>\n<Integer Name='A'>\n<Value>1", "f:3: A: the file is cut short: <Value> of line 3 is never closed"},
		{document("\n<Integer Name='A'>\n<Min>1</Max></Integer>"), "f:3: A: </Max> does not close <Min> of line 3"},
		{document("\n<SwissKnife Name='A'>\n<Formula>1 < 2</Formula></SwissKnife>"), "f:3: A: a < starts no tag; in text, write it as &lt;"},
		{document("\n<Integer Name='A></Integer>"), "f:2: an attribute's quote is never closed"},
		{document("\n<!-- open"), "f:2: the file is cut short: <RegisterDescription> of line 1 is never closed"},
		{`<RegisterDescription SchemaMajorVersion="2"/>`, "f:1: schema version 2.0.0 is not supported, only 1.x is"},
		{archive[:len(archive)/2], "f: cannot unzip the description: the archive is cut short"},
		{claiming(10), "f: cannot unzip the description: zip: not a valid zip file"},
		{zipped("a.txt", "", "b.txt", ""), "f: cannot unzip the description: the archive holds no .xml file"},

		{strings.Repeat(" ", xml.MaxSize+1), "f: the description is larger than the limit of 32 MiB"},
		{claiming(xml.MaxSize + 1), "f: the description is larger than the limit of 32 MiB"},
		{document(strings.Repeat("\x80", xml.MaxSize/3+1)), "f: the description is larger than the limit of 32 MiB"},
		{document(strings.Repeat("<Group>", xml.MaxDepth)), "f:1: elements are nested deeper than the limit of 64"},
		{document(strings.Repeat("<Node/>", xml.MaxNodes+1)), "f:1: the description has more nodes than the limit of 200000"},
		{document("<Node Name='A'>" + strings.Repeat("<a/>", 200_001)), "f:1: A: the node has more elements than the limit of 200000"},
	} {
		_, err := xml.Parse("f", []byte(c.text))
		if _, ok := errors.AsType[*xml.Error](err); !ok || err.Error() != c.want {
			t.Errorf("%.60q:\n got %v\nwant %s", c.text, err, c.want)
		}
	}
}

func TestDamagedZipIsRefused(t *testing.T) {
	archive := []byte(zipped("camera.xml", cleanFile))
	archive[100] ^= 0x10
	if _, err := xml.Parse("f", archive); err == nil || !strings.Contains(err.Error(), "cannot unzip") {
		t.Errorf("got %v", err)
	}
}

func TestLoad(t *testing.T) {
	path := filepath.Join(t.TempDir(), "camera.xml")
	if _, err := xml.Load(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("missing file: %v", err)
	}
	if err := os.WriteFile(path, []byte(cleanFile), 0o600); err != nil {
		t.Fatal(err)
	}
	if d, err := xml.Load(path); err != nil || d.Node("Exposure").File != path {
		t.Errorf("got %v, %v", d, err)
	}
	if err := os.Truncate(path, xml.MaxSize+1); err != nil {
		t.Fatal(err)
	}
	if _, err := xml.Load(path); err == nil || !strings.Contains(err.Error(), "limit of 32 MiB") {
		t.Errorf("large file: %v", err)
	}
}

func outline(d *xml.Description) (lines []string) {
	for name, kind := range d.Names() {
		n := d.Node(name)
		lines = append(lines, fmt.Sprintf("%s %s %s:%d %v", kind, name, n.File, n.Line, n.Features))
	}
	return lines
}

func TestFirstOfRepeatedNamesCounts(t *testing.T) {
	d := parse(t, "f", `<Integer Name="A"><pSelected>B</pSelected></Integer>
		<Float Name="A"><pSelected>B</pSelected></Float><Node Name="B"/>`)
	if diff := cmp.Diff([]string{"Integer A f:1 []", "Node B f:2 []"}, outline(d)); diff != "" {
		t.Error(diff)
	}
	if len(d.Nodes()) != 3 || len(d.Selectors()) != 1 || d.Node("a") != nil || d.Kind("a") != "" {
		t.Errorf("%d nodes, %d selectors, a is %v", len(d.Nodes()), len(d.Selectors()), d.Node("a"))
	}
}

func TestInject(t *testing.T) {
	base := parse(t, "base", `<Category Name="Root"><pFeature>A</pFeature><pFeature>B</pFeature></Category>
		<Integer Name="A"/>
		<Integer Name="B"/>
		<StructReg><StructEntry Name="C"><Bit>0</Bit></StructEntry><StructEntry Name="D"><Bit>1</Bit></StructEntry></StructReg>`)
	before := outline(base)
	merged, err := base.Inject(parse(t, "patch", `<Category Name="Root"><pFeature>B</pFeature><pFeature>E</pFeature></Category>
		<Float Name="A" MergePriority="+1"/>
		<Float Name="B" MergePriority="-1"/>
		<Float Name="D" MergePriority="1"/>
		<Float Name="E"/>`))
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"Category Root base:1 [A B E]", "Float A patch:2 []", "Integer B base:3 []",
		"StructEntry C base:4 []", "Float D patch:4 []", "Float E patch:5 []"}
	if diff := cmp.Diff(want, outline(merged)) + cmp.Diff(before, outline(base)); diff != "" {
		t.Error(diff)
	}
	_, err = base.Inject(parse(t, "patch", `<Integer Name="A"/>`))
	if want := `patch:1: A: base:2 already has this node; add MergePriority="1" to replace it or "-1" to keep it`; fmt.Sprint(err) != want {
		t.Errorf("got %v\nwant %s", err, want)
	}
}

// FuzzParse checks that the index of a file agrees with its parsed nodes.
func FuzzParse(f *testing.F) {
	for _, text := range savedForms() {
		if len(text) < 4096 {
			f.Add([]byte(text))
		}
	}
	f.Add([]byte(document(structRegister)))
	for _, c := range faultyNodes {
		f.Add([]byte(document(c.text)))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := xml.Parse("f", data)
		if err != nil {
			if _, ok := errors.AsType[*xml.Error](err); !ok {
				t.Fatalf("the error is a %T", err)
			}
			return
		}
		d.Nodes()
		d.Selectors()
		for name, kind := range d.Names() {
			if n := d.Node(name); n.Name != name || n.Kind != kind || n.Line < 1 {
				t.Fatalf("%s %q is parsed as %s %q of line %d", kind, name, n.Kind, n.Name, n.Line)
			}
		}
	})
}
