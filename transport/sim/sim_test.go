package sim

import (
	"bytes"
	"errors"
	"io"
	"math"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"
	"go.uber.org/goleak"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/genicam-go/genicam/transport/line"
)

// parrot is a camera that repeats what it hears.
type parrot struct{ port *uart.Port }

func (p parrot) Run() { io.Copy(p.port, p.port) }

func newParrot(t *testing.T, o Options) *Camera {
	c, err := start(model{boot: func(p *uart.Port) (firmware, error) { return parrot{p}, nil }}, o)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { c.Close() })
	return c
}

// parroted says text and returns the answer, once it is as long or has paused for patience.
func parroted(t *testing.T, l *line.Line, text []byte, patience time.Duration) []byte {
	t.Helper()
	if err := l.Write(t.Context(), text); err != nil {
		t.Fatal(err)
	}
	answer, filled := make([]byte, len(text)), 0
	for filled < len(answer) {
		n, err := l.Read(t.Context(), answer[filled:], patience)
		if errors.Is(err, transport.ErrTimeout) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		filled += n
	}
	return answer[:filled]
}

func TestEveryModelStartsAndStops(t *testing.T) {
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	for _, m := range Models() {
		c, err := New(strings.ToUpper(m.Name), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if c.Model() != m || m.Summary == "" || m.Protocol == "" {
			t.Errorf("%+v started as %+v", m, c.Model())
		}
		c.Close()
		if _, err := c.ServeTCP(":0"); !errors.Is(err, transport.ErrClosed) {
			t.Errorf("serving a closed camera: %v", err)
		}
	}
}

func TestBadModelsAndOptions(t *testing.T) {
	name := Models()[0].Name
	if _, err := New("nosuch", Options{}); !errors.Is(err, ErrUnknownModel) || !strings.Contains(err.Error(), name) {
		t.Error(err)
	}
	for _, o := range []Options{{Baud: 1234}, {TimeScale: -1}, {Faults: Faults{Drop: 2}}, {Faults: Faults{Late: math.NaN()}}, {Faults: Faults{Delay: -1}}} {
		if _, err := New(name, o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
}

func TestServesOneHostAfterAnother(t *testing.T) {
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	c := newParrot(t, Options{})
	defer c.Close()
	server, err := c.ServeTCP(":0")
	if err != nil || !strings.HasPrefix(server, "tcp://127.0.0.1:") {
		t.Fatal(server, err)
	}
	text := []byte("\x00\x03\x04\r\n\x11\x13\x7f\xff")
	terminal := servePTYOrSkip(t, c)
	for _, name := range []string{terminal, terminal, server, server, terminal} {
		l, err := line.Open(t.Context(), name)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(text, parroted(t, l, text, 10*time.Second)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
		l.Close()
	}
}

func servePTYOrSkip(t *testing.T, c *Camera) string {
	path, err := c.ServePTY()
	if errors.Is(err, errors.ErrUnsupported) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	return path
}

func TestRatesMustMatch(t *testing.T) {
	c := newParrot(t, Options{Baud: 19200})
	terminal, err := line.Open(t.Context(), servePTYOrSkip(t, c))
	if err != nil {
		t.Fatal(err)
	}
	text := []byte("some text")
	for _, l := range []*line.Line{terminal, line.Wrap(c.Dial())} {
		for _, rate := range []int{19200, 9600} {
			if err := l.SetBaud(rate); err != nil {
				t.Fatal(err)
			}
			if got := parroted(t, l, text, 10*time.Second); bytes.Equal(got, text) != (rate == c.Baud()) {
				t.Errorf("%q at %d baud heard %q", l.Name(), rate, got)
			}
		}
		l.Close()
	}
}

func TestPacingTakesTenBitsAByte(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := line.Wrap(newParrot(t, Options{Pace: true}).Dial())
		defer l.Close()
		start := time.Now()
		parroted(t, l, make([]byte, 960), time.Second)
		if took := time.Since(start); took < time.Second || took > 1020*time.Millisecond {
			t.Errorf("960 bytes took %v", took)
		}
	})
}

func TestFaultsAreSeeded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		through := func(f Faults) []byte {
			l := line.Wrap(newParrot(t, Options{Faults: f}).Dial())
			defer l.Close()
			return parroted(t, l, make([]byte, 10_000), time.Minute)
		}
		start := time.Now()
		if got := through(Faults{Late: 0.001}); !bytes.Equal(got, make([]byte, 10_000)) || time.Since(start) < 3*time.Second {
			t.Errorf("late bytes: %d came in %v", len(got), time.Since(start))
		}
		got := through(Faults{Seed: 1, Drop: 0.01, Damage: 0.01})
		// About 1% in each direction.
		if lost, damaged := 10_000-len(got), len(got)-bytes.Count(got, []byte{0}); min(lost, damaged) < 150 || max(lost, damaged) > 250 {
			t.Errorf("%d lost and %d damaged", lost, damaged)
		}
		if !bytes.Equal(got, through(Faults{Seed: 1, Drop: 0.01, Damage: 0.01})) || bytes.Equal(got, through(Faults{Seed: 2, Drop: 0.01, Damage: 0.01})) {
			t.Error("the faults do not follow the seed")
		}
	})
}
