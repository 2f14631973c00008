package nodes_test

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/genicam-go/genicam/nodes"
)

// TestSetThenGet writes a field of any shape, and checks the register bit by bit.
func TestSetThenGet(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		length := rapid.IntRange(1, 8).Draw(rt, "length")
		low := rapid.IntRange(0, 8*length-1).Draw(rt, "low")
		high := rapid.IntRange(low, 8*length-1).Draw(rt, "high")
		bigEndian := rapid.Bool().Draw(rt, "big-endian")
		lsb, msb, order := low, high, "LittleEndian"
		if bigEndian {
			lsb, msb, order = 8*length-1-low, 8*length-1-high, "BigEndian"
		}
		r := newRig(describe(t, fmt.Sprintf(
			`<MaskedIntReg Name="A">@0:%d<LSB>%d</LSB><MSB>%d</MSB><Sign>%s</Sign><Endianess>%s</Endianess></MaskedIntReg>`,
			length, lsb, msb, rapid.SampledFrom([]string{"Signed", "Unsigned"}).Draw(rt, "sign"), order)), false)
		ctx, n := t.Context(), r.m.Node("A")
		word := func() *big.Int {
			data := make([]byte, length)
			if r.memory.Read(ctx, 0, data); !bigEndian {
				slices.Reverse(data)
			}
			return new(big.Int).SetBytes(data)
		}
		r.memory.Write(ctx, 0, rapid.SliceOfN(rapid.Byte(), length, length).Draw(rt, "before"))
		least, _ := n.Min(ctx)
		most, _ := n.Max(ctx)
		value := rapid.Int64Range(least.Int(), most.Int()).Draw(rt, "value")
		want := word()
		for bit := low; bit <= high; bit++ {
			want.SetBit(want, bit, uint(value>>(bit-low)&1))
		}
		if err := n.Set(ctx, nodes.IntValue(value)); err != nil || word().Cmp(want) != 0 {
			rt.Fatalf("the register holds %x, want %x (%v)", word(), want, err)
		}
		r.m.Refresh()
		if got, err := n.Get(ctx); err != nil || got.Int() != value {
			rt.Fatalf("got %v, %v", got, err)
		}
	})
}

// randomNodes draws nodes N0, N1 and so on. Each refers to those before it, and
// their registers overlap within a few bytes.
func randomNodes(t *rapid.T, count int) string {
	var text strings.Builder
	for i := range count {
		small := func(most int) int { return rapid.IntRange(0, most).Draw(t, "number") }
		other := func() string { return fmt.Sprint("N", small(i-1)) }
		maybe := func(tags ...string) (elements string) {
			for _, tag := range tags {
				if i > 0 && small(5) == 5 {
					elements += fmt.Sprintf("<%s>%s</%[1]s>", tag, other())
				}
			}
			return elements
		}
		register := func() string {
			return fmt.Sprintf("@%x:%d<Cachable>%s</Cachable>%s", 0x3d+small(5), 1+small(1),
				[]string{"WriteThrough", "WriteAround", "NoCache"}[small(2)], maybe("pIndex"))
		}
		var kind, body string
		switch small(min(3*i+2, 8)) {
		case 0:
			kind, body = "IntReg", register()
		case 1:
			kind, body = "MaskedIntReg", register()+fmt.Sprintf("<LSB>%d</LSB><MSB>%d</MSB>", small(1), 1+small(3))
		case 2:
			kind, body = "Integer", "<Value>1</Value>"+maybe("pValueCopy", "pMax")
		case 3:
			kind, body = "Integer", "<pValue>"+other()+"</pValue>"+maybe("pValueCopy", "pMin", "pMax", "pInc")
		case 4:
			kind, body = "Integer", fmt.Sprintf(`<pIndex>%s</pIndex><pValueIndexed Index="1">%s</pValueIndexed><pValueDefault>%s</pValueDefault>`, other(), other(), other())
		case 5:
			kind, body = "IntSwissKnife", fmt.Sprintf(`<pVariable Name="A">%s</pVariable><pVariable Name="B">%s</pVariable><Formula>A ? B%%5 : B.Max%%7</Formula>`, other(), other())
		case 6:
			kind, body = "Converter", fmt.Sprintf(`<pVariable Name="A">%s</pVariable><FormulaTo>FROM-A</FormulaTo><FormulaFrom>TO+A</FormulaFrom><pValue>%s</pValue>`, other(), other())
		case 7:
			kind, body = "Boolean", "<pValue>"+other()+"</pValue>"
		case 8:
			kind, body = "Enumeration", fmt.Sprintf(`<pValue>%s</pValue><EnumEntry Name="0"><Value>0</Value>%s</EnumEntry><EnumEntry Name="1"><Value>1</Value>%s</EnumEntry>`,
				other(), maybe("pIsAvailable"), maybe("pIsImplemented"))
		}
		fmt.Fprintf(&text, "<%s Name=\"N%d\" NameSpace=\"Standard\">%s%s</%[1]s>\n", kind, i, body, maybe("pIsAvailable", "pIsLocked", "pInvalidator", "pSelected"))
	}
	return text.String()
}

