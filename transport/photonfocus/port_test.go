package photonfocus_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/photonfocus"
	"github.com/google/go-cmp/cmp"
	"go.uber.org/goleak"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// connect returns a port whose far end calls answer with each byte. Answers
// leave in order, each after its delay.
func connect(t *testing.T, answer func(b byte) (reply []byte, delay time.Duration)) *photonfocus.Port {
	t.Helper()
	near, far := net.Pipe()
	received := make(chan byte, 4096)
	var group sync.WaitGroup
	group.Go(func() {
		defer close(received)
		for b := make([]byte, 1); ; received <- b[0] {
			if _, err := io.ReadFull(far, b); err != nil {
				return
			}
		}
	})
	group.Go(func() {
		for b := range received {
			reply, delay := answer(b)
			time.Sleep(delay)
			if len(reply) > 0 {
				far.Write(reply)
			}
		}
	})
	port, err := photonfocus.Open(t.Context(), line.Wrap(near), transport.Config{})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		port.Close()
		group.Wait()
	})
	return port
}

// play returns a port whose far end follows a script and fails the test on any
// other byte. In "46>06 85> c5>06+", 85 gets no answer and c5 a late one.
func play(t *testing.T, script string) *photonfocus.Port {
	t.Helper()
	steps := strings.Fields(script)
	var heard []string
	t.Cleanup(func() {
		if diff := cmp.Diff(strings.Join(steps, " "), strings.Join(heard, " ")); diff != "" {
			t.Errorf("exchanges (-want +got):\n%s", diff)
		}
	})
	return connect(t, func(b byte) (reply []byte, delay time.Duration) {
		var rest string
		if len(heard) < len(steps) {
			_, rest, _ = strings.Cut(steps[len(heard)], ">")
		}
		heard = append(heard, fmt.Sprintf("%02x>%s", b, rest))
		if strings.HasSuffix(rest, "+") {
			delay = 700 * time.Millisecond
		}
		fmt.Sscanf(rest, "%x", &reply)
		return reply, delay
	})
}

// outcome puts an error's type and cause in a word.
func outcome(err error) string {
	_, refused := errors.AsType[*transport.RefusedError](err)
	_, broken := errors.AsType[*transport.ConnectionError](err)
	switch {
	case err == nil:
		return "ok"
	case refused && errors.Is(err, photonfocus.ErrNoRegister):
		return "refused"
	case broken && errors.Is(err, photonfocus.ErrSimulatorOnly):
		return "not the simulator"
	case broken && errors.Is(err, transport.ErrTimeout):
		return "timeout"
	case broken:
		return "broken"
	}
	return err.Error()
}

func TestWrite(t *testing.T) {
	for _, c := range []struct{ name, script, want string }{
		{"the manual's example", "46>06 85>06 c5>06", "ok"},
		{"NAK repeats only that byte", "46>15 46>06 85>15 85>06 c5>15 c5>06", "ok"},
		{"endless NAK", "46>06 85>15 85>15 85>15 85>15", "broken"},
		{"CAN stops at once", "46>18", "refused"},
		{"a lost answer starts again", "46>06 85> 01>46 05>00 46>06 85>06 c5>06", "ok"},
		{"a late answer is not taken for the next", "46>06+ 01>46 46>06 85>06 c5>06", "ok"},
		{"a garbled answer starts again", "46>07 01>46 05>00 46>06 85>06 c5>06", "ok"},
		{"the high nibble is not repeated after silence", "46>06 85>06 c5>", "timeout"},
		{"nor after a garbled answer", "46>06 85>06 c5>86", "broken"},
		{"silence", "46> 01> 01> 01>", "timeout"},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				if got := outcome(play(t, c.script).Write(t.Context(), 6, []byte{0x55})); got != c.want {
					t.Errorf("got %s, want %s", got, c.want)
				}
			})
		})
	}
}

func TestRead(t *testing.T) {
	const clearCAN, clearNAK = " 45>06 82>06 c0>06 ", " 45>06 81>06 c0>06 "
	for _, c := range []struct{ name, script, want string }{
		{"the manual's example", "06>55", "55"},
		{"ACK is a value", "06>06", "06"},
		{"0x18 as a value", "06>18 05>01", "18"},
		{"0x18 as CAN", "06>18 05>02" + clearCAN + "06>18 05>02" + clearCAN, "refused"},
		{"0x18 after an old CAN", "06>18 05>02" + clearCAN + "06>18 05>00", "18"},
		{"0x15 as a value", "06>15 05>02", "15"},
		{"0x15 as NAK", "06>15 05>01" + clearNAK + "06>55", "55"},
		{"a late answer", "06>11+ 01>46 06>55", "55"},
		{"a late answer that looks like the signature", "06>46+ 01>46 06>55", "55"},
		{"a camera with another signature", "06> 01>99 05>00 06>55", "55"},
		{"a late answer and a late signature", "06>11+ 01>46+ 05>00 06>55", "55"},
		{"silence", "06> 01> 01> 01>", "timeout"},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				value := make([]byte, 1)
				got := outcome(play(t, c.script).Read(t.Context(), 6, value))
				if got == "ok" {
					got = fmt.Sprintf("%x", value)
				}
				if got != c.want {
					t.Errorf("got %s, want %s", got, c.want)
				}
			})
		})
	}
}

