package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// binaryOps maps the binary and compound assignment operators to operations.
var binaryOps = [token.NumKinds]tree.Op{
	token.Plus: tree.Add, token.Minus: tree.Sub, token.Star: tree.Mul, token.Slash: tree.Div, token.Percent: tree.Rem,
	token.Amp: tree.And, token.Pipe: tree.Or, token.Caret: tree.Xor, token.Shl: tree.Shl, token.Shr: tree.Shr,
	token.Eq: tree.Eq, token.NotEq: tree.Ne, token.Less: tree.Lt, token.LessEq: tree.Le,
	token.Greater: tree.Gt, token.GreaterEq: tree.Ge, token.AndAnd: tree.LogicalAnd, token.OrOr: tree.LogicalOr,
	token.PlusAssign: tree.Add, token.MinusAssign: tree.Sub, token.StarAssign: tree.Mul, token.SlashAssign: tree.Div,
	token.PercentAssign: tree.Rem, token.AmpAssign: tree.And, token.PipeAssign: tree.Or, token.CaretAssign: tree.Xor,
	token.ShlAssign: tree.Shl, token.ShrAssign: tree.Shr, token.Inc: tree.Add, token.Dec: tree.Sub,
}

func needsIntegers(op tree.Op) bool { return op >= tree.Rem && op <= tree.Shr }

// Binary returns x op y for any operator but && and || (C17 6.5.5 to 6.5.12).
func (c *Checker) Binary(operator token.Token, x, y *tree.Expr) *tree.Expr {
	x, y = c.value(x), c.value(y)
	op, pos := binaryOps[operator.Kind], operator.Pos
	c.warnOfPrecedence(operator, op, x)
	c.warnOfPrecedence(operator, op, y)
	var e *tree.Expr
	switch a, b := x.Type, y.Type; {
	case a.IsArithmetic() && b.IsArithmetic():
		e = c.arithmeticOperator(op, pos, x, y)
	case a.Kind == types.Vector || b.Kind == types.Vector:
		e = c.vectorOperator(op, pos, x, y)
	case op.IsComparison():
		e = c.comparePointers(op, pos, x, y)
	case op == tree.Add && a.Kind == types.Pointer && b.IsInteger():
		e = c.offsetPointer(pos, x, y, 1)
	case op == tree.Add && b.Kind == types.Pointer && a.IsInteger():
		e = c.offsetPointer(pos, y, x, 1)
	case op == tree.Sub && a.Kind == types.Pointer && b.IsInteger():
		e = c.offsetPointer(pos, x, y, -1)
	case op == tree.Sub && a.Kind == types.Pointer && b.Kind == types.Pointer && types.CompatibleUnqualified(a.Elem, b.Elem):
		e = c.subtractPointers(pos, x, y)
	}
	if e == nil {
		return c.reject(pos, diag.InvalidOperands, operator.Kind, x.Type, y.Type)
	}
	return e
}

// arithmeticOperator returns nil if op does not apply to the operands' types.
func (c *Checker) arithmeticOperator(op tree.Op, pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	switch {
	case needsIntegers(op) && (!x.Type.IsInteger() || !y.Type.IsInteger()):
		return nil
	case op == tree.Shl || op == tree.Shr:
		x = c.promote(x)
		c.checkShiftCount(pos, x.Type, y)
		return c.arithmetic(op, pos, x.Type, x, c.convert(y, x.Type))
	}
	a, b, t := c.balance(x, y)
	if op.IsComparison() {
		if t.Kind == types.Complex && op != tree.Eq && op != tree.Ne {
			return nil
		}
		c.warnIfSignsDiffer(op, pos, x, y, t)
		c.warnIfNeverNegative(op, pos, x, y)
		return c.compare(op, pos, c.convert(a, t), c.convert(b, t))
	}
	if (op == tree.Div || op == tree.Rem) && y.Type.IsInteger() && y.IsFalse() {
		c.warnEvaluated(pos, diag.DivisionByZero)
	}
	if op == tree.Sub && c.foldAll && t.IsInteger() {
		if n, ok := c.distance(a, b); ok && b.Op != tree.Const {
			return folded(c.intConst(pos, t, uint64(n)))
		}
	}
	return c.arithmetic(op, pos, t, a, b)
}

func (c *Checker) checkShiftCount(pos diag.Pos, t *types.Type, count *tree.Expr) {
	switch {
	case count.Op != tree.Const:
	case isNegative(count):
		c.warnEvaluated(pos, diag.ShiftCountNegative)
	case clampedInt(count) >= int64(t.Bits()):
		c.warnEvaluated(pos, diag.ShiftCountOverflow, t)
	}
}

