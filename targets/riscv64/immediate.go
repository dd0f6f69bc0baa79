package riscv64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
)

// fitsImm reports whether x fits an immediate of 12 bits.
func fitsImm(x int64) bool { return asm.FitsSigned(x, 12) }

// upperImmOf returns the operand of the lui that lowImm(x) completes to x.
func upperImmOf(x int64) int64 { return (x - lowImm(x)) >> 12 & 0xfffff }

// lowImm returns the part of x that an immediate adds to a multiple of 4096.
func lowImm(x int64) int64 { return x << 52 >> 52 }

// step is an instruction that works on a constant in the making.
type step struct {
	op  asm.Opcode
	imm int64
}

// constantSteps appends the instructions that build k, from its top bits down.
func constantSteps(steps []step, k int64) []step {
	low, add := lowImm(k), opAddi
	switch {
	case low == k:
		return append(steps, step{opLi, k})
	case asm.FitsSigned(k, 32):
		steps, add = append(steps, step{opLui, upperImmOf(k)}), opAddiw
	case k&(k+1) == 0:
		return append(steps, step{opLi, -1}, step{opSrli, int64(bits.LeadingZeros64(uint64(k)))})
	default:
		shift := int64(bits.TrailingZeros64(uint64(k - low)))
		steps = append(constantSteps(steps, (k-low)>>shift), step{opSlli, shift})
	}
	if low != 0 {
		steps = append(steps, step{add, low})
	}
	return steps
}
