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

// The places of an address's two parts: in a lui or auipc, and in an immediate.
func upperPart(x int64) uint32 { return bitsOf(x, 31, 12, 12) }
func lowPart(x int64) uint32   { return bitsOf(x, 11, 0, 20) }

// Patch implements asm.Codec.
func (codec) Patch(t asm.RelocType, field []byte, x int64) bool {
	set := func(word []byte, place func(int64) uint32, x int64) {
		asm.PutWord(word, int64(uint32(asm.WordAt(word))&^place(-1)|place(x)))
	}
	distance := func(size int, place func(int64) uint32, bits int) bool {
		set(field[:size], place, x)
		return x%2 == 0 && asm.FitsSigned(x, bits)
	}
	switch r := elf.R_RISCV(t); r {
	case elf.R_RISCV_64, elf.R_RISCV_TLS_DTPREL64:
		asm.PutWord(field[:8], x)
	case elf.R_RISCV_32, elf.R_RISCV_TLS_DTPREL32, elf.R_RISCV_32_PCREL:
		asm.PutWord(field[:4], x)
		return asm.FitsSigned(x, 32) || r != elf.R_RISCV_32_PCREL && asm.FitsEither(x, 32)
	case elf.R_RISCV_BRANCH:
		return distance(4, branchOffset, 13)
	case elf.R_RISCV_JAL:
		return distance(4, jumpOffset, 21)
	case elf.R_RISCV_RVC_BRANCH:
		return distance(2, shortBranchOffset, 9)
	case elf.R_RISCV_RVC_JUMP:
		return distance(2, shortJumpOffset, 12)
	case elf.R_RISCV_CALL, elf.R_RISCV_CALL_PLT:
		set(field[4:8], lowPart, x)
		fallthrough
	case elf.R_RISCV_HI20, elf.R_RISCV_PCREL_HI20, elf.R_RISCV_GOT_HI20, elf.R_RISCV_TLS_GOT_HI20, elf.R_RISCV_TLS_GD_HI20, elf.R_RISCV_TPREL_HI20:
		set(field[:4], upperPart, x-lowImm(x))
		return asm.FitsSigned(x-lowImm(x), 32)
	case elf.R_RISCV_LO12_I, elf.R_RISCV_PCREL_LO12_I, elf.R_RISCV_TPREL_LO12_I:
		set(field[:4], lowPart, x)
	case elf.R_RISCV_LO12_S, elf.R_RISCV_PCREL_LO12_S, elf.R_RISCV_TPREL_LO12_S:
		set(field[:4], storeOffset, x)
	default:
		patchDifference(r, field, x)
	}
	return true
}

// Assemblers that leave code for the linker to shorten give it each difference of labels
// as two relocations. The first sets or adds and the second subtracts, each modulo the field.

// differenceSize returns the size of the field if r is half of a difference of a fixed size.
func differenceSize(r elf.R_RISCV) uint8 {
	switch {
	case r >= elf.R_RISCV_ADD8 && r <= elf.R_RISCV_SUB64:
		return 1 << ((r - elf.R_RISCV_ADD8) % 4)
	case r >= elf.R_RISCV_SET8 && r <= elf.R_RISCV_SET32:
		return 1 << (r - elf.R_RISCV_SET8)
	case r == elf.R_RISCV_SET6 || r == elf.R_RISCV_SUB6:
		return 1
	}
	return 0
}

func patchDifference(r elf.R_RISCV, field []byte, x int64) {
	switch word := field[:differenceSize(r)]; {
	case r == relocSetULEB || r == relocSubULEB:
		word = leadingULEB(field)
		if old, _ := binary.Uvarint(word); r == relocSubULEB {
			x = int64(old) - x
		}
		for i := range word {
			word[i] = word[i]&0x80 | byte(uint64(x)>>(7*i))&0x7f
		}
	case r == elf.R_RISCV_SET6:
		word[0] = word[0]&0xc0 | byte(x)&0x3f
	case r == elf.R_RISCV_SUB6:
		word[0] = word[0]&0xc0 | (word[0]-byte(x))&0x3f
	case r <= elf.R_RISCV_ADD64:
		asm.PutWord(word, asm.WordAt(word)+x)
	case r <= elf.R_RISCV_SUB64:
		asm.PutWord(word, asm.WordAt(word)-x)
	default:
		asm.PutWord(word, x)
	}
}

// leadingULEB returns the variable-length number that data starts with.
func leadingULEB(data []byte) []byte {
	size := 1
	for size < min(len(data), binary.MaxVarintLen64) && data[size-1] >= 0x80 {
		size++
	}
	return data[:size]
}
