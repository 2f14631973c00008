package binding

import (
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
)

type element struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Children []*element `xml:",any"`
}

// findElements returns an Extension's Binding and Table; either may be nil.
func findElements(extension string) (binding, table *element, err error) {
	if len(extension) > maxExtension {
		return nil, nil, fmt.Errorf("the Extension is longer than %d bytes", maxExtension)
	}
	var root element
	if err := xml.Unmarshal([]byte(extension), &root); err != nil {
		return nil, nil, err
	}
	var other error
	for _, child := range root.Children {
		switch space := child.XMLName.Space; {
		case child.XMLName.Local == "Table":
			table = child
		case child.XMLName.Local != "Binding":
		case space == Namespace:
			binding = child
		case strings.HasPrefix(space, namespaceStem):
			other = fmt.Errorf("it is in the format %s, and this program reads only %s", space, Namespace)
		case !strings.Contains(space, ":") || strings.Contains(space, "genicam.org"):
			other = fmt.Errorf("<Binding> needs the attribute xmlns=%q", Namespace)
		}
	}
	if binding == nil {
		return nil, nil, other
	}
	return binding, table, nil
}

// attributes hands out an element's attributes and keeps the first fault.
type attributes struct {
	element string
	unread  map[string]string
	err     error
}

func (e *element) attributes() *attributes {
	a := &attributes{element: e.XMLName.Local, unread: map[string]string{}}
	for _, attr := range e.Attrs {
		if attr.Name.Space == "" && attr.Name.Local != "xmlns" {
			a.unread[attr.Name.Local] = attr.Value
		}
	}
	return a
}

func (a *attributes) fail(format string, args ...any) {
	if a.err == nil {
		a.err = fmt.Errorf("<%s>: %s", a.element, fmt.Sprintf(format, args...))
	}
}

// finish reports an attribute that nothing asked for, which is most likely
// misspelt, or else the first fault.
func (a *attributes) finish() error {
	if len(a.unread) > 0 {
		return fmt.Errorf("<%s> takes no attribute %s here", a.element, slices.Min(slices.Collect(maps.Keys(a.unread))))
	}
	return a.err
}

func (a *attributes) text(name string) string {
	value := a.unread[name]
	delete(a.unread, name)
	return strings.TrimSpace(value)
}

func (a *attributes) number(name string, absent, low, high int) int {
	if text := a.text(name); text != "" {
		return a.inRange(name, text, low, high)
	}
	return absent
}

// value returns an integer as the register holds it, or nil if it is not given.
func (a *attributes) value(name string, layout Layout) []byte {
	text := a.text(name)
	if text == "" {
		return nil
	}
	element := make([]byte, layout.Size)
	if err := layout.store(element, text); err != nil {
		a.fail("%s: %v", name, err)
	}
	return element
}

func (a *attributes) flag(name string) bool {
	text := a.text(name)
	if text != "" && text != "true" && text != "false" {
		a.fail("%s: %q is neither true nor false", name, text)
	}
	return text == "true"
}

func (a *attributes) duration(name string) time.Duration {
	text := a.text(name)
	if text == "" {
		return 0
	}
	d, err := time.ParseDuration(text)
	if err != nil || d <= 0 || d > maxTimeout {
		a.fail("%s: %q is not a time such as 30s, of at most an hour", name, text)
	}
	return d
}

func (a *attributes) pairs(name string) map[string]string {
	pairs := map[string]string{}
	for _, item := range strings.Fields(a.text(name)) {
		word, value, _ := strings.Cut(item, "=")
		a.inRange(name, value, -maxCount, maxCount)
		pairs[strings.ToLower(word)] = value
	}
	return pairs
}

func (a *attributes) template(layout Layout, writes bool) Template {
	t, err := parseTemplate(a.text("Command"), layout, writes)
	if err != nil {
		a.fail("Command: %v", err)
	}
	return t
}
