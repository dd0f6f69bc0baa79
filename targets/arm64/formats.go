package arm64

import "github.com/ccc/ccc/compiler/asm"

var (
	lowBit    = operand{kind: bitCount, place: inShift} // of a bit field
	flagsElse = small(immediate(unsigned, 0, 4))        // what a conditional comparison sets otherwise
)

// The formats that several scalar rows share.
var (
	fmtPlain          = format{}
	fmtShifted        = format{rd(general), rn(general), rm(shifted)}
	fmtExtended       = format{orStack(rd(general)), orStack(rn(general)), rm(extended)}
	fmtArithmetic     = format{orStack(rd(general)), orStack(rn(general)), other(arithmeticImm)}
	fmtLogical        = format{orStack(rd(general)), rn(general), other(logicalImm)}
	fmtTestShifted    = format{rn(general), rm(shifted)}
	fmtTestExtended   = format{orStack(rn(general)), rm(extended)}
	fmtTestArithmetic = format{orStack(rn(general)), other(arithmeticImm)}
	fmtTestLogical    = format{rn(general), other(logicalImm)}
	fmtFromShifted    = format{rd(general), rm(shifted)}
	fmtFromLogical    = format{orStack(rd(general)), other(maskImm)}
	fmtHalfword       = format{rd(general), other(halfwordImm)}
	fmtKeepHalfword   = format{rx(general), other(halfwordImm)}
	fmtUnary          = format{rd(general), rn(general)}
	fmtMove           = format{rd(general), rm(general)}
	fmtMoveStack      = format{orStack(rd(general)), orStack(rn(general))}
	fmtUnary64        = format{rd(always64), rn(always64)}
	fmtBinary         = format{rd(general), rn(general), rm(general)}
	fmtBinary64       = format{rd(always64), rn(always64), rm(always64)}
	fmtTernary        = format{rd(general), rn(general), rm(general), ra(general)}
	fmtLong           = format{rd(always64), rn(always32), rm(always32), ra(always64)}
	fmtExtension      = format{rd(general), rn(always32)}
	fmtExtension64    = format{rd(always64), rn(always32)}
	fmtLeft           = format{rd(general), rn(general), other(leftCount)}
	fmtRight          = format{rd(general), rn(general), other(rightCount)}
	fmtRotate         = format{rd(general), twice(general), immediate(bitCount, 10, 0)}
	fmtExtract        = format{rd(general), rn(general), lowBit, other(extractedField)}
	fmtInsert         = format{rd(general), rn(general), lowBit, other(insertedField)}
	fmtSelect         = format{rd(general), rn(general), rm(general), other(condition)}
	fmtSet            = format{rd(general), other(inverseCondition)}
	fmtTestIf         = format{rn(general), rm(general), flagsElse, other(condition)}
	fmtTestImmIf      = format{rn(general), immediate(unsigned, 16, 5), flagsElse, other(condition)}
	fmtPage           = format{rd(always64), other(pageLabel)}
	fmtThreadPointer  = format{rd(always64), oneOf(&nameTable{{"tpidr_el0", 0}}, 0, 0)}

	fmtLabel       = format{other(jumpLabel)}
	fmtConditional = format{other(branchLabel)}
	fmtIfZero      = format{rt(general), other(branchLabel)}
	fmtIfBit       = format{rt(general), other(bitNumber), other(testLabel)}
	fmtJumpReg     = format{rn(always64)}
	fmtTrap        = format{immediate(unsigned, 5, 16)}
	fmtBarrier     = format{oneOf(&barrierNames, 8, 4)}

	fmtLoadW          = format{rd(always32), other(memory)}
	fmtStoreW         = format{rt(always32), other(memory)}
	fmtLoadPairW      = format{rd(always32), second(rd(always32)), other(pairMemory)}
	fmtStorePairW     = format{rt(always32), second(rt(always32)), other(pairMemory)}
	fmtLoadX          = format{rd(always64), other(memory)}
	fmtStoreX         = format{rt(always64), other(memory)}
	fmtLoadPairX      = format{rd(always64), second(rd(always64)), other(pairMemory)}
	fmtStorePairX     = format{rt(always64), second(rt(always64)), other(pairMemory)}
	fmtLoadS          = format{rd(scalarS), other(memory)}
	fmtStoreS         = format{rt(scalarS), other(memory)}
	fmtLoadPairS      = format{rd(scalarS), second(rd(scalarS)), other(pairMemory)}
	fmtStorePairS     = format{rt(scalarS), second(rt(scalarS)), other(pairMemory)}
	fmtLoadD          = format{rd(scalarD), other(memory)}
	fmtStoreD         = format{rt(scalarD), other(memory)}
	fmtLoadPairD      = format{rd(scalarD), second(rd(scalarD)), other(pairMemory)}
	fmtStorePairD     = format{rt(scalarD), second(rt(scalarD)), other(pairMemory)}
	fmtLoadQ          = format{rd(scalarQ), other(memory)}
	fmtStoreQ         = format{rt(scalarQ), other(memory)}
	fmtLoadPairQ      = format{rd(scalarQ), second(rd(scalarQ)), other(pairMemory)}
	fmtStorePairQ     = format{rt(scalarQ), second(rt(scalarQ)), other(pairMemory)}
	fmtLoadOrdered    = format{rd(general), other(baseOnly)}
	fmtStoreOrdered   = format{rt(general), other(baseOnly)}
	fmtStoreExclusive = format{rs(always32, asm.EarlyDef), rt(general), other(baseOnly)}

	fmtFloatUnary    = format{rd(floating), rn(floating)}
	fmtFloatBinary   = format{rd(floating), rn(floating), rm(floating)}
	fmtFloatTernary  = format{rd(floating), rn(floating), rm(floating), ra(floating)}
	fmtFloatSelect   = format{rd(floating), rn(floating), rm(floating), other(condition)}
	fmtFloatTest     = format{rn(floating), rm(floating)}
	fmtFloatTestZero = format{rn(floating), other(floatZero)}
	fmtFloatImm      = format{rd(floating), other(floatImm)}
	fmtToFloat       = format{rd(floating), rn(general)}
	fmtFromFloat     = format{rd(general), rn(floating)}
	fmtWiden         = format{rd(scalarD), rn(scalarS)}
	fmtNarrow        = format{rd(scalarS), rn(scalarD)}
	fmtVectorMove    = format{rd(bytes16), twice(bytes16)}
	fmtBytes         = format{rd(bytes8), rn(bytes8)}
	fmtAcrossBytes   = format{rd(scalarB), rn(bytes8)}
)
