package xml

import "time"

// Kind is a node's element name.
type Kind string

// The node kinds of GenApi 1.1.
const (
	KindNode          Kind = "Node"
	KindCategory      Kind = "Category"
	KindInteger       Kind = "Integer"
	KindIntReg        Kind = "IntReg"
	KindMaskedIntReg  Kind = "MaskedIntReg"
	KindStructEntry   Kind = "StructEntry" // a MaskedIntReg that stood in a StructReg
	KindFloat         Kind = "Float"
	KindFloatReg      Kind = "FloatReg"
	KindBoolean       Kind = "Boolean"
	KindEnumeration   Kind = "Enumeration"
	KindEnumEntry     Kind = "EnumEntry"
	KindCommand       Kind = "Command"
	KindString        Kind = "String"
	KindStringReg     Kind = "StringReg"
	KindRegister      Kind = "Register"
	KindSwissKnife    Kind = "SwissKnife"
	KindIntSwissKnife Kind = "IntSwissKnife"
	KindConverter     Kind = "Converter"
	KindIntConverter  Kind = "IntConverter"
	KindPort          Kind = "Port"

	// The IEEE 1394 kinds load, but cannot be evaluated.

	KindConfRom        Kind = "ConfRom"
	KindTextDesc       Kind = "TextDesc"
	KindIntKey         Kind = "IntKey"
	KindAdvFeatureLock Kind = "AdvFeatureLock"
	KindSmartFeature   Kind = "SmartFeature"
)

// Node is one node as the file states it. Fields that its kind does not have,
// and elements that the file leaves out, are zero. Other nodes are named, not
// linked. The nodes of a [Description] are shared and must not be changed.
type Node struct {
	Kind     Kind
	Name     string // for an EnumEntry, its name within the enumeration, or its Symbolic
	Standard bool   // NameSpace="Standard"
	// MergePriority decides between two nodes of one name in [Description.Inject].
	MergePriority int
	File          string
	Line          int
	// Err is an [*Error] if an element could not be understood. The other
	// fields then hold what could.
	Err error

	Extension     string // the Extension element, as XML
	ToolTip       string
	Description   string
	DisplayName   string
	DocuURL       string
	Visibility    Visibility
	Deprecated    bool
	EventID       string // hex digits
	IsImplemented string
	IsAvailable   string
	IsLocked      string
	BlockPolling  string
	ImposedAccess Access
	Errors        []string // pError
	Alias         string
	CastAlias     string
	Invalidators  []string
	Streamable    bool
	PollingTime   time.Duration
	Features      []string // a category's members
	Selected      []string

	// Value is Value or pValue. With an Index, it is the default instead.
	Value        Operand
	CopiesBefore []string // pValueCopy written before pValue
	CopiesAfter  []string // and after it
	Index        string   // pIndex, which chooses among Indexed
	Indexed      []IndexedValue
	Min          Operand
	Max          Operand
	Inc          Operand
	ValidValues  []int64

	Unit             string
	Representation   Representation
	DisplayNotation  Notation
	DisplayPrecision Operand

	OnValue      Operand
	OffValue     Operand
	CommandValue Operand
	Entries      []*Node
	NumericValue Operand // an EnumEntry's
	SelfClearing bool    // an EnumEntry's

	Address   []AddressPart // summed
	Length    Operand
	Access    Access
	Port      string
	Caching   Caching
	Signed    bool
	BigEndian bool
	LSB, MSB  int // as numbered in the file; equal for Bit

	Variables   []Local // Text names a node
	Constants   []Local // Text is a number
	Expressions []Local // Text is a formula
	Formula     string
	FormulaTo   string
	FormulaFrom string
	Slope       Slope
	Linear      bool

	ChunkID        Operand // a literal is hex digits
	SwapEndianness bool
	CacheChunkData bool
}

// Operand is a property that is given either in place (Min) or by another node (pMin).
type Operand struct {
	Literal string
	Ref     string
}

// IndexedValue is a ValueIndexed or pValueIndexed element.
type IndexedValue struct {
	Index int64
	Value Operand
}

// AddressPart is one term of a register's address. One of Value, Index and
// Knife is set.
type AddressPart struct {
	Value  Operand // Address or pAddress
	Index  string  // pIndex
	Offset Operand // Index's step; the register's length if zero
	Knife  *Node   // an inline IntSwissKnife
}

// Local is a name that a node's formulas can use.
type Local struct {
	Name string
	Text string
}

// Access is an access mode. Empty means that the file gives none.
type Access string

// The access modes.
const (
	NI Access = "NI" // not implemented
	NA Access = "NA" // not available
	RO Access = "RO"
	WO Access = "WO"
	RW Access = "RW"
)

// Readable reports whether a is RO or RW.
func (a Access) Readable() bool { return a == RO || a == RW }

// Writable reports whether a is WO or RW.
func (a Access) Writable() bool { return a == WO || a == RW }

// Caching is a register's Cachable element. Empty means WriteThrough.
type Caching string

// The caching modes.
const (
	WriteThrough Caching = "WriteThrough"
	WriteAround  Caching = "WriteAround"
	NoCache      Caching = "NoCache"
)

// Slope says how a converter's value follows its target's. Empty means Automatic.
type Slope string

// The slopes.
const (
	Automatic  Slope = "Automatic"
	Increasing Slope = "Increasing"
	Decreasing Slope = "Decreasing"
	Varying    Slope = "Varying"
)

// Representation says how a number is best shown.
type Representation string

// The representations.
const (
	Linear        Representation = "Linear"
	Logarithmic   Representation = "Logarithmic"
	BooleanNumber Representation = "Boolean"
	PureNumber    Representation = "PureNumber"
	HexNumber     Representation = "HexNumber"
	IPv4Address   Representation = "IPV4Address"
	MACAddress    Representation = "MACAddress"
)

// Notation is a float's DisplayNotation. Empty means the shorter of the two.
type Notation string

// The notations.
const (
	Fixed      Notation = "Fixed"
	Scientific Notation = "Scientific"
)
