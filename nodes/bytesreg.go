package nodes

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

// bytesReg is a StringReg or a Register.
type bytesReg struct{ *register }

func newBytesReg(n *Node) (*bytesReg, error) {
	r, err := newRegister(n)
	return &bytesReg{r}, err
}

func (r *bytesReg) capacity() (int, error) { return r.size() }

func (r *bytesReg) getText() (string, error) {
	data, err := r.read(false)
	if r.kind == xml.KindStringReg {
		data, _, _ = bytes.Cut(data, []byte{0})
	}
	return string(data), err
}

func (r *bytesReg) setText(text string) error {
	length, err := r.size()
	switch {
	case err != nil:
		return err
	case r.kind == xml.KindRegister && len(text) != length:
		return &violation{at: r.Node, ofText: true, problem: fmt.Sprintf("the value has %d bytes, and the register %d", len(text), length)}
	case len(text) > length:
		return tooLong(r.Node, text, length)
	case r.kind == xml.KindStringReg && strings.Contains(text, "\x00"):
		return &ValueError{Reason: "the text holds a NUL character, at which the camera would cut it"}
	}
	data := make([]byte, length)
	copy(data, text)
	return r.write(data)
}
