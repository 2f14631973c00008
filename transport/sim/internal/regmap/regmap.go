// Package regmap tells a simulator where a built-in model keeps its features.
package regmap

import (
	"strings"

	"github.com/genicam-go/genicam/xml"
	"github.com/genicam-go/genicam/xml/models"
)

// Register is the place of one feature.
type Register struct {
	Address uint64   // with every selector at 0
	Length  int      // 0 if it is computed
	Strides []uint64 // the step of each selector, outermost first
	Node    *xml.Node
}

// At returns the address under the given selector values.
func (r Register) At(selectors ...int) uint64 {
	address := r.Address
	for i, value := range selectors {
		address += uint64(value) * r.Strides[i]
	}
	return address
}

// Load returns a model's registers by the names of their features: the node
// WidthReg is found under Width.
func Load(model string) (map[string]Register, error) {
	data, err := models.XML(model)
	if err != nil {
		return nil, err
	}
	description, err := xml.Parse(model, data)
	if err != nil {
		return nil, err
	}
	registers := map[string]Register{}
	for name, kind := range description.Names() {
		switch kind {
		case xml.KindIntReg, xml.KindMaskedIntReg, xml.KindFloatReg, xml.KindStringReg, xml.KindRegister:
			registers[strings.TrimSuffix(name, "Reg")] = locate(description.Node(name))
		}
	}
	return registers, nil
}

func locate(n *xml.Node) Register {
	r := Register{Length: int(constant(n.Length)), Node: n}
	for _, part := range n.Address {
		r.Address += constant(part.Value)
		if part.Index != "" {
			r.Strides = append(r.Strides, constant(part.Offset))
		}
	}
	return r
}

// constant is 0 for an operand that is absent or given by another node.
func constant(o xml.Operand) uint64 {
	value, _ := o.Int()
	return uint64(value)
}
