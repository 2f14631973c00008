package formula

type number interface{ int64 | float64 }

// An arithmetic gives literals, operators and functions their meaning in one
// type of number. A function of two arguments counts as a binary operator.
type arithmetic[T number] struct {
	literal func(*term) (T, error)
	unary   func(name string) func(T) (T, error)
	binary  func(name string) func(x, y T) (T, error)
}

// commonBinary returns an operator that is written alike for both types.
func commonBinary[T number](operator string) func(x, y T) (T, error) {
	switch operator {
	case "+":
		return func(x, y T) (T, error) { return x + y, nil }
	case "-":
		return func(x, y T) (T, error) { return x - y, nil }
	case "*":
		return func(x, y T) (T, error) { return x * y, nil }
	case "=":
		return func(x, y T) (T, error) { return oneIf[T](x == y), nil }
	case "<>":
		return func(x, y T) (T, error) { return oneIf[T](x != y), nil }
	case "<":
		return func(x, y T) (T, error) { return oneIf[T](x < y), nil }
	case ">":
		return func(x, y T) (T, error) { return oneIf[T](x > y), nil }
	case "<=":
		return func(x, y T) (T, error) { return oneIf[T](x <= y), nil }
	case ">=":
		return func(x, y T) (T, error) { return oneIf[T](x >= y), nil }
	}
	return nil
}

func oneIf[T number](condition bool) T {
	if condition {
		return 1
	}
	return 0
}

func sign[T number](x T) T { return oneIf[T](x > 0) - oneIf[T](x < 0) }
