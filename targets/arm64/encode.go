package arm64

import (
	"encoding/binary"
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
)

// codec implements asm.Codec.
type codec struct{}

var flagBits = [...]struct {
	trait asm.Traits
	flag  uint8
	bit   uint32
}{{wideAt31, wide, 1 << 31}, {wideAt30, wide, 1 << 30}, {wideAt22, wide, 1 << 22}, {doubleAt22, double, 1 << 22}}

// Encode implements asm.Codec.
func (codec) Encode(e *asm.Encoder, in *asm.Inst) {
	f := &forms[in.Op]
	w := f.Bits
	switch f.Format {
	case fmtPseudo:
		panic("arm64: " + f.Name + " was not lowered")
	case fmtConditional:
		w |= uint32(in.Cond)
	case fmtRotate, fmtVectorMove:
		w |= number(in.R[1]) << 16 // these name one register twice
	}
	for _, b := range &flagBits {
		if f.Traits&b.trait != 0 && in.Flags&b.flag != 0 {
			w |= b.bit
		}
	}
	for _, o := range formats[f.Format] {
		field, ok := encodeOperand(in, o)
		if !ok {
			e.Fail("an operand of %s is out of range", f.Name)
		}
		w |= field
	}
	if in.Sym != 0 {
		e.Fixup(asm.RelocType(relocation(in)), in.Sym, int64(in.Disp))
	}
	e.Put32(w)
}

// encodeOperand returns the bits of an operand, and whether it has an encoding.
func encodeOperand(in *asm.Inst, o operand) (field uint32, ok bool) {
	width, k, shift, cond := uint32(widthOf(in)), uint32(in.Imm), uint32(in.Shift), uint32(in.Cond)
	switch o.kind {
	case shifted:
		field = cond<<22 | shift<<10
	case extended:
		field = cond<<13 | shift<<10
	case memory:
		return encodeAddress(in)
	case pairMemory:
		return encodePairAddress(in)
	case baseOnly:
		field = number(in.R[asm.Base]) << 5
	case arithmeticImm:
		return k<<10 | shift/12<<22, in.Imm>>12 == 0
	case logicalImm:
		field, ok = logicalImmediate(in.Imm, int64(width))
		return field << 10, ok
	case halfwordImm, trapCode:
		return k<<5 | shift/16<<21, in.Imm>>16 == 0
	case leftCount:
		return -k%width<<16 | (width-1-k)<<10, k < width
	case rightCount:
		return k<<16 | (width-1)<<10, k < width
	case rotateCount:
		return k << 10, k < width
	case extractedField:
		return shift<<16 | (shift+k-1)<<10, k > 0 && shift+k <= width
	case insertedField:
		return -shift%width<<16 | (k-1)<<10, k > 0 && shift+k <= width
	case bitNumber:
		return k>>5<<31 | k&31<<19, k < width
	case floatImm:
		field = k << 13
	case barrier:
		field = k << 8
	case condition:
		field = cond << 12
	case inverseCondition:
		field = (cond ^ 1) << 12
	}
	if o.isRegister() {
		field |= number(in.R[o.place]) << o.shift
	}
	return field, true
}

func encodeAddress(in *asm.Inst) (field uint32, ok bool) {
	const scaledOffset, registerOffset, after, before = 1 << 24, 1<<21 | 2<<10, 1 << 10, 3 << 10
	size := int(forms[in.Op].Size)
	field = number(in.R[asm.Base]) << 5
	switch {
	case in.Sym != 0:
		return field | scaledOffset, true
	case in.R[asm.Index] != 0:
		field |= registerOffset | number(in.R[asm.Index])<<16 | uint32(in.Cond)<<13 | uint32(min(in.Shift, 1))<<12
		return field, in.Shift == 0 || 1<<in.Shift == size
	case in.Flags&preIndex != 0:
		field |= before
	case in.Flags&postIndex != 0:
		field |= after
	case fitsScaled(in.Disp, size):
		return field | scaledOffset | uint32(in.Disp)>>bits.TrailingZeros(uint(size))<<10, true
	}
	return field | uint32(in.Disp)&0x1ff<<12, asm.FitsSigned(int64(in.Disp), 9)
}

func encodePairAddress(in *asm.Inst) (field uint32, ok bool) {
	size, mode := int(forms[in.Op].Size), uint32(2)
	if in.Flags&preIndex != 0 {
		mode = 3
	} else if in.Flags&postIndex != 0 {
		mode = 1
	}
	return mode<<23 | uint32(int(in.Disp)/size)&0x7f<<15 | number(in.R[asm.Base])<<5, fitsPairOffset(in.Disp, size)
}

// RelaxedSize implements asm.Codec. No form is Relaxed.
func (codec) RelaxedSize(*asm.Inst, int64) int { return 4 }

// Pad implements asm.Codec.
func (codec) Pad(gap []byte) {
	const nop = 0xd503201f
	for gap = gap[len(gap)%4:]; len(gap) > 0; gap = gap[4:] {
		binary.LittleEndian.PutUint32(gap, nop)
	}
}
