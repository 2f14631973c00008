package gige

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/genicam-go/genicam/transport"
	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

var _ interface {
	transport.Port
	transport.Describer
	transport.BatchReader
	transport.Counter
	transport.SchemaAware
	io.Closer
} = (*Port)(nil)

func equal[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmp.Comparer(func(a, b Camera) bool { return a == b })); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err, target error, words ...string) {
	t.Helper()
	if err == nil || target != nil && !errors.Is(err, target) {
		t.Fatalf("got error %v, want %v %q", err, target, words)
	}
	for _, w := range words {
		if !strings.Contains(err.Error(), w) {
			t.Errorf("%q does not say %q", err, w)
		}
	}
}

func unhex(s string) []byte {
	b, err := hex.DecodeString(strings.ReplaceAll(s, " ", ""))
	if err != nil {
		panic(err)
	}
	return b
}

func readHex(t *testing.T, p *Port, address uint64, size int) string {
	t.Helper()
	b := make([]byte, size)
	must(t, p.Read(t.Context(), address, b))
	return hex.EncodeToString(b)
}

func TestCommandBytes(t *testing.T) {
	c := newCamera(t)
	p := c.open()
	equal(t, readHex(t, p, 0x1010, 4), "10111213")
	equal(t, readHex(t, p, 0x1011, 6), "111213141516")
	must(t, p.Write(t.Context(), 0x1020, unhex("deadbeef")))
	must(t, p.Write(t.Context(), 0x1020, unhex("0102030405060708")))
	must(t, p.Write(t.Context(), 0x1031, unhex("aabb")))
	equal(t, c.commands(), []string{
		"420100800004 00001010",
		"420100840008 0000101000000008",
		"420100820008 00001020deadbeef",
		"42010086000c 000010200102030405060708",
		"420100800004 00001030",
		"420100820008 0000103030aabb33",
	})
}

func TestAnswerBytes(t *testing.T) {
	register, memory := registerCommand(opReadRegister, 0x100), readMemoryCommand(0x100, 8)
	for _, tt := range []struct {
		name   string
		cmd    command
		packet string
		want   string // empty if the packet is ignored
	}{
		{"register", register, "0000 0081 0004 0007 00000200", "00000200"},
		{"padded", register, "0000 0081 0004 0007 00000200 00000000", "00000200"},
		{"more than asked", register, "0000 0081 0008 0007 00000200 00000001", "00000200"},
		{"memory", memory, "0000 0085 000c 0007 00000100 0102030405060708", "0102030405060708"},
		{"short and padded", memory, "0000 0085 0008 0007 00000100 01020304 00000000", "01020304"},
		{"cut off", memory, "0000 0085 000c 0007 00000100 010203040506", "01020304"},
		{"no data", memory, "0000 0085 0004 0007 00000100", ""},
		{"no payload", memory, "0000 0085 0000 0007", ""},
		{"another command's", register, "0000 0083 0004 0007 00000001", ""},
		{"half a header", register, "0000 0081", ""},
	} {
		t.Run(tt.name, func(t *testing.T) {
			a, _ := parseAck(unhex(tt.packet))
			data, ok := tt.cmd.data(a)
			equal(t, hex.EncodeToString(data), tt.want)
			equal(t, ok, tt.want != "")
		})
	}
}

func TestAnyAlignmentAndLength(t *testing.T) {
	for _, littleEndian := range []bool{false, true} {
		for capabilities := range uint32(4) {
			t.Run(fmt.Sprint(littleEndian, capabilities), func(t *testing.T) {
				c := newCamera(t, func(c *camera) { c.littleEndian, c.capabilities = littleEndian, capabilities })
				p, want := c.open(), c.bytes(0x1000, 0x1000)
				rapid.Check(t, func(r *rapid.T) {
					offset, size := rapid.IntRange(0, 0x800).Draw(r, "offset"), rapid.IntRange(0, 13).Draw(r, "size")
					if rapid.IntRange(0, 30).Draw(r, "long") == 17 {
						size += 1020
					}
					data, back := rapid.SliceOfN(rapid.Byte(), size, size).Draw(r, "data"), make([]byte, size)
					copy(want[offset:], data)
					err := errors.Join(p.Write(t.Context(), uint64(0x1000+offset), data), p.Read(t.Context(), uint64(0x1000+offset), back))
					if err != nil || !bytes.Equal(back, data) || !bytes.Equal(c.bytes(0x1000, 0x1000), want) {
						r.Fatalf("wrote %x, read %x, error %v, or a neighbour changed", data, back, err)
					}
				})
			})
		}
	}
}

func TestPartOfAnUnreadableWordIsNotWritten(t *testing.T) {
	c := newCamera(t, func(c *camera) { c.writeOnly = 0x1008 })
	wantError(t, c.open().Write(t.Context(), 0x1000, make([]byte, 9)), AccessDenied, "needs the bytes beside them")
	equal(t, look(c, &c.writes), nil)
}

func TestAddressSpace(t *testing.T) {
	c := newCamera(t)
	p := c.open()
	for _, address := range []uint64{0xFFFFFFFE, 1<<32 + 0x1000, 1<<64 - 1} {
		wantError(t, p.Read(t.Context(), address, make([]byte, 4)), InvalidAddress, "end at 0xffffffff")
		wantError(t, p.Write(t.Context(), address, make([]byte, 4)), InvalidAddress)
	}
	equal(t, c.commands(), nil)
	wantError(t, p.Read(t.Context(), 0xFFFFFFFC, make([]byte, 4)), InvalidAddress, "no such address")
}

