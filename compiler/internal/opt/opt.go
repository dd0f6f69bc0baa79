// Package opt is the optimizer: the passes over the IR that all targets share.
//
// Run works in two stages. The early one takes functions callees first, so that
// each is small and clean before it is inlined. The late one finishes those that
// are still needed. The table in passes.go says what each stage does.
package opt

import (
	"context"
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ccc/ccc/compiler/internal/fault"
	"github.com/ccc/ccc/compiler/ir"
)

// Level says how hard to optimize.
type Level uint8

// The levels.
const (
	O0 Level = iota
	O1
	O2
	O3
	Os
)

// Config holds the options of a run.
type Config struct {
	Level       Level
	NoInline    bool // inline only what is declared always_inline
	NoMathErrno bool // the math library need not set errno
	Threads     int  // how many functions to work on at once; the result does not depend on it

	Target Target

	Verify   bool      // check the IR at the start, and after every pass
	Disabled []string  // passes to leave out
	Dump     []string  // passes after which to print a function that they changed, or "all"
	DumpTo   io.Writer // where to print

	// Time, if set, is told at the end how long each pass took on all threads together.
	Time func(pass string, spent time.Duration)
}

// Target holds the facts about the machine that passes go by.
type Target struct {
	// Supports, if set, says whether the target has an instruction for v.
	Supports func(f *ir.Func, v ir.Value) bool

	// Signature, if set, says how to call a function of the C library. Without it
	// no pass makes a new call.
	Signature func(result ir.Type, params ...ir.Type) *ir.Signature

	Indexing      ir.Indexing
	SlowUnaligned bool
}

// Run optimizes a module. Symbols that are not needed lose their definitions.
// The error is that of the context, that of writing a dump, or a fault in ccc.
func Run(ctx context.Context, m *ir.Module, config Config) error {
	if len(config.Dump) > 0 {
		config.Threads = 1 // keeps the dumps in order
	}
	r := run{
		Config: config, ctx: ctx, disabled: passesNamed(config.Disabled), dumped: passesNamed(config.Dump),
		workspaces: make([]Workspace, max(1, config.Threads)),
	}
	p := newProgram(m, &config.Target)
	if err := r.optimize(p, early, p.order); err != nil {
		return err
	}
	for _, s := range m.Symbols {
		if s.Linkage == ir.InlineOnly {
			s.Func = nil
		}
	}
	graph := r.removeDeadStatics(m)
	if live := graph.functions(); config.Level != O0 {
		if start := r.now(); config.Level != O1 && !r.disabled.has(passArguments) {
			p.propagateArguments(graph, live)
			r.workspaces[0].spent[passArguments] += r.now().Sub(start)
		}
		if err := r.optimize(p, late, live); err != nil {
			return err
		}
		r.removeDeadStatics(m)
	}
	r.reportTimes()
	return nil
}

// run is the state of one call of Run.
type run struct {
	Config
	ctx              context.Context
	disabled, dumped passSet
	workspaces       []Workspace // one for each thread
}

// optimize runs a stage over the functions. They are handed out in order, and
// one only ever waits for an earlier one, so the threads cannot block each other.
func (r *run) optimize(p *program, stage stage, functions []ir.SymbolID) error {
	var next atomic.Int32
	var failed atomic.Bool
	errs := make([]error, len(functions))
	work := func(w *Workspace) {
		for !failed.Load() {
			i := int(next.Add(1)) - 1
			if i >= len(functions) {
				return
			}
			if errs[i] = r.optimizeFunction(w, p, stage, functions[i]); errs[i] != nil {
				failed.Store(true)
			}
		}
	}
	var threads sync.WaitGroup
	for i := 1; i < min(len(r.workspaces), len(functions)); i++ {
		threads.Go(func() { work(&r.workspaces[i]) })
	}
	work(&r.workspaces[0])
	threads.Wait()
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *run) optimizeFunction(w *Workspace, p *program, stage stage, id ir.SymbolID) error {
	f := p.module.Symbols[id].Func
	if stage == early {
		defer p.symbols[id].summarized.Done() // after a fault too, since callers wait for it
	}
	w.place = fault.Place{Pass: "lower", Function: f.Name()} // which made the IR that comes in
	return w.place.Guard(func() error {
		if err := r.verify(w, f); err != nil {
			return err
		}
		w.begin(f, p, stage, r.Level)
		w.config = &r.Config
		if err := r.runSteps(w, schedule[stage]); err != nil {
			return err
		}
		if stage == early {
			w.place.Pass = "summary"
			p.symbols[id].summary = w.summarize()
		}
		return nil
	})
}

func (r *run) runSteps(w *Workspace, steps []step) error {
	for _, step := range steps {
		for round := 0; round <= step.repeats && !r.disabled.has(step.pass) && w.wants(step); round++ {
			changed, err := r.runPass(w, step.pass)
			if err == nil && changed {
				err = r.runSteps(w, step.then)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *run) runPass(w *Workspace, id passID) (changed bool, err error) {
	if err := r.ctx.Err(); err != nil {
		return false, err
	}
	w.place.Pass = passes[id].name
	start := r.now()
	changed = w.apply(id)
	w.spent[id] += r.now().Sub(start)
	if changed && r.dumped.has(id) {
		if _, err := fmt.Fprintf(r.DumpTo, "; after %s\n%v\n", passes[id].name, w.f); err != nil {
			return changed, err
		}
	}
	return changed, r.verify(w, w.f)
}

func (r *run) verify(w *Workspace, f *ir.Func) error {
	if r.Verify {
		if err := ir.Verify(f); err != nil {
			return w.place.Fault(err)
		}
	}
	return nil
}

// now reads the clock only if times are wanted: in WebAssembly that is dear.
func (r *run) now() time.Time {
	if r.Time == nil {
		return time.Time{}
	}
	return time.Now()
}

func (r *run) reportTimes() {
	if r.Time == nil {
		return
	}
	for id := range numPasses {
		var total time.Duration
		for i := range r.workspaces {
			total += r.workspaces[i].spent[id]
		}
		if total > 0 {
			r.Time(passes[id].name, total)
		}
	}
}
