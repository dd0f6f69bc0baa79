package opt

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/ir"
)

// The rules for arithmetic on I32 and I64. Like all rules, each returns a value
// to stand for the instruction, or none. A constant operand is on the right.

func (s *simplifier) unary(op ir.Op, t ir.Type, x ir.Value) ir.Value {
	return s.emit(ir.Inst{Op: op, Type: t, A: x})
}

func (s *simplifier) binary(op ir.Op, x, y ir.Value) ir.Value {
	return s.emit(ir.Inst{Op: op, Type: s.Type(x), A: x, B: y})
}

func (s *simplifier) binaryInt(op ir.Op, x ir.Value, n int64) ir.Value {
	return s.binary(op, x, s.Int(s.Type(x), n))
}

// like emits an operation that has the type and the flags of in.
func (s *simplifier) like(in ir.Inst, op ir.Op, x ir.Value, n int64) ir.Value {
	return s.emit(ir.Inst{Op: op, Type: in.Type, Flags: in.Flags, A: x, B: s.Int(in.Type, n)})
}

func (s *simplifier) isInt(v ir.Value, n int64) bool {
	value, ok := s.IntValue(v)
	return ok && value == n
}

// withConstant matches v against "x op n".
func (s *simplifier) withConstant(v ir.Value, op ir.Op) (x ir.Value, n int64, ok bool) {
	in := &s.Insts[v]
	if in.Op != op || in.Type > ir.I64 {
		return 0, 0, false
	}
	n, ok = s.IntValue(in.B)
	return in.A, n, ok
}

// otherOperand matches v against "x op y" or "y op x", and returns y or none.
func (s *simplifier) otherOperand(v ir.Value, op ir.Op, x ir.Value) ir.Value {
	switch in := &s.Insts[v]; {
	case in.Op != op:
	case in.A == x:
		return in.B
	case in.B == x:
		return in.A
	}
	return 0
}

// exactLog returns the logarithm of n, taken as an unsigned number of type t,
// and whether it is a power of two.
func exactLog(t ir.Type, n int64) (int64, bool) {
	u := uint64(n) & widthMask(t)
	return int64(bits.TrailingZeros64(u)), bits.OnesCount64(u) == 1
}

func (s *simplifier) simplifyInteger(in ir.Inst) ir.Value {
	switch in.Op {
	case ir.OpAdd:
		return s.simplifyAdd(in)
	case ir.OpSub:
		return s.simplifySub(in)
	case ir.OpMul:
		return s.simplifyMul(in)
	case ir.OpPtrAdd:
		return s.simplifyPtrAdd(in.A, in.B)
	case ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem:
		return s.simplifyDivision(in)
	case ir.OpAnd:
		return s.simplifyAnd(in.A, in.B)
	case ir.OpOr:
		return s.simplifyOr(in.A, in.B)
	case ir.OpXor:
		return s.simplifyXor(in.A, in.B)
	case ir.OpShl, ir.OpLShr, ir.OpAShr, ir.OpRotR:
		return s.simplifyShift(in)
	case ir.OpNeg, ir.OpNot, ir.OpBswap:
		if x := s.Insts[in.A]; x.Op == in.Op {
			return x.A
		} else if in.Op == ir.OpNeg && x.Op == ir.OpSub {
			return s.binary(ir.OpSub, x.B, x.A)
		}
	}
	return 0
}

func (s *simplifier) simplifyAdd(in ir.Inst) ir.Value {
	x, y := s.Insts[in.A], s.Insts[in.B]
	if n, ok := s.IntValue(in.B); ok {
		if n == 0 {
			return in.A
		}
		if inner, m, ok := s.withConstant(in.A, ir.OpAdd); ok {
			if in.Flags &= x.Flags; !isSmall(n) || !isSmall(m) {
				in.Flags = 0
			}
			return s.like(in, ir.OpAdd, inner, n+m)
		}
		if x.Op == ir.OpSub && s.Op(x.A) == ir.OpConst {
			return s.binary(ir.OpSub, s.binaryInt(ir.OpAdd, x.A, n), x.B)
		}
	}
	switch {
	case y.Op == ir.OpNeg:
		return s.binary(ir.OpSub, in.A, y.A)
	case x.Op == ir.OpNeg:
		return s.binary(ir.OpSub, in.B, x.A)
	case x.Op == ir.OpSub && x.B == in.B:
		return x.A
	case y.Op == ir.OpSub && y.B == in.A:
		return y.A
	}
	return 0
}

// isSmall reports whether n is a safe offset from a symbol, and far from overflowing an I32.
func isSmall(n int64) bool { return -1<<24 < n && n < 1<<24 }

func (s *simplifier) simplifySub(in ir.Inst) ir.Value {
	x, y := s.Insts[in.A], s.Insts[in.B]
	if n, ok := s.IntValue(in.B); ok {
		if !isSmall(n) {
			in.Flags = 0
		}
		return s.like(in, ir.OpAdd, in.A, -n)
	}
	xBase, xOffset := splitConstant(s.Func, in.A)
	yBase, yOffset := splitConstant(s.Func, in.B)
	switch {
	case sameBase(s.Func, xBase, yBase):
		return s.Int(in.Type, xOffset-yOffset)
	case s.isInt(in.A, 0):
		return s.unary(ir.OpNeg, in.Type, in.B)
	case y.Op == ir.OpNeg:
		return s.binary(ir.OpAdd, in.A, y.A)
	case y.Op == ir.OpSub && y.A == in.A:
		return y.B
	case x.Op == ir.OpPtrAdd && x.A == in.B:
		return x.B
	}
	return s.otherOperand(in.A, ir.OpAdd, in.B)
}

