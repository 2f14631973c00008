// Package gray reads and writes greyscale TIFF images (TIFF 6.0 and BigTIFF) a
// row at a time. golang.org/x/image/tiff holds a whole image and a whole strip
// in memory, which for 86 million pixels is more than the file that they make.
package gray

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
)

// The tags that this package uses.
const (
	tagWidth           = 256
	tagHeight          = 257
	tagBitsPerSample   = 258
	tagCompression     = 259
	tagPhotometric     = 262
	tagDescription     = 270
	tagStripOffsets    = 273
	tagOrientation     = 274
	tagSamplesPerPixel = 277
	tagRowsPerStrip    = 278
	tagStripByteCounts = 279
	tagXResolution     = 282
	tagYResolution     = 283
	tagPlanar          = 284
	tagResolutionUnit  = 296
	tagPredictor       = 317
	tagTileWidth       = 322
	tagTileHeight      = 323
	tagTileOffsets     = 324
	tagTileByteCounts  = 325
	tagSampleFormat    = 339
)

// The field types.
const (
	typeByte     = 1
	typeASCII    = 2
	typeShort    = 3
	typeLong     = 4
	typeRational = 5
	typeLong8    = 16
)

// maxField is the most bytes in one field, and in the directory.
const maxField = 4 << 20

var errNotTIFF = errors.New("not a TIFF image")

// directory is a file's first image file directory. Its first failure stays in
// err, so that a run of look-ups needs one check.
type directory struct {
	file    io.ReaderAt
	order   binary.ByteOrder
	word    int               // the size of an offset: 4, or 8 in BigTIFF
	entries map[uint16][]byte // from the field's type on
	err     error
}

func readDirectory(file io.ReaderAt) (*directory, error) {
	d := &directory{file: file, word: 4, entries: map[uint16][]byte{}}
	head := d.read(0, 16)
	if d.err != nil {
		return nil, errNotTIFF
	}
	countSize := 2
	switch string(head[:4]) {
	case "II*\x00":
		d.order = binary.LittleEndian
	case "MM\x00*":
		d.order = binary.BigEndian
	case "II+\x00":
		d.order, d.word, countSize = binary.LittleEndian, 8, 8
	case "MM\x00+":
		d.order, d.word, countSize = binary.BigEndian, 8, 8
	default:
		return nil, errNotTIFF
	}
	offset := d.number(head[d.word : 2*d.word])
	count := min(d.number(d.read(offset, uint64(countSize))), maxField)
	size := 4 + 2*d.word
	for table := d.read(offset+uint64(countSize), count*uint64(size)); len(table) > 0; table = table[size:] {
		d.entries[d.order.Uint16(table)] = table[2:size]
	}
	return d, d.err
}

func (d *directory) read(offset, length uint64) []byte {
	if d.err != nil {
		return nil
	}
	if length > maxField || offset > math.MaxInt64-maxField {
		d.err = fmt.Errorf("damaged: it has a field of %d bytes at %d", length, offset)
		return nil
	}
	data := make([]byte, length)
	if n, err := d.file.ReadAt(data, int64(offset)); n < len(data) {
		d.err = fmt.Errorf("damaged or cut short: %w", err)
		return nil
	}
	return data
}

func (d *directory) number(p []byte) uint64 {
	switch len(p) {
	case 1:
		return uint64(p[0])
	case 2:
		return uint64(d.order.Uint16(p))
	case 4:
		return uint64(d.order.Uint32(p))
	case 8:
		return d.order.Uint64(p)
	}
	return 0
}

// field returns a field's bytes and the size of one of its values.
func (d *directory) field(tag uint16) (data []byte, size int) {
	entry, ok := d.entries[tag]
	if !ok {
		return nil, 1
	}
	switch d.order.Uint16(entry) {
	case typeByte, typeASCII:
		size = 1
	case typeShort:
		size = 2
	case typeLong:
		size = 4
	case typeLong8:
		size = 8
	default:
		return nil, 1
	}
	length := min(d.number(entry[2:2+d.word]), math.MaxUint32) * uint64(size)
	value := entry[2+d.word:]
	if length <= uint64(d.word) {
		return value[:length], size
	}
	return d.read(d.number(value), length), size
}

func (d *directory) numbers(tag uint16) []int64 {
	var values []int64
	for data, size := d.field(tag); len(data) > 0; data = data[size:] {
		values = append(values, int64(min(d.number(data[:size]), 1<<60)))
	}
	return values
}

// first returns a field's first value, or the default of a missing field.
func (d *directory) first(tag uint16, missing int) int {
	data, size := d.field(tag)
	if len(data) == 0 {
		return missing
	}
	return int(min(d.number(data[:size]), math.MaxInt32))
}
