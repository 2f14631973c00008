package sim_test

import (
	"context"
	"fmt"
	"log"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/gencp"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/transport/sim"
)

// A camera that was left at 115200 baud, behind a line as slow as a real one.
func Example() {
	camera, err := sim.New("falcon4-86m", sim.Options{Baud: 115200, Pace: true})
	if err != nil {
		log.Fatal(err)
	}
	defer camera.Close()

	l := line.Wrap(camera.Dial())
	port, err := gencp.Open(context.Background(), l, transport.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()
	fmt.Println("found at", l.Baud())
	// Output: found at 115200
}
