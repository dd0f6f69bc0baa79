package x86

import (
	"debug/elf"
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
)

// An instruction is: prefixes, REX, opcode, ModRM with SIB and displacement,
// immediate. A row gives the general encoding; shorten then picks the special
// one that GNU as would, so that -c and -S agree.

// encoding is an instruction on its way to bytes.
type encoding struct {
	*codec
	out  *asm.Encoder
	in   *asm.Inst
	form *asm.Form

	bits      uint32
	place     int     // of the operand M in Inst.R, or -1 if there is no ModRM
	reg       asm.Reg // for ModRM's register field
	inOpcode  asm.Reg // added to the opcode
	immediate int     // its size
	offset    bool    // the memory operand is a bare address, with no ModRM
	rex       uint8
}

// The bits of a REX prefix.
const (
	rexBase   = 0x41
	rexIndex  = 0x42
	rexReg    = 0x44
	rexWide   = 0x48
	rexAlways = 0x40
)

func fitsInt8(x int64) bool  { return x == int64(int8(x)) }
func fitsInt32(x int64) bool { return x == int64(int32(x)) }

// Encode implements asm.Codec.
func (c *codec) Encode(out *asm.Encoder, in *asm.Inst) {
	f := &forms[in.Op]
	e := encoding{codec: c, out: out, in: in, form: f, bits: f.Bits, place: memoryPlace(f)}
	if f.Traits&conditional != 0 {
		e.bits += uint32(in.Cond)
	}
	switch f.Format {
	case fmtPseudo:
		panic("x86: " + f.Name + " was not lowered")
	case fmtRelative:
		e.putBranch()
		return
	}
	e.placeOperands()
	e.shorten()
	e.putAddressPrefixes()
	if in.Op >= numOpcodes && textRows[in.Op-numOpcodes].vex != 0 {
		e.putVEX()
	} else {
		e.putPrefixes()
		e.putOpcode()
	}
	switch {
	case e.offset:
		e.putField(4, int64(in.Disp))
	case e.inMemory():
		e.putMemory()
	case e.place >= 0:
		e.putModRM(3, number(in.R[e.place]))
	}
	e.putImmediate()
}

func (e *encoding) inMemory() bool { return e.place >= 0 && e.in.R[e.place] == 0 }

func (e *encoding) placeOperands() {
	switch format := e.form.Format; {
	case e.place == 1:
		e.reg = e.in.R[0]
	case format >= fmtMR && format <= fmtMRCL:
		e.reg = e.in.R[1]
	case format == fmtO || format == fmtOI || format >= fmtST:
		e.inOpcode = e.in.R[0]
	}
	switch e.form.Format {
	case fmtRMI8, fmtMRI8, fmtMI8, fmtI8:
		e.immediate = 1
	case fmtI16:
		e.immediate = 2
	case fmtEnter:
		e.immediate = 3
	case fmtI32:
		e.immediate = 4
	case fmtRMI, fmtMI:
		e.immediate = min(int(e.form.Size), 4)
	case fmtOI:
		e.immediate = int(e.form.Size)
	}
}

// hasSymbolicImmediate reports whether Sym and Disp stand for the immediate.
func hasSymbolicImmediate(in *asm.Inst) bool {
	return in.Sym != 0 && forms[in.Op].Format == fmtMI && in.R[0] != 0
}

// immediateOf returns the immediate of in, which is a number if there is no symbol.
func immediateOf(in *asm.Inst) (sym asm.Sym, mod uint8, addend int64) {
	switch {
	case in.Flags&secondSymbol != 0:
		return asm.Sym(in.Frame), in.Cond, in.Imm
	case hasSymbolicImmediate(in):
		return in.Sym, in.Mod, int64(in.Disp)
	}
	return 0, modNone, in.Imm
}

