package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// backend implements mach.Backend.
type backend struct{}

// Supports implements mach.Backend. It has no arithmetic on binary128.
func (backend) Supports(f *ir.Func, v ir.Value) bool {
	switch in := &f.Insts[v]; in.Op {
	case ir.OpLoad, ir.OpStore:
		return in.Type != ir.I128 && f.Type(in.B) != ir.I128
	case ir.OpLanewise, ir.OpLaneCmp, ir.OpSplat, ir.OpExtract, ir.OpInsert, ir.OpShuffle:
		return supportsVector(f, in)
	case ir.OpSMulHi, ir.OpUMulHi:
		return in.Type == ir.I64
	default:
		return in.Type.Size() <= word && f.Type(in.A).Size() <= word
	}
}

// IsFree implements mach.Backend.
func (backend) IsFree(f *ir.Func, v ir.Value) bool {
	in := &f.Insts[v]
	if in.Op != ir.OpZext || in.Aux != 32 || f.Type(in.A) != ir.I32 {
		return in.Op == ir.OpTrunc
	}
	// An instruction that computes 32 bits clears the rest.
	x := &f.Insts[in.A]
	return x.Op >= ir.OpAdd && x.Op <= ir.OpBswap || x.Op == ir.OpLoad || x.Op == ir.OpCmp || x.Op == ir.OpSelect ||
		(x.Op == ir.OpZext || x.Op == ir.OpSext) && x.Aux < 32
}

// LegalAddress implements mach.Backend. A symbol costs an adrp each time, so in
// a loop it is better kept in a register.
func (backend) LegalAddress(s *mach.Selector, a mach.Address, _ ir.Type, size int) bool {
	switch {
	case a.Symbol != 0:
		aligned := int(s.Symbol(a.Symbol).Align|a.Disp)%size == 0 && s.Symbol(a.Symbol).Align != 0
		return a.Index == 0 && aligned && mach.IsNearOffset(int64(a.Disp)) && s.IsLocal(a.Symbol) && !s.InLoop()
	case a.Index != 0:
		return a.Frame == 0 && a.Disp == 0 && (a.Shift == 0 || 1<<a.Shift == size)
	}
	return fitsOffset(a.Disp, size)
}

// FoldMemory implements mach.Backend.
func (backend) FoldMemory(*asm.Inst, int, ir.Type) bool { return false }

// InvertBranch implements mach.Backend.
func (backend) InvertBranch(in *asm.Inst) bool {
	switch in.Op {
	case opBCond:
		in.Cond ^= 1
	case opCbz, opTbz:
		in.Op++
	case opCbnz, opTbnz:
		in.Op--
	default:
		return false
	}
	return true
}

// FarBranch implements mach.Backend.
func (b backend) FarBranch(e *mach.Emitter, in *asm.Inst) {
	over := *in
	b.InvertBranch(&over)
	over.Sym = e.NewLabel()
	e.Emit(over)
	e.Emit(asm.Inst{Op: opB, Sym: in.Sym})
	e.Label(over.Sym)
}
