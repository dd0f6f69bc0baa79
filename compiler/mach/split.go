package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// maxRegionSplits bounds how often the same points are split by regions.
const maxRegionSplits = 4

// split breaks up a piece that can have no register as a whole. Best is a
// region where one is free. If that leaves much to pay, the loops that use the
// value become pieces of their own, dense enough to evict others. The last
// resort is to keep it in registers only around its uses.
func (a *allocator) split(id pieceID) {
	p := &a.pieces[id]
	if !p.local && a.effort > 0 && a.fn.options.Optimize {
		const cheap = 0.15
		a.listSpans(p)
		best := region{cost: p.cost}
		if p.splits < maxRegionSplits {
			best = a.findRegion(p, 0)
		}
		if best.cost > cheap*p.cost && a.splitAtLoops(id) {
			return
		}
		if best.reg != 0 {
			a.splitAtRegion(id, best.reg)
			return
		}
	}
	a.splitAroundUses(id)
}

// avoidSaving splits a piece, if that is cheaper than saving one more register
// in the prologue. So it is for a value that outlives only calls that seldom run.
func (a *allocator) avoidSaving(id pieceID) bool {
	const savingCost = 1.0 // a store and a load, but others may use the register too
	p := &a.pieces[id]
	if p.density >= denseLocal || a.fn.options.ForSize || !a.fn.options.Optimize {
		return false
	}
	if a.fn.vregs[p.vreg].remat && p.cost < savingCost {
		a.splitAroundUses(id)
		return true
	}
	if p.local || p.splits >= maxRegionSplits || a.effort <= 0 {
		return false
	}
	a.listSpans(p)
	best := a.findRegion(p, a.regs.CalleeSaved&^a.taken.written)
	if best.reg == 0 || best.cost > savingCost/2 {
		return false
	}
	a.splitAtRegion(id, best.reg)
	return true
}

// splitAtPrologue parts a range where the frame is built, so that what comes
// before needs no callee-saved register.
func (a *allocator) splitAtPrologue(id pieceID) bool {
	p := &a.pieces[id]
	if p.local || a.fn.blocks[0].framed {
		return false
	}
	var before, after bool
	for _, s := range p.segments {
		for b := a.live.blockOf[s.from/2]; int(b) < len(a.fn.blocks) && 2*a.fn.blocks[b].start < s.to; b++ {
			if blk := &a.fn.blocks[b]; blk.framed {
				after = true
			} else {
				before = true
				a.carver.cut(segment{max(s.from, 2*blk.start), min(s.to, 2*blk.end)}, 1)
			}
		}
	}
	if !before || !after {
		a.carver.cuts = a.carver.cuts[:0]
		return false
	}
	children := a.carve(id, 1, 0)
	a.pieces[children[1]].keep = true
	a.enqueueAll(children)
	return true
}

// splitAtLoops makes a piece of each outermost loop that uses the value and
// does not hold the whole piece. The spans must have been listed.
func (a *allocator) splitAtLoops(id pieceID) bool {
	fn, c, spans := a.fn, &a.carver, a.region.spans
	around := fn.blocks[spans[0].block].loop
	for i := range spans {
		for !fn.inLoop(spans[i].block, around) {
			around = fn.blocks[around].outerLoop
		}
	}
	outermost := func(s *span) int32 {
		loop := fn.blocks[s.block].loop
		for loop != around && fn.blocks[loop].outerLoop != around {
			loop = fn.blocks[loop].outerLoop
		}
		return loop
	}
	c.childOfLoop = dense.Zeroed(c.childOfLoop, len(fn.blocks))
	var children int32
	for i := range spans {
		if loop := outermost(&spans[i]); loop != around && len(spans[i].uses) > 0 && c.childOfLoop[loop] == 0 {
			children++
			c.childOfLoop[loop] = children
		}
	}
	if children == 0 {
		return false
	}
	for i := range spans {
		if loop := outermost(&spans[i]); loop != around && c.childOfLoop[loop] != 0 {
			c.cut(spans[i].segment, c.childOfLoop[loop])
		}
	}
	a.enqueueAll(a.carve(id, children, 0))
	return true
}

// splitAroundUses makes a piece of each run of uses that has no call or block
// boundary in it. If that is the whole piece, it is cut at its widest gap. A use
// that stands alone stays in memory if the instruction allows.
func (a *allocator) splitAroundUses(id pieceID) {
	p := &a.pieces[id]
	var children int32
	isolate := func(run []use) {
		if len(run) == 1 && a.keepInMemory(p.vreg, run[0]) {
			return
		}
		children++
		a.carver.cut(segment{a.live.cutBefore(2 * run[0].inst), a.live.cutAfter(2 * run[len(run)-1].inst)}, children)
	}
	for uses := p.uses; len(uses) > 0; {
		n := a.runLength(uses)
		if n == len(p.uses) && p.local {
			n = widestGap(uses)
		}
		isolate(uses[:n])
		uses = uses[n:]
	}
	a.enqueueAll(a.carve(id, children, 0)[1:])
}

// runLength counts the uses up to the first call or block boundary.
func (a *allocator) runLength(uses []use) int {
	first := uses[0].inst
	for n, u := range uses {
		if a.live.blockOf[u.inst] != a.live.blockOf[first] || a.live.calls[u.inst] != a.live.calls[first] {
			return n
		}
	}
	return len(uses)
}

