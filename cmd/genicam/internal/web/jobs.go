package web

import (
	"context"
	"net/http"
	"sync"
)

// jobs lets a client cancel a request and still hear how it ended, as it must
// when a load puts values back.
type jobs struct {
	running sync.Map // the client's name for a job, to its *context.CancelFunc
}

// begin returns the request's context, and what to call once it has ended.
func (j *jobs) begin(r *http.Request) (context.Context, func()) {
	ctx, cancel := context.WithCancel(r.Context())
	name := r.URL.Query().Get("job")
	if name != "" {
		j.running.Store(name, &cancel)
	}
	return ctx, func() {
		j.running.CompareAndDelete(name, &cancel)
		cancel()
	}
}

func (j *jobs) serveCancel(w http.ResponseWriter, r *http.Request) {
	var request struct {
		Job string `json:"job"`
	}
	if err := decode(w, r, maxRequest, &request); err != nil {
		fail(w, err)
		return
	}
	if cancel, found := j.running.Load(request.Job); found {
		(*cancel.(*context.CancelFunc))()
	}
	reply(w, http.StatusOK, struct{}{})
}
