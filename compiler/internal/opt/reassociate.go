package opt

import "github.com/ccc/ccc/compiler/ir"

// reassociate regroups "(x op y) op z", where nothing else uses the inner result,
// so that constants meet, invariant operands meet outside the loop, and a total
// that the loop carries passes through just one operation on each turn.
//
// It forgets that sums do not overflow, so it comes after the passes that need that.
func reassociate(w *Workspace) bool {
	f := w.f
	w.uses = f.CountUses(w.uses)
	r := regrouper{Builder: ir.Builder{Func: f}, w: w}
	changed := false
	for _, b := range w.flow.CFG().Order {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			switch in := &f.Insts[v]; in.Op {
			case ir.OpAdd, ir.OpMul, ir.OpAnd, ir.OpOr, ir.OpXor:
				changed = in.Type <= ir.I64 && (r.regroup(v, in.A, in.B) || r.regroup(v, in.B, in.A)) || changed
			}
		}
	}
	return changed
}

type regrouper struct {
	ir.Builder
	w *Workspace
}

// regroup works on v, which is "inner op z".
func (r *regrouper) regroup(v, inner, z ir.Value) bool {
	in, b := r.Insts[inner], r.BlockOf(v)
	if in.Op != r.Op(v) || r.BlockOf(inner) != b || int(inner) >= len(r.w.uses) || r.w.uses[inner] != 1 {
		return false
	}
	x, y := in.A, in.B
	loops := r.w.flow.Loops()
	id := loops.Of(b)
	outside := func(x ir.Value) bool { return id != 0 && (r.BlockOf(x) == 0 || !loops.Contains(id, r.BlockOf(x))) }
	if outside(x) || r.isTotal(x, id) {
		x, y = y, x
	}
	switch header := loops.All[id].Header; {
	case r.Op(y) == ir.OpConst && r.Op(z) == ir.OpConst:
		return false
	case outside(y) && outside(z) && r.Op(y) != ir.OpConst && r.Op(z) != ir.OpConst && r.w.flow.Frequencies().Of(b) > r.w.flow.Frequencies().Of(header)/2:
		above := r.w.flow.Dominators().Parent(header)
		if r.Op(r.Blocks[above].Last) == ir.OpAsmGoto {
			return false
		}
		r.set(inner, y, z, r.Blocks[above].Last)
		r.set(v, x, inner, 0)
	case r.isTotal(y, id) && !r.isTotal(z, id) && r.Op(z) != ir.OpConst, r.Op(y) == ir.OpConst && r.Op(x) != ir.OpPhi && !r.isTotal(z, id):
		r.set(inner, x, z, v)
		r.set(v, inner, y, 0)
	default:
		return false
	}
	return true
}

// isTotal reports whether x is a phi of a loop's header that has just one use.
func (r *regrouper) isTotal(x ir.Value, id ir.LoopID) bool {
	return r.Op(x) == ir.OpPhi && id != 0 && r.BlockOf(x) == r.w.flow.Loops().All[id].Header && r.w.uses[x] == 1
}

// set gives v new operands, and moves it in front of before unless that is none.
func (r *regrouper) set(v, x, y, before ir.Value) {
	in := &r.Insts[v]
	in.A, in.B, in.Flags = x, y, 0
	if before != 0 {
		r.Move(v, r.BlockOf(before), before)
	}
}
