package genapi_test

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/genicam-go/genicam/genapi"
	"github.com/genicam-go/genicam/transport/memory"
	"github.com/genicam-go/genicam/xml"
)

// ledgerPort is zeroed memory that knows where it was written.
type ledgerPort struct {
	memory.Port
	written map[uint64]int
}

func (p *ledgerPort) Write(ctx context.Context, address uint64, data []byte) error {
	p.written[address] = max(p.written[address], len(data))
	return p.Port.Write(ctx, address, data)
}

func TestVendorDescriptionsDump(t *testing.T) {
	files, _ := filepath.Glob("../../shared/vendor-xml/*.xml")
	if len(files) == 0 {
		t.Skip("the vendors' descriptions are not in ../shared/vendor-xml")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			ctx, port := t.Context(), &ledgerPort{written: map[uint64]int{}}
			d, err := genapi.New(ctx, port, genapi.WithXMLFile(file))
			if err != nil {
				t.Fatal(err)
			}
			defer d.Close()
			var selectors []genapi.Feature
			for _, selector := range d.Description().Selectors() {
				selectors = append(selectors, d.Feature(selector.Name))
			}
			before, _ := listReadings(d.Read(ctx, selectors...))
			readings, err := d.Dump(ctx, 8, slices.Collect(d.Features(genapi.Invisible))...)
			if err != nil || !slices.ContainsFunc(readings, func(r genapi.Reading) bool { return r.Err == nil }) {
				t.Fatalf("nothing was read: %v", err)
			}
			if after, err := listReadings(d.Read(ctx, selectors...)); err != nil || after != before {
				t.Errorf("the selectors were\n%s\nand are\n%s (%v)", before, after, err)
			}
			for address, length := range port.written {
				if data, _ := d.Peek(ctx, address, length); len(bytes.Trim(data, "\x00")) > 0 {
					t.Errorf("%#x is left at %x", address, data)
				}
			}
		})
	}
}

// FuzzDescription uses every node of a description in every way. Nothing may
// panic, and a write that the description refuses must send nothing.
func FuzzDescription(f *testing.F) {
	files, _ := filepath.Glob("../cmd/genicam/testdata/probes/[crv]*.xml")
	for _, file := range append(files, "testdata/camera.xml") {
		text, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(text, "1")
	}
	for _, node := range []string{ // short seeds mutate to more effect
		`<Integer Name="A"><pIndex>R</pIndex><pValueIndexed Index="0">R</pValueIndexed><pValueCopy>R</pValueCopy><pMax>R</pMax><Inc>2</Inc></Integer>`,
		`<Converter Name="A"><pVariable Name="V">R</pVariable><FormulaTo>FROM/V</FormulaTo><FormulaFrom>TO*V.Max</FormulaFrom><pValue>R</pValue></Converter>`,
		`<Enumeration Name="A"><EnumEntry Name="1"><pIsAvailable>R</pIsAvailable><Value>1</Value></EnumEntry><pValue>R</pValue><pSelected>R</pSelected></Enumeration>`,
		`<Command Name="A"><pError>R</pError><pValue>R</pValue><CommandValue>1</CommandValue></Command>`,
	} {
		f.Add([]byte(`<RegisterDescription>`+node+`<MaskedIntReg Name="R"><Address>0</Address><Length>2</Length><AccessMode>RW</AccessMode>
			<pPort>P</pPort><LSB>1</LSB><MSB>3</MSB></MaskedIntReg><Port Name="P"/></RegisterDescription>`), "1")
	}
	f.Fuzz(func(t *testing.T, text []byte, value string) {
		ctx := t.Context()
		d, err := genapi.Open(ctx, "mem:", genapi.WithXML("f", text))
		if err != nil {
			return
		}
		defer d.Close()
		for name := range d.Description().Names() {
			feature := d.Feature(name)
			_, infoErr := feature.Info(ctx)
			_, explainErr := feature.Explain(ctx)
			_, dumpErr := d.Dump(ctx, 4, feature)
			if err := errors.Join(infoErr, explainErr, dumpErr); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			d.Command(name).Run(ctx)
			writes := d.Stats().Writes
			err := feature.SetText(ctx, value)
			if d.Stats().Writes != writes && (errorIsA[*genapi.RangeError](err) || errorIsA[*genapi.AccessError](err)) {
				t.Fatalf("%s was refused after a write: %v", name, err)
			}
		}
	})
}

// FuzzNameAndValue checks that what is printed can be typed again.
func FuzzNameAndValue(f *testing.F) {
	for _, v := range typedValues {
		f.Add(v.name, v.text)
	}
	f.Add("LUTValue[LUTIndex=2, dark]", "1e3")
	d, err := genapi.Open(f.Context(), "mem:", genapi.WithXMLFile("testdata/camera.xml"))
	if err != nil {
		f.Fatal(err)
	}
	defer d.Close()
	f.Fuzz(func(t *testing.T, name, text string) {
		feature := d.Feature(name)
		v, err := feature.Parse(t.Context(), text)
		if err != nil {
			return
		}
		again := d.Feature(feature.String())
		w, err := again.Parse(t.Context(), v.String())
		if err != nil || !w.Equal(v) || again.String() != feature.String() {
			t.Fatalf("%s=%s reads again as %s=%s (%v)", feature, v, again, w, err)
		}
	})
}

func TestDevicesShareADescription(t *testing.T) {
	description, err := xml.Load("testdata/camera.xml")
	if err != nil {
		t.Fatal(err)
	}
	first, second := openTestCamera(t, genapi.WithDescription(description)), openTestCamera(t, genapi.WithDescription(description))
	first.expect("Width=1024 TLParamsLocked=1")(first.setAll(t.Context(), "Width=1024 TLParamsLocked=1"))
	second.expect("Width=10720 TLParamsLocked=0")(listReadings(second.Read(t.Context(), second.features("Width", "TLParamsLocked")...)))
}
