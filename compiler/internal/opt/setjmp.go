package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// callsReturnsTwice reports whether f may call setjmp or its like.
func callsReturnsTwice(f *ir.Func) bool {
	for i := range f.Insts {
		if in := &f.Insts[i]; in.Op == ir.OpSymAddr && f.Module.Symbols[in.A].Attrs&ir.ReturnsTwice != 0 {
			return true
		}
	}
	return false
}

// maxGuardedCalls bounds the work of guardSecondReturns, which walks the function
// for each call. One with more is not optimized, so that its variables stay in memory.
const maxGuardedCalls = 32

func isReturnsTwiceCall(f *ir.Func, v ir.Value) bool {
	return f.Op(v) == ir.OpCall && f.Module.Symbols[f.Callee(v)].Attrs&ir.ReturnsTwice != 0
}

func countReturnsTwice(f *ir.Func) (count int) {
	for v := range ir.Value(len(f.Insts)) {
		if isReturnsTwiceCall(f, v) {
			count++
		}
	}
	return count
}

// guardSecondReturns makes a call of setjmp safe to return from again.
//
// The second return arrives along an edge that the IR does not show, when the
// registers and spill slots of values that seemed dead have been reused. So each
// value that lives across the call is saved before it in a slot of its own, and read
// back after it. A variable that changed in between has its old value, as C allows.
func guardSecondReturns(w *Workspace) bool {
	if !w.returnsTwice {
		return false
	}
	f, changed := w.f, false
	for call := range ir.Value(len(f.Insts)) {
		if isReturnsTwiceCall(f, call) {
			changed = w.guardCall(call) || changed
		}
	}
	return changed
}

func (w *Workspace) guardCall(call ir.Value) bool {
	f, c := w.f, w.beginCloning()
	// With the call at the head of a block, what lives across it is defined in blocks above.
	above := f.BlockOf(call)
	c.At = f.Pos[call]
	home := f.SplitBlock(call)
	c.SetBlock(above)
	c.Jump(home)
	after := f.Next(call)
	for f.Op(after) == ir.OpResult {
		after = f.Next(after)
	}
	rest := f.SplitBlock(after)
	c.SetBlock(home)
	c.Jump(rest)
	w.flowChanged()
	crossing := w.usedFrom(rest, above)
	c.slotOf = dense.Extended(c.slotOf, len(f.Insts))
	for _, v := range crossing {
		saved := newVariable(f, f.Type(v))
		c.slotOf[v] = newVariable(f, f.Type(v))
		c.SetBefore(call)
		c.Store(saved, v, ir.Access{Flags: ir.Volatile})
		c.SetBefore(f.Blocks[home].Last)
		c.Store(c.slotOf[v], c.Load(f.Type(v), saved, ir.Access{Flags: ir.Volatile}), ir.Access{})
	}
	return c.finish()
}

// usedFrom returns the values that are available at the end of one block, and
// that code reachable from another uses.
func (w *Workspace) usedFrom(start, available ir.BlockID) (values []ir.Value) {
	f, dom := w.f, w.flow.Dominators()
	reached, listed := make([]bool, len(f.Blocks)), make([]bool, len(f.Insts))
	reached[start] = true
	for work := []ir.BlockID{start}; len(work) > 0; work = work[1:] {
		for v := f.Blocks[work[0]].First; v != 0; v = f.Next(v) {
			w.operands = f.Operands(v, w.operands)
			for _, x := range w.operands {
				home := f.BlockOf(*x)
				if home != 0 && !listed[*x] && (home != work[0] || f.Op(v) == ir.OpPhi) && dom.Dominates(home, available) {
					listed[*x], values = true, append(values, *x)
				}
			}
		}
		for _, s := range f.Succs(work[0]) {
			if !reached[s] {
				reached[s], work = true, append(work, s)
			}
		}
	}
	return values
}
