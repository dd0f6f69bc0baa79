package arm64

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// The scalar rows that only assembly text uses.

func integerForms() []form {
	const fieldWidths = wideAt31 | wideAt22
	var (
		flagsExtended = format{rd(general), orStack(rn(general)), rm(extended)}
		flagsImm      = format{rd(general), orStack(rn(general)), other(arithmeticImm)}
		negated       = format{orStack(rd(general)), orStack(rn(general)), other(negatedImm)}
		flagsNegated  = format{rd(general), orStack(rn(general)), other(negatedImm)}
		testNegated   = format{orStack(rn(general)), other(negatedImm)}
		long          = format{rd(always64), rn(always32), rm(always32)}
		bitField      = format{rd(general), rn(general), small(immediate(bitCount, 16, 0)), immediate(bitCount, 10, 0)}
		changeIf      = format{rd(general), twice(general), other(inverseCondition)}
		checksum64    = format{rd(always32), rn(always32), rm(always64)}
	)
	return []form{
		row("adds", fmtShifted, 0x2b000000, wideAt31),
		row("adds", flagsExtended, 0x2b200000, wideAt31),
		row("adds", flagsImm, 0x31000000, wideAt31),
		row("subs", fmtShifted, 0x6b000000, wideAt31),
		row("subs", flagsExtended, 0x6b200000, wideAt31),
		row("subs", flagsImm, 0x71000000, wideAt31),
		row("add", negated, 0x51000000, wideAt31),
		row("sub", negated, 0x11000000, wideAt31),
		row("adds", flagsNegated, 0x71000000, wideAt31),
		row("subs", flagsNegated, 0x31000000, wideAt31),
		row("cmn", testNegated, 0x7100001f, wideAt31),
		row("cmp", testNegated, 0x3100001f, wideAt31),
		row("negs", fmtFromShifted, 0x6b0003e0, wideAt31),
		row("adc", fmtBinary, 0x1a000000, wideAt31),
		row("adcs", fmtBinary, 0x3a000000, wideAt31),
		row("sbc", fmtBinary, 0x5a000000, wideAt31),
		row("sbcs", fmtBinary, 0x7a000000, wideAt31),
		row("ngc", fmtMove, 0x5a0003e0, wideAt31),
		row("ngcs", fmtMove, 0x7a0003e0, wideAt31),
		row("ands", fmtShifted, 0x6a000000, wideAt31),
		row("ands", format{rd(general), rn(general), other(logicalImm)}, 0x72000000, wideAt31),
		row("bics", fmtShifted, 0x6a200000, wideAt31),
		row("bic", format{orStack(rd(general)), rn(general), other(invertedImm)}, 0x12000000, wideAt31),
		row("mov", format{rd(general), other(movzImm)}, 0x52800000, wideAt31),
		row("mov", format{rd(general), other(movnImm)}, 0x12800000, wideAt31),
		row("adr", format{rd(always64), other(byteLabel)}, 0x10000000, 0),

		row("mneg", fmtBinary, 0x1b00fc00, wideAt31),
		row("smull", long, 0x9b207c00, 0),
		row("umull", long, 0x9ba07c00, 0),
		row("smnegl", long, 0x9b20fc00, 0),
		row("umnegl", long, 0x9ba0fc00, 0),
		row("smsubl", fmtLong, 0x9b208000, 0),
		row("umsubl", fmtLong, 0x9ba08000, 0),

		row("lslv", fmtBinary, 0x1ac02000, wideAt31),
		row("lsrv", fmtBinary, 0x1ac02400, wideAt31),
		row("asrv", fmtBinary, 0x1ac02800, wideAt31),
		row("rorv", fmtBinary, 0x1ac02c00, wideAt31),
		row("extr", format{rd(general), rn(general), rm(general), immediate(bitCount, 10, 0)}, 0x13800000, fieldWidths),
		row("sbfm", bitField, 0x13000000, fieldWidths),
		row("bfm", bitField, 0x33000000, fieldWidths),
		row("ubfm", bitField, 0x53000000, fieldWidths),
		row("bfi", format{rx(general), rn(general), lowBit, other(insertedField)}, 0x33000000, fieldWidths),
		row("bfxil", format{rx(general), rn(general), lowBit, other(extractedField)}, 0x33000000, fieldWidths),
		row("bfc", format{rx(general), lowBit, other(insertedField)}, 0x330003e0, fieldWidths),
		row("uxtb", fmtExtension, 0x53001c00, anyWidth),
		row("uxth", fmtExtension, 0x53003c00, anyWidth),
		row("uxtw", format{rd(general), rm(always32)}, 0x2a0003e0, anyWidth),
		row("cls", fmtUnary, 0x5ac01400, wideAt31),
		row("rev16", fmtUnary, 0x5ac00400, wideAt31),
		row("rev32", fmtUnary64, 0xdac00800, 0),
		row("rev64", fmtUnary64, 0xdac00c00, 0),

		row("csetm", fmtSet, 0x5a9f03e0, wideAt31),
		row("cinc", changeIf, 0x1a800400, wideAt31),
		row("cinv", changeIf, 0x5a800000, wideAt31),
		row("cneg", changeIf, 0x5a800400, wideAt31),
		row("ccmn", fmtTestIf, 0x3a400000, wideAt31),
		row("ccmn", fmtTestImmIf, 0x3a400800, wideAt31),
		row("ccmp", fmtTestIf, 0x7a400000, wideAt31),
		row("ccmp", fmtTestImmIf, 0x7a400800, wideAt31),
		row("ret", fmtJumpReg, 0xd65f0000, 0),

		row("crc32b", fmtBinary, 0x1ac04000, 0),
		row("crc32h", fmtBinary, 0x1ac04400, 0),
		row("crc32w", fmtBinary, 0x1ac04800, 0),
		row("crc32x", checksum64, 0x9ac04c00, 0),
		row("crc32cb", fmtBinary, 0x1ac05000, 0),
		row("crc32ch", fmtBinary, 0x1ac05400, 0),
		row("crc32cw", fmtBinary, 0x1ac05800, 0),
		row("crc32cx", checksum64, 0x9ac05c00, 0),
	}
}

