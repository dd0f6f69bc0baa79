package link

import (
	goelf "debug/elf"
	"hash/fnv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

const buildIDSection, buildIDHead, buildIDSize = ".note.gnu.build-id", 16, 16

func (l *linker) addBuildID() {
	if l.NoBuildID {
		return
	}
	const ownerSize, kind, owner = 4, 3, 'G' | 'N'<<8 | 'U'<<16
	t := elf.NewTable(l.isa)
	t.Put32(ownerSize, buildIDSize, kind, owner)
	l.addChunk(asm.SectionInfo{Name: buildIDSection, Kind: asm.Note, Flags: asm.Allocated}, 4, buildIDHead+buildIDSize, t.Bytes)
}

// write returns the file of an executable or shared library.
func (l *linker) write() []byte {
	image := &elf.Image{ISA: l.isa, Type: goelf.ET_EXEC, Flags: l.elfFlags, Segments: l.segments}
	if l.isMovable() {
		image.Type = goelf.ET_DYN
	}
	if l.Entry != "" {
		image.Entry = l.byName[l.Entry].ownAddress()
	}
	if !l.StripSymbols {
		image.Symbols = l.symbolTable()
	}
	const roomPerSymbol = 48 // so that adding the table seldom moves the file
	image.Bytes = make([]byte, l.fileSize, l.fileSize+4096+int64(roomPerSymbol*len(image.Symbols)))
	for _, o := range l.outputs {
		if o.Kind != asm.NoBits {
			l.fillOutput(o, image.Bytes[o.Offset:o.Offset+o.Size])
		}
	}
	for i := range l.pointers {
		if p := &l.pointers[i]; p.chunk.Kind != asm.NoBits {
			o := p.chunk.output
			asm.PutWord(image.Bytes[o.Offset+p.chunk.address-o.Address+p.offset:][:l.word], l.valueOfPointer(p))
		}
	}
	for _, c := range l.own {
		if c.link != nil && c.output != nil {
			c.output.Link, c.output.Info = uint32(c.link.output.number), uint32(c.info)
		}
	}
	for _, o := range l.outputs {
		image.Sections = append(image.Sections, o.PlacedSection)
	}
	file := image.Write()
	if !l.NoBuildID {
		hash := fnv.New128a()
		hash.Write(file)
		copy(file[l.byOutput[buildIDSection].Offset+buildIDHead:], hash.Sum(nil))
	}
	return file
}

func (l *linker) fillOutput(o *output, bytes []byte) {
	var end int64
	for _, c := range o.chunks {
		start := c.address - o.Address
		if o.Flags&asm.Executable != 0 {
			l.isa.Pad(bytes[end:start]) // the pieces of .init run into each other
		}
		end = start + c.Size
		if c.fill != nil {
			c.Data = c.fill()
		}
		copy(bytes[start:end], c.Data)
		if l.Kind != Relocatable {
			l.relocate(c, bytes[start:end])
		}
	}
}

// entryFor returns the record of s in a symbol table.
func (l *linker) entryFor(s *symbol) asm.Symbol {
	entry := asm.Symbol{SymbolInfo: s.SymbolInfo, Name: s.name, Value: s.ownAddress(), Size: s.size}
	switch {
	case s.state == common:
		entry.Section, entry.Value = asm.CommonSection, s.value
	case s.state != defined:
		if entry.Size = 0; !s.wanted {
			entry.Binding = asm.Weak
		}
	case s.absolute:
		entry.Section = asm.AbsoluteSection
	case s.chunk.output == nil: // a boundary, which must only not seem absolute
		entry.Section = 1
	default:
		entry.Section = s.chunk.output.number
	}
	if s.state == defined && s.isThreadLocal() {
		entry.Value -= l.tls.Address
	}
	return entry
}

// symbolTable lists the symbols for debuggers: each object's own, then the global ones.
func (l *linker) symbolTable() []asm.Symbol {
	table := make([]asm.Symbol, 1)
	for _, o := range l.objects {
		for _, s := range o.symbols {
			if s.Binding == asm.Local && s.name != "" && s.Type != asm.SectionType && !s.isDropped() && !strings.HasPrefix(s.name, ".L") {
				table = append(table, l.entryFor(s))
			}
		}
	}
	for _, hidden := range [2]bool{true, false} {
		for _, s := range l.symbols {
			isHidden := s.state == defined && !s.isVisible()
			if s.mentioned && !s.isDropped() && isHidden == hidden && (s.state == defined || s.dynamicIndex != 0) {
				entry := l.entryFor(s)
				if hidden {
					entry.Binding = asm.Local
				}
				table = append(table, entry)
			}
		}
	}
	return table
}
