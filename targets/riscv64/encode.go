package riscv64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// codec implements asm.Codec.
type codec struct{}

// Encode implements asm.Codec.
func (codec) Encode(e *asm.Encoder, in *asm.Inst) {
	f := &forms[in.Op]
	if f.operands == nil {
		panic("riscv64: " + f.Name + " was not lowered")
	}
	w, size := encode(in)
	switch {
	case size == 0:
		e.Fail("an operand of %s is out of range", f.Name)
	case in.Mod != modNone:
		e.Fixup(asm.RelocType(relocation(in)), in.Sym, int64(in.Disp))
		e.Put32(w)
	case f.has(branchLabel):
		encodeBranch(e, in, w)
	case f.has(jumpLabel):
		encodeJump(e, in, w, e.Size)
	case f.has(farLabel):
		encodeFar(e, in, w)
	case size == 2:
		e.Put16(uint16(w))
	default:
		e.Put32(w)
	}
}

// encode returns the instruction's bits and their size, which is 0 if it has none.
// It is the only judge of operands' ranges: the parser asks it which row fits.
// A jump or branch comes in its plain form, without the distance.
func encode(in *asm.Inst) (w uint32, size int) {
	f := &forms[in.Op]
	w = f.Bits
	if f.Traits&ordered != 0 {
		w |= uint32(in.Flags&(acquire|release)) << 25
	}
	for i := range f.operands {
		field, ok := encodeOperand(in, &f.operands[i])
		if !ok {
			return 0, 0
		}
		w ^= field
	}
	switch {
	case in.Mod != modNone && (relocation(in) == 0 || f.short != 0), f.short != 0 && f.has(branchLabel) && !hasShortBranch(in):
		return 0, 0
	case in.Sym != 0:
	case f.short != 0:
		return compressAs(f.short, w)
	case !mayCompress(in):
	case f.Traits&notShortAsMove != 0 && in.Imm == 0:
		if in.R[0] == in.R[1] {
			return shortNop | number(in.R[0])<<rdShift, 2
		}
	default:
		if short, ok := compress(w); ok {
			return uint32(short), 2
		}
	}
	return w, 4
}

func mayCompress(in *asm.Inst) bool {
	traits := forms[in.Op].Traits
	if traits&notShortWithZero != 0 && (in.R[0] == zero || in.R[1] == zero) {
		return false
	}
	return in.Flags&uncompressed == 0 && traits&neverShort == 0
}

// compressAs compresses w, if that gives the instruction with that opcode.
func compressAs(opcode uint16, w uint32) (short uint32, size int) {
	const opcodeBits = 0xe003
	c, ok := compress(w)
	if opcode == addi16sp && ok {
		c = uint16(adjustStack(int64(int32(w) >> 20)))
		ok = w>>rdShift&31 == spNumber && w>>rs1Shift&31 == spNumber
	}
	if !ok || (c^opcode)&opcodeBits != 0 {
		return 0, 0
	}
	return uint32(c), 2
}

func encodeOperand(in *asm.Inst, o *operand) (field uint32, ok bool) {
	x, offset := o.value(in), int64(in.Disp)
	if in.Mod != modNone {
		offset = 0
	}
	switch r := number(in.R[o.place]) * o.fields; o.kind {
	case general, floating, anyRegister:
		return r, true
	case loadMemory:
		return r | uint32(offset)<<20, fitsImm(offset)
	case storeMemory:
		return r | storeOffset(offset), fitsImm(offset)
	case baseOnly:
		return r, offset == 0
	case signedImm:
		return uint32(x) << 20, fitsImm(x)
	case upperImm, unsigned, controlRegister, rounding:
		return uint32(x) * o.fields, x>>o.width == 0 && (o.kind != rounding || roundingNames[x] != "")
	case accessSets:
		return uint32(x) << 20, x>>8 == 0 && x>>4 != 0 && x&15 != 0
	case threadOffset:
		return 0, in.Mod == modTPAdd && in.R[2] == tp
	}
	return 0, true
}

