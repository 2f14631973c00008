package genapi_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/genicam-go/genicam/genapi"
)

func Example() {
	ctx := context.Background()
	cam, err := genapi.Open(ctx, "sim:falcon4-86m") // or "/dev/ttyUSB0"
	if err != nil {
		log.Fatal(err)
	}
	defer cam.Close()

	if err := cam.Float("ExposureTime").Set(ctx, 2500); err != nil {
		log.Fatal(err)
	}
	fmt.Println(cam.Float("ExposureTime").Get(ctx))
	fmt.Println(cam.Float("Gain").At("GainSelector", "DigitalAll").Get(ctx))

	err = cam.Integer("Width").Set(ctx, 1000)
	if refusal, ok := errors.AsType[*genapi.RangeError](err); ok {
		fmt.Println(refusal.Nearest)
	}
	// Output:
	// 2500 <nil>
	// 1 <nil>
	// [992 1024]
}

// OffsetX has no room until Width is smaller, so Width is written first.
func ExampleDevice_SetAll() {
	ctx := context.Background()
	cam, err := genapi.Open(ctx, "sim:falcon4-86m")
	if err != nil {
		log.Fatal(err)
	}
	defer cam.Close()

	fmt.Println(cam.Integer("OffsetX").Set(ctx, 64))
	readings, err := cam.SetAll(ctx,
		genapi.Assignment{Feature: cam.Feature("OffsetX"), Value: genapi.IntValue(64)},
		genapi.Assignment{Feature: cam.Feature("Width"), Value: genapi.IntValue(1024)})
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range readings {
		fmt.Println(r.Feature, r.Text())
	}
	// Output:
	// OffsetX: 64 is above the maximum 0, which follows from Width (10720)
	// OffsetX 64
	// Width 1024
}

func ExampleFeature_OnChange() {
	ctx := context.Background()
	cam, err := genapi.Open(ctx, "sim:falcon4-86m")
	if err != nil {
		log.Fatal(err)
	}
	defer cam.Close()

	offset := cam.Integer("OffsetX")
	stop := offset.OnChange(func() { fmt.Println(offset.Range(ctx)) })
	defer stop()
	if err := cam.Feature("width").SetText(ctx, "0x2000"); err != nil {
		log.Fatal(err)
	}
	// Output: 0 2528 32 <nil>
}
