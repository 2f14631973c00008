package gray

import "encoding/binary"

// Preamble returns all of an uncompressed 16-bit image but its pixels, which
// follow it row by row, little-endian. They must take less than 4 GB, and the
// description at least 4 bytes.
func Preamble(width, height int, description string) []byte {
	order := binary.LittleEndian
	const resolutionAt, descriptionAt = 8, 16
	file := []byte("II*\x00....")
	file = order.AppendUint32(order.AppendUint32(file, 72), 1)
	file = append(append(file, description...), 0)
	file = append(file, make([]byte, len(file)%2)...)
	order.PutUint32(file[4:], uint32(len(file)))

	const count = 13
	pixelsAt := len(file) + 2 + count*12 + 4
	file = order.AppendUint16(file, count)
	for _, entry := range [count]struct{ tag, kind, count, value int }{
		{tagWidth, typeLong, 1, width},
		{tagHeight, typeLong, 1, height},
		{tagBitsPerSample, typeShort, 1, 16},
		{tagCompression, typeShort, 1, plain},
		{tagPhotometric, typeShort, 1, blackIsZero},
		{tagDescription, typeASCII, len(description) + 1, descriptionAt},
		{tagStripOffsets, typeLong, 1, pixelsAt},
		{tagSamplesPerPixel, typeShort, 1, 1},
		{tagRowsPerStrip, typeLong, 1, height},
		{tagStripByteCounts, typeLong, 1, width * height * 2},
		{tagXResolution, typeRational, 1, resolutionAt},
		{tagYResolution, typeRational, 1, resolutionAt},
		{tagResolutionUnit, typeShort, 1, 2},
	} {
		file = order.AppendUint16(order.AppendUint16(file, uint16(entry.tag)), uint16(entry.kind))
		file = order.AppendUint32(order.AppendUint32(file, uint32(entry.count)), uint32(entry.value))
	}
	return order.AppendUint32(file, 0)
}
