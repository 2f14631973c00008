package main

import (
	"testing"

	"github.com/genicam-go/genicam/xml/models/internal/table"
)

func TestFilesAreCurrent(t *testing.T) {
	if err := table.Current(models()...); err != nil {
		t.Fatal(err)
	}
}
