// Package gencp controls a camera by GenCP, the GenICam control protocol, over a
// serial line. Most programs reach it through genapi.Open with an address such
// as "gencp:/dev/ttyUSB0"; [Open] is for a line of one's own.
//
// It uses the standard serial framing (GenCP 1.3.1, appendix). The framing that
// Camera Link HS has on its cable is not public and is not implemented: such a
// camera needs a frame grabber whose serial port or library takes serial frames.
package gencp

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/line"
)

var be = binary.BigEndian

const (
	standardResponse = 300 * time.Millisecond // the most that a camera should take
	longestResponse  = 3 * time.Second        // the most that it is believed to
	lineMargin       = 200 * time.Millisecond // for drivers, adapters and networks
	farewellTime     = 3 * time.Second
)

// Port is a connection to a GenCP camera. It is safe for concurrent use.
type Port struct {
	line   *line.Line
	link   *link
	config transport.Config

	life       context.Context // ends when Close begins
	end        context.CancelFunc
	close      func() error
	background sync.WaitGroup

	reads, writes atomic.Int64
	lastContact   instant

	// turn is held by whoever uses the wire, and guards the rest.
	turn                  chan struct{}
	boot                  bootstrap
	lastID                uint16
	lost                  bool // the last command was not answered
	readLimit, writeLimit int  // of data in one packet
	wordReads             bool // the camera reads only whole 4-byte words
	control
	speed
}

var _ interface {
	transport.Port
	transport.Describer
	transport.Booster
	transport.EventSource
	transport.Counter
} = (*Port)(nil)

// Open finds the camera on l and reads its bootstrap registers; it writes nothing.
// Unless config.Baud is set, it tries the line's present rate and then all others.
// The port takes over the line, except after an error, which leaves it open.
func Open(ctx context.Context, l *line.Line, config transport.Config) (*Port, error) {
	p := newPort(l, config)
	err := p.use(ctx, func(ctx context.Context) error {
		if err := p.connect(ctx); err != nil {
			return err
		}
		if err := p.readBootstrap(ctx); err != nil {
			return err
		}
		return p.borrow(ctx)
	})
	if err != nil {
		p.end()
		p.background.Wait()
		p.link.close()
		return nil, err
	}
	return p, nil
}

func newPort(l *line.Line, config transport.Config) *Port {
	config.Timeout = max(config.Timeout, 0)
	p := &Port{line: l, config: config, turn: make(chan struct{}, 1)}
	p.link = newLink(l, cmp.Or(config.Timeout, standardResponse+lineMargin))
	p.resetLimits()
	p.life, p.end = context.WithCancel(context.Background())
	p.close = sync.OnceValue(p.shutDown)
	return p
}

func (p *Port) resetLimits() {
	const addressSize = 8
	p.readLimit = p.link.framing.MaxData()
	p.writeLimit = p.readLimit - addressSize
}

// Read fills data from the camera's registers, in as many packets as it takes.
func (p *Port) Read(ctx context.Context, address uint64, data []byte) error {
	if err := checkRange(address, data); err != nil {
		return err
	}
	return p.use(ctx, func(ctx context.Context) error { return p.read(ctx, address, data) })
}

// Write writes data to the camera's registers, in as many packets as it takes.
//
// On a camera that has access privilege, the first write opens it, and a
// heartbeat keeps it open until Close. A write to the current-rate register of
// the serial bootstrap map changes the line's rate too, and confirms it.
func (p *Port) Write(ctx context.Context, address uint64, data []byte) error {
	if err := checkRange(address, data); err != nil {
		return err
	}
	return p.use(ctx, func(ctx context.Context) error {
		if rate, ok := p.rateWritten(address, data); ok {
			return p.adoptRate(ctx, rate)
		}
		err := p.write(ctx, address, data)
		if ran(err) == nil {
			err = cmp.Or(p.followControl(ctx, address, data), err)
		}
		return err
	})
}

func checkRange(address uint64, data []byte) error {
	if len(data) > 0 && address+uint64(len(data)-1) < address {
		return fmt.Errorf("%d bytes from %#x run past the end of the address space", len(data), address)
	}
	return nil
}

// Stats counts the transactions so far, without resends and keep-alives.
func (p *Port) Stats() transport.Stats {
	return transport.Stats{Reads: p.reads.Load(), Writes: p.writes.Load()}
}

// use runs work with the wire to itself, and a context that Close also ends.
func (p *Port) use(caller context.Context, work func(context.Context) error) error {
	ctx, cancel := context.WithCancel(caller)
	defer cancel()
	defer context.AfterFunc(p.life, cancel)()
	err := context.Canceled
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
		if p.life.Err() == nil && ctx.Err() == nil {
			err = work(ctx)
		}
	case <-ctx.Done():
	}
	switch {
	case !errors.Is(err, context.Canceled):
		return err
	case caller.Err() != nil:
		return caller.Err()
	}
	return &transport.ConnectionError{Device: p.line.Name(), Err: transport.ErrClosed}
}

// Close interrupts any call in progress, undoes a boost, gives up the access
// privilege and closes the line. It may be called more than once.
func (p *Port) Close() error { return p.close() }

func (p *Port) shutDown() error {
	p.end()
	p.turn <- struct{}{}
	// A camera that cannot be told does the same when its heartbeat expires.
	if time.Until(p.link.busyUntil.get()) < lineMargin {
		ctx, cancel := context.WithTimeout(context.Background(), farewellTime)
		defer cancel()
		if p.lost {
			ctx, cancel = context.WithTimeout(ctx, probeTime)
			defer cancel()
		}
		_ = p.slowDown(ctx)
		p.release(ctx)
	}
	<-p.turn
	p.background.Wait()
	p.link.close()
	return p.line.Close()
}
