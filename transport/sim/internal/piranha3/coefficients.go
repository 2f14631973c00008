package piranha3

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	maxFPN  = 2048
	maxPRNU = 28671 // the factor is 1 + coefficient/4096
)

// coefficients names the commands of the FPN or of the PRNU table.
type coefficients struct {
	label                                string
	get, set, setRange, calibrate, write string
	values                               []int
	sets                                 *[5][]int
	high                                 int
}

func (c *Camera) addCoefficients() {
	c.addTable(coefficients{"FPN", "gfc", "sfc", "sfr", "ccf", "wfc", c.fpn, &c.fpnSets, maxFPN})
	c.addTable(coefficients{"PRNU", "gpc", "spc", "spr", "ccp", "wpc", c.prnu, &c.prnuSets, maxPRNU})
	c.getters["gfc"] = c.getters["sfc"] // table 14 has no "get gpc"

	c.commands["dpc"] = c.listing("display pixel coeffs", func(first, last int) string {
		return rows(first, last, 5, func(i int) string { return fmt.Sprintf("%5d %6d", c.fpn[i], c.prnu[i]) })
	})
	c.commands["rpc"] = action("reset pixel coeffs", c.resetCoefficients)
	c.commands["lpc"] = action("load pixel coefficients", func(a args) Status { return c.loadCoefficients(a.int(0)) }, integer(0, 4))
	c.addGetter("lpc", "FFC Coefficient Set", func(args) string { return strconv.Itoa(c.coefficientSet) })
}

func (c *Camera) addTable(t coefficients) {
	name, value := strings.ToLower(t.label), integer(0, t.high)
	c.addGetter(t.set, t.label+" Coefficient", func(a args) string { return strconv.Itoa(t.values[a.int(0)-1]) }, c.pixel())
	c.commands[t.get] = command{title: "get " + name + " coeff", params: []param{c.pixel()}, run: c.getters[t.set].run}
	c.getters[t.calibrate] = c.listing(name+" coefficients", func(first, last int) string {
		return rows(first, last, 8, func(i int) string { return fmt.Sprintf("%5d", t.values[i]) })
	})
	c.commands[t.set] = action("set "+name+" coeff", func(a args) Status {
		t.values[a.int(0)-1] = a.int(1)
		return OK
	}, c.pixel(), value)
	// The 12k's help screen stops these ranges at 8192, which is taken for a misprint.
	c.commands[t.setRange] = action("set "+name+" range", func(a args) Status {
		if a[0] >= a[1] {
			return ErrValue
		}
		fill(t.values[a.int(0)-1:a.int(1)], a.int(2))
		return OK
	}, c.pixel(), c.pixel(), value)
	c.commands[t.write] = action("write "+t.label+" coefficients", func(a args) Status {
		t.sets[a.int(0)], c.coefficientSet = slices.Clone(t.values), a.int(0)
		return OK
	}, integer(1, 4))
	c.addGetter(t.write, t.label+" Coefficients Saved", func(args) string {
		return bit(slices.ContainsFunc(t.sets[1:], func(set []int) bool { return set != nil }))
	})
}

// listing makes a command that prints a run of pixels.
func (c *Camera) listing(title string, text func(first, last int) string) command {
	return command{title: title, params: []param{c.pixel(), c.pixel()}, run: func(a args) (string, Status) {
		if a[0] > a[1] {
			return "", ErrValue
		}
		return text(a.int(0), a.int(1)), OK
	}}
}

// rows prints pixels first to last, each row led by its first pixel's number.
// The cell function counts from 0.
func rows(first, last, perRow int, cell func(i int) string) string {
	var b strings.Builder
	for x := first; x <= last; x++ {
		if (x-first)%perRow == 0 {
			fmt.Fprintf(&b, "\n%4d:", x)
		}
		b.WriteString(" " + cell(x-1))
	}
	return b.String()[1:]
}

func (c *Camera) resetCoefficients(args) Status {
	clear(c.fpn)
	clear(c.prnu)
	return OK
}

// loadCoefficients gives zeros for a set that was never written (assumed).
func (c *Camera) loadCoefficients(set int) Status {
	c.resetCoefficients(nil)
	copy(c.fpn, c.fpnSets[set])
	copy(c.prnu, c.prnuSets[set])
	c.coefficientSet = set
	return OK
}
