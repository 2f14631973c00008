// Command bench measures genicam beside Aravis. The script "run" builds it into
// one directory with the programs that it compares, and starts it.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// descriptions are real files of about 1 MB, from two vendors and both schemas,
// each with a feature that is a formula over cacheable registers.
var descriptions = []struct{ name, formula string }{
	{"Basler-acA1300-75gm", "AcquisitionFrameRateAbs"},
	{"FLIR_ORX_10G_245S8M", "Gamma"},
	{"Basler-a2A2600-20gmBAS", "Gamma"},
}

// plainFeature is a register in all of them.
const plainFeature = "Width"

type bench struct {
	work   string // holds the programs, and takes generated files
	shared string
	runs   int
	period time.Duration
}

func main() {
	log.SetFlags(0)
	program, err := os.Executable()
	if err != nil {
		log.Fatal(err)
	}
	b := bench{work: filepath.Dir(program)}
	flag.StringVar(&b.shared, "shared", "../shared", "the `folder` that holds vendor-xml and recordings")
	flag.IntVar(&b.runs, "runs", 21, "how often each measurement is made; the median is shown")
	flag.DurationVar(&b.period, "period", 50*time.Millisecond, "how long one measurement of cached reads takes")
	only := flag.String("only", "", "make just one `table`: load, cached or scale")
	flag.Parse()
	if b.runs < 1 || !slices.Contains([]string{"", "load", "cached", "scale"}, *only) {
		flag.Usage()
		os.Exit(2)
	}
	fmt.Printf("Medians of %d alternating runs.\n", b.runs)
	for _, table := range []struct {
		name string
		make func() error
	}{{"load", b.load}, {"cached", b.cached}, {"scale", b.scale}} {
		if *only != "" && *only != table.name {
			continue
		}
		if err := table.make(); err != nil {
			log.Fatalf("%s: %v", table.name, err)
		}
	}
}

func (b bench) xml(name string) string { return filepath.Join(b.shared, "vendor-xml", name+".xml") }

func (b bench) program(name string, args ...string) []string {
	return append([]string{filepath.Join(b.work, name)}, args...)
}

func (b bench) genicam(xml, memory string, args ...string) []string {
	return append(b.program("genicam", "--xml", xml, "--device", "mem:"+memory), args...)
}

func (b bench) load() error {
	heading("Load a description and read "+plainFeature+", whole process (targets: time 1.0, memory 1.5)",
		"Description", "MB", "Ours ms", "Aravis ms", "Ratio", "Processor time ratio", "Ours MiB", "Aravis MiB", "Ratio")
	for _, d := range descriptions {
		name, file := d.name, b.xml(d.name)
		info, err := os.Stat(file)
		if err != nil {
			return err
		}
		memory, err := b.recordedMemory(name)
		if err != nil {
			return err
		}
		ours, theirs, err := b.compare(b.genicam(file, memory, "get", plainFeature), b.program("aravis", file, plainFeature, memory))
		if err != nil {
			return err
		}
		if ours.output != theirs.output {
			return fmt.Errorf("%s: we read %q and Aravis %q", name, ours.output, theirs.output)
		}
		fmt.Printf("| %s | %.2f | %s |\n", name, float64(info.Size())/1e6, ours.against(theirs))
	}
	return nil
}

func heading(title string, columns ...string) {
	fmt.Printf("\n%s\n\n| %s |\n|%s\n", title, strings.Join(columns, " | "), strings.Repeat("---|", len(columns)))
}

func median(values []float64) float64 {
	return slices.Sorted(slices.Values(values))[len(values)/2]
}
