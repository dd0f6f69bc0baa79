package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// removeDeadCode keeps the instructions that have an effect and all that they
// use, and removes the rest. So values that only feed each other go too.
func removeDeadCode(w *Workspace) bool {
	f := w.f
	w.live = dense.Zeroed(w.live, len(f.Insts))
	live, work := w.live, w.values[:0]
	for v := range ir.Value(len(f.Insts)) {
		if f.BlockOf(v) != 0 && w.mustStay(v) {
			live[v], work = true, append(work, v)
		}
	}
	for i := 0; i < len(work); i++ {
		w.operands = f.Operands(work[i], w.operands)
		for _, x := range w.operands {
			if !live[*x] {
				live[*x], work = true, append(work, *x)
			}
		}
	}
	w.values = work
	changed := false
	for v := range ir.Value(len(f.Insts)) {
		if !live[v] && f.BlockOf(v) != 0 {
			f.Remove(v)
			changed = true
		}
	}
	return changed
}

func (w *Workspace) mustStay(v ir.Value) bool {
	switch in := &w.f.Insts[v]; in.Op {
	case ir.OpCall:
		// Once arguments have been copied to the stack, it is the call that keeps room for them there.
		return w.effectOf(v) != noEffect || w.stage == lowered && w.f.CallSig(v).CopiesArguments()
	case ir.OpResult:
		return w.f.Op(in.A) == ir.OpAsm // an output needs its register, used or not
	case ir.OpStackSave:
		return false
	default:
		return in.HasEffect()
	}
}
