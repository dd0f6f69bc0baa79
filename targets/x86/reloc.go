package x86

import (
	"debug/elf"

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

// rules64 and rules32 describe the relocations, by type, to the assembler and the linker alike.
var rules64 = [...]asm.Rule{
	elf.R_X86_64_NONE:          {Of: asm.Nothing},
	elf.R_X86_64_8:             {Of: asm.Address, Size: 1},
	elf.R_X86_64_16:            {Of: asm.Address, Size: 2},
	elf.R_X86_64_32:            {Of: asm.Address, Size: 4},
	elf.R_X86_64_32S:           {Of: asm.Address, Size: 4},
	elf.R_X86_64_64:            {Of: asm.Address, Size: 8},
	elf.R_X86_64_PC8:           {Of: asm.Address, From: asm.FromPlace, Size: 1},
	elf.R_X86_64_PC16:          {Of: asm.Address, From: asm.FromPlace, Size: 2},
	elf.R_X86_64_PC32:          {Of: asm.Address, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_PC64:          {Of: asm.Address, From: asm.FromPlace, Size: 8},
	elf.R_X86_64_PLT32:         {Of: asm.CallAddress, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_PLTOFF64:      {Of: asm.CallAddress, From: asm.FromGOT, Size: 8},
	elf.R_X86_64_GOTOFF64:      {Of: asm.Address, From: asm.FromGOT, Size: 8},
	elf.R_X86_64_GOTPC32:       {Of: asm.GOTBase, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_GOTPC64:       {Of: asm.GOTBase, From: asm.FromPlace, Size: 8},
	elf.R_X86_64_GOT32:         {Of: asm.AddressEntry, From: asm.FromGOT, Size: 4},
	elf.R_X86_64_GOT64:         {Of: asm.AddressEntry, From: asm.FromGOT, Size: 8},
	elf.R_X86_64_GOTPCREL:      {Of: asm.AddressEntry, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_GOTPCRELX:     {Of: asm.AddressEntry, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_REX_GOTPCRELX: {Of: asm.AddressEntry, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_SIZE32:        {Of: asm.SymbolSize, Size: 4},
	elf.R_X86_64_SIZE64:        {Of: asm.SymbolSize, Size: 8},
	elf.R_X86_64_TPOFF32:       {Of: asm.ThreadOffset, Size: 4},
	elf.R_X86_64_DTPOFF32:      {Of: asm.ModuleOffset, Size: 4},
	elf.R_X86_64_DTPOFF64:      {Of: asm.ModuleOffset, Size: 8},
	elf.R_X86_64_GOTTPOFF:      {Of: asm.ThreadOffsetEntry, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_TLSGD:         {Of: asm.TLSIndexEntry, From: asm.FromPlace, Size: 4},
	elf.R_X86_64_TLSLD:         {Of: asm.TLSModuleEntry, From: asm.FromPlace, Size: 4},
}

var rules32 = [...]asm.Rule{
	elf.R_386_NONE:       {Of: asm.Nothing},
	elf.R_386_8:          {Of: asm.Address, Size: 1},
	elf.R_386_16:         {Of: asm.Address, Size: 2},
	elf.R_386_32:         {Of: asm.Address, Size: 4},
	elf.R_386_PC8:        {Of: asm.Address, From: asm.FromPlace, Size: 1},
	elf.R_386_PC16:       {Of: asm.Address, From: asm.FromPlace, Size: 2},
	elf.R_386_PC32:       {Of: asm.Address, From: asm.FromPlace, Size: 4},
	elf.R_386_PLT32:      {Of: asm.CallAddress, From: asm.FromPlace, Size: 4},
	elf.R_386_GOTOFF:     {Of: asm.Address, From: asm.FromGOT, Size: 4},
	elf.R_386_GOTPC:      {Of: asm.GOTBase, From: asm.FromPlace, Size: 4},
	elf.R_386_GOT32:      {Of: asm.AddressEntry, From: asm.FromGOT, Size: 4},
	elf.R_386_GOT32X:     {Of: asm.AddressEntry, From: asm.FromGOT, Size: 4},
	elf.R_386_SIZE32:     {Of: asm.SymbolSize, Size: 4},
	elf.R_386_TLS_LE:     {Of: asm.ThreadOffset, Size: 4},
	elf.R_386_TLS_LDO_32: {Of: asm.ModuleOffset, Size: 4},
	elf.R_386_TLS_IE:     {Of: asm.ThreadOffsetEntry, Size: 4},
	elf.R_386_TLS_GOTIE:  {Of: asm.ThreadOffsetEntry, From: asm.FromGOT, Size: 4},
	elf.R_386_TLS_GD:     {Of: asm.TLSIndexEntry, From: asm.FromGOT, Size: 4},
	elf.R_386_TLS_LDM:    {Of: asm.TLSModuleEntry, From: asm.FromGOT, Size: 4},
}

// RelocClass implements asm.Codec.
func (c *codec) RelocClass(t asm.RelocType) asm.RelocClass { return c.rules[t].Class() }

// Patch implements asm.Codec. A field as wide as its operand may hold a signed or an
// unsigned number, and so may a distance on i686, where addresses wrap around.
func (c *codec) Patch(t asm.RelocType, field []byte, value int64) bool {
	rule := c.rules[t]
	asm.PutWord(field[:rule.Size], value)
	extended := c.word == 8 && elf.R_X86_64(t) == elf.R_X86_64_32S
	if int(rule.Size) == c.word || rule.Class() == asm.RelocAbsolute && !extended {
		return asm.FitsEither(value, 8*int(rule.Size))
	}
	return asm.FitsSigned(value, 8*int(rule.Size))
}
