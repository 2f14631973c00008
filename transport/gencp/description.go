package gencp

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha1"
	"errors"
	"fmt"
	"io"

	"github.com/genicam-go/genicam/transport"
	"github.com/genicam-go/genicam/transport/internal/desccache"
)

const (
	downloadTask = "downloading the description"
	boostAbove   = 1024 // bytes; less takes no longer than changing the rate twice
	ownFileHint  = "; supply the vendor's file with --xml"
)

// Description returns the newest device description in the camera's manifest, as
// XML or a zip. It comes from the cache directory if it is there, and is otherwise
// downloaded at the fastest rate and kept.
//
// A file that fails its SHA-1 twice is an error. A zip whose own checksums prove
// it intact is returned all the same, with a [*transport.Warning].
func (p *Port) Description(ctx context.Context) (file []byte, err error) {
	err = p.use(ctx, func(ctx context.Context) error {
		entries, err := p.readManifest(ctx)
		if err != nil {
			return fmt.Errorf("reading the camera's manifest: %w", err)
		}
		e, err := choose(entries)
		if err != nil {
			return fmt.Errorf("%w%s", err, ownFileHint)
		}
		file, err = p.fetch(ctx, e)
		return err
	})
	return file, err
}

func (p *Port) fetch(ctx context.Context, e entry) ([]byte, error) {
	// A hash that has proved true is all the identity that a file needs.
	listed := fmt.Sprintf("%x %x %d %x", e.version, e.schema, e.size, e.hash)
	byHash := desccache.At(p.config.CacheDir, "gencp", listed)
	if file, ok := byHash.Load(); ok {
		return file, nil
	}
	var byCamera desccache.Entry
	if p.config.CacheDir != "" {
		model, registers, err := p.identity(ctx)
		if err != nil {
			return nil, err
		}
		byCamera = desccache.At(p.config.CacheDir, model, listed, string(registers))
	}
	if file, ok := byCamera.Load(); ok {
		return file, e.verify(file).err()
	}
	file, v, err := p.download(ctx, e)
	if err != nil {
		return nil, err
	}
	switch v {
	case hashMatches:
		byHash.Store(file)
	case unhashed, hashIsWrong:
		byCamera.Store(file)
	case damaged:
		file = nil
	}
	return file, v.err()
}

func (p *Port) download(ctx context.Context, e entry) (file []byte, v verdict, err error) {
	if e.size > boostAbove {
		// Failing to return to the old rate takes nothing from the file.
		defer func() { _ = p.endBoost(ctx) }()
		if err := p.boost(ctx); err != nil {
			return nil, 0, err
		}
	}
	file = make([]byte, e.size)
	for range 2 { // the packets' checksum misses some damage
		if err := p.readFile(ctx, e.address, file); err != nil {
			return nil, 0, fmt.Errorf("%s: %w", downloadTask, err)
		}
		if v = e.verify(file); v != damaged && v != brokenZip {
			break
		}
	}
	return file, v, nil
}

func (p *Port) readFile(ctx context.Context, address uint64, file []byte) error {
	report := transport.Progress{Task: downloadTask, Total: int64(len(file))}
	defer func() {
		report.Finished = true
		p.progress(report)
	}()
	for report.Done < report.Total {
		p.progress(report)
		n, err := p.readSome(ctx, address+uint64(report.Done), file[report.Done:])
		if ran(err) == nil {
			report.Done += int64(n)
		} else if !errors.Is(err, errGarbled) || !p.stepDown(ctx) {
			return err
		}
	}
	return nil
}

// stepDown leaves a boosted rate that passed its confirmation and fails under load.
func (p *Port) stepDown(ctx context.Context) bool {
	rate := p.line.Baud()
	if rate == p.home || p.slowDown(ctx) != nil {
		return false
	}
	p.offered &^= rateBit(rate)
	p.resetLimits()
	return p.speedUp(ctx) == nil
}

// verdict is what can be told of a downloaded file.
type verdict int

const (
	hashMatches verdict = iota
	unhashed            // and nothing speaks against it
	hashIsWrong         // as the zip's own checksums show
	brokenZip           // with no hash; whoever opens it will say what is wrong
	damaged
)

func (v verdict) err() error {
	switch v {
	case hashIsWrong:
		return &transport.Warning{
			Request: "the read of its description",
			Reason:  errors.New("the SHA-1 in its manifest does not match, though the zip's own checksum does"),
		}
	case damaged:
		return errors.New("the camera's description does not match the SHA-1 in its manifest, in two downloads" + ownFileHint)
	}
	return nil
}

// verify accepts a hash of the file as stored, or of what it unzips to: the
// standard can be read either way.
func (e entry) verify(file []byte) verdict {
	hashed, zipped := e.hash != [sha1.Size]byte{}, bytes.HasPrefix(file, []byte("PK"))
	if hashed && sha1.Sum(file) == e.hash {
		return hashMatches
	}
	inner, intact := unzippedHash(file)
	switch {
	case intact && inner == e.hash:
		return hashMatches
	case intact && hashed:
		return hashIsWrong
	case hashed:
		return damaged
	case zipped && !intact:
		return brokenZip
	}
	return unhashed
}

func unzippedHash(file []byte) (sum [sha1.Size]byte, intact bool) {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil || len(archive.File) == 0 {
		return sum, false
	}
	hash, room := sha1.New(), int64(desccache.MaxSize)
	for _, f := range archive.File {
		r, err := f.Open()
		if err != nil {
			return sum, false
		}
		n, err := io.Copy(hash, io.LimitReader(r, room))
		r.Close()
		if room -= n; err != nil || room == 0 {
			return sum, false
		}
	}
	return [sha1.Size]byte(hash.Sum(nil)), true
}
