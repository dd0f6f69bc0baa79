package riscv64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// backend implements mach.Backend.
type backend struct{}

// Supports implements mach.Backend.
func (backend) Supports(f *ir.Func, v ir.Value) bool {
	in := &f.Insts[v]
	if in.Type.Size() > word || f.Type(in.A).Size() > word {
		return false
	}
	switch in.Op {
	case ir.OpLoad, ir.OpStore:
		return f.Type(in.B).Size() <= word && in.Flags&ir.Unaligned == 0
	case ir.OpRotR, ir.OpClz, ir.OpCtz, ir.OpPopcount, ir.OpBswap:
		return false
	case ir.OpSMulHi, ir.OpUMulHi:
		return in.Type == ir.I64
	case ir.OpAtomicRMW:
		return in.Aux == 0 && ir.RMW(in.C) != ir.RMWNand
	case ir.OpAtomicCAS:
		return f.AccessSize(v) == in.Type.Size()
	}
	return true
}

// IsFree implements mach.Backend.
func (backend) IsFree(f *ir.Func, v ir.Value) bool {
	in := &f.Insts[v]
	switch x := &f.Insts[in.A]; in.Op {
	case ir.OpTrunc:
		return fitsBits(x, 31) || x.Op == ir.OpSext && x.Aux <= 32 || x.Op == ir.OpLoad && x.Aux != 0 && x.Flags&ir.Signed != 0
	case ir.OpSext:
		return in.Type == ir.I64 && in.Aux == 32 && x.Type == ir.I32
	default:
		return in.Type == ir.I64 && in.Aux == 32 && fitsBits(x, 31)
	}
}

// fitsBits reports whether x plainly yields an unsigned number of that many bits.
func fitsBits(x *ir.Inst, bits uint8) bool {
	switch x.Op {
	case ir.OpCmp:
		return true
	case ir.OpZext:
		return x.Aux <= bits
	case ir.OpLoad:
		return x.Aux != 0 && 8*x.Aux <= bits && x.Flags&ir.Signed == 0
	}
	return false
}

// LegalAddress implements mach.Backend. A symbol costs an auipc each time, so
// in a loop it is better kept in a register.
func (backend) LegalAddress(s *mach.Selector, a mach.Address, _ ir.Type, _ int) bool {
	if a.Symbol != 0 {
		return a.Index == 0 && mach.IsNearOffset(int64(a.Disp)) && isNear(s, a.Symbol) && !s.InLoop()
	}
	return a.Index == 0 && fitsImm(int64(a.Disp))
}

// FoldMemory implements mach.Backend.
func (backend) FoldMemory(*asm.Inst, int, ir.Type) bool { return false }

// InvertBranch implements mach.Backend.
func (backend) InvertBranch(in *asm.Inst) bool {
	if !forms[in.Op].has(branchLabel) {
		return false
	}
	in.Op = negated(in.Op)
	return true
}

// FarBranch implements mach.Backend.
func (b backend) FarBranch(e *mach.Emitter, in *asm.Inst) {
	over := *in
	if b.InvertBranch(&over) {
		over.Sym = e.NewLabel()
		e.Emit(over)
		defer e.Label(over.Sym)
	}
	e.Emit(asm.Inst{Op: opJump, R: [4]asm.Reg{scratch}, Sym: in.Sym})
}
