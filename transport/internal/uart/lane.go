package uart

import (
	"math/rand/v2"
	"sync"
	"time"
)

// Faults are the chances, for each byte, of what can go wrong with it.
type Faults struct {
	Seed               uint64
	Drop, Damage, Late float64
	Delay              time.Duration
}

// grain is the longest stretch of a paced line that is delivered at once.
const grain = 5 * time.Millisecond

// burst is a run of bytes on its way.
type burst struct {
	data []byte
	rate int   // the sender's; 0 matches any
	host *Conn // who sent it, or is to get it
	due  time.Time
}

// heardAt returns what a receiver at the given rate makes of the burst.
func (b burst) heardAt(rate int) []byte {
	if rate == b.rate || rate == 0 || b.rate == 0 {
		return b.data
	}
	// A faster receiver sees long runs of equal bits, a slower one few bytes.
	garbage := make([]byte, min(len(b.data)*rate/b.rate, 2*len(b.data)))
	for i := range garbage {
		garbage[i] = b.data[i%len(b.data)] << 7
	}
	return garbage
}

// lane is one direction of the cable.
type lane struct {
	pace   bool
	queued chan struct{}
	frozen bool // the clock does not follow real time, as under testing/synctest

	mu      sync.Mutex
	queue   []burst
	backlog int       // bytes in queue
	idle    time.Time // when the last of them arrives
	faults  Faults
	random  *rand.Rand
}

func newLane(pace bool) *lane { return &lane{pace: pace, queued: make(chan struct{}, 1)} }

func (l *lane) setFaults(f Faults, stream uint64) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.faults, l.random = f, rand.New(rand.NewPCG(f.Seed, stream))
}

func (l *lane) idleAt() time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	return later(l.idle, time.Now())
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

// send applies the faults to b and schedules it, in pieces, at the given rate.
func (l *lane) send(b burst, rate int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.backlog >= maxBacklog {
		return
	}
	var byteTime, filled time.Duration
	if l.pace {
		byteTime = 10 * time.Second / time.Duration(rate)
	}
	l.idle = later(l.idle, time.Now())
	var piece []byte
	flush := func() {
		l.idle = l.idle.Add(filled)
		if len(piece) > 0 {
			l.queue = append(l.queue, burst{piece, b.rate, b.host, l.idle})
			l.backlog += len(piece)
		}
		piece, filled = nil, 0
	}
	for _, c := range b.data {
		if l.strikes(l.faults.Late) {
			flush()
			l.idle = l.idle.Add(l.faults.Delay)
		}
		if l.strikes(l.faults.Damage) {
			c = l.damage(c)
		}
		if !l.strikes(l.faults.Drop) {
			piece = append(piece, c)
		}
		if filled += byteTime; filled >= grain {
			flush()
		}
	}
	flush()
	signal(l.queued)
}

func (l *lane) strikes(chance float64) bool { return chance > 0 && l.random.Float64() < chance }

// damage raises one low bit. Opposite flips could cancel in an additive checksum
// such as GenCP's, and no host could be blamed for missing that.
func (l *lane) damage(c byte) byte {
	first := l.random.IntN(8)
	for i := range 8 {
		if bit := byte(1) << ((first + i) % 8); c&bit == 0 {
			return c | bit
		}
	}
	return c
}

func (l *lane) next() (b burst, ok bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.queue) == 0 {
		return burst{}, false
	}
	b, l.queue = l.queue[0], l.queue[1:]
	l.backlog -= len(b.data)
	return b, true
}

// run delivers each burst when it is due, until the port is closed.
func (l *lane) run(p *Port, deliver func(burst)) {
	for {
		if b, ok := l.next(); ok {
			if !l.wait(p, b.due) {
				return
			}
			deliver(b)
			continue
		}
		select {
		case <-l.queued:
		case <-p.off:
			return
		}
	}
}

// wait sleeps until a burst is due, and reports false if the port was closed
// first. It is exact for the last burst, which the other end is waiting to
// answer: a short command takes no longer than a timer can be late.
func (l *lane) wait(p *Port, due time.Time) bool {
	const timerError = 1500 * time.Microsecond
	if !l.frozen && !l.idleAt().After(due) {
		if !p.Sleep(time.Until(due) - timerError) {
			return false
		}
		if start := time.Now(); start.Before(due) {
			nap(due.Sub(start))
			l.frozen = time.Since(start) == 0
		}
	}
	return p.Sleep(time.Until(due))
}
