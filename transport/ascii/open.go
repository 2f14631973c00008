package ascii

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/ascii/internal/binding"
	"github.com/genicam-go/genicam/transport/line"
)

const (
	probeTimeout  = 350 * time.Millisecond
	probeAttempts = 4
	maxBabble     = 4 * time.Second // a line that talks for longer has no camera that is ready
)

// Open finds the camera on a line: its baud rate, unless config gives one, and
// with [AnyDialect] its dialect. It sends only reads. The port owns the line
// once Open has succeeded; after an error the line stays open.
func Open(ctx context.Context, l *line.Line, dialect Dialect, config transport.Config) (*Port, error) {
	prober := Prober{Line: l, Dialect: dialect, Config: config}
	rates := searchOrder(l, config.Baud)
	for i, rate := range rates {
		if l.CanSetBaud() {
			if err := l.SetBaud(rate); err != nil && config.Baud != 0 {
				return nil, &transport.ConnectionError{Device: l.Name(), Err: err}
			} else if err != nil {
				continue
			}
		}
		// The likeliest rate comes again at the end, for a camera that is slow.
		wait := cmp.Or(config.Timeout, defaultTimeout)
		if i < len(rates)-1 {
			wait = min(wait, probeTimeout)
		}
		if p, err := prober.Probe(ctx, wait); p != nil || err != nil {
			return p, err
		}
	}
	return nil, notFound(l, rates)
}

// Prober is one step of [Open] at a time, for a search that tries other
// protocols in between. Use one Prober for the whole search, since it allows
// for late answers to its earlier probes.
type Prober struct {
	Line    *line.Line
	Dialect Dialect
	Config  transport.Config // its Baud is not used

	port *Port
}

// Probe returns the port if a camera begins to answer within wait, at the
// line's present rate. If none does, it returns neither a port nor an error.
func (s *Prober) Probe(ctx context.Context, wait time.Duration) (*Port, error) {
	if s.Dialect != AnyDialect && s.Dialect != E2V && s.Dialect != DALSA {
		return nil, fmt.Errorf("%q is not a dialect; there are %q and %q", s.Dialect, E2V, DALSA)
	}
	if s.port == nil {
		s.port = &Port{
			link:    link{line: s.Line, timeout: cmp.Or(s.Config.Timeout, defaultTimeout), trace: s.Config.Trace},
			useless: map[*binding.Template]bool{},
		}
	}
	p := s.port
	switch err := p.probe(ctx, s.Dialect, wait); {
	case isLost(err):
		return nil, nil
	case err != nil:
		return nil, err
	case s.Dialect != AnyDialect && p.dialect != s.Dialect:
		return nil, &transport.ConnectionError{
			Device: s.Line.Name(),
			Err:    fmt.Errorf("the camera speaks the %s dialect, not %s", p.dialect, s.Dialect),
			Hint:   fmt.Sprintf("address it as %s:%s", p.dialect, s.Line.Name()),
		}
	}
	s.port = nil
	return p, nil
}

func searchOrder(l *line.Line, wanted int) []int {
	if wanted != 0 || !l.CanSetBaud() {
		return []int{wanted, wanted}
	}
	return []int{9600, 115200, 57600, 19200, 9600}
}

func notFound(l *line.Line, rates []int) error {
	err := fmt.Errorf("%w from an e2v or DALSA camera", transport.ErrTimeout)
	hint := "check the port, the cable and the power; a camera can take a minute to start"
	if l.CanSetBaud() {
		tried := strings.Trim(fmt.Sprint(slices.Compact(slices.Sorted(slices.Values(rates)))), "[]")
		err = fmt.Errorf("%w at %s baud", err, strings.ReplaceAll(tried, " ", ", "))
	} else {
		hint += "; the far end's baud rate must be the camera's"
	}
	return &transport.ConnectionError{Device: l.Name(), Err: err, Hint: hint}
}

// probe asks for the camera's identity at the line's present rate. The first
// answer may be to something else: the camera may have been left in the middle
// of a reply, or hold bytes of another protocol's probe or of a wrong rate.
// Those bytes are never ended with a bare CR, which could run half a command;
// with a read behind them they make an unknown command.
func (p *Port) probe(ctx context.Context, dialect Dialect, wait time.Duration) error {
	k := &p.link
	previous := "\r" // no reply has this value
	declined := 0    // replies in a row that were well formed, but held no name
	for range probeAttempts {
		r, err := p.ask(ctx, dialect, wait)
		if err != nil {
			return err
		}
		answer := r.lastValue()
		asked := cmp.Or(dialect, E2V)
		if dialect = p.dialect; asked != dialect {
			continue
		}
		// An unfamiliar answer is believed when it comes twice.
		switch {
		case errors.Is(r.refusal, DALSAOverTemperature):
		case r.refusal == nil && answer != "" && (k.framer.recognises(answer) || answer == previous):
			k.identity = answer
		default:
			previous, wait = answer, k.timeout
			if declined++; r.prompt == "" || answer != "" {
				declined = 0
			}
			if err := k.line.Drain(ctx, codeGrace, maxBabble); err != nil {
				return err
			}
			continue
		}
		if p.unanswered {
			k.doubt()
		}
		return nil
	}
	if declined >= 2 {
		k.nameless = true
		if p.unanswered {
			k.doubt()
		}
		return nil
	}
	return k.garbled("the request for its name", errors.New("no camera of a known family answers like this"))
}

// ask sends the dialect's identity marker and accepts a reply in either dialect.
func (p *Port) ask(ctx context.Context, dialect Dialect, wait time.Duration) (reply, error) {
	k := &p.link
	if err := k.line.Drain(ctx, 0, 0); err != nil {
		return reply{}, err
	}
	s := &sniffer{}
	q := request{limit: maxRawReply}
	if q.command, _ = s.markers(); dialect == DALSA {
		q.command, _ = dalsaFramer{}.markers()
	}
	k.framer, k.input, k.pending = s, nil, nil

	limited, cancel := context.WithTimeout(ctx, wait+maxBabble)
	defer cancel()
	start := time.Now()
	var r reply
	err := k.send(limited, q)
	if err == nil {
		r, err = k.await(limited, q, wait+k.line.TransferTime(len(q.command)+1))
	}
	if err != nil && ctx.Err() == nil && limited.Err() != nil {
		err = &transport.ConnectionError{
			Device: k.line.Name(),
			Err:    errors.New("the line keeps sending, but no prompt"),
			Hint:   "check that this is the camera's port, or wait until the camera has finished a long reply",
		}
	}
	k.report(q.command, r, start, err)
	p.unanswered = p.unanswered || err != nil
	if p.dialect, k.framer = E2V, &s.e2vFramer; s.dalsa {
		p.dialect, k.framer = DALSA, dalsaFramer{}
	}
	return r, err
}

// sniffer frames one reply of either dialect.
type sniffer struct {
	e2vFramer
	dalsa bool
}

func (s *sniffer) cut(input []byte, command string) (reply, int) {
	if r, length := (dalsaFramer{}).cut(input, command); length > 0 {
		s.dalsa = true
		return r, length
	}
	return s.e2vFramer.cut(input, command)
}

// mayEnd does not take the line end that opens a DALSA reply for an empty value.
func (s *sniffer) mayEnd(input []byte, command string) bool {
	return s.recognises(string(input)) && s.e2vFramer.mayEnd(input, command)
}

func (s *sniffer) salvage(input []byte, command string) (reply, bool) {
	if slices.ContainsFunc(input, func(b byte) bool { return b > '~' }) {
		return reply{}, false // what a wrong baud rate looks like
	}
	return s.e2vFramer.salvage(input, command)
}
