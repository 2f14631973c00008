package web

import (
	"crypto/rand"
	"crypto/subtle"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"strings"
)

const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

// guard decides who may use the server.
//
// The token is the first segment of every path. A cookie would also be sent to
// the host's other ports, and would need a defence of its own against other sites.
type guard struct {
	token string // empty on loopback
}

func newGuard(listening net.Addr) guard {
	if isLoopback(listening.String()) {
		return guard{}
	}
	return guard{token: rand.Text()}
}

// isLoopback reports whether HOST or HOST:PORT means this computer whatever DNS says.
func isLoopback(hostPort string) bool {
	host := (&url.URL{Host: hostPort}).Hostname()
	address, err := netip.ParseAddr(host)
	return err == nil && address.IsLoopback() || strings.EqualFold(host, "localhost")
}

func (g guard) url(listening net.Addr) string {
	u := url.URL{Scheme: "http", Host: listening.String(), Path: "/"}
	if address, err := netip.ParseAddr(u.Hostname()); err == nil && address.IsUnspecified() {
		name, err := os.Hostname()
		if err != nil {
			name = "localhost"
		}
		u.Host = net.JoinHostPort(name, u.Port())
	}
	if g.token != "" {
		u.Path += g.token + "/"
	}
	return u.String()
}

func (g guard) protect(next http.Handler) http.Handler {
	if g.token != "" {
		next = http.StripPrefix("/"+g.token, next)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", contentPolicy)
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Referrer-Policy", "same-origin")
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Cache-Control", "no-store")
		switch problem := g.check(r); {
		case problem != "":
			fail(w, refuse(http.StatusForbidden, "%s", problem))
		case g.token != "" && r.URL.Path == "/"+g.token:
			http.Redirect(w, r, r.URL.Path+"/", http.StatusTemporaryRedirect) // the page's links are relative
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// check returns why a request is refused, or nothing.
func (g guard) check(r *http.Request) string {
	given, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
	followsLink := r.Method == http.MethodGet && r.Header.Get("Sec-Fetch-Dest") == "document"
	switch {
	case g.token != "" && subtle.ConstantTimeCompare([]byte(given), []byte(g.token)) != 1:
		return "the token is missing or wrong; open the URL that genicam serve printed"
	case g.token == "" && !isLoopback(r.Host):
		// Any site can point its own name at 127.0.0.1. The port is free, for SSH tunnels.
		return "the Host must be localhost or a loopback address; open the URL that genicam serve printed"
	case origin != "" && origin != "http://"+r.Host && origin != "https://"+r.Host,
		site != "" && site != "same-origin" && site != "none" && !followsLink:
		return "requests from other sites are refused"
	}
	return ""
}
