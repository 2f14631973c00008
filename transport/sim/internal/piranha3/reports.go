package piranha3

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

const serialNumber = "SIM000340"

func (c *Camera) model() string {
	return fmt.Sprintf("P3-80-%02dk40-00-R", c.opts.Pixels/1024)
}

func versions() string {
	return labelled("Firmware Design Rev.:", "03-81-00000-01") + "\n" +
		labelled("CCI Version:", "03-81-00000-02") + "\n" +
		labelled("FPGA Design Rev.:", "100.03")
}

// addReports adds the commands that only tell.
func (c *Camera) addReports() {
	fixed := func(title, text string) command { return report(title, func(args) string { return text }) }
	c.commands["gcm"] = fixed("get camera model", labelled("Camera Model No.:", c.model()))
	c.commands["gcs"] = fixed("get camera serial", labelled("Camera Serial No.:", serialNumber))
	c.commands["gss"] = fixed("get sensor serial", labelled("Sensor Serial No.:", "SIM000341"))
	c.commands["gcv"] = fixed("get camera version", versions())
	c.addGetter("gcm", "Camera Model No.", func(args) string { return c.model() })
	c.addGetter("gcs", "Camera Serial No.", func(args) string { return serialNumber })
	c.getters["gcv"] = c.commands["gcv"]

	c.addMeasurement("vt", "verify temperature", "Camera Temperature", "C", func(args) float64 { return c.opts.Temperature })
	c.addMeasurement("vv", "verify voltage", "Camera Voltage", "V", func(args) float64 { return 12.1 })

	c.commands["gcp"] = report("get camera parameters", c.parameters)
	c.commands["get"] = command{title: "get values", params: []param{{kind: 's'}}} // only for the help screen
	c.commands["h"] = report("help", func(args) string { return c.help("", c.commands) })
	c.commands["gh"] = report("get help", func(args) string { return c.help("get ", c.getters) })
}

func (c *Camera) help(prefix string, commands map[string]command) string {
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(commands)) {
		cmd := commands[name]
		var kinds []byte
		var ranges []string
		for _, p := range cmd.params {
			if kinds = append(kinds, p.kind); p.kind != 's' {
				ranges = append(ranges, p.String())
			}
		}
		if !c.available(cmd) {
			ranges = []string{"NA"}
		}
		line := fmt.Sprintf("%s%-4s %-28s %-5s %s", prefix, name, cmd.title, kinds, strings.Join(ranges, ":"))
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return strings.Join(lines, "\n")
}

// parameters prints the "gcp" screen, with the labels of section 3.6.6. Three
// of them have no colon there.
func (c *Camera) parameters(args) string {
	onOff, total := [2]string{"off", "on"}, c.totalGain()
	rate, warning := fmt.Sprintf("%.1f Hz", c.lineRate()), ""
	if c.external() && c.opts.Sync == 0 {
		rate, warning = "external (SYNC not detected) Hz", "\n\nWARNING: External SYNC not detected"
	}
	return strings.Join([]string{
		"GENERAL CAMERA SETTINGS",
		"",
		labelled("Camera Model No.:", c.model()),
		labelled("Camera Serial No.:", serialNumber),
		versions(),
		labelled("UART Baud Rate:", strconv.Itoa(c.baud)),
		labelled("Exposure Mode:", strconv.Itoa(c.mode)),
		labelled("SYNC Frequency:", rate),
		labelled("Internal Exposure Time:", fmt.Sprintf("%.1f uSec", c.exposureTime())),
		labelled("Video Mode:", [...]string{"video", "12 bit ramp", "8 bit step"}[c.video]), // the last two are assumed
		labelled("Region of Interest:", c.region()),
		labelled("End-Of-Line Sequence:", onOff[c.endOfLine]),
		labelled("FFC Coefficient Set:", strconv.Itoa(c.coefficientSet)),
		labelled("FPN Coefficients:", onOff[c.fpnOn]),
		labelled("PRNU Coefficients:", onOff[c.prnuOn]),
		labelled("Number of Line Samples:", strconv.Itoa(c.samples)),
		labelled("Upper Threshold", strconv.Itoa(c.upper)),
		labelled("Lower Threshold", strconv.Itoa(c.lower)),
		labelled("Camera Link Mode:", map[int]string{
			15: "15, Medium, 4 taps, 8 bits, no time MUX",
			16: "16, Medium, 4 taps, 12 bits, no time MUX",
			21: "21, Full, 8 taps, 8 bits, no time MUX",
		}[c.link]),
		labelled("Output Throughput:", strconv.Itoa(c.throughput)),
		labelled("Pretrigger", strconv.Itoa(c.pretrigger)),
		labelled("Analog Gain (dB):", decibels(c.gain[:], "    ")),
		labelled("Analog Reference Gain (dB):", decibels(c.reference[:], "    ")),
		labelled("Total Analog Gain (dB):", decibels(total[:], "    ")),
		labelled("Analog Offset:", join(c.analogOffset[:], "%-7d", " ")),
		labelled("Digital Offset:", join(c.digitalOffset[:], "%-7d", " ")),
		labelled("Background Subtract:", join(c.background[:], "%-7d", " ")),
		labelled("System Gain:", join(c.digital[:], "%-7d", " ")),
	}, "\n") + warning
}
