package tablefile

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
)

var names = Names{Table: "FPN", Others: []string{"PRNU"}}

// show reads a file and prints its rows as index=value, or as bare values.
func show(text string) (string, error) {
	rows, indexed, err := Read(strings.NewReader(text), names)
	var words []string
	for _, r := range rows {
		if indexed {
			words = append(words, fmt.Sprintf("%d=%d", r.Index, r.Value))
		} else {
			words = append(words, fmt.Sprint(r.Value))
		}
	}
	return strings.Join(words, " "), err
}

func utf16(text string) string {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	return wide
}

var indexedForms = map[string]string{
	"clean":              "index,FPN\n1,12\n2,1024\n",
	"no header":          "1,12\n2,1024",
	"BOM and CRLF":       "\ufeff1,12\r\n2,1024\r\n\x1a",
	"CR":                 "index,value\r1,12\r2,1024\r",
	"UTF-16 with tabs":   utf16("index\tvalue\r\n1\t12\r\n2\t1024\r\n"),
	"Windows-1252 title": "Kamera S\xfcd, 5\" Objektiv\n\nNr;Wert\n1;12\n2;1024\n",
	"title with numbers": "Exported,2026\nindex,value\n1,12\n2,1024\n",
	"title alone":        "FPN\n1,12\n2,1024\n",
	"sep line":           "sep=;\n1;12\n2;1024\n",
	"quotes":             `"index", "value"` + "\n" + `"1", "12"` + "\n" + `="2","'1024"`,
	"blank rows":         ",,\nindex,value,\n\n1,12,\n , ,\n2,1024,\n,,\n",
	"indented block":     ";Pixel;Offset\n;1;12\n;2;1024\n",
	"decimal point":      "1.0,12.0\n2.0,1024.00\n",
	"decimal comma":      "1;12,0\n2;1.024,0\n",
	"three decimals":     "1.000,12.000\n2.000,1024.000\n",
	"grouped":            "1,12.0\n2,\"1,024\"\n",
	"spaced thousands":   "1;12\n2;1\u00a0024\n",
	"numpy":              "# index value\n1.000000e+00 1.200000e+01\n2.000000e+00   1.024000e+03\n",
	"hex":                "+1,0xc\n2,0X400\n",
	"swapped columns":    "Value,Index\n12,1\n1024,2\n",
	"more columns":       "note,pixel,PRNU,FPN\n\"hot, maybe\",1,7,12\n,2,8,1024\n",
	"units":              "index,value\npx,DN\n1,12\n2,1024\n",
	"pasted":             "```csv\n1,１２\n2,1024\n```\n",
	"joined files":       "index,FPN\n1,12\nindex,FPN\n2,1024\n",
}

func TestFormsOfOneTable(t *testing.T) {
	check := func(name, text, want string) {
		t.Helper()
		got, err := show(text)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", name, err, diff)
		}
	}
	for name, text := range indexedForms {
		check(name, text, "1=12 2=1024")
	}
	for name, text := range map[string]string{
		"column": "5\n-6\n7\n", "headed column": "value\n5\n−6\n7.0\n", "row": "5,-6,7\n", "two tables": "PRNU,FPN\n1,5\n2,-6\n3,7\n",
	} {
		check(name, text, "5 -6 7")
	}
	check("zeros", "index,value\n1,0\n2,0\n", "1=0 2=0")
}

var refusals = map[string]string{
	"":                             "no rows of numbers",
	"PK\x03\x04":                   "save the sheet as CSV",
	"1,12\n2,1O\n":                 `line 2: the value "1O" is not a number`,
	"l,12\n2,10\n":                 `line 1: "l" is not a number`,
	"index,value\n1,#N/A\n2,5\n":   `line 2: the value "#N/A" is not a number`,
	"index,value\nl,5x\n2,5\n":     `line 2: the index "l" is not a number`,
	"1,5\n#REF!,6\n":               `line 2: the index "#REF!"`,
	"1,12\n2,\n":                   "line 2: the value is missing",
	"index,value\n1,\n2,\n":        "line 2: the value is missing",
	"1,12\nTotal,12\n":             `line 2: the index "Total"`,
	"1,12.5\n":                     "not a whole number",
	"1;1.024\n":                    "decimals or a thousands separator",
	"1,1.02E+03\n":                 "lost digits",
	"1,99999999999999999999\n":     "too large",
	"1;1,2,3\n":                    "not a number",
	"5,0\n6,0\n":                   "decimal comma",
	"998\n999\n1,000\n":            "line 3: 2 columns",
	"1,2,3\n4,5,6\n":               "line 1: 3 columns",
	"a,b,c\n1,2,3\n":               "which columns",
	"index,PRNU\n1,12\n":           "line 1: the header says that these values are for PRNU",
	"1,2\n2,\x1b[2J\n":             `"\x1b[2J"`,
	"1,\"12\n2,x\n":                "line 2",
	strings.Repeat("title\n", 200): "first 100 lines",
}

func TestRefusals(t *testing.T) {
	check := func(text, want string) {
		t.Helper()
		got, err := show(text)
		if _, typed := errors.AsType[*Error](err); !typed || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gave %q, %v; want an error with %q", text, got, err, want)
		}
	}
	for text, want := range refusals {
		check(text, want)
	}
	check(strings.Repeat("1", MaxBytes+1), "8 MB")
	check(strings.Repeat("1\n", MaxRows+1), "limit of 131072 rows")
	check(strings.Repeat("1,", MaxRows+2), "on one line")
}

// FuzzRead checks that whatever is accepted reads the same when written plainly.
func FuzzRead(f *testing.F) {
	for _, text := range indexedForms {
		f.Add(text)
	}
	for text := range refusals {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := show(text)
		if err != nil {
			return
		}
		plain := strings.NewReplacer(" ", "\n", "=", ",").Replace(first)
		if strings.Contains(first, "=") {
			plain = "index,value\n" + plain
		}
		if second, err := show(plain); first == "" || second != first {
			t.Errorf("%q read as %q, and that as %q, %v", text, first, second, err)
		}
	})
}
