package riscv64

import "github.com/ccc/ccc/compiler/asm"

// The rows that only assembly text uses.

// alias is another name for a selected row.
func alias(name string, op asm.Opcode) form {
	f := selectedForms[op]
	f.Name = name
	return f
}

func integerForms() []form {
	var (
		reversed       = format{rd(general), rs2(general, 2), rs1(general, 1)}
		reversedBranch = format{rs2(general, 1), rs1(general, 0), other(branchLabel)}
		zeroFirst      = format{rs2(general, 1), other(branchLabel)}
		viaAddress     = format{address(loadMemory)}
		viaSum         = format{rs1(general, 0), imm12}
	)
	return []form{
		special("add", fmtI, 0x00000013, notShortWithZero|notShortAsMove),
		alias("addw", opAddiw), alias("and", opAndi), alias("or", opOri), alias("xor", opXori),
		alias("slt", opSlti), alias("sltu", opSltiu), alias("move", opMv),
		alias("sll", opSlli), alias("srl", opSrli), alias("sra", opSrai),
		alias("sllw", opSlliw), alias("srlw", opSrliw), alias("sraw", opSraiw),
		row("add", format{rd(general), rs1(general, 1), rs2(general, 2), other(threadOffset)}, 0x00000033),
		row("mulhsu", fmtR, 0x02002033),
		row("nop", fmtPlain, 0x00000013),
		special("zext.b", fmtUnary, 0x0ff07013, neverShort),
		row("sltz", fmtUnary, 0x00002033),
		row("sgtz", fmtUnary2, 0x00002033),
		row("sgt", reversed, 0x00002033),
		row("sgtu", reversed, 0x00003033),

		special("beqz", fmtIfZero, 0x00000063, jumps),
		special("bnez", fmtIfZero, 0x00001063, jumps),
		special("bltz", fmtIfZero, 0x00004063, jumps),
		special("bgez", fmtIfZero, 0x00005063, jumps),
		special("bgtz", zeroFirst, 0x00004063, jumps),
		special("blez", zeroFirst, 0x00005063, jumps),
		special("bgt", reversedBranch, 0x00004063, jumps),
		special("ble", reversedBranch, 0x00005063, jumps),
		special("bgtu", reversedBranch, 0x00006063, jumps),
		special("bleu", reversedBranch, 0x00007063, jumps),
		row("jal", fmtJump, 0x000000ef),
		row("jal", format{rd(general), other(jumpLabel)}, 0x0000006f),
		row("call", format{rd(general), other(farLabel)}, 0x00030067),
		special("jr", viaAddress, 0x00000067, neverShort),
		special("jr", viaSum, 0x00000067, neverShort),
		special("jalr", viaAddress, 0x000000e7, neverShort),
		special("jalr", fmtUnary, 0x00000067, neverShort),
		special("jalr", viaSum, 0x000000e7, neverShort),
		special("jalr", fmtLoad, 0x00000067, neverShort),
		special("jalr", fmtI, 0x00000067, neverShort),
	}
}

// bitForms are the extensions Zba, Zbb, Zbc and Zbs.
func bitForms() []form {
	return []form{
		row("add.uw", fmtR, 0x0800003b), row("slli.uw", fmtShift, 0x0800101b),
		row("sh1add", fmtR, 0x20002033), row("sh1add.uw", fmtR, 0x2000203b),
		row("sh2add", fmtR, 0x20004033), row("sh2add.uw", fmtR, 0x2000403b),
		row("sh3add", fmtR, 0x20006033), row("sh3add.uw", fmtR, 0x2000603b),
		row("andn", fmtR, 0x40007033), row("orn", fmtR, 0x40006033), row("xnor", fmtR, 0x40004033),
		row("clz", fmtUnary, 0x60001013), row("clzw", fmtUnary, 0x6000101b),
		row("ctz", fmtUnary, 0x60101013), row("ctzw", fmtUnary, 0x6010101b),
		row("cpop", fmtUnary, 0x60201013), row("cpopw", fmtUnary, 0x6020101b),
		row("min", fmtR, 0x0a004033), row("minu", fmtR, 0x0a005033),
		row("max", fmtR, 0x0a006033), row("maxu", fmtR, 0x0a007033),
		row("rol", fmtR, 0x60001033), row("rolw", fmtR, 0x6000103b),
		row("ror", fmtR, 0x60005033), row("rorw", fmtR, 0x6000503b),
		row("rori", fmtShift, 0x60005013), row("roriw", fmtShift32, 0x6000501b),
		row("orc.b", fmtUnary, 0x28705013), row("rev8", fmtUnary, 0x6b805013),
		row("clmul", fmtR, 0x0a001033), row("clmulr", fmtR, 0x0a002033), row("clmulh", fmtR, 0x0a003033),
		row("bclr", fmtR, 0x48001033), row("bclri", fmtShift, 0x48001013),
		row("bext", fmtR, 0x48005033), row("bexti", fmtShift, 0x48005013),
		row("binv", fmtR, 0x68001033), row("binvi", fmtShift, 0x68001013),
		row("bset", fmtR, 0x28001033), row("bseti", fmtShift, 0x28001013),
	}
}

