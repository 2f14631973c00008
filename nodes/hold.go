package nodes

import "context"

// Hold notes the node's value, and returns a function that puts it back if it
// then differs. Putting back asks only that the node be writable: the camera
// held the value, even if the description has it out of range or without an entry.
func (n *Node) Hold(ctx context.Context) (putBack func(context.Context) error, err error) {
	n.begin(ctx)
	old, err := n.raw()
	if err != nil {
		return nil, n.report(err)
	}
	return func(ctx context.Context) error {
		n.begin(ctx)
		defer n.m.keepCertainty()() // what went before does not depend on these reads
		if now, err := n.raw(); err == nil && now.Equal(old) {
			return nil
		}
		err := n.require(true)
		switch {
		case err != nil:
		case old.kind == IString:
			err = n.writeText(old.text)
		default:
			n.m.restoring = true
			err = n.write(old.number)
			n.m.restoring = false
		}
		return n.describe(err, false)
	}, nil
}

// raw is the node's value as a number or as text, whatever its interface.
func (n *Node) raw() (Value, error) {
	if err := n.require(false); err != nil {
		return Value{}, err
	}
	switch impl := n.impl.(type) {
	case numeric:
		v, err := n.number()
		return Value{kind: numberKind(v), number: v}, err
	case textual:
		text, err := impl.getText()
		return StringValue(text), err
	}
	return Value{}, n.noValue()
}
