package photonfocus_test

import (
	"strings"
	"testing"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/photonfocus"
	"github.com/google/go-cmp/cmp"
)

func register(address uint64, length int, extension string) []transport.Register {
	return []transport.Register{{
		Name: "Bank", Source: "camera.xml:7", Address: address, Length: length,
		Extension: "<Extension>" + extension + "</Extension>",
	}}
}

func bound(t *testing.T, script string, registers []transport.Register) *photonfocus.Port {
	t.Helper()
	port := play(t, script)
	if err := port.Bind(registers); err != nil {
		t.Fatal(err)
	}
	return port
}

func TestIndirectMemory(t *testing.T) {
	// Index 0x00fe, then 0x00ff by its low byte alone, then 0x0100.
	port := bound(t, `60>06 8e>06 cf>06 61>06 80>06 c0>06 22>a1
		60>06 8f>06 cf>06 22>a2
		60>06 80>06 c0>06 61>06 81>06 c0>06 22>a3`,
		register(0x1000, 512, `<Indirect Index="0x20" IndexSize="2" Data="034"/>`))
	got := make([]byte, 3)
	if err := port.Read(t.Context(), 0x10FE, got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]byte{0xA1, 0xA2, 0xA3}, got); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(transport.Stats{Reads: 8}, port.Stats()); diff != "" {
		t.Error(diff)
	}
	if got := outcome(port.Write(t.Context(), 0x11FF, []byte{1, 2})); got != "refused" {
		t.Errorf("a write past the end: %s", got)
	}
}

func TestSimulatorOnly(t *testing.T) {
	mark := register(60, 2, `<SimulatorOnly Signature="5349"/>`)
	for _, c := range []struct{ name, script, want string }{
		{"the simulator is asked once", "3c>53 3d>49 46>06 85>06 c5>06 46>06 85>06 c5>06", "ok"},
		{"a camera is only read", "3c>53 3d>00 3c>53 3d>00", "not the simulator"},
		{"not even a flag is cleared", "3c>18 3c>18", "not the simulator"},
	} {
		t.Run(c.name, func(t *testing.T) {
			port := bound(t, c.script, mark)
			for range 2 {
				if got := outcome(port.Write(t.Context(), 6, []byte{0x55})); got != c.want {
					t.Errorf("got %s, want %s", got, c.want)
				}
			}
		})
	}
}

func TestBadBindings(t *testing.T) {
	const good = `<Indirect Index="1" Data="2"/>`
	for want, registers := range map[string][]transport.Register{
		`Index must be a number from 0 to 63, not "64"`: register(64, 1, `<Indirect Index="64" Data="2"/>`),
		`Data must be a number from 0 to 63, not ""`:    register(64, 1, `<Indirect Index="1"/>`),
		"runs past register 63":                         register(64, 1, `<Indirect Index="63" IndexSize="2" Data="2"/>`),
		"part of the index":                             register(64, 1, `<Indirect Index="1" IndexSize="2" Data="2"/>`),
		"must be above 63":                              register(63, 1, good),
		"Length of at most 256":                         register(64, 257, good),
		"overlaps the memory at 0x40":                   append(register(64, 8, good), register(71, 8, good)...),
		"not well-formed":                               register(64, 1, `<Indirect`),
		"needs a Signature":                             register(63, 2, `<SimulatorOnly Signature="5349"/>`),
	} {
		err := play(t, "").Bind(registers)
		if err == nil || !strings.HasPrefix(err.Error(), "camera.xml:7: Bank: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with its place and %q", err, want)
		}
	}
}

func FuzzBind(f *testing.F) {
	f.Add(uint64(64), 16, `<Indirect Index="57" IndexSize="2" Data="59"/>`)
	f.Add(uint64(60), 4, `<SimulatorOnly Signature="53494D01"/><Other/>`)
	f.Fuzz(func(t *testing.T, address uint64, length int, extension string) {
		err := new(photonfocus.Port).Bind(register(address, length, extension))
		if err != nil && !strings.HasPrefix(err.Error(), "camera.xml:7: Bank: ") {
			t.Errorf("%q does not say where", err)
		}
	})
}
