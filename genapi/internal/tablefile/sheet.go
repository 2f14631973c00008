package tablefile

import (
	"slices"
	"strings"
)

// sheet gathers a file's lines: titles, perhaps a header, then the numbers.
type sheet struct {
	names Names

	titles     int
	header     []string // the last line of text above the numbers
	headerLine int
	doubtful   error // a line above the numbers that has both numbers and text

	index, value int // columns; index is -1 without one
	width        int // the most columns that a row may have
	across       bool
	records      []record
}

// record is a row whose numbers are still text.
type record struct {
	line         int
	index, value string
}

func (r record) hasValue() bool { return strings.Trim(r.value, "0") != "" }

func (s *sheet) add(line int, cells []string) error {
	if len(cells) == 0 {
		return nil
	}
	if s.records != nil {
		return s.addRow(line, cells)
	}
	numbers, firstText := 0, ""
	for _, cell := range cells {
		if looksNumeric(cell) {
			numbers++
		} else if firstText == "" {
			firstText = cell
		}
	}
	_, named := s.namedColumns(s.header)
	_, renamed := s.namedColumns(cells)
	switch {
	case numbers > 0 && firstText == "":
		return s.addFirstRow(line, cells)
	case len(cells) > maxColumns:
		return Errorf(line, "more than %d columns", maxColumns)
	case named >= 0 && renamed < 0 && line == s.headerLine+1 && !strings.ContainsAny(strings.Join(cells, ""), digits):
		// a row of units
	case named >= 0 && renamed < 0:
		return s.addFirstRow(line, cells)
	case s.titles == maxTitle:
		return Errorf(line, "no row of numbers in the first %d lines", maxTitle)
	case numbers == 0:
		s.header, s.headerLine, s.doubtful = cells, line, nil
	case s.doubtful == nil: // a title if a header follows, and otherwise a row with a typo
		s.doubtful = Errorf(line, "%s is not a number; correct it or, if this line is a title, put the header index,value below it", quote(firstText))
	}
	s.titles++
	return nil
}

func oneOf(names ...string) func(string) bool {
	return func(cell string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return name != "" && strings.EqualFold(name, cell) })
	}
}

// namedColumns returns the columns that a header calls the index and the
// values, or -1.
func (s *sheet) namedColumns(header []string) (index, value int) {
	index = slices.IndexFunc(header, oneOf("index", "LUTIndex", "pixel", "address", "input"))
	if value = slices.IndexFunc(header, oneOf(s.names.Table)); value < 0 {
		value = slices.IndexFunc(header, oneOf("value", "LUTValue", "coefficient", "output"))
	}
	if index < 0 && len(header) == 1 { // a title, as likely as a header
		return -1, -1
	}
	return index, value
}

// addFirstRow settles which columns hold what.
func (s *sheet) addFirstRow(line int, cells []string) error {
	if s.doubtful != nil {
		return s.doubtful
	}
	var used []int
	for i := range max(len(cells), len(s.header)) {
		if cell(cells, i) != "" || len(s.header) > 1 && cell(s.header, i) != "" && i < len(cells) {
			used = append(used, i)
		}
	}
	index, value := s.namedColumns(s.header)
	if other := slices.IndexFunc(s.header, oneOf(s.names.Others...)); other >= 0 {
		if value < 0 {
			return Errorf(s.headerLine, "the header says that these values are for %s, not %s; if you mean it, change it to \"value\"", s.header[other], s.names.Table)
		}
		used = slices.DeleteFunc(used, func(i int) bool { return oneOf(s.names.Others...)(cell(s.header, i)) })
	}
	s.width = max(len(cells), len(s.header))
	rest := slices.DeleteFunc(used, func(i int) bool { return i == index || i == value })
	switch {
	case value >= 0 && (index >= 0 || len(rest) == 0):
	case value >= 0 && len(rest) == 1:
		index = rest[0]
	case value < 0 && len(rest) == 1:
		value = rest[0]
	case index < 0 && value < 0 && len(rest) == 2:
		index, value = rest[0], rest[1]
	case index < 0 && value < 0 && len(s.header) < 2:
		s.index, s.across = -1, true
		for _, c := range cells[rest[0]:] {
			s.records = append(s.records, record{line: line, value: c})
		}
		return nil
	default:
		return Errorf(line, "cannot tell which columns to use; head them \"index\" and \"value\"")
	}
	if len(s.header) < 2 {
		s.header = nil
	}
	s.index, s.value = index, value
	return s.addRow(line, cells)
}

func cell(cells []string, i int) string {
	if i < 0 || i >= len(cells) {
		return ""
	}
	return cells[i]
}

func (s *sheet) addRow(line int, cells []string) error {
	switch {
	case s.across:
		return Errorf(s.records[0].line, "%d columns; keep two, the index and the value, or head those two \"index\" and \"value\"", len(s.records))
	case slices.Equal(cells, s.header): // two files were joined
		return nil
	case len(cells) > maxColumns:
		return Errorf(line, "more than %d columns", maxColumns)
	case len(cells) > s.width:
		return Errorf(line, "%d columns, where the rows above have %d; write numbers without decimal commas or thousands separators", len(cells), s.width)
	case len(s.records) == MaxRows:
		return Errorf(line, "more than the limit of %d rows", MaxRows)
	}
	s.records = append(s.records, record{line, cell(cells, s.index), cell(cells, s.value)})
	return nil
}

// rows turns the records into numbers.
func (s *sheet) rows() ([]Row, error) {
	if s.doubtful != nil {
		return nil, s.doubtful
	}
	if s.records == nil {
		return nil, Errorf(0, "the file has no rows of numbers")
	}
	mark := decimalMark(s.records)
	rows := make([]Row, len(s.records))
	for i, r := range s.records {
		var err error
		if s.index >= 0 {
			if rows[i].Index, err = wholeNumber(r.index, mark); err != nil {
				return nil, Errorf(r.line, "the index %v", err)
			}
		}
		if rows[i].Value, err = wholeNumber(r.value, mark); err != nil {
			return nil, Errorf(r.line, "the value %v", err)
		}
		rows[i].Line = r.line
	}
	return rows, nil
}
