package sim

import (
	"bufio"
	"fmt"
	"slices"
	"time"

	"github.com/genicam-go/genicam/transport/internal/uart"
)

// maxCommand is how much of a text command a camera keeps.
const maxCommand = 1024

// console is the firmware of a camera that takes text commands ended by CR. It
// ignores LF.
type console struct {
	port    *uart.Port
	execute func(command string) (reply string, busy time.Duration)
	baud    func() int
}

// checkConsoleBaud refuses a starting rate that the e2v and DALSA cameras lack.
func checkConsoleBaud(port *uart.Port) error {
	if !slices.Contains([]int{9600, 19200, 57600, 115200}, port.Baud()) {
		return fmt.Errorf("this camera cannot start at %d baud; its rates are 9600, 19200, 57600 and 115200", port.Baud())
	}
	return nil
}

func (c console) Run() {
	input := bufio.NewReader(c.port)
	var command []byte
	for {
		b, err := input.ReadByte()
		switch {
		case err != nil:
			return
		case b == '\r':
			reply, busy := c.execute(string(command))
			c.port.Sleep(busy)
			c.port.Write([]byte(reply))
			c.port.SetBaud(c.baud())
			command = command[:0]
		case b != '\n' && len(command) < maxCommand:
			command = append(command, b)
		}
	}
}
