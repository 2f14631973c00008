package flatfield

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/image/tiff"

	"github.com/genicam-go/genicam/genapi/flatfield/internal/gray"
)

// sample describes a file of 6 x 4 active pixels, random wherever it may be.
type sample struct {
	order                                binary.ByteOrder
	gainBits, stored, header, size, tail int
}

var usual = sample{binary.LittleEndian, 14, 6, 256, 96, 0}

func (s sample) bytes() []byte {
	file := make([]byte, max(s.header, 256)+s.stored*4*4+s.tail)
	rand.NewChaCha8([32]byte{}).Read(file)
	copy(file, "SAPERA_FFC      ")
	for at, value := range map[int]int{20: s.header, 24: 9, 28: s.gainBits, 32: 6, 36: 4, 48: 6, 52: 4, 176: 8, 180: s.size} {
		s.order.PutUint32(file[at:], uint32(value))
	}
	return file
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func place(t testing.TB, content []byte) (string, Images) {
	path := filepath.Join(t.TempDir(), "in.ffc")
	must(t, os.WriteFile(path, content, 0o666))
	return path, Images{path + ".base", path + ".delta", path + ".gain"}
}

func decoded(t *testing.T, content []byte) (string, Images) {
	path, images := place(t, content)
	_, err := Decode(t.Context(), path, images)
	must(t, err)
	return path, images
}

func load(t *testing.T, path string) *image.Gray16 {
	content, err := os.ReadFile(path)
	must(t, err)
	picture, err := tiff.Decode(bytes.NewReader(content))
	must(t, err)
	return picture.(*image.Gray16)
}

// save writes as an editor would: compressed, and without our description.
func save(t *testing.T, path string, picture image.Image) {
	var content bytes.Buffer
	must(t, tiff.Encode(&content, picture, &tiff.Options{Compression: tiff.Deflate}))
	must(t, os.WriteFile(path, content.Bytes(), 0o666))
}

func wantFile(t *testing.T, path string, want []byte) {
	t.Helper()
	got, err := os.ReadFile(path)
	must(t, err)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", path, diff)
	}
}

func wantFailure(t *testing.T, err error, text, dir string, files int) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got %v, want an error with %q", err, text)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != files {
		t.Errorf("left %v, want %d files", entries, files)
	}
}

func TestRoundTrip(t *testing.T) {
	for name, s := range map[string]sample{
		"9, 9 and 14 bits": usual,
		"9, 8 and 15 bits": {binary.LittleEndian, 15, 6, 256, 96, 0},
		"big-endian":       {binary.BigEndian, 14, 6, 256, 96, 0},
		"padded rows":      {binary.LittleEndian, 14, 8, 256, 128, 0},
		"no sizes given":   {binary.LittleEndian, 14, 8, 0, 0, 0},
		"long header":      {binary.LittleEndian, 14, 6, 301, 96, 0},
		"trailer":          {binary.LittleEndian, 14, 6, 256, 96, 32},
	} {
		t.Run(name, func(t *testing.T) {
			path, images := decoded(t, s.bytes())
			layout, err := Encode(t.Context(), images, path+".out", "")
			must(t, err)
			if diff := cmp.Diff(Layout{s.stored, 4, 9, 23 - s.gainBits, s.gainBits}, layout); diff != "" {
				t.Error(diff)
			}
			wantFile(t, path+".out", s.bytes())
		})
	}
}

func TestWidthsComeFromTheHeader(t *testing.T) {
	for gainBits, want := range map[int][]uint16{14: {0x078, 0x12B, 0x048D}, 15: {0x078, 0x2B, 0x091B}} {
		s := usual
		s.gainBits = gainBits
		content := s.bytes()
		copy(content[256+(2*6+5)*4:], []byte{0x78, 0x56, 0x36, 0x12})
		_, images := decoded(t, content)
		var got []uint16
		for _, path := range images.paths() {
			got = append(got, load(t, path).Gray16At(5, 2).Y)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%d bits of gain: %s", gainBits, diff)
		}
	}
}

