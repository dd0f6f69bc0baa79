package opt

import (
	"time"

	"github.com/ccc/ccc/compiler/internal/fault"
	"github.com/ccc/ccc/compiler/ir"
)

// Workspace holds what the passes need while they work on one function, and
// keeps its storage for the next. The zero Workspace is ready for use. It serves
// one thread at a time.
type Workspace struct {
	f            *ir.Func
	program      *program // nil in Cleanup
	config       *Config  // likewise
	stage        stage
	level        Level
	flow         ir.Flow
	settled      passSet // the passes that have run since the last change
	unfinished   bool    // the running pass has made new work for itself
	nesting      int32   // see summary
	returnsTwice bool    // it calls setjmp or its like
	place        fault.Place
	spent        [numPasses]time.Duration

	copier     ir.Copier
	slots      slotSplitter
	ssa        ssaBuilder
	simplifier simplifier
	cfg        cfgSimplifier
	aliases    aliases
	cloner     cloner
	hoister    hoister
	reducer    reducer
	inliner    inliner
	sinker     sinker
	loadJoiner loadJoiner
	merger     merger
	repacker   repacker
	propagator propagator
	uses       []int32 // by Value
	loops      []loop
	tailSites  []tailSite
	live       []bool // by Value
	values     []ir.Value
	operands   []*ir.Value
}

// Cleanup simplifies and numbers the values of f, tidies its control flow and
// removes dead code. It is for the back end to call after lowering, and so brings
// in no type that f does not use, and no operation but basic integer arithmetic,
// comparisons and extensions.
func (w *Workspace) Cleanup(f *ir.Func) {
	w.begin(f, nil, lowered, O2)
	for _, step := range schedule[lowered] {
		if w.wants(step) {
			w.apply(step.pass)
		}
	}
}

func (w *Workspace) begin(f *ir.Func, p *program, stage stage, level Level) {
	w.returnsTwice = callsReturnsTwice(f)
	if w.returnsTwice && stage == early {
		p.symbols[f.Symbol].unguarded = countReturnsTwice(f) > maxGuardedCalls
	}
	// Once guardSecondReturns has run, no value may come to live across such a call.
	if f.Module.Symbols[f.Symbol].Attrs&(ir.Naked|ir.Unoptimized) != 0 || w.returnsTwice && (stage == lowered || p.symbols[f.Symbol].unguarded) {
		level = O0
	}
	w.f, w.program, w.stage, w.level, w.settled, w.nesting = f, p, stage, level, 0, 0
	if stage == late && !p.symbols[f.Symbol].rebound {
		w.settled = 1<<passSimplify | 1<<passCFG // as the early stage left it
	}
	w.flow.Reset(f)
	f.RemoveUnreachable(w.flow.CFG())
}

func (w *Workspace) wants(s step) bool { return s.at>>w.level&1 != 0 && !w.settled.has(s.pass) }

func (w *Workspace) apply(id passID) bool {
	w.unfinished = false
	changed := passes[id].run(w)
	if changed {
		w.settled &= unaffectedBy[id]
		w.flow.InvalidateFrequencies()
	}
	if !w.unfinished {
		w.settled |= 1 << id
	}
	return changed
}

// flowChanged drops the analyses, and the blocks and phi inputs that lost their edges.
func (w *Workspace) flowChanged() {
	w.flow.Invalidate()
	w.f.RemoveUnreachable(w.flow.CFG())
}

// compact closes the gaps that removed instructions have left, so that the side
// tables of all later work are small.
func compact(w *Workspace) bool {
	w.copier.Compact(w.f, w.flow.CFG().Order)
	w.flow.Invalidate()
	return true
}
