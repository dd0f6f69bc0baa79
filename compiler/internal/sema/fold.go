package sema

import (
	"cmp"
	"math/big"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// fold returns the constant x op y of type t, or nil if the operation must be
// left to run time. A unary operation ignores y.
func (c *Checker) fold(op tree.Op, pos diag.Pos, t *types.Type, x, y *tree.Expr) *tree.Expr {
	var e *tree.Expr
	switch {
	case t.Kind == types.Complex:
		return c.foldComplex(op, pos, t, x, y)
	case t.IsFloat():
		return c.foldFloat(op, pos, t, x.Float(), y.Float())
	case (op == tree.Div || op == tree.Rem) && y.IsFalse(), (op == tree.Shl || op == tree.Shr) && isNegative(y):
		return nil
	case t.Size() > 8:
		e = c.bigConst(pos, t, foldBig(op, bigValue(x), bigValue(y)))
	default:
		n, overflows := foldWord(op, x.Int, y.Int, t.IsSigned())
		e = c.intConst(pos, t, n)
		if t.IsSigned() && op != tree.Shl && (overflows || e.Int != n) {
			c.warnEvaluated(pos, diag.IntegerOverflow, t)
		}
	}
	return inherit(e, x, y)
}

// foldWord computes in 64 bits, and reports whether that overflows as signed.
func foldWord(op tree.Op, x, y uint64, signed bool) (n uint64, overflows bool) {
	switch op {
	case tree.Neg:
		return -x, x == 1<<63
	case tree.Complement:
		return ^x, false
	case tree.Add:
		return x + y, int64(^(x^y)&(x^(x+y))) < 0
	case tree.Sub:
		return x - y, int64((x^y)&(x^(x-y))) < 0
	case tree.Mul:
		return x * y, x != 0 && (int64(x*y)/int64(x) != int64(y) || int64(x) == -1 && y == 1<<63)
	case tree.And:
		return x & y, false
	case tree.Or:
		return x | y, false
	case tree.Xor:
		return x ^ y, false
	case tree.Shl:
		return x << y, false
	}
	switch {
	case op == tree.Shr && signed:
		return uint64(int64(x) >> y), false
	case op == tree.Shr:
		return x >> y, false
	case op == tree.Div && signed:
		return uint64(int64(x) / int64(y)), x == 1<<63 && int64(y) == -1
	case op == tree.Div:
		return x / y, false
	case signed:
		return uint64(int64(x) % int64(y)), false
	}
	return x % y, false
}

// foldBig computes exactly, and may overwrite x.
func foldBig(op tree.Op, x, y *big.Int) *big.Int {
	count := uint(128)
	if y.BitLen() < 8 {
		count = uint(y.Uint64())
	}
	switch op {
	case tree.Neg:
		return x.Neg(x)
	case tree.Complement:
		return x.Not(x)
	case tree.Add:
		return x.Add(x, y)
	case tree.Sub:
		return x.Sub(x, y)
	case tree.Mul:
		return x.Mul(x, y)
	case tree.Div:
		return x.Quo(x, y)
	case tree.Rem:
		return x.Rem(x, y)
	case tree.And:
		return x.And(x, y)
	case tree.Or:
		return x.Or(x, y)
	case tree.Xor:
		return x.Xor(x, y)
	case tree.Shl:
		return x.Lsh(x, count)
	}
	return x.Rsh(x, count)
}

// foldFloat leaves to run time an operation that raises an exception other than
// inexact and underflow, unless a constant is required.
func (c *Checker) foldFloat(op tree.Op, pos diag.Pos, t *types.Type, x, y softfloat.Float) *tree.Expr {
	var f softfloat.Float
	switch op {
	case tree.Neg:
		f = x.Neg()
	case tree.Add:
		f = x.Add(y)
	case tree.Sub:
		f = x.Sub(y)
	case tree.Mul:
		f = x.Mul(y)
	default:
		f = x.Div(y)
	}
	raises := f.IsNaN() && !x.IsNaN() && !y.IsNaN() || f.IsInf() && x.IsFinite() && y.IsFinite()
	if raises && !c.foldAll {
		return nil
	}
	return c.floatConst(pos, t, f)
}

// foldComplex folds what needs one operation a part. It uses the school
// formulas for products and quotients only where a constant is required.
func (c *Checker) foldComplex(op tree.Op, pos diag.Pos, t *types.Type, x, y *tree.Expr) *tree.Expr {
	apply := func(op tree.Op, a, b *tree.Expr) *tree.Expr { return c.arithmetic(op, pos, t.Elem, a, b) }
	pair := func(re, im *tree.Expr) *tree.Expr { return c.node(tree.MakeComplex, pos, t, re, im) }
	if op == tree.Div && x.Op == tree.Const {
		x = c.convert(x, t)
	}
	if x.Op == tree.Const && op != tree.Sub {
		x, y = y, x
	}
	switch additive := op == tree.Add || op == tree.Sub; {
	case op == tree.Neg:
		return pair(apply(op, x.X, nil), apply(op, x.Y, nil))
	case op == tree.Complement:
		return pair(x.X, apply(tree.Neg, x.Y, nil))
	case x.Op == tree.Const:
		return pair(apply(op, x, y.X), apply(tree.Neg, y.Y, nil))
	case y.Op == tree.Const && additive:
		return pair(apply(op, x.X, y), x.Y)
	case y.Op == tree.Const:
		return pair(apply(op, x.X, y), apply(op, x.Y, y))
	case additive:
		return pair(apply(op, x.X, y.X), apply(op, x.Y, y.Y))
	case !c.foldAll:
		return nil
	case op == tree.Div && t.Elem.IsInteger():
		return c.foldIntegerQuotient(pos, t, x, y)
	case t.Elem.IsFloat() && t.Elem.Format != types.Binary128:
		// The widest format keeps the steps from overflowing, and from each being rounded.
		wide := c.u.ComplexOf(c.u.Basic(types.Float128))
		return c.convert(c.foldComplex(op, pos, wide, c.convert(x, wide), c.convert(y, wide)), t)
	}
	ac, bd := apply(tree.Mul, x.X, y.X), apply(tree.Mul, x.Y, y.Y)
	ad, bc := apply(tree.Mul, x.X, y.Y), apply(tree.Mul, x.Y, y.X)
	if op == tree.Mul {
		return pair(apply(tree.Sub, ac, bd), apply(tree.Add, ad, bc))
	}
	norm := apply(tree.Add, apply(tree.Mul, y.X, y.X), apply(tree.Mul, y.Y, y.Y))
	return pair(apply(op, apply(tree.Add, ac, bd), norm), apply(op, apply(tree.Sub, bc, ad), norm))
}

// foldIntegerQuotient divides complex integers by the same steps as lowering does.
func (c *Checker) foldIntegerQuotient(pos diag.Pos, t *types.Type, x, y *tree.Expr) *tree.Expr {
	apply := func(op tree.Op, a, b *tree.Expr) *tree.Expr { return c.arithmetic(op, pos, t.Elem, a, b) }
	steep := bigValue(y.X).CmpAbs(bigValue(y.Y)) < 0
	lesser, greater := y.Y, y.X
	if steep {
		lesser, greater = greater, lesser
	}
	ratio := apply(tree.Div, lesser, greater)
	divisor := apply(tree.Add, apply(tree.Mul, lesser, ratio), greater)
	re, im := apply(tree.Mul, x.X, ratio), apply(tree.Mul, x.Y, ratio)
	if steep {
		re, im = apply(tree.Add, re, x.Y), apply(tree.Sub, im, x.X)
	} else {
		re, im = apply(tree.Add, im, x.X), apply(tree.Sub, x.Y, re)
	}
	return c.node(tree.MakeComplex, pos, t, apply(tree.Div, re, divisor), apply(tree.Div, im, divisor))
}

// foldComparison returns the constant x op y, or nil.
func (c *Checker) foldComparison(op tree.Op, pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	var order softfloat.Ordering
	switch {
	case !isConstant(x) || !isConstant(y):
		if !c.foldsAddresses() || !x.Type.IsPointer() {
			return nil
		}
		if n, ok := c.distance(x, y); ok {
			order = softfloat.Ordering(cmp.Compare(n, 0))
		} else if y.IsFalse() && c.isNonNullAddress(x) {
			order = softfloat.Greater
		} else if order = softfloat.Less; !x.IsFalse() || !c.isNonNullAddress(y) {
			return nil
		}
	case x.Op == tree.MakeComplex:
		if c.compare(tree.Ne, pos, x.X, y.X).IsTrue() || c.compare(tree.Ne, pos, x.Y, y.Y).IsTrue() {
			order = softfloat.Unordered
		}
	case x.Type.IsFloat():
		order = x.Float().Compare(y.Float())
	default:
		order = softfloat.Ordering(compareInts(x, y))
	}
	var holds bool
	switch order {
	case softfloat.Less:
		holds = op == tree.Lt || op == tree.Le || op == tree.Ne
	case softfloat.Equal:
		holds = op == tree.Eq || op == tree.Le || op == tree.Ge
	case softfloat.Greater:
		holds = op == tree.Gt || op == tree.Ge || op == tree.Ne
	default:
		holds = op == tree.Ne
	}
	return inherit(c.boolConst(pos, holds), x, y)
}

// foldConversion converts a real or complex constant to the scalar type t.
func (c *Checker) foldConversion(x *tree.Expr, t *types.Type) *tree.Expr {
	pos, from := x.Pos, x.Type
	switch {
	case t.Kind == types.Bool:
		return inherit(c.intConst(pos, t, c.compare(tree.Ne, pos, x, c.zero(pos, from)).Int), x, x)
	case t.Kind == types.Complex && from.Kind == types.Complex:
		return c.node(tree.MakeComplex, pos, t, c.convert(x.X, t.Elem), c.convert(x.Y, t.Elem))
	case t.Kind == types.Complex:
		return c.node(tree.MakeComplex, pos, t, c.convert(x, t.Elem), c.zero(pos, t.Elem))
	case from.Kind == types.Complex:
		return c.foldConversion(x.X, t)
	case t.IsFloat() && from.IsFloat():
		return c.floatConst(pos, t, x.Float().Convert(t.Format.Soft()))
	case t.IsFloat():
		return c.floatConst(pos, t, softfloat.FromInt128(t.Format.Soft(), x.Int, x.High(), from.IsSigned()))
	case from.IsFloat():
		low, high, _ := x.Float().ToInt(t.Bits(), t.IsSigned())
		return c.wideConst(pos, t, low, high)
	case from.IsPointer():
		// gcc extends a pointer by its sign.
		signed := c.intConst(pos, c.u.PtrDiff, x.Int)
		return folded(c.wideConst(pos, t, signed.Int, signed.High()))
	}
	return inherit(c.wideConst(pos, t, x.Int, x.High()), x, x)
}
