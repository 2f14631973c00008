package conformance

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

// WriteJUnit writes the report as JUnit XML, for a CI server: a suite for each
// file and a case for each rule. Errors fail their case; warnings and notes are
// its output.
func (r *Report) WriteJUnit(w io.Writer) error {
	files, byFile := slices.Clone(r.Files), map[string][]Finding{}
	for _, f := range r.Findings {
		if !slices.Contains(files, f.File) { // an injected one
			files = append(files, f.File)
		}
		byFile[f.File] = append(byFile[f.File], f)
	}
	document := etree.NewDocument()
	document.CreateProcInst("xml", `version="1.0" encoding="UTF-8"`)
	suites := document.CreateElement("testsuites")
	for _, file := range files {
		suite := suites.CreateElement("testsuite")
		suite.CreateAttr("name", printable(file))
		for _, rule := range rules {
			if r.Live != nil || !strings.HasPrefix(rule.ID, "live-") {
				addCase(suite, rule, byFile[file])
			}
		}
		addTotals(suite)
	}
	addTotals(suites)
	document.Indent(2)
	_, err := document.WriteTo(w)
	return err
}

func addCase(suite *etree.Element, rule Rule, findings []Finding) {
	test := suite.CreateElement("testcase")
	test.CreateAttr("classname", suite.SelectAttrValue("name", ""))
	test.CreateAttr("name", rule.ID)
	var failures, output []string
	for _, f := range findings {
		switch {
		case f.Rule != rule.ID:
		case f.Severity == Error:
			failures = append(failures, f.String())
		default:
			output = append(output, f.String())
		}
	}
	if len(failures) > 0 {
		failure := test.CreateElement("failure")
		failure.CreateAttr("message", rule.Summary)
		failure.CreateAttr("type", rule.ID)
		failure.SetText(strings.Join(failures, "\n"))
	}
	if len(output) > 0 {
		test.CreateElement("system-out").SetText(strings.Join(output, "\n"))
	}
}

func addTotals(el *etree.Element) {
	el.CreateAttr("tests", strconv.Itoa(len(el.FindElements(".//testcase"))))
	el.CreateAttr("failures", strconv.Itoa(len(el.FindElements(".//failure"))))
}
