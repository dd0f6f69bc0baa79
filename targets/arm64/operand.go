package arm64

import "github.com/ccc/ccc/compiler/asm"

// A format is a list of operands. Each says where asm.Inst keeps it, how it is
// written and which bits it fills, so that one table serves allocation, printing,
// encoding and parsing.
type format []operand

type operandKind uint8

const (
	// Registers, in Inst.R.
	general   operandKind = iota // w, or x if the instruction is wide
	always32                     // w
	always64                     // x
	shifted                      // a general register, shifted in the way Cond by Shift
	extended                     // a general register, extended in the way Cond and shifted left by Shift
	successor                    // the general register after an even one
	floating                     // s, or d if the instruction is double
	scalarB
	scalarH
	scalarS
	scalarD
	scalarQ
	bytes8  // v.8b
	bytes16 // v.16b

	// Registers that are written according to the arrangement in Cond.
	vector      // v.4h
	widened     // v.4s: a full vector of elements twice the size
	paired      // v.2s: half as many of them
	quartered   // v.8b: the same vector as bytes
	element     // h
	wideElement // s
	lane        // v.h, before a lane number
	laneGeneral // w, or x for elements of 64 bits

	// Addresses.
	memory       // with an offset, an index that is extended in the way Cond, or write-back
	hintMemory   // the same without write-back
	unscaled     // with an offset of 9 bits
	pairMemory   // with a short offset, or write-back
	pairOffset   // the same without write-back
	vectorMemory // with write-back by R[Index] or by the size of the access
	baseOnly

	// Immediates.
	unsigned      // of the operand's width
	named         // likewise, or one of the operand's names
	arithmeticImm // 12 bits, shifted left by Shift; or a part of Sym
	negatedImm    // one whose negation is that
	logicalImm
	invertedImm    // one whose complement is that
	halfwordImm    // shifted left by Shift; or a part of Sym
	movzImm        // a whole value, with one halfword that is not zero
	movnImm        // one whose complement is that
	maskImm        // a logicalImm that is neither
	bitCount       // less than the register's width
	leftCount      // likewise
	rightCount     // likewise
	extractedField // a number of bits from bit Shift on
	insertedField  // likewise
	bitNumber
	fractionBits
	floatImm // as its 8 bits
	floatZero

	// Immediates that depend on the arrangement.
	vectorLeft  // a shift count
	vectorRight // likewise
	elementBits // the size of an element
	byteNumber  // within the vector
	shiftedByte // shifted left by Shift
	filledByte  // the same, with ones shifted in
	byteMask    // 64 bits whose bytes are 0 or 255
	vectorFloat // a floatImm

	// Lane numbers, which follow their register in brackets.
	sizedLane // its field gives the size of an element too
	sourceLane
	factorLane // of a multiplication by an element
	memoryLane
	upperLane // always 1

	condition        // Cond
	inverseCondition // Cond, which is encoded negated

	// Sym, by its distance.
	jumpLabel
	branchLabel
	testLabel
	literalLabel
	byteLabel
	pageLabel
)

type operand struct {
	kind   operandKind
	place  uint8 // a register's in Inst.R; for an immediate, inImm or inShift
	role   asm.Role
	width  uint8  // an immediate's bits, or the number of registers in a list
	stack  bool   // register 31 is the stack pointer, not zero
	fields uint32 // the lowest bit of each field that holds the operand
	names  *nameTable
}

// The places of immediates.
const (
	inImm = iota
	inShift
)

func (o *operand) isRegister() bool { return o.kind <= laneGeneral }
func (o *operand) isAddress() bool  { return o.kind >= memory && o.kind <= baseOnly }
func (o *operand) isLane() bool     { return o.kind >= sizedLane && o.kind <= upperLane }
func (o *operand) isLabel() bool    { return o.kind >= jumpLabel }

// value returns an immediate operand.
func (o *operand) value(in *asm.Inst) int64 {
	if o.place == inShift {
		return int64(in.Shift)
	}
	return in.Imm
}

