package arm64

var (
	fmtVectors          = format{rd(vector), rn(vector), rm(vector)}
	fmtVectorsInto      = into(fmtVectors)
	fmtVector           = format{rd(vector), rn(vector)}
	fmtVectorInto       = into(fmtVector)
	fmtAgainstZero      = format{rd(vector), rn(vector), immediate(unsigned, 0, 0)}
	fmtAgainstFloatZero = format{rd(vector), rn(vector), other(floatZero)}
	fmtPairwise         = format{rd(paired), rn(vector)}
	fmtPairwiseInto     = into(fmtPairwise)
	fmtAcross           = format{rd(element), rn(vector)}
	fmtAcrossLong       = format{rd(wideElement), rn(vector)}
	fmtShiftLeft        = format{rd(vector), rn(vector), other(vectorLeft)}
	fmtShiftLeftInto    = into(fmtShiftLeft)
	fmtShiftRight       = format{rd(vector), rn(vector), other(vectorRight)}
	fmtShiftRightInto   = into(fmtShiftRight)
	fmtByLane           = format{rd(vector), rn(vector), rm(lane), other(factorLane)}
	fmtByLaneInto       = into(fmtByLane)

	fmtLongVectors     = format{rd(widened), rn(vector), rm(vector)}
	fmtLongVectorsInto = into(fmtLongVectors)
	fmtWideVectors     = format{rd(widened), rn(widened), rm(vector)}
	fmtNarrowVectors   = format{rd(vector), rn(widened), rm(widened)}
	fmtNarrowVector    = format{rd(vector), rn(widened)}
	fmtLongVector      = format{rd(widened), rn(vector)}
	fmtLongLeft        = format{rd(widened), rn(vector), other(vectorLeft)}
	fmtNarrowRight     = format{rd(vector), rn(widened), other(vectorRight)}
	fmtLongByLane      = format{rd(widened), rn(vector), rm(lane), other(factorLane)}
	fmtLongByLaneInto  = into(fmtLongByLane)

	fmtDupLane       = format{rd(vector), rn(lane), other(sizedLane)}
	fmtDupGeneral    = format{rd(vector), rn(laneGeneral)}
	fmtFromLane      = format{rd(element), rn(lane), other(sizedLane)}
	fmtLaneToGeneral = format{rd(laneGeneral), rn(lane), other(sizedLane)}
	fmtInsertLane    = format{rx(lane), small(other(sizedLane)), rn(lane), other(sourceLane)}
	fmtInsertGeneral = format{rx(lane), small(other(sizedLane)), rn(laneGeneral)}
	fmtExtractBytes  = format{rd(vector), rn(vector), rm(vector), other(byteNumber)}
	fmtVectorByte    = format{rd(vector), other(shiftedByte)}
	fmtVectorFilled  = format{rd(vector), other(filledByte)}
	fmtVectorMask    = format{rd(vector), other(byteMask)}
	fmtVectorFloat   = format{rd(vector), other(vectorFloat)}
)

const (
	ofMany = ofB | ofH | 1<<s4 // four elements or more
	ofTwo  = 1<<s2 | ofD
)

