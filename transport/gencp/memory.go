package gencp

import (
	"cmp"
	"context"
	"errors"

	"github.com/genicam-go/genicam/transport"
)

const (
	// minLimit is an amount of data in a packet that every known camera takes.
	minLimit = 64
	// Up to shortData, a refusal is more likely meant for the registers than for the size.
	shortData = 128
)

// read splits at the packet limit. It returns the first warning, if nothing is worse.
func (p *Port) read(ctx context.Context, address uint64, data []byte) (warning error) {
	for before := p.readLimit; len(data) > 0; {
		n, err := p.readSome(ctx, address, data)
		if refused(err) {
			p.readLimit = before // smaller packets were not the cure
		}
		if ran(err) != nil {
			return err
		}
		warning = cmp.Or(warning, err)
		address, data = address+uint64(n), data[n:]
	}
	return warning
}

// readSome reads the start of data. A read can be repeated, so it works around
// what it can, and remembers what helped.
func (p *Port) readSome(ctx context.Context, address uint64, data []byte) (int, error) {
	limit, words, searched, opened := p.readLimit, p.wordReads, false, false
	for {
		n, err := p.readPacket(ctx, address, data, limit, words)
		if ran(err) == nil {
			p.readLimit, p.wordReads = limit, words
			return n, err
		}
		status, _ := errors.AsType[Status](err)
		switch {
		case status == BadAlignment && !words && (address%4 != 0 || n%4 != 0):
			words = true
		case status == AccessDenied && !opened && !p.held && p.boot.has(capPrivilege):
			if opened = true; p.open(ctx) != nil {
				return 0, err
			}
		case n > minLimit && (status.mayBlamePacket() || errors.Is(err, errGarbled)),
			// The standard has no status for too long a read, so cameras pick any.
			n > minLimit && refused(err) && (n > shortData || limit < p.readLimit):
			limit = smallerLimit(n)
		case errors.Is(err, transport.ErrTimeout) && !searched:
			before := p.line.Baud()
			if searched = true; !p.searchAgain(ctx) {
				return 0, cmp.Or(ctx.Err(), err)
			}
			if p.line.Baud() == before && n > minLimit {
				limit, searched = smallerLimit(n/2), false // the camera is there, and ignored so long a read
			}
		default:
			return 0, err
		}
	}
}

// smallerLimit returns the power of two below n, or the minimum.
func smallerLimit(n int) int {
	limit := minLimit
	for 2*limit < n {
		limit *= 2
	}
	return limit
}

func (p *Port) readPacket(ctx context.Context, address uint64, data []byte, limit int, words bool) (int, error) {
	if !words {
		n := min(len(data), limit)
		return n, p.transact(ctx, request{address: address, data: data[:n]})
	}
	skip := int(address % 4)
	whole := make([]byte, min((skip+len(data)+3)&^3, limit))
	err := p.transact(ctx, request{address: address - uint64(skip), data: whole})
	return copy(data, whole[skip:]), err
}

// readFields reads adjacent registers of the given sizes, together if the camera
// allows, and ignores warnings.
func (p *Port) readFields(ctx context.Context, address uint64, data []byte, sizes ...int) error {
	if !p.boot.singly {
		if err := ran(p.read(ctx, address, data)); !refused(err) {
			return err
		}
	}
	return p.readEach(ctx, address, data, sizes...)
}

func (p *Port) readEach(ctx context.Context, address uint64, data []byte, sizes ...int) error {
	for _, size := range sizes {
		if err := ran(p.read(ctx, address, data[:size])); err != nil {
			return err
		}
		address, data = address+uint64(size), data[size:]
	}
	return nil
}

func (p *Port) readWord(ctx context.Context, address uint64) (uint32, error) {
	var word [4]byte
	err := ran(p.read(ctx, address, word[:]))
	return be.Uint32(word[:]), err
}

// write opens the camera if that is due, and splits at the packet limit.
func (p *Port) write(ctx context.Context, address uint64, data []byte) (warning error) {
	if len(data) == 0 {
		return nil
	}
	if err := p.checkContact(ctx); err != nil {
		return err
	}
	if address != regPrivilege {
		if err := p.openIfHarmless(ctx); err != nil {
			return err
		}
	}
	for before := p.writeLimit; len(data) > 0; {
		n, err := p.writeSome(ctx, address, data)
		if refused(err) {
			p.writeLimit = before
		}
		if ran(err) != nil {
			return err
		}
		warning = cmp.Or(warning, err)
		address, data = address+uint64(n), data[n:]
	}
	return warning
}

// writeSome writes the start of data. A long packet that was refused has not run,
// so it goes again in smaller ones, unless the status rules out its size as the cause.
func (p *Port) writeSome(ctx context.Context, address uint64, data []byte) (int, error) {
	for limit := p.writeLimit; ; {
		n := min(len(data), limit)
		err := p.writePacket(ctx, request{address: address, data: data[:n], write: true})
		if ran(err) == nil {
			p.writeLimit = limit
			return n, err
		}
		status, _ := errors.AsType[Status](err)
		long := n > shortData || n > minLimit && limit < p.writeLimit
		if !long || !status.mayBlamePacket() {
			return 0, err
		}
		limit = smallerLimit(n)
	}
}

// writePacket repeats a write only if it was denied for want of the privilege.
func (p *Port) writePacket(ctx context.Context, r request) error {
	err := p.transact(ctx, r)
	denied := errors.Is(err, AccessDenied) || errors.Is(err, WriteProtect) && !p.held
	if !denied || !p.boot.has(capPrivilege) || r.address == regPrivilege {
		return err
	}
	if p.held {
		if privilege, readErr := p.readWord(ctx, regPrivilege); readErr != nil || privilege&privilegeMask != 0 {
			return err
		}
	}
	if p.open(ctx) != nil {
		return err
	}
	return p.transact(ctx, r)
}

func wordWrite(address uint64, value uint32) request {
	return request{address: address, data: be.AppendUint32(nil, value), write: true}
}
