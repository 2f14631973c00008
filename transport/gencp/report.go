package gencp

import (
	"errors"
	"fmt"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/internal/packet"
)

// result turns a final acknowledge into the request's data and error.
func (p *Port) result(r request, ack packet.Packet) error {
	status := Status(ack.Flags)
	switch {
	case status.failed():
		return &transport.RefusedError{Request: r.String(), Reason: status}
	case !r.write:
		copy(r.data, ack.Data)
	case len(ack.Data) >= 4 && p.boot.has(capWrittenLength) && status == 0:
		if n := int(be.Uint16(ack.Data[2:])); n < len(r.data) {
			return &transport.RefusedError{Request: r.String(), Reason: fmt.Errorf("it took only %d of %d bytes", n, len(r.data))}
		}
	}
	if status != 0 {
		return &transport.Warning{Request: r.String(), Reason: status}
	}
	return nil
}

func (p *Port) unanswered(r request, cause error) error {
	e := &transport.ConnectionError{
		Device: p.line.Name(),
		Err:    fmt.Errorf("%v: %w", r, cause),
		Hint:   "check the camera's power and the cable",
	}
	if errors.Is(cause, errGarbled) {
		e.Hint = "check the cable, and that no other program uses the line"
	}
	if r.write {
		e.Hint = "the write may or may not have happened; " + e.Hint
	}
	return e
}

// record counts and traces a transaction.
func (p *Port) record(r request, started time.Time, sent int, err error) {
	switch {
	case r.keepAlive:
	case r.write:
		p.writes.Add(1)
	default:
		p.reads.Add(1)
	}
	if p.config.Trace == nil {
		return
	}
	t := transport.Transaction{Request: r.String(), Elapsed: time.Since(started), Err: err}
	if r.write {
		t.Request += " " + excerpt(r.data)
	} else if ran(err) == nil {
		t.Reply = excerpt(r.data)
	}
	if r.keepAlive {
		t.Request += " (keep-alive)"
	}
	if sent > 1 {
		t.Request += fmt.Sprintf(" (sent %d times)", sent)
	}
	p.config.Trace(t)
}

func excerpt(data []byte) string {
	const shown = 32
	if len(data) > shown {
		return fmt.Sprintf("%x... (%d bytes)", data[:shown], len(data))
	}
	return fmt.Sprintf("%x", data)
}

func (p *Port) progress(report transport.Progress) {
	if p.config.Progress != nil {
		p.config.Progress(report)
	}
}

// ran drops a warning.
func ran(err error) error {
	if _, ok := errors.AsType[*transport.Warning](err); ok {
		return nil
	}
	return err
}

// refused reports whether the camera turned a request down for what it asked.
func refused(err error) bool {
	_, ok := errors.AsType[*transport.RefusedError](err)
	return ok && !errors.Is(err, Busy)
}
