package eliixa

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// play checks pairs of a command and its literal reply.
func play(t *testing.T, c *Camera, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if diff := cmp.Diff(pairs[i+1], c.Execute(pairs[i])); diff != "" {
			t.Errorf("%.40s (-want +got):\n%s", pairs[i], diff)
		}
	}
}

func read(t *testing.T, c *Camera, name string) int {
	t.Helper()
	value, _, _ := strings.Cut(c.Execute("r "+name), "\r")
	v, err := strconv.Atoi(value)
	if err != nil {
		t.Fatalf("r %s: %v", name, err)
	}
	return v
}

const (
	ok      = ">0\r"
	unknown = ">16\r"
	denied  = ">33\r"
	outside = ">34\r"
)

func TestReplies(t *testing.T) {
	c := New(Options{})
	play(t, c,
		"r vdnm", "e2v\r>0\r", "r snsw", "16384\r>0\r", "r idnb", "EV71YC4MCL1605-BA0\r>0\r",
		"w cust left camera", ok, "r cust", "left camera\r>0\r", "w cust "+strings.Repeat("x", 128), outside,
		"", unknown, "r nope", unknown, "gcm", unknown, "w vdnm x", denied, "r scfg", denied,
		"w tint", outside, "w tint 1.5", outside, "r tint 1", outside,
		"w baud 3", outside, "w baud 12", ok, "r baud", "12\r>0\r")
	if c.Baud() != 115200 {
		t.Errorf("Baud() = %d after w baud 12", c.Baud())
	}
	c.FailNext(AccessFailure)
	play(t, c, "w gain 1", ">35\r", "r gain", "0\r>0\r")
	play(t, New(Options{SayOK: true}), "r clfq", "0\r>OK\r", "w revr 1", ">OK\r")
	play(t, New(Options{BareReads: true}), "r clfq", "0\r", "r nope", unknown)
}

func TestRanges(t *testing.T) {
	for name, r := range map[string][2]int{
		"mode": {0, 3}, "smod": {0, 4}, "mlig": {0, 1}, "revr": {0, 1}, "scdi": {0, 2}, "srce": {0, 5},
		"sync": {0, 5}, "tint": {15, 65535}, "tper": {250, 65535}, "pamp": {0, 2}, "gain": {0, 6193},
		"gdig": {0, 255}, "offs": {-4096, 4095}, "tbe": {0, 1}, "fga1": {-128, 127}, "fga4": {-128, 127},
		"roig": {0, 2047}, "ffcp": {0, 1}, "ffad": {0, 1}, "tfad": {0, 4095}, "lute": {0, 1}, "stby": {0, 1},
		"pixl": {1, 1024}, "prod": {0, 16383}, "prow": {1, 16384}, "rcfg": {0, 5}, "rffc": {1, 4}, "rlut": {1, 4},
	} {
		c := New(Options{BA1: true})
		for i, step := range []int{-1, 1} {
			limit := strconv.Itoa(r[i])
			play(t, c, "w "+name+" "+limit, ok, "w "+name+" "+strconv.Itoa(r[i]+step), outside, "r "+name, limit+"\r>0\r")
		}
	}
}

func TestVariantsAndFirmware(t *testing.T) {
	play(t, New(Options{}),
		"w mode 3", outside, "w smod 3", outside, "w tint 41", outside, "w tint 42", ok,
		"r fga1", unknown, "r tbe", unknown, "r roig", unknown, "r rois", unknown)
	for firmware, exposureControl := range map[string]string{"2.0.4A": outside, "2.0.4B": ok, "2.0.11": ok} {
		play(t, New(Options{BA1: true, Firmware: firmware}), "w smod 2", ok,
			"w sync 0", outside, "w sync 4", outside, "w sync 1", exposureControl, "w sync 3", exposureControl, "w sync 2", ok)
	}
	play(t, New(Options{BA1: true, Firmware: "2.0.5A"}), "w fga2 -5", ok, "r roig", unknown,
		"w ffcg 0 "+strings.Repeat("3FFF", block), ok)
	play(t, New(Options{BA1: true}), "w ffcg 0 "+strings.Repeat("1000", block), outside)
}

