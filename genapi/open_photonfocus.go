package genapi

import (
	"context"
	"fmt"
	"strings"

	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/photonfocus"
	"github.com/genicam-go/genicam/xml"
	"github.com/genicam-go/genicam/xml/models"
)

const photonfocusNeedsXML = "photonfocus: needs your own description of the camera's registers (--xml FILE), " +
	"because the camera has none and the E series' register map is not public; " +
	"the built-in models have made-up addresses and only serve the simulator (sim:oem-d1024e-160)"

// openPhotonfocus gives a built-in description only to a simulator in this process.
func openPhotonfocus(ctx context.Context, l *line.Line, o *options) (connection, error) {
	model, simulated := strings.CutPrefix(l.Name(), "sim:")
	if !simulated && !o.hasXML() {
		return connection{}, fmt.Errorf("%w: %s", ErrAddress, photonfocusNeedsXML)
	}
	port, err := photonfocus.Open(ctx, l, o.config)
	if err != nil {
		return connection{}, err
	}
	c := connection{port: port, model: model}
	if o.hasXML() {
		return c, verifyPhotonfocus(ctx, port, o)
	}
	c.xml, err = models.XML(model)
	return c, err
}

// verifyPhotonfocus turns a simulator's description away from a real camera on
// opening. The port would do so on the first access, but constants need none.
// A faulty description is reported when it is loaded for good.
func verifyPhotonfocus(ctx context.Context, port *photonfocus.Port, o *options) error {
	description := o.description
	if description == nil {
		description, _ = xml.Parse(o.xmlName, o.xmlData)
	}
	if description == nil || port.Bind(extendedRegisters(description)) != nil {
		return nil
	}
	return port.Verify(ctx)
}
