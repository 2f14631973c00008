package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

// token matches a number, or a name with its suffix or opening parenthesis.
var token = regexp.MustCompile(`\d[\w.]*|[A-Za-z]\w*(\.\w+)?(\s*\()?`)

func isNumber(text string) bool {
	_, err := xml.Operand{Literal: text}.Float()
	return err == nil
}

func (f *Feature) buildGates(prefix string) {
	f.buildGate(&f.Node.IsImplemented, prefix+"Implemented", " && ", f.implemented)
	f.buildGate(&f.Node.IsAvailable, prefix+"Available", " && ", f.available)
	f.buildGate(&f.Node.IsLocked, prefix+"Locked", " || ", f.locked)
}

func (f *Feature) buildGate(gate *string, name, operator string, conditions []string) {
	switch len(conditions) {
	case 0:
	case 1:
		*gate = f.knife(xml.KindIntSwissKnife, name, conditions[0])
	default:
		*gate = f.knife(xml.KindIntSwissKnife, name, "("+strings.Join(conditions, ")"+operator+"(")+")")
	}
}

func (f *Feature) buildBound(bound *xml.Operand, suffix, formula string) {
	switch {
	case formula == "":
	case isNumber(formula):
		bound.Literal = formula
	case f.isFloat():
		bound.Ref = f.knife(xml.KindSwissKnife, f.Node.Name+suffix, formula)
	default:
		bound.Ref = f.knife(xml.KindIntSwissKnife, f.Node.Name+suffix, formula)
	}
}

// knife returns the name of a node that has the formula's value.
func (f *Feature) knife(kind xml.Kind, name, formula string) string {
	if f.model.byName[formula] != nil {
		return formula
	}
	n := &xml.Node{Kind: kind, Name: name, Visibility: xml.Invisible, Formula: formula}
	f.model.emit(n)
	f.bind(n, nil, &n.Formula)
	return name
}

// bind declares in n the variables and constants that its formulas use.
func (f *Feature) bind(n *xml.Node, lets []xml.Local, formulas ...*string) {
	n.Expressions = slices.Clone(lets)
	for i := range n.Expressions {
		formulas = append(formulas, &n.Expressions[i].Text)
	}
	for _, formula := range formulas {
		*formula = token.ReplaceAllStringFunc(*formula, func(word string) string { return f.declare(n, word) })
	}
}

// declare returns what stands for the word in n's formula.
func (f *Feature) declare(n *xml.Node, word string) string {
	isLet := func(let xml.Local) bool { return let.Name == word }
	if word[0] <= '9' || strings.HasSuffix(word, "(") || slices.ContainsFunc(n.Expressions, isLet) ||
		slices.Contains([]string{"FROM", "TO", "PI", "E"}, word) {
		return word
	}
	name, suffix, _ := strings.Cut(word, ".")
	other := f.model.byName[name]
	isEnum := other != nil && other.Node.Kind == xml.KindEnumeration
	if suffix != "" && (isEnum || !slices.Contains([]string{"Min", "Max", "Inc", "Value"}, suffix)) {
		constant := xml.Local{Name: name + "_" + suffix, Text: f.model.Feature(name).Entry(suffix).decimal()}
		appendNew(&n.Constants, constant)
		return constant.Name
	}
	// The schema lets only integer formulas read a Boolean.
	if other != nil && other.Node.Kind == xml.KindBoolean && (n.Kind == xml.KindSwissKnife || n.Kind == xml.KindConverter) {
		name = f.model.asInteger(name)
	}
	appendNew(&n.Variables, xml.Local{Name: word, Text: name})
	return word
}

func (f *Feature) decimal() string {
	value, _ := f.Node.Value.Int() // checked by Enum
	return literal(value).Literal
}

// asInteger returns the name of an integer node that follows an enumeration or boolean.
func (m *Model) asInteger(name string) string {
	number := name + "Number"
	if !m.emitted(number) {
		m.emit(&xml.Node{
			Kind: xml.KindIntSwissKnife, Name: number, Visibility: xml.Invisible,
			Variables: []xml.Local{{Name: name, Text: name}}, Formula: name,
		})
	}
	return number
}
