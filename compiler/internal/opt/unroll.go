package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// unrollLimits bounds the size of an unrolled loop, less what is expected to fold away.
var unrollLimits = [...]int32{O2: 120, O3: 300, Os: 0}

const (
	maxUnrolledTurns = 16
	loopOverhead     = 4 // to start, step and test a counter
)

// unrollLoops replaces each small innermost loop whose turns can be counted by
// that many copies of its body. Counters become constants, and small arrays that
// they index can then live in registers.
func unrollLoops(w *Workspace) bool {
	if !w.hasConstantCounter() {
		return false
	}
	c, loops := w.beginCloning(), w.findLoops()
	type plan struct {
		*loop
		exit  ir.BlockID
		turns int
	}
	var plans []plan
	for i := range loops {
		l := &loops[i]
		if turns := w.turnsToUnroll(l); turns > 0 {
			_, exit := l.exitOf(w.f, l.latch)
			plans = append(plans, plan{l, exit, turns})
		}
	}
	for _, p := range plans {
		// The loop itself stays as the last turn.
		for pred := p.preheader; p.turns > 1; p.turns-- {
			c.clone(p.blocks, pred, p.Header)
			pred = w.copier.Block(p.latch)
		}
		w.f.SetJump(p.latch, p.exit)
	}
	if len(plans) > 0 && !c.finish() {
		w.flowChanged()
	}
	return len(plans) > 0
}

// hasConstantCounter spares most functions the search for loops: it reports whether
// some edge back is taken on comparing with a constant or an address.
func (w *Workspace) hasConstantCounter() bool {
	f, cfg := w.f, w.flow.CFG()
	for i, b := range cfg.Order {
		last := &f.Insts[f.Blocks[b].Last]
		if last.Op != ir.OpBranch || min(cfg.Index(f.Succs(b)[0]), cfg.Index(f.Succs(b)[1])) > i {
			continue
		}
		x := relationOf(f, last.A, true)
		if phi, _ := splitConstant(f, x.x); f.Op(phi) == ir.OpPhi && (f.Op(x.y).Floats() || f.Op(x.y) == ir.OpPtrAdd) {
			return true
		}
	}
	return false
}

// turnsToUnroll returns how often a loop turns, or 0 if it should stay a loop.
func (w *Workspace) turnsToUnroll(l *loop) int {
	f := w.f
	if !l.Leaf || l.latch != l.blocks[len(l.blocks)-1] || f.Blocks[l.Header].Flags&ir.Cold != 0 {
		return 0
	}
	test, ok := l.exitTestOf(f, l.latch)
	if !ok {
		return 0
	}
	turns, ok := test.constantTurns(f, maxUnrolledTurns)
	if !ok {
		return 0
	}
	var size int32
	calls := false
	for _, b := range l.blocks {
		size += min(copyCost(f, b), 1<<10)
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			calls = calls || f.Op(v) == ir.OpCall
		}
	}
	if size >= 1<<10 {
		return 0
	}
	each, limit := size-w.foldedWhenUnrolled(l), unrollLimits[w.level]
	if calls {
		limit /= 8 // the loop's own work is little beside them
	}
	if each*int32(turns) > max(limit, each+loopOverhead) {
		return 0
	}
	return turns
}

// foldedWhenUnrolled guesses the size of what depends only on counters with constant starts.
func (w *Workspace) foldedWhenUnrolled(l *loop) (size int32) {
	f, known := w.f, w.values[:0]
	isKnown := func(x *ir.Value) bool { return f.Op(*x).Floats() || slices.Contains(known, *x) }
	for _, b := range l.blocks {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			w.operands = f.Operands(v, w.operands)
			switch op := f.Op(v); {
			case op == ir.OpPhi:
				if c, ok := l.counterOf(f, v); ok && f.Op(c.start).Floats() && f.Op(c.step).Floats() {
					known = append(known, v)
				}
			case op == ir.OpPtrAdd && isKnown(w.operands[1]) && !isKnown(w.operands[0]):
				size += sizeOf(f, v) // it goes into an address
			case op == ir.OpLoad:
				if isKnown(w.operands[0]) && w.constantData(startOf(f, f.Insts[v].A)) != nil {
					known, size = append(known, v), size+sizeOf(f, v)
				}
			case op.IsArithmetic() || op == ir.OpBranch:
				if !slices.ContainsFunc(w.operands, func(x *ir.Value) bool { return !isKnown(x) }) {
					known, size = append(known, v), size+sizeOf(f, v)
				}
			}
		}
	}
	w.values = known
	return size
}

// startOf returns the pointer to which an address adds an index and an offset.
func startOf(f *ir.Func, address ir.Value) ir.Value {
	for range 2 {
		if in := &f.Insts[address]; in.Op == ir.OpPtrAdd {
			address = in.A
		}
	}
	return address
}
