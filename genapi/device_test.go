package genapi_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	"github.com/genicam-go/genicam/genapi"
)

// These tests run on synctest's clock, which also fails them if a goroutine stays behind.

func TestExclusive(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := openTestCamera(t)
		width := c.Integer("Width")
		var left context.Context
		c.expect("")(c.Exclusive(t.Context(), func(ctx context.Context) error {
			left = ctx
			outside, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			c.expect("context deadline exceeded")(width.Get(outside))
			return c.Exclusive(ctx, func(ctx context.Context) error { return width.Set(ctx, 96) })
		}))
		c.expect("96")(width.Get(left))
	})
}

func TestCloseEndsWaitingCalls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := openTestCamera(t)
		c.answer = func(bool, uint64) error { time.Sleep(time.Minute); return nil }
		results := make(chan error)
		for range 2 {
			go func() { results <- errorOf(c.Feature("Width").Get(t.Context())) }()
		}
		synctest.Wait()
		start := time.Now()
		c.expect("")(errors.Join(c.Close(), c.Close()))
		c.expect("true 2s")(errors.Is(<-results, genapi.ErrClosed), time.Since(start))
		<-results
		c.expect("the connection is closed")(c.Feature("Width").Get(t.Context()))
	})
}

func TestCommandWaitsUntilDone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := openTestCamera(t)
		calibrate, start := c.Command("Calibrate"), time.Now()
		time.AfterFunc(time.Minute, func() {
			c.expect("10720")(c.Feature("Width").Get(t.Context())) // the device is free meanwhile
			c.store(calibrateAt, 0)
		})
		c.expect("")(calibrate.Run(t.Context()))
		c.expect("1m0s 1 true")(time.Since(start).Truncate(time.Second), c.Stats().Writes, c.Stats().Reads < 300)

		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		c.expect("Calibrate was started, but has not ended: context deadline exceeded")(calibrate.Run(ctx))
		c.expect("false")(calibrate.IsDone(t.Context()))
	})
}

func TestOnChange(t *testing.T) {
	c, ctx := openTestCamera(t), t.Context()
	var calls []string
	stop := c.OnChange(func(names []string) { calls = append(calls, fmt.Sprint(names)) })
	c.Feature("OffsetX").OnChange(func() { calls = append(calls, "OffsetX") })
	c.expect("")(c.Feature("Width").SetText(ctx, "96"))
	c.expect("0")(c.Feature("LUTValue[Dark,0]").Get(ctx)) // moving selectors there and back is no change
	c.expect("[[OffsetX OffsetXMax Width WidthReg] OffsetX]")(calls)
	stop()
	calls = nil
	c.expect("")(c.Feature("Width").SetText(ctx, "128"))
	c.expect("[OffsetX]")(calls)
}

func TestWatch(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, start := openTestCamera(t), time.Now()
		time.AfterFunc(1500*time.Millisecond, func() { c.store(temperatureAt, 40); c.store(offsetXAt, 3) })
		time.AfterFunc(3100*time.Millisecond, func() { c.deliver(genapi.Event{ID: 0x9001, Data: []byte{7}}) })
		ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
		defer cancel()
		var seen []string
		err := c.Watch(ctx, time.Second, c.features("Temperature", "OffsetX", "EventFrame"), func(r genapi.Reading) error {
			seen = append(seen, fmt.Sprintf("%s:%s=%s", time.Since(start), r.Feature, r.Text()))
			return nil
		})
		c.expect("[0s:Temperature=0 0s:OffsetX=0 0s:EventFrame= 2s:Temperature=40 2s:OffsetX=3 3.1s:EventFrame=7] true")(
			seen, errors.Is(err, context.DeadlineExceeded))

		c.answer = func(bool, uint64) error { return &genapi.ConnectionError{Err: genapi.ErrTimeout} }
		c.expect("no reply")(c.Watch(t.Context(), time.Second, c.features("Temperature"), nil))
	})
}
