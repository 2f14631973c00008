package falcon4

import (
	"maps"
	"math"
	"strings"
	"time"
)

// rule is how one feature behaves. The zero rule suits a setting that starts at
// 0 and takes any of its entries, and a command without effect.
type rule struct {
	initial  float64
	first    string // the initial entry of an enumeration
	volatile bool   // not part of a user set

	limits  func(*Camera, cell) (low, high float64)
	step    float64
	adjusts bool // a value off its range or step is corrected, not refused

	when   func(*Camera, cell) bool           // whether it can be written now
	offers func(c *Camera, entry string) bool // whether the entry can be chosen now
	then   func(c *Camera, at cell, old float64)
	read   func(*Camera, cell) float64 // in place of the stored value
}

type ruleSet map[string]rule

func allRules() ruleSet {
	all := ruleSet{}
	for _, rules := range []ruleSet{
		deviceRules(), sensorRules(), imageRules(), lineRules(), flatFieldRules(), brightnessRules(), defectRules(), fileRules(),
	} {
		maps.Copy(all, rules)
	}
	return all
}

func between(low, high float64) func(*Camera, cell) (float64, float64) {
	return func(*Camera, cell) (float64, float64) { return low, high }
}

// rest limits a size or an offset to what its counterpart leaves of the sensor.
func rest(low, sensor float64, counterpart string) func(*Camera, cell) (float64, float64) {
	return func(c *Camera, _ cell) (float64, float64) { return low, sensor - c.get(counterpart) }
}

func is(name, entry string) func(*Camera, cell) bool {
	return func(c *Camera, _ cell) bool { return c.entry(name) == entry }
}

func do(action func(*Camera)) func(*Camera, cell, float64) {
	return func(c *Camera, _ cell, _ float64) { action(c) }
}

func sets(name string, value float64) rule {
	return rule{then: do(func(c *Camera) { c.set(name, value) })}
}

func deviceRules() ruleSet {
	return ruleSet{
		"DeviceReset":               {then: do((*Camera).restart)},
		"DeviceTemperatureSelector": {volatile: true},
		"DeviceTemperature":         {read: (*Camera).temperature},
		"DeviceVoltage":             {initial: 3.3},
		"UserSetSelector":           {volatile: true},
		"UserSetDefaultSelector": {volatile: true, then: do(func(c *Camera) {
			c.defaultSet = c.get("UserSetDefaultSelector")
		})},
		"UserSetLoad": {then: do(func(c *Camera) { c.load(c.get("UserSetSelector")) })},
		"UserSetSave": {
			when: func(c *Camera, _ cell) bool { return c.entry("UserSetSelector") != "Factory" && !c.calibrating() },
			then: do(func(c *Camera) { c.userSets[c.get("UserSetSelector")] = c.settings.clone() }),
		},
		"AcquisitionStatus":      {volatile: true},
		"AcquisitionStart":       sets("AcquisitionStatus", 1),
		"AcquisitionStop":        sets("AcquisitionStatus", 0),
		"AvailPorts":             {initial: 1},
		"ActualDeviceConfig":     {initial: 1, volatile: true},
		"NextDeviceConfig":       {initial: 1, volatile: true, limits: between(1, 2)},
		"DeviceConfigureIndex":   {initial: 1, volatile: true, limits: between(1, 2)},
		"ActivateHotPlug":        {then: do(func(c *Camera) { c.set("ActualDeviceConfig", c.get("NextDeviceConfig")) })},
		"clDeviceClockFrequency": {initial: 3125},
	}
}

// temperature wanders slowly, in the thermometers' steps of 1/16 degree.
func (c *Camera) temperature(at cell) float64 {
	drift := 0.5 * math.Sin(time.Since(c.started).Seconds()/20)
	return math.Round(16*([...]float64{44.2, 41.5, 38.9}[at.index]+drift)) / 16
}

