package genapi_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/genicam-go/genicam/genapi"
)

// storedInteger is a streamable integer over a one-byte register, named after it with Reg.
func storedInteger(name string, address int, own, register string) string {
	return fmt.Sprintf(`<Integer Name="%[1]s"><Streamable>Yes</Streamable>%[3]s<pValue>%[1]sReg</pValue></Integer>
		<IntReg Name="%[1]sReg"><Address>%[2]d</Address>%[4]s<Length>1</Length><AccessMode>RW</AccessMode><pPort>Device</pPort></IntReg>`,
		name, address, own, register)
}

// openZeroed returns a camera with the nodes, whose Root lists the features, and whose registers hold 0.
func openZeroed(t *testing.T, features, nodes string) *testCamera {
	root := `<Category Name="Root"><pFeature>` + strings.ReplaceAll(features, " ", "</pFeature><pFeature>") + `</pFeature></Category>`
	c := openTestCamera(t, withNodes(root+nodes+`<Port Name="Device"/>`))
	c.store(0, make([]byte, 0x200)...)
	return c
}

func TestSaveNamesWhatNoLoadCouldUse(t *testing.T) {
	c := openZeroed(t, "Rate Period", storedInteger("Period", 0, "", "")+storedInteger("Stray", 1, "", "")+
		`<Converter Name="Rate"><Streamable>Yes</Streamable><FormulaTo>1/FROM</FormulaTo><FormulaFrom>1/TO</FormulaFrom><pValue>Period</pValue></Converter>`)
	s, omitted, err := c.SaveSettings(t.Context())
	c.expect("[{Period [] 0 0}] [{Stray no category lists it} {Rate its value is not a finite number}]")(s.Lines, omitted, err)
}

func TestLoadHeedsErrorFlags(t *testing.T) {
	// The flag is raised while Level is above Limit, and the register keeps what it was given.
	const flag = `<IntSwissKnife Name="Fault"><pVariable Name="A">InnerReg</pVariable><pVariable Name="B">LimitReg</pVariable><Formula>A>B</Formula></IntSwissKnife>`
	nodes := flag + storedInteger("Inner", 0, "<pError>Fault</pError>", "") + storedInteger("Limit", 1, "", "") +
		`<Integer Name="Level"><pValue>Inner</pValue></Integer>`
	for _, name := range []string{"Inner", "Level"} {
		c := openZeroed(t, "Level Limit", nodes)
		result, err := c.load(name+"\t9\nLimit\t5", genapi.LoadOptions{})
		if len(result.Failures) != 1 || !result.PutBack || c.holds(0, 2) != "0000" {
			t.Errorf("a flagged write to %s: %+v, %v; the camera holds %s", name, result, err, c.holds(0, 2))
		}
		if _, err := c.load(name+"\t9\nLimit\t10", genapi.LoadOptions{}); err != nil || c.holds(0, 2) != "090a" {
			t.Errorf("a write to %s that a later line allows: %v; the camera holds %s", name, err, c.holds(0, 2))
		}
	}
}

func TestLoadLiftsAChainOfIntegerLocks(t *testing.T) {
	c := openZeroed(t, "A B C", storedInteger("A", 0, "", "")+
		storedInteger("B", 1, "<pIsLocked>A</pIsLocked>", "")+storedInteger("C", 2, "<pIsLocked>B</pIsLocked>", ""))
	c.store(0, 1, 1, 9)
	if _, err := c.load("A\t1\nB\t1\nC\t5", genapi.LoadOptions{}); err != nil || c.holds(0, 3) != "010105" {
		t.Errorf("%v; the camera holds %s", err, c.holds(0, 3))
	}
}

func TestTablesCostFewTransactions(t *testing.T) {
	const entries = 256
	const limits = `<Min>0</Min><Max>255</Max><pSelected>Entry</pSelected>`
	for _, test := range []struct {
		name, index string
		most        int
	}{
		{"index on the host", `<Integer Name="Index"><Value>0</Value>` + limits + `</Integer>`, 20},
		// One sweep to compare and one to read back, each with a write and a read for an entry.
		{"index in the camera", storedInteger("Index", 1, limits, ""), 2*2*entries + 20},
	} {
		c := openZeroed(t, "Other Index Entry", test.index+storedInteger("Other", 0, "", "")+
			storedInteger("Entry", 0x100, "", `<pIndex Offset="1">Index</pIndex>`))
		s := parseSettings(t, savedText(t, c.Device))
		c.store(0, 7)
		transactions := 0
		c.answer = func(bool, uint64) error { transactions++; return nil }
		if result, err := c.LoadSettings(t.Context(), s, genapi.LoadOptions{}); err != nil || len(result.Changes) != 1 || transactions > test.most {
			t.Errorf("%s: %d transactions, want at most %d; %v, %v", test.name, transactions, test.most, result.Changes, err)
		}
	}
}

func TestFailureNamesItsSelectors(t *testing.T) {
	c, _ := openSettingsCamera(t)
	_, err := c.load("GainSelector\tBlue\nGain\t99", genapi.LoadOptions{})
	if want := "s.pfs: line 3: Gain[Blue]: 99"; !strings.HasPrefix(fmt.Sprint(err), want) {
		t.Errorf("got %v, want %s...", err, want)
	}
}

func TestSaveSaysWhenASelectorCannotMove(t *testing.T) {
	c := openZeroed(t, "Entry", storedInteger("Index", 0, "<pIsLocked>Busy</pIsLocked><Max>3</Max><pSelected>Entry</pSelected>", "")+
		storedInteger("Entry", 0x10, "", `<pIndex Offset="1">Index</pIndex>`)+
		`<IntReg Name="Busy"><Address>1</Address><Length>1</Length><AccessMode>RO</AccessMode><pPort>Device</pPort></IntReg>`)
	for busy, want := range []string{"[]", "[{Entry Index is locked, so only its present value was visited}]"} {
		c.store(1, byte(busy))
		_, omitted, err := c.SaveSettings(t.Context())
		c.expect(want)(omitted, err)
	}
}

func TestLoadSkipsWhatAnEarlierLineHasMet(t *testing.T) {
	c := openZeroed(t, "Raw Alias", storedInteger("Raw", 0, "", "")+`<Integer Name="Alias"><pIsLocked>Raw</pIsLocked><pValue>Raw</pValue></Integer>`)
	c.store(0, 1)
	result, err := c.load("Raw\t5\nAlias\t5", genapi.LoadOptions{})
	c.expect("[{Raw 2 1 5}]")(result.Changes, err)
}
