package x86

import "github.com/ccc/ccc/compiler/asm"

// The formats, named as in Intel's manual, destination first. R is a register,
// M a register or memory, I an immediate. They fill Inst.R from the left, and
// an M whose place holds no register is the instruction's memory operand.
const (
	fmtPseudo uint8 = iota
	fmtPlain
	fmtRM
	fmtRM8 // these four have a source of their own width
	fmtRM16
	fmtRM32
	fmtRM64
	fmtRMI
	fmtRMI8
	fmtMR
	fmtMRI8
	fmtMRCL
	fmtM
	fmtMI
	fmtMI8
	fmtMCL
	fmtIndirect // M, the target of a jump or call
	fmtO        // a register that is added to the opcode
	fmtOI
	fmtI8
	fmtI16
	fmtI32
	fmtEnter    // the size of the frame, and above its 16 bits the depth
	fmtRelative // Sym
	fmtST       // an x87 register that is added to the opcode
	fmtToST     // likewise, with st(0) as the source
	fmtFromST   // likewise, with st(0) as the destination
)

// The target's own traits.
const (
	readsFlags = asm.FirstTrait << iota
	writesFlags
	flagsOfResult // the zero and sign flags describe R[0]
	flagsAsTest   // all flags are as a test of R[0] would set them
	conditional   // Cond is added to the opcode and to the name
	memoryOnly    // M is no register
	registerOnly  // M is no memory
	mergesXMM     // it keeps the rest of R[0], and so waits for its old value

	arithmetic = writesFlags | flagsOfResult
	logical    = arithmetic | flagsAsTest
	calls      = asm.Call | writesFlags
	exits      = asm.Exit | calls
)

// Form.Bits holds, from the lowest byte up: the opcode, the escape before it, a
// prefix, and in the top byte the digit for ModRM's register field and REX.W. The
// escapes 0x38 and 0x3a follow an implied 0x0f.
const (
	digit  = 1 << 24
	rexW   = 8 << 24
	also66 = 16 << 24 // the prefix of a 16-bit operand, before another

	prefix66 = 0x66 << 16
	prefixF2 = 0xf2 << 16
	prefixF3 = 0xf3 << 16
	alsoF3   = 32 << 24 // before an opcode of three bytes
)

type roles = [4]asm.Role

// The roles of the operands, by what happens to the first.
var (
	reads    = roles{asm.Use, asm.Use, asm.Use, asm.Use}
	defines  = roles{asm.Def, asm.Use, asm.Use, asm.Use}
	modifies = roles{asm.Modify, asm.Use, asm.Use, asm.Use}
	swaps    = roles{0, asm.Modify, asm.Use, asm.Use}
)

// Sets of operand sizes, each the sum of its members.
const (
	anySize = 1 | 2 | 4 | 8
	notByte = 2 | 4 | 8
	wide    = 4 | 8
)

// forms is the instruction table of both widths, by opcode.
var forms = newTable()

type table [numOpcodes + maxTextRows]asm.Form

func newTable() *table {
	t := new(table)
	t.addTextRows()
	t.addArithmetic()
	t.addShifts()
	t.addMultiplication()
	t.addMoves()
	t.addBitsAndAtomics()
	t.addControl()
	t.addSSE()
	t.addX87()
	t.addVectors()
	return t
}

func row(name string, format uint8, bits uint32, r roles, traits asm.Traits) asm.Form {
	return asm.Form{Name: name, Format: format, Bits: bits, Roles: r, Traits: traits}
}

// implicit returns f with registers that it reads and writes besides its operands.
func implicit(f asm.Form, uses, defs asm.RegSet) asm.Form {
	f.Uses, f.Defs = uses, defs
	return f
}

// withSize returns f for operands of size bytes.
func withSize(size uint8, f asm.Form) asm.Form {
	f.Size = size
	return f
}

// integer fills a family from its 32-bit form.
func (t *table) integer(family asm.Opcode, sizes int, f asm.Form) {
	for size := 1; size <= sizes; size *= 2 {
		if sizes&size != 0 {
			t[sized(family, size)] = ofSize(size, f)
		}
	}
}

