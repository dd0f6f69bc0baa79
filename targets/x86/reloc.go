package x86

import (
	"debug/elf"
	"math"

	"github.com/ccc/ccc/compiler/asm"
)

// The modifiers in Inst.Mod, which say what is wanted of Sym.
const (
	modNone      = iota
	modPLT       // its entry in the procedure linkage table
	modGOT       // the GOT entry with its address
	modGOTOffset // its distance from the GOT; i686 only
	modGOTBase   // Sym is the GOT: its distance from the instruction; i686 only
	modTPOffset  // its distance from the thread pointer
	modGOTTP     // the GOT entry with that distance
	modTLSIndex  // the GOT entries that the TLS helper takes

	// Only assembly text has these.

	modModuleIndex  // the GOT entries that the TLS helper takes for the whole module
	modDTPOffset    // its distance from the module's thread-local block
	modGOTTPAddress // modGOTTP by its address; i686 only
	numModifiers
)

// modifier is the spelling of a modifier, and the relocation of a field that has it.
type modifier struct {
	suffix string
	reloc  asm.RelocType
}

var modifiers64 = [numModifiers]modifier{
	modNone:     {"", asm.RelocType(elf.R_X86_64_32S)},
	modPLT:      {"@PLT", asm.RelocType(elf.R_X86_64_PLT32)},
	modGOT:      {"@GOTPCREL", asm.RelocType(elf.R_X86_64_GOTPCRELX)},
	modTPOffset: {"@tpoff", asm.RelocType(elf.R_X86_64_TPOFF32)},
	modGOTTP:    {"@gottpoff", asm.RelocType(elf.R_X86_64_GOTTPOFF)},
	modTLSIndex: {"@tlsgd", asm.RelocType(elf.R_X86_64_TLSGD)},

	modGOTBase:     {"", asm.RelocType(elf.R_X86_64_GOTPC32)},
	modModuleIndex: {"@tlsld", asm.RelocType(elf.R_X86_64_TLSLD)},
	modDTPOffset:   {"@dtpoff", asm.RelocType(elf.R_X86_64_DTPOFF32)},
}

var modifiers32 = [numModifiers]modifier{
	modNone:      {"", asm.RelocType(elf.R_386_32)},
	modPLT:       {"@PLT", asm.RelocType(elf.R_386_PLT32)},
	modGOT:       {"@GOT", asm.RelocType(elf.R_386_GOT32X)},
	modGOTOffset: {"@GOTOFF", asm.RelocType(elf.R_386_GOTOFF)},
	modGOTBase:   {"", asm.RelocType(elf.R_386_GOTPC)},
	modTPOffset:  {"@ntpoff", asm.RelocType(elf.R_386_TLS_LE)},
	modGOTTP:     {"@gotntpoff", asm.RelocType(elf.R_386_TLS_GOTIE)},
	modTLSIndex:  {"@tlsgd", asm.RelocType(elf.R_386_TLS_GD)},

	modModuleIndex:  {"@tlsldm", asm.RelocType(elf.R_386_TLS_LDM)},
	modDTPOffset:    {"@dtpoff", asm.RelocType(elf.R_386_TLS_LDO_32)},
	modGOTTPAddress: {"@indntpoff", asm.RelocType(elf.R_386_TLS_IE)},
}

// relocation describes a relocation's field: its size, and the values that fit.
type relocation struct {
	class    asm.RelocClass
	size     int
	min, max int64
}

func signed32(class asm.RelocClass) relocation {
	return relocation{class, 4, math.MinInt32, math.MaxInt32}
}

// wrapping is a field that may hold a signed or an unsigned number.
func wrapping(class asm.RelocClass, size int) relocation {
	return relocation{class, size, -1 << (8*size - 1), 1<<(8*size) - 1}
}

