package formula

import "math"

// floats is the arithmetic of SwissKnife and Converter.
var floats = &arithmetic[float64]{literal: floatLiteral, unary: floatUnary, binary: floatBinary}

func floatLiteral(t *term) (float64, error) { return t.real, nil }

// function returns the function with the given upper-case name, or nil.
func function(name string) func(float64) float64 {
	switch name {
	case "SGN":
		return sign[float64]
	case "NEG":
		return func(x float64) float64 { return -x }
	case "ABS":
		return math.Abs
	case "SQRT":
		return math.Sqrt
	case "EXP":
		return math.Exp
	case "LN":
		return math.Log
	case "LG":
		return log10
	case "SIN":
		return math.Sin
	case "COS":
		return math.Cos
	case "TAN":
		return math.Tan
	case "ASIN":
		return math.Asin
	case "ACOS":
		return math.Acos
	case "ATAN":
		return math.Atan
	case "TRUNC":
		return math.Trunc
	case "FLOOR":
		return math.Floor
	case "CEIL":
		return math.Ceil
	case "ROUND":
		return math.Round
	case "FRAC":
		return func(x float64) float64 { return x - math.Trunc(x) }
	}
	return nil
}

// log10 is exact at powers of ten, as C's is. math.Log10(1000) is just under 3,
// which TRUNC would turn into 2.
func log10(x float64) float64 {
	y := math.Log10(x)
	if whole := math.Round(y); math.Abs(whole) <= 308 && math.Pow10(int(whole)) == x {
		return whole
	}
	return y
}

func floatUnary(name string) func(float64) (float64, error) {
	apply := function(name)
	if name == "~" {
		apply = func(x float64) float64 { return float64(^truncate(x)) }
	}
	return func(x float64) (float64, error) { return apply(x), nil }
}

func floatBinary(operator string) func(x, y float64) (float64, error) {
	switch operator {
	case "/":
		return func(x, y float64) (float64, error) { return x / y, nil }
	case "%":
		return func(x, y float64) (float64, error) { return math.Mod(x, y), nil }
	case "**":
		return func(x, y float64) (float64, error) { return math.Pow(x, y), nil }
	case "ROUND":
		return func(x, y float64) (float64, error) { return roundTo(x, y), nil }
	case "<<", ">>", "&", "|", "^":
		apply := integerBinary(operator)
		return func(x, y float64) (float64, error) {
			bits, err := apply(truncate(x), truncate(y))
			return float64(bits), err
		}
	}
	return commonBinary[float64](operator)
}

// roundTo rounds half away from zero to a number of decimal places.
func roundTo(x, places float64) float64 {
	scale := math.Pow10(int(truncate(min(math.Abs(places), 308))))
	switch {
	case places < 0:
		return math.Round(x/scale) * scale
	case math.IsInf(x*scale, 0):
		return x
	}
	return math.Round(x*scale) / scale
}

// truncate converts toward zero and saturates; NaN is 0. Out of range, Go's own
// conversion differs between processors.
func truncate(x float64) int64 {
	switch {
	case x >= 1<<63:
		return math.MaxInt64
	case x <= -1<<63:
		return math.MinInt64
	case math.IsNaN(x):
		return 0
	}
	return int64(x)
}
