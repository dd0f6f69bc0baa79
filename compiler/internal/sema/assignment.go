package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// checkModifiable reports whether x is a modifiable lvalue (C17 6.3.2.1p1).
func (c *Checker) checkModifiable(pos diag.Pos, x *tree.Expr, what string) bool {
	switch t := x.Type; {
	case isBad(x):
	case !isLvalue(x) || t.Kind == types.Function:
		c.report(pos, diag.LvalueRequired, what)
	case t.Kind == types.Array:
		c.report(pos, diag.ModifiesArray, what, t)
	case !t.IsComplete():
		c.report(pos, diag.IncompleteValue, t)
	case t.Qual&types.Const != 0 || t.Record != nil && t.Record.HasConst:
		c.report(pos, diag.ModifiesReadOnly, what, t)
	default:
		noteAccess(x, tree.Written)
		return true
	}
	return false
}

// Assignment returns a simple or compound assignment (C17 6.5.16).
func (c *Checker) Assignment(operator token.Token, x, y *tree.Expr) *tree.Expr {
	if !c.checkModifiable(operator.Pos, x, "the left operand of an assignment") {
		return c.Bad(operator.Pos)
	}
	if operator.Kind != token.Assign {
		return c.modify(operator, x, c.promote(c.value(y)))
	}
	y = c.assignable(y, x.Type, destination{what: "assignment"})
	if x.Type.HasVariableSize() && y.Op == tree.Load {
		return c.copyVariableSize(operator.Pos, x, y.X)
	}
	return c.assign(operator.Pos, x, y)
}

// Increment returns ++x, --x, x++ or x-- (C17 6.5.2.4, 6.5.3.1).
func (c *Checker) Increment(operator token.Token, x *tree.Expr, postfix bool) *tree.Expr {
	pos := operator.Pos
	if !c.checkModifiable(pos, x, "the operand of an increment or decrement") {
		return c.Bad(pos)
	}
	if !x.Type.IsScalar() && x.Type.Kind != types.Vector {
		return c.reject(pos, diag.InvalidOperand, operator.Kind, x.Type)
	}
	e := c.modify(operator, x, c.intConst(pos, c.u.Int, 1))
	if postfix {
		e.Flags |= tree.Postfix
	}
	return e
}

// modify returns x op= y.
func (c *Checker) modify(operator token.Token, x, y *tree.Expr) *tree.Expr {
	noteAccess(x, tree.Read)
	pos, t := operator.Pos, x.Type.Unqualified()
	old := c.convert(c.node(tree.OldValue, pos, t, nil, nil), c.promotedField(t, x.BitField()))
	operand := y
	if y.Op != tree.Const {
		operand = c.node(tree.Operand, y.Pos, y.Type, nil, nil)
	}
	update := c.assignable(c.Binary(operator, old, operand), t, destination{what: "assignment"})
	if isBad(update) {
		return update
	}
	e := c.node(tree.Modify, pos, t, x, y)
	e.Aux = update
	e.Flags |= tree.Effects
	return e
}
