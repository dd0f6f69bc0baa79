package riscv64

import "github.com/ccc/ccc/compiler/asm"

// The opcodes. Where an operation has a 64-bit and a 32-bit form, or a double
// and a single one, the narrow one follows the wide one; see sized.
const (
	opAdd = asm.FirstOpcode + iota
	opAddw
	opSub
	opSubw
	opMul
	opMulw
	opDiv
	opDivw
	opDivu
	opDivuw
	opRem
	opRemw
	opRemu
	opRemuw
	opSll
	opSllw
	opSrl
	opSrlw
	opSra
	opSraw
	opAddi
	opAddiw
	opSlli
	opSlliw
	opSrli
	opSrliw
	opSrai
	opSraiw
	opNeg
	opNegw
	opMulh
	opMulhu
	opAnd
	opOr
	opXor
	opSlt
	opSltu
	opAndi
	opOri
	opXori
	opSlti
	opSltiu
	opLi
	opMv
	opNot
	opSextw
	opSeqz
	opSnez
	opLui
	opAuipc

	opLb
	opLh
	opLw
	opLd
	opLbu
	opLhu
	opLwu
	opSb
	opSh
	opSw
	opSd
	opFld
	opFlw
	opFsd
	opFsw

	opBeq // each stands next to its negation
	opBne
	opBlt
	opBge
	opBltu
	opBgeu
	opJ
	opJump
	opJr
	opCall
	opCallReg
	opTail
	opTailReg
	opRet
	opEbreak
	opFence

	opLrD
	opLrW
	opScD
	opScW
	opAmoswapD
	opAmoswapW
	opAmoaddD
	opAmoaddW
	opAmoandD
	opAmoandW
	opAmoorD
	opAmoorW
	opAmoxorD
	opAmoxorW

	opFaddD
	opFaddS
	opFsubD
	opFsubS
	opFmulD
	opFmulS
	opFdivD
	opFdivS
	opFnegD
	opFnegS
	opFabsD
	opFabsS
	opFsqrtD
	opFsqrtS
	opFmvD
	opFmvS
	opFeqD
	opFeqS
	opFltD
	opFltS
	opFleD
	opFleS
	opFcvtDS
	opFcvtSD
	opFmvXD
	opFmvXW
	opFmvDX
	opFmvWX
	opFcvtDL // then from lu, w and wu; then the same from a float
	opFcvtSL
	opFcvtDLu
	opFcvtSLu
	opFcvtDW
	opFcvtSW
	opFcvtDWu
	opFcvtSWu
	opFcvtLD
	opFcvtLS
	opFcvtLuD
	opFcvtLuS
	opFcvtWD
	opFcvtWS
	opFcvtWuD
	opFcvtWuS

	// Pseudo-instructions, which Lower expands.

	opConstant    // R[0] = Imm
	opAddress     // R[0] = the address of Frame or Sym, by Mod, plus Disp
	opMoveUnless  // R[0] = R[3], of type Flags, unless the branch opBeq+Cond on R[1] and R[2] is taken
	opCompareSwap // R[0] = the value of type Cond at R[Base], which becomes R[3] if it is R[1]
	numOpcodes
)
