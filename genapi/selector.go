package genapi

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Selection is a selector with one of its values.
type Selection struct {
	Selector string `json:"selector"`
	Value    Value  `json:"value"`
}

// Selectors returns the features that select this one, directly or through each
// other, outermost first.
func (f Feature) Selectors() []Feature {
	if f.Err() != nil {
		return nil
	}
	var selectors []Feature
	for _, name := range f.device.selectorsOf(f.name) {
		selectors = append(selectors, f.device.Feature(name))
	}
	return selectors
}

// Selections returns the selector values that the feature was given, outermost first.
func (f Feature) Selections() []Selection { return slices.Clone(f.selections) }

// At returns the feature as it is while one of its selectors has a value: an
// entry's name or a number. Selectors that are not given stay as they are.
func (f Feature) At(selector, value string) Feature {
	if f.Err() != nil {
		return f
	}
	own := f.device.selectorsOf(f.name)
	name, ok := match(strings.TrimSpace(selector), slices.Values(own))
	if !ok {
		return f.refuseSelectors(fmt.Sprintf("%.80q does not select it", selector))
	}
	v, err := f.device.Feature(name).parse(value, Display{})
	if err != nil {
		f.err = fmt.Errorf("%s: %w", f.name, err)
		return f
	}
	return f.with(Selection{name, v})
}

// with adds or replaces a selection, which must be of one of f's selectors.
func (f Feature) with(s Selection) Feature {
	order := f.device.selectorsOf(f.name)
	f.selections = slices.DeleteFunc(slices.Clone(f.selections), func(t Selection) bool { return t.Selector == s.Selector })
	f.selections = append(f.selections, s)
	slices.SortFunc(f.selections, func(a, b Selection) int {
		return slices.Index(order, a.Selector) - slices.Index(order, b.Selector)
	})
	return f
}

func (f Feature) unselected() Feature {
	f.selections = nil
	return f
}

func (f Feature) refuseSelectors(problem string) Feature {
	own := f.device.selectorsOf(f.name)
	if len(own) == 0 {
		problem = "it has no selector"
	} else {
		problem += "; its selectors are " + strings.Join(own, ", ")
	}
	f.err = &ValueError{Feature: f.name, Reason: problem}
	return f
}

// atText applies what follows the [ of a name. Fewer values than selectors go to
// the innermost ones, unless they name entries of others.
func (f Feature) atText(text string) Feature {
	text, closed := strings.CutSuffix(strings.TrimSpace(text), "]")
	if !closed {
		f.err = &ValueError{Feature: f.name, Reason: "the [ after its name is never closed"}
		return f
	}
	parts := strings.Split(text, ",")
	own := f.device.selectorsOf(f.name)
	if len(parts) > len(own) {
		return f.refuseSelectors(fmt.Sprintf("%d selector values are too many", len(parts)))
	}
	for i, part := range parts {
		if selector, value, named := strings.Cut(part, "="); named {
			f = f.At(selector, value)
		} else {
			f = f.atBest(own[i:i+len(own)-len(parts)+1], part)
		}
	}
	return f
}

// atBest gives a value to the innermost of the candidates that can take it.
func (f Feature) atBest(candidates []string, value string) Feature {
	for _, selector := range slices.Backward(candidates) {
		if g := f.At(selector, value); g.err == nil {
			return g
		}
	}
	return f.At(candidates[len(candidates)-1], value)
}

// While runs op as one step with the feature's selectors set, as
// [Device.Exclusive] does, and puts them back.
func (f Feature) While(ctx context.Context, op func(context.Context) error) error {
	if err := f.Err(); err != nil {
		return err
	}
	return f.device.Exclusive(ctx, func(ctx context.Context) error {
		return f.selected(ctx, func() error { return op(ctx) })
	})
}

// selected runs op with the selectors set. The device must be locked.
func (f Feature) selected(ctx context.Context, op func() error) (err error) {
	if len(f.selections) == 0 {
		return op()
	}
	moves := selectorMoves{device: f.device, order: f.device.selectorsOf(f.name)}
	defer func() { err = moves.undo(ctx, err) }()
	for _, s := range f.selections {
		if err := moves.move(ctx, s); err != nil {
			return fmt.Errorf("%s: %w", f, err)
		}
	}
	return op()
}

// selectorMoves sets selectors and remembers how to put them back.
type selectorMoves struct {
	device *Device
	order  []string // outermost first
	// steps undoes each move. Originals holds, from before the first move, that
	// selector and all within it: a camera may reset an inner selector when an
	// outer one moves.
	steps, originals []func(context.Context) error
}

func (m *selectorMoves) move(ctx context.Context, s Selection) error {
	d := m.device
	node := d.nodes.Node(s.Selector)
	present, err := node.Get(ctx)
	if isFatal(err) || err == nil && present.Equal(s.Value) {
		return err
	}
	if m.originals == nil {
		for _, name := range m.order[slices.Index(m.order, s.Selector):] {
			if m.originals, err = m.hold(ctx, m.originals, name); err != nil {
				return err
			}
		}
	}
	if m.steps, err = m.hold(ctx, m.steps, s.Selector); err != nil {
		return err
	}
	return m.quietly(func() error { return node.Set(ctx, s.Value) })
}

// hold adds to list the way to put a selector back, unless it cannot be read by design.
func (m *selectorMoves) hold(ctx context.Context, list []func(context.Context) error, name string) ([]func(context.Context) error, error) {
	putBack, err := m.device.nodes.Node(name).Hold(ctx)
	if err == nil {
		return append(list, putBack), nil
	}
	if is[*AccessError](err) {
		return list, nil
	}
	return list, err
}

func (m *selectorMoves) quietly(write func() error) error {
	m.device.changes.muted = true
	defer func() { m.device.changes.muted = false }()
	if err := write(); !happened(err) {
		return err
	}
	return nil
}

// undo puts the selectors back, and adds any failure of that to err.
func (m *selectorMoves) undo(ctx context.Context, err error) error {
	if len(m.steps) == 0 {
		return err
	}
	ctx, cancel := cleanupContext(ctx)
	defer cancel()
	failure := m.quietly(func() error {
		for _, putBack := range slices.Backward(m.steps) {
			// A step may not be possible under the outer selector; originals decide.
			if err := putBack(ctx); isFatal(err) {
				return err
			}
		}
		for _, putBack := range m.originals {
			if err := putBack(ctx); !happened(err) {
				return err
			}
		}
		return nil
	})
	if failure == nil {
		return err
	}
	failure = fmt.Errorf("a selector could not be put back: %w", failure)
	if is[*Warning](err) {
		return failure // a Warning in the chain would pass it off as success
	}
	return errors.Join(err, failure)
}
