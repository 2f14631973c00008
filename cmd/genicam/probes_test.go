package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// probeLine is a line of a recording of EMVA's reference implementation. The
// first names the description and its memory, and each other is one command.
type probeLine struct {
	XML    string
	Memory map[string]string
	Do     string
	Want   map[string]any
}

func decodeLines[T any](t *testing.T, text []byte) (lines []T) {
	for line := range bytes.Lines(text) {
		var decoded T
		decoder := json.NewDecoder(bytes.NewReader(line))
		decoder.UseNumber()
		if err := decoder.Decode(&decoded); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		lines = append(lines, decoded)
	}
	return lines
}

// sameNumber compares integers exactly, and floats to nine digits.
var sameNumber = cmp.Comparer(func(a, b json.Number) bool {
	x, _ := a.Float64()
	y, _ := b.Float64()
	return a == b || strings.ContainsAny(string(a+b), ".e") && cmp.Equal(x, y, cmpopts.EquateApprox(1e-9, 1e-12))
})

func TestAnswersOfTheReference(t *testing.T) {
	for _, path := range []string{"testdata/probes/converters.jsonl", "testdata/probes/registers.jsonl",
		"testdata/probes/values.jsonl", "../../nodes/formula/testdata/formulas.jsonl"} {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		lines := decodeLines[probeLine](t, text)
		head, steps := lines[0], lines[1:]
		var image, commands, stdout, stderr bytes.Buffer
		for address, data := range head.Memory {
			fmt.Fprintln(&image, address, data)
		}
		for _, step := range steps {
			fmt.Fprintln(&commands, step.Do)
		}
		imagePath := filepath.Join(t.TempDir(), "memory")
		if err := os.WriteFile(imagePath, image.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
		run(t.Context(), []string{"--xml", filepath.Join(filepath.Dir(path), head.XML), "--device", "mem:" + imagePath,
			"--json", "batch", "--keep-going"}, &commands, &stdout, &stderr)
		answers := decodeLines[map[string]any](t, stdout.Bytes())
		if len(answers) != len(steps) {
			t.Fatalf("%s: %d answers to %d commands: %s", path, len(answers), len(steps), &stderr)
		}
		for i, got := range answers {
			_, failed := got["error"]
			got["error"], got["ok"] = failed, !failed
			for key, want := range steps[i].Want {
				if !cmp.Equal(want, got[key], sameNumber) {
					t.Errorf("%s:%d: %s: %s is %v, want %v", path, i+2, steps[i].Do, key, got[key], want)
				}
			}
		}
	}
}
