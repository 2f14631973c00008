package sim

import (
	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/genicam-go/genicam/transport/sim/internal/falcon4"
)

func falcon4Models() []model {
	variant := func(name, summary string) model {
		return model{Model{name, "gencp", summary}, func(p *uart.Port) (firmware, error) { return falcon4.New(name, p) }}
	}
	return []model{
		variant("falcon4-86m", "Teledyne DALSA Falcon4 86M, 10720 x 8064 area scan, monochrome"),
		variant("falcon4-86m-color", "Teledyne DALSA Falcon4 86M, 10720 x 8064 area scan, colour"),
	}
}