// ofSize returns a 32-bit form for operands of size bytes. The byte form has
// the opcode before that, and the two others have a prefix.
func ofSize(size int, f asm.Form) asm.Form {
	if f.Size = uint8(size); f.Traits&conditional == 0 {
		f.Name += sizeSuffixes[size]
	}
	switch {
	case size == 1:
		f.Bits--
		f.Roles[0] |= asm.Restricted
		f.Roles[1] |= asm.Restricted
	case size == 2 && uint8(f.Bits>>16) != 0:
		f.Bits |= also66
	case size == 2:
		f.Bits |= prefix66
	case size == 8:
		f.Bits |= rexW
	}
	return f
}

var sizeSuffixes = [...]string{1: "b", 2: "w", 4: "l", 8: "q"}

// scalar fills a family of SSE operations on one float or double.
func (t *table) scalar(family asm.Opcode, singlePrefix, doublePrefix uint32, f asm.Form) {
	t[sized(family, 4)] = withSize(4, row(f.Name+"s", f.Format, f.Bits|singlePrefix, f.Roles, f.Traits))
	t[sized(family, 8)] = withSize(8, row(f.Name+"d", f.Format, f.Bits|doublePrefix, f.Roles, f.Traits))
}

func (t *table) addArithmetic() {
	for i, op := range [...]struct {
		name   string
		roles  roles
		traits asm.Traits
	}{
		{"add", modifies, arithmetic}, {"or", modifies, logical},
		{"adc", modifies, arithmetic | readsFlags}, {"sbb", modifies, arithmetic | readsFlags},
		{"and", modifies, logical}, {"sub", modifies, arithmetic},
		{"xor", modifies, logical}, {"cmp", reads, writesFlags},
	} {
		family, n := opAdd+asm.Opcode(i)*(opOr-opAdd), uint32(i)
		t.integer(family, anySize, row(op.name, fmtMR, 8*n+1, op.roles, op.traits))
		t.integer(family+fromMemory, anySize, row(op.name, fmtRM, 8*n+3, op.roles, op.traits|memoryOnly))
		t.integer(family+fromImmediate, anySize, row(op.name, fmtMI, 0x81|n*digit, op.roles, op.traits))
	}
	t.integer(opTest, anySize, row("test", fmtMR, 0x85, reads, writesFlags))
	t.integer(opTest+fromImmediate, anySize, row("test", fmtMI, 0xf7, reads, writesFlags))
	t.integer(opInc, anySize, row("inc", fmtM, 0xff, modifies, arithmetic))
	t.integer(opDec, anySize, row("dec", fmtM, 0xff|1*digit, modifies, arithmetic))
	t.integer(opNot, anySize, row("not", fmtM, 0xf7|2*digit, modifies, 0))
	t.integer(opNeg, anySize, row("neg", fmtM, 0xf7|3*digit, modifies, arithmetic))
}

func (t *table) addShifts() {
	for _, op := range [...]struct {
		family asm.Opcode
		name   string
		digit  uint32
	}{{opRol, "rol", 0}, {opRor, "ror", 1}, {opShl, "shl", 4}, {opShr, "shr", 5}, {opSar, "sar", 7}} {
		t.integer(op.family, anySize, row(op.name, fmtMI8, 0xc1|op.digit*digit, modifies, writesFlags))
		t.integer(op.family+byCL, anySize, implicit(row(op.name, fmtMCL, 0xd3|op.digit*digit, modifies, writesFlags), rcx.Bit(), 0))
	}
	t.integer(opShld, notByte, row("shld", fmtMRI8, 0x0fa4, modifies, writesFlags))
	t.integer(opShrd, notByte, row("shrd", fmtMRI8, 0x0fac, modifies, writesFlags))
	t.integer(opShld+byCL, notByte, implicit(row("shld", fmtMRCL, 0x0fa5, modifies, writesFlags), rcx.Bit(), 0))
	t.integer(opShrd+byCL, notByte, implicit(row("shrd", fmtMRCL, 0x0fad, modifies, writesFlags), rcx.Bit(), 0))
}

