package table

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// sfnc lists the feature names of SFNC 2.7.1, each with its enumeration entries.
//
//go:embed sfnc.tsv
var sfnc string

var standardNames = sync.OnceValue(func() map[string][]string {
	names := map[string][]string{}
	for line := range strings.Lines(sfnc) {
		name, entries, _ := strings.Cut(strings.TrimSpace(line), "\t")
		names[name] = strings.Split(entries, ",")
	}
	return names
})

var digits = regexp.MustCompile(`\d+`)

func isStandard(feature string) bool {
	_, ok := standardNames()[feature]
	return ok
}

func isStandardEntry(feature, entry string) bool {
	entries := standardNames()[feature]
	return slices.Contains(entries, entry) || slices.Contains(entries, digits.ReplaceAllString(entry, "{n}"))
}
