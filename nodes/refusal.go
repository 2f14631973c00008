package nodes

import (
	"fmt"
	"slices"
	"strings"
)

// denial is a refusal for lack of access, on its way up to the node that was asked.
type denial struct {
	obstacle
	write bool
	entry *Node // set if it is an entry that is closed,
	of    *enumeration
}

func (d *denial) Error() string { return d.err.Error() }

func (d *denial) public(asked *Node, withCauses bool) error {
	e := &AccessError{Feature: asked.name, Err: d.err, Reason: d.err.Error()}
	if v, err := asked.access(d.write); err == nil {
		e.Access = v.mode()
	}
	if d.entry != nil {
		e.Reason = "the entry " + d.entry.name + " is " + e.Reason
	}
	switch {
	case d.note != "":
		e.Reason += ": " + d.note
	case d.gate != nil && withCauses:
		d.explainGate(asked, e)
	}
	if d.entry != nil && withCauses {
		if available, err := d.of.availableEntries(); err == nil && len(available) > 0 {
			e.Reason += "; available now: " + abridge(entryNames(available))
		}
	}
	return e
}

// explainGate adds the features behind the gate, and the values of theirs that
// would open it.
func (d *denial) explainGate(asked *Node, e *AccessError) {
	causes, derived := asked.causes(d.gate)
	if !derived {
		e.Remedies = d.remedies(asked, causes)
	}
	var remedies []string
	if len(e.Remedies) > 0 {
		causes = slices.DeleteFunc(causes, func(cause *Node) bool { return e.Remedies[cause.name] == nil && !cause.isState() })
		for _, cause := range causes {
			var values []string
			for _, v := range e.Remedies[cause.name] {
				values = append(values, v.String())
			}
			if values != nil {
				remedies = append(remedies, cause.name+" set to "+join(values, "or"))
			}
		}
	}
	var list string
	switch e.Causes, list = listCauses(causes); {
	case len(causes) == 0 && d.err == ErrLocked:
		e.Reason += " by " + d.gate.withValue()
	case len(causes) == 0 && d.gate.hasRegister(roleValue, roleVariable, roleIndex):
		e.Reason += ": the camera says so through " + d.gate.withValue()
	case len(causes) == 0:
		e.Reason += ": the description says so through " + d.gate.withValue()
	case derived:
		e.Reason += " in the camera's present state, which follows from " + list
	case d.err == ErrLocked:
		e.Reason += " by " + list
	default:
		e.Reason += " because of " + list
	}
	if len(remedies) > 0 {
		e.Reason += "; it needs " + strings.Join(remedies, ", or ")
	}
}

// remedies tries other values of each cause. It returns those that clear the way
// for the node that was asked or, if none does, those that open this gate.
func (d *denial) remedies(asked *Node, causes []*Node) map[string][]Value {
	const mostValues = 4
	whole, partial := map[string][]Value{}, map[string][]Value{}
	for _, cause := range causes {
		for _, value := range cause.alternatives() {
			_, _ = asked.m.try(func() error {
				if err := cause.assign(value); err != nil {
					return err
				}
				if v, err := d.at.gate(d.gate, d.err == ErrLocked, d.err); err != nil || !v.open() {
					return err
				}
				found := partial
				if asked.require(d.write) == nil {
					found = whole
				}
				if len(found[cause.name]) < mostValues {
					found[cause.name] = append(found[cause.name], value)
				}
				return nil
			})
		}
	}
	if len(whole) > 0 {
		return whole
	}
	return partial
}

// alternatives returns the values of a feature that are worth trying.
func (n *Node) alternatives() []Value {
	const mostEntries = 32
	switch impl := n.impl.(type) {
	case *boolean:
		return []Value{BoolValue(false), BoolValue(true)}
	case *enumeration:
		var values []Value
		for _, entry := range impl.entries[:min(len(impl.entries), mostEntries)] {
			values = append(values, EntryValue(entry.name))
		}
		return values
	}
	if n.Interface() == IInteger {
		return []Value{IntValue(0), IntValue(1)}
	}
	return nil
}

