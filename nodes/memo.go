package nodes

import (
	"context"
	"math"
	"time"

	"github.com/genicam-go/genicam/transport"
)

// instant is a time since the map was made.
type instant = time.Duration

const (
	volatile instant = 0 // good only within the present call
	forever  instant = math.MaxInt64
)

// evaluation is the state of the call in progress.
type evaluation struct {
	ctx   context.Context
	asked *Node

	epoch  uint64 // advances when any value may have changed
	pass   uint64 // advances with each call
	moment uint64 // registers read in this moment are current, whatever their caching

	depth      int
	expires    instant // of the result being computed: that of its shortest-lived input
	writeSteps int
	rehearsed  bool               // a trial has accepted the write in progress
	restoring  bool               // the value being written is one that the device held
	warning    *transport.Warning // from the write in progress
}

func (m *Map) begin(ctx context.Context) {
	m.ctx = ctx
	m.pass++
	m.writeSteps, m.warning = 0, nil
	m.startMoment()
}

// startMoment ends the life of uncached reads, except within a batch or a trial.
func (m *Map) startMoment() {
	if m.batch == nil && m.trial == nil {
		m.moment++
	}
}

func (n *Node) begin(ctx context.Context) {
	n.m.begin(ctx)
	n.m.asked = n
}

func (m *Map) now() instant { return time.Since(m.started) + 1 }

// goodUntil shortens the life of the result being computed.
func (m *Map) goodUntil(t instant) { m.expires = min(m.expires, t) }

// finishWrite turns a write's success into its warning, if it had one.
func (m *Map) finishWrite(err error) error {
	if err == nil && m.warning != nil {
		return m.warning
	}
	return err
}

// memo remembers one result of a node. It makes a repeated read free, and keeps
// the work of one call linear in the number of nodes, however they are shared.
type memo[T any] struct {
	result      T
	err         error
	epoch, pass uint64
	expires     instant
	busy        bool
}

func (c *memo[T]) recall(m *Map) (result T, ok bool) {
	if c.epoch != m.epoch {
		return result, false
	}
	if c.expires != forever {
		if c.pass != m.pass && (c.expires == volatile || c.expires <= m.now()) {
			return result, false
		}
		m.goodUntil(c.expires)
	}
	return c.result, true
}

func (c *memo[T]) compute(n *Node, evaluate func() (T, error)) (result T, err error) {
	m := n.m
	switch {
	case c.busy:
		return result, n.cycle()
	case m.depth >= MaxDepth:
		return result, n.tooDeep()
	case n.build() != nil:
		return result, n.err
	}
	outer, epoch := m.expires, m.epoch
	m.expires, c.busy = forever, true
	m.depth++
	result, err = evaluate()
	m.depth--
	if err != nil {
		m.expires = volatile
	}
	*c = memo[T]{result: result, err: err, epoch: epoch, pass: m.pass, expires: m.expires}
	m.goodUntil(outer)
	return result, err
}

func (n *Node) tooDeep() error {
	return n.fault("the chain of references is deeper than the limit of %d", MaxDepth)
}
