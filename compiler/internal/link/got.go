package link

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// The GOT, the stubs that jump through it, and the other words that the dynamic loader fills in.

// tables is what the relocations ask the linker to add.
type tables struct {
	got, stubs  *chunk
	stubSize    int64
	stubSlots   []int64 // by stub: its offset in the GOT
	moduleEntry int32   // like those of a symbol
	pointers    []pointer
	staticTLS   bool // a shared library takes its thread-local block to lie at a fixed offset
}

// pointer is a word of data that holds a quantity of a symbol. The dynamic
// loader works it out if the symbol is preemptible, and adjusts it if it
// depends on where the output is loaded.
type pointer struct {
	chunk  *chunk
	offset int64
	symbol *symbol
	addend int64

	of      asm.Quantity  // Nothing for only the addend
	dynamic asm.RelocType // or none
	named   bool          // the dynamic relocation names the symbol
}

// addAddress makes a word hold the address of s.
func (l *linker) addAddress(c *chunk, offset int64, s *symbol, addend int64) {
	p := pointer{chunk: c, offset: offset, symbol: s, addend: addend, of: asm.Address}
	switch {
	case s.preemptible:
		p.dynamic, p.named = l.addressReloc(), true
	case s.isIndirect() && !s.stubIsAddress:
		p.dynamic = l.Dynamic.Indirect
	case l.isMovable() && !s.isFixed():
		p.dynamic = l.Dynamic.Relative
	}
	l.pointers = append(l.pointers, p)
}

// addressReloc returns the relocation of a word that holds an address.
func (l *linker) addressReloc() asm.RelocType {
	return l.isa.Absolute[bits.TrailingZeros64(uint64(l.word))]
}

// growGOT returns the offset of new words.
func (l *linker) growGOT(words int64) int64 {
	l.got.Size += words * l.word
	return l.got.Size - words*l.word
}

func (l *linker) entryOf(s *symbol, of asm.Quantity) *int32 {
	if of == asm.TLSModuleEntry {
		return &l.moduleEntry
	}
	return &s.entries[of-asm.AddressEntry]
}

func (l *linker) needEntry(s *symbol, of asm.Quantity) {
	entry := l.entryOf(s, of)
	if *entry != 0 {
		return
	}
	words := int64(1)
	if of >= asm.TLSIndexEntry {
		words++
	}
	offset := l.growGOT(words)
	*entry = int32(offset + 1)
	if of == asm.AddressEntry {
		l.addAddress(l.got, offset, s, 0)
	} else {
		l.addThreadEntry(offset, s, of)
	}
}

// addThreadEntry fills an entry of the GOT that leads to a thread-local variable.
func (l *linker) addThreadEntry(offset int64, s *symbol, of asm.Quantity) {
	first := pointer{chunk: l.got, offset: offset, symbol: s, of: asm.Nothing, named: s.preemptible && of != asm.TLSModuleEntry}
	second := first
	second.offset += l.word
	known := !first.named && l.Kind != Shared // the block is the executable's
	switch {
	case of == asm.ThreadOffsetEntry && known:
		first.of = asm.ThreadOffset
	case of == asm.ThreadOffsetEntry:
		first.of, first.dynamic = asm.ModuleOffset, l.Dynamic.ThreadOffset
		l.staticTLS = l.Kind == Shared
	case of == asm.DescriptorEntry && l.Kind == Static:
		first.symbol, first.of, second.of = l.byName[l.TLS.DescriptorFunction], asm.Address, asm.ThreadOffset
	case of == asm.DescriptorEntry:
		first.of, first.dynamic = asm.ModuleOffset, l.Dynamic.Descriptor
	default:
		if of == asm.TLSIndexEntry {
			second.of = asm.ModuleOffset
		}
		if first.named {
			second.dynamic = l.Dynamic.ModuleOffset
		}
		switch finder := l.byName[l.TLS.Finder]; {
		case !known:
			first.dynamic = l.Dynamic.Module
		case finder != nil && finder.state == defined && finder.object.support:
			first.symbol, first.of = l.threadBlock(), asm.ThreadOffset // which our own finder adds to the thread pointer
		default:
			first.addend = 1 // the executable is the first module
		}
	}
	if first.of == asm.ModuleOffset && !first.named {
		first.addend = l.TLS.ModuleBias // the loader wants the plain offset
	}
	l.pointers = append(l.pointers, first)
	if of != asm.ThreadOffsetEntry {
		l.pointers = append(l.pointers, second)
	}
}

func (l *linker) needStub(s *symbol) {
	if s.stub != 0 {
		return
	}
	slot := pointer{chunk: l.got, offset: l.growGOT(1), symbol: s, dynamic: l.Dynamic.JumpSlot, named: true}
	if !s.preemptible {
		// A nameless copy of s keeps its own address, where s may get the stub's.
		resolver := &symbol{state: defined, chunk: s.chunk, value: s.value, absolute: s.absolute}
		slot.symbol, slot.of, slot.dynamic, slot.named = resolver, asm.Address, l.Dynamic.Indirect, false
	}
	l.pointers, l.stubSlots = append(l.pointers, slot), append(l.stubSlots, slot.offset)
	s.stub = int32(len(l.stubSlots))
	l.stubs.Size += l.stubSize
}

// valueOfPointer returns what a pointer holds in the file, which is also the
// addend of its dynamic relocation.
func (l *linker) valueOfPointer(p *pointer) int64 {
	if p.named {
		return p.addend
	}
	return l.quantity(p.of, p.symbol) + p.addend
}

func (l *linker) fillStubs() (all []byte) {
	code, relocs := l.Stub(l.isMovable())
	for _, slot := range l.stubSlots {
		start := int64(len(all))
		all = append(all, code...)
		for _, r := range relocs {
			place := l.stubs.address + start + r.Offset
			if !l.Apply(r.Type, all[start+r.Offset:], l.measure(l.got.address+slot+r.Addend, l.Rule(r.Type, code, r.Offset).From, place)) {
				l.fail(diag.OutputTooLarge, "2 GiB between its code and its data")
			}
		}
	}
	return all
}
