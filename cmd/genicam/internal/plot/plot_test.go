package plot

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestText(t *testing.T) {
	var b strings.Builder
	if err := Text(&b, Series{Title: "Ramp\x1b", First: 0, Step: 10, Values: []int64{0, 5, 10}}, 25, 7); err != nil {
		t.Fatal(err)
	}
	want := `Ramp?: min 0 at 0, max 10 at 20, mean 5.0
10 ┤                ⣀⣀⣠⠤
 5 ┤      ⣀⣀⣠⠤⠤⠖⠒⠚⠉⠉⠁
 0 ┤⠤⠖⠒⠚⠉⠉⠁
   └┬─────────┬────────┬
    0        10       20
`
	if diff := cmp.Diff(want, b.String()); diff != "" {
		t.Errorf("(-want +got):\n%s\n%s", diff, &b)
	}
}

func TestOneDeadPixelShows(t *testing.T) {
	s := Series{Title: "</text><script>", Step: 1, Values: slices.Repeat([]int64{3000}, 16384)}
	s.Values[9001] = 0
	var b bytes.Buffer
	if err := PNG(&b, s); err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(&b)
	if err != nil {
		t.Fatal(err)
	}
	columns := 0
	for x := range pictureWidth {
		if picture.At(x, pictureHeight-60) == curve {
			columns++
		}
	}
	if columns < 1 || columns > 2 {
		t.Errorf("%d columns reach down to the dead pixel", columns)
	}

	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := SVG(&b, s); err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal(b.Bytes(), &svg); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{s.Title, "min 0 at 9001, max 3000 at 0, mean 2999.8"}, svg.Texts[:2]); diff != "" {
		t.Errorf("SVG texts (-want +got):\n%s", diff)
	}
}

func TestTextFitsAnyValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := Series{
			First:  rapid.Int64Range(0, math.MaxInt64/2).Draw(t, "first"),
			Step:   rapid.Int64Range(1, 1<<20).Draw(t, "step"),
			Values: rapid.SliceOfN(rapid.Int64(), 1, 300).Draw(t, "values"),
		}
		width := rapid.IntRange(50, 200).Draw(t, "width")
		var b strings.Builder
		Text(&b, s, width, rapid.IntRange(0, 40).Draw(t, "height"))
		for _, line := range strings.Split(b.String(), "\n")[1:] {
			if len([]rune(line)) > width {
				t.Fatalf("%q is wider than %d", line, width)
			}
		}
	})
}
