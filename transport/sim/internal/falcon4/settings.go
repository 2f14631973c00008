package falcon4

import (
	"maps"
)

// settings is what a user set holds, and the volatile values beside it.
type settings struct {
	values   map[cell]float64
	setAside map[cell]float64   // the processing that a test pattern switched off
	replaced map[[2]int]float64 // defective rows {0, y} and columns {1, x}
}

func (s settings) clone() settings {
	return settings{maps.Clone(s.values), maps.Clone(s.setAside), maps.Clone(s.replaced)}
}

func (c *Camera) factorySettings() settings {
	s := settings{values: map[cell]float64{}, replaced: map[[2]int]float64{{0, defectiveRow}: 1, {1, defectiveColumn}: 1}}
	for _, r := range c.registers {
		s.values[r.cell] = c.initial(r.cell)
	}
	if c.color {
		s.values[cell{"PixelFormat", 0}] = c.number("PixelFormat", "BayerGB12")
	}
	return s
}

func (c *Camera) initial(at cell) float64 {
	r := c.rules[at.name]
	if r.first != "" {
		return c.number(at.name, r.first)
	}
	return r.initial
}

// load makes a set the present one. One that was never saved is the factory's.
func (c *Camera) load(set float64) {
	stored, ok := c.userSets[set]
	if !ok {
		stored = c.factorySettings()
	}
	before := c.values
	c.settings = stored.clone()
	for at, value := range before {
		if c.rules[at.name].volatile {
			c.values[at] = value
		}
	}
	c.loadCoefficients()
	if c.entry("TestImageSelector") != "Off" {
		c.switchOffProcessing()
	}
	c.settle()
}

func (c *Camera) switchPattern(_ cell, old float64) {
	was, is := c.entryFor("TestImageSelector", old) != "Off", c.entry("TestImageSelector") != "Off"
	switch {
	case is && !was:
		c.setAside = c.switchOffProcessing()
	case was && !is:
		maps.Copy(c.values, c.setAside)
	}
}

// switchOffProcessing lets a test pattern through unchanged, and returns the
// values that it replaced.
func (c *Camera) switchOffProcessing() map[cell]float64 {
	neutral := map[string]float64{"Gain": 1, "BlackLevel": 0, "flatfieldCorrectionMode": c.number("flatfieldCorrectionMode", "Off")}
	replaced := map[cell]float64{}
	for at, value := range c.values {
		if off, ok := neutral[at.name]; ok {
			replaced[at], c.values[at] = value, off
		}
	}
	return replaced
}
