package formula_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
)

// A sample is a random formula with the values that plain Go gives it.
type sample struct {
	text  string
	level int // of its outermost operator
	whole int64
	fails bool // in integers
	real  float64
}

var levels = [][]string{
	1: {"&&", "||"},
	2: {"=", "<>", "<", ">", "<=", ">="},
	3: {"+", "-"},
	4: {"*", "/", "%"},
	5: {"**", "<<", ">>", "&", "|", "^"},
}

const atom = 6

// at returns the text with brackets only if an operand of that level needs them.
func (s sample) at(level int) string {
	if s.level < level {
		return "(" + s.text + ")"
	}
	return s.text
}

func generate(r *rand.Rand, depth int) sample {
	if depth == 0 || r.IntN(8) == 0 {
		n := r.Int64() >> (r.IntN(4)*r.IntN(2)*16 ^ 60)
		return []sample{
			{strconv.FormatInt(n, 10), atom, n, false, float64(n)},
			{"0x" + strconv.FormatInt(n, 16), atom, n, false, float64(n)},
			{"A", atom, 13, false, 13}, {"B", atom, -5, false, -5}, {"C", atom, 0, false, 0},
		}[r.IntN(5)]
	}
	x, y := generate(r, depth-1), generate(r, depth-1)
	switch level := r.IntN(atom + 1); level {
	case 0:
		z := generate(r, depth-1)
		s := sample{x.at(1) + "?" + y.text + ":" + z.text, 0, z.whole, x.fails || z.fails, z.real}
		if x.whole != 0 {
			s.whole, s.fails = y.whole, x.fails || y.fails
		}
		if x.real != 0 {
			s.real = y.real
		}
		return s
	case atom:
		if r.IntN(2) == 0 {
			return sample{"~" + x.at(atom), atom, ^x.whole, x.fails, float64(^bits(x.real))}
		}
		return sample{"-" + x.at(atom), atom, -x.whole, x.fails, -x.real}
	default:
		op := levels[level][r.IntN(len(levels[level]))]
		decided := op == "&&" && x.whole == 0 || op == "||" && x.whole != 0
		s := sample{text: x.at(level) + op + y.at(level+1), level: level, real: plainFloat(op, x.real, y.real)}
		s.fails = x.fails || y.fails && !decided ||
			(op == "/" || op == "%") && y.whole == 0 || op == "**" && x.whole == 0 && y.whole < 0
		if !s.fails {
			s.whole = plainInt(op, x.whole, y.whole)
		}
		return s
	}
}

func bits(x float64) int64 {
	if math.IsNaN(x) {
		return 0
	}
	n, _ := big.NewFloat(x).Int64()
	return n
}

func plain[T int64 | float64](op string, x, y T) T {
	truths := map[string]bool{
		"&&": x != 0 && y != 0, "||": x != 0 || y != 0,
		"=": x == y, "<>": x != y, "<": x < y, ">": x > y, "<=": x <= y, ">=": x >= y,
	}
	switch {
	case truths[op]:
		return 1
	case op == "/":
		return x / y
	}
	return map[string]T{"+": x + y, "-": x - y, "*": x * y}[op]
}

func plainInt(op string, x, y int64) int64 {
	switch {
	case op == "%":
		return x % y
	case op == "**" && y < 0:
		return int64(math.Pow(float64(x), float64(-2+y&1)))
	case op == "**":
		return int64(new(big.Int).Exp(new(big.Int).SetUint64(uint64(x)), big.NewInt(y), new(big.Int).Lsh(big.NewInt(1), 64)).Uint64())
	}
	if value, ok := map[string]int64{"<<": x << (uint64(y) % 64), ">>": x >> (uint64(y) % 64), "&": x & y, "|": x | y, "^": x ^ y}[op]; ok {
		return value
	}
	return plain(op, x, y)
}

func plainFloat(op string, x, y float64) float64 {
	switch op {
	case "%":
		return math.Mod(x, y)
	case "**":
		return math.Pow(x, y)
	case "<<", ">>", "&", "|", "^":
		return float64(plainInt(op, bits(x), bits(y)))
	}
	return plain(op, x, y)
}

func TestAgreesWithPlainEvaluator(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		want := generate(r, 1+r.IntN(5))
		f := mustParse(t, want.text)
		if got, err := f.Int(abc[int64](f)); (err != nil) != want.fails || err == nil && got != want.whole {
			t.Fatalf("Int(%s) = %d, %v; want %+v", want.text, got, err, want)
		}
		got, err := f.Float(abc[float64](f))
		if err != nil || got != want.real && !(math.IsNaN(got) && math.IsNaN(want.real)) {
			t.Fatalf("Float(%s) = %v, %v; want %v", want.text, got, err, want.real)
		}
	}
}
