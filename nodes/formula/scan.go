package formula

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	symbolToken // an operator, a bracket, or a character with no meaning
)

type token struct {
	kind   tokenKind
	text   string
	offset int
}

func (t token) String() string {
	if t.kind == endToken {
		return "the end of the formula"
	}
	return quote(t.text)
}

// quote makes a piece of a formula fit for a message.
func quote(text string) string {
	const most = 64
	if len(text) > most {
		text = strings.ToValidUTF8(text[:most], "") + "..."
	}
	return strconv.Quote(text)
}

// scan returns the first token of text at or after offset.
func scan(text string, offset int) token {
	rest := strings.TrimLeftFunc(text[offset:], unicode.IsSpace)
	offset = len(text) - len(rest)
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
		return token{endToken, "", offset}
	case isDigit(rest[0]), first == '.' && len(rest) > 1 && isDigit(rest[1]):
		return token{numberToken, rest[:numberLength(rest)], offset}
	case first == '_', unicode.IsLetter(first):
		return token{nameToken, rest[:wordLength(rest)], offset}
	}
	if len(rest) >= 2 {
		switch rest[:2] {
		case "**", "<<", ">>", "<=", ">=", "<>", "&&", "||", "==", "!=":
			size = 2
		}
	}
	return token{symbolToken, rest[:size], offset}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isHex(number string) bool { return len(number) > 1 && strings.EqualFold(number[:2], "0x") }

func wordLength(text string) int {
	return len(text) - len(strings.TrimLeftFunc(text, func(r rune) bool {
		return r == '_' || r == '.' || unicode.IsLetter(r) || unicode.IsDigit(r)
	}))
}

// numberLength takes in trailing letters too, so that 12ab is one bad number.
func numberLength(text string) int {
	n := wordLength(text)
	signedExponent := !isHex(text) && (text[n-1] == 'e' || text[n-1] == 'E') &&
		n+1 < len(text) && (text[n] == '+' || text[n] == '-') && isDigit(text[n+1])
	if signedExponent {
		n += 1 + wordLength(text[n+1:])
	}
	return n
}

// literal reads a number. Integers up to 2^64-1 wrap into int64, which is how
// descriptions write bit masks.
func literal(text string) (*term, error) {
	if isHex(text) {
		bits, err := strconv.ParseUint(text[2:], 16, 64)
		return &term{text: text, whole: int64(bits), real: float64(int64(bits))}, numberError(err)
	}
	if bits, err := strconv.ParseUint(text, 10, 64); err == nil {
		return &term{text: text, whole: int64(bits), real: float64(bits)}, nil
	}
	if strings.Contains(text, "_") { // which ParseFloat would skip
		return nil, numberError(strconv.ErrSyntax)
	}
	value, err := strconv.ParseFloat(text, 64)
	return fraction(text, value), numberError(err)
}

func fraction(text string, value float64) *term {
	return &term{text: text, whole: truncate(math.Round(value)), real: value, tooLarge: value >= 1<<63}
}

func numberError(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, strconv.ErrRange):
		return errors.New("does not fit in 64 bits")
	}
	return errors.New("is not a number")
}
