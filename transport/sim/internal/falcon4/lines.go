package falcon4

import "strings"

// The lines are numbered from 0: two inputs, then two outputs.
const firstOutput, lineCount = 2, 4

func lineRules() ruleSet {
	software := func(c *Camera, at cell) bool { return c.entryAt("outputLineSource", at.index) == "SoftwareControlled" }
	return ruleSet{
		"LineSelector":         {volatile: true},
		"lineDebouncingPeriod": {initial: 1, limits: between(1, 255), when: func(_ *Camera, at cell) bool { return at.index < firstOutput }},
		"lineDetectionLevel":   {when: func(c *Camera, _ cell) bool { return c.get("LineSelector") < firstOutput }},
		"outputLineSource":     {when: func(_ *Camera, at cell) bool { return at.index >= firstOutput }},
		"outputLinePulseDuration": {initial: 1000, limits: between(1, 100000), when: func(c *Camera, at cell) bool {
			return strings.HasPrefix(c.entryAt("outputLineSource", at.index), "Pulse")
		}},
		"outputLineValue":                {when: software},
		"outputLineSoftwareLatchControl": {when: software},
		"outputLineSoftwareCmd": {limits: between(0, 3), then: do((*Camera).applyLatched), when: func(c *Camera, _ cell) bool {
			return software(c, cell{index: int(c.get("LineSelector"))})
		}},
		"LineStatus": {read: func(c *Camera, at cell) float64 { return flag(c.isHigh(at.index)) }},
		"LineStatusAll": {read: func(c *Camera, _ cell) (bits float64) {
			for line := range lineCount {
				bits += flag(c.isHigh(line)) * float64(int(1)<<line)
			}
			return bits
		}},
	}
}

// isHigh takes the inputs to be unconnected, and a pulse to be over.
func (c *Camera) isHigh(line int) bool {
	driven := c.outputs[line] && c.entryAt("outputLineSource", line) == "SoftwareControlled"
	return driven != (c.values[cell{"LineInverter", line}] == 1)
}

func (c *Camera) drive(line int) { c.outputs[line] = c.entryAt("outputLineValue", line) == "Active" }

func (c *Camera) driveOutputs() {
	for line := firstOutput; line < lineCount; line++ {
		if c.entryAt("outputLineSoftwareLatchControl", line) == "Off" {
			c.drive(line)
		}
	}
}

func (c *Camera) applyLatched() {
	for line := firstOutput; line < lineCount; line++ {
		if int(c.get("outputLineSoftwareCmd"))>>(line-firstOutput)&1 == 1 {
			c.drive(line)
		}
	}
}
