package ascii

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/line"
)

const (
	defaultTimeout = 2 * time.Second
	codeGrace      = 100 * time.Millisecond // for a return code that may not come
	maxReply       = 32 << 10
	maxRawReply    = 1 << 20
	syncAttempts   = 2
)

// errGarbled marks a reply that arrived but makes no sense.
var errGarbled = errors.New("cannot understand the reply")

// request is one command and how to wait for its reply.
type request struct {
	command string
	timeout time.Duration // of a slow command
	limit   int           // of a long reply, in bytes
	writes  bool
}

// link keeps commands and replies in step. Replies carry no id, so after any
// doubt it sends harmless reads, the markers, and discards all that comes
// before their answers.
type link struct {
	line     *line.Line
	framer   framer
	timeout  time.Duration
	trace    func(transport.Transaction)
	identity string // the answer to the identity marker; empty if not known
	nameless bool   // the camera lacks the identity marker

	input []byte
	// owed is a command whose caller left before the reply was due.
	owed    request
	owedDue time.Time
	// pending holds the markers that may still be answered, oldest first; true
	// stands for the identity marker. It is empty when the link is in step.
	pending []bool

	reads, writes atomic.Int64
}

// doubt notes that a reply may be on its way. Since it could be any reply, it
// counts as the identity marker's, which nothing else can be mistaken for.
func (k *link) doubt() {
	if len(k.pending) == 0 {
		k.pending = []bool{true}
	}
}

// exchange sends one command, once, and returns its reply.
func (k *link) exchange(ctx context.Context, q request) (reply, error) {
	if err := k.settle(ctx); err != nil {
		return reply{}, err
	}
	return k.transact(ctx, q)
}

// transact is exchange on a link that is in step.
func (k *link) transact(ctx context.Context, q request) (reply, error) {
	if err := ctx.Err(); err != nil {
		return reply{}, err
	}
	start := time.Now()
	wait := max(q.timeout, k.timeout) + k.line.TransferTime(len(q.command)+1)
	var r reply
	err := k.send(ctx, q)
	if err != nil {
		k.doubt()
	} else if r, err = k.await(ctx, q, wait); err != nil {
		if ctx.Err() != nil {
			k.owed, k.owedDue = q, start.Add(wait)
		} else {
			k.doubt()
		}
	}
	if errors.Is(err, transport.ErrTimeout) {
		err = k.silent(q.command, wait)
	}
	k.report(q.command, r, start, err)
	return r, err
}

func (k *link) send(ctx context.Context, q request) error {
	if q.writes {
		k.writes.Add(1)
	} else {
		k.reads.Add(1)
	}
	return k.line.Write(ctx, []byte(q.command+"\r"))
}

// await returns the next reply. It gives up when the line has been quiet for wait.
func (k *link) await(ctx context.Context, q request, wait time.Duration) (reply, error) {
	for {
		r, length := k.framer.cut(k.input, q.command)
		k.input = k.input[max(length, -length):]
		switch {
		case length > 0:
			return r, nil
		case length < 0:
			continue
		case len(k.input) > max(q.limit, maxReply):
			k.input = nil
			return reply{}, k.garbled(q.command, errors.New("it does not end"))
		}
		patience := wait
		if k.framer.mayEnd(k.input, q.command) {
			patience = min(wait, codeGrace)
		}
		err := k.receive(ctx, patience)
		if errors.Is(err, transport.ErrTimeout) {
			r, ok := k.framer.salvage(k.input, q.command)
			if ok {
				k.input = nil
				k.doubt()
				return r, nil
			}
		}
		if err != nil {
			return reply{}, err
		}
	}
}

func (k *link) receive(ctx context.Context, wait time.Duration) error {
	k.input = slices.Grow(k.input, 4096)
	n, err := k.line.Read(ctx, k.input[len(k.input):cap(k.input)], wait)
	k.input = k.input[:len(k.input)+n]
	return err
}

// settle returns once no reply to an earlier command can arrive any more.
func (k *link) settle(ctx context.Context) error {
	if k.owed.command != "" {
		_, err := k.await(ctx, k.owed, max(time.Until(k.owedDue), k.timeout))
		if err != nil && ctx.Err() != nil {
			return err
		}
		if k.owed = (request{}); err != nil {
			k.doubt()
		}
	}
	if err := k.receive(ctx, 0); err != nil && !errors.Is(err, transport.ErrTimeout) {
		return err
	}
	if len(k.pending) == 0 {
		unasked := strings.Trim(string(k.input), "\r\n\x00 ") != ""
		if !unasked {
			k.input = nil
			return nil
		}
		k.doubt()
	}
	return k.resync(ctx, k.timeout, syncAttempts)
}

