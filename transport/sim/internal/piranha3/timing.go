package piranha3

import (
	"fmt"
	"math"
	"strconv"
)

const (
	minRate = 300
	// specifiedRate is the lowest rate, in Hz, at which the specifications hold.
	specifiedRate = 2500
	// overhead is the part of a line, in µs, that cannot be exposed: what the
	// longest exposure leaves of the longest line.
	overhead = 3.3
	// clock, in Hz, quantises the line period. Both models' highest rates are a
	// whole number of its ticks.
	clock = 80e6
)

func (c *Camera) maxRate() int {
	if c.opts.Pixels == 8192 {
		return 33855
	}
	return 23619
}

func (c *Camera) addTiming() {
	c.commands["sem"] = action("set exposure mode", c.setMode, member(2, 3, 4, 5, 6, 7, 8))
	c.addGetter("sem", "Exposure Mode", func(args) string { return strconv.Itoa(c.mode) })

	rate := action("set sync frequency", c.setRate, decimal(minRate, c.maxRate()))
	rate.modes = []int{2, 7}
	c.commands["ssf"] = rate
	c.addGetter("ssf", "SYNC Frequency", func(args) string { return c.withUnit(c.lineRate(), "Hz") })

	// Table 11 and Appendix B2 allow mode 6, which the command's own page omits.
	exposure := action("set exposure time", c.setExposure, decimal(3, 3330))
	exposure.modes = []int{2, 6, 8}
	c.commands["set"] = exposure
	c.addGetter("set", "Internal Exposure Time", func(args) string { return c.withUnit(c.exposureTime(), "uSec") })

	c.addMeasurement("gsf", "get signal frequency", "Signal Frequency", "Hz", func(a args) float64 {
		if a.int(0) == 1 {
			return c.opts.Sync
		}
		return 0
	}, integer(1, 4))
}

func (c *Camera) withUnit(v float64, unit string) string {
	if c.opts.Labels {
		return fmt.Sprintf("%.1f %s", v, unit)
	}
	return fmt.Sprintf("%.1f", v)
}

// addMeasurement adds a reading that is there with and without "get".
func (c *Camera) addMeasurement(name, title, label, unit string, value func(args) float64, params ...param) {
	c.addGetter(name, label, func(a args) string { return c.withUnit(value(a), unit) }, params...)
	cmd := c.getters[name]
	cmd.title = title
	c.commands[name] = cmd
}

func (c *Camera) external() bool { return c.mode >= 3 && c.mode <= 6 }

// lineRate is the rate in use, or the programmed one while no EXSYNC comes.
func (c *Camera) lineRate() float64 {
	switch {
	case c.mode == 8:
		return c.fastestRate()
	case c.external() && c.opts.Sync > 0:
		return c.opts.Sync
	}
	return c.rate
}

func (c *Camera) exposureTime() float64 {
	if c.mode == 3 || c.mode == 7 {
		return c.longestExposure()
	}
	return c.exposure
}

func (c *Camera) longestExposure() float64 { return tenths(1e6/c.lineRate() - overhead) }

func (c *Camera) fastestRate() float64 { return c.quantise(1e6 / (c.exposure + overhead)) }

func (c *Camera) quantise(rate float64) float64 {
	return min(tenths(clock/math.Round(clock/rate)), float64(c.maxRate()))
}

func tenths(v float64) float64 { return math.Round(v*10) / 10 }

func (c *Camera) setMode(a args) Status {
	c.mode = a.int(0)
	return c.fitExposure()
}

func (c *Camera) setRate(a args) Status {
	c.rate = c.quantise(a[0])
	if status := c.fitExposure(); status != OK || c.rate >= specifiedRate {
		return status
	}
	return WarnOutsideSpec
}

// fitExposure shortens an exposure that is too long for mode 2's line rate.
func (c *Camera) fitExposure() Status {
	if c.mode != 2 || c.exposure <= c.longestExposure() {
		return OK
	}
	c.exposure = c.longestExposure()
	return WarnAdjusted
}

func (c *Camera) setExposure(a args) Status {
	c.exposure = tenths(a[0])
	if c.mode != 2 || c.exposure <= c.longestExposure() {
		return OK
	}
	for c.rate = c.fastestRate(); c.exposure > c.longestExposure(); { // rounding can leave the rate a step too high
		c.rate = tenths(c.rate - 0.1)
	}
	return WarnAdjusted
}
