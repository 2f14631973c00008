package genapi_test

import (
	"bufio"
	"errors"
	"io"
	"net"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/genapi"
	"github.com/genicam-go/genicam/transport/sim"
)

// sparseDALSA returns a line to a DALSA camera that knows only these commands.
func sparseDALSA(answers map[string]string) io.ReadWriteCloser {
	host, camera := net.Pipe()
	go func() {
		for commands := bufio.NewReader(camera); ; {
			command, err := commands.ReadString('\r')
			if err != nil {
				return
			}
			reply := "\r\nError 02: Unrecognized command>"
			if answer, known := answers[strings.TrimSpace(command)]; known {
				reply = "\r\n" + answer + "\r\nOK >"
			}
			io.WriteString(camera, reply)
		}
	}()
	return host
}

func openSparse(t *testing.T, line io.ReadWriteCloser) *genapi.Device {
	t.Helper()
	d, err := genapi.Open(t.Context(), "", genapi.WithLine(line))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { d.Close() })
	return d
}

func expectTexts(t *testing.T, d *genapi.Device, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	for name := range want {
		got[name] = "error"
		if v, err := d.Feature(name).Get(t.Context()); err == nil {
			got[name] = v.String()
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestDALSAModelFollowsFromTheIdentity(t *testing.T) {
	for _, test := range []struct {
		answers map[string]string
		want    string
	}{
		{map[string]string{"gcm": "p3-87-12k40-01-r"}, "Piranha3_12k"},
		{map[string]string{"gcm": "Piranha3 8k"}, "Piranha3_8k"},
		{map[string]string{"gcm": "P3-xx-xxxxx"}, "Piranha3_8k"},
		{map[string]string{"gcm": "P3-xx-xxxxx", "gfc 12288": "0"}, "Piranha3_12k"},
		{map[string]string{"get gcm": "P3-80-08k40"}, "Piranha3_8k"},
		{map[string]string{"gcp": "GENERAL CAMERA SETTINGS\r\nCamera Model No.:  P3-80-12k40\r\nCamera Serial No.:  8K1"}, "Piranha3_12k"},
		{map[string]string{"gcm": "P3-S0-16K40"}, ""},
		{map[string]string{"gcm": "P2-49-08K40"}, ""},
		{nil, ""},
	} {
		synctest.Test(t, func(t *testing.T) {
			d, err := genapi.Open(t.Context(), "", genapi.WithLine(sparseDALSA(test.answers)))
			if err == nil {
				defer d.Close()
				if got := d.Description().ModelName; got != test.want {
					t.Errorf("%q was taken for %s", test.answers, got)
				}
			} else if test.want != "" || !errors.Is(err, genapi.ErrNoDescription) {
				t.Errorf("%q: %v", test.answers, err)
			}
		})
	}
}

func TestPiranha3WithFewCommands(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := openSparse(t, sparseDALSA(map[string]string{"gcm": "P3-80-08k40", "gcv": "03-81", "get sag 1": "5.2", "get sag 8": "-1"}))
		expectTexts(t, d, map[string]string{
			"Gain[AnalogAll]": "5.2", "Gain[AnalogTap8]": "-1", "Gain[AnalogTap2]": "error",
			"DeviceFirmwareVersion": "03-81", "DeviceVersion": "error", "CCIVersion": "error",
		})
	})
}

func TestELiiXAWithFewCommands(t *testing.T) {
	for mode, shortest := range map[string]string{"1": "50", "2": "25", "3": "20"} {
		synctest.Test(t, func(t *testing.T) {
			d := openSparse(t, identifying(map[string]string{"mdnm": "EV71YC4MCL1605-BA1", "mode": mode, "offs": "-5", "roig": "512", "snsw": "16384"}))
			expectTexts(t, d, map[string]string{
				"LinePeriodMin": shortest, "BlackLevel": "-5", "ROIGain": "1.5", "Width": "16384",
				"DeviceVendorName": "error", "DeviceFirmwareVersion": "error",
			})
		})
	}
}

func TestELiiXAOffsetsAreSigned(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d, line := detectSimulated(t, "eliixa-16k-ba1", sim.Options{})
		fpn := d.Table("FPNCoefficients")
		want := genapi.TableData{Name: "FPNCoefficients", Step: 1, Values: []int64{-14, -512, 511, 1023}}
		if err := fpn.Put(t.Context(), want); err != nil {
			t.Fatal(err)
		}
		if sent := line.take(); !strings.Contains(sent, "w ffco 0 FFF2FE0001FF03FF") {
			t.Errorf("sent %.80q", sent)
		}
		got, err := fpn.GetRange(t.Context(), 0, 3)
		if diff := cmp.Diff(want, got); diff != "" || err != nil {
			t.Errorf("%v\n%s", err, diff)
		}
		line.take()
		for _, v := range []int64{-513, 1024} {
			want.Values[3] = v
			if _, refused := errors.AsType[*genapi.RangeError](fpn.Put(t.Context(), want)); !refused || line.take() != "" {
				t.Errorf("%d was not refused before the first write", v)
			}
		}
	})
}

func TestPhotonfocusAsksForXMLBeforeThePort(t *testing.T) {
	_, err := genapi.Open(t.Context(), "photonfocus:"+t.TempDir()+"/missing")
	if !errors.Is(err, genapi.ErrAddress) || !strings.Contains(err.Error(), "--xml") {
		t.Errorf("got %v", err)
	}
}
