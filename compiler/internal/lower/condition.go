package lower

import (
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// branch jumps to yes if the truth value e holds, and else to no.
func (f *function) branch(e *tree.Expr, yes, no *target, hint ir.Hint) {
	for f.reachable() {
		switch {
		case e.Op == tree.Const:
			if e.IsTrue() {
				f.jump(yes)
			} else {
				f.jump(no)
			}
		case e.Op == tree.Not:
			e, yes, no, hint = e.X, no, yes, opposite(hint)
		case e.Op == tree.Convert && keepsTruth(e):
			e = e.X
		case e.Op == tree.Comma:
			f.discard(e.X)
			e = e.Y
		case e.Op == tree.LogicalAnd || e.Op == tree.LogicalOr:
			f.branchAllButLast(e, yes, no, hint)
			e = e.Y
		case e.Op == tree.Cond:
			var then, otherwise target
			f.branch(e.X, &then, &otherwise, ir.NoHint)
			f.reach(&then)
			f.branch(e.Y, yes, no, hint)
			f.reach(&otherwise)
			e = e.Else()
		case e.Op == tree.CallBuiltin && e.Builtin == tree.Expect:
			hint = ir.Unlikely
			if e.Args()[1].IsTrue() {
				hint = ir.Likely
			}
			e = e.Args()[0]
		default:
			x := f.scalar(e)
			f.b.At = e.Pos
			if e.Type.IsFloat() {
				x = f.isNonzero(x)
			}
			f.fork(x, yes, no, hint)
		}
	}
}

// branchAllButLast evaluates a chain of && or of || up to its last operand, leaving
// for yes or no as soon as the outcome is known.
func (f *function) branchAllButLast(e *tree.Expr, yes, no *target, hint ir.Hint) {
	base := len(f.spine)
	first := e.X
	for ; first.Op == e.Op; first = first.X {
		f.spine = append(f.spine, first.Y)
	}
	f.spine = append(f.spine, first)
	for len(f.spine) > base {
		var next target
		if operand := f.popSpine(); e.Op == tree.LogicalAnd {
			f.branch(operand, &next, no, hint)
		} else {
			f.branch(operand, yes, &next, hint)
		}
		f.reach(&next)
	}
}

func opposite(hint ir.Hint) ir.Hint {
	return [...]ir.Hint{ir.Likely: ir.Unlikely, ir.Unlikely: ir.Likely}[hint]
}

// keepsTruth reports whether a conversion yields zero exactly for zero.
func keepsTruth(e *tree.Expr) bool {
	from, to := e.X.Type, e.Type
	if to.Kind == types.Bool {
		return from.Kind != types.Complex
	}
	return isWord(from) && isWord(to) && to.Size() >= from.Size()
}

// logical returns the 0 or 1 of && or ||.
func (f *function) logical(e *tree.Expr) value {
	var yes, no target
	f.branch(e, &yes, &no, ir.NoHint)
	done := f.newJoin()
	f.reach(&yes)
	f.arrive(&done, value{x: f.b.Int(ir.I32, 1)})
	f.reach(&no)
	f.arrive(&done, value{x: f.b.Int(ir.I32, 0)})
	return f.merge(&done, e.Type)
}

// conditional returns the value of a chain of ?: operators.
func (f *function) conditional(e *tree.Expr) value {
	t := e.Type
	done := f.newJoin()
	for ; e.Op == tree.Cond; e = e.Else() {
		var then, otherwise target
		f.branch(e.X, &then, &otherwise, ir.NoHint)
		f.reach(&then)
		f.arrive(&done, f.value(e.Y))
		f.reach(&otherwise)
	}
	f.arrive(&done, f.value(e))
	return f.merge(&done, t)
}
