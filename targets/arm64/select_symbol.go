package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Materialize implements mach.Backend.
func (backend) Materialize(s *mach.Selector, dst asm.Reg, v ir.Value) {
	const maxFloatSteps = 2 // beyond which a float is loaded from memory
	in, out := s.Inst(v), inst(opConstant, 0, dst)
	switch k := in.Int(); {
	case in.Op == ir.OpSlotAddr || in.Op == ir.OpSymAddr:
		selector{s}.objectAddress(dst, in)
		return
	case in.Op == ir.OpBlockAddr:
		out.Op, out.Sym, out.Mod = opAddress, mach.BlockLabel(ir.BlockID(in.A)), modLow
	case in.Type == ir.F128 && isZero(s.F, v): // writing a part of a vector register clears the rest
	case in.Type == ir.F128 || in.Type == ir.F64 && len(constantSteps(nil, 0, wide, k)) > maxFloatSteps:
		low, high := s.F.ConstBits(v)
		out.Op, out.Sym = wholeLoads[in.Type], s.Literal(in.Type.Size(), low, high)
	default:
		out.Flags, out.Imm = typeFlags[in.Type], k
	}
	s.Emit(out)
}

// objectAddress materializes an OpSlotAddr or OpSymAddr.
func (s selector) objectAddress(dst asm.Reg, in *ir.Inst) {
	near, rest := mach.SplitOffset(in.Int())
	out := asm.Inst{Op: opAddress, R: [4]asm.Reg{dst}, Disp: near}
	switch {
	case in.Op == ir.OpSlotAddr:
		out.Frame = s.Slot(in.Slot())
	case s.IsLocal(in.Symbol()):
		out.Sym, out.Mod = asm.Sym(in.Symbol()), modLow
	default:
		out.Sym, out.Mod = asm.Sym(in.Symbol()), modGOT
	}
	s.Emit(out)
	if rest != 0 {
		offset := s.Temp(ir.I64)
		s.Emit(instImm(opConstant, wide, offset, 0, rest))
		s.Emit(inst(opAdd, wide, dst, dst, offset))
	}
}

func isZero(f *ir.Func, v ir.Value) bool {
	low, high := f.ConstBits(v)
	return low|high == 0
}

func (s selector) threadLocal(dst asm.Reg, id ir.SymbolID) {
	sym, offset := asm.Sym(id), s.Temp(ir.I64)
	switch s.Options.TLSModel(s.Symbol(id)) {
	case ir.LocalExec:
		s.Emit(inst(opMrs, 0, dst))
		s.Emit(asm.Inst{Op: opAddImm, Flags: wide, R: [4]asm.Reg{dst, dst}, Sym: sym, Mod: modTPHigh, Shift: 12})
		s.Emit(asm.Inst{Op: opAddImm, Flags: wide, R: [4]asm.Reg{dst, dst}, Sym: sym, Mod: modTPLow})
		return
	case ir.InitialExec:
		s.Emit(asm.Inst{Op: opAddress, R: [4]asm.Reg{offset}, Sym: sym, Mod: modGOTTP})
	default:
		s.Frame().Calls = true
		s.Emit(asm.Inst{Op: opDescriptor, Sym: sym})
		s.Move(ir.I64, offset, x0)
	}
	s.Emit(inst(opMrs, 0, dst))
	s.Emit(inst(opAdd, wide, dst, dst, offset))
}
