// Package elf reads and writes ELF files.
package elf

import (
	"debug/elf"
	"errors"

	"github.com/ccc/ccc/compiler/asm"
)

// WriteObject returns obj as a relocatable ELF file. Its sections keep their
// numbers, and are followed by their relocations, the symbols and the names.
func WriteObject(obj *asm.Object) ([]byte, error) {
	w := newWriter(obj.ISA)
	symtab := uint32(len(obj.Sections) + 1)
	for i := range obj.Sections {
		s := &obj.Sections[i]
		w.addSection(s.Name, sectionHeader{
			kind: elf.SectionType(s.Kind), flags: uint64(s.Flags), size: s.Size,
			align: s.Align, entrySize: s.EntrySize,
		})
		w.bytes = append(w.bytes, s.Data...)
		if s.Flags&asm.Retained != 0 {
			w.osABI = elf.ELFOSABI_LINUX
		}
		if len(s.Relocs) > 0 {
			symtab++
		}
	}
	if symtab+2 >= uint32(elf.SHN_LORESERVE) {
		return nil, errors.New("the object has more sections than the limit of 65,279")
	}
	for i := range obj.Sections {
		if s := &obj.Sections[i]; s.Kind == asm.Group {
			w.sections[i+1].link, w.sections[i+1].info = symtab, uint32(s.Signature)
		} else if len(s.Relocs) > 0 {
			w.addRelocations(s, uint32(i+1), symtab)
		}
	}
	w.addSymbols(obj.Symbols)
	return w.finish(elf.ET_REL, 0, nil), nil
}

func (w *writer) addRelocations(s *asm.Section, index, symtab uint32) {
	word := w.isa.PointerSize
	prefix, kind, size := ".rel", elf.SHT_REL, 2*word
	if w.isa.Rela {
		prefix, kind, size = ".rela", elf.SHT_RELA, 3*word
	}
	w.addSection(prefix+s.Name, sectionHeader{
		kind: kind, flags: uint64(elf.SHF_INFO_LINK), size: int64(size * len(s.Relocs)),
		link: symtab, info: index, align: word, entrySize: size,
	})
	for _, r := range s.Relocs {
		w.putReloc(r)
	}
}

func (w *writer) putReloc(r asm.Reloc) {
	w.putWord(uint64(r.Offset))
	w.putWord(uint64(r.Symbol)<<symbolShift(w.isa.PointerSize) | uint64(r.Type))
	if w.isa.Rela {
		w.putWord(uint64(r.Addend))
	}
}

// symbolShift returns where the symbol starts in a relocation's second word.
func symbolShift(wordSize int) int { return 6*wordSize - 16 }

func (w *writer) addSymbols(symbols []asm.Symbol) {
	locals := 0
	for locals < len(symbols) && symbols[locals].Binding == asm.Local {
		locals++
	}
	size := elf.Sym32Size
	if w.wide() {
		size = elf.Sym64Size
	}
	w.addSection(".symtab", sectionHeader{
		kind: elf.SHT_SYMTAB, size: int64(size * len(symbols)),
		link: uint32(len(w.sections) + 1), info: uint32(locals), align: w.isa.PointerSize, entrySize: size,
	})
	names := stringTable{0}
	for i := range symbols {
		w.putSymbol(&symbols[i], names.add(symbols[i].Name))
		if symbols[i].Type == asm.IndirectType {
			w.osABI = elf.ELFOSABI_LINUX
		}
	}
	w.addSection(".strtab", sectionHeader{kind: elf.SHT_STRTAB, size: int64(len(names)), align: 1})
	w.bytes = append(w.bytes, names...)
}

func (w *writer) putSymbol(s *asm.Symbol, name uint32) {
	section := elf.SectionIndex(s.Section)
	switch s.Section {
	case asm.AbsoluteSection:
		section = elf.SHN_ABS
	case asm.CommonSection:
		section = elf.SHN_COMMON
	}
	kind := uint32(s.Binding)<<4 | uint32(s.Type) | uint32(s.Visibility)<<8 | uint32(section)<<16
	w.put32(name)
	if w.wide() {
		w.put32(kind)
	}
	w.putWord(uint64(s.Value))
	w.putWord(uint64(s.Size))
	if !w.wide() {
		w.put32(kind)
	}
}
