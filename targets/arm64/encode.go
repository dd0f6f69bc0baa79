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
	if f.operands == nil {
		panic("arm64: " + f.Name + " was not lowered")
	}
	w, ok := encode(in)
	if !ok {
		e.Fail("an operand of %s is out of range", f.Name)
	}
	if in.Sym != 0 {
		e.Fixup(asm.RelocType(relocation(in)), in.Sym, int64(in.Disp))
	}
	e.Put32(w)
}

// encode returns the instruction's word, and whether it has one. It is the only
// judge of operands' ranges: the parser asks it which row fits.
func encode(in *asm.Inst) (w uint32, ok bool) {
	f := &forms[in.Op]
	w = f.Bits
	for _, b := range &flagBits {
		if f.Traits&b.trait != 0 && in.Flags&b.flag != 0 {
			w |= b.bit
		}
	}
	switch {
	case f.Traits&conditional != 0:
		w |= uint32(in.Cond)
	case f.shapes != 0:
		w |= f.layout.bits(in.Cond)
	case f.Traits&sameWidths != 0 && (in.Flags&wide != 0) != (in.Flags&double != 0),
		f.Traits&needsStack != 0 && in.R[0] != sp && in.R[1] != sp:
		return 0, false
	}
	for i := range f.operands {
		var field uint32
		switch o := &f.operands[i]; {
		case o.isRegister():
			field, ok = encodeRegister(in, o)
		case o.isAddress():
			field, ok = encodeAddress(in, o.kind)
		case o.kind >= vectorLeft && o.kind <= upperLane:
			field, ok = encodeVectorImmediate(in, o)
		default:
			field, ok = encodeImmediate(in, o)
		}
		if !ok {
			return 0, false
		}
		w |= field
	}
	return w, in.Sym == 0 || relocation(in) != 0
}

func encodeRegister(in *asm.Inst, o *operand) (field uint32, ok bool) {
	const isArithmetic = 1 << 24 // which cannot rotate its operand
	r, shift, cond := in.R[o.place], uint32(in.Shift), uint32(in.Cond)
	if o.stack && r == zr || !o.stack && r == sp {
		return 0, false
	}
	field = number(r) * o.fields
	switch o.kind {
	case shifted:
		rotates := in.Cond == ror && forms[in.Op].Bits&isArithmetic == 0
		return field | cond<<22 | shift<<10, int64(shift) < widthOf(in) && (in.Cond < ror || rotates)
	case extended:
		return field | cond<<13 | shift<<10, shift <= 4
	case successor:
		return 0, number(r)%2 == 0
	}
	return field, true
}

func encodeImmediate(in *asm.Inst, o *operand) (field uint32, ok bool) {
	x, width := o.value(in), widthOf(in)
	k, bits, shift := uint32(x), uint32(width), uint32(in.Shift)
	isBit := uint64(x) < uint64(width)
	isField := x > 0 && x <= width-int64(shift)
	switch o.kind {
	case named:
		return k * o.fields, o.width == 0 && o.names.nameOf(x) != "" || o.width != 0 && x>>o.width == 0
	case unsigned:
		return k * o.fields, x>>o.width == 0
	case arithmeticImm:
		return encodeArithmetic(x, in.Shift)
	case negatedImm:
		field, ok = encodeArithmetic(-x, in.Shift)
		return field, ok && x < 0
	case logicalImm, invertedImm, movzImm, movnImm, maskImm:
		return encodeConstant(in, o.kind)
	case halfwordImm:
		return k<<5 | shift/16<<21, x>>16 == 0 && shift%16 == 0 && shift < bits
	case bitCount:
		return k * o.fields, isBit
	case leftCount:
		return -k%bits<<16 | (bits-1-k)<<10, isBit
	case rightCount:
		return k<<16 | (bits-1)<<10, isBit
	case extractedField:
		return shift<<16 | (shift+k-1)<<10, isField
	case insertedField:
		return -shift%bits<<16 | (k-1)<<10, isField
	case bitNumber:
		return k>>5<<31 | k&31<<19, isBit
	case fractionBits:
		return (64 - k) << 10, x > 0 && x <= width
	case floatImm:
		return k << 13, x>>8 == 0
	case condition:
		return uint32(in.Cond) << 12, true
	case inverseCondition:
		return uint32(in.Cond^1) << 12, in.Cond < al
	}
	return 0, true
}

