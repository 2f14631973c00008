package photonfocus

import (
	"fmt"
	"math"
	"time"
)

// Register values, as the models define them.
const (
	lutGain  = 0
	lutGamma = 1
	lutUser  = 2

	showBlackReference = 6
	showGreyReference  = 7

	regions = 16
)

func (c *Camera) powerUp() {
	for feature, value := range map[string]uint64{
		"Width": c.module.width, "ExposureTime": uint64(10e6 / c.module.exposureStep),
		"DigitalGain": 1, "BlackLevelOffset": 100, "LUTGain": 1000, "Gamma": 1000,
		"LinLogTime1": 1000, "LinLogTime2": 1000,
	} {
		c.set(feature, value)
	}
	for i := range regions {
		c.set(fmt.Sprintf("Region%dHeight", i), max(1, c.module.height/regions))
		c.set(fmt.Sprintf("Region%dOffsetY", i), c.module.height/regions*uint64(i))
	}
	c.set("Region0Height", c.module.height)
	c.wantedRate, c.references = 10_000, [2]uint64{100, 2048}
	c.counted, c.timeZero = time.Now(), time.Now()

	c.live("AcquisitionFrameRate", c.frameRate)
	c.written("AcquisitionFrameRate", func() { c.wantedRate = c.get("AcquisitionFrameRate") })
	c.live("ImageCounter", func() uint64 { return uint64(c.frames) })
	c.written("ImageCounterClear", func() { c.frames = 0 })
	c.written("MissedTriggerCounterClear", func() { c.set("MissedTriggerCounter", 0) })
	c.live("TimeCounter", func() uint64 { return uint64(time.Since(c.timeZero).Microseconds()) })
	c.written("TimestampReset", func() { c.timeZero = time.Now() })
	c.live("AverageImageValue", c.average)
	c.slow("CorrectionSetBlackReference", 200*time.Millisecond, func() { c.references[0] = c.sensorLevel() })
	c.slow("CorrectionSetGreyReference", 200*time.Millisecond, func() { c.references[1] = c.sensorLevel() })
	c.slow("CorrectionSave", time.Second, func() {}) // nothing outlasts the simulator
	c.wireLUT()
}

func (c *Camera) live(feature string, value func() uint64) {
	c.onRead[c.registers[feature].Address] = func() { c.set(feature, value()) }
}

// written calls follow when a feature's highest byte, which comes last, is written.
func (c *Camera) written(feature string, follow func()) {
	r := c.registers[feature]
	c.onWrite[r.Address+uint64(r.Length)-1] = follow
}

// slow makes a command whose register reads 1 while it works.
func (c *Camera) slow(feature string, takes time.Duration, do func()) {
	var done time.Time
	c.written(feature, func() {
		do()
		done = time.Now().Add(c.port.Scaled(takes))
	})
	c.live(feature, func() uint64 {
		if time.Now().Before(done) {
			return 1
		}
		return 0
	})
}

// wireLUT shows the table of the present mode. The user's is kept meanwhile.
func (c *Camera) wireLUT() {
	start, table := c.registers["LUTValueAll"].Address, c.bytes("LUTValueAll")
	for i := range table {
		c.userLUT[i] = byte(i / 4)
		c.onRead[start+uint64(i)] = func() { table[i] = c.lookUp(i) }
		c.onWrite[start+uint64(i)] = func() {
			if c.get("LUTMode") == lutUser {
				c.userLUT[i] = table[i]
			}
		}
	}
}

func (c *Camera) lookUp(level int) byte {
	switch c.get("LUTMode") {
	case lutGain:
		return byte(min(255, uint64(level)*c.get("LUTGain")/4000))
	case lutGamma:
		return byte(math.Round(255 * math.Pow(float64(level)/1023, float64(c.get("Gamma"))/1000)))
	}
	return c.userLUT[level]
}

func (c *Camera) exposure() float64 { return float64(c.get("ExposureTime")) * c.module.exposureStep }

// rows is the height of the image.
func (c *Camera) rows() uint64 {
	var rows uint64
	on := c.get("Region1Mode") | 1 // all regions share this register, and the first is always on
	for i := 0; on>>i != 0; i++ {
		if on>>i&1 != 0 {
			rows += c.get(fmt.Sprintf("Region%dHeight", i))
		}
	}
	every := c.get("DecimationVertical") + 1
	return (rows + every - 1) / every
}

// frameTime is the shortest frame time in nanoseconds, by section 4.6.1.
func (c *Camera) frameTime() float64 {
	const linePause = 8
	m, exposure, rows := c.module, c.exposure(), float64(c.rows())
	if m.taps == 2 {
		rows++
	}
	readout := m.clock * (rows*(float64(c.get("Width"))/float64(m.taps)+linePause) + linePause)
	processing := m.normal + c.when("AcquisitionFrameRateEnable", m.cfr) + c.when("CorrectionMode", m.fpn) + c.when("Skimming", m.skim)
	refresh := max(0, (readout+1375)/128-(exposure+processing))
	if c.get("ReadoutMode") != 0 {
		return max(exposure+76_000, readout+476_000) + refresh
	}
	return exposure + readout + processing + refresh
}

func (c *Camera) when(feature string, latency float64) float64 {
	if c.get(feature) == 0 {
		return 0
	}
	return latency
}

// frameRate is the rate of free-running frames in mHz.
func (c *Camera) frameRate() uint64 {
	fastest := uint64(1e12 / c.frameTime())
	if c.get("AcquisitionFrameRateEnable") != 0 {
		return min(c.wantedRate, fastest)
	}
	return fastest
}

// countFrames runs before each byte, so that a change counts only from then on.
// No trigger ever comes, so a triggered module takes no frames.
func (c *Camera) countFrames() {
	now := time.Now()
	if c.get("TriggerMode") == 0 {
		c.frames += now.Sub(c.counted).Seconds() * float64(c.frameRate()) / 1000
	}
	c.counted = now
}

// sensorLevel is the 12-bit grey level of an even scene that fills half the
// range in 10 ms.
func (c *Camera) sensorLevel() uint64 {
	return min(4095, (c.get("BlackLevelOffset")+uint64(c.exposure()/10e6*2048))*c.get("DigitalGain"))
}

func (c *Camera) average() uint64 {
	switch mode := c.get("CorrectionMode"); {
	case c.get("TestPattern") != 0:
		return 2047
	case mode == showBlackReference || mode == showGreyReference:
		return c.references[mode-showBlackReference]
	case c.get("LUTEnable") != 0:
		return uint64(c.lookUp(int(c.sensorLevel()/4))) << 4
	}
	return c.sensorLevel()
}
