package nodes

import (
	"fmt"
	"strings"
)

// boolean is a Boolean. As a number it is 0 or 1.
type boolean struct {
	*Node
	source  operand
	on, off int64
}

func newBoolean(n *Node) (*boolean, error) {
	b := &boolean{Node: n, on: 1}
	if on, err := n.def.OnValue.Int(); err == nil {
		b.on = on
	}
	b.off, _ = n.def.OffValue.Int()
	if n.def.Value.IsZero() {
		return nil, n.fault("it has neither <Value> nor <pValue>")
	}
	b.source = n.operand(roleValue, "pValue", n.def.Value)
	switch strings.ToLower(n.def.Value.Literal) {
	case "true", "yes", "1":
		b.source.literal = intNumber(b.on)
	default:
		b.source.literal = intNumber(b.off)
	}
	return b, nil
}

func (b *boolean) access(locks bool) (verdict, error) { return b.source.access(locks) }

func (b *boolean) get() (number, error) {
	v, err := b.source.getInt()
	if err == nil && v != b.on && v != b.off {
		err = &ValueError{Reason: fmt.Sprintf("the camera holds %d, but %s knows only %d (true) and %d (false)", v, b.name, b.on, b.off)}
	}
	return boolNumber(v == b.on), err
}

func (b *boolean) limit(which limit) (number, error) {
	return boolNumber(which != minimum), nil
}

func (b *boolean) set(v number) error {
	if v.i != 0 {
		return b.source.set(b.Node, intNumber(b.on))
	}
	return b.source.set(b.Node, intNumber(b.off))
}
