package nodes

import "math"

// floatReg is a FloatReg.
type floatReg struct{ *register }

func newFloatReg(n *Node) (*floatReg, error) {
	r, err := newRegister(n)
	return &floatReg{r}, err
}

// single reports whether the register has 4 bytes rather than 8.
func (r *floatReg) single() (bool, error) {
	length, err := r.size()
	if err == nil && length != 4 && length != 8 {
		err = r.fault("a float register has 4 or 8 bytes, not %d", length)
	}
	return length == 4, err
}

func (r *floatReg) get() (number, error) {
	single, err := r.single()
	if err != nil {
		return number{}, err
	}
	data, err := r.read(false)
	if single {
		return floatNumber(float64(math.Float32frombits(uint32(r.decode(data))))), err
	}
	return floatNumber(math.Float64frombits(r.decode(data))), err
}

func (r *floatReg) limit(which limit) (number, error) {
	single, err := r.single()
	if single {
		return floatNumber([...]float64{-math.MaxFloat32, math.MaxFloat32, 0}[which]), err
	}
	return r.unlimited(which), err
}

func (r *floatReg) set(v number) error {
	single, err := r.single()
	switch {
	case err != nil:
		return err
	case single:
		return r.write(r.encode(uint64(math.Float32bits(float32(v.f))), 4))
	}
	return r.write(r.encode(math.Float64bits(v.f), 8))
}
