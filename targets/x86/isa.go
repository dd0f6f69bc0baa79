package x86

import (
	"debug/elf"

	"github.com/ccc/ccc/compiler/asm"
)

// codec encodes and prints instructions for one width.
type codec struct {
	word      int
	modifiers *[numModifiers]modifier
	rules     []asm.Rule // by type of relocation

	// The relocations of a branch's field of one byte and of four.
	shortBranch, nearBranch asm.RelocType

	absolute [4]asm.RelocType // as in asm.ISA
	plainGOT asm.RelocType    // for modGOT where the linker must keep the instruction
}

func isa64() *asm.ISA {
	isa := newISA(&codec{
		word: 8, modifiers: &modifiers64, rules: rules64[:],
		shortBranch: asm.RelocType(elf.R_X86_64_PC8), nearBranch: asm.RelocType(elf.R_X86_64_PLT32),
		plainGOT: asm.RelocType(elf.R_X86_64_GOTPCREL),
		absolute: [4]asm.RelocType{
			asm.RelocType(elf.R_X86_64_8), asm.RelocType(elf.R_X86_64_16),
			asm.RelocType(elf.R_X86_64_32), asm.RelocType(elf.R_X86_64_64),
		},
	})
	isa.Machine, isa.Rela = uint16(elf.EM_X86_64), true
	isa.Relative32, isa.Relative64 = asm.RelocType(elf.R_X86_64_PC32), asm.RelocType(elf.R_X86_64_PC64)
	isa.Unwind.DwarfRegs = []uint8{rax: 0, 2, 1, 3, 7, 6, 4, 5, 8, 9, 10, 11, 12, 13, 14, 15}
	isa.Unwind.ReturnColumn = 16
	return isa
}

func isa32() *asm.ISA {
	isa := newISA(&codec{
		word: 4, modifiers: &modifiers32, rules: rules32[:],
		shortBranch: asm.RelocType(elf.R_386_PC8), nearBranch: asm.RelocType(elf.R_386_PC32),
		plainGOT: asm.RelocType(elf.R_386_GOT32),
		absolute: [4]asm.RelocType{asm.RelocType(elf.R_386_8), asm.RelocType(elf.R_386_16), asm.RelocType(elf.R_386_32)},
	})
	isa.Machine = uint16(elf.EM_386)
	isa.Relative32 = asm.RelocType(elf.R_386_PC32)
	isa.Unwind.DwarfRegs = []uint8{rax: 0, 1, 2, 3, 4, 5, 6, 7}
	isa.Unwind.ReturnColumn = 8
	return isa
}

func newISA(c *codec) *asm.ISA {
	return &asm.ISA{
		Codec: c, Forms: forms[:], RegNames: regNames[:], PointerSize: c.word, Absolute: c.absolute,
		ThreadOffset: asm.DataModifier{Type: c.modifiers[modDTPOffset].reloc, Suffix: "@dtpoff"},
		Unwind:       asm.Unwind{CodeAlign: 1, DataAlign: -c.word, StackPointer: rsp, PushedAtEntry: c.word},
	}
}

// nops are the instructions that do nothing, by length, as Intel recommends them.
var nops = [...]string{
	1: "\x90",
	2: "\x66\x90",
	3: "\x0f\x1f\x00",
	4: "\x0f\x1f\x40\x00",
	5: "\x0f\x1f\x44\x00\x00",
	6: "\x66\x0f\x1f\x44\x00\x00",
	7: "\x0f\x1f\x80\x00\x00\x00\x00",
	8: "\x0f\x1f\x84\x00\x00\x00\x00\x00",
	9: "\x66\x0f\x1f\x84\x00\x00\x00\x00\x00",
}

// Pad implements asm.Codec.
func (*codec) Pad(gap []byte) {
	for len(gap) > 0 {
		gap = gap[copy(gap, nops[min(len(gap), len(nops)-1)]):]
	}
}
