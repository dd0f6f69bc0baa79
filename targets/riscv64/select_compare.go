package riscv64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

var branches = [...]asm.Opcode{ir.Eq: opBeq, ir.Ne: opBne, ir.SLt: opBlt, ir.SGe: opBge, ir.ULt: opBltu, ir.UGe: opBgeu, ir.ULe: 0}

// test returns a branch, still without its label, that is taken if v is not zero.
func (s selector) test(v ir.Value) asm.Inst {
	c, x, y := s.Condition(v)
	if c.IsFloat() {
		holds := s.Temp(ir.I32)
		if s.compareFloats(holds, c, x, y) {
			return inst(opBne, holds, zero)
		}
		return inst(opBeq, holds, zero)
	}
	if k, ok := s.F.IntValue(y); ok {
		// A neighbouring relation may compare with zero, which needs no register.
		switch {
		case k == -1 && (c == ir.SGt || c == ir.SLe):
			return inst(branches[c.Swap().Not()], s.Use(x), zero)
		case k == 1 && (c == ir.SLt || c == ir.SGe):
			return inst(branches[c.Not()], zero, s.Use(x))
		}
	}
	if branches[c] == 0 {
		c, x, y = c.Swap(), y, x
	}
	return inst(branches[c], s.reg(x), s.reg(y))
}

func (s selector) choose(v ir.Value, in *ir.Inst) {
	branch := s.test(in.A)
	kept, moved := in.B, in.C
	if s.F.Op(moved).Floats() && s.F.Op(kept) != ir.OpConst || s.F.Op(moved) == ir.OpPhi {
		// A constant is best made in place, and a phi may well share the result's register.
		kept, moved, branch.Op = moved, kept, negated(branch.Op)
	}
	source := s.reg(moved)
	s.CopyTo(s.Def(v), kept)
	s.Emit(asm.Inst{
		Op: opMoveUnless, Cond: uint8(branch.Op - opBeq), Flags: uint8(in.Type),
		R: [4]asm.Reg{s.Def(v), branch.R[0], branch.R[1], source},
	})
}

// setIf puts 1 into dst if the relation holds, else 0.
func (s selector) setIf(dst asm.Reg, c ir.Cond, x, y ir.Value) {
	holds := true
	switch {
	case c.IsFloat():
		holds = s.compareFloats(dst, c, x, y)
	case c == ir.Eq:
		s.Emit(inst(opSeqz, dst, s.difference(x, y)))
	case c == ir.Ne:
		s.Emit(inst(opSnez, dst, s.difference(x, y)))
	default:
		holds = s.order(dst, c, x, y)
	}
	if !holds {
		s.Emit(instImm(opXori, dst, dst, 1))
	}
}

// difference returns a register that is zero if x equals y.
func (s selector) difference(x, y ir.Value) asm.Reg {
	k, constant := s.F.IntValue(y)
	if constant && k == 0 {
		return s.Use(x)
	}
	r := s.Temp(s.F.Type(x))
	if constant && fitsImm(k) {
		s.Emit(instImm(opXori, r, s.Use(x), k))
	} else {
		s.Emit(inst(opXor, r, s.Use(x), s.Use(y)))
	}
	return r
}

// order computes an ordering of integers into dst, or its negation if it returns false.
func (s selector) order(dst asm.Reg, c ir.Cond, x, y ir.Value) bool {
	op, opImm := opSlt, opSlti
	if c.IsUnsigned() {
		op, opImm, c = opSltu, opSltiu, c-ir.ULt+ir.SLt
	}
	k, constant := s.F.IntValue(y)
	switch {
	case constant && fitsImm(k) && (c == ir.SLt || c == ir.SGe):
		s.Emit(instImm(opImm, dst, s.Use(x), k))
		return c == ir.SLt
	case constant && k >= 0 && fitsImm(k+1) && (c == ir.SLe || c == ir.SGt && k != 0):
		s.Emit(instImm(opImm, dst, s.Use(x), k+1))
		return c == ir.SLe
	case c == ir.SGt || c == ir.SLe:
		x, y = y, x
	}
	s.Emit(inst(op, dst, s.reg(x), s.reg(y)))
	return c == ir.SLt || c == ir.SGt
}

// compareFloats is like order.
func (s selector) compareFloats(dst asm.Reg, c ir.Cond, x, y ir.Value) bool {
	t, positive := s.F.Type(x), c&^1
	a, b := s.Use(x), s.Use(y)
	switch positive {
	case ir.FEq:
		s.Emit(inst(sized(opFeqD, t), dst, a, b))
	case ir.FLt:
		s.Emit(inst(sized(opFltD, t), dst, a, b))
	case ir.FLe:
		s.Emit(inst(sized(opFleD, t), dst, a, b))
	case ir.FGt:
		s.Emit(inst(sized(opFltD, t), dst, b, a))
	case ir.FGe:
		s.Emit(inst(sized(opFleD, t), dst, b, a))
	default:
		other := s.Temp(ir.I32)
		s.Emit(inst(sized(opFeqD, t), other, a, a))
		s.Emit(inst(sized(opFeqD, t), dst, b, b))
		s.Emit(inst(opAnd, dst, dst, other))
	}
	return c == positive
}
