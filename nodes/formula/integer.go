package formula

import (
	"errors"
	"fmt"
	"math"
)

// integers is the arithmetic of IntSwissKnife and IntConverter.
var integers = &arithmetic[int64]{literal: integerLiteral, unary: integerUnary, binary: integerBinary}

var errDivisionByZero = errors.New("division by zero")

func integerLiteral(t *term) (int64, error) {
	if t.tooLarge {
		return 0, fmt.Errorf("%s does not fit in a 64-bit integer", quote(t.text))
	}
	return t.whole, nil
}

func integerUnary(name string) func(int64) (int64, error) {
	switch name {
	case "~":
		return func(x int64) (int64, error) { return ^x, nil }
	case "NEG":
		return func(x int64) (int64, error) { return -x, nil }
	case "SGN":
		return func(x int64) (int64, error) { return sign(x), nil }
	case "ABS":
		return func(x int64) (int64, error) { return x * sign(x), nil }
	case "TRUNC", "FLOOR", "CEIL", "ROUND":
		return func(x int64) (int64, error) { return x, nil }
	}
	apply := function(name)
	return func(x int64) (int64, error) {
		y := math.Round(apply(float64(x)))
		if !(math.Abs(y) < 1<<63) {
			return 0, fmt.Errorf("%s(%d) has no 64-bit integer value", name, x)
		}
		return int64(y), nil
	}
}

// integerBinary returns a binary operator. A shift's count is taken modulo 64,
// as the reference implementation's processor does.
func integerBinary(operator string) func(x, y int64) (int64, error) {
	switch operator {
	case "/":
		return divide
	case "%":
		return remainder
	case "**":
		return power
	case "ROUND":
		return roundInteger
	case "<<":
		return func(x, y int64) (int64, error) { return x << (y & 63), nil }
	case ">>":
		return func(x, y int64) (int64, error) { return x >> (y & 63), nil }
	case "&":
		return func(x, y int64) (int64, error) { return x & y, nil }
	case "|":
		return func(x, y int64) (int64, error) { return x | y, nil }
	case "^":
		return func(x, y int64) (int64, error) { return x ^ y, nil }
	}
	return commonBinary[int64](operator)
}

func divide(x, y int64) (int64, error) {
	if y == 0 {
		return 0, errDivisionByZero
	}
	return x / y, nil
}

func remainder(x, y int64) (int64, error) {
	if y == 0 {
		return 0, errDivisionByZero
	}
	return x % y, nil
}

// power squares repeatedly, so that it takes at most 64 steps.
func power(base, exponent int64) (int64, error) {
	switch {
	case exponent < 0 && base == 0:
		return 0, errDivisionByZero
	case exponent < 0 && base != 1 && base != -1:
		return 0, nil
	}
	result := int64(1)
	for bits := uint64(exponent); bits != 0; bits >>= 1 {
		if bits&1 == 1 {
			result *= base
		}
		base *= base
	}
	return result, nil
}

// roundInteger rounds half away from zero to tens, hundreds and so on.
func roundInteger(x, places int64) (int64, error) {
	switch {
	case places >= 0:
		return x, nil
	case places < -18:
		return 0, nil
	}
	step := int64(math.Pow10(int(-places)))
	rest := x % step
	if rest*sign(rest) >= step/2 {
		return x - rest + step*sign(x), nil
	}
	return x - rest, nil
}