// violation is a refusal of a value, on its way up to the node that was asked.
type violation struct {
	at      *Node
	value   number
	ofText  bool   // the value is no number
	problem string // if no limit is at fault

	broken      limit
	bound, base number
	nearest     []number // in the terms of the highest converter so far
	converted   bool
	asked       Value // what was given to the node that was asked
}

func (v *violation) Error() string { return "out of range" }

func (v *violation) public(asked *Node, withCauses bool) error {
	e := &RangeError{Feature: asked.name, Value: v.asked, Reason: v.problem}
	if v.ofText {
		return e
	}
	own, inner := asked.display(), v.at.display()
	// Below an enumeration or boolean, numbers mean nothing to the caller.
	numeric := asked.Interface() == IInteger || asked.Interface() == IFloat
	if numeric && !v.converted {
		inner = own
	}
	show := func(n number) string { return inner.quantity(Value{kind: numberKind(n), number: n}) }
	switch {
	case v.problem != "":
	case v.broken == minimum:
		e.Reason = "is below the minimum " + show(v.bound)
	case v.broken == maximum:
		e.Reason = "is above the maximum " + show(v.bound)
	case v.base.i == 0:
		e.Reason = "is not a multiple of " + show(v.bound)
	default:
		e.Reason = fmt.Sprintf("is not a multiple of %s from %s", show(v.bound), show(v.base))
	}
	if v.at != asked && (v.converted || !numeric) {
		e.Reason = fmt.Sprintf("%s would make %s %s, which %s", own.quantity(v.asked), v.at.name, show(v.value), e.Reason)
		e.Reason = strings.TrimPrefix(e.Reason, " ")
	} else {
		e.Reason = show(v.value) + " " + e.Reason
	}
	if v.problem == "" && withCauses {
		if causes, _ := asked.causes(v.at.limitInputs(v.broken)...); len(causes) > 0 {
			var list string
			e.Causes, list = listCauses(causes)
			e.Reason += ", which follows from " + list
		}
	}
	if numeric {
		e.Nearest, e.Reason = v.suggest(asked, own, e.Reason)
	}
	return e
}

// isFixed reports whether the limit, and the way from asked down to it, are constant.
func (v *violation) isFixed(asked *Node) bool {
	for n, step := asked, 0; n != v.at; step++ {
		var next *Node
		switch impl := n.impl.(type) {
		case *scalar:
			if impl.index == nil {
				next = impl.fallback.node
			}
		case *converter:
			if len(impl.scope.inputs) == 0 {
				next = impl.target.node
			}
		case *stringNode:
			next = impl.target
		}
		if n = next; n == nil || step == MaxDepth {
			return false
		}
	}
	if r := v.at.register(); r != nil {
		return r.length.node == nil
	}
	s, ok := v.at.impl.(*scalar)
	constant := func(which limit) bool { return s.bounds[which].given && s.bounds[which].node == nil }
	return ok && v.problem == "" && constant(v.broken) && (v.broken != increment || constant(minimum))
}

func (v *violation) suggest(asked *Node, own Display, reason string) (nearest []Value, text string) {
	var shown []string
	for _, near := range v.nearest {
		nearest = append(nearest, asked.valueOf(near))
		shown = append(shown, own.quantity(asked.valueOf(near)))
	}
	switch {
	case len(shown) > 1:
		reason += "; nearest are " + join(shown, "and")
	case len(shown) == 1 && (v.converted || v.problem != "" || v.broken == increment || v.nearest[0] != v.bound):
		reason += "; nearest is " + shown[0]
	}
	return nearest, reason
}

func numberKind(n number) Interface {
	if n.isFloat {
		return IFloat
	}
	return IInteger
}
