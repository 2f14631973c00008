package genapi

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/genicam-go/genicam/nodes"
)

// Reading is a feature's value, or why there is none.
type Reading struct {
	Feature Feature
	Value   Value
	Display Display
	Err     error
}

// Text returns the value as people should see it, without its unit.
func (r Reading) Text() string { return r.Display.Format(r.Value) }

// Read gets several features as one step, in as few transactions as possible.
// It returns one reading for each. The error is that of the link or the context.
func (d *Device) Read(ctx context.Context, features ...Feature) ([]Reading, error) {
	var readings []Reading
	err := d.locked(ctx, func() (err error) {
		readings, err = d.read(ctx, features, readPlain)
		return err
	})
	return readings, err
}

// Prefetch fills the cache, in as few transactions as possible, with what Get will
// need for the features in values and Info for those in infos. It passes over
// features with selectors or errors, and registers that would not stay cached.
// The error is that of the link or the context.
func (d *Device) Prefetch(ctx context.Context, values, infos []Feature) error {
	stage := func(value, info func(Feature)) func() {
		visit := func(features []Feature, read func(Feature)) {
			for _, f := range features {
				if f.Err() == nil && len(f.selections) == 0 {
					read(f)
				}
			}
		}
		return func() { visit(values, value); visit(infos, info) }
	}
	return d.locked(ctx, func() error {
		return d.nodes.Prefetch(ctx,
			stage(func(f Feature) { _ = f.node().CanRead(ctx) },
				func(f Feature) { _, _ = f.node().Access(ctx) }),
			stage(func(f Feature) { (&Reading{Feature: f}).evaluate(ctx, readTerse) },
				func(f Feature) { (&Info{Interface: f.kind}).evaluate(ctx, f.node()) }))
	})
}

// readMode says how values are read.
type readMode uint8

const (
	readPlain readMode = iota
	readTerse          // without the causes of a refusal, which take further reads
	readFresh          // terse, and from the device
	readBrief          // terse, and without long registers
)

// read needs the device locked.
func (d *Device) read(ctx context.Context, features []Feature, mode readMode) ([]Reading, error) {
	readings := make([]Reading, len(features))
	for i, f := range features {
		readings[i] = Reading{Feature: f, Err: f.Err()}
	}
	c := cursor{device: d}
	for _, group := range groupBySelection(features) {
		err := c.moveTo(ctx, features[group[0]])
		if err == nil {
			err = d.readGroup(ctx, readings, group, mode)
		}
		if isFatal(err) {
			return nil, c.leave(ctx, err)
		}
		for _, i := range group {
			if err != nil {
				readings[i].Value, readings[i].Err = Value{}, err
			}
		}
	}
	return readings, c.leave(ctx, nil)
}

// readGroup fills some readings under the selectors as they are.
func (d *Device) readGroup(ctx context.Context, readings []Reading, group []int, mode readMode) error {
	if mode == readFresh {
		for _, i := range group {
			readings[i].Feature.node().Invalidate()
		}
	}
	gates := func() {
		for _, i := range group {
			_ = readings[i].Feature.node().CanRead(ctx)
		}
	}
	values := func() {
		for _, i := range group {
			readings[i].evaluate(ctx, mode)
		}
	}
	return d.nodes.Batch(ctx, values, gates, values)
}

// The most bytes that are read without being asked for by name.
const (
	longestDumpedRegister = 64
	longestDumpedString   = 4096
	longestInInfo         = 1 << 20
)

// checkLength returns an error for a table, and for a register or string past its limit.
func checkLength(ctx context.Context, n *nodes.Node, mostInRegister, mostInString int64) error {
	most := mostInRegister
	switch {
	case n.Interface() == IString && !n.IsLocal():
		most = mostInString
	case n.Interface() != IRegister:
		return nil
	}
	length, err := n.Max(ctx)
	if err == nil && (length.Int() > most || isTable(n)) {
		err = &ValueError{Feature: n.Name(), Reason: fmt.Sprintf("%d bytes, not read", length.Int())}
	}
	return err
}

func (r *Reading) evaluate(ctx context.Context, mode readMode) {
	n := r.Feature.node()
	if mode != readPlain && n.Interface().HasValue() {
		if r.Err = n.CanRead(ctx); r.Err != nil {
			return
		}
	}
	if mode == readBrief {
		if r.Err = checkLength(ctx, n, longestDumpedRegister, longestDumpedString); r.Err != nil {
			return
		}
	}
	if r.Value, r.Err = n.Get(ctx); r.Err == nil {
		r.Display = n.Display(ctx)
	}
}

