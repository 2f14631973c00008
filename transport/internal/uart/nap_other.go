//go:build !linux

package uart

import "time"

// nap leaves the waiting to Go's timers.
func nap(time.Duration) {}
