package photonfocus

import "fmt"

// Module is one model, with its figures from tables 3.2 to 3.4 and 4.6 of the
// manual. Times are in nanoseconds.
type Module struct {
	Name string

	number                 byte // the last byte of the simulator's signature
	width, height, taps    uint64
	clock, exposureStep    float64
	normal, cfr, fpn, skim float64
}

// Modules lists the models.
func Modules() []Module {
	return []Module{
		{"oem-d752e-40", 1, 752, 582, 1, 25, 25, 1975, 850, 150, 51125},
		{"oem-d1024e-40", 2, 1024, 1024, 1, 25, 25, 1975, 850, 150, 51125},
		{"oem-d1024e-80", 3, 1024, 1024, 2, 25, 50, 2600, 0, 0, 101600},
		{"oem-d1024e-160", 4, 1024, 1024, 2, 12.5, 25, 1300, 0, 0, 50800},
	}
}

// Summary describes the model in one line.
func (m Module) Summary() string {
	return fmt.Sprintf("Photonfocus CMOS module, %d x %d, %g Mpixel/s", m.width, m.height, float64(m.taps)*1000/m.clock)
}
