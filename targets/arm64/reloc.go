package arm64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// RelocClass implements asm.Codec.
func (codec) RelocClass(t asm.RelocType) asm.RelocClass {
	switch r := elf.R_AARCH64(t); {
	case r == elf.R_AARCH64_PREL32 || r == elf.R_AARCH64_ADR_PREL_LO21 || branchField(r).width != 0:
		return asm.RelocRelative
	case r >= elf.R_AARCH64_GOT_LD_PREL19 && r <= elf.R_AARCH64_LD64_GOTPAGE_LO15:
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
	case elf.R_AARCH64_CONDBR19, elf.R_AARCH64_LD_PREL_LO19:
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
	if elf.R_AARCH64(t) == elf.R_AARCH64_ADR_PREL_LO21 {
		order.PutUint32(field, order.Uint32(field)|uint32(x)&3<<29|uint32(x>>2)&0x7ffff<<5)
		return asm.FitsSigned(x, 21)
	}
	if r := elf.R_AARCH64(t); r >= elf.R_AARCH64_MOVW_UABS_G0 && r <= elf.R_AARCH64_MOVW_UABS_G3 {
		n := r - elf.R_AARCH64_MOVW_UABS_G0 // each halfword has a checked one, then an unchecked one
		rest := uint64(x) >> (n / 2 * 16)
		order.PutUint32(field, order.Uint32(field)|uint32(uint16(rest))<<5)
		return n%2 == 1 || rest>>16 == 0
	}
	f := branchField(elf.R_AARCH64(t))
	mask := (uint32(1)<<f.width - 1) << f.shift
	order.PutUint32(field, order.Uint32(field)&^mask|uint32(x>>2)<<f.shift&mask)
	return f.width != 0 && x&3 == 0 && asm.FitsSigned(x>>2, f.width)
}
