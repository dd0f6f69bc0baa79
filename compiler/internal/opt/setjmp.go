package opt

import (
	"math/bits"
	"slices"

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
// back after it. Variables that change in between are left to pinVariables.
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

// guardCall gives the call a block of its own, which saves and restores what crosses it.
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

// pinVariables keeps in memory the variables that may change after a call of setjmp
// and be read after its second return. C leaves their values open unless they are
// volatile, but programs count on the latest ones, which gcc gives them.
//
// One volatile load is enough to keep a slot from being cut into variables.
func pinVariables(w *Workspace) bool {
	if !w.returnsTwice {
		return false
	}
	f, changed := w.f, false
	b := ir.Builder{Func: f}
	for first := 0; first < len(f.Slots); first += slotsPerSweep {
		for set := w.slotsToPin(first); set != 0; set &= set - 1 {
			b.SetBefore(endOf(f, ir.Entry))
			if id := ir.SlotID(first + bits.TrailingZeros64(set)); f.Slots[id].Size > 0 {
				b.Load(ir.I32, f.SlotAddr(id, 0), ir.Access{Size: 1, Flags: ir.Volatile})
				changed = true
			}
		}
	}
	return changed
}

// A set of slots has a bit for each of slotsPerSweep, and a last one that no store clears.
const slotsPerSweep = 63

// slotsToPin follows from each call the set of slots that have not been overwritten since.
func (w *Workspace) slotsToPin(first int) uint64 {
	f := w.f
	var read, written uint64
	intact := make([]uint64, len(f.Blocks))
	for work := slices.Clone(w.flow.CFG().Order); len(work) > 0; work = work[1:] {
		set := intact[work[0]]
		for v := f.Blocks[work[0]].First; v != 0; v = f.Next(v) {
			if isReturnsTwiceCall(f, v) {
				set = ^uint64(0)
			}
			w.operands = f.Operands(v, w.operands)
			for i, x := range w.operands {
				in := &f.Insts[*x]
				if set == 0 || in.Op != ir.OpSlotAddr || uint(int(in.A)-first) >= slotsPerSweep {
					continue
				}
				switch bit := uint64(1) << (int(in.A) - first); {
				case f.Op(v) == ir.OpLoad:
					read |= set & bit
				case f.Op(v) == ir.OpStore && i == 0 && extent(f, v) == f.Slots[in.A].Size:
					written, set = written|bit, set&^bit
				default:
					read, written = read|set&bit, written|bit
				}
			}
		}
		for _, s := range f.Succs(work[0]) {
			if set&^intact[s] != 0 {
				intact[s], work = intact[s]|set, append(work, s)
			}
		}
	}
	return read & written
}
