package tablefile

import (
	"bufio"
	"encoding/csv"
	"iter"
	"strings"

	"golang.org/x/text/width"
)

// splitter cuts a text into lines and cells. A cell never spans lines, so that
// a stray quote cannot swallow the rows after it.
type splitter struct {
	text      string
	separator rune // a space stands for any run of them
	declared  bool // by a "sep=" line
	buffer    bufio.Reader
}

func newSplitter(text string) *splitter {
	for _, end := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	s := &splitter{text: text}
	first, _, _ := strings.Cut(text, "\n")
	if first = strings.Trim(first, `"`); len(first) > 4 && strings.EqualFold(first[:4], "sep=") && strings.Contains("\t;|,: ", first[4:5]) {
		s.separator, s.declared = rune(first[4]), true
		s.text = text[strings.IndexByte(text+"\n", '\n'):]
	} else {
		s.separator = s.guess()
	}
	return s
}

// lines yields the lines that are neither blank nor a comment, with their numbers.
func (s *splitter) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.SplitSeq(s.text, "\n") {
			number++
			content := strings.TrimLeft(line, " \t,;|\"")
			if content == "" || isComment(strings.TrimLeft(line, " ")) {
				continue
			}
			if !yield(number, line) {
				return
			}
		}
	}
}

// isComment tells a comment from a spreadsheet's #N/A, #REF! or ####, which
// stand where a number was meant to be.
func isComment(line string) bool {
	if !strings.HasPrefix(line, "#") {
		return strings.HasPrefix(line, "```") // pasted from Markdown
	}
	if end := strings.IndexAny(line, " \t,;|"); end >= 0 {
		line = line[:end]
	}
	return !strings.ContainsAny(line, "!?/") && !strings.HasPrefix(line, "###")
}

// guess returns the separator that most of the first lines of numbers have. A
// comma comes after the others, since it may be a decimal mark beside them.
func (s *splitter) guess() rune {
	var sample, numeric []string
	for _, line := range s.lines() {
		var bare strings.Builder
		quoted := false
		for _, r := range strings.Trim(line[:min(len(line), 1024)], " ") {
			if quoted = quoted != (r == '"'); !quoted || r >= '0' && r <= '9' {
				bare.WriteRune(r)
			}
		}
		if strings.IndexAny(strings.TrimLeft(bare.String(), " \t,;|\"'=+-"), "0123456789") == 0 {
			numeric = append(numeric, bare.String())
		}
		if sample = append(sample, bare.String()); len(sample) == 3*maxTitle {
			break
		}
	}
	if numeric != nil {
		sample = numeric
	}
	for _, candidate := range "\t;|, " {
		count := 0
		for _, line := range sample {
			if strings.ContainsRune(line, candidate) {
				count++
			}
		}
		if 2*count > len(sample) {
			return candidate
		}
	}
	return ','
}

func (s *splitter) guessedComma() bool { return s.separator == ',' && !s.declared }

// cells returns a line's trimmed cells without the empty ones at its end, or
// false if there are too many.
func (s *splitter) cells(line string) ([]string, bool) {
	separator := string(s.separator)
	line = strings.TrimRight(line, separator+" ")
	if strings.Count(line, separator) > MaxRows {
		return nil, false
	}
	var cells []string
	switch {
	case s.separator == ' ':
		cells = strings.FieldsFunc(line, func(r rune) bool { return r == ' ' })
	case strings.Contains(line, `"`):
		s.buffer.Reset(strings.NewReader(line))
		r := csv.NewReader(&s.buffer)
		r.Comma, r.LazyQuotes, r.TrimLeadingSpace = s.separator, true, s.separator != '\t'
		cells, _ = r.Read() // with lazy quotes, any one line is a record
	default:
		cells = strings.Split(line, separator)
	}
	for i, cell := range cells {
		// Spreadsheets mark a number that is kept as text as ="12" or '12.
		cells[i] = strings.Trim(strings.TrimPrefix(strings.TrimSpace(width.Fold.String(cell)), `="`), "\"' \u200b\ufeff")
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells, true
}