// widestGap returns how many uses precede the widest gap between them, or all
// if they are in one instruction. Among many uses it looks only near the
// middle, which keeps repeated splitting from taking quadratic time.
func widestGap(uses []use) int {
	margin := len(uses) / 16 * 4
	best, widest := len(uses), int32(0)
	for n := margin + 1; n < len(uses)-margin; n++ {
		if gap := uses[n].inst - uses[n-1].inst; gap > widest {
			best, widest = n, gap
		}
	}
	return best
}

// keepInMemory reports whether the instruction of u, which mentions v only
// there, can do without a register for it. If so, that is settled.
func (a *allocator) keepInMemory(v vregIndex, u use) bool {
	in, info, placed := a.fn.insts[u.inst], &a.fn.vregs[v], &a.placed[u.inst]
	switch {
	case placed.folded:
		return false
	case in.Op == asm.Copy:
		other := in.R[1-u.operand]
		placed.folded = other.IsVirtual() || a.allowed.Has(other)
	case in.Op == asm.Undef || a.isHomeLoad(u, info):
		placed.folded = true
	case info.remat:
		placed.folded = u.role&asm.Def != 0
	case in.Op >= asm.FirstOpcode && in.Frame == 0:
		placed.folded = a.fn.target.Backend.FoldMemory(&in, int(u.operand), info.typ)
	}
	return placed.folded
}

// makeRoom lets a local piece into the register of a victim that has been
// placed with care, by moving the victim out for just that stretch. It reports
// false if the victim had better be evicted whole.
func (a *allocator) makeRoom(victim, id pieceID) bool {
	const cheap = 0.25
	v, p := &a.pieces[victim], &a.pieces[id]
	from, to := p.segments[0].from, p.segments[len(p.segments)-1].to
	b := a.live.blockAt(from)
	price := 2 * b.frequency
	if !p.local || v.local || v.splits == 0 || price > float32(cheap*v.cost) {
		return false
	}
	from, to = a.live.cutBefore(from), a.live.cutAfter(to-1)
	hole := segment{2 * b.start, 2 * b.end}
	for _, u := range v.uses {
		if u.point() < from {
			hole.from = max(hole.from, 2*u.inst+2)
		} else if u.point() >= to {
			hole.to = min(hole.to, a.live.cutBefore(u.point()))
			break
		}
	}
	r, cost, density := v.reg, v.cost, v.density
	a.unassign(victim)
	a.carver.cut(hole, 1)
	children := a.carve(victim, 1, 0)
	a.enqueue(children[1])
	if rest := &a.pieces[children[0]]; children[0] != 0 {
		rest.cost, rest.density = min(rest.cost, cost-price), min(rest.density, density)
		a.assign(children[0], r)
	}
	return true
}

func (a *allocator) enqueueAll(pieces []pieceID) {
	for _, id := range pieces {
		a.enqueue(id)
	}
}

// carver cuts a piece into children.
type carver struct {
	cuts        []cut
	segments    dense.Rows[int32, segment]
	uses        dense.Rows[int32, use]
	children    []pieceID
	childOfLoop []int32 // by header

	segmentPool []segment
	usePool     []use
}

// cut gives the points of a segment to a child, numbered from 1.
type cut struct {
	segment
	child int32
}

func (c *carver) reset() { c.segmentPool, c.usePool = c.segmentPool[:0], c.usePool[:0] }

// cut adds a cut, which lies after the earlier ones.
func (c *carver) cut(s segment, child int32) {
	if s.from < s.to {
		c.cuts = append(c.cuts, cut{s, child})
	}
}

// carve replaces a piece by its children, which it returns by number, none for
// an empty one. Child 0 has the points outside all cuts.
func (a *allocator) carve(id pieceID, children int32, moreSplits uint8) []pieceID {
	c, parent := &a.carver, a.pieces[id]
	c.deal(&parent, int(children)+1)
	a.pieces[id].segments, a.pieces[id].uses = nil, nil
	c.children = dense.Zeroed(c.children, int(children)+1)
	for child := range children + 1 {
		firstSegment, firstUse := len(c.segmentPool), len(c.usePool)
		for _, s := range c.segments.Row(child) {
			c.segmentPool = appendSegment(c.segmentPool, firstSegment, s)
		}
		c.usePool = append(c.usePool, c.uses.Row(child)...)
		if len(c.segmentPool) > firstSegment {
			c.children[child] = a.newPiece(parent.vreg, c.segmentPool[firstSegment:], c.usePool[firstUse:], parent.splits+moreSplits)
		}
	}
	return c.children
}

// deal sorts the segments and uses of p by child, and forgets the cuts.
func (c *carver) deal(p *piece, rows int) {
	c.segments.Reset(rows)
	c.uses.Reset(rows)
	cuts, uses := c.cuts, p.uses
	for _, s := range p.segments {
		for s.from < s.to {
			for len(cuts) > 0 && cuts[0].to <= s.from {
				cuts = cuts[1:]
			}
			part := cut{s, 0}
			if len(cuts) > 0 && cuts[0].from <= s.from {
				part.to, part.child = min(s.to, cuts[0].to), cuts[0].child
			} else if len(cuts) > 0 {
				part.to = min(s.to, cuts[0].from)
			}
			c.segments.Add(part.child, part.segment)
			for ; len(uses) > 0 && uses[0].point() < part.to; uses = uses[1:] {
				c.uses.Add(part.child, uses[0])
			}
			s.from = part.to
		}
	}
	c.segments.Finish()
	c.uses.Finish()
	c.cuts = c.cuts[:0]
}
