package gencp_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/gencp"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/sim"
)

func ExampleOpen() {
	camera, err := sim.New("falcon4-86m", sim.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer camera.Close()

	// A frame grabber's command lane would take the place of camera.Dial().
	ctx := context.Background()
	port, err := gencp.Open(ctx, line.Wrap(camera.Dial()), transport.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()

	const vendorName = 0x4
	name := make([]byte, 64)
	if err := port.Read(ctx, vendorName, name); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s\n", bytes.TrimRight(name, "\x00"))
	fmt.Println(errors.Is(port.Write(ctx, vendorName, name), gencp.WriteProtect))
	// Output:
	// Teledyne DALSA
	// true
}
