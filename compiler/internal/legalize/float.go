package legalize

import (
	"math"

	"github.com/ccc/ccc/compiler/ir"
)

// expandFloat computes arithmetic and comparisons of binary128 in software.
func (l *Legalizer) expandFloat(in ir.Inst) ir.Value {
	if t := l.Type(in.A); t != ir.F128 {
		return l.unsupported("the operation "+in.Op.String()+" on "+t.String(), in.Type)
	}
	const signBit = 1 << 63
	switch in.Op {
	case ir.OpFNeg:
		return l.onBits(ir.OpXor, in.A, l.Const(ir.I128, 0, signBit))
	case ir.OpFAbs:
		return l.onBits(ir.OpAnd, in.A, l.Const(ir.I128, math.MaxUint64, signBit-1))
	case ir.OpFSqrt:
		return l.callHelper(quadHelpers[in.Op], ir.F128, in.A)
	case ir.OpCmp:
		row := quadComparisons[(in.Cond()-ir.FEq)/2]
		test := row.test
		if (in.Cond()-ir.FEq)%2 == 1 {
			test = test.Not()
		}
		return l.Cmp(test, l.callHelper(row.helper, ir.I32, in.A, in.B), l.Int(ir.I32, 0))
	}
	return l.callHelper(quadHelpers[in.Op], ir.F128, in.A, in.B)
}

func (l *Legalizer) onBits(op ir.Op, x, mask ir.Value) ir.Value {
	return l.Unary(ir.OpBitcast, l.Type(x), l.Binary(op, l.Unary(ir.OpBitcast, l.Type(mask), x), mask))
}

func (l *Legalizer) expandConversion(in ir.Inst) ir.Value {
	from, to := l.Type(in.A), in.Type
	integer := min(from, to)
	inSoftware := from == ir.F128 || to == ir.F128 || integer == ir.I128
	switch {
	case in.Op == ir.OpBitcast:
		slot := l.tempSlot(to)
		l.Store(slot, in.A, ir.Access{})
		return l.Load(to, slot, ir.Access{})
	case inSoftware || in.Op == ir.OpFConv:
	case integer == ir.I32 && from == ir.I32:
		return l.Unary(ir.OpSToF, to, l.Resize(ir.I64, in.A, in.Op == ir.OpSToF))
	case integer == ir.I32:
		return l.Unary(ir.OpTrunc, to, l.Unary(ir.OpFToS, ir.I64, in.A))
	case in.Op == ir.OpUToF:
		return l.fromUnsigned(in.A, to)
	case in.Op == ir.OpFToU:
		return l.toUnsigned(in.A)
	}
	return l.callHelper(conversionHelper(in.Op, from, to), to, in.A)
}

// fromUnsigned converts an unsigned I64 by the signed conversion.
func (l *Legalizer) fromUnsigned(x ir.Value, t ir.Type) ir.Value {
	large := l.Cmp(ir.SLt, x, l.Int(ir.I64, 0))
	if t == ir.F80 {
		// That holds every 64-bit integer exactly.
		correction := l.Select(large, l.Const(ir.F32, uint64(math.Float32bits(1<<64)), 0), l.Const(ir.F32, 0, 0))
		return l.Binary(ir.OpFAdd, l.Unary(ir.OpSToF, t, x), l.Unary(ir.OpFConv, t, correction))
	}
	// Halve a large number, keeping the lost bit so that it rounds alike.
	halved := l.Binary(ir.OpOr, l.BinaryInt(ir.OpLShr, x, 1), l.BinaryInt(ir.OpAnd, x, 1))
	converted := l.Unary(ir.OpSToF, t, l.Select(large, halved, x))
	return l.Select(large, l.Binary(ir.OpFAdd, converted, converted), converted)
}

// toUnsigned converts a float to an unsigned I64 by the signed conversion.
func (l *Legalizer) toUnsigned(x ir.Value) ir.Value {
	t := l.Type(x)
	var limit ir.Value // 2 to the 63rd
	switch t {
	case ir.F32:
		limit = l.Const(t, uint64(math.Float32bits(1<<63)), 0)
	case ir.F64:
		limit = l.Const(t, math.Float64bits(1<<63), 0)
	default:
		const bias = 16383
		limit = l.Const(t, 1<<63, bias+63)
	}
	reduced := l.Unary(ir.OpFToS, ir.I64, l.Binary(ir.OpFSub, x, limit))
	return l.Select(l.Cmp(ir.FGe, x, limit), l.BinaryInt(ir.OpXor, reduced, math.MinInt64), l.Unary(ir.OpFToS, ir.I64, x))
}
