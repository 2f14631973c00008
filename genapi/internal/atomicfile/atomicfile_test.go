package atomicfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOnlyCommitReplacesTheFile(t *testing.T) {
	for want, commit := range map[string]bool{"old": false, "new": true} {
		dir := t.TempDir()
		path := filepath.Join(dir, "file")
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		file, err := Create(path)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := file.Write([]byte("new")); err != nil {
			t.Fatal(err)
		}
		if commit {
			if err := file.Commit(); err != nil {
				t.Fatal(err)
			}
		}
		file.Discard()
		got, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(dir)
		if string(got) != want || len(entries) != 1 {
			t.Errorf("commit %v: content %q in %d files, want %q in 1", commit, got, len(entries), want)
		}
	}
}

func TestErrorNamesTheFinalPath(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "file")
	if _, err := Create(path); err == nil || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v, want an error naming %s", err, path)
	}
}
