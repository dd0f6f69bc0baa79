package link

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

// dynamicName returns the name of s without its version.
func (s *symbol) dynamicName() string {
	name, _, _ := strings.Cut(s.name, "@")
	return name
}

func gnuHash(name string) uint32 {
	h := uint32(5381)
	for i := range len(name) {
		h = h*33 + uint32(name[i])
	}
	return h
}

// isFindable reports whether other modules can find s in this one.
func (s *symbol) isFindable() bool { return s.state == defined || s.stubIsAddress }

// chooseDynamicSymbols numbers them, and returns how many buckets their hash table has.
func (l *linker) chooseDynamicSymbols() (buckets uint32) {
	for i := range l.pointers {
		if p := &l.pointers[i]; p.named {
			p.symbol.relocatedByName = true
		}
	}
	for _, s := range l.symbols {
		if s.relocatedByName || s.exported {
			l.dynamicSymbols = append(l.dynamicSymbols, s)
		}
	}
	buckets = uint32(len(l.dynamicSymbols)/2 | 1)
	for _, s := range l.dynamicSymbols { // until they are sorted, the index is the bucket
		if s.dynamicIndex = -1; s.isFindable() {
			s.dynamicIndex = int32(gnuHash(s.dynamicName()) % buckets)
		}
	}
	slices.SortStableFunc(l.dynamicSymbols, func(a, b *symbol) int { return cmp.Compare(a.dynamicIndex, b.dynamicIndex) })
	for i, s := range l.dynamicSymbols {
		s.dynamicIndex = int32(i + 1)
	}
	return buckets
}

func (l *linker) fillDynamicSymbols() []byte {
	t := elf.NewTable(l.isa)
	t.PutSymbol(asm.Symbol{}, 0)
	for _, s := range l.dynamicSymbols {
		entry := l.entryFor(s)
		if s.stubIsAddress {
			entry.Type, entry.Value = asm.FuncType, l.quantity(asm.Address, s)
		}
		t.PutSymbol(entry, l.intern(s.dynamicName()))
	}
	return t.Bytes()
}

// fillHash writes GNU's hash table: a Bloom filter, the first symbol of each
// bucket, and the symbols' hashes, the last of a bucket marked by its low bit.
func (l *linker) fillHash(buckets uint32) []byte {
	const secondHashShift = 6
	first := 0
	for first < len(l.dynamicSymbols) && !l.dynamicSymbols[first].isFindable() {
		first++
	}
	findable, wordBits := l.dynamicSymbols[first:], uint32(8*l.word)
	filter := make([]int64, 1)
	for len(filter)*int(l.word) < 2*len(findable) {
		filter = append(filter, filter...)
	}
	starts, hashes := make([]uint32, buckets), make([]uint32, len(findable))
	for i, s := range slices.Backward(findable) {
		h := gnuHash(s.dynamicName())
		filter[int(h/wordBits)%len(filter)] |= 1<<(h%wordBits) | 1<<(h>>secondHashShift%wordBits)
		if hashes[i] = h &^ 1; starts[h%buckets] == 0 {
			hashes[i] |= 1
		}
		starts[h%buckets] = uint32(s.dynamicIndex)
	}
	t := elf.NewTable(l.isa)
	t.Put32(buckets, uint32(first+1), uint32(len(filter)), secondHashShift)
	for _, word := range filter {
		t.PutWord(word)
	}
	t.Put32(starts...)
	t.Put32(hashes...)
	return t.Bytes()
}
