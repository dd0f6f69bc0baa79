package riscv64

import "github.com/ccc/ccc/compiler/asm"

// fields is a 32-bit instruction taken apart.
type fields struct {
	rd, rs1, rs2, funct3, funct7 uint32
	imm                          int64
}

// The major opcodes that have compressed forms.
const (
	majorLoad       = 0x03
	majorLoadFloat  = 0x07
	majorImm        = 0x13
	majorImm32      = 0x1b
	majorStore      = 0x23
	majorStoreFloat = 0x27
	majorReg        = 0x33
	majorLui        = 0x37
	majorReg32      = 0x3b
	majorJalr       = 0x67
)

const (
	spNumber = uint32(sp - zero)
	shortNop = 0x0001
)

// isCompact reports whether a register field of three bits can name the register.
func isCompact(r uint32) bool { return r>>3 == 1 }

// compress returns the 16-bit instruction that does the same as w, if there is one.
func compress(w uint32) (short uint16, ok bool) {
	f := fields{w >> rdShift & 31, w >> rs1Shift & 31, w >> rs2Shift & 31, w >> 12 & 7, w >> 25, int64(int32(w) >> 20)}
	var c uint32
	switch major := w & 0x7f; major {
	case majorLoad, majorLoadFloat:
		c = f.compressAccess(f.rd, major == majorLoadFloat, false)
	case majorStore, majorStoreFloat:
		f.imm = f.imm&^31 | int64(f.rd)
		c = f.compressAccess(f.rs2, major == majorStoreFloat, true)
	case majorImm:
		c = f.compressImmediate()
	case majorImm32:
		if f.funct3 == 0 && f.rd == f.rs1 {
			c = withSmallImm(0x2001, f.rd, f.imm)
		}
	case majorLui:
		if upper := int64(int32(w) >> 12); upper != 0 && f.rd != spNumber {
			c = withSmallImm(0x6001, f.rd, upper)
		}
	case majorReg, majorReg32:
		c = f.compressArithmetic(major == majorReg32)
	case majorJalr:
		if f.imm == 0 && f.rs1 != 0 && f.rd <= number(ra) {
			c = 0x8002 | f.rd<<12 | f.rs1<<7
		}
	default:
		if w == forms[opEbreak].Bits {
			c = 0x9002
		}
		if w == illegal {
			return 0, true
		}
	}
	return uint16(c), c != 0
}

// The functions below return 0 where there is no compressed form.

func withSmallImm(bits, rd uint32, imm int64) uint32 {
	if rd == 0 || !asm.FitsSigned(imm, 6) {
		return 0
	}
	return bits | rd<<7 | bitsOf(imm, 5, 5, 12) | bitsOf(imm, 4, 0, 2)
}

func (f fields) compressImmediate() uint32 {
	const addi, slli, shiftRight, andi = 0, 1, 5, 7
	const arithmetic = 1 << 10 // other bits above a count make other instructions
	same, x := f.rd == f.rs1, f.imm
	count := x << 58 >> 58 // a shift count, read as a signed small immediate
	switch {
	case f.funct3 == slli && x>>6 == 0 && same && count != 0:
		return withSmallImm(0x0002, f.rd, count)
	case f.funct3 == shiftRight && x&^arithmetic>>6 == 0 && same && count != 0 && isCompact(f.rd):
		return withSmallImm(0x8001, f.rd&7|8, count)&^(1<<10) | f.funct7>>5<<10
	case f.funct3 == andi && same && isCompact(f.rd):
		return withSmallImm(0x8001, f.rd&7|16, x)
	case f.funct3 == addi && same && f.rd == 0 && x == 0:
		return shortNop
	case f.funct3 != addi || f.rd == 0:
	case f.rs1 == 0:
		return withSmallImm(0x4001, f.rd, x)
	case x == 0:
		return 0x8002 | f.rd<<7 | f.rs1<<2
	case same && asm.FitsSigned(x, 6):
		return withSmallImm(0x0001, f.rd, x)
	case same && f.rd == spNumber:
		return adjustStack(x)
	case f.rs1 == spNumber && isCompact(f.rd) && x&^0x3fc == 0:
		return f.rd&7<<2 | bitsOf(x, 5, 4, 11) | bitsOf(x, 9, 6, 7) | bitsOf(x, 2, 2, 6) | bitsOf(x, 3, 3, 5)
	}
	return 0
}

const addi16sp = 0x6101

func adjustStack(x int64) uint32 {
	if x == 0 || x%16 != 0 || !asm.FitsSigned(x, 10) {
		return 0
	}
	return addi16sp | bitsOf(x, 9, 9, 12) | bitsOf(x, 4, 4, 6) | bitsOf(x, 6, 6, 5) | bitsOf(x, 8, 7, 3) | bitsOf(x, 5, 5, 2)
}

func (f fields) compressArithmetic(narrow bool) uint32 {
	const add, xor, or, and, sub = 0, 4, 6, 7, 0x20 << 3
	operation := f.funct7<<3 | f.funct3
	if operation != sub && f.rd == f.rs2 && f.rs1 != 0 {
		f.rs1, f.rs2 = f.rs2, f.rs1
	}
	if operation == add && !narrow && f.rd != 0 && f.rs2 != 0 {
		switch f.rs1 {
		case f.rd:
			return 0x9002 | f.rd<<7 | f.rs2<<2
		case 0:
			return 0x8002 | f.rd<<7 | f.rs2<<2
		}
	}
	if f.rd != f.rs1 || !isCompact(f.rd) || !isCompact(f.rs2) {
		return 0
	}
	c := 0x8c01 | f.rd&7<<7 | f.rs2&7<<2
	switch {
	case narrow && operation == sub:
		return c | 0x1000
	case narrow && operation == add:
		return c | 0x1020
	case narrow:
	case operation == sub:
		return c
	case operation == xor:
		return c | 0x20
	case operation == or:
		return c | 0x40
	case operation == and:
		return c | 0x60
	}
	return 0
}

// compressAccess compresses a load or store of register r.
func (f fields) compressAccess(r uint32, float, store bool) uint32 {
	const wordSize, doubleSize = 2, 3 // as funct3 has them
	if f.funct3 != doubleSize && (f.funct3 != wordSize || float) {
		return 0
	}
	c, size, x := f.funct3<<13, int(f.funct3), f.imm
	if float {
		c = 1 << 13
	}
	if store {
		c |= 1 << 15
	}
	// In each form, the offset's top bits fill the places of those that its alignment leaves zero.
	switch {
	case f.rs1 == spNumber && x&^(63<<size) == 0 && store:
		return c | 2 | r<<2 | bitsOf(x, 5, size, 7+size) | bitsOf(x, 5+size, 6, 7)
	case f.rs1 == spNumber && x&^(63<<size) == 0 && (r != 0 || float):
		return c | 2 | r<<7 | bitsOf(x, 5, 5, 12) | bitsOf(x, 4, size, 2+size) | bitsOf(x, 5+size, 6, 2)
	case isCompact(f.rs1) && isCompact(r) && x&^(31<<size) == 0:
		return c | r&7<<2 | f.rs1&7<<7 | bitsOf(x, 5, 3, 10) | bitsOf(x, 2, 2, 6) | bitsOf(x, 7, 6, 5)
	}
	return 0
}
