package elf

import (
	"bytes"
	"debug/elf"
	"errors"
	"fmt"

	"github.com/ccc/ccc/compiler/asm"
)

// File is an object or a shared library that has been read. Every index in it
// is in range, but a relocation's offset need not be. Its Data are parts of the input.
type File struct {
	Type     elf.Type
	Machine  uint16
	WordSize int
	Flags    uint32
	Sections []asm.Section // numbered from 1
	Symbols  []asm.Symbol  // for a shared library, the dynamic ones

	// For a shared library.
	SOName   string
	Versions []Version // by symbol
}

// Version is that of a symbol in a shared library.
type Version struct {
	Name   string // empty if it has none
	Hidden bool   // only a reference that names the version gets the symbol
}

// IsELF reports whether data starts like an ELF file.
func IsELF(data []byte) bool { return bytes.HasPrefix(data, []byte(elf.ELFMAG)) }

// reader takes a file apart. After the first fault it only yields zeros.
type reader struct {
	*File
	headers []sectionHeader // by section number
	err     error
}

// cursor reads the fields of a record.
type cursor struct {
	r    *reader
	data []byte
}

func (r *reader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

func (r *reader) at(data []byte, offset int64) *cursor {
	if offset < 0 || offset > int64(len(data)) {
		offset = int64(len(data))
	}
	return &cursor{r, data[offset:]}
}

func (c *cursor) signed(size int) int64 {
	if len(c.data) < size {
		c.r.fail("it is cut short")
		c.data = nil
		return 0
	}
	x := asm.WordAt(c.data[:size])
	c.data = c.data[size:]
	return x
}

func (c *cursor) u16() uint16 { return uint16(c.signed(2)) }
func (c *cursor) u32() uint32 { return uint32(c.signed(4)) }

func (c *cursor) word() int64 {
	if c.r.WordSize == 4 {
		return int64(c.u32())
	}
	return c.signed(8)
}

// Read takes an ELF file apart.
func Read(data []byte) (*File, error) {
	if !IsELF(data) || len(data) < elf.EI_NIDENT {
		return nil, errors.New("it is no ELF file")
	}
	class := elf.Class(data[elf.EI_CLASS])
	if class != elf.ELFCLASS32 && class != elf.ELFCLASS64 || elf.Data(data[elf.EI_DATA]) != elf.ELFDATA2LSB {
		return nil, errors.New("it is not a little-endian file of 32 or 64 bits")
	}
	r := &reader{File: &File{WordSize: 4 * int(class)}}
	r.readSections(data)
	if r.err == nil && r.Type == elf.ET_REL {
		r.readSymbols(elf.SHT_SYMTAB)
		r.readRelocations()
	} else if r.err == nil {
		r.readSymbols(elf.SHT_DYNSYM)
		r.readVersions()
		r.readSOName()
	}
	return r.File, r.err
}

func (r *reader) readSections(data []byte) {
	const maxAlign, maxSize = 1 << 28, 1 << 46
	c := r.at(data, elf.EI_NIDENT)
	r.Type, r.Machine = elf.Type(c.u16()), c.u16()
	c.data = c.data[min(len(c.data), 4+2*r.WordSize):] // version, entry point, program headers
	table := c.word()
	r.Flags = c.u32()
	c.signed(8) // the sizes of the headers
	count, names := int(c.u16()), uint32(c.u16())
	if count == 0 {
		r.fail("it has no section headers, or more than 65,279")
	}

	c, r.headers = r.at(data, table), make([]sectionHeader, count)
	for i := range r.headers {
		h := &r.headers[i]
		h.name, h.kind, h.flags = c.u32(), elf.SectionType(c.u32()), uint64(c.word())
		h.address, h.offset, h.size = c.word(), c.word(), c.word()
		h.link, h.info = c.u32(), c.u32()
		align, entrySize := max(c.word(), 1), c.word()
		inFile := h.kind == elf.SHT_NOBITS || h.offset >= 0 && h.offset <= int64(len(data))-h.size
		if align&(align-1) != 0 || align > maxAlign || h.size < 0 || h.size > maxSize || !inFile {
			r.fail("section %d has an impossible place, size or alignment", i)
		}
		if r.err != nil {
			return
		}
		s := asm.Section{Align: int(align), Size: h.size}
		s.Kind, s.Flags, s.EntrySize = asm.SectionKind(h.kind), asm.SectionFlags(h.flags), int(uint16(entrySize))
		if h.kind != elf.SHT_NOBITS {
			s.Data = data[h.offset : h.offset+h.size : h.offset+h.size]
		}
		if i > 0 {
			r.Sections = append(r.Sections, s)
		}
	}
	nameTable := string(r.contents(names))
	for i := range r.Sections {
		r.Sections[i].Name = r.name(nameTable, r.headers[i+1].name)
	}
}

// contents returns the bytes of the section with the given number.
func (r *reader) contents(number uint32) []byte {
	if number == 0 || int(number) > len(r.Sections) {
		r.fail("it names a section %d, which it lacks", number)
		return nil
	}
	return r.Sections[number-1].Data
}

func (r *reader) name(table string, offset uint32) string {
	for end := int(offset); end < len(table); end++ {
		if table[end] == 0 {
			return table[offset:end]
		}
	}
	r.fail("a name lies outside its table")
	return ""
}

// find returns the number of the first section of a kind, or 0.
func (r *reader) find(kind elf.SectionType) uint32 {
	for i := 1; i < len(r.headers); i++ {
		if r.headers[i].kind == kind {
			return uint32(i)
		}
	}
	return 0
}

func (r *reader) readSymbols(kind elf.SectionType) {
	number := r.find(kind)
	if number == 0 {
		r.Symbols = make([]asm.Symbol, 1)
		return
	}
	c, names := r.at(r.contents(number), 0), string(r.contents(r.headers[number].link))
	r.Symbols = make([]asm.Symbol, max(1, len(c.data)/(8+2*r.WordSize)))
	for i := range r.Symbols {
		s := &r.Symbols[i]
		s.Name = r.name(names, c.u32())
		var kind uint32
		if r.WordSize == 8 {
			kind = c.u32()
		}
		s.Value, s.Size = c.word(), c.word()
		if r.WordSize == 4 {
			kind = c.u32()
		}
		s.Binding, s.Type, s.Visibility = min(asm.Binding(kind>>4&15), asm.Weak), asm.SymbolType(kind&15), uint8(kind>>8&3)
		switch section := elf.SectionIndex(kind >> 16); {
		case section == elf.SHN_ABS:
			s.Section = asm.AbsoluteSection
		case section == elf.SHN_COMMON && s.Value > 0 && s.Value&(s.Value-1) == 0 && s.Value < 1<<28 && s.Size>>46 == 0:
			s.Section = asm.CommonSection
		case int(section) <= len(r.Sections):
			s.Section = int32(section)
		default:
			r.fail("symbol '%s' lies in no section", s.Name)
		}
	}
}

// readRelocations gives each section its relocations, and each group its signature.
func (r *reader) readRelocations() {
	for i, h := range r.headers[1:] {
		if h.kind == elf.SHT_GROUP {
			r.Sections[i].Signature = r.symbolIndex(int64(h.info))
		}
		if h.kind != elf.SHT_REL && h.kind != elf.SHT_RELA {
			continue
		}
		if r.contents(h.info); r.err != nil {
			return
		}
		c, shift, words := r.at(r.Sections[i].Data, 0), symbolShift(r.WordSize), 2
		if h.kind == elf.SHT_RELA {
			words++
		}
		relocs := make([]asm.Reloc, len(c.data)/(words*r.WordSize))
		for k := range relocs {
			offset, info := c.word(), c.word()
			relocs[k] = asm.Reloc{Offset: offset, Type: asm.RelocType(info & (1<<shift - 1)), Symbol: r.symbolIndex(info >> shift)}
			if h.kind == elf.SHT_RELA {
				relocs[k].Addend = c.signed(r.WordSize)
			}
		}
		r.Sections[h.info-1].Relocs = relocs
	}
}

func (r *reader) symbolIndex(i int64) int32 {
	if i < 0 || i >= int64(len(r.Symbols)) {
		r.fail("it names a symbol %d, which it lacks", i)
		return 0
	}
	return int32(i)
}

func (r *reader) readVersions() {
	const hidden, firstNamed = 0x8000, 2
	r.Versions = make([]Version, len(r.Symbols))
	definitions, indexes := r.find(elf.SHT_GNU_VERDEF), r.find(elf.SHT_GNU_VERSYM)
	if definitions == 0 || indexes == 0 {
		return
	}
	names, data, strings := map[uint16]string{}, r.contents(definitions), string(r.contents(r.headers[definitions].link))
	for offset, next := int64(0), uint32(1); next != 0 && r.err == nil; offset += int64(next) {
		c := r.at(data, offset+4)
		index := c.u16()
		c.signed(6) // how many names it has, and its hash
		names[index], next = r.name(strings, r.at(data, offset+int64(c.u32())).u32()), c.u32()
	}
	c := r.at(r.contents(indexes), 0)
	for i := range r.Versions {
		if index := c.u16(); index&^hidden >= firstNamed {
			r.Versions[i] = Version{names[index&^hidden], index&hidden != 0}
		}
	}
}

func (r *reader) readSOName() {
	number := r.find(elf.SHT_DYNAMIC)
	if number == 0 {
		return
	}
	for c := r.at(r.contents(number), 0); len(c.data) > 0; {
		if tag, value := elf.DynTag(c.word()), c.word(); tag == elf.DT_SONAME {
			r.SOName = r.name(string(r.contents(r.headers[number].link)), uint32(value))
		}
	}
}
