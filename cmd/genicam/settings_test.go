package main

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"
)

func TestSaveTargetIsCheckedFirst(t *testing.T) {
	dir := t.TempDir()
	for path, refused := range map[string]bool{dir: true, filepath.Join(dir, "no", "a.pfs"): true, filepath.Join(dir, "a.pfs"): false, "-": false} {
		if err := checkTarget(path); (err != nil) != refused {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestThousandsOfFailuresAreAbridged(t *testing.T) {
	last := errors.New("could not be put back")
	err := abridge(errors.Join(errors.New(strings.Repeat("a line failed\n", 4094)+"another"), last))
	text := err.Error()
	if !errors.Is(err, last) || strings.Count(text, "\n") != 210 || !strings.Contains(text, "and 3886 more") || !strings.HasSuffix(text, last.Error()) {
		t.Errorf("got %d lines:\n%s", strings.Count(text, "\n")+1, text)
	}
}
