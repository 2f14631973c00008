package desccache

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var description = []byte("<RegisterDescription>\n</RegisterDescription>")

func TestKeptByIdentity(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	At(dir, "../Model 1", "ab", "c").Store(description)
	got, _ := At(dir, "../Model 1", "ab", "c").Load()
	if diff := cmp.Diff(description, got); diff != "" {
		t.Error(diff)
	}
	if _, ok := At(dir, "../Model 1", "a", "bc").Load(); ok {
		t.Error("another identity found the entry")
	}
	if files, _ := os.ReadDir(dir); len(files) != 1 {
		t.Errorf("the directory holds %v", files)
	}
}

func TestNowhereToKeep(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for _, dir := range []string{"", filepath.Join(file, "below")} {
		entry := At(dir, "model", "id")
		entry.Store(description)
		if _, ok := entry.Load(); ok {
			t.Errorf("found an entry in %q", dir)
		}
	}
}

func FuzzDamagedEntry(f *testing.F) {
	entry := At(f.TempDir(), "model", "id")
	intact := append(entry.header(description), description...)
	f.Add([]byte{})
	f.Add(description)
	f.Add(intact[:len(intact)-1])
	f.Add(bytes.ToUpper(intact))
	f.Fuzz(func(t *testing.T, stored []byte) {
		if err := os.WriteFile(entry.path, stored, 0o600); err != nil {
			t.Fatal(err)
		}
		if data, ok := entry.Load(); ok && !bytes.Equal(data, description) {
			t.Errorf("loaded %q", data)
		}
		entry.Store(description)
		if _, ok := entry.Load(); !ok {
			t.Error("the entry was not replaced")
		}
	})
}
