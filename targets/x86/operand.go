package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// operand is a register or a place in memory, kept in the fields of an
// instruction that has it as its source.
type operand asm.Inst

func register(r asm.Reg) operand { return operand{R: [4]asm.Reg{1: r}} }

// at returns the memory disp bytes from the address in base.
func at(base asm.Reg, disp int32) operand {
	return operand{R: [4]asm.Reg{asm.Base: base}, Disp: disp}
}

// indexed returns the memory at base + index<<shift.
func indexed(base, index asm.Reg, shift uint8) operand {
	return operand{R: [4]asm.Reg{asm.Base: base, asm.Index: index}, Shift: shift}
}

func inFrame(object, disp int32) operand { return operand{Frame: object, Disp: disp} }

// operandOf returns the memory operand of an instruction.
func operandOf(in *asm.Inst) operand {
	m := operand(*in)
	m.R[0], m.R[1], m.Cond = 0, 0, 0
	return m
}

func (o operand) inMemory() bool { return o.R[1] == 0 }

// inst makes an instruction of format RM: dst op= src.
func inst(op asm.Opcode, dst asm.Reg, src operand) asm.Inst {
	src.Op, src.R[0] = op, dst
	return asm.Inst(src)
}

// instTo makes an instruction of format MR, or of format M if src is none.
func instTo(op asm.Opcode, dst operand, src asm.Reg) asm.Inst {
	dst.Op, dst.R[0], dst.R[1] = op, dst.R[1], src
	return asm.Inst(dst)
}

// instImm makes an instruction of format MI.
func instImm(op asm.Opcode, dst operand, imm int64) asm.Inst {
	dst.Imm = imm
	return instTo(op, dst, 0)
}

// instRegs makes an instruction whose operands are registers, in any format.
func instRegs(op asm.Opcode, dst, src asm.Reg) asm.Inst {
	return asm.Inst{Op: op, R: [4]asm.Reg{dst, src}}
}

// when gives an instruction its condition.
func when(c condition, in asm.Inst) asm.Inst {
	in.Cond = uint8(c)
	return in
}

// truncate sign-extends the low size bytes of x, as an immediate wants them.
func truncate(x int64, size int) int64 { return x << (64 - 8*size) >> (64 - 8*size) }

// loadOp returns the instruction that fills a register with a value of type t.
func loadOp(t ir.Type) asm.Opcode {
	switch {
	case t == ir.F128:
		return opLoadVector
	case t.IsFloat():
		return sized(opLoadFloat, t.Size())
	}
	return sized(opMov+fromMemory, t.Size())
}

// storeOp returns the instruction that stores a register with a value of type t.
func storeOp(t ir.Type) asm.Opcode {
	switch {
	case t == ir.F128:
		return opStoreVector
	case t.IsFloat():
		return sized(opStoreFloat, t.Size())
	}
	return sized(opMov, t.Size())
}

// moveImmediate returns the shortest instruction that keeps the flags and puts
// the constant x, of size bytes, into dst.
func moveImmediate(dst asm.Reg, x int64, size int) asm.Inst {
	switch {
	case size == 4 || x == int64(uint32(x)):
		return instImm(sized(opMov+fromImmediate, 4), register(dst), truncate(x, 4))
	case fitsInt32(x):
		return instImm(sized(opMov+fromImmediate, 8), register(dst), x)
	}
	return instImm(opMovabs, register(dst), x)
}
