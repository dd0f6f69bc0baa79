package mach

import (
	"cmp"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// Resolution finds the moves that carry a value from one of its pieces to the
// next, within blocks and along edges.
//
// A range has one stack slot, which must be up to date wherever the value is in
// memory. Pieces that pass the value from register to register form a group. A
// group that never defines the value has it from memory, and stores nothing.
// The others store either after each definition or on each way out to memory,
// whichever runs less often.

// transfer is a move of a virtual register's value. No register means memory.
type transfer struct {
	when     int32 // phases times the instruction it precedes, plus its phase
	vreg     vregIndex
	to, from asm.Reg
}

// The transfers before one instruction happen in phases; those of a phase at once.
const (
	afterDefinition = iota
	beforeInstruction
	beforeLeaving
	phases
)

// handover is a place where a value passes between two pieces.
type handover struct {
	when     int32
	to, from pieceID
}

type ownedSegment struct {
	segment
	owner pieceID
}

type resolver struct {
	transfers []transfer
	spilled   []spilledRange
	slots     []spilledRange // the last tenant of each

	// For the range in hand.
	segments  []ownedSegment
	handovers []handover
	leaving   []pieceID // by block: the last piece seen to hold its end
	group     []pieceID // by piece: a union-find forest
	stores    []storeCosts
}

type storeCosts struct{ atDefs, atExits float32 }

type spilledRange struct {
	hull segment
	vreg vregIndex
}

func (a *allocator) resolve() {
	r := &a.resolver
	r.transfers, r.spilled = r.transfers[:0], r.spilled[:0]
	r.leaving = dense.Zeroed(r.leaving, len(a.fn.blocks))
	r.group, r.stores = dense.Zeroed(r.group, len(a.pieces)), dense.Zeroed(r.stores, len(a.pieces))
	for v := range vregIndex(len(a.ranges)) {
		if newest := &a.pieces[a.ranges[v].pieces]; newest.sibling != 0 {
			a.sortSegments(v)
			a.findHandovers(v)
			a.addTransfers(v)
		}
	}
	slices.SortFunc(r.transfers, func(x, y transfer) int {
		return cmp.Or(cmp.Compare(x.when, y.when), cmp.Compare(x.vreg, y.vreg))
	})
	a.assignSlots()
}

func (a *allocator) sortSegments(v vregIndex) {
	r := &a.resolver
	r.segments = r.segments[:0]
	inMemory := false
	for id := a.ranges[v].pieces; id != 0; id = a.pieces[id].sibling {
		r.group[id] = id
		for _, s := range a.pieces[id].segments {
			r.segments = append(r.segments, ownedSegment{s, id})
			inMemory = inMemory || a.pieces[id].reg == 0
		}
	}
	slices.SortFunc(r.segments, func(x, y ownedSegment) int { return cmp.Compare(x.from, y.from) })
	if inMemory && !a.fn.vregs[v].remat {
		r.spilled = append(r.spilled, spilledRange{segment{r.segments[0].from, r.segments[len(r.segments)-1].to}, v})
	}
}

// findHandovers lists where v passes between pieces: first within blocks, then along edges.
func (a *allocator) findHandovers(v vregIndex) {
	r, blocks := &a.resolver, a.fn.blocks
	r.handovers = r.handovers[:0]
	for i, s := range r.segments {
		b := a.live.blockOf[s.from/2]
		if i > 0 && r.segments[i-1].to == s.from && s.from != 2*blocks[b].start {
			r.handovers = append(r.handovers, handover{s.from/2*phases + beforeInstruction, s.owner, r.segments[i-1].owner})
		}
		for ; int(b) < len(blocks) && 2*blocks[b].end <= s.to; b++ {
			r.leaving[b] = s.owner
		}
	}
	for _, s := range r.segments {
		for b := a.live.blockOf[s.from/2]; int(b) < len(blocks) && 2*blocks[b].start < s.to; b++ {
			if 2*blocks[b].start >= s.from {
				a.addEdgeHandovers(v, &blocks[b], s.owner)
			}
		}
	}
}

func (a *allocator) addEdgeHandovers(v vregIndex, b *block, to pieceID) {
	r := &a.resolver
	for _, p := range b.preds {
		from := r.leaving[p]
		if from == 0 || from == to || a.pieces[from].vreg != v {
			continue
		}
		when := b.start*phases + beforeInstruction
		if len(b.preds) > 1 {
			when = a.fn.blocks[p].branches*phases + beforeLeaving
		}
		r.handovers = append(r.handovers, handover{when, to, from})
	}
}

// addTransfers decides where each group stores v, and turns the handovers into moves.
func (a *allocator) addTransfers(v vregIndex) {
	r, info := &a.resolver, &a.fn.vregs[v]
	for _, h := range r.handovers {
		if a.pieces[h.from].reg != 0 && a.pieces[h.to].reg != 0 {
			r.group[findRoot(r.group, h.from)] = findRoot(r.group, h.to)
		}
	}
	for _, h := range r.handovers {
		if a.pieces[h.to].reg == 0 {
			r.stores[findRoot(r.group, h.from)].atExits += a.frequencyAt(h.when / phases)
		}
	}
	a.eachDefinition(v, func(id pieceID, inst int32) { r.stores[findRoot(r.group, id)].atDefs += a.frequencyAt(inst) })
	storesAtDefs := func(id pieceID) bool {
		costs := r.stores[findRoot(r.group, id)]
		return costs.atDefs <= costs.atExits
	}

	a.eachDefinition(v, func(id pieceID, inst int32) {
		if storesAtDefs(id) {
			r.transfers = append(r.transfers, transfer{(inst+1)*phases + afterDefinition, v, 0, a.pieces[id].reg})
		}
	})
	for _, h := range r.handovers {
		to, from := a.pieces[h.to].reg, a.pieces[h.from].reg
		if to != from && (to != 0 || !info.remat && !storesAtDefs(h.from)) {
			r.transfers = append(r.transfers, transfer{h.when, v, to, from})
		}
	}
}

// eachDefinition visits the definitions of v in registers that make its slot
// stale, but for those that the same piece soon overwrites.
func (a *allocator) eachDefinition(v vregIndex, visit func(id pieceID, inst int32)) {
	info := &a.fn.vregs[v]
	for id := a.ranges[v].pieces; id != 0 && !info.remat; id = a.pieces[id].sibling {
		p := &a.pieces[id]
		for i, u := range p.uses {
			if p.reg == 0 || u.role&asm.Def == 0 || a.isHomeLoad(u, info) {
				continue
			}
			if i+1 < len(p.uses) {
				next := p.uses[i+1]
				unbroken := p.segments[segmentAfter(p.segments, u.point())].to > next.point()
				if unbroken && next.role&asm.Def != 0 && a.live.blockOf[next.inst] == a.live.blockOf[u.inst] {
					continue
				}
			}
			visit(id, u.inst)
		}
	}
}

// assignSlots gives each spilled range a stack slot, if it can that of one
// which has ended.
func (a *allocator) assignSlots() {
	const maxTried = 64
	r, fn := &a.resolver, a.fn
	slices.SortFunc(r.spilled, func(x, y spilledRange) int {
		return cmp.Or(cmp.Compare(x.hull.from, y.hull.from), cmp.Compare(x.vreg, y.vreg))
	})
	r.slots = r.slots[:0]
	for _, s := range r.spilled {
		info, slot := &fn.vregs[s.vreg], &a.ranges[s.vreg].slot
		if *slot = info.home; *slot != 0 {
			continue
		}
		recent := r.slots[max(0, len(r.slots)-maxTried):]
		i := slices.IndexFunc(recent, func(old spilledRange) bool {
			return old.hull.to <= s.hull.from && fn.vregs[old.vreg].typ.Size() == info.typ.Size()
		})
		if i >= 0 && !fn.returnsTwice {
			*slot, recent[i] = a.ranges[recent[i].vreg].slot, s
		} else {
			*slot, r.slots = fn.frame.addSpillSlot(info.typ.Size()), append(r.slots, s)
		}
	}
}
