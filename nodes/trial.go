package nodes

import (
	"bytes"
	"errors"
	"maps"
	"slices"

	"github.com/genicam-go/genicam/xml"
)

// trial holds the writes that are only being pretended.
type trial struct {
	writes    []pretended
	undo      []func()
	doubted   map[*Node]bool // registers that the camera might have changed in response
	uncertain bool           // one of those was read
	fixed     error          // a refusal that no state of the camera would change
}

type pretended struct {
	span
	data []byte
}

// Try runs f with all writes pretended: nothing is sent, later reads within f
// see them, and afterwards they are gone. It returns f's error.
//
// A camera may answer a write by changing other registers, which a trial cannot
// know. Certain reports that f read no register of which the description says so,
// or that its error is a refusal by a constant limit.
func (m *Map) Try(f func() error) (certain bool, err error) {
	m.startMoment()
	return m.try(f)
}

// try is Try within a call, whose reads still count as current.
func (m *Map) try(f func() error) (certain bool, err error) {
	outer := m.trial
	t := &trial{doubted: map[*Node]bool{}}
	if outer != nil {
		// Trials nest strictly, so the inner one may append in the outer's spare room.
		t.writes, t.doubted = outer.writes, maps.Clone(outer.doubted)
	}
	m.trial = t
	m.epoch++ // so that each doubted register is noticed again
	defer func() {
		for _, undo := range slices.Backward(t.undo) {
			undo()
		}
		if outer != nil && t.uncertain {
			outer.uncertain = true
		}
		m.trial = outer
		m.epoch++
	}()
	err = f()
	return !t.uncertain || t.fixed != nil && errors.Is(err, t.fixed), err
}

// keepCertainty returns a function that undoes what later reads do to a trial's
// certainty. It is for reads that only explain a refusal.
func (m *Map) keepCertainty() (restore func()) {
	t := m.trial
	if t == nil {
		return func() {}
	}
	was := t.uncertain
	return func() { t.uncertain = was; m.epoch++ }
}

func (t *trial) write(address uint64, data []byte) {
	t.writes = append(t.writes, pretended{span{address, len(data)}, bytes.Clone(data)})
}

// written notes a read of r, and returns its bytes if the trial alone decides them.
func (t *trial) written(at span, r *register) []byte {
	last := len(t.writes) - 1
	for last >= 0 && !t.writes[last].overlaps(at) {
		last--
	}
	if t.doubted[r.Node] || len(t.writes) > 0 && r.def.Caching == xml.NoCache || last >= 0 && r.def.Caching == xml.WriteAround {
		t.uncertain = true
	}
	if last >= 0 && t.writes[last].span == at {
		return t.writes[last].data
	}
	return nil
}

// overlay returns the device's bytes with the pretended writes on top.
func (t *trial) overlay(at span, data []byte) []byte {
	data = bytes.Clone(data)
	for _, w := range t.writes {
		switch {
		case !w.overlaps(at):
		case w.address >= at.address:
			copy(data[w.address-at.address:], w.data)
		case at.address-w.address < uint64(w.length):
			copy(data, w.data[at.address-w.address:])
		}
	}
	return data
}
