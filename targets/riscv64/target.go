// Package riscv64 is the back end for RV64GC with the LP64D calling convention.
//
// An I32 is always held sign-extended to 64 bits, whatever its sign in C. The
// objects need no relaxation by the linker.
//
// The package is exported for the list of targets. It is no stable API.
package riscv64

import (
	"debug/elf"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
)

const tlsHelper = "__tls_get_addr"

// New returns the target riscv64-linux-gnu.
func New() *mach.Target {
	return &mach.Target{
		Triple:  "riscv64-linux-gnu",
		Aliases: []string{"riscv64gc", "rv64"},
		Family:  "riscv",
		Macros: []string{
			"__riscv", "__riscv_xlen=64", "__riscv_flen=64", "__riscv_float_abi_double", "__riscv_cmodel_medany",
			"__riscv_atomic", "__riscv_compressed", "__riscv_mul", "__riscv_div", "__riscv_muldiv",
			"__riscv_fdiv", "__riscv_fsqrt", "__riscv_arch_test",
			"__riscv_i=2001000", "__riscv_m=2000000", "__riscv_a=2001000", "__riscv_f=2002000", "__riscv_d=2002000",
			"__riscv_c=2000000", "__riscv_zicsr=2000000", "__riscv_zifencei=2000000",
		},
		Model: abi.Model{
			PointerSize: 8, Align8: 8,
			LongDouble: abi.Binary128, LongDoubleSize: 16, LongDoubleAlign: 16,
			AsmMemory:   []string{"A"},
			WCharSigned: true, MaxAtomicSize: 8, VaList: abi.VaListVoidPointer, FrameLink: -2 * word,
		},
		Convention:    convention{},
		ISA:           newISA(),
		Syntax:        syntax(),
		InlineAsm:     inlineAsm(),
		Linking:       linking(),
		Registers:     registers(),
		Features:      features(),
		Backend:       backend{},
		Helpers:       []string{tlsHelper},
		FunctionAlign: 2,
		MaxInstSize:   8,
		SlowUnaligned: true,
	}
}

func newISA() *asm.ISA {
	const compressed, doubleFloatABI = 0x1, 0x4
	dwarf := make([]uint8, asm.MaxPhysical+1)
	for r := zero; r <= asm.MaxPhysical; r++ {
		dwarf[r] = uint8(r - zero)
	}
	rows := make([]asm.Form, len(forms))
	for op := range forms {
		rows[op] = forms[op].Form
	}
	return &asm.ISA{
		Codec: codec{}, Forms: rows, RegNames: regNames[:], Preamble: "\t.option\tnorelax\n\t.option\trvc\n",
		PointerSize: 8, Machine: uint16(elf.EM_RISCV), ELFFlags: compressed | doubleFloatABI, Rela: true,
		Absolute:   [4]asm.RelocType{2: asm.RelocType(elf.R_RISCV_32), 3: asm.RelocType(elf.R_RISCV_64)},
		Relative32: asm.RelocType(elf.R_RISCV_32_PCREL),
		Unwind:     asm.Unwind{DwarfRegs: dwarf, ReturnColumn: 1, CodeAlign: 1, DataAlign: -4, StackPointer: sp},
	}
}

// features offers no extension: the options only name what is always so.
func features() mach.Features {
	return mach.Features{
		Processors: []mach.Processor{{Names: strings.Fields("native rv64gc rv64imafdc rv64imafdc_zicsr_zifencei")}},
		Fixed:      strings.Fields("abi=lp64d little-endian cmodel=medany cmodel=medlow strict-align"),
	}
}
