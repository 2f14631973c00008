// Package conformancetest runs the checks of package conformance from a Go test,
// so that a camera's maker can keep its description sound:
//
//	func TestDescription(t *testing.T) {
//		conformancetest.File(t, "camera.xml", "sfnc-deprecated:Gev*")
//	}
//
// Errors fail the test; warnings and notes are logged. The patterns that end each
// call silence findings, as in [conformance.Report.Silence].
package conformancetest

import (
	"testing"

	"github.com/genicam-go/genicam/conformance"
	"github.com/genicam-go/genicam/genapi"
)

// File checks the description at path, plain or zipped.
func File(t testing.TB, path string, silence ...string) {
	t.Helper()
	report, err := conformance.CheckFile(path)
	if err != nil {
		t.Error(err)
		return
	}
	Report(t, report, silence...)
}

// Device checks a device and its description with [conformance.CheckLive].
func Device(t testing.TB, device *genapi.Device, options conformance.LiveOptions, silence ...string) {
	t.Helper()
	report, err := conformance.CheckLive(t.Context(), device, options)
	if err != nil {
		t.Error(err)
	}
	Report(t, report, silence...)
}

// Report passes on the findings of a report, such as one on a generated description.
func Report(t testing.TB, report *conformance.Report, silence ...string) {
	t.Helper()
	if err := report.Silence(silence...); err != nil {
		t.Error(err)
		return
	}
	for _, f := range report.Findings {
		if f.Severity == conformance.Error {
			t.Error(f)
		} else {
			t.Log(f)
		}
	}
}