var relocations64 = [...]relocation{
	elf.R_X86_64_8:             wrapping(asm.RelocAbsolute, 1),
	elf.R_X86_64_16:            wrapping(asm.RelocAbsolute, 2),
	elf.R_X86_64_32:            {asm.RelocAbsolute, 4, 0, math.MaxUint32},
	elf.R_X86_64_32S:           signed32(asm.RelocAbsolute),
	elf.R_X86_64_64:            {asm.RelocAbsolute, 8, math.MinInt64, math.MaxInt64},
	elf.R_X86_64_PC8:           {asm.RelocRelative, 1, math.MinInt8, math.MaxInt8},
	elf.R_X86_64_PC32:          signed32(asm.RelocRelative),
	elf.R_X86_64_PLT32:         signed32(asm.RelocRelative),
	elf.R_X86_64_GOTPCRELX:     signed32(asm.RelocSymbolic),
	elf.R_X86_64_REX_GOTPCRELX: signed32(asm.RelocSymbolic),
	elf.R_X86_64_TPOFF32:       signed32(asm.RelocTLS),
	elf.R_X86_64_GOTTPOFF:      signed32(asm.RelocTLS),
	elf.R_X86_64_PC64:          {asm.RelocRelative, 8, math.MinInt64, math.MaxInt64},
	elf.R_X86_64_GOTPCREL:      signed32(asm.RelocSymbolic),
	elf.R_X86_64_GOTPC32:       signed32(asm.RelocSymbolic),
	elf.R_X86_64_TLSLD:         signed32(asm.RelocTLS),
	elf.R_X86_64_DTPOFF32:      signed32(asm.RelocTLS),
	elf.R_X86_64_DTPOFF64:      {asm.RelocTLS, 8, math.MinInt64, math.MaxInt64},
	elf.R_X86_64_TLSGD:         signed32(asm.RelocTLS),
}

var relocations32 = [...]relocation{
	elf.R_386_8:          wrapping(asm.RelocAbsolute, 1),
	elf.R_386_16:         wrapping(asm.RelocAbsolute, 2),
	elf.R_386_32:         wrapping(asm.RelocAbsolute, 4),
	elf.R_386_GOTOFF:     wrapping(asm.RelocAbsolute, 4),
	elf.R_386_PC8:        {asm.RelocRelative, 1, math.MinInt8, math.MaxInt8},
	elf.R_386_PC32:       wrapping(asm.RelocRelative, 4),
	elf.R_386_PLT32:      wrapping(asm.RelocRelative, 4),
	elf.R_386_GOT32X:     wrapping(asm.RelocSymbolic, 4),
	elf.R_386_GOTPC:      wrapping(asm.RelocSymbolic, 4),
	elf.R_386_TLS_LE:     wrapping(asm.RelocTLS, 4),
	elf.R_386_TLS_GOTIE:  wrapping(asm.RelocTLS, 4),
	elf.R_386_GOT32:      wrapping(asm.RelocSymbolic, 4),
	elf.R_386_TLS_LDM:    wrapping(asm.RelocTLS, 4),
	elf.R_386_TLS_LDO_32: wrapping(asm.RelocTLS, 4),
	elf.R_386_TLS_IE:     wrapping(asm.RelocTLS, 4),
	elf.R_386_TLS_GD:     wrapping(asm.RelocTLS, 4),
}

// dataReloc implements gas.Syntax.DataReloc.
func (c *codec) dataReloc(suffix string, size int) asm.RelocType {
	switch mod := c.modifierOf(suffix); {
	case size == 8 && c.word == 8 && mod == modDTPOffset:
		return asm.RelocType(elf.R_X86_64_DTPOFF64)
	case size != 4 || mod == modNone:
		return 0
	case mod == modGOT:
		return c.plainGOT
	default:
		return c.modifiers[mod].reloc
	}
}

// RelocClass implements asm.Codec.
func (c *codec) RelocClass(t asm.RelocType) asm.RelocClass { return c.relocations[t].class }

// Patch implements asm.Codec.
func (c *codec) Patch(t asm.RelocType, field []byte, value int64) bool {
	r := &c.relocations[t]
	for i := range r.size {
		field[i] = byte(value >> (8 * i))
	}
	return value >= r.min && value <= r.max
}