func floatForms() []form {
	const converts = doubleAt22 | wideAt31
	var (
		testIf    = format{rn(floating), rm(floating), flagsElse, other(condition)}
		toFixed   = format{rd(general), rn(floating), other(fractionBits)}
		fromFixed = format{rd(floating), rn(general), other(fractionBits)}
	)
	return []form{
		row("fmax", fmtFloatBinary, 0x1e204800, doubleAt22),
		row("fmin", fmtFloatBinary, 0x1e205800, doubleAt22),
		row("fmaxnm", fmtFloatBinary, 0x1e206800, doubleAt22),
		row("fminnm", fmtFloatBinary, 0x1e207800, doubleAt22),
		row("fnmul", fmtFloatBinary, 0x1e208800, doubleAt22),
		row("fmadd", fmtFloatTernary, 0x1f000000, doubleAt22),
		row("fmsub", fmtFloatTernary, 0x1f008000, doubleAt22),
		row("fnmadd", fmtFloatTernary, 0x1f200000, doubleAt22),
		row("fnmsub", fmtFloatTernary, 0x1f208000, doubleAt22),
		row("frintn", fmtFloatUnary, 0x1e244000, doubleAt22),
		row("frintp", fmtFloatUnary, 0x1e24c000, doubleAt22),
		row("frintm", fmtFloatUnary, 0x1e254000, doubleAt22),
		row("frintz", fmtFloatUnary, 0x1e25c000, doubleAt22),
		row("frinta", fmtFloatUnary, 0x1e264000, doubleAt22),
		row("frintx", fmtFloatUnary, 0x1e274000, doubleAt22),
		row("frinti", fmtFloatUnary, 0x1e27c000, doubleAt22),
		row("fcmpe", fmtFloatTest, 0x1e202010, doubleAt22),
		row("fcmpe", fmtFloatTestZero, 0x1e202018, doubleAt22),
		row("fccmp", testIf, 0x1e200400, doubleAt22),
		row("fccmpe", testIf, 0x1e200410, doubleAt22),
		row("fcvtns", fmtFromFloat, 0x1e200000, converts),
		row("fcvtnu", fmtFromFloat, 0x1e210000, converts),
		row("fcvtas", fmtFromFloat, 0x1e240000, converts),
		row("fcvtau", fmtFromFloat, 0x1e250000, converts),
		row("fcvtps", fmtFromFloat, 0x1e280000, converts),
		row("fcvtpu", fmtFromFloat, 0x1e290000, converts),
		row("fcvtms", fmtFromFloat, 0x1e300000, converts),
		row("fcvtmu", fmtFromFloat, 0x1e310000, converts),
		row("fcvtzs", toFixed, 0x1e180000, converts),
		row("fcvtzu", toFixed, 0x1e190000, converts),
		row("scvtf", fromFixed, 0x1e020000, converts),
		row("ucvtf", fromFixed, 0x1e030000, converts),
		row("fcvt", format{rd(scalarH), rn(floating)}, 0x1e23c000, doubleAt22),
		row("fcvt", format{rd(scalarS), rn(scalarH)}, 0x1ee24000, 0),
		row("fcvt", format{rd(scalarD), rn(scalarH)}, 0x1ee2c000, 0),
		row("fjcvtzs", format{rd(always32), rn(scalarD)}, 0x1e7e0000, 0),
	}
}

