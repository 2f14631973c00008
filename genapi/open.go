package genapi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/xml"
)

// connection is an open port, before its description is loaded.
type connection struct {
	port transport.Port
	// model and xml are a built-in description, for a device that has none.
	model string
	xml   []byte
	// after, if set, runs once the port is closed.
	after func() error
}

func (c connection) close() (err error) {
	if closer, ok := c.port.(io.Closer); ok {
		err = closer.Close()
	}
	if c.after != nil {
		err = errors.Join(err, c.after())
	}
	return err
}

// Open connects to a device and loads its description. The address is one of:
//
//	LINE               a serial port (/dev/ttyS0, COM3) or tcp://HOST:PORT;
//	                   protocol, baud rate and model are detected
//	gencp:LINE, e2v:LINE, dalsa:LINE, photonfocus:LINE
//	gige:HOST[:PORT]   or a serial number or user name in place of HOST
//	sim:MODEL          a built-in simulated camera
//	mem:, mem:FILE     plain memory, zeroed or from an image that is never written
//
// With a description of the caller's, an empty address means mem:. The context
// governs only the opening.
func Open(ctx context.Context, address string, opts ...Option) (*Device, error) {
	o := newOptions(opts)
	c, err := connect(ctx, address, o)
	if err != nil {
		return nil, err
	}
	return attach(ctx, c, o)
}

// New is [Open] for a port of the program's own. The device closes the port if
// it is an [io.Closer], also when New fails.
func New(ctx context.Context, port transport.Port, opts ...Option) (*Device, error) {
	return attach(ctx, connection{port: port}, newOptions(opts))
}

// FetchXML returns a device's description, unzipped but not parsed, so that even
// a broken one can be looked at.
func FetchXML(ctx context.Context, address string, opts ...Option) ([]byte, error) {
	o := newOptions(opts)
	c, err := connect(ctx, address, o)
	if err != nil {
		return nil, err
	}
	_, text, err := c.source(ctx, o)
	return text, errors.Join(err, c.close())
}

func connect(ctx context.Context, address string, o *options) (connection, error) {
	// The caller's file comes first: a typo in its name should cost no search for a camera.
	if err := o.readXML(); err != nil {
		if o.line != nil {
			_ = o.line.Close()
		}
		return connection{}, err
	}
	scheme, rest := splitAddress(strings.TrimSpace(address))
	switch {
	case o.line != nil:
	case scheme == "mem", scheme == "" && rest == "" && o.hasXML():
		return openMemory(rest)
	case scheme == "sim":
		return openSim(ctx, rest, o)
	case scheme == "gige":
		return openGigE(ctx, rest, o)
	}
	l, err := openLine(ctx, scheme, rest, o)
	if err != nil {
		return connection{}, err
	}
	c, err := openProtocol(ctx, scheme, l, o)
	if err != nil {
		_ = l.Close()
	}
	return c, err
}

// splitAddress tells a protocol from the colon in tcp://, C:\ and /dev/serial/by-path/.
func splitAddress(address string) (scheme, rest string) {
	scheme, rest, found := strings.Cut(address, ":")
	if !found || len(scheme) < 2 || strings.ContainsAny(scheme, `/\.`) || strings.EqualFold(scheme, "tcp") {
		return "", address
	}
	return strings.ToLower(scheme), rest
}

func openLine(ctx context.Context, protocol, name string, o *options) (*line.Line, error) {
	var problem string
	switch {
	case protocol != "" && protocol != "gencp" && protocol != "e2v" && protocol != "dalsa" && protocol != "photonfocus":
		problem = fmt.Sprintf("%q is no protocol of a serial line; an address starts with gencp:, e2v:, dalsa:, photonfocus:, gige:, sim: or mem:, or is a serial port", protocol)
	case o.line != nil:
		return line.Wrap(o.line), nil
	case protocol == "photonfocus" && !o.hasXML():
		problem = photonfocusNeedsXML
	case name == "":
		problem = "it names no serial port, such as /dev/ttyUSB0, COM3 or tcp://HOST:PORT"
	default:
		return line.Open(ctx, name)
	}
	if o.line != nil {
		_ = o.line.Close()
	}
	return nil, fmt.Errorf("%w: %s", ErrAddress, problem)
}

// openProtocol speaks a protocol on an open line, or detects one if it is empty.
// After an error the line is still open.
func openProtocol(ctx context.Context, protocol string, l *line.Line, o *options) (connection, error) {
	switch protocol {
	case "gencp":
		return openGenCP(ctx, l, o)
	case "e2v", "dalsa":
		return openASCII(ctx, protocol, l, o)
	case "photonfocus":
		return openPhotonfocus(ctx, l, o)
	}
	return openDetected(ctx, l, o)
}

// readXML brings the caller's file into xmlData.
func (o *options) readXML() (err error) {
	if o.xmlName != "" && o.xmlData == nil {
		o.xmlData, err = xml.ReadFile(o.xmlName)
	}
	return err
}

// source returns the unzipped description: the caller's, a built-in one, or the device's own.
func (c connection) source(ctx context.Context, o *options) (name string, text []byte, err error) {
	describer, describes := c.port.(transport.Describer)
	switch {
	case o.description != nil:
		return o.description.File, nil, nil
	case o.hasXML():
		err = o.readXML()
		name, text = o.xmlName, o.xmlData
	case c.xml != nil:
		name, text = c.model+".xml", c.xml
	case o.noDescription:
		name, text = "no description", []byte(`<RegisterDescription SchemaMajorVersion="1" SchemaMinorVersion="1"/>`)
	case describes:
		name = "the camera's description"
		text, err = describer.Description(ctx)
	default:
		err = fmt.Errorf("%w: the device has no description of its own; give an XML file (--xml)", ErrAddress)
	}
	if err != nil {
		return "", nil, err
	}
	text, err = xml.Unzip(name, text)
	return name, text, err
}
