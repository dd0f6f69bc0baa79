package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// hoistedConstant is put in a register ahead of a loop. It is a floating value,
// or else the result of one instruction.
type hoistedConstant struct {
	value    ir.Value
	inst     asm.Inst
	block    ir.BlockID
	previous int32 // in the same block
}

func (s *Selector) materialize(dst asm.Reg, v ir.Value) {
	if s.F.Op(v) == ir.OpUndef {
		s.Emit(asm.Inst{Op: asm.Undef, R: [4]asm.Reg{dst}})
	} else {
		s.backend.Materialize(s, dst, v)
	}
}

// defineConstant materializes v as the only definition of a virtual register.
func (s *Selector) defineConstant(r asm.Reg, v ir.Value) {
	start := len(s.buffer)
	s.materialize(r, v)
	in := &s.buffer[start]
	s.fn.vreg(r).remat = len(s.buffer) == start+1 && !slices.ContainsFunc(in.R[1:], asm.Reg.IsVirtual)
}

// useFloating returns a register with the floating value v. In a loop, that is
// filled ahead of the loop; elsewhere at the first use in the current stretch.
// The allocator undoes either where registers are short.
func (s *Selector) useFloating(v ir.Value) asm.Reg {
	info := &s.values[v]
	if ahead := s.blockAheadOfLoop(); ahead != 0 && s.F.Op(v) != ir.OpUndef {
		if s.hoisted[info.hoisted].block != ahead {
			info.hoisted = s.hoist(hoistedConstant{value: v, inst: asm.Inst{R: [4]asm.Reg{s.Temp(s.F.Type(v))}}, block: ahead})
		}
		return s.hoisted[info.hoisted].inst.R[0]
	}
	switch {
	case info.stretch != s.stretch:
		info.stretch, info.reg = s.stretch, s.Temp(s.F.Type(v))
	case info.from >= s.groups[len(s.groups)-1]:
		return info.reg
	default:
		clear(s.buffer[info.from:info.to]) // that definition comes later than this one
	}
	info.from = int32(len(s.buffer))
	s.defineConstant(info.reg, v)
	info.to = int32(len(s.buffer))
	return info.reg
}

// Constant returns a register with the result of in, which is as Materialize
// would emit, reads no virtual register, and lacks only its R[0].
func (s *Selector) Constant(t ir.Type, in asm.Inst) asm.Reg {
	in.R[0] = s.Temp(t)
	s.fn.vreg(in.R[0]).remat = true
	if ahead := s.blockAheadOfLoop(); ahead != 0 {
		s.hoist(hoistedConstant{inst: in, block: ahead})
	} else {
		s.Emit(in)
	}
	return in.R[0]
}

func (s *Selector) hoist(c hoistedConstant) int32 {
	c.previous, s.hoistedTo[c.block] = s.hoistedTo[c.block], int32(len(s.hoisted))
	s.hoisted = append(s.hoisted, c)
	return s.hoistedTo[c.block]
}

// emitHoisted defines the constants that were hoisted to the current block.
func (s *Selector) emitHoisted() {
	for i := s.hoistedTo[s.block]; i != 0; i = s.hoisted[i].previous {
		if c := &s.hoisted[i]; c.value != 0 {
			s.defineConstant(c.inst.R[0], c.value)
		} else {
			s.Emit(c.inst)
		}
	}
}

// blockAheadOfLoop returns the block, if any, that dominates a loop around the
// current block and runs least often.
func (s *Selector) blockAheadOfLoop() (best ir.BlockID) {
	const worthwhile = 0.5
	here := s.machineBlock(s.block)
	least := here.frequency * worthwhile
	for loop := here.loop; loop >= 0; loop = s.fn.blocks[loop].outerLoop {
		ahead := s.flow.Dominators().Parent(s.flow.CFG().Order[loop])
		if frequency := s.machineBlock(ahead).frequency; frequency < least {
			best, least = ahead, frequency
		}
	}
	return best
}
