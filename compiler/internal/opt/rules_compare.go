package opt

import "github.com/ccc/ccc/compiler/ir"

func (s *simplifier) compare(cond ir.Cond, x, y ir.Value) ir.Value {
	return s.emit(ir.Inst{Op: ir.OpCmp, Type: ir.I32, Aux: uint8(cond), A: x, B: y})
}

func (s *simplifier) compareInt(cond ir.Cond, x ir.Value, n int64) ir.Value {
	return s.compare(cond, x, s.Int(s.Type(x), n))
}

// negate returns the opposite of a comparison.
func (s *simplifier) negate(cmp ir.Inst) ir.Value { return s.compare(cmp.Cond().Not(), cmp.A, cmp.B) }

func (s *simplifier) simplifyCompare(cond ir.Cond, x, y ir.Value) ir.Value {
	if answer := s.decide(relation{cond, x, y}); answer != unknown {
		return truthValue(s.Func, answer)
	}
	if cond.IsFloat() {
		return s.narrowFloatCompare(cond, x, y)
	}
	if narrow := s.narrowCompare(cond, x, y); narrow != 0 {
		return narrow
	}
	n, ok := s.IntValue(y)
	switch {
	case !ok:
		return 0
	case cond == ir.UGt && n == 0, cond == ir.UGe && n == 1:
		return s.compareInt(ir.Ne, x, 0)
	case cond == ir.ULe && n == 0, cond == ir.ULt && n == 1:
		return s.compareInt(ir.Eq, x, 0)
	case cond == ir.SGt && n == -1:
		return s.compareInt(ir.SGe, x, 0)
	case cond == ir.SLe && n == -1:
		return s.compareInt(ir.SLt, x, 0)
	case cond.IsEquality():
		return s.simplifyEquality(cond, x, n)
	}
	return 0
}

// narrowCompare compares extended values at their own width.
func (s *simplifier) narrowCompare(cond ir.Cond, x, y ir.Value) ir.Value {
	left, right := s.Insts[x], s.Insts[y]
	if !s.widens(left) {
		return 0
	}
	from := s.Type(left.A)
	switch n, constant := s.IntValue(y); {
	case s.widens(right) && right.Op == left.Op && right.Aux == left.Aux:
		y = right.A
	case constant && left.Op == ir.OpSext && n == int64(int32(n)), constant && left.Op == ir.OpZext && n == int64(uint32(n)):
		y = s.Int(from, n)
	default:
		return 0
	}
	if left.Op == ir.OpZext {
		cond = cond.Unsigned()
	}
	return s.compare(cond, left.A, y)
}

// simplifyEquality simplifies x == n or x != n.
func (s *simplifier) simplifyEquality(cond ir.Cond, x ir.Value, n int64) ir.Value {
	in := s.Insts[x]
	if _, single := exactLog(in.Type, n); single && s.possible(x) == uint64(n)&widthMask(in.Type) {
		return s.compareInt(cond.Not(), x, 0)
	}
	if in.Op == ir.OpSelect && s.Op(in.B) == ir.OpConst && s.Op(in.C) == ir.OpConst {
		in.Type, in.B, in.C = ir.I32, s.compareInt(cond, in.B, n), s.compareInt(cond, in.C, n)
		if s.w.stage != lowered || s.Type(x) == ir.I32 {
			return s.emit(in)
		}
	}
	if n != 0 {
		return 0
	}
	switch {
	case cond == ir.Ne && in.Type == ir.I32 && s.isBoolean(x):
		return x
	case in.Op == ir.OpCmp:
		return s.negate(in)
	case in.Op == ir.OpNeg:
		return s.compareInt(cond, in.A, 0)
	case (in.Op == ir.OpXor || in.Op == ir.OpSub) && s.Op(in.A) != ir.OpPhi:
		// A phi is spared because its next value would have to live beside it.
		return s.compare(cond, in.A, in.B)
	}
	if dividend, divisor, ok := s.withConstant(x, ir.OpSRem); ok {
		if _, exact := exactLog(in.Type, divisor); exact {
			return s.compareInt(cond, s.binaryInt(ir.OpAnd, dividend, divisor-1), 0)
		}
	}
	return 0
}

func (s *simplifier) simplifySelect(in ir.Inst) ir.Value {
	test, inverted := s.plainTest(in.A)
	if inverted {
		in.B, in.C = in.C, in.B
	}
	switch answer := s.decide(relationOf(s.Func, test, true)); {
	case answer == yes || in.B == in.C:
		return in.B
	case answer == no:
		return in.C
	case s.isInt(in.B, 1) && s.isInt(in.C, 0):
		return s.resize(ir.OpZext, in.Type, s.compareInt(ir.Ne, test, 0))
	case s.isInt(in.B, 0) && s.isInt(in.C, 1):
		return s.resize(ir.OpZext, in.Type, s.compareInt(ir.Eq, test, 0))
	case test != in.A:
		in.A = test
		return s.emit(in)
	}
	return 0
}
