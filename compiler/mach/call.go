package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// Calls, parameters and returns are copies to and from the physical registers
// that the signature names. A result in a reserved register, such as the top of
// the x87 stack, is left to the Backend.

// PassArguments puts the arguments of the call v into their registers, and
// returns those. The ones on the stack have been stored by then.
func (s *Selector) PassArguments(v ir.Value) asm.RegSet {
	return s.send(s.F.List(v)[1:], s.F.CallSig(v).Params)
}

// EmitCall emits the Call form in, which reads the registers uses, and takes the
// results of the call v. For a call that the IR does not know of, v is none.
func (s *Selector) EmitCall(v ir.Value, in asm.Inst, uses asm.RegSet) {
	s.EmitWithEffects(in, Effects{Uses: uses, Defs: s.allocatable &^ s.fn.target.Registers.CalleeSaved})
	s.fn.frame.Calls = true
	if v == 0 {
		return
	}
	results := s.F.CallSig(v).Results
	if len(results) == 1 {
		s.receive(v, results[0])
	}
	for r := s.F.Next(v); s.F.Op(r) == ir.OpResult; r = s.F.Next(r) {
		s.receive(r, results[s.Inst(r).B])
	}
}

// EmitReturn puts the results of the return v into their registers, and emits
// the Exit form in.
func (s *Selector) EmitReturn(v ir.Value, in asm.Inst) {
	s.EmitWithEffects(in, Effects{Uses: s.send(s.F.List(v), s.F.Sig.Results)})
}

// IsTailCall reports whether the call v is to be an Exit form, emitted by
// EmitWithEffects. The block's return is then not selected.
func (s *Selector) IsTailCall(v ir.Value) bool { return v == s.tailCall }

// EmitWithEffects emits a Call form. It takes Imm for itself.
func (s *Selector) EmitWithEffects(in asm.Inst, effects Effects) {
	in.Imm = int64(len(s.fn.effects))
	s.fn.effects = append(s.fn.effects, effects)
	s.Emit(in)
}

func (s *Selector) isAllocatable(loc ir.Loc) bool {
	return loc.Reg != 0 && s.allocatable.Has(asm.Reg(loc.Reg))
}

// send copies values to the registers of params. Floating values go last, so
// that their registers are tied up for the shortest time.
func (s *Selector) send(values []ir.Value, params []ir.Param) (regs asm.RegSet) {
	for _, floating := range [2]bool{false, true} {
		for i, v := range values {
			loc := params[i].Loc
			if s.isAllocatable(loc) && s.F.Op(v).Floats() == floating {
				s.CopyTo(asm.Reg(loc.Reg), v)
				regs |= asm.Reg(loc.Reg).Bit()
			}
		}
	}
	return regs
}

func (s *Selector) receive(v ir.Value, from ir.Param) {
	if s.isAllocatable(from.Loc) && s.Needed(v) {
		s.Move(from.Type, s.Def(v), asm.Reg(from.Loc.Reg))
	}
}

// takeParams selects the OpParams: first those in registers, to free them.
func (s *Selector) takeParams() {
	first := s.F.Blocks[ir.Entry].First
	for v := first; s.F.Op(v) == ir.OpParam; v = s.F.Next(v) {
		s.receive(v, s.F.Sig.Params[s.Inst(v).A])
	}
	for v := first; s.F.Op(v) == ir.OpParam; v = s.F.Next(v) {
		p := s.F.Sig.Params[s.Inst(v).A]
		if p.Loc.Reg != 0 || !s.Needed(v) || s.fn.target.Registers.ByType[p.Type] == nil {
			continue
		}
		home := s.fn.frame.addObject(ir.Slot{Size: int64(p.Type.Size()), Fixed: true, Offset: p.Loc.Offset})
		s.fn.vreg(s.Def(v)).home = home
		s.Emit(asm.Inst{Op: asm.Reload, Cond: uint8(p.Type), R: [4]asm.Reg{s.Def(v)}, Frame: home})
	}
}

// findTailCall returns the call that ends block b, if it can become a jump.
func (s *Selector) findTailCall(b ir.BlockID) ir.Value {
	ret := s.F.Blocks[b].Last
	v := s.F.Prev(ret)
	for s.F.Op(v) == ir.OpResult { // legalization may have split the result
		v = s.F.Prev(v)
	}
	if s.F.Op(ret) != ir.OpReturn || s.F.Op(v) != ir.OpCall || s.Inst(v).Flags&ir.TailCall == 0 {
		return 0
	}
	own, sig := s.F.Sig, s.F.CallSig(v)
	if sig.StackSize != 0 || own.CalleePop != 0 || !slices.Equal(sig.Results, own.Results) {
		return 0
	}
	return v
}
