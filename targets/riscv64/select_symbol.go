package riscv64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// isNear reports whether the symbol can be reached without the GOT. A function that is
// only declared may be a library's, whose stub must not stand for its address.
func isNear(s *mach.Selector, id ir.SymbolID) bool {
	symbol := s.Symbol(id)
	return s.IsLocal(id) && (symbol.Defined() || symbol.Attrs&ir.Function == 0)
}

// Materialize implements mach.Backend.
func (backend) Materialize(s *mach.Selector, dst asm.Reg, v ir.Value) {
	const maxSteps = 4 // beyond which a constant is loaded from memory
	in, out := s.Inst(v), inst(opConstant, dst)
	switch k := in.Int(); {
	case in.Op == ir.OpSlotAddr || in.Op == ir.OpSymAddr:
		selector{s}.objectAddress(dst, in)
		return
	case in.Op == ir.OpBlockAddr:
		out.Op, out.Sym, out.Mod = opAddress, mach.BlockLabel(ir.BlockID(in.A)), modPCHigh
	case in.Type.IsFloat() && k == 0:
		out = inst(sized(opFmvDX, in.Type), dst, zero)
	case in.Type.IsFloat() || len(constantSteps(nil, k)) > maxSteps:
		size := in.Type.Size()
		out.Op, out.Sym = loadOp(in.Type, size, true), s.Literal(size, uint64(k), 0)
	default:
		out.Imm = k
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
	case isNear(s.Selector, in.Symbol()):
		out.Sym, out.Mod = asm.Sym(in.Symbol()), modPCHigh
	default:
		out.Sym, out.Mod = asm.Sym(in.Symbol()), modGOTHigh
	}
	s.Emit(out)
	if rest != 0 {
		offset := s.Temp(ir.I64)
		s.Emit(instImm(opConstant, offset, 0, rest))
		s.Emit(inst(opAdd, dst, dst, offset))
	}
}

func (s selector) threadLocal(dst asm.Reg, id ir.SymbolID) {
	part := func(op asm.Opcode, mod uint8, regs ...asm.Reg) {
		out := inst(op, regs...)
		out.Sym, out.Mod = asm.Sym(id), mod
		s.Emit(out)
	}
	model := s.Options.TLSModel(s.Symbol(id))
	if s.Options.PIC != mach.FixedAddress {
		model = min(model, ir.InitialExec) // GNU ld 2.40 would want to relocate the code at run time
	}
	switch model {
	case ir.LocalExec:
		part(opLui, modTPHigh, dst)
		s.Emit(inst(opAdd, dst, dst, tp))
		part(opAddi, modTPLow, dst, dst)
	case ir.InitialExec:
		part(opAddress, modTLSOffsetHigh, dst)
		s.Emit(inst(opAdd, dst, dst, tp))
	default:
		part(opAddress, modTLSIndexHigh, a0)
		s.EmitCall(0, asm.Inst{Op: opCall, Sym: s.Helper(tlsHelper)}, a0.Bit())
		s.Move(ir.I64, dst, a0)
	}
}
