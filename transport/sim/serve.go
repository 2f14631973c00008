package sim

import (
	"fmt"
	"net"
)

// ServeTCP offers the camera on HOST:PORT, as a serial server would, until Close.
// Port 0 picks a free one, and an empty host means 127.0.0.1. It returns the
// line's name, tcp://HOST:PORT. Clients are served one after the other, and
// their rate always matches the camera's.
func (c *Camera) ServeTCP(address string) (name string, err error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return "", fmt.Errorf("cannot listen on %q: write it as HOST:PORT", address)
	}
	if host == "" {
		host = "127.0.0.1"
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	if err != nil {
		return "", err
	}
	accept := func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			c.port.Bridge(client, func() int { return 0 })
		}
	}
	if err := c.spawn(accept, func() { <-c.port.Done(); listener.Close() }); err != nil {
		listener.Close()
		return "", err
	}
	return "tcp://" + listener.Addr().String(), nil
}

// ServePTY offers the camera on a new pseudo-terminal until Close, and returns
// its path, which programs open like a serial port. The rate that they set there
// must match the camera's. It works on Linux and macOS; elsewhere the error
// wraps [errors.ErrUnsupported].
func (c *Camera) ServePTY() (path string, err error) {
	t, err := openTerminal(c.Baud())
	if err != nil {
		return "", fmt.Errorf("opening a pseudo-terminal: %w", err)
	}
	if err := c.spawn(func() { c.port.Bridge(t, t.rate) }); err != nil {
		t.Close()
		return "", err
	}
	return t.path, nil
}
