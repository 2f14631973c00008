package main

import (
	"testing"

	"github.com/genicam-go/genicam/xml/models/internal/table"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	if err := table.Current(models()...); err != nil {
		t.Fatal(err)
	}
}
