package opt

import "github.com/ccc/ccc/compiler/ir"

func (s *simplifier) extend(op ir.Op, t ir.Type, x ir.Value, width int) ir.Value {
	return s.emit(ir.Inst{Op: op, Type: t, Aux: uint8(width), A: x})
}

// resize truncates x to type t, or extends all of it by op.
func (s *simplifier) resize(op ir.Op, t ir.Type, x ir.Value) ir.Value {
	switch from := s.Type(x); {
	case from < t:
		return s.extend(op, t, x, from.Bits())
	case from > t:
		return s.unary(ir.OpTrunc, t, x)
	}
	return x
}

// widens reports whether in extends all the bits of a narrower type.
func (s *simplifier) widens(in ir.Inst) bool {
	return (in.Op == ir.OpSext || in.Op == ir.OpZext) && int(in.Aux) == s.Type(in.A).Bits() && s.Type(in.A) < in.Type
}

func (s *simplifier) simplifyConversion(in ir.Inst) ir.Value {
	x := s.Insts[in.A]
	switch in.Op {
	case ir.OpSext, ir.OpZext:
		return s.simplifyExtension(in)
	case ir.OpTrunc:
		return s.simplifyTruncation(in.Type, in.A)
	case ir.OpHigh:
		if x.Op == ir.OpConcat {
			return x.B
		}
	case ir.OpConcat:
		if high := s.Insts[in.B]; x.Op == ir.OpTrunc && high.Op == ir.OpHigh && x.A == high.A && s.Type(x.A) == in.Type {
			return x.A
		}
	case ir.OpBitcast:
		if x.Op == ir.OpBitcast && s.Type(x.A) == in.Type {
			return x.A
		}
	case ir.OpFConv:
		return s.simplifyFloatConversion(in.Type, x)
	case ir.OpSToF, ir.OpUToF:
		// The signed conversion is the cheaper one on some targets.
		if in.Op == ir.OpUToF && x.Type <= ir.I64 && s.w.stage != lowered && s.isNonNegative(in.A) {
			return s.unary(ir.OpSToF, in.Type, in.A)
		}
	}
	return 0
}

func (s *simplifier) simplifyExtension(in ir.Inst) ir.Value {
	x, width := s.Insts[in.A], int(in.Aux)
	if x.Type > ir.I64 {
		return 0
	}
	if simpler := s.demanded(in.A, lowBits(width)); simpler != in.A && !s.isExtended(in.Op, in.A, width) {
		return s.extend(in.Op, in.Type, simpler, width)
	}
	switch {
	case s.isExtended(in.Op, in.A, width) && (width < x.Type.Bits() || x.Type == in.Type):
		return s.resize(in.Op, in.Type, in.A)
	case x.Op == ir.OpTrunc && s.Type(x.A) == in.Type && in.Type == ir.I64 && s.isExtended(in.Op, x.A, width):
		return x.A
	case x.Op != ir.OpSext && x.Op != ir.OpZext:
	case int(x.Aux) >= width:
		return s.extend(in.Op, in.Type, x.A, width)
	case x.Op == in.Op || x.Op == ir.OpZext:
		return s.extend(x.Op, in.Type, x.A, int(x.Aux))
	}
	return 0
}

// isExtended reports whether x already is the extension of its low bits.
func (s *simplifier) isExtended(op ir.Op, x ir.Value, width int) bool {
	if op == ir.OpSext {
		return s.signedWidth(x) <= width
	}
	return s.possible(x)&^lowBits(width) == 0
}

func (s *simplifier) simplifyTruncation(t ir.Type, x ir.Value) ir.Value {
	if simpler := s.demanded(x, widthMask(t)); simpler != x {
		return s.unary(ir.OpTrunc, t, simpler)
	}
	switch in := s.Insts[x]; in.Op {
	case ir.OpTrunc:
		return s.unary(ir.OpTrunc, t, in.A)
	case ir.OpConcat:
		return s.resize(ir.OpZext, t, in.A)
	case ir.OpSext, ir.OpZext:
		if int(in.Aux) >= t.Bits() {
			return s.resize(in.Op, t, in.A)
		}
		if s.Type(in.A) <= t {
			return s.extend(in.Op, t, in.A, int(in.Aux))
		}
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpAnd, ir.OpOr, ir.OpXor:
		if s.narrowsFreely(t, in.A, maxNarrowedDepth) && s.narrowsFreely(t, in.B, maxNarrowedDepth) {
			return s.binary(in.Op, s.unary(ir.OpTrunc, t, in.A), s.unary(ir.OpTrunc, t, in.B))
		}
	}
	return 0
}

const maxNarrowedDepth = 2

// narrowsFreely reports whether x is made of constants and of values that were
// extended from type t, by operations whose low bits need no others.
func (s *simplifier) narrowsFreely(t ir.Type, x ir.Value, depth int) bool {
	switch in := s.Insts[x]; in.Op {
	case ir.OpAdd, ir.OpSub, ir.OpAnd, ir.OpOr, ir.OpXor:
		// Such a value may be needed wide as well, so this pays only where that takes two registers.
		return depth > 0 && in.Type > s.Module.Ptr && s.narrowsFreely(t, in.A, depth-1) && s.narrowsFreely(t, in.B, depth-1)
	default:
		return in.Op == ir.OpConst || s.widens(in) && s.Type(in.A) == t
	}
}
