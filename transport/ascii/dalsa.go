package ascii

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// dalsaFramer reads up to a prompt, whose last byte is '>'.
type dalsaFramer struct{}

var (
	dalsaOK        = lazyPattern(`(?i)(?:^[a-z] |^|\s)OK\s*$`)
	dalsaComplaint = lazyPattern(`(?i)\b(error|warning)\s*(\d{1,4})\s*:\s*(.*?)[\s>]*$`)
	dalsaModel     = lazyPattern(`\b[A-Z][A-Z0-9]-\w\w-\d\d[kK]`)
)

func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

func (dalsaFramer) markers() (identity, other string) { return "gcm", "gcs" }

func (dalsaFramer) recognises(identity string) bool { return dalsaModel().MatchString(identity) }

func (dalsaFramer) cut(input []byte, command string) (r reply, length int) {
	for start, at := 0, 0; ; {
		next := bytes.IndexByte(input[at:], '>')
		if next < 0 {
			return reply{}, 0
		}
		end := at + next
		start = max(at+bytes.LastIndexAny(input[at:end], "\r\n")+1, end-200)
		at = end + 1
		prompt := bytes.TrimLeft(input[start:end], "\x00")
		if found := dalsaOK().FindIndex(prompt); found != nil {
			r = dalsaReply(input[:end-len(prompt)+found[0]], command)
			r.prompt = "OK>"
			return r, at
		}
		if dalsaComplaint().Match(prompt) {
			return dalsaReply(input[:at], command), at
		}
	}
}

func (dalsaFramer) mayEnd([]byte, string) bool { return false }

// salvage accepts a warning with no '>', which is how the manual twice prints one.
func (dalsaFramer) salvage(input []byte, command string) (reply, bool) {
	r := dalsaReply(input, command)
	return r, r.warning != nil && r.refusal == nil
}

func dalsaReply(body []byte, command string) reply {
	var r reply
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n", "\x00", "").Replace(string(body))
	for i, line := range strings.Split(text, "\n") {
		var m []string
		if strings.ContainsAny(line, "rR") {
			m = dalsaComplaint().FindStringSubmatch(line)
		}
		if m == nil {
			if i > 0 || strings.TrimSpace(line) != command {
				r.lines = append(r.lines, line)
			}
			continue
		}
		if value := strings.TrimSuffix(line, m[0]); strings.TrimSpace(value) != "" {
			r.lines = append(r.lines, value)
		}
		r.prompt = strings.TrimSpace(m[0])
		number, _ := strconv.Atoi(m[2])
		if strings.EqualFold(m[1], "error") {
			r.refusal = fmt.Errorf("%w: %s", DALSAError(number), printable(m[3]))
		} else {
			r.warning = joinWarnings(r.warning, fmt.Errorf("%w: %s", DALSAWarning(number), printable(m[3])))
		}
	}
	return r
}

func joinWarnings(earlier, later error) error {
	if earlier == nil {
		return later
	}
	return fmt.Errorf("%w; %w", earlier, later)
}
