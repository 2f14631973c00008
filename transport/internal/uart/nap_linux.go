package uart

import (
	"syscall"
	"time"
)

// nap sleeps in the kernel, because an idle Go program's timers wait in whole
// milliseconds. It may return early.
func nap(d time.Duration) {
	span := syscall.NsecToTimespec(int64(d))
	_ = syscall.Nanosleep(&span, nil)
}
