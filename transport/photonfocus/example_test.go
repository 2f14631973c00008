package photonfocus_test

import (
	"context"
	"fmt"
	"log"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/photonfocus"
	"github.com/genicam-go/genicam/transport/sim"
)

func Example() {
	ctx := context.Background()
	camera, err := sim.New("oem-d1024e-160", sim.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer camera.Close()

	// For a real camera, use line.Open(ctx, "/dev/ttyUSB0").
	port, err := photonfocus.Open(ctx, line.Wrap(camera.Dial()), transport.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()

	signature := make([]byte, 1)
	if err := port.Read(ctx, 1, signature); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%#x\n", signature)
	// Output: 0x46
}
