package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// tailSite is a call whose result the function returns, perhaps after combining
// it with a value that it had before.
type tailSite struct {
	call    ir.Value
	combine ir.Value // an addition or multiplication, or none
}

// tailSiteOf returns the site that ends block b. Its call is none if there is none.
func tailSiteOf(f *ir.Func, b ir.BlockID) tailSite {
	last := f.Blocks[b].Last
	site := tailSite{call: f.Prev(last)}
	result := site.call
	if in := f.Insts[result]; in.Op == ir.OpAdd || in.Op == ir.OpMul {
		site = tailSite{f.Prev(result), result}
		if (in.A == site.call) == (in.B == site.call) {
			return tailSite{}
		}
	}
	exit := last
	if f.Op(last) == ir.OpJump {
		exit = f.Blocks[f.Succs(b)[0]].Last
		if prev := f.Prev(exit); prev != 0 && f.Op(prev) != ir.OpPhi {
			return tailSite{}
		}
	}
	if f.Op(site.call) != ir.OpCall || f.Op(exit) != ir.OpReturn || len(f.List(exit)) > 1 {
		return tailSite{}
	}
	if len(f.List(exit)) == 0 {
		return site
	}
	returned := f.List(exit)[0]
	if exit != last && f.BlockOf(returned) == f.BlockOf(exit) {
		returned = f.PhiInput(returned, b)
	}
	if returned != result {
		return tailSite{}
	}
	return site
}

// frameEscapes reports whether a callee might get at the function's frame.
func (w *Workspace) frameEscapes() bool {
	f := w.f
	for v := range ir.Value(len(f.Insts)) {
		op := f.Op(v)
		if op == ir.OpAlloca || op == ir.OpFrameAddr || op == ir.OpReturnAddr {
			return true
		}
		if len(f.Slots) == 0 || op == ir.OpLoad || op == ir.OpMemCopy || op == ir.OpMemSet {
			continue
		}
		w.operands = f.Operands(v, w.operands)
		for i, x := range w.operands {
			if f.Op(*x) == ir.OpSlotAddr && (op != ir.OpStore || i != 0) {
				return true
			}
		}
	}
	return false
}

// findTailSites returns the sites that pass a filter and can do without the frame.
func (w *Workspace) findTailSites(filter func(tailSite) bool) []tailSite {
	sites := w.tailSites[:0]
	for _, b := range w.flow.CFG().Order {
		if site := tailSiteOf(w.f, b); site.call != 0 && filter(site) {
			sites = append(sites, site)
		}
	}
	if w.tailSites = sites; len(sites) == 0 || w.returnsTwice || w.frameEscapes() {
		return nil
	}
	return sites
}

// markTailCalls flags the calls that the back end may turn into jumps, and gives
// each a return of its own. It comes last, since other passes do not keep that true.
func markTailCalls(w *Workspace) bool {
	f := w.f
	sites := w.findTailSites(func(site tailSite) bool {
		sig := f.CallSig(site.call)
		return site.combine == 0 && sig.StackSize == 0 && slices.Equal(sig.Results, f.Sig.Results)
	})
	b := ir.Builder{Func: f}
	for _, site := range sites {
		f.Insts[site.call].Flags |= ir.TailCall
		b.Block, b.At = f.BlockOf(site.call), f.Pos[site.call]
		f.Remove(f.Next(site.call))
		b.Return([]ir.Value{site.call}[:len(f.Sig.Results)]...)
	}
	if len(sites) > 0 {
		w.flowChanged()
	}
	return len(sites) > 0
}