func TestAddressesPastTheProtocolSendNothing(t *testing.T) {
	port := play(t, "")
	for _, address := range []uint64{63, 64, 0x106, 1<<64 - 1} {
		if got := outcome(port.Write(t.Context(), address, []byte{1, 2})); got != "refused" {
			t.Errorf("writing %#x: %s", address, got)
		}
	}
}

func TestCancellationFinishesAValue(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var cam camera
		port := connect(t, func(b byte) ([]byte, time.Duration) { return []byte{cam.answer(b)}, 10 * time.Millisecond })
		ctx, cancel := context.WithTimeout(t.Context(), 15*time.Millisecond)
		defer cancel()
		if err := port.Write(ctx, 15, []byte{1, 2, 3}); err != nil {
			t.Fatal(err)
		}
		ctx, cancel = context.WithTimeout(t.Context(), 15*time.Millisecond)
		defer cancel()
		got := make([]byte, 3)
		if err := port.Read(ctx, 15, got); !errors.Is(err, context.DeadlineExceeded) {
			t.Fatalf("a read past its deadline gave %v", err)
		}
		if err := port.Read(t.Context(), 15, got); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff([]byte{1, 2, 3}, got); diff != "" {
			t.Error(diff)
		}
	})
}

func TestCancellationEndsAWriteOnASilentLine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		if err := play(t, "46>").Write(ctx, 6, []byte{1}); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v", err)
		}
	})
}

// camera is a bare register file that counts its writes.
type camera struct {
	registers     [64]byte
	selected, low byte
	writes        int
}

func (c *camera) answer(b byte) byte {
	switch c.registers[1] = 0x46; b >> 6 {
	case 0:
		return c.registers[b]
	case 1:
		c.selected = b & 63
	case 2:
		c.low = b & 15
	case 3:
		c.registers[c.selected] = b<<4 | c.low
		c.writes++
	}
	return 0x06
}

func TestLostAndLateAnswersGiveNoWrongValueAndNoDoubledWrite(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var mu sync.Mutex
		var cam camera
		faults, choices := rand.New(rand.NewPCG(1, 2)), rand.New(rand.NewPCG(3, 4))
		port := connect(t, func(b byte) ([]byte, time.Duration) {
			mu.Lock()
			defer mu.Unlock()
			switch faults.IntN(50) {
			case 0: // lost on the way there
				return nil, 0
			case 1: // lost on the way back
				cam.answer(b)
				return nil, 0
			case 2:
				return []byte{cam.answer(b)}, 900 * time.Millisecond
			}
			return []byte{cam.answer(b)}, time.Millisecond
		})
		state := func() camera { mu.Lock(); defer mu.Unlock(); return cam }
		succeeded := 0
		for i := range 5000 {
			register, value, before := 6+choices.Uint64N(8), []byte{byte(choices.Uint32())}, state()
			operation := port.Read
			if i%2 == 0 {
				operation = port.Write
			}
			err := operation(t.Context(), register, value)
			after := state()
			if after.writes > before.writes+1 {
				t.Fatalf("operation %d wrote %d times", i, after.writes-before.writes)
			}
			if err == nil && after.registers[register] != value[0] {
				t.Fatalf("operation %d: %#x, but the camera holds %#x", i, value[0], after.registers[register])
			}
			if err == nil {
				succeeded++
			}
		}
		if succeeded < 4750 {
			t.Errorf("only %d of 5000 operations succeeded", succeeded)
		}
	})
}

// FuzzReplies answers with arbitrary bytes. The port must end, give only typed
// errors, and never complete a write twice.
func FuzzReplies(f *testing.F) {
	f.Add([]byte{1, 6, 1, 6, 1, 6, 1, 0x55})
	f.Add([]byte{1, 0x15, 0, 1, 0x46, 1, 6, 1, 6, 2, 6, 6, 1, 0x18, 1, 2})
	f.Add([]byte{1, 0x18, 3, 1, 2, 3})
	f.Fuzz(func(t *testing.T, replies []byte) {
		synctest.Test(t, func(t *testing.T) {
			var mu sync.Mutex
			completions, naks := 0, 0
			port := connect(t, func(b byte) (reply []byte, delay time.Duration) {
				mu.Lock()
				defer mu.Unlock()
				if len(replies) > 0 { // a count, then that many bytes
					n := min(int(replies[0]%4), len(replies)-1)
					delay = time.Duration(replies[0]>>7) * 700 * time.Millisecond
					reply, replies = replies[1:1+n], replies[1+n:]
				}
				if b == 0xC5 {
					completions++
				}
				naks += strings.Count(string(reply), "\x15")
				return reply, delay
			})
			for _, err := range []error{port.Write(t.Context(), 6, []byte{0x55}), port.Read(t.Context(), 6, make([]byte, 2))} {
				if err != nil && outcome(err) == err.Error() {
					t.Errorf("untyped error %v", err)
				}
			}
			mu.Lock()
			defer mu.Unlock()
			if completions > 1+naks {
				t.Errorf("the high nibble went out %d times for %d NAKs", completions, naks)
			}
		})
	})
}
