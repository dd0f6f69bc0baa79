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
	forPhi   bool // the register is a phi's, and so has other definitions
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

// setBeforeBranch looks at a block that only gives a phi a constant. If it is a
// common way out of a branch, the constant is set before the branch, which leaves
// the block empty and saves a jump. The phi is not live there, unless the edge
// closes a loop, and on the other way it is set again.
func (s *Selector) setBeforeBranch(inputs [][2]ir.Value) bool {
	const common = 0.25
	preds, phi, value := s.flow.CFG().Preds(s.block), inputs[0][0], inputs[0][1]
	if k, ok := s.F.IntValue(value); !ok || !asm.FitsSigned(k, 12) || !s.Options.Optimize ||
		len(inputs) != 1 || len(preds) != 1 || s.F.Blocks[s.block].First != s.root {
		return false
	}
	from := preds[0]
	if s.F.Op(s.F.Blocks[from].Last) != ir.OpBranch || s.hoistedTo[from] != 0 ||
		s.machineBlock(s.block).frequency < float32(common*s.machineBlock(from).frequency) ||
		s.flow.Dominators().Dominates(s.F.BlockOf(phi), from) {
		return false
	}
	s.hoist(hoistedConstant{value: value, inst: asm.Inst{R: [4]asm.Reg{s.Def(phi)}}, forPhi: true, block: from})
	return true
}

// emitHoisted defines the constants that were hoisted to the current block.
func (s *Selector) emitHoisted() {
	for i := s.hoistedTo[s.block]; i != 0; i = s.hoisted[i].previous {
		switch c := &s.hoisted[i]; {
		case c.forPhi:
			s.materialize(c.inst.R[0], c.value)
		case c.value != 0:
			s.defineConstant(c.inst.R[0], c.value)
		default:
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
