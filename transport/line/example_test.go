package line_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"net"
	"time"

	"github.com/genicam-go/genicam/transport/line"
)

// Any stream can be a line. This one ends in a loopback plug.
func ExampleWrap() {
	stream, plug := net.Pipe()
	go io.Copy(plug, plug)

	l := line.Wrap(stream)
	defer l.Close()
	ctx := context.Background()
	if err := l.Write(ctx, []byte("hello")); err != nil {
		log.Fatal(err)
	}
	reply := make([]byte, 16)
	n, err := l.Read(ctx, reply, 5*time.Second)
	fmt.Printf("%s %v\n", reply[:n], err)
	// Output: hello <nil>
}
