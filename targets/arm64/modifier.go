package arm64

import (
	"debug/elf"
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
)

// Inst.Mod says which part of Sym+Disp an operand is. Only assembly text has
// the modifiers after these.
const (
	modNone uint8 = iota
	modLow
	modGOT
	modGOTLow
	modGOTTP
	modGOTTPLow
	modTPHigh
	modTPLow
	modDescriptor
	modDescriptorLow
	modDescriptorCall
	modHalfword
)

// modifier has a relocation for each kind of field that it can fill.
type modifier struct {
	name                               string
	page, byte, literal, add, halfword elf.R_AARCH64
	access                             bySize
	shift                              uint8 // of an add's or a halfword's immediate
}

// bySize is indexed by the logarithm of an access's size.
type bySize = [5]elf.R_AARCH64

var modifiers = [...]modifier{
	modNone: {page: elf.R_AARCH64_ADR_PREL_PG_HI21, byte: elf.R_AARCH64_ADR_PREL_LO21, literal: elf.R_AARCH64_LD_PREL_LO19},
	modLow: {name: ":lo12:", add: elf.R_AARCH64_ADD_ABS_LO12_NC, access: bySize{
		elf.R_AARCH64_LDST8_ABS_LO12_NC, elf.R_AARCH64_LDST16_ABS_LO12_NC, elf.R_AARCH64_LDST32_ABS_LO12_NC,
		elf.R_AARCH64_LDST64_ABS_LO12_NC, elf.R_AARCH64_LDST128_ABS_LO12_NC,
	}},
	modGOT:            {name: ":got:", page: elf.R_AARCH64_ADR_GOT_PAGE, literal: elf.R_AARCH64_GOT_LD_PREL19},
	modGOTLow:         {name: ":got_lo12:", access: bySize{3: elf.R_AARCH64_LD64_GOT_LO12_NC}},
	modGOTTP:          {name: ":gottprel:", page: elf.R_AARCH64_TLSIE_ADR_GOTTPREL_PAGE21, literal: elf.R_AARCH64_TLSIE_LD_GOTTPREL_PREL19},
	modGOTTPLow:       {name: ":gottprel_lo12:", access: bySize{3: elf.R_AARCH64_TLSIE_LD64_GOTTPREL_LO12_NC}},
	modTPHigh:         {name: ":tprel_hi12:", add: elf.R_AARCH64_TLSLE_ADD_TPREL_HI12, shift: 12},
	modTPLow:          {name: ":tprel_lo12_nc:", add: elf.R_AARCH64_TLSLE_ADD_TPREL_LO12_NC, access: bySize{553, 555, 557, 559}},
	modDescriptor:     {name: ":tlsdesc:", page: elf.R_AARCH64_TLSDESC_ADR_PAGE21, byte: elf.R_AARCH64_TLSDESC_ADR_PREL21, literal: elf.R_AARCH64_TLSDESC_LD_PREL19},
	modDescriptorLow:  {name: ":tlsdesc_lo12:", add: elf.R_AARCH64_TLSDESC_ADD_LO12_NC, access: bySize{3: elf.R_AARCH64_TLSDESC_LD64_LO12_NC}},
	modDescriptorCall: {},
	modHalfword:       {name: ":abs_g0:", halfword: elf.R_AARCH64_MOVW_UABS_G0},

	// Package elf has no names for the numbers.
	{name: ":pg_hi21:", page: elf.R_AARCH64_ADR_PREL_PG_HI21},
	{name: ":pg_hi21_nc:", page: elf.R_AARCH64_ADR_PREL_PG_HI21_NC},
	{name: ":gotpage_lo15:", access: bySize{3: elf.R_AARCH64_LD64_GOTPAGE_LO15}},
	{name: ":tprel_lo12:", add: elf.R_AARCH64_TLSLE_ADD_TPREL_LO12, access: bySize{552, 554, 556, 558}},
	{name: ":tlsgd:", page: elf.R_AARCH64_TLSGD_ADR_PAGE21, byte: elf.R_AARCH64_TLSGD_ADR_PREL21},
	{name: ":tlsgd_lo12:", add: elf.R_AARCH64_TLSGD_ADD_LO12_NC},
	{name: ":tlsldm:", page: elf.R_AARCH64_TLSLD_ADR_PAGE21, byte: elf.R_AARCH64_TLSLD_ADR_PREL21},
	{name: ":tlsldm_lo12_nc:", add: 519},
	{name: ":dtprel_hi12:", add: 528, shift: 12},
	{name: ":dtprel_lo12:", add: 529, access: bySize{531, 533, 535, 537}},
	{name: ":dtprel_lo12_nc:", add: 530, access: bySize{532, 534, 536, 538}},
	{name: ":abs_g0_nc:", halfword: elf.R_AARCH64_MOVW_UABS_G0_NC},
	{name: ":abs_g0_s:", halfword: elf.R_AARCH64_MOVW_SABS_G0},
	{name: ":abs_g1:", halfword: elf.R_AARCH64_MOVW_UABS_G1, shift: 16},
	{name: ":abs_g1_nc:", halfword: elf.R_AARCH64_MOVW_UABS_G1_NC, shift: 16},
	{name: ":abs_g1_s:", halfword: elf.R_AARCH64_MOVW_SABS_G1, shift: 16},
	{name: ":abs_g2:", halfword: elf.R_AARCH64_MOVW_UABS_G2, shift: 32},
	{name: ":abs_g2_nc:", halfword: elf.R_AARCH64_MOVW_UABS_G2_NC, shift: 32},
	{name: ":abs_g2_s:", halfword: elf.R_AARCH64_MOVW_SABS_G2, shift: 32},
	{name: ":abs_g3:", halfword: elf.R_AARCH64_MOVW_UABS_G3, shift: 48},
	{name: ":tprel_g0:", halfword: elf.R_AARCH64_TLSLE_MOVW_TPREL_G0},
	{name: ":tprel_g0_nc:", halfword: elf.R_AARCH64_TLSLE_MOVW_TPREL_G0_NC},
	{name: ":tprel_g1:", halfword: elf.R_AARCH64_TLSLE_MOVW_TPREL_G1, shift: 16},
	{name: ":tprel_g1_nc:", halfword: elf.R_AARCH64_TLSLE_MOVW_TPREL_G1_NC, shift: 16},
	{name: ":tprel_g2:", halfword: elf.R_AARCH64_TLSLE_MOVW_TPREL_G2, shift: 32},
}

// relocation returns that of an instruction with a symbol, which is always part of
// its last operand, or 0 if there is none.
func relocation(in *asm.Inst) elf.R_AARCH64 {
	f, m := &forms[in.Op], &modifiers[in.Mod]
	switch kind := f.operands[len(f.operands)-1].kind; {
	case in.Mod == modDescriptorCall:
		return elf.R_AARCH64_TLSDESC_CALL
	case kind == pageLabel:
		return m.page
	case kind == byteLabel:
		return m.byte
	case kind == literalLabel:
		return m.literal
	case kind == memory || kind == hintMemory:
		return m.access[bits.TrailingZeros8(f.Size)]
	case kind == arithmeticImm && in.Op == opAddImm && in.Shift == m.shift:
		return m.add
	case kind == halfwordImm && in.Shift == m.shift:
		return m.halfword
	case in.Mod != modNone:
	case in.Op == opBl:
		return elf.R_AARCH64_CALL26
	case kind == jumpLabel:
		return elf.R_AARCH64_JUMP26
	case kind == branchLabel:
		return elf.R_AARCH64_CONDBR19
	case kind == testLabel:
		return elf.R_AARCH64_TSTBR14
	}
	return 0
}