func (t *table) addMultiplication() {
	pair := asm.SetOf(rax, rdx)
	t.integer(opMul, notByte, implicit(row("mul", fmtM, 0xf7|4*digit, reads, writesFlags), rax.Bit(), pair))
	t.integer(opImulWide, notByte, implicit(row("imul", fmtM, 0xf7|5*digit, reads, writesFlags), rax.Bit(), pair))
	t.integer(opDiv, notByte, implicit(row("div", fmtM, 0xf7|6*digit, reads, writesFlags), pair, pair))
	t.integer(opIdiv, notByte, implicit(row("idiv", fmtM, 0xf7|7*digit, reads, writesFlags), pair, pair))
	t.integer(opImul, notByte, row("imul", fmtRM, 0x0faf, modifies, writesFlags))
	t.integer(opImulImmediate, notByte, row("imul", fmtRMI, 0x69, defines, writesFlags))
	t[sized(opExtendToRDX, 4)] = implicit(row("cltd", fmtPlain, 0x99, reads, 0), rax.Bit(), rdx.Bit())
	t[sized(opExtendToRDX, 8)] = implicit(row("cqto", fmtPlain, 0x99|rexW, reads, 0), rax.Bit(), rdx.Bit())
}

func (t *table) addMoves() {
	fromByte := roles{asm.Def, asm.Use | asm.Restricted, asm.Use, asm.Use}
	toByte := roles{asm.Def | asm.Restricted, 0, asm.Use, asm.Use}
	t.integer(opMov, anySize, row("mov", fmtMR, 0x89, defines, 0))
	t.integer(opMov+fromMemory, anySize, row("mov", fmtRM, 0x8b, defines, memoryOnly))
	t.integer(opMov+fromImmediate, anySize, row("mov", fmtMI, 0xc7, defines, 0))
	t[opMovabs] = withSize(8, row("movabsq", fmtOI, 0xb8|rexW, defines, 0))
	t.integer(opMovzb, notByte, row("movzb", fmtRM8, 0x0fb6, fromByte, 0))
	t.integer(opMovsb, notByte, row("movsb", fmtRM8, 0x0fbe, fromByte, 0))
	t.integer(opMovzw, wide, row("movzw", fmtRM16, 0x0fb7, defines, 0))
	t.integer(opMovsw, wide, row("movsw", fmtRM16, 0x0fbf, defines, 0))
	t[opMovslq] = withSize(8, row("movslq", fmtRM32, 0x63|rexW, defines, 0))
	t.integer(opLea, wide, row("lea", fmtRM, 0x8d, defines, memoryOnly))
	t.integer(opCmov, notByte, row("cmov", fmtRM, 0x0f40, modifies, conditional|readsFlags))
	t[opSet] = withSize(1, row("set", fmtM, 0x0f90, toByte, conditional|readsFlags))
	t[opPush] = row("push", fmtO, 0x50, reads, 0)
	t[opPop] = row("pop", fmtO, 0x58, defines, 0)
}

func (t *table) addBitsAndAtomics() {
	t.integer(opBsr, notByte, row("bsr", fmtRM, 0x0fbd, defines, writesFlags))
	t.integer(opTzcnt, wide, row("tzcnt", fmtRM, 0x0fbc|prefixF3, defines, writesFlags)) // bsf where there is no BMI
	t.integer(opBswap, wide, row("bswap", fmtO, 0x0fc8, modifies, 0))
	t.integer(opBt, notByte, row("bt", fmtMR, 0x0fa3, reads, writesFlags|registerOnly))
	t.integer(opBtImmediate, notByte, row("bt", fmtMI8, 0x0fba|4*digit, reads, writesFlags))

	t.integer(opXchg, anySize, row("xchg", fmtMR, 0x87, swaps, memoryOnly))
	t.integer(opXadd, anySize, row("xadd", fmtMR, 0x0fc1, swaps, writesFlags|memoryOnly))
	t.integer(opCmpxchg, anySize, implicit(row("cmpxchg", fmtMR, 0x0fb1, reads, writesFlags|memoryOnly), rax.Bit(), rax.Bit()))
	t[opCmpxchg8b] = implicit(row("cmpxchg8b", fmtM, 0x0fc7|1*digit, reads, writesFlags|memoryOnly),
		asm.SetOf(rax, rdx, rbx, rcx), asm.SetOf(rax, rdx))
	t[opMfence] = row("mfence", fmtPlain, 0x0faef0, reads, 0)
}

