package legalize

import "github.com/ccc/ccc/compiler/ir"

// expandSplit computes an integer operation of a split type from the halves.
func (l *Legalizer) expandSplit(in ir.Inst) ir.Value {
	var low, high ir.Value
	switch in.Op {
	case ir.OpCmp:
		return l.compareHalves(in)
	case ir.OpSext, ir.OpZext:
		if int(in.Aux) == in.Type.Bits() {
			return in.A
		}
		low = l.low(in.A)
		if int(in.Aux) < l.half().Bits() {
			low = l.Extend(l.half(), low, int(in.Aux), in.Op == ir.OpSext)
		}
		high = l.extension(low, in.Op == ir.OpSext)
	case ir.OpShl, ir.OpLShr, ir.OpAShr:
		low, high = l.shiftHalves(in)
	case ir.OpNeg:
		return l.Binary(ir.OpSub, l.Int(in.Type, 0), in.A)
	case ir.OpNot, ir.OpClz, ir.OpCtz, ir.OpPopcount, ir.OpBswap:
		low, high = l.unaryHalves(in)
	default:
		low, high = l.binaryHalves(in)
	}
	return l.join(in.Type, low, high)
}

// extension returns the word that extends x to the left.
func (l *Legalizer) extension(x ir.Value, signed bool) ir.Value {
	if signed {
		return l.BinaryInt(ir.OpAShr, x, int64(l.Type(x).Bits()-1))
	}
	return l.Int(l.Type(x), 0)
}

func (l *Legalizer) binaryHalves(in ir.Inst) (low, high ir.Value) {
	xLow, xHigh := l.halves(in.A)
	yLow, yHigh := l.halves(in.B)
	low = l.Binary(in.Op, xLow, yLow)
	switch in.Op {
	case ir.OpAdd:
		carry := l.Resize(l.half(), l.Cmp(ir.ULt, low, xLow), false)
		return low, l.Binary(ir.OpAdd, l.Binary(ir.OpAdd, xHigh, yHigh), carry)
	case ir.OpSub:
		borrow := l.Resize(l.half(), l.Cmp(ir.ULt, xLow, yLow), false)
		return low, l.Binary(ir.OpSub, l.Binary(ir.OpSub, xHigh, yHigh), borrow)
	case ir.OpMul:
		cross := l.Binary(ir.OpAdd, l.Binary(ir.OpMul, xLow, yHigh), l.Binary(ir.OpMul, xHigh, yLow))
		return low, l.Binary(ir.OpAdd, l.Binary(ir.OpUMulHi, xLow, yLow), cross)
	case ir.OpAnd, ir.OpOr, ir.OpXor:
		return low, l.Binary(in.Op, xHigh, yHigh)
	}
	return low, l.unsupported("the operation "+in.Op.String()+" on "+in.Type.String(), l.half())
}

func (l *Legalizer) unaryHalves(in ir.Inst) (low, high ir.Value) {
	half := l.half()
	xLow, xHigh := l.halves(in.A)
	low, high = l.Unary(in.Op, half, xLow), l.Unary(in.Op, half, xHigh)
	switch in.Op {
	case ir.OpNot:
		return low, high
	case ir.OpBswap:
		return high, low
	case ir.OpPopcount:
		low = l.Binary(ir.OpAdd, low, high)
	case ir.OpClz:
		low = l.Select(xHigh, high, l.BinaryInt(ir.OpAdd, low, int64(half.Bits())))
	default:
		low = l.Select(xLow, low, l.BinaryInt(ir.OpAdd, high, int64(half.Bits())))
	}
	return low, l.Int(half, 0)
}

// shiftHalves calls the half that bits leave "from", and the one they enter "into".
func (l *Legalizer) shiftHalves(in ir.Inst) (low, high ir.Value) {
	bits := int64(l.half().Bits())
	into, from := l.halves(in.A)
	forward, back := ir.OpLShr, ir.OpShl
	if in.Op == ir.OpShl {
		into, from, forward, back = from, into, back, forward
	}
	fill := l.extension(from, in.Op == ir.OpAShr)

	n, constant := l.IntValue(in.B)
	switch n &= 2*bits - 1; {
	case !constant:
		count := l.BinaryInt(ir.OpAnd, in.B, bits-1)
		carried := l.Binary(back, l.BinaryInt(back, from, 1), l.BinaryInt(ir.OpXor, count, bits-1))
		into, from = l.Binary(ir.OpOr, l.Binary(forward, into, count), carried), l.Binary(in.Op, from, count)
		far := l.BinaryInt(ir.OpAnd, in.B, bits)
		into, from = l.Select(far, from, into), l.Select(far, fill, from)
	case n == bits:
		into, from = from, fill
	case n > bits:
		into, from = l.BinaryInt(in.Op, from, n-bits), fill
	case n > 0:
		into, from = l.Binary(ir.OpOr, l.BinaryInt(forward, into, n), l.BinaryInt(back, from, bits-n)), l.BinaryInt(in.Op, from, n)
	}
	if in.Op == ir.OpShl {
		return from, into
	}
	return into, from
}

func (l *Legalizer) compareHalves(in ir.Inst) ir.Value {
	c, zero := in.Cond(), l.Int(l.half(), 0)
	xLow, xHigh := l.halves(in.A)
	yLow, yHigh := l.halves(in.B)
	switch {
	case c.IsEquality():
		return l.Cmp(c, l.Binary(ir.OpOr, l.Binary(ir.OpXor, xLow, yLow), l.Binary(ir.OpXor, xHigh, yHigh)), zero)
	case yLow == zero && (c == ir.SLt || c == ir.SGe || c == ir.ULt || c == ir.UGe):
		return l.Cmp(c, xHigh, yHigh)
	}
	return l.Select(l.Cmp(ir.Eq, xHigh, yHigh), l.Cmp(c.Unsigned(), xLow, yLow), l.Cmp(c, xHigh, yHigh))
}
