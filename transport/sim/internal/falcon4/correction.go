package falcon4

import (
	"math"
	"strings"
	"time"
)

const (
	calibrationWidth = 2048 // the narrowest image in calibration mode
	darkRowsAlways   = 0x80018001

	// timePerImage makes a calibration last seconds, where a real one takes minutes.
	timePerImage = 20 * time.Millisecond
	timeToSave   = 500 * time.Millisecond
)

func (c *Camera) calibrating() bool { return c.entry("flatfieldCorrectionMode") == "Calibration" }

func (c *Camera) canCalibrate() bool {
	return c.entry("TriggerMode") == "Off" && c.get("Width") >= calibrationWidth &&
		strings.HasPrefix(c.entry("flatfieldCorrectionCurrentActiveSet"), "User")
}

func flatFieldRules() ruleSet {
	calibrating := is("flatfieldCorrectionMode", "Calibration")
	return ruleSet{
		"flatfieldCorrectionMode": {first: "ActiveAll", then: (*Camera).enterMode, offers: func(c *Camera, entry string) bool {
			return entry != "Calibration" || c.canCalibrate()
		}},
		"flatfieldCorrectionCurrentActiveSet": {then: do((*Camera).activateSet), when: func(c *Camera, _ cell) bool {
			return !c.calibrating()
		}},
		"flatfieldCorrectionPixelXCoordinate": {initial: 1, volatile: true, limits: between(1, sensorWidth), when: calibrating},
		"flatfieldCorrectionPixelYCoordinate": {initial: 1, volatile: true, limits: between(1, sensorHeight), when: calibrating},
		"flatfieldCorrectionGain":             coefficientRule(gainField, unityGain, 1, 4),
		"flatfieldCorrectionOffsetBase":       coefficientRule(baseField, 1, 0, 511),
		"flatfieldCorrectionOffsetDelta":      coefficientRule(deltaField, 1, 0, 511),
		"flatfieldCalibrationClearCoefficient": {when: calibrating, then: do(func(c *Camera) {
			c.coefficients = flatFieldFile(calibrations{})
		})},
		"flatfieldFPNCalStep":             {when: calibrating},
		"flatfieldCalibrationFPN":         calibrationRule((*Camera).calibrateOffsets),
		"flatfieldCalibrationPRNU":        calibrationRule((*Camera).calibrateGains),
		"flatfieldColorTargetSelector":    {volatile: true, when: isColor},
		"flatfieldCalibrationTarget":      {initial: 80, limits: between(0, 100)},
		"flatfieldCalibrationSampleSize":  {first: "Avg64", when: calibrating},
		"flatfieldCoefficientsCopySource": {first: "UserFlatfield1", when: calibrating},
		"flatfieldCalibrationSave":        {when: calibrating, then: do((*Camera).saveCoefficients)},
		"flatfieldCoefficientsCopyInCurrent": {when: calibrating, then: do(func(c *Camera) {
			c.coefficients = c.storedCoefficients(c.entry("flatfieldCoefficientsCopySource"))
		})},
		"flatfieldCalibrationFPNBaseDefectCount":  {volatile: true},
		"flatfieldCalibrationFPNDeltaDefectCount": {volatile: true},
		"flatfieldCalibrationPRNUDefectCount":     {volatile: true},
	}
}

func isColor(c *Camera, _ cell) bool { return c.color }

func (c *Camera) enterMode(_ cell, old float64) {
	if c.calibrating() && c.get("flatfieldCorrectionMode") != old {
		c.set("Gain", 1)
		c.values[cell{"BlackLevel", int(c.number("BlackLevelSelector", "DigitalAll2"))}] = 0
	}
}

// coefficientRule reads and writes a field of the chosen pixel, in units of 1/scale.
func coefficientRule(f field, scale, low, high float64) rule {
	pixel := func(c *Camera) int64 {
		x, y := c.get("flatfieldCorrectionPixelXCoordinate"), c.get("flatfieldCorrectionPixelYCoordinate")
		return int64((y-1)*sensorWidth + x - 1)
	}
	return rule{
		limits: between(low, high),
		when:   is("flatfieldCorrectionMode", "Calibration"),
		read:   func(c *Camera, _ cell) float64 { return float64(f.get(c.coefficients.pixel(pixel(c)))) / scale },
		then: func(c *Camera, at cell, _ float64) {
			word := f.put(c.coefficients.pixel(pixel(c)), uint32(math.Round(c.values[at]*scale)))
			c.coefficients.setPixel(pixel(c), word)
		},
	}
}

// calibrationRule is a command whose register reads 1 while the camera works.
func calibrationRule(calibrate func(*Camera)) rule {
	return rule{
		when: func(c *Camera, _ cell) bool {
			return c.calibrating() && c.get("Width") == sensorWidth && c.get("Height") == sensorHeight
		},
		then: func(c *Camera, at cell, _ float64) {
			calibrate(c)
			c.calibration.command = at.name
			c.calibration.end = time.Now().Add(c.port.Scaled(time.Duration(c.get("flatfieldCalibrationSampleSize")) * timePerImage))
		},
		read: func(c *Camera, at cell) float64 {
			return flag(c.calibration.command == at.name && time.Now().Before(c.calibration.end))
		},
	}
}