var vectorRows = []vectorRow{
	// Three vectors of one arrangement.
	{"add", fmtVectors, 0x0e208400, integers, ofAll, ofD},
	{"sub", fmtVectors, 0x2e208400, integers, ofAll, ofD},
	{"mul", fmtVectors, 0x0e209c00, integers, ofBHS, 0},
	{"pmul", fmtVectors, 0x2e209c00, integers, ofB, 0},
	{"mla", fmtVectorsInto, 0x0e209400, integers, ofBHS, 0},
	{"mls", fmtVectorsInto, 0x2e209400, integers, ofBHS, 0},
	{"addp", fmtVectors, 0x0e20bc00, integers, ofAll, 0},
	{"cmgt", fmtVectors, 0x0e203400, integers, ofAll, ofD},
	{"cmhi", fmtVectors, 0x2e203400, integers, ofAll, ofD},
	{"cmge", fmtVectors, 0x0e203c00, integers, ofAll, ofD},
	{"cmhs", fmtVectors, 0x2e203c00, integers, ofAll, ofD},
	{"cmtst", fmtVectors, 0x0e208c00, integers, ofAll, ofD},
	{"cmeq", fmtVectors, 0x2e208c00, integers, ofAll, ofD},
	{"sqdmulh", fmtVectors, 0x0e20b400, integers, ofHS, ofHS},
	{"sqrdmulh", fmtVectors, 0x2e20b400, integers, ofHS, ofHS},
	{"shadd", fmtVectors, 0x0e200400, integers, ofBHS, 0},
	{"uhadd", fmtVectors, 0x2e200400, integers, ofBHS, 0},
	{"sqadd", fmtVectors, 0x0e200c00, integers, ofAll, ofAll},
	{"uqadd", fmtVectors, 0x2e200c00, integers, ofAll, ofAll},
	{"srhadd", fmtVectors, 0x0e201400, integers, ofBHS, 0},
	{"urhadd", fmtVectors, 0x2e201400, integers, ofBHS, 0},
	{"shsub", fmtVectors, 0x0e202400, integers, ofBHS, 0},
	{"uhsub", fmtVectors, 0x2e202400, integers, ofBHS, 0},
	{"sqsub", fmtVectors, 0x0e202c00, integers, ofAll, ofAll},
	{"uqsub", fmtVectors, 0x2e202c00, integers, ofAll, ofAll},
	{"sshl", fmtVectors, 0x0e204400, integers, ofAll, ofD},
	{"ushl", fmtVectors, 0x2e204400, integers, ofAll, ofD},
	{"sqshl", fmtVectors, 0x0e204c00, integers, ofAll, ofAll},
	{"uqshl", fmtVectors, 0x2e204c00, integers, ofAll, ofAll},
	{"srshl", fmtVectors, 0x0e205400, integers, ofAll, ofD},
	{"urshl", fmtVectors, 0x2e205400, integers, ofAll, ofD},
	{"sqrshl", fmtVectors, 0x0e205c00, integers, ofAll, ofAll},
	{"uqrshl", fmtVectors, 0x2e205c00, integers, ofAll, ofAll},
	{"smax", fmtVectors, 0x0e206400, integers, ofBHS, 0},
	{"umax", fmtVectors, 0x2e206400, integers, ofBHS, 0},
	{"smin", fmtVectors, 0x0e206c00, integers, ofBHS, 0},
	{"umin", fmtVectors, 0x2e206c00, integers, ofBHS, 0},
	{"sabd", fmtVectors, 0x0e207400, integers, ofBHS, 0},
	{"uabd", fmtVectors, 0x2e207400, integers, ofBHS, 0},
	{"saba", fmtVectorsInto, 0x0e207c00, integers, ofBHS, 0},
	{"uaba", fmtVectorsInto, 0x2e207c00, integers, ofBHS, 0},
	{"smaxp", fmtVectors, 0x0e20a400, integers, ofBHS, 0},
	{"umaxp", fmtVectors, 0x2e20a400, integers, ofBHS, 0},
	{"sminp", fmtVectors, 0x0e20ac00, integers, ofBHS, 0},
	{"uminp", fmtVectors, 0x2e20ac00, integers, ofBHS, 0},
	{"and", fmtVectors, 0x0e201c00, fullAt30, ofB, 0},
	{"bic", fmtVectors, 0x0e601c00, fullAt30, ofB, 0},
	{"orr", fmtVectors, 0x0ea01c00, fullAt30, ofB, 0},
	{"orn", fmtVectors, 0x0ee01c00, fullAt30, ofB, 0},
	{"eor", fmtVectors, 0x2e201c00, fullAt30, ofB, 0},
	{"bsl", fmtVectorsInto, 0x2e601c00, fullAt30, ofB, 0},
	{"bit", fmtVectorsInto, 0x2ea01c00, fullAt30, ofB, 0},
	{"bif", fmtVectorsInto, 0x2ee01c00, fullAt30, ofB, 0},
	{"uzp1", fmtVectors, 0x0e001800, integers, ofAll, 0},
	{"trn1", fmtVectors, 0x0e002800, integers, ofAll, 0},
	{"zip1", fmtVectors, 0x0e003800, integers, ofAll, 0},
	{"uzp2", fmtVectors, 0x0e005800, integers, ofAll, 0},
	{"trn2", fmtVectors, 0x0e006800, integers, ofAll, 0},
	{"zip2", fmtVectors, 0x0e007800, integers, ofAll, 0},
	{"fadd", fmtVectors, 0x0e20d400, floats, ofSD, 0},
	{"fsub", fmtVectors, 0x0ea0d400, floats, ofSD, 0},
	{"fmul", fmtVectors, 0x2e20dc00, floats, ofSD, 0},
	{"fdiv", fmtVectors, 0x2e20fc00, floats, ofSD, 0},
	{"fmla", fmtVectorsInto, 0x0e20cc00, floats, ofSD, 0},
	{"fmls", fmtVectorsInto, 0x0ea0cc00, floats, ofSD, 0},
	{"fmulx", fmtVectors, 0x0e20dc00, floats, ofSD, ofSD},
	{"fabd", fmtVectors, 0x2ea0d400, floats, ofSD, ofSD},
	{"faddp", fmtVectors, 0x2e20d400, floats, ofSD, 0},
	{"fmax", fmtVectors, 0x0e20f400, floats, ofSD, 0},
	{"fmin", fmtVectors, 0x0ea0f400, floats, ofSD, 0},
	{"fmaxp", fmtVectors, 0x2e20f400, floats, ofSD, 0},
	{"fminp", fmtVectors, 0x2ea0f400, floats, ofSD, 0},
	{"fmaxnm", fmtVectors, 0x0e20c400, floats, ofSD, 0},
	{"fminnm", fmtVectors, 0x0ea0c400, floats, ofSD, 0},
	{"fmaxnmp", fmtVectors, 0x2e20c400, floats, ofSD, 0},
	{"fminnmp", fmtVectors, 0x2ea0c400, floats, ofSD, 0},
	{"fcmeq", fmtVectors, 0x0e20e400, floats, ofSD, ofSD},
	{"fcmge", fmtVectors, 0x2e20e400, floats, ofSD, ofSD},
	{"fcmgt", fmtVectors, 0x2ea0e400, floats, ofSD, ofSD},
	{"facge", fmtVectors, 0x2e20ec00, floats, ofSD, ofSD},
	{"facgt", fmtVectors, 0x2ea0ec00, floats, ofSD, ofSD},
	{"frecps", fmtVectors, 0x0e20fc00, floats, ofSD, ofSD},
	{"frsqrts", fmtVectors, 0x0ea0fc00, floats, ofSD, ofSD},

	// Two vectors.
	{"neg", fmtVector, 0x2e20b800, integers, ofAll, ofD},
	{"abs", fmtVector, 0x0e20b800, integers, ofAll, ofD},
	{"sqabs", fmtVector, 0x0e207800, integers, ofAll, ofAll},
	{"sqneg", fmtVector, 0x2e207800, integers, ofAll, ofAll},
	{"suqadd", fmtVectorInto, 0x0e203800, integers, ofAll, ofAll},
	{"usqadd", fmtVectorInto, 0x2e203800, integers, ofAll, ofAll},
	{"rev64", fmtVector, 0x0e200800, integers, ofBHS, 0},
	{"rev32", fmtVector, 0x2e200800, integers, ofB | ofH, 0},
	{"rev16", fmtVector, 0x0e201800, integers, ofB, 0},
	{"cls", fmtVector, 0x0e204800, integers, ofBHS, 0},
	{"clz", fmtVector, 0x2e204800, integers, ofBHS, 0},
	{"cnt", fmtVector, 0x0e205800, integers, ofB, 0},
	{"not", fmtVector, 0x2e205800, integers, ofB, 0},
	{"mvn", fmtVector, 0x2e205800, integers, ofB, 0},
	{"urecpe", fmtVector, 0x0e21c800, integers, ofS, 0},
	{"ursqrte", fmtVector, 0x2e21c800, integers, ofS, 0},
	{"rbit", fmtVector, 0x2e605800, fullAt30, ofB, 0},
	{"fabs", fmtVector, 0x0ea0f800, floats, ofSD, 0},
	{"fneg", fmtVector, 0x2ea0f800, floats, ofSD, 0},
	{"fsqrt", fmtVector, 0x2ea1f800, floats, ofSD, 0},
	{"frintn", fmtVector, 0x0e218800, floats, ofSD, 0},
	{"frintm", fmtVector, 0x0e219800, floats, ofSD, 0},
	{"frintp", fmtVector, 0x0ea18800, floats, ofSD, 0},
	{"frintz", fmtVector, 0x0ea19800, floats, ofSD, 0},
	{"frinta", fmtVector, 0x2e218800, floats, ofSD, 0},
	{"frintx", fmtVector, 0x2e219800, floats, ofSD, 0},
	{"frinti", fmtVector, 0x2ea19800, floats, ofSD, 0},
	{"fcvtns", fmtVector, 0x0e21a800, floats, ofSD, ofSD},
	{"fcvtnu", fmtVector, 0x2e21a800, floats, ofSD, ofSD},
	{"fcvtms", fmtVector, 0x0e21b800, floats, ofSD, ofSD},
	{"fcvtmu", fmtVector, 0x2e21b800, floats, ofSD, ofSD},
	{"fcvtas", fmtVector, 0x0e21c800, floats, ofSD, ofSD},
	{"fcvtau", fmtVector, 0x2e21c800, floats, ofSD, ofSD},
	{"fcvtps", fmtVector, 0x0ea1a800, floats, ofSD, ofSD},
	{"fcvtpu", fmtVector, 0x2ea1a800, floats, ofSD, ofSD},
	{"fcvtzs", fmtVector, 0x0ea1b800, floats, ofSD, ofSD},
	{"fcvtzu", fmtVector, 0x2ea1b800, floats, ofSD, ofSD},
	{"scvtf", fmtVector, 0x0e21d800, floats, ofSD, ofSD},
	{"ucvtf", fmtVector, 0x2e21d800, floats, ofSD, ofSD},
	{"frecpe", fmtVector, 0x0ea1d800, floats, ofSD, ofSD},
	{"frsqrte", fmtVector, 0x2ea1d800, floats, ofSD, ofSD},
	{"frecpx", fmtVector, 0x0ea1f800, floats, 0, ofSD},
	{"cmgt", fmtAgainstZero, 0x0e208800, integers, ofAll, ofD},
	{"cmge", fmtAgainstZero, 0x2e208800, integers, ofAll, ofD},
	{"cmeq", fmtAgainstZero, 0x0e209800, integers, ofAll, ofD},
	{"cmle", fmtAgainstZero, 0x2e209800, integers, ofAll, ofD},
	{"cmlt", fmtAgainstZero, 0x0e20a800, integers, ofAll, ofD},
	{"fcmgt", fmtAgainstFloatZero, 0x0ea0c800, floats, ofSD, ofSD},
	{"fcmge", fmtAgainstFloatZero, 0x2ea0c800, floats, ofSD, ofSD},
	{"fcmeq", fmtAgainstFloatZero, 0x0ea0d800, floats, ofSD, ofSD},
	{"fcmle", fmtAgainstFloatZero, 0x2ea0d800, floats, ofSD, ofSD},
	{"fcmlt", fmtAgainstFloatZero, 0x0ea0e800, floats, ofSD, ofSD},
	{"saddlp", fmtPairwise, 0x0e202800, integers, ofBHS, 0},
	{"uaddlp", fmtPairwise, 0x2e202800, integers, ofBHS, 0},
	{"sadalp", fmtPairwiseInto, 0x0e206800, integers, ofBHS, 0},
	{"uadalp", fmtPairwiseInto, 0x2e206800, integers, ofBHS, 0},

	// Across the elements of a vector.
	{"addv", fmtAcross, 0x0e31b800, integers, ofMany, 0},
	{"smaxv", fmtAcross, 0x0e30a800, integers, ofMany, 0},
	{"umaxv", fmtAcross, 0x2e30a800, integers, ofMany, 0},
	{"sminv", fmtAcross, 0x0e31a800, integers, ofMany, 0},
	{"uminv", fmtAcross, 0x2e31a800, integers, ofMany, 0},
	{"saddlv", fmtAcrossLong, 0x0e303800, integers, ofMany, 0},
	{"uaddlv", fmtAcrossLong, 0x2e303800, integers, ofMany, 0},
	{"fmaxnmv", fmtAcross, 0x2e30c800, floats, 1 << s4, 0},
	{"fminnmv", fmtAcross, 0x2eb0c800, floats, 1 << s4, 0},
	{"fmaxv", fmtAcross, 0x2e30f800, floats, 1 << s4, 0},
	{"fminv", fmtAcross, 0x2eb0f800, floats, 1 << s4, 0},
	{"addp", fmtAcross, 0x5e31b800, integers, ofD, 0},
	{"faddp", fmtAcross, 0x7e30d800, floats, ofTwo, 0},
	{"fmaxnmp", fmtAcross, 0x7e30c800, floats, ofTwo, 0},
	{"fminnmp", fmtAcross, 0x7eb0c800, floats, ofTwo, 0},
	{"fmaxp", fmtAcross, 0x7e30f800, floats, ofTwo, 0},
	{"fminp", fmtAcross, 0x7eb0f800, floats, ofTwo, 0},

	// Shifts by an immediate.
	{"shl", fmtShiftLeft, 0x0f005400, fullAt30, ofAll, ofD},
	{"sli", fmtShiftLeftInto, 0x2f005400, fullAt30, ofAll, ofD},
	{"sqshlu", fmtShiftLeft, 0x2f006400, fullAt30, ofAll, ofAll},
	{"sqshl", fmtShiftLeft, 0x0f007400, fullAt30, ofAll, ofAll},
	{"uqshl", fmtShiftLeft, 0x2f007400, fullAt30, ofAll, ofAll},
	{"sshr", fmtShiftRight, 0x0f000400, fullAt30, ofAll, ofD},
	{"ushr", fmtShiftRight, 0x2f000400, fullAt30, ofAll, ofD},
	{"ssra", fmtShiftRightInto, 0x0f001400, fullAt30, ofAll, ofD},
	{"usra", fmtShiftRightInto, 0x2f001400, fullAt30, ofAll, ofD},
	{"srshr", fmtShiftRight, 0x0f002400, fullAt30, ofAll, ofD},
	{"urshr", fmtShiftRight, 0x2f002400, fullAt30, ofAll, ofD},
	{"srsra", fmtShiftRightInto, 0x0f003400, fullAt30, ofAll, ofD},
	{"ursra", fmtShiftRightInto, 0x2f003400, fullAt30, ofAll, ofD},
	{"scvtf", fmtShiftRight, 0x0f00e400, fullAt30, ofSD, ofSD},
	{"ucvtf", fmtShiftRight, 0x2f00e400, fullAt30, ofSD, ofSD},
	{"sri", fmtShiftRightInto, 0x2f004400, fullAt30, ofAll, ofD},
	{"fcvtzs", fmtShiftRight, 0x0f00fc00, fullAt30, ofSD, ofSD},
	{"fcvtzu", fmtShiftRight, 0x2f00fc00, fullAt30, ofSD, ofSD},

	// Multiplications by an element.
	{"mul", fmtByLane, 0x0f008000, integers, ofHS, 0},
	{"mla", fmtByLaneInto, 0x2f000000, integers, ofHS, 0},
	{"mls", fmtByLaneInto, 0x2f004000, integers, ofHS, 0},
	{"sqdmulh", fmtByLane, 0x0f00c000, integers, ofHS, ofHS},
	{"sqrdmulh", fmtByLane, 0x0f00d000, integers, ofHS, ofHS},
	{"fmul", fmtByLane, 0x0f009000, integers, ofSD, ofSD},
	{"fmulx", fmtByLane, 0x2f009000, integers, ofSD, ofSD},
	{"fmla", fmtByLaneInto, 0x0f001000, integers, ofSD, ofSD},
	{"fmls", fmtByLaneInto, 0x0f005000, integers, ofSD, ofSD},

	// Moves.
	{"dup", fmtDupLane, 0x0e000400, fullAt30, ofAll, 0},
	{"dup", fmtDupGeneral, 0x0e000c00, fullAt30 | sizeAt16, ofAll, 0},
	{"dup", fmtFromLane, 0x5e000400, 0, full, 0},
	{"mov", fmtFromLane, 0x5e000400, 0, full, 0},
	{"ins", fmtInsertLane, 0x6e000400, 0, full, 0},
	{"mov", fmtInsertLane, 0x6e000400, 0, full, 0},
	{"ins", fmtInsertGeneral, 0x4e001c00, 0, full, 0},
	{"mov", fmtInsertGeneral, 0x4e001c00, 0, full, 0},
	{"umov", fmtLaneToGeneral, 0x0e003c00, doublesAt30, full, 0},
	{"mov", fmtLaneToGeneral, 0x0e003c00, doublesAt30, full & ofSD, 0},
	{"smov", fmtLaneToGeneral, 0x0e002c00, 0, full &^ ofSD, 0},
	{"smov", format{rd(always64), rn(lane), other(sizedLane)}, 0x4e002c00, 0, full & ofBHS, 0},
	{"mov", format{rd(vector), twice(vector)}, 0x0ea01c00, fullAt30, ofB, 0},
	{"fmov", format{rx(lane), other(upperLane), rn(always64)}, 0x9eaf0000, 0, ofD, 0},
	{"fmov", format{rd(always64), rn(lane), other(upperLane)}, 0x9eae0000, 0, ofD, 0},
	{"ext", fmtExtractBytes, 0x2e000000, fullAt30, ofB, 0},

	// Constants.
	{"movi", fmtVectorByte, 0x0f00e400, fullAt30, ofB, 0},
	{"movi", fmtVectorByte, 0x0f008400, fullAt30, ofH, 0},
	{"movi", fmtVectorByte, 0x0f000400, fullAt30, ofS, 0},
	{"movi", fmtVectorFilled, 0x0f00c400, fullAt30, ofS, 0},
	{"movi", fmtVectorMask, 0x6f00e400, 0, ofD, 0},
	{"movi", format{rd(element), other(byteMask)}, 0x2f00e400, 0, ofD, 0},
	{"mvni", fmtVectorByte, 0x2f008400, fullAt30, ofH, 0},
	{"mvni", fmtVectorByte, 0x2f000400, fullAt30, ofS, 0},
	{"mvni", fmtVectorFilled, 0x2f00c400, fullAt30, ofS, 0},
	{"orr", into(fmtVectorByte), 0x0f009400, fullAt30, ofH, 0},
	{"orr", into(fmtVectorByte), 0x0f001400, fullAt30, ofS, 0},
	{"bic", into(fmtVectorByte), 0x2f009400, fullAt30, ofH, 0},
	{"bic", into(fmtVectorByte), 0x2f001400, fullAt30, ofS, 0},
	{"fmov", fmtVectorFloat, 0x0f00f400, fullAt30, ofS, 0},
	{"fmov", fmtVectorFloat, 0x6f00f400, 0, ofD, 0},

	// Dot products and cryptography.
	{"sdot", format{rx(vector), rn(quartered), rm(quartered)}, 0x0e009400, integers, ofS, 0},
	{"udot", format{rx(vector), rn(quartered), rm(quartered)}, 0x2e009400, integers, ofS, 0},
	{"aese", fmtVectorInto, 0x4e284800, 0, 1 << b16, 0},
	{"aesd", fmtVectorInto, 0x4e285800, 0, 1 << b16, 0},
	{"aesmc", fmtVector, 0x4e286800, 0, 1 << b16, 0},
	{"aesimc", fmtVector, 0x4e287800, 0, 1 << b16, 0},
	{"sha1c", format{rx(scalarQ), rn(element), rm(vector)}, 0x5e000000, 0, 1 << s4, 0},
	{"sha1p", format{rx(scalarQ), rn(element), rm(vector)}, 0x5e001000, 0, 1 << s4, 0},
	{"sha1m", format{rx(scalarQ), rn(element), rm(vector)}, 0x5e002000, 0, 1 << s4, 0},
	{"sha1h", format{rd(element), rn(element)}, 0x5e280800, 0, 1 << s4, 0},
	{"sha1su0", fmtVectorsInto, 0x5e003000, 0, 1 << s4, 0},
	{"sha1su1", fmtVectorInto, 0x5e281800, 0, 1 << s4, 0},
	{"sha256h", format{rx(scalarQ), rn(scalarQ), rm(vector)}, 0x5e004000, 0, 1 << s4, 0},
	{"sha256h2", format{rx(scalarQ), rn(scalarQ), rm(vector)}, 0x5e005000, 0, 1 << s4, 0},
	{"sha256su0", fmtVectorInto, 0x5e282800, 0, 1 << s4, 0},
	{"sha256su1", fmtVectorsInto, 0x5e006000, 0, 1 << s4, 0},
}

