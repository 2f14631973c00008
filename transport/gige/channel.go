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
	"sync/atomic"
	"time"

	"github.com/genicam-go/genicam/transport"
)

const (
	// A repeated read costs nothing, so reads are repeated sooner than writes.
	defaultReadTimeout  = 250 * time.Millisecond
	defaultWriteTimeout = 500 * time.Millisecond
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

func (c *channel) interrupted(ctx context.Context) error {
	if context.Cause(ctx) == transport.ErrClosed {
		return &transport.ConnectionError{Device: c.name, Err: transport.ErrClosed}
	}
	return fmt.Errorf("%s: %w", c.name, ctx.Err())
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
