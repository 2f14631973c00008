package gray

import (
	"bytes"
	"encoding/binary"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func readAll(file []byte) ([]uint16, error) {
	r, err := NewReader(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	var pixels []uint16
	row := make([]uint16, r.Width)
	for range min(r.Height, 100) {
		if err := r.ReadRow(row, math.MaxUint16); err != nil {
			return nil, err
		}
		pixels = append(pixels, row...)
	}
	return pixels, nil
}

// samples returns one image as ImageMagick saved it with various options.
func samples(t testing.TB) map[string][]byte {
	paths, _ := filepath.Glob("testdata/*.tif")
	if len(paths) == 0 {
		t.Fatal("no samples")
	}
	files := map[string][]byte{}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[path] = content
	}
	return files
}

func TestImagesFromAnEditor(t *testing.T) {
	want := make([]uint16, 20*18)
	for i := range want {
		if x, y := i%20, i/20; y != 3 {
			want[i] = uint16(x*700 + y)
		}
	}
	for path, content := range samples(t) {
		got, err := readAll(content)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", path, err, diff)
		}
	}
}

// onePixel returns an image of 1 x 1 with the given pixel and further tags.
func onePixel(pixel any, tags map[uint16]uint32) []byte {
	order := binary.LittleEndian
	file := make([]byte, 16)
	copy(file, "II*\x00\x10")
	binary.Encode(file[8:], order, pixel)
	all := map[uint16]uint32{tagWidth: 1, tagHeight: 1, tagBitsPerSample: 16, tagStripOffsets: 8, tagStripByteCounts: 8}
	for tag, value := range tags {
		all[tag] = value
	}
	file = order.AppendUint16(file, uint16(len(all)))
	for tag, value := range all {
		file, _ = binary.Append(file, order, []uint32{uint32(tag) | typeLong<<16, 1, value})
	}
	return file
}

func TestSampleKinds(t *testing.T) {
	type tags = map[uint16]uint32
	float := tags{tagBitsPerSample: 32, tagSampleFormat: floating}
	for _, file := range [][]byte{
		onePixel(float32(300), float),
		onePixel(uint32(300), tags{tagBitsPerSample: 32}),
		onePixel(int16(300), tags{tagSampleFormat: signed}),
	} {
		if got, err := readAll(file); err != nil || got[0] != 300 {
			t.Errorf("got %v, %v; want 300", got, err)
		}
	}
	for want, file := range map[string][]byte{
		"x=0 y=0 is 1.5":    onePixel(float32(1.5), float),
		"is NaN":            onePixel(float32(math.NaN()), float),
		"is -1;":            onePixel(int16(-1), tags{tagSampleFormat: signed}),
		"is 65536;":         onePixel(uint32(65536), tags{tagBitsPerSample: 32}),
		"is not grey":       onePixel([]uint16{1, 1, 2}, tags{tagPhotometric: rgb, tagSamplesPerPixel: 3}),
		"inverted grey":     onePixel(uint16(0), tags{tagPhotometric: 0}),
		"rotated":           onePixel(uint16(0), tags{tagOrientation: 3}),
		"compression 7":     onePixel(uint16(0), tags{tagCompression: 7}),
		"a side must be":    onePixel(uint16(0), tags{tagWidth: 1 << 31}),
		"cut short in row":  onePixel(uint16(0), tags{tagWidth: 5}),
		"tiles are missing": onePixel(uint16(0), tags{tagHeight: 2, tagRowsPerStrip: 1}),
		"not a TIFF":        []byte("\x89PNG\r\n\x1a\n........"),
	} {
		if _, err := readAll(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func FuzzReader(f *testing.F) {
	for _, content := range samples(f) {
		f.Add(content)
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		if pixels, err := readAll(content); err == nil && len(pixels) == 0 {
			t.Error("accepted an empty image")
		}
	})
}
