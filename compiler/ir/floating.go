package ir

// floatingTable interns a function's floating values by open addressing.
type floatingTable struct {
	slots []Value // a power of two of them, at most half in use
	count int
}

// Int returns the integer constant x of type t, truncated or sign-extended.
func (f *Func) Int(t Type, x int64) Value {
	return f.Const(t, uint64(x), uint64(x>>63))
}

// Const returns the constant of type t that is encoded by the bits low and high.
func (f *Func) Const(t Type, low, high uint64) Value {
	var upper Value // a constant wider than 64 bits keeps the rest in an I64 one
	switch {
	case t == I32:
		low = uint64(int32(low))
	case t == F32:
		low = uint64(uint32(low))
	case t.Size() > 8:
		upper = f.Int(I64, int64(high))
	}
	return f.intern(OpConst, t, upper, int64(low))
}

// ConstBits returns the encoding of an OpConst. Integers are sign-extended.
func (f *Func) ConstBits(v Value) (low, high uint64) {
	in := &f.Insts[v]
	switch {
	case in.A != 0:
		high = uint64(f.Insts[in.A].Int())
	case in.Type.IsInt():
		high = uint64(in.Int() >> 63)
	}
	return uint64(in.Int()), high
}

// IntValue returns the sign-extended value of v if it is an I32 or I64 constant.
func (f *Func) IntValue(v Value) (int64, bool) {
	in := &f.Insts[v]
	return in.Int(), in.Op == OpConst && in.Type <= I64
}

// Undef returns the undefined value of type t.
func (f *Func) Undef(t Type) Value { return f.intern(OpUndef, t, 0, 0) }

// SymAddr returns the address of a symbol that is not thread-local, plus offset.
func (f *Func) SymAddr(s SymbolID, offset int64) Value {
	return f.intern(OpSymAddr, f.Module.Ptr, Value(s), offset)
}

// SlotAddr returns the address of a stack slot, plus offset.
func (f *Func) SlotAddr(s SlotID, offset int64) Value {
	return f.intern(OpSlotAddr, f.Module.Ptr, Value(s), offset)
}

// BlockAddr returns the address of a block with the AddressTaken flag.
func (f *Func) BlockAddr(b BlockID) Value {
	return f.intern(OpBlockAddr, f.Module.Ptr, Value(b), 0)
}

func (f *Func) intern(op Op, t Type, a Value, payload int64) Value {
	table := &f.floating
	if 2*table.count >= len(table.slots) {
		old := table.slots
		table.slots = make([]Value, max(32, 2*len(old)))
		for _, v := range old {
			if v != 0 {
				*f.probe(f.Insts[v]) = v
			}
		}
	}
	in := Inst{Op: op, Type: t, A: a, B: Value(payload), C: Value(payload >> 32)}
	slot := f.probe(in)
	if *slot == 0 {
		*slot = f.add(in, 0)
		table.count++
	}
	return *slot
}

// probe returns the table's slot that holds in, or the empty one where it belongs.
func (f *Func) probe(in Inst) *Value {
	slots := f.floating.slots
	mask := uint32(len(slots) - 1)
	for i := in.Hash() & mask; ; i = (i + 1) & mask {
		if slots[i] == 0 || f.Insts[slots[i]] == in {
			return &slots[i]
		}
	}
}

// Hash mixes all fields of the instruction but its flags.
func (in *Inst) Hash() uint32 {
	const golden = 0x9e3779b97f4a7c15
	h := (uint64(in.Op) | uint64(in.Type)<<8 | uint64(in.Aux)<<16 | uint64(uint32(in.A))<<32) * golden
	h = (h>>29 ^ h ^ uint64(in.Int())) * golden
	return uint32(h>>32) ^ uint32(h>>49)
}
