package genapi_test

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"testing"

	"go.uber.org/goleak"

	"github.com/genicam-go/genicam/genapi"
)

func TestSelectorsArePutBack(t *testing.T) {
	c, ctx := openTestCamera(t), t.Context()
	c.expect("")(c.Integer("LUTValue").At("LUTIndex", "2").At("LUTSelector", "Dark").Set(ctx, 7))
	c.expect("0700 010101")(c.holds(0x104, 2), c.holds(selectorsAt, 3))
	c.expect("LUTValue[LUTSelector=Dark,LUTIndex=2]=7 LUTValue[LUTIndex=2]=0 LUTValue=0")(
		listReadings(c.Read(ctx, c.features("LUTValue[Dark,2]", "LUTValue[2]", "LUTValue")...)))

	writes := c.Stats().Writes
	c.expect("0")(c.Feature("LUTValue[Bright,1]").Get(ctx))
	c.expect("0")(c.Stats().Writes - writes) // they had those values already

	c.store(selectorsAt, 99) // the value of no entry
	c.expect("")(c.Refresh(ctx))
	c.expect("0")(c.Feature("Gain[All]").Get(ctx))
	c.expect("630101")(c.holds(selectorsAt, 3))
}

func TestInnerSelectorThatTheCameraResets(t *testing.T) {
	c := openTestCamera(t, genapi.WithoutCache())
	c.answer = func(write bool, address uint64) error {
		if write && address == selectorsAt+1 {
			c.store(selectorsAt+2, 0)
		}
		return nil
	}
	c.store(0x102, 5)
	c.expect("5")(c.Feature("LUTValue[Dark,1]").Get(t.Context()))
	c.expect("010101")(c.holds(selectorsAt, 3))
	c.expect("0")(c.Feature("LUTValue[Dark]").Get(t.Context()))
	c.expect("010101")(c.holds(selectorsAt, 3))
}

func TestSelectorThatCannotBePutBack(t *testing.T) {
	c := openTestCamera(t)
	c.answer = func(write bool, address uint64) error {
		if write && address == selectorsAt && c.holds(selectorsAt, 1) == "01" {
			c.store(selectorsAt, 0)
			return &genapi.RefusedError{Request: "it"}
		}
		return nil
	}
	c.expect("a selector could not be put back: GainSelector: the camera refused it")(c.Feature("Gain[All]").Get(t.Context()))
}

func TestEach(t *testing.T) {
	c := openTestCamera(t)
	each := func(name string, limit int) string {
		var visited []string
		err := c.Feature(name).Each(t.Context(), limit, func(context.Context, genapi.Feature) error {
			visited = append(visited, c.holds(selectorsAt, 3))
			return nil
		})
		c.expect("010101")(c.holds(selectorsAt, 3))
		return fmt.Sprint(visited, errors.Is(err, genapi.ErrTooManySelections))
	}
	c.expect("[010101] false")(each("Width", 0))
	c.expect("[000101 010101 020101] false")(each("Gain", 3))
	c.expect("[010000 010001 010002 010100 010101 010102] false")(each("LUTValue", 0))
	c.expect("[010002 010102] false")(each("LUTValue[2]", 0))
	c.expect("[010000 010001 010002 010100] true")(each("LUTValue", 4))
	c.expect("[010001 010101] true")(each("LUTValue", 2))
}

func TestDumpOfACameraThatAnotherProgramHolds(t *testing.T) {
	c := openTestCamera(t)
	c.answer = func(write bool, _ uint64) error {
		if !write {
			return nil
		}
		c.store(selectorsAt, 1, 1, 1)
		return &genapi.RefusedError{Request: "it", Reason: &genapi.HeldError{}}
	}
	readings, err := c.Dump(t.Context(), 0, c.Feature("LUTValue"))
	if err != nil || len(readings) != 2 {
		t.Fatalf("got %v, %v", readings, err)
	}
	c.expect("LUTValue[LUTSelector=Bright,LUTIndex=1] true 1")(readings[0].Feature, errorIsA[*genapi.HeldError](readings[1].Err), c.Stats().Writes)
}

func TestHugeSelectorsDoNotHangDump(t *testing.T) {
	const selected = `<Integer Name="A"><Value>7</Value></Integer>`
	for name, nodes := range map[string]string{
		"billions of values": `<Integer Name="Index"><Value>3</Value><pSelected>A</pSelected></Integer>`,
		"a million refused combinations": `<Integer Name="Index1"><Value>0</Value><Min>0</Min><Max>999</Max><pSelected>Index2</pSelected></Integer>
			<Integer Name="Index2"><pValue>Stuck</pValue><Min>1</Min><Max>999</Max><pSelected>A</pSelected></Integer>
			<Integer Name="Stuck"><Value>0</Value><Max>0</Max></Integer>`,
	} {
		c := openTestCamera(t, withNodes(nodes+selected))
		readings, err := c.Dump(t.Context(), 1000, c.Feature("A"))
		if err != nil || len(readings) > 2 || !errors.Is(readings[len(readings)-1].Err, genapi.ErrTooManySelections) {
			t.Errorf("%s: %v, %v", name, readings, err)
		}
	}
}

