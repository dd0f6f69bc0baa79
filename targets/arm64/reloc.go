package arm64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// modifiers gives each modifier's relocation in a load, and in any other instruction.
var modifiers = [...]struct {
	name          string
	other, inLoad elf.R_AARCH64
}{
	modNone:           {other: elf.R_AARCH64_ADR_PREL_PG_HI21},
	modLow:            {name: ":lo12:", other: elf.R_AARCH64_ADD_ABS_LO12_NC},
	modGOT:            {name: ":got:", other: elf.R_AARCH64_ADR_GOT_PAGE},
	modGOTLow:         {name: ":got_lo12:", inLoad: elf.R_AARCH64_LD64_GOT_LO12_NC},
	modGOTTP:          {name: ":gottprel:", other: elf.R_AARCH64_TLSIE_ADR_GOTTPREL_PAGE21},
	modGOTTPLow:       {name: ":gottprel_lo12:", inLoad: elf.R_AARCH64_TLSIE_LD64_GOTTPREL_LO12_NC},
	modTPHigh:         {name: ":tprel_hi12:", other: elf.R_AARCH64_TLSLE_ADD_TPREL_HI12},
	modTPLow:          {name: ":tprel_lo12_nc:", other: elf.R_AARCH64_TLSLE_ADD_TPREL_LO12_NC},
	modDescriptor:     {name: ":tlsdesc:", other: elf.R_AARCH64_TLSDESC_ADR_PAGE21},
	modDescriptorLow:  {":tlsdesc_lo12:", elf.R_AARCH64_TLSDESC_ADD_LO12_NC, elf.R_AARCH64_TLSDESC_LD64_LO12_NC},
	modDescriptorCall: {other: elf.R_AARCH64_TLSDESC_CALL},
}

var lowPartOfAccess = [...]elf.R_AARCH64{
	1: elf.R_AARCH64_LDST8_ABS_LO12_NC, 2: elf.R_AARCH64_LDST16_ABS_LO12_NC, 4: elf.R_AARCH64_LDST32_ABS_LO12_NC,
	8: elf.R_AARCH64_LDST64_ABS_LO12_NC, 16: elf.R_AARCH64_LDST128_ABS_LO12_NC,
}

// relocation returns that of an instruction with a symbol.
func relocation(in *asm.Inst) elf.R_AARCH64 {
	switch f := &forms[in.Op]; {
	case in.Op == opBl:
		return elf.R_AARCH64_CALL26
	case f.Format == fmtLabel:
		return elf.R_AARCH64_JUMP26
	case f.Format == fmtConditional || f.Format == fmtIfZero:
		return elf.R_AARCH64_CONDBR19
	case f.Format == fmtIfBit:
		return elf.R_AARCH64_TSTBR14
	case f.Size == 0:
		return modifiers[in.Mod].other
	case in.Mod == modLow:
		return lowPartOfAccess[f.Size]
	}
	return modifiers[in.Mod].inLoad
}

// RelocClass implements asm.Codec.
func (codec) RelocClass(t asm.RelocType) asm.RelocClass {
	switch r := elf.R_AARCH64(t); {
	case r == elf.R_AARCH64_PREL32 || branchField(r).width != 0:
		return asm.RelocRelative
	case r == elf.R_AARCH64_ADR_GOT_PAGE || r == elf.R_AARCH64_LD64_GOT_LO12_NC:
		return asm.RelocSymbolic
	case r >= elf.R_AARCH64_TLSGD_ADR_PREL21:
		return asm.RelocTLS
	}
	return asm.RelocAbsolute
}

// wordField is where an instruction keeps a distance, counted in instructions.
type wordField struct{ shift, width int }

func branchField(r elf.R_AARCH64) wordField {
	switch r {
	case elf.R_AARCH64_CALL26, elf.R_AARCH64_JUMP26:
		return wordField{0, 26}
	case elf.R_AARCH64_CONDBR19:
		return wordField{5, 19}
	case elf.R_AARCH64_TSTBR14:
		return wordField{5, 14}
	}
	return wordField{}
}

// Patch implements asm.Codec.
func (codec) Patch(t asm.RelocType, field []byte, x int64) bool {
	order := binary.LittleEndian
	if elf.R_AARCH64(t) == elf.R_AARCH64_PREL32 {
		order.PutUint32(field, uint32(x))
		return asm.FitsSigned(x, 32)
	}
	f := branchField(elf.R_AARCH64(t))
	mask := (uint32(1)<<f.width - 1) << f.shift
	order.PutUint32(field, order.Uint32(field)&^mask|uint32(x>>2)<<f.shift&mask)
	return f.width != 0 && x&3 == 0 && asm.FitsSigned(x>>2, f.width)
}
