package conformance

import (
	"context"
	"fmt"
	"slices"

	"github.com/genicam-go/genicam/genapi"
)

// A change is a setting that no longer has its value of the baseline.
type change struct {
	was sample
	is  genapi.Value
}

// hold returns the way to put a feature back. It notes the register too, since a
// feature's value may not tell all of it: several modes can read as TriggerMode On.
// Only a failure of the link is an error; repair sees to the rest.
func (w *writer) hold(ctx context.Context, f genapi.Feature, value genapi.Value) (putBack func(context.Context) error, err error) {
	register := w.device.Feature(w.register(f.Name()))
	var raw genapi.Value
	err = f.While(ctx, func(ctx context.Context) (err error) {
		raw, err = register.Get(ctx)
		return fatal(err)
	})
	return func(ctx context.Context) error {
		err := fatal(f.While(ctx, func(ctx context.Context) error {
			if err := ensure(ctx, w.device.Feature(f.Name()), value); isFatal(err) || raw.IsZero() {
				return err
			}
			return ensure(ctx, register, raw)
		}))
		if err != nil {
			return fmt.Errorf("putting %v back to %v: %w", f, value, err)
		}
		return nil
	}, err
}

// ensure writes a value unless the feature is known to have it.
func ensure(ctx context.Context, f genapi.Feature, value genapi.Value) error {
	if now, err := f.Get(ctx); err == nil && now.Equal(value) {
		return nil
	}
	return f.Set(ctx, value)
}

// changes compares two looks at the device. A setting that has become unreadable
// has changed; whatever hides it has too.
func (w *writer) changes(before, after []sample) (found []change) {
	now := make(map[string]genapi.Value, len(after))
	for _, s := range after {
		now[s.feature.String()] = s.Value
	}
	for _, s := range before {
		is := now[s.feature.String()]
		if isSetting(s) && !is.Equal(s.Value) && (w.safe[s.Name] || !w.volatile[s.Name]) {
			found = append(found, change{s, is})
		}
	}
	return found
}

// repair writes back what differs from before, in rounds, as one write may clear
// the way for another or undo it. It returns the last look, and what still differs.
func (w *writer) repair(ctx context.Context, before []sample, look func() ([]sample, error)) (after []sample, left []change, err error) {
	const rounds = 6
	for round := 0; ; round++ {
		if after, err = look(); err != nil {
			return nil, nil, err
		}
		left = w.changes(before, after)
		writable := slices.DeleteFunc(slices.Clone(left), func(c change) bool { return !w.safe[c.was.Name] })
		if len(writable) == 0 || round == rounds {
			return after, left, nil
		}
		if round%2 == 1 {
			slices.Reverse(writable)
		}
		for _, c := range writable {
			if err := c.was.feature.Set(ctx, c.was.Value); isFatal(err) {
				return nil, nil, fmt.Errorf("putting %v back to %v: %w", c.was.feature, c.was.Value, err)
			}
		}
	}
}

// restoreAll compares the whole device with the baseline, under every selector.
func (w *writer) restoreAll(ctx context.Context, baseline []sample) error {
	_, left, err := w.repair(ctx, baseline, func() ([]sample, error) { return w.survey(ctx, nil) })
	if err != nil {
		return fmt.Errorf("the camera may not be as it was: %w", err)
	}
	for _, c := range left {
		is := c.is.String()
		if c.is.IsZero() {
			is = "unreadable"
		}
		w.flagOnce(w.restoreSeverity(c), liveRestore, c.was.Name, c.was.feature.String(), "set it by hand, or load a user set",
			"%v was %v before the check, and is now %s", c.was.feature, c.was.Value, is)
	}
	return nil
}

// restoreSeverity allows for a value that changes by itself.
func (w *writer) restoreSeverity(c change) Severity {
	if w.volatile[c.was.Name] {
		return Warning
	}
	return Error
}
