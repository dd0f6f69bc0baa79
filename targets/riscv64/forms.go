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

// The formats: the operands as written, then where they are kept in asm.Inst.
const (
	fmtPseudo uint8 = iota
	fmtPlain
	fmtR       // rd, rs1, rs2
	fmtUnary   // rd, rs1
	fmtUnary2  // rd, rs2
	fmtTwice   // rd, rs1; which is also rs2
	fmtI       // rd, rs1, Imm or %lo(Sym)
	fmtShift   // rd, rs1, Imm
	fmtLi      // rd, Imm
	fmtU       // rd, Imm or %hi(Sym)
	fmtLoad    // rd, Disp(Base)
	fmtStore   // rs2, Disp(Base)
	fmtBranch  // rs1, rs2, Sym
	fmtJump    // Sym
	fmtFar     // Sym; an auipc and a jalr
	fmtJumpReg // rs1
	fmtReserve // rd, (Base)
	fmtAtomic  // rd, rs2, (Base)
	fmtFence   // Imm, as two sets of accesses
)

// Inst.Mod says which part of Sym+Disp an immediate is.
const (
	modNone uint8 = iota
	modPCHigh
	modGOTHigh
	modTLSOffsetHigh // of the GOT entry with the offset from the thread pointer
	modTLSIndexHigh  // of the GOT entries for __tls_get_addr
	modPCLow         // Sym labels the auipc
	modTPHigh
	modTPLow
)

// Inst.Flags of an atomic instruction, in the order of their bits there.
const (
	release uint8 = 1 << iota
	acquire
)

// truncating marks the conversions that are written with the rounding mode rtz.
const truncating = asm.FirstTrait

type roles = [4]asm.Role

var formatRoles = [...]roles{
	fmtR: {asm.Def, asm.Use, asm.Use}, fmtAtomic: {asm.Def, asm.Use, asm.Use},
	fmtUnary: {asm.Def, asm.Use}, fmtUnary2: {asm.Def, asm.Use}, fmtTwice: {asm.Def, asm.Use},
	fmtI: {asm.Def, asm.Use}, fmtShift: {asm.Def, asm.Use},
	fmtLi: {asm.Def}, fmtU: {asm.Def},
	fmtLoad: {asm.Def, asm.Base: asm.Use}, fmtReserve: {asm.Def, asm.Base: asm.Use},
	fmtStore:  {asm.Use, asm.Base: asm.Use},
	fmtBranch: {asm.Use, asm.Use}, fmtJumpReg: {asm.Use},
	fmtFence: {},
}

func row(name string, format uint8, bits uint32) asm.Form { return special(name, format, bits, 0) }

func special(name string, format uint8, bits uint32, traits asm.Traits) asm.Form {
	f := asm.Form{Name: name, Format: format, Bits: bits, Roles: formatRoles[format], Traits: traits}
	if traits&asm.Branch != 0 {
		f.Reach = 20
	}
	return f
}

const (
	jumps = asm.Branch | asm.Relaxed
	exits = asm.Call | asm.Exit
)

