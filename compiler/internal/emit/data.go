package emit

import (
	"fmt"
	"math"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// variables writes every variable that the module defines.
func (w *writer) variables() {
	for i, s := range w.module.Symbols {
		if s.Data == nil || !s.Defined() {
			continue
		}
		id, sym, align := ir.SymbolID(i), asm.Sym(i), max(int(s.Align), 1)
		if s.Linkage == ir.Common {
			w.declare(id)
			w.sink.Common(sym, s.Size, align)
			continue
		}
		section := w.sectionOf(s)
		w.sink.Section(section)
		w.sink.Align(align)
		w.declare(id)
		w.sink.Label(sym)
		if section.Kind == asm.NoBits && isZero(s.Data) {
			w.sink.Zeros(s.Size)
		} else {
			w.contents(s)
		}
		if s.Linkage != ir.Private {
			w.sink.End(sym)
		}
	}
}

// contents writes a variable's bytes, with its relocations in their places.
func (w *writer) contents(s *ir.Symbol) {
	rest := cursor{sink: w.sink, chunks: s.Data.Chunks}
	for _, r := range s.Data.Relocs {
		rest.writeTo(r.Offset)
		w.sink.Word(int(r.Size), w.address(r))
		rest.offset += int64(r.Size)
	}
	rest.writeTo(s.Size)
}

// cursor is a place in a variable, with the chunks that may reach beyond it.
type cursor struct {
	sink   asm.Sink
	offset int64
	chunks []ir.Chunk
}

func (c *cursor) writeTo(end int64) {
	for c.offset < end {
		chunk := ir.Chunk{Offset: math.MaxInt64}
		if len(c.chunks) > 0 {
			chunk = c.chunks[0]
		}
		switch into := c.offset - chunk.Offset; {
		case into < 0:
			stop := min(chunk.Offset, end)
			c.sink.Zeros(stop - c.offset)
			c.offset = stop
		case into >= int64(len(chunk.Bytes)):
			c.chunks = c.chunks[1:]
		default:
			bytes := chunk.Bytes[into:min(int64(len(chunk.Bytes)), end-chunk.Offset)]
			c.sink.Bytes(bytes)
			c.offset += int64(len(bytes))
		}
	}
}

func (w *writer) address(r ir.Reloc) asm.Expr {
	x := asm.Expr{Sym: asm.Sym(r.Symbol), Addend: r.Addend}
	w.referenced[r.Symbol] = true
	if r.Block != 0 {
		x.Sym = asm.LabelSym(w.labelBases[r.Symbol] + int32(r.Block))
	}
	if r.MinusBlock != 0 {
		x.Minus = asm.LabelSym(w.labelBases[r.Symbol] + int32(r.MinusBlock))
	}
	return x
}

// initializers writes the addresses of constructors and destructors. The linker
// sorts their sections by the priority in the name.
func (w *writer) initializers() {
	size := w.Target.Model.PointerSize
	for _, init := range w.module.Initializers {
		section := asm.SectionInfo{Name: ".init_array", Kind: asm.InitArray, Flags: asm.Allocated | asm.Writable}
		if init.AtExit {
			section.Name, section.Kind = ".fini_array", asm.FiniArray
		}
		if init.Priority != 0 {
			section.Name += fmt.Sprintf(".%05d", init.Priority)
		}
		w.sink.Section(section)
		w.sink.Align(size)
		w.sink.Word(size, w.address(ir.Reloc{Symbol: init.Symbol}))
	}
}
