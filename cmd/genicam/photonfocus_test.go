//go:build linux || darwin

package main

import (
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/genicam-go/genicam/transport/sim"
	"github.com/genicam-go/genicam/xml/models"
	"github.com/google/go-cmp/cmp"
)

// runPhotonfocus runs the command on a line, with a description if one is given.
func runPhotonfocus(t *testing.T, line string, description []byte, args ...string) (output string, status int) {
	t.Helper()
	args = append(args, "--device", "photonfocus:"+line, "--timeout", "5s")
	if description != nil {
		path := filepath.Join(t.TempDir(), "camera.xml")
		if err := os.WriteFile(path, description, 0o666); err != nil {
			t.Fatal(err)
		}
		args = append(args, "--xml", path)
	}
	command := exec.Command(buildBinary(t), args...)
	text, _ := command.CombinedOutput()
	return string(text), command.ProcessState.ExitCode()
}

func photonfocusModel(t *testing.T, name string) []byte {
	t.Helper()
	description, err := models.XML(name)
	if err != nil {
		t.Fatal(err)
	}
	return description
}

func TestPhotonfocusSimulatorOnAPTY(t *testing.T) {
	camera, err := sim.New("oem-d1024e-80", sim.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer camera.Close()
	pty, err := camera.ServePTY()
	if err != nil {
		t.Fatal(err)
	}
	own := photonfocusModel(t, "oem-d1024e-80")
	// Width's low byte is that of CAN, and Height's that of NAK.
	if output, status := runPhotonfocus(t, pty, own, "set", "Width=280", "Height=277"); status != 0 {
		t.Fatal(output)
	}
	if output, _ := runPhotonfocus(t, pty, own, "get", "PayloadSize"); output != "77560\n" {
		t.Errorf("a second connection finds %q", output)
	}
	if output, status := runPhotonfocus(t, pty, photonfocusModel(t, "oem-d752e-40"), "get", "Width"); status != 3 {
		t.Errorf("another model's description gave status %d: %s", status, output)
	}
}

func TestPhotonfocusOnAnotherCamera(t *testing.T) {
	const users = `<RegisterDescription><Port Name="Device"/><IntReg Name="Mode"><Address>6</Address><Length>1</Length>
		<AccessMode>RW</AccessMode><pPort>Device</pPort><Cachable>NoCache</Cachable></IntReg></RegisterDescription>`
	builtIn := photonfocusModel(t, "oem-d1024e-80")
	for _, c := range []struct {
		name, args  string
		description []byte
		status      int
		says        string
		sent        []byte
	}{
		{"the user's description", "set Mode=0x55", []byte(users), 0, "Mode", []byte{0x46, 0x85, 0xC5, 0x06}},
		{"none", "set Width=100", nil, 2, "register map is not public", nil},
		{"a built-in one", "set Width=100", builtIn, 3, "only serves the built-in simulator", []byte{0x3C}},
		{"not even for a constant", "get DeviceModelName", builtIn, 3, "only serves the built-in simulator", []byte{0x3C}},
	} {
		t.Run(c.name, func(t *testing.T) {
			listener, err := net.Listen("tcp", "127.0.0.1:0")
			if err != nil {
				t.Fatal(err)
			}
			heard := make(chan []byte)
			go func() { heard <- acknowledgeAll(listener) }()
			output, status := runPhotonfocus(t, "tcp://"+listener.Addr().String(), c.description, strings.Fields(c.args)...)
			listener.Close()
			if status != c.status || !strings.Contains(output, c.says) {
				t.Errorf("status %d: %s", status, output)
			}
			if diff := cmp.Diff(c.sent, <-heard); diff != "" {
				t.Errorf("bytes sent (-want +got):\n%s", diff)
			}
		})
	}
}

// acknowledgeAll plays a camera whose registers all read 0x55, and returns what it heard.
func acknowledgeAll(listener net.Listener) (heard []byte) {
	conn, err := listener.Accept()
	if err != nil {
		return nil
	}
	defer conn.Close()
	for b := make([]byte, 1); ; {
		if _, err := io.ReadFull(conn, b); err != nil {
			return heard
		}
		heard = append(heard, b[0])
		answer := byte(0x06)
		if b[0] < 0x40 {
			answer = 0x55
		}
		conn.Write([]byte{answer})
	}
}
