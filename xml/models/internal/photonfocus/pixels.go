package main

import "time"

// response covers sections 4.3.1 to 4.3.3.
func (c camera) response() {
	c.Category("AnalogControl", "How light becomes grey levels.")
	c.Enum("GainSelector", "The module has one digital gain.", "DigitalAll").Local("DigitalAll")
	c.Float("Gain", "The factor by which grey levels are multiplied: 1, 2 or 4.").
		Over("DigitalGain").Range(1, 4).SelectedBy("GainSelector")
	c.Int("DigitalGain", "Gain as a whole number.").Range(1, 4).Valid(1, 2, 4).Invisible().Transient()
	c.Enum("BlackLevelSelector", "The module has one black level.", "All").Local("All").Expert()
	c.Float("BlackLevel", "The offset that sets the grey level of darkness.").Expert().
		Over("BlackLevelOffset").Range(0, 4095).Inc("1").SelectedBy("BlackLevelSelector")
	c.Int("BlackLevelOffset", "BlackLevel as a whole number.").Size(2).Range(0, 4095).Invisible().Transient()
	c.Int("Skimming", "In-pixel gain for the dark parts of the image; 0 is off. It needs sequential readout.").Expert().
		Range(0, 7).Locked("ReadoutMode = ReadoutMode.Simultaneous")

	const twoVoltages = "LinLogMode >= LinLogMode.LinLog2"
	c.Subcategory("AnalogControl", "LinLogControl", "Logarithmic compression of bright light.")
	c.Enum("LinLogMode", "How the compression changes during the exposure.", "Off: A linear response.",
		"LinLog1: One voltage throughout.", "LinLog2: A second voltage from Time1 on.", "LinLog3: Two voltages and two times.")
	c.Int("LinLogValue1", "The first voltage. More compresses more.").Range(0, 200).
		Available("LinLogMode <> LinLogMode.Off").Alias("Value1")
	c.Int("LinLogValue2", "The second voltage, normally the lower one.").Range(0, 200).Available(twoVoltages).Alias("Value2")
	c.Int("LinLogTime1", "When the first voltage ends, in thousandths of the exposure.").Size(2).Range(0, 1000).
		Available(twoVoltages).Alias("Time1")
	c.Int("LinLogTime2", "When the second voltage ends, in thousandths of the exposure.").Size(2).Range(0, 1000).
		Available("LinLogMode = LinLogMode.LinLog3").Alias("Time2")
}

// lut covers section 4.3.4.
func (c camera) lut() {
	const user = "LUTMode = LUTMode.User"
	c.Category("LUTControl", "The table that maps 1024 grey levels to 256.").Expert()
	c.Enum("LUTSelector", "The module has one table.", "Luminance").Local("Luminance").Expert()
	c.Bool("LUTEnable", "Sends the pixels through the table. It needs Mono8.").Expert().
		SelectedBy("LUTSelector").Locked("PixelFormat <> PixelFormat.Mono8")
	c.Enum("LUTMode", "What fills the table.", "Gain: A straight line of slope LUTGain.",
		"Gamma: A power curve with exponent Gamma.", "User: Your own values.").Expert()
	c.Float("LUTGain", "The slope of the table.").Size(2).Convert("FROM * 1000", "TO / 1000").Range(1, 4).Expert().
		Available("LUTMode = LUTMode.Gain")
	c.Float("Gamma", "The exponent of the table. Above 1 it darkens the image.").Size(2).Expert().
		Convert("FROM * 1000", "TO / 1000").Range(0.4, 4).Available("LUTMode = LUTMode.Gamma")
	c.Int("LUTIndex", "The input level whose output LUTValue holds.").Local("0").Range(0, 1023).Guru().
		SelectedBy("LUTSelector").Available(user)
	c.Int("LUTValue", "The output level.").At(lutAddress).By("LUTIndex").Guru().
		SelectedBy("LUTSelector").Available(user).InvalidatedBy("LUTValueAll", "LUTMode")
	c.Register("LUTValueAll", "The whole table. It can be written in User mode.", 1024).At(lutAddress).NoCache().Guru().
		SelectedBy("LUTSelector").Locked("LUTMode <> LUTMode.User").
		Ext(`<Table ElementSize="1" First="0" Min="0" Max="255" Block="64"/>`)
}

// correction covers section 4.5.
func (c camera) correction() {
	const (
		plain = "(Gain = 1) && (LUTEnable = 0)"
		poll  = 50 * time.Millisecond
	)
	c.Category("CorrectionControl", "Correction of fixed pattern noise, shading and hot pixels.").Expert()
	c.Enum("CorrectionMode", "Which corrections apply. Gain correction always needs offset correction.",
		"Off", "Offset", "OffsetHotPixel", "HotPixel", "OffsetGain", "OffsetGainHotPixel",
		"BlackReference: Sends the stored black reference as the image.",
		"GreyReference: Sends the stored grey reference as the image.").Expert()
	c.Command("CorrectionSetBlackReference", "Takes the reference for offset and hot pixels. Cover the lens first.").
		Expert().Available(plain).Poll(poll)
	c.Command("CorrectionSetGreyReference", "Takes the reference for gain. Take the black one first, then show an even mid grey.").
		Expert().Available(plain).Poll(poll)
	c.Command("CorrectionSave", "Stores both references in flash. The factory's are lost for good.").Guru().Poll(poll)
}

// counters covers section 4.2.
func (c camera) counters() {
	const (
		poll = 500 * time.Millisecond
		// SFNC's counters can be rewired and preset; these cannot.
		fixed = `<Extension><Conformance Ignore="sfnc-access"/></Extension>`
	)
	c.Category("CounterAndTimerControl", "What the module counts and measures.").Expert()
	c.Enum("CounterSelector", "Which counter to use.", "Counter0: Images.", "Counter1: Missed triggers.").
		Local("Counter0").Expert().Transient()
	c.Enum("CounterEventSource", "What the counter counts.", "FrameEnd", "FrameTriggerMissed").Expert().RO().
		Switch("CounterSelector", "Counter0=0", "Counter1=1").Node.Extension = fixed
	c.Int("CounterValue", "The count.").Expert().RO().
		Switch("CounterSelector", "Counter0=ImageCounter", "Counter1=MissedTriggerCounter").Node.Extension = fixed
	c.Command("CounterReset", "Sets the count to 0.").Expert().
		Switch("CounterSelector", "Counter0=ImageCounterClear", "Counter1=MissedTriggerCounterClear")
	c.Int("ImageCounterClear", "").WO().NoCache().Hidden()
	c.Int("MissedTriggerCounterClear", "").WO().NoCache().Hidden()
	c.Int("ImageCounter", "Images sent, in 24 bits.").Size(3).RO().NoCache().Poll(poll).Expert()
	c.Int("MissedTriggerCounter", "Triggers that were ignored. It stops at 255.").RO().NoCache().Poll(poll).Expert().
		Alias("CounterMissedTrigger")
	c.Int("AverageImageValue", "The mean grey level, in 12 bits whatever the pixel format.").Size(2).Range(0, 4095).
		RO().NoCache().Poll(poll).Expert()
	c.Int("TimeCounter", "The time since start or TimestampReset, in 32 bits.").Size(4).Unit("us").
		RO().NoCache().Poll(poll).Expert()

	c.Category("DeviceControl", "")
	c.Int("Timestamp", "TimeCounter in nanoseconds.").Computed("TimeCounter * 1000").Unit("ns").Expert()
	c.Command("TimestampReset", "Sets the time counter to 0.").Expert()
}
