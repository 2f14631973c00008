package main

import (
	"fmt"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

const regions = 16

// perRegion formats one string for each region from the first on.
func perRegion(first int, format string) []string {
	var list []string
	for i := first; i < regions; i++ {
		list = append(list, fmt.Sprintf(format, i))
	}
	return list
}

// imageFormat covers sections 4.4 and 4.6. Where two features limit each other,
// one of them names the other's register, so that no node depends on itself.
func (c camera) imageFormat() {
	const streaming = "TLParamsLocked"
	c.Category("ImageFormatControl", "The part of the sensor that is read, and how its pixels are sent.")
	c.Int("SensorWidth", "Columns on the sensor.").Const(fmt.Sprint(c.width)).Expert()
	c.Int("SensorHeight", "Rows on the sensor.").Const(fmt.Sprint(c.height)).Expert()
	c.Float("SensorPixelWidth", "The width of a pixel.").Const("10.6").Unit("um").Guru()
	c.Float("SensorPixelHeight", "The height of a pixel.").Const("10.6").Unit("um").Guru()
	c.Enum("SensorShutterMode", "All rows are exposed together.", "Global").Const("Global").Guru()
	c.Enum("SensorTaps", "Pixels sent in one clock cycle.", "One=1", "Two").Over("TapCount").RO().Expert()
	c.Int("WidthMax", "The widest window.").Computed("SensorWidth").Expert()
	c.Int("HeightMax", "The tallest region.").Computed("SensorHeight").Expert()

	c.Int("Width", "Columns in the window, before decimation. All regions share them.").Size(2).
		Min("9").Max("SensorWidth - OffsetXReg").Locked(streaming).Alias("WindowW")
	c.Int("OffsetX", "The first column of the window. All regions share it.").Size(2).
		Min("0").Max("SensorWidth - Width").Alias("WindowX")
	c.Enum("RegionSelector", "Which band of rows to set. The bands that are on are joined into one image (MROI), and may overlap.",
		perRegion(0, "Region%d")...).Local("Region0")
	c.Enum("RegionMode", "Whether the region is part of the image. Region0 always is.", "Off", "On").
		Switch("RegionSelector", append([]string{"0=1"}, perRegion(1, "%[1]d=Region%[1]dMode")...)...).
		Locked("RegionSelector = RegionSelector.Region0").Locked(streaming)
	c.Int("Height", "Rows in the region, before decimation.").
		Switch("RegionSelector", perRegion(0, "%[1]d=Region%[1]dHeight")...).
		Min("1").Max("SensorHeight - RegionOffsetY").Locked(streaming).Alias("WindowH")
	c.Int("OffsetY", "The first row of the region.").Over("RegionOffsetY").SelectedBy("RegionSelector").
		Min("0").Max("SensorHeight - Height").Alias("WindowY")
	c.Int("RegionOffsetY", "").Switch("RegionSelector", perRegion(0, "%[1]d=Region%[1]dOffsetY")...).Hidden()
	c.region(0)
	c.regionModes()

	c.Int("DecimationHorizontal", "Marks only every nth column as valid. It does not raise the frame rate.").Expert().
		Convert("FROM - 1", "TO + 1").Range(1, 256).Implemented("TapCount = 1").Locked(streaming)
	c.Int("DecimationVertical", "Reads only every nth row, which raises the frame rate.").Expert().
		Convert("FROM - 1", "TO + 1").Range(1, 256).Locked(streaming)
	columns := "Width"
	if c.taps == 1 {
		columns = "(Width + DecimationHorizontal - 1) / DecimationHorizontal"
	}
	c.Int("ImageWidth", "Valid columns in the image, after decimation.").Computed(columns)
	c.Int("ImageHeight", "Rows in the image: those of all regions that are on, after decimation.").
		Let("Rows", "Region0Height + "+strings.Join(perRegion(1, "(Region%[1]dMode ? Region%[1]dHeight : 0)"), " + ")).
		Computed("(Rows + DecimationVertical - 1) / DecimationVertical")

	c.Enum("PixelFormat", "The grey level resolution. The look-up table needs Mono8.",
		"Mono8=0x01080001", "Mono10=0x01100003", "Mono12=0x01100005").
		Convert("(FROM & 6) / 2", "(TO ? 0x01100001 : 0x01080001) + 2 * TO").Slope(xml.Varying).
		EntryAvailable("LUTEnableReg = 0", "Mono10", "Mono12").Locked(streaming).Alias("GreyLevelResolution")
	c.Enum("TestPattern", "Sends a generated image in place of the sensor's.", "Off",
		"GreyHorizontalRamp: Brighter from left to right.",
		"LFSR: The same pseudo-random sequence in every row.").Alias("TestImage")
	c.Bool("StatusLine", "Replaces the last row with the counters, the average value and the exposure time.").Expert()
}

func (c camera) region(i int) {
	c.Int(fmt.Sprintf("Region%dHeight", i), "").Size(2).Hidden()
	c.Int(fmt.Sprintf("Region%dOffsetY", i), "").Size(2).Hidden()
}

// regionModes packs the switches into one register, so that the image's height
// takes one read for all regions that are off.
func (c camera) regionModes() {
	c.Int("Region1Mode", "").Size(2).Bits(1, 1).InvalidatedBy("RegionMode").Hidden()
	for i := 2; i < regions; i++ {
		c.Int(fmt.Sprintf("Region%dMode", i), "").In("Region1Mode").Bits(i, i).InvalidatedBy("RegionMode").Hidden()
	}
}

func (c camera) furtherRegions() {
	for i := 1; i < regions; i++ {
		c.region(i)
	}
}
