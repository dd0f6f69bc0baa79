package lower

import (
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// checkedArithmetic lowers __builtin_add_overflow and its kin, which compute with the
// exact values of operands of any two integer types.
//
// Let a word be the widest of the three types. The exact result always fits two words.
// It fits the result type if the low word is a value of that type, and the high word
// is what extending the low one would give. (The high word of an unsigned product is
// never all ones, so that product is never mistaken for a negative number.)
func (f *function) checkedArithmetic(e *tree.Expr, a, b, pointer ir.Value) ir.Value {
	args := e.Args()
	aSigned, bSigned, result := args[0].Type.IsSigned(), args[1].Type.IsSigned(), args[2].Type.Elem
	word := max(f.b.Type(a), f.b.Type(b), scalarType(result))
	a, b = f.b.Resize(word, a, aSigned), f.b.Resize(word, b, bSigned)

	var low, high ir.Value
	switch e.Builtin {
	case tree.AddOverflow:
		low = f.b.Binary(ir.OpAdd, a, b)
		carry := f.b.Resize(word, f.b.Cmp(ir.ULt, low, a), false)
		high = f.b.Binary(ir.OpAdd, f.b.Binary(ir.OpAdd, f.highWord(a, aSigned), f.highWord(b, bSigned)), carry)
	case tree.SubOverflow:
		low = f.b.Binary(ir.OpSub, a, b)
		borrow := f.b.Resize(word, f.b.Cmp(ir.ULt, a, b), false)
		high = f.b.Binary(ir.OpSub, f.b.Binary(ir.OpSub, f.highWord(a, aSigned), f.highWord(b, bSigned)), borrow)
	default:
		low, high = f.b.Binary(ir.OpMul, a, b), f.highProduct(a, b, aSigned, bSigned)
	}

	stored := f.wrap(f.b.Resize(scalarType(result), low, false), result)
	f.storeScalar(place{addr: pointer, typ: result, align: int32(result.Align())}.qualify(), stored)
	overflow := f.b.Cmp(ir.Ne, high, f.highWord(low, result.IsSigned()))
	if stored != low {
		overflow = f.b.Binary(ir.OpOr, overflow, f.b.Cmp(ir.Ne, f.b.Resize(word, stored, result.IsSigned()), low))
	}
	return overflow
}

// highWord returns the upper half of x extended to twice its width.
func (f *function) highWord(x ir.Value, signed bool) ir.Value {
	if signed {
		return f.signMask(x)
	}
	return f.zeroLike(x)
}

// highProduct returns the upper half of the double-width product of a and b.
func (f *function) highProduct(a, b ir.Value, aSigned, bSigned bool) ir.Value {
	if aSigned && bSigned {
		return f.b.Binary(ir.OpSMulHi, a, b)
	}
	high := f.b.Binary(ir.OpUMulHi, a, b)
	if bSigned {
		a, b = b, a
	}
	if aSigned || bSigned { // read as unsigned, a negative a is too large by one whole word
		high = f.b.Binary(ir.OpSub, high, f.b.Binary(ir.OpAnd, f.signMask(a), b))
	}
	return high
}
