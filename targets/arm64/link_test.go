package arm64

import (
	"debug/elf"
	"encoding/binary"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
)

func TestThreadOffsetsInInstructions(t *testing.T) {
	const movn, movz, movk, ldr = 0x92800000, 0xd2800000, 0xf2800000, 0xf9400000
	for _, c := range []struct {
		reloc      elf.R_AARCH64
		offset     int64
		word, want uint32 // want is 0 where the offset does not fit
	}{
		{elf.R_AARCH64_TLSLE_MOVW_TPREL_G0, 0x1234, movz, movz | 0x1234<<5},
		{elf.R_AARCH64_TLSLE_MOVW_TPREL_G0, 0x10000, movz, 0},
		{elf.R_AARCH64_TLSLE_MOVW_TPREL_G1, 0x12345678, movn, movz | 0x1234<<5},
		{elf.R_AARCH64_TLSLE_MOVW_TPREL_G2, 0x1234 << 32, movz, movz | 0x1234<<5},
		{elf.R_AARCH64_TLSLE_MOVW_TPREL_G0_NC, 0x12345678, movk, movk | 0x5678<<5},
		{elf.R_AARCH64_TLSLE_MOVW_TPREL_G1_NC, 0x912345678, movk, movk | 0x1234<<5},
		{lastThreadAccess, 0x1ff8, ldr, ldr | 0x1ff<<10},
		{lastThreadAccess, 0x1ff4, ldr, 0},
		{lastThreadAccess - 1, 0x8000, ldr, 0},
	} {
		field := binary.LittleEndian.AppendUint32(nil, c.word)
		fits := relocator{}.Apply(asm.RelocType(c.reloc), field, c.offset)
		if got := binary.LittleEndian.Uint32(field); fits != (c.want != 0) || fits && got != c.want {
			t.Errorf("%v of %#x: got %#x (fits: %v), want %#x", c.reloc, c.offset, got, fits, c.want)
		}
	}
}
