package gencp

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/internal/packet"
)

const (
	maxSilences  = 4               // the first try and the standard's three more
	maxGarbled   = 12              // replies to one command
	minSilence   = 3 * time.Second // of all tries together, unless a timeout was configured
	maxSilence   = 6 * time.Second
	busyPatience = 5 * time.Second  // unless the camera has said how long it needs
	maxPending   = 30 * time.Minute // for one command
)

// errGarbled is a timeout on a line that is not silent.
var errGarbled = fmt.Errorf("%w that can be read", transport.ErrTimeout)

var errEndless = fmt.Errorf("%w but \"pending\" for %v", transport.ErrTimeout, maxPending)

// request is one read or write that fits in a packet.
type request struct {
	address uint64
	data    []byte // to write, or to be filled
	write   bool

	keepAlive bool          // not counted
	hurry     time.Duration // if set, the wait before each of the first resends
}

func (r request) String() string {
	if r.write {
		return fmt.Sprintf("write %#x", r.address)
	}
	return fmt.Sprintf("read %#x %d", r.address, len(r.data))
}

// packet returns the command, and how much data its acknowledge has.
func (r request) packet() (command packet.Packet, ackData int) {
	scd := be.AppendUint64(nil, r.address)
	if r.write {
		return packet.Packet{Command: packet.WriteMem, Data: append(scd, r.data...)}, 4
	}
	return packet.Packet{Command: packet.ReadMem, Data: be.AppendUint32(scd, uint32(len(r.data)))}, len(r.data)
}

// exchange is a command on its way to being acknowledged.
//
// A camera executes a repeated id only once. So a write keeps its id unless it is
// certain that it did not run: its only copy was turned away.
type exchange struct {
	port    *Port
	command packet.Packet
	ackData int
	hurry   time.Duration
	started time.Time

	sent, copies      int // in all, and under the present id
	silences, garbled int
	silentFor         time.Duration
	lastRefusal       Status
	working           bool // progress has been reported
}

// transact carries out one request, and traces and counts it.
func (p *Port) transact(ctx context.Context, r request) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	x := exchange{port: p, hurry: r.hurry, started: time.Now()}
	x.command, x.ackData = r.packet()
	ack, err := x.run(ctx)
	if x.working {
		p.progress(transport.Progress{Task: workingTask, Finished: true})
	}
	if errors.Is(err, transport.ErrTimeout) {
		p.lost, err = true, p.unanswered(r, err)
	} else if err == nil {
		p.lost = false
		p.lastContact.set(time.Now())
		err = p.result(r, ack)
	}
	p.record(r, x.started, x.sent, err)
	return err
}

func (x *exchange) run(ctx context.Context) (packet.Packet, error) {
	x.renew()
	for {
		x.command.Flags = packet.RequestAck
		if x.copies > 0 {
			x.command.Flags |= packet.Resend
		}
		x.sent++
		x.copies++
		if err := x.port.link.send(ctx, x.command); err != nil {
			return packet.Packet{}, err
		}
		sentAt := time.Now()
		a, ok, err := x.await(ctx)
		again := true
		switch {
		case err != nil:
		case !ok:
			err = x.afterSilence(time.Since(sentAt))
		case a.garbled:
			err = x.afterGarbled()
		default:
			again, err = x.afterAck(ctx, a.Packet)
		}
		if err != nil || !again {
			return a.Packet, err
		}
	}
}

// renew gives the command the next id. Id 0 is kept for probes.
func (x *exchange) renew() {
	x.port.lastID = x.port.lastID%0xFFFF + 1
	x.command.ID, x.copies = x.port.lastID, 0
	x.port.link.forget()
}

// timeout returns how long the camera may take over the copy just sent.
func (x *exchange) timeout() time.Duration {
	wait := x.port.link.patience()
	switch {
	case x.hurry > 0 && x.sent < maxSilences:
		return min(wait, x.hurry)
	case x.hurry == 0 && x.silences == maxSilences-1 && x.port.config.Timeout == 0:
		return max(wait, minSilence-x.silentFor) // a network may stall for longer than any camera
	}
	return wait
}

