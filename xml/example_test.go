package xml_test

import (
	"fmt"
	"log"

	"github.com/genicam-go/genicam/xml"
)

func Example() {
	description, err := xml.Parse("camera.xml", []byte(`<RegisterDescription ModelName="Demo">
		<Integer Name="Width"><pValue>WidthReg</pValue><Max>2048</Max></Integer>
		<Integer Name="Height"><Value>tall</Value></Integer>
	</RegisterDescription>`))
	if err != nil {
		log.Fatal(err)
	}
	width := description.Node("Width")
	fmt.Println(description.ModelName, width.Value.Ref, width.Max.Literal)
	fmt.Println(description.Node("Height").Err)
	// Output:
	// Demo WidthReg 2048
	// camera.xml:3: Height: <Value>: "tall" is not an integer
}

func ExampleDescription_Inject() {
	vendor, err := xml.Parse("vendor.xml", []byte(`<RegisterDescription>
		<Integer Name="WidthMax"><Value>2048</Value></Integer>
	</RegisterDescription>`))
	if err != nil {
		log.Fatal(err)
	}
	patch, err := xml.Parse("patch.xml", []byte(`<RegisterDescription>
		<Integer Name="WidthMax" MergePriority="1"><Value>1024</Value></Integer>
	</RegisterDescription>`))
	if err != nil {
		log.Fatal(err)
	}
	patched, err := vendor.Inject(patch)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(patched.Node("WidthMax").Value.Literal)
	// Output: 1024
}
