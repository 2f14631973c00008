package formula

import (
	"slices"
	"strings"
)

type termKind uint8

const (
	literalTerm termKind = iota
	variableTerm
	unaryTerm
	binaryTerm
	callTerm
	choiceTerm // condition ? first : second
)

// A term is one node of a formula's syntax tree.
type term struct {
	kind     termKind
	text     string // the number, name, operator or upper-case function
	operands []*term
	index    int     // a variable's place in Formula.variables
	whole    int64   // a literal in an integer formula
	real     float64 // a literal in a float formula
	tooLarge bool    // the literal has no int64 value
}

func (t *term) equal(other *term) bool {
	return t.kind == other.kind && t.text == other.text &&
		slices.EqualFunc(t.operands, other.operands, (*term).equal)
}

func (t *term) alwaysUses(index int) bool {
	switch {
	case t.kind == variableTerm:
		return t.index == index
	case t.kind == choiceTerm:
		return t.operands[0].alwaysUses(index) || t.operands[1].alwaysUses(index) && t.operands[2].alwaysUses(index)
	case t.text == "&&", t.text == "||":
		return t.operands[0].alwaysUses(index)
	}
	return slices.ContainsFunc(t.operands, func(operand *term) bool { return operand.alwaysUses(index) })
}

func (t *term) write(text *strings.Builder) {
	switch t.kind {
	case literalTerm, variableTerm:
		text.WriteString(t.text)
	case unaryTerm:
		text.WriteString(t.text)
		t.operands[0].writeOperand(text)
	case binaryTerm:
		t.operands[0].writeOperand(text)
		text.WriteString(" " + t.text + " ")
		t.operands[1].writeOperand(text)
	case choiceTerm:
		t.operands[0].writeOperand(text)
		text.WriteString(" ? ")
		t.operands[1].writeOperand(text)
		text.WriteString(" : ")
		t.operands[2].writeOperand(text)
	case callTerm:
		text.WriteString(t.text + "(")
		for i, argument := range t.operands {
			if i > 0 {
				text.WriteString(", ")
			}
			argument.write(text)
		}
		text.WriteByte(')')
	}
}

func (t *term) writeOperand(text *strings.Builder) {
	if t.kind == literalTerm || t.kind == variableTerm || t.kind == callTerm {
		t.write(text)
		return
	}
	text.WriteByte('(')
	t.write(text)
	text.WriteByte(')')
}
