package sim

import (
	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/genicam-go/genicam/transport/sim/internal/photonfocus"
)

func photonfocusModels() []model {
	var models []model
	for _, module := range photonfocus.Modules() {
		models = append(models, model{
			Model{Name: module.Name, Protocol: "photonfocus", Summary: module.Summary()},
			func(port *uart.Port) (firmware, error) { return photonfocus.New(module, port) },
		})
	}
	return models
}
