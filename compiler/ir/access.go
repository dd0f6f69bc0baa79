package ir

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

// Indexing says how a target's loads and stores can add a register to a base.
type Indexing uint8

// The kinds of indexing.
const (
	NoIndexing      Indexing = iota
	IndexBySize              // scaled by 1 or by the size of the access, with no constant offset
	IndexWithOffset          // scaled by 1, 2, 4 or 8, with a constant offset too
)
