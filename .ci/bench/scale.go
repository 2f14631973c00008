package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/beevik/etree"
)

const factor = 10

func (b bench) scale() error {
	largest, err := b.largest()
	if err != nil {
		return err
	}
	memory, err := b.recordedMemory(strings.TrimSuffix(filepath.Base(largest), ".xml"))
	if err != nil {
		return err
	}
	generated := filepath.Join(b.work, "large.xml")
	size, err := enlarge(largest, generated)
	if err != nil {
		return err
	}
	heading(fmt.Sprintf("A generated description of %.1f MB, %d times the nodes of %s (targets: time 12, memory 12)", float64(size)/1e6, factor, filepath.Base(largest)),
		"Command", "Large ms", "Real ms", "Ratio", "Processor time ratio", "Large MiB", "Real MiB", "Ratio")
	// The first needs few nodes and the second all that a category reaches.
	for _, args := range [][]string{{"get", plainFeature}, {"dump"}} {
		large, original, err := b.compare(b.genicam(generated, memory, args...), b.genicam(largest, memory, args...))
		if err != nil {
			return err
		}
		if strings.Count(large.output, "\n") < (factor-1)*strings.Count(original.output, "\n") {
			return fmt.Errorf("%s does not show the copied nodes", args[0])
		}
		fmt.Printf("| %s | %s |\n", strings.Join(args, " "), large.against(original))
	}
	return nil
}

func (b bench) largest() (string, error) {
	files, _ := filepath.Glob(b.xml("*"))
	var largest string
	var size int64
	for _, file := range files {
		if info, err := os.Stat(file); err == nil && info.Size() > size {
			largest, size = file, info.Size()
		}
	}
	if largest == "" {
		return "", fmt.Errorf("no file matches %s", b.xml("*"))
	}
	return largest, nil
}

// enlarge writes a description that holds every node factor times. Each copy
// has its own names and references, shares the ports, and hangs below Root.
func enlarge(from, to string) (size int, err error) {
	doc := etree.NewDocument()
	if err := doc.ReadFromFile(from); err != nil {
		return 0, err
	}
	root := doc.FindElement("//Category[@Name='Root']")
	if root == nil {
		return 0, fmt.Errorf("%s has no Root category", from)
	}
	original := doc.Root().Copy()
	ports := map[string]bool{}
	for _, port := range original.FindElements("//Port") {
		ports[port.SelectAttrValue("Name", "")] = true
	}
	for i := 1; i < factor; i++ {
		suffix, clone := fmt.Sprint("_", i), original.Copy()
		rename(clone, suffix, ports)
		for _, child := range slices.Clone(clone.Child) {
			doc.Root().AddChild(child)
		}
		root.CreateElement("pFeature").SetText("Root" + suffix)
	}
	data, err := doc.WriteToBytes()
	if err != nil {
		return 0, err
	}
	return len(data), os.WriteFile(to, data, 0o600)
}

func rename(parent *etree.Element, suffix string, ports map[string]bool) {
	renamed := func(name string) string {
		if name = strings.TrimSpace(name); ports[name] {
			return name
		}
		return name + suffix
	}
	for _, e := range parent.ChildElements() {
		if e.Tag == "Port" {
			parent.RemoveChild(e)
			continue
		}
		if len(e.Tag) > 1 && e.Tag[0] == 'p' && unicode.IsUpper(rune(e.Tag[1])) {
			e.SetText(renamed(e.Text()))
		}
		localName := slices.Contains([]string{"pVariable", "Constant", "Expression", "EnumEntry"}, e.Tag)
		for i, a := range e.Attr {
			if a.Key == "pOffset" || a.Key == "Name" && !localName {
				e.Attr[i].Value = renamed(a.Value)
			}
		}
		rename(e, suffix, ports)
	}
}
