package plot

import (
	"fmt"
	"io"
	"strings"
)

// Text draws with Braille patterns, which give 2 x 4 dots a character, in about
// width x height characters.
func Text(w io.Writer, s Series, width, height int) error {
	values := s.valueAxis(max(height/3, 2))
	marks := values.marks()
	perMark := max((height-5)/(len(marks)-1), 1) // so that each mark has a row of its own
	rows, margin := perMark*(len(marks)-1)+1, widestLabel(values)
	width = max(width-margin-3, 10)

	cells := make([]rune, rows*width)
	for x, c := range s.columns(2 * width) {
		// A mark's value lies on the second dot of its row.
		for y := values.place(c.low, 4*(rows-1)) + 1; y <= values.place(c.high, 4*(rows-1))+1; y++ {
			cells[y/4*width+x/2] |= [2][4]rune{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}[x%2][y%4]
		}
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s\n", s.title(), s.summary())
	for row := rows - 1; row >= 0; row-- {
		line := []rune(fmt.Sprintf("%*s │", margin, ""))
		if row%perMark == 0 {
			line = []rune(fmt.Sprintf("%*s ┤", margin, label(marks[row/perMark])))
		}
		for _, dots := range cells[row*width:][:width] {
			if dots == 0 {
				line = append(line, ' ')
			} else {
				line = append(line, 0x2800+dots)
			}
		}
		fmt.Fprintln(&b, strings.TrimRight(string(line), " "))
	}
	rule, labels := indexRule(s.indexAxis(max(width/10, 1)), width)
	fmt.Fprintf(&b, "%*s └%s\n%*s  %s\n", margin, "", rule, margin, "", labels)
	_, err := io.WriteString(w, b.String())
	return err
}

// indexRule draws the bottom axis, leaving out labels that would collide.
func indexRule(a axis, width int) (rule, labels string) {
	line := []rune(strings.Repeat("─", width))
	for _, mark := range a.marks() {
		x, text := a.place(mark, width-1), label(mark)
		start := max(min(x-len(text)/2, width-len(text)), 0)
		if labels == "" || start > len(labels) {
			line[x] = '┬'
			labels += strings.Repeat(" ", start-len(labels)) + text
		}
	}
	return string(line), labels
}
