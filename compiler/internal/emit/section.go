package emit

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// The usual sections.
var (
	text       = asm.NamedSection(".text")
	coldText   = asm.NamedSection(".text.unlikely")
	data       = asm.NamedSection(".data")
	zeros      = asm.NamedSection(".bss")
	threadData = asm.NamedSection(".tdata")
	threadZero = asm.NamedSection(".tbss")
	readOnly   = asm.NamedSection(".rodata")
	relocated  = asm.NamedSection(".data.rel.ro") // read-only once loaded
	cStrings   = asm.SectionInfo{Name: ".rodata.str1.1", Kind: asm.ProgBits, Flags: asm.Allocated | asm.Merged | asm.Strings, EntrySize: 1}
)

// sectionOf returns the section of a defined function or variable.
func (w *writer) sectionOf(s *ir.Symbol) asm.SectionInfo {
	if s.Section == "" {
		section := usualSection(s, w.Options.PIC)
		separate := s.Func != nil && w.FunctionSections || s.Func == nil && w.DataSections
		return ownSection(section, s, separate && section != cStrings)
	}
	section := asm.NamedSection(s.Section)
	section.Flags |= w.named[s.Section]
	return section
}

// ownSection returns section, or if separate is set one like it for s alone.
func ownSection(section asm.SectionInfo, s *ir.Symbol, separate bool) asm.SectionInfo {
	if separate {
		section.Name += "." + s.Name
	}
	return section
}

func usualSection(s *ir.Symbol, pic mach.PIC) asm.SectionInfo {
	switch {
	case s.Func != nil && s.Attrs&ir.ColdFunction != 0:
		return coldText
	case s.Func != nil:
		return text
	case s.TLS != ir.NotTLS && isZero(s.Data):
		return threadZero
	case s.TLS != ir.NotTLS:
		return threadData
	case s.Attrs&ir.CString != 0 && s.Align <= 1:
		return cStrings
	case s.Attrs&ir.ReadOnly != 0 && pic != mach.FixedAddress && len(s.Data.Relocs) > 0:
		return relocated
	case s.Attrs&ir.ReadOnly != 0:
		return readOnly
	case isZero(s.Data):
		return zeros
	}
	return data
}

// namedSections returns, for each section that an attribute names, the flags
// that suit everything in it.
func namedSections(module *ir.Module, pic mach.PIC) map[string]asm.SectionFlags {
	flags := map[string]asm.SectionFlags{}
	for _, s := range module.Symbols {
		if s.Section != "" && (s.Func != nil || s.Data != nil) {
			flags[s.Section] |= usualSection(s, pic).Flags
		}
	}
	return flags
}

func isZero(d *ir.Data) bool {
	for _, chunk := range d.Chunks {
		if slices.ContainsFunc(chunk.Bytes, func(b byte) bool { return b != 0 }) {
			return false
		}
	}
	return len(d.Relocs) == 0
}
