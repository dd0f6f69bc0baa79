package riscv64

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
)

// form is a row of the instruction table. That of a pseudo-instruction has no format.
type form struct {
	asm.Form
	operands format

	// short is the opcode of a compressed instruction that is asked for by name.
	// Bits are those of the instruction that it stands for.
	short uint16
}

// forms is the whole table, by opcode. Of the rows with one mnemonic, the
// assembler takes the first that fits.
var forms = slices.Concat(selectedForms[:], integerForms(), bitForms(), atomicForms(), floatForms(), systemForms(), compressedForms())

// The target's own traits.
const (
	ordered = asm.FirstTrait << iota // the mnemonic ends in the order that Inst.Flags give

	// GNU as compresses by the mnemonic, so an alias may miss a chance that its bits have.
	neverShort
	notShortWithZero // if one of its registers is the zero register
	notShortAsMove   // by becoming a c.mv
)

type roles = [4]asm.Role

func row(name string, operands format, bits uint32) form { return special(name, operands, bits, 0) }

func special(name string, operands format, bits uint32, traits asm.Traits) form {
	f := form{Form: asm.Form{Name: name, Bits: bits, Traits: traits}, operands: operands}
	for _, o := range operands {
		f.Roles[o.place] |= o.role
	}
	if traits&asm.Branch != 0 {
		f.Reach = 20
	}
	return f
}

// has reports whether one of the operands is of that kind.
func (f *form) has(kind operandKind) bool {
	for i := range f.operands {
		if f.operands[i].kind == kind {
			return true
		}
	}
	return false
}

const (
	jumps = asm.Branch | asm.Relaxed
	exits = asm.Call | asm.Exit
)

