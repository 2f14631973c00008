package ascii_test

import (
	"context"
	"fmt"
	"log"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/ascii"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/sim"
)

// Most programs let genapi open the port. This one talks to the camera itself.
func Example() {
	ctx := context.Background()
	camera, err := sim.New("piranha3-8k", sim.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer camera.Close()

	port, err := ascii.Open(ctx, line.Wrap(camera.Dial()), ascii.AnyDialect, transport.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()

	fmt.Println(port.Dialect(), port.Identity())
	fmt.Println(port.SendRaw(ctx, "get css"))
	// Output:
	// dalsa P3-80-08k40-00-R
	// 1024 <nil>
}
