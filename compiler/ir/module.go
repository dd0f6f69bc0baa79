package ir

import "github.com/ccc/ccc/compiler/diag"

// SymbolID names a symbol by its index in Module.Symbols. The zero SymbolID is none.
type SymbolID int32

// Linkage says who else can see a symbol, and who defines it.
type Linkage uint8

// The linkages. A symbol with no Func, Data or Alias is defined elsewhere.
const (
	External   Linkage = iota
	Internal           // static
	Private            // made by the compiler, and left out of the symbol table
	Weak               // another definition may win, and a reference may be null
	Common             // a tentative definition that the linker merges
	InlineOnly         // defined elsewhere; the body is only for inlining
)

// Visibility is ELF's, with its numbers.
type Visibility uint8

// The visibilities.
const (
	DefaultVisibility Visibility = iota
	InternalVisibility
	Hidden
	Protected
)

// TLSModel is the way to find a thread-local symbol, from slowest to fastest.
type TLSModel uint8

// The models. The back end uses a faster one than asked where it can.
const (
	NotTLS TLSModel = iota
	GlobalDynamic
	LocalDynamic
	InitialExec
	LocalExec
)

// Attrs are facts about a symbol.
type Attrs uint32

// The attributes.
const (
	Function   Attrs = 1 << iota
	Used             // kept although nothing refers to it
	ReadOnly         // data that is never written
	CString          // read-only text that ends in its only zero byte, and may be shared
	InlineHint       // declared inline
	AlwaysInline
	NoInline
	NoReturn
	ReturnsTwice
	ColdFunction
	Naked
	PureFunction  // has no effect but its result
	ConstFunction // nor does it read memory that changes
	NoBuiltin     // not the C library's function of that name
	Unoptimized   // compiled as at -O0
)

// Symbol is a function or a variable.
type Symbol struct {
	Name       string // as the linker sees it; unique in the module, and starting with ".L" if Private
	Linkage    Linkage
	Visibility Visibility
	TLS        TLSModel
	Attrs      Attrs
	Align      int32  // of a variable, defined here or not; 0 gives a function the usual one
	Size       int64  // of a variable; 0 if unknown
	Section    string // empty for the usual one
	Pos        diag.Pos

	Func  *Func
	Data  *Data
	Alias SymbolID // it is another name for that symbol
}

// Defined reports whether the module provides the symbol.
func (s *Symbol) Defined() bool {
	return s.Linkage != InlineOnly && (s.Func != nil || s.Data != nil || s.Alias != 0)
}

// Data is the first value of a variable: zeros, but for its chunks and relocations.
type Data struct {
	Chunks []Chunk // sorted and disjoint
	Relocs []Reloc // sorted; the bytes under them are zero
}

// Chunk is a run of known bytes.
type Chunk struct {
	Offset int64
	Bytes  []byte
}

// Reloc is a field of Size bytes that holds the address of Symbol plus Addend.
// If Block is set, it is the address of that block of the function Symbol, less
// that of MinusBlock if that is set too.
type Reloc struct {
	Offset, Addend    int64
	Symbol            SymbolID
	Block, MinusBlock BlockID
	Size              uint8
}

// Initializer is a function that runs before or after main.
type Initializer struct {
	Symbol   SymbolID
	Priority int // 0 for none
	AtExit   bool
}

// Module is a translation unit.
//
// Functions are worked on in parallel, so a pass over one function changes
// nothing here.
type Module struct {
	Ptr          Type
	Symbols      []*Symbol // by SymbolID
	Initializers []Initializer
	Asms         []*Asm // those at file scope

	// Interposable says that the code may go into a shared library, where another
	// module can replace an external symbol of default visibility.
	Interposable bool

	// Nests, if set, is to be told of inlined calls, for debug information.
	Nests *diag.Nests

	byName map[string]SymbolID
}

// NewModule returns an empty module whose pointers have type ptr.
func NewModule(ptr Type) *Module {
	return &Module{Ptr: ptr, Symbols: []*Symbol{{}}, byName: map[string]SymbolID{}}
}

// Lookup returns the symbol of that name, or none.
func (m *Module) Lookup(name string) SymbolID { return m.byName[name] }

// Declare returns the symbol of that name, adding an external one if there is none.
func (m *Module) Declare(name string) SymbolID {
	id := m.byName[name]
	if id == 0 {
		id = SymbolID(len(m.Symbols))
		m.Symbols = append(m.Symbols, &Symbol{Name: name})
		m.byName[name] = id
	}
	return id
}

// Final reports whether the definition here is the one that the program will
// use, so that the optimizer may rely on it.
func (m *Module) Final(s *Symbol) bool {
	switch s.Linkage {
	case Internal, Private, InlineOnly:
		return true
	case External:
		return s.Defined() && (!m.Interposable || s.Visibility != DefaultVisibility)
	}
	return false
}
