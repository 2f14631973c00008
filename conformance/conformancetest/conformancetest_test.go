package conformancetest_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/conformance"
	"github.com/genicam-go/genicam/conformance/conformancetest"
	"github.com/genicam-go/genicam/genapi"
)

// printer stands in for the *testing.T of a real test.
type printer struct{ testing.TB }

func (printer) Helper()           {}
func (printer) Error(args ...any) { fmt.Println("FAIL", args[0]) }

func ExampleReport() {
	var t printer
	conformancetest.Report(t, conformance.CheckBytes("camera.xml", []byte("<html/>")))
	// Output:
	// FAIL camera.xml: error: no <RegisterDescription> element: this is not a GenApi description [file-syntax]
	//     fix: correct the file; no other rule can run until it loads
}

// recorder keeps the rule of each finding that a test would show.
type recorder struct {
	testing.TB
	shown []string
}

func (r *recorder) Error(args ...any) { r.show("fail", args[0]) }
func (r *recorder) Log(args ...any)   { r.show("log", args[0]) }

func (r *recorder) show(how string, what any) {
	if f, ok := what.(conformance.Finding); ok {
		how += " " + f.Rule
	}
	r.shown = append(r.shown, how)
}

const description = `<RegisterDescription>
<Category Name="Root" NameSpace="Standard"><pFeature>Width</pFeature></Category>
<Integer Name="Width"><pValue>WidthReg</pValue><Min>16</Min></Integer>
<IntReg Name="WidthReg"><Address>0</Address><Length>4</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>
<Port Name="Device" NameSpace="Standard"/>
</RegisterDescription>`

func TestFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "camera.xml")
	if err := os.WriteFile(path, []byte(description), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ path, silence, want string }{
		{path, "sfnc-mandatory", "log sfnc-namespace"},
		{path, "warning", "fail sfnc-mandatory"},
		{path, "no-such-rule", "fail"},
		{path + ".missing", "note", "fail"},
	} {
		r := &recorder{TB: t}
		if conformancetest.File(r, c.path, c.silence); strings.Join(r.shown, ", ") != c.want {
			t.Errorf("silencing %s: got %q, want %s", c.silence, r.shown, c.want)
		}
	}
}

func TestDevice(t *testing.T) {
	device, err := genapi.Open(t.Context(), "mem:", genapi.WithXML("camera.xml", []byte(description)))
	if err != nil {
		t.Fatal(err)
	}
	defer device.Close()
	r := &recorder{TB: t}
	conformancetest.Device(r, device, conformance.LiveOptions{}, "sfnc-*")
	if diff := cmp.Diff([]string{"fail live-range"}, r.shown); diff != "" {
		t.Error(diff)
	}
}
