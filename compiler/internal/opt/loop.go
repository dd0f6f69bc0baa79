package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// loop is a natural loop as the loop passes see it.
type loop struct {
	ir.Loop
	id        ir.LoopID
	forest    *ir.Loops
	blocks    []ir.BlockID
	preheader ir.BlockID // the only way in, which just jumps to the header; or none
	latch     ir.BlockID // the only way back, or none
}

// maxLoopNesting keeps the passes off loops that hold deeper nests than this, so
// that no block is walked more than a few times.
const maxLoopNesting = 6

// findLoops gives the loops preheaders, and returns those that have one, each
// before the loops around it. The cfg pass takes empty preheaders away again, so
// adding them does not count as a change.
func (w *Workspace) findLoops() []loop {
	w.loops = w.loops[:0]
	if cfg := w.flow.CFG(); !slices.ContainsFunc(cfg.Order, cfg.StartsCycle) {
		return nil // far cheaper than finding that there are no loops
	}
	forest, added := w.flow.Loops(), false
	for id := 1; id < len(forest.All); id++ {
		if l := w.describeLoop(ir.LoopID(id)); l.preheader == 0 {
			added = w.addPreheader(&l) || added
		}
	}
	if added {
		w.flowChanged()
		w.settled &^= 1 << passCFG
	}
	for id := 1; id < len(w.flow.Loops().All); id++ {
		if l := w.describeLoop(ir.LoopID(id)); l.preheader != 0 && w.isShallow(&l) {
			w.loops = append(w.loops, l)
		}
	}
	return w.loops
}

func (w *Workspace) isShallow(l *loop) bool {
	return l.Leaf || !slices.ContainsFunc(l.blocks, func(b ir.BlockID) bool { return l.forest.Depth(b) > int(l.Depth)+maxLoopNesting })
}

// splitPreds returns the edges that enter a loop, and those that lead back.
func splitPreds(cfg *ir.CFG, header ir.BlockID) (entries, latches []ir.BlockID) {
	preds := cfg.Preds(header)
	n := slices.IndexFunc(preds, func(p ir.BlockID) bool { return cfg.Index(p) >= cfg.Index(header) })
	return preds[:n], preds[n:]
}

func (w *Workspace) describeLoop(id ir.LoopID) loop {
	forest := w.flow.Loops()
	l := loop{Loop: forest.All[id], id: id, forest: forest, blocks: forest.Blocks(id)}
	entries, latches := splitPreds(w.flow.CFG(), l.Header)
	if slices.ContainsFunc(latches, func(b ir.BlockID) bool { return !l.contains(b) }) {
		return l // it is part of a cycle with several entries
	}
	if len(entries) == 1 && w.f.Op(w.f.Blocks[entries[0]].Last) == ir.OpJump && forest.Of(entries[0]) == l.Parent {
		l.preheader = entries[0]
	}
	if len(latches) == 1 {
		l.latch = latches[0]
	}
	return l
}

func (w *Workspace) addPreheader(l *loop) bool {
	entries, _ := splitPreds(w.flow.CFG(), l.Header)
	if w.f.Blocks[l.Header].Flags&ir.AddressTaken != 0 || len(entries) > maxEditedPreds {
		return false
	}
	w.joinEdges(entries, l.Header)
	return true
}

// joinEdges leads the edges from some blocks to another through a new one, and returns that.
func (w *Workspace) joinEdges(from []ir.BlockID, to ir.BlockID) ir.BlockID {
	f := w.f
	if len(from) == 1 {
		return f.SplitEdge(from[0], to)
	}
	b := ir.Builder{Func: f, Block: f.NewBlock(), At: f.Pos[f.Blocks[to].First]}
	b.Jump(to)
	for phi := f.Blocks[to].First; f.Op(phi) == ir.OpPhi; phi = f.Next(phi) {
		pairs, x := w.values[:0], f.PhiInput(phi, from[0])
		for _, p := range from {
			if pairs = append(pairs, ir.Value(p), f.PhiInput(phi, p)); pairs[len(pairs)-1] != x {
				x = 0
			}
		}
		if w.values = pairs; x == 0 {
			x = b.Phi(b.Block, f.Type(phi), pairs...)
		}
		f.AddPhiInput(phi, b.Block, x)
	}
	for _, p := range from {
		redirect(f, p, to, b.Block)
	}
	return b.Block
}

func (l *loop) contains(b ir.BlockID) bool { return l.forest.Contains(l.id, b) }

// isInvariant reports whether v is computed outside the loop.
func (l *loop) isInvariant(f *ir.Func, v ir.Value) bool {
	b := f.BlockOf(f.Resolve(v))
	return b == 0 || !l.contains(b)
}

// isLeftFrom reports whether b has an edge out of the loop.
func (l *loop) isLeftFrom(f *ir.Func, b ir.BlockID) bool {
	for _, s := range f.Succs(b) {
		if !l.contains(s) {
			return true
		}
	}
	return false
}

// isLeftOnlyAtLatch reports whether every turn that begins runs to its end.
func (l *loop) isLeftOnlyAtLatch(f *ir.Func) bool {
	return !slices.ContainsFunc(l.blocks, func(b ir.BlockID) bool { return b != l.latch && l.isLeftFrom(f, b) })
}

// exitOf returns the successors of a branch that has one in the loop and one outside, or else none.
func (l *loop) exitOf(f *ir.Func, b ir.BlockID) (inside, outside ir.BlockID) {
	succs := f.Succs(b)
	switch {
	case b == 0 || f.Op(f.Blocks[b].Last) != ir.OpBranch || l.contains(succs[0]) == l.contains(succs[1]):
		return 0, 0
	case l.contains(succs[0]):
		return succs[0], succs[1]
	}
	return succs[1], succs[0]
}

// runsEveryTurn reports whether no turn of the loop is completed without b.
func (w *Workspace) runsEveryTurn(l *loop, b ir.BlockID) bool {
	_, latches := splitPreds(w.flow.CFG(), l.Header)
	dom := w.flow.Dominators()
	return b == l.Header || len(latches) <= maxEditedPreds &&
		!slices.ContainsFunc(latches, func(latch ir.BlockID) bool { return !dom.Dominates(b, latch) })
}

// copyCost returns the size of a block, or a huge one if it must not be copied.
func copyCost(f *ir.Func, b ir.BlockID) (size int32) {
	const never = 1 << 16
	for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
		switch f.Op(v) {
		case ir.OpAsm, ir.OpAlloca, ir.OpIndirectJump:
			return never
		}
		size += sizeOf(f, v)
	}
	for _, s := range f.Succs(b) {
		if hasLongPhis(f, s) {
			return never
		}
	}
	return size
}
