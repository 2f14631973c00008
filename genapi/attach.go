package genapi

import (
	"bytes"
	"context"
	"fmt"

	"github.com/genicam-go/genicam/nodes"
	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/xml"
)

// attach loads the description and makes the device. It closes c if it fails.
func attach(ctx context.Context, c connection, o *options) (*Device, error) {
	d := &Device{connection: c, options: o, gate: make(chan struct{}, 1), closed: make(chan struct{})}
	if err := d.load(ctx); err != nil {
		_ = c.close()
		return nil, err
	}
	var port transport.Port
	port, d.counter = counted(c.port, o.config.Trace)
	d.nodes = nodes.New(d.description, port, nodes.Options{NoCache: o.noCache, Warn: o.warn, Changed: d.noteChange})
	return d, nil
}

func (d *Device) load(ctx context.Context) error {
	name, text, err := d.source(ctx, d.options)
	if err != nil {
		return err
	}
	d.text, d.description = text, d.options.description
	if d.description == nil {
		if d.description, err = xml.Parse(name, text); err != nil {
			return err
		}
	}
	for _, path := range d.options.injections {
		patch, err := xml.Load(path)
		if err == nil {
			d.description, err = d.description.Inject(patch)
		}
		if err != nil {
			return err
		}
	}
	if err := d.checkAddressesAreReal(); err != nil {
		return err
	}
	if port, ok := d.port.(transport.SchemaAware); ok {
		port.SetSchema(d.description.Schema.Major, d.description.Schema.Minor)
	}
	if binder, ok := d.port.(transport.Binder); ok {
		return binder.Bind(extendedRegisters(d.description))
	}
	return nil
}

// checkAddressesAreReal keeps a description whose addresses are made up, as those
// of ASCII bindings and of the Photonfocus simulator are, from a camera that has
// registers of its own.
func (d *Device) checkAddressesAreReal() error {
	if _, hasRegisters := d.port.(transport.Describer); !hasRegisters || !d.options.hasXML() {
		return nil
	}
	if bytes.Contains(d.text, []byte("urn:genicam-go:ascii:")) || bytes.Contains(d.text, []byte("<SimulatorOnly")) {
		return fmt.Errorf("%w: %s is for another protocol, and its addresses would mean something else to this camera", ErrAddress, d.description.File)
	}
	return nil
}

// extendedRegisters lists the registers that have an Extension.
func extendedRegisters(description *xml.Description) []transport.Register {
	var registers []transport.Register
	for _, def := range description.Nodes() {
		if def.Extension == "" || def.Port == "" || def.Err != nil {
			continue
		}
		r := transport.Register{
			Name: def.Name, Source: fmt.Sprintf("%s:%d", def.File, def.Line),
			Encoding: encodingOf(def), BigEndian: def.BigEndian, Extension: def.Extension,
		}
		for _, part := range def.Address {
			if term, err := part.Value.Int(); err == nil {
				r.Address += uint64(term)
			}
		}
		if length, err := def.Length.Int(); err == nil && length > 0 && length <= nodes.MaxRegisterLength {
			r.Length = int(length)
		}
		registers = append(registers, r)
	}
	return registers
}

func encodingOf(def *xml.Node) transport.Encoding {
	switch {
	case def.Kind == xml.KindRegister:
		return transport.Bytes
	case def.Kind == xml.KindStringReg:
		return transport.Text
	case def.Kind == xml.KindFloatReg:
		return transport.Float
	case def.Signed:
		return transport.Signed
	}
	return transport.Unsigned
}
