package flatfield_test

import (
	"context"
	"encoding/binary"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/genicam-go/genicam/genapi/flatfield"
)

func Example() {
	dir, err := os.MkdirTemp("", "flatfield")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	// A blank file of 64 x 4 pixels stands in for one from a camera.
	blank := make([]byte, 256+64*4*4)
	copy(blank, "SAPERA_FFC      ")
	binary.Encode(blank[20:], binary.LittleEndian, []uint32{256, 9, 14, 64, 4})
	path := filepath.Join(dir, "user1.ffc")
	if err := os.WriteFile(path, blank, 0o666); err != nil {
		log.Fatal(err)
	}

	ctx := context.Background()
	images := flatfield.Images{Base: path + ".base.tif", Delta: path + ".delta.tif", Gain: path + ".gain.tif"}
	if _, err := flatfield.Decode(ctx, path, images); err != nil {
		log.Fatal(err)
	}
	// Edit the images here.
	layout, err := flatfield.Encode(ctx, images, filepath.Join(dir, "edited.ffc"), "")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", layout)
	// Output: {Width:64 Height:4 BaseBits:9 DeltaBits:9 GainBits:14}
}
