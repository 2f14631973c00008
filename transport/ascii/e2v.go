package ascii

import (
	"bytes"
	"strconv"
	"strings"
)

// e2vFramer reads lines that end in CR. A write is answered by a return code.
// A read is answered by its value, and on some cameras then by a code.
type e2vFramer struct {
	loneValues bool // no code has been seen after a value
	codeIsDue  bool // a write's code has not come, so the next code says nothing about reads
}

func (*e2vFramer) markers() (identity, other string) { return "r vdnm", "r mdnm" }

func (*e2vFramer) recognises(identity string) bool {
	identity = strings.ToLower(identity)
	return strings.Contains(identity, "e2v") || strings.Contains(identity, "atmel")
}

func (f *e2vFramer) cut(input []byte, command string) (r reply, length int) {
	lone := f.loneValues && isE2VRead(command)
	f.codeIsDue = f.codeIsDue || !isE2VRead(command)
	for at := 0; ; {
		end := bytes.IndexByte(input[at:], '\r')
		if end < 0 {
			return reply{}, 0
		}
		line := e2vLine(input[at : at+end])
		at += end + 1
		code, isCode := e2vCode(line)
		due := f.codeIsDue
		if isCode || lone {
			f.codeIsDue = false
		}
		switch {
		case isCode && code == 0 && lone:
			// Unless it is a write's, it follows the value before: this camera does send codes.
			f.loneValues = due
			return reply{}, -at
		case isCode:
			r.prompt = strings.TrimSpace(line)
			if code != 0 {
				r.refusal = code
			}
			return r, at
		case line == command:
			// An echo, which a serial server may add.
		case lone:
			return reply{lines: []string{line}}, at
		default:
			r.lines = append(r.lines, line)
		}
	}
}

func (*e2vFramer) mayEnd(input []byte, command string) bool {
	line, rest, found := bytes.Cut(input, []byte{'\r'})
	return found && isE2VRead(command) && e2vLine(rest) == "" && e2vLine(line) != command
}

func (f *e2vFramer) salvage(input []byte, command string) (reply, bool) {
	if !f.mayEnd(input, command) {
		return reply{}, false
	}
	f.loneValues = true
	return reply{lines: []string{e2vLine(bytes.ReplaceAll(input, []byte{'\r'}, nil))}}, true
}

func isE2VRead(command string) bool {
	return strings.HasPrefix(strings.ToLower(strings.TrimSpace(command)), "r ")
}

func e2vLine(line []byte) string {
	return strings.NewReplacer("\n", "", "\x00", "").Replace(string(line))
}

func e2vCode(line string) (code E2VError, ok bool) {
	text, found := strings.CutPrefix(strings.TrimSpace(line), ">")
	text = strings.TrimSpace(text)
	if found && strings.EqualFold(text, "OK") {
		return 0, true
	}
	n, err := strconv.ParseUint(text, 10, 16)
	return E2VError(n), found && err == nil
}
