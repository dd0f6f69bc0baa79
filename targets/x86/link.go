package x86

import (
	"debug/elf"

	"github.com/ccc/ccc/compiler/asm"
)

func linking64() *asm.Linking {
	return &asm.Linking{
		Relocator:   relocator64{},
		Interpreter: "/lib64/ld-linux-x86-64.so.2", MuslInterpreter: "/lib/ld-musl-x86_64.so.1",
		PageSize: 4 << 10, ImageBase: 0x400000,
		Dynamic: asm.DynamicRelocs{
			Relative: asm.RelocType(elf.R_X86_64_RELATIVE), JumpSlot: asm.RelocType(elf.R_X86_64_JMP_SLOT),
			Copy: asm.RelocType(elf.R_X86_64_COPY), Indirect: asm.RelocType(elf.R_X86_64_IRELATIVE),
			ThreadOffset: asm.RelocType(elf.R_X86_64_TPOFF64), Module: asm.RelocType(elf.R_X86_64_DTPMOD64),
			ModuleOffset: asm.RelocType(elf.R_X86_64_DTPOFF64),
		},
		TLS: asm.TLSLayout{Below: true, Finder: tlsHelper64},
	}
}

func linking32() *asm.Linking {
	return &asm.Linking{
		Relocator:   relocator32{},
		Interpreter: "/lib/ld-linux.so.2", MuslInterpreter: "/lib/ld-musl-i386.so.1",
		PageSize: 4 << 10, ImageBase: 0x8048000, StubNeedsCaller: true,
		Dynamic: asm.DynamicRelocs{
			Relative: asm.RelocType(elf.R_386_RELATIVE), JumpSlot: asm.RelocType(elf.R_386_JMP_SLOT),
			Copy: asm.RelocType(elf.R_386_COPY), Indirect: asm.RelocType(elf.R_386_IRELATIVE),
			ThreadOffset: asm.RelocType(elf.R_386_TLS_TPOFF), Module: asm.RelocType(elf.R_386_TLS_DTPMOD32),
			ModuleOffset: asm.RelocType(elf.R_386_TLS_DTPOFF32),
		},
		TLS: asm.TLSLayout{Below: true, Finder: tlsHelper32},
	}
}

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

func ruleOf(rules []asm.Rule, t asm.RelocType) asm.Rule {
	if int(t) >= len(rules) {
		return asm.Rule{}
	}
	return rules[t]
}

// relocator64 and relocator32 implement asm.Relocator.
type (
	relocator64 struct{}
	relocator32 struct{}
)

func (relocator64) Rule(t asm.RelocType, _ []byte, _ int64) asm.Rule { return ruleOf(rules64[:], t) }

func (relocator32) Rule(t asm.RelocType, contents []byte, offset int64) asm.Rule {
	const baseFields, noBase = 0xc7, 0x05 // of the ModRM byte
	rule := ruleOf(rules32[:], t)
	if rule.Of == asm.AddressEntry && offset > 0 && offset <= int64(len(contents)) && contents[offset-1]&baseFields == noBase {
		rule.From = asm.FromZero
	}
	return rule
}

func (relocator64) Apply(t asm.RelocType, field []byte, value int64) bool {
	size := rules64[t].Size
	asm.PutWord(field[:size], value)
	if rules64[t].Of == asm.Address && rules64[t].From == asm.FromZero && elf.R_X86_64(t) != elf.R_X86_64_32S {
		return size == 8 || value>>(8*size) == 0
	}
	return asm.FitsSigned(value, 8*int(size))
}

func (relocator32) Apply(t asm.RelocType, field []byte, value int64) bool {
	size := rules32[t].Size
	asm.PutWord(field[:size], value)
	return size == 4 || asm.FitsSigned(value, 8*int(size)+1)
}

// stub is an indirect jump with the given ModRM byte, padded with traps.
func stub(modRM byte, t asm.RelocType, addend int64) ([]byte, []asm.Reloc) {
	return []byte{0xff, modRM, 0, 0, 0, 0, 0xcc, 0xcc}, []asm.Reloc{{Offset: 2, Type: t, Addend: addend}}
}

func (relocator64) Stub(bool) ([]byte, []asm.Reloc) {
	return stub(0x25, asm.RelocType(elf.R_X86_64_PC32), -4)
}

// Stub relies, in position-independent code, on the caller's putting the GOT's address in ebx.
func (relocator32) Stub(positionIndependent bool) ([]byte, []asm.Reloc) {
	if positionIndependent {
		return stub(0xa3, asm.RelocType(elf.R_386_GOTOFF), 0)
	}
	return stub(0x25, asm.RelocType(elf.R_386_32), 0)
}
