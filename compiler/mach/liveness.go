package mach

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// Liveness is measured in points. Instruction i reads its operands at point 2i
// and writes its results at 2i+1, so a value that dies in an instruction can
// share a register with one that is born there.

// segment is the points from ≤ p < to.
type segment struct{ from, to int32 }

// use is one mention of a virtual register, be it a read or a write.
type use struct {
	inst    int32
	operand uint8
	role    asm.Role
}

// point returns the first point at which the operand needs its register.
func (u use) point() int32 {
	if u.role&(asm.Use|asm.Early) != 0 {
		return 2 * u.inst
	}
	return 2*u.inst + 1
}

// liveness holds the uses and the live range of each virtual register.
type liveness struct {
	fn      *function
	blockOf []int32 // by instruction
	calls   []int32 // by instruction: how many calls come before it
	uses    dense.Rows[vregIndex, use]
	ranges  [][]segment // by vregIndex; sorted, and apart from each other
	pool    []segment

	// For the register in hand. The marks hold its index plus one.
	definedIn, liveIn []vregIndex // by block
	liveOut           []uint64    // a bit per block; all zero between registers
	work              []int32
}

// compute finds the ranges one register at a time, walking from each use back
// to the definitions. That takes time in proportion to the size of the ranges,
// where sets per block would take blocks times registers.
func (l *liveness) compute(fn *function) {
	l.fn = fn
	l.blockOf = dense.Zeroed(l.blockOf, len(fn.insts))
	l.calls = dense.Zeroed(l.calls, len(fn.insts)+1)
	for b := range fn.blocks {
		for i := fn.blocks[b].start; i < fn.blocks[b].end; i++ {
			l.blockOf[i], l.calls[i+1] = int32(b), l.calls[i]
			if fn.form(&fn.insts[i]).Traits&asm.Call != 0 {
				l.calls[i+1]++
			}
		}
	}
	l.collectUses()
	l.ranges = dense.Zeroed(l.ranges, len(fn.vregs))
	l.pool = l.pool[:0]
	l.definedIn = dense.Zeroed(l.definedIn, len(fn.blocks))
	l.liveIn = dense.Zeroed(l.liveIn, len(fn.blocks))
	l.liveOut = dense.Zeroed(l.liveOut, len(fn.blocks)/64+1)
	for v := range vregIndex(len(fn.vregs)) {
		if len(l.uses.Row(v)) > 0 {
			l.buildRange(v, l.markBlocks(v))
		}
	}
}

// collectUses lists each register's uses in order, an instruction's reads first.
func (l *liveness) collectUses() {
	fn := l.fn
	l.uses.Reset(len(fn.vregs))
	for i := range fn.insts {
		in := &fn.insts[i]
		regs, roles := fn.operands(in)
		for k, r := range regs {
			if r.IsVirtual() && roles[k]&asm.Use != 0 {
				l.uses.Add(indexOf(r), use{int32(i), uint8(k), roles[k]})
			}
		}
		for k, r := range regs {
			if !r.IsVirtual() || roles[k]&asm.Use != 0 {
				continue
			}
			if roles[k] == 0 {
				panic("mach: " + fn.form(in).Name + " has a register operand with no role")
			}
			l.uses.Add(indexOf(r), use{int32(i), uint8(k), roles[k]})
		}
	}
	l.uses.Finish()
}

// markBlocks finds the blocks that v is live into and out of, and returns the
// stretch of blocks that holds the latter.
func (l *liveness) markBlocks(v vregIndex) segment {
	mark := v + 1
	for _, u := range l.uses.Row(v) {
		b := l.blockOf[u.inst]
		if u.role&asm.Use != 0 && l.definedIn[b] != mark && l.liveIn[b] != mark {
			l.liveIn[b] = mark
			l.work = append(l.work, b)
		}
		if u.role&asm.Def != 0 {
			l.definedIn[b] = mark
		}
	}
	extent := segment{from: int32(len(l.fn.blocks))}
	for len(l.work) > 0 {
		b := l.work[len(l.work)-1]
		l.work = l.work[:len(l.work)-1]
		for _, p := range l.fn.blocks[b].preds {
			l.liveOut[p>>6] |= 1 << (p & 63)
			extent = segment{min(extent.from, p), max(extent.to, p+1)}
			if l.definedIn[p] != mark && l.liveIn[p] != mark {
				l.liveIn[p] = mark
				l.work = append(l.work, p)
			}
		}
	}
	return extent
}

// buildRange merges v's uses and the ends of the blocks it leaves alive, in order.
func (l *liveness) buildRange(v vregIndex, extent segment) {
	start := len(l.pool)
	uses := l.uses.Row(v)
	current := int32(-1)
	reach := func(b, to int32) {
		if b != current && l.liveIn[b] == v+1 {
			l.pool = appendSegment(l.pool, start, segment{2 * l.fn.blocks[b].start, to})
		}
		last := &l.pool[len(l.pool)-1]
		current, last.to = b, max(last.to, to)
	}
	takeUsesBefore := func(end int32) {
		for ; len(uses) > 0 && uses[0].inst < end; uses = uses[1:] {
			u := uses[0]
			if u.role&asm.Use != 0 {
				reach(l.blockOf[u.inst], 2*u.inst+1)
			}
			if u.role&asm.Def != 0 {
				l.pool = appendSegment(l.pool, start, segment{u.point(), 2*u.inst + 2})
				current = l.blockOf[u.inst]
			}
		}
	}
	for w := extent.from >> 6; w<<6 < extent.to; w++ {
		for ; l.liveOut[w] != 0; l.liveOut[w] &= l.liveOut[w] - 1 {
			b := w<<6 + int32(bits.TrailingZeros64(l.liveOut[w]))
			takeUsesBefore(l.fn.blocks[b].end)
			reach(b, 2*l.fn.blocks[b].end)
		}
	}
	takeUsesBefore(int32(len(l.fn.insts)))
	l.ranges[v] = l.pool[start:len(l.pool):len(l.pool)]
}

// appendSegment adds s to the range list[start:], joining it to the last if they touch.
func appendSegment(list []segment, start int, s segment) []segment {
	if n := len(list); n > start && list[n-1].to >= s.from {
		list[n-1].to = max(list[n-1].to, s.to)
		return list
	}
	return append(list, s)
}

// segmentAfter returns the index of the first segment that ends after point p.
func segmentAfter(list []segment, p int32) int {
	low, high := 0, len(list)
	for low < high {
		if middle := (low + high) / 2; list[middle].to <= p {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

func (l *liveness) blockAt(p int32) *block { return &l.fn.blocks[l.blockOf[p/2]] }

// cutBefore returns the last point, up to p, at which moves can be inserted.
func (l *liveness) cutBefore(p int32) int32 { return 2 * min(p/2, l.blockAt(p).branches) }

// cutAfter returns the first such point after p, or the end of p's block.
func (l *liveness) cutAfter(p int32) int32 {
	if b := l.blockAt(p); p/2 >= b.branches {
		return 2 * b.end
	}
	return p/2*2 + 2
}
