package legalize

import (
	"math"

	"github.com/ccc/ccc/compiler/ir"
)

// expandBits computes a bit count or byte swap with shifts and masks.
func (l *Legalizer) expandBits(in ir.Inst) ir.Value {
	x, t := in.A, in.Type
	switch in.Op {
	case ir.OpClz:
		for n := 1; n < t.Bits(); n *= 2 {
			x = l.Binary(ir.OpOr, x, l.BinaryInt(ir.OpLShr, x, int64(n)))
		}
		return l.Unary(ir.OpPopcount, t, l.Unary(ir.OpNot, t, x))
	case ir.OpCtz:
		return l.Unary(ir.OpPopcount, t, l.Binary(ir.OpAnd, l.BinaryInt(ir.OpAdd, x, -1), l.Unary(ir.OpNot, t, x)))
	case ir.OpPopcount:
		x = l.Binary(ir.OpSub, x, l.upperFields(x, 1))
		x = l.Binary(ir.OpAdd, l.lowerFields(x, 2), l.upperFields(x, 2))
		x = l.lowerFields(l.Binary(ir.OpAdd, x, l.BinaryInt(ir.OpLShr, x, 4)), 4)
		return l.BinaryInt(ir.OpLShr, l.BinaryInt(ir.OpMul, x, everyByte), int64(t.Bits()-8))
	case ir.OpBswap:
		for n := 8; n < t.Bits()/2; n *= 2 {
			x = l.Binary(ir.OpOr, l.BinaryInt(ir.OpShl, l.lowerFields(x, n), int64(n)), l.upperFields(x, n))
		}
		return l.BinaryInt(ir.OpRotR, x, int64(t.Bits()/2))
	}
	return l.unsupported("the operation "+in.Op.String()+" on "+t.String(), t)
}

const everyByte = 0x0101010101010101

// lowerFields keeps every other field of n bits, the lowest included.
func (l *Legalizer) lowerFields(x ir.Value, n int) ir.Value {
	return l.BinaryInt(ir.OpAnd, x, int64(math.MaxUint64/(uint64(1)<<n+1)))
}

// upperFields moves the other fields down into their place.
func (l *Legalizer) upperFields(x ir.Value, n int) ir.Value {
	return l.lowerFields(l.BinaryInt(ir.OpLShr, x, int64(n)), n)
}

func (l *Legalizer) expandRotate(in ir.Inst) ir.Value {
	mask := int64(in.Type.Bits() - 1)
	var right, left ir.Value
	if n, ok := l.IntValue(in.B); ok {
		right, left = l.Int(ir.I32, n&mask), l.Int(ir.I32, -n&mask)
	} else {
		right, left = l.BinaryInt(ir.OpAnd, in.B, mask), l.BinaryInt(ir.OpAnd, l.Unary(ir.OpNeg, l.Type(in.B), in.B), mask)
	}
	return l.Binary(ir.OpOr, l.Binary(ir.OpLShr, in.A, right), l.Binary(ir.OpShl, in.A, left))
}

func (l *Legalizer) expandMulHigh(in ir.Inst) ir.Value {
	x, y, t, signed := in.A, in.B, in.Type, in.Op == ir.OpSMulHi
	switch {
	case t < l.Module.Ptr:
		product := l.Binary(ir.OpMul, l.Resize(ir.I64, x, signed), l.Resize(ir.I64, y, signed))
		return l.Unary(ir.OpTrunc, t, l.BinaryInt(ir.OpLShr, product, 32))
	case signed:
		// Read as unsigned, a negative factor is too large by one whole word.
		excess := l.Binary(ir.OpAdd, l.Binary(ir.OpAnd, l.extension(x, true), y), l.Binary(ir.OpAnd, l.extension(y, true), x))
		return l.Binary(ir.OpSub, l.Binary(ir.OpUMulHi, x, y), excess)
	}
	// Long multiplication with two digits.
	low := func(x ir.Value) ir.Value { return l.Extend(t, x, t.Bits()/2, false) }
	high := func(x ir.Value) ir.Value { return l.BinaryInt(ir.OpLShr, x, int64(t.Bits()/2)) }
	mulAdd := func(x, y, z ir.Value) ir.Value { return l.Binary(ir.OpAdd, l.Binary(ir.OpMul, x, y), z) }
	first := mulAdd(high(x), low(y), high(l.Binary(ir.OpMul, low(x), low(y))))
	second := mulAdd(low(x), high(y), low(first))
	return mulAdd(high(x), high(y), l.Binary(ir.OpAdd, high(first), high(second)))
}
