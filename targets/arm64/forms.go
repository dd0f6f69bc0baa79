package arm64

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
)

type roles = [4]asm.Role

// form is a row of the instruction table. That of a pseudo-instruction has no format.
type form struct {
	asm.Form
	operands format
	layout   vectorLayout
	shapes   shapes // the arrangements that Inst.Cond may hold
}

// forms is the whole table, by opcode. Of the rows with one mnemonic, the
// assembler takes the first that fits.
var forms = slices.Concat(selectedForms[:], integerForms(), memoryForms(), floatForms(), systemForms(), vectorForms())

func row(name string, operands format, bits uint32, traits asm.Traits) form {
	f := form{Form: asm.Form{Name: name, Bits: bits, Traits: traits}, operands: operands}
	for _, o := range operands {
		switch {
		case o.isRegister():
			f.Roles[o.place] |= o.role
		case o.isAddress():
			f.Roles[asm.Base] = asm.Use
			f.Roles[asm.Index] |= asm.Use
		case o.kind == branchLabel:
			f.Reach = 20
		case o.kind == testLabel:
			f.Reach = 15
		}
	}
	return f
}

// access is the row of a load or store. Its bits are those with an unscaled offset.
func access(name string, operands format, bits uint32, size uint8) form {
	f := row(name, operands, bits, 0)
	f.Size = size
	return f
}

func pseudo(f asm.Form) form { return form{Form: f} }

// opcodeOf finds a row that has no constant. It is for initializing variables.
func opcodeOf(name string, operands format) asm.Opcode {
	for op := range forms {
		if f := &forms[op]; f.Name == name && slices.Equal(f.operands, operands) {
			return asm.Opcode(op)
		}
	}
	panic("arm64: no such form of " + name)
}

