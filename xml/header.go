package xml

import "fmt"

// Header holds the attributes of a description's root element.
type Header struct {
	VendorName        string
	ModelName         string
	ToolTip           string
	StandardNameSpace string
	Schema            Version
	Version           Version // of the file
	ProductGUID       string
	VersionGUID       string
}

// Version is a version number in three parts.
type Version struct {
	Major, Minor, SubMinor int
}

func (v Version) String() string {
	return fmt.Sprintf("%d.%d.%d", v.Major, v.Minor, v.SubMinor)
}
