package asm

// Linking is what the linker needs to know of a target.
type Linking struct {
	Relocator

	Interpreter     string // glibc's dynamic loader
	MuslInterpreter string
	PageSize        int64 // the largest that a kernel may use
	ImageBase       int64 // where a fixed-address executable starts

	Dynamic DynamicRelocs
	TLS     TLSLayout

	// StubNeedsCaller says that a position-independent stub works only for calls
	// that prepare for it, so it cannot stand for a function's address.
	StubNeedsCaller bool

	// GlobalPointer names the symbol, if any, that start-up code loads into a register.
	// No instruction is relaxed to use that, so any address will do.
	GlobalPointer string
}

// DynamicRelocs are the relocations that the dynamic loader carries out.
type DynamicRelocs struct {
	Relative, JumpSlot, Copy, Indirect RelocType
	ThreadOffset, Module, ModuleOffset RelocType
	Descriptor                         RelocType // 0 if there is none
}

// TLSLayout says where the program's thread-local block lies.
type TLSLayout struct {
	Below      bool  // it ends at the thread pointer
	HeaderSize int64 // else it starts after this many bytes from there
	ModuleBias int64 // what is taken off an offset within the block

	// In a static program, these functions of the run-time support take the place
	// of the dynamic loader's: that which finds a variable, or that in a descriptor.
	Finder, DescriptorFunction string
}

// Relocator gives the meaning of relocations.
type Relocator interface {
	// Rule describes the relocation at contents[offset:], which may lie out of
	// bounds. Its Of is Unknown if the linker does not support it.
	Rule(t RelocType, contents []byte, offset int64) Rule

	// Apply is Codec.Patch for every relocation that has a Rule.
	Apply(t RelocType, field []byte, value int64) bool

	// Stub returns code that jumps to the address in a slot of the GOT, and its
	// relocations, each against that slot. All stubs have the same size.
	Stub(positionIndependent bool) (code []byte, relocs []Reloc)
}

// Rule says how a relocation's value is worked out: a Quantity of the symbol,
// plus the addend, measured from an Origin.
type Rule struct {
	Of   Quantity
	From Origin
	Size uint8 // the bytes that it touches
}

// Class returns what an assembler may do with a relocation that follows the rule.
func (r Rule) Class() RelocClass {
	switch {
	case r.Of.IsThreadLocal():
		return RelocTLS
	case r.Of != Address && r.Of != CallAddress:
		return RelocSymbolic
	case r.From == FromPlace:
		return RelocRelative
	case r.From == FromZero || r.From == Partial:
		return RelocAbsolute
	}
	return RelocBased
}

// Quantity is a number that belongs to a symbol.
type Quantity uint8

// The quantities.
const (
	Unknown      Quantity = iota
	Nothing               // the relocation is only a remark
	Address               // of the symbol
	CallAddress           // of the symbol or of a stub that leads there
	SymbolSize            // its size
	GOTBase               // the address of the GOT, whatever the symbol
	ThreadOffset          // its distance from the thread pointer
	ModuleOffset          // its distance from the start of its thread-local block
	PairedValue           // the value of the relocation at the symbol, of which this takes the low part

	// The addresses of entries in the GOT, which hold:

	AddressEntry      // Address
	ThreadOffsetEntry // ThreadOffset
	TLSIndexEntry     // the module and ModuleOffset
	TLSModuleEntry    // this module and zero
	DescriptorEntry   // a function that finds ThreadOffset, and its argument
	NumQuantities
)

// IsThreadLocal reports whether only a thread-local symbol has the quantity.
func (q Quantity) IsThreadLocal() bool {
	return q == ThreadOffset || q == ModuleOffset || q > AddressEntry
}

// Origin is what a value is measured from.
type Origin uint8

// The origins.
const (
	FromZero    Origin = iota
	FromPlace          // the relocated field
	FromPage           // its 4 KiB page, to the page of the value
	FromGOT            // the start of the GOT
	FromGOTPage        // the page of that
	Partial            // zero, but the result does not depend on where the program is loaded
)

// PutWord fills a little-endian field with the low bytes of value.
func PutWord(field []byte, value int64) {
	for i := range field {
		field[i] = byte(value >> (8 * i))
	}
}

// WordAt returns the signed number in a little-endian field of 1 to 8 bytes.
func WordAt(field []byte) (value int64) {
	for i, b := range field {
		value |= int64(b) << (8 * i)
	}
	spare := 64 - 8*len(field)
	return value << spare >> spare
}
