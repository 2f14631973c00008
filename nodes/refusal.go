package nodes

import (
	"fmt"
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
		e.Causes, e.Reason = d.explainGate(asked, e.Reason)
	}
	if d.entry != nil && withCauses {
		if available, err := d.of.availableEntries(); err == nil && len(available) > 0 {
			e.Reason += "; available now: " + abridge(entryNames(available))
		}
	}
	return e
}

// explainGate adds to reason the features behind the gate, and the values of
// theirs that would open it.
func (d *denial) explainGate(asked *Node, reason string) (names []string, text string) {
	causes, derived := asked.causes(d.gate)
	var remedies []string
	if !derived {
		causes, remedies = d.remedies(causes)
	}
	if len(causes) == 0 {
		if d.err == ErrLocked {
			return nil, reason + " by " + d.gate.withValue()
		}
		return nil, reason + ": the camera says so through " + d.gate.withValue()
	}
	names, list := listCauses(causes)
	switch {
	case derived:
		text = reason + " in the camera's present state, which follows from " + list
	case d.err == ErrLocked:
		text = reason + " by " + list
	default:
		text = reason + " because of " + list
	}
	if len(remedies) > 0 {
		text += "; that changes with " + join(remedies, "or")
	}
	return names, text
}

// remedies tries other values of each cause. If any opens the gate, only such
// causes are returned, with those values.
func (d *denial) remedies(causes []*Node) (decisive []*Node, remedies []string) {
	const mostValues = 4
	gate := d.gate
	before, err := gate.number()
	if err != nil {
		return causes, nil
	}
	for _, cause := range causes {
		var opening []string
		for _, value := range cause.alternatives() {
			var after number
			_, err := gate.m.Try(func() (err error) {
				if err = cause.assign(value); err == nil {
					if err = gate.require(false); err == nil {
						after, err = gate.number()
					}
				}
				return err
			})
			if err == nil && (after.int() != 0) != (before.int() != 0) {
				if opening = append(opening, value.String()); len(opening) == mostValues {
					break
				}
			}
		}
		if len(opening) > 0 {
			decisive = append(decisive, cause)
			remedies = append(remedies, cause.name+"="+strings.Join(opening, "|"))
		}
	}
	if len(decisive) == 0 {
		return causes, nil
	}
	return decisive, remedies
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
