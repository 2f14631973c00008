// Package quantity reads numbers with units, and converts them exactly.
package quantity

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Float reads a number, converted to unit if the text has one of its own.
func Float(text, unit string) (float64, error) {
	exact, _, err := parse(text, unit)
	if err != nil {
		return 0, err
	}
	f, _ := exact.Float64()
	if math.IsInf(f, 0) {
		return 0, fmt.Errorf("%s is too large for any feature", text)
	}
	return f, nil
}

// Int is Float for a whole number. Hex may use all 64 bits.
func Int(text, unit string) (int64, error) {
	exact, isHex, err := parse(text, unit)
	switch {
	case err != nil:
		return 0, err
	case !exact.IsInt():
		below := new(big.Int).Div(exact.Num(), exact.Denom())
		return 0, fmt.Errorf("%s is not a whole number%s; nearest are %d and %d",
			text, prefixed(" of ", unit), below, new(big.Int).Add(below, big.NewInt(1)))
	case exact.Num().IsInt64():
		return exact.Num().Int64(), nil
	case isHex && exact.Num().IsUint64():
		return int64(exact.Num().Uint64()), nil
	}
	return 0, fmt.Errorf("%s does not fit in 64 bits", text)
}

func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

func parse(text, unit string) (exact *big.Rat, isHex bool, err error) {
	const longest = 400 // the digits of the largest float, and a few more
	number, typed, isHex := split(text)
	switch {
	case len(text) > longest:
		return nil, false, fmt.Errorf("%.20q... is longer than any number", text)
	case number == "":
		return nil, false, fmt.Errorf("%q is not a number", text)
	case strings.HasPrefix(typed, ","):
		return nil, false, fmt.Errorf("%q has a comma; write decimals with a point, and no thousands separator", text)
	case strings.IndexAny(typed, "0123456789.:-_") == 0:
		return nil, false, fmt.Errorf("%q is not a number", text)
	}
	if exact, err = exactly(number, isHex); err != nil || typed == "" {
		return exact, isHex, err
	}
	factor, err := conversion(typed, unit)
	if err != nil {
		return nil, false, fmt.Errorf("%q: %w", text, err)
	}
	return exact.Mul(exact, factor), false, nil
}

func exactly(number string, isHex bool) (*big.Rat, error) {
	if !isHex {
		// This also keeps an absurd exponent away from big.Rat.
		switch f, err := strconv.ParseFloat(number, 64); {
		case math.IsInf(f, 0):
			return nil, fmt.Errorf("%s is too large for any feature", number)
		case err == nil && f == 0:
			return new(big.Rat), nil
		}
	}
	exact, ok := new(big.Rat).SetString(number)
	if !ok {
		return nil, fmt.Errorf("%q is not a number", number)
	}
	return exact, nil
}

// split separates a leading number from what follows it.
func split(text string) (number, rest string, isHex bool) {
	const digits = "0123456789"
	i := 0
	accept := func(set string, most int) bool {
		start := i
		for i < len(text) && i-start < most && strings.IndexByte(set, text[i]) >= 0 {
			i++
		}
		return i > start
	}
	accept("+-", 1)
	if isHex = strings.HasPrefix(strings.ToLower(text[i:]), "0x"); isHex {
		if i += 2; !accept(digits+"abcdefABCDEF", len(text)) {
			return "", text, false
		}
		return text[:i], strings.TrimSpace(text[i:]), true
	}
	whole := accept(digits, len(text))
	if fraction := accept(".", 1) && accept(digits, len(text)); !whole && !fraction {
		return "", text, false
	}
	if end := i; accept("eE", 1) {
		if accept("+-", 1); !accept(digits, len(text)) {
			i = end
		}
	}
	return text[:i], strings.TrimSpace(text[i:]), false
}
