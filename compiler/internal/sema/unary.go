package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Unary returns op x for the operators & * + - ~ and ! (C17 6.5.3).
func (c *Checker) Unary(op token.Token, x *tree.Expr) *tree.Expr {
	pos := op.Pos
	switch op.Kind {
	case token.Amp:
		return c.addressOf(pos, x)
	case token.Not:
		if x = c.truth(x); isBad(x) {
			return x
		}
		return c.not(pos, x)
	}
	x = c.promote(c.value(x))
	t := x.Type
	switch numeric := t.IsArithmetic() || t.Kind == types.Vector; {
	case op.Kind == token.Star && t.Kind == types.Pointer:
		return c.deref(pos, x)
	case op.Kind == token.Plus && numeric:
		return c.Cast(pos, TypeName{Type: t}, x)
	case op.Kind == token.Minus && numeric:
		return c.arithmetic(tree.Neg, pos, t, x, nil)
	case op.Kind == token.Tilde && (isIntegral(t) || t.Kind == types.Complex):
		return c.arithmetic(tree.Complement, pos, t, x, nil)
	}
	return c.reject(pos, diag.InvalidOperand, op.Kind, t)
}

// addressOf implements C17 6.5.3.2p1.
func (c *Checker) addressOf(pos diag.Pos, x *tree.Expr) *tree.Expr {
	switch {
	case isBad(x):
		return c.Bad(pos)
	case !isLvalue(x):
		return c.reject(pos, diag.LvalueRequired, "the operand of '&'")
	case x.BitField() != nil:
		return c.reject(pos, diag.AddressOfBitField, x.Field().Name)
	}
	c.checkNotRegister(pos, x)
	return c.address(pos, x, x.Type)
}

func (c *Checker) checkNotRegister(pos diag.Pos, place *tree.Expr) {
	if o := rootObject(place); o != nil && o.Has(tree.Register) {
		c.report(pos, diag.AddressOfRegister, o.Name)
	}
}

// ComplexPart returns __real__ x or __imag__ x.
func (c *Checker) ComplexPart(pos diag.Pos, x *tree.Expr, imaginary bool) *tree.Expr {
	switch t := x.Type; {
	case !t.IsArithmetic():
		return c.reject(pos, diag.ComplexPartType, t)
	case t.Kind != types.Complex && !imaginary:
		return x
	case t.Kind != types.Complex && hasEffects(x):
		return c.sequence(c.value(x), c.zero(pos, t.Unqualified()))
	case t.Kind != types.Complex:
		return c.zero(pos, t.Unqualified())
	case isConstant(x) && imaginary:
		return c.copyOf(x.Y, pos)
	case isConstant(x):
		return c.copyOf(x.X, pos)
	case imaginary:
		return c.part(tree.Imag, pos, t.Elem, x)
	}
	return c.part(tree.Real, pos, x.Type.Elem, x)
}

// part returns a member or a complex part of x, which has the qualifiers of x
// and is an lvalue if x is.
func (c *Checker) part(op tree.Op, pos diag.Pos, t *types.Type, x *tree.Expr) *tree.Expr {
	e := c.node(op, pos, t.Qualified(x.Type.Qual&^types.Atomic), x, nil)
	if !isLvalue(x) {
		e.Flags |= tree.NotLvalue
	}
	return e
}

// Member returns x.name or x->name (C17 6.5.2.3).
func (c *Checker) Member(op token.Token, x *tree.Expr, name token.Token) *tree.Expr {
	if op.Kind == token.Arrow {
		if x = c.value(x); x.Type.Kind != types.Pointer {
			return c.reject(op.Pos, diag.ArrowOperand, x.Type)
		}
		x = c.deref(op.Pos, x)
	}
	switch t := x.Type; {
	case op.Kind == token.Dot && t.Kind == types.Pointer && t.Elem.IsRecord():
		return c.reject(op.Pos, diag.DotOnPointer, t)
	case !t.IsRecord():
		return c.reject(op.Pos, diag.NotRecord, name.Name, t)
	case !t.IsComplete():
		return c.reject(op.Pos, diag.IncompleteValue, t)
	}
	for {
		i, ok := c.findMember(x.Type, name)
		if !ok {
			return c.Bad(op.Pos)
		}
		f := &x.Type.Record.Fields[i]
		if f.OffsetVar != 0 {
			x = c.displaced(op.Pos, x, f)
		}
		x = c.part(tree.Member, op.Pos, f.Type, x)
		x.Aux = f
		if f.Deprecated {
			c.report(name.Pos, diag.Deprecated, name.Name, "")
		}
		if f.Name != "" {
			return x
		}
	}
}

// Subscript returns x[index] (C17 6.5.2.1).
func (c *Checker) Subscript(pos diag.Pos, x, index *tree.Expr) *tree.Expr {
	if t := x.Type; t.Kind == types.Vector {
		x = c.address(pos, c.inMemory(x), t.Elem.Qualified(t.Qual).Aliasing())
	} else if t.Kind == types.Array {
		x = c.address(x.Pos, x, t.Elem) // gcc allows this for a register array too
	}
	x, index = c.value(x), c.value(index)
	if index.Type.Kind == types.Pointer {
		x, index = index, x
	}
	switch {
	case isBad(index):
		return index
	case x.Type.Kind != types.Pointer || x.Type.Elem.Kind == types.Function:
		return c.reject(pos, diag.NotSubscriptable, x.Type)
	case !index.Type.IsInteger():
		return c.reject(index.Pos, diag.SubscriptNotInteger, index.Type)
	case index.Type.Kind == types.Char && index.Op != tree.Const:
		c.report(pos, diag.CharSubscript)
	}
	if x = c.offsetPointer(pos, x, index, 1); isBad(x) {
		return x
	}
	return c.deref(pos, x)
}
