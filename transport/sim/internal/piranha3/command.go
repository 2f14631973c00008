package piranha3

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// command is one row of the command list, or of the get commands.
type command struct {
	title  string
	params []param
	run    func(args) (string, Status)
	modes  []int // the exposure modes in which it works; nil for all
	video  bool  // it needs lines from the sensor
	slow   bool
}

// args are a command's parameters, already checked.
type args []float64

func (a args) int(i int) int { return int(a[i]) }

// param is a parameter's kind, as a letter of the help screen, and its range.
type param struct {
	kind      byte
	low, high int
	members   []int
}

func integer(low, high int) param { return param{kind: 'i', low: low, high: high} }
func decimal(low, high int) param { return param{kind: 'f', low: low, high: high} }
func member(members ...int) param {
	return param{kind: 'm', low: slices.Min(members), high: slices.Max(members), members: members}
}
func tap() param               { return param{kind: 't', high: taps} }
func (c *Camera) pixel() param { return param{kind: 'x', low: 1, high: c.opts.Pixels} }

func (p param) parse(word string) (float64, bool) {
	digits := "+-0123456789"
	if p.kind == 'f' {
		digits += "."
	}
	v, err := strconv.ParseFloat(word, 64)
	if err != nil || strings.Trim(word, digits) != "" || v < float64(p.low) || v > float64(p.high) {
		return 0, false
	}
	return v, p.members == nil || slices.Contains(p.members, int(v))
}

func (p param) String() string {
	if p.members != nil {
		return join(p.members, "%d", "/") + "/"
	}
	return fmt.Sprintf("%d-%d", p.low, p.high)
}

func (cmd command) parse(words []string) (args, Status) {
	if len(words) != len(cmd.params) {
		return nil, ErrCount
	}
	values := make(args, len(words))
	for i, word := range words {
		var ok bool
		if values[i], ok = cmd.params[i].parse(word); !ok {
			return nil, ErrValue
		}
	}
	return values, OK
}

// action makes a command that prints nothing.
func action(title string, do func(args) Status, params ...param) command {
	return command{title: title, params: params, run: func(a args) (string, Status) { return "", do(a) }}
}

// report makes a command that prints and cannot fail.
func report(title string, text func(args) string, params ...param) command {
	return command{title: title, params: params, run: func(a args) (string, Status) { return text(a), OK }}
}

// addGetter adds "get NAME", whose value is bare unless labels were asked for.
func (c *Camera) addGetter(name, label string, value func(args) string, params ...param) {
	c.getters[name] = report(strings.ToLower(label), func(a args) string {
		if c.opts.Labels {
			return labelled(label+":", value(a))
		}
		return value(a)
	}, params...)
}

func labelled(label, value string) string { return fmt.Sprintf("%-31s %s", label, value) }

func join[T int | float64](values []T, format, separator string) string {
	words := make([]string, len(values))
	for i, v := range values {
		words[i] = fmt.Sprintf(format, v)
	}
	return strings.Join(words, separator)
}

// selected returns one tap's value, or all of them for tap 0.
func selected[T any](values *[taps]T, tap int) []T {
	if tap == 0 {
		return values[:]
	}
	return values[tap-1 : tap]
}

func fill[T any](values []T, v T) {
	for i := range values {
		values[i] = v
	}
}

func bit(on bool) string {
	if on {
		return "1"
	}
	return "0"
}
