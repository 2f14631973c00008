package photonfocus

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/google/go-cmp/cmp"
)

func boot(t testing.TB) *Camera {
	t.Helper()
	port := uart.New(uart.Config{})
	t.Cleanup(func() { port.Close() })
	c, err := New(Modules()[3], port)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestBytes(t *testing.T) {
	for name, script := range map[string]string{
		"the manual's example":             "46>06 85>06 c5>06 06>55",
		"signatures":                       "01>46 3c>53 3d>49 3e>4d 3f>04",
		"the high nibble completes":        "46>06 85>06 06>00 c5>06 06>55",
		"bits 4 and 5 of a nibble":         "46>06 b5>06 f5>06 06>55",
		"CAN raises a flag until cleared":  "05>00 03>18 05>02 45>06 82>06 c0>06 05>00",
		"nibbles need a register":          "85>18 43>18 85>18 c5>18",
		"a read-only register stays":       "41>06 80>06 c0>06 01>46",
		"the last entry of the table":      "79>06 8f>06 cb>06 7a>06 87>06 c0>06 3b>ff",
		"an index past the memory is void": "7a>06 88>06 c0>06 3b>18",
	} {
		c, want := boot(t), strings.Fields(script)
		var got []string
		for _, step := range want {
			var b byte
			fmt.Sscanf(step, "%x>", &b)
			got = append(got, fmt.Sprintf("%02x>%02x", b, c.answer(b)))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestImageCounterFollowsTheFrameRate(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := boot(t)
		var got []uint64
		for _, change := range []string{"", "AcquisitionFrameRateEnable", "TriggerMode"} {
			if change != "" {
				c.set(change, 1)
			}
			time.Sleep(time.Second)
			c.answer(signatureRegister)
			c.read(c.registers["ImageCounter"].Address)
			got = append(got, c.get("ImageCounter"))
		}
		// Table 4.5 has 60 fps at 10 ms; then 10 fps; then no trigger comes.
		if diff := cmp.Diff([]uint64{60, 70, 70}, got); diff != "" {
			t.Error(diff)
		}
	})
}

// FuzzBytes checks that no stream of bytes stops the module from answering.
func FuzzBytes(f *testing.F) {
	f.Add([]byte{0x46, 0x85, 0xC5, 0x06})
	f.Add([]byte{0x7A, 0x8F, 0xCF, 0x3B, 0x7B, 0xFF})
	c := boot(f)
	f.Fuzz(func(t *testing.T, stream []byte) {
		for _, b := range stream {
			c.answer(b)
		}
		if got := c.answer(signatureRegister); got != 0x46 {
			t.Errorf("the signature is %#x", got)
		}
	})
}
