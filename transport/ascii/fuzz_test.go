package ascii

import "testing"

func FuzzFraming(f *testing.F) {
	for _, seed := range []string{"100\r>0\r", "e2v\x00\r", ">34\r", "\r\n5000.0\r\nOK >", "\r\nError 02: Unrecognized command>", "Warning 08: clipped", "a OK>>"} {
		f.Add([]byte(seed), true)
	}
	f.Fuzz(func(t *testing.T, input []byte, lone bool) {
		for _, framer := range []framer{&e2vFramer{loneValues: lone}, dalsaFramer{}, &sniffer{}} {
			r, length := framer.cut(input, "r tint")
			if max(length, -length) > len(input) {
				t.Fatalf("%T cut %d of %d bytes", framer, length, len(input))
			}
			if length == 0 {
				r, _ = framer.salvage(input, "r tint")
			}
			if err := r.err("r tint"); err != nil {
				for _, c := range err.Error() {
					if c < ' ' {
						t.Fatalf("the error %q holds a control character", err)
					}
				}
			}
		}
	})
}
