package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// discarded returns the value of x, which nothing will use.
func (c *Checker) discarded(x *tree.Expr) *tree.Expr {
	if x.IsPlace() {
		x = c.value(x)
	}
	last := x
	if last.Op == tree.Comma {
		last = last.Y
	}
	switch {
	case last.Op == tree.Call:
		if callee := last.Callee(); callee != nil && callee.Has(tree.WarnUnusedResult) && last.Type.Kind != types.Void {
			c.warnEvaluated(last.Pos, diag.UnusedResult, callee.Name)
		}
	case !hasEffects(x) && x.Type.Kind > types.Void && !x.Pos.InMacro() && x.Flags&tree.Folded == 0:
		c.warnEvaluated(x.Pos, diag.UnusedValue)
	}
	return x
}

// neverReturns reports whether evaluating x surely ends in a call that does not
// return.
func neverReturns(x *tree.Expr) bool {
	for {
		switch x.Op {
		case tree.Convert:
			x = x.X
		case tree.Comma:
			if neverReturns(x.Y) {
				return true
			}
			x = x.X
		case tree.Cond:
			if !neverReturns(x.Y) {
				return false
			}
			x = x.Else()
		case tree.Call:
			return x.CallsNoReturn()
		default:
			return x.Builtin == tree.Unreachable || x.Builtin == tree.Trap
		}
	}
}

// warnIfConstantChanges warns if an implicit conversion drops bits of a
// constant that a change of sign alone does not explain.
func (c *Checker) warnIfConstantChanges(x *tree.Expr, t *types.Type) {
	if x.Op == tree.Const && x.Type.IsInteger() && t.IsInteger() && t.Kind != types.Bool &&
		!fitsBits(x, t.Bits(), true) && !fitsBits(x, t.Bits(), false) {
		c.warnEvaluated(x.Pos, diag.ConstantChanges, t, bigValue(x), bigValue(c.convert(x, t)))
	}
}

// warnIfSignsDiffer warns if a comparison in the type t takes a value that may
// be negative for an unsigned one.
func (c *Checker) warnIfSignsDiffer(op tree.Op, pos diag.Pos, x, y *tree.Expr, t *types.Type) {
	if !t.IsInteger() || t.IsSigned() {
		return
	}
	signed, other := x, y
	if !signed.Type.IsSigned() {
		signed, other = y, x
	}
	harmless := (op == tree.Eq || op == tree.Ne) && other.Op == tree.Const && fitsBits(other, t.Bits(), true)
	if !harmless && mayBeNegative(signed, 4) {
		c.warnEvaluated(pos, diag.SignCompare, x.Type, y.Type)
	}
}

// mayBeNegative looks depth levels into x for a reason why it cannot be.
func mayBeNegative(x *tree.Expr, depth int) bool {
	if !x.Type.IsSigned() || depth == 0 {
		return x.Type.IsSigned()
	}
	switch x.Op {
	case tree.Const:
		return isNegative(x)
	case tree.Convert:
		return !x.X.Type.IsInteger() || x.X.Type.Size() >= x.Type.Size() || mayBeNegative(x.X, depth-1)
	case tree.And:
		return mayBeNegative(x.X, depth-1) && mayBeNegative(x.Y, depth-1)
	case tree.Add, tree.Mul, tree.Div, tree.Or, tree.Xor:
		return mayBeNegative(x.X, depth-1) || mayBeNegative(x.Y, depth-1)
	case tree.Shr, tree.Rem:
		return mayBeNegative(x.X, depth-1)
	case tree.Comma:
		return mayBeNegative(x.Y, depth-1)
	case tree.Cond:
		isAbs := x.X.Op == tree.Lt && x.X.X == x.Else() // as knownCall spells it out
		return !isAbs && (mayBeNegative(x.Y, depth-1) || mayBeNegative(x.Else(), depth-1))
	case tree.CallBuiltin:
		return x.Builtin < tree.CountLeadingZeros || x.Builtin > tree.Parity
	}
	return x.Op < tree.Eq || x.Op > tree.LogicalOr
}

func (c *Checker) warnIfLocalAddress(result *tree.Expr) {
	if result.Type.Kind != types.Pointer {
		return
	}
	for result.Op == tree.Convert || result.Op == tree.PtrAdd {
		result = result.X
	}
	if result.Op == tree.Addr {
		if o := rootObject(result.X); o != nil && o.Storage == tree.Automatic {
			c.report(result.Pos, diag.ReturnsLocalAddress)
		}
	}
}

// isBare reports whether x is written as an operation from first to last, without
// parentheses or a cast around it.
func isBare(x *tree.Expr, first, last tree.Op) bool {
	return x.Op >= first && x.Op <= last && x.Flags&(tree.Parenthesized|tree.Explicit) == 0
}

// warnOfPrecedence warns if an operand of op is an operation that people often
// expect to bind less tightly.
func (c *Checker) warnOfPrecedence(operator token.Token, op tree.Op, x *tree.Expr) {
	inner := ""
	switch bitwise := op >= tree.And && op <= tree.Xor; {
	case op.IsComparison() && isBare(x, tree.Eq, tree.Ge):
		c.report(x.Pos, diag.ChainedComparison)
	case bitwise && isBare(x, tree.Eq, tree.Ge):
		inner = "the comparison"
	case (bitwise || op == tree.Shl || op == tree.Shr) && isBare(x, tree.Add, tree.Sub):
		inner = "the addition or subtraction"
	case (op == tree.Or || op == tree.Xor) && isBare(x, tree.And, tree.And) && x.Type.Precision == 0:
		inner = "'&'"
	case op == tree.LogicalOr && isBare(x, tree.LogicalAnd, tree.LogicalAnd):
		inner = "'&&'"
	}
	if inner != "" {
		c.report(x.Pos, diag.SuggestParentheses, inner, operator.Kind)
	}
}

// warnIfNeverNegative warns of the comparisons x < 0 and x >= 0 of an unsigned x.
func (c *Checker) warnIfNeverNegative(op tree.Op, pos diag.Pos, x, y *tree.Expr) {
	if op == tree.Gt || op == tree.Le {
		x, y = y, x
	}
	if op >= tree.Lt && y.IsFalse() && y.Type.IsInteger() && !y.Pos.InMacro() && !pos.InMacro() && x.Op != tree.Const &&
		x.Type.IsInteger() && !x.Type.IsSigned() && x.Type.Enum == nil {
		c.warnEvaluated(pos, diag.UnsignedAgainstZero)
	}
}

// warnIfNeverNull warns of a function or an array that is tested for truth.
func (c *Checker) warnIfNeverNull(x *tree.Expr) {
	if x.Op == tree.Var && (x.Type.Kind == types.Function || x.Type.Kind == types.Array) && x.Flags&tree.Parenthesized == 0 &&
		x.Object().Name != "" && !x.Object().Has(tree.Weak|tree.WeakRef) && !x.Pos.InMacro() {
		c.warnEvaluated(x.Pos, diag.AddressAlwaysTrue, x.Object().Name)
	}
}
