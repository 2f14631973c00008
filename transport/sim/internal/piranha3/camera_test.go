package piranha3

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/genicam-go/genicam/transport/sim/internal/scene"
	"github.com/google/go-cmp/cmp"
)

// play checks pairs of a command and its literal reply.
func play(t *testing.T, c *Camera, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		got, _ := c.Execute(pairs[i])
		if diff := cmp.Diff(pairs[i+1], got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", pairs[i], diff)
		}
	}
}

const (
	ok       = "\r\nOK>"
	badValue = "\r\nError 04: Incorrect parameter value>"
	badMode  = "\r\nError 05: Command unavailable in this mode>"
	adjusted = "\r\nWarning 04: Related parameters adjusted>"
)

func value(text string) string   { return "\r\n" + text + ok }
func ended(status Status) string { return "\r\n" + string(status) + ">" }
func new12k() *Camera            { return New(Options{Pixels: 12288}) }

func TestSyntax(t *testing.T) {
	play(t, new12k(),
		"", ok, "SPT   3", ok, "spt 9\b4", ok, "get spt", value("4"),
		"r vdnm", "\r\nError 02: Unrecognized command>", "sag 0,1", "\r\nError 03: Incorrect number of parameters>",
		"spt x", badValue, "spt 1.5", badValue, "spt 17", badValue, "sbr 38400", badValue, "set nan", badValue, "get nope", badValue,
		"gcm", value("Camera Model No.:               P3-80-12k40-00-R"))
	play(t, New(Options{Pixels: 8192, SpacedPrompt: true, Labels: true}),
		"get ssf", "\r\nSYNC Frequency:                 5000.0 Hz\r\nOK >", "ssf 33855", "\r\nWarning 04: Related parameters adjusted >")
}

func TestManualExamples(t *testing.T) {
	c := new12k()
	play(t, c,
		"sbr 57600", ok, "clm 15", ok, "css 1024", ok, "els 1", ok, "sut 1024", ok, "slt 1024", ok, "svm 1", ok,
		"sag 0 5.2", ok, "get sag 3", value("+5.2"),
		"sao 3 35", ok, "get sao 0", value("160 160 35 160 160 160 160 160"),
		"cao 1 50", ok, "get cao 1", value("50"),
		"roi 10 1 50 1", ok, "get roi", value("10 1 50 1"), "roi 50 1 50 1", badValue, "roi 1 2 50 1", badValue,
		"epc 0 1", ok, "get epc", value("0 1"), "sdo 0 100", ok, "ssb 0 25", ok,
		"rpc", ok, "sfr 1 100 80", ok, "sfc 10 50", ok, "gfc 10", value("50"), "sfr 5 5 0", badValue,
		"spr 4001 4096 0", ok, "spc 1024 10000", ok, "gpc 1024", value("10000"),
		"dpc 10 11", value("  10:    50      0    80      0"),
		"get ccp 1016 1024", value("1016:     0     0     0     0     0     0     0     0\r\n1024: 10000"),
		"wpc 2", ok, "wfc 2", ok, "lpc 0", ok, "lpc 2", ok, "get spc 1024", value("10000"), "get wfc", value("1"))
	if c.Baud() != 57600 {
		t.Errorf("Baud() = %d after sbr 57600", c.Baud())
	}
}

func TestRateAndExposure(t *testing.T) {
	play(t, new12k(),
		"ssf 10000", adjusted, "get set", value("96.7"),
		"set 400.5", adjusted, "get ssf", value("2476.5"), "get set", value("400.5"),
		"ssf 2000", ended(WarnOutsideSpec), "ssf 23620", badValue, "set 3330", adjusted, "get ssf", value("300.0"),
		"sem 7", ok, "set 50", badMode, "ssf 12000", ok, "get ssf", value("11999.4"), "get set", value("80.0"),
		"sem 8", ok, "ssf 5000", badMode, "set 196.7", ok, "get ssf", value("5000.0"), "set 3", ok, "get ssf", value("23619.0"),
		"sem 6", ok, "set 500", ok, "sem 3", ok, "set 50", badMode, "ssf 5000", badMode, "sem 2", adjusted)
}

func TestValuesReadBackCanBeWrittenAgain(t *testing.T) {
	c := New(Options{Pixels: 8192})
	for exposure := 3.0; exposure < 3330; exposure *= 1.013 {
		c.Execute("ssf 33855")
		c.Execute(fmt.Sprintf("set %.1f", exposure))
		rate, kept := c.rate, c.exposure
		c.Execute(fmt.Sprintf("ssf %.1f", rate))
		if c.rate != rate || c.exposure != kept {
			t.Fatalf("%v Hz and %v µs became %v Hz and %v µs", rate, kept, c.rate, c.exposure)
		}
	}
}

