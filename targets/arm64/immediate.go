package arm64

import (
	"math"
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
)

// arithmeticImmediate returns k as 12 bits and a shift, if it has that form.
func arithmeticImmediate(k int64) (imm int64, shift uint8, ok bool) {
	if k&^0xfff == 0 {
		return k, 0, true
	}
	return k >> 12, 12, k&^0xfff000 == 0
}

// logicalImmediate returns the fields N, immr and imms for k, if its low width
// bits repeat a rotated run of ones.
func logicalImmediate(k, width int64) (fields uint32, ok bool) {
	x := uint64(k)
	if width == 32 {
		x = x<<32 | x&math.MaxUint32
	}
	if x == 0 || x == math.MaxUint64 {
		return 0, false
	}
	// Turn x until a run starts at bit 0. That run and the zeros before it make a period.
	rotation := bits.TrailingZeros64(x&(x+1)) & 63
	turned := bits.RotateLeft64(x, -rotation)
	ones := bits.TrailingZeros64(^turned)
	period := ones + bits.LeadingZeros64(turned)
	if period&(period-1) != 0 || bits.RotateLeft64(x, period) != x {
		return 0, false
	}
	return uint32(period>>6<<12 | -rotation&(period-1)<<6 | (-2*period|(ones-1))&63), true
}

func isLogicalImmediate(k, width int64) bool {
	_, ok := logicalImmediate(k, width)
	return ok
}

// halfwordImmediate returns the fields of the movz that makes the low width bits of k.
func halfwordImmediate(k, width int64) (fields uint32, ok bool) {
	x := uint64(k) & (math.MaxUint64 >> (64 - width))
	halfword := bits.TrailingZeros64(x) / 16 % 4
	x >>= 16 * halfword
	return uint32(x)<<5 | uint32(halfword)<<21, x <= math.MaxUint16
}

// floatImmediate returns the 8 bits that fmov expands to x, if there are any.
func floatImmediate(x float64) (imm int64, ok bool) {
	raw := math.Float64bits(x)
	imm = int64(raw>>56&0x80 | raw>>48&0x7f)
	return imm, math.Float64bits(expandFloatImmediate(imm)) == raw
}

func expandFloatImmediate(imm int64) float64 {
	exponent := uint64(0x4000)
	if imm&0x40 != 0 {
		exponent = 0x3fc0
	}
	return math.Float64frombits((uint64(imm&0x80<<8|imm&0x3f) | exponent) << 48)
}

// fitsScaled reports whether a load or store of size bytes has an unsigned offset for disp.
func fitsScaled(disp int32, size int) bool {
	return disp >= 0 && int(disp)%size == 0 && int(disp)/size < 1<<12
}

// fitsOffset reports whether it has any.
func fitsOffset(disp int32, size int) bool {
	return fitsScaled(disp, size) || asm.FitsSigned(int64(disp), 9)
}

func fitsPairOffset(disp int32, size int) bool {
	return int(disp)%size == 0 && asm.FitsSigned(int64(int(disp)/size), 7)
}

// constantSteps appends the instructions that put k into dst.
func constantSteps(steps []asm.Inst, dst asm.Reg, flags uint8, k int64) []asm.Inst {
	if k>>32 == 0 {
		flags = 0 // writing 32 bits clears the rest
	}
	width := widthOf(&asm.Inst{Flags: flags})
	differing := func(filler uint16) (count int) {
		for shift := int64(0); shift < width; shift += 16 {
			if uint16(k>>shift) != filler {
				count++
			}
		}
		return count
	}
	op, filler := opMovz, uint16(0)
	if differing(math.MaxUint16) < differing(0) {
		op, filler = opMovn, math.MaxUint16
	}
	switch count := differing(filler); {
	case count == 0:
		return append(steps, inst(op, flags, dst))
	case count > 1 && isLogicalImmediate(k, width):
		return append(steps, instImm(opMovMask, flags, dst, 0, k))
	}
	invert := filler
	for shift := int64(0); shift < width; shift += 16 {
		if half := uint16(k >> shift); half != filler {
			steps = append(steps, asm.Inst{Op: op, Flags: flags, R: [4]asm.Reg{dst}, Imm: int64(half ^ invert), Shift: uint8(shift)})
			op, invert = opMovk, 0
		}
	}
	return steps
}
