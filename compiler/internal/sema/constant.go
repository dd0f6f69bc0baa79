package sema

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// intConst returns the integer or pointer constant n, truncated to type t. For
// a 128-bit type, n is extended by the sign of t.
func (c *Checker) intConst(pos diag.Pos, t *types.Type, n uint64) *tree.Expr {
	e := c.node(tree.Const, pos, t, nil, nil)
	if spare := max(64-t.Bits(), 0); t.IsSigned() {
		e.Int = uint64(int64(n<<spare) >> spare)
	} else {
		e.Int = n << spare >> spare
	}
	return e
}

// wideConst returns the constant with the given halves, truncated to type t.
func (c *Checker) wideConst(pos diag.Pos, t *types.Type, low, high uint64) *tree.Expr {
	e := c.intConst(pos, t, low)
	if t.Size() > 8 {
		e.Aux = high
	}
	return e
}

// bigConst returns n modulo the range of type t.
func (c *Checker) bigConst(pos diag.Pos, t *types.Type, n *big.Int) *tree.Expr {
	mask := new(big.Int).SetUint64(math.MaxUint64)
	low := new(big.Int).And(n, mask).Uint64()
	return c.wideConst(pos, t, low, mask.And(mask, new(big.Int).Rsh(n, 64)).Uint64())
}

func (c *Checker) boolConst(pos diag.Pos, b bool) *tree.Expr {
	if b {
		return c.intConst(pos, c.u.Int, 1)
	}
	return c.intConst(pos, c.u.Int, 0)
}

func (c *Checker) floatConst(pos diag.Pos, t *types.Type, f softfloat.Float) *tree.Expr {
	return c.wideConst(pos, t, f.Lo, f.Hi)
}

// zero returns the zero of a scalar type.
func (c *Checker) zero(pos diag.Pos, t *types.Type) *tree.Expr {
	if t.Kind == types.Complex {
		return c.node(tree.MakeComplex, pos, t, c.zero(pos, t.Elem), c.zero(pos, t.Elem))
	}
	return c.intConst(pos, t, 0)
}

func bigValue(x *tree.Expr) *big.Int {
	n := new(big.Int).SetUint64(x.High())
	if x.Type.IsSigned() {
		n.SetInt64(int64(x.High()))
	}
	return n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(x.Int))
}

// isConstant reports whether x is a real or complex constant.
func isConstant(x *tree.Expr) bool {
	return x.Op == tree.Const || x.Op == tree.MakeComplex && x.X.Op == tree.Const && x.Y.Op == tree.Const
}

func isNegative(x *tree.Expr) bool { return x.Type.IsSigned() && int64(x.High()) < 0 }

// isNullPointer reports whether x is a null pointer constant (C23 6.3.2.3p3).
func isNullPointer(x *tree.Expr) bool {
	t := x.Type
	return x.IsFalse() && x.Flags&tree.Folded == 0 &&
		(t.IsInteger() || t.Kind == types.Nullptr || t.Kind == types.Pointer && t.Elem.Kind == types.Void && t.Elem.Qual == 0)
}

// compareInts orders two integer constants of any types by value.
func compareInts(x, y *tree.Expr) int {
	if isNegative(x) != isNegative(y) {
		if isNegative(x) {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(x.High(), y.High()), cmp.Compare(x.Int, y.Int))
}

// fitsBits reports whether an integer of the given width holds the constant x.
func fitsBits(x *tree.Expr, width int, signed bool) bool {
	low, high := x.Int, x.High()
	if isNegative(x) {
		if !signed {
			return false
		}
		low, high = ^low, ^high
	}
	if signed {
		width--
	}
	if high != 0 {
		return 64+bits.Len64(high) <= width
	}
	return bits.Len64(low) <= width
}

func fits(x *tree.Expr, t *types.Type) bool {
	if t.Kind == types.Bool {
		return fitsBits(x, 1, false)
	}
	return fitsBits(x, t.Bits(), t.IsSigned())
}

// clampedInt returns the int64 nearest to the integer constant x.
func clampedInt(x *tree.Expr) int64 {
	switch {
	case fitsBits(x, 64, true):
		return int64(x.Int)
	case isNegative(x):
		return math.MinInt64
	}
	return math.MaxInt64
}

// folded marks x as no constant by the letter of the standard.
func folded(x *tree.Expr) *tree.Expr {
	x.Flags |= tree.Folded
	return x
}

// inherit marks e as Folded unless both its operands are true constants.
func inherit(e, x, y *tree.Expr) *tree.Expr {
	if x.Op != tree.Const || y.Op != tree.Const || (x.Flags|y.Flags)&tree.Folded != 0 {
		e.Flags |= tree.Folded
	}
	return e
}

// integerConstant returns the value of x, or reports that what x stands for is
// not an integer constant (C17 6.6p6) and returns nil.
func (c *Checker) integerConstant(x *tree.Expr, what string) *tree.Expr {
	x = c.value(x)
	if x.Op == tree.Const && x.Type.IsInteger() {
		return x
	}
	if !isBad(x) {
		c.report(x.Pos, diag.NotIntegerConstant, what)
	}
	return nil
}

// IntegerConstant returns the int64 nearest to the value of x, or reports that
// what x stands for is not an integer constant.
func (c *Checker) IntegerConstant(x *tree.Expr, what string) (int64, bool) {
	if x = c.integerConstant(x, what); x == nil {
		return 0, false
	}
	return clampedInt(x), true
}

// appendConstant appends the bytes of a real or complex constant.
func appendConstant(b []byte, x *tree.Expr) []byte {
	if x.Op == tree.MakeComplex {
		return appendConstant(appendConstant(b, x.X), x.Y)
	}
	var raw [16]byte
	binary.LittleEndian.PutUint64(raw[:], x.Int)
	binary.LittleEndian.PutUint64(raw[8:], x.High())
	return append(b, raw[:x.Type.Size()]...)
}
