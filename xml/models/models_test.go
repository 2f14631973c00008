package models_test

import (
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/genicam-go/genicam/xml"
	"github.com/genicam-go/genicam/xml/models"
)

func ExampleXML() {
	data, err := models.XML("oem-d1024e-160")
	if err != nil {
		log.Fatal(err)
	}
	description, err := xml.Parse("oem-d1024e-160", data)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(description.VendorName, description.Node("ExposureTime").Unit)
	// Output: Photonfocus us
}

func TestEveryModelLoadsAndHasItsOwnGUIDs(t *testing.T) {
	owners := map[string]string{}
	for _, name := range models.Names() {
		data, err := models.XML(strings.ToUpper(name))
		if err != nil {
			t.Fatal(err)
		}
		description, err := xml.Parse(name, data)
		if err != nil {
			t.Fatal(err)
		}
		for _, n := range description.Nodes() {
			if n.Err != nil {
				t.Error(n.Err)
			}
		}
		for _, guid := range []string{description.ProductGUID, description.VersionGUID} {
			if other, taken := owners[guid]; taken {
				t.Errorf("%s and %s share %s", name, other, guid)
			}
			owners[guid] = name
		}
	}
	if len(owners) == 0 {
		t.Error("there are no models")
	}
}

func TestUnknownModelListsTheKnown(t *testing.T) {
	for _, name := range []string{"", "nonesuch", "../models.go"} {
		if _, err := models.XML(name); err == nil || !strings.Contains(err.Error(), "oem-d752e-40") {
			t.Errorf("%q: %v", name, err)
		}
	}
}
