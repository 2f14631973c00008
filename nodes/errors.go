package nodes

import (
	"errors"
	"fmt"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

// An [AccessError] wraps one of these.
var (
	ErrNotImplemented = errors.New("not implemented")
	ErrNotAvailable   = errors.New("not available")
	ErrLocked         = errors.New("locked")
	ErrReadOnly       = errors.New("read-only")
	ErrWriteOnly      = errors.New("write-only")
)

// AccessError means that a feature, or the entry asked for, cannot be read or
// written in the camera's present state.
type AccessError struct {
	Feature string
	Access  xml.Access // the feature's
	Err     error      // ErrLocked and so on
	Causes  []string   // the features that stand in the way, if any are known
	// Remedies gives, for some of Causes, values that would clear the way.
	Remedies map[string][]Value
	Reason   string // in words, with what would work
}

func (e *AccessError) Error() string { return e.Feature + ": " + e.Reason }
func (e *AccessError) Unwrap() error { return e.Err }

// RangeError means that a value is outside a feature's limits, off its
// increment, not in its list of valid values, or too long.
type RangeError struct {
	Feature string
	Value   Value
	Nearest []Value  // the closest valid values, in ascending order; none for text
	Causes  []string // the features from which the limit follows, if any are known
	Reason  string   // in words, with what would work
}

func (e *RangeError) Error() string { return e.Feature + ": " + e.Reason }

// ValueError means that a value is of the wrong kind for a feature, or that the
// camera holds one which the description has no meaning for.
type ValueError struct {
	Feature string
	Reason  string
}

func (e *ValueError) Error() string { return e.Feature + ": " + e.Reason }

// NotFoundError means that no feature, or no entry of an enumeration, has a name.
type NotFoundError struct {
	Name        string
	Enumeration string   // empty if a feature was looked for
	Suggestions []string // similar names
	Entries     []string // the enumeration's available entries
}

func (e *NotFoundError) Error() string {
	text := fmt.Sprintf("no feature is named %.80q", e.Name)
	if e.Enumeration != "" {
		text = fmt.Sprintf("%s: no entry is named %.80q", e.Enumeration, e.Name)
	}
	if len(e.Entries) > 0 {
		text += " (available: " + abridge(e.Entries) + ")"
	}
	if len(e.Suggestions) > 0 {
		text += "; did you mean " + join(e.Suggestions, "or") + "?"
	}
	return text
}

// join lists words as in "a, b and c".
func join(words []string, conjunction string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

func abridge(words []string) string {
	const most = 16
	if len(words) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(words[:most], ", "), len(words)-most)
	}
	return strings.Join(words, ", ")
}
