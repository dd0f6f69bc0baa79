package arm64

import "github.com/ccc/ccc/compiler/asm"

// The opcodes. Selection relies on their order where a comment says so.
const (
	opAdd = asm.FirstOpcode + iota // with a shifted register, an extended one and an immediate
	opAddExtended
	opAddImm
	opSub
	opSubExtended
	opSubImm
	opCmn
	opCmnExtended
	opCmnImm
	opCmp
	opCmpExtended
	opCmpImm
	opAnd // plain, with the operand inverted, and with an immediate
	opBic
	opAndImm
	opOrr
	opOrn
	opOrrImm
	opEor
	opEon
	opEorImm
	opTst
	opTstImm
	opNeg
	opMvn
	opMov
	opMovSP
	opMovMask
	opMovz
	opMovn
	opMovk
	opMul
	opMadd
	opMsub
	opSmaddl
	opUmaddl
	opSmulh
	opUmulh
	opSdiv
	opUdiv
	opLsl
	opLsr
	opAsr
	opRor
	opLslImm
	opLsrImm
	opAsrImm
	opRorImm
	opUbfx
	opSbfx
	opUbfiz
	opSbfiz
	opSxtb
	opSxth
	opSxtw
	opClz
	opRbit
	opRev64
	opRev32
	opCsel
	opCsinc
	opCsinv
	opCsneg
	opCset
	opAdrp
	opMrs

	opB
	opBCond
	opCbz
	opCbnz
	opTbz
	opTbnz
	opBr
	opBl
	opBlr
	opTail
	opTailReg
	opRet
	opBrk
	opDmb

	opLdrb
	opLdrh
	opLdrsbW
	opLdrshW
	opLdrsbX
	opLdrshX
	opLdrsw
	opStrb
	opStrh
	opLdrW // then the store, and both of a pair; so for each width
	opStrW
	opLdpW
	opStpW
	opLdrX
	opStrX
	opLdpX
	opStpX
	opLdrS
	opStrS
	opLdpS
	opStpS
	opLdrD
	opStrD
	opLdpD
	opStpD
	opLdrQ
	opStrQ
	opLdpQ
	opStpQ
	opLdarb // then of a half and of a register; so for the next five
	opLdarh
	opLdar
	opStlrb
	opStlrh
	opStlr
	opLdxrb
	opLdxrh
	opLdxr
	opLdaxrb
	opLdaxrh
	opLdaxr
	opStxrb
	opStxrh
	opStxr
	opStlxrb
	opStlxrh
	opStlxr

	opFadd
	opFsub
	opFmul
	opFdiv
	opFneg
	opFabs
	opFsqrt
	opFmov
	opFcsel
	opFcmp
	opFcmpZero
	opFmovImm
	opFmovTo
	opFmovFrom
	opScvtf
	opUcvtf
	opFcvtzs
	opFcvtzu
	opFcvtDS
	opFcvtSD
	opMovVector
	opCnt
	opAddv

	// Pseudo-instructions, which Lower expands.

	opConstant    // R[0] = Imm, the bits of a float if R[0] is a float register
	opAddress     // R[0] = the address of Frame or Sym, by Mod, plus Disp
	opDescriptor  // x0 = the offset of the thread-local Sym from the thread pointer
	opModify      // R[0] = the Imm bytes at R[Base], which the ir.RMW Cond then combines with R[1]
	opCompareSwap // R[0] = the Imm bytes at R[Base], which become R[3] if they are R[1]
	numOpcodes
)
