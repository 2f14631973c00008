package gige

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/genicam-go/genicam/transport"
)

const (
	// A camera that has answered before gets more tries than an unknown host.
	firstTries = 6
	laterTries = 10
	// One socket error may be left over from an earlier packet; several are news.
	maxSocketErrors = 3

	busyPause = 50 * time.Millisecond
	// maxPending ends a command that a camera puts off again and again.
	maxPending = 10 * time.Minute
)

// A flight is the state of a command that is on its way.
type flight struct {
	id       uint16
	copies   int       // how often it was sent
	silences int       // how many copies got no answer in time
	deadline time.Time // until when an answer to the latest copy is expected
	finished bool
}

// repeat sends a command until it is answered. A refusal is a bare Status.
func (c *channel) repeat(ctx context.Context, cmd command, f *flight) ([]byte, error) {
	packet, tries, timeout := cmd.encode(f.id), firstTries, c.readTimeout
	if c.answered {
		tries = laterTries
	}
	if cmd.writes() {
		timeout = c.writeTimeout
	}
	var err error
	for socketErrors := 0; f.copies < tries && socketErrors < maxSocketErrors; {
		f.copies++
		f.deadline = time.Now().Add(timeout)
		var data []byte
		if _, err = c.conn.Write(packet); err == nil {
			data, err = c.await(ctx, cmd, f, timeout)
		}
		_, refused := err.(Status)
		switch {
		case err == nil, refused && err != Busy:
			c.answered, f.finished = true, true
			return data, err
		case ctx.Err() != nil:
			return nil, c.interrupted(ctx)
		case err == errEndless:
			return nil, &transport.ConnectionError{Device: c.name, Err: err}
		case err == transport.ErrTimeout:
			f.silences++
		case !refused:
			socketErrors++
		}
	}
	return nil, c.giveUp(cmd, f, err)
}

var errEndless = fmt.Errorf("%w: the camera has put off its answer for %v", transport.ErrTimeout, maxPending)

// await waits for the answer to one copy of a command.
func (c *channel) await(ctx context.Context, cmd command, f *flight, timeout time.Duration) ([]byte, error) {
	start := time.Now()
	var busy bool
	for {
		a, err := c.next(ctx, f)
		switch {
		case err == transport.ErrTimeout && busy:
			return nil, Busy
		case err != nil:
			return nil, err
		case a.status == Busy:
			// It may be busy with another copy of this command, whose answer is
			// still to come. After a silence that is likely, so wait in full.
			if !busy && f.silences == 0 {
				f.deadline = time.Now().Add(min(busyPause, timeout))
			}
			busy = true
		case a.status.failed():
			return nil, a.status
		case a.op == ackPending:
			if time.Since(start) > maxPending {
				return nil, errEndless
			}
			f.deadline = time.Now().Add(pendingTime(a) + timeout)
		default:
			if data, ok := cmd.data(a); ok {
				return data, nil
			}
		}
	}
}

func pendingTime(a ack) time.Duration {
	if len(a.payload) < wordSize {
		return 0
	}
	return time.Duration(binary.BigEndian.Uint16(a.payload[2:])) * time.Millisecond
}

// next returns the next packet with the flight's id, up to its deadline.
func (c *channel) next(ctx context.Context, f *flight) (ack, error) {
	timer := time.NewTimer(time.Until(f.deadline))
	defer timer.Stop()
	for {
		select {
		case d := <-c.incoming:
			if d.err != nil || d.ack.id == f.id {
				return d.ack, d.err
			}
		case <-timer.C:
			return ack{}, transport.ErrTimeout
		case <-ctx.Done():
			return ack{}, ctx.Err()
		}
	}
}

// settle holds the next command back while a copy of the latest write may still
// be under way. A camera need only remember its last request id, so a copy that
// a later command overtakes would run a second time.
func (c *channel) settle(ctx context.Context) error {
	f := &c.last
	for (f.copies > 1 || !f.finished) && time.Now().Before(f.deadline) {
		a, err := c.next(ctx, f)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err == nil && a.op == ackPending && !f.finished:
			f.deadline = time.Now().Add(pendingTime(a) + c.writeTimeout)
		case err == nil && a.op != ackPending:
			f.finished = true
			c.abandon()
		}
	}
	return nil
}

// abandon stops waiting for the extra time that the latest write was promised.
// The caller has the turn, or is the channel's only user.
func (c *channel) abandon() {
	if limit := time.Now().Add(c.writeTimeout); limit.Before(c.last.deadline) {
		c.last.deadline = limit
	}
}

func (c *channel) giveUp(cmd command, f *flight, err error) error {
	if err == Busy && (f.silences == 0 || !cmd.writes()) {
		f.finished = true
		return Busy
	}
	failure := &transport.ConnectionError{Device: c.name, Err: err}
	if call, ok := errors.AsType[*os.SyscallError](err); ok {
		failure.Err = call.Err
	} else if err == Busy || err == transport.ErrTimeout {
		failure.Err = fmt.Errorf("%w to %q in %d tries", transport.ErrTimeout, cmd, f.copies)
	}
	switch {
	case !c.answered:
		failure.Hint = "check that a GigE Vision camera has this address, on a subnet of this computer; `genicam discover` lists cameras"
	case cmd.writes():
		failure.Hint = "the write may or may not have happened"
	}
	return failure
}
