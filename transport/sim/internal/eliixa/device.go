package eliixa

import (
	"math"
	"slices"
	"time"
)

// Privilege levels.
const (
	integrator = 1
	user       = 2
)

// Bits of "r stat".
const (
	waitingForTrigger = 1 << 0
	overflow          = 1 << 8
	underflow         = 1 << 9
)

// addDevice adds identity, status, baud rate and privilege.
func (c *Camera) addDevice() {
	part := "EV71YC4MCL1605-BA0"
	if c.opts.BA1 {
		part = "EV71YC4MCL1605-BA1"
	}
	// Only vdnm, snsw and clfq have their values in the manual.
	for name, value := range map[string]string{
		"vdnm": "e2v", "mdnm": "ELIIXA+ 16k CL", "idnb": part, "dhwv": "1.0", "dfwv": c.opts.Firmware,
		"deid": "SIM0016384", "boid": "SIM-BOARD-1", "snsw": "16384", "clfq": "0",
	} {
		c.commands[name] = command{read: text(func() string { return value })}
	}
	c.commands["cust"] = command{text(func() string { return c.userID }), c.setUserID}
	c.commands["temp"] = command{read: number(c.quarterDegrees)}
	c.commands["stat"] = command{read: number(c.status)}
	c.commands["stby"] = command{variable(&c.standby), within(0, 1, store(&c.standby))}
	c.commands["baud"] = command{variable(&c.baudIndex), within(1, 12, c.setBaud)}
	c.commands["lock"] = command{variable(&c.privilege), c.setPrivilege}
}

// setUserID takes chapter 6's 128 bytes with the NUL; Appendix F says 16.
func (c *Camera) setUserID(id string) Code {
	if len(id) > 127 {
		return OutOfRange
	}
	c.userID = id
	return OK
}

func (c *Camera) quarterDegrees() int {
	if c.standby == 1 {
		return 146 // 36.5 °C
	}
	return 189 // 47.25 °C
}

func (c *Camera) status() int {
	if c.starved() && c.opts.Now().Sub(c.syncChanged) > time.Second {
		return c.flags | waitingForTrigger
	}
	return c.flags
}

// starved reports whether the camera waits for triggers that do not come.
func (c *Camera) starved() bool {
	sync := c.settings["sync"]
	return sync != freeRun && sync != freeRunMaxExposure && !c.opts.Triggered
}

func (c *Camera) setBaud(index int) Code {
	if !slices.Contains([]int{1, 2, 6, 12}, index) {
		return OutOfRange
	}
	c.baudIndex = index
	return OK
}

func (c *Camera) setPrivilege(arg string) Code {
	v, ok := parse(arg)
	switch {
	case !ok:
		return OutOfRange
	case v == user:
		c.privilege = user
	case v == UnlockKey, v == integrator && c.privilege == integrator:
		c.privilege = integrator
	case v == integrator, v >= 256 && v <= math.MaxUint32:
		return InvalidAccess // assumed, for a missing or wrong key
	default:
		return OutOfRange
	}
	return OK
}
