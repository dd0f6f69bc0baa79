package asm

import (
	"cmp"
	"fmt"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// Unit is the Sink that assembles an object.
type Unit struct {
	// Pos is the position for errors about what is added next.
	Pos diag.Pos

	isa      *ISA
	names    *Names
	file     string
	sections []*section
	byName   map[sectionKey]*section
	current  *section
	symbols  []symbol // by Sym
	labels   []symbol // by -Sym
	frames   []frameNote
	versions [][2]Sym
	inFrame  bool
	sources  []string // by the number that Loc uses, less one
	encoder  Encoder
	round    int32 // counts the layouts that were tried
	err      error
}

// section holds bytes of known size, and between them the gaps whose size or
// contents wait for layout.
type section struct {
	SectionInfo
	signature Sym      // of a Group
	parent    *section // of a subsection
	number    int64    // likewise
	index     int32    // from 1
	align     int
	bytes     []byte
	gaps      []gap
	fixups    []fixup
	lines     []lineNote
	aligned   place // where AlignCode last padded
}

// place is a position in a section: after so many of its bytes and its gaps.
type place struct {
	section int32 // 0 for nowhere
	gaps    int32
	bytes   int64
}

type symbol struct {
	SymbolInfo
	used        bool // by a relocation
	size        Sym  // if it is given as an expression
	at, end     place
	formula     *formula
	commonSize  int64
	commonAlign int
	index       int32 // in the object's symbols
}

// isFinal reports whether a reference to the symbol is sure to lead to its place.
// The linker may replace a global one, and sends calls of an indirect function elsewhere.
func (s *symbol) isFinal() bool {
	return s.at.section != 0 && s.Binding == Local && s.Type != IndirectType
}

// NewUnit returns an empty unit.
func NewUnit(isa *ISA, names *Names) *Unit {
	u := &Unit{isa: isa, names: names, byName: map[sectionKey]*section{}}
	u.encoder.unit = u
	return u
}

// Names returns the unit's symbols.
func (u *Unit) Names() *Names { return u.names }

// Error is a fault in what a Unit was given.
type Error struct {
	Pos  diag.Pos
	Text string
}

func (e *Error) Error() string { return e.Text }

// TakeError returns the first error since the last call, which Finish then does not.
func (u *Unit) TakeError() (err error) {
	err, u.err = u.err, nil
	return err
}

// fail keeps the first error for Finish.
func (u *Unit) fail(format string, args ...any) {
	if u.err == nil {
		u.err = &Error{u.Pos, fmt.Sprintf(format, args...)}
	}
}

// symbol returns the record of s, which is valid until the next call.
func (u *Unit) symbol(s Sym) *symbol {
	table, i := &u.symbols, int(s)
	if s.IsLabel() {
		table, i = &u.labels, -i
	}
	if i >= len(*table) {
		*table = dense.Extended(*table, i+1)
	}
	return &(*table)[i]
}

func (s *section) here() place { return place{s.index, int32(len(s.gaps)), int64(len(s.bytes))} }

// File implements Sink.
func (u *Unit) File(name string) { u.file = name }

// Section implements Sink.
func (u *Unit) Section(info SectionInfo) { u.Subsection(info, 0) }

// Declare implements Sink.
func (u *Unit) Declare(s Sym, info SymbolInfo) {
	sym := u.symbol(s)
	sym.SymbolInfo = SymbolInfo{max(sym.Binding, info.Binding), cmp.Or(info.Type, sym.Type), cmp.Or(info.Visibility, sym.Visibility)}
}

// Label implements Sink.
func (u *Unit) Label(s Sym) {
	sym := u.symbol(s)
	if u.IsDefined(s) {
		u.fail("symbol '%s' is already defined", u.names.Name(s))
	}
	sym.at = u.current.here()
}

// End implements Sink.
func (u *Unit) End(s Sym) { u.symbol(s).end = u.current.here() }

// Alias implements Sink.
func (u *Unit) Alias(s, target Sym) { u.Equate(s, Expr{Sym: target}) }

// Common implements Sink.
func (u *Unit) Common(s Sym, size int64, align int) {
	sym := u.symbol(s)
	sym.Binding, sym.Type, sym.commonSize, sym.commonAlign = Global, ObjectType, size, align
}

// Align implements Sink.
func (u *Unit) Align(align int) { u.AlignWith(int64(align), -1, 0) }

// Bytes implements Sink.
func (u *Unit) Bytes(data []byte) { u.current.bytes = append(u.current.bytes, data...) }

// Zeros implements Sink.
func (u *Unit) Zeros(count int64) {
	if count > 0 {
		u.current.addGap(Inst{}, count)
	}
}

// Word implements Sink.
func (u *Unit) Word(size int, x Expr) { u.RelocatedWord(size, 0, x) }

// ThreadOffset implements Sink.
func (u *Unit) ThreadOffset(s Sym) { u.RelocatedWord(4, u.isa.ThreadOffset.Type, Expr{Sym: s}) }

// Code implements Sink.
func (u *Unit) Code(insts []Inst) {
	const usualInstSize = 4
	s := u.current
	s.bytes = dense.Room(s.bytes, usualInstSize*len(insts))
	for i := range insts {
		switch in := &insts[i]; {
		case in.Op >= FirstOpcode && u.isa.Forms[in.Op].Traits&Relaxed == 0:
			u.encoder.encode(s, in, 0)
		case in.Op >= FirstOpcode:
			s.addGap(*in, int64(u.isa.RelaxedSize(in, 0)))
		case in.Op == Label:
			u.Label(in.Sym)
		case in.Op == Align:
			s.align = max(s.align, int(in.Imm))
			s.addGap(*in, 0)
		case in.Op == Loc:
			s.lines = append(s.lines, lineNote{s.here(), in.Frame, in.Disp, int32(in.Imm)})
		case in.Op.IsCFI():
			u.AddFrameRule(FrameRule{Op: in.Op, Column: u.isa.Unwind.DwarfRegs[in.R[0]], Offset: in.Imm})
		case in.Op != Nop:
			panic("asm: " + commonForms[in.Op].Name + " was not lowered")
		}
	}
}
