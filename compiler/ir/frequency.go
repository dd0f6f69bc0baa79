package ir

import "github.com/ccc/ccc/compiler/internal/dense"

// Frequencies estimates how often each block runs for one run of the function.
//
// Each edge gets a probability from the shape of the code, by heuristics of the
// kind that Ball and Larus measured. Frequencies then flow along the edges as
// in Wu and Larus: from the innermost loop outwards, the share that comes back
// to a header tells how many times the loop turns.
//
// Every product is converted to float32 before it is added, which forbids the
// host to fuse the two; so the estimates are the same everywhere.
type Frequencies struct {
	blocks      []blockEstimate // by BlockID
	probability []float32       // of the edges, block after block
	loops       []loopEstimate  // by LoopID
}

type blockEstimate struct {
	frequency float32
	firstEdge int32
	cold      bool // it seldom runs, or leads only to such blocks
	calls     bool
}

type loopEstimate struct {
	turns float32 // runs of the header for each entry
	exits int32   // blocks of its own that can leave it
}

// The odds of an edge, against 1 for an edge of which nothing is known.
const (
	coldOdds     = 1.0 / 1024
	unlikelyOdds = 1.0 / 16
	exitOdds     = 1.0 / 9 // shared among the exits of the loop
	equalOdds    = 1.0 / 2
	negativeOdds = 1.0 / 3
	callOdds     = 1.0 / 2
	returnOdds   = 1.0 / 2
)

const (
	maxTurns     = 64
	minFrequency = 1.0 / (1 << 20)
	maxFrequency = 1 << 40
)

// Compute analyses f, which cfg and loops describe.
func (q *Frequencies) Compute(f *Func, cfg *CFG, loops *Loops) {
	q.blocks = dense.Zeroed(q.blocks, len(f.Blocks))
	q.loops = dense.Zeroed(q.loops, len(loops.All))
	q.probability = q.probability[:0]
	for i := len(cfg.Order) - 1; i >= 0; i-- {
		q.classify(f, loops, cfg.Order[i])
	}
	for _, b := range cfg.Order {
		q.weighEdges(f, cfg, loops, b)
	}
	for id := 1; id < len(loops.All); id++ {
		q.propagate(f, cfg, loops, LoopID(id))
	}
	q.propagate(f, cfg, loops, 0)
}

// Of returns the frequency of b. That of the entry is 1, and that of any
// reachable block is above 0.
func (q *Frequencies) Of(b BlockID) float32 { return q.blocks[b].frequency }

// Probability returns the chance that b leaves for its successor number i.
func (q *Frequencies) Probability(b BlockID, i int) float32 {
	return q.probability[int(q.blocks[b].firstEdge)+i]
}

// Cold reports whether b is marked cold, calls a cold function, ends the
// program, or can only lead to such blocks.
func (q *Frequencies) Cold(b BlockID) bool { return q.blocks[b].cold }

func (q *Frequencies) classify(f *Func, loops *Loops, b BlockID) {
	e := &q.blocks[b]
	e.cold = f.Op(f.Blocks[b].Last) != OpReturn
	leaves := false
	for _, s := range f.Succs(b) {
		e.cold = e.cold && q.blocks[s].cold
		leaves = leaves || !loops.Contains(loops.Of(b), s)
	}
	if leaves && !q.leavesOnlyForCold(f, loops, b) {
		q.loops[loops.Of(b)].exits++
	}
	e.cold = e.cold || f.Blocks[b].Flags&Cold != 0
	for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
		if f.Op(v) == OpCall {
			e.calls = true
			e.cold = e.cold || f.Module.Symbols[f.Callee(v)].Attrs&(NoReturn|ColdFunction) != 0
		}
	}
}

func (q *Frequencies) leavesOnlyForCold(f *Func, loops *Loops, b BlockID) bool {
	for _, s := range f.Succs(b) {
		if !q.blocks[s].cold && !loops.Contains(loops.Of(b), s) {
			return false
		}
	}
	return true
}

func (q *Frequencies) weighEdges(f *Func, cfg *CFG, loops *Loops, b BlockID) {
	first := len(q.probability)
	q.blocks[b].firstEdge = int32(first)
	branch := &f.Insts[f.Blocks[b].Last]
	loop := loops.Of(b)
	var total float32
	for i, s := range f.Succs(b) {
		odds := float32(1)
		switch {
		case branch.Op == OpBranch && Hint(branch.Aux) != NoHint:
			if (Hint(branch.Aux) == Likely) != (i == 0) {
				odds = unlikelyOdds
			}
		case q.blocks[s].cold:
			odds = coldOdds
		case !loops.Contains(loop, s):
			odds = exitOdds / float32(max(1, q.loops[loop].exits))
		case branch.Op == OpBranch && loops.Contains(loop, f.Succs(b)[1-i]):
			odds = float32(conditionOdds(f, branch.A, i == 0) * q.armOdds(f, cfg, s))
		}
		q.probability = append(q.probability, odds)
		total += odds
	}
	for i := first; i < len(q.probability); i++ {
		q.probability[i] /= total
	}
}

// conditionOdds knows that values are seldom equal, null or negative.
func conditionOdds(f *Func, cond Value, holds bool) float32 {
	relation, right := Ne, int64(0)
	rightKnown := true
	if in := &f.Insts[cond]; in.Op == OpCmp {
		relation = in.Cond()
		right, rightKnown = f.IntValue(in.B)
		cond = in.A
	}
	if !holds {
		relation = relation.Not()
	}
	againstZero := rightKnown && right == 0
	switch {
	case againstZero && (f.Op(cond) == OpAnd || f.Type(cond) != f.Module.Ptr) && relation.IsEquality():
		return 1 // a truth value or a flag
	case relation == Eq || relation == FEq:
		return equalOdds
	case againstZero && (relation == SLt || relation == SLe):
		return negativeOdds
	case relation == FUnordered:
		return unlikelyOdds
	}
	return 1
}

// armOdds knows that a block which only one test leads to is less likely if it
// calls or returns.
func (q *Frequencies) armOdds(f *Func, cfg *CFG, arm BlockID) float32 {
	switch {
	case len(cfg.Preds(arm)) > 1:
		return 1
	case q.blocks[arm].calls:
		return callOdds
	case f.Op(f.Blocks[arm].Last) == OpReturn:
		return returnOdds
	}
	return 1
}

// propagate sends one run of the loop's header through its blocks, and notes
// how much of it comes back.
func (q *Frequencies) propagate(f *Func, cfg *CFG, loops *Loops, id LoopID) {
	blocks := loops.Blocks(id)
	for _, b := range blocks {
		q.blocks[b].frequency = 0
	}
	header := blocks[0]
	q.blocks[header].frequency = 1
	var back float32
	for _, b := range blocks {
		frequency := q.blocks[b].frequency
		if b != header && loops.IsHeader(b) {
			frequency *= q.loops[loops.Of(b)].turns
		}
		frequency = min(max(frequency, minFrequency), maxFrequency)
		q.blocks[b].frequency = frequency
		for i, s := range f.Succs(b) {
			share := float32(frequency * q.Probability(b, i))
			if s == header {
				back += share
			} else if cfg.rank[s] > cfg.rank[b] {
				q.blocks[s].frequency += share // outside the loop, a later round clears it
			}
		}
	}
	q.loops[id].turns = 1 / max(1-back, 1.0/maxTurns)
}