// bitsOf returns bits high down to low of x, moved so that the lowest is at bit to.
func bitsOf[T int64 | uint32](x T, high, low, to int) uint32 {
	return uint32(x>>low) & (1<<(high-low+1) - 1) << to
}

func storeOffset(x int64) uint32 { return bitsOf(x, 11, 5, 25) | bitsOf(x, 4, 0, 7) }

// hasShortBranch reports whether the branch is a test for zero that can be compressed.
func hasShortBranch(in *asm.Inst) bool {
	const isOrdering = 1 << 14
	return forms[in.Op].Bits&isOrdering == 0 && in.R[1] <= zero && isCompact(number(in.R[0])) && mayCompress(in)
}

// RelaxedSize implements asm.Codec.
func (codec) RelaxedSize(in *asm.Inst, distance int64) int {
	switch f := &forms[in.Op]; {
	case f.short != 0:
		return 2
	case f.has(branchLabel):
		return branchSize(hasShortBranch(in), distance)
	case f.has(farLabel) && !asm.FitsSigned(distance, 21):
		return 8
	case f.has(jumpLabel) && mayCompress(in) && asm.FitsSigned(distance, 12):
		return 2
	}
	return 4
}

func branchSize(short bool, distance int64) int {
	switch {
	case short && asm.FitsSigned(distance, 9):
		return 2
	case asm.FitsSigned(distance, 13):
		return 4
	case short:
		return 6
	}
	return 8
}

// encodeBranch turns a branch that cannot reach into its negation, over a jump.
func encodeBranch(e *asm.Encoder, in *asm.Inst, w uint32) {
	const negation = 1 << 12
	size, skip := e.Size, int64(0)
	switch size {
	case 2:
		e.Fixup(asm.RelocType(elf.R_RISCV_RVC_BRANCH), in.Sym, int64(in.Disp))
	case 4:
		e.Fixup(asm.RelocType(elf.R_RISCV_BRANCH), in.Sym, int64(in.Disp))
	default:
		w, size, skip = w^negation, size-4, int64(size)
	}
	if size == 2 {
		e.Put16(uint16(0xc001 | w&negation<<1 | number(in.R[0])&7<<7 | shortBranchOffset(skip)))
	} else {
		e.Put32(w | branchOffset(skip))
	}
	if skip != 0 {
		encodeJump(e, in, forms[opJ].Bits, 4)
	}
}

func encodeJump(e *asm.Encoder, in *asm.Inst, w uint32, size int) {
	if size == 2 {
		e.Fixup(asm.RelocType(elf.R_RISCV_RVC_JUMP), in.Sym, int64(in.Disp))
		e.Put16(0xa001)
		return
	}
	e.Fixup(asm.RelocType(elf.R_RISCV_JAL), in.Sym, int64(in.Disp))
	e.Put32(w)
}

// encodeFar makes a call or jump to anywhere, which ends in the given jalr. One to a
// near local function becomes a single jal, as the linker's relaxation would make it.
func encodeFar(e *asm.Encoder, in *asm.Inst, jalr uint32) {
	if e.Size == 4 {
		encodeJump(e, in, forms[opJ].Bits|jalr&(31<<rdShift), 4)
		return
	}
	e.Fixup(asm.RelocType(elf.R_RISCV_CALL_PLT), in.Sym, int64(in.Disp))
	e.Put32(forms[opAuipc].Bits | jalr>>rs1Shift&31<<rdShift)
	e.Put32(jalr)
}

// Pad implements asm.Codec.
func (codec) Pad(gap []byte) {
	const nop = 0x00000013
	gap = gap[len(gap)%2:]
	if len(gap)%4 != 0 {
		binary.LittleEndian.PutUint16(gap, shortNop)
		gap = gap[2:]
	}
	for ; len(gap) > 0; gap = gap[4:] {
		binary.LittleEndian.PutUint32(gap, nop)
	}
}
