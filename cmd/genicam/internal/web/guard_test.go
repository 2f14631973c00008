package web

import (
	"io/fs"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
)

const setWidth = `{"name":"Width","value":"64"}`

func TestOtherSitesCannotWrite(t *testing.T) {
	cam := newCamera()
	s := start(t, cam.config())
	for _, test := range []struct {
		header, value string
		want          int
	}{
		{"Host", "localhost:9000", 200},
		{"Host", "[::1]:8417", 200},
		{"Origin", "http://127.0.0.1:8417", 200},
		{"Sec-Fetch-Site", "same-origin", 200},
		{"Content-Type", "application/json; charset=utf-8", 200},
		{"Host", "rebound.example:8417", 403},
		{"Host", "127.0.0.1.example", 403},
		{"Host", "localhost.example", 403},
		{"Host", "", 403},
		{"Origin", "http://other.example", 403},
		{"Origin", "http://127.0.0.1:8418", 403},
		{"Origin", "null", 403},
		{"Sec-Fetch-Site", "cross-site", 403},
		{"Sec-Fetch-Site", "same-site", 403},
		{"Content-Type", "text/plain", 415},
		{"Content-Type", "text/plain; application/json", 415},
		{"Content-Type", "application/x-www-form-urlencoded", 415},
		{"Content-Type", "", 415},
	} {
		r := newRequest(t.Context(), "/api/write", setWidth)
		if r.Header.Set(test.header, test.value); test.header == "Host" {
			r.Host = test.value
		}
		before := cam.written()
		got := send(s, r).Code
		if wrote := cam.written() > before; got != test.want || wrote != (test.want == 200) {
			t.Errorf("%s: %s: status %d, want %d; wrote: %v", test.header, test.value, got, test.want, wrote)
		}
	}
	if got := send(s, newRequest(t.Context(), "/api/write?name=Width&value=64", "")).Code; got != http.StatusMethodNotAllowed {
		t.Errorf("a GET of write: status %d", got)
	}
}

func TestOtherSitesMayOnlyLink(t *testing.T) {
	s := start(t, newCamera().config())
	for destination, want := range map[string]int{"document": 200, "iframe": 403, "script": 403, "empty": 403} {
		r := newRequest(t.Context(), "/", "")
		r.Header.Set("Sec-Fetch-Site", "cross-site")
		r.Header.Set("Sec-Fetch-Dest", destination)
		if got := send(s, r).Code; got != want {
			t.Errorf("as %s: status %d, want %d", destination, got, want)
		}
	}
}

func TestTokenOnOtherAddresses(t *testing.T) {
	for _, ip := range []string{"127.0.0.1", "127.8.9.10", "::1"} {
		if s := startAs(t, newCamera().config(), ip); s.HasToken() || !strings.HasSuffix(s.URL(), ":8417/") {
			t.Errorf("on %s the URL is %s", ip, s.URL())
		}
	}
	seen := map[string]bool{}
	for _, ip := range []string{"192.0.2.7", "2001:db8::7", "0.0.0.0", "::"} {
		cam := newCamera()
		s := startAs(t, cam.config(), ip)
		u, err := url.Parse(s.URL())
		if err != nil {
			t.Fatal(err)
		}
		token := strings.Trim(u.Path, "/")
		if len(token) < 26 || seen[token] || u.Hostname() == "0.0.0.0" || u.Hostname() == "::" {
			t.Fatalf("on %s the URL is %s", ip, u)
		}
		seen[token] = true
		status := func(path, body, origin string) int {
			r := newRequest(t.Context(), path, body)
			r.Host = u.Host
			r.Header.Set("Origin", origin)
			return send(s, r).Code
		}
		for _, prefix := range []string{"/", "//", "/" + token[1:] + "/", "/" + token + "x/", "/" + strings.ToLower(token) + "/", "/x/" + token + "/"} {
			for path, body := range map[string]string{"": "", "main.js": "", "api/features": "", "api/write": setWidth} {
				if got := status(prefix+path, body, ""); got != http.StatusForbidden {
					t.Errorf("%s: status %d", prefix+path, got)
				}
			}
		}
		if got := status(u.Path+"api/write", setWidth, "http://other.example"); got != http.StatusForbidden || cam.written() > 0 {
			t.Errorf("from another site: status %d, after %d writes", got, cam.written())
		}
		got := [...]int{status(u.Path, "", ""), status("/"+token, "", ""), status(u.Path+"api/write", setWidth, "http://"+u.Host)}
		if want := [...]int{200, 307, 200}; got != want || cam.at(widthAt) != 64 {
			t.Errorf("with the token: statuses %v, want %v; Width is %d", got, want, cam.at(widthAt))
		}
	}
}

func TestPageIsSelfContained(t *testing.T) {
	s := start(t, newCamera().config())
	files, err := fs.ReadDir(page, "page")
	if err != nil {
		t.Fatal(err)
	}
	outside := regexp.MustCompile(`https?://[\w.]+`)
	for _, file := range files {
		w := send(s, newRequest(t.Context(), "/"+file.Name(), ""))
		kind, policy := w.Header().Get("Content-Type"), w.Header().Get("Content-Security-Policy")
		if w.Code != 200 || !strings.Contains(kind, "/") || !strings.HasPrefix(policy, "default-src 'none'") {
			t.Errorf("%s: status %d, type %q, policy %q", file.Name(), w.Code, kind, policy)
		}
		for _, link := range outside.FindAllString(w.Body.String(), -1) {
			if link != "http://www.w3.org" { // SVG's namespace
				t.Errorf("%s names %s", file.Name(), link)
			}
		}
	}
	if got := send(s, newRequest(t.Context(), "/..%2fserver.go", "")).Code; got != http.StatusNotFound {
		t.Errorf("a file outside the page: status %d", got)
	}
}
