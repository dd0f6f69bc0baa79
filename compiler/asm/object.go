package asm

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
)

// Object is an assembled unit, in ELF's terms.
type Object struct {
	ISA      *ISA
	Sections []Section
	Symbols  []Symbol // a null one, the local ones, then the others
}

// Section is a section of an Object.
type Section struct {
	SectionInfo
	Align  int
	Size   int64
	Data   []byte // nil for NoBits
	Relocs []Reloc

	// Signature is the symbol, as an index into Object.Symbols, that names a section of kind Group.
	Signature int32
}

// Reloc is a relocation.
type Reloc struct {
	Offset, Addend int64
	Type           RelocType
	Symbol         int32 // an index into Object.Symbols
}

// Symbol is a symbol of an Object.
type Symbol struct {
	SymbolInfo
	Name        string
	Section     int32 // from 1, or one of the constants below
	Value, Size int64 // the Value of a common symbol is its alignment
}

// The values of Symbol.Section that name no section.
const (
	UndefinedSection = 0
	AbsoluteSection  = -1
	CommonSection    = -2
)

// maxSectionData bounds the bytes that all sections together may hold in memory.
const maxSectionData = 1 << 29

// Finish lays out the sections and returns the object.
func (u *Unit) Finish() (*Object, error) {
	if u.inFrame {
		u.fail("'.cfi_endproc' is missing")
	}
	u.joinSubsections()
	u.applyVersions()
	u.placeAliases()
	u.layOut()
	if u.err != nil {
		return nil, u.err
	}
	u.placeFormulas()
	u.addGroups()
	u.addUnwindTable()
	u.addLineTable()

	obj := &Object{ISA: u.isa, Sections: make([]Section, len(u.sections))}
	room := int64(maxSectionData)
	for i, s := range u.sections {
		out := &obj.Sections[i]
		*out = Section{SectionInfo: s.SectionInfo, Align: s.align, Size: u.offset(s.here())}
		switch {
		case s.Kind == NoBits:
			if len(s.fixups) > 0 || slices.ContainsFunc(s.bytes, func(b byte) bool { return b != 0 }) {
				u.fail("section '%s' can hold only zeros", s.Name)
			}
		case out.Size > room:
			u.fail("section '%s' takes the object past the limit of %d MiB", s.Name, maxSectionData>>20)
		default:
			room -= out.Size
			u.settle(u.fill(s), out)
		}
	}
	if u.err != nil {
		return nil, u.err
	}
	u.Pos = diag.NoPos
	u.listSymbols(obj)
	return obj, u.err
}