func atomicForms() (rows []form) {
	for i, name := range [...]string{"amomin", "amomax", "amominu", "amomaxu"} {
		bits := 0x8000202f | uint32(i)<<29
		rows = append(rows, special(name+".w", fmtAtomic, bits, ordered), special(name+".d", fmtAtomic, bits|1<<12, ordered))
	}
	return rows
}

func floatForms() []form {
	const doubles = 1 << 25
	reversedTest := format{rd(general), rs2(floating, 2), rs1(floating, 1)}
	rows := []form{alias("fmv.x.s", opFmvXW), alias("fmv.s.x", opFmvWX)}
	for _, f := range [...]form{
		row("fmadd", fmtRoundedTernary, 0x00007043),
		row("fmsub", fmtRoundedTernary, 0x00007047),
		row("fnmsub", fmtRoundedTernary, 0x0000704b),
		row("fnmadd", fmtRoundedTernary, 0x0000704f),
		row("fsgnj", fmtFloatBinary, 0x20000053),
		row("fsgnjn", fmtFloatBinary, 0x20001053),
		row("fsgnjx", fmtFloatBinary, 0x20002053),
		row("fmin", fmtFloatBinary, 0x28000053),
		row("fmax", fmtFloatBinary, 0x28001053),
		row("fgt", reversedTest, 0xa0001053),
		row("fge", reversedTest, 0xa0000053),
		row("fclass", fmtFromFloat, 0xe0001053),
		row("fcvt.w", fmtRoundedFromFloat, 0xc0007053),
		row("fcvt.wu", fmtRoundedFromFloat, 0xc0107053),
		row("fcvt.l", fmtRoundedFromFloat, 0xc0207053),
		row("fcvt.lu", fmtRoundedFromFloat, 0xc0307053),
	} {
		rows = append(rows, row(f.Name+".s", f.operands, f.Bits), row(f.Name+".d", f.operands, f.Bits|doubles))
	}
	return rows
}

// controlRegisters are those of user mode, and the first that a kernel needs.
var controlRegisters = [...]struct {
	name   string
	number int64
}{
	{"fflags", 0x001}, {"frm", 0x002}, {"fcsr", 0x003}, {"cycle", 0xc00}, {"time", 0xc01}, {"instret", 0xc02},
	{"vstart", 0x008}, {"vxsat", 0x009}, {"vxrm", 0x00a}, {"vcsr", 0x00f}, {"vl", 0xc20}, {"vtype", 0xc21}, {"vlenb", 0xc22},
	{"sstatus", 0x100}, {"sie", 0x104}, {"stvec", 0x105}, {"sscratch", 0x140}, {"sepc", 0x141}, {"scause", 0x142},
	{"stval", 0x143}, {"sip", 0x144}, {"satp", 0x180},
	{"mstatus", 0x300}, {"misa", 0x301}, {"medeleg", 0x302}, {"mideleg", 0x303}, {"mie", 0x304}, {"mtvec", 0x305},
	{"mscratch", 0x340}, {"mepc", 0x341}, {"mcause", 0x342}, {"mtval", 0x343}, {"mip", 0x344}, {"mhartid", 0xf14},
}

// illegal writes to a register that can only be read. Compressed, it is all zeros.
const illegal = 0xc0001073

