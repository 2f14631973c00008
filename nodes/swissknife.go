package nodes

import "github.com/genicam-go/genicam/xml"

// swissKnife is a SwissKnife or an IntSwissKnife.
type swissKnife struct {
	*Node
	scope   *scope
	formula program
}

func newSwissKnife(n *Node) (*swissKnife, error) {
	if n.def.Formula == "" {
		return nil, n.fault("it has no <Formula>")
	}
	return &swissKnife{Node: n, scope: newScope(n), formula: program{label: "Formula", text: n.def.Formula}}, nil
}

// access is NI if any variable is, and otherwise NA if any cannot be read.
func (k *swissKnife) access(bool) (verdict, error) {
	result := k.declared(xml.RO)
	var pending error
	for _, input := range k.scope.inputs {
		v, err := input.access(false)
		switch {
		case err == errPending:
			pending = err
		case err != nil:
			return v, err
		case !v.readable() && !result.absent():
			if result = unreadable(input, v); v.absent() {
				result = v
			}
		}
	}
	return result, pending
}

func (k *swissKnife) get() (number, error) { return k.scope.evaluate(&k.formula, number{}) }

func (k *swissKnife) limit(which limit) (number, error) { return k.unlimited(which), nil }

func (k *swissKnife) set(number) error {
	return &denial{obstacle: k.declared(xml.RO).noWrite, write: true}
}
