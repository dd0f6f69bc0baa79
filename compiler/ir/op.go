package ir

import "math/bits"

// Op says what an instruction does. The comments name its fields: A, B and C
// are values unless said otherwise, and "list" is the pooled list that
// Func.List returns.
type Op uint8

// The operations. Their order matters: passes test for ranges of them.
const (
	OpNop   Op = iota // a removed instruction
	OpAlias           // a replaced instruction, standing for A until Func.ResolveAliases

	// Floating values.

	OpConst     // the bits of an integer or float; see Func.Int and Func.ConstBits
	OpUndef     // any value
	OpSymAddr   // the address of symbol A (a SymbolID) plus the constant Inst.Int
	OpSlotAddr  // the address of stack slot A (a SlotID) plus the constant Inst.Int
	OpBlockAddr // the address of block A (a BlockID), which has the AddressTaken flag

	OpParam  // parameter number A of the signature; these lead the entry block
	OpPhi    // list: (predecessor, value) pairs, one per distinct predecessor; these lead their block
	OpResult // value number B of the tuple A; these directly follow A

	// Integer arithmetic. It wraps. A shift count may have any integer type; a
	// count of the type's width or more gives an unspecified value, but the
	// count of a rotate is taken modulo the width.

	OpAdd
	OpSub
	OpMul
	OpPtrAdd // pointer A plus offset B; the result points into the same object as A
	OpSDiv
	OpUDiv
	OpSRem
	OpURem
	OpSMulHi // the upper half of the double-width product
	OpUMulHi
	OpAnd
	OpOr
	OpXor
	OpShl
	OpLShr
	OpAShr
	OpRotR
	OpNeg
	OpNot
	OpClz // unspecified for 0
	OpCtz // unspecified for 0
	OpPopcount
	OpBswap

	// Floating-point arithmetic.

	OpFAdd
	OpFSub
	OpFMul
	OpFDiv
	OpFNeg
	OpFAbs
	OpFSqrt // does not set errno

	// Conversions, of A to the instruction's type.

	OpSext    // extends the low Aux bits (8, 16, 32 or 64) of A, whose type is no wider than the result
	OpZext    // likewise
	OpTrunc   // to a narrower integer type
	OpConcat  // joins low half A and high half B
	OpHigh    // the high half of A; OpTrunc gives the low one
	OpBitcast // between an integer and a float of equal size
	OpFConv   // between float types
	OpSToF
	OpUToF
	OpFToS // toward zero; unspecified when out of range
	OpFToU

	OpCmp        // 1 if relation Aux (a Cond) holds of A and B, else 0; an I32
	OpSelect     // B if integer A is not zero, else C
	OpExpect     // A, which probably equals the constant B
	OpIsConstant // 1 if A turns out to be a constant after inlining, else 0; an I32

	// Vectors. Aux is their Lane. Outside a vector, the upper bits of a lane that is
	// narrower than an I32 are zero in a result, and ignored in an operand.

	OpLanewise // applies C (an Op of binary arithmetic) to each lane of A and B
	OpLaneCmp  // all ones in the lanes of A and B where C (a Cond) holds, else zero
	OpSplat    // the scalar A in every lane
	OpExtract  // lane number C of A
	OpInsert   // A with the scalar B in lane number C
	OpShuffle  // lane i is lane C[i], modulo twice their number, of A followed by B

	// Memory. Where an access has a width, Aux is the number of bytes, or 0 for
	// the size of the value's type. See Access.

	OpLoad    // from address A; C is an AliasClass
	OpStore   // B to address A; C is an AliasClass
	OpMemCopy // C bytes (a constant value) to A from B, which are equal or disjoint; both aligned to 1<<Aux
	OpMemSet  // C bytes (a constant value) at A, aligned to 1<<Aux, become the low byte of the I32 B

	// Atomics. Those narrower than their type yield a zero-extended value and
	// ignore the upper bits of their operands. See Inst.Order.

	OpAtomicLoad  // from address A
	OpAtomicStore // B to address A
	OpAtomicRMW   // combines B into address A by C (an RMW); yields the old value
	OpAtomicCAS   // stores C to address A if it holds B, never failing spuriously; yields the old value
	OpFence

	OpAlloca       // A bytes of stack, aligned to 1<<Aux
	OpStackSave    // the stack pointer
	OpStackRestore // frees what was allocated since A was saved
	OpFrameAddr    // the frame pointer
	OpReturnAddr   // the function's own return address
	OpThreadPtr    // the thread pointer
	OpTLSAddr      // the running thread's address of the thread-local symbol A (a SymbolID)

	// OpCall calls list[0] with the arguments list[1:] by signature C (an index
	// into Func.Sigs). Its type is Void, that of the only result, or Tuple.
	OpCall

	// OpAsm runs inline assembly C (an index into Func.Asms). The list holds the
	// inputs. Its type is Tuple, with one OpResult per register output.
	OpAsm

	// OpIntrinsic runs the target's intrinsic number C on the list. It is Volatile if it
	// touches memory or other state.
	OpIntrinsic

	// Terminators. Their successors are in Func.Succs.

	OpJump
	OpBranch       // to successor 0 if integer A is not zero, else to 1; Aux is a Hint
	OpSwitch       // on integer A: to the successor that Func.Cases gives, else to successor 0
	OpJumpTable    // to successor number A, a pointer-sized index known to be in range
	OpIndirectJump // to address A; see AddressTaken
	OpAsmGoto      // directly follows its OpAsm and results: successor 0 falls through, the rest are its labels
	OpReturn       // list: the results
	OpTrap
	OpUnreachable
	NumOps
)