// shorten picks the special encoding for a small immediate, a shift by one, the
// accumulator, or a register that can be added to the opcode.
func (e *encoding) shorten() {
	in, opcode := e.in, uint8(e.bits)
	if e.bits&0xff00 != 0 || e.place < 0 {
		return
	}
	notByte, small := opcode&1, fitsInt8(in.Imm) && !hasSymbolicImmediate(in) && in.Flags&secondSymbol == 0
	switch {
	case (opcode == 0x81 || opcode == 0x69) && small: // arithmetic or imul with an immediate
		opcode, e.immediate = opcode+2, 1
	case opcode|1 == 0x81 && in.R[0] == rax: // arithmetic
		opcode, e.place = e.digit()<<3|4|notByte, -1
	case opcode|1 == 0xf7 && e.immediate != 0 && in.R[0] == rax: // test
		opcode, e.place = 0xa8|notByte, -1
	case opcode|1 == 0xc7 && in.R[0] != 0 && e.form.Size < 8: // mov of an immediate
		opcode, e.place, e.inOpcode = 0xb0|notByte<<3, -1, in.R[0]
	case opcode == 0xff && e.digit() <= 1 && in.R[0] != 0 && e.word == 4: // inc, dec
		opcode, e.place, e.inOpcode = 0x40|e.digit()<<3, -1, in.R[0]
	case opcode|1 == 0xc1 && small && in.Imm == 1: // a shift
		opcode, e.immediate = 0xd0|notByte, 0
	case opcode == 0x87 && in.R[0] != 0 && min(in.R[0], in.R[1]) == rax && (in.R[0] != in.R[1] || e.word == 4 || e.form.Size != 4):
		// xchg, but not of eax with itself on x86-64: 0x90 would not clear the upper half.
		opcode, e.place, e.reg, e.inOpcode = 0x90, -1, 0, max(in.R[0], in.R[1])
		if e.inOpcode == rax {
			e.bits &^= rexW
		}
	case opcode|3 == 0x8b && e.word == 4 && e.reg == rax && e.inMemory() && in.R[asm.Base]|in.R[asm.Index] == 0 && in.Mod != modGOT:
		// mov from or to a bare address, but not a GOT entry's: there the linker reads the ModRM byte.
		opcode, e.offset = 0xa0|opcode&3^2, true
	}
	e.bits = e.bits&^0xff | uint32(opcode)
}

func (e *encoding) digit() uint8 { return uint8(e.bits / digit & 7) }

func (e *encoding) putAddressPrefixes() {
	flags := e.in.Flags
	if flags&prefixFS != 0 {
		e.out.Put8(0x64)
	}
	if flags&prefixGS != 0 {
		e.out.Put8(0x65)
	}
	if flags&prefixAddress != 0 {
		e.out.Put8(0x67)
	}
}

func (e *encoding) putPrefixes() {
	flags, prefix := e.in.Flags, uint8(e.bits>>16)
	if e.bits&also66 != 0 || prefix == 0x66 {
		e.out.Put8(0x66)
	}
	if flags&prefixRep != 0 || e.bits&alsoF3 != 0 {
		e.out.Put8(0xf3)
	}
	if flags&prefixRepne != 0 {
		e.out.Put8(0xf2)
	}
	if prefix != 0 && prefix != 0x66 {
		e.out.Put8(prefix)
	}
	if flags&prefixLock != 0 {
		e.out.Put8(0xf0)
	}
	if e.rex = e.neededREX(); e.rex != 0 {
		if e.word == 4 {
			e.out.Fail("the operands of '%s' exist only on x86-64", e.form.Name)
		} else if max(e.in.R[0], e.in.R[1]) >= ah {
			e.out.Fail("ah, bh, ch and dh cannot go with these operands")
		}
		e.out.Put8(e.rex)
	}
}

func (e *encoding) neededREX() uint8 {
	extended := func(r asm.Reg, bit uint8) uint8 {
		if r != 0 && r < st0 && number(r) >= 8 {
			return bit
		}
		return 0
	}
	in := e.in
	rex := extended(e.reg, rexReg) | extended(e.inOpcode, rexBase)
	if e.inMemory() {
		rex |= extended(in.R[asm.Base], rexBase) | extended(in.R[asm.Index], rexIndex)
	} else if e.place >= 0 {
		rex |= extended(in.R[e.place], rexBase)
	}
	if e.bits&rexW != 0 {
		rex |= rexWide
	}
	for k, r := range in.R[:2] {
		if r >= rsp && r <= rdi && e.form.Roles[k]&asm.Restricted != 0 {
			rex |= rexAlways // without it, these numbers mean ah to bh
		}
	}
	return rex
}

func (e *encoding) putOpcode() {
	if escape := uint8(e.bits >> 8); escape != 0 {
		if escape == 0x38 || escape == 0x3a {
			e.out.Put8(0x0f)
		}
		e.out.Put8(escape)
	}
	opcode := uint8(e.bits)
	if e.inOpcode != 0 {
		opcode += number(e.inOpcode) & 7
	}
	e.out.Put8(opcode)
}

func (e *encoding) putModRM(mod, rm uint8) {
	field := e.digit()
	if e.reg != 0 {
		field = number(e.reg) & 7
	}
	e.out.Put8(mod<<6 | field<<3 | rm&7)
}

