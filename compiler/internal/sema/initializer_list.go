package sema

import (
	"cmp"
	"slices"

	"github.com/ccc/ccc/compiler/internal/tree"
)

// entryList collects the parts of an initial value in the order in which they
// are written. An InitBytes without Bytes stands for zeros: it only serves to
// override earlier entries.
type entryList struct {
	list    []tree.Init
	asBytes bool  // constants become bytes
	end     int64 // in bits, of the entry that reaches furthest
	// disordered is set once an entry starts before end, and so may override.
	disordered bool
	sealed     int // the entries before this one must not grow
}

// maxGap is the longest run of zeros that is cheaper to spell out than to skip.
const maxGap = 32

func bitRange(e *tree.Init) (start, end int64) {
	if start = e.Offset*8 + int64(e.BitOffset); e.Width != 0 {
		return start, start + int64(e.Width)
	}
	return start, start + e.Size*8
}

func sliceBytes(e tree.Init, from, to int64) tree.Init {
	return tree.Init{Offset: from, Size: to - from, Bytes: e.Bytes[from-e.Offset : to-e.Offset : to-e.Offset]}
}

// sliceBits returns the bytes of e that hold a range of bits, with their other bits zero.
func sliceBits(e tree.Init, start, end int64) tree.Init {
	part := sliceBytes(e, start/8, (end+7)/8)
	if (start|end)%8 != 0 {
		part.Bytes, part.BitOffset = slices.Clone(part.Bytes), uint8(start%8)
		part.Bytes[0] &= 0xFF << (start % 8)
		part.Bytes[part.Size-1] &= 0xFF >> (-end & 7)
	}
	return part
}

func isZeros(e *tree.Init) bool { return e.Kind == tree.InitBytes && e.Bytes == nil }

// seal returns the index of the next entry, and sees to it that there is one.
func (l *entryList) seal() int {
	l.sealed = len(l.list)
	return l.sealed
}

func (l *entryList) add(e tree.Init) {
	switch {
	case isZeros(&e):
		l.clear(e.Offset, e.Size)
	case e.Kind == tree.InitBytes:
		l.addBytes(e.Offset, e.Bytes)
	default:
		l.append(e)
	}
}

func (l *entryList) append(e tree.Init) {
	l.reach(bitRange(&e))
	l.list = append(l.list, e)
}

func (l *entryList) reach(start, end int64) {
	l.disordered = l.disordered || start < l.end
	l.end = max(l.end, end)
}

// addBytes adds a copy of b, to the last entry if it follows that directly.
func (l *entryList) addBytes(offset int64, b []byte) {
	size := int64(len(b))
	if n := len(l.list); n > l.sealed && l.list[n-1].Bytes != nil && l.list[n-1].Offset+l.list[n-1].Size == offset {
		last := &l.list[n-1]
		last.Bytes, last.Size = append(last.Bytes, b...), last.Size+size
		l.reach(offset*8, (offset+size)*8)
	} else if size > 0 {
		l.append(tree.Init{Offset: offset, Size: size, Bytes: slices.Clone(b)})
	}
}

// clear forgets what was stored in a range of bytes.
func (l *entryList) clear(offset, size int64) {
	if size > 0 && offset*8 < l.end {
		l.append(tree.Init{Offset: offset, Size: size})
	}
}

// finish returns the entries sorted, without overlap, and with neighbouring
// constants merged. The result shares storage with l.
func (l *entryList) finish(static bool) []tree.Init {
	list := l.list
	if l.disordered {
		list = visibleEntries(list)
	}
	merged := list[:0]
	for _, e := range list {
		if static && e.Width != 0 {
			e = bitFieldBytes(e)
		}
		if e.Bytes != nil {
			e.BitOffset = 0 // it served only the sorting
		}
		if n := len(merged); n > 0 && e.Bytes != nil && merged[n-1].Bytes != nil && e.Offset-merged[n-1].Offset-merged[n-1].Size <= maxGap {
			mergeBytes(&merged[n-1], e)
		} else {
			merged = append(merged, e)
		}
	}
	return merged
}

func bitFieldBytes(e tree.Init) tree.Init {
	value, b := appendConstant(nil, e.Expr), make([]byte, e.Size)
	for i := range int(e.Width) {
		at := i + int(e.BitOffset)
		b[at/8] |= value[i/8] >> (i % 8) & 1 << (at % 8)
	}
	return tree.Init{Offset: e.Offset, Size: e.Size, Bytes: b}
}

// mergeBytes extends run over e, which shares a byte with it if both hold
// bit-fields.
func mergeBytes(run *tree.Init, e tree.Init) {
	if gap := e.Offset - run.Offset - run.Size; gap < 0 {
		run.Bytes[run.Size-1] |= e.Bytes[0]
		e.Bytes = e.Bytes[1:]
	} else {
		run.Bytes = append(run.Bytes, make([]byte, gap)...)
	}
	run.Bytes = append(run.Bytes, e.Bytes...)
	run.Size = int64(len(run.Bytes))
}

// visibleEntries returns, sorted, what later entries leave of each entry.
//
// The ends of all entries cut the object into segments. Going from the last
// entry to the first, each claims the segments in its range that are still
// free; a union-find over the claimed ones keeps that near linear. Bytes keep
// whatever they claim. Any other value is indivisible, and is dropped unless it
// gets its whole range, as in gcc.
func visibleEntries(list []tree.Init) []tree.Init {
	cuts := make([]int64, 0, 2*len(list))
	for i := range list {
		start, end := bitRange(&list[i])
		cuts = append(cuts, start, end)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	next := make([]int, len(cuts)) // towards the first free segment from here on
	for i := range next {
		next[i] = i
	}
	free := func(i int) int {
		for ; next[i] != i; i = next[i] {
			next[i] = next[next[i]]
		}
		return i
	}
	var visible []tree.Init
	for _, e := range slices.Backward(list) {
		start, end := bitRange(&e)
		first, _ := slices.BinarySearch(cuts, start)
		claimed := int64(0)
		for i := free(first); cuts[i] < end; i = free(i) {
			next[i] = i + 1
			claimed += cuts[i+1] - cuts[i]
			if e.Bytes != nil {
				visible = append(visible, sliceBits(e, cuts[i], cuts[i+1]))
			}
		}
		if e.Kind != tree.InitBytes && claimed == end-start {
			visible = append(visible, e)
		}
	}
	slices.SortStableFunc(visible, func(a, b tree.Init) int {
		return cmp.Or(cmp.Compare(a.Offset, b.Offset), cmp.Compare(a.BitOffset, b.BitOffset))
	})
	return visible
}
