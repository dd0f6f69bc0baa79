package sema

import (
	"cmp"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// This file builds nodes from operands that are already checked and converted.

func (c *Checker) node(op tree.Op, pos diag.Pos, t *types.Type, x, y *tree.Expr) *tree.Expr {
	e := c.exprs.New()
	e.Op, e.Pos, e.Type = op, pos, t
	if x != nil {
		e.X, e.Flags = x, x.Flags&tree.Effects
	}
	if y != nil {
		e.Y, e.Flags = y, e.Flags|y.Flags&tree.Effects
	}
	return e
}

// Bad returns an expression that stands for one that was reported as wrong.
func (c *Checker) Bad(pos diag.Pos) *tree.Expr { return c.node(tree.Bad, pos, c.u.Invalid, nil, nil) }

func isBad(x *tree.Expr) bool { return x.Type.Kind == types.Invalid }

func hasEffects(x *tree.Expr) bool { return x.Flags&tree.Effects != 0 }

func isLvalue(x *tree.Expr) bool { return x.IsPlace() && x.Flags&tree.NotLvalue == 0 }

// copyOf returns a copy of x at another position.
func (c *Checker) copyOf(x *tree.Expr, pos diag.Pos) *tree.Expr {
	e := c.exprs.New()
	*e = *x
	e.Pos = pos
	e.Flags &^= tree.Parenthesized
	return e
}

// retyped returns x with another type of the same representation.
func (c *Checker) retyped(x *tree.Expr, t *types.Type) *tree.Expr {
	e := c.copyOf(x, x.Pos)
	e.Type = t
	return e
}

func (c *Checker) variable(pos diag.Pos, o *tree.Object) *tree.Expr {
	e := c.node(tree.Var, pos, o.Type, nil, nil)
	e.Aux = o
	o.Flags |= tree.Referenced
	return e
}

func (c *Checker) deref(pos diag.Pos, pointer *tree.Expr) *tree.Expr {
	return c.node(tree.Deref, pos, pointer.Type.Elem, pointer, nil)
}

func (c *Checker) load(place *tree.Expr) *tree.Expr {
	noteAccess(place, tree.Read)
	e := c.node(tree.Load, place.Pos, place.Type.Unqualified(), place, nil)
	if place.Type.Qual&(types.Volatile|types.Atomic) != 0 {
		e.Flags |= tree.Effects
	}
	return e
}

func (c *Checker) assign(pos diag.Pos, place, value *tree.Expr) *tree.Expr {
	e := c.node(tree.Assign, pos, place.Type.Unqualified(), place, value)
	e.Flags |= tree.Effects
	return e
}

func (c *Checker) store(o *tree.Object, value *tree.Expr) *tree.Expr {
	return c.assign(value.Pos, c.variable(value.Pos, o), value)
}

// sequence returns (first, then), where either may be nil.
func (c *Checker) sequence(first, then *tree.Expr) *tree.Expr {
	if first == nil || then == nil {
		return cmp.Or(first, then)
	}
	return c.node(tree.Comma, then.Pos, then.Type, first, then)
}

// share prepares the value x for repeated use: once save has run, if it is not
// nil, use yields the value any number of times.
func (c *Checker) share(x *tree.Expr) (save, use *tree.Expr) {
	if x.Op == tree.Const || isBad(x) {
		return nil, x
	}
	o := c.temporary(x.Pos, x.Type)
	return c.store(o, x), c.load(c.variable(x.Pos, o))
}

// initialized returns the declaration of o with a value at its start.
func initialized(o *tree.Object, value *tree.Expr) *tree.Decl {
	return &tree.Decl{Object: o, Initialized: true, Init: []tree.Init{
		{Kind: tree.InitExpr, Size: value.Type.Size(), Expr: value},
	}}
}

func (c *Checker) literal(pos diag.Pos, decl *tree.Decl) *tree.Expr {
	e := c.node(tree.Literal, pos, decl.Object.Type, nil, nil)
	e.Aux = decl
	for i := range decl.Init {
		if x := decl.Init[i].Expr; x != nil {
			e.Flags |= x.Flags & tree.Effects
		}
	}
	return e
}

// temporaryWith returns the place of a new object of type t that starts with the value x.
func (c *Checker) temporaryWith(t *types.Type, x *tree.Expr) *tree.Expr {
	return c.literal(x.Pos, initialized(c.temporary(x.Pos, t), x))
}

// inMemory returns x if it is a place, and else a temporary that holds it.
func (c *Checker) inMemory(x *tree.Expr) *tree.Expr {
	if x.IsPlace() {
		return x
	}
	place := c.temporaryWith(x.Type, x)
	place.Flags |= tree.NotLvalue
	return place
}

// rootObject returns the object of which a place is the whole or a part, if
// that shows without following a pointer.
func rootObject(place *tree.Expr) *tree.Object {
	for place.Op == tree.Member || place.Op == tree.Real || place.Op == tree.Imag {
		place = place.X
	}
	switch place.Op {
	case tree.Var:
		return place.Object()
	case tree.Literal:
		return place.Decl().Object
	}
	return nil
}

// noteAccess records that the object which holds a place is Read or Written.
func noteAccess(place *tree.Expr, access tree.Flags) {
	if o := rootObject(place); o != nil {
		o.Flags |= access
	}
}

// address returns the address of a place as a pointer to elem.
func (c *Checker) address(pos diag.Pos, place *tree.Expr, elem *types.Type) *tree.Expr {
	t := c.u.PointerTo(elem)
	// A row of an array keeps its Addr, by which lowering sees the union or the packed record around it.
	decays := place.Type.Kind == types.Array && elem == place.Type.Elem
	if o := rootObject(place); o != nil {
		o.Flags |= tree.AddressTaken
	} else if place.Op == tree.Deref && !decays {
		return c.retyped(c.convert(place.X, t), t)
	} else if base, offset := memberBase(place); base.Op == tree.Deref && base.X.Op == tree.Const {
		return folded(c.intConst(pos, t, base.X.Int+uint64(offset)))
	}
	return c.node(tree.Addr, pos, t, place, nil)
}

// memberBase strips the selections of members and complex parts from a place,
// and returns what remains and the offset into it.
func memberBase(place *tree.Expr) (base *tree.Expr, offset int64) {
	for ; ; place = place.X {
		switch place.Op {
		case tree.Member:
			offset += place.Field().Offset
		case tree.Imag:
			offset += place.Type.Size()
		case tree.Real:
		default:
			return place, offset
		}
	}
}

// pointerAdd returns pointer + index×scale bytes.
func (c *Checker) pointerAdd(pos diag.Pos, pointer, index *tree.Expr, scale int64) *tree.Expr {
	if pointer.Op == tree.Const && index.Op == tree.Const {
		return folded(c.intConst(pos, pointer.Type, pointer.Int+index.Int*uint64(scale)))
	}
	e := c.node(tree.PtrAdd, pos, pointer.Type, pointer, index)
	e.Int = uint64(scale)
	return e
}

// arithmetic returns x op y in type t, folded if it can be. For a unary
// operation y is nil.
func (c *Checker) arithmetic(op tree.Op, pos diag.Pos, t *types.Type, x, y *tree.Expr) *tree.Expr {
	var e *tree.Expr
	if isConstant(x) && (y == nil || isConstant(y)) {
		e = c.fold(op, pos, t, x, cmp.Or(y, x))
	}
	if e == nil {
		e = c.node(op, pos, t, x, y)
	}
	if t.Precision != 0 {
		return c.truncated(e)
	}
	return e
}

// truncated reduces x to the precision of its type, if that is unsigned.
func (c *Checker) truncated(x *tree.Expr) *tree.Expr {
	t := x.Type
	if t.IsSigned() {
		return x
	}
	low, high := uint64(1)<<t.Precision-1, uint64(1)<<(max(t.Precision, 64)-64)-1
	if x.Op == tree.Const {
		return c.wideConst(x.Pos, t, x.Int&low, x.High()&high)
	}
	return c.node(tree.And, x.Pos, t, x, c.wideConst(x.Pos, t, low, high))
}

// compare returns the int x op y, folded if it can be.
func (c *Checker) compare(op tree.Op, pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	if e := c.foldComparison(op, pos, x, y); e != nil {
		return e
	}
	return c.node(op, pos, c.u.Int, x, y)
}

func (c *Checker) not(pos diag.Pos, x *tree.Expr) *tree.Expr {
	if x.Op == tree.Const {
		return inherit(c.boolConst(pos, x.IsFalse()), x, x)
	}
	return c.node(tree.Not, pos, c.u.Int, x, nil)
}

// logical returns x && y or x || y, of two truth values.
func (c *Checker) logical(op tree.Op, pos diag.Pos, x, y *tree.Expr) *tree.Expr {
	switch decisive := op == tree.LogicalOr; {
	case x.Op != tree.Const:
	case x.IsTrue() == decisive:
		return inherit(c.boolConst(pos, decisive), x, y)
	case y.Op == tree.Const:
		return inherit(c.boolConst(pos, y.IsTrue()), x, y)
	}
	return c.node(op, pos, c.u.Int, x, y)
}

// choose returns condition ? x : y, where x and y have one type.
func (c *Checker) choose(pos diag.Pos, condition, x, y *tree.Expr) *tree.Expr {
	if condition.Op == tree.Const {
		if condition.IsFalse() {
			x, y = y, x
		}
		e := inherit(c.copyOf(x, x.Pos), condition, y)
		e.Flags |= tree.Explicit
		if e.Type.IsPointer() {
			folded(e)
		}
		return e
	}
	e := c.node(tree.Cond, pos, x.Type, condition, x)
	e.Aux = y
	e.Flags |= y.Flags & tree.Effects
	return e
}

// builtin returns a builtin operation that has side effects.
func (c *Checker) builtin(op tree.Builtin, pos diag.Pos, t *types.Type, args ...*tree.Expr) *tree.Expr {
	e := c.pureBuiltin(op, pos, t, args...)
	e.Flags |= tree.Effects
	return e
}

func (c *Checker) pureBuiltin(op tree.Builtin, pos diag.Pos, t *types.Type, args ...*tree.Expr) *tree.Expr {
	e := c.node(tree.CallBuiltin, pos, t, nil, nil)
	e.Builtin, e.Aux = op, c.operands.Copy(args)
	for _, arg := range args {
		e.Flags |= arg.Flags & tree.Effects
	}
	return e
}