func TestByteOrder(t *testing.T) {
	for _, tt := range []struct {
		littleEndian bool
		minor        int
		option, want string
	}{
		{true, 0, "", "03020100"},
		{true, 1, "", "00010203"},
		{true, 1, ",byteorder=legacy", "03020100"},
		{true, 0, ",byteorder=standard", "00010203"},
		{false, 0, "", "00010203"},
		{false, 1, "", "00010203"},
	} {
		t.Run(fmt.Sprint(tt), func(t *testing.T) {
			c := newCamera(t, func(c *camera) { c.littleEndian = tt.littleEndian })
			p := open(t, c.address()+tt.option, transport.Config{Timeout: patient})
			p.SetSchema(1, tt.minor)
			equal(t, readHex(t, p, 0x1000, 4), tt.want)
			equal(t, readHex(t, p, 0x1000, 8), "0001020304050607")
			equal(t, readHex(t, p, 0x1000, 516)[1024:], "00010203")
			equal(t, batch(t, p, 0x1000, 4, 0x1004, 8), []string{tt.want, "0405060708090a0b"})
			must(t, p.Write(t.Context(), 0x1040, unhex(tt.want)))
			equal(t, look(c, &c.writes), []string{"1040=00010203"})
		})
	}
}

// batch reads pairs of address and length, and returns each one's bytes or status.
func batch(t *testing.T, p *Port, pairs ...int) (results []string) {
	t.Helper()
	var spans []transport.Span
	for i := 0; i < len(pairs); i += 2 {
		spans = append(spans, transport.Span{Address: uint64(pairs[i]), Data: make([]byte, pairs[i+1])})
	}
	must(t, p.ReadBatch(t.Context(), spans))
	for _, s := range spans {
		if status, ok := errors.AsType[Status](s.Err); ok {
			results = append(results, fmt.Sprintf("status %x", uint16(status)))
		} else {
			results = append(results, hex.EncodeToString(s.Data))
		}
	}
	return results
}

func TestBatchPackets(t *testing.T) {
	for capabilities, want := range map[uint32][]string{
		3: {"42010080000c 000010000000100400001080", "420100840008 0000109000000010"},
		2: {"420100840008 0000100000000008", "420100800004 00001080", "420100840008 0000109000000010"},
	} {
		c := newCamera(t, func(c *camera) { c.capabilities = capabilities })
		got := batch(t, c.open(), 0x1000, 4, 0x1002, 2, 0x1004, 4, 0x1080, 4, 0x1090, 8, 0x1098, 8, 0x10f0, 0)
		equal(t, got, []string{"00010203", "0203", "04050607", "80818283", "9091929394959697", "98999a9b9c9d9e9f", ""})
		equal(t, c.commands(), want)
	}
}

func TestBatchKeepsToThePacketLimit(t *testing.T) {
	for _, capabilities := range []uint32{2, 3} {
		c := newCamera(t, func(c *camera) { c.capabilities = capabilities })
		var pairs []int
		var want []string
		for a := 0x1000; a < 0x1000+4*300; a += 4 {
			pairs, want = append(pairs, a, 4), append(want, hex.EncodeToString(c.bytes(a, 4)))
		}
		equal(t, batch(t, c.open(), pairs...), want)
		equal(t, len(c.commands()), 3)
	}
}

func TestBatchRefusalCostsOneSpan(t *testing.T) {
	for _, capabilities := range []uint32{2, 3} {
		c := newCamera(t, func(c *camera) { c.capabilities, c.refuse[0x1008] = capabilities, 0x8006 })
		got := batch(t, c.open(), 0x1000, 4, 0x1004, 4, 0x1008, 4, 0x100c, 4, 0x1010, 4)
		equal(t, got, []string{"00010203", "04050607", "status 8006", "0c0d0e0f", "10111213"})
	}
}

func TestShortAnswersAreContinued(t *testing.T) {
	c := newCamera(t, func(c *camera) {
		c.intercept = func(r request) bool {
			payload, status := c.execute(r)
			c.reply(r, status, r.op+1, payload[:min(len(payload), 8)])
			return true
		}
	})
	got := batch(t, c.open(), 0x1000, 4, 0x1010, 4, 0x1020, 4, 0x1030, 12)
	equal(t, got, []string{"00010203", "10111213", "20212223", "303132333435363738393a3b"})
}

func TestCameraWithASmallerPacketLimit(t *testing.T) {
	c := newCamera(t, func(c *camera) {
		c.intercept = func(r request) bool {
			if r.op != 0x84 || be.Uint32(r.payload[4:]) <= 200 {
				return false
			}
			c.reply(r, 0x8002, 0x85, nil)
			return true
		}
	})
	p := c.open()
	for _, commands := range []int{10, 8} { // the limit is learnt once
		equal(t, readHex(t, p, 0x1000, 1000), hex.EncodeToString(c.bytes(0x1000, 1000)))
		equal(t, len(c.commands()), commands)
	}
}
