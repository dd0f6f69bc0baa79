package opt

import (
	"math/big"
	"math/bits"

	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/ir"
)

// foldConstants returns the result of an arithmetic operation, conversion or
// comparison whose operands are all constants. It returns none for anything else,
// and for a division that would trap.
func foldConstants(f *ir.Func, in ir.Inst) ir.Value {
	if in.Op < ir.OpAdd || in.Op > ir.OpCmp || f.Op(in.A) != ir.OpConst {
		return 0
	}
	if in.Op.NumOperands() == 1 {
		in.B = in.A
	} else if f.Op(in.B) != ir.OpConst {
		return 0
	}
	switch {
	case in.Op == ir.OpCmp:
		return truthValue(f, compareConstants(f, in.A, in.B).decide(in.Cond()))
	case in.Op >= ir.OpSext:
		return foldConversion(f, in)
	case in.Type.IsFloat():
		return foldFloat(f, in)
	case in.Type == ir.I128:
		return foldWide(f, in)
	}
	if n, ok := foldInt(in.Op, in.Type, f.Insts[in.A].Int(), f.Insts[in.B].Int()); ok {
		return f.Int(in.Type, n)
	}
	return 0
}

// truthValue returns the I32 constant for a verdict, or none.
func truthValue(f *ir.Func, v verdict) ir.Value {
	switch v {
	case yes:
		return f.Int(ir.I32, 1)
	case no:
		return f.Int(ir.I32, 0)
	}
	return 0
}

// foldInt computes on sign-extended I32 or I64 values. The bits of the result
// beyond the type mean nothing.
func foldInt(op ir.Op, t ir.Type, x, y int64) (int64, bool) {
	width := t.Bits()
	ux, uy, count := uint64(x)&widthMask(t), uint64(y)&widthMask(t), int(y)&(width-1)
	switch op {
	case ir.OpAdd, ir.OpPtrAdd:
		return x + y, true
	case ir.OpSub:
		return x - y, true
	case ir.OpMul:
		return x * y, true
	case ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem:
		return foldDivision(op, x, y, ux, uy)
	case ir.OpSMulHi:
		high, _ := bits.Mul64(uint64(x<<(64-width)), uint64(y))
		return int64(high) - (x>>63)&y - (y>>63)&(x<<(64-width)), true
	case ir.OpUMulHi:
		high, _ := bits.Mul64(ux<<(64-width), uy)
		return int64(high), true
	case ir.OpAnd:
		return x & y, true
	case ir.OpOr:
		return x | y, true
	case ir.OpXor:
		return x ^ y, true
	case ir.OpShl:
		return x << count, true
	case ir.OpLShr:
		return int64(ux >> count), true
	case ir.OpAShr:
		return x >> count, true
	case ir.OpRotR:
		return int64(ux>>count | ux<<(width-count)), true
	case ir.OpNeg:
		return -x, true
	case ir.OpNot:
		return ^x, true
	case ir.OpClz:
		return int64(width - bits.Len64(ux)), true
	case ir.OpCtz:
		return int64(min(width, bits.TrailingZeros64(ux))), true
	case ir.OpPopcount:
		return int64(bits.OnesCount64(ux)), true
	case ir.OpBswap:
		return int64(bits.ReverseBytes64(ux) >> (64 - width)), true
	}
	return 0, false
}

func foldDivision(op ir.Op, x, y int64, ux, uy uint64) (int64, bool) {
	switch {
	case y == 0:
		return 0, false
	case op == ir.OpSDiv:
		return x / y, true
	case op == ir.OpSRem:
		return x % y, true
	case op == ir.OpUDiv:
		return int64(ux / uy), true
	}
	return int64(ux % uy), true
}

func foldWide(f *ir.Func, in ir.Inst) ir.Value {
	signed := in.Op == ir.OpSDiv || in.Op == ir.OpSRem || in.Op == ir.OpAShr
	x, y := bigInt(f, in.A, signed), bigInt(f, in.B, signed)
	count := uint(f.Insts[in.B].Int() & 127)
	if y.Sign() == 0 && in.Op.MayTrap() {
		return 0
	}
	switch in.Op {
	case ir.OpAdd:
		x.Add(x, y)
	case ir.OpSub:
		x.Sub(x, y)
	case ir.OpMul:
		x.Mul(x, y)
	case ir.OpSDiv, ir.OpUDiv:
		x.Quo(x, y)
	case ir.OpSRem, ir.OpURem:
		x.Rem(x, y)
	case ir.OpAnd:
		x.And(x, y)
	case ir.OpOr:
		x.Or(x, y)
	case ir.OpXor:
		x.Xor(x, y)
	case ir.OpShl:
		x.Lsh(x, count)
	case ir.OpLShr, ir.OpAShr:
		x.Rsh(x, count)
	case ir.OpNeg:
		x.Neg(x)
	case ir.OpNot:
		x.Not(x)
	default:
		return 0
	}
	word := new(big.Int).SetUint64(1<<64 - 1)
	low := y.And(x, word).Uint64()
	return f.Const(ir.I128, low, y.And(x.Rsh(x, 64), word).Uint64())
}