func TestEditedImages(t *testing.T) {
	want := usual.bytes()
	path, images := decoded(t, want)
	dir := filepath.Dir(path)
	base := load(t, images.Base)
	base.SetGray16(1, 0, color.Gray16{511})
	want[260], want[261] = 0xFF, want[261]|1
	save(t, images.Base, base)
	_, err := Encode(t.Context(), images, path+".out", "")
	must(t, err)
	wantFile(t, path+".out", want)

	save(t, images.Delta, load(t, images.Delta))
	save(t, images.Gain, load(t, images.Gain))
	_, err = Encode(t.Context(), images, path+".new", "")
	wantFailure(t, err, "name the original", dir, 5)
	_, err = Encode(t.Context(), images, path+".new", path)
	must(t, err)
	wantFile(t, path+".new", want)
	_, err = Encode(t.Context(), images, path, "")
	must(t, err)
	wantFile(t, path, want)

	base.SetGray16(4, 3, color.Gray16{512})
	for text, picture := range map[string]image.Image{
		"pixel x=4 y=3 is 512; only whole numbers from 0 to 511 fit": base,
		"it is 5 x 4 pixels": image.NewGray16(image.Rect(0, 0, 5, 4)),
		"8 bits a sample":    image.NewGray(base.Rect),
	} {
		save(t, images.Base, picture)
		_, err = Encode(t.Context(), images, path, "")
		wantFailure(t, err, text, dir, 6)
		wantFile(t, path, want)
	}
}

func TestBadFiles(t *testing.T) {
	with := func(at int, value uint32) []byte {
		content := usual.bytes()
		binary.LittleEndian.PutUint32(content[at:], value)
		return content
	}
	for text, content := range map[string][]byte{
		"not a flat-field file":     nil,
		"the header alone":          usual.bytes()[:100],
		"take 96 bytes, and it has": usual.bytes()[:300],
		"leaves -9 of delta":        with(28, 32),
		"claims 4000 bytes":         with(20, 4000),
		"match neither":             with(180, 0)[:300],
		"follow the pixels":         append(usual.bytes(), make([]byte, maxExtra+1)...),
	} {
		path, images := place(t, content)
		_, err := Decode(t.Context(), path, images)
		wantFailure(t, err, text, filepath.Dir(path), 1)
	}
}

func TestNoOutputOverwritesAnInput(t *testing.T) {
	path, images := decoded(t, usual.bytes())
	_, err := Encode(t.Context(), images, images.Gain, "")
	wantFailure(t, err, "named twice", filepath.Dir(path), 4)
	images.Delta = path
	_, err = Decode(t.Context(), path, images)
	wantFailure(t, err, "named twice", filepath.Dir(path), 4)
}

func TestCancellationLeavesNothing(t *testing.T) {
	path, images := place(t, usual.bytes())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Decode(ctx, path, images)
	wantFailure(t, err, context.Canceled.Error(), filepath.Dir(path), 1)
}

// blank returns a file of zero pixels, sparse where the file system allows.
func blank(t testing.TB, width, height int) (string, Images) {
	header := usual.bytes()[:256]
	binary.Encode(header[32:], binary.LittleEndian, []uint32{uint32(width), uint32(height)})
	binary.LittleEndian.PutUint32(header[180:], uint32(width*height*4))
	path, images := place(t, header)
	must(t, os.Truncate(path, int64(256+width*height*4)))
	return path, images
}

func thereAndBack(t testing.TB, path string, images Images) {
	_, decodeErr := Decode(t.Context(), path, images)
	_, encodeErr := Encode(t.Context(), images, path, "")
	must(t, errors.Join(decodeErr, encodeErr))
}

func TestMemoryDoesNotGrowWithTheFile(t *testing.T) {
	path, images := blank(t, 1024, 1024)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	thereAndBack(t, path, images)
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; used > 400_000 {
		t.Errorf("allocated %d bytes for a file of 4 MB", used)
	}
}

func BenchmarkFullFile(b *testing.B) {
	path, images := blank(b, 10720, 8064)
	b.ReportAllocs()
	for b.Loop() {
		thereAndBack(b, path, images)
	}
}

// FuzzFile checks that whatever decodes also encodes to the same bytes.
func FuzzFile(f *testing.F) {
	f.Add(usual.bytes())
	f.Add(sample{binary.BigEndian, 15, 8, 300, 128, 7}.bytes())
	f.Fuzz(func(t *testing.T, content []byte) {
		file := bytes.NewReader(content)
		e, err := readEnvelope(file, file.Size())
		if err != nil {
			return
		}
		var images [3]bytes.Buffer
		must(t, e.split(t.Context(), file, [3]io.Writer{&images[0], &images[1], &images[2]}))
		var inputs [3]input
		for i := range inputs {
			inputs[i].Reader, err = gray.NewReader(bytes.NewReader(images[i].Bytes()))
			must(t, err)
		}
		e, err = describedEnvelope(inputs[0].Reader)
		must(t, err)
		var again bytes.Buffer
		must(t, e.join(t.Context(), inputs, &again))
		if !bytes.Equal(content, again.Bytes()) {
			t.Error("the file changed")
		}
	})
}
