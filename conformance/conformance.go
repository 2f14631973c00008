// Package conformance checks a GenApi description, or a live device, against the
// GenApi standard and the Standard Features Naming Convention (SFNC) 2.7.1.
//
// [Check], [CheckBytes] and [CheckFile] study a description alone. [CheckLive]
// also tries it on its device. Each returns a [Report]. [Rules] lists what they
// look for, and package conformancetest runs them from a Go test.
//
// A description can accept a finding in the Extension of the node concerned:
//
//	<Extension><Conformance Ignore="sfnc-interface sfnc-unit"/></Extension>
package conformance

import (
	"errors"

	"github.com/genicam-go/genicam/xml"
)

// Check applies every rule that needs no device.
func Check(d *xml.Description) *Report {
	c := newChecker(d)
	c.checkDescription()
	return c.finish()
}

// CheckBytes is [Check] for a description, plain or zipped, that has yet to be
// parsed. One that does not parse is a finding. The findings name it file.
func CheckBytes(file string, data []byte) *Report {
	d, err := xml.Parse(file, data)
	if err != nil {
		return unparsed(file, err)
	}
	return Check(d)
}

// CheckFile is [CheckBytes] for a file. It fails only if the file cannot be read.
func CheckFile(path string) (*Report, error) {
	data, err := xml.ReadFile(path)
	if _, tooLarge := errors.AsType[*xml.Error](err); tooLarge {
		return unparsed(path, err), nil
	}
	if err != nil {
		return nil, err
	}
	return CheckBytes(path, data), nil
}

func unparsed(file string, err error) *Report {
	f := Finding{File: file, Rule: rules[fileSyntax].ID, Severity: Error, Message: err.Error(),
		Fix: "correct the file; no other rule can run until it loads"}
	if fault, ok := errors.AsType[*xml.Error](err); ok {
		f.Line, f.Node, f.Message = fault.Line, fault.Node, fault.Message
	}
	return &Report{Files: []string{file}, Findings: []Finding{f}}
}