// selectedForms are the rows that code generation uses.
var selectedForms = [numOpcodes]form{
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
	opSlliw: row("slliw", fmtShift32, 0x0000101b),
	opSrli:  row("srli", fmtShift, 0x00005013),
	opSrliw: row("srliw", fmtShift32, 0x0000501b),
	opSrai:  row("srai", fmtShift, 0x40005013),
	opSraiw: row("sraiw", fmtShift32, 0x4000501b),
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
	opLi:    special("li", fmtLi, 0x00000013, notShortWithZero),
	opMv:    special("mv", fmtUnary, 0x00000013, notShortWithZero),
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
	opFld: row("fld", fmtLoadFloat, 0x00003007),
	opFlw: row("flw", fmtLoadFloat, 0x00002007),
	opFsd: row("fsd", fmtStoreFloat, 0x00003027),
	opFsw: row("fsw", fmtStoreFloat, 0x00002027),

	opBeq:     special("beq", fmtBranch, 0x00000063, jumps),
	opBne:     special("bne", fmtBranch, 0x00001063, jumps),
	opBlt:     special("blt", fmtBranch, 0x00004063, jumps),
	opBge:     special("bge", fmtBranch, 0x00005063, jumps),
	opBltu:    special("bltu", fmtBranch, 0x00006063, jumps),
	opBgeu:    special("bgeu", fmtBranch, 0x00007063, jumps),
	opJ:       special("j", fmtJump, 0x0000006f, jumps),
	opJump:    row("jump", fmtFarVia, 0x00000067),
	opJr:      row("jr", fmtJumpReg, 0x00000067),
	opCall:    special("call", fmtFar, 0x000080e7, asm.Call|asm.Relaxed),
	opCallReg: special("jalr", fmtJumpReg, 0x000000e7, asm.Call),
	opTail:    special("tail", fmtFar, 0x00030067, exits|asm.Relaxed),
	opTailReg: special("jr", fmtJumpReg, 0x00000067, exits),
	opRet:     special("ret", fmtPlain, 0x00008067, exits),
	opEbreak:  row("ebreak", fmtPlain, 0x00100073),
	opFence:   row("fence", fmtFence, 0x0000000f),

	opLrD:      special("lr.d", fmtReserve, 0x1000302f, ordered),
	opLrW:      special("lr.w", fmtReserve, 0x1000202f, ordered),
	opScD:      special("sc.d", fmtAtomic, 0x1800302f, ordered),
	opScW:      special("sc.w", fmtAtomic, 0x1800202f, ordered),
	opAmoswapD: special("amoswap.d", fmtAtomic, 0x0800302f, ordered),
	opAmoswapW: special("amoswap.w", fmtAtomic, 0x0800202f, ordered),
	opAmoaddD:  special("amoadd.d", fmtAtomic, 0x0000302f, ordered),
	opAmoaddW:  special("amoadd.w", fmtAtomic, 0x0000202f, ordered),
	opAmoandD:  special("amoand.d", fmtAtomic, 0x6000302f, ordered),
	opAmoandW:  special("amoand.w", fmtAtomic, 0x6000202f, ordered),
	opAmoorD:   special("amoor.d", fmtAtomic, 0x4000302f, ordered),
	opAmoorW:   special("amoor.w", fmtAtomic, 0x4000202f, ordered),
	opAmoxorD:  special("amoxor.d", fmtAtomic, 0x2000302f, ordered),
	opAmoxorW:  special("amoxor.w", fmtAtomic, 0x2000202f, ordered),

	opFaddD:   row("fadd.d", fmtRoundedBinary, 0x02007053),
	opFaddS:   row("fadd.s", fmtRoundedBinary, 0x00007053),
	opFsubD:   row("fsub.d", fmtRoundedBinary, 0x0a007053),
	opFsubS:   row("fsub.s", fmtRoundedBinary, 0x08007053),
	opFmulD:   row("fmul.d", fmtRoundedBinary, 0x12007053),
	opFmulS:   row("fmul.s", fmtRoundedBinary, 0x10007053),
	opFdivD:   row("fdiv.d", fmtRoundedBinary, 0x1a007053),
	opFdivS:   row("fdiv.s", fmtRoundedBinary, 0x18007053),
	opFnegD:   row("fneg.d", fmtSign, 0x22001053),
	opFnegS:   row("fneg.s", fmtSign, 0x20001053),
	opFabsD:   row("fabs.d", fmtSign, 0x22002053),
	opFabsS:   row("fabs.s", fmtSign, 0x20002053),
	opFsqrtD:  row("fsqrt.d", fmtRoundedUnary, 0x5a007053),
	opFsqrtS:  row("fsqrt.s", fmtRoundedUnary, 0x58007053),
	opFmvD:    row("fmv.d", fmtSign, 0x22000053),
	opFmvS:    row("fmv.s", fmtSign, 0x20000053),
	opFeqD:    row("feq.d", fmtFloatTest, 0xa2002053),
	opFeqS:    row("feq.s", fmtFloatTest, 0xa0002053),
	opFltD:    row("flt.d", fmtFloatTest, 0xa2001053),
	opFltS:    row("flt.s", fmtFloatTest, 0xa0001053),
	opFleD:    row("fle.d", fmtFloatTest, 0xa2000053),
	opFleS:    row("fle.s", fmtFloatTest, 0xa0000053),
	opFcvtDS:  row("fcvt.d.s", fmtFloatUnary, 0x42000053),
	opFcvtSD:  row("fcvt.s.d", fmtRoundedUnary, 0x40107053),
	opFmvXD:   row("fmv.x.d", fmtFromFloat, 0xe2000053),
	opFmvXW:   row("fmv.x.w", fmtFromFloat, 0xe0000053),
	opFmvDX:   row("fmv.d.x", fmtToFloat, 0xf2000053),
	opFmvWX:   row("fmv.w.x", fmtToFloat, 0xf0000053),
	opFcvtDL:  row("fcvt.d.l", fmtRoundedToFloat, 0xd2207053),
	opFcvtSL:  row("fcvt.s.l", fmtRoundedToFloat, 0xd0207053),
	opFcvtDLu: row("fcvt.d.lu", fmtRoundedToFloat, 0xd2307053),
	opFcvtSLu: row("fcvt.s.lu", fmtRoundedToFloat, 0xd0307053),
	opFcvtDW:  row("fcvt.d.w", fmtToFloat, 0xd2000053),
	opFcvtSW:  row("fcvt.s.w", fmtRoundedToFloat, 0xd0007053),
	opFcvtDWu: row("fcvt.d.wu", fmtToFloat, 0xd2100053),
	opFcvtSWu: row("fcvt.s.wu", fmtRoundedToFloat, 0xd0107053),
	opFcvtLD:  row("fcvt.l.d", fmtTruncate, 0xc2201053),
	opFcvtLS:  row("fcvt.l.s", fmtTruncate, 0xc0201053),
	opFcvtLuD: row("fcvt.lu.d", fmtTruncate, 0xc2301053),
	opFcvtLuS: row("fcvt.lu.s", fmtTruncate, 0xc0301053),
	opFcvtWD:  row("fcvt.w.d", fmtTruncate, 0xc2001053),
	opFcvtWS:  row("fcvt.w.s", fmtTruncate, 0xc0001053),
	opFcvtWuD: row("fcvt.wu.d", fmtTruncate, 0xc2101053),
	opFcvtWuS: row("fcvt.wu.s", fmtTruncate, 0xc0101053),

	opConstant:    {Form: asm.Form{Name: "constant", Roles: roles{asm.Def}}},
	opAddress:     {Form: asm.Form{Name: "address", Roles: roles{asm.Def}}},
	opMoveUnless:  {Form: asm.Form{Name: "move unless", Roles: roles{asm.Modify, asm.Use, asm.Use, asm.Use}}},
	opCompareSwap: {Form: asm.Form{Name: "compare and swap", Roles: roles{asm.EarlyDef, asm.Use, asm.Use, asm.Use}}},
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
