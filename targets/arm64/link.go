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

// placement is the way that a value goes into an instruction, or into data.
type placement uint8

const (
	asPatched     placement = iota // the assembler knows the field
	asData                         // of the rule's size
	asPage                         // of an adrp
	asLow                          // the low 12 bits, scaled
	asOffset                       // 12 bits after scaling, which must be all
	asHalfword                     // 16 bits after scaling, of a movk
	asTopHalfword                  // the highest 16 bits of a value that is not negative, of a movz
)

type linkRule struct {
	of    asm.Quantity
	from  asm.Origin
	place placement
	scale uint8 // the low bits that are left out; for data, its size
}

func linkRuleOf(t elf.R_AARCH64) linkRule {
	switch t {
	case elf.R_AARCH64_NONE, elf.R_AARCH64_TLSDESC_CALL:
		return linkRule{of: asm.Nothing}
	case elf.R_AARCH64_ABS64, elf.R_AARCH64_ABS32, elf.R_AARCH64_ABS16:
		return linkRule{asm.Address, asm.FromZero, asData, 8 >> (t - elf.R_AARCH64_ABS64)}
	case elf.R_AARCH64_PREL64, elf.R_AARCH64_PREL32, elf.R_AARCH64_PREL16:
		return linkRule{asm.Address, asm.FromPlace, asData, 8 >> (t - elf.R_AARCH64_PREL64)}
	case elf.R_AARCH64_TLS_DTPREL64:
		return linkRule{asm.ModuleOffset, asm.FromZero, asData, 8}
	case elf.R_AARCH64_CALL26, elf.R_AARCH64_JUMP26, elf.R_AARCH64_CONDBR19, elf.R_AARCH64_TSTBR14:
		return linkRule{of: asm.CallAddress, from: asm.FromPlace}
	case elf.R_AARCH64_ADR_PREL_LO21, elf.R_AARCH64_LD_PREL_LO19:
		return linkRule{of: asm.Address, from: asm.FromPlace}
	case elf.R_AARCH64_MOVW_UABS_G0, elf.R_AARCH64_MOVW_UABS_G0_NC, elf.R_AARCH64_MOVW_UABS_G1, elf.R_AARCH64_MOVW_UABS_G1_NC,
		elf.R_AARCH64_MOVW_UABS_G2, elf.R_AARCH64_MOVW_UABS_G2_NC, elf.R_AARCH64_MOVW_UABS_G3:
		return linkRule{of: asm.Address}
	case elf.R_AARCH64_ADR_PREL_PG_HI21, elf.R_AARCH64_ADR_PREL_PG_HI21_NC:
		return linkRule{asm.Address, asm.FromPage, asPage, 0}
	case elf.R_AARCH64_ADD_ABS_LO12_NC, elf.R_AARCH64_LDST8_ABS_LO12_NC:
		return linkRule{asm.Address, asm.Partial, asLow, 0}
	case elf.R_AARCH64_LDST16_ABS_LO12_NC, elf.R_AARCH64_LDST32_ABS_LO12_NC, elf.R_AARCH64_LDST64_ABS_LO12_NC:
		return linkRule{asm.Address, asm.Partial, asLow, uint8(1 + t - elf.R_AARCH64_LDST16_ABS_LO12_NC)}
	case elf.R_AARCH64_LDST128_ABS_LO12_NC:
		return linkRule{asm.Address, asm.Partial, asLow, 4}
	case elf.R_AARCH64_ADR_GOT_PAGE:
		return linkRule{asm.AddressEntry, asm.FromPage, asPage, 0}
	case elf.R_AARCH64_LD64_GOT_LO12_NC:
		return linkRule{asm.AddressEntry, asm.Partial, asLow, 3}
	case elf.R_AARCH64_LD64_GOTPAGE_LO15:
		return linkRule{asm.AddressEntry, asm.FromGOTPage, asOffset, 3}
	case elf.R_AARCH64_TLSLE_ADD_TPREL_HI12:
		return linkRule{asm.ThreadOffset, asm.FromZero, asOffset, 12}
	case elf.R_AARCH64_TLSLE_ADD_TPREL_LO12:
		return linkRule{asm.ThreadOffset, asm.FromZero, asOffset, 0}
	case elf.R_AARCH64_TLSLE_ADD_TPREL_LO12_NC:
		return linkRule{asm.ThreadOffset, asm.FromZero, asLow, 0}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G0:
		return linkRule{asm.ThreadOffset, asm.FromZero, asTopHalfword, 0}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G1:
		return linkRule{asm.ThreadOffset, asm.FromZero, asTopHalfword, 16}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G2:
		return linkRule{asm.ThreadOffset, asm.FromZero, asTopHalfword, 32}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G0_NC:
		return linkRule{asm.ThreadOffset, asm.FromZero, asHalfword, 0}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G1_NC:
		return linkRule{asm.ThreadOffset, asm.FromZero, asHalfword, 16}
	case elf.R_AARCH64_TLSIE_ADR_GOTTPREL_PAGE21:
		return linkRule{asm.ThreadOffsetEntry, asm.FromPage, asPage, 0}
	case elf.R_AARCH64_TLSIE_LD64_GOTTPREL_LO12_NC:
		return linkRule{asm.ThreadOffsetEntry, asm.Partial, asLow, 3}
	case elf.R_AARCH64_TLSGD_ADR_PAGE21:
		return linkRule{asm.TLSIndexEntry, asm.FromPage, asPage, 0}
	case elf.R_AARCH64_TLSGD_ADD_LO12_NC:
		return linkRule{asm.TLSIndexEntry, asm.Partial, asLow, 0}
	case elf.R_AARCH64_TLSDESC_ADR_PAGE21:
		return linkRule{asm.DescriptorEntry, asm.FromPage, asPage, 0}
	case elf.R_AARCH64_TLSDESC_LD64_LO12_NC:
		return linkRule{asm.DescriptorEntry, asm.Partial, asLow, 3}
	case elf.R_AARCH64_TLSDESC_ADD_LO12_NC:
		return linkRule{asm.DescriptorEntry, asm.Partial, asLow, 0}
	}
	return linkRule{}
}

func (relocator) Rule(t asm.RelocType, _ []byte, _ int64) asm.Rule {
	r, size := linkRuleOf(elf.R_AARCH64(t)), uint8(4)
	if r.place == asData {
		size = r.scale
	}
	return asm.Rule{Of: r.of, From: r.from, Size: size}
}

func (relocator) Apply(t asm.RelocType, field []byte, x int64) bool {
	set := func(shift, width int, x int64) {
		mask := (uint32(1)<<width - 1) << shift
		binary.LittleEndian.PutUint32(field, binary.LittleEndian.Uint32(field)&^mask|uint32(x)<<shift&mask)
	}
	switch r := linkRuleOf(elf.R_AARCH64(t)); r.place {
	case asData:
		asm.PutWord(field[:r.scale], x)
		return r.scale == 8 || asm.FitsSigned(x, 8*int(r.scale)+1)
	case asPage:
		set(29, 2, x>>12)
		set(5, 19, x>>14)
		return asm.FitsSigned(x, 33)
	case asLow:
		set(10, 12, x&0xfff>>r.scale)
		return x&(1<<r.scale-1) == 0
	case asOffset:
		set(10, 12, x>>r.scale)
		return x>>r.scale>>12 == 0
	case asHalfword:
		set(5, 16, x>>r.scale)
		return true
	case asTopHalfword:
		set(29, 2, 0b10) // an assembler may leave a movn
		set(5, 16, x>>r.scale)
		return x>>r.scale>>16 == 0
	}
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
