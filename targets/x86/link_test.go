package x86

import (
	"debug/elf"
	"math"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
)

func TestRelocationsAtTheirLimits(t *testing.T) {
	wide, narrow := New64().Linking, New32().Linking
	for _, c := range []struct {
		linking   *asm.Linking
		reloc     asm.RelocType
		low, high int64
	}{
		{wide, asm.RelocType(elf.R_X86_64_32), 0, math.MaxUint32},
		{wide, asm.RelocType(elf.R_X86_64_32S), math.MinInt32, math.MaxInt32},
		{wide, asm.RelocType(elf.R_X86_64_PC32), math.MinInt32, math.MaxInt32},
		{wide, asm.RelocType(elf.R_X86_64_TPOFF32), math.MinInt32, math.MaxInt32},
		{narrow, asm.RelocType(elf.R_386_PC8), math.MinInt8, math.MaxInt8},
		{narrow, asm.RelocType(elf.R_386_16), math.MinInt16, math.MaxUint16},
	} {
		for value, want := range map[int64]bool{c.low - 1: false, c.low: true, c.high: true, c.high + 1: false} {
			if fits := c.linking.Apply(c.reloc, make([]byte, 4), value); fits != want {
				t.Errorf("relocation %d of %d: fits is %v", c.reloc, value, fits)
			}
		}
	}
}