func (c *Checker) checkPointerArithmetic(pos diag.Pos, t *types.Type) bool {
	if c.noteSizeUsed(pos, t.Elem); !hasSize(t.Elem) {
		c.report(pos, diag.ArithmeticOnIncomplete, t.Elem)
	}
	return hasSize(t.Elem)
}

// offsetPointer returns pointer + sign×index.
func (c *Checker) offsetPointer(pos diag.Pos, pointer, index *tree.Expr, sign int64) *tree.Expr {
	if !c.checkPointerArithmetic(pos, pointer.Type) {
		return c.Bad(pos)
	}
	elem, ptrdiff := pointer.Type.Elem, c.u.PtrDiff
	index = c.convert(index, ptrdiff)
	if !elem.HasVariableSize() {
		return c.pointerAdd(pos, pointer, index, sign*elem.Size())
	}
	// The pointer may be a cast that computes the size, so it goes first.
	save, pointer := c.share(pointer)
	bytes := c.arithmetic(tree.Mul, pos, ptrdiff, index, c.convert(c.sizeOf(pos, elem), ptrdiff))
	return c.sequence(save, c.pointerAdd(pos, pointer, bytes, sign))
}

func (c *Checker) subtractPointers(pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	if !c.checkPointerArithmetic(pos, x.Type) || !hasSize(y.Type.Elem) && !c.checkPointerArithmetic(pos, y.Type) {
		return c.Bad(pos)
	}
	elem, ptrdiff := x.Type.Elem, c.u.PtrDiff
	e := c.node(tree.PtrDiff, pos, ptrdiff, x, y)
	if elem.HasVariableSize() {
		e.Int = 1
		return c.arithmetic(tree.Div, pos, ptrdiff, e, c.convert(c.sizeOf(pos, elem), ptrdiff))
	}
	if elem.Size() == 0 {
		return c.reject(pos, diag.ArithmeticOnEmpty, elem)
	}
	if n, ok := c.distance(x, y); ok {
		return folded(c.intConst(pos, ptrdiff, uint64(int64(c.intConst(pos, ptrdiff, uint64(n)).Int)/elem.Size())))
	}
	e.Int = uint64(elem.Size())
	return e
}

// comparePointers implements C17 6.5.8p2 and 6.5.9p2. It returns nil if the
// operands cannot be compared.
func (c *Checker) comparePointers(op tree.Op, pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	a, b := x.Type, y.Type
	equality := op == tree.Eq || op == tree.Ne
	switch {
	case !equality && (a.Kind == types.Nullptr || b.Kind == types.Nullptr):
		return nil
	case a.IsPointer() && isNullPointer(y), b.IsPointer() && isNullPointer(x):
		if !equality {
			c.Extension(pos, "an ordered comparison with a null pointer")
		}
	case a.Kind == types.Pointer && b.Kind == types.Pointer:
		if !types.CompatibleUnqualified(a.Elem, b.Elem) && (!equality || a.Elem.Kind != types.Void && b.Elem.Kind != types.Void) {
			c.report(pos, diag.DistinctPointers, a, b)
		} else if x.Op == tree.Addr && isStringLiteral(x.X) || y.Op == tree.Addr && isStringLiteral(y.X) {
			c.warnEvaluated(pos, diag.ComparesStringAddress)
		}
	case a.Kind == types.Pointer && b.IsInteger(), b.Kind == types.Pointer && a.IsInteger():
		c.report(pos, diag.PointerIntegerComparison, a, b)
	case !a.IsPointer() || !b.IsPointer():
		return nil
	}
	if !a.IsPointer() {
		x = c.convert(x, b)
	} else if !b.IsPointer() {
		y = c.convert(y, a)
	}
	return c.compare(op, pos, x, y)
}

// BeginLogical checks the left operand of && or ||, and returns it for
// EndLogical.
func (c *Checker) BeginLogical(operator token.Token, x *tree.Expr) *tree.Expr {
	if x = c.truth(x); decides(operator, x) {
		c.unevaluated++
	}
	return x
}

// decides reports whether x, the left operand of && or ||, keeps the right one from being evaluated.
func decides(operator token.Token, x *tree.Expr) bool {
	return x.Op == tree.Const && x.IsTrue() == (operator.Kind == token.OrOr)
}

// EndLogical returns x && y or x || y.
func (c *Checker) EndLogical(operator token.Token, x, y *tree.Expr) *tree.Expr {
	if decides(operator, x) {
		c.unevaluated--
	}
	if y = c.truth(y); isBad(x) || isBad(y) {
		return c.Bad(operator.Pos)
	}
	op := binaryOps[operator.Kind]
	c.warnOfPrecedence(operator, op, x)
	c.warnOfPrecedence(operator, op, y)
	return c.logical(op, operator.Pos, x, y)
}

// Comma returns x, y.
func (c *Checker) Comma(pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	y = c.value(y)
	return c.node(tree.Comma, pos, y.Type, c.discarded(x), y)
}
