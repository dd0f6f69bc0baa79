package sema

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// indexRange is a designator [low ... high] whose initializer is in progress.
// That goes to element low, and is copied to the others when it is complete.
type indexRange struct {
	pos        diag.Pos
	level      int
	count      int64
	stride     int64
	firstEntry int
	firstUnion int // in unionsInRanges
	firstCopy  int // in copiesInRanges
}

// unionChoice is the naming of a union's member within a range. Each element makes it anew,
// because whether it discards anything depends on what that element held.
type unionChoice struct {
	union         aggregateAt
	member        int64
	before, after int // the entries between these did the discarding
}

// EndItem follows each initializer within braces.
func (in *Initializer) EndItem() {
	braces := len(in.levels) - 1
	for !in.levels[braces].braced {
		braces--
	}
	for n := len(in.ranges); n > in.levels[braces].firstRange; n-- {
		r := in.ranges[n-1]
		in.ranges = in.ranges[:n-1]
		in.repeat(r)
		// The cursor goes on as if the last element had been named.
		in.levels[r.level].index += r.count
		for i := r.level + 1; i < len(in.levels); i++ {
			in.levels[i].offset += r.count * r.stride
		}
	}
}

// maxRepeated bounds the memory that the ranges of one initializer take.
const maxRepeated = 128 << 20

// repeat copies the entries for the first element of a range to the others.
// A value with side effects is evaluated once.
func (in *Initializer) repeat(r indexRange) {
	originals := slices.Clone(in.entries.list[r.firstEntry:])
	for i := range originals {
		if x := originals[i].Expr; x != nil && hasEffects(x) {
			save, use := in.c.share(x)
			if in.saves == nil {
				in.saves = map[*tree.Expr]*tree.Expr{}
			}
			in.saves[use] = save
			in.entries.list[r.firstEntry+i].Expr, originals[i].Expr = use, use
		}
	}
	if in.entries.repeatZeros(originals, r) {
		return
	}
	unions, copies := in.unionsInRanges[r.firstUnion:], in.copiesInRanges[r.firstCopy:]
	each := footprint(originals, r.stride) + int64(len(unions)+len(copies))*entrySize
	if r.count > (maxRepeated-in.repeated)/each {
		in.c.report(r.pos, diag.RangesTooLarge, maxRepeated>>20)
		return
	}
	in.repeated += r.count * each
	for i := int64(1); i <= r.count; i++ {
		shift, next := i*r.stride, 0
		for _, u := range unions {
			in.entries.addShifted(originals[next:u.before-r.firstEntry], shift)
			in.activate(aggregateAt{u.union.record, u.union.offset + shift}, u.member)
			next = u.after - r.firstEntry
		}
		in.entries.addShifted(originals[next:], shift)
		for _, at := range copies {
			in.noteCopy(aggregateAt{at.record, at.offset + shift}, in.copies[at])
		}
	}
}

func (l *entryList) addShifted(entries []tree.Init, shift int64) {
	for _, e := range entries {
		e.Offset += shift
		l.add(e)
	}
}

// repeatZeros reports whether copying the originals across r would only add
// zeros where nothing was, as in [0 ... 1<<30] = 0.
func (l *entryList) repeatZeros(originals []tree.Init, r indexRange) bool {
	return !l.disordered && (r.stride == 0 || !slices.ContainsFunc(originals, func(e tree.Init) bool {
		return e.Kind != tree.InitBytes || slices.ContainsFunc(e.Bytes, func(b byte) bool { return b != 0 })
	}))
}

// entrySize is roughly the memory that it takes to note one part of a value.
const entrySize = 64

// footprint estimates the memory that one more copy of an array's element takes. It is never zero.
func footprint(element []tree.Init, stride int64) int64 {
	bytes, entries := int64(0), int64(len(element))
	for _, e := range element {
		bytes += int64(len(e.Bytes))
	}
	if entries == 1 && bytes == stride {
		entries = 0 // it extends the one before
	}
	return max(bytes+entries*entrySize, 1)
}
