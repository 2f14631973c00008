package gige_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/gige"
)

func ExampleOpen() {
	address, stop := occupiedCamera() // such as "192.168.1.20"
	defer stop()

	ctx := context.Background()
	port, err := gige.Open(ctx, address, transport.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer port.Close()

	register := make([]byte, 4)
	if err := port.Read(ctx, 0x0A00, register); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("privilege %x\n", register)

	err = port.Write(ctx, 0x10000, register)
	if held, ok := errors.AsType[*gige.HeldError](err); ok {
		fmt.Println("controlled from", held.Holder)
	}
	// Output:
	// privilege 00000002
	// controlled from 10.0.0.5:4660
}

func ExampleDiscover() {
	cameras, err := gige.Discover(context.Background(), transport.Config{}, "eth1")
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range cameras {
		fmt.Println(c.Device(), c.Model, c.Serial)
	}
}

// occupiedCamera answers register reads as a camera would that a viewer controls.
func occupiedCamera() (address string, stop func() error) {
	conn, err := net.ListenPacket("udp4", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	registers := map[[4]byte][4]byte{
		{0, 0, 0x00, 0x04}: {0x80, 0, 0, 1},
		{0, 0, 0x0A, 0x00}: {0, 0, 0, 2},
		{0, 0, 0x0A, 0x04}: {0, 0, 0x12, 0x34},
		{0, 0, 0x0A, 0x14}: {10, 0, 0, 5},
	}
	go func() {
		for b := make([]byte, 12); ; {
			_, from, err := conn.ReadFrom(b)
			if err != nil {
				return
			}
			value := registers[[4]byte(b[8:])]
			conn.WriteTo(append([]byte{0, 0, 0, 0x81, 0, 4, b[6], b[7]}, value[:]...), from)
		}
	}()
	return conn.LocalAddr().String(), conn.Close
}
