package formula_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/genicam-go/genicam/nodes/formula"
)

func Example() {
	f, err := formula.Parse("BINNING ? WIDTH / 2 : WIDTH", nil)
	if err != nil {
		panic(err)
	}
	values := map[string]int64{"BINNING": 1, "WIDTH": 1025}
	fmt.Println(f.Int(func(i int) (int64, error) { return values[f.Variables()[i]], nil }))
	// Output: 512 <nil>
}

func mustParse(t testing.TB, text string) *formula.Formula {
	t.Helper()
	f, err := formula.Parse(text, nil)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return f
}

// abc gives the variables the values that they have in testdata/formulas.xml.
func abc[T int64 | float64](f *formula.Formula) func(int) (T, error) {
	return func(i int) (T, error) { return map[string]T{"A": 13, "B": -5, "C": 0}[f.Variables()[i]], nil }
}

// recorded returns what EMVA's GenApi 3.4 answered for each node.
func recorded(t *testing.T) map[string]json.Number {
	data, err := os.ReadFile("testdata/formulas.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	answers := map[string]json.Number{}
	for line := range bytes.Lines(data) {
		var step struct {
			Do   string
			Want struct{ Value json.Number }
		}
		if err := json.Unmarshal(line, &step); err != nil {
			t.Fatal(err)
		}
		if step.Want.Value != "" {
			answers[strings.TrimPrefix(step.Do, "get ")] = step.Want.Value
		}
	}
	return answers
}

func TestAgreesWithReference(t *testing.T) {
	data, err := os.ReadFile("testdata/formulas.xml")
	if err != nil {
		t.Fatal(err)
	}
	var file struct {
		Nodes []struct {
			XMLName xml.Name
			Name    string `xml:",attr"`
			Formula string
		} `xml:",any"`
	}
	if err := xml.Unmarshal(data, &file); err != nil {
		t.Fatal(err)
	}
	answers := recorded(t)
	for _, node := range file.Nodes {
		answer, ok := answers[node.Name]
		if !ok {
			continue
		}
		delete(answers, node.Name)
		f := mustParse(t, node.Formula)
		if node.XMLName.Local == "IntSwissKnife" {
			want, _ := answer.Int64()
			if got, err := f.Int(abc[int64](f)); got != want || err != nil {
				t.Errorf("Int(%s) = %d, %v; want %d", node.Formula, got, err, want)
			}
			continue
		}
		want, _ := answer.Float64()
		if got, err := f.Float(abc[float64](f)); !cmp.Equal(got, want, cmpopts.EquateApprox(1e-12, 0)) || err != nil {
			t.Errorf("Float(%s) = %v, %v; want %v", node.Formula, got, err, want)
		}
	}
	if len(answers) > 0 {
		t.Errorf("answers without a formula: %v", answers)
	}
}

func TestCorners(t *testing.T) {
	for _, c := range []struct {
		text  string
		whole int64
		real  float64
	}{
		{"A--B", 8, 8},
		{"A==13 && B!=0", 1, 1},
		{"\n A\t/ 4.0\r\n", 3, 3.25},
		{"1e+05", 100000, 100000},
		{".5+1.", 2, 1.5},
		{"0x1e+2", 32, 32},
		{"0xFFFFFFFFFFFFFFFF & 0xF0", 240, 240},
		{"4294967296*2+1", 8589934593, 8589934593},
		{"1<<72", 256, 256},
		{"1<<-62", 4, 4},
		{"B>>1000", -1, -1},
		{"2**0x7FFFFFFFFFFFFFFF", 0, math.Inf(1)},
		{"(-1)**-3", -1, -1},
		{"-9223372036854775808/-1", math.MinInt64, 1 << 63},
		{"ABS(B-1)", 6, 6},
		{"SQRT(16)+FRAC(3)", 4, 4},
		{"TRUNC(LG(1000))", 3, 3},
		{"ROUND(9007199254740993)", 9007199254740993, 9007199254740992},
		{"ROUND(-1250,-2)+ROUND(49,-2)", -1300, -1300},
		{"ROUND(A,999)+ROUND(A,-999)", 13, 13},
		{"C ? 1/C : 7", 7, 7},
	} {
		f := mustParse(t, c.text)
		if got, err := f.Int(abc[int64](f)); got != c.whole || err != nil {
			t.Errorf("Int(%s) = %d, %v; want %d", c.text, got, err, c.whole)
		}
		if got, err := f.Float(abc[float64](f)); got != c.real || err != nil {
			t.Errorf("Float(%s) = %v, %v; want %v", c.text, got, err, c.real)
		}
	}
}

func TestIntegerErrors(t *testing.T) {
	for text, want := range map[string]string{
		"A/C":     "division by zero",
		"A%C":     "division by zero",
		"C**-1":   "division by zero",
		"SQRT(B)": "SQRT(-5) has no 64-bit integer value",
		"1e30":    `"1e30" does not fit in a 64-bit integer`,
	} {
		f := mustParse(t, text)
		if _, err := f.Int(abc[int64](f)); err == nil || err.Error() != want {
			t.Errorf("Int(%s): got error %v, want %s", text, err, want)
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	for text, want := range map[string]string{
		" ":                         "the formula is empty",
		"A +":                       `position 4: expected a number, a name or "(", found the end of the formula`,
		"(A + 1":                    `position 7: expected ")" for the "(" at position 1, found the end of the formula`,
		"A + 1)":                    `position 6: this ")" has no "("`,
		"A ? 1":                     `position 6: expected ":" for the "?" at position 3, found the end of the formula`,
		"A \x1b 1":                  `position 3: expected an operator, found "\x1b"`,
		"A + X.Max":                 `position 5: the name "X.Max" is not declared`,
		"MAX(A)":                    `position 1: there is no function "MAX"`,
		"SIN A":                     "position 1: the function SIN needs its argument in brackets",
		"SIN(A,1)":                  "position 6: too many arguments for SIN",
		"ROUND(A,1,2)":              "position 10: too many arguments for ROUND",
		"12ab":                      `position 1: "12ab" is not a number`,
		"1_0":                       `position 1: "1_0" is not a number`,
		"0x10000000000000000":       `position 1: "0x10000000000000000" does not fit in 64 bits`,
		strings.Repeat("(", 600):    "position 514: nested more than 512 deep",
		strings.Repeat("~", 600):    "position 514: nested more than 512 deep",
		strings.Repeat("1?1:", 600): "position 2051: nested more than 512 deep",
		strings.Repeat("1+", 20000): "the formula has 40000 bytes, and the limit is 32768",
	} {
		_, err := formula.Parse(text, func(name string) bool { return name == "A" })
		if err == nil || err.Error() != want {
			t.Errorf("Parse(%.20q): got error %v, want %s", text, err, want)
		}
	}
}

func TestLongestFormula(t *testing.T) {
	if got, err := mustParse(t, strings.Repeat("1+", 16383)+"1").Int(nil); got != 16384 || err != nil {
		t.Errorf("got %d, %v", got, err)
	}
}

func TestDeclaredNames(t *testing.T) {
	f, err := formula.Parse("X.Entry.On + E * PI + ABS + ABS(X.Entry.On)", func(name string) bool { return name != "PI" })
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{"X.Entry.On", "E", "ABS"}, f.Variables()); diff != "" {
		t.Error(diff)
	}
}

func TestVariablesAreLazy(t *testing.T) {
	for text, want := range map[string]string{"A ? B : X": "AB", "C ? X : B": "CB", "C && X": "C", "A || X": "A", "A && C || B": "ACB"} {
		f, asked := mustParse(t, text), ""
		_, err := f.Int(func(i int) (int64, error) {
			asked += f.Variables()[i]
			return abc[int64](f)(i)
		})
		if asked != want || err != nil {
			t.Errorf("%s asked for %s, %v; want %s", text, asked, err, want)
		}
	}
}

func TestVariableErrorIsUnchanged(t *testing.T) {
	f, want := mustParse(t, "1 + A"), errors.New("no reply")
	_, err := f.Float(func(int) (float64, error) {
		return f.Float(func(int) (float64, error) { return 0, want })
	})
	if err != want {
		t.Errorf("got %#v", err)
	}
}

func TestReentrantAndConcurrent(t *testing.T) {
	f := mustParse(t, "N ? N * REST : 1")
	var factorial func(n int64) (int64, error)
	factorial = func(n int64) (int64, error) {
		return f.Int(func(i int) (int64, error) {
			if i == 0 {
				return n, nil
			}
			return factorial(n - 1)
		})
	}
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if got, err := factorial(20); got != 2432902008176640000 || err != nil {
				t.Errorf("got %d, %v", got, err)
			}
		})
	}
	group.Wait()
}

