package gencp

import (
	"bytes"
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/internal/packet"
	"github.com/genicam-go/genicam/transport/line"
)

// framing is what a technology puts around GenCP's packets. The one in use is
// [packet.Serial]; Camera Link HS has its own, which is not public.
type framing interface {
	Encode(packet.Packet) []byte
	Decode([]byte) (p packet.Packet, used int, result packet.Result)
	MaxData() int
	Overhead() int
}

// noiseGap is the silence after noise at which the noise is taken for a reply.
const noiseGap = 30 * time.Millisecond

// arrival is an acknowledge, or word that something unreadable came.
type arrival struct {
	packet.Packet
	garbled bool
}

// link sends packets, and has a goroutine that receives them: it answers events
// itself and queues the rest.
type link struct {
	line     *line.Line
	framing  framing
	arrivals chan arrival
	stop     context.CancelFunc
	stopped  chan struct{}
	err      error // why the goroutine stopped

	replyTime atomic.Int64 // how long the camera may take to begin a reply
	heard     atomic.Bool  // any byte has come
	lastFrame instant      // when part of a packet last came
	busyUntil instant      // as promised by the latest pending acknowledge
	deliver   atomic.Pointer[func(transport.Event)]

	lastEvent packet.Packet
}

// instant is a time that goroutines share.
type instant struct{ p atomic.Pointer[time.Time] }

func (i *instant) set(t time.Time) { i.p.Store(&t) }

func (i *instant) get() time.Time {
	if t := i.p.Load(); t != nil {
		return *t
	}
	return time.Time{}
}

func newLink(l *line.Line, replyTime time.Duration) *link {
	ctx, stop := context.WithCancel(context.Background())
	k := &link{line: l, framing: packet.Serial{}, arrivals: make(chan arrival, 64), stop: stop, stopped: make(chan struct{})}
	k.replyTime.Store(int64(replyTime))
	go func() {
		defer close(k.stopped)
		k.err = k.receive(ctx)
	}()
	return k
}

// close leaves the line open.
func (k *link) close() {
	k.stop()
	<-k.stopped
}

func (k *link) patience() time.Duration { return time.Duration(k.replyTime.Load()) }

func (k *link) send(ctx context.Context, p packet.Packet) error {
	return k.line.Write(ctx, k.framing.Encode(p))
}

// transferTime is how long a command and its acknowledge are on the line.
func (k *link) transferTime(commandData, ackData int) time.Duration {
	return k.line.TransferTime(2*k.framing.Overhead() + commandData + ackData)
}

// next returns the next arrival, or ok false at the deadline.
func (k *link) next(ctx context.Context, deadline time.Time) (a arrival, ok bool, err error) {
	timer := time.NewTimer(time.Until(deadline))
	defer timer.Stop()
	select {
	case a = <-k.arrivals:
		return a, true, nil
	case <-ctx.Done():
		return a, false, ctx.Err()
	case <-k.stopped:
		err = k.err
	case <-timer.C:
	}
	select {
	case a = <-k.arrivals:
		return a, true, nil
	default:
		return a, false, err
	}
}

// forget drops what came before a new command.
func (k *link) forget() {
	for range len(k.arrivals) {
		<-k.arrivals
	}
}

func (k *link) queue(a arrival) {
	select {
	case k.arrivals <- a:
	default: // nobody is waiting for it
	}
}

func (k *link) receive(ctx context.Context) error {
	var input []byte
	noise := false // bytes were skipped since the last sound packet
	chunk := make([]byte, 4096)
	for {
		timeout, inFrame := time.Hour, len(input) >= k.framing.Overhead()
		if noise && !inFrame {
			timeout = noiseGap
		} else if len(input) > 0 {
			timeout = k.patience() * 3 / 4 // before a resend's reply could complete it
		}
		n, err := k.line.Read(ctx, chunk, timeout)
		switch {
		case err == nil:
			k.heard.Store(true)
			input, noise = k.decode(ctx, append(input, chunk[:n]...), noise)
		case !errors.Is(err, transport.ErrTimeout):
			return err
		case noise && !inFrame:
			noise = false
			k.queue(arrival{garbled: true})
		default:
			// The rest is not coming, but sound packets may have been taken for it.
			for len(input) > 0 {
				input, noise = k.decode(ctx, input[1:], true)
			}
		}
	}
}

// decode handles the packets in input and returns what is left of it.
func (k *link) decode(ctx context.Context, input []byte, noise bool) ([]byte, bool) {
	for {
		p, used, result := k.framing.Decode(input)
		input = input[used:]
		if result == packet.Incomplete {
			if len(input) >= k.framing.Overhead() {
				k.lastFrame.set(time.Now())
			}
			return input, noise || used > 0
		}
		k.lastFrame.set(time.Now())
		if noise = result == packet.Damaged; !noise {
			k.dispatch(ctx, p)
		}
	}
}

func (k *link) dispatch(ctx context.Context, p packet.Packet) {
	switch {
	case p.Command == packet.Event:
		k.event(ctx, p)
	case p.Channel != 0 || p.Command&packet.Ack == 0: // not for us, or our own echo
	case p.Command == packet.PendingAck:
		k.busyUntil.set(time.Now().Add(promised(p)))
		k.queue(arrival{Packet: p})
	default:
		if Status(p.Flags) != Busy {
			k.busyUntil.set(time.Time{})
		}
		k.queue(arrival{Packet: p})
	}
}

// promised returns the time that a pending acknowledge asks for.
func promised(pending packet.Packet) time.Duration {
	if len(pending.Data) < 4 {
		return 0
	}
	return time.Duration(be.Uint16(pending.Data[2:])) * time.Millisecond
}

func (k *link) event(ctx context.Context, p packet.Packet) {
	if p.Flags&packet.RequestAck != 0 {
		// If this fails, so does the next read of the line.
		_ = k.send(ctx, packet.Packet{Channel: p.Channel, Command: packet.Event | packet.Ack, ID: p.ID})
	}
	repeated := p.ID == k.lastEvent.ID && bytes.Equal(p.Data, k.lastEvent.Data) && (p.ID != 0 || p.Flags&packet.Resend != 0)
	k.lastEvent = p
	if deliver := k.deliver.Load(); deliver != nil && !repeated {
		for _, e := range splitEvents(p.Data) {
			(*deliver)(e)
		}
	}
}

// splitEvents returns the events in an event command. Each begins with its size,
// which is 0 if it is the only one, its id and a timestamp.
func splitEvents(data []byte) (events []transport.Event) {
	const headerSize = 12
	for len(data) >= headerSize {
		size := int(be.Uint16(data))
		if size < headerSize || size > len(data) {
			size = len(data)
		}
		events = append(events, transport.Event{ID: uint64(be.Uint16(data[2:])), Data: bytes.Clone(data[:size])})
		data = data[size:]
	}
	return events
}
