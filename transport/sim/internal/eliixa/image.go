package eliixa

import (
	"math"
	"slices"
	"time"

	"github.com/genicam-go/genicam/transport/sim/internal/scene"
)

// job is a measurement that goes on while the camera answers other commands.
type job struct {
	ends   time.Time
	finish func()
}

// profile is the last line that "w pixs 1" measured.
type profile struct {
	values [pixels]uint16
	stats  scene.Stats
	count  int
}

// measurements are the commands that start a job, in the order in which they
// end when several are due.
var measurements = [...]string{"calo", "calg", "pixs"}

func (c *Camera) addMeasurements() {
	for i, finish := range []func(){c.calibrateOffsets, c.calibrateGains, c.measureProfile} {
		name := measurements[i]
		c.commands[name] = command{
			read: text(func() string {
				if _, running := c.jobs[name]; running {
					return "1"
				}
				return "0"
			}),
			write: within(0, 1, func(start int) Code {
				if _, running := c.jobs[name]; start == 1 && !running {
					c.jobs[name] = job{c.opts.Now().Add(c.opts.Calibration), finish}
				} else if start == 0 {
					delete(c.jobs, name)
				}
				return OK
			}),
		}
	}
	s := &c.profile.stats
	for name, level := range map[string]*float64{"pavr": &s.Mean, "pstd": &s.Deviation, "pmin": &s.Min, "pmax": &s.Max} {
		c.commands[name] = command{read: number(func() int { return int(math.Round(*level * 16)) })} // U12.4
	}
}

// finishJobs ends the measurements that are due, provided that lines come.
func (c *Camera) finishJobs() {
	if c.standby == 1 || c.starved() {
		return
	}
	for _, name := range measurements {
		if j, running := c.jobs[name]; running && !c.opts.Now().Before(j.ends) {
			delete(c.jobs, name)
			j.finish()
		}
	}
}

// width is the number of pixels in a line.
func (c *Camera) width() int {
	if c.settings["smod"] >= mode1SB {
		return pixels / 2
	}
	return pixels
}

func darkLevel(i int) float64 { return 6 + 4*scene.Dark(i) }

// sensorLine returns the white target as it reaches the flat-field correction.
func (c *Camera) sensorLine() []float64 {
	s := c.settings
	exposure := s["tper"]
	if s["sync"] == freeRun || s["sync"] == triggerTimed {
		exposure = s["tint"]
	}
	white := 2.6 * float64(exposure) * [...]float64{1, 2, 4, 4, 8}[s["smod"]] / float64(1+s["mlig"])
	white *= float64(int(1)<<s["pamp"]) * (1 + float64(s["gain"])/4096)
	line := make([]float64, c.width())
	for i := range line {
		tap := i * 4 / len(line)
		dB := [4]float64{0, 0.09, -0.07, 0.04}[tap] + 0.0021*float64(s["tbe"]*s[tapGains[tap]])
		line[i] = scene.Clip(white*scene.Light(i, len(line))*math.Pow(10, dB/20) + darkLevel(i))
	}
	return line
}

// outputLine returns a line after all processing, or the test pattern.
func (c *Camera) outputLine() []float64 {
	s, line := c.settings, c.sensorLine()
	if s["srce"] != 0 {
		for i := range line {
			line[i] = float64([...]int{1: i % levels, 2: scene.FullScale, 3: 2048, 4: 0, 5: c.profile.count % levels}[s["srce"]])
		}
		return line
	}
	unit, _ := c.gainFormat()
	for i, v := range line {
		v += 24 * scene.Noise(i, 2+c.profile.count) / math.Sqrt(float64(s["pixl"]))
		if s["ffcp"] == 1 {
			v = (v + offsetLevel(c.ffc.offsets[i])) * (1 + float64(c.ffc.gains[i])/unit)
			if s["ffad"] == 1 {
				v *= c.ffc.adjust
			}
		}
		if s["lute"] == 1 {
			line[i] = float64(c.lut[int(scene.Clip(v))])
		} else {
			line[i] = scene.Clip((v + float64(s["offs"])) * (1 + float64(s["gdig"])/64))
		}
	}
	if s["revr"] == 1 {
		slices.Reverse(line)
	}
	return line
}

func (c *Camera) measureProfile() {
	line := c.outputLine()
	c.profile.count++
	clear(c.profile.values[:])
	for i, v := range line {
		c.profile.values[i] = uint16(math.Round(v))
	}
	start := min(c.settings["prod"], len(line)-1)
	c.profile.stats = scene.Measure(line[start:min(start+c.settings["prow"], len(line))])
}

// calibrateOffsets supposes that the lens is covered.
func (c *Camera) calibrateOffsets() {
	c.flags = 0
	for i := range c.width() {
		c.ffc.offsets[i] = uint16(int16(math.Round(-2 * darkLevel(i)))) // negative in 16 bits (assumed)
	}
}

// calibrateGains lifts every pixel to the level of the brightest.
func (c *Camera) calibrateGains() {
	c.flags = 0
	line := c.sensorLine()
	if slices.Max(line) == scene.FullScale {
		c.flags |= overflow
	}
	for i := range line {
		line[i] = max(line[i]+offsetLevel(c.ffc.offsets[i]), 1)
	}
	peak := slices.Max(line)
	for i, v := range line {
		var clipped bool
		if c.ffc.gains[i], clipped = c.gainCoefficient(peak / v); clipped {
			c.flags |= underflow
		}
	}
	if c.settings["ffad"] == 1 {
		c.ffc.adjust = min(float64(c.settings["tfad"])/peak, 2)
	}
}

func (c *Camera) gainCoefficient(gain float64) (raw uint16, clipped bool) {
	unit, limit := c.gainFormat()
	exact := math.Round((gain - 1) * unit)
	return uint16(min(exact, float64(limit))), exact > float64(limit)
}
