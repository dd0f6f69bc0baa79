package emit

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ccc/ccc/compiler/internal/fault"
	"github.com/ccc/ccc/compiler/internal/legalize"
	"github.com/ccc/ccc/compiler/internal/opt"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// compiled is what became of one function.
type compiled struct {
	symbol  ir.SymbolID
	code    *mach.Code
	refusal *mach.Error // an error in the program
	err     error       // a fault in ccc, or the context's end
}

// compileAll compiles the functions and hands each to write, in order and on the
// calling goroutine. That goroutine compiles too whenever the next function is
// not ready, so with one thread no other is started.
func compileAll(ctx context.Context, config *Config, functions []*ir.Func, write func(compiled)) error {
	q := &queue{ctx: ctx, functions: functions, results: make([]chan compiled, len(functions))}
	for i := range q.results {
		q.results[i] = make(chan compiled, 1)
	}
	workers := make([]*worker, max(min(config.Threads, len(functions)), 1))
	var others sync.WaitGroup
	for i := range workers {
		w := newWorker(config)
		if workers[i] = w; i > 0 {
			others.Go(func() {
				for q.work(w) {
				}
			})
		}
	}
	defer func() {
		q.next.Store(int64(len(functions)))
		others.Wait()
		for _, w := range workers {
			w.reportTimes()
		}
	}()
	own := workers[0]
	for i, result := range q.results {
		for len(result) == 0 && q.work(own) {
		}
		c := <-result
		if c.err == nil {
			c.err = own.run("write", functions[i].Module.Symbols[c.symbol], func() error { write(c); return nil })
		}
		if c.err != nil {
			return c.err
		}
		if c.code != nil {
			own.generator.Recycle(c.code)
		}
	}
	return nil
}

// queue hands out the functions in order.
type queue struct {
	ctx       context.Context
	functions []*ir.Func
	results   []chan compiled
	next      atomic.Int64
}

// work has w compile the next function, and reports whether there was one.
func (q *queue) work(w *worker) bool {
	i := q.next.Add(1) - 1
	if i >= int64(len(q.functions)) {
		return false
	}
	if err := q.ctx.Err(); err != nil {
		q.results[i] <- compiled{err: err}
	} else {
		q.results[i] <- w.compile(q.functions[i])
	}
	return true
}

// worker holds the storage that one goroutine reuses from function to function.
type worker struct {
	config    *Config
	legalizer *legalize.Legalizer
	generator *mach.Generator
	place     fault.Place
	started   time.Time // when the current step did
	times     []stepTime
}

type stepTime struct {
	step    string
	elapsed time.Duration
}

func newWorker(config *Config) *worker {
	w := &worker{
		config:    config,
		legalizer: legalize.New(config.Target, &config.Options),
		generator: mach.NewGenerator(config.Target, &config.Options),
	}
	w.legalizer.Cleanup = new(opt.Workspace).Cleanup
	w.generator.OnStep = w.enter
	return w
}

func (w *worker) compile(f *ir.Func) compiled {
	c := compiled{symbol: f.Symbol}
	c.err = w.run("legalize", f.Module.Symbols[f.Symbol], func() error {
		if c.refusal = w.legalizer.Run(f); c.refusal != nil {
			return nil
		}
		if w.config.Options.Verify {
			if err := ir.Verify(f); err != nil {
				return w.place.Fault(err)
			}
		}
		c.code, c.refusal = w.generator.Generate(f)
		return nil
	})
	*f = ir.Func{Module: f.Module, Symbol: f.Symbol} // lets the collector have the body
	return c
}

// run does work, which starts with the named step, for one function.
func (w *worker) run(step string, function *ir.Symbol, work func() error) error {
	w.place.Function = function.Name
	w.enter(step)
	defer w.enter("")
	return w.place.Guard(work)
}

// enter ends the current step, if any, and starts the named one.
func (w *worker) enter(step string) {
	if w.config.Time != nil {
		now := time.Now()
		if w.place.Pass != "" {
			w.times = append(w.times, stepTime{w.place.Pass, now.Sub(w.started)})
		}
		w.started = now
	}
	w.place.Pass = step
}

func (w *worker) reportTimes() {
	for _, t := range w.times {
		w.config.Time(t.step, t.elapsed)
	}
}
