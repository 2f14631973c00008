package nodes_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"

	"github.com/genicam-go/genicam/nodes"
	"github.com/genicam-go/genicam/transport/memory"
	"github.com/genicam-go/genicam/xml"
)

func Example() {
	description, err := xml.Parse("camera.xml", []byte(`<RegisterDescription>
		<Integer Name="Width"><pValue>WidthReg</pValue><Min>96</Min><Inc>32</Inc></Integer>
		<IntReg Name="WidthReg">
			<Address>0x100</Address><Length>2</Length><AccessMode>RW</AccessMode><pPort>Device</pPort>
		</IntReg>
		<Port Name="Device"/>
	</RegisterDescription>`))
	if err != nil {
		log.Fatal(err)
	}
	ctx := context.Background()
	width := nodes.New(description, new(memory.Port), nodes.Options{}).Node("Width")
	fmt.Println(width.Set(ctx, nodes.IntValue(1000)))
	if err := width.Set(ctx, nodes.IntValue(1024)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(width.Get(ctx))
	// Output:
	// Width: 1000 is not a multiple of 32 from 96; nearest are 992 and 1024
	// 1024 <nil>
}

// tower stacks levels N1 to Ntop on bottom, which defines N0. In level, # is its
// own number and ^ that of the one below.
func tower(t testing.TB, bottom, level string, top int) *rig {
	text := []string{bottom}
	for i := 1; i <= top; i++ {
		text = append(text, strings.NewReplacer("#", fmt.Sprint(i), "^", fmt.Sprint(i-1)).Replace(level))
	}
	return newRig(describe(t, strings.Join(text, "\n")), false)
}

const (
	knifeLevel  = `<IntSwissKnife Name="N#"><pVariable Name="A">N^</pVariable><pVariable Name="B">N^</pVariable><Formula>(A+B)/2</Formula></IntSwissKnife>`
	plainBottom = `<IntReg Name="N0">@0:1</IntReg>`
)

// TestDiamondsAreNotExponential measures work in allocations. Walking each of a
// diamond's 2^60 paths would never end.
func TestDiamondsAreNotExponential(t *testing.T) {
	const top = 60
	for _, bottom := range []string{
		`<IntReg Name="N0">@0:1<Cachable>NoCache</Cachable></IntReg>`,
		`<IntReg Name="N0">@0:1<pIsAvailable>N60</pIsAvailable></IntReg>`,
		`<IntSwissKnife Name="N0"><Formula>1/0</Formula></IntSwissKnife>`,
	} {
		for _, level := range []string{
			knifeLevel,
			`<Integer Name="N#"><pIsAvailable>N^</pIsAvailable><pInvalidator>N^</pInvalidator><pValue>N^</pValue><pMin>N^</pMin><pMax>N^</pMax></Integer>`,
			`<IntConverter Name="N#"><pVariable Name="A">N^</pVariable><FormulaTo>FROM</FormulaTo><FormulaFrom>TO+A.Min*A.Max*0</FormulaFrom><pValue>N^</pValue></IntConverter>`,
		} {
			r := tower(t, bottom, level, top)
			ctx, n, value := t.Context(), r.m.Node("N60"), byte(0)
			work := testing.AllocsPerRun(1, func() {
				value++
				r.memory.Write(ctx, 0, []byte{value})
				n.Get(ctx)
				n.Max(ctx)
				n.Set(ctx, nodes.IntValue(int64(value)))
				n.Explain(ctx)
			})
			if work > 100*top*top || r.reads > 10 {
				t.Errorf("%s\n%s\n%v allocations, %d reads", bottom, level, work, r.reads)
			}
		}
	}
}

func TestDiamondOfExpressions(t *testing.T) {
	text := `<IntSwissKnife Name="K"><Formula>N60</Formula><Expression Name="N0">1</Expression>`
	for i := range 60 {
		text += fmt.Sprintf(`<Expression Name="N%d">N%d+N%[2]d</Expression>`, i+1, i)
	}
	r := newRig(describe(t, text+"</IntSwissKnife>"), false)
	if got, err := r.m.Node("K").Get(t.Context()); err != nil || got.Int() != 1<<60 {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestLongChainIsRefused(t *testing.T) {
	r := tower(t, plainBottom, `<Integer Name="N#"><pValue>N^</pValue></Integer>`, nodes.MaxDepth+10)
	top := r.m.Node(fmt.Sprint("N", nodes.MaxDepth+10))
	_, err := top.Get(t.Context())
	for _, err := range []error{err, top.Set(t.Context(), nodes.IntValue(1))} {
		if !is[*xml.Error](err) || !strings.Contains(err.Error(), "deeper than the limit of 4096") {
			t.Errorf("got %v", err)
		}
	}
	if err := r.m.Node("N4000").Set(t.Context(), nodes.IntValue(1)); err != nil || r.writes != 1 {
		t.Errorf("below the limit: %v, %d writes", err, r.writes)
	}
}

// Each level of copies doubles the writes. They are all sent, or none is.
func TestDiamondOfCopies(t *testing.T) {
	r := tower(t, plainBottom, `<Integer Name="N#"><pValue>N^</pValue><pValueCopy>N^</pValueCopy></Integer>`, 40)
	for level, want := range map[int]int{12: 1 << 12, 40: 0} {
		r.writes = 0
		err := r.m.Node(fmt.Sprint("N", level)).Set(t.Context(), nodes.IntValue(1))
		if r.writes != want || (want == 0) != strings.Contains(fmt.Sprint(err), "more nodes than the limit") {
			t.Errorf("level %d: %d writes, %v", level, r.writes, err)
		}
	}
}

func TestExplanationIsBounded(t *testing.T) {
	tree, err := tower(t, plainBottom, knifeLevel, 100).m.Node("N100").Explain(t.Context())
	depth := 0
	for ; len(tree.Children) > 0; depth++ {
		if !tree.Children[1].Repeated {
			t.Errorf("%s is shown twice", tree.Children[1].Name)
		}
		tree = tree.Children[0]
	}
	if err != nil || depth != 40 || !slices.Contains(tree.Facts, "the rest is left out") {
		t.Errorf("at depth %d: %v, %v", depth, tree, err)
	}
}

func TestEndedContextSendsNothing(t *testing.T) {
	r := tower(t, plainBottom, "", 0)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := r.m.Node("N0").Get(ctx)
	for _, err := range []error{err, r.m.Node("N0").Set(ctx, nodes.IntValue(1)), r.m.Peek(ctx, 0, []byte{0}), r.m.Poke(ctx, 0, []byte{0})} {
		if !errors.Is(err, context.Canceled) || len(r.log) > 0 {
			t.Errorf("got %v after %q", err, r.log)
		}
	}
}
