package nodes_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"testing"

	"github.com/genicam-go/genicam/nodes"
	"github.com/genicam-go/genicam/transport"
)

func TestValuesAsJSON(t *testing.T) {
	got, err := json.Marshal([]nodes.Value{{}, nodes.IntValue(math.MaxInt64), nodes.FloatValue(1e-7), nodes.FloatValue(math.NaN()),
		nodes.BoolValue(true), nodes.EntryValue("On"), nodes.StringValue("\xb5s"), nodes.BytesValue([]byte{0xab, 0})})
	if want := `[null,9223372036854775807,1e-07,"NaN",true,"On","µs","ab00"]`; string(got) != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}

// batchPort reads many registers in one exchange, and refuses address 8.
type batchPort struct {
	transport.Port
	asked []uint64
}

func (p *batchPort) ReadBatch(_ context.Context, spans []transport.Span) error {
	for i := range spans {
		p.asked = append(p.asked, spans[i].Address)
		if spans[i].Data[0] = 5; spans[i].Address == 8 {
			spans[i].Err = errRefused
		}
	}
	return nil
}

func TestBatchReaderGetsSortedRegisters(t *testing.T) {
	port := new(batchPort)
	r := rig{m: nodes.New(describe(t, `<IntReg Name="A">@20:1</IntReg><IntReg Name="B">@8:1</IntReg><IntReg Name="C">@0:1</IntReg>`), port, nodes.Options{})}
	values, err := r.batch(t.Context(), []string{"A", "B", "C", "A"})
	if got := fmt.Sprint(values, port.asked, err); got != "[5 error 5 5] [0 8 32] <nil>" {
		t.Errorf("got %s", got)
	}
}
