package ir

// Value names an instruction, and the value it yields, by its index in
// Func.Insts. The zero Value is none.
type Value int32

// Inst is one instruction. Op says what A, B, C and Aux hold.
type Inst struct {
	Op      Op
	Type    Type
	Aux     uint8
	Flags   Flags
	A, B, C Value
}

// Flags qualify an instruction. Their meaning depends on its operation.
type Flags uint8

// Flags of loads and stores. OpMemCopy, OpMemSet and OpIntrinsic may be Volatile, and so may
// an OpJump that unoptimized code keeps for a debugger.
const (
	Volatile  Flags = 1 << iota
	Signed          // a narrow load extends the sign
	Unaligned       // the address may lack the natural alignment of the access
	SegFS           // the address is relative to the target's first extra segment
	SegGS           // or to its second
)

// NoSignedWrap marks an OpAdd, OpSub, OpMul, OpShl or OpNeg whose signed
// overflow C leaves undefined. It still wraps; only the analysis of loops and
// addresses may assume that it does not.
const NoSignedWrap Flags = 1

// Restrict marks an OpParam that is a restrict pointer: while the function runs,
// memory that is accessed through it and also written is reached in no other way.
const Restrict Flags = 1

// TailCall marks an OpCall whose results, if any, are returned at once, and
// which uses no address in the caller's frame.
const TailCall Flags = 1

// MemoryOrder is the ordering of an atomic operation, kept in its Flags.
type MemoryOrder uint8

// The orderings.
const (
	Relaxed MemoryOrder = iota
	Acquire
	Release
	AcquireRelease
	SeqCst
)

// RMW is the operation of an OpAtomicRMW.
type RMW uint8

// The read-modify-write operations.
const (
	RMWExchange RMW = iota
	RMWAdd
	RMWAnd
	RMWOr
	RMWXor
	RMWNand
)

// Hint says which way an OpBranch probably goes.
type Hint uint8

// The hints.
const (
	NoHint Hint = iota
	Likely
	Unlikely
)

// Args returns those of A, B and C that are values.
func (in *Inst) Args() []Value { return []Value{in.A, in.B, in.C}[:in.Op.NumOperands()] }

// Cond returns the relation of an OpCmp.
func (in *Inst) Cond() Cond { return Cond(in.Aux) }

// Order returns the ordering of an atomic operation or fence.
func (in *Inst) Order() MemoryOrder { return MemoryOrder(in.Flags) }

// Int returns the 64-bit payload of a floating value: the offset of an address,
// or the low bits of a constant. Those of an I32 are sign-extended, those of an
// F32 zero-extended.
func (in *Inst) Int() int64 { return int64(uint32(in.B)) | int64(in.C)<<32 }

// Symbol returns the symbol of an OpSymAddr or OpTLSAddr.
func (in *Inst) Symbol() SymbolID { return SymbolID(in.A) }

// Slot returns the slot of an OpSlotAddr.
func (in *Inst) Slot() SlotID { return SlotID(in.A) }

// HasEffect reports whether the instruction must stay although nothing uses it.
func (in *Inst) HasEffect() bool {
	return in.Op.has(writes) || (in.Op == OpLoad || in.Op == OpIntrinsic) && in.Flags&Volatile != 0
}
