package riscv64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

func linking() *asm.Linking {
	return &asm.Linking{
		Relocator:   relocator{},
		Interpreter: "/lib/ld-linux-riscv64-lp64d.so.1", MuslInterpreter: "/lib/ld-musl-riscv64.so.1",
		PageSize: 4 << 10, ImageBase: 0x10000,
		Dynamic: asm.DynamicRelocs{
			Relative: asm.RelocType(elf.R_RISCV_RELATIVE), JumpSlot: asm.RelocType(elf.R_RISCV_JUMP_SLOT),
			Copy: asm.RelocType(elf.R_RISCV_COPY), Indirect: relocIndirect,
			ThreadOffset: asm.RelocType(elf.R_RISCV_TLS_TPREL64), Module: asm.RelocType(elf.R_RISCV_TLS_DTPMOD64),
			ModuleOffset: asm.RelocType(elf.R_RISCV_TLS_DTPREL64),
		},
		TLS:           asm.TLSLayout{ModuleBias: 0x800, Finder: tlsHelper},
		GlobalPointer: "__global_pointer$",
	}
}

// The relocations that package elf does not name.
const (
	relocIndirect = 58 // R_RISCV_IRELATIVE
	relocSetULEB  = 60
	relocSubULEB  = 61
)

// relocator implements asm.Relocator. It never shortens code, so the padding that
// other compilers leave for the linker to trim stays as instructions that do nothing.
type relocator struct{}

func (relocator) Rule(t asm.RelocType, contents []byte, offset int64) asm.Rule {
	rule := func(of asm.Quantity, from asm.Origin, size uint8) asm.Rule {
		return asm.Rule{Of: of, From: from, Size: size}
	}
	switch r := elf.R_RISCV(t); r {
	case elf.R_RISCV_NONE, elf.R_RISCV_RELAX, elf.R_RISCV_ALIGN, elf.R_RISCV_TPREL_ADD:
		return rule(asm.Nothing, 0, 0)
	case elf.R_RISCV_64:
		return rule(asm.Address, asm.FromZero, 8)
	case elf.R_RISCV_32, elf.R_RISCV_HI20, elf.R_RISCV_LO12_I, elf.R_RISCV_LO12_S:
		return rule(asm.Address, asm.FromZero, 4)
	case elf.R_RISCV_32_PCREL, elf.R_RISCV_PCREL_HI20:
		return rule(asm.Address, asm.FromPlace, 4)
	case elf.R_RISCV_PCREL_LO12_I, elf.R_RISCV_PCREL_LO12_S:
		return rule(asm.PairedValue, asm.Partial, 4)
	case elf.R_RISCV_CALL, elf.R_RISCV_CALL_PLT:
		return rule(asm.CallAddress, asm.FromPlace, 8)
	case elf.R_RISCV_BRANCH, elf.R_RISCV_JAL:
		return rule(asm.CallAddress, asm.FromPlace, 4)
	case elf.R_RISCV_RVC_BRANCH, elf.R_RISCV_RVC_JUMP:
		return rule(asm.CallAddress, asm.FromPlace, 2)
	case elf.R_RISCV_GOT_HI20:
		return rule(asm.AddressEntry, asm.FromPlace, 4)
	case elf.R_RISCV_TLS_GOT_HI20:
		return rule(asm.ThreadOffsetEntry, asm.FromPlace, 4)
	case elf.R_RISCV_TLS_GD_HI20:
		return rule(asm.TLSIndexEntry, asm.FromPlace, 4)
	case elf.R_RISCV_TPREL_HI20, elf.R_RISCV_TPREL_LO12_I, elf.R_RISCV_TPREL_LO12_S:
		return rule(asm.ThreadOffset, asm.FromZero, 4)
	case elf.R_RISCV_TLS_DTPREL32, elf.R_RISCV_TLS_DTPREL64:
		return rule(asm.ModuleOffset, asm.FromZero, 4<<(r-elf.R_RISCV_TLS_DTPREL32))
	case relocSetULEB, relocSubULEB:
		if offset >= 0 && offset < int64(len(contents)) {
			return rule(asm.Address, asm.Partial, uint8(len(leadingULEB(contents[offset:]))))
		}
	default:
		if size := differenceSize(r); size != 0 {
			return rule(asm.Address, asm.Partial, size)
		}
	}
	return asm.Rule{}
}

func (relocator) Apply(t asm.RelocType, field []byte, x int64) bool {
	return codec{}.Patch(t, field, x)
}

// Stub is auipc t3, slot; ld t3, slot(t3); jr t3. The first two take a call's relocation.
func (relocator) Stub(bool) (code []byte, relocs []asm.Reloc) {
	for _, w := range [...]uint32{0x00000e17, 0x000e3e03, 0x000e0067} {
		code = binary.LittleEndian.AppendUint32(code, w)
	}
	return code, []asm.Reloc{{Type: asm.RelocType(elf.R_RISCV_CALL_PLT)}}
}
