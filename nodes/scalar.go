package nodes

import "github.com/genicam-go/genicam/xml"

// scalar is an Integer or a Float. They differ only in their type of number.
type scalar struct {
	*Node
	fallback      operand // Value, pValue, or the default of an indexed value
	index         *Node
	indexed       map[int64]*operand
	before, after []*Node // pValueCopy
	bounds        [3]operand
}

func newScalar(n *Node) (*scalar, error) {
	def := n.def
	s := &scalar{Node: n, index: n.use(roleIndex, "pIndex", def.Index)}
	if len(def.Indexed) > 0 {
		s.indexed = make(map[int64]*operand, len(def.Indexed))
	}
	for _, item := range def.Indexed {
		if s.indexed[item.Index] == nil {
			s.indexed[item.Index] = new(n.operand(roleValue, "pValueIndexed", item.Value))
		}
	}
	s.fallback = n.operand(roleValue, "pValue", def.Value)
	for _, name := range def.CopiesBefore {
		s.before = append(s.before, n.use(roleValue, "pValueCopy", name))
	}
	for _, name := range def.CopiesAfter {
		s.after = append(s.after, n.use(roleValue, "pValueCopy", name))
	}
	s.bounds = [...]operand{
		minimum:   n.operand(roleLimit, "pMin", def.Min),
		maximum:   n.operand(roleLimit, "pMax", def.Max),
		increment: n.operand(roleLimit, "pInc", def.Inc),
	}
	if s.index == nil && !s.fallback.given {
		return nil, n.fault("it has neither <Value> nor <pValue>")
	}
	return s, nil
}

// source returns what now holds the value.
func (s *scalar) source() (*operand, error) {
	if s.index == nil {
		return &s.fallback, nil
	}
	index, err := s.index.number()
	if err != nil {
		return nil, err
	}
	source := s.indexed[index.int()]
	if source == nil {
		source = &s.fallback
	}
	if !source.given {
		return nil, s.fault("it has no value for index %d, and no default", index.int())
	}
	return source, nil
}

func (s *scalar) access(locks bool) (verdict, error) {
	if v, err := s.needs(s.index); err != nil || !v.open() {
		return v, err
	}
	source, err := s.source()
	if err != nil {
		return verdict{}, err
	}
	v, err := source.access(locks)
	if err != nil || !v.open() {
		return v, err
	}
	if w, err := s.needsToWrite(s.bounds[minimum].node, s.bounds[maximum].node, s.bounds[increment].node); err != nil || !w.open() {
		return w, err
	}
	return v, nil
}

// numericEntries returns the enumeration behind a Float, which it sees by NumericValue.
func (s *scalar) numericEntries(source *operand) *enumeration {
	if s.kind != xml.KindFloat || source.node == nil || source.node.build() != nil {
		return nil
	}
	e, _ := source.node.impl.(*enumeration)
	return e
}

func (s *scalar) get() (number, error) {
	source, err := s.source()
	if err != nil {
		return number{}, err
	}
	if e := s.numericEntries(source); e != nil {
		return e.getNumeric()
	}
	v, err := source.get()
	if err == nil && v.isFloat && s.kind == xml.KindInteger && !isFinite(v.f) {
		err = &ValueError{Reason: source.node.name + " is " + formatFloat(v.f) + ", which is no integer"}
	}
	return s.own(v), err
}

func (s *scalar) limit(which limit) (number, error) {
	if bound := &s.bounds[which]; bound.given {
		return bound.get()
	}
	source, err := s.source()
	if err != nil {
		return number{}, err
	}
	switch target := source.node; {
	case target == nil, target.Interface() == IEnumeration, target.Interface() == IBoolean:
	case which == increment && s.kind == xml.KindInteger && target.Interface() == IFloat:
	default:
		return target.limit(which)
	}
	return s.unlimited(which), nil
}

func (s *scalar) set(v number) error {
	source, err := s.source()
	if err != nil {
		return err
	}
	if e := s.numericEntries(source); e != nil {
		return e.setNumeric(v.float())
	}
	write := func() error {
		if err := copyTo(s.before, v); err != nil {
			return err
		}
		if err := source.set(s.Node, v); err != nil {
			return err
		}
		return copyTo(s.after, v)
	}
	if m := s.m; len(s.before)+len(s.after) > 0 && m.trial == nil && !m.rehearsed {
		// No target is written unless all of them accept the value.
		steps := m.writeSteps
		if _, err := m.try(write); err != nil {
			return err
		}
		m.writeSteps, m.rehearsed = steps, true
		defer func() { m.rehearsed = false }()
	}
	return write()
}

func copyTo(targets []*Node, v number) error {
	for _, target := range targets {
		if err := target.require(true); err != nil {
			return err
		}
		if err := target.write(v); err != nil {
			return err
		}
	}
	return nil
}
