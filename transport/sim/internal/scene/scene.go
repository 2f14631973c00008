// Package scene gives simulated line cameras something to look at: a white
// target behind a lens that darkens towards the edges, with a few specks of
// dust, seen by pixels that differ a little. All of it is repeatable.
package scene

import "math"

// FullScale is the highest 12-bit grey level.
const FullScale = 4095

// Light returns the brightness, at most about 1, that pixel i of n sees,
// including that pixel's own sensitivity.
func Light(i, n int) float64 {
	x := (float64(i) + 0.5) / float64(n)
	off := 2*x - 1
	falloff := 1 / ((1 + 0.22*off*off) * (1 + 0.22*off*off))
	dust := 1 - speck(x, 0.31, 0.004, 0.16) - speck(x, 0.68, 0.009, 0.07)
	return falloff * dust * (1 + 0.008*Noise(i, 0))
}

func speck(x, at, width, depth float64) float64 {
	d := (x - at) / width
	return depth * math.Exp(-d*d)
}

// Dark returns pixel i's fixed offset in the dark, between -1 and 1.
func Dark(i int) float64 { return Noise(i, 1) }

// Noise returns a number between -1 and 1 that depends only on its arguments.
// Series 0 and 1 are taken by [Light] and [Dark].
func Noise(i, series int) float64 {
	h := (uint64(i) + uint64(series)<<32 + 1) * 0x9E3779B97F4A7C15
	h = (h ^ h>>29) * 0xBF58476D1CE4E5B9
	h ^= h >> 32
	return float64(h&0xFFFF+h>>16&0xFFFF)/0xFFFF - 1
}

// Clip limits a level to the converter's range.
func Clip(level float64) float64 { return min(max(level, 0), FullScale) }

// Stats summarises some pixels.
type Stats struct{ Min, Max, Mean, Deviation float64 }

// Measure returns the statistics of levels, which must not be empty.
func Measure(levels []float64) Stats {
	s := Stats{Min: levels[0], Max: levels[0]}
	for _, v := range levels {
		s.Min, s.Max = min(s.Min, v), max(s.Max, v)
		s.Mean += v
	}
	s.Mean /= float64(len(levels))
	for _, v := range levels {
		s.Deviation += (v - s.Mean) * (v - s.Mean)
	}
	s.Deviation = math.Sqrt(s.Deviation / float64(len(levels)))
	return s
}
