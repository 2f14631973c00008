package piranha3

import (
	"fmt"
	"math"
	"slices"

	"github.com/genicam-go/genicam/transport/sim/internal/scene"
)

// The simulated operator covers the lens for the dark calibrations (cao, ccf),
// and shows a white target otherwise.

func (c *Camera) addCalibration() {
	target := integer(1024, 4055)
	for name, cmd := range map[string]command{
		"cao": action("calibrate analog offset", c.calibrateOffset, tap(), integer(0, 255)),
		"ccg": action("calibrate camera gain", func(a args) Status { return c.calibrateGain(a.int(0), a.int(1), a[2]) }, integer(1, 4), tap(), target),
		"ccf": action("correction calibrate fpn", c.calibrateFPN),
		"ccp": action("correction calibrate prnu", func(args) Status { return c.calibratePRNU(0, 0, c.opts.Pixels) }),
		"cpa": action("calibrate PRNU algorithm", c.calibrateByAlgorithm, integer(1, 4), target),
	} {
		cmd.video, cmd.slow = true, true
		c.commands[name] = cmd
	}
	for name, cmd := range map[string]command{
		"gl":  c.listing("get line", func(first, last int) string { return c.printLine(first, last, 1) }),
		"gla": c.listing("get line average", func(first, last int) string { return c.printLine(first, last, c.samples) }),
	} {
		cmd.video = true
		c.commands[name], c.getters[name] = cmd, cmd
	}
}

// tapOf returns pixel i's tap, both from 0: each quarter of the sensor has one
// for its odd and one for its even pixels.
func (c *Camera) tapOf(i int) int { return i*4/c.opts.Pixels*2 + i%2 }

func (c *Camera) dark(i int) float64 {
	return scene.Clip(float64(c.analogOffset[c.tapOf(i)]) + 8*scene.Dark(i))
}

// signal returns what the light adds to each pixel, before any clipping.
func (c *Camera) signal() []float64 {
	var white [taps]float64
	for t, dB := range c.totalGain() {
		mismatch := [taps]float64{0, 0.03, 0.16, 0.13, -0.12, -0.15, 0.07, 0.04}[t]
		white[t] = 26 * c.exposureTime() * math.Pow(10, (dB+mismatch)/20)
	}
	line := make([]float64, c.opts.Pixels)
	for i := range line {
		line[i] = white[c.tapOf(i)] * scene.Light(i, len(line))
	}
	return line
}

// printLine prints an average of lines, without coefficients or test pattern,
// and then the statistics of the region of interest.
func (c *Camera) printLine(first, last, samples int) string {
	c.lines++
	line := c.signal()
	for i, v := range line {
		t := c.tapOf(i)
		v = scene.Clip(v + c.dark(i) + 30*scene.Noise(i, 1+c.lines)/math.Sqrt(float64(samples)))
		line[i] = math.Round(scene.Clip((v - float64(c.digitalOffset[t]+c.background[t])) * float64(c.digital[t]) / 4096))
	}
	s := scene.Measure(line[c.roiStart-1 : c.roiEnd])
	return rows(first, last, 8, func(i int) string { return fmt.Sprintf("%4.0f", line[i]) }) +
		fmt.Sprintf("\nMin: %4.0f  Max: %4.0f  Mean: %4.0f", s.Min, s.Max, s.Mean)
}

// inROI returns, for each tap, its pixels of line inside the region of interest.
func (c *Camera) inROI(line []float64) (byTap [taps][]float64) {
	for i := c.roiStart - 1; i < c.roiEnd; i++ {
		byTap[c.tapOf(i)] = append(byTap[c.tapOf(i)], line[i])
	}
	return byTap
}

func (c *Camera) calibrateOffset(a args) Status {
	if t := a.int(0); t != 0 && c.inROI(c.signal())[t-1] == nil {
		return ErrOutsideROI
	}
	fill(selected(&c.analogOffset, a.int(0)), a.int(1))
	return OK
}

// calibrateGain follows the four algorithms of "ccg". Taps outside the region
// of interest get the mean analog gain of those inside.
func (c *Camera) calibrateGain(algorithm, tap int, target float64) Status {
	byTap, status := c.inROI(c.signal()), OK
	if tap != 0 && byTap[tap-1] == nil {
		return ErrOutsideROI
	}
	var gains []float64
	for _, t := range tapNumbers(tap) {
		if byTap[t] == nil {
			continue
		}
		if s := c.calibrateTap(algorithm, t, byTap[t], target); s != OK {
			status = s
		}
		gains = append(gains, c.gain[t])
	}
	for _, t := range tapNumbers(tap) {
		if byTap[t] == nil && algorithm != 3 {
			c.setTapGain(t, scene.Measure(gains).Mean)
		}
	}
	return status
}

func (c *Camera) calibrateTap(algorithm, t int, signal []float64, target float64) Status {
	slices.Sort(signal)
	level := scene.Measure(signal).Mean
	black := float64(c.analogOffset[t] - c.digitalOffset[t] - c.background[t])
	switch algorithm {
	case 1:
		level = signal[len(signal)*9/10]
	case 3:
		c.digital[t] = int(min(math.Round(4096*target/max(scene.Clip(level+black), 1)), 65535))
		return OK
	case 4:
		level = signal[len(signal)-1]
	}
	wanted := max(target*4096/float64(max(c.digital[t], 1))-black, 1)
	return c.setTapGain(t, c.gain[t]+20*math.Log10(wanted/level))
}

func (c *Camera) calibrateFPN(args) Status {
	clear(c.digitalOffset[:])
	for i := range c.fpn {
		c.fpn[i] = int(math.Round(c.dark(i)))
	}
	black := 0
	for _, v := range c.fpn[c.roiStart-1 : c.roiEnd] {
		if v == 0 {
			black++
		}
	}
	if c.tooMany(black) {
		return WarnADClipping
	}
	return OK
}

// tooMany reports whether count is more than 1% of the region of interest.
func (c *Camera) tooMany(count int) bool { return count*100 > c.roiEnd-c.roiStart+1 }

func (c *Camera) calibrateByAlgorithm(a args) Status {
	target, start, end := a[1], 0, c.opts.Pixels
	switch a.int(0) {
	case 1:
		c.calibrateGain(1, 0, target)
		target = 0
	case 3:
		c.calibrateGain(4, 0, 0.98*target)
	case 4:
		start, end = c.roiStart-1, c.roiEnd
	}
	return c.calibratePRNU(target, start, end)
}

// calibratePRNU lifts pixels [start, end) to the target or, for target 0, to
// the brightest in the region of interest.
func (c *Camera) calibratePRNU(target float64, start, end int) Status {
	line := c.signal()
	inside := func(i int) bool { return i >= c.roiStart-1 && i < c.roiEnd }
	saturated, clipped := 0, 0
	for i, v := range line {
		if v += c.dark(i); v >= scene.FullScale && inside(i) {
			saturated++
		}
		line[i] = max(scene.Clip(v)-float64(c.fpn[i]+c.digitalOffset[c.tapOf(i)]), 1)
	}
	if target == 0 {
		target = slices.Max(line[c.roiStart-1 : c.roiEnd])
	}
	for i := start; i < end; i++ {
		exact := int(math.Round((target/line[i] - 1) * 4096))
		if c.prnu[i] = min(max(exact, 0), maxPRNU); c.prnu[i] != exact && inside(i) {
			clipped++
		}
	}
	switch {
	case c.tooMany(saturated):
		return WarnADClipping
	case c.tooMany(clipped):
		return WarnCoefficients
	}
	return OK
}
