package emit

import (
	"encoding/binary"
	"strconv"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// function writes a compiled function and its jump tables.
func (w *writer) function(c compiled) {
	if e := c.refusal; e != nil {
		w.reporter.Report(e.Pos, e.Message, e.Args...)
		return
	}
	s, sym := w.module.Symbols[c.symbol], asm.Sym(c.symbol)
	labels := w.renumberLabels(c.symbol, c.code)
	rename := func(sym asm.Sym) asm.Sym {
		if sym.IsLabel() {
			return labels[-sym]
		}
		w.referenced[sym] = true
		return sym
	}
	for i := range c.code.Insts {
		c.code.Insts[i].Sym = rename(c.code.Insts[i].Sym)
	}
	for _, a := range c.code.Asms {
		a.Rename(rename)
	}
	w.sink.Section(w.sectionOf(s))
	w.sink.Align(w.functionAlign(s))
	w.declare(c.symbol)
	w.sink.Label(sym)
	if w.debug != nil {
		w.debug.Function(c.symbol, c.code)
	}
	w.codeWithAssembly(c.code)
	w.sink.End(sym)

	const entrySize = 4
	for _, table := range c.code.Tables {
		w.sink.Section(ownSection(readOnly, s, w.FunctionSections))
		w.sink.Align(entrySize)
		w.sink.Label(labels[-table.Label])
		for _, entry := range table.Entries {
			w.sink.Word(entrySize, asm.Expr{Sym: labels[-entry], Minus: labels[-table.Label]})
		}
	}
}

func (w *writer) functionAlign(s *ir.Symbol) int {
	align := max(w.Target.FunctionAlign, int(s.Align))
	if w.Options.Optimize && !w.Options.ForSize && s.Attrs&ir.ColdFunction == 0 {
		align = max(align, w.Target.HotAlign)
	}
	return align
}

// renumberLabels returns the module's label for each of a function's own.
func (w *writer) renumberLabels(function ir.SymbolID, code *mach.Code) []asm.Sym {
	base := w.names.ReserveLabels(code.Labels)
	w.labelBases[function] = base
	labels := make([]asm.Sym, code.Labels+1)
	for n := range labels {
		labels[n] = asm.LabelSym(base + int32(n))
	}
	for _, literal := range code.Literals {
		own := -literal.Label
		literal.Label = labels[own]
		labels[own] = w.pool(literal)
	}
	return labels
}

// literalPool holds each constant of the module's code once.
type literalPool struct {
	literals []mach.Literal
	byValue  map[mach.Literal]asm.Sym // the keys have no label
}

// pool returns the label of the first literal with that value.
func (p *literalPool) pool(literal mach.Literal) asm.Sym {
	value := mach.Literal{Size: literal.Size, Bits: literal.Bits}
	if p.byValue == nil {
		p.byValue = map[mach.Literal]asm.Sym{}
	}
	if p.byValue[value] == 0 {
		p.byValue[value] = literal.Label
		p.literals = append(p.literals, literal)
	}
	return p.byValue[value]
}

// writeLiterals puts the constants in sections whose entries the linker merges.
func (w *writer) writeLiterals() {
	for _, literal := range w.literals {
		w.sink.Section(asm.SectionInfo{
			Name: ".rodata.cst" + strconv.Itoa(literal.Size), Kind: asm.ProgBits,
			Flags: asm.Allocated | asm.Merged, EntrySize: literal.Size,
		})
		w.sink.Align(literal.Size)
		w.sink.Label(literal.Label)
		bytes := binary.LittleEndian.AppendUint64(nil, literal.Bits[0])
		w.sink.Bytes(binary.LittleEndian.AppendUint64(bytes, literal.Bits[1])[:literal.Size])
	}
}