// trait is a set of facts about an operation.
type trait uint16

const (
	usesA trait = 1 << iota
	usesB
	usesC
	hasList
	floats
	commutes
	mayTrap
	reads
	writes // memory, or any other effect that must be kept
	terminates

	unary   = usesA
	binary  = usesA | usesB
	ternary = usesA | usesB | usesC
	ends    = terminates | writes
)

var opInfo = [NumOps]struct {
	name   string
	traits trait
}{
	OpNop:          {"nop", 0},
	OpAlias:        {"alias", unary},
	OpConst:        {"const", floats},
	OpUndef:        {"undef", floats},
	OpSymAddr:      {"symaddr", floats},
	OpSlotAddr:     {"slotaddr", floats},
	OpBlockAddr:    {"blockaddr", floats},
	OpParam:        {"param", 0},
	OpPhi:          {"phi", hasList},
	OpResult:       {"result", unary},
	OpAdd:          {"add", binary | commutes},
	OpSub:          {"sub", binary},
	OpMul:          {"mul", binary | commutes},
	OpPtrAdd:       {"ptradd", binary},
	OpSDiv:         {"sdiv", binary | mayTrap},
	OpUDiv:         {"udiv", binary | mayTrap},
	OpSRem:         {"srem", binary | mayTrap},
	OpURem:         {"urem", binary | mayTrap},
	OpSMulHi:       {"smulhi", binary | commutes},
	OpUMulHi:       {"umulhi", binary | commutes},
	OpAnd:          {"and", binary | commutes},
	OpOr:           {"or", binary | commutes},
	OpXor:          {"xor", binary | commutes},
	OpShl:          {"shl", binary},
	OpLShr:         {"lshr", binary},
	OpAShr:         {"ashr", binary},
	OpRotR:         {"rotr", binary},
	OpNeg:          {"neg", unary},
	OpNot:          {"not", unary},
	OpClz:          {"clz", unary},
	OpCtz:          {"ctz", unary},
	OpPopcount:     {"popcount", unary},
	OpBswap:        {"bswap", unary},
	OpFAdd:         {"fadd", binary | commutes},
	OpFSub:         {"fsub", binary},
	OpFMul:         {"fmul", binary | commutes},
	OpFDiv:         {"fdiv", binary},
	OpFNeg:         {"fneg", unary},
	OpFAbs:         {"fabs", unary},
	OpFSqrt:        {"fsqrt", unary},
	OpSext:         {"sext", unary},
	OpZext:         {"zext", unary},
	OpTrunc:        {"trunc", unary},
	OpConcat:       {"concat", binary},
	OpHigh:         {"high", unary},
	OpBitcast:      {"bitcast", unary},
	OpFConv:        {"fconv", unary},
	OpSToF:         {"stof", unary},
	OpUToF:         {"utof", unary},
	OpFToS:         {"ftos", unary},
	OpFToU:         {"ftou", unary},
	OpCmp:          {"cmp", binary},
	OpSelect:       {"select", ternary},
	OpExpect:       {"expect", binary},
	OpIsConstant:   {"isconstant", unary},
	OpLanewise:     {"lanewise", binary | mayTrap},
	OpLaneCmp:      {"lanecmp", binary},
	OpSplat:        {"splat", unary},
	OpExtract:      {"extract", unary},
	OpInsert:       {"insert", binary},
	OpShuffle:      {"shuffle", ternary},
	OpLoad:         {"load", unary | reads | mayTrap},
	OpStore:        {"store", binary | writes},
	OpMemCopy:      {"memcopy", ternary | reads | writes},
	OpMemSet:       {"memset", ternary | writes},
	OpAtomicLoad:   {"atomicload", unary | reads | writes},
	OpAtomicStore:  {"atomicstore", binary | reads | writes},
	OpAtomicRMW:    {"atomicrmw", binary | reads | writes},
	OpAtomicCAS:    {"atomiccas", ternary | reads | writes},
	OpFence:        {"fence", reads | writes},
	OpAlloca:       {"alloca", unary | writes},
	OpStackSave:    {"stacksave", writes},
	OpStackRestore: {"stackrestore", unary | writes},
	OpFrameAddr:    {"frameaddr", 0},
	OpReturnAddr:   {"returnaddr", 0},
	OpThreadPtr:    {"threadptr", 0},
	OpTLSAddr:      {"tlsaddr", 0},
	OpCall:         {"call", hasList | reads | writes},
	OpAsm:          {"asm", hasList | reads | writes},
	OpIntrinsic:    {"intrinsic", hasList | reads | mayTrap},
	OpJump:         {"jump", ends},
	OpBranch:       {"branch", unary | ends},
	OpSwitch:       {"switch", unary | ends},
	OpJumpTable:    {"jumptable", unary | ends},
	OpIndirectJump: {"indirectjump", unary | ends},
	OpAsmGoto:      {"asmgoto", ends},
	OpReturn:       {"return", hasList | ends},
	OpTrap:         {"trap", ends},
	OpUnreachable:  {"unreachable", ends},
}

