package lower

import (
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// complexOperation applies the operator of e. A real operand has no y, and is not
// given a zero one, which would spoil signed zeros and infinities (C17 G.5).
func (f *function) complexOperation(e *tree.Expr, a, b value) value {
	if e.Op.IsComparison() {
		part, combine := e.X.Type.Elem, ir.OpAnd
		if e.Op == tree.Ne {
			combine = ir.OpOr
		}
		return value{x: f.b.Binary(combine, f.compare(e.Op, part, a.x, b.x), f.compare(e.Op, part, a.y, b.y))}
	}
	op, part := e.Op, e.Type.Elem
	switch {
	case op == tree.Complement:
		return value{x: a.x, y: f.arithmetic(tree.Neg, part, a.y, 0)}
	case op == tree.Div && b.y != 0:
		return f.complexQuotient(e.Type, a, b)
	case op == tree.Mul && a.y != 0 && b.y != 0:
		return f.complexProduct(e.Type, a, b)
	}
	v := value{x: f.arithmetic(op, part, a.x, b.x)}
	switch scales := op == tree.Mul || op == tree.Div; {
	case op == tree.Neg || a.y != 0 && b.y != 0:
		v.y = f.arithmetic(op, part, a.y, b.y)
	case scales && a.y != 0:
		v.y = f.arithmetic(op, part, a.y, b.x)
	case scales:
		v.y = f.arithmetic(op, part, a.x, b.y)
	case a.y != 0:
		v.y = a.y
	case op == tree.Sub:
		v.y = f.arithmetic(tree.Neg, part, b.y, 0)
	default:
		v.y = b.y
	}
	return v
}

// products returns a×b combined with c×d by op.
func (f *function) products(t *types.Type, a, b ir.Value, op tree.Op, c, d ir.Value) ir.Value {
	return f.arithmetic(op, t, f.arithmetic(tree.Mul, t, a, b), f.arithmetic(tree.Mul, t, c, d))
}

// complexProduct uses the textbook formula. Where that gives a NaN the answer may be
// an infinity, which the run-time library works out.
func (f *function) complexProduct(t *types.Type, a, b value) value {
	v := value{x: f.products(t.Elem, a.x, b.x, tree.Sub, a.y, b.y), y: f.products(t.Elem, a.x, b.y, tree.Add, a.y, b.x)}
	if !t.Elem.IsFloat() {
		return v
	}
	var plain, careful target
	f.fork(f.b.Cmp(ir.FUnordered, v.x, v.y), &careful, &plain, ir.Unlikely)
	done := f.newJoin()
	f.reach(&careful)
	f.arrive(&done, f.callComplexLibrary("__mul", t, a, b))
	f.reach(&plain)
	f.arrive(&done, v)
	return f.merge(&done, t)
}

func (f *function) complexQuotient(t *types.Type, a, b value) value {
	if a.y == 0 {
		a.y = f.zeroLike(a.x)
	}
	if t.Elem.IsFloat() {
		return f.callComplexLibrary("__div", t, a, b)
	}
	return f.integerQuotient(t, a, b)
}

// integerQuotient follows gcc, which uses Smith's method even for integers: it scales
// by the ratio of the divisor's lesser part to its greater, and truncates every step.
func (f *function) integerQuotient(t *types.Type, a, b value) value {
	part, wide := t.Elem, f.universe.Promoted(t.Elem)
	apply := func(op tree.Op, x, y ir.Value) ir.Value { return f.wrap(f.arithmetic(op, wide, x, y), part) }
	magnitude := func(x ir.Value) ir.Value {
		if !part.IsSigned() {
			return x
		}
		return f.b.Select(f.compare(tree.Lt, wide, x, f.zeroLike(x)), apply(tree.Sub, f.zeroLike(x), x), x)
	}
	steep := f.compare(tree.Lt, wide, magnitude(b.x), magnitude(b.y))
	pick := func(x, y ir.Value) ir.Value { return f.b.Select(steep, x, y) }
	lesser, greater := pick(b.x, b.y), pick(b.y, b.x)
	ratio := apply(tree.Div, lesser, greater)
	divisor := apply(tree.Add, apply(tree.Mul, lesser, ratio), greater)
	x, y := apply(tree.Mul, a.x, ratio), apply(tree.Mul, a.y, ratio)
	return value{
		x: apply(tree.Div, pick(apply(tree.Add, x, a.y), apply(tree.Add, y, a.x)), divisor),
		y: apply(tree.Div, pick(apply(tree.Sub, y, a.x), apply(tree.Sub, a.y, x)), divisor),
	}
}

func (f *function) callComplexLibrary(stem string, t *types.Type, a, b value) value {
	part := t.Elem
	return f.callLibrary(stem+part.Format.ModeLetter()+"c3", t, []*types.Type{part, part, part, part}, a.x, a.y, b.x, b.y)
}
