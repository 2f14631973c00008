package genapi

import (
	"context"
	"errors"

	"github.com/genicam-go/genicam/transport/line"
)

// PLACEHOLDER: this file is photon's.
func openPhotonfocus(ctx context.Context, l *line.Line, o *options) (connection, error) {
	return connection{}, errors.ErrUnsupported
}
