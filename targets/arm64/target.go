// Package arm64 is the back end for Armv8.0 with the AAPCS64 calling convention.
//
// The upper half of a register that holds an I32 is unspecified, although most
// instructions clear it.
//
// The package is exported for the list of targets. It is no stable API.
package arm64

import (
	"debug/elf"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// New returns the target aarch64-linux-gnu.
func New() *mach.Target {
	return &mach.Target{
		Triple:  "aarch64-linux-gnu",
		Aliases: []string{"arm64"},
		Family:  "arm",
		Macros: []string{
			"__aarch64__", "__AARCH64EL__", "__AARCH64_CMODEL_SMALL__", "__ARM_64BIT_STATE", "__ARM_PCS_AAPCS64",
			"__ARM_ARCH=8", "__ARM_ARCH_8A", "__ARM_ARCH_ISA_A64", "__ARM_ARCH_PROFILE=65", "__ARM_FP=14",
			"__ARM_ALIGN_MAX_PWR=28", "__ARM_ALIGN_MAX_STACK_PWR=16", "__ARM_SIZEOF_MINIMAL_ENUM=4", "__ARM_SIZEOF_WCHAR_T=4",
			"__ARM_FEATURE_CLZ", "__ARM_FEATURE_FMA", "__ARM_FEATURE_IDIV", "__ARM_FEATURE_NUMERIC_MAXMIN", "__ARM_FEATURE_UNALIGNED",
		},
		Model: abi.Model{
			PointerSize: 8, Align8: 8,
			LongDouble: abi.Binary128, LongDoubleSize: 16, LongDoubleAlign: 16,
			UnnamedBitFieldsAlign: true, MaxAtomicSize: 8, MaxVectorAlign: 16,
			AsmMemory: []string{"Q", "Ump"},
			VaList:    abi.VaListRecord,
			VaListFields: []abi.VaListField{
				{Name: "__stack", Pointer: true}, {Name: "__gr_top", Pointer: true}, {Name: "__vr_top", Pointer: true},
				{Name: "__gr_offs"}, {Name: "__vr_offs"},
			},
		},
		Convention:    convention{},
		ISA:           newISA(),
		Syntax:        syntax(),
		InlineAsm:     inlineAsm(),
		Linking:       linking(),
		Registers:     registers(),
		Features:      features(),
		Backend:       backend{},
		FunctionAlign: 4,
		HotAlign:      8,
		Indexing:      ir.IndexBySize,
		MaxInstSize:   4,
	}
}

func newISA() *asm.ISA {
	dwarf, names := make([]uint8, asm.MaxPhysical+1), make([]string, asm.MaxPhysical+1)
	for r := x0; r <= asm.MaxPhysical; r++ {
		dwarf[r], names[r] = dwarfNumber(r), regName('x', r)
		if isFloat(r) {
			names[r] = regName('v', r)
		}
	}
	rows := make([]asm.Form, len(forms))
	for op := range forms {
		rows[op] = forms[op].Form
	}
	return &asm.ISA{
		Codec: codec{}, Forms: rows, RegNames: names,
		PointerSize: 8, Machine: uint16(elf.EM_AARCH64), Rela: true,
		Absolute: [4]asm.RelocType{
			1: asm.RelocType(elf.R_AARCH64_ABS16), 2: asm.RelocType(elf.R_AARCH64_ABS32), 3: asm.RelocType(elf.R_AARCH64_ABS64),
		},
		Relative32: asm.RelocType(elf.R_AARCH64_PREL32),
		Relative64: asm.RelocType(elf.R_AARCH64_PREL64),
		Unwind:     asm.Unwind{DwarfRegs: dwarf, ReturnColumn: dwarf[lr], CodeAlign: 4, DataAlign: -8, StackPointer: sp},
	}
}

// features offers no extension: the options only name what is always so.
func features() mach.Features {
	return mach.Features{
		Processors: []mach.Processor{{Names: strings.Fields("native armv8-a armv8-a+simd armv8.1-a armv8.2-a armv8.3-a armv8.4-a armv8.5-a")}},
		Fixed:      strings.Fields("cpu=generic cpu=native abi=lp64 little-endian cmodel=small no-outline-atomics no-strict-align branch-protection=none"),
	}
}