// await waits for the final acknowledge of the copy just sent.
func (x *exchange) await(ctx context.Context) (arrival, bool, error) {
	k := x.port.link
	wait := x.timeout()
	deadline := time.Now().Add(wait + k.transferTime(len(x.command.Data), x.ackData))
	// Replies to abandoned commands may be ahead of this one on the line.
	latest := deadline.Add(wait + k.line.TransferTime(2*packet.MaxSize))
	for {
		a, ok, err := x.next(ctx, deadline)
		switch {
		case err != nil:
			return a, false, err
		case !ok:
			if deadline = k.lastFrame.get().Add(wait); time.Until(deadline) <= 0 || deadline.After(latest) {
				return a, false, nil
			}
		case a.garbled && x.garbled >= maxGarbled-1: // the last try has its full time
		case a.garbled:
			return a, true, nil
		case a.ID != x.command.ID:
		case a.Command != packet.PendingAck || Status(a.Flags).failed():
			return a, true, nil
		case time.Since(x.started) > maxPending:
			return a, false, errEndless
		default:
			x.silences, x.silentFor, x.garbled = 0, 0, 0
			deadline = time.Now().Add(promised(a.Packet) + k.patience() + k.transferTime(0, x.ackData))
			latest = deadline.Add(wait)
			if time.Since(x.started)+promised(a.Packet) > time.Second {
				x.reportWork()
			}
		}
	}
}

const (
	workingTask = "waiting for the camera"
	reportEvery = 250 * time.Millisecond
)

// next is the link's, with reports of progress while the camera works.
func (x *exchange) next(ctx context.Context, deadline time.Time) (arrival, bool, error) {
	for x.working && time.Until(deadline) > reportEvery {
		if a, ok, err := x.port.link.next(ctx, time.Now().Add(reportEvery)); ok || err != nil {
			return a, ok, err
		}
		x.reportWork()
	}
	return x.port.link.next(ctx, deadline)
}

func (x *exchange) reportWork() {
	x.working = true
	x.port.progress(transport.Progress{Task: workingTask})
}

func (x *exchange) afterSilence(waited time.Duration) error {
	if x.garbled >= maxGarbled-1 {
		return errGarbled
	}
	x.silences++
	x.silentFor += min(waited, x.port.link.patience()+x.port.link.transferTime(len(x.command.Data), x.ackData))
	next := x.silentFor + x.silentFor/time.Duration(x.silences)
	if x.silences >= maxSilences || x.port.config.Timeout == 0 && x.silences > 1 && next > maxSilence {
		return transport.ErrTimeout
	}
	return nil
}

func (x *exchange) afterGarbled() error {
	x.silences, x.silentFor = 0, 0 // the camera is there
	if x.garbled++; x.garbled >= maxGarbled {
		return errGarbled
	}
	return nil
}

// afterAck decides whether an acknowledge with the command's id is the last word.
func (x *exchange) afterAck(ctx context.Context, ack packet.Packet) (again bool, err error) {
	status, read := Status(ack.Flags), x.command.Command == packet.ReadMem
	switch {
	case status == Busy:
		if again, err = x.waitWhileBusy(ctx); !again {
			return false, err
		}
	case status.blamesPacket() && x.sent < maxSilences:
	case status.mayBlamePacket() && x.copies > 1 && status != x.lastRefusal && x.sent < maxGarbled:
		// This may refuse only a damaged copy of a command that ran. Ask once more.
		x.lastRefusal = status
		return true, nil
	case status.failed():
		return false, nil
	case ack.Command != x.command.Command|packet.Ack, read && !fits(ack.Data, x.ackData):
		// The stored answer to an earlier host's command, or a faulty one.
		if x.garbled += 2; read {
			x.renew()
		}
		return true, x.afterGarbled()
	default:
		return false, nil
	}
	if read || x.copies == 1 {
		x.renew() // the camera may have stored its refusal under the old id
	}
	return true, nil
}

// fits allows for cameras that pad their data to whole words.
func fits(data []byte, n int) bool { return len(data) == n || len(data) == (n+3)&^3 }

func (x *exchange) waitWhileBusy(ctx context.Context) (again bool, err error) {
	k, waited := x.port.link, time.Since(x.started)
	working := time.Since(k.busyUntil.get()) < k.patience()
	if waited > maxPending || !working && waited > max(busyPatience, x.port.config.Timeout) {
		return false, nil
	}
	if waited > time.Second {
		x.reportWork()
	}
	x.silences, x.silentFor, x.garbled = 0, 0, 0
	err = sleep(ctx, min(5*time.Millisecond+waited/2, 250*time.Millisecond))
	return err == nil, err
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
