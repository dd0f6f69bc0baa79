package arm64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

var conditions = [ir.NumConds]uint8{
	ir.Eq: eq, ir.Ne: ne, ir.SLt: lt, ir.SGe: ge, ir.SGt: gt, ir.SLe: le, ir.ULt: cc, ir.UGe: cs, ir.UGt: hi, ir.ULe: ls,
	ir.FEq: eq, ir.FNe: ne, ir.FLt: mi, ir.FNotLt: pl, ir.FLe: ls, ir.FNotLe: hi,
	ir.FGt: gt, ir.FNotGt: le, ir.FGe: ge, ir.FNotGe: lt, ir.FOrdered: vc, ir.FUnordered: vs,
}

func (s selector) isConstant(v ir.Value, k int64) bool {
	in := s.Inst(v)
	return in.Op == ir.OpConst && in.Int() == k
}

// compare sets the flags, and returns the condition under which the relation holds.
func (s selector) compare(c ir.Cond, x, y ir.Value) uint8 {
	t := s.F.Type(x)
	flags, and := typeFlags[t], s.Match(x, ir.OpAnd)
	switch {
	case c.IsFloat() && s.isConstant(y, 0):
		s.Emit(inst(opFcmpZero, flags, 0, s.Use(x)))
	case c.IsFloat():
		s.Emit(inst(opFcmp, flags, 0, s.Use(x), s.Use(y)))
	case and != nil && c <= ir.Ne && s.isConstant(y, 0):
		if k, ok := s.F.IntValue(and.B); ok && isLogicalImmediate(k, int64(t.Bits())) {
			s.Emit(instImm(opTstImm, flags, 0, s.Use(and.A), k))
		} else {
			s.Emit(s.withShifted(inst(opTst, flags, 0, s.Use(and.A)), and.B))
		}
	default:
		if s.folds(x) && !s.folds(y) && !s.F.Op(y).Floats() {
			c, x, y = c.Swap(), y, x
		}
		s.Emit(s.withOperand(inst(opCmp, flags, 0, s.Use(x)), opCmn, y))
	}
	return conditions[c]
}

func (s selector) branch(v ir.Value) {
	c, x, y := s.Condition(v)
	out, ok := s.branchWithoutFlags(c, x, y)
	if !ok {
		out = asm.Inst{Op: opBCond, Cond: s.compare(c, x, y)}
	}
	out.Sym = s.Succ(0)
	s.Emit(out)
	s.JumpTo(1)
}

// branchWithoutFlags finds the tests of a whole register, or of one bit.
func (s selector) branchWithoutFlags(c ir.Cond, x, y ir.Value) (out asm.Inst, ok bool) {
	t := s.F.Type(x)
	testBit := func(x ir.Value, bit int, set bool) (asm.Inst, bool) {
		op := opTbz
		if set {
			op = opTbnz
		}
		return instImm(op, typeFlags[t], s.Use(x), 0, int64(bit)), true
	}
	switch {
	case (c == ir.SLt || c == ir.SGe) && s.isConstant(y, 0):
		return testBit(x, t.Bits()-1, c == ir.SLt)
	case (c == ir.SLe || c == ir.SGt) && s.isConstant(y, -1):
		return testBit(x, t.Bits()-1, c == ir.SLe)
	case c > ir.Ne || !s.isConstant(y, 0):
		return out, false
	}
	and := s.Match(x, ir.OpAnd)
	if and == nil {
		return inst(opCbz+asm.Opcode(c-ir.Eq), typeFlags[t], s.Use(x)), true
	}
	if k, ok := s.F.IntValue(and.B); ok && bits.OnesCount64(uint64(k)) == 1 {
		return testBit(and.A, bits.TrailingZeros64(uint64(k)), c == ir.Ne)
	}
	return out, false
}

func (s selector) choose(dst asm.Reg, in *ir.Inst) {
	c, x, y := s.Condition(in.A)
	yes, no := in.B, in.C
	if in.Type.IsFloat() {
		out := inst(opFcsel, typeFlags[in.Type], dst, s.Use(yes), s.Use(no))
		s.Emit(when(s.compare(c, x, y), out))
		return
	}
	if op, _ := s.alternative(yes); op != opCsel {
		c, yes, no = c.Not(), no, yes
	}
	op, no := s.alternative(no)
	out := inst(op, typeFlags[in.Type], dst, s.reg(yes))
	if no != 0 {
		out.R[2] = s.reg(no)
	}
	s.Emit(when(s.compare(c, x, y), out))
}

// alternative returns the conditional select that makes v of its second
// operand, and that operand, which is none for the zero register.
func (s selector) alternative(v ir.Value) (asm.Opcode, ir.Value) {
	switch in := s.Inst(v); {
	case s.isConstant(v, 1):
		return opCsinc, 0
	case s.isConstant(v, -1):
		return opCsinv, 0
	case !s.Foldable(v):
	case in.Op == ir.OpAdd && s.isConstant(in.B, 1):
		return opCsinc, in.A
	case in.Op == ir.OpNot:
		return opCsinv, in.A
	case in.Op == ir.OpNeg:
		return opCsneg, in.A
	}
	return opCsel, v
}
