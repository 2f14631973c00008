package gray

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
)

// MaxSide is the greatest width and height of an image.
const MaxSide = 1 << 16

const (
	maxTilesAcross = 256 // each has a decompressor
	maxSamples     = 4   // RGB and alpha

	blackIsZero = 1
	rgb         = 2

	unsigned = 1
	signed   = 2
	floating = 3
)

// Reader yields an image's rows from the top. A strip is treated as a tile as
// wide as the image, and one row of tiles is open at a time.
type Reader struct {
	Width, Height int
	Description   string

	*directory
	tileWidth, tileHeight int
	offsets, lengths      []int64
	compression           int
	predictor             int
	format                int
	sampleSize            int // in bytes
	samples               int // in a pixel
	colours               int // how many of them must be equal

	y     int
	tiles []io.Reader
	raw   []byte // one row of one tile
}

// NewReader reads the description of a file's first image. It takes 16 and 32
// bits a sample, integer or float, grey or RGB, with or without alpha, in
// strips or tiles, and plain, LZW, Deflate or PackBits.
func NewReader(file io.ReaderAt) (*Reader, error) {
	d, err := readDirectory(file)
	if err != nil {
		return nil, err
	}
	description, _ := d.field(tagDescription)
	r := &Reader{
		Width:       d.first(tagWidth, 0),
		Height:      d.first(tagHeight, 0),
		Description: strings.TrimRight(string(description), "\x00"),
		directory:   d,
		compression: d.first(tagCompression, plain),
		predictor:   d.first(tagPredictor, 1),
		format:      d.first(tagSampleFormat, unsigned),
	}
	samplesErr, tilesErr := r.findSamples(), r.findTiles()
	if err := cmp.Or(d.err, samplesErr, tilesErr); err != nil {
		return nil, err
	}
	r.raw = make([]byte, r.tileWidth*r.samples*r.sampleSize)
	return r, nil
}

func (r *Reader) findSamples() error {
	bits, photometric := r.first(tagBitsPerSample, 1), r.first(tagPhotometric, blackIsZero)
	r.sampleSize, r.samples, r.colours = bits/8, r.first(tagSamplesPerPixel, 1), 1
	if photometric == rgb {
		r.colours = 3
	}
	if r.first(tagPlanar, 1) != 1 {
		r.samples = 1 // the first plane comes first, and alpha is not needed
	}
	const fix = "; save it as 16-bit greyscale"
	switch {
	case bits != 16 && bits != 32, r.format == floating && bits != 32:
		return fmt.Errorf("it has %d bits a sample"+fix, bits)
	case photometric != blackIsZero && photometric != rgb:
		return errors.New("it has a palette, inverted grey or another colour space" + fix + " with black as zero")
	case r.samples < r.colours || r.samples > maxSamples || r.format < unsigned || r.format > floating:
		return errors.New("its samples are stored in an unsupported way" + fix)
	case r.predictor != 1 && r.predictor != 2:
		return fmt.Errorf("it uses predictor %d"+fix, r.predictor)
	case r.first(tagOrientation, 1) > 1:
		return errors.New("it is marked as rotated or mirrored; save it with the origin at the top left")
	}
	return nil
}

func (r *Reader) findTiles() error {
	if r.Width < 1 || r.Height < 1 || r.Width > MaxSide || r.Height > MaxSide {
		return fmt.Errorf("it is %d x %d pixels; a side must be 1 to %d", r.Width, r.Height, MaxSide)
	}
	r.tileWidth, r.tileHeight = r.Width, min(r.first(tagRowsPerStrip, r.Height), r.Height)
	r.offsets, r.lengths = r.numbers(tagStripOffsets), r.numbers(tagStripByteCounts)
	if width := r.first(tagTileWidth, 0); width > 0 {
		r.tileWidth, r.tileHeight = width, min(r.first(tagTileHeight, 0), r.Height)
		r.offsets, r.lengths = r.numbers(tagTileOffsets), r.numbers(tagTileByteCounts)
	}
	if r.tileHeight < 1 || r.tileWidth > MaxSide || r.tileWidth*maxTilesAcross < r.Width {
		return fmt.Errorf("its tiles of %d x %d are not supported; save it in strips", r.tileWidth, r.tileHeight)
	}
	r.tiles = make([]io.Reader, (r.Width+r.tileWidth-1)/r.tileWidth)
	if need := len(r.tiles) * ((r.Height + r.tileHeight - 1) / r.tileHeight); min(len(r.offsets), len(r.lengths)) < need {
		return errors.New("damaged: strips or tiles are missing")
	}
	return nil
}

// ReadRow fills row, of length Width, with the next row. A pixel that is not a
// grey whole number from 0 to limit is an error that names it.
func (r *Reader) ReadRow(row []uint16, limit uint16) error {
	for column := range r.tiles {
		if err := r.readRaw(column); err != nil {
			return err
		}
		left := column * r.tileWidth
		for x := left; x < min(left+r.tileWidth, r.Width); x++ {
			at := (x - left) * r.samples * r.sampleSize
			value := r.sample(at)
			if r.colours > 1 && (r.sample(at+r.sampleSize) != value || r.sample(at+2*r.sampleSize) != value) {
				return fmt.Errorf("pixel x=%d y=%d is not grey", x, r.y)
			}
			row[x] = uint16(value)
			if float64(row[x]) != value || row[x] > limit {
				return fmt.Errorf("pixel x=%d y=%d is %.10g; only whole numbers from 0 to %d fit", x, r.y, value, limit)
			}
		}
	}
	r.y++
	return nil
}

// readRaw reads the present row of one tile.
func (r *Reader) readRaw(column int) (err error) {
	if r.y%r.tileHeight == 0 {
		i := r.y/r.tileHeight*len(r.tiles) + column
		r.tiles[column], err = decompress(r.compression, io.NewSectionReader(r.file, r.offsets[i], r.lengths[i]))
		if err != nil {
			return err
		}
	}
	if _, err := io.ReadFull(r.tiles[column], r.raw); err != nil {
		return fmt.Errorf("damaged or cut short in row %d: %w", r.y, err)
	}
	if r.predictor == 2 && r.compression != plain && r.compression != packBits {
		r.addDifferences()
	}
	return nil
}

func (r *Reader) addDifferences() {
	pixel := r.samples * r.sampleSize
	for at := pixel; at < len(r.raw); at += r.sampleSize {
		this, before := r.raw[at:], r.raw[at-pixel:]
		if r.sampleSize == 2 {
			r.order.PutUint16(this, r.order.Uint16(this)+r.order.Uint16(before))
		} else {
			r.order.PutUint32(this, r.order.Uint32(this)+r.order.Uint32(before))
		}
	}
}

func (r *Reader) sample(at int) float64 {
	if r.sampleSize == 2 {
		bits := r.order.Uint16(r.raw[at:])
		if r.format == signed {
			return float64(int16(bits))
		}
		return float64(bits)
	}
	bits := r.order.Uint32(r.raw[at:])
	switch r.format {
	case signed:
		return float64(int32(bits))
	case floating:
		return float64(math.Float32frombits(bits))
	}
	return float64(bits)
}