func TestAsC(t *testing.T) {
	for text, want := range map[string]string{
		"1<<A+1":            "1 << (A + 1)",
		"A&3=2":             "A & (3 = 2)",
		"A||B&&C":           "A || (B && C)",
		"(A&3)=2 ? -B : PI": "",
		"A&&B||C+1*2**3":    "",
	} {
		got := ""
		if other := mustParse(t, text).AsC(); other != nil {
			got = other.String()
		}
		if got != want {
			t.Errorf("AsC(%s) = %q, want %q", text, got, want)
		}
	}
}

func TestExtensions(t *testing.T) {
	if diff := cmp.Diff([]string{"==", "--", "!="}, mustParse(t, "A==1 || A--B!=2 || B==A*-2").Extensions()); diff != "" {
		t.Error(diff)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"A?B:C?1:2", "ROUND(1e-3*A.Max,2)**-0x7F", "~A<<B%3<>(C||1.5)", "((", "SIN(PI)/0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := formula.Parse(text, nil)
		if err != nil {
			return
		}
		parsed.AsC()
		if _, err := parsed.Float(abc[float64](parsed)); err != nil {
			t.Fatal(err)
		}
		if len(text) > 500 { // with its brackets, it could pass the limits
			return
		}
		again := mustParse(t, parsed.String())
		want, wantErr := parsed.Int(abc[int64](parsed))
		if got, err := again.Int(abc[int64](again)); got != want || (err == nil) != (wantErr == nil) {
			t.Errorf("%v = %d, %v; want %d, %v", again, got, err, want, wantErr)
		}
	})
}

const typical = "((A & 0xFF) = 13) && (B < 0) ? (A * 1000) / 8 : C"

func BenchmarkFirstUse(b *testing.B) {
	for b.Loop() {
		if _, err := mustParse(b, typical).Int(func(int) (int64, error) { return 13, nil }); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkInt(b *testing.B) {
	f := mustParse(b, typical)
	for b.Loop() {
		if _, err := f.Int(func(int) (int64, error) { return 13, nil }); err != nil {
			b.Fatal(err)
		}
	}
}