// addControl adds forms that have no Size: their operands fill a register.
func (t *table) addControl() {
	t[opJcc] = row("j", fmtRelative, 0x0f80, reads, asm.Branch|asm.Relaxed|conditional|readsFlags)
	t[opJmp] = row("jmp", fmtRelative, 0xe9, reads, asm.Branch|asm.Relaxed)
	t[opJmpIndirect] = row("jmp", fmtIndirect, 0xff|4*digit, reads, 0)
	t[opCall] = row("call", fmtRelative, 0xe8, reads, calls)
	t[opCallIndirect] = row("call", fmtIndirect, 0xff|2*digit, reads, calls)
	t[opTailCall] = row("jmp", fmtRelative, 0xe9, reads, exits|asm.Relaxed)
	t[opTailCallIndirect] = row("jmp", fmtIndirect, 0xff|4*digit, reads, exits)
	t[opRet] = row("ret", fmtPlain, 0xc3, reads, 0)
	t[opRetPopping] = row("ret", fmtI16, 0xc2, reads, 0)
	t[opLeave] = row("leave", fmtPlain, 0xc9, reads, 0)
	t[opUd2] = row("ud2", fmtPlain, 0x0f0b, reads, 0)
	t[opData16] = row(".byte 0x66", fmtPlain, 0x66, reads, 0) // GNU as warns of a data16 on its own line
	t[opRex64] = withSize(8, row("rex64", fmtPlain, 0x48, reads, 0))

	t[opGlobalBase] = row("globalbase", fmtPseudo, 0, defines, writesFlags)
	t[opCallPopping] = row("callpopping", fmtPseudo, 0, reads, calls)
	t[opReturn] = row("return", fmtPseudo, 0, reads, exits)
	t[opCallTLS] = row("calltls", fmtPseudo, 0, reads, calls)
}

func (t *table) addSSE() {
	t.scalar(opLoadFloat, prefixF3, prefixF2, row("movs", fmtRM, 0x0f10, defines, memoryOnly))
	t.scalar(opStoreFloat, prefixF3, prefixF2, row("movs", fmtMR, 0x0f11, defines, memoryOnly))
	t.scalar(opAddFloat, prefixF3, prefixF2, row("adds", fmtRM, 0x0f58, modifies, 0))
	t.scalar(opSubFloat, prefixF3, prefixF2, row("subs", fmtRM, 0x0f5c, modifies, 0))
	t.scalar(opMulFloat, prefixF3, prefixF2, row("muls", fmtRM, 0x0f59, modifies, 0))
	t.scalar(opDivFloat, prefixF3, prefixF2, row("divs", fmtRM, 0x0f5e, modifies, 0))
	t.scalar(opMinFloat, prefixF3, prefixF2, row("mins", fmtRM, 0x0f5d, modifies, 0))
	t.scalar(opMaxFloat, prefixF3, prefixF2, row("maxs", fmtRM, 0x0f5f, modifies, 0))
	t.scalar(opSqrtFloat, prefixF3, prefixF2, row("sqrts", fmtRM, 0x0f51, defines, mergesXMM))
	t.scalar(opUcomis, 0, prefix66, row("ucomis", fmtRM, 0x0f2e, reads, writesFlags))
	t.scalar(opComis, 0, prefix66, row("comis", fmtRM, 0x0f2f, reads, writesFlags))

	t[opCvtss2sd] = withSize(4, row("cvtss2sd", fmtRM, 0x0f5a|prefixF3, defines, mergesXMM))
	t[opCvtsd2ss] = withSize(8, row("cvtsd2ss", fmtRM, 0x0f5a|prefixF2, defines, mergesXMM))
	t.integer(opCvtsi2ss, wide, row("cvtsi2ss", fmtRM, 0x0f2a|prefixF3, defines, mergesXMM))
	t.integer(opCvtsi2sd, wide, row("cvtsi2sd", fmtRM, 0x0f2a|prefixF2, defines, mergesXMM))
	t.integer(opCvttss2si, wide, row("cvttss2si", fmtRM32, 0x0f2c|prefixF3, defines, 0))
	t.integer(opCvttsd2si, wide, row("cvttsd2si", fmtRM64, 0x0f2c|prefixF2, defines, 0))
	t[sized(opMovToXMM, 4)] = withSize(4, row("movd", fmtRM, 0x0f6e|prefix66, defines, 0))
	t[sized(opMovToXMM, 8)] = withSize(8, row("movq", fmtRM, 0x0f6e|prefix66|rexW, defines, registerOnly))
	t[sized(opMovFromXMM, 4)] = withSize(4, row("movd", fmtMR, 0x0f7e|prefix66, defines, 0))
	t[sized(opMovFromXMM, 8)] = withSize(8, row("movq", fmtMR, 0x0f7e|prefix66|rexW, defines, registerOnly))

	t[opMovaps] = withSize(16, row("movaps", fmtRM, 0x0f28, defines, 0))
	t[opLoadVector] = withSize(16, row("movups", fmtRM, 0x0f10, defines, memoryOnly))
	t[opStoreVector] = withSize(16, row("movups", fmtMR, 0x0f11, defines, memoryOnly))
	t[opAndps] = withSize(16, row("andps", fmtRM, 0x0f54, modifies, 0))
	t[opXorps] = withSize(16, row("xorps", fmtRM, 0x0f57, modifies, 0))
	t[sized(opUnpackLow, 4)] = withSize(16, row("punpckldq", fmtRM, 0x0f62|prefix66, modifies, 0))
	t[sized(opUnpackLow, 8)] = withSize(16, row("punpcklqdq", fmtRM, 0x0f6c|prefix66, modifies, 0))
	t[opPshufd] = withSize(16, row("pshufd", fmtRMI8, 0x0f70|prefix66, defines, 0))
	t[opZeroXMM] = row("zeroxmm", fmtPseudo, 0, defines, 0)
}

