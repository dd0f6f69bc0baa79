package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// promotion keeps in a register a location that a loop both reads and writes.
//
// The preheader loads it into a new variable, which the accesses use instead. The
// stores can wait until the loop is left only if one is sure to happen, since
// another thread may own the location otherwise, and if nothing else might read it
// or write it last. If not, they stay, and only the loads are saved.
type promotion struct {
	loop        *loop
	first, end  int // its stretch of hoister.accesses
	delayStores bool
}

const (
	maxPromotions    = 8 // in one loop
	maxPromotedExits = 6
)

// planPromotions chooses for the current loop. Nothing changes until all loops are planned.
func (h *hoister) planPromotions() {
	if len(h.writes) > maxLoopAccesses || len(h.loads) > 4*maxLoopAccesses || h.hotCalls {
		return
	}
	limit := len(h.promotions) + maxPromotions
	for _, v := range h.writes {
		in := &h.f.Insts[v]
		if in.Op == ir.OpStore && !h.promoted[v] && h.isInvariant(in.A) && len(h.promotions) < limit {
			first := len(h.accesses)
			if !h.planPromotion(v) {
				h.accesses = h.accesses[:first]
			}
		}
	}
}

// isTwin reports whether v is a plain access just like the store, and still unclaimed.
func (h *hoister) isTwin(v, store ir.Value, l location) bool {
	in, model := &h.f.Insts[v], &h.f.Insts[store]
	if in.Op != ir.OpLoad && in.Op != ir.OpStore || !isPlain(in) || h.promoted[v] || h.loop.isInvariant(h.f, v) {
		return false
	}
	other := h.locate(v)
	return sameBase(h.f, l.base, other.base) && l.offset == other.offset && l.size == other.size && l.class == other.class &&
		valueType(h.f, in) == valueType(h.f, model) && (in.Flags^model.Flags)&ir.Unaligned == 0
}

func (h *hoister) planPromotion(store ir.Value) bool {
	l := h.locate(store)
	p := promotion{loop: h.loop, first: len(h.accesses), delayStores: h.w.level != Os && h.hasFewExits()}
	for _, v := range h.writes {
		if h.isTwin(v, store, l) {
			h.accesses = append(h.accesses, v)
		} else if h.mayWrite(v, l) {
			return false
		} else if h.mayRead(v, l) && (h.f.Op(v) == ir.OpMemCopy || !h.isPrivateSlot(l.root)) {
			p.delayStores = false
		}
	}
	stores := len(h.accesses)
	for _, v := range h.loads {
		if h.isTwin(v, store, l) {
			h.accesses = append(h.accesses, v)
		} else if h.mayRead(v, l) {
			p.delayStores = false
		}
	}
	p.end = len(h.accesses)
	isCertain := func(v ir.Value) bool { return slices.Contains(h.certain, v) }
	p.delayStores = p.delayStores && (slices.ContainsFunc(h.accesses[p.first:stores], isCertain) || h.isPrivateSlot(l.root))
	p.delayStores = p.delayStores && stores > p.first && !h.mayBeRetyped(l, h.accesses[p.first:stores])
	if stores == p.first || stores == p.end && !p.delayStores ||
		!alwaysReadable(h.f, l) && !slices.ContainsFunc(h.accesses[p.first:], isCertain) {
		return false
	}
	h.move(h.f.Insts[h.accesses[p.first]].A)
	for _, v := range h.accesses[p.first:] {
		h.promoted[v] = true
	}
	h.promotions = append(h.promotions, p)
	return true
}

// mayBeRetyped reports whether the loop may end with another write to a location than
// its stores. Alias classes cannot rule that out: a store gives allocated memory a new type.
func (h *hoister) mayBeRetyped(l location, stores []ir.Value) bool {
	l.class = 0
	writes, last := h.writes, stores[len(stores)-1]
	if h.f.BlockOf(last) == h.loop.latch && h.loop.isLeftOnlyAtLatch(h.f) {
		writes = writes[slices.Index(writes, last):]
	}
	return slices.ContainsFunc(writes, func(v ir.Value) bool { return h.mayWrite(v, l) && !slices.Contains(stores, v) })
}

// hasFewExits reports whether there are ways out of the loop, and each can take a store.
func (h *hoister) hasFewExits() bool {
	exits := 0
	for _, b := range h.loop.blocks {
		if _, exit := h.loop.exitOf(h.f, b); exit != 0 {
			exits++
		} else if h.loop.isLeftFrom(h.f, b) {
			return false
		}
	}
	return exits > 0 && exits <= maxPromotedExits
}

// promote carries out the plans, and reports whether there were any.
func (h *hoister) promote() bool {
	if len(h.promotions) == 0 {
		return false
	}
	type exit struct {
		from        ir.BlockID
		edge        int
		load, store ir.Inst
	}
	var exits []exit
	for _, p := range h.promotions {
		load, store := h.rewriteAccesses(p)
		for _, b := range p.loop.blocks {
			if _, to := p.loop.exitOf(h.f, b); to != 0 && p.delayStores {
				exits = append(exits, exit{b, slices.Index(h.f.Succs(b), to), load, store})
			}
		}
	}
	b := ir.Builder{Func: h.f}
	for _, e := range exits { // only now, since the loops do not know the new blocks
		b.SetBefore(b.Blocks[b.SplitEdge(e.from, b.Succs(e.from)[e.edge])].Last)
		e.store.B = b.Emit(e.load)
		b.Emit(e.store)
	}
	h.w.flowChanged()
	promoteSlots(h.w)
	return true
}

// rewriteAccesses returns the load of the new variable, and the store of the location.
func (h *hoister) rewriteAccesses(p promotion) (load, store ir.Inst) {
	b := ir.Builder{Func: h.f}
	store = b.Insts[h.accesses[p.first]]
	t, access := b.Type(store.B), ir.Access{Size: store.Aux}
	variable := newVariable(h.f, t)
	b.SetBefore(b.Blocks[p.loop.preheader].Last)
	b.Store(variable, b.Load(t, store.A, store.Access()), access)
	for _, v := range h.accesses[p.first:p.end] {
		if in := &b.Insts[v]; in.Op == ir.OpLoad || p.delayStores {
			in.A = variable
		} else {
			b.SetBefore(v)
			b.Store(variable, in.B, access)
		}
	}
	return ir.Inst{Op: ir.OpLoad, Type: t, Aux: store.Aux, A: variable}, store
}
