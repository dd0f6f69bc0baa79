package mach

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// pointSets holds a set of points for each physical register. The words of all
// registers for the same 64 points lie together, since a short range is tried
// against one register after another.
type pointSets [][asm.MaxPhysical]uint64

// wordMask returns the bits of word w that s covers.
func wordMask(s segment, w int32) uint64 {
	mask := ^uint64(0)
	if w == s.from>>6 {
		mask <<= uint(s.from & 63)
	}
	if w == (s.to-1)>>6 {
		mask &= ^uint64(0) >> uint(63-(s.to-1)&63)
	}
	return mask
}

func (p pointSets) add(r asm.Reg, s segment) {
	for w := s.from >> 6; w<<6 < s.to; w++ {
		p[w][r-1] |= wordMask(s, w)
	}
}

func (p pointSets) remove(r asm.Reg, s segment) {
	for w := s.from >> 6; w<<6 < s.to; w++ {
		p[w][r-1] &^= wordMask(s, w)
	}
}

// first returns r's first point in s, or -1.
func (p pointSets) first(r asm.Reg, s segment) int32 {
	for w := s.from >> 6; w<<6 < s.to; w++ {
		if hit := p[w][r-1] & wordMask(s, w); hit != 0 {
			return w<<6 + int32(bits.TrailingZeros64(hit))
		}
	}
	return -1
}

// last returns r's last point in s, or -1.
func (p pointSets) last(r asm.Reg, s segment) int32 {
	for w := (s.to - 1) >> 6; w >= s.from>>6; w-- {
		if hit := p[w][r-1] & wordMask(s, w); hit != 0 {
			return w<<6 + int32(bits.Len64(hit)) - 1
		}
	}
	return -1
}

// within returns those of regs that have a point in s.
func (p pointSets) within(regs []asm.Reg, s segment) (set asm.RegSet) {
	for w := s.from >> 6; w<<6 < s.to; w++ {
		words, mask := &p[w], wordMask(s, w)
		for _, r := range regs {
			hit := words[(r-1)&63] & mask
			set |= asm.RegSet((hit|-hit)>>63) << ((r - 1) & 63)
		}
	}
	return set
}

func (p pointSets) meets(r asm.Reg, segments []segment) bool {
	for _, s := range segments {
		// Long ranges that meet at all mostly meet in the middle.
		if w := (s.from + s.to) / 2 >> 6; p[w][r-1]&wordMask(s, w) != 0 || p.first(r, s) >= 0 {
			return true
		}
	}
	return false
}

// occupancy records when each physical register is taken, and by whom.
type occupancy struct {
	fixed pointSets // by the instructions themselves
	busy  pointSets // fixed, or given to a piece

	// owners holds the piece at each point that is busy but not fixed. It is never
	// cleared, and grows only for the registers that get used.
	owners [asm.MaxPhysical][]pieceID

	written asm.RegSet // the registers that hold anything at some point
}

// reset marks the points at which instructions need physical registers.
func (o *occupancy) reset(fn *function, tracked asm.RegSet) {
	o.fixed, o.written = dense.Zeroed(o.fixed, len(fn.insts)/32+1), 0
	for b := range fn.blocks {
		o.fixBlock(fn, &fn.blocks[b], tracked)
	}
	o.busy = append(o.busy[:0], o.fixed...)
}

// fixBlock goes backwards. A word of a set covers 32 instructions, with two points each.
func (o *occupancy) fixBlock(fn *function, b *block, tracked asm.RegSet) {
	var live asm.RegSet
	var liveUntil [asm.MaxPhysical + 1]int32
	for i := b.end - 1; i >= b.start; i-- {
		e := fn.physical(&fn.insts[i])
		defs := e.Defs & tracked
		o.written |= defs
		for set := defs; set != 0; set = set.Rest() {
			r := set.First()
			o.fixed[i>>5][r-1] |= 2 << (2 * i & 63)
			if e.Early.Has(r) {
				o.fixed[i>>5][r-1] |= 1 << (2 * i & 63)
			}
			if live.Has(r) {
				o.fixed.add(r, segment{2*i + 1, liveUntil[r]})
			}
		}
		live &^= defs
		for set := e.Uses & tracked &^ live; set != 0; set = set.Rest() {
			liveUntil[set.First()] = 2*i + 1
		}
		live |= e.Uses & tracked
	}
	for ; live != 0; live = live.Rest() {
		o.fixed.add(live.First(), segment{2 * b.start, liveUntil[live.First()]})
	}
}

func (o *occupancy) take(r asm.Reg, segments []segment, owner pieceID) {
	o.written |= r.Bit()
	owners := dense.Extended(o.owners[r-1], int(segments[len(segments)-1].to))
	o.owners[r-1] = owners
	for _, s := range segments {
		o.busy.add(r, s)
		for p := s.from; p < s.to; p++ {
			owners[p] = owner
		}
	}
}

func (o *occupancy) release(r asm.Reg, segments []segment) {
	for _, s := range segments {
		o.busy.remove(r, s)
	}
}
