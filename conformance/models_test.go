package conformance_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/conformance"
	"github.com/genicam-go/genicam/conformance/conformancetest"
	"github.com/genicam-go/genicam/genapi"
	"github.com/genicam-go/genicam/xml/models"
)

// settings returns every value that changes only when it is written.
func settings(t *testing.T, device *genapi.Device) (values []string) {
	t.Helper()
	var features []genapi.Feature
	for f := range device.Features(genapi.Invisible) {
		if volatile, err := f.Volatile(t.Context()); err == nil && (!volatile || f.Definition().Streamable) {
			features = append(features, f)
		}
	}
	if err := device.Refresh(t.Context()); err != nil {
		t.Fatal(err)
	}
	readings, err := device.Dump(t.Context(), 4096, features...)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range readings {
		values = append(values, fmt.Sprint(r.Feature, "=", r.Value))
	}
	return values
}

func TestBuiltInModels(t *testing.T) {
	for _, name := range models.Names() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text, err := models.XML(name)
			if err != nil {
				t.Fatal(err)
			}
			conformancetest.Report(t, conformance.CheckBytes(name+".xml", text), "note")

			device, err := genapi.Open(t.Context(), "sim:"+name, genapi.WithCacheDir(""))
			if err != nil {
				t.Fatal(err)
			}
			defer device.Close()
			before := settings(t, device)
			report, err := conformance.CheckLive(t.Context(), device, conformance.LiveOptions{Write: true})
			if err != nil || report.Live.Written < 20 || !slices.Contains(report.Live.Spared, "TLParamsLocked") {
				t.Errorf("covered %+v, %v", report.Live, err)
			}
			conformancetest.Report(t, report, "note")
			if diff := cmp.Diff(before, settings(t, device)); diff != "" {
				t.Errorf("not restored:\n%s", diff)
			}
		})
	}
}
