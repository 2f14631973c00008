package gencpd

import (
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/genicam-go/genicam/transport/internal/packet"
	"github.com/genicam-go/genicam/transport/internal/uart"
	"github.com/genicam-go/genicam/transport/line"
)

// bench is a device whose every register counts the writes, each of which takes
// as many seconds as its last byte says.
type bench struct {
	*testing.T
	device *Device
	host   *line.Line
	writes byte
}

func (b *bench) Read(_ uint64, p []byte) Status { p[len(p)-1] = b.writes; return OK }

func (b *bench) Write(_ uint64, p []byte) Status {
	b.writes++
	b.device.Work(time.Duration(p[len(p)-1]) * time.Second)
	return OK
}

func onBench(t *testing.T, config Config, test func(*bench)) {
	synctest.Test(t, func(t *testing.T) {
		port := uart.New(uart.Config{})
		defer port.Close()
		b := &bench{T: t, host: line.Wrap(port.Dial())}
		defer b.host.Close()
		b.device = New(port, config, b)
		go b.device.Run()
		test(b)
	})
}

func frame(command, id uint16, address uint64, value uint32) []byte {
	return packet.Serial{}.Encode(packet.Packet{
		Flags: packet.RequestAck, Command: command, ID: id, Data: be.AppendUint32(be.AppendUint64(nil, address), value),
	})
}

func read(id uint16, address uint64) []byte { return frame(packet.ReadMem, id, address, 4) }

func write(id uint16, address uint64, value uint32) []byte {
	return frame(packet.WriteMem, id, address, value)
}

// expect sends bytes and compares the reply: status, command, id and data.
func (b *bench) expect(command []byte, want string) {
	b.Helper()
	b.host.Write(b.Context(), command)
	synctest.Wait()
	reply, got := make([]byte, 2048), ""
	if n, _ := b.host.Read(b.Context(), reply, 0); n > 0 {
		got = fmt.Sprintf("%x %x %x %x", reply[8:10], reply[10:12], reply[14:16], reply[16:n])
	}
	if diff := cmp.Diff(want, got); diff != "" {
		b.Error(diff)
	}
}

const counter = 0x2_0000

func TestRequestIDs(t *testing.T) {
	onBench(t, Config{Minor: 1}, func(b *bench) {
		b.expect(read(0, 0), "0000 0801 0000 00010001")
		b.expect(write(0, counter, 0), "8002 0803 0000 ")
		b.expect(write(1, counter, 0), "0000 0803 0001 00000004")
		b.expect(write(1, counter, 0), "0000 0803 0001 00000004")
		b.expect(read(0, counter), "0000 0801 0000 00000001")
		b.expect(read(0, 0), "0000 0801 0000 00010001")
	})
}

func TestBadCommands(t *testing.T) {
	onBench(t, Config{}, func(b *bench) {
		b.expect(frame(0x0900, 1, 0, 0), "8001 0901 0001 ")
		b.expect(frame(packet.ReadMem, 2, counter, 1009), "8002 0801 0002 ")
		b.expect(frame(packet.ReadMem, 3, counter, 0), "8002 0801 0003 ")
		b.expect(read(4, 0x210), "8003 0801 0004 ")
		b.expect(write(5, 4, 0), "8004 0803 0005 00000000")
		b.expect(append(read(6, 0)[:27], 5), "")
		b.expect(read(6, 0)[:20], "")
		time.Sleep(time.Second)
		b.expect(read(6, 0), "0000 0801 0006 00010000")
	})
}

// Some hosts read the description in blocks of one size, to the last.
func TestReadPastTheEndOfTheFile(t *testing.T) {
	onBench(t, Config{}, func(b *bench) {
		size := be.Uint64(b.device.files().manifest[24:])
		b.expect(frame(packet.ReadMem, 1, FileAddress+size-1, 64), fmt.Sprintf("0000 0801 0001 %x", make([]byte, 64)))
	})
}

func TestPendingAndBusy(t *testing.T) {
	onBench(t, Config{}, func(b *bench) {
		b.expect(write(1, counter, 1), "0000 0805 0001 00000514")
		b.expect(write(1, counter, 1), "0000 0805 0001 00000514")
		b.expect(read(2, counter), "8007 0801 0002 ")
		time.Sleep(time.Second)
		b.expect(nil, "0000 0803 0001 00000004")
		b.expect(read(2, counter), "0000 0801 0002 00000001")
	})
}

func TestRateNeedsConfirmationAndHeartbeat(t *testing.T) {
	onBench(t, Config{NeedsPrivilege: true}, func(b *bench) {
		b.expect(write(1, SBRMAddress+4, 0x10), "8006 0803 0001 00000000")
		b.expect(write(2, privilege, 1), "0000 0803 0002 00000004")
		b.expect(write(3, SBRMAddress+4, 0x10), "0000 0803 0003 00000004")
		b.expect(read(4, 0), "")
		time.Sleep(251 * time.Millisecond)
		b.expect(write(5, SBRMAddress+4, 0x10), "0000 0803 0005 00000004")
		b.host.SetBaud(115200)
		b.expect(write(6, SBRMAddress+4, 0x10), "0000 0803 0006 00000004")
		time.Sleep(2999 * time.Millisecond)
		b.expect(read(7, SBRMAddress+4), "0000 0801 0007 00000010")
		time.Sleep(3001 * time.Millisecond)
		b.host.SetBaud(9600)
		b.expect(read(8, privilege), "0000 0801 0008 00000000")
	})
}

func FuzzCommands(f *testing.F) {
	f.Add(uint16(packet.ReadMem), read(0, ManifestAddress)[packet.HeaderSize:])
	f.Add(uint16(packet.WriteMem), write(0, userName+62, 1)[packet.HeaderSize:])
	f.Add(uint16(packet.WriteMem), write(0, 1<<64-1, 1)[packet.HeaderSize:])
	f.Fuzz(func(t *testing.T, command uint16, data []byte) {
		onBench(t, Config{}, func(b *bench) {
			b.host.Write(b.Context(), packet.Serial{}.Encode(packet.Packet{Command: command, ID: 1, Data: data}))
			b.host.Drain(b.Context(), 10*time.Minute, time.Hour)
			b.expect(read(0, 0), "0000 0801 0000 00010000")
		})
	})
}
