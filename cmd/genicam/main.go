// Command genicam gets and sets the features of a GenICam camera by name.
// Run "genicam help", or see docs/command.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/genicam-go/genicam/genapi"
)

// Exit statuses.
const (
	exitRefused      = 1
	exitUsage        = 2
	exitNoConnection = 3
	exitInterrupted  = 130
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C lets the camera be put in order; a second ends the process.
	context.AfterFunc(ctx, stop)
	os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run is the whole program, and returns its exit status.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	out := &outputWriter{Writer: stdout}
	a := &app{session: &session{stderr: &lockedWriter{Writer: stderr}, terminal: isTerminal(stderr)}, stdin: stdin, stdout: out}
	err := a.execute(ctx, args)
	if failure := a.close(); failure != nil {
		a.warn("closing the device: %v", failure)
	}
	if err == nil && out.err != nil {
		err = fmt.Errorf("cannot write the output: %w", out.err)
	}
	if err == nil {
		return 0
	}
	if !errors.Is(err, errReported) {
		a.complain(ctx, err)
		if a.json && !out.used {
			_ = a.emit(failureJSON{err.Error()}, nil)
		}
	}
	return exitStatus(ctx, err)
}

// errReported ends a command with a failure that its output already shows, such
// as findings or differences. Wrapping it with another error keeps that one's status.
var errReported = errors.New("see the output")

// usageError is a mistake on the command line.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func is[T error](err error) bool {
	_, ok := errors.AsType[T](err)
	return ok
}

func exitStatus(ctx context.Context, err error) int {
	switch {
	case ctx.Err() != nil:
		return exitInterrupted
	case is[usageError](err), errors.Is(err, genapi.ErrAddress):
		return exitUsage
	case is[*genapi.ConnectionError](err):
		return exitNoConnection
	}
	return exitRefused
}
