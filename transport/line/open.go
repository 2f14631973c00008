package line

import (
	"context"
	"errors"
	"net"
	"os"
	"strings"
	"time"

	"github.com/genicam-go/genicam/transport"
)

const dialTimeout = 5 * time.Second

// errPeerLost replaces a connection's own timeout, which unlike a deadline is final.
var errPeerLost = errors.New("the server stopped responding")

// Open opens a serial port such as /dev/ttyUSB0 or COM3, at 9600 baud with 8
// data bits, no parity and one stop bit, or connects to tcp://HOST:PORT, a serial
// server that passes bytes unchanged ("raw" or "TCP server" mode).
func Open(ctx context.Context, name string) (*Line, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	scheme, address, isURL := strings.Cut(name, "://")
	switch {
	case isURL && strings.EqualFold(scheme, "tcp"):
		return dial(ctx, name, strings.TrimSuffix(address, "/"))
	case isURL || name == "":
		return nil, &transport.ConnectionError{
			Device: name,
			Err:    errors.New("not a line"),
			Hint:   "give a serial port (/dev/ttyUSB0, COM3) or tcp://HOST:PORT",
		}
	}
	port, err := openSerial(name)
	if err != nil {
		return nil, explainOpen(name, err)
	}
	return start(name, port, powerUpBaud), nil
}

func dial(ctx context.Context, name, address string) (*Line, error) {
	if host, port, err := net.SplitHostPort(address); err != nil || host == "" || port == "" {
		return nil, &transport.ConnectionError{
			Device: name,
			Err:    errors.New("the address needs a host and a port"),
			Hint:   "write it as tcp://HOST:PORT",
		}
	}
	dialer := net.Dialer{Timeout: dialTimeout}
	conn, err := dialer.DialContext(ctx, "tcp", address)
	if err != nil {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if op, ok := errors.AsType[*net.OpError](err); ok {
			err = op.Err
		}
		return nil, &transport.ConnectionError{
			Device: name,
			Err:    err,
			Hint:   "check the address, that the serial server is on and in raw TCP mode, and that no other client holds it",
		}
	}
	return start(name, server{conn}, 0), nil
}

// server is a connection on which no deadline is ever set.
type server struct{ net.Conn }

func (s server) Read(p []byte) (int, error) {
	n, err := s.Conn.Read(p)
	if os.IsTimeout(err) {
		err = errPeerLost
	}
	return n, err
}
