package nodes

import (
	"cmp"
	"math"
)

// number is an integer or a float on its way between nodes.
type number struct {
	i       int64
	f       float64
	isFloat bool
}

func intNumber(i int64) number     { return number{i: i} }
func floatNumber(f float64) number { return number{f: f, isFloat: true} }

func boolNumber(b bool) number {
	if b {
		return intNumber(1)
	}
	return intNumber(0)
}

// int rounds half away from zero, and saturates.
func (v number) int() int64 {
	switch {
	case !v.isFloat:
		return v.i
	case v.f >= math.MaxInt64:
		return math.MaxInt64
	case v.f <= math.MinInt64:
		return math.MinInt64
	case math.IsNaN(v.f):
		return 0
	}
	return int64(math.Round(v.f))
}

func (v number) float() float64 {
	if v.isFloat {
		return v.f
	}
	return float64(v.i)
}

func (v number) compare(w number) int {
	if v.isFloat || w.isFloat {
		return cmp.Compare(v.float(), w.float())
	}
	return cmp.Compare(v.i, w.i)
}

// own converts a number to the node's type.
func (n *Node) own(v number) number {
	if n.Interface() == IFloat {
		return floatNumber(v.float())
	}
	return intNumber(v.int())
}

func (n *Node) valueOf(v number) Value {
	switch n.Interface() {
	case IFloat:
		return FloatValue(v.float())
	case IBoolean:
		return BoolValue(v.int() != 0)
	}
	return IntValue(v.int())
}