// halfRows widen or narrow. With a 2 after its name, each works on the upper
// half of its narrow vectors.
var halfRows = []vectorRow{
	{"saddl", fmtLongVectors, 0x0e200000, integers, ofBHS, 0},
	{"uaddl", fmtLongVectors, 0x2e200000, integers, ofBHS, 0},
	{"ssubl", fmtLongVectors, 0x0e202000, integers, ofBHS, 0},
	{"usubl", fmtLongVectors, 0x2e202000, integers, ofBHS, 0},
	{"sabal", fmtLongVectorsInto, 0x0e205000, integers, ofBHS, 0},
	{"uabal", fmtLongVectorsInto, 0x2e205000, integers, ofBHS, 0},
	{"sabdl", fmtLongVectors, 0x0e207000, integers, ofBHS, 0},
	{"uabdl", fmtLongVectors, 0x2e207000, integers, ofBHS, 0},
	{"smlal", fmtLongVectorsInto, 0x0e208000, integers, ofBHS, 0},
	{"umlal", fmtLongVectorsInto, 0x2e208000, integers, ofBHS, 0},
	{"smlsl", fmtLongVectorsInto, 0x0e20a000, integers, ofBHS, 0},
	{"umlsl", fmtLongVectorsInto, 0x2e20a000, integers, ofBHS, 0},
	{"smull", fmtLongVectors, 0x0e20c000, integers, ofBHS, 0},
	{"umull", fmtLongVectors, 0x2e20c000, integers, ofBHS, 0},
	{"sqdmlal", fmtLongVectorsInto, 0x0e209000, integers, ofHS, ofHS},
	{"sqdmlsl", fmtLongVectorsInto, 0x0e20b000, integers, ofHS, ofHS},
	{"sqdmull", fmtLongVectors, 0x0e20d000, integers, ofHS, ofHS},
	{"pmull", fmtLongVectors, 0x0e20e000, integers, ofB | 1<<d1 | ofD, 0},
	{"saddw", fmtWideVectors, 0x0e201000, integers, ofBHS, 0},
	{"uaddw", fmtWideVectors, 0x2e201000, integers, ofBHS, 0},
	{"ssubw", fmtWideVectors, 0x0e203000, integers, ofBHS, 0},
	{"usubw", fmtWideVectors, 0x2e203000, integers, ofBHS, 0},
	{"addhn", fmtNarrowVectors, 0x0e204000, integers, ofBHS, 0},
	{"raddhn", fmtNarrowVectors, 0x2e204000, integers, ofBHS, 0},
	{"subhn", fmtNarrowVectors, 0x0e206000, integers, ofBHS, 0},
	{"rsubhn", fmtNarrowVectors, 0x2e206000, integers, ofBHS, 0},
	{"xtn", fmtNarrowVector, 0x0e212800, integers, ofBHS, 0},
	{"sqxtun", fmtNarrowVector, 0x2e212800, integers, ofBHS, ofBHS},
	{"sqxtn", fmtNarrowVector, 0x0e214800, integers, ofBHS, ofBHS},
	{"uqxtn", fmtNarrowVector, 0x2e214800, integers, ofBHS, ofBHS},
	{"fcvtn", fmtNarrowVector, 0x0e216800, fullAt30 | evenSizeAt22, ofHS, 0},
	{"fcvtxn", fmtNarrowVector, 0x2e216800, fullAt30 | evenSizeAt22, ofS, ofS},
	{"fcvtl", fmtLongVector, 0x0e217800, fullAt30 | evenSizeAt22, ofHS, 0},
	{"sshll", fmtLongLeft, 0x0f00a400, fullAt30, ofBHS, 0},
	{"ushll", fmtLongLeft, 0x2f00a400, fullAt30, ofBHS, 0},
	{"sxtl", fmtLongVector, 0x0f00a400, fullAt30 | sizeAt19, ofBHS, 0},
	{"uxtl", fmtLongVector, 0x2f00a400, fullAt30 | sizeAt19, ofBHS, 0},
	{"shll", format{rd(widened), rn(vector), other(elementBits)}, 0x2e213800, integers, ofBHS, 0},
	{"shrn", fmtNarrowRight, 0x0f008400, fullAt30, ofBHS, 0},
	{"rshrn", fmtNarrowRight, 0x0f008c00, fullAt30, ofBHS, 0},
	{"sqshrun", fmtNarrowRight, 0x2f008400, fullAt30, ofBHS, ofBHS},
	{"sqrshrun", fmtNarrowRight, 0x2f008c00, fullAt30, ofBHS, ofBHS},
	{"sqshrn", fmtNarrowRight, 0x0f009400, fullAt30, ofBHS, ofBHS},
	{"uqshrn", fmtNarrowRight, 0x2f009400, fullAt30, ofBHS, ofBHS},
	{"sqrshrn", fmtNarrowRight, 0x0f009c00, fullAt30, ofBHS, ofBHS},
	{"uqrshrn", fmtNarrowRight, 0x2f009c00, fullAt30, ofBHS, ofBHS},
	{"smlal", fmtLongByLaneInto, 0x0f002000, integers, ofHS, 0},
	{"umlal", fmtLongByLaneInto, 0x2f002000, integers, ofHS, 0},
	{"smlsl", fmtLongByLaneInto, 0x0f006000, integers, ofHS, 0},
	{"umlsl", fmtLongByLaneInto, 0x2f006000, integers, ofHS, 0},
	{"smull", fmtLongByLane, 0x0f00a000, integers, ofHS, 0},
	{"umull", fmtLongByLane, 0x2f00a000, integers, ofHS, 0},
	{"sqdmlal", fmtLongByLaneInto, 0x0f003000, integers, ofHS, ofHS},
	{"sqdmlsl", fmtLongByLaneInto, 0x0f007000, integers, ofHS, ofHS},
	{"sqdmull", fmtLongByLane, 0x0f00b000, integers, ofHS, ofHS},
}
