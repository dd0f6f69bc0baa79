package lower

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// operations gives the IR operation of each C operator, by the kind of its operands.
var operations = [...]struct {
	signed, unsigned, float ir.Op
	mayOverflow             bool
}{
	tree.Neg:        {ir.OpNeg, ir.OpNeg, ir.OpFNeg, true},
	tree.Add:        {ir.OpAdd, ir.OpAdd, ir.OpFAdd, true},
	tree.Sub:        {ir.OpSub, ir.OpSub, ir.OpFSub, true},
	tree.Mul:        {ir.OpMul, ir.OpMul, ir.OpFMul, true},
	tree.Div:        {signed: ir.OpSDiv, unsigned: ir.OpUDiv, float: ir.OpFDiv},
	tree.Rem:        {signed: ir.OpSRem, unsigned: ir.OpURem},
	tree.Complement: {signed: ir.OpNot, unsigned: ir.OpNot},
	tree.And:        {signed: ir.OpAnd, unsigned: ir.OpAnd},
	tree.Or:         {signed: ir.OpOr, unsigned: ir.OpOr},
	tree.Xor:        {signed: ir.OpXor, unsigned: ir.OpXor},
	tree.Shl:        {signed: ir.OpShl, unsigned: ir.OpShl}, // GNU C defines shifts into the sign
	tree.Shr:        {signed: ir.OpAShr, unsigned: ir.OpLShr},
}

var relations = [...]struct{ signed, unsigned, float ir.Cond }{
	tree.Eq: {ir.Eq, ir.Eq, ir.FEq},
	tree.Ne: {ir.Ne, ir.Ne, ir.FNe},
	tree.Lt: {ir.SLt, ir.ULt, ir.FLt},
	tree.Le: {ir.SLe, ir.ULe, ir.FLe},
	tree.Gt: {ir.SGt, ir.UGt, ir.FGt},
	tree.Ge: {ir.SGe, ir.UGe, ir.FGe},
}

// arithmetic applies an operator to values of the real type t. If it is unary, y is none.
func (f *function) arithmetic(op tree.Op, t *types.Type, x, y ir.Value) ir.Value {
	in := ir.Inst{Op: operation(op, t), Type: scalarType(t), A: x, B: y}
	if !t.IsFloat() && t.IsSigned() && operations[op].mayOverflow && !f.wrapSigned {
		in.Flags = ir.NoSignedWrap
	}
	return f.wrap(f.b.Emit(in), t)
}

func operation(op tree.Op, t *types.Type) ir.Op {
	switch row := &operations[op]; {
	case t.IsFloat():
		return row.float
	case t.IsSigned():
		return row.signed
	default:
		return row.unsigned
	}
}

// compare returns the 0 or 1 of a comparison between values of the real or pointer type t.
func (f *function) compare(op tree.Op, t *types.Type, x, y ir.Value) ir.Value {
	return f.b.Cmp(relation(op, t), x, y)
}

func relation(op tree.Op, t *types.Type) ir.Cond {
	switch row := &relations[op]; {
	case t.IsFloat():
		return row.float
	case t.IsSigned():
		return row.signed
	default:
		return row.unsigned
	}
}

func (f *function) zeroLike(x ir.Value) ir.Value { return f.b.Const(f.b.Type(x), 0, 0) }

// isNonzero returns 1 if the integer or float x is not zero, and else 0.
func (f *function) isNonzero(x ir.Value) ir.Value {
	switch {
	case f.b.Op(x) == ir.OpCmp:
		return x
	case f.b.Type(x).IsFloat():
		return f.b.Cmp(ir.FNe, x, f.zeroLike(x))
	}
	return f.b.Cmp(ir.Ne, x, f.zeroLike(x))
}

// signMask returns -1 if the integer x is negative, and else 0.
func (f *function) signMask(x ir.Value) ir.Value {
	return f.b.BinaryInt(ir.OpAShr, x, int64(f.b.Type(x).Bits()-1))
}

// advance returns the pointer p plus index times stride bytes.
func (f *function) advance(p, index ir.Value, stride int64) ir.Value {
	offset := f.scale(index, stride)
	if n, ok := f.b.IntValue(offset); ok {
		return f.b.Offset(p, n)
	}
	return f.b.Binary(ir.OpPtrAdd, p, offset)
}

// scale returns the bytes that index elements take.
func (f *function) scale(index ir.Value, stride int64) ir.Value {
	if n, ok := f.b.IntValue(index); ok {
		return f.b.Int(f.ptr, n*stride)
	}
	in := ir.Inst{Op: ir.OpMul, Type: f.ptr, A: index}
	switch {
	case stride == 1:
		return index
	case stride == -1:
		in.Op = ir.OpNeg
	case isPowerOfTwo(stride):
		in.Op, in.B = ir.OpShl, f.b.Int(f.ptr, int64(log2(stride)))
	default:
		in.B = f.b.Int(f.ptr, stride)
	}
	if !f.wrapSigned {
		in.Flags = ir.NoSignedWrap
	}
	return f.b.Emit(in)
}

// distance returns how many elements of stride bytes lie from the pointer q to p.
func (f *function) distance(p, q ir.Value, stride int64) ir.Value {
	difference := f.b.Binary(ir.OpSub, p, q)
	// The division is exact, so a shift removes the even factor of the stride, and
	// a multiplication by its inverse modulo 2^64 the odd one.
	if shift := log2(stride); shift != 0 {
		difference = f.b.BinaryInt(ir.OpAShr, difference, int64(shift))
		stride >>= shift
	}
	if stride == 1 {
		return difference
	}
	inverse := stride
	for inverse*stride != 1 { // Newton's iteration, which doubles the right bits each time
		inverse *= 2 - inverse*stride
	}
	return f.b.BinaryInt(ir.OpMul, difference, inverse)
}

func isPowerOfTwo(n int64) bool { return n > 0 && n&(n-1) == 0 }

// log2 returns the exponent of the greatest power of two that divides n.
func log2(n int64) uint8 { return uint8(bits.TrailingZeros64(uint64(n))) }
