package conformance

import (
	"context"
	"fmt"

	"github.com/genicam-go/genicam/genapi"
)

// A watch looks for cached values that one feature's writes leave stale.
type watch struct {
	*writer
	before   []sample
	checks   int
	suspects []suspect
}

// A suspect is a property of before[index] that the cache and the device disagreed on.
type suspect struct {
	index          int
	property       int
	cached, actual string
	cause          genapi.Feature
	written        genapi.Value
}

var propertyNames = [...]string{"access", "value", "minimum", "maximum", "increment", "list of entries"}

const valueProperty = 1

// properties follows propertyNames.
func (w *watch) properties(s sample) [len(propertyNames)]string {
	value := s.Value.String()
	if w.volatile[s.Name] {
		value = ""
	}
	return [...]string{string(s.Access), value, s.Min.String(), s.Max.String(), s.Inc.String(), fmt.Sprint(s.Entries)}
}

// compare reads the watched features through the cache, and then from the device.
func (w *watch) compare(ctx context.Context, cause genapi.Feature, written genapi.Value) error {
	if w.checks++; w.checks > mostStaleChecks {
		return nil
	}
	cached, err := w.look(ctx, featuresOf(w.before))
	if err != nil {
		return err
	}
	actual, err := w.lookAfresh(ctx, featuresOf(w.before))
	if err != nil {
		return err
	}
	for i := range actual {
		// What follows from the written register itself is judged by reading that back.
		if !near(cached[i].Value, actual[i].Value, actual[i].Inc) && actual[i].feature.String() == cause.String() {
			return nil
		}
	}
	for i := range actual {
		was, is := w.properties(cached[i]), w.properties(actual[i])
		if w.register(actual[i].Name) == w.register(cause.Name()) && near(cached[i].Value, actual[i].Value, actual[i].Inc) {
			was[valueProperty] = is[valueProperty]
		}
		for p := range is {
			if was[p] != is[p] {
				w.suspects = append(w.suspects, suspect{i, p, was[p], is[p], cause, written})
				break
			}
		}
	}
	return nil
}

// register names the node at the end of a feature's pValue chain.
func (c *checker) register(feature string) string {
	chain := c.chain(c.byName[feature])
	return chain[len(chain)-1].Name
}

// conclude reports the suspects, given the state after everything was put back.
// A value that has not come back may be drifting, whatever is written.
func (w *watch) conclude(after []sample) {
	for _, s := range w.suspects {
		before, cause := w.before[s.index], s.cause.Name()
		if w.properties(before)[s.property] != w.properties(after[s.index])[s.property] {
			w.flagOnce(Warning, liveStale, before.Name, "", "give its register <Cachable>NoCache</Cachable> or a <PollingTime>, if it changes by itself",
				"the %s of %v changed from %s to %s while it was cached, perhaps on a write to %v", propertyNames[s.property], before.feature, s.cached, s.actual, s.cause)
			continue
		}
		w.flagOnce(Error, liveStale, before.Name, cause, "add <pInvalidator>"+w.register(cause)+"</pInvalidator> to the register behind its "+propertyNames[s.property],
			"after writing %v to %v, the cached %s of %v is %s, but the device says %s",
			s.written, s.cause, propertyNames[s.property], before.feature, shorten(s.cached), shorten(s.actual))
	}
}
