package gige

import (
	"fmt"
	"net"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/genicam-go/genicam/transport"
)

// Aravis's fake camera has a fixed port, so every test that needs it is in this
// package and waits for its turn in startAravis.

const aravisAddress = "127.0.0.1:3956"

// startAravis runs a fresh fake camera on loopback until the test ends.
func startAravis(t *testing.T) {
	t.Helper()
	for _, program := range []string{"arv-fake-gv-camera-0.8", "arv-tool-0.8"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(program + " is not installed")
		}
	}
	// The TCP port of the same number is a lock against other test processes.
	retry(t, 2*time.Minute, func() error {
		lock, err := net.Listen("tcp4", aravisAddress)
		if err == nil {
			t.Cleanup(func() { lock.Close() })
		}
		return err
	})
	retry(t, patient, func() error {
		free, err := net.ListenPacket("udp4", aravisAddress)
		if err != nil {
			return fmt.Errorf("another camera is running: %w", err)
		}
		return free.Close()
	})
	camera := exec.Command("arv-fake-gv-camera-0.8", "-i", "127.0.0.1")
	must(t, camera.Start())
	t.Cleanup(func() { camera.Process.Kill(); camera.Wait() })
	retry(t, patient, func() error {
		p, err := Open(t.Context(), aravisAddress, transport.Config{})
		if err != nil {
			return err
		}
		return p.Close()
	})
}

func retry(t *testing.T, limit time.Duration, try func() error) {
	t.Helper()
	for deadline := time.Now().Add(limit); ; time.Sleep(20 * time.Millisecond) {
		if err := try(); err == nil {
			return
		} else if time.Now().After(deadline) {
			t.Fatal(err)
		}
	}
}

// arvTool runs Aravis's own client. Given an address, it sends nowhere else.
func arvTool(t *testing.T, args ...string) string {
	t.Helper()
	out, err := exec.Command("arv-tool-0.8", append([]string{"--address", "127.0.0.1"}, args...)...).CombinedOutput()
	must(t, err)
	return string(out)
}

func contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in:\n%s", part, text)
		}
	}
}

func loopbackName(t *testing.T) string {
	t.Helper()
	links, err := systemLinks()
	must(t, err)
	for _, l := range links {
		if l.flags&net.FlagLoopback != 0 {
			return l.name
		}
	}
	t.Fatal("no loopback interface")
	return ""
}

func TestAravisRegisters(t *testing.T) {
	startAravis(t)
	arvTool(t, "control", "Width=640")
	p := open(t, "GV01@"+loopbackName(t), transport.Config{})
	file, err := p.Description(t.Context())
	must(t, err)
	equal(t, strings.TrimSpace(string(file)), strings.TrimSpace(arvTool(t, "genicam")))

	for minor := range 2 {
		p.SetSchema(1, minor)
		must(t, p.Write(t.Context(), 0x104, []byte{0, 0, 1, byte(minor)}))
		equal(t, batch(t, p, 0x48, 6, 0x100, 4, 0x104, 4), []string{"417261766973", "00000280", fmt.Sprint("0000010", minor)})
	}
	must(t, p.Close())
	contains(t, arvTool(t, "control", "Height"), "Height = 257")
}

func TestAravisHeartbeat(t *testing.T) {
	startAravis(t)
	holder, other := open(t, aravisAddress, transport.Config{}), open(t, aravisAddress, transport.Config{})
	must(t, holder.Write(t.Context(), 0x938, unhex("000005dc"))) // 1.5 s
	time.Sleep(2 * time.Second)
	equal(t, readHex(t, other, 0xA00, 4), "00000002")
	wantError(t, other.Write(t.Context(), 0x100, unhex("00000040")), AccessDenied, "another program holds control")
	must(t, holder.Close())
	must(t, other.Write(t.Context(), 0x100, unhex("00000040")))
}

// This camera runs every copy of a command, so the test is of the values read.
func TestAravisThroughABadRelay(t *testing.T) {
	startAravis(t)
	const seed, unusedMemory = 2, 0x8000
	newRelay(t, aravisAddress, seed, false).exercise(t, seed, unusedMemory)
	equal(t, readHex(t, open(t, aravisAddress, transport.Config{}), 0xA00, 4), "00000000")
}
