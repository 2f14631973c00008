package genapi

import (
	"bufio"
	"fmt"
	"io"
	"regexp"

	"github.com/genicam-go/genicam/genapi/internal/atomicfile"
)

// TableData is neighbouring entries of a [Table], as the camera's raw numbers.
type TableData struct {
	Name   string  `json:"name"`  // the table's, without selectors
	First  int64   `json:"first"` // the index of Values[0]
	Step   int64   `json:"step"`  // from one index to the next; 0 means 1
	Values []int64 `json:"values"`
}

func (d TableData) index(i int) int64 { return d.First + int64(i)*max(d.Step, 1) }

// WriteCSV writes the header "index,NAME" and a row for each entry. The name
// lets [Table.PutCSV] refuse a file that is meant for another table.
func (d TableData) WriteCSV(w io.Writer) error {
	name := d.Name
	if !regexp.MustCompile(`^[A-Za-z]\w*$`).MatchString(name) {
		name = "value" // anything else could be a formula to a spreadsheet
	}
	buffer := bufio.NewWriter(w)
	fmt.Fprintf(buffer, "index,%s\n", name)
	for i, v := range d.Values {
		fmt.Fprintf(buffer, "%d,%d\n", d.index(i), v)
	}
	return buffer.Flush()
}

// ReplaceFile gives path all that write writes or, if write fails, leaves it as
// it was. A path that cannot be written is reported before write is called, so
// write is the place for a slow transfer.
func ReplaceFile(path string, write func(io.Writer) error) error {
	file, err := atomicfile.Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if err := write(file); err != nil {
		return err
	}
	return file.Commit()
}
