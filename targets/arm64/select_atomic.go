package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// ordered returns the form for size bytes of an ordered or exclusive access of one byte.
func ordered(op asm.Opcode, size int, r, base asm.Reg) asm.Inst {
	in := instAt(op+asm.Opcode(min(size/2, 2)), r, base, 0)
	if size == word {
		in.Flags = wide
	}
	return in
}

func (s selector) atomic(v ir.Value, in *ir.Inst) {
	order := in.Order()
	if in.Op == ir.OpFence {
		if order == ir.Acquire {
			s.Emit(asm.Inst{Op: opDmb, Imm: barrierLoads})
		} else if order != ir.Relaxed {
			s.Emit(asm.Inst{Op: opDmb, Imm: barrierAll})
		}
		return
	}
	size, address := s.F.AccessSize(v), s.Use(in.A)
	var out asm.Inst
	switch {
	case in.Op == ir.OpAtomicLoad && order == ir.Relaxed:
		out = instAt(loadOp(in.Type, size, false), s.Def(v), address, 0)
		out.Flags = alone
	case in.Op == ir.OpAtomicLoad:
		out = ordered(opLdarb, size, s.Def(v), address)
	case in.Op == ir.OpAtomicStore && order == ir.Relaxed:
		out = instAt(storeOp(ir.I64, size), s.reg(in.B), address, 0)
		out.Flags = alone
	case in.Op == ir.OpAtomicStore:
		out = ordered(opStlrb, size, s.reg(in.B), address)
	case in.Op == ir.OpAtomicRMW:
		out = when(uint8(in.C), inst(opModify, 0, s.Def(v), s.reg(in.B), address))
		out.Imm, out.Shift = int64(size), uint8(order)
	default:
		out = inst(opCompareSwap, 0, s.Def(v), s.reg(in.B), address, s.reg(in.C))
		out.Imm, out.Shift = int64(size), uint8(order)
	}
	s.Emit(out)
}
