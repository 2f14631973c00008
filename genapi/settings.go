package genapi

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/genicam-go/genicam/genapi/internal/atomicfile"
)

// Settings is one set of values in GenApi's persistence format, which vendor
// tools read and write too (.pfs and others).
type Settings struct {
	File  string // the name used in errors
	Set   string // its name within a file of several sets
	Model string // "Vendor::Model" of the camera that it came from; may be empty
	Lines []Setting

	// Exact says that floats have all their digits. Vendor tools round them to
	// about six, and such a float matches any value that rounds to it.
	Exact bool

	details string // the rest of the header's Device line
}

// Setting is one line of settings. A selector is a line like any other, and
// governs those that follow it.
type Setting struct {
	Name string
	// Selectors are those in braces on the line itself, each as "Name=Value".
	Selectors []string
	Value     string
	Line      int // 0 if it did not come from a file
}

// The marks of the format. The last two are comments to other tools.
const (
	settingsMagic = "{05D8C294-F295-4dfb-9D01-096BD04049F4}"
	setsMagic     = "{4709CB3C-7322-4460-84C3-DA11DDA09939}"
	exactMark     = "# Floats are exact"
	quotedMark    = "#quoted" // leads a line whose string the format cannot hold plainly
)

// WriteTo writes the settings in the style that old and new tools both read:
// selectors as lines of their own.
func (s *Settings) WriteTo(w io.Writer) (int64, error) {
	var text bytes.Buffer
	fmt.Fprintf(&text, "# %s\n# GenApi persistence file (version 3.0.0)\n", settingsMagic)
	if s.Model != "" {
		fmt.Fprintf(&text, "# Device = %s\n", strings.Join(strings.Fields(s.Model+" "+s.details), " "))
	}
	if s.Exact {
		fmt.Fprintln(&text, exactMark)
	}
	for _, line := range s.Lines {
		for _, selector := range line.Selectors {
			name, value, _ := strings.Cut(selector, "=")
			if err := writeSetting(&text, name, value); err != nil {
				return 0, err
			}
		}
		if err := writeSetting(&text, line.Name, line.Value); err != nil {
			return 0, err
		}
	}
	return text.WriteTo(w)
}

func writeSetting(text *bytes.Buffer, name, value string) error {
	switch {
	case !isFeatureName(name):
		return fmt.Errorf("%.80q cannot be the name of a setting", name)
	// GenApi 3.4 rejects a whole file for one empty value.
	case value == "", value != strings.TrimSpace(value), value[0] == '{', !utf8.ValidString(value), strings.ContainsFunc(value, unicode.IsControl):
		fmt.Fprintf(text, "%s\t%s\t%s\n", quotedMark, name, strconv.Quote(value))
	default:
		fmt.Fprintf(text, "%s\t%s\n", name, value)
	}
	return nil
}

func isFeatureName(name string) bool {
	return name != "" && !strings.ContainsFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-.:", r)
	})
}

// WriteFile writes the settings to path, which holds either all of them or what it held before.
func (s *Settings) WriteFile(path string) error {
	file, err := atomicfile.Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if _, err := s.WriteTo(file); err != nil {
		return err
	}
	return file.Commit()
}

// SettingError is why one line of settings cannot be read, or applied.
type SettingError struct {
	File string
	Line int
	Err  error
}

func (e *SettingError) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", cmp.Or(e.File, "settings"), e.Err)
	}
	return fmt.Sprintf("%s: line %d: %v", cmp.Or(e.File, "settings"), e.Line, e.Err)
}

func (e *SettingError) Unwrap() error { return e.Err }

// modelName is the device's name as a settings file states it.
func (d *Device) modelName() string {
	return strings.Join(strings.Fields(d.description.VendorName+"::"+d.description.ModelName), " ")
}
