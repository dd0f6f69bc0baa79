package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// propagator finds the constants that the simplifier cannot: phis of loops that
// keep their first value because the code that would change it never runs.
//
// As in Wegman and Zadeck's conditional constant propagation, it assumes that a
// block does not run and that a value is constant until shown otherwise. It has no
// lists of uses, so it sweeps the whole function until nothing changes, and gives
// up if that takes long.
type propagator struct {
	f       *ir.Func
	values  []ir.Value   // by Value: none while undefined, then a constant, then varying
	exits   []ir.BlockID // by BlockID: none until it has run, then its only way on, then everywhere
	reached []bool       // by BlockID
}

const (
	varying    ir.Value   = -1
	everywhere ir.BlockID = -1
	maxSweeps             = 6
)

func propagateConstants(w *Workspace) bool {
	p, f, cfg := &w.propagator, w.f, w.flow.CFG()
	p.f = f
	candidates := p.findCandidates(w, cfg)
	if len(candidates) == 0 {
		return false
	}
	p.values, p.exits = dense.Zeroed(p.values, len(f.Insts)), dense.Zeroed(p.exits, len(f.Blocks))
	p.reached = dense.Zeroed(p.reached, len(f.Blocks))
	p.reached[ir.Entry] = true
	for sweeps := 0; p.sweep(cfg); sweeps++ {
		hope := false
		for _, phi := range candidates {
			hope = hope || p.values[phi] != varying
		}
		if !hope || sweeps == maxSweeps {
			return false
		}
	}
	for _, phi := range candidates {
		if x := p.values[phi]; x > 0 {
			f.Replace(phi, x)
		}
	}
	f.ResolveAliases()
	return true
}

// findCandidates returns the phis of loops that start with a constant and are not plainly counters.
func (p *propagator) findCandidates(w *Workspace, cfg *ir.CFG) []ir.Value {
	f := p.f
	w.values = w.values[:0]
	for _, b := range cfg.Order {
		preds := cfg.Preds(b)
		for phi := f.Blocks[b].First; f.Op(phi) == ir.OpPhi && cfg.StartsCycle(b); phi = f.Next(phi) {
			first, next := f.PhiInput(phi, preds[0]), &f.Insts[f.PhiInput(phi, preds[len(preds)-1])]
			mayFold := next.Op <= ir.OpSelect || len(preds) > 2
			counts := next.Op == ir.OpAdd && f.Op(next.B) == ir.OpConst
			if f.Op(first) == ir.OpConst && mayFold && !counts {
				w.values = append(w.values, phi)
			}
		}
	}
	return w.values
}

// sweep reports whether anything changed.
func (p *propagator) sweep(cfg *ir.CFG) (changed bool) {
	f := p.f
	for _, b := range cfg.Order {
		if !p.reached[b] {
			continue
		}
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			if old := p.values[v]; old != varying {
				p.values[v] = meet(old, p.evaluate(v))
				changed = changed || p.values[v] != old
			}
		}
		exit := everywhere
		if last := &f.Insts[f.Blocks[b].Last]; last.Op == ir.OpBranch || last.Op == ir.OpSwitch {
			if x := p.valueOf(last.A); x > 0 {
				exit = constantTarget(f, b, x)
			}
		}
		changed = changed || exit != p.exits[b]
		p.exits[b] = exit
		for _, s := range f.Succs(b) {
			p.reached[s] = p.reached[s] || p.takes(b, s)
		}
	}
	return changed
}

func (p *propagator) takes(from, to ir.BlockID) bool {
	return p.exits[from] == everywhere || p.exits[from] == to
}

func meet(x, y ir.Value) ir.Value {
	if x != 0 && y != 0 && x != y {
		return varying
	} else if x == 0 {
		return y
	}
	return x
}

func (p *propagator) valueOf(x ir.Value) ir.Value {
	switch op := p.f.Op(x); {
	case op == ir.OpConst:
		return x
	case op.Floats():
		return varying
	}
	return p.values[x]
}

func (p *propagator) evaluate(v ir.Value) (result ir.Value) {
	in := p.f.Insts[v]
	switch {
	case in.Op == ir.OpPhi:
		list := p.f.List(v)
		for i := 0; i < len(list); i += 2 {
			if p.takes(ir.BlockID(list[i]), p.f.BlockOf(v)) {
				result = meet(result, p.valueOf(list[i+1]))
			}
		}
		return result
	case in.Op < ir.OpAdd || in.Op >= ir.OpSelect:
		return varying
	}
	for _, x := range []*ir.Value{&in.A, &in.B}[:min(2, in.Op.NumOperands())] {
		if *x = p.valueOf(*x); *x <= 0 {
			return varying
		}
	}
	if result = foldConstants(p.f, in); result == 0 || p.f.Op(result) != ir.OpConst {
		return varying
	}
	return result
}
