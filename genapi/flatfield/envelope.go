package flatfield

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/genicam-go/genicam/genapi/flatfield/internal/gray"
)

// The header, from table 12 of the Falcon4 86M manual. Each field has 32 bits.
const (
	signature      = "SAPERA_FFC"
	headerSizeAt   = 20
	baseBitsAt     = 24
	gainBitsAt     = 28
	areaWidthAt    = 32
	areaHeightAt   = 36
	sensorWidthAt  = 48
	sensorHeightAt = 52
	paddedWidthAt  = 176
	dataSizeAt     = 180
	minHeader      = 256

	pixelSize = 4
	maxPixels = 1 << 29
	maxExtra  = 1 << 20 // bytes before the pixels, and after them
)

// Layout is the shape of a file's pixels. A pixel is a 32-bit word that holds,
// from bit 0 up, the base offset, the delta offset and the gain.
type Layout struct {
	Width     int `json:"width"` // as stored, with any padding columns
	Height    int `json:"height"`
	BaseBits  int `json:"base_bits"`
	DeltaBits int `json:"delta_bits"` // what the other two leave
	GainBits  int `json:"gain_bits"`
}

func (l Layout) dataSize() int64 { return int64(l.Width) * int64(l.Height) * pixelSize }

// component is the place of one image's values in a pixel's word.
type component struct {
	shift int
	mask  uint16
}

func (l Layout) components() [3]component {
	return [3]component{
		{0, 1<<l.BaseBits - 1},
		{l.BaseBits, 1<<l.DeltaBits - 1},
		{l.BaseBits + l.DeltaBits, 1<<l.GainBits - 1},
	}
}

// envelope is all of a file but its pixels.
type envelope struct {
	Layout
	order           binary.ByteOrder
	header, trailer []byte
}

func readEnvelope(file io.ReaderAt, size int64) (*envelope, error) {
	start := make([]byte, min(size, minHeader))
	if _, err := io.ReadFull(io.NewSectionReader(file, 0, size), start); err != nil {
		return nil, err
	}
	e, headerSize, err := parseHeader(start, size)
	if err != nil {
		return nil, err
	}
	end := headerSize + e.dataSize()
	if e.header, err = io.ReadAll(io.NewSectionReader(file, 0, headerSize)); err != nil {
		return nil, err
	}
	e.trailer, err = io.ReadAll(io.NewSectionReader(file, end, size-end))
	return e, err
}

// parseHeader finds the layout of a file of the given size from its first bytes.
func parseHeader(start []byte, size int64) (e *envelope, headerSize int64, err error) {
	if !bytes.HasPrefix(start, []byte(signature)) {
		return nil, 0, fmt.Errorf("not a flat-field file: it does not begin with %s", signature)
	}
	if len(start) < minHeader {
		return nil, 0, fmt.Errorf("cut short: the header alone takes %d bytes", minHeader)
	}
	// The manual gives no byte order, but a count of bits is a small number.
	e = &envelope{order: binary.LittleEndian}
	if start[baseBitsAt] == 0 {
		e.order = binary.BigEndian
	}
	field := func(at int) int64 { return int64(e.order.Uint32(start[at:])) }

	base, gain := field(baseBitsAt), field(gainBitsAt)
	delta := 32 - base - gain
	if min(base, delta, gain) < 1 || max(base, delta, gain) > 16 {
		return nil, 0, fmt.Errorf("the header gives %d bits of base and %d of gain, which leaves %d of delta; each must be 1 to 16", base, gain, delta)
	}
	e.BaseBits, e.DeltaBits, e.GainBits = int(base), int(delta), int(gain)

	headerSize = max(field(headerSizeAt), minHeader)
	if headerSize > min(size, maxExtra) {
		return nil, 0, fmt.Errorf("the header claims %d bytes for itself, in a file of %d; the limit is %d", headerSize, size, maxExtra)
	}
	e.Width, e.Height, err = findShape(field, size-headerSize)
	return e, headerSize, err
}

// findShape chooses among the three widths and two heights of a header, of
// which the manual does not say which is stored. The pair whose size the header
// declares wins, or else the pair that fills the file.
func findShape(field func(at int) int64, present int64) (width, height int, err error) {
	for _, size := range []int64{field(dataSizeAt), present} {
		for _, at := range [][2]int{
			{areaWidthAt, areaHeightAt}, {paddedWidthAt, areaHeightAt}, {sensorWidthAt, sensorHeightAt},
			{paddedWidthAt, sensorHeightAt}, {sensorWidthAt, areaHeightAt},
		} {
			w, h := field(at[0]), field(at[1])
			switch {
			case min(w, h) < 1 || max(w, h) > gray.MaxSide || w*h > maxPixels || w*h*pixelSize != size:
				continue
			case size > present:
				return 0, 0, fmt.Errorf("cut short: %d x %d pixels take %d bytes, and it has %d", w, h, size, present)
			case present-size > maxExtra:
				return 0, 0, fmt.Errorf("%d bytes follow the pixels; the limit is %d", present-size, maxExtra)
			}
			return int(w), int(h), nil
		}
	}
	return 0, 0, fmt.Errorf("the header's %d x %d pixels match neither the %d bytes that it declares nor the %d that follow it, or pass the limit of %d a side and %d in all",
		field(areaWidthAt), field(areaHeightAt), field(dataSizeAt), present, gray.MaxSide, maxPixels)
}

// describe returns the envelope as text, for an image's description.
func (e *envelope) describe() string {
	return signature + ":" + base64.StdEncoding.EncodeToString(e.header) + ":" + base64.StdEncoding.EncodeToString(e.trailer) + ":"
}

var errNoEnvelope = errors.New("the images have lost the flat-field header that decoding put in their description; name the original flat-field file to take it from (--header)")

// describedEnvelope undoes describe. An editor may have added text around it.
func describedEnvelope(image *gray.Reader) (*envelope, error) {
	_, text, _ := strings.Cut(image.Description, signature+":")
	parts := strings.SplitN(text, ":", 3)
	if len(parts) != 3 {
		return nil, errNoEnvelope
	}
	header, headerErr := base64.StdEncoding.DecodeString(parts[0])
	trailer, trailerErr := base64.StdEncoding.DecodeString(parts[1])
	if headerErr != nil || trailerErr != nil {
		return nil, errNoEnvelope
	}
	size := int64(len(header)+len(trailer)) + Layout{Width: image.Width, Height: image.Height}.dataSize()
	e, headerSize, err := parseHeader(header, size)
	if err != nil || headerSize != int64(len(header)) {
		return nil, fmt.Errorf("its %d x %d pixels do not suit the flat-field header in its description; was it cropped or scaled?", image.Width, image.Height)
	}
	e.header, e.trailer = header, trailer
	return e, nil
}
