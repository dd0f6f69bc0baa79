package opt

import (
	"cmp"
	"slices"
	"sync"

	"github.com/ccc/ccc/compiler/ir"
)

// program is what a pass over one function may know about the others.
//
// A function sees the summary and the body of another only if that comes earlier
// in order, and then waits until it is finished. So what it sees does not depend
// on the number of threads or their timing.
type program struct {
	module  *ir.Module
	order   []ir.SymbolID // the functions in use, callees first where there is no cycle
	symbols []symbolState // by SymbolID

	library   [numLibcalls]libraryFunction
	hasSelect bool // of the target
}

type symbolState struct {
	usage
	rank       int32 // one more than the index in order, or 0
	libcall    libcall
	prototype  prototype // of the libcall
	rebound    bool      // parameters have become constants since the early stage
	unguarded  bool      // see maxGuardedCalls
	summary    summary
	summarized sync.WaitGroup
}

func newProgram(m *ir.Module, target *Target) *program {
	p := &program{module: m, hasSelect: target.Supports == nil || hasSelect(m, target.Supports)}
	p.declareLibrary(target)
	p.symbols = make([]symbolState, len(m.Symbols))
	g := newSymbolGraph(m)

	// Sorting by height puts functions that do not depend on each other side by side.
	height := make([]int32, len(m.Symbols))
	for _, id := range g.postorder {
		s := &p.symbols[id]
		s.usage = g.usage[id]
		s.libcall, s.prototype = libcallOf(m.Symbols[id])
		for _, target := range g.references(id) {
			height[id] = max(height[id], height[target]+1)
		}
	}
	functions := g.functions()
	slices.SortStableFunc(functions, func(a, b ir.SymbolID) int { return cmp.Compare(height[a], height[b]) })

	// What must be inlined goes before all else, so that no cycle can hide it from a caller.
	mustInline := func(id ir.SymbolID) bool {
		return m.Symbols[id].Func != nil && m.Symbols[id].Attrs&ir.AlwaysInline != 0
	}
	p.order = g.search(functions, mustInline)
	p.order = append(p.order, slices.DeleteFunc(functions, mustInline)...)
	for i, id := range p.order {
		p.symbols[id].rank = int32(i + 1)
		p.symbols[id].summarized.Add(1)
	}
	return p
}

// summaryOf returns the summary of a function, or nil if the current one may not see it.
func (w *Workspace) summaryOf(id ir.SymbolID) *summary {
	if w.program == nil {
		return nil
	}
	s := &w.program.symbols[id]
	if s.rank == 0 || w.stage == early && s.rank >= w.program.symbols[w.f.Symbol].rank {
		return nil
	}
	s.summarized.Wait()
	return &s.summary
}

// usageOf returns how a symbol was used before any pass ran. Passes copy and
// delete uses, but make no use of a new kind.
func (w *Workspace) usageOf(id ir.SymbolID) usage {
	if w.program == nil {
		return usage{escapes: true}
	}
	return w.program.symbols[id].usage
}
