package sim

import (
	"github.com/genicam-go/genicam/transport/sim/internal/eliixa"
	"github.com/genicam-go/genicam/transport/sim/internal/piranha3"
)

// NewEliixa starts a camera with a firmware or reply style that no model has.
func NewEliixa(options eliixa.Options) (*Camera, error) {
	return start(model{Model{Protocol: "e2v"}, bootEliixa(options)}, Options{})
}

// NewPiranha3 is NewEliixa for a Piranha3.
func NewPiranha3(options piranha3.Options) (*Camera, error) {
	return start(model{Model{Protocol: "dalsa"}, bootPiranha3(options)}, Options{})
}
