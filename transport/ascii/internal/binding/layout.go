package binding

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/genicam-go/genicam/transport"
)

const defaultDecimals = 6

func (l Layout) isInteger() bool {
	return l.Encoding == transport.Unsigned || l.Encoding == transport.Signed
}

func (l Layout) bits(element []byte) uint64 {
	var bits uint64
	for i := range element {
		bits = bits<<8 | uint64(element[l.position(i)])
	}
	return bits
}

func (l Layout) putBits(element []byte, bits uint64) {
	for i := l.Size - 1; i >= 0; i-- {
		element[l.position(i)] = byte(bits)
		bits >>= 8
	}
}

// position says where the i-th most significant byte is kept.
func (l Layout) position(i int) int {
	if l.BigEndian {
		return i
	}
	return l.Size - 1 - i
}

// Int returns the value of an element that is not negative.
func (l Layout) Int(element []byte) int64 { return int64(l.bits(element)) }

// Bytes returns the element that holds v.
func (l Layout) Bytes(v int64) []byte {
	element := make([]byte, l.Size)
	l.putBits(element, uint64(v))
	return element
}

func (l Layout) format(element []byte, s style) (string, error) {
	switch l.Encoding {
	case transport.Text:
		text := string(bytes.TrimRight(element, "\x00"))
		return text, CheckText(text)
	case transport.Float:
		if l.Size == 4 {
			return formatFloat(float64(math.Float32frombits(uint32(l.bits(element)))), 32, s)
		}
		return formatFloat(math.Float64frombits(l.bits(element)), 64, s)
	}
	return l.formatBits(l.bits(element), l.Size*8, s), nil
}

// formatBits writes the low width bits. Hex shows a negative value in two's complement.
func (l Layout) formatBits(bits uint64, width int, s style) string {
	spare := 64 - width
	switch {
	case s.verb == 'x' || s.verb == 'X':
		return fmt.Sprintf("%0*"+string(s.verb), s.digits, bits<<spare>>spare)
	case l.Encoding == transport.Signed:
		return fmt.Sprintf("%0*d", s.digits, int64(bits<<spare)>>spare)
	}
	return fmt.Sprintf("%0*d", s.digits, bits<<spare>>spare)
}

// formatFloat writes no exponent and no trailing zeros: 5.2, 400.5, 10000.
func formatFloat(v float64, size int, s style) (string, error) {
	if math.IsNaN(v) || math.Abs(v) >= 1e18 {
		return "", fmt.Errorf("%v cannot be sent to a camera", v)
	}
	decimals := defaultDecimals
	if s.verb == 'f' {
		decimals = s.digits
	}
	text := strconv.FormatFloat(v, 'f', -1, size)
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) > decimals {
		text = strconv.FormatFloat(v, 'f', decimals, 64)
		if decimals > 0 {
			text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
		}
	}
	if text == "-0" {
		text = "0"
	}
	return text, nil
}

// store puts one number for each part into an element.
func (l Layout) store(element []byte, numbers ...string) error {
	if l.Encoding == transport.Float {
		v, err := parseFloat(numbers[0])
		if l.Size == 4 {
			l.putBits(element, uint64(math.Float32bits(float32(v))))
		} else {
			l.putBits(element, math.Float64bits(v))
		}
		return err
	}
	var all uint64
	width := l.Size * 8 / len(numbers)
	for _, number := range numbers {
		bits, err := l.parseBits(number, width)
		if err != nil {
			return err
		}
		all = all<<width | bits
	}
	l.putBits(element, all)
	return nil
}

// parseBits reads hex as a bit pattern and decimal as a value, which it rounds.
func (l Layout) parseBits(number string, width int) (bits uint64, err error) {
	decimal := strings.TrimPrefix(number, "+")
	if strings.ContainsAny(decimal, ".eE") && !isHex(decimal) {
		if v, err := parseFloat(decimal); err == nil {
			decimal = strconv.FormatFloat(math.Round(v)+0, 'f', 0, 64)
		}
	}
	switch {
	case isHex(number):
		bits, err = strconv.ParseUint(number[2:], 16, width)
	case l.Encoding == transport.Signed:
		var v int64
		v, err = strconv.ParseInt(decimal, 10, width)
		bits = uint64(v) << (64 - width) >> (64 - width)
	default:
		bits, err = strconv.ParseUint(decimal, 10, width)
	}
	if err != nil {
		return 0, fmt.Errorf("%.40q is no number that the register can hold", number)
	}
	return bits, nil
}

func parseFloat(number string) (float64, error) {
	if isHex(number) {
		number += "p0"
	}
	v, err := strconv.ParseFloat(number, 64)
	if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0, fmt.Errorf("%.40q is not a number", number)
	}
	return v, nil
}

func isHex(number string) bool {
	return strings.HasPrefix(number, "0x") || strings.HasPrefix(number, "0X")
}
