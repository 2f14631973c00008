// Package ascii is the transport for cameras that take text commands on a
// serial line, in the dialect of e2v or of DALSA.
//
// Such a camera has no registers and no description of its own. Its GenApi
// description gives each register a binding, in the register's Extension, that
// names the commands that read and write it; docs/ascii-bindings.md defines the
// format. This package knows only how a dialect ends a reply and reports an
// error, so another camera of the same dialect needs a description and no code.
//
// One command is in flight at a time. After a timeout or a cancellation the
// port finds its step again before the next command, so a late reply never
// answers another question. A read whose reply is lost is repeated. A write is
// repeated only if its binding calls that safe and reading back shows that it
// did not take effect.
package ascii

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/ascii/internal/binding"
)

var errUnbound = errors.New("the description binds no command to it")

// Port is an ASCII camera seen as registers. Beyond [transport.Port] it is a
// [transport.Binder], [transport.BatchReader], [transport.Booster],
// [transport.RawSender] and [transport.Counter].
type Port struct {
	link       link
	dialect    Dialect
	unanswered bool // a probe got no reply, so one may yet come
	bindings   []*binding.Binding
	// useless holds the commands that this camera lacks, or answers in a form
	// that a later alternative of the same binding had to make up for.
	useless map[*binding.Template]bool
}

// Dialect returns the dialect that the camera speaks.
func (p *Port) Dialect() Dialect { return p.dialect }

// Identity returns what the camera called itself when it was opened: its vendor
// in the e2v dialect, its model number in DALSA's. It is empty if the camera
// would not say.
func (p *Port) Identity() string {
	_, value, labelled := strings.Cut(p.link.identity, ":")
	if !labelled {
		value = p.link.identity
	}
	return strings.TrimSpace(value)
}

// Bind takes the bindings from a description's registers. It fails if there is
// none. A faulty binding fails only when its register is used.
func (p *Port) Bind(registers []transport.Register) error {
	p.bindings = nil
	for _, register := range registers {
		if b := binding.Parse(register); b != nil {
			p.bindings = append(p.bindings, b)
		}
	}
	if len(p.bindings) == 0 {
		return fmt.Errorf("the description is not for an ASCII camera: no register has a <Binding xmlns=%q> in its Extension", binding.Namespace)
	}
	return nil
}

// run is some neighbouring elements of a binding, and their bytes.
type run struct {
	*binding.Binding
	start, n int
	data     []byte
}

func (r run) args() binding.Args { return r.Args(r.start, r.n, r.data) }

// slice returns n of the elements, from the binding's element start.
func (r run) slice(start, n int) run {
	return run{r.Binding, start, n, r.data[(start-r.start)*r.Size:][:n*r.Size]}
}

// blank returns n of the binding's elements with bytes of their own.
func (r run) blank(start, n int) run {
	return run{r.Binding, start, n, make([]byte, n*r.Size)}
}

// locate finds the binding that can read, or write, these bytes.
func (p *Port) locate(address uint64, data []byte, write bool) (run, error) {
	verb := "read"
	if write {
		verb = "write"
	}
	for _, b := range p.bindings {
		start, n, ok := b.Locate(address, len(data))
		switch {
		case b.Err != nil && (ok || b.Address == address):
			return run{}, b.Err
		case ok && (write && b.Write != nil || !write && len(b.Reads) > 0):
			return run{b, start, n, data}, nil
		}
	}
	return run{}, fmt.Errorf("cannot %s %d bytes at %#x: %w", verb, len(data), address, errUnbound)
}

// Read fills data from the register at address. An address that has no binding
// is refused, and nothing is sent.
func (p *Port) Read(ctx context.Context, address uint64, data []byte) error {
	r, err := p.locate(address, data, false)
	if err != nil {
		return err
	}
	return p.read(ctx, r, nil)
}

// Write sends the command that sets the register at address. An address that
// has no binding, and text with a control character, are refused, and nothing
// is sent.
func (p *Port) Write(ctx context.Context, address uint64, data []byte) error {
	r, err := p.locate(address, data, true)
	switch {
	case err != nil:
		return err
	case r.Rates != nil:
		return p.writeBaud(ctx, r.Binding, r.Int(data))
	case r.Table:
		return p.writeTable(ctx, r)
	}
	return p.write(ctx, r, r.Write)
}

// Stats counts the commands sent so far, those of [Open] included.
func (p *Port) Stats() transport.Stats {
	return transport.Stats{Reads: p.link.reads.Load(), Writes: p.link.writes.Load()}
}

// Close closes the line. The camera keeps its baud rate.
func (p *Port) Close() error { return p.link.line.Close() }