func systemForms() []form {
	const write, read, immediately = 0x00001073, 0x00002073, 0x4000
	var (
		csr      = operand{kind: controlRegister, width: 12, fields: 1 << 20}
		constant = operand{kind: unsigned, width: 5, small: true, fields: 1 << rs1Shift}
		value    = rs1(general, 1)
		result   = format{rd(general)}
	)
	rows := []form{
		row("ecall", fmtPlain, 0x00000073), row("scall", fmtPlain, 0x00000073), alias("sbreak", opEbreak),
		row("unimp", fmtPlain, illegal),
		row("fence", fmtPlain, 0x0ff0000f), row("fence.tso", fmtPlain, 0x8330000f), row("fence.i", fmtPlain, 0x0000100f),
		row("pause", fmtPlain, 0x0100000f),
		row("sret", fmtPlain, 0x10200073), row("mret", fmtPlain, 0x30200073), row("wfi", fmtPlain, 0x10500073),
		row("sfence.vma", fmtPlain, 0x12000073),
		row("sfence.vma", format{value}, 0x12000073),
		row("sfence.vma", format{value, rs2(general, 2)}, 0x12000073),
		row("rdcycle", result, 0xc00<<20|read), row("rdtime", result, 0xc01<<20|read), row("rdinstret", result, 0xc02<<20|read),
		row("csrr", format{rd(general), csr}, read),
	}
	for i, letter := range [...]string{"w", "s", "c"} {
		bits := write + uint32(i)<<12
		rows = append(rows, row("csrr"+letter, format{rd(general), csr, value}, bits), row("csr"+letter, format{csr, value}, bits))
		for _, suffix := range [...]string{"", "i"} {
			rows = append(rows,
				row("csrr"+letter+suffix, format{rd(general), csr, constant}, bits|immediately),
				row("csr"+letter+suffix, format{csr, constant}, bits|immediately))
		}
	}
	for i, name := range [...]string{"flags", "rm", "csr"} {
		number := uint32(i+1) << 20
		rows = append(rows, row("fr"+name, result, number|read),
			row("fs"+name, format{value}, number|write), row("fs"+name, fmtUnary, number|write))
		if name != "csr" {
			rows = append(rows, row("fs"+name+"i", format{constant}, number|write|immediately),
				row("fs"+name+"i", format{rd(general), constant}, number|write|immediately))
		}
	}
	return append(rows, row("frsr", result, 3<<20|read), row("fssr", format{value}, 3<<20|write), row("fssr", fmtUnary, 3<<20|write))
}

// compressedForms name the 16-bit instructions.
func compressedForms() []form {
	short := func(name string, op asm.Opcode, opcode uint16, operands ...operand) form {
		f := alias("c."+name, op)
		if f.short = opcode; operands != nil {
			f.operands = operands
		}
		return f
	}
	both := operand{kind: general, role: asm.Modify, fields: 1<<rdShift | 1<<rs1Shift}
	second := rs2(general, 1)
	nop := row("c.nop", fmtPlain, 0x00000013)
	nop.short = shortNop
	return []form{
		nop,
		short("addi4spn", opAddi, 0x0004), // with a bit beyond the opcode, since 0 is none
		short("fld", opFld, 0x2000), short("lw", opLw, 0x4000), short("ld", opLd, 0x6000),
		short("fsd", opFsd, 0xa000), short("sw", opSw, 0xc000), short("sd", opSd, 0xe000),
		short("fldsp", opFld, 0x2002), short("lwsp", opLw, 0x4002), short("ldsp", opLd, 0x6002),
		short("fsdsp", opFsd, 0xa002), short("swsp", opSw, 0xc002), short("sdsp", opSd, 0xe002),
		short("addi", opAddi, 0x0001, both, imm12), short("addiw", opAddiw, 0x2001, both, imm12),
		short("addi16sp", opAddi, addi16sp, both, imm12), short("andi", opAndi, 0x8801, both, imm12),
		short("li", opLi, 0x4001), short("lui", opLui, 0x6001), short("mv", opMv, 0x8002),
		short("slli", opSlli, 0x0002, both, count6), short("srli", opSrli, 0x8001, both, count6), short("srai", opSrai, 0x8401, both, count6),
		short("add", opAdd, 0x9002, both, second), short("addw", opAddw, 0x9c21, both, second),
		short("sub", opSub, 0x8c01, both, second), short("subw", opSubw, 0x9c01, both, second),
		short("xor", opXor, 0x8c21, both, second), short("or", opOr, 0x8c41, both, second), short("and", opAnd, 0x8c61, both, second),
		short("j", opJ, 0xa001), short("jr", opJr, 0x8002), short("jalr", opCallReg, 0x9002), short("ebreak", opEbreak, 0x9002),
		short("beqz", opBeq, 0xc001, fmtIfZero...), short("bnez", opBne, 0xe001, fmtIfZero...),
	}
}
