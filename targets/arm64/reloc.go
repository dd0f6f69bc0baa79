package arm64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// placement is the way that a value goes into an instruction, or into data.
type placement uint8

const (
	asData           placement = iota
	asJump                     // a distance in instructions, of 26 bits
	asBranch                   // likewise, of 19 bits
	asTest                     // likewise, of 14 bits
	asADR                      // 21 bits after scaling, of an adr or adrp
	asLow                      // the low 12 bits, scaled
	asOffset                   // 12 bits after scaling, which must be all
	asHalfword                 // 16 bits after scaling
	asTopHalfword              // likewise, and they must be all
	asSignedHalfword           // likewise, making the instruction a movz or a movn by the sign
)

// relocInfo describes a relocation to the assembler and the linker alike.
type relocInfo struct {
	of    asm.Quantity
	from  asm.Origin
	place placement
	scale uint8 // the low bits that are left out; for data, its size
}

// The relocations of a thread offset in a load or store, which package elf does not
// name. Each size has a checked one, then an unchecked one.
const firstThreadAccess, lastThreadAccess = 552, 559

func describe(t asm.RelocType) relocInfo {
	switch r := elf.R_AARCH64(t); r {
	case elf.R_AARCH64_NONE, elf.R_AARCH64_TLSDESC_CALL:
		return relocInfo{of: asm.Nothing}
	case elf.R_AARCH64_ABS64, elf.R_AARCH64_ABS32, elf.R_AARCH64_ABS16:
		return relocInfo{asm.Address, asm.FromZero, asData, 8 >> (r - elf.R_AARCH64_ABS64)}
	case elf.R_AARCH64_PREL64, elf.R_AARCH64_PREL32, elf.R_AARCH64_PREL16:
		return relocInfo{asm.Address, asm.FromPlace, asData, 8 >> (r - elf.R_AARCH64_PREL64)}
	case elf.R_AARCH64_CALL26, elf.R_AARCH64_JUMP26:
		return relocInfo{asm.CallAddress, asm.FromPlace, asJump, 2}
	case elf.R_AARCH64_CONDBR19:
		return relocInfo{asm.CallAddress, asm.FromPlace, asBranch, 2}
	case elf.R_AARCH64_TSTBR14:
		return relocInfo{asm.CallAddress, asm.FromPlace, asTest, 2}
	case elf.R_AARCH64_LD_PREL_LO19:
		return relocInfo{asm.Address, asm.FromPlace, asBranch, 2}
	case elf.R_AARCH64_ADR_PREL_LO21:
		return relocInfo{asm.Address, asm.FromPlace, asADR, 0}
	case elf.R_AARCH64_MOVW_UABS_G0, elf.R_AARCH64_MOVW_UABS_G1, elf.R_AARCH64_MOVW_UABS_G2:
		return relocInfo{asm.Address, asm.FromZero, asTopHalfword, uint8(8 * (r - elf.R_AARCH64_MOVW_UABS_G0))}
	case elf.R_AARCH64_MOVW_UABS_G0_NC, elf.R_AARCH64_MOVW_UABS_G1_NC, elf.R_AARCH64_MOVW_UABS_G2_NC:
		return relocInfo{asm.Address, asm.FromZero, asHalfword, uint8(8 * (r - elf.R_AARCH64_MOVW_UABS_G0_NC))}
	case elf.R_AARCH64_MOVW_UABS_G3:
		return relocInfo{asm.Address, asm.FromZero, asHalfword, 48}
	case elf.R_AARCH64_MOVW_SABS_G0, elf.R_AARCH64_MOVW_SABS_G1, elf.R_AARCH64_MOVW_SABS_G2:
		return relocInfo{asm.Address, asm.FromZero, asSignedHalfword, uint8(16 * (r - elf.R_AARCH64_MOVW_SABS_G0))}
	case elf.R_AARCH64_ADR_PREL_PG_HI21, elf.R_AARCH64_ADR_PREL_PG_HI21_NC:
		return relocInfo{asm.Address, asm.FromPage, asADR, 12}
	case elf.R_AARCH64_ADD_ABS_LO12_NC, elf.R_AARCH64_LDST8_ABS_LO12_NC:
		return relocInfo{asm.Address, asm.Partial, asLow, 0}
	case elf.R_AARCH64_LDST16_ABS_LO12_NC, elf.R_AARCH64_LDST32_ABS_LO12_NC, elf.R_AARCH64_LDST64_ABS_LO12_NC:
		return relocInfo{asm.Address, asm.Partial, asLow, uint8(1 + r - elf.R_AARCH64_LDST16_ABS_LO12_NC)}
	case elf.R_AARCH64_LDST128_ABS_LO12_NC:
		return relocInfo{asm.Address, asm.Partial, asLow, 4}
	case elf.R_AARCH64_ADR_GOT_PAGE:
		return relocInfo{asm.AddressEntry, asm.FromPage, asADR, 12}
	case elf.R_AARCH64_LD64_GOT_LO12_NC:
		return relocInfo{asm.AddressEntry, asm.Partial, asLow, 3}
	case elf.R_AARCH64_LD64_GOTPAGE_LO15:
		return relocInfo{asm.AddressEntry, asm.FromGOTPage, asOffset, 3}
	case elf.R_AARCH64_GOT_LD_PREL19:
		return relocInfo{asm.AddressEntry, asm.FromPlace, asBranch, 2}
	}
	return describeThreadLocal(elf.R_AARCH64(t))
}

