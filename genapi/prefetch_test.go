package genapi

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestDumpLetsOneCommandServeAllTaps(t *testing.T) {
	var sent []string
	ctx := t.Context()
	d, err := Open(ctx, "sim:piranha3-8k", WithTrace(func(x Transaction) { sent = append(sent, x.Request) }))
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	features := slices.Collect(d.Features(Guru))
	if _, err := d.Dump(ctx, 100, features...); err != nil {
		t.Fatal(err)
	}
	perTap := slices.DeleteFunc(sent, func(command string) bool {
		return !slices.Contains([]string{"gcp", "get sag", "get sao", "get sdo", "get ssb", "get ssg", "get ugr"}, command[:min(7, len(command))])
	})
	if diff := cmp.Diff([]string{"gcp", "get sag 0"}, perTap); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
