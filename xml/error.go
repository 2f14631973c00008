package xml

import (
	"strconv"
	"strings"
)

// Error is a fault in a description, with its place.
type Error struct {
	File    string
	Line    int    // 0 if the fault is in the file as a whole
	Node    string // may be empty
	Message string
}

func (e *Error) Error() string {
	place := e.File
	if e.Line > 0 {
		place += ":" + strconv.Itoa(e.Line)
	}
	var parts []string
	for _, part := range []string{place, e.Node, e.Message} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ": ")
}
