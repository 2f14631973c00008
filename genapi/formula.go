package genapi

import "github.com/genicam-go/genicam/nodes/formula"

// Formula is a parsed SwissKnife or Converter formula, for tools that study a
// description. A device evaluates its formulas by itself.
type Formula = formula.Formula

// ParseFormula parses a formula in which the names that declared accepts are
// variables. A nil declared accepts every name but the constants E and PI.
func ParseFormula(text string, declared func(name string) bool) (*Formula, error) {
	return formula.Parse(text, declared)
}
