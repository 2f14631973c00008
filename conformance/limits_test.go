package conformance_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/conformance"
)

func findingsOfRule(nodes, rule string) (found []conformance.Finding) {
	for _, f := range conformance.CheckBytes("a.xml", describe(nodes)).Findings {
		if f.Rule == rule {
			found = append(found, f)
		}
	}
	return found
}

func TestFindingsOfOneKindAreBounded(t *testing.T) {
	var nodes strings.Builder
	for i := range 5100 {
		nodes.WriteString(integer(fmt.Sprint("N", i), "<pValue>Gone</pValue>") + "\n")
	}
	found := findingsOfRule(nodes.String(), "dangling-reference")
	if len(found) != 5000 || !strings.HasSuffix(found[len(found)-1].Message, "are not listed") {
		t.Errorf("got %d findings, and the last is %v", len(found), found[len(found)-1])
	}
}

func TestSeverityOfLesserFaults(t *testing.T) {
	const note, warning = conformance.Note, conformance.Warning
	withToolTip := strings.Replace(register("Spare", 0, "RW"), "<Address>", "<ToolTip>For users</ToolTip><Address>", 1)
	for _, test := range []struct {
		rule, nodes string
		want        []conformance.Severity
	}{
		{"sfnc-access", standard("Integer", "SensorWidth", "<Value>8</Value>"), []conformance.Severity{note}},
		{"sfnc-access", standard("Integer", "SensorWidth", "<ImposedAccessMode>RO</ImposedAccessMode><Value>8</Value>"), nil},
		{"unreachable-feature", integer("Saved", "<Streamable>Yes</Streamable><Value>1</Value>"), []conformance.Severity{warning}},
		{"unreachable-feature", withToolTip, []conformance.Severity{note}},
		{"unreachable-feature", withToolTip + integer("*User", "<pValue>Spare</pValue>"), nil},
	} {
		var got []conformance.Severity
		for _, f := range findingsOfRule(test.nodes, test.rule) {
			got = append(got, f.Severity)
		}
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.nodes, diff)
		}
	}
}
