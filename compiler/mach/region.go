package mach

import (
	"math"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// A region is the part of a piece that gets a given register, when others hold
// that register here and there. The aim is to leave and enter it where the code
// runs least.
//
// The choices are made at junctions: the edges out of one branch, or into one
// join. At each the value is either in the register or not. A block that uses
// the value pulls its junctions toward the register, one where the register is
// taken pushes them away, and one that does neither links its two junctions,
// for differing would cost a move there. That is a minimum cut. It is
// approximated in near linear time by merging junctions along the links, the
// most frequent first, except where both sides pull apart harder than the link
// holds them together.

type region struct {
	reg  asm.Reg
	cost float32 // of the moves and memory accesses that remain
}

// span is a part of a piece within one block.
type span struct {
	segment
	block     int32
	uses      []use
	in, out   int32 // junctions; 0 if the span starts or ends inside the block
	frequency float32
	store     float32 // the cost of leaving the register here

	taken    asm.RegSet // somewhere in the span
	conflict segment    // around all points where the register in hand is taken; else empty
}

type regionFinder struct {
	spans      []span
	links      []uint64 // the spans with two junctions and no uses, by falling frequency
	junctionOf []int32  // by twice the block, plus one for its end; all zero between uses
	parent     []int32  // by junction: a union-find forest
	pull       []float32
	trials     []uint64
	solved     asm.Reg // the register that parent, pull and the conflicts are for
}

// listSpans divides p at block boundaries, and numbers the junctions.
func (a *allocator) listSpans(p *piece) {
	fn, g := a.fn, &a.region
	g.spans, g.links, g.parent = g.spans[:0], g.links[:0], append(g.parent[:0], 0)
	g.junctionOf = dense.Extended(g.junctionOf, 2*len(fn.blocks))
	g.solved = 0
	storeAtDefs := a.costOfStoringDefs(p.vreg)
	regs, _ := a.candidates(p)
	uses := p.uses
	for _, s := range p.segments {
		for s.from < s.to {
			b := a.live.blockOf[s.from/2]
			blk := &fn.blocks[b]
			sp := span{segment: segment{s.from, min(s.to, 2*blk.end)}, block: b, frequency: blk.frequency}
			sp.store = min(sp.frequency, max(storeAtDefs, sp.frequency/16))
			sp.taken = a.taken.busy.within(regs, sp.segment)
			n := 0
			for n < len(uses) && uses[n].point() < sp.to {
				n++
			}
			sp.uses, uses = uses[:n], uses[n:]
			if sp.from == 2*blk.start {
				sp.in = g.junction(fn.junctionBefore(b))
			}
			if sp.to == 2*blk.end {
				sp.out = g.junction(fn.junctionAfter(b))
			}
			if n == 0 && sp.in != 0 && sp.out != 0 {
				g.links = append(g.links, fallingKey(sp.frequency, int32(len(g.spans))))
			}
			g.spans = append(g.spans, sp)
			s.from = sp.to
		}
	}
	for i := range g.spans {
		g.junctionOf[fn.junctionBefore(g.spans[i].block)] = 0
		g.junctionOf[fn.junctionAfter(g.spans[i].block)] = 0
	}
	slices.Sort(g.links)
	a.effort -= len(g.spans) + int(p.length/64)
}

// costOfStoringDefs returns what it costs to keep the stack slot of v up to date.
func (a *allocator) costOfStoringDefs(v vregIndex) float32 {
	info, r := &a.fn.vregs[v], &a.ranges[v]
	if r.knowsStoreCost || info.remat {
		return r.storeCost
	}
	for _, u := range a.live.uses.Row(v) {
		if u.role&asm.Def != 0 && !a.isHomeLoad(u, info) {
			r.storeCost += a.frequencyAt(u.inst)
		}
	}
	r.knowsStoreCost = true
	return r.storeCost
}

// junctionBefore and junctionAfter return keys of junctionOf, equal at both ends of an edge.
func (f *function) junctionBefore(b int32) int32 {
	if preds := f.blocks[b].preds; len(preds) == 1 {
		return 2*preds[0] + 1
	}
	return 2 * b
}

func (f *function) junctionAfter(b int32) int32 {
	if succs := f.blocks[b].succs; len(succs) == 1 {
		return f.junctionBefore(succs[0])
	}
	return 2*b + 1
}

func (g *regionFinder) junction(key int32) int32 {
	if g.junctionOf[key] == 0 {
		g.junctionOf[key] = int32(len(g.parent))
		g.parent = append(g.parent, 0)
	}
	return g.junctionOf[key]
}

// findRegion returns the best region for p among the registers not excluded,
// which has no register if none is better than memory.
func (a *allocator) findRegion(p *piece, excluded asm.RegSet) region {
	const maxTrials, longPiece = 3, 48
	g := &a.region
	order, allowed := a.candidates(p)
	allowed &^= excluded
	timeTaken := g.timeTaken(allowed, p.cost)
	g.trials = g.trials[:0]
	for i, r := range order {
		if allowed.Has(r) {
			g.trials = append(g.trials, uint64(math.Float32bits(timeTaken[r]))<<32|uint64(i))
		}
	}
	slices.Sort(g.trials)
	g.trials = slices.CompactFunc(g.trials, func(x, y uint64) bool { return x>>32 == y>>32 })

	best := region{cost: g.costInMemory()}
	trials := min(len(g.trials), maxTrials)
	if len(g.spans) > longPiece {
		trials = min(trials, maxTrials-1)
	}
	for _, key := range slices.Backward(g.trials[:trials]) {
		r := order[uint8(key)]
		a.solveRegion(r)
		if cost, ok := g.cost(); ok && (cost < best.cost || cost == best.cost && best.reg != 0) {
			best = region{r, cost}
		}
	}
	return best
}

// timeTaken estimates how much each register is in the way. No block counts for more than limit.
func (g *regionFinder) timeTaken(regs asm.RegSet, limit float32) (sums [asm.MaxPhysical + 1]float32) {
	for i := range g.spans {
		frequency := min(g.spans[i].frequency, max(limit, 0))
		for set := g.spans[i].taken & regs; set != 0; set = set.Rest() {
			sums[set.First()] += frequency
		}
	}
	return sums
}

// solveRegion decides for each junction whether the value is in r.
func (a *allocator) solveRegion(r asm.Reg) {
	g := &a.region
	if g.solved == r {
		return
	}
	g.solved, g.pull = r, dense.Zeroed(g.pull, len(g.parent))
	for j := range g.parent {
		g.parent[j] = int32(j)
	}
	for i := range g.spans {
		s := &g.spans[i]
		s.conflict = segment{}
		switch taken := s.taken.Has(r); {
		case taken && len(s.uses) == 0:
			s.conflict = s.segment // where exactly does not matter
		case taken:
			s.conflict = segment{a.live.cutBefore(a.taken.busy.first(r, s.segment)), a.live.cutAfter(a.taken.busy.last(r, s.segment))}
		case len(s.uses) == 0:
			continue
		}
		in, out := s.pulls()
		g.pull[s.in] += in
		g.pull[s.out] += out
	}
	g.pull[0] = 0
	for _, key := range g.links {
		if s := &g.spans[uint32(key)]; s.conflict.to == 0 {
			g.link(findRoot(g.parent, s.in), findRoot(g.parent, s.out), s)
		}
	}
	for j := range int32(len(g.parent)) {
		g.pull[j] = g.pull[findRoot(g.parent, j)]
	}
	a.effort -= len(g.spans)
}

// link merges the two junctions of a span, unless they pull apart by more than a move
// in the span would cost. Each then loses that much of its pull.
func (g *regionFinder) link(in, out int32, s *span) {
	switch x, y := &g.pull[in], &g.pull[out]; {
	case in == out:
	case *x > s.store && *y < -s.store:
		*x, *y = *x-s.store, *y+s.store
	case *x < -s.frequency && *y > s.frequency:
		*x, *y = *x+s.frequency, *y-s.frequency
	default:
		*y += *x
		g.parent[in] = out
	}
}

func (g *regionFinder) inRegister(junction int32) bool { return g.pull[junction] > 0 }

// usesAround counts the span's uses before its conflict and after it. Without
// one, all are both.
func (s *span) usesAround() (before, after int) {
	if s.conflict.to == 0 {
		return len(s.uses), len(s.uses)
	}
	for _, u := range s.uses {
		if u.point() < s.conflict.from {
			before++
		} else if u.point() >= s.conflict.to {
			after++
		}
	}
	return before, after
}

// pulls returns what is saved if the span is entered, and if it is left, in the register.
func (s *span) pulls() (in, out float32) {
	before, after := s.usesAround()
	if in = -s.store; before > 0 {
		in = s.frequency
	}
	switch {
	case after == 0:
		out = -s.frequency
	case defines(s.uses[len(s.uses)-after:]):
		out = s.frequency
	default:
		out = s.store / 4
	}
	return in, out
}

func defines(uses []use) bool {
	return slices.ContainsFunc(uses, func(u use) bool { return u.role&asm.Def != 0 })
}

// cost returns what the span costs if it is entered and left as given.
func (s *span) cost(in, out bool) (cost float32) {
	blocked := s.conflict.to != 0
	before, after := s.usesAround()
	if !in {
		before = 0
	}
	if !out {
		after = 0
	}
	if !blocked && in && out {
		return 0
	}
	// The value passes through memory, so it is stored if it may have changed, and
	// loaded for the uses in between and for the way out.
	between := s.uses[before:max(before, len(s.uses)-after)]
	if in && (s.out != 0 || before < len(s.uses)) || defines(between) {
		cost += s.store
	}
	if len(between) > 0 && between[0].role&asm.Use != 0 {
		cost += s.frequency
	}
	if out && (after == 0 || s.uses[len(s.uses)-after].role&asm.Use != 0) {
		cost += s.frequency
	}
	return cost
}

// cost returns the cost of the solved region, and whether that holds any use.
func (g *regionFinder) cost() (sum float32, useful bool) {
	for i := range g.spans {
		s := &g.spans[i]
		in, out := g.inRegister(s.in), g.inRegister(s.out)
		if len(s.uses) == 0 && in == out && (!in || s.conflict.to == 0) {
			continue
		}
		before, after := s.usesAround()
		useful = useful || in && before > 0 || out && after > 0
		sum += s.cost(in, out)
	}
	return sum, useful
}

func (g *regionFinder) costInMemory() (sum float32) {
	for i := range g.spans {
		if s := &g.spans[i]; len(s.uses) > 0 {
			sum += s.cost(false, false)
		}
	}
	return sum
}

// splitAtRegion gives r to the piece's region, and queues the rest.
func (a *allocator) splitAtRegion(id pieceID, r asm.Reg) {
	g := &a.region
	a.solveRegion(r)
	for i := range g.spans {
		s := &g.spans[i]
		in, out := g.inRegister(s.in), g.inRegister(s.out)
		if in && out && s.conflict.to == 0 {
			a.carver.cut(s.segment, 1)
			continue
		}
		before, after := s.usesAround()
		// Where the conflict reaches an end of the span, the move goes on the edge.
		if in && (s.conflict.to == 0 || s.conflict.from > s.from) {
			last := s.from
			if before > 0 {
				last = s.uses[before-1].point()
			}
			a.carver.cut(segment{s.from, min(s.to, a.live.cutAfter(last))}, 1)
		}
		if out && s.conflict.to < s.to {
			first := s.to - 1
			if after > 0 {
				first = s.uses[len(s.uses)-after].point()
			}
			a.carver.cut(segment{max(s.from, a.live.cutBefore(first)), s.to}, 1)
		}
	}
	children := a.carve(id, 1, 1)
	a.assign(children[1], r)
	a.enqueue(children[0])
}
