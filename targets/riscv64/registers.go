package riscv64

import (
	"slices"
	"strconv"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Registers x0 to x31 are 1 to 32, and f0 to f31 follow.
const (
	zero asm.Reg = 1 + iota
	ra
	sp
	_
	tp
	t0
	t1
	t2
	s0
	s1
	a0

	s2 = zero + 18
	t3 = zero + 28

	ft0 = zero + 32
	fs0 = ft0 + 8
	fa0 = ft0 + 10
	fs2 = ft0 + 18
	ft8 = ft0 + 28

	// scratch is kept for far offsets and the like. The assembler's tail uses it too.
	scratch = t1

	argumentRegs = 8 // of each kind
)

var regNames = [asm.MaxPhysical + 1]string{"",
	"zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3", "a4", "a5",
	"a6", "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11", "t3", "t4", "t5", "t6",
	"ft0", "ft1", "ft2", "ft3", "ft4", "ft5", "ft6", "ft7", "fs0", "fs1", "fa0", "fa1", "fa2", "fa3", "fa4", "fa5",
	"fa6", "fa7", "fs2", "fs3", "fs4", "fs5", "fs6", "fs7", "fs8", "fs9", "fs10", "fs11", "ft8", "ft9", "ft10", "ft11",
}

// registerNamed also knows the registers by number. It returns 0 for any other name.
func registerNamed(name string) asm.Reg {
	if len(name) > 1 && name[1] <= '9' && (name[0] == 'x' || name[0] == 'f') {
		n, err := strconv.ParseUint(name[1:], 10, 5)
		switch {
		case err != nil:
			return 0
		case name[0] == 'x':
			return zero + asm.Reg(n)
		}
		return ft0 + asm.Reg(n)
	}
	if name == "fp" {
		return s0
	}
	return asm.Reg(max(slices.Index(regNames[:], name), 0))
}

func isFloat(r asm.Reg) bool { return r >= ft0 }

// number returns the register's field in an instruction.
func number(r asm.Reg) uint32 { return uint32(r-zero) & 31 }

// registers puts first those that compressed instructions can name.
func registers() mach.Registers {
	savedInts := append(asm.Run(s0, 2), asm.Run(s2, 10)...)
	savedFloats := append(asm.Run(fs0, 2), asm.Run(fs2, 10)...)
	ints := slices.Concat([]asm.Reg{a0 + 5, a0 + 4, a0 + 3, a0 + 2, a0 + 1, a0, a0 + 6, a0 + 7, t0, t2}, asm.Run(t3, 4), savedInts)
	floats := slices.Concat([]asm.Reg{fa0 + 5, fa0 + 4, fa0 + 3, fa0 + 2, fa0 + 1, fa0, fa0 + 6, fa0 + 7},
		asm.Run(ft0, 8), asm.Run(ft8, 4), savedFloats)
	return mach.Registers{
		ByType:       [ir.NumTypes][]asm.Reg{ir.I32: ints, ir.I64: ints, ir.F32: floats, ir.F64: floats},
		CalleeSaved:  asm.SetOf(savedInts...) | asm.SetOf(savedFloats...),
		StackPointer: sp,
		FramePointer: s0,
	}
}