func memoryForms() []form {
	literal := func(name string, first operand, bits uint32) form {
		return row(name, format{first, other(literalLabel)}, bits, 0)
	}
	prefetch := oneOf(&prefetchNames, 0, 5)
	rows := []form{
		access("ldr", format{rd(scalarB), other(memory)}, 0x3c400000, 1),
		access("str", format{rt(scalarB), other(memory)}, 0x3c000000, 1),
		access("ldr", format{rd(scalarH), other(memory)}, 0x7c400000, 2),
		access("str", format{rt(scalarH), other(memory)}, 0x7c000000, 2),
		access("ldpsw", fmtLoadPairX, 0x68400000, 4),
		access("prfm", format{prefetch, other(hintMemory)}, 0xf8800000, 8),
		access("prfum", format{prefetch, other(unscaled)}, 0xf8800000, 8),
		literal("ldr", rd(always32), 0x18000000),
		literal("ldr", rd(always64), 0x58000000),
		literal("ldr", rd(scalarS), 0x1c000000),
		literal("ldr", rd(scalarD), 0x5c000000),
		literal("ldr", rd(scalarQ), 0x9c000000),
		literal("ldrsw", rd(always64), 0x98000000),
		literal("prfm", prefetch, 0xd8000000),
	}
	for _, f := range append(rows[:4:4], selectedForms[opLdrb:opStpQ+1]...) {
		rows = appendPlainAccesses(rows, f)
	}
	return appendAtomics(rows)
}

// appendPlainAccesses derives ldur and ldtr from ldr, ldnp from ldp, and so on.
func appendPlainAccesses(rows []form, f form) []form {
	const unprivileged = 2 << 10
	direction, rest, first := f.Name[:2], f.Name[2:], f.operands[0]
	if rest == "p" {
		return append(rows, access(direction+"np", format{first, second(first), other(pairOffset)}, f.Bits, f.Size))
	}
	operands := format{first, other(unscaled)}
	if first.kind <= always64 {
		rows = append(rows, access(direction+"t"+rest, operands, f.Bits|unprivileged, f.Size))
	}
	return append(rows, access(direction+"u"+rest, operands, f.Bits, f.Size))
}

func appendAtomics(rows []form) []form {
	var (
		loadPair  = format{rd(general), second(rd(general)), other(baseOnly)}
		storePair = format{rs(always32, asm.EarlyDef), rt(general), ra(general), other(baseOnly)}
		fetch     = format{rs(general, asm.Use), rd(general), other(baseOnly)}
		update    = format{rs(general, asm.Use), other(baseOnly)}
		swapIf    = format{rs(general, asm.Modify), rt(general), other(baseOnly)}
		swapPair  = format{rs(general, asm.Modify), rs(successor, 0), rt(general), rt(successor), other(baseOnly)}
	)
	inAllSizes := func(name string, operands format, bits uint32) {
		rows = append(rows, row(name+"b", operands, bits, 0), row(name+"h", operands, bits|1<<30, 0), row(name, operands, bits|1<<31, wideAt30))
	}
	rows = append(rows,
		row("ldxp", loadPair, 0x887f0000, wideAt30),
		row("ldaxp", loadPair, 0x887f8000, wideAt30),
		row("stxp", storePair, 0x88200000, wideAt30),
		row("stlxp", storePair, 0x88208000, wideAt30))
	inAllSizes("ldapr", fmtLoadOrdered, 0x38bfc000)
	inAllSizes("ldlar", fmtLoadOrdered, 0x08df7c00)
	inAllSizes("stllr", fmtStoreOrdered, 0x089f7c00)

	// The Large System Extensions.
	operations := strings.Fields("add clr eor set smax smin umax umin")
	for i, order := range [...]string{"", "l", "a", "al"} {
		acquires, releases := uint32(i>>1), uint32(i&1)
		inAllSizes("cas"+order, swapIf, 0x08a07c00|acquires<<22|releases<<15)
		rows = append(rows, row("casp"+order, swapPair, 0x08207c00|acquires<<22|releases<<15, wideAt30))
		bits := 0x38200000 | acquires<<23 | releases<<22
		inAllSizes("swp"+order, fetch, bits|1<<15)
		for number, operation := range operations {
			inAllSizes("ld"+operation+order, fetch, bits|uint32(number)<<12)
			if acquires == 0 {
				inAllSizes("st"+operation+order, update, bits|uint32(number)<<12|31)
			}
		}
	}
	return rows
}
