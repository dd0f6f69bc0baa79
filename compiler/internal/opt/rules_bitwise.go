package opt

import "github.com/ccc/ccc/compiler/ir"

func (s *simplifier) simplifyAnd(x, y ir.Value) ir.Value {
	t := s.Type(x)
	if s.possible(x)&s.possible(y) == 0 {
		return s.Int(t, 0)
	}
	n, constant := s.IntValue(y)
	if !constant {
		return s.absorbed(ir.OpAnd, ir.OpOr, x, y)
	}
	mask := uint64(n) & widthMask(t)
	if s.possible(x)&^mask == 0 {
		return x
	}
	if simpler := s.demanded(x, mask); simpler != x {
		return s.binary(ir.OpAnd, simpler, y)
	}
	if inner, m, ok := s.withConstant(x, ir.OpAnd); ok {
		return s.binaryInt(ir.OpAnd, inner, n&m)
	}
	if _, m, ok := s.withConstant(x, ir.OpOr); ok && n&^m == 0 {
		return y
	}
	for width := 8; width < t.Bits(); width *= 2 {
		if mask == lowBits(width) {
			return s.extend(ir.OpZext, t, x, width)
		}
	}
	return 0
}

// absorbed simplifies "x op y" for and and or, where one operand is or contains the other.
func (s *simplifier) absorbed(op, dual ir.Op, x, y ir.Value) ir.Value {
	switch {
	case x == y, s.otherOperand(x, op, y) != 0, s.otherOperand(y, dual, x) != 0:
		return x
	case s.otherOperand(y, op, x) != 0, s.otherOperand(x, dual, y) != 0:
		return y
	}
	return 0
}

func (s *simplifier) simplifyOr(x, y ir.Value) ir.Value {
	n, constant := s.IntValue(y)
	if !constant {
		if simpler := s.absorbed(ir.OpOr, ir.OpAnd, x, y); simpler != 0 {
			return simpler
		}
		return s.findRotation(ir.OpOr, x, y)
	}
	kept := ^uint64(n) & widthMask(s.Type(x))
	if n == 0 {
		return x
	}
	if s.possible(x)&kept == 0 {
		return y
	}
	if simpler := s.demanded(x, kept); simpler != x {
		return s.binary(ir.OpOr, simpler, y)
	}
	if inner, m, ok := s.withConstant(x, ir.OpOr); ok {
		return s.binaryInt(ir.OpOr, inner, n|m)
	}
	return 0
}

func (s *simplifier) simplifyXor(x, y ir.Value) ir.Value {
	left := s.Insts[x]
	switch {
	case x == y:
		return s.Int(left.Type, 0)
	case s.isInt(y, 0):
		return x
	case s.isInt(y, -1):
		return s.unary(ir.OpNot, left.Type, x)
	case s.isInt(y, 1) && left.Op == ir.OpCmp:
		return s.negate(left)
	}
	if n, ok := s.IntValue(y); ok {
		if inner, m, ok := s.withConstant(x, ir.OpXor); ok {
			return s.binaryInt(ir.OpXor, inner, n^m)
		}
		return 0
	}
	if rest := s.otherOperand(x, ir.OpXor, y); rest != 0 {
		return rest
	}
	if rest := s.otherOperand(y, ir.OpXor, x); rest != 0 {
		return rest
	}
	return s.findRotation(ir.OpXor, x, y)
}

// findRotation recognizes a rotation.
func (s *simplifier) findRotation(op ir.Op, x, y ir.Value) ir.Value {
	if s.Op(x) != ir.OpShl {
		x, y = y, x
	}
	left, right := s.Insts[x], s.Insts[y]
	if left.Op != ir.OpShl || right.Op != ir.OpLShr || left.A != right.A || s.w.stage == lowered {
		return 0
	}
	width := int64(left.Type.Bits())
	up, upKnown := s.IntValue(left.B)
	down, downKnown := s.IntValue(right.B)
	if upKnown && downKnown && up+down == width {
		return s.binary(ir.OpRotR, left.A, right.B)
	}
	// With counts of zero both shifts give the value itself, which only "or" keeps.
	upCount, downCount := s.countModulo(left.B, width), s.countModulo(right.B, width)
	if op == ir.OpOr && (s.negates(upCount, downCount, width) || s.negates(downCount, upCount, width)) {
		return s.binary(ir.OpRotR, left.A, downCount)
	}
	return 0
}

// countModulo strips from a shift count what does not change it modulo the width.
func (s *simplifier) countModulo(count ir.Value, width int64) ir.Value {
	return s.demanded(count, uint64(width-1))
}

// negates reports whether x is -y modulo the width.
func (s *simplifier) negates(x, y ir.Value, width int64) bool {
	switch in := s.Insts[x]; in.Op {
	case ir.OpNeg:
		return s.countModulo(in.A, width) == y
	case ir.OpSub:
		return s.isInt(in.A, width) && s.countModulo(in.B, width) == y
	}
	return false
}

func (s *simplifier) simplifyShift(in ir.Inst) ir.Value {
	t, x := in.Type, in.A
	width := int64(t.Bits())
	if s.isInt(x, 0) || in.Op >= ir.OpAShr && s.isInt(x, -1) {
		return x
	}
	n, ok := s.IntValue(in.B)
	switch {
	case !ok:
		return 0
	case n == 0:
		return x
	case n < 0 || n >= width || s.Type(in.B) != t:
		return s.like(in, in.Op, x, n&(width-1))
	case in.Op == ir.OpRotR:
		return 0
	case in.Op == ir.OpAShr && s.possible(x)>>(width-1) == 0:
		return s.binary(ir.OpLShr, x, in.B)
	}
	used := widthMask(t) &^ lowBits(int(n))
	if in.Op == ir.OpShl {
		used = widthMask(t) >> n
	}
	if s.possible(x)&used == 0 {
		return s.Int(t, 0)
	}
	if simpler := s.demanded(x, used); simpler != x {
		return s.binary(in.Op, simpler, in.B)
	}
	return s.combineShifts(in, n)
}

// combineShifts simplifies a shift by the constant n of a shift by a constant.
func (s *simplifier) combineShifts(in ir.Inst, n int64) ir.Value {
	t, first := in.Type, s.Op(in.A)
	if first < ir.OpShl || first > ir.OpAShr {
		return 0
	}
	width := int64(t.Bits())
	x, m, ok := s.withConstant(in.A, first)
	switch {
	case !ok || m < 0 || m >= width:
	case first == in.Op && m+n < width:
		return s.binaryInt(in.Op, x, m+n)
	case first == ir.OpAShr && in.Op == ir.OpAShr:
		return s.binaryInt(in.Op, x, width-1)
	case m != n:
	case in.Op == ir.OpShl && first != ir.OpShl:
		return s.binaryInt(ir.OpAnd, x, -1<<n)
	case first != ir.OpShl:
	case in.Op == ir.OpLShr:
		return s.binaryInt(ir.OpAnd, x, int64(widthMask(t)>>n))
	case in.Op == ir.OpAShr && s.signedWidth(x) <= int(width-n):
		return x
	case in.Op == ir.OpAShr && (width-n == 8 || width-n == 16 || width-n == 32):
		return s.extend(ir.OpSext, t, x, int(width-n))
	}
	return 0
}
