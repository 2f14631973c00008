package nodes

import (
	"math"
	"slices"

	"github.com/genicam-go/genicam/xml"
)

// converter is a Converter or an IntConverter. The formulas are named from the
// target's side: FormulaTo gives the target's value from FROM, and FormulaFrom
// gives this node's value from TO.
type converter struct {
	*Node
	target   operand
	scope    *scope
	to, from program
}

func newConverter(n *Node) (*converter, error) {
	c := &converter{
		Node:   n,
		target: n.operand(roleValue, "pValue", n.def.Value),
		scope:  newScope(n, "TO", "FROM"),
		to:     program{label: "FormulaTo", text: n.def.FormulaTo},
		from:   program{label: "FormulaFrom", text: n.def.FormulaFrom},
	}
	if c.target.node == nil {
		return nil, n.fault("it has no <pValue>")
	}
	return c, nil
}

func (c *converter) access(locks bool) (verdict, error) {
	return c.through(&c.target, locks, c.scope.inputs...)
}

func (c *converter) get() (number, error) { return c.convert(c.target.get()) }

// convert passes a result of the target through FormulaFrom.
func (c *converter) convert(v number, err error) (number, error) {
	if err == errPending {
		c.scope.anticipate(&c.from)
	}
	if err != nil {
		return number{}, err
	}
	return c.scope.evaluate(&c.from, v)
}

func (c *converter) limit(which limit) (number, error) {
	target := c.target.node
	switch slope := c.def.Slope; {
	case which == increment:
		return c.step()
	case slope == xml.Varying:
		return c.unlimited(which), nil
	case slope == xml.Increasing:
		return c.convert(target.limit(which))
	case slope == xml.Decreasing:
		return c.convert(target.limit(maximum - which))
	}
	low, err := c.convert(target.limit(minimum))
	high, highErr := c.convert(target.limit(maximum))
	if err == nil {
		err = highErr
	}
	if low.compare(high) > 0 {
		low, high = high, low
	}
	return [...]number{low, high}[which], err
}

// step is the increment: only a linear float converter has one of its own.
func (c *converter) step() (number, error) {
	target := c.target.node
	if !c.def.Linear || c.kind != xml.KindConverter {
		return c.unlimited(increment), nil
	}
	step, err := target.limit(increment)
	if err != nil {
		return number{}, err
	}
	origin, err := c.convert(intNumber(0), nil)
	next, err := c.convert(step, err)
	return floatNumber(math.Abs(next.f - origin.f)), err
}

func (c *converter) set(v number) error {
	raw, err := c.scope.evaluate(&c.to, v)
	if err != nil {
		return err
	}
	err = c.target.node.write(c.withinTarget(raw))
	if refusal, ok := err.(*violation); ok {
		c.translate(refusal)
	}
	return err
}

// withinTarget undoes rounding that carries this node's limit just past a float target's.
func (c *converter) withinTarget(raw number) number {
	if !raw.isFloat || c.target.node.Interface() != IFloat {
		return raw
	}
	for which, side := range [...]int{minimum: -1, maximum: 1} {
		bound, err := c.target.node.limit(limit(which))
		if err == nil && raw.compare(bound) == side && math.Abs(raw.f-bound.f) <= 1e-12*math.Abs(bound.f) {
			return bound
		}
	}
	return raw
}

// translate restates the target's nearest valid values in this node's terms.
func (c *converter) translate(refusal *violation) {
	refusal.converted = true
	var nearest []number
	for _, raw := range refusal.nearest {
		if v, err := c.convert(raw, nil); err == nil && isFinite(v.float()) {
			nearest = append(nearest, v)
		}
	}
	slices.SortFunc(nearest, number.compare)
	refusal.nearest = slices.Compact(nearest)
}
