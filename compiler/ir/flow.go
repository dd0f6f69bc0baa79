package ir

// Flow computes the analyses of one function's control flow when they are first
// asked for, and keeps them until Invalidate. Its storage serves one function
// after another.
type Flow struct {
	f     *Func
	known flowLevel

	cfg         CFG
	dominators  Dominators
	loops       Loops
	frequencies Frequencies
}

// flowLevel counts the analyses that are up to date. Each builds on the one before.
type flowLevel uint8

const (
	knowsNothing flowLevel = iota
	knowsCFG
	knowsDominators
	knowsLoops
	knowsFrequencies
)

// Reset turns to the function f.
func (w *Flow) Reset(f *Func) { w.f, w.known = f, knowsNothing }

// Invalidate notes that blocks or edges have changed. Analyses that were handed
// out keep their contents until they are asked for again.
func (w *Flow) Invalidate() { w.known = knowsNothing }

// InvalidateFrequencies notes that instructions have changed, but no edges.
func (w *Flow) InvalidateFrequencies() { w.known = min(w.known, knowsLoops) }

// CFG returns the order and predecessors of the blocks.
func (w *Flow) CFG() *CFG {
	if w.known < knowsCFG {
		w.cfg.Compute(w.f)
		w.known = knowsCFG
	}
	return &w.cfg
}

// Dominators returns the dominator tree.
func (w *Flow) Dominators() *Dominators {
	if w.known < knowsDominators {
		w.dominators.Compute(w.CFG())
		w.known = knowsDominators
	}
	return &w.dominators
}

// Loops returns the loop forest.
func (w *Flow) Loops() *Loops {
	if w.known < knowsLoops {
		w.loops.Compute(w.CFG(), w.Dominators())
		w.known = knowsLoops
	}
	return &w.loops
}

// Frequencies returns the estimates of how often blocks run.
func (w *Flow) Frequencies() *Frequencies {
	if w.known < knowsFrequencies {
		w.frequencies.Compute(w.f, w.CFG(), w.Loops())
		w.known = knowsFrequencies
	}
	return &w.frequencies
}
