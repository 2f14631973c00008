package nodes

import (
	"github.com/genicam-go/genicam/xml"
)

// pollingTime is the node's PollingTime, or forever if it has none or
// pBlockPolling holds it back.
func (n *Node) pollingTime() (instant, error) {
	if n.def.PollingTime == 0 {
		return forever, nil
	}
	if blocker := n.blockPolling; blocker != nil && !blocker.value.busy && blocker.require(false) == nil {
		if v, err := blocker.number(); err != nil || v.int() != 0 {
			return forever, err
		}
	}
	return n.def.PollingTime, nil
}

// poll applies the PollingTime of a node that is no register to the registers below it.
func (n *Node) poll() error {
	if n.def.PollingTime == 0 || n.register() != nil || n.m.trial != nil {
		return nil
	}
	if e, ok := n.impl.(*enumeration); ok && e.selfClearing {
		return nil // polled only while on such an entry, which is never cached
	}
	period, err := n.pollingTime()
	if err != nil || period == forever {
		return err
	}
	if now := n.m.now(); n.polled == 0 || now-n.polled >= period {
		n.polled = now
		n.expire()
	}
	n.m.goodUntil(n.polled + period)
	return nil
}

// IsVolatile reports whether the description says that the node's value can
// change without a write.
func (n *Node) IsVolatile() (changes bool) {
	n.descend(func(below *Node) bool {
		def := below.Definition()
		e, _ := below.impl.(*enumeration)
		changes = changes || def.PollingTime > 0 || def.Caching == xml.NoCache || e != nil && e.selfClearing
		return !changes
	}, roleValue, roleVariable)
	return changes
}
