package gencpd

import (
	"time"

	"github.com/genicam-go/genicam/transport/internal/packet"
)

const (
	maxQueuedEvents = 64
	eventAttempts   = 4
)

// Emit sends an event, unless the host has set no message channel. It may be
// called on any goroutine.
func (d *Device) Emit(id uint16, data []byte) {
	scd := be.AppendUint16(make([]byte, 2), id)
	scd = append(be.AppendUint64(scd, 0), data...) // stamped when it is first sent
	d.mu.Lock()
	defer d.mu.Unlock()
	if len(d.events) < maxQueuedEvents {
		d.events = append(d.events, packet.Packet{Flags: packet.RequestAck, Command: packet.Event, Data: scd})
	}
	d.port.Wake()
}

// nextEvent returns when sendEvent has something to do.
func (d *Device) nextEvent() time.Time {
	d.mu.Lock()
	defer d.mu.Unlock()
	switch {
	case len(d.events) == 0:
		return time.Time{}
	case d.eventTries == 0:
		return d.started
	}
	return d.eventDue
}

func (d *Device) sendEvent() {
	d.mu.Lock()
	defer d.mu.Unlock()
	event := d.events[0]
	event.Channel = uint16(be.Uint32(d.boot[messageChannel:]))
	switch {
	case event.Channel == 0, d.eventTries == eventAttempts:
		d.events, d.eventTries = d.events[1:], 0
		return
	case d.eventTries == 0:
		d.eventID = d.eventID%0xFFFF + 1
		be.PutUint64(event.Data[4:], uint64(time.Since(d.started)))
	default:
		event.Flags |= packet.Resend
	}
	event.ID = d.eventID
	d.send(event)
	d.eventTries++
	d.eventDue = d.port.Sent().Add(eventTimeout)
}

func (d *Device) eventAcknowledged(ack packet.Packet) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.eventTries > 0 && ack.ID == d.eventID {
		d.events, d.eventTries = d.events[1:], 0
	}
}
