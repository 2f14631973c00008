package xml

import (
	"fmt"
	"strings"
)

// Visibility is the level of user that a node is meant for. Each level includes
// the lower ones.
type Visibility uint8

// The visibility levels.
const (
	Beginner Visibility = iota
	Expert
	Guru
	Invisible
)

var visibilityNames = [...]string{"Beginner", "Expert", "Guru", "Invisible"}

func (v Visibility) String() string {
	return visibilityNames[min(v, Invisible)]
}

// MarshalText returns the level's name.
func (v Visibility) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText accepts a level's name in any letter case.
func (v *Visibility) UnmarshalText(text []byte) error {
	for level, name := range visibilityNames {
		if strings.EqualFold(name, string(text)) {
			*v = Visibility(level)
			return nil
		}
	}
	return fmt.Errorf("%q is not a visibility: use Beginner, Expert, Guru or Invisible", text)
}
