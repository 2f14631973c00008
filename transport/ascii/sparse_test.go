package ascii_test

import (
	"testing"

	"github.com/genicam-go/genicam/transport"
)

func TestLateRepliesOfSparseCameras(t *testing.T) {
	exposure := integer(0, `<Read Command="r tint"/><Write Command="w tint {value}"/>`)
	period := integer(4, `<Read Command="r tper"/>`)

	bubble(t, "a write's late code does not mean that reads have one", func(t *testing.T) {
		s := e2v().on("r vdnm", "e2v\r").on("r mdnm", "ELIIXA\r").on("w tint 1", "@5s >0\r").on("r tper", "500\r")
		p := s.open(t, exposure, period)
		expectRead(t, p, 4, i32(500))
		expectError(t, p.Write(t.Context(), 0, i32(1)), "not repeated")
		expectRead(t, p, 4, i32(500))
	})
	bubble(t, "a camera without the identity commands", func(t *testing.T) {
		s := e2v().on("r vdnm", "@1s >16\r").on("r mdnm", "@1s >16\r").on("r tint", "@3s 1\r>0\r", "2\r>0\r").on("r tper", "500\r>0\r")
		p := s.open(t, exposure, period)
		expectRead(t, p, 0, i32(2))
		expectRead(t, p, 4, i32(500))
	})
}

func TestAbsentStandsOnlyForAnUnknownCommand(t *testing.T) {
	bubble(t, "", func(t *testing.T) {
		s := e2v().on("r tpmi", ">16\r", ">16\r", ">16\r", "250\r>0\r", ">35\r")
		p := s.open(t, register(0, 4, transport.Signed, `Absent="-7"`, `<Read Command="r tpmi"/>`),
			register(4, 4, transport.Signed, `Absent="none"`, `<Read Command="r tper"/>`))
		expectRead(t, p, 0, i32(-7))
		expectRead(t, p, 0, i32(250)) // one refusal may be the line's fault
		expectError(t, p.Read(t.Context(), 0, i32(0)), "error 35")
		expectError(t, p.Read(t.Context(), 4, i32(0)), "Absent")
	})
}
