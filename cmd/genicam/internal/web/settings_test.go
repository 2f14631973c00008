package web

import (
	"encoding/base64"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/genapi"
)

const (
	settingsHeader = "# {05D8C294-F295-4dfb-9D01-096BD04049F4}\n"
	narrow         = settingsHeader + "OffsetX\t64\nWidth\t512\n"
)

func uploadOf(text, moreFields string) string {
	return `{"file":"a.pfs","data":"` + base64.StdEncoding.EncodeToString([]byte(text)) + `"` + moreFields + `}`
}

func TestSaveDiffLoad(t *testing.T) {
	cam := newCamera()
	s := start(t, cam.config())
	saved := call[saveReply](t, s, 200, "save", `{}`).Text
	cam.put(gainAt+8, 0)

	differences := call[diffReply](t, s, 200, "diff", uploadOf(saved, "")).Differences
	if len(differences) != 1 {
		t.Fatalf("the differences are %+v", differences)
	}
	line := differences[0].Line
	if diff := cmp.Diff(genapi.Difference{Name: "Gain[Blue]", Line: line, First: new("3.5"), Second: new("0")}, differences[0]); diff != "" {
		t.Error(diff)
	}
	for _, test := range []struct {
		fields string
		want   uint32
	}{{`,"dryRun":true`, 0}, {"", 0x40600000}} {
		got := call[loadReply](t, s, 200, "load", uploadOf(saved, test.fields))
		if diff := cmp.Diff([]change{{"Gain[Blue]", line, new("0"), "3.5"}}, got.Changes); diff != "" || cam.at(gainAt+8) != test.want {
			t.Errorf("with %q the gain is %#x: %s", test.fields, cam.at(gainAt+8), diff)
		}
	}
}

func TestLoadSaysWhatItDidWhenItFails(t *testing.T) {
	cam := newCamera()
	s := start(t, cam.config())
	const faulty = narrow + "Gain\t99\n"
	got := call[loadReply](t, s, 422, "load", uploadOf(faulty, ""))
	if !strings.Contains(got.Error, "a.pfs: line 4") || len(got.Changes) > 0 || cam.at(widthAt) != 1024 {
		t.Errorf("Width is %d after %+v", cam.at(widthAt), got)
	}
	got = call[loadReply](t, s, 422, "load", uploadOf(faulty, `,"keepGoing":true`))
	if got.Error == "" || len(got.Changes) != 2 || cam.at(widthAt) != 512 {
		t.Errorf("with keepGoing, Width is %d after %+v", cam.at(widthAt), got)
	}
}

func TestFileOfSeveralSets(t *testing.T) {
	s := start(t, newCamera().config())
	const sets = "# {4709CB3C-7322-4460-84C3-DA11DDA09939}\n[One]\n" + narrow + "[Two]\n" + settingsHeader + "Width\t1024\n"
	if diff := cmp.Diff([]string{"One", "Two"}, call[failure](t, s, 422, "diff", uploadOf(sets, "")).Sets); diff != "" {
		t.Error(diff)
	}
	if got := call[diffReply](t, s, 200, "diff", uploadOf(sets, `,"set":"Two"`)); got.Set != "Two" || len(got.Differences) > 0 {
		t.Errorf("got %+v", got)
	}
}

func TestTable(t *testing.T) {
	s := start(t, newCamera().config())
	if diff := cmp.Diff([]table{{"Profile", "Profile"}}, call[struct{ Tables []table }](t, s, 200, "features", "").Tables); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff("index,Profile\n1,10\n2,20\n3,4095\n4,30\n", call[tableReply](t, s, 200, "table", `{"name":"Profile"}`).CSV); diff != "" {
		t.Error(diff)
	}
}
