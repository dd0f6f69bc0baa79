package mach

import (
	"math"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// The allocator places live ranges into registers by priority, with no
// interference graph: each register has the set of points at which it is taken.
//
// Long ranges go first, since they are the hardest to fit, then those within
// one block in their order, which packs them perfectly. A piece that finds no
// free register evicts thinner ones. If it cannot, it waits until all others
// have had their turn, so that the gaps are known, and is then split (split.go,
// region.go). What is left with no uses lives in memory. Last, moves are
// inserted where pieces meet (resolve.go).
//
// It ends because eviction needs a strictly higher density, and splitting makes
// ever smaller pieces, down to single instructions, which evict anything else.
type allocator struct {
	fn      *function
	regs    *Registers
	live    liveness
	taken   occupancy
	allowed asm.RegSet

	pieces []piece
	ranges []rangeInfo // by vregIndex
	queue  pieceQueue
	placed []placement // by instruction

	// effort is how much more work may go into evicting for long pieces and
	// splitting them well, counted in blocks visited.
	effort int

	hints   [asm.MaxPhysical + 1]float32 // all zero between uses
	victims []pieceID

	coalescer coalescer
	carver    carver
	region    regionFinder
	resolver  resolver
	rewriter  rewriter
	checker   checker
}

type rangeInfo struct {
	pieces  pieceID // the newest
	lastReg asm.Reg // that one of them got
	slot    int32

	storeCost      float32 // see costOfStoringDefs
	knowsStoreCost bool
}

// placement says where an instruction's operands are.
type placement struct {
	regs   [4]uint8 // 0 while in no register
	folded bool     // one of them stays in memory
}

// run replaces fn's virtual registers by physical ones, and reports whether it could.
func (a *allocator) run(fn *function, allocatable asm.RegSet) bool {
	a.fn, a.regs, a.allowed = fn, &fn.target.Registers, allocatable
	if fn.frame.HasPointer {
		a.allowed &^= a.regs.FramePointer.Bit()
	}
	a.checker.start(fn, a.allowed)
	fn.placePrologue(0)
	a.live.compute(fn)
	a.coalescer.run(&a.live)
	a.taken.reset(fn, a.allowed)
	a.carver.reset()

	const effortPerInst = 80
	a.effort = effortPerInst * (len(fn.insts) + 1000)
	a.placed = dense.Zeroed(a.placed, len(fn.insts))
	a.ranges = dense.Zeroed(a.ranges, len(fn.vregs))
	a.pieces, a.queue = slices.Grow(dense.Zeroed(a.pieces, 1), len(fn.vregs)), a.queue[:0]
	for v := range vregIndex(len(fn.vregs)) {
		if uses := a.live.uses.Row(v); len(uses) > 0 {
			if id := a.newPiece(v, a.live.ranges[v], uses, 0); !a.splitAtPrologue(id) {
				a.enqueue(id)
			}
		}
	}
	for len(a.queue) > 0 {
		if !a.place(a.queue.pop()) {
			return false
		}
	}
	fn.frame.Saved = a.taken.written & a.regs.CalleeSaved
	a.resolve()
	a.rewrite()
	a.checker.finish()
	return true
}

// enqueue gives a piece its turn. One with no uses stays in memory.
func (a *allocator) enqueue(id pieceID) {
	switch p := &a.pieces[id]; {
	case len(p.uses) == 0 && !p.keep:
	case p.density == minimal:
		a.queue.push(id, roundMinimal, 0)
	case p.local:
		a.queue.push(id, roundLocal, ^uint32(p.segments[0].from))
	case p.deferred:
		a.queue.push(id, roundDeferred, math.Float32bits(p.cost))
	case a.copiesPhysical(p):
		a.queue.push(id, roundHinted, uint32(p.length))
	default:
		a.queue.push(id, roundGlobal, uint32(p.length))
	}
}

func (a *allocator) copiesPhysical(p *piece) bool {
	for _, u := range p.uses {
		if in := &a.fn.insts[u.inst]; in.Op == asm.Copy && !in.R[1-u.operand].IsVirtual() {
			return true
		}
	}
	return false
}

// place assigns, defers or splits a piece. It fails only if one instruction
// asks for more registers than there are.
func (a *allocator) place(id pieceID) bool {
	p := &a.pieces[id]
	if !p.local && p.cost <= 0 && !p.keep {
		a.splitAroundUses(id)
		return true
	}
	r := a.freeRegister(p)
	switch {
	case r != 0:
		if !a.isUnsaved(r) || !a.avoidSaving(id) {
			a.assign(id, r)
		}
	case a.evictFor(id):
	case p.density == minimal:
		return false
	case !p.local && !p.deferred:
		p.deferred = true
		a.enqueue(id)
	default:
		a.split(id)
	}
	return true
}

// isUnsaved reports whether using r would add to the prologue.
func (a *allocator) isUnsaved(r asm.Reg) bool { return (a.regs.CalleeSaved &^ a.taken.written).Has(r) }

// candidates returns the registers of p's type in order, and the set of those it may have.
func (a *allocator) candidates(p *piece) ([]asm.Reg, asm.RegSet) {
	allowed := a.allowed
	if p.restricted {
		allowed &= a.regs.Restricted
	}
	return a.regs.ByType[a.fn.vregs[p.vreg].typ], allowed
}

// freeRegister returns the free register that saves p the most copies, or else
// the first in the target's order.
func (a *allocator) freeRegister(p *piece) (best asm.Reg) {
	order, allowed := a.candidates(p)
	hinted := a.gatherHints(p)
	if !a.live.blockAt(p.segments[0].from).framed {
		for set := hinted & a.regs.CalleeSaved; set != 0; set = set.Rest() {
			a.hints[set.First()] = 0
		}
	}
	var bestScore float32
	unseen := hinted
	for _, r := range order {
		unseen &^= r.Bit()
		better := best == 0 || a.hints[r] > bestScore
		if better && allowed.Has(r) && !a.taken.busy.meets(r, p.segments) {
			best, bestScore = r, a.hints[r]
		}
		if best != 0 && unseen == 0 {
			break
		}
	}
	for ; hinted != 0; hinted = hinted.Rest() {
		a.hints[hinted.First()] = 0
	}
	return best
}

// gatherHints weighs the registers at the other end of p's copies, and returns them.
func (a *allocator) gatherHints(p *piece) (hinted asm.RegSet) {
	if r := a.ranges[p.vreg].lastReg; r != 0 {
		hinted, a.hints[r] = r.Bit(), math.SmallestNonzeroFloat32
	}
	for _, u := range p.uses {
		in := &a.fn.insts[u.inst]
		if in.Op != asm.Copy {
			continue
		}
		r := in.R[1-u.operand]
		if r.IsVirtual() {
			r = asm.Reg(a.placed[u.inst].regs[1-u.operand])
		}
		if r != 0 {
			hinted |= r.Bit()
			a.hints[r] += a.frequencyAt(u.inst)
		}
	}
	return hinted
}

func (a *allocator) assign(id pieceID, r asm.Reg) {
	p := &a.pieces[id]
	a.taken.take(r, p.segments, id)
	a.ranges[p.vreg].lastReg = r
	a.setRegister(p, r)
}

func (a *allocator) unassign(id pieceID) {
	p := &a.pieces[id]
	a.taken.release(p.reg, p.segments)
	a.setRegister(p, 0)
}

func (a *allocator) setRegister(p *piece, r asm.Reg) {
	p.reg = r
	for _, u := range p.uses {
		if in := &a.fn.insts[u.inst]; in.Op == asm.Inline {
			a.fn.code.Asms[in.Disp].placed[u.operand] = r
		} else {
			a.placed[u.inst].regs[u.operand] = uint8(r)
		}
	}
}

// evictFor gives a piece the register whose occupants are thinnest, if they are
// thinner than it.
func (a *allocator) evictFor(id pieceID) bool {
	p := &a.pieces[id]
	order, allowed := a.candidates(p)
	best, limit := asm.Reg(0), p.density
	if p.density < denseLocal {
		// Nearly equal pieces would evict each other in long chains, for no gain.
		const margin, long = 0.9, 512
		limit = min(limit, limit*margin)
		if a.effort -= int(p.length / 16); a.effort <= 0 && p.length > long {
			return false
		}
	}
	for _, r := range order {
		if allowed.Has(r) && !a.taken.fixed.meets(r, p.segments) {
			if densest, ok := a.findVictims(p, r, limit); ok {
				best, limit = r, densest
			}
		}
	}
	if best == 0 {
		return false
	}
	a.findVictims(p, best, p.density)
	for _, victim := range a.victims {
		if a.pieces[victim].reg != 0 && !a.makeRoom(victim, id) {
			a.unassign(victim)
			a.enqueue(victim)
		}
	}
	a.assign(id, best)
	return true
}

// findVictims lists the pieces that keep p out of r, some perhaps twice, and
// returns their highest density. It gives up if that reaches limit.
func (a *allocator) findVictims(p *piece, r asm.Reg, limit float32) (densest float32, ok bool) {
	const maxVictims = 48
	a.victims, densest = a.victims[:0], -math.MaxFloat32
	for _, s := range p.segments {
		for s.from < s.to {
			at := a.taken.busy.first(r, s)
			if at < 0 {
				break
			}
			id := a.taken.owners[r-1][at]
			victim := &a.pieces[id]
			if victim.density >= limit || len(a.victims) == maxVictims {
				return 0, false
			}
			if n := len(a.victims); n == 0 || a.victims[n-1] != id {
				a.victims = append(a.victims, id)
			}
			densest = max(densest, victim.density)
			s.from = victim.segments[segmentAfter(victim.segments, at)].to
		}
	}
	return densest, true
}
