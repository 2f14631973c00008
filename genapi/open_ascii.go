package genapi

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/genicam-go/genicam/transport/ascii"
	"github.com/genicam-go/genicam/transport/line"
	"github.com/genicam-go/genicam/xml/models"
)

// ErrUnknownModel is wrapped by the error of [Open] for an ASCII camera that has
// no built-in description. Give it one with [WithXMLFile].
var ErrUnknownModel = errors.New("there is no built-in description")

func openASCII(ctx context.Context, dialect string, l *line.Line, o *options) (connection, error) {
	port, err := ascii.Open(ctx, l, ascii.Dialect(dialect), o.config)
	if err != nil {
		return connection{}, err
	}
	return describeASCII(ctx, port, o)
}

// describeASCII picks the built-in description from the camera's identity,
// unless the caller has one.
func describeASCII(ctx context.Context, port *ascii.Port, o *options) (connection, error) {
	c := connection{port: port}
	if o.hasXML() {
		return c, nil
	}
	camera := interview{port: port}
	if port.Dialect() == ascii.DALSA {
		c.model = camera.dalsaModel(ctx)
	} else {
		c.model = camera.e2vModel(ctx)
	}
	var err error
	switch {
	case isFatal(camera.err):
		err = camera.err
	case c.model != "":
		c.xml, err = models.XML(c.model)
	case camera.name == "" && camera.err != nil:
		err = fmt.Errorf("%w of a camera that will not name itself (%w); give one with --xml", ErrUnknownModel, camera.err)
	default:
		err = fmt.Errorf("%w of the %s camera %.80q; give one with --xml (docs/ascii-bindings.md shows how to write it)",
			ErrUnknownModel, port.Dialect(), camera.name)
	}
	return c, err
}

// interview asks a camera about itself, as little as will tell its model.
type interview struct {
	port *ascii.Port
	name string // what the camera calls itself
	err  error  // of the last question that failed
}

// ask returns the reply to a read, or "" if there is none.
func (v *interview) ask(ctx context.Context, command string) string {
	const attempts = 2
	for attempt := 1; !isFatal(v.err); attempt++ {
		reply, err := v.port.SendRaw(ctx, command)
		if happened(err) {
			return strings.TrimSpace(reply)
		}
		if attempt == attempts || !errors.Is(err, ErrTimeout) {
			v.err = err
			break
		}
	}
	return ""
}

func (v *interview) dalsaModel(ctx context.Context) string {
	if v.name = v.port.Identity(); v.name == "" {
		v.name = v.ask(ctx, "gcm") // for the reason of its refusal
	}
	if m := regexp.MustCompile(`(?i)\bP3-8\d-0?(8|12)k`).FindStringSubmatch(v.name); m != nil {
		return "piranha3-" + m[1] + "k"
	}
	return ""
}

// e2vModel looks for the part number, such as EV71YC4MCL1605-BA1. The manual
// does not say which string holds it, or that any does.
func (v *interview) e2vModel(ctx context.Context) string {
	var (
		part      = regexp.MustCompile(`4MCL160[56]`) // the manual has both
		otherPart = regexp.MustCompile(`EV71Y|COLOU?R`)
		variant   = regexp.MustCompile(`BA([01])`)
	)
	v.name = v.ask(ctx, "r mdnm")
	said := strings.ToUpper(v.name)
	named := func() bool {
		return part.MatchString(said) || strings.Contains(said, "ELIIXA") && strings.Contains(said, "16K")
	}
	if !named() || !variant.MatchString(said) {
		said += " " + strings.ToUpper(v.ask(ctx, "r idnb"))
	}
	switch {
	case !part.MatchString(said) && otherPart.MatchString(said):
		return ""
	case !named() && (!strings.Contains(said, "ELIIXA") || v.ask(ctx, "r snsw") != "16384"):
		return ""
	}
	if m := variant.FindStringSubmatch(said); m != nil {
		return "eliixa-16k-ba" + m[1]
	}
	// The BA0's firmware ended at 1.0.19, and the BA1's began at 2.
	if regexp.MustCompile(`^\D*0?1\.`).MatchString(v.ask(ctx, "r dfwv")) {
		return "eliixa-16k-ba0"
	}
	return "eliixa-16k-ba1"
}
