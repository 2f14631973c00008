package nodes_test

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/genicam-go/genicam/nodes"
	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/memory"
	"github.com/genicam-go/genicam/xml"
)

// TestRules runs the cases in testdata/*.txtar. In a case, lines that start with
// < or a space are nodes (see [describe]), and the others are steps:
//
//	OPERATION ARGUMENTS              must succeed
//	OPERATION ARGUMENTS => RESULT    gives exactly this result or error
//	OPERATION ARGUMENTS => !TEXT     fails with an error that contains TEXT
//
// The operations are those of [rig.onNode], [rig.onMap] and [rig.onCamera].
// Addresses and bytes are hex. A write that the description refuses must send nothing.
func TestRules(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txtar")
	if len(files) == 0 {
		t.Fatal("no cases")
	}
	for _, file := range files {
		archive, err := txtar.ParseFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range archive.Files {
			t.Run(strings.TrimSuffix(filepath.Base(file), ".txtar")+"/"+c.Name, func(t *testing.T) {
				synctest.Test(t, func(t *testing.T) { runCase(t, string(c.Data)) })
			})
		}
	}
}

func runCase(t *testing.T, text string) {
	var definitions string
	var steps []string
	for line := range strings.Lines(text) {
		switch line[0] {
		case '<', ' ':
			definitions += line
		case '#', '\n':
		default:
			steps = append(steps, strings.TrimSpace(line))
		}
	}
	r := newRig(describe(t, definitions), false)
	for _, step := range steps {
		command, want, checked := strings.Cut(step, " =>")
		writes := r.writes
		result, err := r.do(t.Context(), strings.Fields(command))
		got := strings.Trim(fmt.Sprint(result), "[]")
		if err != nil {
			got = err.Error()
		}
		want = strings.TrimSpace(want)
		part, fails := strings.CutPrefix(want, "!")
		if fails && (err == nil || !strings.Contains(got, part)) || !fails && checked && got != want || !checked && err != nil {
			t.Errorf("%s\n\tgot: %s", step, got)
		}
		if r.writes != writes && refusedByDescription(err) {
			t.Errorf("%s\n\twas refused, but wrote: %q", step, r.log)
		}
	}
}

func is[T error](err error) bool {
	_, ok := errors.AsType[T](err)
	return ok
}

func refusedByDescription(err error) bool {
	return is[*nodes.AccessError](err) || is[*nodes.RangeError](err) || is[*nodes.ValueError](err) ||
		is[*nodes.NotFoundError](err) || is[*xml.Error](err)
}

var placeShorthand = regexp.MustCompile(`@(\w+):(\w+)`)

