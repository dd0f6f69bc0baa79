package elf

import (
	"debug/elf"

	"github.com/ccc/ccc/compiler/asm"
)

// Image is an executable or shared library that has been laid out.
type Image struct {
	ISA      *asm.ISA
	Type     elf.Type
	Flags    uint32
	Entry    int64
	Segments []Segment
	Sections []PlacedSection // numbered from 1
	Symbols  []asm.Symbol    // as in asm.Object, or none

	// Bytes holds the sections at their offsets, after room for the headers.
	Bytes []byte
}

// PlacedSection is a section of an Image.
type PlacedSection struct {
	asm.SectionInfo
	Address, Offset, Size int64
	Align                 int
	Link, Info            uint32
}

// Segment is a program header.
type Segment struct {
	Type                                         elf.ProgType
	Flags                                        elf.ProgFlag
	Address, Offset, FileSize, MemorySize, Align int64
}

// HeaderSizes returns the size of the file's header, and that of the program headers after it.
func HeaderSizes(isa *asm.ISA, segments int) (file, program int64) {
	w := writer{isa: isa}
	return int64(w.fileHeaderSize()), int64(segments * w.segmentHeaderSize())
}

// Write completes the image's bytes, and returns them.
func (m *Image) Write() []byte {
	isa := *m.ISA
	isa.ELFFlags = m.Flags
	w := newWriter(&isa)
	w.bytes = m.Bytes
	for _, s := range m.Sections {
		w.sections = append(w.sections, sectionHeader{
			name: w.sectionNames.add(s.Name), kind: elf.SectionType(s.Kind), flags: uint64(s.Flags), link: s.Link, info: s.Info,
			address: s.Address, offset: s.Offset, size: s.Size, align: s.Align, entrySize: s.EntrySize,
		})
	}
	if len(m.Symbols) > 0 {
		w.addSymbols(m.Symbols)
	}
	return w.finish(m.Type, m.Entry, m.Segments)
}

func (w *writer) putSegment(s Segment) {
	w.put32(uint32(s.Type))
	if w.wide() {
		w.put32(uint32(s.Flags))
	}
	for _, x := range [...]int64{s.Offset, s.Address, s.Address, s.FileSize, s.MemorySize} {
		w.putWord(uint64(x))
	}
	if !w.wide() {
		w.put32(uint32(s.Flags))
	}
	w.putWord(uint64(s.Align))
}

// Table builds the contents of a section out of ELF's records.
type Table struct{ w writer }

// NewTable returns an empty table.
func NewTable(isa *asm.ISA) *Table { return &Table{writer{isa: isa}} }

// Bytes returns what was put.
func (t *Table) Bytes() []byte { return t.w.bytes }

// Put16 appends 16-bit fields.
func (t *Table) Put16(values ...uint16) {
	for _, x := range values {
		t.w.put16(x)
	}
}

// Put32 appends 32-bit fields.
func (t *Table) Put32(values ...uint32) {
	for _, x := range values {
		t.w.put32(x)
	}
}

// PutWord appends a field as wide as an address.
func (t *Table) PutWord(x int64) { t.w.putWord(uint64(x)) }

// PutSymbol appends a symbol whose name is at the given offset of its string table.
func (t *Table) PutSymbol(s asm.Symbol, name uint32) { t.w.putSymbol(&s, name) }

// PutReloc appends a relocation.
func (t *Table) PutReloc(r asm.Reloc) { t.w.putReloc(r) }
