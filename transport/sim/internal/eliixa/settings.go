package eliixa

import "slices"

// Sensor modes (smod).
const (
	mode1S = iota
	mode2S
	mode4S
	mode1SB
	mode2SB
)

// Synchronisation modes (sync).
const (
	freeRun = iota
	triggerTimed
	triggerMaxExposure
	triggerWidth
	twoTriggers
	freeRunMaxExposure
)

// addSettings adds the numbers that a settings bank holds. The manual gives no
// factory values, so those are assumed.
func (c *Camera) addSettings() {
	lastMode, lastSensorMode, minExposure := 2, mode4S, 42
	if c.opts.BA1 {
		lastMode, lastSensorMode, minExposure = 3, mode2SB, 15
	}
	c.addSetting("mode", 0, lastMode, 2, nil)
	c.addSetting("smod", 0, lastSensorMode, mode2S, nil)
	c.addSetting("mlig", 0, 1, 0, c.multiLineGainAllowed)
	c.addSetting("revr", 0, 1, 0, nil)
	c.addSetting("scdi", 0, 2, 0, nil)
	c.addSetting("srce", 0, 5, 0, nil)

	c.addSetting("sync", 0, 5, freeRun, c.syncAllowed)
	c.addSetting("tint", minExposure, 65535, 500, nil)
	c.addSetting("tper", 1, 65535, 1000, func(v int) bool { return v >= c.minPeriod() })
	c.commands["tpmi"] = command{read: number(c.minPeriod)}

	c.addSetting("pamp", 0, 2, 0, nil)
	c.addSetting("gain", 0, 6193, 0, nil)
	c.addSetting("gdig", 0, 255, 0, nil)
	c.addSetting("offs", -4096, 4095, 0, nil)
	if c.since("2.0.5A") {
		c.addSetting("tbe", 0, 1, 0, nil)
		for _, name := range tapGains {
			c.addSetting(name, -128, 127, 0, nil)
		}
	}

	c.addSetting("ffcp", 0, 1, 0, nil)
	c.addSetting("ffad", 0, 1, 0, nil)
	c.addSetting("tfad", 0, 4095, 3000, nil)
	c.addSetting("lute", 0, 1, 0, nil)

	c.addSetting("pixl", 1, 1024, 256, func(v int) bool { return slices.Contains([]int{1, 256, 512, 1024}, v) })
	c.addSetting("prod", 0, pixels-1, 0, nil)
	c.addSetting("prow", 1, pixels, pixels, nil)
}

var tapGains = [4]string{"fga1", "fga2", "fga3", "fga4"}

// addSetting adds a number from low to high. A value that allowed turns down
// is out of range too (assumed).
func (c *Camera) addSetting(name string, low, high, factory int, allowed func(int) bool) {
	c.settings[name] = factory
	c.commands[name] = command{
		read: number(func() int { return c.settings[name] }),
		write: within(low, high, func(v int) Code {
			if allowed != nil && !allowed(v) {
				return OutOfRange
			}
			if name == "sync" && v != c.settings[name] {
				c.syncChanged = c.opts.Now()
			}
			c.settings[name] = v
			c.reconcile()
			return OK
		}),
	}
}

// reconcile moves settings that a new output or sensor mode rules out to the
// nearest that it allows (assumed).
func (c *Camera) reconcile() {
	s := c.settings
	s["tper"] = max(s["tper"], c.minPeriod())
	if !c.multiLineGainAllowed(s["mlig"]) {
		s["mlig"] = 0
	}
	switch {
	case c.syncAllowed(s["sync"]):
	case s["sync"] == freeRun:
		s["sync"] = freeRunMaxExposure
	default:
		s["sync"] = triggerMaxExposure
	}
}

// minPeriod is in tenths of a microsecond.
func (c *Camera) minPeriod() int {
	return [...]int{500, 500, 250, 200}[c.settings["mode"]]
}

func (c *Camera) multiLineGainAllowed(v int) bool {
	return v == 0 || c.settings["smod"] == mode2S || c.settings["smod"] == mode2SB
}

func (c *Camera) syncAllowed(sync int) bool {
	if c.settings["smod"] != mode4S {
		return true
	}
	switch sync {
	case freeRun, twoTriggers:
		return false
	case triggerTimed, triggerWidth:
		return c.since("2.0.4B")
	}
	return true
}
