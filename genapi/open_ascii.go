package genapi

import (
	"context"
	"errors"

	"github.com/genicam-go/genicam/transport/line"
)

// PLACEHOLDER: this file is ascii's.
func openASCII(ctx context.Context, dialect string, l *line.Line, o *options) (connection, error) {
	return connection{}, errors.ErrUnsupported
}
