package arm64

import (
	"math"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
)

func inlineAsm() *mach.InlineAsm {
	vectors := func(count int) asm.RegSet { return asm.SetOf(asm.Run(v0, count)...) }
	isArithmetic := func(n int64) bool {
		_, _, ok := arithmeticImmediate(n)
		return ok
	}
	return &mach.InlineAsm{
		Constraints: []mach.Constraint{
			{Code: "w", Registers: vectors(32)},
			{Code: "x", Registers: vectors(16)},
			{Code: "y", Registers: vectors(8)},
			{Code: "I", Integer: isArithmetic},
			{Code: "J", Integer: func(n int64) bool { return isArithmetic(-n) }},
			{Code: "K", Integer: func(n int64) bool { return isLogicalImmediate(n, 32) }},
			{Code: "L", Integer: func(n int64) bool { return isLogicalImmediate(n, 64) }},
			{Code: "M", Integer: func(n int64) bool { return isOneMove(n&math.MaxUint32, 0) }},
			{Code: "N", Integer: func(n int64) bool { return isOneMove(n, wide) }},
			{Code: "S", Symbol: true},
			{Code: "Y", FloatZero: true},
			{Code: "Z", Integer: mach.Between(0, 0)},
		},
		Register: clobberedRegister,
		Print:    printAsmOperand,
	}
}

func isOneMove(n int64, flags uint8) bool { return len(constantSteps(nil, x0, flags, n)) == 1 }

// clobberedRegister also knows r0 to r30, which only C uses.
func clobberedRegister(name string) asm.Reg {
	if digits, ok := strings.CutPrefix(name, "r"); ok {
		name = "x" + digits
	}
	r, _ := parseRegisterName(name)
	return r.reg
}

func printAsmOperand(p *asm.Printer, o *mach.AsmOperand, modifier byte) bool {
	general := modifier == 'w' || modifier == 'x'
	switch r := o.R[0]; {
	case o.Kind == mach.AsmMemory:
		p.Put("[" + regName('x', o.R[asm.Base]) + "]")
		return modifier == 0
	case o.Kind == mach.AsmSymbol:
		if modifier == 'L' {
			p.Put(modifiers[modLow].name)
		}
		p.PutSym(o.Sym)
		p.PutAddend(int64(o.Disp))
		return modifier == 0 || modifier == 'L' || modifier == 'A' || general
	case o.Kind == mach.AsmInteger && general && o.Imm == 0:
		p.Put(regName(modifier, zr))
	case o.Kind == mach.AsmInteger:
		p.PutInt(o.Imm)
		return modifier == 0 || general
	case modifier == 0 && isFloat(r):
		p.Put(regName('v', r))
	case modifier == 0:
		p.Put(regName('x', r))
	case modifier == 'a':
		p.Put("[" + regName('x', r) + "]")
		return !isFloat(r)
	default:
		p.Put(regName(modifier, r))
		return general && !isFloat(r) || isFloat(r) && strings.IndexByte("bhsdq", modifier) >= 0
	}
	return true
}