func (s *simplifier) simplifyMul(in ir.Inst) ir.Value {
	n, ok := s.IntValue(in.B)
	if !ok {
		return 0
	}
	if x, m, ok := s.withConstant(in.A, ir.OpMul); ok {
		return s.binaryInt(ir.OpMul, x, n*m)
	}
	switch log, exact := exactLog(in.Type, n); {
	case n == 0:
		return in.B
	case n == -1:
		return s.unary(ir.OpNeg, in.Type, in.A)
	case exact && n > 0:
		return s.like(in, ir.OpShl, in.A, log)
	}
	return 0
}

// simplifyDivision handles the divisors that need no multiplication. The rest
// wait for expandDivisions.
func (s *simplifier) simplifyDivision(in ir.Inst) ir.Value {
	signed, remainder := in.Op == ir.OpSDiv || in.Op == ir.OpSRem, in.Op == ir.OpSRem || in.Op == ir.OpURem
	n, constant := s.IntValue(in.B)
	log, exact := exactLog(in.Type, n)
	exact = exact && constant
	switch divisor := s.Insts[in.B]; {
	case in.Op == ir.OpURem && divisor.Op == ir.OpShl && s.isInt(divisor.A, 1):
		return s.binary(ir.OpAnd, in.A, s.binaryInt(ir.OpAdd, in.B, -1))
	case in.Type == ir.I64 && !exact && (s.possible(in.A)|s.possible(in.B))>>32 == 0 && s.w.stage != lowered:
		narrow := s.binary(unsignedForm(in.Op), s.unary(ir.OpTrunc, ir.I32, in.A), s.unary(ir.OpTrunc, ir.I32, in.B))
		return s.resize(ir.OpZext, ir.I64, narrow)
	case !constant:
	case signed && n > 0 && s.w.stage != lowered && s.countsUp(in.A, maxSignDepth):
		return s.binary(unsignedForm(in.Op), in.A, in.B)
	case signed && n == -1 && remainder:
		return s.Int(in.Type, 0)
	case signed && n == -1:
		return s.unary(ir.OpNeg, in.Type, in.A)
	case !exact || signed && n != 1 && (n < 0 || !s.isNonNegative(in.A)):
	case remainder:
		return s.binaryInt(ir.OpAnd, in.A, n-1)
	default:
		return s.binaryInt(ir.OpLShr, in.A, log)
	}
	return 0
}

func unsignedForm(division ir.Op) ir.Op {
	if division == ir.OpSDiv || division == ir.OpUDiv {
		return ir.OpUDiv
	}
	return ir.OpURem
}

const maxSignDepth = 3

// countsUp reports whether x is known not to be negative, taking it that the counter
// of a loop, and sums and products with one, do not overflow.
func (s *simplifier) countsUp(x ir.Value, depth int) bool {
	switch in := s.Insts[x]; {
	case s.isNonNegative(x):
		return true
	case depth == 0:
	case in.Op == ir.OpPhi && len(s.List(x)) == 4:
		start, next := s.Resolve(s.List(x)[1]), s.Insts[s.Resolve(s.List(x)[3])]
		step, _ := constantOperand(s.Func, &next)
		return next.Op == ir.OpAdd && next.Flags&ir.NoSignedWrap != 0 && next.A == x && s.Op(next.B) == ir.OpConst && step > 0 &&
			s.possible(start)>>(in.Type.Bits()-1) == 0
	case (in.Op == ir.OpAdd || in.Op == ir.OpMul || in.Op == ir.OpShl) && in.Flags&ir.NoSignedWrap != 0:
		return s.countsUp(in.A, depth-1) && s.countsUp(in.B, depth-1) && (s.Op(in.A) == ir.OpPhi || s.Op(in.B) == ir.OpPhi)
	}
	return false
}

// simplifyWide knows just the identities of I128 arithmetic. The back end splits
// the rest into halves, which get all the rules.
func (s *simplifier) simplifyWide(in ir.Inst) ir.Value {
	if in.Op.NumOperands() != 2 || s.Op(in.B) != ir.OpConst {
		return 0
	}
	low, high := s.ConstBits(in.B)
	switch in.Op {
	case ir.OpAdd, ir.OpSub, ir.OpOr, ir.OpXor, ir.OpShl, ir.OpLShr, ir.OpAShr:
		if low|high == 0 {
			return in.A
		}
	case ir.OpMul, ir.OpSDiv, ir.OpUDiv:
		if low == 1 && high == 0 {
			return in.A
		}
	}
	return 0
}

// constantOperand returns the right operand of any instruction, if it has one that is an integer constant.
func constantOperand(f *ir.Func, in *ir.Inst) (int64, bool) {
	if in.Op.NumOperands() < 2 {
		return 0, false
	}
	return f.IntValue(in.B)
}