func (e *encoding) putMemory() {
	// These register numbers have another meaning in ModRM and SIB.
	const hasSIB, noIndex, noBase = 4, 4, 5

	in := e.in
	base, index := in.R[asm.Base], in.R[asm.Index]
	if base == rip || base == 0 && index == 0 && e.word == 4 {
		e.putModRM(0, noBase)
		e.putField(4, int64(in.Disp))
		return
	}

	var mod, baseField uint8 = 0, number(base) & 7
	size := 4
	switch {
	case base == 0:
		baseField = noBase
	case in.Sym != 0 || !fitsInt8(int64(in.Disp)):
		mod = 2
	case in.Disp != 0 || baseField == noBase:
		mod, size = 1, 1
	default:
		size = 0
	}
	switch {
	case index != 0:
		e.putModRM(mod, hasSIB)
		e.out.Put8(in.Shift<<6 | number(index)&7<<3 | baseField)
	case base == 0 || baseField == hasSIB:
		e.putModRM(mod, hasSIB)
		e.out.Put8(noIndex<<3 | baseField)
	default:
		e.putModRM(mod, baseField)
	}
	e.putField(size, int64(in.Disp))
}

// putField appends a displacement that is relative to Sym, if there is one.
func (e *encoding) putField(size int, value int64) {
	in := e.in
	if in.Sym == 0 {
		e.putNumber(size, value)
		return
	}
	reloc := e.modifiers[in.Mod].reloc
	switch {
	case in.Mod == modGOT && !e.linkerMayRewrite():
		reloc = e.plainGOT
	case in.Mod == modGOT && e.rex != 0:
		reloc = asm.RelocType(elf.R_X86_64_REX_GOTPCRELX)
	case in.Mod == modGOTBase && e.word == 4:
		value += int64(e.out.Len())
	case in.Mod == modNone && in.R[asm.Base] == rip:
		reloc = asm.RelocType(elf.R_X86_64_PC32)
	case in.Mod == modNone && e.word == 8 && (in.Flags&prefixAddress != 0 || e.form.Size < 8 && uint16(e.bits) == 0x8d):
		reloc = asm.RelocType(elf.R_X86_64_32)
	}
	if in.R[asm.Base] == rip {
		value -= int64(4 + e.immediate) // rip is the end of the instruction
	}
	e.out.Fixup(reloc, in.Sym, value)
	e.out.Put32(0)
}

// linkerMayRewrite reports whether the ABI lets the linker make the instruction do without its GOT entry.
func (e *encoding) linkerMayRewrite() bool {
	opcode := uint16(e.bits)
	return e.form.Format == fmtIndirect || e.form.Size >= 4 && (opcode == 0x8b || opcode == 0x85 || opcode&^0x38 == 0x03)
}

func (e *encoding) putImmediate() {
	if e.immediate == 0 {
		return
	}
	sym, mod, value := immediateOf(e.in)
	extended := e.immediate == 4 && operandSize(e.form, 0, e.word) == 8
	if sym == 0 {
		if extended && !fitsInt32(value) {
			e.out.Fail("%d does not fit the immediate of '%s'", value, e.form.Name)
		}
		e.putNumber(e.immediate, value)
		return
	}
	reloc := e.modifiers[mod].reloc
	switch {
	case mod == modNone && !extended:
		reloc = e.absolute[bits.TrailingZeros(uint(e.immediate))]
	case e.immediate != 4:
		e.out.Fail("a symbol with a modifier needs an immediate of 32 bits")
	case mod == modGOT:
		reloc = e.plainGOT
	case mod == modGOTBase:
		value += int64(e.out.Len())
	}
	e.out.Fixup(reloc, sym, value)
	e.putNumber(e.immediate, 0)
}

func (e *encoding) putNumber(size int, value int64) {
	for i := range size {
		e.out.Put8(uint8(value >> (8 * i)))
	}
}

const shortBranchSize = 2

func (e *encoding) putBranch() {
	in, reloc, size := e.in, e.nearBranch, 4
	if in.Mod == modPLT {
		reloc = e.modifiers[modPLT].reloc
	}
	if e.form.Size == 1 {
		reloc, size = e.shortBranch, 1
	}
	if e.out.Size == shortBranchSize && e.form.Traits&asm.Relaxed != 0 {
		e.bits, reloc, size = 0xeb, e.shortBranch, 1
		if in.Op == opJcc {
			e.bits = 0x70 + uint32(in.Cond)
		}
	}
	e.putOpcode()
	e.out.Fixup(reloc, in.Sym, int64(in.Disp)-int64(size))
	e.putNumber(size, 0)
}

// RelaxedSize implements asm.Codec.
func (*codec) RelaxedSize(in *asm.Inst, distance int64) int {
	switch {
	case fitsInt8(distance - shortBranchSize):
		return shortBranchSize
	case in.Op == opJcc:
		return 6
	}
	return 5
}