func TestWarningsAndErrors(t *testing.T) {
	c := new12k()
	play(t, c,
		"sag 0 8", ok, "ugr", ok, "get sag 1", value("+0.0"), "sag 1 3", ended(WarnOutsideSpec),
		"sag 1 9", ended(WarnClippedMax), "get sag 1", value("+6.0"), "ccp", ended(WarnADClipping),
		"rfs", ok, "get sem", value("7"), "sag 0 -8", ok, "ugr", ok, "sag 2 -9", ended(WarnClippedMin),
		"cpa 2 1024", ended(WarnCoefficients), "cpa 1 600", badValue,
		"ssg 1 15", ended(WarnLowGain), "ssg 0 8192", ok, "clm 16", ok, "ssg 0 8192", ended(WarnHighGain),
		"roi 10 1 50 1", ok, "ccg 2 8 3040", ended(ErrOutsideROI), "cao 3 50", ended(ErrOutsideROI),
		"rus", ended(ErrNotSaved), "sem 3", ok, "ccf", ended(ErrTimeout), "gl 1 2", ended(ErrTimeout))
	c.FailNext(ErrInternal)
	play(t, c, "sem 2", ended(ErrInternal), "get sem", value("3"))
	play(t, New(Options{Pixels: 8192, Temperature: 76}), "gcm", ended(ErrTemperature), "vt", value("76.0"))
	play(t, New(Options{Pixels: 8192, Sync: 4000}), "sem 3", ok, "ccf", ok, "gsf 1", value("4000.0"))
}

func TestRebootKeepsTheRateAndSavedSettings(t *testing.T) {
	c := New(Options{Pixels: 8192, Calibration: time.Minute})
	play(t, c, "spt 5", ok, "wus", ok, "spt 6", ok, "sbr 19200", ok)
	if _, busy := c.Execute("rc"); busy != time.Minute {
		t.Errorf("rc took %v", busy)
	}
	play(t, c, "get spt", value("5"), "get sbr", value("19200"), "get rus", value("1"))
}

func TestCalibrationFlattensTheLine(t *testing.T) {
	c := new12k()
	play(t, c, "ccg 2 0 3040", ok)
	if reply, _ := c.Execute("gla 10 20"); !strings.Contains(reply, "Mean: 304") && !strings.Contains(reply, "Mean: 303") {
		t.Errorf("after ccg 2 0 3040, gla = %q", reply)
	}
	play(t, c, "ccf", ok, "cpa 3 3500", ok)
	line := c.signal()
	for i := range line {
		line[i] *= 1 + float64(c.prnu[i])/4096
	}
	if s := scene.Measure(line); s.Min < 3498 || s.Max > 3502 {
		t.Errorf("corrected line = %+v, want 3500", s)
	}
}

func TestScreens(t *testing.T) {
	c := new12k()
	c.Execute("sem 7")
	for command, lines := range map[string][]string{
		"gcp": {"Region of Interest:             (1,1) to (12288, 1)", "Camera Link Mode:               21, Full, 8 taps, 8 bits, no time MUX"},
		"h":   {"ccg  calibrate camera gain        iti   1-4:0-8:1024-4055", "set  set exposure time            f     NA"},
		"gh":  {"get sag  analog gain (db)             t     0-8"},
	} {
		reply, _ := c.Execute(command)
		for _, line := range lines {
			if !strings.Contains(reply, "\r\n"+line+"\r\n") {
				t.Errorf("%s lacks %q:\n%s", command, line, reply)
			}
		}
	}
}

func TestEveryCommandOfTheManualExists(t *testing.T) {
	c := new12k()
	for list, table := range map[string]map[string]command{
		"cao ccf ccg ccp clm cpa css dpc els epc gcm gcp gcs gcv get gfc gh gl gla gpc gsf gss h lpc rc rfs roi rpc rus " +
			"sag sao sbr sdo sem set sfc sfr slt sot spc spr spt ssb ssf ssg sut svm ugr vt vv wfc wpc wus": c.commands,
		"cao ccf ccp clm css els epc gcm gcs gcv gfc gl gla gsf lpc rfs roi rus sag sao sbr sdo sem set sfc sgr slt sot " +
			"spc spt ssb ssf ssg sut svm ugr vt vv wfc wpc wus": c.getters,
	} {
		if diff := cmp.Diff(strings.Fields(list), slices.Sorted(maps.Keys(table))); diff != "" {
			t.Errorf("(-manual +simulator):\n%s", diff)
		}
	}
}

func FuzzExecute(f *testing.F) {
	for _, seed := range []string{"sag 0 5.2", "roi 10 1 50 1\rcpa 4 1024", "get", "gl 8192 8192", "ssg 0 0\rccg 1 0 4055", "\b\b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, lines string) {
		c := New(Options{Pixels: 8192})
		for line := range strings.SplitSeq(lines, "\r") {
			if reply, _ := c.Execute(line); strings.Index(reply, ">") != len(reply)-1 {
				t.Errorf("%q answered %q, which does not end at its only prompt", line, reply)
			}
		}
	})
}
