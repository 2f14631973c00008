package quantity

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
)

// measure is a unit as a multiple of a base unit.
type measure struct {
	base        string
	times, over int64
}

// conversion returns the factor from the unit that was typed to the feature's own.
func conversion(typed, own string) (*big.Rat, error) {
	from, known := lookup(typed)
	to, _ := lookup(own)
	switch {
	case own == "":
		return nil, errors.New("the feature has no unit, so give a bare number")
	case typed == own, !known && strings.EqualFold(typed, own):
		return big.NewRat(1, 1), nil
	case !known || from.base != to.base:
		return nil, fmt.Errorf("%s does not convert to the feature's unit, %s", typed, own)
	}
	return new(big.Rat).Quo(big.NewRat(from.times, from.over), big.NewRat(to.times, to.over)), nil
}

func lookup(unit string) (measure, bool) {
	if m, ok := bare(unit); ok {
		return m, true
	}
	// A prefix keeps its letter case, since m and M differ by 10^9.
	for _, p := range [...]struct {
		prefix      string
		times, over int64
	}{
		{"Ki", 1 << 10, 1}, {"Mi", 1 << 20, 1}, {"Gi", 1 << 30, 1},
		{"nano", 1, 1e9}, {"micro", 1, 1e6}, {"Micro", 1, 1e6}, {"milli", 1, 1e3}, {"Milli", 1, 1e3},
		{"p", 1, 1e12}, {"n", 1, 1e9}, {"u", 1, 1e6}, {"U", 1, 1e6}, {"\u00b5", 1, 1e6}, {"\u03bc", 1, 1e6}, {"m", 1, 1e3},
		{"k", 1e3, 1}, {"K", 1e3, 1}, {"M", 1e6, 1}, {"G", 1e9, 1},
	} {
		rest, found := strings.CutPrefix(unit, p.prefix)
		m, ok := bare(rest)
		switch {
		case !found || !ok || m.times != 1:
		case m.base == "s" && p.times > 1, p.over > 1 && (m.base == "B" || m.base == "B/s" || m.base == "bit/s" || m.base == "Hz" && rest != "Hz"):
			// "MS", "mB" and "mhz" are slips, and taking them at their word would be far off.
		default:
			return measure{m.base, p.times, p.over}, true
		}
	}
	return measure{}, false
}

// bare knows the units without a prefix, as vendors spell them.
func bare(unit string) (measure, bool) {
	switch unit {
	case "B", "V", "A", "W", "m":
		return measure{unit, 1, 1}, true
	case "Bps", "B/s":
		return measure{"B/s", 1, 1}, true
	case "bps", "b/s", "bit/s":
		return measure{"bit/s", 1, 1}, true // never turned into bytes: vendors mix the two up
	}
	switch strings.ToLower(unit) {
	case "s", "sec", "secs", "second", "seconds":
		return measure{"s", 1, 1}, true
	case "min":
		return measure{"s", 60, 1}, true
	case "hz", "hertz", "fps", "lps":
		return measure{"Hz", 1, 1}, true
	case "byte", "bytes":
		return measure{"B", 1, 1}, true
	case "v", "volt", "volts":
		return measure{"V", 1, 1}, true
	case "amp", "amps":
		return measure{"A", 1, 1}, true
	case "px", "pixel", "pixels":
		return measure{"px", 1, 1}, true
	case "c", "°c", "degc", "celsius":
		return measure{"C", 1, 1}, true
	}
	return measure{}, false
}
