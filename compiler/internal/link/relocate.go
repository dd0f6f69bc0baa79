package link

import (
	"slices"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

func page(address int64) int64 { return address &^ 0xfff }

// quantity returns a number that belongs to s, once addresses are known.
func (l *linker) quantity(of asm.Quantity, s *symbol) int64 {
	switch {
	case of == asm.CallAddress && s.stub != 0, of == asm.Address && s.stubIsAddress:
		return l.stubs.address + int64(s.stub-1)*l.stubSize
	case of == asm.Address || of == asm.CallAddress:
		return s.ownAddress()
	case of == asm.SymbolSize:
		return s.size
	case of == asm.GOTBase:
		return l.got.address
	case of >= asm.AddressEntry:
		return l.got.address + int64(*l.entryOf(s, of)-1)
	case s.chunk == nil || of < asm.Address:
		return 0
	}
	offset := s.ownAddress() - l.tls.Address
	switch {
	case of == asm.ModuleOffset:
		return offset - l.TLS.ModuleBias
	case l.TLS.Below:
		return offset - abi.AlignUp(l.tls.MemorySize, int(l.tls.Align))
	}
	return offset + abi.AlignUp(l.TLS.HeaderSize, int(l.tls.Align))
}

// measure returns value as seen from an origin.
func (l *linker) measure(value int64, from asm.Origin, place int64) int64 {
	switch from {
	case asm.FromPlace:
		return value - place
	case asm.FromPage:
		return page(value) - page(place)
	case asm.FromGOT:
		return value - l.got.address
	case asm.FromGOTPage:
		return value - page(l.got.address)
	}
	return value
}

// relocate applies a chunk's relocations to its bytes in the output.
func (l *linker) relocate(c *chunk, bytes []byte) {
	for i := range c.Relocs {
		r := &c.Relocs[i]
		rule := l.Rule(r.Type, c.Data, r.Offset)
		if rule.Of == asm.Nothing {
			continue
		}
		if value, ok := l.valueOf(c, r, rule); !ok || !l.Apply(r.Type, bytes[r.Offset:], value) {
			l.fail(diag.OutOfReach, c.object.symbols[r.Symbol].name, describePlace(c, r.Offset))
			return
		}
	}
}

func (l *linker) valueOf(c *chunk, r *asm.Reloc, rule asm.Rule) (value int64, ok bool) {
	s, place := c.object.symbols[r.Symbol], c.address+r.Offset
	switch {
	case rule.Of == asm.PairedValue:
		return l.pairedValue(s, r.Addend)
	case s.isDropped():
		return deadAddress(c), true
	case rule.Of == asm.CallAddress && s.state == undefined && s.stub == 0:
		return 0, true // a call that is never made need only be in reach
	case c.Flags&asm.Allocated == 0 && rule.Of == asm.Address:
		return l.measure(s.ownAddress()+r.Addend, rule.From, place), true
	}
	return l.measure(l.quantity(rule.Of, s)+r.Addend, rule.From, place), true
}

// deadAddress is what debug information gets for dropped code. In the lists of
// DWARF 4, two zeros would end the list.
func deadAddress(c *chunk) int64 {
	if c.Name == ".debug_ranges" || c.Name == ".debug_loc" {
		return 1
	}
	return 0
}

// pairedValue returns the value of the relocation at a label.
func (l *linker) pairedValue(label *symbol, addend int64) (value int64, ok bool) {
	c := label.chunk
	if c == nil {
		return 0, false
	}
	i, _ := slices.BinarySearchFunc(c.Relocs, asm.Reloc{Offset: label.value}, byOffset)
	for ; i < len(c.Relocs) && c.Relocs[i].Offset == label.value; i++ {
		if r := &c.Relocs[i]; l.Rule(r.Type, c.Data, r.Offset).From == asm.FromPlace {
			value, ok = l.valueOf(c, r, l.Rule(r.Type, c.Data, r.Offset))
			return value + addend, ok
		}
	}
	return 0, false
}
