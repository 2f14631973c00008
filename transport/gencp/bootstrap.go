package gencp

import (
	"context"
	"math/bits"
	"strings"
	"time"
	"unicode/utf16"
)

// Bootstrap registers (GenCP 1.3.1, table 19).
const (
	regVersion          = 0x000
	regVendor           = 0x004
	regDeviceVersion    = 0x0C4
	regCapability       = 0x1C4
	regHeartbeat        = 0x1E8
	regMessageChannel   = 0x1EC
	regPrivilege        = 0x204
	regInterfaceVersion = 0x210

	stringSize = 64
)

// Capability bits (table 21).
const (
	capPrivilege        = 1 << 1
	capMessages         = 1 << 2
	capSBRM             = 1 << 9
	capWrittenLength    = 1 << 11
	capInterfaceVersion = 1 << 14
)

// bootstrap is what every connection needs to know of the camera.
type bootstrap struct {
	capability uint64
	manifest   uint64
	sbrm       uint64 // 0 if there is none
	swapped    bool   // the halves of 64-bit registers are in the wrong order
	singly     bool   // it refuses to read several registers at once
}

func (b bootstrap) has(capability uint64) bool { return b.capability&capability != 0 }

// unswap repairs a number that cannot be a multiple of 2^32. At least one real
// camera sends the low half of a 64-bit register first.
func unswap(v uint64) uint64 {
	if uint32(v) == 0 {
		return bits.RotateLeft64(v, 32)
	}
	return v
}

func (b bootstrap) address(field []byte) uint64 {
	if b.swapped {
		return unswap(be.Uint64(field))
	}
	return be.Uint64(field)
}

// readBootstrap reads the capability, response time, manifest address and the
// optional SBRM address, which are adjacent.
func (p *Port) readBootstrap(ctx context.Context) error {
	var block [28]byte
	err := ran(p.read(ctx, regCapability, block[:]))
	singly := false
	if refused(err) {
		singly, err = p.readBootstrapApart(ctx, block[:])
	}
	if err != nil {
		return err
	}
	b := bootstrap{capability: unswap(be.Uint64(block[:])), singly: singly}
	b.swapped = b.capability != be.Uint64(block[:])
	b.manifest = b.address(block[12:])
	if b.has(capSBRM) {
		b.sbrm = b.address(block[20:])
	}
	p.boot = b
	if response := time.Duration(be.Uint32(block[8:])) * time.Millisecond; p.config.Timeout == 0 && response > 0 {
		p.link.replyTime.Store(int64(min(response, longestResponse) + lineMargin))
	}
	return nil
}

// readBootstrapApart follows a refusal of the whole block. Either its last
// register is missing, or the camera reads only one at a time.
func (p *Port) readBootstrapApart(ctx context.Context, block []byte) (singly bool, err error) {
	if err := ran(p.read(ctx, regCapability, block[:8])); err != nil {
		return false, err
	}
	hasSBRM := unswap(be.Uint64(block))&capSBRM != 0
	if !hasSBRM {
		if err := ran(p.read(ctx, regCapability+8, block[8:20])); !refused(err) {
			return false, err
		}
	}
	if err := p.readEach(ctx, regCapability+8, block[8:], 4, 8); err != nil || !hasSBRM {
		return true, err
	}
	if err = ran(p.read(ctx, regCapability+20, block[20:])); refused(err) {
		return false, nil
	}
	return true, err
}

// identity returns the camera's model, and the registers that tell its firmware
// from any other. One that it refuses counts as empty.
func (p *Port) identity(ctx context.Context) (model string, registers []byte, err error) {
	registers = make([]byte, 4*stringSize)
	err = p.readFields(ctx, regVendor, registers[:2*stringSize], stringSize, stringSize)
	if err == nil || refused(err) {
		err = ran(p.read(ctx, regDeviceVersion, registers[2*stringSize:3*stringSize]))
	}
	if (err == nil || refused(err)) && p.boot.has(capInterfaceVersion) {
		err = ran(p.read(ctx, regInterfaceVersion, registers[3*stringSize:]))
	}
	if refused(err) {
		err = nil
	}
	return p.boot.text(registers[stringSize : 2*stringSize]), registers, err
}

// text decodes a string register, which has no terminator when it is full.
func (b bootstrap) text(register []byte) string {
	const utf16Encoding = 2
	text := string(register)
	if b.capability>>4&0xF == utf16Encoding {
		units := make([]uint16, len(register)/2)
		for i := range units {
			units[i] = be.Uint16(register[2*i:])
		}
		text = string(utf16.Decode(units))
	}
	text, _, _ = strings.Cut(text, "\x00")
	return text
}
