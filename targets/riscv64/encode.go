package riscv64

import (
	"debug/elf"
	"encoding/binary"

	"github.com/ccc/ccc/compiler/asm"
)

// codec implements asm.Codec.
type codec struct{}

// The places of the register fields.
const (
	rdShift  = 7
	rs1Shift = 15
	rs2Shift = 20
)

// Encode implements asm.Codec.
func (codec) Encode(e *asm.Encoder, in *asm.Inst) {
	f := &forms[in.Op]
	switch f.Format {
	case fmtPseudo:
		panic("riscv64: " + f.Name + " was not lowered")
	case fmtBranch:
		encodeBranch(e, in)
	case fmtJump:
		encodeJump(e, in, zero, e.Size)
	case fmtFar:
		encodeFar(e, in)
	default:
		w := f.Bits | registerFields(in, f.Format) | immediateField(e, in, f.Format)
		if short, ok := compress(w); ok && in.Mod == modNone {
			e.Put16(short)
		} else {
			e.Put32(w)
		}
	}
}

func registerFields(in *asm.Inst, format uint8) uint32 {
	first, second, third := number(in.R[0]), number(in.R[1]), number(in.R[2])
	switch format {
	case fmtR:
		return first<<rdShift | second<<rs1Shift | third<<rs2Shift
	case fmtUnary, fmtI, fmtShift:
		return first<<rdShift | second<<rs1Shift
	case fmtUnary2:
		return first<<rdShift | second<<rs2Shift
	case fmtTwice:
		return first<<rdShift | second<<rs1Shift | second<<rs2Shift
	case fmtLi, fmtU:
		return first << rdShift
	case fmtLoad, fmtReserve:
		return first<<rdShift | third<<rs1Shift
	case fmtStore:
		return first<<rs2Shift | third<<rs1Shift
	case fmtAtomic:
		return first<<rdShift | second<<rs2Shift | third<<rs1Shift
	case fmtBranch:
		return first<<rs1Shift | second<<rs2Shift
	case fmtJumpReg:
		return first << rs1Shift
	}
	return 0
}

func immediateField(e *asm.Encoder, in *asm.Inst, format uint8) uint32 {
	if in.Mod != modNone {
		reloc := modifiers[in.Mod].reloc
		if format == fmtStore {
			reloc++ // each low part has a relocation for stores next to it
		}
		e.Fixup(asm.RelocType(reloc), in.Sym, int64(in.Disp))
		return 0
	}
	x := in.Imm
	switch format {
	case fmtReserve, fmtAtomic:
		return uint32(in.Flags) << 25
	case fmtU:
		return uint32(x) << 12
	case fmtLoad, fmtStore:
		x = int64(in.Disp)
	case fmtI, fmtLi, fmtShift, fmtFence:
	default:
		return 0
	}
	if !fitsImm(x) {
		e.Fail("%d does not fit the immediate of %s", x, forms[in.Op].Name)
	}
	if format == fmtStore {
		return storeOffset(x)
	}
	return uint32(x) << 20
}

// bitsOf returns bits high down to low of x, moved so that the lowest is at bit to.
func bitsOf[T int64 | uint32](x T, high, low, to int) uint32 {
	return uint32(x>>low) & (1<<(high-low+1) - 1) << to
}

func storeOffset(x int64) uint32 { return bitsOf(x, 11, 5, 25) | bitsOf(x, 4, 0, 7) }

// hasShortBranch reports whether the branch is a test for zero that can be compressed.
func hasShortBranch(in *asm.Inst) bool {
	return in.Op <= opBne && in.R[1] == zero && isCompact(number(in.R[0]))
}

// RelaxedSize implements asm.Codec.
func (codec) RelaxedSize(in *asm.Inst, distance int64) int {
	switch format := forms[in.Op].Format; {
	case format == fmtFar && !asm.FitsSigned(distance, 21):
		return 8
	case format == fmtJump && asm.FitsSigned(distance, 12):
		return 2
	case format != fmtBranch:
		return 4
	case hasShortBranch(in) && asm.FitsSigned(distance, 9):
		return 2
	case asm.FitsSigned(distance, 13):
		return 4
	case hasShortBranch(in):
		return 6
	}
	return 8
}

// encodeBranch turns a branch that cannot reach into its negation, over a jump.
func encodeBranch(e *asm.Encoder, in *asm.Inst) {
	op, size := in.Op, e.Size
	switch size {
	case 2:
		e.Fixup(asm.RelocType(elf.R_RISCV_RVC_BRANCH), in.Sym, int64(in.Disp))
	case 4:
		e.Fixup(asm.RelocType(elf.R_RISCV_BRANCH), in.Sym, int64(in.Disp))
	default:
		op, size = negated(op), size-4
	}
	var skip int64
	if size < e.Size {
		skip = int64(e.Size)
	}
	if size == 2 {
		e.Put16(uint16(0xc001 | uint32(op-opBeq)<<13 | number(in.R[0])&7<<7 | shortBranchOffset(skip)))
	} else {
		e.Put32(forms[op].Bits | registerFields(in, fmtBranch) | branchOffset(skip))
	}
	if skip != 0 {
		encodeJump(e, in, zero, 4)
	}
}

func encodeJump(e *asm.Encoder, in *asm.Inst, link asm.Reg, size int) {
	if size == 2 {
		e.Fixup(asm.RelocType(elf.R_RISCV_RVC_JUMP), in.Sym, int64(in.Disp))
		e.Put16(0xa001)
		return
	}
	e.Fixup(asm.RelocType(elf.R_RISCV_JAL), in.Sym, int64(in.Disp))
	e.Put32(forms[opJ].Bits | number(link)<<rdShift)
}

// encodeFar makes a call or jump to anywhere. One to a near local function
// becomes a single jal, as the linker's relaxation would make it.
func encodeFar(e *asm.Encoder, in *asm.Inst) {
	link, via := zero, scratch
	if in.Op == opCall {
		link, via = ra, ra
	}
	if e.Size == 4 {
		encodeJump(e, in, link, 4)
		return
	}
	e.Fixup(asm.RelocType(elf.R_RISCV_CALL_PLT), in.Sym, int64(in.Disp))
	e.Put32(forms[opAuipc].Bits | number(via)<<rdShift)
	e.Put32(forms[in.Op].Bits | number(via)<<rs1Shift)
}

// Pad implements asm.Codec.
func (codec) Pad(gap []byte) {
	const shortNop, nop = 0x0001, 0x00000013
	gap = gap[len(gap)%2:]
	if len(gap)%4 != 0 {
		binary.LittleEndian.PutUint16(gap, shortNop)
		gap = gap[2:]
	}
	for ; len(gap) > 0; gap = gap[4:] {
		binary.LittleEndian.PutUint32(gap, nop)
	}
}
