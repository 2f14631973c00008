package gencp_test

import (
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/genapi"
	"github.com/genicam-go/genicam/transport/internal/gencpd"
	"github.com/genicam-go/genicam/transport/internal/uart"
)

const eventXML = `<RegisterDescription ModelName="Events" VendorName="Test" SchemaMajorVersion="1" SchemaMinorVersion="1">
  <Category Name="Root"><pFeature>EventFrameEndFrameID</pFeature></Category>
  <IntReg Name="EventFrameEndFrameID">
    <Address>12</Address><Length>2</Length><AccessMode>RO</AccessMode>
    <pPort>FrameEndPort</pPort><Endianess>BigEndian</Endianess>
  </IntReg>
  <Port Name="FrameEndPort"><EventID>8002</EventID></Port>
  <Port Name="Device"/>
</RegisterDescription>`

func TestEventsReachTheirFeatures(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		wire := uart.New(uart.Config{Pace: true})
		defer wire.Close()
		camera := gencpd.New(wire, gencpd.Config{XML: []byte(eventXML)}, nil)
		go camera.Run()
		device, err := genapi.Open(t.Context(), "gencp:", genapi.WithLine(wire.Dial()), genapi.WithCacheDir(""))
		if err != nil {
			t.Fatal(err)
		}
		defer device.Close()
		if err := device.EnableEvents(t.Context()); err != nil {
			t.Fatal(err)
		}
		var got []int64
		for _, id := range []uint16{0x8002, 0x8003, 0x8002} {
			camera.Emit(id, []byte{1, byte(len(got))})
			time.Sleep(time.Minute)
			frame, err := device.Integer("EventFrameEndFrameID").Get(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			got = append(got, frame)
		}
		if diff := cmp.Diff([]int64{256, 256, 258}, got); diff != "" {
			t.Error(diff)
		}
	})
}