func bigInt(f *ir.Func, v ir.Value, signed bool) *big.Int {
	low, high := f.ConstBits(v)
	n := new(big.Int).SetUint64(high)
	if signed {
		n.SetInt64(int64(high))
	}
	return n.Add(n.Lsh(n, 64), new(big.Int).SetUint64(low))
}

var floatFormats = [ir.NumTypes]softfloat.Format{
	ir.F32: softfloat.Binary32, ir.F64: softfloat.Binary64, ir.F80: softfloat.X87, ir.F128: softfloat.Binary128,
}

func floatValue(f *ir.Func, v ir.Value) softfloat.Float {
	low, high := f.ConstBits(v)
	return softfloat.FromBits(floatFormats[f.Type(v)], low, high)
}

// foldFloat leaves an operation that yields a NaN or overflows to run time: the
// bits of a NaN depend on the processor, and the program may test for the exception.
func foldFloat(f *ir.Func, in ir.Inst) ir.Value {
	x, y := floatValue(f, in.A), floatValue(f, in.B)
	var r softfloat.Float
	switch in.Op {
	case ir.OpFNeg:
		r = x.Neg()
	case ir.OpFAbs:
		r = x.Abs()
	case ir.OpFAdd:
		r = x.Add(y)
	case ir.OpFSub:
		r = x.Sub(y)
	case ir.OpFMul:
		r = x.Mul(y)
	case ir.OpFDiv:
		r = x.Div(y)
	default:
		return 0
	}
	if in.Op.NumOperands() == 2 && (r.IsNaN() || r.IsInf() && x.IsFinite() && y.IsFinite()) {
		return 0
	}
	return f.Const(in.Type, r.Lo, r.Hi)
}

func foldConversion(f *ir.Func, in ir.Inst) ir.Value {
	low, high := f.ConstBits(in.A)
	from := f.Type(in.A)
	switch in.Op {
	case ir.OpSext:
		return f.Int(in.Type, signExtend(int64(low), int(in.Aux)))
	case ir.OpZext:
		low, high = low&(1<<in.Aux-1), 0
	case ir.OpConcat:
		high = uint64(f.Insts[in.B].Int())
		if from == ir.I32 {
			low = low&widthMask(from) | high<<32
		}
	case ir.OpHigh:
		if low >>= 32; from.Size() > 8 {
			low = high
		}
	case ir.OpFConv:
		r := floatValue(f, in.A).Convert(floatFormats[in.Type])
		low, high = r.Lo, r.Hi
	case ir.OpSToF, ir.OpUToF:
		if in.Op == ir.OpUToF && from != ir.I128 {
			low, high = low&widthMask(from), 0
		}
		r := softfloat.FromInt128(floatFormats[in.Type], low, high, in.Op == ir.OpSToF)
		low, high = r.Lo, r.Hi
	case ir.OpFToS, ir.OpFToU:
		low, high, _ = floatValue(f, in.A).ToInt(in.Type.Bits(), in.Op == ir.OpFToS)
	}
	return f.Const(in.Type, low, high)
}

func signExtend(n int64, width int) int64 { return n << (64 - width) >> (64 - width) }

// compareConstants returns the one outcome of comparing two constants.
func compareConstants(f *ir.Func, a, b ir.Value) outcomes {
	if f.Type(a).IsFloat() {
		switch floatValue(f, a).Compare(floatValue(f, b)) {
		case softfloat.Less:
			return less
		case softfloat.Equal:
			return equal
		case softfloat.Greater:
			return greater
		}
		return unordered
	}
	xLow, xHigh := f.ConstBits(a)
	yLow, yHigh := f.ConstBits(b)
	below := xHigh < yHigh || xHigh == yHigh && xLow < yLow
	switch signsDiffer := int64(xHigh^yHigh) < 0; {
	case a == b:
		return equal
	case below && signsDiffer:
		return greaterButBelow
	case signsDiffer:
		return lessButAbove
	case below:
		return less
	}
	return greater
}
