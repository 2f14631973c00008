package gige

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/genicam-go/genicam/transport"
)

const (
	// discoveryWindow is a little more than cameras may take to answer.
	discoveryWindow = 1200 * time.Millisecond
	// discoveryRounds is how often the question is put, in case it gets lost.
	discoveryRounds = 4
	// discoveryLinger is how long a single address gets after its first answer.
	discoveryLinger = 100 * time.Millisecond
	discoveryID     = 0xFFFF
	maxCameras      = 1024 // for each interface or address
)

// Camera is what a camera says of itself when it is discovered. Characters
// that cannot be printed are replaced.
type Camera struct {
	Address  netip.AddrPort `json:"address"`
	MAC      string         `json:"mac"`
	Vendor   string         `json:"vendor"`
	Model    string         `json:"model"`
	Version  string         `json:"version"`
	Serial   string         `json:"serial"`
	UserName string         `json:"user_name"`
	// Interface is where it answered; empty if it was asked by address.
	Interface string `json:"interface"`
	// OffSubnet is set if its address is outside that interface's subnet, so
	// that it can be found but probably not opened.
	OffSubnet bool `json:"off_subnet"`
}

// Device returns the camera's device address, such as "gige:192.168.1.20".
func (c Camera) Device() string { return "gige:" + shortAddress(c.Address) }

// Discover lists the cameras that answer within config.Timeout (by default 1.2
// seconds), in order of address. Without where, it broadcasts on every
// interface. Otherwise it asks only there: each is an interface, given by its
// name or its own address, or a camera's IPv4 address with an optional port.
func Discover(ctx context.Context, config transport.Config, where ...string) ([]Camera, error) {
	links, err := systemLinks()
	if err != nil {
		return nil, err
	}
	targets, err := chooseTargets(links, where)
	if err != nil {
		return nil, err
	}
	found, errs := make([][]Camera, len(targets)), make([]error, len(targets))
	var searches sync.WaitGroup
	start := time.Now()
	for i, t := range targets {
		searches.Go(func() { found[i], errs[i] = t.search(ctx, cmp.Or(max(config.Timeout, 0), discoveryWindow)) })
	}
	searches.Wait()
	if err := ctx.Err(); err != nil {
		return nil, fmt.Errorf("searching for cameras: %w", err)
	}
	for i, t := range targets {
		if config.Trace != nil {
			config.Trace(transport.Transaction{
				Request: fmt.Sprint("discover ", t.to), Reply: fmt.Sprint(len(found[i]), " found"),
				Elapsed: time.Since(start), Err: errs[i],
			})
		}
	}
	// Among all interfaces, one that cannot send is no reason to fail.
	if err := errors.Join(errs...); err != nil && (len(where) > 0 || !slices.Contains(errs, nil)) {
		return nil, &transport.ConnectionError{Device: "searching for cameras", Err: err}
	}
	return merge(slices.Concat(found...)), nil
}

// merge lists each camera once, as seen from its own subnet if it was.
func merge(all []Camera) []Camera {
	var cameras []Camera
	for _, c := range all {
		switch i := slices.IndexFunc(cameras, c.same); {
		case i < 0:
			cameras = append(cameras, c)
		case cameras[i].OffSubnet && !c.OffSubnet:
			cameras[i] = c
		}
	}
	slices.SortStableFunc(cameras, func(a, b Camera) int { return a.Address.Compare(b.Address) })
	return cameras
}

func (c Camera) same(other Camera) bool {
	return c.Address == other.Address && c.MAC == other.MAC && c.Serial == other.Serial
}

func (t target) search(ctx context.Context, window time.Duration) ([]Camera, error) {
	local := t.link.prefix.Addr()
	if t.to[0].Addr().IsLoopback() && !local.IsValid() {
		local = netip.AddrFrom4([4]byte{127, 0, 0, 1})
	}
	conn, err := net.ListenUDP("udp4", &net.UDPAddr{IP: local.AsSlice()})
	if err != nil {
		return nil, err
	}
	defer conn.Close()
	defer context.AfterFunc(ctx, func() { conn.Close() })()

	var cameras []Camera
	for range discoveryRounds {
		if err := t.ask(conn); err != nil {
			return cameras, err
		}
		cameras = t.collect(conn, cameras, time.Now().Add(window/discoveryRounds))
		if len(cameras) > 0 && !t.broadcast {
			break
		}
	}
	return cameras, nil
}

// ask fails only if no destination can be sent to.
func (t target) ask(conn *net.UDPConn) error {
	errs := make([]error, len(t.to))
	for i, to := range t.to {
		_, errs[i] = conn.WriteToUDPAddrPort(command{op: opDiscover}.encode(discoveryID), to)
	}
	if slices.Contains(errs, nil) {
		return nil
	}
	return errs[0]
}

// collect adds the cameras that answer until the deadline.
func (t target) collect(conn *net.UDPConn, cameras []Camera, deadline time.Time) []Camera {
	buffer := make([]byte, maxDatagram)
	for len(cameras) < maxCameras && conn.SetReadDeadline(deadline) == nil {
		n, from, err := conn.ReadFromUDPAddrPort(buffer)
		if errors.Is(err, os.ErrDeadlineExceeded) {
			break
		}
		c, ok := parseCamera(buffer[:n], netip.AddrPortFrom(from.Addr().Unmap(), t.to[0].Port()))
		if err != nil || !ok || slices.ContainsFunc(cameras, c.same) {
			continue
		}
		c.Interface = t.link.name
		c.OffSubnet = t.link.prefix.IsValid() && !t.link.prefix.Contains(c.Address.Addr())
		if cameras = append(cameras, c); len(cameras) == 1 && !t.broadcast {
			deadline = time.Now().Add(discoveryLinger)
		}
	}
	return cameras
}

// parseCamera reads a discovery answer, which is a copy of the first bootstrap
// registers. The camera is where the answer came from, whatever address it
// claims: that also holds behind a relay.
func parseCamera(packet []byte, from netip.AddrPort) (Camera, bool) {
	a, ok := parseAck(packet)
	if !ok || a.status.failed() || a.op != opDiscover+1 || len(a.payload) < regVersion {
		return Camera{}, false
	}
	b := make([]byte, regUserNameEnd)
	copy(b, a.payload)
	return Camera{
		Address:  from,
		MAC:      net.HardwareAddr(b[regMAC : regMAC+6]).String(),
		Vendor:   text(b[regVendor:regModel]),
		Model:    text(b[regModel:regVersion]),
		Version:  text(b[regVersion:regVendorInfo]),
		Serial:   text(b[regSerial:regUserName]),
		UserName: text(b[regUserName:]),
	}, true
}
