package mach

import (
	"cmp"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// registerPicker hands out the physical registers of one asm statement.
type registerPicker struct {
	read, written asm.RegSet // taken as the statement starts, and as it ends
}

// pick takes the first of order that is allowed and free for the role. An input
// and an output share one where they can, to leave room for the others.
func (p *registerPicker) pick(order []asm.Reg, allowed asm.RegSet, role asm.Role) asm.Reg {
	reads, writes := role&(asm.Use|asm.Early) != 0, role&asm.Def != 0
	if reads {
		allowed &^= p.read
	}
	if writes {
		allowed &^= p.written
	}
	allowed = cmp.Or(allowed&(p.read|p.written), allowed)
	if allowed == 0 {
		return 0
	}
	r := allowed.First()
	if i := slices.IndexFunc(order, allowed.Has); i >= 0 {
		r = order[i]
	}
	if reads {
		p.read |= r.Bit()
	}
	if writes {
		p.written |= r.Bit()
	}
	return r
}

// assignRegisters gives physical registers to the operands that the allocator
// cannot be trusted with, the choosiest first. An empty statement may read the frame pointer.
func (s *Selector) assignRegisters(operands []asmOperand, clobbers asm.RegSet, isEmpty bool) {
	regs, usable := &s.fn.target.Registers, s.allocatable
	if s.fn.frame.HasPointer {
		usable &^= regs.FramePointer.Bit()
	}
	var order []*asmOperand
	for i := range operands {
		if o := &operands[i]; o.special == "" && slices.ContainsFunc(o.R[:], asm.Reg.IsVirtual) {
			if o.Kind == AsmMemory {
				o.typ, o.memory = s.F.Module.Ptr, false
				o.registers = asm.SetOf(regs.ByType[o.typ]...)
			}
			order = append(order, o)
		}
	}
	slices.SortStableFunc(order, func(a, b *asmOperand) int { return a.freedom() - b.freedom() })

	picker := registerPicker{clobbers, clobbers}
	addresses := map[asm.Reg]asm.Reg{}
	for _, o := range order {
		class := asm.SetOf(regs.ByType[o.typ]...)
		if o.registers == class && o.pair[0] == 0 && demand(order, class) <= (class&usable&^clobbers).Len() {
			continue
		}
		allowed := o.registers & usable
		if o.registers.Len() == 1 {
			allowed = o.registers
			if !isEmpty || o.in != 0 {
				s.checkNotFramePointer(allowed.First())
			}
		}
		if s.pickFor(o, &picker, allowed, addresses) {
			continue
		}
		if !o.memory || s.fn.target.InlineAsm.Address == nil {
			s.failAsm("no register is left for the constraint '%s'", o.source.Constraint)
			return
		}
		s.placeInFrame(o)
	}
}

// freedom ranks an operand by how many places it could do with.
func (o *asmOperand) freedom() int {
	n := 2 * o.registers.Len()
	if o.role() == asm.Use || o.role() == asm.Def {
		n++
	}
	if o.memory {
		n += 4 * int(asm.MaxPhysical)
	}
	return n
}

// demand returns how many registers of a class the operands take if none share one.
func demand(operands []*asmOperand, class asm.RegSet) (n int) {
	for _, o := range operands {
		for _, r := range o.R {
			if r != 0 && o.registers&class != 0 {
				n++
			}
		}
	}
	return n
}

// pickFor replaces the operand's virtual registers. Those of an address are
// copied at once, and noted in addresses for the other operands to share.
func (s *Selector) pickFor(o *asmOperand, picker *registerPicker, allowed asm.RegSet, addresses map[asm.Reg]asm.Reg) bool {
	order := s.fn.target.Registers.ByType[o.typ]
	for k, r := range o.R {
		switch {
		case !r.IsVirtual():
			continue
		case o.Kind == AsmMemory && addresses[r] != 0:
			o.R[k] = addresses[r]
			continue
		case o.Kind == AsmRegister && o.pair[0] != 0 && o.R[1] != 0:
			allowed = o.pair[k].Bit()
		}
		if o.R[k] = picker.pick(order, allowed, o.role()); o.R[k] == 0 {
			return false
		}
		if o.Kind == AsmMemory {
			addresses[r] = o.R[k]
			s.Move(s.F.Module.Ptr, o.R[k], r)
		}
	}
	return true
}

// needsTemporary reports whether filling the operand takes registers besides its
// own, so that it had better come before the others tie theirs up.
func (s *Selector) needsTemporary(o *asmOperand) bool {
	op := s.F.Op(o.in)
	return o.in != 0 && (o.Kind == AsmMemory || s.F.Type(o.in) != o.typ || op.Floats() && (op != ir.OpConst || o.typ.IsFloat()))
}