// selectedForms are the scalar rows that code generation uses.
var selectedForms = [numOpcodes]form{
	opAdd:         row("add", fmtShifted, 0x0b000000, wideAt31),
	opAddExtended: row("add", fmtExtended, 0x0b200000, wideAt31),
	opAddImm:      row("add", fmtArithmetic, 0x11000000, wideAt31),
	opSub:         row("sub", fmtShifted, 0x4b000000, wideAt31),
	opSubExtended: row("sub", fmtExtended, 0x4b200000, wideAt31),
	opSubImm:      row("sub", fmtArithmetic, 0x51000000, wideAt31),
	opCmn:         row("cmn", fmtTestShifted, 0x2b00001f, wideAt31),
	opCmnExtended: row("cmn", fmtTestExtended, 0x2b20001f, wideAt31),
	opCmnImm:      row("cmn", fmtTestArithmetic, 0x3100001f, wideAt31),
	opCmp:         row("cmp", fmtTestShifted, 0x6b00001f, wideAt31),
	opCmpExtended: row("cmp", fmtTestExtended, 0x6b20001f, wideAt31),
	opCmpImm:      row("cmp", fmtTestArithmetic, 0x7100001f, wideAt31),
	opAnd:         row("and", fmtShifted, 0x0a000000, wideAt31),
	opBic:         row("bic", fmtShifted, 0x0a200000, wideAt31),
	opAndImm:      row("and", fmtLogical, 0x12000000, wideAt31),
	opOrr:         row("orr", fmtShifted, 0x2a000000, wideAt31),
	opOrn:         row("orn", fmtShifted, 0x2a200000, wideAt31),
	opOrrImm:      row("orr", fmtLogical, 0x32000000, wideAt31),
	opEor:         row("eor", fmtShifted, 0x4a000000, wideAt31),
	opEon:         row("eon", fmtShifted, 0x4a200000, wideAt31),
	opEorImm:      row("eor", fmtLogical, 0x52000000, wideAt31),
	opTst:         row("tst", fmtTestShifted, 0x6a00001f, wideAt31),
	opTstImm:      row("tst", fmtTestLogical, 0x7200001f, wideAt31),
	opNeg:         row("neg", fmtFromShifted, 0x4b0003e0, wideAt31),
	opMvn:         row("mvn", fmtFromShifted, 0x2a2003e0, wideAt31),
	opMov:         row("mov", fmtMove, 0x2a0003e0, wideAt31),
	opMovSP:       row("mov", fmtMoveStack, 0x11000000, wideAt31|needsStack),
	opMovMask:     row("mov", fmtFromLogical, 0x320003e0, wideAt31),
	opMovz:        row("movz", fmtHalfword, 0x52800000, wideAt31),
	opMovn:        row("movn", fmtHalfword, 0x12800000, wideAt31),
	opMovk:        row("movk", fmtKeepHalfword, 0x72800000, wideAt31),
	opMul:         row("mul", fmtBinary, 0x1b007c00, wideAt31),
	opMadd:        row("madd", fmtTernary, 0x1b000000, wideAt31),
	opMsub:        row("msub", fmtTernary, 0x1b008000, wideAt31),
	opSmaddl:      row("smaddl", fmtLong, 0x9b200000, 0),
	opUmaddl:      row("umaddl", fmtLong, 0x9ba00000, 0),
	opSmulh:       row("smulh", fmtBinary64, 0x9b407c00, 0),
	opUmulh:       row("umulh", fmtBinary64, 0x9bc07c00, 0),
	opSdiv:        row("sdiv", fmtBinary, 0x1ac00c00, wideAt31),
	opUdiv:        row("udiv", fmtBinary, 0x1ac00800, wideAt31),
	opLsl:         row("lsl", fmtBinary, 0x1ac02000, wideAt31),
	opLsr:         row("lsr", fmtBinary, 0x1ac02400, wideAt31),
	opAsr:         row("asr", fmtBinary, 0x1ac02800, wideAt31),
	opRor:         row("ror", fmtBinary, 0x1ac02c00, wideAt31),
	opLslImm:      row("lsl", fmtLeft, 0x53000000, wideAt31|wideAt22),
	opLsrImm:      row("lsr", fmtRight, 0x53000000, wideAt31|wideAt22),
	opAsrImm:      row("asr", fmtRight, 0x13000000, wideAt31|wideAt22),
	opRorImm:      row("ror", fmtRotate, 0x13800000, wideAt31|wideAt22),
	opUbfx:        row("ubfx", fmtExtract, 0x53000000, wideAt31|wideAt22),
	opSbfx:        row("sbfx", fmtExtract, 0x13000000, wideAt31|wideAt22),
	opUbfiz:       row("ubfiz", fmtInsert, 0x53000000, wideAt31|wideAt22),
	opSbfiz:       row("sbfiz", fmtInsert, 0x13000000, wideAt31|wideAt22),
	opSxtb:        row("sxtb", fmtExtension, 0x13001c00, wideAt31|wideAt22),
	opSxth:        row("sxth", fmtExtension, 0x13003c00, wideAt31|wideAt22),
	opSxtw:        row("sxtw", fmtExtension64, 0x93407c00, 0),
	opClz:         row("clz", fmtUnary, 0x5ac01000, wideAt31),
	opRbit:        row("rbit", fmtUnary, 0x5ac00000, wideAt31),
	opRev64:       row("rev", fmtUnary64, 0xdac00c00, 0),
	opRev32:       row("rev", fmtUnary, 0x5ac00800, 0),
	opCsel:        row("csel", fmtSelect, 0x1a800000, wideAt31),
	opCsinc:       row("csinc", fmtSelect, 0x1a800400, wideAt31),
	opCsinv:       row("csinv", fmtSelect, 0x5a800000, wideAt31),
	opCsneg:       row("csneg", fmtSelect, 0x5a800400, wideAt31),
	opCset:        row("cset", fmtSet, 0x1a9f07e0, wideAt31),
	opAdrp:        row("adrp", fmtPage, 0x90000000, 0),
	opMrs:         row("mrs", fmtThreadPointer, 0xd53bd040, 0),

	opB:       row("b", fmtLabel, 0x14000000, asm.Branch),
	opBCond:   row("b.", fmtConditional, 0x54000000, asm.Branch|conditional),
	opCbz:     row("cbz", fmtIfZero, 0x34000000, asm.Branch|wideAt31),
	opCbnz:    row("cbnz", fmtIfZero, 0x35000000, asm.Branch|wideAt31),
	opTbz:     row("tbz", fmtIfBit, 0x36000000, asm.Branch|anyWidth),
	opTbnz:    row("tbnz", fmtIfBit, 0x37000000, asm.Branch|anyWidth),
	opBr:      row("br", fmtJumpReg, 0xd61f0000, 0),
	opBl:      row("bl", fmtLabel, 0x94000000, asm.Call),
	opBlr:     row("blr", fmtJumpReg, 0xd63f0000, asm.Call),
	opTail:    row("b", fmtLabel, 0x14000000, asm.Call|asm.Exit),
	opTailReg: row("br", fmtJumpReg, 0xd61f0000, asm.Call|asm.Exit),
	opRet:     row("ret", fmtPlain, 0xd65f03c0, asm.Call|asm.Exit),
	opBrk:     row("brk", fmtTrap, 0xd4200000, 0),
	opDmb:     row("dmb", fmtBarrier, 0xd50330bf, 0),

	opLdrb:   access("ldrb", fmtLoadW, 0x38400000, 1),
	opLdrh:   access("ldrh", fmtLoadW, 0x78400000, 2),
	opLdrsbW: access("ldrsb", fmtLoadW, 0x38c00000, 1),
	opLdrshW: access("ldrsh", fmtLoadW, 0x78c00000, 2),
	opLdrsbX: access("ldrsb", fmtLoadX, 0x38800000, 1),
	opLdrshX: access("ldrsh", fmtLoadX, 0x78800000, 2),
	opLdrsw:  access("ldrsw", fmtLoadX, 0xb8800000, 4),
	opStrb:   access("strb", fmtStoreW, 0x38000000, 1),
	opStrh:   access("strh", fmtStoreW, 0x78000000, 2),
	opLdrW:   access("ldr", fmtLoadW, 0xb8400000, 4),
	opStrW:   access("str", fmtStoreW, 0xb8000000, 4),
	opLdpW:   access("ldp", fmtLoadPairW, 0x28400000, 4),
	opStpW:   access("stp", fmtStorePairW, 0x28000000, 4),
	opLdrX:   access("ldr", fmtLoadX, 0xf8400000, 8),
	opStrX:   access("str", fmtStoreX, 0xf8000000, 8),
	opLdpX:   access("ldp", fmtLoadPairX, 0xa8400000, 8),
	opStpX:   access("stp", fmtStorePairX, 0xa8000000, 8),
	opLdrS:   access("ldr", fmtLoadS, 0xbc400000, 4),
	opStrS:   access("str", fmtStoreS, 0xbc000000, 4),
	opLdpS:   access("ldp", fmtLoadPairS, 0x2c400000, 4),
	opStpS:   access("stp", fmtStorePairS, 0x2c000000, 4),
	opLdrD:   access("ldr", fmtLoadD, 0xfc400000, 8),
	opStrD:   access("str", fmtStoreD, 0xfc000000, 8),
	opLdpD:   access("ldp", fmtLoadPairD, 0x6c400000, 8),
	opStpD:   access("stp", fmtStorePairD, 0x6c000000, 8),
	opLdrQ:   access("ldr", fmtLoadQ, 0x3cc00000, 16),
	opStrQ:   access("str", fmtStoreQ, 0x3c800000, 16),
	opLdpQ:   access("ldp", fmtLoadPairQ, 0xac400000, 16),
	opStpQ:   access("stp", fmtStorePairQ, 0xac000000, 16),
	opLdarb:  row("ldarb", fmtLoadOrdered, 0x08dffc00, 0),
	opLdarh:  row("ldarh", fmtLoadOrdered, 0x48dffc00, 0),
	opLdar:   row("ldar", fmtLoadOrdered, 0x88dffc00, wideAt30),
	opStlrb:  row("stlrb", fmtStoreOrdered, 0x089ffc00, 0),
	opStlrh:  row("stlrh", fmtStoreOrdered, 0x489ffc00, 0),
	opStlr:   row("stlr", fmtStoreOrdered, 0x889ffc00, wideAt30),
	opLdxrb:  row("ldxrb", fmtLoadOrdered, 0x085f7c00, 0),
	opLdxrh:  row("ldxrh", fmtLoadOrdered, 0x485f7c00, 0),
	opLdxr:   row("ldxr", fmtLoadOrdered, 0x885f7c00, wideAt30),
	opLdaxrb: row("ldaxrb", fmtLoadOrdered, 0x085ffc00, 0),
	opLdaxrh: row("ldaxrh", fmtLoadOrdered, 0x485ffc00, 0),
	opLdaxr:  row("ldaxr", fmtLoadOrdered, 0x885ffc00, wideAt30),
	opStxrb:  row("stxrb", fmtStoreExclusive, 0x08007c00, 0),
	opStxrh:  row("stxrh", fmtStoreExclusive, 0x48007c00, 0),
	opStxr:   row("stxr", fmtStoreExclusive, 0x88007c00, wideAt30),
	opStlxrb: row("stlxrb", fmtStoreExclusive, 0x0800fc00, 0),
	opStlxrh: row("stlxrh", fmtStoreExclusive, 0x4800fc00, 0),
	opStlxr:  row("stlxr", fmtStoreExclusive, 0x8800fc00, wideAt30),

	opFadd:      row("fadd", fmtFloatBinary, 0x1e202800, doubleAt22),
	opFsub:      row("fsub", fmtFloatBinary, 0x1e203800, doubleAt22),
	opFmul:      row("fmul", fmtFloatBinary, 0x1e200800, doubleAt22),
	opFdiv:      row("fdiv", fmtFloatBinary, 0x1e201800, doubleAt22),
	opFneg:      row("fneg", fmtFloatUnary, 0x1e214000, doubleAt22),
	opFabs:      row("fabs", fmtFloatUnary, 0x1e20c000, doubleAt22),
	opFsqrt:     row("fsqrt", fmtFloatUnary, 0x1e21c000, doubleAt22),
	opFmov:      row("fmov", fmtFloatUnary, 0x1e204000, doubleAt22),
	opFcsel:     row("fcsel", fmtFloatSelect, 0x1e200c00, doubleAt22),
	opFcmp:      row("fcmp", fmtFloatTest, 0x1e202000, doubleAt22),
	opFcmpZero:  row("fcmp", fmtFloatTestZero, 0x1e202008, doubleAt22),
	opFmovImm:   row("fmov", fmtFloatImm, 0x1e201000, doubleAt22),
	opFmovTo:    row("fmov", fmtToFloat, 0x1e270000, doubleAt22|wideAt31|sameWidths),
	opFmovFrom:  row("fmov", fmtFromFloat, 0x1e260000, doubleAt22|wideAt31|sameWidths),
	opScvtf:     row("scvtf", fmtToFloat, 0x1e220000, doubleAt22|wideAt31),
	opUcvtf:     row("ucvtf", fmtToFloat, 0x1e230000, doubleAt22|wideAt31),
	opFcvtzs:    row("fcvtzs", fmtFromFloat, 0x1e380000, doubleAt22|wideAt31),
	opFcvtzu:    row("fcvtzu", fmtFromFloat, 0x1e390000, doubleAt22|wideAt31),
	opFcvtDS:    row("fcvt", fmtWiden, 0x1e22c000, 0),
	opFcvtSD:    row("fcvt", fmtNarrow, 0x1e624000, 0),
	opMovVector: row("mov", fmtVectorMove, 0x4ea01c00, 0),
	opCnt:       row("cnt", fmtBytes, 0x0e205800, 0),
	opAddv:      row("addv", fmtAcrossBytes, 0x0e31b800, 0),

	opConstant:    pseudo(asm.Form{Name: "constant", Roles: roles{asm.Def}}),
	opAddress:     pseudo(asm.Form{Name: "address", Roles: roles{asm.Def}}),
	opDescriptor:  pseudo(asm.Form{Name: "descriptor", Defs: asm.SetOf(x0, x1, lr)}),
	opModify:      pseudo(asm.Form{Name: "modify", Roles: roles{asm.EarlyDef, asm.Use, asm.Use}}),
	opCompareSwap: pseudo(asm.Form{Name: "compare and swap", Roles: roles{asm.EarlyDef, asm.Use, asm.Use, asm.Use}}),
}

// inst returns an instruction with register operands, from R[0] on.
func inst(op asm.Opcode, flags uint8, regs ...asm.Reg) asm.Inst {
	in := asm.Inst{Op: op, Flags: flags}
	copy(in.R[:], regs)
	return in
}

// instImm returns an instruction with an immediate operand.
func instImm(op asm.Opcode, flags uint8, rd, rn asm.Reg, imm int64) asm.Inst {
	return asm.Inst{Op: op, Flags: flags, R: [4]asm.Reg{rd, rn}, Imm: imm}
}

// instAt returns a load or store.
func instAt(op asm.Opcode, r, base asm.Reg, disp int32) asm.Inst {
	return asm.Inst{Op: op, R: [4]asm.Reg{r, asm.Base: base}, Disp: disp}
}

// when returns in with a condition, or a way of shifting or extending.
func when(cond uint8, in asm.Inst) asm.Inst {
	in.Cond = cond
	return in
}
