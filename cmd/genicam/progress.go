package main

import (
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/genicam-go/genicam/genapi"
)

// progressBar shows one task at a time, once it has proved to be slow.
type progressBar struct {
	mu      sync.Mutex
	task    string
	started time.Time
	bar     *progressbar.ProgressBar
}

func (b *progressBar) show(w io.Writer, p genapi.Progress) {
	const patience = 300 * time.Millisecond
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case b.task == "" && !p.Finished:
		b.task, b.started = p.Task, time.Now()
	case p.Task != b.task: // a step within the task that is shown
	case p.Finished:
		if b.bar != nil {
			_ = b.bar.Clear()
		}
		b.task, b.bar = "", nil
	case time.Since(b.started) > patience:
		if b.bar == nil {
			b.bar = newBar(w, p)
		}
		_ = b.bar.Set64(p.Done)
	}
}

func newBar(w io.Writer, p genapi.Progress) *progressbar.ProgressBar {
	total := p.Total
	if total == 0 {
		total = -1 // a spinner
	}
	return progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(printable(p.Task)),
		progressbar.OptionSetWidth(24),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionSetSpinnerChangeInterval(0), // turn with each report, on no goroutine of its own
		progressbar.OptionClearOnFinish(),
	)
}
