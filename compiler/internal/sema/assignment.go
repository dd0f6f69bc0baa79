package sema

import (
	"strconv"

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

// destination describes, for messages, where a value goes as if by assignment.
type destination struct {
	what     string // "assignment", "initialization", "return", or empty for an argument
	callee   string
	argument int
	declared diag.Pos // of the callee, if the program declares it
}

func (d destination) String() string {
	if d.what != "" {
		return d.what
	}
	text := "argument " + strconv.Itoa(d.argument)
	if d.callee != "" {
		text += " of '" + d.callee + "'"
	}
	return text
}

// noteCallee adds to a report about an argument where the function is declared.
func (d destination) noteCallee(r diag.Reported) {
	if d.declared != diag.NoPos {
		r.Note(d.declared, diag.DeclaredHere, d.callee)
	}
}

// assignable converts x to the type t as if by assignment (C17 6.5.16.1).
func (c *Checker) assignable(x *tree.Expr, t *types.Type, to destination) *tree.Expr {
	x, t = c.value(x), t.Unqualified()
	switch from := x.Type; {
	case from == t && t.Kind != types.Void:
	case from.IsArithmetic() && t.IsArithmetic():
		c.warnIfConstantChanges(x, t)
	case from.IsPointer() && t.Kind == types.Bool, t.IsPointer() && isNullPointer(x), from.Kind == types.Nullptr && t.IsPointer():
	case from.Kind == types.Pointer && t.Kind == types.Pointer:
		if m := pointerMismatch(from.Elem, t.Elem); m != nil {
			to.noteCallee(c.report(x.Pos, m, to, from, t))
		} else {
			c.notePointerConversion(x.Pos, from.Elem, t.Elem)
		}
	case from.Kind == types.Pointer && t.IsInteger(), from.IsInteger() && t.Kind == types.Pointer:
		to.noteCallee(c.report(x.Pos, diag.IntConversion, to, from, t))
	case t.IsRecord() && from.Record == t.Record:
		return x
	case from.Kind == types.Vector && t.Kind == types.Vector && similarVectors(from, t):
		return c.bitcast(x, t)
	case from.Kind == types.Void:
		return c.reject(x.Pos, diag.VoidValue)
	default:
		to.noteCallee(c.report(x.Pos, diag.IncompatibleTypes, to, from, t))
		return c.Bad(x.Pos)
	}
	return c.convert(x, t)
}

// pointerMismatch returns what is wrong with converting a pointer to from into
// a pointer to t, or nil.
func pointerMismatch(from, t *types.Type) *diag.Message {
	agree := types.CompatibleUnqualified(from, t) && (from.Qual^t.Qual)&types.Atomic == 0 ||
		from.Kind == types.Void || t.Kind == types.Void
	switch {
	case !agree && (!from.IsInteger() || !t.IsInteger() || !differInSignOnly(from.Kind, t.Kind)):
		return diag.IncompatiblePointers
	case from.Qual&^t.Qual&^types.Atomic != 0:
		return diag.DiscardedQualifiers
	case !agree:
		return diag.PointerSign
	}
	return nil
}

func differInSignOnly(a, b types.Kind) bool {
	rank := func(k types.Kind) types.Kind { return (max(k, types.SChar) - types.SChar) / 2 }
	return a != b && a != types.Bool && b != types.Bool && rank(a) == rank(b)
}