func sensorRules() ruleSet {
	return ruleSet{
		"AcquisitionFrameRate": {initial: 12, limits: (*Camera).frameRateLimits, adjusts: true, when: is("TriggerMode", "Off")},
		"ExposureMode": {offers: func(c *Camera, entry string) bool {
			return entry == "Timed" || c.triggeredBySignal()
		}},
		"ExposureTime": {initial: 10000, limits: (*Camera).exposureLimits, when: is("ExposureMode", "Timed")},
		"GainSelector": {volatile: true, offers: func(c *Camera, entry string) bool { return c.color || entry == "DigitalAll" }},
		"Gain": {initial: 1, limits: between(1, 8), when: func(c *Camera, at cell) bool {
			return c.color || at.index == 0
		}},
		"BlackLevelSelector": {volatile: true},
		"BlackLevel": {limits: func(_ *Camera, at cell) (float64, float64) {
			return -4095 * flag(at.index == 0), 4095
		}},
		"TriggerMode":   {offers: func(c *Camera, entry string) bool { return entry == "Off" || !c.calibrating() }},
		"TriggerSource": {first: "LinkTrigger0", when: is("TriggerMode", "On")},
		"TriggerSoftware": {when: func(c *Camera, _ cell) bool {
			return c.entry("TriggerMode") == "On" && c.entry("TriggerSource") == "Software"
		}},
		"TriggerDelay": {limits: between(0, 1e6), when: is("TriggerMode", "On")},
	}
}

func (c *Camera) triggeredBySignal() bool {
	return c.entry("TriggerMode") == "On" && c.entry("TriggerSource") != "Software"
}

func (c *Camera) frameRateLimits(cell) (low, high float64) {
	const darkRows = 32
	fullFrame, frames := 16.0, 1.0
	switch summing := c.entry("summingMode") == "Active"; {
	case summing && c.entry("summingBurst") == "Active":
		frames = c.get("summingCount")
	case !summing && strings.HasSuffix(c.entry("PixelFormat"), "16"):
		fullFrame = 12 // the cable's limit
	}
	return 1, fullFrame * (sensorHeight + darkRows) / ((c.get("Height") + darkRows) * frames)
}

func (c *Camera) exposureLimits(cell) (low, high float64) {
	if c.entry("TriggerMode") == "On" {
		return 100, 1e6
	}
	return 100, 0.95e6 / c.get("AcquisitionFrameRate")
}

func imageRules() ruleSet {
	summing := is("summingMode", "Active")
	return ruleSet{
		"Width": {initial: sensorWidth, step: 32, then: do((*Camera).narrowBrightnessArea), limits: func(c *Camera, _ cell) (float64, float64) {
			return max(96, calibrationWidth*flag(c.calibrating())), sensorWidth - c.get("OffsetX")
		}},
		"Height": {initial: sensorHeight, step: 2, limits: func(c *Camera, _ cell) (float64, float64) {
			return max(2, 8*flag(c.color)), sensorHeight - c.get("OffsetY")
		}},
		"OffsetX":           {step: 32, limits: rest(0, sensorWidth, "Width")},
		"OffsetY":           {step: 2, limits: rest(0, sensorHeight, "Height")},
		"PixelFormat":       {first: "Mono12", offers: func(c *Camera, entry string) bool { return strings.HasPrefix(entry, "Bayer") == c.color }},
		"TestImageSelector": {then: (*Camera).switchPattern},
		"testImageStaticValue": {limits: between(0, 4095), when: func(c *Camera, _ cell) bool {
			pattern := c.entry("TestImageSelector")
			return pattern == "StaticValue" || pattern == "PRNU"
		}},
		"summingCount":          {initial: 2, limits: between(2, 8), when: summing},
		"summingBurst":          {when: summing},
		"medianFilterThreshold": {initial: 255, limits: between(0, 2048)},
	}
}

// settle makes the settings that give way follow those that have priority.
func (c *Camera) settle() {
	if !c.triggeredBySignal() {
		c.choose("ExposureMode", "Timed")
	}
	if c.calibrating() && !c.canCalibrate() {
		c.choose("flatfieldCorrectionMode", "Off")
	}
	c.clamp("AcquisitionFrameRate")
	c.clamp("ExposureTime")
	if c.color {
		c.set("autoBrightnessHeight", min(c.get("autoBrightnessHeight"), c.get("Height")-4))
		c.clamp("autoBrightnessOffsetY")
	}
	c.driveOutputs()
}
