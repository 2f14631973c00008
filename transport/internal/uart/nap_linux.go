package uart

import (
	"runtime"
	"time"

	"golang.org/x/sys/unix"
)

// nap sleeps in the kernel, because an idle Go program's timers wait in whole
// milliseconds. It may return early.
func nap(d time.Duration) {
	// By default the kernel lets a thread oversleep by 50 µs, over half a byte at
	// 115200 baud. A slack of 0 brings that default back.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	_ = unix.Prctl(unix.PR_SET_TIMERSLACK, 1, 0, 0, 0)
	span := unix.NsecToTimespec(int64(d))
	_ = unix.Nanosleep(&span, nil)
	_ = unix.Prctl(unix.PR_SET_TIMERSLACK, 0, 0, 0, 0)
}
