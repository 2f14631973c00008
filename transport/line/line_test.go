package line

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/creack/pty"
	"github.com/google/go-cmp/cmp"
	"go.uber.org/goleak"

	"github.com/genicam-go/genicam/transport"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const patience = 10 * time.Second

func openPTY(t *testing.T) (*Line, io.ReadWriteCloser) {
	t.Helper()
	far, near, err := pty.Open()
	if errors.Is(err, pty.ErrUnsupported) {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	defer near.Close()
	l, err := Open(t.Context(), near.Name())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { l.Close(); far.Close() })
	return l, far
}

func openTCP(t *testing.T) (*Line, io.ReadWriteCloser) {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	l, err := Open(t.Context(), "tcp://"+listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	far, err := listener.Accept()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { l.Close(); far.Close() })
	return l, far
}

func openPipe(t *testing.T) (*Line, io.ReadWriteCloser) {
	near, far := net.Pipe()
	l := Wrap(near)
	t.Cleanup(func() { l.Close(); far.Close() })
	return l, far
}

func onEveryKind(t *testing.T, test func(*testing.T, *Line, io.ReadWriteCloser)) {
	kinds := map[string]func(*testing.T) (*Line, io.ReadWriteCloser){"pty": openPTY, "tcp": openTCP, "stream": openPipe}
	for name, open := range kinds {
		t.Run(name, func(t *testing.T) {
			l, far := open(t)
			test(t, l, far)
		})
	}
}

func wantHint(t *testing.T, err error, words string) {
	t.Helper()
	if e, ok := errors.AsType[*transport.ConnectionError](err); !ok || !strings.Contains(e.Hint, words) {
		t.Errorf("got %v, want a connection error with the hint %q", err, words)
	}
}

func TestEveryByteSurvives(t *testing.T) {
	onEveryKind(t, func(t *testing.T, l *Line, far io.ReadWriteCloser) {
		want := make([]byte, 256)
		for i := range want {
			want[i] = byte(i)
		}
		go io.CopyN(far, far, int64(len(want)))
		if err := l.Write(t.Context(), want); err != nil {
			t.Fatal(err)
		}
		got := make([]byte, len(want))
		for filled := 0; filled < len(got); {
			n, err := l.Read(t.Context(), got[filled:], patience)
			if err != nil {
				t.Fatal(err)
			}
			filled += n
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Error(diff)
		}
	})
}

func TestTimeoutAndCancellationLoseNothing(t *testing.T) {
	onEveryKind(t, func(t *testing.T, l *Line, far io.ReadWriteCloser) {
		p := make([]byte, 1)
		if _, err := l.Read(t.Context(), p, time.Millisecond); !errors.Is(err, transport.ErrTimeout) {
			t.Errorf("silence: %v", err)
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		if _, err := l.Read(ctx, p, time.Hour); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("ended context: %v", err)
		}
		far.Write([]byte("x"))
		if _, err := l.Read(t.Context(), p, patience); err != nil || p[0] != 'x' {
			t.Errorf("afterwards: %q, %v", p, err)
		}
	})
}

func TestUnpluggedWhileReading(t *testing.T) {
	onEveryKind(t, func(t *testing.T, l *Line, far io.ReadWriteCloser) {
		time.AfterFunc(10*time.Millisecond, func() { far.Close() })
		_, err := l.Read(t.Context(), make([]byte, 1), patience)
		wantHint(t, err, "cable")
	})
}

func TestCloseInterrupts(t *testing.T) {
	onEveryKind(t, func(t *testing.T, l *Line, _ io.ReadWriteCloser) {
		time.AfterFunc(10*time.Millisecond, func() { l.Close() })
		if _, err := l.Read(t.Context(), make([]byte, 1), patience); !errors.Is(err, transport.ErrClosed) {
			t.Errorf("Read: %v", err)
		}
		if err := l.Write(t.Context(), []byte{1}); !errors.Is(err, transport.ErrClosed) {
			t.Errorf("Write: %v", err)
		}
	})
}

func TestCancelledWriteGoesOutWhole(t *testing.T) {
	l, far := openPipe(t)
	ctx, cancel := context.WithCancel(t.Context())
	got := make([]byte, 4)
	go func() { far.Read(got[:1]); cancel() }()
	if err := l.Write(ctx, []byte("abcd")); !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	if _, err := io.ReadFull(far, got[1:]); err != nil || string(got) != "abcd" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestDrain(t *testing.T) {
	l, far := openPipe(t)
	far.Write([]byte("stale"))
	far.Write(nil) // returns once the bytes above are stored
	if err := l.Drain(t.Context(), 0, 0); err != nil {
		t.Fatal(err)
	}
	if n, err := l.Read(t.Context(), make([]byte, 8), 0); !errors.Is(err, transport.ErrTimeout) {
		t.Errorf("%d bytes left, %v", n, err)
	}
	go func() {
		for err := error(nil); err == nil; time.Sleep(time.Millisecond) {
			_, err = far.Write([]byte("noise"))
		}
	}()
	wantHint(t, l.Drain(t.Context(), patience, 20*time.Millisecond), "baud rate")
}

func TestSetBaud(t *testing.T) {
	l, _ := openPTY(t)
	if err := l.SetBaud(115200); err != nil || l.Baud() != 115200 || l.TransferTime(11520) != time.Second {
		t.Errorf("pty at %d baud: %v", l.Baud(), err)
	}
	l, _ = openTCP(t)
	if err := l.SetBaud(115200); !errors.Is(err, errors.ErrUnsupported) || l.CanSetBaud() || l.TransferTime(960) != time.Second {
		t.Errorf("serial server: %v", err)
	}
}

func TestOpenSaysWhatToDo(t *testing.T) {
	held, _ := openPTY(t)
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for name, hint := range map[string]string{
		held.Name():       "close the program",
		file + "-missing": "plugged in",
		file:              "genicam ports",
		"":                "tcp://HOST:PORT",
		"udp://localhost": "tcp://HOST:PORT",
		"tcp://127.0.0.1": "tcp://HOST:PORT",
	} {
		_, err := Open(t.Context(), name)
		wantHint(t, err, hint)
	}
	wantHint(t, explainOpen("/dev/ttyS0", fs.ErrPermission), "dialout")
}

func TestPortOrder(t *testing.T) {
	got := slices.SortedFunc(slices.Values([]string{"COM10", "ttyUSB0", "COM2", "ttyS1"}), comparePorts)
	if diff := cmp.Diff([]string{"COM2", "COM10", "ttyS1", "ttyUSB0"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestListLeavesOutConsolesAndAbsentChips(t *testing.T) {
	root := fstest.MapFS{
		"dev/tty": {}, "dev/tty1": {}, "sys/class/tty/tty1/dev": {},
		"dev/ttyS0": {}, "sys/class/tty/ttyS0/device": {}, "sys/class/tty/ttyS0/type": {Data: []byte("4\n")},
		"dev/ttyS1": {}, "sys/class/tty/ttyS1/device": {}, "sys/class/tty/ttyS1/type": {Data: []byte("0\n")},
		"dev/ttyCL0": {}, "sys/class/tty/ttyCL0/device": {},
		"dev/ttyUSB0": {}, "dev/rfcomm0": {},
	}
	if diff := cmp.Diff([]string{"/dev/ttyCL0", "/dev/ttyS0", "/dev/ttyUSB0", "/dev/rfcomm0"}, listLinux(root)); diff != "" {
		t.Error(diff)
	}
}
