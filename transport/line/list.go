package line

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"runtime"
	"slices"
	"strings"

	"go.bug.st/serial"
)

// List returns the names of this computer's serial ports, COM2 before COM10,
// busy and forbidden ones included. It opens none of them.
func List() (names []string, err error) {
	if runtime.GOOS == "linux" {
		// The library would open each ttyS port, which resets the rate of one in use.
		names = listLinux(os.DirFS("/"))
	} else if names, err = serial.GetPortsList(); err != nil {
		return nil, fmt.Errorf("listing serial ports: %w", err)
	}
	slices.SortFunc(names, comparePorts)
	return names, nil
}

func listLinux(root fs.FS) (names []string) {
	terminals, _ := fs.Glob(root, "dev/tty?*") // fails only on a bad pattern
	bluetooth, _ := fs.Glob(root, "dev/rfcomm[0-9]*")
	for _, node := range terminals {
		class := path.Join("sys/class/tty", path.Base(node))
		_, err := fs.Stat(root, class+"/device")
		uart, _ := fs.ReadFile(root, class+"/type") // 0 where the driver found no chip
		usb := strings.HasPrefix(node, "dev/ttyUSB") || strings.HasPrefix(node, "dev/ttyACM")
		if usb || err == nil && strings.TrimSpace(string(uart)) != "0" {
			names = append(names, "/"+node)
		}
	}
	for _, node := range bluetooth {
		names = append(names, "/"+node)
	}
	return names
}

func comparePorts(a, b string) int {
	const digits = "0123456789"
	return cmp.Or(
		cmp.Compare(strings.TrimRight(a, digits), strings.TrimRight(b, digits)),
		cmp.Compare(len(a), len(b)),
		cmp.Compare(a, b),
	)
}
