package formula

import (
	"errors"
	"fmt"
	"reflect"
	"sync"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/builtin"
	"github.com/expr-lang/expr/compiler"
	"github.com/expr-lang/expr/conf"
	exprparser "github.com/expr-lang/expr/parser"
	"github.com/expr-lang/expr/vm"
)

// A program is a formula compiled for one type of number.
type program[T number] struct {
	once sync.Once
	code *vm.Program
	err  error
}

// An evaluation is the environment of one run of a program.
type evaluation[T number] struct {
	variable func(index int) (T, error)
}

// A failure carries an error of ours through expr, which wraps what it is given.
type failure struct{ err error }

func (failure) Error() string { return "the evaluation failed" }

// machines holds idle virtual machines. A run needs its own, as a variable may
// start another run.
var machines = sync.Pool{New: func() any { return new(vm.VM) }}

func (p *program[T]) run(root *term, math *arithmetic[T], variable func(int) (T, error)) (T, error) {
	p.once.Do(func() { p.code, p.err = compile(root, math) })
	if p.err != nil {
		return 0, p.err
	}
	machine := machines.Get().(*vm.VM)
	result, err := machine.Run(p.code, evaluation[T]{variable})
	machines.Put(machine)
	if err == nil {
		return result.(T), nil
	}
	if failed, ok := errors.AsType[failure](err); ok {
		return 0, failed.err
	}
	return 0, err
}

// compile builds expr's syntax tree directly, with no text and no type checking.
// expr supplies the control flow. Every operator is a call, because expr's own
// convert int64 to int, which has 32 bits on some targets.
func compile[T number](root *term, math *arithmetic[T]) (*vm.Program, error) {
	t := translator[T]{math: math, functions: conf.FunctionsTable{}}
	tree := &exprparser.Tree{Node: t.value(root)}
	if t.err != nil {
		return nil, t.err
	}
	code, err := compiler.Compile(tree, &conf.Config{Functions: t.functions})
	if err != nil {
		return nil, fmt.Errorf("compiling the formula: %w", err)
	}
	return code, nil
}

type translator[T number] struct {
	math      *arithmetic[T]
	functions conf.FunctionsTable
	err       error
}

// value translates a term to an expression of type T.
func (t *translator[T]) value(of *term) ast.Node {
	switch {
	case of.kind == literalTerm:
		value, err := t.math.literal(of)
		if t.err == nil {
			t.err = err
		}
		return &ast.ConstantNode{Value: value}
	case of.kind == variableTerm:
		return t.call("variable", loadVariable[T], &ast.IdentifierNode{Value: "$env"}, &ast.ConstantNode{Value: of.index})
	case of.kind == choiceTerm:
		return choose(t.truth(of.operands[0]), t.value(of.operands[1]), t.value(of.operands[2]))
	case of.text == "&&", of.text == "||":
		return choose(t.truth(of), &ast.ConstantNode{Value: T(1)}, &ast.ConstantNode{Value: T(0)})
	case len(of.operands) == 2:
		return t.binary(of.text, t.value(of.operands[0]), t.value(of.operands[1]))
	case of.text == "+":
		return t.value(of.operands[0])
	case of.text == "-":
		return t.unary("NEG", t.value(of.operands[0]))
	}
	return t.unary(of.text, t.value(of.operands[0]))
}

// truth translates a term to an expression of type bool: whether it is not zero.
func (t *translator[T]) truth(of *term) ast.Node {
	var node ast.Node
	switch of.text {
	case "&&":
		node = choose(t.truth(of.operands[0]), t.truth(of.operands[1]), &ast.BoolNode{Value: false})
	case "||":
		node = choose(t.truth(of.operands[0]), &ast.BoolNode{Value: true}, t.truth(of.operands[1]))
	default:
		node = t.call("nonzero", nonzero[T], t.value(of))
	}
	node.SetType(reflect.TypeFor[bool]())
	return node
}

func (t *translator[T]) unary(name string, x ast.Node) ast.Node {
	apply := t.math.unary(name)
	return t.call(name+"/1", func(args ...any) (any, error) {
		return outcome(apply(args[0].(T)))
	}, x)
}

func (t *translator[T]) binary(name string, x, y ast.Node) ast.Node {
	apply := t.math.binary(name)
	return t.call(name, func(args ...any) (any, error) {
		return outcome(apply(args[0].(T), args[1].(T)))
	}, x, y)
}

func (t *translator[T]) call(name string, body vm.Function, arguments ...ast.Node) ast.Node {
	if t.functions[name] == nil {
		t.functions[name] = &builtin.Function{Name: name, Func: body}
	}
	return &ast.CallNode{Callee: &ast.IdentifierNode{Value: name}, Arguments: arguments}
}

func choose(condition, first, second ast.Node) ast.Node {
	return &ast.ConditionalNode{Cond: condition, Exp1: first, Exp2: second}
}

func loadVariable[T number](args ...any) (any, error) {
	return outcome(args[0].(evaluation[T]).variable(args[1].(int)))
}

func nonzero[T number](args ...any) (any, error) { return args[0].(T) != 0, nil }

func outcome[T number](value T, err error) (any, error) {
	if err != nil {
		return nil, failure{err}
	}
	return value, nil
}
