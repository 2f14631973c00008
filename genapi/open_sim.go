package genapi

import (
	"context"
	"errors"
	"fmt"

	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/sim"
	"github.com/genicam-go/genicam/xml/models"
)

// openSim switches on a simulated camera that lasts as long as the connection.
func openSim(ctx context.Context, model string, o *options) (connection, error) {
	camera, err := sim.New(model, sim.Options{Baud: o.config.Baud})
	if err != nil {
		return connection{}, fmt.Errorf("%w: %w", ErrAddress, err)
	}
	l := line.Wrap(camera.Dial())
	c, err := openSimulated(ctx, camera.Model(), l, *o)
	if err != nil {
		return connection{}, errors.Join(err, l.Close(), camera.Close())
	}
	c.after = camera.Close
	return c, nil
}

func openSimulated(ctx context.Context, model sim.Model, l *line.Line, o options) (connection, error) {
	o.config.CacheDir = "" // the download takes no time
	if model.Protocol != "photonfocus" || o.hasXML() {
		return openProtocol(ctx, model.Protocol, l, &o)
	}
	// The built-in description has the simulator's addresses, so only here may it be used.
	text, err := models.XML(model.Name)
	if err != nil {
		return connection{}, err
	}
	o.xmlName, o.xmlData = model.Name+".xml", text
	c, err := openProtocol(ctx, model.Protocol, l, &o)
	c.model, c.xml = model.Name, text
	return c, err
}
