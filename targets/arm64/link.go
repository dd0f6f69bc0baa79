package arm64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

func linking() *asm.Linking {
	return &asm.Linking{
		Relocator:   relocator{},
		Interpreter: "/lib/ld-linux-aarch64.so.1", MuslInterpreter: "/lib/ld-musl-aarch64.so.1",
		PageSize: 64 << 10, ImageBase: 0x400000,
		Dynamic: asm.DynamicRelocs{
			Relative: asm.RelocType(elf.R_AARCH64_RELATIVE), JumpSlot: asm.RelocType(elf.R_AARCH64_JUMP_SLOT),
			Copy: asm.RelocType(elf.R_AARCH64_COPY), Indirect: asm.RelocType(elf.R_AARCH64_IRELATIVE),
			ThreadOffset: asm.RelocType(elf.R_AARCH64_TLS_TPREL64), Module: asm.RelocType(elf.R_AARCH64_TLS_DTPMOD64),
			ModuleOffset: asm.RelocType(elf.R_AARCH64_TLS_DTPREL64), Descriptor: asm.RelocType(elf.R_AARCH64_TLSDESC),
		},
		TLS: asm.TLSLayout{HeaderSize: 16, Finder: "__tls_get_addr", DescriptorFunction: "__ccc_tls_descriptor"},
	}
}

// relocator implements asm.Relocator.
type relocator struct{}

func (relocator) Rule(t asm.RelocType, _ []byte, _ int64) asm.Rule { return describe(t).rule() }

func (relocator) Apply(t asm.RelocType, field []byte, x int64) bool {
	return codec{}.Patch(t, field, x)
}

// Stub is adrp x16, slot; ldr x17, [x16, :lo12:slot]; br x17.
func (relocator) Stub(bool) (code []byte, relocs []asm.Reloc) {
	for _, w := range [...]uint32{0x90000010, 0xf9400211, 0xd61f0220} {
		code = binary.LittleEndian.AppendUint32(code, w)
	}
	return code, []asm.Reloc{
		{Type: asm.RelocType(elf.R_AARCH64_ADR_PREL_PG_HI21)},
		{Offset: 4, Type: asm.RelocType(elf.R_AARCH64_LDST64_ABS_LO12_NC)},
	}
}
