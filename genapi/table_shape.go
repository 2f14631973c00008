package genapi

import (
	"cmp"
	"context"
	"fmt"

	"github.com/genicam-go/genicam/genapi/internal/tablefile"
)

// tableShape is a table's present size and limits.
type tableShape struct {
	length        int
	first, step   int64
	min, max, inc int64
	block         int    // the most entries in one access
	capture       string // the command that fills the table
	store         tableStore
}

// defaultBlock is small enough for progress and Ctrl-C to be prompt at 9600 baud.
const defaultBlock = 128

// tableRun is neighbouring entries, from a position that counts from 0.
type tableRun struct {
	from   int
	values []int64
}

// permitted returns the shape, if the table can now be read or else written.
func (t Table) permitted(ctx context.Context, write bool) (tableShape, error) {
	err := t.Feature().node().Require(ctx, modeFor(write))
	if err == nil && t.indexed {
		err = t.feature.device.nodes.Node(lutIndex).Require(ctx, WO)
	}
	if err != nil {
		return tableShape{}, err
	}
	return t.shape(ctx)
}

func (t Table) shape(ctx context.Context) (tableShape, error) {
	if t.indexed {
		return t.indexedShape(ctx)
	}
	return t.declaredShape(ctx)
}

// checkLength refuses a table that is empty or too long.
func (t Table) checkLength(length uint64) error {
	if length == 0 || length > tablefile.MaxRows {
		return &ValueError{Feature: t.String(), Reason: fmt.Sprintf("it has %d entries, outside the limit of 1 to %d", length, tablefile.MaxRows)}
	}
	return nil
}

func (s tableShape) index(position int) int64 { return s.first + int64(position)*s.step }

// position returns where the entry with an index is.
func (s tableShape) position(t Table, index int64) (int, error) {
	last := s.index(s.length - 1)
	if err := checkSteps(t, "index", index, s.first, last, s.step); err != nil {
		return 0, err
	}
	return int((uint64(index) - uint64(s.first)) / uint64(s.step)), nil
}

func (s tableShape) checkValue(t Table, v int64) error {
	return checkSteps(t, "value", v, s.min, s.max, s.inc)
}

// checkSteps refuses a number that is not low plus a multiple of step, up to high.
func checkSteps(t Table, what string, v, low, high, step int64) error {
	refuse := func(reason string, nearest ...Value) error {
		return &RangeError{Feature: t.String(), Value: IntValue(v), Nearest: nearest, Reason: fmt.Sprintf("the %s %d %s", what, v, reason)}
	}
	if v < low || v > high {
		return refuse(fmt.Sprintf("is outside %d to %d", low, high), IntValue(min(max(v, low), high)))
	}
	if over := int64((uint64(v) - uint64(low)) % uint64(step)); over != 0 {
		return refuse(fmt.Sprintf("is not a multiple of %d from %d", step, low), IntValue(v-over))
	}
	return nil
}

// blocks cuts runs at the multiples of the block size, where a camera's own blocks start.
func (s tableShape) blocks(runs []tableRun) (blocks []tableRun) {
	size := cmp.Or(s.block, defaultBlock)
	for _, r := range runs {
		for len(r.values) > 0 {
			n := min(size-r.from%size, len(r.values))
			blocks = append(blocks, tableRun{r.from, r.values[:n]})
			r = tableRun{r.from + n, r.values[n:]}
		}
	}
	return blocks
}
