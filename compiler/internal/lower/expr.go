package lower

import (
	"strconv"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// discard evaluates e, which may be nil, for its side effects.
func (f *function) discard(e *tree.Expr) {
	switch {
	case e == nil:
	case e.Op == tree.LogicalAnd || e.Op == tree.LogicalOr:
		var done target
		f.branchAllButLast(e, &done, &done, ir.NoHint)
		f.discard(e.Y)
		f.reach(&done)
	default:
		f.value(e)
	}
}

// scalar evaluates an expression of real or pointer type.
func (f *function) scalar(e *tree.Expr) ir.Value { return f.value(e).x }

// value evaluates e. A chain such as a+b+c+… is as deep as it is long, so the
// operators on the way down to its first operand wait on a stack of our own.
func (f *function) value(e *tree.Expr) value {
	if !f.reachable() {
		return f.undefined(e.Type)
	}
	base := len(f.spine)
	for ; startsWithX(e.Op); e = e.X {
		f.spine = append(f.spine, e)
	}
	v := f.primary(e)
	for len(f.spine) > base {
		v = f.apply(f.popSpine(), v)
	}
	return v
}

func (f *function) popSpine() *tree.Expr {
	last := len(f.spine) - 1
	e := f.spine[last]
	f.spine = f.spine[:last]
	return e
}

// startsWithX reports whether an operation begins by evaluating the value X.
func startsWithX(op tree.Op) bool {
	return op >= tree.Convert && op <= tree.Not || op == tree.PtrAdd || op == tree.PtrDiff || op == tree.Comma
}

// primary evaluates an expression that does not start with the value X.
func (f *function) primary(e *tree.Expr) value {
	switch e.Op {
	case tree.Const:
		return value{x: f.b.Const(scalarType(e.Type), e.Int, e.High())}
	case tree.Load:
		p := f.place(e.X)
		f.b.At = e.Pos
		return f.load(p)
	case tree.Addr:
		return value{x: f.place(e.X).addr}
	case tree.LabelAddr:
		return value{x: f.b.BlockAddr(f.landing(e.Label()))}
	case tree.LogicalAnd, tree.LogicalOr:
		return f.logical(e)
	case tree.Cond:
		return f.conditional(e)
	case tree.Assign:
		v := f.value(e.Y)
		p := f.place(e.X)
		f.b.At = e.Pos
		return f.store(p, v)
	case tree.Modify:
		return f.modify(e)
	case tree.OldValue:
		return f.oldValue
	case tree.Operand:
		return f.operand
	case tree.Call:
		return f.call(e)
	case tree.CallBuiltin:
		return f.builtin(e)
	case tree.StmtExpr:
		return f.stmtExpr(e)
	}
	panic("lower: operation " + strconv.Itoa(int(e.Op)) + " yields no value")
}

// apply finishes the evaluation of e, whose X has the value x.
func (f *function) apply(e *tree.Expr, x value) value {
	var y value
	if e.Y != nil {
		y = f.value(e.Y)
	}
	f.b.At = e.Pos
	switch e.Op {
	case tree.Comma:
		return y
	case tree.Convert:
		return f.convert(x, e.X.Type, e.Type)
	case tree.Bitcast:
		return f.bitcast(x, e.X.Type, e.Type)
	case tree.Splat:
		return f.splat(x.x, e.Type)
	case tree.MakeComplex:
		return value{x: x.x, y: y.x}
	case tree.Not:
		return value{x: f.compare(tree.Eq, e.X.Type, x.x, f.zeroLike(x.x))}
	case tree.PtrAdd:
		return value{x: f.advance(x.x, y.x, int64(e.Int))}
	case tree.PtrDiff:
		return value{x: f.distance(x.x, y.x, int64(e.Int))}
	}
	switch t := e.X.Type; {
	case t.Kind == types.Vector:
		return f.vectorOperation(e, x, y)
	case t.Kind == types.Complex || e.Type.Kind == types.Complex:
		return f.complexOperation(e, x, y)
	case e.Op.IsComparison():
		return value{x: f.compare(e.Op, t, x.x, y.x)}
	}
	return value{x: f.arithmetic(e.Op, e.Type, x.x, y.x)}
}

// modify evaluates a compound assignment, an increment or a decrement.
func (f *function) modify(e *tree.Expr) value {
	operand := f.value(e.Y)
	p := f.place(e.X)
	f.b.At = e.Pos
	var before, after value
	if p.isAtomic() {
		before, after = f.modifyAtomic(p, e.Update(), operand)
	} else {
		if before = f.load(p); e.Flags&tree.Postfix != 0 {
			before = f.snapshot(before, p.typ)
		}
		after = f.store(p, f.updated(e.Update(), before, operand))
	}
	if e.Flags&tree.Postfix != 0 {
		return before
	}
	return after
}

// updated evaluates the Update of a Modify, or a part of it.
func (f *function) updated(update *tree.Expr, old, operand value) value {
	f.oldValue, f.operand = old, operand
	return f.value(update)
}
