package ir

import "slices"

// Reset makes f what NewFunc returns, but keeps its storage. Building every
// function in one Func and moving it out spares the garbage of growing slices.
func (f *Func) Reset(m *Module, sym SymbolID, sig *Signature) {
	*f = Func{
		Module: m, Symbol: sym, Sig: sig,
		Insts: f.Insts[:0], Pos: f.Pos[:0], Blocks: append(f.Blocks[:0], Block{}, Block{}),
		Slots: f.Slots[:0], Sigs: f.Sigs[:0], Asms: f.Asms[:0],
		links: f.links[:0], values: f.values[:0], succs: f.succs[:0], cases: f.cases[:0],
	}
	f.add(Inst{}, 0)
}

// MoveOut returns the function in storage of its own, with a little room to
// grow. Only Reset may be called on f afterwards.
func (f *Func) MoveOut() *Func {
	g := *f
	g.Insts, g.Pos, g.links = withRoom(f.Insts), withRoom(f.Pos), withRoom(f.links)
	g.Blocks, g.Slots, g.Sigs, g.Asms = withRoom(f.Blocks), withRoom(f.Slots), withRoom(f.Sigs), withRoom(f.Asms)
	g.values, g.succs, g.cases = withRoom(f.values), withRoom(f.succs), withRoom(f.cases)
	return &g
}

// Grow makes room for n more instructions.
func (f *Func) Grow(n int) {
	f.Insts, f.Pos, f.links = slices.Grow(f.Insts, n), slices.Grow(f.Pos, n), slices.Grow(f.links, n)
}

func withRoom[T any](s []T) []T { return append(make([]T, 0, len(s)+len(s)/8), s...) }
