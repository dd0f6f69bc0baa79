package riscv64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// loadOp returns the load of size bytes into a value of type t.
func loadOp(t ir.Type, size int, signed bool) asm.Opcode {
	op := opLb + asm.Opcode(bits.TrailingZeros(uint(size)))
	switch {
	case t.IsFloat():
		return sized(opFld, t)
	case signed || size == t.Size():
		return op
	}
	return op - opLb + opLbu
}

func storeOp(t ir.Type, size int) asm.Opcode {
	if t.IsFloat() {
		return sized(opFsd, t)
	}
	return opSb + asm.Opcode(bits.TrailingZeros(uint(size)))
}

// access selects a load or store, atomic or not.
func (s selector) access(v ir.Value, in *ir.Inst) {
	size, a := s.F.AccessSize(v), s.AddressOf(v)
	var out asm.Inst
	switch t, x := s.F.Type(in.B), s.Inst(in.B); {
	case in.Type != ir.Void:
		out = inst(loadOp(in.Type, size, in.Op == ir.OpLoad && in.Flags&ir.Signed != 0), s.Def(v))
	case a.Frame == mach.OutgoingArea && t == ir.I32:
		out = inst(opSd, s.reg(in.B)) // the callee may read the whole word
	case x.Op == ir.OpConst && x.Int() == 0:
		out = inst(storeOp(ir.I64, size), zero)
	case x.Op == ir.OpTrunc && s.F.Type(x.A) == ir.I64:
		out = inst(storeOp(t, size), s.Use(x.A))
	default:
		out = inst(storeOp(t, size), s.Use(in.B))
	}
	s.SetAddress(&out, a)
	s.Emit(out)
}
