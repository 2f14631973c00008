package genapi

import (
	"context"
	"errors"
)

// PLACEHOLDER: this file is gige's.
func openGigE(ctx context.Context, target string, o *options) (connection, error) {
	return connection{}, errors.ErrUnsupported
}
