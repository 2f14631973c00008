package packet

import (
	"bytes"
	"encoding/hex"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func unhex(text string) []byte {
	b, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		panic(err)
	}
	return b
}

// These frames were computed with other implementations' algorithms, not captured.
var frames = []struct {
	name, frame string
	packet      Packet
}{
	{"read", "01 00 B7 F3 B7 EF 00 00 40 00 08 00 00 0C 00 00 00 00 00 00 00 00 00 00 00 00 00 04",
		Packet{Flags: RequestAck, Command: ReadMem, Data: []byte{11: 4}}},
	{"read acknowledge", "01 00 F7 FA F7 F8 00 00 00 00 08 01 00 04 00 00 00 01 00 01",
		Packet{Command: ReadMem | Ack, Data: []byte{0, 1, 0, 1}}},
	{"write", "01 00 B7 F0 B7 DB 00 00 40 00 08 02 00 0C 00 01 00 00 00 00 00 01 00 04 00 00 00 10",
		Packet{Flags: RequestAck, Command: WriteMem, ID: 1, Data: []byte{5: 1, 7: 4, 11: 0x10}}},
	{"pending", "01 00 F7 F5 F4 0D 00 00 00 00 08 05 00 04 00 01 00 00 03 E8",
		Packet{Command: PendingAck, ID: 1, Data: []byte{0, 0, 0x03, 0xE8}}},
	{"write acknowledge", "01 00 F7 F7 F7 F3 00 00 00 00 08 03 00 04 00 01 00 00 00 04",
		Packet{Command: WriteMem | Ack, ID: 1, Data: []byte{3: 4}}},
	{"odd length", "01 00 F7 F9 33 97 00 00 00 00 08 01 00 03 00 02 61 62 63",
		Packet{Command: ReadMem | Ack, ID: 2, Data: []byte("abc")}},
	{"zero checksum", "01 00 FF FF FF FB 00 00 40 00 08 00 00 0C B7 F3 00 00 00 00 00 00 00 00 00 00 00 04",
		Packet{Flags: RequestAck, Command: ReadMem, ID: 0xB7F3, Data: []byte{11: 4}}},
}

// decodeAll feeds b in pieces of the given size, and returns the intact packets.
func decodeAll(b []byte, piece int) (packets []Packet) {
	var input []byte
	for len(b) > 0 {
		n := min(piece, len(b))
		input, b = append(input, b[:n]...), b[n:]
		for {
			p, used, result := Serial{}.Decode(input)
			if input = input[used:]; result == Incomplete {
				break
			} else if result == Intact {
				packets = append(packets, p)
			}
		}
	}
	return packets
}

func TestLiteralFrames(t *testing.T) {
	for _, c := range frames {
		if diff := cmp.Diff(unhex(c.frame), Serial{}.Encode(c.packet)); diff != "" {
			t.Errorf("encoding %s: %s", c.name, diff)
		}
		for _, noise := range []string{"", "01", "01 00 01 00 FF", "4F 4B 3E 0D 0A"} {
			if diff := cmp.Diff([]Packet{c.packet}, decodeAll(unhex(noise+c.frame), 1)); diff != "" {
				t.Errorf("decoding %s after %q: %s", c.name, noise, diff)
			}
		}
	}
}

func TestZeroChecksumInItsOtherForm(t *testing.T) {
	c := frames[len(frames)-1]
	if diff := cmp.Diff([]Packet{c.packet}, decodeAll(unhex(strings.Replace(c.frame, "FF FF", "00 00", 1)), 99)); diff != "" {
		t.Error(diff)
	}
}

func TestEveryFlippedBitIsCaught(t *testing.T) {
	for _, c := range frames {
		for bit := range 8 * len(unhex(c.frame)) {
			frame := unhex(c.frame)
			frame[bit/8] ^= 1 << (bit % 8)
			if got := decodeAll(frame, 99); got != nil {
				t.Errorf("%s with bit %d flipped gave %v", c.name, bit, got)
			}
		}
	}
}

func TestNextFrameDoesNotFillAGap(t *testing.T) {
	// Without 01 00 and followed by a preamble, this data has the same checksum.
	p := Packet{Command: ReadMem | Ack, ID: 7, Data: []byte{1, 0, 0, 0}}
	frame := Serial{}.Encode(p)
	stream := bytes.Join([][]byte{frame[:HeaderSize], frame[HeaderSize+2:], frame}, nil)
	if diff := cmp.Diff([]Packet{p}, decodeAll(stream, 99)); diff != "" {
		t.Error(diff)
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range frames {
		f.Add(unhex(c.frame))
		f.Add(unhex("01 00" + c.frame + c.frame)[:30])
	}
	f.Fuzz(func(t *testing.T, b []byte) {
		p, used, result := Serial{}.Decode(b)
		if result != Incomplete && used == 0 || result == Incomplete && len(b)-used >= HeaderSize+MaxSize {
			t.Fatalf("no progress: used %d of %d", used, len(b))
		}
		if result == Intact {
			if diff := cmp.Diff([]Packet{p}, decodeAll(Serial{}.Encode(p), 7), cmpopts.EquateEmpty()); diff != "" {
				t.Error(diff)
			}
		}
	})
}
