package gige

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"net"
	"net/netip"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/genicam-go/genicam/transport"
)

// A relay stands between a port and a camera, and mistreats packets both ways.
type relay struct {
	conn   *net.UDPConn
	camera netip.AddrPort
	// stale lets a command arrive after later ones, however long that takes.
	// Otherwise only its own repeat overtakes it. Answers may always be stale.
	stale bool

	sync.Mutex
	random                         *rand.Rand
	client                         netip.AddrPort
	held                           map[netip.AddrPort][]heldPacket
	dropped, duplicated, reordered int
}

type heldPacket struct {
	data []byte
	wait int // packets that are yet to overtake it
}

func newRelay(t *testing.T, camera string, seed uint64, stale bool) *relay {
	r := &relay{
		conn: listen(t), camera: netip.MustParseAddrPort(camera), stale: stale,
		random: rand.New(rand.NewPCG(seed, 0)), held: map[netip.AddrPort][]heldPacket{},
	}
	serve(t, r.conn, r.forward)
	return r
}

func (r *relay) forward(packet []byte, from netip.AddrPort) {
	r.Lock()
	defer r.Unlock()
	to, wait := r.client, 1+r.random.IntN(4)
	if from != r.camera {
		to, r.client = r.camera, from
	}
	stale := r.stale || from == r.camera
	if !stale {
		wait = 1
		// A command still held when a later one comes is lost.
		r.held[to] = slices.DeleteFunc(r.held[to], func(h heldPacket) bool { return !bytes.Equal(h.data, packet) })
	}
	var held []heldPacket
	copies := 1
	switch dice := r.random.IntN(100); {
	case dice < 5:
		r.dropped++
		copies = 0
	case dice < 10:
		r.reordered++
		copies, held = 0, []heldPacket{{packet, wait}}
	case dice < 20 && stale:
		r.duplicated++
		held = []heldPacket{{packet, wait}}
	case dice < 30:
		r.duplicated++
		copies = 2
	}
	for range copies {
		r.conn.WriteToUDPAddrPort(packet, to)
	}
	for _, h := range r.held[to] {
		if h.wait--; h.wait == 0 {
			r.conn.WriteToUDPAddrPort(h.data, to)
		} else {
			held = append(held, h)
		}
	}
	r.held[to] = held
}

// exercise writes and reads at random in 64 bytes from base, checks every value
// read, and returns the writes that the camera should have run.
func (r *relay) exercise(t *testing.T, seed uint64, base int) (writes []string) {
	p := open(t, r.conn.LocalAddr().String(), transport.Config{Timeout: 60 * time.Millisecond})
	random, model := rand.New(rand.NewPCG(seed, 1)), unhex(readHex(t, p, uint64(base), 64))
	for range 60 {
		offset := random.IntN(52)
		part := model[offset : offset+1+random.IntN(12)]
		switch random.IntN(3) {
		case 0:
			equal(t, readHex(t, p, uint64(base+offset), len(part)), fmt.Sprintf("%x", part))
		case 1:
			equal(t, batch(t, p, base+offset, 2, base+60, 4), []string{fmt.Sprintf("%x", model[offset:offset+2]), fmt.Sprintf("%x", model[60:])})
		default:
			for i := range part {
				part[i] = byte(random.Uint32())
			}
			must(t, p.Write(t.Context(), uint64(base+offset), part))
			start, end := offset&^3, (offset+len(part)+3)&^3
			writes = append(writes, fmt.Sprintf("%x=%x", base+start, model[start:end]))
		}
	}
	equal(t, readHex(t, p, uint64(base), 64), fmt.Sprintf("%x", model))
	must(t, p.Close())
	r.Lock()
	defer r.Unlock()
	if r.dropped == 0 || r.duplicated == 0 || r.reordered == 0 {
		t.Errorf("the relay dropped %d, duplicated %d and reordered %d", r.dropped, r.duplicated, r.reordered)
	}
	return writes
}

func TestThroughABadRelay(t *testing.T) {
	t.Parallel()
	var runs sync.WaitGroup // they mostly wait, so all run at once
	for seed := range uint64(12) {
		runs.Go(func() {
			t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
				stale := seed%2 == 0
				c := newCamera(t, func(c *camera) { c.longMemory, c.littleEndian = stale, seed%3 == 0 })
				want := newRelay(t, c.address(), seed, stale).exercise(t, seed, 0x1000)
				equal(t, look(c, &c.writes), want)
				equal(t, look(c, &c.privilege), 0)
			})
		})
	}
	runs.Wait()
}

// A write is answered only after it was repeated, and the repeat is slow. The
// next command must not overtake it, or the camera would take it for new.
func TestNextCommandWaitsForARepeatedWrite(t *testing.T) {
	t.Parallel()
	const timeout = 200 * time.Millisecond
	var copies []request
	var first, next time.Time
	c := newCamera(t)
	p := open(t, c.address(), transport.Config{Timeout: timeout})
	c.with(func() {
		c.intercept = func(r request) bool {
			if r.op == 0x82 && r.user() {
				if copies = append(copies, r); len(copies) == 2 {
					c.answer(copies[0])
				}
				return true
			}
			if len(copies) > 0 && next.IsZero() {
				next = time.Now()
			}
			return false
		}
	})
	first = time.Now()
	must(t, p.Write(t.Context(), 0x1000, unhex("00000001")))
	equal(t, readHex(t, p, 0x1000, 4), "00000001")
	if waited := look(c, &next).Sub(first); waited < 2*timeout {
		t.Errorf("the next command came after %v, with the repeat still under way", waited)
	}
}