func (op Op) String() string { return opInfo[op].name }

func (op Op) has(t trait) bool { return opInfo[op].traits&t != 0 }

// Floats reports whether such values belong to no block.
func (op Op) Floats() bool { return op.has(floats) }

// Commutes reports whether A and B may be exchanged.
func (op Op) Commutes() bool { return op.has(commutes) }

// MayTrap reports whether the operation is unsafe to run where the program
// would not have, although it may be dropped when unused.
func (op Op) MayTrap() bool { return op.has(mayTrap) }

// ReadsMemory reports whether the operation can depend on memory.
func (op Op) ReadsMemory() bool { return op.has(reads) }

// IsAtomic reports whether the instruction's flags are a MemoryOrder.
func (op Op) IsAtomic() bool { return op >= OpAtomicLoad && op <= OpFence }

// IsArithmetic reports whether the operation computes a scalar from its operands alone:
// arithmetic proper, a conversion, a comparison or a select.
func (op Op) IsArithmetic() bool { return op >= OpAdd && op <= OpSelect }

// IsTerminator reports whether the operation ends a block.
func (op Op) IsTerminator() bool { return op.has(terminates) }

// NumOperands returns how many of A, B and C, in that order, are values.
func (op Op) NumOperands() int { return bits.Len8(uint8(opInfo[op].traits & ternary)) }
