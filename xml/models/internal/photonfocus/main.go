// Command photonfocus writes the descriptions of the OEM-D752E and OEM-D1024E
// modules, from the Photonfocus user manual, revision 1.2. The manual gives no
// registers, so every address here is made up and only serves the simulator.
package main

//go:generate go run .

import (
	"fmt"
	"strings"

	"github.com/genicam-go/genicam/xml"
	"github.com/genicam-go/genicam/xml/models/internal/table"
)

func main() { table.Generate(models()...) }

// module holds a model's figures from tables 3.2 to 3.4 and 4.6. Times are in µs.
type module struct {
	name                   string
	width, height          int
	taps                   int
	clockMHz               int
	ticks                  int // exposure steps per µs
	longest                float64
	normal, cfr, fpn, skim float64 // latencies
}

func models() []*table.Model {
	var all []*table.Model
	for i, mod := range []module{
		{"OEM-D752E-40", 752, 582, 1, 40, 40, 419000, 1.975, 0.85, 0.15, 51.125},
		{"OEM-D1024E-40", 1024, 1024, 1, 40, 40, 419000, 1.975, 0.85, 0.15, 51.125},
		{"OEM-D1024E-80", 1024, 1024, 2, 40, 20, 838000, 2.6, 0, 0, 101.6},
		{"OEM-D1024E-160", 1024, 1024, 2, 80, 40, 419000, 1.3, 0, 0, 50.8},
	} {
		m := table.New(strings.ToLower(mod.name), "Photonfocus", strings.ReplaceAll(mod.name, "-", "_"),
			"For the simulator only: the real module's register map is not public")
		m.LittleEndian, m.Size, m.Align, m.Next = true, 1, 1, 6
		c := camera{m, mod}
		c.wiring(i + 1)
		// What comes first gets the registers below 64, which cost the fewest exchanges.
		c.device()
		c.imageFormat()
		c.acquisition()
		c.frameRate()
		c.response()
		c.lut()
		c.correction()
		c.counters()
		c.transportLayer()
		c.furtherRegions()
		all = append(all, m)
	}
	return all
}

type camera struct {
	*table.Model
	module
}

// lutAddress is the start of the look-up table, which ends the address space.
const lutAddress = 0x400

// wiring adds what the photonfocus transport needs: the mark that keeps this
// map off real cameras, and the way to the addresses above 63.
func (c camera) wiring(number int) {
	c.Register("SimulatorSignature", "Bytes by which the transport knows the simulator.", 4).Hidden().RO().At(60).
		Ext(fmt.Sprintf(`<SimulatorOnly Signature="%X%02X"/>`, "SIM", number))
	c.Register("IndirectAccess", "The index and data registers of IndirectMemory.", 3).Hidden().RO().NoCache().At(57)
	c.Add(&xml.Node{
		Kind: xml.KindRegister, Name: "IndirectMemory", Visibility: xml.Invisible,
		ToolTip:   "All addresses above 63.",
		Extension: `<Extension><Indirect Index="57" IndexSize="2" Data="59"/></Extension>`,
		Address:   []xml.AddressPart{{Value: xml.Operand{Literal: "64"}}},
		Length:    xml.Operand{Literal: fmt.Sprint(lutAddress + 1024 - 64)},
		Access:    xml.RO, Port: "Device", Caching: xml.NoCache,
	})
}

func (c camera) device() {
	c.Category("DeviceControl", "What the module is.")
	c.String("DeviceVendorName", "The maker of the module.", 0).Const("Photonfocus")
	c.String("DeviceModelName", "The type of the module.", 0).Const(c.name)
	c.Enum("DeviceScanType", "The sensor takes whole frames.", "Areascan").Const("Areascan").Expert()
	c.Int("DeviceSFNCVersionMajor", "Major version of the naming convention followed.").Const("2")
	c.Int("DeviceSFNCVersionMinor", "Minor version of the naming convention followed.").Const("7")
	c.Int("DeviceSFNCVersionSubMinor", "Sub-minor version of the naming convention followed.").Const("1")
	c.Float("DeviceClockFrequency", "The pixel clock of each tap.").Const(fmt.Sprint(c.clockMHz * 1e6)).Unit("Hz").Expert()
	c.Int("TapCount", "Pixels sent in one clock cycle.").Const(fmt.Sprint(c.taps)).Hidden()
}

func (c camera) transportLayer() {
	c.Category("TransportLayerControl", "What the receiver of the images needs to know.")
	c.Int("TLParamsLocked", "Set to 1 while images are received, to keep their size fixed.").
		Local("0").Range(0, 1).Invisible().Transient()
	c.Int("PayloadSize", "The size of one image.").Unit("B").Expert().
		Computed("ImageWidth * ImageHeight * (PixelFormat = PixelFormat.Mono8 ? 1 : 2)")
}
