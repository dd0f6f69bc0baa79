package riscv64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// RelocClass implements asm.Codec. The two halves of an address go to the
// linker together, since the low one names the place of the high one.
func (codec) RelocClass(t asm.RelocType) asm.RelocClass {
	switch elf.R_RISCV(t) {
	case elf.R_RISCV_32, elf.R_RISCV_64:
		return asm.RelocAbsolute
	case elf.R_RISCV_32_PCREL, elf.R_RISCV_BRANCH, elf.R_RISCV_JAL, elf.R_RISCV_RVC_BRANCH, elf.R_RISCV_RVC_JUMP, elf.R_RISCV_CALL_PLT:
		return asm.RelocRelative
	case elf.R_RISCV_TLS_GOT_HI20, elf.R_RISCV_TLS_GD_HI20, elf.R_RISCV_TPREL_HI20, elf.R_RISCV_TPREL_LO12_I, elf.R_RISCV_TPREL_LO12_S,
		elf.R_RISCV_TPREL_ADD:
		return asm.RelocTLS
	}
	return asm.RelocSymbolic
}

func branchOffset(x int64) uint32 {
	return bitsOf(x, 12, 12, 31) | bitsOf(x, 10, 5, 25) | bitsOf(x, 4, 1, 8) | bitsOf(x, 11, 11, 7)
}

func jumpOffset(x int64) uint32 {
	return bitsOf(x, 20, 20, 31) | bitsOf(x, 10, 1, 21) | bitsOf(x, 11, 11, 20) | bitsOf(x, 19, 12, 12)
}

func shortBranchOffset(x int64) uint32 {
	return bitsOf(x, 8, 8, 12) | bitsOf(x, 4, 3, 10) | bitsOf(x, 7, 6, 5) | bitsOf(x, 2, 1, 3) | bitsOf(x, 5, 5, 2)
}

func shortJumpOffset(x int64) uint32 {
	return bitsOf(x, 11, 11, 12) | bitsOf(x, 4, 4, 11) | bitsOf(x, 9, 8, 9) | bitsOf(x, 10, 10, 8) |
		bitsOf(x, 6, 6, 7) | bitsOf(x, 7, 7, 6) | bitsOf(x, 3, 1, 3) | bitsOf(x, 5, 5, 2)
}

// Patch implements asm.Codec.
func (codec) Patch(t asm.RelocType, field []byte, x int64) bool {
	order := binary.LittleEndian
	set := func(at int, place func(int64) uint32, x int64) {
		order.PutUint32(field[at:], order.Uint32(field[at:])&^place(-1)|place(x))
	}
	setShort := func(place func(int64) uint32) {
		order.PutUint16(field, order.Uint16(field)&^uint16(place(-1))|uint16(place(x)))
	}
	switch elf.R_RISCV(t) {
	case elf.R_RISCV_32_PCREL:
		order.PutUint32(field, uint32(x))
		return asm.FitsSigned(x, 32)
	case elf.R_RISCV_BRANCH:
		set(0, branchOffset, x)
		return asm.FitsSigned(x, 13)
	case elf.R_RISCV_JAL:
		set(0, jumpOffset, x)
		return asm.FitsSigned(x, 21)
	case elf.R_RISCV_RVC_BRANCH:
		setShort(shortBranchOffset)
		return asm.FitsSigned(x, 9)
	case elf.R_RISCV_RVC_JUMP:
		setShort(shortJumpOffset)
		return asm.FitsSigned(x, 12)
	case elf.R_RISCV_CALL_PLT:
		set(0, func(x int64) uint32 { return bitsOf(x, 31, 12, 12) }, x-lowImm(x))
		set(4, func(x int64) uint32 { return bitsOf(x, 11, 0, 20) }, x)
		return asm.FitsSigned(x-lowImm(x), 32)
	}
	return false
}
