package falcon4

import (
	"archive/zip"
	"bytes"
	"fmt"
	"math"
	"strings"
)

const (
	maxFileSize = 500 << 20 // the camera's program storage

	// What the factory's defect map lists, and replaces.
	defectiveRow    = 4335
	defectiveColumn = 6520
)

// transfer is the open file. What is written takes the file's place at Close.
type transfer struct {
	name    string
	writing bool
	*content
}

func (c *Camera) factoryFiles() map[string]*content {
	defects := fmt.Sprintf("Defect Map File\r\nModel Number: %s\r\nSerial Number: %s\r\nDevice Version: %s\r\n",
		strings.ReplaceAll(c.description.ModelName, "_", "-"), serialNumber, version)
	for _, shutter := range []string{"rolling", "global"} {
		defects += fmt.Sprintf("Defects found under %s shutter:\r\nRow1: %[2]d, %[2]d, 1\r\nColumn1: %[3]d, %[3]d, 1\r\n",
			shutter, defectiveRow, defectiveColumn)
	}
	return map[string]*content{
		"Firmware1":                  plainFile(nil),
		"FlatFieldCoefficients1":     flatFieldFile(calibrations{}),
		"FlatFieldCoefficients2":     flatFieldFile(calibrations{}),
		"FlatFieldCoefficients3":     flatFieldFile(calibrations{}),
		"FlatFieldCoefficientsFact1": flatFieldFile(calibrations{base: true, exposure: 10_000, gain: 1.2}),
		"FlatFieldCoefficientsFact2": flatFieldFile(calibrations{base: true, exposure: 10_000, gain: 1.15}),
		"Logs":                       plainFile(zippedLog()),
		"FactoryDefectMap":           plainFile([]byte(defects)),
		"UserDefectMap":              plainFile([]byte(defects)),
	}
}

func zippedLog() []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	log, _ := archive.CreateHeader(&zip.FileHeader{Name: "camera.log"}) // memory cannot fail
	fmt.Fprintf(log, "simulated Falcon4 %s, version %s\r\nself-test passed\r\n", serialNumber, version)
	archive.Close()
	return file.Bytes()
}

func fileRules() ruleSet {
	return ruleSet{
		"FileSize": {read: func(c *Camera, at cell) float64 {
			return float64(c.files[c.entryFor("FileSelector", float64(at.index))].size)
		}},
		"FileOpenMode":         {volatile: true},
		"FileAccessOffset":     {volatile: true, limits: between(0, math.MaxInt32)},
		"FileAccessLength":     {volatile: true, limits: func(c *Camera, _ cell) (float64, float64) { return 0, float64(len(c.buffer)) }},
		"FileOperationStatus":  {volatile: true},
		"FileOperationResult":  {volatile: true},
		"FileOperationExecute": {then: (*Camera).operate},
	}
}

// operate runs the operation whose register was written: there is one for each
// file and operation.
func (c *Camera) operate(at cell, _ float64) {
	operations := len(c.description.Node("FileOperationSelector").Entries)
	file, operation := at.index/operations, c.entryFor("FileOperationSelector", float64(at.index%operations))
	name := c.entryFor("FileSelector", float64(file))
	isOpen := c.transfer != nil && c.transfer.name == name
	status, moved := "Failure", 0
	switch {
	case c.transfer != nil && !isOpen:
		status = "FileUnavailable"
	case operation == "Open" && !isOpen:
		status = c.open(name, c.entryAt("FileOpenMode", file) == "Write")
	case operation == "Close" && isOpen:
		status = c.close()
	case operation == "Delete" && !isOpen && isWritable(name) && isReadable(name):
		c.store(name, plainFile(nil))
		status = "Success"
	case (operation == "Read" || operation == "Write") && isOpen && c.transfer.writing == (operation == "Write"):
		status, moved = c.move()
	}
	c.choose("FileOperationStatus", status)
	c.set("FileOperationResult", float64(moved))
}

func isReadable(name string) bool { return name != "Firmware1" }
func isWritable(name string) bool { return name != "Logs" && !strings.Contains(name, "Fact") }

func (c *Camera) open(name string, writing bool) (status string) {
	switch {
	case writing && isWritable(name):
		c.transfer = &transfer{name, true, plainFile(nil)}
	case !writing && isReadable(name):
		c.transfer = &transfer{name, false, c.files[name]}
	default:
		return "Failure"
	}
	return "Success"
}

func (c *Camera) close() (status string) {
	if c.transfer.writing {
		c.store(c.transfer.name, c.transfer.content)
	}
	c.transfer = nil
	return "Success"
}

func (c *Camera) store(name string, file *content) {
	c.files[name] = file
	if name == coefficientsFile(c.entry("flatfieldCorrectionCurrentActiveSet")) {
		c.loadCoefficients()
	}
}

func (c *Camera) move() (status string, moved int) {
	offset, block := int64(c.get("FileAccessOffset")), c.buffer[:int(c.get("FileAccessLength"))]
	switch {
	case offset > c.transfer.size, c.transfer.writing && offset+int64(len(block)) > maxFileSize:
		return "Failure", 0
	case c.transfer.writing:
		c.transfer.write(offset, block)
		return "Success", len(block)
	}
	return "Success", c.transfer.read(offset, block)
}