var forms = [numOpcodes]asm.Form{
	opAdd:   row("add", fmtR, 0x00000033),
	opAddw:  row("addw", fmtR, 0x0000003b),
	opSub:   row("sub", fmtR, 0x40000033),
	opSubw:  row("subw", fmtR, 0x4000003b),
	opMul:   row("mul", fmtR, 0x02000033),
	opMulw:  row("mulw", fmtR, 0x0200003b),
	opDiv:   row("div", fmtR, 0x02004033),
	opDivw:  row("divw", fmtR, 0x0200403b),
	opDivu:  row("divu", fmtR, 0x02005033),
	opDivuw: row("divuw", fmtR, 0x0200503b),
	opRem:   row("rem", fmtR, 0x02006033),
	opRemw:  row("remw", fmtR, 0x0200603b),
	opRemu:  row("remu", fmtR, 0x02007033),
	opRemuw: row("remuw", fmtR, 0x0200703b),
	opSll:   row("sll", fmtR, 0x00001033),
	opSllw:  row("sllw", fmtR, 0x0000103b),
	opSrl:   row("srl", fmtR, 0x00005033),
	opSrlw:  row("srlw", fmtR, 0x0000503b),
	opSra:   row("sra", fmtR, 0x40005033),
	opSraw:  row("sraw", fmtR, 0x4000503b),
	opAddi:  row("addi", fmtI, 0x00000013),
	opAddiw: row("addiw", fmtI, 0x0000001b),
	opSlli:  row("slli", fmtShift, 0x00001013),
	opSlliw: row("slliw", fmtShift, 0x0000101b),
	opSrli:  row("srli", fmtShift, 0x00005013),
	opSrliw: row("srliw", fmtShift, 0x0000501b),
	opSrai:  row("srai", fmtShift, 0x40005013),
	opSraiw: row("sraiw", fmtShift, 0x4000501b),
	opNeg:   row("neg", fmtUnary2, 0x40000033),
	opNegw:  row("negw", fmtUnary2, 0x4000003b),
	opMulh:  row("mulh", fmtR, 0x02001033),
	opMulhu: row("mulhu", fmtR, 0x02003033),
	opAnd:   row("and", fmtR, 0x00007033),
	opOr:    row("or", fmtR, 0x00006033),
	opXor:   row("xor", fmtR, 0x00004033),
	opSlt:   row("slt", fmtR, 0x00002033),
	opSltu:  row("sltu", fmtR, 0x00003033),
	opAndi:  row("andi", fmtI, 0x00007013),
	opOri:   row("ori", fmtI, 0x00006013),
	opXori:  row("xori", fmtI, 0x00004013),
	opSlti:  row("slti", fmtI, 0x00002013),
	opSltiu: row("sltiu", fmtI, 0x00003013),
	opLi:    row("li", fmtLi, 0x00000013),
	opMv:    row("mv", fmtUnary, 0x00000013),
	opNot:   row("not", fmtUnary, 0xfff04013),
	opSextw: row("sext.w", fmtUnary, 0x0000001b),
	opSeqz:  row("seqz", fmtUnary, 0x00103013),
	opSnez:  row("snez", fmtUnary2, 0x00003033),
	opLui:   row("lui", fmtU, 0x00000037),
	opAuipc: row("auipc", fmtU, 0x00000017),

	opLb:  row("lb", fmtLoad, 0x00000003),
	opLh:  row("lh", fmtLoad, 0x00001003),
	opLw:  row("lw", fmtLoad, 0x00002003),
	opLd:  row("ld", fmtLoad, 0x00003003),
	opLbu: row("lbu", fmtLoad, 0x00004003),
	opLhu: row("lhu", fmtLoad, 0x00005003),
	opLwu: row("lwu", fmtLoad, 0x00006003),
	opSb:  row("sb", fmtStore, 0x00000023),
	opSh:  row("sh", fmtStore, 0x00001023),
	opSw:  row("sw", fmtStore, 0x00002023),
	opSd:  row("sd", fmtStore, 0x00003023),
	opFld: row("fld", fmtLoad, 0x00003007),
	opFlw: row("flw", fmtLoad, 0x00002007),
	opFsd: row("fsd", fmtStore, 0x00003027),
	opFsw: row("fsw", fmtStore, 0x00002027),

	opBeq:     special("beq", fmtBranch, 0x00000063, jumps),
	opBne:     special("bne", fmtBranch, 0x00001063, jumps),
	opBlt:     special("blt", fmtBranch, 0x00004063, jumps),
	opBge:     special("bge", fmtBranch, 0x00005063, jumps),
	opBltu:    special("bltu", fmtBranch, 0x00006063, jumps),
	opBgeu:    special("bgeu", fmtBranch, 0x00007063, jumps),
	opJ:       special("j", fmtJump, 0x0000006f, jumps),
	opJump:    row("jump", fmtFar, 0x00000067),
	opJr:      row("jr", fmtJumpReg, 0x00000067),
	opCall:    special("call", fmtFar, 0x000000e7, asm.Call|asm.Relaxed),
	opCallReg: special("jalr", fmtJumpReg, 0x000000e7, asm.Call),
	opTail:    special("tail", fmtFar, 0x00000067, exits|asm.Relaxed),
	opTailReg: special("jr", fmtJumpReg, 0x00000067, exits),
	opRet:     special("ret", fmtPlain, 0x00008067, exits),
	opEbreak:  row("ebreak", fmtPlain, 0x00100073),
	opFence:   row("fence", fmtFence, 0x0000000f),

	opLrD:      row("lr.d", fmtReserve, 0x1000302f),
	opLrW:      row("lr.w", fmtReserve, 0x1000202f),
	opScD:      row("sc.d", fmtAtomic, 0x1800302f),
	opScW:      row("sc.w", fmtAtomic, 0x1800202f),
	opAmoswapD: row("amoswap.d", fmtAtomic, 0x0800302f),
	opAmoswapW: row("amoswap.w", fmtAtomic, 0x0800202f),
	opAmoaddD:  row("amoadd.d", fmtAtomic, 0x0000302f),
	opAmoaddW:  row("amoadd.w", fmtAtomic, 0x0000202f),
	opAmoandD:  row("amoand.d", fmtAtomic, 0x6000302f),
	opAmoandW:  row("amoand.w", fmtAtomic, 0x6000202f),
	opAmoorD:   row("amoor.d", fmtAtomic, 0x4000302f),
	opAmoorW:   row("amoor.w", fmtAtomic, 0x4000202f),
	opAmoxorD:  row("amoxor.d", fmtAtomic, 0x2000302f),
	opAmoxorW:  row("amoxor.w", fmtAtomic, 0x2000202f),

	opFaddD:   row("fadd.d", fmtR, 0x02007053),
	opFaddS:   row("fadd.s", fmtR, 0x00007053),
	opFsubD:   row("fsub.d", fmtR, 0x0a007053),
	opFsubS:   row("fsub.s", fmtR, 0x08007053),
	opFmulD:   row("fmul.d", fmtR, 0x12007053),
	opFmulS:   row("fmul.s", fmtR, 0x10007053),
	opFdivD:   row("fdiv.d", fmtR, 0x1a007053),
	opFdivS:   row("fdiv.s", fmtR, 0x18007053),
	opFnegD:   row("fneg.d", fmtTwice, 0x22001053),
	opFnegS:   row("fneg.s", fmtTwice, 0x20001053),
	opFabsD:   row("fabs.d", fmtTwice, 0x22002053),
	opFabsS:   row("fabs.s", fmtTwice, 0x20002053),
	opFsqrtD:  row("fsqrt.d", fmtUnary, 0x5a007053),
	opFsqrtS:  row("fsqrt.s", fmtUnary, 0x58007053),
	opFmvD:    row("fmv.d", fmtTwice, 0x22000053),
	opFmvS:    row("fmv.s", fmtTwice, 0x20000053),
	opFeqD:    row("feq.d", fmtR, 0xa2002053),
	opFeqS:    row("feq.s", fmtR, 0xa0002053),
	opFltD:    row("flt.d", fmtR, 0xa2001053),
	opFltS:    row("flt.s", fmtR, 0xa0001053),
	opFleD:    row("fle.d", fmtR, 0xa2000053),
	opFleS:    row("fle.s", fmtR, 0xa0000053),
	opFcvtDS:  row("fcvt.d.s", fmtUnary, 0x42000053),
	opFcvtSD:  row("fcvt.s.d", fmtUnary, 0x40107053),
	opFmvXD:   row("fmv.x.d", fmtUnary, 0xe2000053),
	opFmvXW:   row("fmv.x.w", fmtUnary, 0xe0000053),
	opFmvDX:   row("fmv.d.x", fmtUnary, 0xf2000053),
	opFmvWX:   row("fmv.w.x", fmtUnary, 0xf0000053),
	opFcvtDL:  row("fcvt.d.l", fmtUnary, 0xd2207053),
	opFcvtSL:  row("fcvt.s.l", fmtUnary, 0xd0207053),
	opFcvtDLu: row("fcvt.d.lu", fmtUnary, 0xd2307053),
	opFcvtSLu: row("fcvt.s.lu", fmtUnary, 0xd0307053),
	opFcvtDW:  row("fcvt.d.w", fmtUnary, 0xd2000053),
	opFcvtSW:  row("fcvt.s.w", fmtUnary, 0xd0007053),
	opFcvtDWu: row("fcvt.d.wu", fmtUnary, 0xd2100053),
	opFcvtSWu: row("fcvt.s.wu", fmtUnary, 0xd0107053),
	opFcvtLD:  special("fcvt.l.d", fmtUnary, 0xc2201053, truncating),
	opFcvtLS:  special("fcvt.l.s", fmtUnary, 0xc0201053, truncating),
	opFcvtLuD: special("fcvt.lu.d", fmtUnary, 0xc2301053, truncating),
	opFcvtLuS: special("fcvt.lu.s", fmtUnary, 0xc0301053, truncating),
	opFcvtWD:  special("fcvt.w.d", fmtUnary, 0xc2001053, truncating),
	opFcvtWS:  special("fcvt.w.s", fmtUnary, 0xc0001053, truncating),
	opFcvtWuD: special("fcvt.wu.d", fmtUnary, 0xc2101053, truncating),
	opFcvtWuS: special("fcvt.wu.s", fmtUnary, 0xc0101053, truncating),

	opConstant:    {Name: "constant", Roles: roles{asm.Def}},
	opAddress:     {Name: "address", Roles: roles{asm.Def}},
	opMoveUnless:  {Name: "move unless", Roles: roles{asm.Modify, asm.Use, asm.Use, asm.Use}},
	opCompareSwap: {Name: "compare and swap", Roles: roles{asm.EarlyDef, asm.Use, asm.Use, asm.Use}},
}

// inst returns an instruction with register operands.
func inst(op asm.Opcode, regs ...asm.Reg) asm.Inst {
	in := asm.Inst{Op: op}
	copy(in.R[:], regs)
	return in
}

// instImm returns an instruction with an immediate operand.
func instImm(op asm.Opcode, rd, rs asm.Reg, imm int64) asm.Inst {
	return asm.Inst{Op: op, R: [4]asm.Reg{rd, rs}, Imm: imm}
}

// instAt returns a load or store.
func instAt(op asm.Opcode, r, base asm.Reg, disp int32) asm.Inst {
	return asm.Inst{Op: op, R: [4]asm.Reg{r, asm.Base: base}, Disp: disp}
}

// negated returns the branch that is taken exactly when op is not.
func negated(op asm.Opcode) asm.Opcode { return opBeq + ((op - opBeq) ^ 1) }

// fitsImm reports whether x fits an immediate of 12 bits.
func fitsImm(x int64) bool { return asm.FitsSigned(x, 12) }

// lowImm returns the part of x that an immediate adds to a multiple of 4096.
func lowImm(x int64) int64 { return x << 52 >> 52 }
