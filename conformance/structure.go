package conformance

import (
	"errors"
	"slices"
	"strings"

	"github.com/genicam-go/genicam/xml"
)

func (c *checker) checkStructure(n *xml.Node) {
	if fault, ok := errors.AsType[*xml.Error](n.Err); ok {
		at := *n
		at.Line = fault.Line
		if owner := c.owner[n]; owner != nil {
			c.owner[&at] = owner
		}
		c.flag(nodeSyntax, &at, "correct the element", "%s", fault.Message)
		return
	}
	if c.owner[n] == nil {
		c.checkName(n)
	}
	for _, element := range missingElements(n) {
		c.flag(missingElement, n, "add the element", "the %s has no %s", describe(n), element)
	}
	c.checkEntries(n)
}

// describe names n's kind, and n too if a finding would only name its owner.
func describe(n *xml.Node) string {
	if n.Kind == xml.KindEnumEntry {
		return "entry " + n.Name
	}
	return string(n.Kind)
}

func (c *checker) checkName(n *xml.Node) {
	const allowed = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
	switch first := c.byName[n.Name]; {
	case n.Name == "":
		c.flag(nodeSyntax, n, "add a Name attribute", "the %s has no name", n.Kind)
	case first != n:
		c.flag(duplicateName, n, "rename or remove one of them", "the %s of line %d has this name too", first.Kind, first.Line)
	case n.Name[0] == '_' || strings.Trim(n.Name, allowed) != "":
		c.flagAs(Warning, nodeSyntax, n, "rename it", "a name may have only letters, digits and underscores, and no underscore first")
	}
}

func missingElements(n *xml.Node) (missing []string) {
	need := func(element string, absent bool) {
		if absent {
			missing = append(missing, element)
		}
	}
	switch {
	case isRegister(n):
		need("<Address>, <pAddress> or <pIndex>", len(n.Address) == 0)
		need("<Length> or <pLength>", n.Length.IsZero())
		need("<pPort>", n.Port == "")
	case isKnife(n):
		need("<Formula>", n.Formula == "")
	case isConverter(n):
		need("<FormulaTo>", n.FormulaTo == "")
		need("<FormulaFrom>", n.FormulaFrom == "")
		need("<pValue>", n.Value.Ref == "")
	case n.Kind == xml.KindEnumEntry:
		need("<Value>", n.Value.IsZero())
	case n.Index != "":
		need("<ValueDefault> or <pValueDefault>", n.Value.IsZero())
	case slices.Contains([]xml.Kind{xml.KindInteger, xml.KindFloat, xml.KindBoolean, xml.KindEnumeration, xml.KindCommand}, n.Kind):
		need("<Value> or <pValue>", n.Value.IsZero())
		need("<EnumEntry>", n.Kind == xml.KindEnumeration && len(n.Entries) == 0)
		need("<CommandValue> or <pCommandValue>", n.Kind == xml.KindCommand && n.CommandValue.IsZero())
	}
	return missing
}

func (c *checker) checkEntries(n *xml.Node) {
	names, values := map[string]*xml.Node{}, map[int64]*xml.Node{}
	for _, entry := range n.Entries {
		if first := names[entry.Name]; first != nil {
			c.flag(duplicateName, entry, "rename or remove one of them", "the entry %s is also in line %d", entry.Name, first.Line)
			continue
		}
		names[entry.Name] = entry
		value, err := entry.Value.Int()
		if err != nil {
			continue
		}
		first := values[value]
		if first == nil {
			values[value] = entry
			continue
		}
		severity := Error
		if first.IsImplemented != entry.IsImplemented || first.IsAvailable != entry.IsAvailable {
			severity = Warning // they may never exist together
		}
		c.flagAs(severity, duplicateValue, entry, "give each entry its own value",
			"the entries %s and %s both have the value %s, so a read cannot tell them apart", first.Name, entry.Name, entry.Value.Literal)
	}
}

// checkReachable looks for nodes that are meant for users and that browsing does
// not find. Of a lost category it reports the category, not the members.
func (c *checker) checkReachable(n *xml.Node) {
	if c.byName["Root"] == nil || c.byName[n.Name] != n || c.listed[n.Name] || n.Visibility == xml.Invisible ||
		n.Kind == xml.KindPort || n.Kind == xml.KindNode || n.Name == "Root" || n.Name == "TLParamsLocked" {
		return
	}
	const fix = "list it in a category under Root, or make it Invisible"
	switch {
	case n.Kind == xml.KindCategory:
		c.flag(unreachableFeature, n, fix, "no category lists this category, so browsing finds nothing in it")
	case n.Standard && c.standardFeature(n.Name) != nil:
		c.flag(unreachableFeature, n, fix, "no category lists this feature")
	case n.Streamable && len(c.users[n.Name]) == 0:
		c.flag(unreachableFeature, n, fix, "no category lists this streamable feature")
	case len(c.users[n.Name]) == 0 && n.ToolTip+n.Description+n.DisplayName != "" && (isRegister(n) || isKnife(n) || isConverter(n)) && !strings.Contains(n.Name, "_"):
		c.flagAs(Note, unreachableFeature, n, fix+", or remove it", "no category lists this node, and no other node uses it")
	case len(c.users[n.Name]) > 0, strings.Contains(n.Name, "_"), isRegister(n), isKnife(n), isConverter(n):
		// These serve other nodes, or once did.
	case n.ToolTip+n.Description+n.DisplayName != "":
		c.flag(unreachableFeature, n, fix, "no category lists this feature")
	default:
		c.flagAs(Note, unreachableFeature, n, fix+", or remove it", "no category lists this node, and no other node uses it")
	}
}