// Dump reads the features under every combination of their selectors, by the
// rules and limit of [Feature.Each], moving each selector as seldom as it can.
// The readings keep the features' order. Features without a value are passed
// over, and so is the content of registers past 64 bytes and strings past 4096. Where some
// combinations were not visited, a feature's last reading has Each's error.
// The returned error is that of the link or the context.
func (d *Device) Dump(ctx context.Context, limit int, features ...Feature) ([]Reading, error) {
	return d.dump(ctx, limit, features, readBrief)
}

func (d *Device) dump(ctx context.Context, limit int, features []Feature, mode readMode) ([]Reading, error) {
	features = slices.DeleteFunc(slices.Clone(features), func(f Feature) bool { return f.Err() == nil && !f.kind.HasValue() })
	results := make([][]Reading, len(features))
	for i, f := range features {
		if f.Err() != nil {
			results[i] = []Reading{{Feature: f, Err: f.Err()}}
		}
	}
	groups := groupBy(features, func(f Feature) string {
		return strings.Join(d.selectorsOf(f.name), ",") + strings.TrimPrefix(f.String(), f.name)
	})
	progress := Progress{Task: "reading features", Total: int64(len(features))}
	defer func() { progress.Finished = true; d.options.progress(progress) }()
	err := d.Exclusive(ctx, func(ctx context.Context) error {
		if err := d.prefetchDump(ctx, limit, mode, features, groups); err != nil {
			return err
		}
		for _, group := range groups {
			d.options.progress(progress)
			if err := d.dumpGroup(ctx, limit, mode, features, results, group); err != nil {
				return err
			}
			progress.Done += int64(len(group))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return slices.Concat(results...), nil
}

// prefetchDump reads together the registers of all the groups whose selectors
// can be moved without the camera, such as a table with an index in its address.
func (d *Device) prefetchDump(ctx context.Context, limit int, mode readMode, features []Feature, groups [][]int) error {
	groups = slices.DeleteFunc(slices.Clone(groups), func(group []int) bool {
		return slices.ContainsFunc(d.selectorsOf(features[group[0]].name), func(name string) bool { return !d.nodes.Node(name).IsLocal() })
	})
	stage := func(most int, read func(Feature)) func() {
		return func() {
			_, _ = d.nodes.Try(func() error {
				for _, group := range groups {
					visits := 0
					_ = features[group[0]].Each(ctx, limit, func(context.Context, Feature) error {
						for _, i := range group {
							read(features[i])
						}
						if visits++; visits == most {
							return ErrTooManySelections
						}
						return nil
					})
				}
				return nil
			})
		}
	}
	gates := func(f Feature) { _ = f.node().CanRead(ctx) }
	values := func(f Feature) { (&Reading{Feature: f}).evaluate(ctx, mode) }
	// Each round of reads repeats the walk, so shared gates are settled on a short one.
	const few = 32
	if err := d.nodes.Prefetch(ctx, stage(few, gates), stage(few, values)); err != nil {
		return err
	}
	return d.nodes.Prefetch(ctx, stage(MaxSelections, values))
}

func (d *Device) dumpGroup(ctx context.Context, limit int, mode readMode, features []Feature, results [][]Reading, group []int) error {
	readings := make([]Reading, len(group))
	all := make([]int, len(group))
	for k := range all {
		all[k] = k
	}
	err := features[group[0]].Each(ctx, limit, func(ctx context.Context, at Feature) error {
		for k, i := range group {
			readings[k] = Reading{Feature: features[i]}
			readings[k].Feature.selections = at.selections
		}
		if err := d.readGroup(ctx, readings, all, mode); err != nil {
			return err
		}
		for k, i := range group {
			results[i] = append(results[i], readings[k])
		}
		return nil
	})
	if isFatal(err) {
		return err
	}
	for _, i := range group {
		switch {
		case err != nil:
			results[i] = append(results[i], Reading{Feature: features[i], Err: err})
		case len(results[i]) == 0:
			results[i] = []Reading{{Feature: features[i], Err: errors.New("its selector takes none of its own values")}}
		}
	}
	return nil
}