func encodeArithmetic(x int64, shift uint8) (field uint32, ok bool) {
	if shift == 0 {
		if x, shift, ok = arithmeticImmediate(x); !ok {
			return 0, false
		}
	}
	return uint32(x)<<10 | uint32(shift)/12<<22, x>>12 == 0 && (shift == 0 || shift == 12)
}

// encodeConstant encodes an immediate as wide as the register. A mov is a movz
// if it can be, else a movn, else an orr.
func encodeConstant(in *asm.Inst, kind operandKind) (field uint32, ok bool) {
	x, width := in.Imm, widthOf(in)
	if width == 32 && x>>32 != 0 && x>>32 != -1 {
		return 0, false
	}
	switch kind {
	case movzImm:
		return halfwordImmediate(x, width)
	case movnImm:
		_, plain := halfwordImmediate(x, width)
		field, ok = halfwordImmediate(^x, width)
		return field, ok && !plain
	case maskImm:
		_, plain := halfwordImmediate(x, width)
		if _, inverted := halfwordImmediate(^x, width); (plain || inverted) && in.R[0] != sp {
			return 0, false
		}
	case invertedImm:
		x = ^x
	}
	field, ok = logicalImmediate(x, width)
	return field << 10, ok
}

func encodeAddress(in *asm.Inst, kind operandKind) (field uint32, ok bool) {
	size, index, steps := int(forms[in.Op].Size), in.R[asm.Index], in.Flags&(preIndex|postIndex)
	if in.R[asm.Base] == zr {
		return 0, false
	}
	switch kind {
	case memory, hintMemory:
		field, ok = encodeOffset(in, size)
		ok = ok && (steps == 0 || kind == memory && index == 0 && in.Sym == 0)
	case unscaled:
		field, ok = uint32(in.Disp)&0x1ff<<12, asm.FitsSigned(int64(in.Disp), 9) && steps == 0
	case pairMemory, pairOffset:
		field, ok = uint32(int(in.Disp)/size)&0x7f<<15, fitsPairOffset(in.Disp, size) && (steps == 0 || kind == pairMemory)
		if kind == pairMemory {
			field |= pairModes[steps]
		}
	case vectorMemory:
		field, ok = encodeVectorStep(in)
	case baseOnly:
		ok = in.Disp == 0 && steps == 0
	}
	return field | number(in.R[asm.Base])<<5, ok
}

var pairModes = [...]uint32{0: 2 << 23, preIndex: 3 << 23, postIndex: 1 << 23}

func encodeOffset(in *asm.Inst, size int) (field uint32, ok bool) {
	const scaledOffset, registerOffset, after, before = 1 << 24, 1<<21 | 2<<10, 1 << 10, 3 << 10
	switch index := in.R[asm.Index]; {
	case in.Sym != 0:
		return scaledOffset, true
	case index != 0:
		field = registerOffset | number(index)<<16 | uint32(in.Cond)<<13 | uint32(min(in.Shift, 1))<<12
		return field, (in.Shift == 0 || 1<<in.Shift == size) && in.Cond&uxtw != 0
	case in.Flags&preIndex != 0:
		field = before
	case in.Flags&postIndex != 0:
		field = after
	case fitsScaled(in.Disp, size):
		return scaledOffset | uint32(in.Disp)>>bits.TrailingZeros(uint(size))<<10, true
	}
	return field | uint32(in.Disp)&0x1ff<<12, asm.FitsSigned(int64(in.Disp), 9)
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
