package genapi

import (
	"context"
	"errors"
	"fmt"

	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/sim"
)

// openSim switches on a simulated camera that lasts as long as the connection.
func openSim(ctx context.Context, model string, o *options) (connection, error) {
	camera, err := sim.New(model, sim.Options{Baud: o.config.Baud})
	if err != nil {
		return connection{}, fmt.Errorf("%w: %w", ErrAddress, err)
	}
	l := line.Wrap(camera.Dial())
	o.config.CacheDir = "" // the download takes no time
	c, err := openProtocol(ctx, camera.Model().Protocol, l, o)
	if err != nil {
		return connection{}, errors.Join(err, l.Close(), camera.Close())
	}
	c.after = camera.Close
	return c, nil
}
