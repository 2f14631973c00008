package genapi

import (
	"context"
	"slices"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/xml"
)

// prefetch fills the cache for features that are about to be read under all their
// selectors. An ASCII camera answers for all its taps, or all its settings, with
// one command, but only if the port is asked for them together. On other devices
// it does nothing. The error is that of the link or the context.
func (d *Device) prefetch(ctx context.Context, features []Feature) error {
	if _, bound := d.port.(transport.Binder); !bound || d.options.noCache {
		return nil
	}
	walk := func(found func(name string)) {
		seen := map[string]bool{"": true}
		for _, f := range features {
			if f.Err() == nil && f.kind.HasValue() {
				d.walkSources(ctx, f.name, seen, found)
			}
		}
	}
	gates := func() { walk(func(string) {}) }
	values := func() { walk(func(name string) { _, _ = d.nodes.Node(name).Get(ctx) }) } // a fault shows when the feature is read
	return d.locked(ctx, func() error { return d.nodes.Batch(ctx, func() {}, gates, values) })
}

// walkSources reports the readable registers that may hold a node's value, and
// that will stay in the cache while selectors move.
func (d *Device) walkSources(ctx context.Context, name string, seen map[string]bool, found func(name string)) {
	def := d.description.Node(name)
	if seen[name] || def == nil {
		return
	}
	seen[name] = true
	if d.nodes.Node(name).Permit(ctx, false, false) != nil {
		return
	}
	moves := func(part xml.AddressPart) bool { return part.Value.Literal == "" }
	if def.Port != "" && def.Kind != xml.KindRegister && def.Caching != xml.NoCache && def.PollingTime == 0 &&
		!slices.ContainsFunc(def.Address, moves) {
		found(name)
	}
	d.walkSources(ctx, def.Value.Ref, seen, found)
	for _, item := range def.Indexed {
		d.walkSources(ctx, item.Value.Ref, seen, found)
	}
}
