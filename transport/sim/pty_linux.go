package sim

import (
	"slices"

	"golang.org/x/sys/unix"
)

// rateCodes go with rates.
var rateCodes = [len(rates)]uint32{
	unix.B9600, unix.B19200, unix.B38400, unix.B57600, unix.B115200, unix.B230400, unix.B460800, unix.B921600,
}

func terminalRate(fd int) int {
	t, err := unix.IoctlGetTermios(fd, unix.TCGETS)
	if err != nil || t.Cflag&unix.CBAUD == unix.BOTHER {
		return 0
	}
	if i := slices.Index(rateCodes[:], t.Cflag&unix.CBAUD); i >= 0 {
		return rates[i]
	}
	return 4800 // stands for any rate that no camera has
}

func setTerminalRate(fd, rate int) error {
	t, err := unix.IoctlGetTermios(fd, unix.TCGETS)
	if err != nil {
		return err
	}
	t.Cflag = t.Cflag&^unix.CBAUD | rateCodes[max(0, slices.Index(rates[:], rate))]
	return unix.IoctlSetTermios(fd, unix.TCSETS, t)
}
