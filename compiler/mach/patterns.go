package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// The pieces of selection that several targets have in common.

// IsNearOffset reports whether the instruction that names an object may add the offset. Such
// an address is within reach of every target's relocations, unless the object barely is.
func IsNearOffset(offset int64) bool {
	const limit = 1 << 24
	return offset > -limit && offset < limit
}

// SplitOffset divides the offset of an OpSymAddr or OpSlotAddr into what the instruction
// that names the object can hold, and a rest to add afterwards. One of them is zero.
func SplitOffset(offset int64) (near int32, rest int64) {
	if IsNearOffset(offset) {
		return int32(offset), 0
	}
	return 0, offset
}

// UseOrZero is Use, but gives the target's zero register for an integer zero.
func (s *Selector) UseOrZero(v ir.Value, zero asm.Reg) asm.Reg {
	if k, ok := s.F.IntValue(v); ok && k == 0 {
		return zero
	}
	return s.Use(v)
}

// UnmaskedCount returns the count of a shift of type t without a mask that does no
// more than take it modulo the width, for a target whose shifts do that anyway.
func (s *Selector) UnmaskedCount(count ir.Value, t ir.Type) ir.Value {
	if mask := s.Match(count, ir.OpAnd); mask != nil {
		if k, ok := s.F.IntValue(mask.B); ok && k == int64(t.Bits()-1) {
			return mask.A
		}
	}
	return count
}

// CallForms are the instructions of a target that calls either a symbol or a register.
type CallForms struct {
	Direct, Indirect         asm.Opcode
	TailDirect, TailIndirect asm.Opcode
	Place                    int     // of the register in Inst.R
	TailTarget               asm.Reg // holds no argument, and is not restored by the epilogue
}

// SelectCall emits the call or tail call v.
func (s *Selector) SelectCall(v ir.Value, forms *CallForms) {
	in, tail := asm.Inst{Op: forms.Direct, Sym: asm.Sym(s.F.Callee(v))}, forms.TailDirect
	if in.Sym == 0 {
		in.Op, tail, in.R[forms.Place] = forms.Indirect, forms.TailIndirect, s.Use(s.F.List(v)[0])
	}
	uses := s.PassArguments(v)
	if !s.IsTailCall(v) {
		s.EmitCall(v, in, uses)
		return
	}
	if in.Op = tail; in.Sym == 0 {
		s.Move(s.F.Module.Ptr, forms.TailTarget, in.R[forms.Place])
		in.R[forms.Place] = forms.TailTarget
	}
	s.EmitWithEffects(in, Effects{Uses: uses})
}
