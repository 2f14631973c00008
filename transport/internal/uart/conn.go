package uart

import (
	"cmp"
	"io"
	"sync"
	"sync/atomic"
)

// Conn is a host's end of the line.
type Conn struct {
	port   *Port
	baud   atomic.Int64
	rate   func() int // 0 matches any rate
	input  *inbox
	closed chan struct{}
	once   sync.Once
}

// Dial plugs in a host, at 9600 baud.
func (p *Port) Dial() *Conn {
	c := &Conn{port: p, closed: make(chan struct{})}
	c.baud.Store(9600)
	c.rate = func() int { return int(c.baud.Load()) }
	c.input = newInbox(p.off, c.closed)
	return c
}

// Bridge plugs in a host that is behind stream, until the stream ends or the
// port is closed, and then closes the stream. The host's present rate comes from
// rate; 0 means that it follows the camera.
func (p *Port) Bridge(stream io.ReadWriteCloser, rate func() int) {
	c := p.Dial()
	c.rate = rate
	var copying sync.WaitGroup
	copying.Go(func() { io.Copy(stream, c); c.Close() })
	copying.Go(func() { io.Copy(c, stream); c.Close() })
	select {
	case <-c.closed:
	case <-p.off:
	}
	stream.Close()
	copying.Wait()
}

// Read waits for input.
func (c *Conn) Read(b []byte) (int, error) { return c.input.take(b, nil) }

// Write queues b at the host's present rate.
func (c *Conn) Write(b []byte) (int, error) {
	if c.input.ended() {
		return 0, io.ErrClosedPipe
	}
	rate := c.rate()
	c.port.in.send(burst{data: b, rate: rate, host: c}, cmp.Or(rate, c.port.Baud()))
	return len(b), nil
}

// SetBaud changes the host's rate.
func (c *Conn) SetBaud(rate int) error {
	c.baud.Store(int64(rate))
	return nil
}

// Close unplugs the host. The camera keeps its state.
func (c *Conn) Close() error {
	c.once.Do(func() { close(c.closed) })
	return nil
}
