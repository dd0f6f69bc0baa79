package mach

import (
	"math"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// coalescer merges the two registers of a copy wherever their ranges are apart,
// the most frequent copies first. That takes care of phis and two-address
// instructions. It need not be cautious, as the allocator splits again what
// turns out too long.
type coalescer struct {
	leader []vregIndex // a union-find forest

	// recent holds, by vregIndex, the segments that wait to be merged into a long
	// range. Merging each at once would take quadratic time.
	recent [][]segment

	// rivals holds the pairs of long ranges that were found to overlap. Ranges only grow,
	// so that stays true, and thousands of copies between the two cost one search.
	rivals map[[2]vregIndex]bool

	copies []uint64 // frequency, falling, then instruction
}

// shortRange is the number of segments up to which a range is cheap to walk again and again.
const shortRange = 32

func (c *coalescer) run(l *liveness) {
	fn := l.fn
	c.copies = c.copies[:0]
	for i := range fn.insts {
		if in := &fn.insts[i]; in.Op == asm.Copy && in.R[0].IsVirtual() && in.R[1].IsVirtual() {
			c.copies = append(c.copies, fallingKey(fn.blocks[l.blockOf[i]].frequency, int32(i)))
		}
	}
	// A longjmp returns to where values that looked dead are read again, so they
	// must not share a stack slot with their successors.
	if len(c.copies) == 0 || fn.returnsTwice {
		return
	}
	slices.Sort(c.copies)
	c.leader = dense.Zeroed(c.leader, len(fn.vregs))
	c.recent = dense.Zeroed(c.recent, len(fn.vregs))
	clear(c.rivals)
	for v := range c.leader {
		c.leader[v] = vregIndex(v)
	}
	for _, key := range c.copies {
		in := &fn.insts[uint32(key)]
		if c.merge(l, findRoot(c.leader, indexOf(in.R[0])), findRoot(c.leader, indexOf(in.R[1]))) {
			*in = asm.Inst{}
		}
	}
	for v := range vregIndex(len(c.recent)) {
		c.flush(l, v)
	}
	for i := range fn.insts {
		regs, _ := fn.operands(&fn.insts[i])
		for k, r := range regs {
			if r.IsVirtual() {
				regs[k] = findRoot(c.leader, indexOf(r)).reg()
			}
		}
	}
	l.collectUses()
}

// fallingKey returns a number that sorts by a positive weight, largest first,
// and has index in its low half.
func fallingKey(weight float32, index int32) uint64 {
	return uint64(^math.Float32bits(weight))<<32 | uint64(index)
}

// findRoot returns the root of x in a union-find forest, and shortens the path.
func findRoot[T ~int32](parent []T, x T) T {
	for parent[x] != x {
		parent[x] = parent[parent[x]]
		x = parent[x]
	}
	return x
}

func (c *coalescer) merge(l *liveness, a, b vregIndex) bool {
	if a == b {
		return true
	}
	if len(l.ranges[a]) < len(l.ranges[b]) {
		a, b = b, a
	}
	x, y := &l.fn.vregs[a], &l.fn.vregs[b]
	sameClass := x.typ == y.typ || x.typ.IsInt() && y.typ.IsInt()
	if !sameClass || x.remat || y.remat || x.home != 0 && y.home != 0 || c.interfere(l, a, b) {
		return false
	}
	x.typ, x.home = max(x.typ, y.typ), max(x.home, y.home)
	if l.fn.frame.objects[x.home].Size < int64(x.typ.Size()) {
		x.home = 0
	}
	if c.recent[a] == nil {
		c.recent[a] = l.ranges[b]
	} else {
		c.recent[a] = mergeRanges(c.recent[a], l.ranges[b])
	}
	if n := len(c.recent[a]); shortRange+n*n > len(l.ranges[a]) {
		c.flush(l, a)
	}
	l.ranges[b], c.leader[b] = nil, a
	return true
}

// interfere reports whether the range of a overlaps the shorter one of b. If not, b has been flushed.
func (c *coalescer) interfere(l *liveness, a, b vregIndex) bool {
	pair, long := [2]vregIndex{min(a, b), max(a, b)}, len(l.ranges[b]) > shortRange
	if long && c.rivals[pair] {
		return true
	}
	c.flush(l, b)
	found := overlap(l.ranges[a], l.ranges[b]) || overlap(c.recent[a], l.ranges[b])
	if found && long {
		if c.rivals == nil {
			c.rivals = map[[2]vregIndex]bool{}
		}
		c.rivals[pair] = true
	}
	return found
}

func (c *coalescer) flush(l *liveness, v vregIndex) {
	if c.recent[v] != nil {
		l.ranges[v], c.recent[v] = mergeRanges(l.ranges[v], c.recent[v]), nil
	}
}

func overlap(long, short []segment) bool {
	for _, s := range short {
		long = long[segmentAfter(long, s.from):]
		if len(long) > 0 && long[0].from < s.to {
			return true
		}
	}
	return false
}

// mergeRanges adds short to long, from the back, so that what lies before short
// is not touched.
func mergeRanges(long, short []segment) []segment {
	i, j := len(long)-1, len(short)-1
	long = append(long, short...)
	k := len(long) - 1
	for ; j >= 0; k-- {
		if i >= 0 && long[i].from > short[j].from {
			long[k] = long[i]
			i--
		} else {
			long[k] = short[j]
			j--
		}
	}
	joined := long[:k+1]
	for _, s := range long[k+1:] {
		joined = appendSegment(joined, 0, s)
	}
	return joined
}