// TestCancelAtEveryTransaction ends the context during each transaction of an
// operation in turn. The camera has then acted, and the engine cannot know it.
func TestCancelAtEveryTransaction(t *testing.T) {
	for name, op := range map[string]func(*testCamera, context.Context) error{
		"get":     func(c *testCamera, ctx context.Context) error { return errorOf(c.Feature("LUTValue[Dark,2]").Get(ctx)) },
		"set":     func(c *testCamera, ctx context.Context) error { return c.Feature("Gain[All]").SetText(ctx, "2dB") },
		"refused": func(c *testCamera, ctx context.Context) error { return c.Feature("Gain[Red]").SetText(ctx, "2") },
		"info":    func(c *testCamera, ctx context.Context) error { return errorOf(c.Feature("Gain[Tap2]").Info(ctx)) },
		"explain": func(c *testCamera, ctx context.Context) error { return errorOf(c.Feature("LUTValue[0]").Explain(ctx)) },
		"read": func(c *testCamera, ctx context.Context) error {
			return errorOf(c.Read(ctx, c.features("Gain[All]", "LUTValue[Dark,0]", "LUTValue[2]", "Width")...))
		},
		"dump": func(c *testCamera, ctx context.Context) error {
			return errorOf(c.Dump(ctx, 0, c.features("Gain", "LUTValue", "LUTIndex")...))
		},
		"set all": func(c *testCamera, ctx context.Context) error {
			return errorOf(c.setAll(ctx, "OffsetX=64 Gain[All]=2 LUTValue[Dark,2]=9 Width=1024"))
		},
	} {
		for stop, reached := 1, true; reached; stop++ {
			c := openTestCamera(t)
			ctx, cancel := context.WithCancel(t.Context())
			count := 0
			c.answer = func(bool, uint64) error {
				if count++; count == stop {
					cancel()
				}
				return nil
			}
			err := op(c, ctx)
			cancel()
			reached, c.answer = count >= stop, nil
			place := fmt.Sprintf("%s, cancelled in transaction %d (%v)", name, stop, err)
			if err != nil && name != "refused" && !errors.Is(err, context.Canceled) {
				t.Errorf("%s: the error hides its cause", place)
			}
			if got := c.holds(selectorsAt, 3); got != "010101" {
				t.Errorf("%s: the selectors are %s", place, got)
			}
			if got := c.holds(0, 4); got != "e0290000" && got != "00044000" {
				t.Errorf("%s: only some were set: %s", place, got)
			}
			all := c.features("Width", "OffsetX", "GainSelector", "LUTSelector", "LUTIndex", "Gain[All]", "LUTValue[Dark,2]")
			cached, _ := listReadings(c.Read(t.Context(), all...))
			c.Refresh(t.Context())
			if fresh, err := listReadings(c.Read(t.Context(), all...)); err != nil || fresh != cached || strings.Contains(fresh, "(") {
				t.Errorf("%s:\ncached %s\n fresh %s (%v)", place, cached, fresh, err)
			}
		}
	}
}

func errorOf[T any](_ T, err error) error { return err }

// Each goroutine owns one cell of the LUT, and must never see another's value.
func TestManyGoroutinesWithSelectors(t *testing.T) {
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	c, ctx := openTestCamera(t), t.Context()
	defer c.Close()
	c.expect("")(c.EnableEvents(ctx))
	c.OnChange(func([]string) {
		if index, err := c.Feature("LUTIndex").Get(ctx); !errors.Is(err, genapi.ErrClosed) {
			c.expect("1")(index, err)
		}
	})
	var group sync.WaitGroup
	for cell := range 6 {
		f := c.Integer("LUTValue").At("LUTSelector", []string{"Dark", "Bright"}[cell/3]).At("LUTIndex", strconv.Itoa(cell%3))
		group.Go(func() {
			for i := range 50 {
				value := cell*100 + i
				c.expect("")(f.Set(ctx, int64(value)))
				c.deliver(genapi.Event{ID: 0x9001, Data: []byte{byte(i)}})
				switch i % 10 {
				case cell:
					c.expect("")(errorOf(c.Dump(ctx, 0, c.features("LUTValue", "gain")...)))
				case 9:
					c.expect("")(c.Refresh(ctx))
				}
				c.expect(strconv.Itoa(value))(f.Get(ctx))
			}
		})
	}
	group.Wait()
	c.expect("")(c.Close())
	c.expect("010101")(c.holds(selectorsAt, 3))
}
