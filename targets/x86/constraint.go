package x86

import (
	"math"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// flagOutput starts the constraint of an output that is a condition of the flags.
const flagOutput = "@cc"

func newInlineAsm(t *mach.Target) *mach.InlineAsm {
	c := t.ISA.Codec.(*codec)
	b := t.Backend.(backend)
	general, vectors := asm.SetOf(t.Registers.ByType[ir.I32]...), asm.SetOf(t.Registers.ByType[ir.F64]...)
	first4 := asm.SetOf(rax, rbx, rcx, rdx)
	return &mach.InlineAsm{
		Constraints: []mach.Constraint{
			{Code: "a", Registers: rax.Bit()}, {Code: "b", Registers: rbx.Bit()}, {Code: "c", Registers: rcx.Bit()},
			{Code: "d", Registers: rdx.Bit()}, {Code: "S", Registers: rsi.Bit()}, {Code: "D", Registers: rdi.Bit()},
			{Code: "A", Registers: asm.SetOf(rax, rdx), Pair: [2]asm.Reg{rax, rdx}},
			{Code: "q", Registers: t.Registers.Restricted}, {Code: "Q", Registers: first4}, {Code: "l", Registers: general},
			{Code: "R", Registers: first4 | asm.SetOf(rsi, rdi, rbp)}, {Code: "U", Registers: general &^ t.Registers.CalleeSaved},
			{Code: "x", Registers: vectors}, {Code: "v", Registers: vectors}, {Code: "Yz", Registers: xmm0.Bit()},
			{Code: "f", Special: true}, {Code: "t", Special: true}, {Code: "u", Special: true},
			{Code: flagOutput, Special: true, TakesRest: true},
			{Code: "I", Integer: mach.Between(0, 31)}, {Code: "J", Integer: mach.Between(0, 63)},
			{Code: "K", Integer: fitsInt8}, {Code: "M", Integer: mach.Between(0, 3)},
			{Code: "N", Integer: mach.Between(0, 255)}, {Code: "O", Integer: mach.Between(0, 127)},
			{Code: "L", Integer: func(n int64) bool { return n == 0xff || n == 0xffff || n == math.MaxUint32 }},
			{Code: "e", Integer: fitsInt32}, {Code: "Z", Integer: mach.Between(0, math.MaxUint32)},
		},
		Untracked: []string{"flags", "fpsr", "fpcr", "dirflag", "mm0", "mm1", "mm2", "mm3", "mm4", "mm5", "mm6", "mm7"},
		Register: func(name string) asm.Reg {
			r := registersByName[strings.Replace(name, "ymm", "xmm", 1)].reg
			if r >= ah {
				return rax + r - ah
			}
			return r
		},
		Print: c.printInline,
		Address: func(s *mach.Selector, v ir.Value, segment string) asm.Inst {
			return asm.Inst(selector{s, b}.inSegment(s.Address(v, s.F.Module.Ptr, b.word), prefixes[segment].flag))
		},
		Enter: func(s *mach.Selector, operands []mach.SpecialOperand) { selector{s, b}.enterAsm(operands) },
		Leave: func(s *mach.Selector, operands []mach.SpecialOperand, c asm.RegSet) {
			selector{s, b}.leaveAsm(operands, c)
		},
		Dialects: true,
	}
}

// stackCodes are the constraints of the x87 stack, from its top down.
var stackCodes = []string{"t", "u", "f"}

func fitsX87(t ir.Type) bool { return t.IsFloat() && t != ir.F128 }

// enterAsm pushes the inputs that belong on the x87 stack.
func (x selector) enterAsm(operands []mach.SpecialOperand) {
	var stack []ir.Value
	for _, code := range stackCodes {
		for _, o := range operands {
			if o.Code != code {
				continue
			}
			if o.In != 0 && !fitsX87(x.F.Type(o.In)) || o.Out != 0 && (code == "f" || !fitsX87(x.F.Type(o.Out))) ||
				code == "u" && o.In != 0 && len(stack) != 1 {
				x.Unsupported("this use of the constraint '" + code + "'")
				return
			}
			if o.Place.R[0] = st0 + asm.Reg(len(stack)); code == "u" {
				o.Place.R[0] = st1
			}
			if o.In != 0 {
				stack = append(stack, o.In)
			}
		}
	}
	for _, v := range slices.Backward(stack) {
		x.pushX87(v, 0)
	}
	for _, o := range operands {
		if o.Code == mach.SpecialInFrame && o.In != 0 {
			x.pushX87(o.In, 0)
			x.Emit(instTo(opFstpt, inFrame(o.Place.Frame, 0), 0))
		}
	}
}

// leaveAsm takes the flags and the x87 outputs, and empties the stack. The
// statement has popped the inputs that are tied to outputs or clobbered.
func (x selector) leaveAsm(operands []mach.SpecialOperand, clobbers asm.RegSet) {
	for _, o := range operands {
		if name, ok := strings.CutPrefix(o.Code, flagOutput); ok {
			cc, known := conditionsByName[name]
			if !known || o.Out == 0 || !x.F.Type(o.Out).IsInt() || x.isPair(x.F.Type(o.Out)) {
				x.Unsupported("this use of the constraint '" + o.Code + "'")
				return
			}
			x.setCondition(x.Def(o.Out), cc)
		}
	}
	var outputs asm.RegSet
	for _, code := range stackCodes {
		for _, o := range operands {
			if o.Code == code && o.Out != 0 {
				x.popFloat(o.Out)
				outputs |= o.Place.R[0].Bit()
			}
		}
	}
	for _, o := range operands {
		switch {
		case slices.Contains(stackCodes, o.Code) && o.Out == 0 && !clobbers.Has(o.Place.R[0]) && (o.Code == "f" || !outputs.Has(o.Place.R[0])):
			x.Emit(instRegs(opFstpRegister, st0, 0))
		case o.Code == mach.SpecialInFrame && o.Out != 0:
			x.Emit(instTo(opFldt, inFrame(o.Place.Frame, 0), 0))
			x.popFloat(o.Out)
		}
	}
}

// printInline implements mach.InlineAsm.Print.
func (c *codec) printInline(p *asm.Printer, o *mach.AsmOperand, modifier byte) bool {
	size := min(o.Size, c.word)
	if i := strings.IndexByte("bwkq", modifier); i >= 0 {
		size, modifier = min(1<<i, c.word), 0
	}
	size = [...]int{4, 1, 2, 4, 4, 8, 8, 8, 8}[size]
	in := o.Inst
	switch modifier {
	case 'z':
		p.Put(sizeSuffixes[size])
		return true
	case 'A':
		p.Put("*")
		size, modifier = c.word, 0
	case 'H':
		in.Disp += 8
	}
	switch o.Kind {
	case mach.AsmRegister:
		return c.printInlineRegister(p, o.R[0], size, modifier)
	case mach.AsmMemory:
		c.printMemory(p, &in)
		return strings.IndexByte("\x00HhPpx", modifier) >= 0
	}
	if modifier == 0 || modifier == 'h' {
		p.Put("$")
	}
	if o.Kind == mach.AsmInteger {
		p.PutInt(o.Imm)
	} else if c.printSymbol(p, &in); modifier == 'a' && c.word == 8 {
		p.Put("(%rip)")
	}
	return strings.IndexByte("\x00hPpa", modifier) >= 0
}

func (c *codec) printInlineRegister(p *asm.Printer, r asm.Reg, size int, modifier byte) bool {
	switch {
	case modifier == 0 || modifier == 'x' || modifier == 'y' || modifier == 'P':
		printRegister(p, r, size)
	case modifier == 'h' && r >= rax && r <= rbx:
		printRegister(p, ah+r-rax, 1)
	case modifier == 'V':
		p.Put(regName(r, c.word))
	case modifier == 'a':
		c.printMemory(p, &asm.Inst{R: [4]asm.Reg{asm.Base: r}})
	default:
		return false
	}
	return true
}
