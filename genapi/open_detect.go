package genapi

import (
	"context"
	"errors"

	"github.com/genicam-go/genicam/transport/line"
)

// PLACEHOLDER: this file is ascii's.
func openDetected(ctx context.Context, l *line.Line, o *options) (connection, error) {
	return connection{}, errors.ErrUnsupported
}
