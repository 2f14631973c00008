package genapi

import (
	"context"
	"errors"

	"github.com/genicam-go/genicam/transport/gencp"
	"github.com/genicam-go/genicam/transport/line"
)

// SerialPorts returns the names of this computer's serial ports. Each is an
// address for [Open].
func SerialPorts() ([]string, error) { return line.List() }

func openGenCP(ctx context.Context, l *line.Line, o *options) (connection, error) {
	port, err := gencp.Open(ctx, l, o.config)
	if err != nil {
		return connection{}, err
	}
	return connection{port: gencpPort{port, o.warn}}, nil
}

// gencpPort passes a complaint about a usable description to the caller's
// warnings, so that it does not stop Open.
type gencpPort struct {
	*gencp.Port
	warn func(*Warning)
}

func (p gencpPort) Description(ctx context.Context) ([]byte, error) {
	file, err := p.Port.Description(ctx)
	warning, usable := errors.AsType[*Warning](err)
	if !usable {
		return file, err
	}
	if p.warn != nil {
		p.warn(warning)
	}
	return file, nil
}
