package sim

import "golang.org/x/sys/unix"

func terminalRate(fd int) int {
	t, err := unix.IoctlGetTermios(fd, unix.TIOCGETA)
	if err != nil {
		return 0
	}
	return int(t.Ospeed)
}

func setTerminalRate(fd, rate int) error {
	t, err := unix.IoctlGetTermios(fd, unix.TIOCGETA)
	if err != nil {
		return err
	}
	t.Ispeed, t.Ospeed = uint64(rate), uint64(rate)
	return unix.IoctlSetTermios(fd, unix.TIOCSETA, t)
}
