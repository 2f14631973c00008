package genapi

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

// Limits on a settings file. The largest real one known has 40 kB.
const (
	MaxSettingsSize  = 16 << 20 // bytes
	MaxSettingsLines = 500_000
)

// ReadSettings reads a settings file, and returns one set of it as [ChooseSet] does.
func ReadSettings(path, set string) (*Settings, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxSettingsSize+1))
	if err != nil {
		return nil, err
	}
	sets, err := ParseSettings(path, data)
	if err != nil {
		return nil, err
	}
	return ChooseSet(sets, set)
}

// ChooseSet returns the set of that name. An empty name means the only set, or
// else the one named All, in which GenApi keeps the camera's present state.
func ChooseSet(sets []*Settings, name string) (*Settings, error) {
	if len(sets) == 0 {
		return nil, errors.New("there is no set of settings")
	}
	var names []string
	for _, s := range sets {
		if strings.EqualFold(s.Set, name) || name == "" && (len(sets) == 1 || s.Set == "All") {
			return s, nil
		}
		names = append(names, s.Set)
	}
	problem := fmt.Errorf("it holds the sets %s; name one (--set)", strings.Join(names, ", "))
	if names[0] == "" {
		problem = fmt.Errorf("it has no named sets, so none is %q", name)
	}
	return nil, &SettingError{File: sets[0].File, Err: problem}
}

// ParseSettings reads a persistence file with one set or several, in either
// selector style, in any encoding of [xml.ToUTF8], and with spaces in place of
// tabs. File names it in errors, which are of type [*SettingError].
func ParseSettings(file string, data []byte) ([]*Settings, error) {
	if len(data) > MaxSettingsSize {
		return nil, &SettingError{File: file, Err: fmt.Errorf("it is larger than the limit of %d MiB", MaxSettingsSize>>20)}
	}
	text := strings.ReplaceAll(strings.ReplaceAll(string(xml.ToUTF8(data)), "\r\n", "\n"), "\r", "\n")
	if strings.Count(text, "\n") > MaxSettingsLines {
		return nil, &SettingError{File: file, Err: fmt.Errorf("it has more than the limit of %d lines", MaxSettingsLines)}
	}
	p := settingsParser{file: file}
	for line := range strings.SplitSeq(strings.TrimRight(text, "\x00\x1a"), "\n") {
		p.number++
		if err := p.parseLine(line); err != nil {
			return nil, &SettingError{File: file, Line: p.number, Err: err}
		}
	}
	if len(p.sets) == 0 {
		return nil, &SettingError{File: file, Err: fmt.Errorf("not a GenApi persistence file: it lacks the header line \"# %s\"", settingsMagic)}
	}
	return p.sets, nil
}

type settingsParser struct {
	file    string
	number  int
	several bool // the file has [Name] sections
	sets    []*Settings
}

func (p *settingsParser) parseLine(line string) error {
	trimmed := strings.TrimSpace(line)
	isComment := strings.HasPrefix(trimmed, "#")
	switch {
	case trimmed == "":
		return nil
	case len(p.sets) == 0 && containsFold(trimmed, setsMagic):
		p.several = true
		return nil
	case p.several && trimmed[0] == '[' && strings.HasSuffix(trimmed, "]"):
		p.sets = append(p.sets, &Settings{File: p.file, Set: strings.TrimSpace(trimmed[1 : len(trimmed)-1])})
		return nil
	case len(p.sets) == 0 && containsFold(trimmed, settingsMagic):
		p.sets = append(p.sets, &Settings{File: p.file})
		return nil
	case len(p.sets) == 0:
		return nil // some vendors put lines of their own above the header
	}
	s := p.sets[len(p.sets)-1]
	rest, quoted := strings.CutPrefix(trimmed, quotedMark)
	if quoted = quoted && strings.HasSuffix(rest, `"`); quoted {
		line = rest
	} else if isComment {
		s.parseComment(trimmed)
		return nil
	}
	setting, err := parseSetting(line)
	if err == nil && quoted {
		if setting.Value, err = strconv.Unquote(strings.TrimSpace(setting.Value)); err != nil {
			err = fmt.Errorf("the value of %s is not a well-formed quoted string", setting.Name)
		}
	}
	setting.Line = p.number
	s.Lines = append(s.Lines, setting)
	return err
}

func containsFold(text, part string) bool {
	return strings.Contains(text, "{") && strings.Contains(strings.ToUpper(text), strings.ToUpper(part))
}

func (s *Settings) parseComment(comment string) {
	if comment == exactMark {
		s.Exact = true
	}
	key, value, _ := strings.Cut(comment[1:], "=")
	if strings.TrimSpace(key) == "Device" && s.Model == "" {
		model, details, found := strings.Cut(value, " --")
		if s.Model = strings.Join(strings.Fields(model), " "); found {
			s.details = "--" + details
		}
	}
}

// parseSetting reads "Name Value" or "Name {A=x B=y} Value". An editor may have
// dropped the tab before an empty value.
func parseSetting(line string) (Setting, error) {
	line = strings.TrimSpace(line)
	name, value := line, ""
	if end := strings.IndexAny(line, " \t"); end >= 0 {
		name, value = line[:end], strings.TrimSpace(line[end:])
	}
	if !isFeatureName(name) {
		return Setting{}, fmt.Errorf("%.60q is not a feature's name, a tab and a value", line)
	}
	s := Setting{Name: name, Value: value}
	if !strings.HasPrefix(value, "{") {
		return s, nil
	}
	inside, after, closed := strings.Cut(value[1:], "}")
	selectors := strings.Fields(inside)
	for _, selector := range selectors {
		if name, value, _ := strings.Cut(selector, "="); !isFeatureName(name) || value == "" {
			if strings.Contains(selectors[0], "=") && !closed {
				break
			}
			return s, nil // a string that happens to start with a brace
		}
	}
	switch {
	case len(selectors) == 0:
		return s, nil
	case !closed:
		return s, fmt.Errorf("the { after %s is never closed", name)
	}
	s.Selectors, s.Value = selectors, strings.TrimSpace(after)
	return s, nil
}
