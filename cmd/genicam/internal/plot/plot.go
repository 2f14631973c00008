// Package plot draws a table's values as text, SVG or PNG.
//
// A line has more pixels than a picture has columns, so each column shows the
// whole span of its values: one dead pixel in 16384 stays visible.
package plot

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
)

// Series is what is drawn. Value i stands at First + i*Step.
type Series struct {
	Title       string
	First, Step int64
	Values      []int64 // at least one
}

func (s Series) last() int64 { return s.First + int64(len(s.Values)-1)*s.Step }

func (s Series) index(i int) int64 { return s.First + int64(i)*s.Step }

// title is the title without characters that a terminal or XML would act on.
func (s Series) title() string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return '?'
		}
		return r
	}, s.Title)
}

func (s Series) summary() string {
	low, high, sum := slices.Min(s.Values), slices.Max(s.Values), 0.0
	for _, v := range s.Values {
		sum += float64(v)
	}
	return fmt.Sprintf("min %d at %d, max %d at %d, mean %.1f",
		low, s.index(slices.Index(s.Values, low)), high, s.index(slices.Index(s.Values, high)), sum/float64(len(s.Values)))
}

// span is the lowest and highest value in a column.
type span struct{ low, high float64 }

// columns spreads the values over n columns, each joined to the next.
func (s Series) columns(n int) []span {
	last := len(s.Values) - 1
	at := func(position float64) float64 {
		i := min(int(position), last)
		return float64(s.Values[i]) + (position-float64(i))*(float64(s.Values[min(i+1, last)])-float64(s.Values[i]))
	}
	spans := make([]span, n)
	for x := range spans {
		from, to := float64(x)*float64(last)/float64(n), float64(x+1)*float64(last)/float64(n)
		c := span{min(at(from), at(to)), max(at(from), at(to))}
		for _, v := range s.Values[int(math.Ceil(from)) : int(to)+1] {
			c = span{min(c.low, float64(v)), max(c.high, float64(v))}
		}
		spans[x] = c
	}
	return spans
}

// axis is a range with a mark at each multiple of step.
type axis struct{ low, high, step float64 }

// roundStep returns 1, 2 or 5 times a power of ten that cuts length into at
// most the given number of parts.
func roundStep(length float64, parts int) float64 {
	for power := 1.0; ; power *= 10 {
		for _, factor := range []float64{1, 2, 5} {
			if factor*power*float64(parts) >= length {
				return factor * power
			}
		}
	}
}

// valueAxis starts and ends at a mark.
func (s Series) valueAxis(parts int) axis {
	low, high := float64(slices.Min(s.Values)), float64(slices.Max(s.Values))
	if least := max(1, math.Abs(high)/1e9); high-low < least {
		low, high = low-least, high+least
	}
	step := roundStep(high-low, parts)
	return axis{math.Floor(low/step) * step, math.Ceil(high/step) * step, step}
}

func (s Series) indexAxis(parts int) axis {
	low := float64(s.First)
	high := max(float64(s.last()), low+max(1, math.Abs(low)/1e9))
	return axis{low, high, roundStep(high-low, parts)}
}

func (a axis) marks() (marks []float64) {
	for v := math.Ceil(a.low/a.step) * a.step; v <= a.high; v += a.step {
		marks = append(marks, v)
	}
	return marks
}

// place maps v to a whole position from 0 to size.
func (a axis) place(v float64, size int) int {
	return int(math.Round((v - a.low) / (a.high - a.low) * float64(size)))
}

func label(v float64) string {
	if v == 0 {
		return "0" // not -0
	}
	return fmt.Sprintf("%.0f", v)
}

func widestLabel(a axis) int { return max(len(label(a.low)), len(label(a.high))) }
