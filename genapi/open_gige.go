package genapi

import (
	"context"
	"errors"
	"fmt"

	"github.com/genicam-go/genicam/transport/gige"
)

type (
	// GigECamera is a GigE Vision camera that [Discover] found.
	GigECamera = gige.Camera
	// HeldError means that another program controls a GigE Vision camera.
	HeldError = gige.HeldError
)

// Discover lists the GigE Vision cameras that answer. With no places it
// broadcasts on every interface; otherwise each place is an interface's name or
// address, or a camera's IPv4 address. [WithTimeout] sets how long it listens.
func Discover(ctx context.Context, places []string, opts ...Option) ([]GigECamera, error) {
	cameras, err := gige.Discover(ctx, newOptions(opts).config, places...)
	return cameras, gigeError(err)
}

func openGigE(ctx context.Context, target string, o *options) (connection, error) {
	port, err := gige.Open(ctx, target, o.config)
	if err != nil {
		return connection{}, gigeError(err)
	}
	return connection{port: port}, nil
}

func gigeError(err error) error {
	if errors.Is(err, gige.ErrAddress) {
		return fmt.Errorf("%w: %w", ErrAddress, err)
	}
	return err
}