func register(kind operandKind, place, bit uint8, role asm.Role) operand {
	return operand{kind: kind, place: place, role: role, fields: 1 << bit}
}

// The usual operands, by the names of their fields: rd is written, rx is modified,
// and rt, rn, rm and ra are read.
func rd(kind operandKind) operand    { return register(kind, 0, 0, asm.Def) }
func rx(kind operandKind) operand    { return register(kind, 0, 0, asm.Modify) }
func rt(kind operandKind) operand    { return register(kind, 0, 0, asm.Use) }
func rn(kind operandKind) operand    { return register(kind, 1, 5, asm.Use) }
func rm(kind operandKind) operand    { return register(kind, 2, 16, asm.Use) }
func ra(kind operandKind) operand    { return register(kind, 3, 10, asm.Use) }
func other(kind operandKind) operand { return operand{kind: kind} }

// rs is the status or the value of an atomic instruction.
func rs(kind operandKind, role asm.Role) operand { return register(kind, 1, 16, role) }

// second is the other register of a pair.
func second(first operand) operand { return register(first.kind, 1, 10, first.role) }

// twice is an rn that is the rm as well.
func twice(kind operandKind) operand {
	o := rn(kind)
	o.fields |= 1 << 16
	return o
}

func orStack(o operand) operand {
	o.stack = true
	return o
}

// list is a run of count vector registers in braces.
func list(first operand, count uint8) operand {
	first.width = count
	return first
}

// immediate is kept in Inst.Imm, and encoded from bit on.
func immediate(kind operandKind, bit, width uint8) operand {
	return operand{kind: kind, width: width, fields: 1 << bit}
}

// small moves an immediate to Inst.Shift.
func small(o operand) operand {
	o.place = inShift
	return o
}

// oneOf is an immediate with names. If it has no width, it must have a name.
func oneOf(names *nameTable, bit, width uint8) operand {
	return operand{kind: named, width: width, fields: 1 << bit, names: names}
}

// Inst.Flags.
const (
	wide      uint8 = 1 << iota // general registers have 64 bits
	double                      // floats have 64 bits
	preIndex                    // the base is updated before the access
	postIndex                   // or after it
	alone                       // a volatile access, which is never paired
)

// Traits. The first say where the flags go in the encoding.
const (
	wideAt31 = asm.FirstTrait << iota
	wideAt30
	wideAt22
	doubleAt22
	anyWidth    // the instruction may be wide, which changes no bit
	sameWidths  // it is wide exactly if it is double
	needsStack  // one of its two registers is the stack pointer
	conditional // the mnemonic ends in the condition Cond
)

// The ways of shifting and extending, in Inst.Cond.
const (
	lsl uint8 = iota
	lsr
	asr
	ror
	msl // shifts ones in; only as written
)

const (
	uxtb uint8 = iota
	uxth
	uxtw
	uxtx
	sxtb
	sxth
	sxtw
	sxtx
)

// The conditions, in Inst.Cond. Each stands next to its negation.
const (
	eq uint8 = iota
	ne
	cs
	cc
	mi
	pl
	vs
	vc
	hi
	ls
	ge
	lt
	gt
	le
	al
)

var (
	shiftNames     = [...]string{"lsl", "lsr", "asr", "ror", "msl"}
	extendNames    = [...]string{"uxtb", "uxth", "uxtw", "uxtx", "sxtb", "sxth", "sxtw", "sxtx"}
	conditionNames = [...]string{"eq", "ne", "cs", "cc", "mi", "pl", "vs", "vc", "hi", "ls", "ge", "lt", "gt", "le", "al", "nv"}
)

// The operands of dmb.
const (
	barrierLoads = 9
	barrierAll   = 11
)

func widthOf(in *asm.Inst) int64 {
	if in.Flags&wide != 0 {
		return 64
	}
	return 32
}
