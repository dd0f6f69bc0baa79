package gas

import (
	"math"
	"path"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// DWARF's call frame instructions that only assembly text asks for.
const (
	cfaUndefined      = 0x07
	cfaSameValue      = 0x08
	cfaRegister       = 0x09
	cfaDefCFARegister = 0x0d
	cfaWindowSave     = 0x2d
)

const maxSourceFiles = 1 << 16

func (p *Parser) addDebugDirectives() {
	d := p.directives
	// rule makes a directive whose operands are a register, an offset, both or none.
	rule := func(r asm.FrameRule, register, offset bool) func() {
		return func() {
			if register {
				r.Column = p.column()
			}
			if register && offset {
				p.Expect(",")
			}
			if offset {
				r.Offset = p.Constant()
			}
			p.unit.AddFrameRule(r)
		}
	}
	raw := func(bytes ...byte) { p.unit.AddFrameRule(asm.FrameRule{Raw: string(bytes)}) }

	d[".cfi_startproc"] = func() {
		p.unit.AddFrameRule(asm.FrameRule{Op: asm.CFIStart})
		p.unit.FrameStyle().Simple = p.Accept("simple")
	}
	d[".cfi_endproc"] = rule(asm.FrameRule{Op: asm.CFIEnd}, false, false)
	d[".cfi_def_cfa"] = rule(asm.FrameRule{Op: asm.CFIDefCFA}, true, true)
	d[".cfi_def_cfa_offset"] = rule(asm.FrameRule{Op: asm.CFIDefCFAOffset}, false, true)
	d[".cfi_adjust_cfa_offset"] = rule(asm.FrameRule{Op: asm.CFIDefCFAOffset, Relative: true}, false, true)
	d[".cfi_offset"] = rule(asm.FrameRule{Op: asm.CFIOffset}, true, true)
	d[".cfi_rel_offset"] = rule(asm.FrameRule{Op: asm.CFIOffset, Relative: true}, true, true)
	d[".cfi_remember_state"] = rule(asm.FrameRule{Op: asm.CFIRemember}, false, false)
	d[".cfi_restore_state"] = rule(asm.FrameRule{Op: asm.CFIRecall}, false, false)
	d[".cfi_restore"] = func() { p.list(rule(asm.FrameRule{Op: asm.CFIRestore}, true, false)) }
	d[".cfi_undefined"] = func() { p.list(func() { raw(cfaUndefined, p.column()) }) }
	d[".cfi_same_value"] = func() { raw(cfaSameValue, p.column()) }
	d[".cfi_def_cfa_register"] = func() { raw(cfaDefCFARegister, p.column()) }
	d[".cfi_register"] = func() {
		saved := p.column()
		p.Expect(",")
		raw(cfaRegister, saved, p.column())
	}
	d[".cfi_escape"] = func() { p.list(func() { raw(byte(p.Constant())) }) }
	d[".cfi_window_save"] = func() { raw(cfaWindowSave) }
	d[".cfi_negate_ra_state"] = d[".cfi_window_save"]
	d[".cfi_signal_frame"] = func() { p.unit.FrameStyle().Signal = true }
	d[".cfi_return_column"] = func() { p.unit.FrameStyle().ReturnColumn = p.column() }

	d[".file"], d[".loc"] = p.file, p.loc
	for _, name := range []string{".cfi_sections", ".ident", ".addrsig", ".addrsig_sym"} {
		d[name] = func() { p.takeRest() } // they change nothing that a program can see
	}
}

// column takes a register's name, or its number in DWARF.
func (p *Parser) column() uint8 {
	start := p.Mark()
	p.Accept("%")
	if n, ok := p.syntax.Column(strings.ToLower(p.Word())); ok {
		return uint8(n)
	}
	p.Reset(start)
	return uint8(p.ConstantIn(0, math.MaxInt8))
}

func (p *Parser) file() {
	if p.Peek() == '"' {
		p.unit.File(p.Quoted())
		return
	}
	number, name := p.ConstantIn(0, maxSourceFiles), p.Quoted()
	if p.Peek() == '"' {
		name = path.Join(name, p.Quoted())
	}
	if p.takeRest(); number > 0 {
		p.unit.SourceFile(int(number), name)
	}
}

// loc passes over the options, but gives a view's symbol a value.
func (p *Parser) loc() {
	in := asm.Inst{Op: asm.Loc, Frame: int32(p.ConstantIn(0, maxSourceFiles)), Disp: int32(p.ConstantIn(0, math.MaxInt32))}
	if isDigit(p.Peek()) {
		in.Imm = p.ConstantIn(0, math.MaxInt32)
	}
	if _, view, _ := strings.Cut(p.takeRest(), "view "); view != "" && startsName(view[0]) {
		p.unit.Equate(p.Symbol(strings.Fields(view)[0]), asm.Expr{})
	}
	p.Emit(in)
}
