package x86

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
)

// Each opcode names a family of up to four rows, one for each operand size from
// 1 to 8 bytes; sized picks the row. A family with one row has it first.
const familySize = 4

// firstFamily is aligned, so that the low bits of an opcode give its size.
const firstFamily = (asm.FirstOpcode + familySize - 1) &^ (familySize - 1)

// The first families come in threes: the source is a register, then memory,
// then an immediate.
const (
	fromMemory    = familySize
	fromImmediate = 2 * familySize
)

// The families of instructions with three kinds of source.
const (
	opAdd = firstFamily + 3*familySize*iota
	opOr
	opAdc
	opSbb
	opAnd
	opSub
	opXor
	opCmp
	opMov
	opTest // has no source in memory
	endOfThrees
)

// byCL leads from a shift by an immediate to the same shift by cl.
const byCL = familySize

// The shifts.
const (
	opRol = endOfThrees + 2*familySize*iota
	opRor
	opShl
	opShr
	opSar
	opShld
	opShrd
	endOfShifts
)

// The other families.
const (
	opMovabs = endOfShifts + familySize*iota
	opMovzb
	opMovzw
	opMovsb
	opMovsw
	opMovslq
	opLea
	opPush
	opPop
	opInc
	opDec
	opNot
	opNeg
	opMul
	opImulWide
	opDiv
	opIdiv
	opImul
	opImulImmediate
	opExtendToRDX
	opBsr
	opTzcnt
	opBswap
	opBt
	opBtImmediate
	opSet
	opCmov

	opXchg
	opXadd
	opCmpxchg
	opCmpxchg8b
	opMfence

	opJcc
	opJmp
	opJmpIndirect
	opCall
	opCallIndirect
	opTailCall
	opTailCallIndirect
	opRet
	opRetPopping
	opLeave
	opUd2
	opData16
	opRex64

	// SSE. The size of a scalar operation is that of its float.

	opLoadFloat
	opStoreFloat
	opAddFloat
	opSubFloat
	opMulFloat
	opDivFloat
	opMinFloat
	opMaxFloat
	opSqrtFloat
	opUcomis
	opComis
	opCvtss2sd
	opCvtsd2ss
	opCvtsi2ss // these four have the size of their integer
	opCvtsi2sd
	opCvttss2si
	opCvttsd2si
	opMovToXMM
	opMovFromXMM
	opMovaps
	opLoadVector
	opStoreVector
	opAndps
	opXorps
	opUnpackLow
	opPshufd

	// x87. The size is that of the operand in memory.

	opFld
	opFstp
	opFild
	opFistp
	opFldt
	opFstpt
	opFldz
	opFld1
	opFaddp
	opFsubrp // st(i) -= st(0): GNU's names for this and the division are the reverse of Intel's
	opFmulp
	opFdivrp
	opFchs
	opFabs
	opFsqrt
	opFucomip
	opFcomip
	opFstpRegister
	opFnstcw
	opFldcw

	// Pseudo-instructions, which Lower expands.

	opZeroXMM
	opGlobalBase  // R[0] = the address of the GOT, which is Sym
	opCallPopping // a call of Sym or R[0], whose callee pops Disp bytes
	opReturn      // pops Disp bytes
	opCallTLS     // rax = the address of Sym, by the helper whose asm.Sym is in Disp

	firstVectorOpcode // from here on, each opcode is one of vectorRows
)

const numOpcodes = firstVectorOpcode + asm.Opcode(len(vectorRows))

// sized returns the row of a family for operands of size bytes.
func sized(family asm.Opcode, size int) asm.Opcode {
	return family + asm.Opcode(bits.TrailingZeros(uint(size)))
}

// familyOf returns the family that holds the row op, which is the target's own.
func familyOf(op asm.Opcode) asm.Opcode { return op &^ (familySize - 1) }

// The prefixes in Inst.Flags.
const (
	prefixLock = 1 << iota
	prefixFS
	prefixGS
	prefixRep
	prefixRepne
	prefixAddress // the address has 32 bits of the 64

	// secondSymbol says that the immediate is the symbol kept in Inst.Frame, with the
	// modifier Cond, plus Imm. That leaves Sym to the memory operand.
	secondSymbol
)