// TestCachedEqualsUncached runs the same operations on random nodes with and
// without the cache. Both must give the same answers and write the same bytes.
func TestCachedEqualsUncached(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		const count = 10
		definitions := randomNodes(rt, count)
		d := describe(t, definitions)
		cached, plain := newRig(d, false), newRig(d, true)
		node := rapid.Map(rapid.IntRange(0, count-1), func(i int) string { return fmt.Sprint("N", i) })
		for range 80 {
			op := rapid.SampledFrom([]string{"set", "get", "set", "access", "range", "check", "poke", "batch"}).Draw(rt, "op")
			words := []string{op, node.Draw(rt, "node"), rapid.SampledFrom([]string{"1", "0", "2", "true", "300"}).Draw(rt, "value")}
			switch op {
			case "poke":
				words = []string{op, fmt.Sprintf("%x", rapid.IntRange(0x3c, 0x44).Draw(rt, "address")), hex.EncodeToString([]byte{rapid.ByteMax(3).Draw(rt, "byte")})}
			case "batch":
				words = append(words[:2], node.Draw(rt, "node"), node.Draw(rt, "node"))
			}
			outcome := func(r *rig) string {
				r.log = nil
				result, err := r.do(t.Context(), slices.Clone(words))
				written := slices.DeleteFunc(r.log, func(entry string) bool { return entry[0] == 'r' })
				if len(written) > 0 && (op == "check" || refusedByDescription(err)) {
					rt.Fatalf("%s%v wrote %v (%v)", definitions, words, written, err)
				}
				return fmt.Sprint(result, err, written)
			}
			if got, want := outcome(cached), outcome(plain); got != want {
				rt.Fatalf("%s%v\n  cached: %s\nuncached: %s", definitions, words, got, want)
			}
		}
	})
}

// TestTangledNodes gives nodes of any kind any properties, with references that
// dangle, loop or name the wrong kind. Each operation must end, with a typed
// error at worst, and one that the description refuses must have sent nothing.
func TestTangledNodes(t *testing.T) {
	kinds := strings.Fields(`Integer IntReg MaskedIntReg Float FloatReg Boolean Enumeration Command String StringReg
		Register SwissKnife IntSwissKnife Converter IntConverter Port Category Node IntKey`)
	properties := strings.Fields(`pValue pValue pValueCopy pMin pMax pInc pIndex pAddress pLength pPort pIsImplemented pIsAvailable
		pIsLocked pInvalidator pSelected pBlockPolling pCommandValue pChunkID pFeature`)
	const common = `@0:4<Value>1</Value><Bit>0</Bit><CommandValue>1</CommandValue><PollingTime>100000</PollingTime><Formula>V.Max-V</Formula>
		<FormulaTo>FROM*V</FormulaTo><FormulaFrom>TO/V.Inc</FormulaFrom><pVariable Name="V">%s</pVariable>
		<EnumEntry Name="1"><Value>1</Value><pIsAvailable>%s</pIsAvailable><IsSelfClearing>Yes</IsSelfClearing></EnumEntry>`
	names := []string{"A", "B", "C", "D", "E", "Missing"}
	rapid.Check(t, func(rt *rapid.T) {
		pick := func(from ...string) string { return rapid.SampledFrom(from).Draw(rt, "choice") }
		definitions := ""
		for _, name := range names[:5] {
			body := fmt.Sprintf(common, pick(names...), pick(names...))
			for range rapid.IntRange(0, 3).Draw(rt, "properties") {
				body += fmt.Sprintf("<%s>%s</%[1]s>", pick(properties...), pick(names...))
			}
			definitions += fmt.Sprintf(`<%s Name="%s" NameSpace="Standard">%s</%[1]s>`, pick(kinds...), name, body)
		}
		r := newRig(describe(t, definitions), false)
		for range 30 {
			words := []string{pick("set", "get", "range", "entries", "exec", "done", "show", "where", "volatility", "batch", "check"), pick(names[:5]...)}
			if words[0] != "batch" {
				words = append(words, pick("1", "0", "true", "01020304"))
			}
			writes := r.writes
			if _, err := r.do(t.Context(), words); err != nil && (!refusedByDescription(err) || r.writes != writes) {
				rt.Fatalf("%s\n%v: %v, after %d writes", definitions, words, err, r.writes-writes)
			}
			if _, err := r.m.Node(words[1]).Explain(t.Context()); err != nil {
				rt.Fatalf("%s\n%v: %v", definitions, words, err)
			}
		}
	})
}