func (c *Camera) calibrateOffsets() {
	done := c.coefficients.calibrations
	done.base = true
	c.coefficients.recalibrate(done, baseField)
	c.set("flatfieldCalibrationFPNBaseDefectCount", sensorWidth*sensorHeight/hotPixelEvery)
	if c.entry("flatfieldFPNCalStep") == "First" {
		done.exposure = uint32(c.get("ExposureTime"))
		c.coefficients.recalibrate(done, deltaField)
		c.set("flatfieldCalibrationFPNDeltaDefectCount", 0)
	}
}

// calibrateGains assumes the manual's scene, lit to 65% of saturation.
func (c *Camera) calibrateGains() {
	done := c.coefficients.calibrations
	done.gain = c.get("flatfieldCalibrationTarget") / 65
	balance := []float64{1, 1, 1, 1}
	if c.entry("flatfieldCorrectionAlgorithm") == "PRNUautoColorGain" {
		done.gain, balance = 1.2, []float64{1, 1.625, 1.125, 1.125}
	}
	defects := float64(sensorWidth * sensorHeight / deadPixelEvery)
	if done.gain < 1 { // no pixel can be brought down to the target
		done.gain, defects = 1, sensorWidth*sensorHeight
	}
	c.coefficients.recalibrate(done, gainField)
	c.set("flatfieldCalibrationPRNUDefectCount", defects)
	for i, gain := range balance {
		c.values[cell{"Gain", 1 + i}] = max(1, gain*flag(c.color))
	}
}

func coefficientsFile(set string) string {
	return strings.NewReplacer("UserFlatfield", "FlatFieldCoefficients", "FactoryFlatfield", "FlatFieldCoefficientsFact").Replace(set)
}

// storedCoefficients returns a copy of a set, which is cleared if its file does
// not have the size of a flat-field file.
func (c *Camera) storedCoefficients(set string) *content {
	if file := c.files[coefficientsFile(set)]; file.size == flatFieldSize {
		return file.clone()
	}
	return flatFieldFile(calibrations{})
}

func (c *Camera) loadCoefficients() {
	c.coefficients = c.storedCoefficients(c.entry("flatfieldCorrectionCurrentActiveSet"))
}

// activateSet also brings back the gains that a colour camera saved with the set.
func (c *Camera) activateSet() {
	c.loadCoefficients()
	for i, gain := range c.coefficients.colorGains {
		c.values[cell{"Gain", i}] = gain
	}
}

func (c *Camera) saveCoefficients() {
	c.link.Work(c.port.Scaled(timeToSave))
	file := c.coefficients.clone()
	file.colorGains = nil
	if c.color {
		for i := range c.description.Node("GainSelector").Entries {
			file.colorGains = append(file.colorGains, c.values[cell{"Gain", i}])
		}
	}
	c.files[coefficientsFile(c.entry("flatfieldCorrectionCurrentActiveSet"))] = file
}

// brightnessRules keep the area two rows inside the image, as in Appendix C.
func brightnessRules() ruleSet {
	bottom := func(c *Camera) float64 { return c.get("OffsetY") + c.get("Height") - 2 }
	return ruleSet{
		"autoBrightnessOffsetX": {step: 32, adjusts: true, when: isColor, limits: rest(0, sensorWidth, "autoBrightnessWidth")},
		"autoBrightnessWidth":   {initial: sensorWidth, step: 32, adjusts: true, when: isColor, limits: rest(64, sensorWidth, "autoBrightnessOffsetX")},
		"autoBrightnessOffsetY": {initial: 2, step: 2, adjusts: true, when: isColor, limits: func(c *Camera, _ cell) (float64, float64) {
			return c.get("OffsetY") + 2, bottom(c) - c.get("autoBrightnessHeight")
		}},
		"autoBrightnessHeight": {initial: sensorHeight - 4, step: 2, adjusts: true, when: isColor, limits: func(c *Camera, _ cell) (float64, float64) {
			return 4, bottom(c) - c.get("autoBrightnessOffsetY")
		}},
	}
}

func (c *Camera) narrowBrightnessArea() {
	c.set("autoBrightnessWidth", min(c.get("autoBrightnessWidth"), c.get("Width")))
}

func defectRules() ruleSet {
	line := func(c *Camera, kind int) [2]int {
		return [2]int{kind, int(c.values[cell{"rowColInterpolationTableIndex", kind}])}
	}
	return ruleSet{
		"defectivePixelReplacementOffsetThreshold": {initial: 511.875, limits: between(1, 4096)},
		"defectivePixelReplacementGainThreshold":   {initial: 3.999, limits: between(1, 4)},
		"rowColInterpolationSelector":              {volatile: true},
		"rowColInterpolationTableIndex": {initial: 1, volatile: true, limits: func(_ *Camera, at cell) (float64, float64) {
			return 0, [...]float64{sensorHeight, sensorWidth}[at.index] - 1
		}},
		"defectiveRowColReplacementMode": {
			read: func(c *Camera, at cell) float64 { return c.replaced[line(c, at.index)] },
			then: func(c *Camera, at cell, _ float64) { c.replaced[line(c, at.index)] = c.values[at] },
		},
		"PixelReplacementClear":        {then: do(func(c *Camera) { clear(c.replaced) })},
		"DarkRowSubtractMode":          {first: "Enabled"},
		"DarkRowSubtractDigitalOffset": {initial: 50, limits: between(0, 4095)},
		"DarkRowDefectThreshold":       {initial: 4095, limits: between(0, 4095)},
		"DarkRowDefectMask": {initial: darkRowsAlways, limits: between(0, math.MaxUint32), then: func(c *Camera, at cell, _ float64) {
			c.values[at] = float64(uint32(c.values[at]) | darkRowsAlways)
		}},
	}
}
