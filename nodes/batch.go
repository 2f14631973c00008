package nodes

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/xml"
)

// maxJoin is the most bytes that are joined into one read. It fits one packet of
// GigE Vision and of GenCP.
const maxJoin = 512

// errPending stops an evaluation at a register that a batch has yet to read.
var errPending = errors.New("the register has not been read yet")

// batch gathers the registers that evaluations are waiting for.
type batch struct {
	collecting bool
	lasting    bool // only registers that will stay cached are wanted
	wanted     map[span]bool
}

func (m *Map) collecting() bool { return m.batch != nil && m.batch.collecting }

// want notes a register that is missing. Lasts says that it would stay cached.
func (b *batch) want(at span, lasts bool) error {
	if lasts || !b.lasting {
		b.wanted[at] = true
	}
	return errPending
}

// Batch runs reads in as few transactions as it can. It rehearses each stage
// until no register is missing: in a rehearsal, a call that needs a register
// fails, and the registers of all such calls are then read together, adjacent
// ones in one transaction. Only bytes that an evaluation asked for are read.
//
// Stages must therefore only read, and bear being run many times. Last, use is
// run once, and sees the registers as they were just read, uncached ones too.
// The error is that of the link or the context; use has then not been run.
func (m *Map) Batch(ctx context.Context, use func(), stages ...func()) error {
	m.begin(ctx)
	if m.batch == nil {
		m.batch = &batch{}
		defer func() { m.batch = nil }()
	}
	for _, stage := range stages {
		if err := m.prefetch(stage); err != nil {
			return err
		}
	}
	use()
	return nil
}

// Prefetch is [Map.Batch] ahead of time: it only fills the cache, and so passes
// over the registers that would have to be read again. A stage may pretend writes
// with [Map.Try].
func (m *Map) Prefetch(ctx context.Context, stages ...func()) error {
	m.begin(ctx)
	for _, stage := range stages {
		if err := m.rehearse(stage, true); err != nil {
			return err
		}
	}
	return nil
}

func (m *Map) prefetch(stage func()) error { return m.rehearse(stage, false) }

// rehearse runs stage, and reads what it missed, until it misses nothing.
func (m *Map) rehearse(stage func(), lasting bool) error {
	if m.collecting() {
		stage()
		return nil
	}
	outer, ctx := m.batch, m.ctx
	defer func() { m.batch = outer; m.pass++ }()
	m.batch = &batch{collecting: true, lasting: lasting, wanted: map[span]bool{}}
	for range MaxDepth {
		m.pass++
		stage()
		if len(m.batch.wanted) == 0 {
			break
		}
		spans := make([]span, 0, len(m.batch.wanted))
		for at := range m.batch.wanted {
			spans = append(spans, at)
		}
		clear(m.batch.wanted)
		slices.SortFunc(spans, func(a, b span) int {
			return cmp.Or(cmp.Compare(a.address, b.address), cmp.Compare(a.length, b.length))
		})
		m.ctx = ctx
		if err := m.fetch(spans); err != nil {
			return err
		}
	}
	return nil
}

// fetch reads sorted spans into the cache. A refusal is kept for whoever asks
// for that span; a failure of the link ends the batch.
func (m *Map) fetch(spans []span) error {
	if reader, ok := m.device.port.(transport.BatchReader); ok {
		return m.fetchBatch(reader, spans)
	}
	for len(spans) > 0 {
		joined, count := spans[0], 1
		for ; count < len(spans) && !m.device.noJoins; count++ {
			next := spans[count]
			offset := next.address - joined.address
			if offset > uint64(joined.length) || int(offset)+next.length > maxJoin || joined.length > maxJoin {
				break
			}
			joined.length = max(joined.length, int(offset)+next.length)
		}
		if err := m.fetchJoined(joined, spans[:count]); err != nil {
			return err
		}
		spans = spans[count:]
	}
	return nil
}

func (m *Map) fetchJoined(joined span, parts []span) error {
	data := make([]byte, joined.length)
	err := m.read(m.device, joined.address, data)
	switch {
	case endsBatch(err):
		return err
	case err == nil || len(parts) == 1:
		for _, part := range parts {
			m.settle(part, data[part.address-joined.address:][:part.length], err)
		}
		return nil
	}
	refused := false
	for _, part := range parts {
		data := make([]byte, part.length)
		err := m.read(m.device, part.address, data)
		if endsBatch(err) {
			return err
		}
		m.settle(part, data, err)
		refused = refused || err != nil
	}
	// If each register can be read alone, it is joining that the device refuses.
	m.device.noJoins = !refused
	return nil
}

func (m *Map) fetchBatch(reader transport.BatchReader, spans []span) error {
	if err := m.ctx.Err(); err != nil {
		return err
	}
	requests := make([]transport.Span, len(spans))
	for i, at := range spans {
		requests[i] = transport.Span{Address: at.address, Data: make([]byte, at.length)}
	}
	if err := m.withoutWarning(reader.ReadBatch(m.ctx, requests)); err != nil {
		return err
	}
	for i, at := range spans {
		m.settle(at, requests[i].Data, m.withoutWarning(requests[i].Err))
	}
	return nil
}

// settle stores the outcome of one span's read.
func (m *Map) settle(at span, data []byte, err error) {
	if err == nil {
		m.fill(m.device, at, data)
		return
	}
	l := m.device.cache.find(at)
	if l == nil {
		l = &line{span: at}
		m.device.cache.add(l)
	}
	l.err, l.filledAt, l.moment = err, 0, m.moment
}

// endsBatch reports whether an error is about the link rather than one register.
func endsBatch(err error) bool {
	_, lost := errors.AsType[*transport.ConnectionError](err)
	return lost || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

// isFault reports whether an error lies in the description, or in a value that
// it has no meaning for.
func isFault(err error) bool {
	_, inFile := errors.AsType[*xml.Error](err)
	_, inValue := err.(*ValueError)
	return inFile || inValue
}
