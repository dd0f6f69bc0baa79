package opt

import (
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/ir"
)

// The rules for floats. They change no result in the default rounding mode, but,
// like gcc's, may lose the quieting of a signaling NaN.

func (s *simplifier) simplifyFloat(in ir.Inst) ir.Value {
	x := s.Insts[in.A]
	switch {
	case in.Op == ir.OpFNeg && x.Op == ir.OpFNeg:
		return x.A
	case in.Op == ir.OpFAbs && (x.Op == ir.OpFNeg || x.Op == ir.OpFAbs):
		return s.unary(ir.OpFAbs, in.Type, x.A)
	case in.Op.NumOperands() != 2 || s.Op(in.B) != ir.OpConst:
		return 0
	}
	y := floatValue(s.Func, in.B)
	switch in.Op {
	case ir.OpFAdd, ir.OpFSub:
		if y.IsZero() && y.Signbit() == (in.Op == ir.OpFAdd) {
			return in.A
		}
	case ir.OpFMul, ir.OpFDiv:
		return s.simplifyScaling(in, y)
	}
	return 0
}

// simplifyScaling simplifies a multiplication or division by a power of two.
func (s *simplifier) simplifyScaling(in ir.Inst, y softfloat.Float) ir.Value {
	fraction := y.Lo & lowBits(y.Format.Precision()-1)
	if in.Type > ir.F64 || fraction != 0 || y.Class() != softfloat.ClassNormal {
		return 0
	}
	one := softfloat.FromInt64(y.Format, 1)
	switch {
	case y == one:
		return in.A
	case s.w.stage == lowered:
	case in.Op == ir.OpFMul && y == one.Add(one):
		return s.binary(ir.OpFAdd, in.A, in.A)
	case in.Op == ir.OpFDiv:
		if reciprocal := one.Div(y); reciprocal.Class() == softfloat.ClassNormal {
			return s.binary(ir.OpFMul, in.A, s.Const(in.Type, reciprocal.Lo, 0))
		}
	}
	return 0
}

// simplifyFloatConversion simplifies the conversion of x to type t.
func (s *simplifier) simplifyFloatConversion(t ir.Type, x ir.Inst) ir.Value {
	switch {
	case x.Op == ir.OpFConv && s.Type(x.A) == t && t < x.Type:
		return x.A
	case x.Op >= ir.OpFAdd && x.Op <= ir.OpFDiv && t == ir.F32 && x.Type == ir.F64:
		// A double has more than twice the digits of a float, so rounding twice does no harm.
		if a, b := s.asSingle(x.A), s.asSingle(x.B); a != 0 && b != 0 {
			return s.binary(x.Op, a, b)
		}
	}
	return 0
}

func (s *simplifier) narrowFloatCompare(cond ir.Cond, x, y ir.Value) ir.Value {
	if s.Op(x) == ir.OpFConv {
		if a, b := s.asSingle(x), s.asSingle(y); a != 0 && b != 0 {
			return s.compare(cond, a, b)
		}
	}
	return 0
}

// asSingle returns an F32 that equals the wider float x, or none.
func (s *simplifier) asSingle(x ir.Value) ir.Value {
	switch in := s.Insts[x]; {
	case s.w.stage == lowered:
	case in.Op == ir.OpFConv && s.Type(in.A) == ir.F32:
		return in.A
	case in.Op == ir.OpConst:
		wide := floatValue(s.Func, x)
		if single := wide.Convert(softfloat.Binary32); single.Convert(wide.Format) == wide {
			return s.Const(ir.F32, single.Lo, 0)
		}
	}
	return 0
}
