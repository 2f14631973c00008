package transport_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/genicam-go/genicam/genapi"
	"github.com/genicam-go/genicam/transport"
)

// lamp is a device with one byte-wide register. A real port would talk to a
// wire or a vendor's library here.
type lamp struct{ brightness byte }

func (l *lamp) Read(ctx context.Context, address uint64, p []byte) error {
	if address != 0 || len(p) != 1 {
		return &transport.RefusedError{Request: "the read", Reason: errors.New("no such register")}
	}
	p[0] = l.brightness
	return ctx.Err()
}

func (l *lamp) Write(ctx context.Context, address uint64, p []byte) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if address != 0 || len(p) != 1 || p[0] > 200 {
		return &transport.RefusedError{Request: "the write", Reason: errors.New("it would overheat")}
	}
	l.brightness = p[0]
	return nil
}

// Description makes the lamp a [transport.Describer], so that it needs no XML file.
func (*lamp) Description(context.Context) ([]byte, error) {
	return []byte(`<RegisterDescription>
		<IntReg Name="Brightness">
			<Address>0</Address><Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort>
		</IntReg>
		<Port Name="Device"/>
	</RegisterDescription>`), nil
}

// A type with Read and Write is all that the engine needs of a new transport.
func Example() {
	ctx := context.Background()
	port := new(lamp)
	device, err := genapi.New(ctx, port)
	if err != nil {
		log.Fatal(err)
	}
	defer device.Close()
	brightness := device.Integer("Brightness")
	fmt.Println(brightness.Set(ctx, 120))
	fmt.Println(brightness.Set(ctx, 250))
	fmt.Println(port.brightness)
	// Output:
	// <nil>
	// Brightness: the camera refused the write: it would overheat
	// 120
}
