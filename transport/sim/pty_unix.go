//go:build linux || darwin

package sim

import (
	"errors"
	"io"
	"os"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// terminal is the camera's side of a pseudo-terminal.
type terminal struct {
	io.ReadWriteCloser
	path string
	host *os.File // held open, or the terminal would hang up between two programs
}

func openTerminal(baud int) (*terminal, error) {
	blocking, host, err := pty.Open()
	if err != nil {
		return nil, err
	}
	defer blocking.Close()
	// Close interrupts a Read only on a file that was non-blocking from the start.
	fd, err := unix.FcntlInt(blocking.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		host.Close()
		return nil, err
	}
	err = unix.SetNonblock(fd, true)
	t := &terminal{os.NewFile(uintptr(fd), blocking.Name()), host.Name(), host}
	_, rawErr := term.MakeRaw(int(host.Fd()))
	if err := errors.Join(err, rawErr, setTerminalRate(int(host.Fd()), baud)); err != nil {
		t.Close()
		return nil, err
	}
	return t, nil
}

// rate returns the rate that the host has set, or 0 if that cannot be told.
func (t *terminal) rate() (rate int) {
	if raw, err := t.host.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) { rate = terminalRate(int(fd)) })
	}
	return rate
}

func (t *terminal) Close() error { return errors.Join(t.host.Close(), t.ReadWriteCloser.Close()) }
