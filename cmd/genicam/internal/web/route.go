package web

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/genicam-go/genicam/genapi"
)

// route makes a handler of a function from a JSON request to a JSON reply.
func route[In, Out any](s *Server, limit int64, op func(context.Context, *genapi.Device, In) (Out, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var in In
		var out Out
		err := decode(w, r, limit, &in)
		if err == nil {
			ctx, end := s.jobs.begin(r)
			defer end()
			err = s.link.use(ctx, func(device *genapi.Device) (err error) {
				out, err = op(ctx, device, in)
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
	tooLarge := refuse(http.StatusRequestEntityTooLarge, "the request is larger than the limit of %d KiB", limit>>10)
	if r.ContentLength > limit {
		return tooLarge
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
	if _, cut := errors.AsType[*http.MaxBytesError](err); cut {
		return tooLarge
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
	Sets    []string `json:"sets,omitempty"`    // those of a settings file, to choose from
}

// detailedError has a reply of its own, which includes the error's text.
type detailedError struct {
	error
	reply any
}

func (e *detailedError) Unwrap() error { return e.error }

func wording(err error) string {
	return strings.ReplaceAll(err.Error(), context.Canceled.Error(), "cancelled")
}

func fail(w http.ResponseWriter, err error) {
	status, body := http.StatusUnprocessableEntity, failure{Error: wording(err)}
	if e, ok := errors.AsType[*requestError](err); ok {
		status = e.status
	} else if isLost(err) {
		status = http.StatusServiceUnavailable
	} else if e, ok := errors.AsType[*genapi.RangeError](err); ok {
		for _, v := range e.Nearest {
			body.Nearest = append(body.Nearest, v.String())
		}
	} else if e, ok := errors.AsType[*setError](err); ok {
		body.Sets = e.Sets
	}
	if e, ok := errors.AsType[*detailedError](err); ok {
		reply(w, status, e.reply)
	} else {
		reply(w, status, body)
	}
}
