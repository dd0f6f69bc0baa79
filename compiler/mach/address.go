package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// Address is an address taken apart: one of Base, Frame and Symbol, plus
// Index<<Shift if there is an Index, plus Disp.
type Address struct {
	Base   ir.Value
	Frame  int32
	Symbol ir.SymbolID
	Index  ir.Value
	Shift  uint8
	Disp   int32
}

// Address folds as much of the computation of v into an address as the Backend
// finds legal for an access of size bytes to a value of type t. A Frame with any
// Disp and no Index is always legal.
func (s *Selector) Address(v ir.Value, t ir.Type, size int) Address {
	const maxSteps = 6
	a := Address{Base: v}
	for range maxSteps {
		wider, ok := s.foldBase(a)
		if !ok {
			break
		}
		if wider.Index != a.Index {
			wider = s.foldIndex(wider, t, size)
		}
		if (wider.Frame == 0 || wider.Index != 0) && !s.backend.LegalAddress(s, wider, t, size) {
			break
		}
		a = wider
	}
	return a
}

// AddressOf is Address for the operand of a load or store.
func (s *Selector) AddressOf(access ir.Value) Address {
	in := s.Inst(access)
	t := in.Type
	if t == ir.Void {
		t = s.F.Type(in.B)
	}
	return s.Address(in.A, t, s.F.AccessSize(access))
}

// SetAddress makes a the memory operand of in. With a Symbol, the Backend goes
// on to choose the modifier.
func (s *Selector) SetAddress(in *asm.Inst, a Address) {
	in.Frame, in.Sym, in.Shift, in.Disp = a.Frame, asm.Sym(a.Symbol), a.Shift, a.Disp
	if a.Base != 0 {
		in.R[asm.Base] = s.Use(a.Base)
	}
	if a.Index != 0 {
		in.R[asm.Index] = s.Use(a.Index)
	}
}

// foldBase takes the base of a apart by one step.
func (s *Selector) foldBase(a Address) (Address, bool) {
	v := a.Base
	switch in := s.Inst(v); in.Op {
	case ir.OpSlotAddr:
		a.Base, a.Frame = 0, s.Slot(in.Slot())
		return a, a.displace(in.Int())
	case ir.OpSymAddr:
		a.Base, a.Symbol = 0, in.Symbol()
		return a, a.displace(in.Int())
	case ir.OpPtrAdd, ir.OpAdd:
		a.Base = in.A
		if offset, ok := s.F.IntValue(in.B); ok {
			return a, s.worthFolding(v, true) && a.displace(offset)
		}
		if a.Index == 0 && s.worthFolding(v, false) {
			a.Index = in.B
			return a, true
		}
	}
	return a, false
}

// foldIndex takes a scale and a constant out of the index, where that is legal.
func (s *Selector) foldIndex(a Address, t ir.Type, size int) Address {
	for {
		in, wider := s.Inst(a.Index), a
		if in.Op != ir.OpShl && in.Op != ir.OpAdd {
			return a
		}
		k, ok := s.F.IntValue(in.B)
		wider.Index = in.A
		switch {
		case !ok:
			return a
		case in.Op == ir.OpShl:
			ok = k > 0 && k+int64(a.Shift) <= 4 && s.inSameLoop(a.Index)
			wider.Shift += uint8(k)
		default:
			ok = k == int64(int32(k)) && s.worthFolding(a.Index, true) && wider.displace(k<<a.Shift)
		}
		if !ok || !s.backend.LegalAddress(s, wider, t, size) {
			return a
		}
		a = wider
	}
}

// worthFolding decides about the sum v. If it is computed anyway, folding it
// would only keep its operands alive longer: in a loop, a counter's old value
// beside its new one.
func (s *Selector) worthFolding(v ir.Value, constant bool) bool {
	if s.values[v].addressUses == s.uses[v] {
		return constant || s.inSameLoop(v)
	}
	return constant && !s.values[v].feedsPhi
}

// inSameLoop reports whether v is computed about as often as the current block runs.
func (s *Selector) inSameLoop(v ir.Value) bool {
	return s.machineBlock(s.F.BlockOf(v)).loop == s.machineBlock(s.block).loop
}

// displace adds to Disp, unless that would leave too little room for a frame offset.
func (a *Address) displace(offset int64) bool {
	sum := int64(a.Disp) + offset
	a.Disp = int32(sum)
	return sum >= -maxFrameSize && sum <= maxFrameSize
}