func TestModesMoveOtherSettings(t *testing.T) {
	play(t, New(Options{BA1: true}),
		"w mode 3", ok, "r tpmi", "200\r>0\r", "w tper 200", ok,
		"w mode 1", ok, "r tpmi", "500\r>0\r", "r tper", "500\r>0\r",
		"w mlig 1", ok, "w smod 2", ok, "r mlig", "0\r>0\r", "w mlig 1", outside, "r sync", "5\r>0\r")
}

func TestROIGainExample(t *testing.T) {
	play(t, New(Options{BA1: true}),
		"w roig 512", ok, "w rois 0x148F232A", ok, "r rois", "0x148F232A\r>0\r",
		"r ffcg 5262", "0000"+strings.Repeat("0200", 127)+"\r>0\r",
		"r ffcg 9002", "0200"+strings.Repeat("0000", 127)+"\r>0\r",
		"w rois 0x00050005", outside, "w rois 0x00004000", outside)
}

func TestBanksAndPrivilege(t *testing.T) {
	white := strings.Repeat("0FFF", block)
	play(t, New(Options{}),
		"w gain 7", ok, "w scfg 5", ok, "w scfg 0", outside, "w rcfg 0", ok, "r gain", "0\r>0\r",
		"w lock 2", ok, "w scfg 5", denied, "w rcfg 5", ok, "r gain", "7\r>0\r",
		"w lock 1", denied, "w lock 4294967295", denied, "w lock 3", outside, "r lock", "2\r>0\r",
		"w lock 16384", ok, "r lock", "1\r>0\r",
		"w lutc 3968 "+white, ok, "w lutc 3969 "+white, outside, "w lutc 0 0FFF", outside,
		"w slut 2", ok, "w rlut 1", ok, "w rlut 2", ok, "r lutc 3968", white+"\r>0\r",
		"w ffcg 128 "+white, ok, "w tfad 9", ok, "w sffc 3", ok, "w rstg 0", ok, "w tfad 10", ok,
		"r ffcg 128", strings.Repeat("0000", block)+"\r>0\r",
		"w rffc 3", ok, "r ffcg 128", white+"\r>0\r", "r tfad", "9\r>0\r", "r rffc", "3\r>0\r")
}

func TestMeasurementsTakeTimeAndLines(t *testing.T) {
	now := time.Unix(0, 0)
	c := New(Options{Calibration: time.Second, Now: func() time.Time { return now }})
	play(t, c, "w calo 1", ok, "r calo", "1\r>0\r", "w calg 1", ok, "w calg 0", ok, "r calg", "0\r>0\r")
	now = now.Add(time.Second)
	play(t, c, "r calo", "0\r>0\r", "w sync 2", ok, "w pixs 1", ok, "r stat", "0\r>0\r")
	now = now.Add(time.Minute)
	play(t, c, "r pixs", "1\r>0\r", "r stat", "1\r>0\r", "w sync 5", ok, "r pixs", "0\r>0\r")
}

func TestFlatFieldReachesItsTarget(t *testing.T) {
	c := New(Options{BA1: true})
	play(t, c, "w pixs 1", ok)
	if deviation := read(t, c, "pstd") / 16; deviation < 100 {
		t.Errorf("uncorrected deviation = %d, want visible shading", deviation)
	}
	play(t, c, "w ffad 1", ok, "w calo 1", ok, "w calg 1", ok, "w ffcp 1", ok, "w pixs 1", ok, "r stat", "0\r>0\r")
	if low, high := read(t, c, "pmin")/16, read(t, c, "pmax")/16; low < 2990 || high > 3010 {
		t.Errorf("corrected line spans %d to %d, want 3000", low, high)
	}
	play(t, c, "w pamp 2", ok, "w calg 1", ok, "r stat", "256\r>0\r",
		"w srce 3", ok, "w pixs 1", ok, "r pavr", "32768\r>0\r", "r pixv 16256", strings.Repeat("0800", block)+"\r>0\r")
}

func FuzzExecute(f *testing.F) {
	for _, seed := range []string{"r vdnm", "w rois 0x148F232A", "r lutc 3968", "w ffco 0 " + strings.Repeat("FFFE", block), "w smod 4", "w lock 99999999999"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, line string) {
		c := New(Options{BA1: true})
		if reply := c.Execute(line); !strings.HasSuffix(reply, "\r") || !strings.Contains(reply, ">") {
			t.Errorf("%q answered %q, without a return code", line, reply)
		}
	})
}
