package arm64

import "github.com/ccc/ccc/compiler/asm"

// The formats.
const (
	fmtPseudo uint8 = iota
	fmtPlain
	fmtShifted
	fmtExtended
	fmtArithmetic
	fmtLogical
	fmtTestShifted
	fmtTestExtended
	fmtTestArithmetic
	fmtTestLogical
	fmtFromShifted
	fmtFromLogical
	fmtHalfword
	fmtKeepHalfword
	fmtUnary
	fmtBinary
	fmtTernary
	fmtLong
	fmtExtension
	fmtLeft
	fmtRight
	fmtRotate
	fmtExtract
	fmtInsert
	fmtSelect
	fmtSet
	fmtPage
	fmtThreadPointer
	fmtLabel
	fmtConditional
	fmtIfZero
	fmtIfBit
	fmtJumpReg
	fmtTrap
	fmtBarrier
	fmtLoadW
	fmtStoreW
	fmtLoadPairW
	fmtStorePairW
	fmtLoadX
	fmtStoreX
	fmtLoadPairX
	fmtStorePairX
	fmtLoadS
	fmtStoreS
	fmtLoadPairS
	fmtStorePairS
	fmtLoadD
	fmtStoreD
	fmtLoadPairD
	fmtStorePairD
	fmtLoadQ
	fmtStoreQ
	fmtLoadPairQ
	fmtStorePairQ
	fmtLoadOrdered
	fmtStoreOrdered
	fmtStoreExclusive
	fmtFloatUnary
	fmtFloatBinary
	fmtFloatSelect
	fmtFloatTest
	fmtFloatTestZero
	fmtFloatImm
	fmtToFloat
	fmtFromFloat
	fmtWiden
	fmtNarrow
	fmtVectorMove
	fmtBytes
	fmtAcrossBytes
	numFormats
)

// formats lists the operands of each format, as they are written.
var formats = [numFormats][]operand{
	fmtShifted:        {rd(general), rn(general), rm(shifted)},
	fmtExtended:       {rd(general), rn(general), rm(extended)},
	fmtArithmetic:     {rd(general), rn(general), other(arithmeticImm)},
	fmtLogical:        {rd(general), rn(general), other(logicalImm)},
	fmtTestShifted:    {rn(general), rm(shifted)},
	fmtTestExtended:   {rn(general), rm(extended)},
	fmtTestArithmetic: {rn(general), other(arithmeticImm)},
	fmtTestLogical:    {rn(general), other(logicalImm)},
	fmtFromShifted:    {rd(general), rm(shifted)},
	fmtFromLogical:    {rd(general), other(logicalImm)},
	fmtHalfword:       {rd(general), other(halfwordImm)},
	fmtKeepHalfword:   {{general, 0, 0, asm.Modify}, other(halfwordImm)},
	fmtUnary:          {rd(general), rn(general)},
	fmtBinary:         {rd(general), rn(general), rm(general)},
	fmtTernary:        {rd(general), rn(general), rm(general), ra(general)},
	fmtLong:           {rd(always64), rn(always32), rm(always32), ra(always64)},
	fmtExtension:      {rd(general), rn(always32)},
	fmtLeft:           {rd(general), rn(general), other(leftCount)},
	fmtRight:          {rd(general), rn(general), other(rightCount)},
	fmtRotate:         {rd(general), rn(general), other(rotateCount)},
	fmtExtract:        {rd(general), rn(general), other(extractedField)},
	fmtInsert:         {rd(general), rn(general), other(insertedField)},
	fmtSelect:         {rd(general), rn(general), rm(general), other(condition)},
	fmtSet:            {rd(general), other(inverseCondition)},
	fmtPage:           {rd(always64), other(label)},
	fmtThreadPointer:  {rd(always64), other(threadPointer)},
	fmtLabel:          {other(label)},
	fmtConditional:    {other(label)},
	fmtIfZero:         {rt(general), other(label)},
	fmtIfBit:          {rt(general), other(bitNumber), other(label)},
	fmtJumpReg:        {rn(always64)},
	fmtTrap:           {other(trapCode)},
	fmtBarrier:        {other(barrier)},
	fmtLoadW:          {rd(always32), other(memory)},
	fmtStoreW:         {rt(always32), other(memory)},
	fmtLoadPairW:      {rd(always32), second(rd(always32)), other(pairMemory)},
	fmtStorePairW:     {rt(always32), second(rt(always32)), other(pairMemory)},
	fmtLoadX:          {rd(always64), other(memory)},
	fmtStoreX:         {rt(always64), other(memory)},
	fmtLoadPairX:      {rd(always64), second(rd(always64)), other(pairMemory)},
	fmtStorePairX:     {rt(always64), second(rt(always64)), other(pairMemory)},
	fmtLoadS:          {rd(scalarS), other(memory)},
	fmtStoreS:         {rt(scalarS), other(memory)},
	fmtLoadPairS:      {rd(scalarS), second(rd(scalarS)), other(pairMemory)},
	fmtStorePairS:     {rt(scalarS), second(rt(scalarS)), other(pairMemory)},
	fmtLoadD:          {rd(scalarD), other(memory)},
	fmtStoreD:         {rt(scalarD), other(memory)},
	fmtLoadPairD:      {rd(scalarD), second(rd(scalarD)), other(pairMemory)},
	fmtStorePairD:     {rt(scalarD), second(rt(scalarD)), other(pairMemory)},
	fmtLoadQ:          {rd(scalarQ), other(memory)},
	fmtStoreQ:         {rt(scalarQ), other(memory)},
	fmtLoadPairQ:      {rd(scalarQ), second(rd(scalarQ)), other(pairMemory)},
	fmtStorePairQ:     {rt(scalarQ), second(rt(scalarQ)), other(pairMemory)},
	fmtLoadOrdered:    {rd(general), other(baseOnly)},
	fmtStoreOrdered:   {rt(general), other(baseOnly)},
	fmtStoreExclusive: {{always32, 1, 16, asm.EarlyDef}, rt(general), other(baseOnly)},
	fmtFloatUnary:     {rd(floating), rn(floating)},
	fmtFloatBinary:    {rd(floating), rn(floating), rm(floating)},
	fmtFloatSelect:    {rd(floating), rn(floating), rm(floating), other(condition)},
	fmtFloatTest:      {rn(floating), rm(floating)},
	fmtFloatTestZero:  {rn(floating), other(floatZero)},
	fmtFloatImm:       {rd(floating), other(floatImm)},
	fmtToFloat:        {rd(floating), rn(general)},
	fmtFromFloat:      {rd(general), rn(floating)},
	fmtWiden:          {rd(scalarD), rn(scalarS)},
	fmtNarrow:         {rd(scalarS), rn(scalarD)},
	fmtVectorMove:     {rd(bytes16), rn(bytes16)},
	fmtBytes:          {rd(bytes8), rn(bytes8)},
	fmtAcrossBytes:    {rd(scalarB), rn(bytes8)},
}