// describe parses nodes, in which @10:4 is short for a writable register of 4
// bytes at 0x10 on the device. Later elements override that.
func describe(t testing.TB, definitions string) *xml.Description {
	t.Helper()
	definitions = placeShorthand.ReplaceAllString(definitions,
		"<Address>0x$1</Address><Length>$2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort>")
	if !strings.Contains(definitions, `<Port Name="Device"`) && strings.Contains(definitions, ">Device<") {
		definitions += `<Port Name="Device"/>`
	}
	d, err := xml.Parse("t.xml", []byte("<RegisterDescription>"+definitions+"</RegisterDescription>"))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// rig is a map, and the camera behind it.
type rig struct {
	m             *nodes.Map
	memory        memory.Port
	log           []string
	reads, writes int
	faults        map[uint64]error // for any transaction that touches the address
	longest       int              // the most bytes of one read; 0 for any number
	changed       []string
	chunks        map[uint64][]byte
}

func newRig(d *xml.Description, noCache bool) *rig {
	r := &rig{faults: map[uint64]error{}}
	r.m = nodes.New(d, r, nodes.Options{
		NoCache: noCache,
		Changed: func(n *nodes.Node) { r.changed = append(r.changed, n.Name()) },
		Warn:    func(*transport.Warning) { r.log = append(r.log, "warned") },
	})
	return r
}

var (
	errRefused = &transport.RefusedError{Request: "it", Reason: errors.New("no")}
	errLost    = &transport.ConnectionError{Err: transport.ErrTimeout}
)

func (r *rig) fault(address uint64, p []byte) error {
	for at, err := range r.faults {
		if at-address < uint64(len(p)) {
			return err
		}
	}
	return nil
}

func (r *rig) Read(ctx context.Context, address uint64, p []byte) error {
	r.reads++
	r.log = append(r.log, fmt.Sprintf("r%x:%d", address, len(p)))
	if r.longest > 0 && len(p) > r.longest {
		return errRefused
	}
	if err := r.memory.Read(ctx, address, p); err != nil {
		return err
	}
	return r.fault(address, p)
}

func (r *rig) Write(ctx context.Context, address uint64, p []byte) error {
	r.writes++
	r.log = append(r.log, fmt.Sprintf("w%x=%x", address, p))
	err := r.fault(address, p)
	if err != error(errRefused) { // a write whose reply is lost has still happened
		if err := r.memory.Write(ctx, address, p); err != nil {
			return err
		}
	}
	return err
}

func (r *rig) do(ctx context.Context, words []string) (any, error) {
	op, args := words[0], append(words[1:], "", "")
	if result, known := r.onCamera(ctx, op, args); known {
		return result, nil
	}
	if n := r.m.Node(args[0]); n != nil && op != "batch" {
		return r.onNode(ctx, op, n, args[1])
	}
	return r.onMap(ctx, op, args)
}

func (r *rig) onNode(ctx context.Context, op string, n *nodes.Node, text string) (any, error) {
	switch op {
	case "get":
		return n.Get(ctx)
	case "set":
		return "", n.Set(ctx, valueFor(n, text))
	case "check":
		return "", n.Check(ctx, valueFor(n, text))
	case "try": // a pretended write, and whether its outcome is certain
		return r.m.Try(func() error { return n.Set(ctx, valueFor(n, text)) })
	case "access":
		return n.Access(ctx)
	case "range":
		low, lowErr := n.Min(ctx)
		high, highErr := n.Max(ctx)
		step, err := n.Inc(ctx)
		return strings.TrimSpace(fmt.Sprint(low, high, step)), errors.Join(lowErr, highErr, err)
	case "max":
		return n.Max(ctx)
	case "valid":
		return n.ValidValues(ctx), nil
	case "entries":
		return n.Entries(ctx)
	case "show":
		v, err := n.Get(ctx)
		return n.Display(ctx).Format(v) + n.Display(ctx).Unit, err
	case "exec":
		return "", n.Execute(ctx)
	case "done":
		return n.IsDone(ctx)
	case "where":
		address, length, err := n.Location(ctx)
		return fmt.Sprintf("%x:%d", address, length), err
	case "volatility":
		return fmt.Sprint(n.IsVolatile()), nil
	case "invalidate":
		n.Invalidate()
		return "", nil
	}
	return nil, fmt.Errorf("unknown operation %s", op)
}

func (r *rig) onMap(ctx context.Context, op string, args []string) (result any, err error) {
	number, data := unhex(args[0], args[1])
	switch op {
	case "refresh":
		r.m.Refresh()
	case "poke":
		err = r.m.Poke(ctx, number, data)
	case "chunk": // without data, it detaches the buffer
		if r.chunks = nil; len(data) > 0 {
			r.chunks = map[uint64][]byte{number: data}
		}
		r.m.AttachChunks(r.chunks)
	case "event":
		r.m.DeliverEvent(transport.Event{ID: number, Data: data})
	case "changed":
		slices.Sort(r.changed)
		result, r.changed = slices.Compact(r.changed), nil
	case "batch":
		return r.batch(ctx, args[:len(args)-2])
	default:
		err = fmt.Errorf("unknown operation or node: %s %s", op, args[0])
	}
	return result, err
}

// batch gets several values together, with "error" for each that fails.
func (r *rig) batch(ctx context.Context, names []string) ([]string, error) {
	values := make([]string, len(names))
	get := func() {
		for i, name := range names {
			v, err := r.m.Node(name).Get(ctx)
			if values[i] = v.String(); err != nil {
				values[i] = "error"
			}
		}
	}
	return values, r.m.Batch(ctx, get, get)
}

// onCamera acts behind the map's back.
func (r *rig) onCamera(ctx context.Context, op string, args []string) (result any, known bool) {
	address, data := unhex(args[0], args[1])
	switch op {
	case "store":
		r.memory.Write(ctx, address, data)
	case "holds":
		length, _ := strconv.Atoi(args[1])
		data = make([]byte, length)
		r.memory.Read(ctx, address, data)
		result = hex.EncodeToString(data)
	case "wire": // the transactions since the last time
		result, r.log = r.log, nil
	case "sleep":
		pause, _ := time.ParseDuration(args[0])
		time.Sleep(pause)
	case "refuse":
		r.faults[address] = errRefused
	case "lose":
		r.faults[address] = errLost
	case "warn":
		r.faults[address] = &transport.Warning{Request: "it", Reason: errors.New("clipped")}
	case "heal":
		clear(r.faults)
	case "longest":
		r.longest = int(address)
	default:
		return nil, false
	}
	return result, true
}

func unhex(number, bytes string) (uint64, []byte) {
	n, _ := strconv.ParseUint(number, 16, 64)
	data, _ := hex.DecodeString(bytes)
	return n, data
}

func valueFor(n *nodes.Node, text string) nodes.Value {
	switch n.Interface() {
	case nodes.IBoolean:
		return nodes.BoolValue(text == "true")
	case nodes.IEnumeration:
		return nodes.EntryValue(text)
	case nodes.IString:
		return nodes.StringValue(strings.ReplaceAll(text, `\0`, "\x00"))
	case nodes.IRegister:
		_, data := unhex("", text)
		return nodes.BytesValue(data)
	}
	if i, err := strconv.ParseInt(text, 0, 64); err == nil {
		return nodes.IntValue(i)
	}
	f, _ := strconv.ParseFloat(text, 64)
	return nodes.FloatValue(f)
}
