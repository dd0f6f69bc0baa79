package opt

import "github.com/ccc/ccc/compiler/ir"

// recursionLoop turns a function's tail calls of itself into a loop. Where the
// results are still added to or multiplied, the other operands gather in a total
// that each remaining return applies; wrapping arithmetic allows the new order.
type recursionLoop struct {
	ir.Builder
	header  ir.BlockID
	params  []ir.Value // by the number of the parameter: its phi, or none
	combine ir.Op      // OpNop if there is no total
	total   ir.Value
}

func loopRecursion(w *Workspace) bool {
	f := w.f
	l := recursionLoop{Builder: ir.Builder{Func: f}}
	sites := w.findTailSites(func(site tailSite) bool {
		if f.Callee(site.call) != f.Symbol || !agree(f.CallSig(site.call), f.Sig) {
			return false
		}
		if l.combine == ir.OpNop {
			l.combine = f.Op(site.combine)
		}
		return site.combine == 0 || f.Op(site.combine) == l.combine
	})
	symbol := f.Module.Symbols[f.Symbol]
	if len(sites) == 0 || !f.Module.Final(symbol) || symbol.Linkage == ir.InlineOnly || f.Sig.Variadic || f.Sig.CopiesArguments() {
		return false
	}
	l.makeHeader()
	for _, site := range sites {
		l.jumpBack(site)
	}
	for b := range f.Blocks {
		if exit := f.Blocks[b].Last; l.total != 0 && f.Op(exit) == ir.OpReturn {
			l.SetBefore(exit)
			result := l.Binary(l.combine, l.total, f.List(exit)[0])
			f.List(exit)[0] = result
		}
	}
	f.ResolveAliases()
	w.flowChanged()
	return true
}

// makeHeader moves the code of the entry to a new block, where phis take the
// place of the parameters.
func (l *recursionLoop) makeHeader() {
	first := l.Blocks[ir.Entry].First
	l.header, l.params = l.SplitBlock(first), make([]ir.Value, len(l.Sig.Params))
	l.SetBlock(ir.Entry)
	l.At = l.Pos[first]
	for v := first; l.Op(v) == ir.OpParam; v = l.Next(v) {
		in := l.Insts[v]
		in.Flags &^= ir.Restrict // the promise held for one call only
		if l.params[in.A] == 0 {
			l.params[in.A] = l.Phi(l.header, in.Type, ir.Value(ir.Entry), l.Emit(in))
		}
		l.Replace(v, l.params[in.A])
	}
	if l.combine != ir.OpNop {
		t, identity := l.Sig.ResultType(), int64(0)
		if l.combine == ir.OpMul {
			identity = 1
		}
		l.total = l.Phi(l.header, t, ir.Value(ir.Entry), l.Int(t, identity))
	}
	l.Jump(l.header)
}

func (l *recursionLoop) jumpBack(site tailSite) {
	b := l.BlockOf(site.call)
	for i, phi := range l.params {
		if phi != 0 {
			l.AddPhiInput(phi, b, l.List(site.call)[1+i])
		}
	}
	total := l.total
	if in := &l.Insts[site.combine]; site.combine != 0 {
		if in.A == site.call {
			in.A = in.B
		}
		in.B, in.Flags, total = l.total, 0, site.combine
	}
	if total != 0 {
		l.AddPhiInput(l.total, b, total)
	}
	l.Remove(site.call)
	l.SetJump(b, l.header)
}
