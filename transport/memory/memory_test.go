package memory_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/genicam-go/genicam/transport/memory"
)

func Example() {
	port, err := memory.Parse("0x100 de ad be ef # a comment")
	if err != nil {
		log.Fatal(err)
	}
	data := make([]byte, 4)
	if err := port.Read(context.Background(), 0x102, data); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", data)
	// Output: beef0000
}

func TestPortIsLikeAnArray(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var port memory.Port
		model := make([]byte, 1024)
		base := rapid.SampledFrom([]uint64{0, 1<<32 - 500, math.MaxUint64 - 1023}).Draw(t, "base")
		for range 10 {
			from := rapid.IntRange(0, 1023).Draw(t, "from")
			part := model[from:rapid.IntRange(from, 1024).Draw(t, "to")]
			for i := range part {
				part[i] += byte(i + 1)
			}
			got := []byte(strings.Repeat("?", len(model)))
			if err := errors.Join(port.Write(t.Context(), base+uint64(from), part), port.Read(t.Context(), base, got)); err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(string(model), string(got)); diff != "" {
				t.Fatal(diff)
			}
		}
	})
}

func TestPortHonoursContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := new(memory.Port).Write(ctx, 0, []byte{1}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

var equalImages = []string{
	"0x10 0a0b\n0x13 0d\n",
	"\uFEFF# registers\r\n\r\n0X10\t0A 0B  # width\r\n  0x0013 0D",
	"0x10 ffffffff\r0x10 0a0b000d\r",
	"0x10: 0a 0b\n0x13: 0d\n",
	"0x10,0a0b\n0x13;0d;\n\x1a",
}

func TestParse(t *testing.T) {
	for _, image := range equalImages {
		got := make([]byte, 6)
		port, err := memory.Parse(image)
		if err == nil {
			err = port.Read(t.Context(), 0xf, got)
		}
		if diff := cmp.Diff([]byte{0, 0xa, 0xb, 0, 0xd, 0}, got); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", image, err, diff)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	var scattered strings.Builder
	for page := range 100_001 {
		fmt.Fprintf(&scattered, "0x%x00 01\n", page)
	}
	for _, c := range []struct{ image, want string }{
		{"0x0 00\r\n16 00", `line 2: "16" is not an address`},
		{"0x10000000000000000 00", "is not an address"},
		{"0x10", "line 1: the address has no bytes after it"},
		{"0x10 abc", `line 1: "abc" is not pairs of hex digits`},
		{"0x10 0x", `line 1: "0x" is not pairs of hex digits`},
		{"0x10 00 0x14 01", `line 1: "0x14" is not pairs of hex digits`},
		{"0xffffffffffffffff 0000", "pass the end of the address space"},
		{strings.Repeat(" ", memory.MaxImageSize+1), "larger than the limit of 32 MiB"},
		{scattered.String(), "more than the limit of 100000 separate blocks"},
	} {
		if _, err := memory.Parse(c.image); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%.40q:\n got %v\nwant %s", c.image, err, c.want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, image := range equalImages {
		f.Add(image)
	}
	f.Fuzz(func(t *testing.T, image string) {
		if _, err := memory.Parse(image); err != nil {
			return
		}
		port, err := memory.Parse(image + "\n0xff 5aa5")
		if err != nil {
			t.Fatal(err)
		}
		got := make([]byte, 2)
		if err := port.Read(t.Context(), 0xff, got); err != nil || string(got) != "\x5a\xa5" {
			t.Fatalf("the last line reads back as %x, %v", got, err)
		}
	})
}
