package riscv64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
)

func inlineAsm() *mach.InlineAsm {
	return &mach.InlineAsm{
		Constraints: []mach.Constraint{
			{Code: "f", Registers: asm.SetOf(asm.Run(ft0, 32)...)},
			{Code: "cr", Registers: asm.SetOf(asm.Run(s0, 8)...)},
			{Code: "cf", Registers: asm.SetOf(asm.Run(fs0, 8)...)},
			{Code: "I", Integer: fitsImm},
			{Code: "J", Integer: mach.Between(0, 0)},
			{Code: "K", Integer: mach.Between(0, 31)},
			{Code: "L", Integer: func(n int64) bool { return lowImm(n) == 0 && asm.FitsSigned(n, 32) }},
			{Code: "G", FloatZero: true},
			{Code: "S", Symbol: true},
		},
		Normalize: opSextw,
		Untracked: []string{"frm", "vl", "vtype"},
		Register:  registerNamed,
		Print:     printAsmOperand,
	}
}

// printAsmOperand knows %z, which makes a zero the register of that name, and %i,
// which is the letter that ends a mnemonic with an immediate.
func printAsmOperand(p *asm.Printer, o *mach.AsmOperand, modifier byte) bool {
	switch {
	case modifier == 'i':
		if o.Kind != mach.AsmRegister {
			p.Put("i")
		}
	case modifier != 0 && modifier != 'z':
		return false
	case o.Kind == mach.AsmRegister:
		p.Put(regNames[o.R[0]])
	case o.Kind == mach.AsmMemory:
		p.Put("0(" + regNames[o.R[asm.Base]] + ")")
	case o.Kind == mach.AsmSymbol:
		p.PutSym(o.Sym)
		p.PutAddend(int64(o.Disp))
	case modifier == 'z' && o.Imm == 0:
		p.Put(regNames[zero])
	default:
		p.PutInt(o.Imm)
	}
	return true
}
