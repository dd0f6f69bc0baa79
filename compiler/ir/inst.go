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

// AliasClass groups accesses by their C type, and by the member of a struct that
// they name. Two never overlap if their types differ and neither is 0, or if they
// name different members of one struct. Equal numbers mean the same throughout a module.
type AliasClass int32

// An AliasClass holds, from its lowest bit, a type, a member and a struct.
const (
	aliasTypeBits   = 4
	aliasMemberBits = 10
	aliasStructBits = 17
)

// InMember returns the class of an access of type c that lies in a member of a struct.
// The two numbers need not be unique: where they collide, accesses only seem more alike,
// or like those of one struct.
func (c AliasClass) InMember(record, member uint32) AliasClass {
	record = 1 + record%(1<<aliasStructBits-1)
	return c | AliasClass(record<<aliasMemberBits|member%(1<<aliasMemberBits-3))<<aliasTypeBits
}

// MayOverlap reports whether accesses of the two classes can touch the same memory.
func (c AliasClass) MayOverlap(d AliasClass) bool {
	const types, structs = 1<<aliasTypeBits - 1, aliasTypeBits + aliasMemberBits
	if c>>structs == d>>structs && c>>aliasTypeBits != d>>aliasTypeBits {
		return false
	}
	return c&types == d&types || c&types == 0 || d&types == 0
}

// Access describes a load or store.
type Access struct {
	Size  uint8 // 1, 2 or 4 bytes where narrower than the value's type, else 0
	Flags Flags
	Class AliasClass
}

// Access returns the description of an OpLoad or OpStore.
func (in *Inst) Access() Access { return Access{in.Aux, in.Flags, AliasClass(in.C)} }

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

// Indexing says how a target's loads and stores can add a register to a base.
type Indexing uint8

// The kinds of indexing.
const (
	NoIndexing      Indexing = iota
	IndexBySize              // scaled by 1 or by the size of the access, with no constant offset
	IndexWithOffset          // scaled by 1, 2, 4 or 8, with a constant offset too
)
