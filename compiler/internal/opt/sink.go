package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// sinker moves a computation down to the paths that need it, if they run less
// often, and never into a loop. It goes backwards, so users have their final
// places before their operands are looked at.
//
// It also puts off the step of a counter for as long as it can. The old and the
// new value then do not overlap, and share a register.
type sinker struct {
	f           *ir.Func
	w           *Workspace
	dom         *ir.Dominators
	loops       *ir.Loops
	frequencies *ir.Frequencies
	needed      []ir.BlockID // by Value: the nearest block that dominates the uses seen so far
}

const (
	maxSinkDepth    = 12 // in the dominator tree
	maxStepDistance = 64 // instructions that a step may pass within a block
)

func sinkValues(w *Workspace) bool {
	s, f := &w.sinker, w.f
	if len(w.flow.CFG().Order) == 1 {
		return false
	}
	s.f, s.w, s.dom, s.loops, s.frequencies = f, w, w.flow.Dominators(), w.flow.Loops(), w.flow.Frequencies()
	order := w.flow.CFG().Order
	changed := repeatComparisons(f, order)
	if changed {
		removeDeadCode(w)
	}
	s.needed = dense.Zeroed(s.needed, len(f.Insts))
	for _, b := range order {
		for phi := f.Blocks[b].First; f.Op(phi) == ir.OpPhi; phi = f.Next(phi) {
			list := f.List(phi)
			for i := 0; i < len(list); i += 2 {
				s.noteUse(list[i+1], ir.BlockID(list[i]))
			}
		}
	}
	for _, b := range slices.Backward(order) {
		written := false
		for v, prev := f.Blocks[b].Last, ir.Value(0); v != 0 && f.Op(v) != ir.OpPhi; v = prev {
			prev = f.Prev(v)
			if to := s.placeFor(v, written); to != b {
				f.Move(v, to, f.AfterPhis(to))
				changed = true
			}
			if s.isStep(v) {
				s.putOff(v)
			}
			written = written || f.Insts[v].HasEffect() && !f.Op(v).IsTerminator()
			w.operands = f.Operands(v, w.operands)
			for _, x := range w.operands {
				s.noteUse(*x, f.BlockOf(v))
			}
		}
	}
	return changed
}

// repeatComparisons gives a branch its own copy of a comparison made in another
// block. Making it again is cheaper than keeping its result in a register.
func repeatComparisons(f *ir.Func, blocks []ir.BlockID) (changed bool) {
	for _, b := range blocks {
		last := f.Blocks[b].Last
		if f.Op(last) != ir.OpBranch {
			continue
		}
		if test := f.Insts[last].A; f.Op(test) == ir.OpCmp && f.BlockOf(test) != b && f.Type(f.Insts[test].A).Size() <= 8 {
			again := f.Insert(f.Insts[test], f.Pos[last], b, last)
			f.Insts[last].A, changed = again, true
		}
	}
	return changed
}

func (s *sinker) noteUse(x ir.Value, b ir.BlockID) {
	switch home, known := s.f.BlockOf(x), s.needed[x]; {
	case home == 0 || known == home || known == b:
	case s.dom.Depth(b) > s.dom.Depth(home)+maxSinkDepth:
		s.needed[x] = home
	case known == 0:
		s.needed[x] = b
	default:
		s.needed[x] = s.dom.Common(known, b)
	}
}

// placeFor returns the block for v. If written is set, memory may change after it in its own.
func (s *sinker) placeFor(v ir.Value, written bool) ir.BlockID {
	in, home, to := &s.f.Insts[v], s.f.BlockOf(v), s.needed[v]
	load := in.Op == ir.OpLoad && isPlain(in) && !written
	if to == 0 || to == home || !load && !in.Op.IsArithmetic() {
		return home
	}
	best, loop := home, s.loops.Of(home)
	for b := to; b != home; b = s.dom.Parent(b) {
		switch {
		case s.loops.Of(b) != loop && (!s.loops.Contains(s.loops.Of(b), home) || s.readsPhiOf(in, loop)):
		case load && (s.dom.Parent(b) != home || len(s.w.flow.CFG().Preds(b)) != 1):
		case s.frequencies.Of(b) < 0.9*s.frequencies.Of(best), best == home && s.isFreeToMove(v):
			best = b
		}
	}
	return best
}

// readsPhiOf reports whether an operand is a phi of a loop's header. After the
// loop it would have to live beside its next value.
func (s *sinker) readsPhiOf(in *ir.Inst, loop ir.LoopID) bool {
	return slices.ContainsFunc(in.Args(), func(x ir.Value) bool {
		return s.f.Op(x) == ir.OpPhi && s.f.BlockOf(x) == s.loops.All[loop].Header
	})
}

// isFreeToMove reports whether v is best beside its users even if that saves no runs of it.
func (s *sinker) isFreeToMove(v ir.Value) bool { return s.isStep(v) || s.f.Op(v) == ir.OpCmp }

// isStep reports whether v adds a constant to a phi of its loop's header.
func (s *sinker) isStep(v ir.Value) bool {
	f, in := s.f, &s.f.Insts[v]
	return (in.Op == ir.OpAdd || in.Op == ir.OpPtrAdd) && f.Op(in.A) == ir.OpPhi && f.Op(in.B) == ir.OpConst &&
		f.BlockOf(in.A) == s.loops.All[s.loops.Of(f.BlockOf(v))].Header
}

// putOff moves a step past the last use of the old value that comes before a use of the new one.
func (s *sinker) putOff(step ir.Value) {
	f := s.f
	var last ir.Value
	for v, n := f.Next(step), 0; n < maxStepDistance && !f.Op(v).IsTerminator() && f.Op(v) != ir.OpAsm; v, n = f.Next(v), n+1 {
		s.w.operands = f.Operands(v, s.w.operands)
		if slices.ContainsFunc(s.w.operands, func(x *ir.Value) bool { return *x == step }) {
			break
		}
		// An access may absorb the old value from afar.
		if op := f.Op(v); op == ir.OpLoad || op == ir.OpStore ||
			f.Type(v) != ir.Tuple && slices.ContainsFunc(s.w.operands, func(x *ir.Value) bool { return *x == f.Insts[step].A }) {
			last = v
		}
	}
	if last != 0 {
		f.Move(step, f.BlockOf(step), f.Next(last))
	}
}
