package x86

import (
	"debug/elf"

	"github.com/ccc/ccc/compiler/asm"
)

func linking64(isa *asm.ISA) *asm.Linking {
	return &asm.Linking{
		Relocator:   relocator{isa.Codec.(*codec)},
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

func linking32(isa *asm.ISA) *asm.Linking {
	return &asm.Linking{
		Relocator:   relocator{isa.Codec.(*codec)},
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

// relocator implements asm.Relocator.
type relocator struct{ *codec }

func (r relocator) Rule(t asm.RelocType, contents []byte, offset int64) asm.Rule {
	const baseFields, noBase = 0xc7, 0x05 // of the ModRM byte
	if int(t) >= len(r.rules) {
		return asm.Rule{}
	}
	rule := r.rules[t]
	// On i686, an operand without a base register names its GOT entry by the address.
	if r.word == 4 && rule.Of == asm.AddressEntry && offset > 0 && offset <= int64(len(contents)) && contents[offset-1]&baseFields == noBase {
		rule.From = asm.FromZero
	}
	return rule
}

func (r relocator) Apply(t asm.RelocType, field []byte, value int64) bool {
	fits := r.Patch(t, field, value)
	if r.word == 4 {
		return fits || r.rules[t].Size == 4 // addresses wrap around
	}
	return fits && (value >= 0 || elf.R_X86_64(t) != elf.R_X86_64_32) // which is extended with zeros
}

// stub is an indirect jump with the given ModRM byte, padded with traps.
func stub(modRM byte, t asm.RelocType, addend int64) ([]byte, []asm.Reloc) {
	return []byte{0xff, modRM, 0, 0, 0, 0, 0xcc, 0xcc}, []asm.Reloc{{Offset: 2, Type: t, Addend: addend}}
}

// Stub relies, in position-independent code on i686, on the caller's putting the GOT's address in ebx.
func (r relocator) Stub(positionIndependent bool) ([]byte, []asm.Reloc) {
	const viaAddress, viaEBX = 0x25, 0xa3
	switch {
	case r.word == 8:
		return stub(viaAddress, asm.RelocType(elf.R_X86_64_PC32), -4)
	case positionIndependent:
		return stub(viaEBX, asm.RelocType(elf.R_386_GOTOFF), 0)
	}
	return stub(viaAddress, asm.RelocType(elf.R_386_32), 0)
}
