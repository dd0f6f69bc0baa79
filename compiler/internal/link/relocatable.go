package link

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/elf"
)

// writeRelocatable joins the objects into one, section by section of the same name.
func (l *linker) writeRelocatable() []byte {
	l.eachChunk(func(c *chunk) {
		l.gather(c, c.Name)
		c.output.Flags |= c.Flags & asm.Retained
	})
	obj := &asm.Object{ISA: l.isa, Symbols: make([]asm.Symbol, 1)}
	for i, o := range l.outputs {
		o.number = int32(i + 1)
		if o.pack(); o.Kind != asm.NoBits {
			l.fileSize += o.Size
		}
		obj.Symbols = append(obj.Symbols, asm.Symbol{SymbolInfo: asm.SymbolInfo{Type: asm.SectionType}, Section: o.number})
	}
	if l.fileSize > maxFileSize {
		l.fail(diag.OutputTooLarge, "1 GiB of contents")
		return nil
	}
	obj.Symbols = l.appendKeptSymbols(obj.Symbols)
	for _, o := range l.outputs {
		s := asm.Section{SectionInfo: o.SectionInfo, Align: o.Align, Size: o.Size}
		if o.Kind != asm.NoBits {
			s.Data = make([]byte, o.Size)
			l.fillOutput(o, s.Data)
			for _, c := range o.chunks {
				l.moveRelocations(c, &s)
			}
		}
		obj.Sections = append(obj.Sections, s)
	}
	stack := asm.SectionInfo{Name: ".note.GNU-stack", Kind: asm.ProgBits}
	if l.ExecutableStack {
		stack.Flags = asm.Executable
	}
	obj.Sections = append(obj.Sections, asm.Section{SectionInfo: stack, Align: 1})
	file, err := elf.WriteObject(obj)
	if err != nil {
		l.fail(diag.AssemblyFailed, err)
	}
	return file
}

func (l *linker) appendKeptSymbols(table []asm.Symbol) []asm.Symbol {
	keep := func(s *symbol) {
		entry := l.entryFor(s)
		if s.Binding == asm.Global && s.chunk != nil && s.chunk.Flags&asm.Grouped != 0 {
			entry.Binding = asm.Weak // the group is gone, and other objects may have the same
		}
		s.tableIndex, table = int32(len(table)), append(table, entry)
	}
	for _, o := range l.objects {
		for _, s := range o.symbols[1:] {
			if s.Binding == asm.Local && s.Type != asm.SectionType && !s.isDropped() {
				keep(s)
			}
		}
	}
	for _, s := range l.symbols {
		if s.mentioned {
			keep(s)
		}
	}
	return table
}

// moveRelocations adds a chunk's relocations to the section that it has become part of.
func (l *linker) moveRelocations(c *chunk, into *asm.Section) {
	for _, r := range c.Relocs {
		rule, s := l.Rule(r.Type, c.Data, r.Offset), c.object.symbols[r.Symbol]
		r.Offset, r.Symbol = r.Offset+c.address, s.tableIndex
		if s.Type == asm.SectionType && s.Binding == asm.Local && s.chunk != nil {
			r.Symbol, r.Addend = s.chunk.output.number, r.Addend+s.chunk.address
		}
		if !l.isa.Rela && rule.Of != asm.Nothing {
			asm.PutWord(into.Data[r.Offset:][:rule.Size], r.Addend)
		}
		into.Relocs = append(into.Relocs, r)
	}
}
