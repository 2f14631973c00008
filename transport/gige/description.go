package gige

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/internal/desccache"
)

// maxHead bounds the search for a plain file's root element.
const maxHead = 8 << 10

// Description returns the file that the camera's first URL names or, failing
// that, its second. If the camera points only outside itself, the error is a
// [*URLError].
//
// A cached file is used if the camera's vendor, model, firmware version, serial
// number and URL are the same, and so are the file's first and last bytes. These
// hold a zip's checksum, and a plain file's version and GUIDs.
func (p *Port) Description(ctx context.Context) (file []byte, err error) {
	err = p.run(ctx, func(ctx context.Context) error {
		file, err = p.description(ctx)
		return err
	})
	return file, err
}

func (p *Port) description(ctx context.Context) ([]byte, error) {
	var doubtful []byte
	var problems [2]error
	for i, register := range []uint64{regFirstURL, regSecondURL} {
		file, err := p.follow(ctx, register)
		_, linkFailed := errors.AsType[*transport.ConnectionError](err)
		switch {
		case err == nil && complete(file):
			return file, nil
		case err != nil && (linkFailed || isHeld(err) || ctx.Err() != nil):
			return nil, err
		case doubtful == nil:
			doubtful = file
		}
		problems[i] = err
	}
	if doubtful != nil {
		return doubtful, nil // the parser will say what is wrong with it
	}
	for _, err := range problems {
		if _, ok := errors.AsType[*URLError](err); ok {
			return nil, err
		}
	}
	return nil, fmt.Errorf("the camera supplies no description (first URL: %w; second URL: %w); pass one with --xml", problems[0], problems[1])
}

// follow gets the file that a URL register names, from the cache if it is there.
func (p *Port) follow(ctx context.Context, register uint64) ([]byte, error) {
	url := make([]byte, urlSize)
	if err := p.readWords(ctx, register, url, false); err != nil {
		return nil, err
	}
	where, err := parseURL(text(url))
	if err != nil {
		return nil, err
	}
	d := newDownload(p, where)
	entry, err := d.cacheEntry(ctx)
	if err != nil {
		return nil, err
	}
	if file, ok := entry.Load(); ok {
		return file, nil
	}
	if err := d.finish(ctx); err != nil {
		return nil, err
	}
	if complete(d.file) {
		entry.Store(d.file)
	}
	return d.file, nil
}

// A download fills a file from its start.
type download struct {
	port *Port
	location
	file    []byte // a part of words
	words   []byte
	aligned uint64 // the address of words
	done    int    // bytes of words
}

func newDownload(p *Port, l location) *download {
	e, _ := cover(l.address, l.size) // parseURL has checked the range
	words := make([]byte, e.size())
	return &download{port: p, location: l, words: words, aligned: e.start, file: words[l.address-e.start:][:l.size]}
}

// fill reads one packet's worth at an offset into words, and returns its end.
func (d *download) fill(ctx context.Context, offset int) (int, error) {
	end := min(offset+maxData, len(d.words))
	return end, d.port.readWords(ctx, d.aligned+uint64(offset), d.words[offset:end], false)
}

func (d *download) step(ctx context.Context) error {
	end, err := d.fill(ctx, d.done)
	if err == nil {
		d.done = end
	}
	return err
}

// cacheEntry reads what identifies the file. GigE Vision gives no checksum of
// it, and vendors reuse file names, so the file's own ends stand in for one.
func (d *download) cacheEntry(ctx context.Context) (desccache.Entry, error) {
	if d.port.config.CacheDir == "" {
		return desccache.Entry{}, nil
	}
	names := make([]byte, regUserName)
	if err := d.port.readWords(ctx, regVendor, names[regVendor:], false); isRefusal(err) {
		// The serial number is optional; without the others there is no identity.
		if d.port.readWords(ctx, regVendor, names[regVendor:regSerial], false) != nil {
			return desccache.Entry{}, nil
		}
	} else if err != nil {
		return desccache.Entry{}, err
	}
	for d.done < min(len(d.words), maxHead) && !headIsWhole(d.words[:d.done]) {
		if err := d.step(ctx); err != nil {
			return desccache.Entry{}, err
		}
	}
	tail := max(d.done, len(d.words)-maxData)
	if _, err := d.fill(ctx, tail); err != nil {
		return desccache.Entry{}, err
	}
	skipped := int(d.address - d.aligned)
	head, end := d.file[:min(d.done-skipped, d.size)], d.file[min(tail-skipped, d.size):]
	return desccache.At(d.port.config.CacheDir, text(names[regModel:regVersion]),
		"gige", string(names), d.url, string(head), string(end)), nil
}

func (d *download) finish(ctx context.Context) error {
	report := func(finished bool) {
		if progress := d.port.config.Progress; progress != nil {
			progress(transport.Progress{
				Task: "downloading the description", Done: int64(min(d.done, d.size)), Total: int64(d.size), Finished: finished,
			})
		}
	}
	defer report(true)
	for d.done < len(d.words) {
		report(false)
		if err := d.step(ctx); err != nil {
			return err
		}
	}
	return nil
}

func isZip(b []byte) bool { return bytes.Contains(b[:min(len(b), maxData)], []byte("PK\x03\x04")) }

// narrow makes the ASCII in UTF-16 text searchable.
func narrow(b []byte) []byte { return bytes.ReplaceAll(b, []byte{0}, nil) }

// headIsWhole reports whether b reaches past a zip's first header, or past the
// attributes of a plain file's root element.
func headIsWhole(b []byte) bool {
	_, attributes, _ := bytes.Cut(narrow(b), []byte("RegisterDescription"))
	return isZip(b) || bytes.IndexByte(attributes, '>') >= 0
}

// complete reports whether a file has the beginning and the end of a description.
func complete(file []byte) bool {
	if isZip(file) {
		return bytes.Contains(file, []byte("PK\x05\x06"))
	}
	return bytes.Count(narrow(file), []byte("RegisterDescription")) >= 2
}
