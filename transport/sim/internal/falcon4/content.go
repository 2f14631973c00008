package falcon4

import (
	"encoding/binary"
	"maps"
	"slices"
)

const (
	pageSize = 4096

	headerSize    = 256
	flatFieldSize = headerSize + 4*sensorWidth*sensorHeight
	unityGain     = 1 << 12

	// The sensor's defects recur at these distances, in pixels.
	hotPixelEvery  = 40_320
	deadPixelEvery = 168_840
)

// content is a file. Only pages that were written take memory: the others are
// those of a flat-field file, computed when they are read.
type content struct {
	size  int64
	pages map[int64][]byte // never changed in place, so that clones can share them
	calibrations
	colorGains []float64 // saved with a colour camera's coefficients
}

// calibrations says which coefficients were measured. The rest are cleared.
type calibrations struct {
	base     bool
	exposure uint32  // of the delta offsets, in microseconds
	gain     float64 // the lowest
}

func flatFieldFile(done calibrations) *content {
	return &content{size: flatFieldSize, pages: map[int64][]byte{}, calibrations: done}
}

func plainFile(data []byte) *content {
	f := &content{pages: map[int64][]byte{}}
	f.write(0, data)
	return f
}

func (f *content) clone() *content {
	other := *f
	other.pages = maps.Clone(f.pages)
	return &other
}

func (f *content) page(number int64) []byte {
	if page, ok := f.pages[number]; ok {
		return page
	}
	page := make([]byte, 0, pageSize)
	if number == 0 {
		page = append(page, f.header()...)
	}
	for pixel := (number*pageSize + int64(len(page)) - headerSize) / 4; len(page) < pageSize; pixel++ {
		page = binary.LittleEndian.AppendUint32(page, f.measured(pixel))
	}
	return page
}

// read returns the number of bytes that the file had for p.
func (f *content) read(offset int64, p []byte) int {
	p = p[:max(0, min(int64(len(p)), f.size-offset))]
	for done := 0; done < len(p); {
		at := offset + int64(done)
		done += copy(p[done:], f.page(at / pageSize)[at%pageSize:])
	}
	return len(p)
}

func (f *content) write(offset int64, p []byte) {
	for len(p) > 0 {
		page := slices.Clone(f.page(offset / pageSize))
		n := copy(page[offset%pageSize:], p)
		f.pages[offset/pageSize] = page
		offset, p = offset+int64(n), p[n:]
	}
	f.size = max(f.size, offset)
}

// field is a part of a pixel's word.
type field struct{ shift, bits uint32 }

var baseField, deltaField, gainField = field{0, 9}, field{9, 9}, field{18, 14}

func (f field) get(word uint32) uint32 { return word >> f.shift & (1<<f.bits - 1) }

// put clips a value that is too large.
func (f field) put(word, value uint32) uint32 {
	mask := uint32(1)<<f.bits - 1
	return word&^(mask<<f.shift) | min(value, mask)<<f.shift
}

func (f *content) pixel(i int64) uint32 {
	var word [4]byte
	f.read(headerSize+4*i, word[:])
	return binary.LittleEndian.Uint32(word[:])
}

func (f *content) setPixel(i int64, word uint32) {
	f.write(headerSize+4*i, binary.LittleEndian.AppendUint32(nil, word))
}

// recalibrate replaces one field of every pixel with what the sensor gives.
func (f *content) recalibrate(done calibrations, part field) {
	f.calibrations = done
	for number, page := range f.pages {
		page = slices.Clone(page)
		at := 0
		if number == 0 {
			at = copy(page, f.header())
		}
		for ; at < pageSize; at += 4 {
			value := part.get(f.measured((number*pageSize + int64(at) - headerSize) / 4))
			binary.LittleEndian.PutUint32(page[at:], part.put(binary.LittleEndian.Uint32(page[at:]), value))
		}
		f.pages[number] = page
	}
}

// header follows table 12 of the manual.
func (c calibrations) header() []byte {
	header := make([]byte, headerSize)
	copy(header, "SAPERA_FFC      ")
	for at, value := range map[int]uint32{
		16: 1, 20: headerSize, 24: baseField.bits, 28: gainField.bits,
		32: sensorWidth, 36: sensorHeight, 48: sensorWidth, 52: sensorHeight,
		164: c.exposure, 168: 100, 172: 50, 176: 10752, 180: flatFieldSize - headerSize,
	} {
		binary.LittleEndian.PutUint32(header[at:], value)
	}
	return header
}

// measured is a pixel's word after the calibrations: fixed noise, a lens that
// darkens the corners, and some hot and dead pixels.
func (c calibrations) measured(pixel int64) (word uint32) {
	noise := uint32(pixel) * 0x9E3779B1
	noise = (noise ^ noise>>15) * 0x85EBCA6B
	if c.base {
		word = baseField.put(word, 34+noise>>27+511*uint32(flag(pixel%hotPixelEvery == 1234)))
	}
	word = deltaField.put(word, (noise>>24&7)*c.exposure/10_000)
	if c.gain == 0 {
		return gainField.put(word, unityGain)
	}
	x, y := pixel%sensorWidth-sensorWidth/2, pixel/sensorWidth-sensorHeight/2
	gain := uint32(c.gain*unityGain) + uint32((x*x+y*y)>>16) + noise>>16&127
	return gainField.put(word, gain+4*unityGain*uint32(flag(pixel%deadPixelEvery == 5678)))
}