func (t *table) addX87() {
	memory := func(name string, bits uint32) asm.Form { return row(name, fmtM, bits, reads, memoryOnly) }
	t[sized(opFld, 4)], t[sized(opFld, 8)], t[opFldt] = memory("flds", 0xd9), memory("fldl", 0xdd), memory("fldt", 0xdb|5*digit)
	t[sized(opFstp, 4)], t[sized(opFstp, 8)] = memory("fstps", 0xd9|3*digit), memory("fstpl", 0xdd|3*digit)
	t[opFstpt] = memory("fstpt", 0xdb|7*digit)
	t[sized(opFild, 4)], t[sized(opFild, 8)] = memory("fildl", 0xdb), memory("fildll", 0xdf|5*digit)
	t[sized(opFistp, 4)], t[sized(opFistp, 8)] = memory("fistpl", 0xdb|3*digit), memory("fistpll", 0xdf|7*digit)
	t[opFnstcw], t[opFldcw] = memory("fnstcw", 0xd9|7*digit), memory("fldcw", 0xd9|5*digit)

	t[opFldz] = row("fldz", fmtPlain, 0xd9ee, reads, 0)
	t[opFld1] = row("fld1", fmtPlain, 0xd9e8, reads, 0)
	t[opFchs] = row("fchs", fmtPlain, 0xd9e0, reads, 0)
	t[opFabs] = row("fabs", fmtPlain, 0xd9e1, reads, 0)
	t[opFsqrt] = row("fsqrt", fmtPlain, 0xd9fa, reads, 0)
	t[opFaddp] = row("faddp", fmtToST, 0xdec0, reads, 0)
	t[opFmulp] = row("fmulp", fmtToST, 0xdec8, reads, 0)
	t[opFsubrp] = row("fsubrp", fmtToST, 0xdee8, reads, 0)
	t[opFdivrp] = row("fdivrp", fmtToST, 0xdef8, reads, 0)
	t[opFucomip] = row("fucomip", fmtFromST, 0xdfe8, reads, writesFlags)
	t[opFcomip] = row("fcomip", fmtFromST, 0xdff0, reads, writesFlags)
	t[opFstpRegister] = row("fstp", fmtST, 0xddd8, reads, 0)
}

// memoryPlace returns the place in Inst.R of the form's operand M, or -1.
func memoryPlace(f *asm.Form) int {
	switch {
	case f.Format >= fmtRM && f.Format <= fmtRMI8:
		return 1
	case f.Format >= fmtMR && f.Format <= fmtIndirect:
		return 0
	}
	return -1
}

// operandSize returns the bytes that the operand at place k of Inst.R fills.
func operandSize(f *asm.Form, k, word int) int {
	switch {
	case k == 1 && f.Format >= fmtRM8 && f.Format <= fmtRM64:
		return 1 << (f.Format - fmtRM8)
	case f.Size == 0:
		return word
	}
	return int(f.Size)
}