func describeThreadLocal(r elf.R_AARCH64) relocInfo {
	if n := uint8(r - firstThreadAccess); r >= firstThreadAccess && r <= lastThreadAccess {
		return relocInfo{asm.ThreadOffset, asm.FromZero, [...]placement{asOffset, asLow}[n%2], n / 2}
	}
	switch r {
	case elf.R_AARCH64_TLS_DTPREL64:
		return relocInfo{asm.ModuleOffset, asm.FromZero, asData, 8}
	case elf.R_AARCH64_TLSLE_ADD_TPREL_HI12:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asOffset, 12}
	case elf.R_AARCH64_TLSLE_ADD_TPREL_LO12:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asOffset, 0}
	case elf.R_AARCH64_TLSLE_ADD_TPREL_LO12_NC:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asLow, 0}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G0:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asSignedHalfword, 0}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G1:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asSignedHalfword, 16}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G2:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asSignedHalfword, 32}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G0_NC:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asHalfword, 0}
	case elf.R_AARCH64_TLSLE_MOVW_TPREL_G1_NC:
		return relocInfo{asm.ThreadOffset, asm.FromZero, asHalfword, 16}
	case elf.R_AARCH64_TLSIE_LD_GOTTPREL_PREL19:
		return relocInfo{asm.ThreadOffsetEntry, asm.FromPlace, asBranch, 2}
	case elf.R_AARCH64_TLSIE_ADR_GOTTPREL_PAGE21:
		return relocInfo{asm.ThreadOffsetEntry, asm.FromPage, asADR, 12}
	case elf.R_AARCH64_TLSIE_LD64_GOTTPREL_LO12_NC:
		return relocInfo{asm.ThreadOffsetEntry, asm.Partial, asLow, 3}
	case elf.R_AARCH64_TLSGD_ADR_PAGE21:
		return relocInfo{asm.TLSIndexEntry, asm.FromPage, asADR, 12}
	case elf.R_AARCH64_TLSGD_ADD_LO12_NC:
		return relocInfo{asm.TLSIndexEntry, asm.Partial, asLow, 0}
	case elf.R_AARCH64_TLSDESC_ADR_PAGE21:
		return relocInfo{asm.DescriptorEntry, asm.FromPage, asADR, 12}
	case elf.R_AARCH64_TLSDESC_LD64_LO12_NC:
		return relocInfo{asm.DescriptorEntry, asm.Partial, asLow, 3}
	case elf.R_AARCH64_TLSDESC_ADD_LO12_NC:
		return relocInfo{asm.DescriptorEntry, asm.Partial, asLow, 0}
	}
	return relocInfo{}
}

func (r relocInfo) rule() asm.Rule {
	rule := asm.Rule{Of: r.of, From: r.from, Size: 4}
	if r.place == asData {
		rule.Size = r.scale
	}
	return rule
}

// RelocClass implements asm.Codec. Assembly text can name thread-local relocations
// that only other linkers know.
func (codec) RelocClass(t asm.RelocType) asm.RelocClass {
	if elf.R_AARCH64(t) >= elf.R_AARCH64_TLSGD_ADR_PREL21 {
		return asm.RelocTLS
	}
	return describe(t).rule().Class()
}

// Patch implements asm.Codec.
func (codec) Patch(t asm.RelocType, field []byte, x int64) bool {
	set := func(shift, width int, x int64) {
		mask := (uint32(1)<<width - 1) << shift
		binary.LittleEndian.PutUint32(field, binary.LittleEndian.Uint32(field)&^mask|uint32(x)<<shift&mask)
	}
	r := describe(t)
	scaled := x >> r.scale
	aligned := scaled<<r.scale == x
	distance := func(shift, width int) bool {
		set(shift, width, scaled)
		return aligned && asm.FitsSigned(scaled, width)
	}
	switch r.place {
	case asData:
		asm.PutWord(field[:r.scale], x)
		return asm.FitsSigned(x, 8*int(r.scale)) || r.from == asm.FromZero && asm.FitsEither(x, 8*int(r.scale))
	case asJump:
		return distance(0, 26)
	case asBranch:
		return distance(5, 19)
	case asTest:
		return distance(5, 14)
	case asADR:
		set(29, 2, scaled)
		set(5, 19, scaled>>2)
		return asm.FitsSigned(scaled, 21)
	case asLow:
		set(10, 12, x&0xfff>>r.scale)
		return aligned
	case asOffset:
		set(10, 12, scaled)
		return scaled>>12 == 0 && (aligned || r.scale == 12) // below a high part, a low one adds the rest
	case asSignedHalfword:
		opcode := int64(0b10) // movz
		if x < 0 {
			opcode, scaled = 0b00, ^scaled // movn
		}
		set(29, 2, opcode)
	}
	set(5, 16, scaled)
	return r.place == asHalfword || scaled>>16 == 0
}
