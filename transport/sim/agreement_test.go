package sim_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/genapi"
	"github.com/genicam-go/genicam/transport/sim"
	"github.com/genicam-go/genicam/transport/sim/internal/eliixa"
	"github.com/genicam-go/genicam/transport/sim/internal/piranha3"
)

// TestDescriptionsAgreeWithTextCameras uses features at random, on each variant,
// firmware and reply style. The descriptions and the simulators were written
// apart, so a refusal that the description did not foresee, a value that does
// not stick, or a stale cache shows that one of them misreads the manual.
func TestDescriptionsAgreeWithTextCameras(t *testing.T) {
	e2v := func(o eliixa.Options) func() (*sim.Camera, error) {
		o.Triggered = true
		return func() (*sim.Camera, error) { return sim.NewEliixa(o) }
	}
	dalsa := func(o piranha3.Options) func() (*sim.Camera, error) {
		return func() (*sim.Camera, error) { return sim.NewPiranha3(o) }
	}
	for name, start := range map[string]func() (*sim.Camera, error){
		"BA0":             e2v(eliixa.Options{SayOK: true}),
		"BA1":             e2v(eliixa.Options{BA1: true}),
		"BA1 2.0.4A bare": e2v(eliixa.Options{BA1: true, Firmware: "2.0.4A", BareReads: true}),
		"BA1 2.0.5A":      e2v(eliixa.Options{BA1: true, Firmware: "2.0.5A"}),
		"8k":              dalsa(piranha3.Options{Pixels: 8192}),
		"12k with labels": dalsa(piranha3.Options{Pixels: 12288, Labels: true, SpacedPrompt: true, Sync: 4000}),
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				camera, err := start()
				if err != nil {
					t.Fatal(err)
				}
				defer camera.Close()
				device, err := genapi.Open(t.Context(), "", genapi.WithLine(camera.Dial()), genapi.WithCacheDir(""))
				if err != nil {
					t.Fatal(err)
				}
				defer device.Close()
				wander(t, device)
			})
		})
	}
}

// unforeseeable reports a refusal for a reason that a description cannot know: a
// key, a packed region, what was saved, or what a calibration finds.
func unforeseeable(f genapi.Feature, err error) bool {
	_, refused := errors.AsType[*genapi.RefusedError](err)
	return refused && regexp.MustCompile(`^(ChangePrivilegeLevel|ROISet|RestoreUserSettings|UserSetLoad)$|Calibrate`).MatchString(f.Name())
}

func wander(t *testing.T, device *genapi.Device) {
	const steps = 100
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, uint64(len(t.Name()))))
	var features []genapi.Feature
	for f := range device.Features(genapi.Invisible) {
		if f.Interface() != genapi.IRegister {
			features = append(features, f)
		}
	}
	for range steps {
		f := features[random.IntN(len(features))]
		info, err := f.Info(ctx)
		if err != nil || len(info.Problems) > 0 {
			t.Fatalf("%s: %v %v", f, err, info.Problems)
		}
		if !info.Access.Writable() {
			continue
		}
		v := pick(random, info)
		if err := use(ctx, device, f, v); err != nil && !unforeseeable(f, err) {
			t.Errorf("%s = %v: %v", f, v, err)
		}
		cached := snapshot(t, device, features)
		device.Refresh(ctx)
		if diff := cmp.Diff(snapshot(t, device, features), cached); diff != "" {
			t.Errorf("after %s = %v (-camera +cache):\n%s", f, v, diff)
		}
	}
}

func pick(random *rand.Rand, info genapi.Info) genapi.Value {
	share := min(max(1.4*random.Float64()-0.2, 0), 1) // often a limit
	switch {
	case info.ValidValues != nil:
		return genapi.IntValue(info.ValidValues[random.IntN(len(info.ValidValues))])
	case info.Interface == genapi.IInteger:
		return genapi.IntValue(info.Min.Int() + int64(share*float64(info.Max.Int()-info.Min.Int())))
	case info.Interface == genapi.IFloat:
		return genapi.FloatValue((1-share)*info.Min.Float() + share*info.Max.Float())
	case info.Interface == genapi.IEnumeration:
		return genapi.EntryValue(info.Entries[random.IntN(len(info.Entries))])
	case info.Interface == genapi.IBoolean:
		return genapi.BoolValue(share > 0.5)
	}
	return genapi.StringValue("left camera")
}

// use runs a command, or writes a value and checks that the camera holds about that.
func use(ctx context.Context, device *genapi.Device, f genapi.Feature, v genapi.Value) (err error) {
	if f.Interface() == genapi.ICommand {
		_ = device.Boolean("Standby").Set(ctx, false) // where there is one, it holds measurements up
		limited, cancel := context.WithTimeout(ctx, time.Minute)
		defer cancel()
		err = device.Command(f.Name()).Run(limited)
	} else {
		err = f.Set(ctx, v)
	}
	if _, warned := errors.AsType[*genapi.Warning](err); warned {
		return nil
	} else if access, _ := f.Access(ctx); err != nil || f.Interface() == genapi.ICommand || !access.Readable() {
		return err
	}
	held, err := f.Get(ctx)
	if held.Equal(v) || f.Interface() == genapi.IFloat && math.Abs(held.Float()-v.Float()) <= 3+math.Abs(v.Float())/100 {
		return err
	}
	return fmt.Errorf("it reads back as %v, %v", held, err)
}

// snapshot returns the values that only a write can change.
func snapshot(t *testing.T, device *genapi.Device, features []genapi.Feature) map[string]string {
	steady := slices.DeleteFunc(slices.Clone(features), func(f genapi.Feature) bool {
		changes, _ := f.Volatile(t.Context())
		return changes || !f.Interface().HasValue()
	})
	readings, err := device.Read(t.Context(), steady...)
	if err != nil {
		t.Fatal(err)
	}
	values := map[string]string{}
	for _, r := range readings {
		if _, closed := errors.AsType[*genapi.AccessError](r.Err); r.Err != nil && !closed {
			t.Fatal(r.Err)
		}
		values[r.Feature.Name()] = r.Value.String()
	}
	return values
}
