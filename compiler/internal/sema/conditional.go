package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Choice is a conditional expression in progress (C17 6.5.15).
type Choice struct {
	pos             diag.Pos
	condition, then *tree.Expr
	save            *tree.Expr // evaluates the x of x ?: y
	reachable       bool
}

// BeginChoice starts a conditional expression. If its second operand is
// omitted, that is the value of the condition.
func (c *Checker) BeginChoice(pos diag.Pos, condition *tree.Expr, omitted bool) Choice {
	choice := Choice{pos: pos, reachable: c.fn != nil && c.fn.reachable}
	if omitted {
		if condition = c.value(condition); condition.Type.IsScalar() && !c.foldAll {
			choice.save, condition = c.share(c.promote(condition))
		}
		choice.then = condition
	}
	if choice.condition = c.truth(condition); choice.condition.IsFalse() {
		c.unevaluated++
	}
	return choice
}

// ChoiceElse takes the second operand, or nil, and starts the third.
func (c *Checker) ChoiceElse(choice *Choice, then *tree.Expr) {
	if then != nil {
		choice.then = c.value(then)
	}
	if choice.condition.IsFalse() {
		c.unevaluated--
	} else if choice.condition.IsTrue() {
		c.unevaluated++
	}
}

// EndChoice returns the conditional expression whose third operand is y.
func (c *Checker) EndChoice(choice *Choice, y *tree.Expr) *tree.Expr {
	if choice.condition.IsTrue() {
		c.unevaluated--
	}
	if choice.reachable {
		c.fn.reachable = true // a jump out of one arm leaves the other
	}
	x, y := choice.then, c.value(y)
	if x == nil || isBad(x) || isBad(y) || isBad(choice.condition) {
		return c.Bad(choice.pos)
	}
	t := c.choiceType(choice.pos, x, y)
	if t == nil {
		return c.reject(choice.pos, diag.ChoiceMismatch, x.Type, y.Type)
	}
	e := c.choose(choice.pos, choice.condition, c.convert(x, t), c.convert(y, t))
	e.Type = t
	return c.sequence(choice.save, e)
}

// choiceType returns the type of a conditional expression, or nil.
func (c *Checker) choiceType(pos diag.Pos, x, y *tree.Expr) *types.Type {
	switch a, b := x.Type, y.Type; {
	case a.IsArithmetic() && b.IsArithmetic():
		t := c.u.CommonReal(c.realType(x), c.realType(y))
		if a.Kind == types.Complex || b.Kind == types.Complex {
			return c.u.ComplexOf(t)
		}
		return t
	case a.Kind == types.Void || b.Kind == types.Void:
		if a.Kind != b.Kind {
			c.Extension(pos, "'?:' with one void operand")
		}
		return c.u.Void
	case a.Kind == types.Pointer && (isNullPointer(y) || b.Kind == types.Nullptr):
		return a
	case b.Kind == types.Pointer && (isNullPointer(x) || a.Kind == types.Nullptr):
		return b
	case a.Kind == types.Pointer && b.Kind == types.Pointer:
		return c.commonPointer(pos, a, b)
	case a.Kind == types.Pointer && b.IsInteger(), b.Kind == types.Pointer && a.IsInteger():
		c.report(pos, diag.ChoicePointerInteger, a, b)
		if a.IsInteger() {
			return b
		}
		return a
	case types.Compatible(a, b):
		return a
	}
	return nil
}

func (c *Checker) commonPointer(pos diag.Pos, a, b *types.Type) *types.Type {
	elem := c.u.Void
	switch {
	case types.CompatibleUnqualified(a.Elem, b.Elem):
		elem = c.u.Composite(a.Elem, b.Elem)
	case a.Elem.Kind != types.Void && b.Elem.Kind != types.Void:
		c.report(pos, diag.ChoicePointerMismatch, a, b)
		return c.u.VoidPointer
	}
	return c.u.PointerTo(elem.Qualified((a.Elem.Qual | b.Elem.Qual) &^ types.Atomic))
}
