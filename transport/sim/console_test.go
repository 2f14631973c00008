package sim_test

import (
	"io"
	"testing"
	"testing/synctest"
	"time"

	"github.com/genicam-go/genicam/transport/sim"
	"github.com/google/go-cmp/cmp"
)

func TestTextCamerasOnTheLine(t *testing.T) {
	type step struct {
		baud        int
		send, reply string
		takes       time.Duration
	}
	for model, steps := range map[string][]step{
		"eliixa-16k-ba0": {{19200, "r baud\r\n", "2\r>OK\r", 0}},
		"eliixa-16k-ba1": {
			{19200, "w roig 512\rw rois 0x148F232A\r", ">0\r>0\r", 0},
			{19200, "w baud 12\r", ">0\r", 0},
			{115200, "r vdnm\r", "e2v\r>0\r", 0},
		},
		"piranha3-8k": {
			{19200, "sag 0 5.2\r", "\r\nOK>", 0},
			{19200, "sbr 57600\r", "\r\nOK>", 0},
			{57600, "rc\r", "\r\nOK>", 2 * time.Second},
			{57600, "get sag 8\r", "\r\n+0.0\r\nOK>", 0},
		},
	} {
		synctest.Test(t, func(t *testing.T) {
			if _, err := sim.New(model, sim.Options{Baud: 38400}); err == nil {
				t.Errorf("%s started at a rate that it lacks", model)
			}
			camera, err := sim.New(model, sim.Options{Baud: 19200})
			if err != nil {
				t.Fatal(err)
			}
			defer camera.Close()
			host := camera.Dial()
			for _, s := range steps {
				host.(interface{ SetBaud(int) error }).SetBaud(s.baud)
				start, reply := time.Now(), make([]byte, len(s.reply))
				io.WriteString(host, s.send)
				io.ReadFull(host, reply)
				if diff := cmp.Diff(s.reply, string(reply)); diff != "" || time.Since(start) != s.takes {
					t.Errorf("%s: %q took %v (-want +got):\n%s", model, s.send, time.Since(start), diff)
				}
				synctest.Wait()
			}
		})
	}
}
