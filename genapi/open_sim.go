package genapi

import (
	"context"
	"errors"
)

// PLACEHOLDER: this file is gencp's.
func openSim(ctx context.Context, model string, o *options) (connection, error) {
	return connection{}, errors.ErrUnsupported
}
