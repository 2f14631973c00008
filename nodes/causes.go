package nodes

import (
	"slices"

	"github.com/genicam-go/genicam/xml"
)

// featureIndex relates nodes to the features that people know them by.
type featureIndex struct {
	// owner maps a feature to itself, and a node that holds a feature's value to
	// the most visible such feature.
	owner map[*Node]*Node
}

func (m *Map) featureIndex() *featureIndex {
	if m.features != nil {
		return m.features
	}
	m.features = &featureIndex{owner: map[*Node]*Node{}}
	var features []*Node
	for name, kind := range m.description.Names() {
		if kind == xml.KindCategory {
			features = append(features, m.Node(name).members()...)
		}
	}
	features = slices.DeleteFunc(features, func(n *Node) bool { return !n.Interface().HasValue() })
	slices.SortStableFunc(features, func(a, b *Node) int { return a.obscurity() - b.obscurity() })
	owner := m.features.owner
	for _, feature := range features {
		owner[feature] = feature
	}
	for _, feature := range features {
		feature.descend(func(n *Node) bool {
			if owner[n] == nil {
				owner[n] = feature
				return true
			}
			return n == feature
		}, roleValue)
	}
	return m.features
}

// obscurity ranks the features that could stand for one value.
func (n *Node) obscurity() int {
	rank := int(n.Definition().Visibility)
	if n.def.Deprecated {
		rank += 4
	}
	if n.def.ImposedAccess == xml.RO {
		rank += 8
	}
	return rank
}

// causes returns the features, other than n, from which the values of inputs
// follow; those that can be set or tell a state, if there are any. Derived means that the camera
// works the value out, and the features are known only as its invalidators.
func (n *Node) causes(inputs ...*Node) (causes []*Node, derived bool) {
	const most = 4
	owner := n.m.featureIndex().owner
	var direct, invalidators []*Node
	add := func(list *[]*Node, below *Node) {
		feature := owner[below]
		if feature == nil && below.Interface().HasValue() && (below.Definition().Standard || below.name == "TLParamsLocked") {
			feature = below
		}
		if feature != nil && feature != n && !slices.Contains(*list, feature) {
			*list = append(*list, feature)
		}
	}
	n.m.descend(inputs, func(below *Node) bool {
		add(&direct, below)
		if below.register() != nil && !below.def.Access.Writable() {
			for _, invalidator := range n.m.existing(below.def.Invalidators) {
				add(&invalidators, invalidator)
			}
		}
		// What lies below a feature that can be set is that feature.
		return owner[below] != below || below.def.ImposedAccess == xml.RO || !below.Settable()
	}, roleValue, roleVariable, roleIndex)

	usable := func(list []*Node, states bool) []*Node {
		var kept []*Node
		for _, feature := range list {
			if len(kept) < most && (feature.Settable() || states && feature.isState()) && feature.require(false) == nil {
				kept = append(kept, feature)
			}
		}
		return kept
	}
	if causes = usable(direct, true); len(causes) > 0 {
		return causes, false
	}
	if causes = usable(invalidators, false); len(causes) > 0 {
		return causes, true
	}
	return direct[:min(len(direct), most)], false
}

// isState reports whether the node tells a state of the camera, such as a
// privilege level, that is not set directly.
func (n *Node) isState() bool {
	return (n.Interface() == IEnumeration || n.Interface() == IBoolean) && !n.Settable() && n.def.Visibility != xml.Invisible
}

// Settable reports whether any state could make the node writable. It reads nothing.
func (n *Node) Settable() bool {
	for range MaxDepth {
		def := n.Definition()
		switch {
		case def.ImposedAccess == xml.RO, def.Formula != "":
			return false
		case def.Port != "":
			return def.Access.Writable()
		case def.Value.Ref == "", def.Index != "":
			return true
		}
		if n = n.m.Node(def.Value.Ref); n == nil {
			break
		}
	}
	return false
}

// limitInputs returns the nodes whose values decide one of the node's limits.
func (n *Node) limitInputs(which limit) []*Node {
	var inputs []*Node
	for step := 0; n != nil && step < MaxDepth; step++ {
		switch impl := n.impl.(type) {
		case *scalar:
			if bound := impl.bounds[which]; bound.node != nil {
				return append(inputs, bound.node)
			} else if bound.given {
				return inputs
			}
			n = n.holder()
		case *converter:
			if n.def.Slope == xml.Decreasing && which != increment {
				which = maximum - which
			}
			inputs = append(inputs, impl.scope.inputs...)
			n = impl.target.node
		default:
			return inputs
		}
	}
	return inputs
}

// listCauses returns the names, and a list such as "Width (640) and Binning (2)".
func listCauses(causes []*Node) (names []string, list string) {
	var shown []string
	for _, cause := range causes {
		names = append(names, cause.name)
		shown = append(shown, cause.withValue())
	}
	return names, join(shown, "and")
}

// withValue returns the node's name, and its value if that can be read.
func (n *Node) withValue() string {
	if n.require(false) != nil {
		return n.name
	}
	v, err := n.current()
	if err != nil {
		return n.name
	}
	return n.name + " (" + n.display().quantity(v) + ")"
}
