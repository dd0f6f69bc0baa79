package arm64

import "github.com/ccc/ccc/compiler/asm"

// A format is a list of operands. Each says where asm.Inst keeps it, how it is
// written and which bits it fills, so that one table serves allocation, printing
// and encoding.

type operandKind uint8

const (
	// Registers, in Inst.R.
	general  operandKind = iota // w, or x if the instruction is wide
	always32                    // w
	always64                    // x
	floating                    // s, or d if the instruction is double
	scalarB
	scalarS
	scalarD
	scalarQ
	bytes8   // v.8b
	bytes16  // v.16b
	shifted  // a general register, shifted in the way Cond by Shift
	extended // a general register, extended in the way Cond and shifted left by Shift

	// Addresses.
	memory     // with an offset, an index that is extended in the way Cond, or write-back
	pairMemory // with a short offset, or write-back
	baseOnly

	// Immediates, in Inst.Imm.
	arithmeticImm // 12 bits, shifted left by Shift; or the low part of Sym
	logicalImm
	halfwordImm // shifted left by Shift
	leftCount
	rightCount
	rotateCount
	extractedField // Imm bits from bit Shift on
	insertedField  // likewise
	bitNumber
	floatImm // as its 8 bits
	floatZero
	trapCode
	barrier

	condition        // Cond
	inverseCondition // Cond, which is encoded negated
	threadPointer
	label // Sym
)

type operand struct {
	kind  operandKind
	place uint8 // in Inst.R
	shift uint8 // of its field
	role  asm.Role
}

func (o operand) isRegister() bool { return o.kind <= extended }

// The usual operands, by the names of their fields: rd is written; rt, rn, rm and ra
// are read.
func rd(kind operandKind) operand    { return operand{kind, 0, 0, asm.Def} }
func rt(kind operandKind) operand    { return operand{kind, 0, 0, asm.Use} }
func rn(kind operandKind) operand    { return operand{kind, 1, 5, asm.Use} }
func rm(kind operandKind) operand    { return operand{kind, 2, 16, asm.Use} }
func ra(kind operandKind) operand    { return operand{kind, 3, 10, asm.Use} }
func other(kind operandKind) operand { return operand{kind: kind} }

// second is the other register of a pair.
func second(first operand) operand { return operand{first.kind, 1, 10, first.role} }

// Inst.Flags.
const (
	wide      uint8 = 1 << iota // general registers have 64 bits
	double                      // floats have 64 bits
	preIndex                    // the base is updated before the access
	postIndex                   // or after it
	alone                       // a volatile access, which is never paired
)

// Traits that say where the flags go in the encoding.
const (
	wideAt31 = asm.FirstTrait << iota
	wideAt30
	wideAt22
	doubleAt22
)

// The ways of shifting and extending, in Inst.Cond.
const (
	lsl uint8 = iota
	lsr
	asr
	ror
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
)

var (
	shiftNames     = [...]string{"lsl", "lsr", "asr", "ror"}
	extendNames    = [...]string{"uxtb", "uxth", "uxtw", "uxtx", "sxtb", "sxth", "sxtw", "sxtx"}
	conditionNames = [...]string{"eq", "ne", "cs", "cc", "mi", "pl", "vs", "vc", "hi", "ls", "ge", "lt", "gt", "le"}
)

// Inst.Mod says which part of Sym+Disp an operand is.
const (
	modNone uint8 = iota
	modLow
	modGOT
	modGOTLow
	modGOTTP
	modGOTTPLow
	modTPHigh
	modTPLow
	modDescriptor
	modDescriptorLow
	modDescriptorCall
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
