// Package web serves the feature browser: an embedded page, and the JSON routes
// through which it uses a [genapi.Device]. docs/browser.md lists the routes.
package web

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"mime"
	"net"
	"net/http"
	"path"
	"sync"
	"time"

	"github.com/genicam-go/genicam/genapi"
)

//go:embed page
var page embed.FS

// Config says which camera to serve, and how.
type Config struct {
	// Open connects to the camera, at the start and whenever it has gone away.
	// It passes report to [genapi.WithProgress].
	Open     func(ctx context.Context, report func(genapi.Progress)) (*genapi.Device, error)
	Address  string   // the camera's, for the page to show
	Command  []string // the words with which an equivalent command line starts
	ReadOnly bool
	Note     func(string) // if set, is told when the camera goes away and returns
}

// Server serves one camera.
type Server struct {
	config   Config
	listener net.Listener
	guard    guard
	link     *link
}

// New opens the camera, which [Server.Serve] closes.
func New(ctx context.Context, listener net.Listener, config Config) (*Server, error) {
	l := newLink(config)
	if err := l.connect(ctx); err != nil {
		return nil, err
	}
	return &Server{config: config, listener: listener, guard: newGuard(listener.Addr()), link: l}, nil
}

// URL returns the page's address, with the token if there is one.
func (s *Server) URL() string { return s.guard.url(s.listener.Addr()) }

// HasToken reports whether the listener is on an address that needs a token.
func (s *Server) HasToken() bool { return s.guard.token != "" }

// Serve answers until the context ends, which is no error. It lets the requests
// in progress put the camera back in order, and closes camera and listener.
func (s *Server) Serve(ctx context.Context) error {
	ctx, stop := context.WithCancel(ctx)
	server := &http.Server{
		Handler:           s.handler(),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       time.Minute,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          log.New(io.Discard, "", 0),
	}
	var running sync.WaitGroup
	running.Go(func() { s.link.supervise(ctx) })
	running.Go(func() { <-ctx.Done(); _ = server.Close() })
	err := server.Serve(s.listener)
	stop()
	running.Wait()
	if errors.Is(err, http.ErrServerClosed) {
		err = nil
	}
	return errors.Join(err, s.link.close())
}

// Limits on a request's body.
const (
	maxRequest = 256 << 10
	maxUpload  = 12 << 20 // a settings file of 8 MiB, in base64
)

func (s *Server) handler() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", serveFile)
	mux.HandleFunc("GET /{file}", serveFile)
	mux.HandleFunc("GET /api/status", func(w http.ResponseWriter, _ *http.Request) { reply(w, http.StatusOK, s.link.status()) })
	mux.HandleFunc("GET /api/features", s.serveFeatures)
	mux.Handle("POST /api/read", route(s, maxRequest, read))
	mux.Handle("POST /api/explain", route(s, maxRequest, s.explain))
	mux.Handle("POST /api/write", s.writing(route(s, maxRequest, write)))
	return s.guard.protect(mux)
}

// serveFile has its own list of types, since on Windows the registry may call a script text/plain.
func serveFile(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("file")
	if name == "" {
		name = "index.html"
	}
	data, err := page.ReadFile("page/" + name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	types := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
	w.Header().Set("Content-Type", types[path.Ext(name)]+"; charset=utf-8")
	_, _ = w.Write(data)
}

// writing marks a route that may write to the camera, if only to a selector.
func (s *Server) writing(next http.Handler) http.Handler {
	if !s.config.ReadOnly {
		return next
	}
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fail(w, refuse(http.StatusForbidden, "this server was started with --read-only"))
	})
}

// route makes a handler of a function from a JSON request to a JSON reply.
func route[In, Out any](s *Server, limit int64, op func(context.Context, *genapi.Device, In) (Out, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var in In
		var out Out
		err := decode(w, r, limit, &in)
		if err == nil {
			err = s.link.use(r.Context(), func(device *genapi.Device) (err error) {
				out, err = op(r.Context(), device, in)
				return err
			})
		}
		if err != nil {
			fail(w, err)
			return
		}
		reply(w, http.StatusOK, out)
	})
}

func decode(w http.ResponseWriter, r *http.Request, limit int64, into any) error {
	// No form can send this type, and no other site's script without a preflight.
	if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
		return refuse(http.StatusUnsupportedMediaType, "the request's Content-Type must be application/json")
	}
	decoder := json.NewDecoder(http.MaxBytesReader(w, r.Body, limit))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(into)
	if err == nil {
		// Only at the body's end does net/http start to watch for a client that gives up.
		if _, err = decoder.Token(); err == io.EOF {
			return nil
		} else if err == nil {
			err = errors.New("more follows the first value")
		}
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return refuse(http.StatusRequestEntityTooLarge, "the request is larger than the limit of %d KiB", limit>>10)
	}
	return refuse(http.StatusBadRequest, "bad request: %v", err)
}

func reply(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // fails only if the client has gone
}

// requestError is a fault of the request, found before the camera was asked.
type requestError struct {
	status int
	reason string
}

func (e *requestError) Error() string { return e.reason }

func refuse(status int, format string, args ...any) error {
	return &requestError{status, fmt.Sprintf(format, args...)}
}

type failure struct {
	Error   string   `json:"error"`
	Nearest []string `json:"nearest,omitempty"` // values that would be accepted
}

func fail(w http.ResponseWriter, err error) {
	status, body := http.StatusUnprocessableEntity, failure{Error: err.Error()}
	if e, ok := errors.AsType[*requestError](err); ok {
		status = e.status
	} else if isLost(err) {
		status = http.StatusServiceUnavailable
	} else if e, ok := errors.AsType[*genapi.RangeError](err); ok {
		for _, v := range e.Nearest {
			body.Nearest = append(body.Nearest, v.String())
		}
	}
	reply(w, status, body)
}
