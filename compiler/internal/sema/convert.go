package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// value returns the value of x: an array or function decays to a pointer, and
// any other place is read (C17 6.3.2.1).
func (c *Checker) value(x *tree.Expr) *tree.Expr {
	if !x.IsPlace() {
		if x.Op == tree.Assign {
			noteAccess(x.X, tree.Read) // as in gcc, if (x = f()) makes use of x
		}
		return x
	}
	switch t := x.Type; {
	case t.Kind == types.Invalid:
		return c.Bad(x.Pos)
	case t.Kind == types.Array:
		c.checkNotRegister(x.Pos, x)
		return c.address(x.Pos, x, t.Elem)
	case t.Kind == types.Function:
		return c.address(x.Pos, x, t)
	case t.Kind == types.Void && x.Op == tree.Deref:
		return c.convert(x.X, c.u.Void)
	case !t.IsComplete():
		return c.reject(x.Pos, diag.IncompleteValue, t)
	case t.IsScalar() && (c.foldAll || isConstexpr(x)):
		if known := c.readConstant(x); known != nil {
			if !isConstexpr(x) {
				folded(known)
			}
			return known
		}
	}
	return c.load(x)
}

func isConstexpr(place *tree.Expr) bool {
	o := rootObject(place)
	return o != nil && o.Has(tree.Constexpr)
}

// convert converts the value x to the unqualified type t. The caller has made
// sure that C allows it. If only the name or the enum differs, x keeps its own type.
func (c *Checker) convert(x *tree.Expr, t *types.Type) *tree.Expr {
	from := x.Type
	switch {
	case from == t || from.Kind == types.Invalid:
		return x
	case t.Kind == types.Invalid:
		return c.Bad(x.Pos)
	case t.Precision != 0:
		return c.truncated(c.retyped(c.convert(x, c.u.Basic(t.Kind)), t))
	case from.Precision != 0 && from.Kind == t.Kind:
		return c.retyped(x, t)
	case from.Kind == t.Kind && (t.Kind <= types.Float128 || t.Elem == from.Elem && t.Len == from.Len):
		return x
	case isConstant(x) && t.IsScalar():
		return c.foldConversion(x, t)
	case t.Kind == types.Bool && c.foldAll:
		if known := c.truth(x); known.Op == tree.Const {
			return c.foldConversion(known, t)
		}
	}
	return c.node(tree.Convert, x.Pos, t, x, nil)
}

// sourceBitField returns the bit-field whose value x is, or nil.
func sourceBitField(x *tree.Expr) *types.Field {
	for x != nil && x.Flags&tree.Explicit == 0 {
		switch x.Op {
		case tree.Comma:
			x = x.Y
		case tree.StmtExpr:
			x = x.X
		case tree.Load, tree.Assign, tree.Modify:
			return x.X.BitField()
		default:
			return nil
		}
	}
	return nil
}

// promotedType returns the type of the value x after the integer promotions
// (C17 6.3.1.1p2).
func (c *Checker) promotedType(x *tree.Expr) *types.Type {
	return c.promotedField(x.Type, sourceBitField(x))
}

// promotedField promotes t, which is the type of f if that is not nil.
func (c *Checker) promotedField(t *types.Type, f *types.Field) *types.Type {
	switch {
	case f == nil || int(f.Width) == t.Bits():
		return c.u.Promoted(t)
	case f.Width < 32 || f.Width == 32 && t.IsSigned():
		return c.u.Int
	case f.Width == 32:
		return c.u.UInt
	}
	return c.u.Basic(t.Kind).Narrowed(f.Width)
}

func (c *Checker) promote(x *tree.Expr) *tree.Expr {
	t := c.promotedType(x)
	if t != x.Type && t.Kind == x.Type.Kind && (t.Precision != 0 || x.Type.Enum != nil) {
		return c.retyped(x, t)
	}
	return c.convert(x, t)
}

// promoteArgument applies the default argument promotions (C17 6.5.2.2p6).
func (c *Checker) promoteArgument(x *tree.Expr) *tree.Expr {
	if x = c.value(x); x.Type.Kind == types.Void {
		return c.reject(x.Pos, diag.VoidValue)
	}
	x = c.promote(x)
	return c.convert(x, c.u.ArgumentPromoted(x.Type))
}

// balance applies the usual arithmetic conversions (C17 6.3.1.8) and returns
// the type of the result. A real operand of a complex operation stays real.
func (c *Checker) balance(x, y *tree.Expr) (a, b *tree.Expr, t *types.Type) {
	if x.Type.Kind != types.Complex && y.Type.Kind != types.Complex {
		t = c.u.CommonReal(c.promotedType(x), c.promotedType(y))
		return c.convert(x, t), c.convert(y, t), t
	}
	t = c.u.ComplexOf(c.u.CommonReal(c.realType(x), c.realType(y)))
	return c.convertInDomain(x, t), c.convertInDomain(y, t), t
}

func (c *Checker) realType(x *tree.Expr) *types.Type {
	if x.Type.Kind == types.Complex {
		return x.Type.Elem
	}
	return c.promotedType(x)
}

func (c *Checker) convertInDomain(x *tree.Expr, complexType *types.Type) *tree.Expr {
	if x.Type.Kind == types.Complex {
		return c.convert(x, complexType)
	}
	return c.convert(x, complexType.Elem)
}

// truth returns x as a truth value.
func (c *Checker) truth(x *tree.Expr) *tree.Expr {
	c.warnIfNeverNull(x)
	switch x = c.value(x); {
	case !x.Type.IsScalar():
		return c.reject(x.Pos, diag.ScalarRequired, x.Type)
	case x.Type.Kind == types.Complex:
		return c.compare(tree.Ne, x.Pos, x, c.zero(x.Pos, x.Type))
	case x.Op == tree.Addr && isStringLiteral(x.X), c.foldsAddresses() && x.Type.IsPointer() && c.isNonNullAddress(x):
		return folded(c.boolConst(x.Pos, true))
	}
	return x
}
