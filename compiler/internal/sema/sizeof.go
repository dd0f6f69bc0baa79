package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Sizeof returns the size of a type or of an expression (C17 6.5.3.4).
func (c *Checker) Sizeof(pos diag.Pos, operand TypeName) *tree.Expr {
	if !c.checkMeasurable(pos, "sizeof", operand) {
		return c.Bad(pos)
	}
	c.noteSizeUsed(pos, operand.Type)
	if x := operand.expr; x != nil && x.Op == tree.Var && x.Object().Has(tree.ArrayParameter) {
		c.report(x.Pos, diag.SizeofArrayParameter, x.Type, x.Object().Name).Note(x.Object().Pos, diag.DeclaredHere, x.Object().Name)
	}
	size := c.sizeOf(pos, operand.Type)
	if operand.Type.HasVariableSize() {
		return c.sequence(c.evaluation(operand), size)
	}
	return size
}

// Alignof returns the alignment of a type or of an expression. The GNU
// spelling gives the alignment that variables get.
func (c *Checker) Alignof(pos diag.Pos, operand TypeName, preferred bool) *tree.Expr {
	t, x := operand.Type, operand.expr
	if (x == nil || t.Kind != types.Array) && !c.checkMeasurable(pos, "_Alignof", operand) {
		return c.Bad(pos)
	}
	align := t.Align()
	switch {
	case x != nil && x.Op == tree.Member:
		align = x.Field().Align
	case x != nil && x.Op == tree.Var && x.Object().Align != 0:
		align = int(x.Object().Align)
	case x != nil || preferred:
		align = t.PreferredAlign()
	}
	return c.intConst(pos, c.u.Size, uint64(align))
}

func (c *Checker) checkMeasurable(pos diag.Pos, operator string, operand TypeName) bool {
	switch t := operand.Type; {
	case t.Kind == types.Invalid:
	case operand.expr != nil && operand.expr.BitField() != nil:
		c.report(pos, diag.AppliedToBitField, operator)
	case !hasSize(t):
		c.report(pos, diag.AppliedToIncomplete, operator, t)
	default:
		return true
	}
	return false
}

// hasSize reports whether t has a size, as in GNU C void and functions do.
func hasSize(t *types.Type) bool {
	return t.IsComplete() || t.Kind == types.Void || t.Kind == types.Function
}

// BeginOffsetof returns an object of the named type at address 0, to which the
// member designator of an offsetof is to be applied.
func (c *Checker) BeginOffsetof(pos diag.Pos, name TypeName) *tree.Expr {
	return c.deref(pos, c.zero(pos, c.u.PointerTo(name.Type)))
}

// EndOffsetof returns the offset of the designated member.
func (c *Checker) EndOffsetof(pos diag.Pos, member *tree.Expr) *tree.Expr {
	offset := c.convert(c.addressOf(pos, member), c.u.Size)
	offset.Flags &^= tree.Folded
	return offset
}
