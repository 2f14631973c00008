package sim

import (
	"time"

	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/genicam-go/genicam/transport/sim/internal/piranha3"
)

func piranha3Models() []model {
	return []model{
		{Model{"piranha3-8k", "dalsa", "DALSA Piranha3 8k line scan (33.7 kHz)"}, bootPiranha3(8192)},
		{Model{"piranha3-12k", "dalsa", "DALSA Piranha3 12k line scan (23.5 kHz)"}, bootPiranha3(12288)},
	}
}

func bootPiranha3(pixels int) func(*uart.Port) (firmware, error) {
	return func(port *uart.Port) (firmware, error) {
		camera := piranha3.New(piranha3.Options{Pixels: pixels, Baud: port.Baud(), Calibration: port.Scaled(2 * time.Second)})
		return console{port, camera.Execute, camera.Baud}, checkConsoleBaud(port)
	}
}
