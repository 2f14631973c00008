// Package models holds the GenApi descriptions of the built-in cameras.
//
// Each family is a table in Go, from which go generate writes the embedded files.
package models

import (
	"embed"
	"fmt"
	"slices"
	"strings"
)

//go:embed data
var files embed.FS

// Names returns the names of the built-in models, sorted.
func Names() []string {
	entries, _ := files.ReadDir("data") // embedded, so it cannot fail
	var names []string
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".xml"); ok {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// XML returns the description of the model with the given name, in any letter case.
func XML(name string) ([]byte, error) {
	data, err := files.ReadFile("data/" + strings.ToLower(name) + ".xml")
	if err != nil {
		return nil, fmt.Errorf("there is no built-in model %q; the models are %s", name, strings.Join(Names(), ", "))
	}
	return data, nil
}
