package table

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/genicam-go/genicam/xml"
)

// XML returns the model's description.
func (m *Model) XML() ([]byte, error) {
	nodes, err := m.Nodes()
	if err != nil {
		return nil, err
	}
	header := m.Header
	header.ProductGUID = guid([]byte(m.Name))
	content, err := xml.Marshal(header, nodes)
	if err != nil {
		return nil, err
	}
	header.VersionGUID = guid(content)
	return xml.Marshal(header, nodes)
}

// guid makes a version 8 UUID (RFC 9562) from a hash of the data.
func guid(data []byte) string {
	h := sha256.Sum256(data)
	h[6], h[8] = h[6]&0x0F|0x80, h[8]&0x3F|0x80
	return fmt.Sprintf("%X-%X-%X-%X-%X", h[:4], h[4:6], h[6:8], h[8:10], h[10:16])
}

// path is the model's file as seen from its family's folder, where go generate
// and go test run.
func (m *Model) path() string { return filepath.Join("..", "..", "data", m.Name+".xml") }

// Generate writes the models' files. It is all of a family's main function.
func Generate(models ...*Model) {
	for _, m := range models {
		data, err := m.XML()
		if err == nil {
			err = os.WriteFile(m.path(), data, 0o666)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

// Current returns an error unless the models' files are what Generate would write.
func Current(models ...*Model) error {
	for _, m := range models {
		want, err := m.XML()
		if err != nil {
			return err
		}
		got, err := os.ReadFile(m.path())
		if err != nil {
			return err
		}
		if !bytes.Equal(bytes.ReplaceAll(got, []byte("\r\n"), []byte("\n")), want) {
			return fmt.Errorf("%s.xml is out of date: run go generate ./xml/models/... and commit the result", m.Name)
		}
	}
	return nil
}
