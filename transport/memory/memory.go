// Package memory is a device that is nothing but memory: each read returns what
// was last written there, and zero where nothing was.
package memory

import (
	"context"
	"fmt"
	"sync"
)

const pageSize = 256

// Port is a sparse 64-bit address space. The zero value is ready to use, and it
// is safe for concurrent use.
type Port struct {
	mu    sync.Mutex
	pages map[uint64]*[pageSize]byte
}

// Read fills p from address on.
func (m *Port) Read(ctx context.Context, address uint64, p []byte) error {
	return m.walk(ctx, address, p, func(number, offset uint64, part []byte) {
		if page := m.pages[number]; page != nil {
			copy(part, page[offset:])
		} else {
			clear(part)
		}
	})
}

// Write stores p from address on.
func (m *Port) Write(ctx context.Context, address uint64, p []byte) error {
	return m.walk(ctx, address, p, func(number, offset uint64, part []byte) {
		if m.pages == nil {
			m.pages = map[uint64]*[pageSize]byte{}
		}
		if m.pages[number] == nil {
			m.pages[number] = new([pageSize]byte)
		}
		copy(m.pages[number][offset:], part)
	})
}

// walk calls visit with each part of p that lies within one page.
func (m *Port) walk(ctx context.Context, address uint64, p []byte, visit func(page, offset uint64, part []byte)) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if len(p) > 0 && address+uint64(len(p)-1) < address {
		return fmt.Errorf("%d bytes at %#x pass the end of the address space", len(p), address)
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	for len(p) > 0 {
		offset := address % pageSize
		size := min(len(p), int(pageSize-offset))
		visit(address/pageSize, offset, p[:size])
		address, p = address+uint64(size), p[size:]
	}
	return nil
}
