package tablefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const digits = "0123456789"

// looksNumeric tells a number, good or bad, from a title or a column's name.
func looksNumeric(cell string) bool {
	cell = strings.TrimLeft(cell, "+-−")
	if hex, ok := cutHex(cell); ok {
		return hex != "" && strings.Trim(hex, digits+"abcdefABCDEF") == ""
	}
	mantissa, exponent := cutExponent(cell)
	return strings.ContainsAny(mantissa, digits) && strings.Trim(mantissa, digits+".,"+spacers) == "" &&
		strings.Trim(exponent, digits+"+-") == ""
}

// spacers can only separate thousands.
const spacers = " '’\u00a0\u202f\u2009"

func cutHex(text string) (string, bool) {
	if len(text) >= 2 && text[0] == '0' && text[1]|0x20 == 'x' {
		return text[2:], true
	}
	return text, false
}

func cutExponent(text string) (mantissa, exponent string) {
	if i := strings.IndexAny(text, "eE"); i >= 0 && i < len(text)-1 {
		return text[:i], text[i+1:]
	}
	return text, ""
}

// decimalMark returns the mark that some number in the file can only be using
// as its decimal mark, or 0.
func decimalMark(records []record) byte {
	for _, r := range records {
		for _, text := range [2]string{r.index, r.value} {
			if mark, sure := lastMark(strings.TrimLeft(text, "+-−")); sure && mark != 0 {
				return mark
			}
		}
	}
	return 0
}

// lastMark returns an unsigned number's decimal mark, or 0. It is not sure of
// one like 1,024, whose mark may separate thousands.
func lastMark(text string) (mark byte, sure bool) {
	i := strings.LastIndexAny(text, ".,")
	switch {
	case i < 0 || strings.IndexByte(text, text[i]) < i:
		return 0, true
	case len(text)-i != 4 || i == 0 || i > 3 || text[0] == '0' || strings.ContainsAny(text, "eE"):
		return text[i], true
	}
	return text[i], false
}

// wholeNumber parses a cell, given the file's decimal mark if that is known.
// Its error continues the words "the value".
func wholeNumber(cell string, fileMark byte) (int64, error) {
	if v, err := strconv.ParseInt(cell, 10, 64); err == nil {
		return v, nil
	}
	if cell == "" {
		return 0, errors.New("is missing")
	}
	text, sign := cell, int64(1)
	if rest, ok := strings.CutPrefix(strings.Replace(cell, "−", "-", 1), "-"); ok {
		text, sign = rest, -1
	} else {
		text = strings.TrimPrefix(text, "+")
	}
	v, problem := unsigned(text, fileMark)
	if problem != "" {
		return 0, fmt.Errorf("%s %s", quote(cell), problem)
	}
	return sign * v, nil
}

func unsigned(text string, fileMark byte) (v int64, problem string) {
	const notNumber, tooLarge = "is not a number", "is too large"
	if len(text) > 64 || !looksNumeric(text) || strings.IndexAny(text, "+-−") == 0 {
		return 0, notNumber
	}
	if hex, ok := cutHex(text); ok {
		if v, err := strconv.ParseInt(hex, 16, 64); err == nil {
			return v, ""
		}
		return 0, tooLarge
	}
	mark, sure := lastMark(text)
	switch {
	case !sure && fileMark == 0:
		return 0, "may have decimals or a thousands separator; format the column as plain whole numbers"
	case !sure && mark != fileMark:
		mark = 0
	}
	whole, exponent := cutExponent(text)
	fraction := ""
	if mark != 0 {
		whole, fraction, _ = strings.Cut(whole, string(mark))
	}
	whole, ok := ungroup(whole)
	f, err := strconv.ParseFloat(whole+"."+fraction+"e"+cmp.Or(exponent, "0"), 64)
	switch {
	case f >= 1<<53:
		return 0, tooLarge
	case !ok || err != nil:
		return 0, notNumber
	case f != math.Trunc(f):
		return 0, "is not a whole number; the table holds the camera's raw values, so scale or round it"
	case len(whole)+len(fraction) < len(strconv.Itoa(int(min(f, math.MaxInt32)))):
		return 0, "may have lost digits; format the column as plain whole numbers"
	}
	return int64(f), ""
}

// ungroup removes thousands separators, which must stand every three digits.
func ungroup(text string) (string, bool) {
	groups := strings.Split(strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return ' '
		}
		return r
	}, text), " ")
	for i, group := range groups {
		if len(groups) > 1 && len(group) != 3 && (i > 0 || group == "" || len(group) > 3) {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}
