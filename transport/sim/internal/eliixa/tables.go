package eliixa

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"maps"
	"strings"
)

const (
	pixels = 16384
	levels = 4096
	block  = 128 // values in one command
)

// flatField is what an FFC bank holds.
type flatField struct {
	offsets [pixels]uint16 // S9.1, as written
	gains   [pixels]uint16
	target  int
	adjust  float64 // the hidden gain that reaches the target
}

// offsetLevel turns an FPN coefficient into grey levels.
func offsetLevel(raw uint16) float64 { return float64(int16(raw<<6)>>6) / 2 }

// validOffset accepts a negative S9.1 number in 10 or in 16 bits: the manual
// does not say which is sent.
func validOffset(raw uint16) bool { return raw < 0x400 || raw >= 0xFE00 }

// gainFormat returns the PRNU coefficient that adds 1 to the gain, and the
// highest coefficient.
func (c *Camera) gainFormat() (unit float64, limit uint16) {
	if c.since("2.0.6A") {
		return 1024, 4095
	}
	return 8192, 16383
}

func identityLUT() (lut [levels]uint16) {
	for i := range lut {
		lut[i] = uint16(i)
	}
	return lut
}

// addTables adds the block commands and those that change coefficients.
func (c *Camera) addTables() {
	_, maxGain := c.gainFormat()
	c.commands["ffco"] = command{readBlock(c.ffc.offsets[:]), writeBlock(c.ffc.offsets[:], validOffset)}
	c.commands["ffcg"] = command{readBlock(c.ffc.gains[:]), writeBlock(c.ffc.gains[:], func(v uint16) bool { return v <= maxGain })}
	c.commands["lutc"] = command{readBlock(c.lut[:]), writeBlock(c.lut[:], func(v uint16) bool { return v < levels })}
	c.commands["pixv"] = command{read: readBlock(c.profile.values[:])}
	for name, table := range map[string][]uint16{"rsto": c.ffc.offsets[:], "rstg": c.ffc.gains[:]} {
		c.commands[name] = command{write: within(0, 0, func(int) Code {
			clear(table)
			return OK
		})}
	}
	if c.since("2.0.6A") {
		c.commands["roig"] = command{variable(&c.roiGain), within(0, 2047, store(&c.roiGain))}
		c.commands["rois"] = command{
			text(func() string { return fmt.Sprintf("0x%08X", c.roi) }), // the radix is assumed
			within(0, 0x3FFE3FFF, c.applyROIGain),
		}
	}
}

// blockAt returns the values at an address. The manual's last LUT address,
// 4095-128, would leave the last value out of reach, so one more is allowed.
func blockAt(table []uint16, address string) ([]uint16, bool) {
	at, ok := parse(address)
	if !ok || at < 0 || at > int64(len(table)-block) {
		return nil, false
	}
	return table[at : at+block], true
}

// readBlock gives four digits a value, the most significant first (assumed).
func readBlock(table []uint16) func(string) (string, Code) {
	return func(args string) (string, Code) {
		values, ok := blockAt(table, args)
		if !ok {
			return "", OutOfRange
		}
		raw := make([]byte, 0, 2*block)
		for _, v := range values {
			raw = binary.BigEndian.AppendUint16(raw, v)
		}
		return strings.ToUpper(hex.EncodeToString(raw)), OK
	}
}

func writeBlock(table []uint16, valid func(uint16) bool) func(string) Code {
	return func(args string) Code {
		address, digits, _ := strings.Cut(strings.TrimSpace(args), " ")
		target, ok := blockAt(table, address)
		raw, err := hex.DecodeString(strings.TrimSpace(digits))
		if !ok || err != nil || len(raw) != 2*block {
			return OutOfRange
		}
		var values [block]uint16
		for i := range values {
			if values[i] = binary.BigEndian.Uint16(raw[2*i:]); !valid(values[i]) {
				return OutOfRange
			}
		}
		copy(target, values[:])
		return OK
	}
}

// applyROIGain multiplies the live PRNU coefficients from the high half's
// pixel to the low half's, both included.
func (c *Camera) applyROIGain(roi int) Code {
	start, stop := roi>>16, roi&0xFFFF
	if start >= stop || stop >= pixels {
		return OutOfRange
	}
	c.roi = roi
	unit, _ := c.gainFormat()
	for i := start; i <= stop; i++ {
		c.ffc.gains[i], _ = c.gainCoefficient((1 + float64(c.ffc.gains[i])/unit) * (1 + float64(c.roiGain)/1024))
	}
	return OK
}

// addBanks adds saving and restoring. A bank that was never saved holds the
// factory's contents (assumed).
func (c *Camera) addBanks() {
	c.commands["rcfg"] = command{variable(&c.settingsBank), within(0, 5, c.restoreSettings)}
	c.commands["scfg"] = command{write: within(1, 5, c.saveSettings)}
	c.commands["rffc"] = command{variable(&c.ffcBank), within(1, 4, c.restoreFFC)}
	c.commands["sffc"] = command{write: within(1, 4, c.saveFFC)}
	c.commands["rlut"] = command{variable(&c.lutBank), within(1, 4, c.restoreLUT)}
	c.commands["slut"] = command{write: within(1, 4, c.saveLUT)}
}

func (c *Camera) restoreSettings(bank int) Code {
	maps.Copy(c.settings, c.settingsBanks[0])
	maps.Copy(c.settings, c.settingsBanks[bank])
	c.settingsBank = bank
	return OK
}

func (c *Camera) saveSettings(bank int) Code {
	if bank == 5 && c.privilege != integrator {
		return InvalidAccess
	}
	c.settingsBanks[bank], c.settingsBank = maps.Clone(c.settings), bank
	return OK
}

func (c *Camera) restoreFFC(bank int) Code {
	c.ffc, c.ffcBank = flatField{adjust: 1}, bank
	if saved := c.ffcBanks[bank]; saved != nil {
		c.ffc, c.settings["tfad"] = *saved, saved.target
	}
	return OK
}

func (c *Camera) saveFFC(bank int) Code {
	c.ffc.target = c.settings["tfad"]
	c.ffcBanks[bank], c.ffcBank = new(c.ffc), bank
	return OK
}

func (c *Camera) restoreLUT(bank int) Code {
	c.lut, c.lutBank = identityLUT(), bank
	if saved := c.lutBanks[bank]; saved != nil {
		c.lut = *saved
	}
	return OK
}

func (c *Camera) saveLUT(bank int) Code {
	c.lutBanks[bank], c.lutBank = new(c.lut), bank
	return OK
}
