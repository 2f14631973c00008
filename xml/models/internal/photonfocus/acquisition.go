package main

import (
	"fmt"

	"github.com/genicam-go/genicam/xml/models/internal/table"
)

// duration makes a feature a time in µs, kept in 24 bits of exposure steps.
func (c camera) duration(f *table.Feature, shortest float64) *table.Feature {
	return f.Unit("us").Size(3).Range(shortest, c.longest).
		Convert(fmt.Sprintf("FROM * %d", c.ticks), fmt.Sprintf("TO / %d", c.ticks))
}

// acquisition covers sections 4.1, 4.7, 4.8 and 5.4.
func (c camera) acquisition() {
	const sequential = "ReadoutModeReg = ReadoutMode.Sequential"
	c.Category("AcquisitionControl", "When images are taken, and for how long.")
	c.Enum("AcquisitionMode", "The module takes images for as long as it has power.", "Continuous").Const("Continuous")
	c.Enum("ReadoutMode", "Whether the next exposure may start during readout. After a change, set the black level and the references again.",
		"Sequential: Exposure and readout take turns.",
		"Simultaneous: They overlap (interleave). Excludes skimming and exposure by trigger width.").
		Entry("Simultaneous").Implemented("TapCount = 2").
		Available("(SkimmingReg = 0) && (ExposureMode = ExposureMode.Timed)")
	c.Enum("ExposureMode", "What ends a triggered exposure.",
		"Timed: ExposureTime does.",
		"TriggerWidth: The end of the trigger pulse does (level-controlled). Needs sequential readout.").
		EntryAvailable(sequential, "TriggerWidth")
	// Table 4.6 starts the -160 at 25 µs, but tables 3.2, 3.4, 4.4 and 4.5 all use 10.
	c.duration(c.Float("ExposureTime", "How long the sensor collects light."), 10).
		Available("(TriggerMode = TriggerMode.Off) || (ExposureMode = ExposureMode.Timed)")

	c.Enum("TriggerSelector", "A trigger starts one frame.", "FrameStart").Local("FrameStart")
	c.Enum("TriggerMode", "Whether frames wait for a trigger. It excludes a constant frame rate.", "Off", "On").
		SelectedBy("TriggerSelector").EntryAvailable("AcquisitionFrameRateEnableReg = 0", "On")
	c.Enum("TriggerSource", "Where the trigger comes from.",
		"CC1: The interface trigger (EXSYNC).", "Line0: The I/O trigger (the TRIGGER pin).").SelectedBy("TriggerSelector")
	c.Enum("TriggerActivation", "The edge that starts the exposure.",
		"RisingEdge: Active high.", "FallingEdge: Active low.").SelectedBy("TriggerSelector").Alias("TriggerPolarity")
	c.duration(c.Float("TriggerDelay", "The wait between the trigger's edge and the exposure."), 0).
		SelectedBy("TriggerSelector").Expert()

	c.Category("DigitalIOControl", "The strobe output.").Expert()
	c.duration(c.Float("StrobeDelay", "The wait before the strobe pulse, with or without a trigger."), 0).Expert()
}

// frameRate covers sections 4.1.4 and 4.6.1.
func (c camera) frameRate() {
	c.Category("AcquisitionControl", "")
	c.Bool("AcquisitionFrameRateEnable", "Takes frames at AcquisitionFrameRate rather than as fast as possible (CFR). It excludes the trigger.").
		Locked("TriggerMode = TriggerMode.On").Alias("ConstantFrameRate")
	c.Float("AcquisitionFrameRate", "The constant frame rate. It gives way when other settings make a frame take longer.").
		Unit("Hz").Size(4).Convert("FROM * 1000", "TO / 1000").Min("0.01").Max("AcquisitionFrameRateMax").
		Locked("AcquisitionFrameRateEnable = 0").WriteAround().
		InvalidatedBy("AcquisitionFrameRateEnable", "ExposureTime", "ReadoutMode", "Width", "Height",
			"RegionMode", "DecimationVertical", "Skimming", "CorrectionMode")
	c.Float("AcquisitionResultingFrameRate", "The frame rate with the present settings. With a trigger, it is the highest rate at which none is missed.").
		Unit("Hz").Precision(2).Alias("FrameRate").
		Computed("AcquisitionFrameRateEnable && (AcquisitionFrameRate < AcquisitionFrameRateMax) ? AcquisitionFrameRate : AcquisitionFrameRateMax")
	c.Float("AcquisitionFrameRateMax", "The highest frame rate with the present settings.").Unit("Hz").Precision(2).Expert().
		Computed("1000000 / FrameTimeMin").Alias("MaximumFrameRate")

	c.Float("FrameTimeMin", "The shortest time from one frame to the next.").Unit("us").Precision(3).Expert().
		Let("Exposing", "ExposureTime + 76").
		Let("Reading", "ReadoutTime + 476").
		Let("Overlapped", "Exposing > Reading ? Exposing : Reading").
		Let("InTurn", "ExposureTime + ReadoutTime + ProcessingTime").
		Computed("(ReadoutMode = ReadoutMode.Simultaneous ? Overlapped : InTurn) + RAMRefreshTime")
	c.Float("ReadoutTime", "The time to send one image.").Unit("us").Precision(3).Expert().
		Let("LinePause", "8").
		Let("Rows", fmt.Sprintf("ImageHeight + %d", c.taps-1)). // the two-tap models read one more
		Computed(fmt.Sprintf("(Rows * (Width / TapCount + LinePause) + LinePause) / %d", c.clockMHz))
	c.Float("ProcessingTime", "The latency that each frame adds.").Unit("us").Precision(3).Guru().
		Computed(fmt.Sprint(c.normal) + latency("AcquisitionFrameRateEnable", c.cfr) +
			latency("CorrectionMode <> CorrectionMode.Off", c.fpn) + latency("Skimming > 0", c.skim))
	c.Float("RAMRefreshTime", "The part of the memory refresh that does not fit into the exposure.").Unit("us").Precision(3).Guru().
		Let("Rest", "(ReadoutTime + 1.375) / 128 - (ExposureTime + ProcessingTime)").
		Computed("Rest > 0 ? Rest : 0")
}

// latency is a term of a sum that counts only under a condition.
func latency(condition string, time float64) string {
	if time == 0 {
		return ""
	}
	return fmt.Sprintf(" + (%s ? %g : 0)", condition, time)
}