// resync exchanges markers until none is pending. The answer to a marker proves
// that everything sent before the oldest marker of its kind is done with.
func (k *link) resync(ctx context.Context, wait time.Duration, attempts int) error {
	if k.nameless {
		return k.outwait(ctx, wait)
	}
	for len(k.pending) > 0 {
		marker := k.pending[len(k.pending)-1]
		if !slices.Contains(k.pending, !marker) {
			marker = !marker
		}
		if n := len(k.pending); n < 2 || k.pending[n-1] != marker || k.pending[n-2] != marker {
			k.pending = append(k.pending, marker) // two in a row stand for any number
		}
		err := k.mark(ctx, marker, wait)
		if err == nil {
			k.pending = k.pending[slices.Index(k.pending, marker)+1:]
			// The other marker is answered by anything but the identity, so
			// only the identity's answer ends the matter.
			if !marker && len(k.pending) == 0 {
				k.pending = []bool{false}
			}
		} else if attempts--; attempts == 0 || !isLost(err) {
			return err
		}
	}
	return nil
}

// outwait is resync for a camera whose replies cannot be told apart: once it
// has answered, silence must do as proof that nothing more is to come.
func (k *link) outwait(ctx context.Context, wait time.Duration) error {
	if err := k.mark(ctx, false, wait); err != nil {
		return err
	}
	if err := k.line.Drain(ctx, wait, wait+maxBabble); err != nil {
		return err
	}
	k.input, k.pending = nil, nil
	return nil
}

// mark sends a marker and discards replies until one could be its answer.
func (k *link) mark(ctx context.Context, identity bool, wait time.Duration) error {
	first, second := k.framer.markers()
	q := request{command: second, limit: maxRawReply}
	if identity {
		q.command = first
	}
	start := time.Now()
	var r reply
	err := k.send(ctx, q)
	for discarded := 0; err == nil; discarded++ {
		if r, err = k.await(ctx, q, wait); err != nil || k.isIdentity(r) == identity {
			break
		}
		if errors.Is(r.refusal, DALSAOverTemperature) {
			// An overheated camera refuses both markers; silence must do as proof.
			k.input, err = nil, k.line.Drain(ctx, codeGrace, wait)
			break
		}
		if discarded == 1000 {
			err = k.garbled(q.command, errors.New("the camera keeps sending"))
		}
	}
	if errors.Is(err, transport.ErrTimeout) {
		k.input, err = nil, k.silent(q.command, wait)
	}
	k.report(q.command, r, start, err)
	return err
}

func (k *link) isIdentity(r reply) bool {
	if k.nameless {
		return false
	}
	// A DALSA model number is told by its form, in case the first copy was damaged.
	if _, dalsa := k.framer.(dalsaFramer); dalsa && k.framer.recognises(r.text()) {
		return true
	}
	return k.identity != "" && r.lastValue() == k.identity
}

func (k *link) report(command string, r reply, start time.Time, err error) {
	if k.trace != nil {
		answer := strings.TrimSpace(printable(r.text()) + " " + printable(r.prompt))
		k.trace(transport.Transaction{Request: printable(command), Reply: answer, Elapsed: time.Since(start), Err: err})
	}
}

func (k *link) silent(command string, wait time.Duration) error {
	return &transport.ConnectionError{
		Device: k.line.Name(),
		Err:    fmt.Errorf("%w to %s within %s", transport.ErrTimeout, quoted(command), wait.Round(10*time.Millisecond)),
		Hint:   "check the camera's power and cable",
	}
}

func (k *link) garbled(command string, cause error) error {
	return &transport.ConnectionError{
		Device: k.line.Name(),
		Err:    fmt.Errorf("%w to %s: %w", errGarbled, quoted(command), cause),
	}
}

// isLost reports whether a reply went missing or was damaged on a line that still works.
func isLost(err error) bool {
	return errors.Is(err, transport.ErrTimeout) || errors.Is(err, errGarbled)
}
