package ascii

import (
	"errors"
	"strconv"
	"strings"

	"github.com/genicam-go/genicam/transport"
)

// Dialect is a vendor's way of ending a reply and of reporting an error.
type Dialect string

// The dialects.
const (
	// AnyDialect lets [Open] find out which one the camera speaks.
	AnyDialect Dialect = ""
	// E2V is spoken by e2v and Atmel cameras: "r tint" and "w tint 400",
	// answered by ">0" or an error code.
	E2V Dialect = "e2v"
	// DALSA is spoken by Piranha and Spyder cameras: "get set" and "set 40",
	// answered by "OK>", "Warning …>" or "Error …>".
	DALSA Dialect = "dalsa"
)

// reply is a camera's whole answer to one command.
type reply struct {
	lines   []string // as sent, without line ends and the prompt
	prompt  string
	refusal error
	warning error
}

// framer finds the ends of replies.
type framer interface {
	// cut returns the first reply in input and its length, which is 0 if it
	// is not complete, and -n if the first n bytes belong to an earlier reply.
	cut(input []byte, command string) (r reply, length int)
	// mayEnd reports whether input is a whole reply on some cameras, so that
	// its end is not worth a long wait.
	mayEnd(input []byte, command string) bool
	// salvage returns a reply that lacks only its end, once the line is quiet.
	salvage(input []byte, command string) (r reply, ok bool)
	// markers returns two harmless reads that every camera of the dialect
	// answers, and answers differently. The first names the vendor or model.
	markers() (identity, other string)
	// recognises reports whether a text is a typical answer to the first marker.
	recognises(identity string) bool
}

// values returns the reply's lines that are not blank, trimmed.
func (r reply) values() []string {
	var values []string
	for _, line := range r.lines {
		if line = strings.TrimSpace(line); line != "" {
			values = append(values, line)
		}
	}
	return values
}

// text returns the reply's content on one line.
func (r reply) text() string { return strings.Join(r.values(), " ") }

// lastValue returns the last line that is not blank.
func (r reply) lastValue() string {
	values := r.values()
	if len(values) == 0 {
		return ""
	}
	return values[len(values)-1]
}

func (r reply) err(command string) error {
	switch {
	case r.refusal != nil:
		return &transport.RefusedError{Request: quoted(command), Reason: r.refusal}
	case r.warning != nil:
		return &transport.Warning{Request: quoted(command), Reason: r.warning}
	}
	return nil
}

// quoted makes a command or reply fit for a message.
func quoted(text string) string { return strconv.Quote(shortened(text)) }

func shortened(text string) string {
	const most = 100
	if len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "…"
	}
	return text
}

// printable escapes what a terminal would act on.
func printable(text string) string {
	var safe strings.Builder
	for _, r := range shortened(text) {
		if strconv.IsPrint(r) {
			safe.WriteRune(r)
		} else {
			safe.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return safe.String()
}

// isUnknown reports whether the camera lacks a command in this form, so that
// sending it again is useless.
func isUnknown(err error) bool {
	return errors.Is(err, E2VUnknownCommand) || errors.Is(err, DALSAUnknownCommand) || errors.Is(err, DALSAParameterCount)
}
