package sema

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// isIntegral reports whether t is an integer type or a vector of integers.
func isIntegral(t *types.Type) bool {
	return t.IsInteger() || t.Kind == types.Vector && t.Elem.IsInteger()
}

// similarVectors reports whether two vector types differ at most in the sign or
// the name of their elements.
func similarVectors(a, b *types.Type) bool {
	return a.Len == b.Len && a.Size() == b.Size() && a.Elem.IsFloat() == b.Elem.IsFloat()
}

func (c *Checker) bitcast(x *tree.Expr, t *types.Type) *tree.Expr {
	if types.Compatible(x.Type, t) {
		return x
	}
	return c.node(tree.Bitcast, x.Pos, t, x, nil)
}

// vectorOperator applies op lane by lane, or returns nil if it does not apply.
func (c *Checker) vectorOperator(op tree.Op, pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	t := x.Type
	if t.Kind != types.Vector {
		t = y.Type
	}
	if op.IsComparison() && t.Elem.IsSigned() && y.Type.Kind == types.Vector {
		t = y.Type // as with scalars, one unsigned operand makes the comparison unsigned
	}
	if x, y = c.asVector(x, t), c.asVector(y, t); x == nil || y == nil || needsIntegers(op) && !isIntegral(t) {
		return nil
	}
	if op.IsComparison() {
		lane := c.u.Integer(int(t.Elem.Size()), true)
		if lane == nil {
			return nil
		}
		t = c.u.VectorOf(lane, t.Len)
	}
	return c.node(op, pos, t, x, y)
}

// asVector brings an operand to the vector type t, or returns nil.
func (c *Checker) asVector(x *tree.Expr, t *types.Type) *tree.Expr {
	switch {
	case x.Type.Kind == types.Vector && similarVectors(x.Type, t):
		return c.bitcast(x, t)
	case x.Type.IsInteger() || x.Type.IsFloat() && t.Elem.IsFloat():
		return c.node(tree.Splat, x.Pos, t, c.convert(x, t.Elem), nil)
	}
	return nil
}

// ConvertVector returns __builtin_convertvector(x, name).
func (c *Checker) ConvertVector(pos diag.Pos, x *tree.Expr, name TypeName) *tree.Expr {
	x, t := c.value(x), name.Type.Unqualified()
	if x.Type.Kind != types.Vector || t.Kind != types.Vector || x.Type.Len != t.Len {
		return c.reject(pos, diag.InvalidCast, x.Type, t)
	}
	return c.convert(x, t)
}

// shuffle checks __builtin_shuffle(a, [b,] mask).
func (c *Checker) shuffle(call *builtinCall) *tree.Expr {
	a, b, mask := call.args[0], call.args[len(call.args)-2], call.args[len(call.args)-1]
	t := a.Type
	if len(call.args) > 3 || t.Kind != types.Vector || !types.Compatible(t, b.Type) ||
		!isIntegral(mask.Type) || mask.Type.Len != t.Len || mask.Type.Size() != t.Size() {
		return c.rejectArguments(call)
	}
	var save *tree.Expr
	if a == b {
		save, a = c.share(a)
		b = a
	}
	return c.sequence(save, c.pureBuiltin(tree.Shuffle, call.pos, t, a, b, mask))
}

// shuffleVector checks __builtin_shufflevector(a, b, index...).
func (c *Checker) shuffleVector(call *builtinCall) *tree.Expr {
	a, b, indexes := call.args[0], call.args[1], call.args[2:]
	t, n := a.Type, int64(len(indexes))
	if t.Kind != types.Vector || !types.Compatible(t, b.Type) || n&(n-1) != 0 {
		return c.rejectArguments(call)
	}
	in := c.beginInitializer(c.temporary(call.pos, c.u.VectorOf(c.u.Integer(int(min(t.Elem.Size(), 8)), true), n)))
	in.Open(call.pos)
	for _, index := range indexes {
		in.Value(c.constantArgument(call, index, -1, 2*t.Len-1))
	}
	in.Close()
	mask := c.load(c.EndCompoundLiteral(in, TypeName{}))
	return c.pureBuiltin(tree.Shuffle, call.pos, c.u.VectorOf(t.Elem, n), a, b, mask)
}
