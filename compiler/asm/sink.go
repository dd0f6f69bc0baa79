package asm

// Sink receives the contents of an object, in the order of an assembly file.
type Sink interface {
	// File names the source file.
	File(name string)

	// SourceFile gives a file the number, from 1 on, by which Loc names it.
	SourceFile(number int, name string)

	// Section makes what follows go into s.
	Section(s SectionInfo)

	// Declare describes a symbol. One that is neither defined nor used is dropped.
	Declare(s Sym, info SymbolInfo)

	// Label defines s here.
	Label(s Sym)

	// End gives s the size from its label to here.
	End(s Sym)

	// Alias defines s as another name for target.
	Alias(s, target Sym)

	// Common leaves the allocation of s to the linker.
	Common(s Sym, size int64, align int)

	// Align pads to a multiple of a power of two.
	Align(align int)

	// Bytes adds data.
	Bytes(data []byte)

	// Zeros adds count zero bytes.
	Zeros(count int64)

	// Word adds a field of 1, 2, 4 or 8 bytes.
	Word(size int, x Expr)

	// ThreadOffset adds the 4-byte offset of s in its module's thread-local block. The
	// ISA must have a ThreadOffset.
	ThreadOffset(s Sym)

	// Code adds instructions.
	Code(insts []Inst)
}

// Expr is Sym - Minus + Addend. Either symbol may be none.
type Expr struct {
	Sym, Minus Sym
	Addend     int64
}

// SectionFlags are ELF's, with its numbers.
type SectionFlags uint32

// The flags of sections.
const (
	Writable    SectionFlags = 0x1
	Allocated   SectionFlags = 0x2
	Executable  SectionFlags = 0x4
	Merged      SectionFlags = 0x10
	Strings     SectionFlags = 0x20
	Grouped     SectionFlags = 0x200
	ThreadLocal SectionFlags = 0x400
	Retained    SectionFlags = 0x200000
	Excluded    SectionFlags = 0x80000000
)

// SectionKind is ELF's section type, with its numbers.
type SectionKind uint32

// The kinds of sections.
const (
	ProgBits     SectionKind = 1
	Note         SectionKind = 7
	NoBits       SectionKind = 8
	InitArray    SectionKind = 14
	FiniArray    SectionKind = 15
	PreinitArray SectionKind = 16
	Group        SectionKind = 17
)

// SectionInfo describes a section. Its first mention decides all but the name and the group.
type SectionInfo struct {
	Name      string
	Kind      SectionKind
	Flags     SectionFlags
	EntrySize int    // of a Merged section
	Group     string // the signature of a Grouped one
}
