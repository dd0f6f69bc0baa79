package riscv64

import (
	"debug/elf"

	"github.com/ccc/ccc/compiler/asm"
)

// Inst.Mod says which part of Sym+Disp an immediate is.
const (
	modNone uint8 = iota
	modPCHigh
	modGOTHigh
	modTLSOffsetHigh // of the GOT entry with the offset from the thread pointer
	modTLSIndexHigh  // of the GOT entries for __tls_get_addr
	modPCLow         // Sym labels the auipc
	modTPHigh
	modTPLow
	modTPAdd
	modHigh
	modLow
)

var modifiers = [...]struct {
	name  string
	kind  operandKind // of the operand that it fills
	reloc elf.R_RISCV
}{
	modPCHigh:        {"%pcrel_hi", upperImm, elf.R_RISCV_PCREL_HI20},
	modGOTHigh:       {"%got_pcrel_hi", upperImm, elf.R_RISCV_GOT_HI20},
	modTLSOffsetHigh: {"%tls_ie_pcrel_hi", upperImm, elf.R_RISCV_TLS_GOT_HI20},
	modTLSIndexHigh:  {"%tls_gd_pcrel_hi", upperImm, elf.R_RISCV_TLS_GD_HI20},
	modPCLow:         {"%pcrel_lo", signedImm, elf.R_RISCV_PCREL_LO12_I},
	modTPHigh:        {"%tprel_hi", upperImm, elf.R_RISCV_TPREL_HI20},
	modTPLow:         {"%tprel_lo", signedImm, elf.R_RISCV_TPREL_LO12_I},
	modTPAdd:         {"%tprel_add", threadOffset, elf.R_RISCV_TPREL_ADD},
	modHigh:          {"%hi", upperImm, elf.R_RISCV_HI20},
	modLow:           {"%lo", signedImm, elf.R_RISCV_LO12_I},
}

// relocation returns that of an instruction with a modifier, or 0 if there is none.
func relocation(in *asm.Inst) elf.R_RISCV {
	switch f, m := &forms[in.Op], &modifiers[in.Mod]; {
	case f.has(m.kind), m.kind == signedImm && f.has(loadMemory):
		return m.reloc
	case m.kind == signedImm && f.has(storeMemory):
		return m.reloc + 1 // each low part has a relocation for stores next to it
	}
	return 0
}
