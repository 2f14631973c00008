package gige

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"net/netip"
	"os"
	"sync/atomic"
	"time"

	"github.com/genicam-go/genicam/transport"
)

const (
	// A repeated read costs nothing, so reads are repeated sooner than writes.
	defaultReadTimeout  = 250 * time.Millisecond
	defaultWriteTimeout = 500 * time.Millisecond

	// A camera that has answered before gets more tries than an unknown host.
	firstTries = 6
	laterTries = 10
	// One socket error may be left over from an earlier packet; several are news.
	maxSocketErrors = 3

	busyPause = 50 * time.Millisecond
	// maxPending ends a command that a camera puts off again and again.
	maxPending = 10 * time.Minute
)

// A channel carries one command at a time to a camera, and repeats it under
// the same request id until it is answered.
type channel struct {
	conn          *net.UDPConn
	name          string
	readTimeout   time.Duration
	writeTimeout  time.Duration
	trace         func(transport.Transaction)
	reads, writes atomic.Int64

	incoming chan datagram // closed when the receiver has ended
	closing  chan struct{}

	turn     chan struct{} // holding its one slot guards the fields below
	id       uint16
	answered bool
	last     flight // the latest write
}

type datagram struct {
	ack ack
	err error
}

// A flight is the state of a command that is on its way.
type flight struct {
	id       uint16
	copies   int       // how often it was sent
	silences int       // how many copies got no answer in time
	deadline time.Time // until when an answer to the latest copy is expected
	finished bool
}

func dial(address netip.AddrPort, config transport.Config) (*channel, error) {
	name := shortAddress(address)
	conn, err := net.DialUDP("udp4", nil, net.UDPAddrFromAddrPort(address))
	if err != nil {
		return nil, &transport.ConnectionError{Device: name, Err: err}
	}
	c := &channel{
		conn:         conn,
		name:         name,
		readTimeout:  cmp.Or(max(config.Timeout, 0), defaultReadTimeout),
		writeTimeout: cmp.Or(max(config.Timeout, 0), defaultWriteTimeout),
		trace:        config.Trace,
		incoming:     make(chan datagram),
		closing:      make(chan struct{}),
		turn:         make(chan struct{}, 1),
		// A fixed first id could pass for a repeat of the previous connection's last.
		id: uint16(rand.Uint32()),
	}
	go c.receive()
	return c, nil
}

func (c *channel) receive() {
	defer close(c.incoming)
	buffer := make([]byte, maxDatagram)
	for {
		n, err := c.conn.Read(buffer)
		a, ok := parseAck(append([]byte(nil), buffer[:n]...))
		if err == nil && !ok {
			continue
		}
		select {
		case c.incoming <- datagram{a, err}:
		case <-c.closing:
			return
		}
	}
}

func (c *channel) close() error {
	close(c.closing)
	err := c.conn.Close()
	for range c.incoming {
	}
	return err
}

// exchange runs a command and returns the data that it read, which may be
// less than it asked for.
func (c *channel) exchange(ctx context.Context, cmd command) ([]byte, error) {
	select {
	case c.turn <- struct{}{}:
		defer func() { <-c.turn }()
	case <-ctx.Done():
	}
	if ctx.Err() != nil || c.settle(ctx) != nil {
		return nil, c.interrupted(ctx)
	}
	if c.id++; c.id == 0 { // not a valid id
		c.id = 1
	}
	f, start := flight{id: c.id}, time.Now()
	data, err := c.repeat(ctx, cmd, &f)
	if cmd.writes() {
		if c.last = f; f.finished {
			c.abandon()
		}
	}
	c.record(cmd, f, data, err, start)
	if status, ok := err.(Status); ok {
		err = &transport.RefusedError{Request: cmd.String(), Reason: status}
	}
	if err != nil && f.silences > 0 {
		err = repeatedError{err}
	}
	return data, err
}

// repeatedError marks the failure of a command of which an earlier, unanswered
// copy may have run. Such a write must not be tried again under a new id.
type repeatedError struct{ error }

func (e repeatedError) Unwrap() error { return e.error }

// neverRan reports whether err is a refusal with the given status that leaves
// no doubt: the camera did not carry out the command.
func neverRan(err error, status Status) bool {
	_, repeated := errors.AsType[repeatedError](err)
	return !repeated && errors.Is(err, status)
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

func (c *channel) interrupted(ctx context.Context) error {
	if context.Cause(ctx) == transport.ErrClosed {
		return &transport.ConnectionError{Device: c.name, Err: transport.ErrClosed}
	}
	return fmt.Errorf("%s: %w", c.name, ctx.Err())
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

func (c *channel) record(cmd command, f flight, data []byte, err error, start time.Time) {
	switch {
	case cmd.keepAlive:
		return
	case cmd.writes():
		c.writes.Add(1)
	default:
		c.reads.Add(1)
	}
	if c.trace == nil {
		return
	}
	request := cmd.String()
	if f.copies > 1 {
		request += fmt.Sprintf(" (sent %d times)", f.copies)
	}
	c.trace(transport.Transaction{Request: request, Reply: abridged(data), Elapsed: time.Since(start), Err: err})
}

func (c *channel) readRegister(ctx context.Context, address uint32) (uint32, error) {
	data, err := c.exchange(ctx, registerCommand(opReadRegister, address))
	if err != nil {
		return 0, err
	}
	return binary.BigEndian.Uint32(data), nil
}

// readOptional reads a register that a camera may lack, which then counts as 0.
func (c *channel) readOptional(ctx context.Context, address uint32) (uint32, error) {
	value, err := c.readRegister(ctx, address)
	if isRefusal(err) {
		return 0, nil
	}
	return value, err
}

func (c *channel) writeRegister(ctx context.Context, address, value uint32) error {
	_, err := c.exchange(ctx, registerCommand(opWriteRegister, address, value))
	return err
}

func isRefusal(err error) bool {
	_, ok := errors.AsType[*transport.RefusedError](err)
	return ok
}
