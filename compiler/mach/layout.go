package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// layout orders the blocks so that likely edges fall through.
//
// It follows traces: after a block comes its likeliest successor, unless that
// still waits for other predecessors that matter. A new trace starts at the
// first block, in reverse postorder, that a placed block is likely to reach.
// The blocks that only unlikely edges reach come last.
type layout struct {
	fn     *function
	order  []int32
	blocks []placedBlock
	byName []int32 // by label: one more than the block that has it
}

type placedBlock struct {
	forward int32   // where a jump to it really leads: elsewhere if it only jumps on
	waiting float32 // the frequency of its edges from earlier blocks that are not placed
	place   int32   // one more than its index in order
	warm    bool
	loopTop bool // a frequent branch leads back to it
}

func (l *layout) run(fn *function) {
	l.fn, l.order = fn, l.order[:0]
	l.blocks = dense.Zeroed(l.blocks, len(fn.blocks))
	l.byName = dense.Zeroed(l.byName, int(fn.code.Labels)+1)
	for b := range fn.blocks {
		l.byName[-fn.blocks[b].label] = int32(b + 1)
	}
	l.skipJumps()
	l.eachEdge(func(from, to int32, frequency float32) {
		if to > from {
			l.blocks[to].waiting += frequency
		}
	})
	l.blocks[0].warm = true
	for _, all := range [2]bool{!fn.options.Optimize, true} {
		for b := range int32(len(l.blocks)) {
			if p := &l.blocks[b]; p.place == 0 && p.forward == b && (p.warm || all) {
				l.trace(b)
			}
		}
	}
	const hot = 2
	l.eachEdge(func(from, to int32, frequency float32) {
		if l.blocks[to].place <= l.blocks[from].place && frequency >= hot && 2*frequency >= fn.blocks[to].frequency {
			l.blocks[to].loopTop = true
		}
	})
}

// skipJumps finds the blocks that do nothing but jump. In a cycle of them, one stays.
func (l *layout) skipJumps() {
	for b := range l.blocks {
		l.blocks[b].forward = int32(b)
	}
	for b := int32(1); int(b) < len(l.blocks); b++ {
		blk := &l.fn.blocks[b]
		if len(blk.code) == 1 && blk.code[0].Op == asm.Jump && !blk.addressTaken && !blk.keepsJump && !l.fn.hasPrologue(b) {
			l.blocks[b].forward = l.target(blk.succs[0])
		}
	}
}

// target returns the block that an edge to b really leads to.
func (l *layout) target(b int32) int32 {
	for l.blocks[b].forward != b {
		next := l.blocks[b].forward
		l.blocks[b].forward, b = l.blocks[next].forward, next
	}
	return b
}

// label returns the label that a branch to s should name instead.
func (l *layout) label(s asm.Sym) asm.Sym {
	if s.IsLabel() && int(-s) < len(l.byName) && l.byName[-s] != 0 {
		return l.fn.blocks[l.target(l.byName[-s]-1)].label
	}
	return s
}

// edgeFrequency relies on there being no critical edges.
func (l *layout) edgeFrequency(from, succ int32) float32 {
	if len(l.fn.blocks[from].succs) == 1 {
		return l.fn.blocks[from].frequency
	}
	return l.fn.blocks[succ].frequency
}

func (l *layout) eachEdge(visit func(from, to int32, frequency float32)) {
	for b := range int32(len(l.blocks)) {
		if l.blocks[b].forward == b {
			for _, succ := range l.fn.blocks[b].succs {
				visit(b, l.target(succ), l.edgeFrequency(b, succ))
			}
		}
	}
}

func (l *layout) trace(b int32) {
	for b >= 0 {
		l.order = append(l.order, b)
		l.blocks[b].place = int32(len(l.order))
		if !l.fn.options.Optimize {
			return
		}
		for _, succ := range l.fn.blocks[b].succs {
			if to := l.target(succ); to > b {
				l.blocks[to].waiting -= l.edgeFrequency(b, succ)
				l.blocks[to].warm = l.blocks[to].warm || l.isLikely(b, succ)
			}
		}
		b = l.follower(l.rotate(b))
	}
}

// isLikely reports whether an edge is worth keeping near its source.
func (l *layout) isLikely(from, succ int32) bool {
	const share = 0.2
	b := &l.fn.blocks[from]
	if l.fn.blocks[succ].cold && !b.cold {
		return false
	}
	return len(b.succs) != 2 || l.edgeFrequency(from, succ) >= float32(share*b.frequency) || !l.fn.inLoop(succ, b.loop)
}

// follower returns the block to fall into from b, or -1.
func (l *layout) follower(b int32) int32 {
	const negligible = 0.3
	best, most := int32(-1), float32(0)
	for _, succ := range l.fn.blocks[b].succs {
		to, frequency := l.target(succ), l.edgeFrequency(b, succ)
		ready := l.blocks[to].place == 0 && l.blocks[to].waiting <= float32(negligible*frequency)
		if ready && frequency > most && l.isLikely(b, succ) {
			best, most = to, frequency
		}
	}
	return best
}

// rotate looks at a block just placed. If it jumps back to a loop's header that
// tests for the exit, the header moves behind it, which saves a jump on each
// turn. It returns the block that is now last.
func (l *layout) rotate(latch int32) int32 {
	succs := l.fn.blocks[latch].succs
	if len(succs) != 1 {
		return latch
	}
	header := l.target(succs[0])
	h, at := &l.fn.blocks[header], l.blocks[header].place
	if header >= latch || l.fn.hasPrologue(header) || at == 0 || h.loop != header || len(h.succs) != 2 ||
		l.fn.inLoop(h.succs[0], header) == l.fn.inLoop(h.succs[1], header) ||
		slices.ContainsFunc(l.order[at:], func(b int32) bool { return !l.fn.inLoop(b, header) }) {
		return latch
	}
	if next := l.order[at]; next != l.target(h.succs[0]) && next != l.target(h.succs[1]) {
		return latch
	}
	l.order = append(slices.Delete(l.order, int(at-1), int(at)), header)
	for i := at - 1; int(i) < len(l.order); i++ {
		l.blocks[l.order[i]].place = i + 1
	}
	return header
}
