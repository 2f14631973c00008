package line

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"runtime"
	"sync"
	"sync/atomic"

	"go.bug.st/serial"

	"github.com/genicam-go/genicam/transport"
)

var errBusy = errors.New("the port is in use")

// serialPort is a serial port as a stream with SetBaud.
type serialPort struct {
	name    string
	lock    portLock
	writing atomic.Bool

	mu   sync.Mutex
	port serial.Port
	baud int
}

func openSerial(name string) (*serialPort, error) {
	lock, err := lockPort(name)
	if err != nil {
		return nil, err
	}
	port, err := serial.Open(name, &serial.Mode{BaudRate: powerUpBaud})
	if err != nil {
		lock.release()
		return nil, err
	}
	lock.opened()
	_ = port.ResetInputBuffer() // protocols cope with leftovers that a driver cannot drop
	return &serialPort{name: name, lock: lock, port: port, baud: powerUpBaud}, nil
}

func (s *serialPort) current() serial.Port {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.port
}

func (s *serialPort) Read(p []byte) (int, error) {
	for {
		port := s.current()
		n, err := port.Read(p)
		if err != nil && port != s.current() {
			continue // SetBaud opened the port again
		}
		if e, ok := errors.AsType[*serial.PortError](err); ok && e.Code() == serial.PortClosed {
			err = io.EOF
		}
		return n, err
	}
}

func (s *serialPort) Write(p []byte) (int, error) {
	s.writing.Store(true)
	defer s.writing.Store(false)
	return s.current().Write(p)
}

func (s *serialPort) SetBaud(rate int) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	_ = s.port.Drain() // what was written goes out at the old rate; not every driver can wait for it
	err := s.port.SetMode(&serial.Mode{BaudRate: rate})
	if err == nil {
		s.baud = rate
	} else if runtime.GOOS == "windows" {
		// There the library closes a port that refuses a rate.
		if port, err := serial.Open(s.name, &serial.Mode{BaudRate: s.baud}); err == nil {
			s.port = port
		}
	}
	return err
}

func (s *serialPort) Close() error {
	defer s.lock.release()
	port := s.current()
	if s.writing.Load() {
		_ = port.ResetOutputBuffer() // frees a Write that the other end is not taking
	}
	return port.Close()
}

// explainOpen says why a port did not open and what to do about it.
func explainOpen(name string, err error) error {
	if e, ok := errors.AsType[*serial.PortError](err); ok {
		switch e.Code() {
		case serial.PortBusy:
			err = errBusy
		case serial.PermissionDenied:
			err = fs.ErrPermission
		case serial.PortNotFound:
			err = fs.ErrNotExist
		}
	}
	e := &transport.ConnectionError{Device: name, Err: err}
	switch {
	case errors.Is(err, errBusy):
		e.Hint = "close the program that has it open, such as a terminal or the vendor's tool"
		if runtime.GOOS != "windows" {
			e.Hint += " (`fuser -v " + name + "` names it)"
		}
	case errors.Is(err, fs.ErrPermission):
		e.Err = fs.ErrPermission
		e.Hint = "join the group that owns the port (`ls -lL " + name + "` shows it), " +
			"as in `sudo usermod -aG dialout $USER`, and log in again"
	case errors.Is(err, fs.ErrNotExist):
		e.Err = fs.ErrNotExist
		e.Hint = "check that the adapter is plugged in and its driver loaded; `genicam ports` lists the serial ports"
	default:
		e.Err = fmt.Errorf("not a usable serial port (%w)", err)
		e.Hint = "`genicam ports` lists the serial ports"
	}
	return e
}
