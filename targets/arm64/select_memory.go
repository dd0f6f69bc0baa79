package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// wholeLoads gives the load of a whole value of each type. The other accesses follow it.
var wholeLoads = [ir.NumTypes]asm.Opcode{ir.I32: opLdrW, ir.I64: opLdrX, ir.F32: opLdrS, ir.F64: opLdrD, ir.F128: opLdrQ}

const toStore, toPair = opStrW - opLdrW, opLdpW - opLdrW

func loadOp(t ir.Type, size int, signed bool) asm.Opcode {
	step := asm.Opcode(size / 2)
	switch {
	case size == t.Size():
		return wholeLoads[t]
	case signed && t == ir.I64:
		return opLdrsbX + step
	case signed:
		return opLdrsbW + step
	case size == 4:
		return opLdrW
	}
	return opLdrb + step
}

func storeOp(t ir.Type, size int) asm.Opcode {
	switch {
	case size <= 2:
		return opStrb + asm.Opcode(size/2)
	case t.IsInt():
		t = ir.IntType(size)
	}
	return wholeLoads[t] + toStore
}

// indexExtension returns the way in which an address can extend an index to make v.
func (s selector) indexExtension(v ir.Value) (way uint8, index ir.Value) {
	switch in := s.Inst(v); {
	case in.Op == ir.OpSext && in.Aux == 32:
		return sxtw, in.A
	case in.Op == ir.OpZext && in.Aux == 32:
		return uxtw, in.A
	}
	return uxtx, v
}

func (s selector) access(v ir.Value, in *ir.Inst) {
	size, a := s.F.AccessSize(v), s.AddressOf(v)
	var out asm.Inst
	switch {
	case in.Op == ir.OpLoad:
		out = inst(loadOp(in.Type, size, in.Flags&ir.Signed != 0), 0, s.Def(v))
	case size <= word && s.isConstant(in.B, 0):
		out = inst(storeOp(ir.I64, size), 0, zr)
	default:
		out = inst(storeOp(s.F.Type(in.B), size), 0, s.Use(in.B))
	}
	if in.Flags&ir.Volatile != 0 {
		out.Flags = alone
	}
	if a.Index != 0 {
		out.Cond, a.Index = s.indexExtension(a.Index)
	}
	s.SetAddress(&out, a)
	s.Emit(out)
}

// ordered returns the form for size bytes of an ordered or exclusive access of one byte.
func ordered(op asm.Opcode, size int, r, base asm.Reg) asm.Inst {
	in := instAt(op+asm.Opcode(min(size/2, 2)), r, base, 0)
	if size == word {
		in.Flags = wide
	}
	return in
}

func (s selector) atomic(v ir.Value, in *ir.Inst) {
	order := in.Order()
	if in.Op == ir.OpFence {
		if order == ir.Acquire {
			s.Emit(asm.Inst{Op: opDmb, Imm: barrierLoads})
		} else if order != ir.Relaxed {
			s.Emit(asm.Inst{Op: opDmb, Imm: barrierAll})
		}
		return
	}
	size, address := s.F.AccessSize(v), s.Use(in.A)
	var out asm.Inst
	switch {
	case in.Op == ir.OpAtomicLoad && order == ir.Relaxed:
		out = instAt(loadOp(in.Type, size, false), s.Def(v), address, 0)
		out.Flags = alone
	case in.Op == ir.OpAtomicLoad:
		out = ordered(opLdarb, size, s.Def(v), address)
	case in.Op == ir.OpAtomicStore && order == ir.Relaxed:
		out = instAt(storeOp(ir.I64, size), s.reg(in.B), address, 0)
		out.Flags = alone
	case in.Op == ir.OpAtomicStore:
		out = ordered(opStlrb, size, s.reg(in.B), address)
	case in.Op == ir.OpAtomicRMW:
		out = when(uint8(in.C), inst(opModify, 0, s.Def(v), s.reg(in.B), address))
		out.Imm, out.Shift = int64(size), uint8(order)
	default:
		out = inst(opCompareSwap, 0, s.Def(v), s.reg(in.B), address, s.reg(in.C))
		out.Imm, out.Shift = int64(size), uint8(order)
	}
	s.Emit(out)
}

// Materialize implements mach.Backend.
func (backend) Materialize(s *mach.Selector, dst asm.Reg, v ir.Value) {
	const maxFloatSteps = 2 // beyond which a float is loaded from memory
	in, out := s.Inst(v), inst(opAddress, 0, dst)
	k := in.Int()
	if in.Op != ir.OpConst && !asm.FitsSigned(k, 31) {
		s.Unsupported("so large an offset from an address")
	}
	switch {
	case in.Op == ir.OpSlotAddr:
		out.Frame, out.Disp = s.Slot(in.Slot()), int32(k)
	case in.Op == ir.OpBlockAddr:
		out.Sym, out.Mod = mach.BlockLabel(ir.BlockID(in.A)), modLow
	case in.Op == ir.OpSymAddr:
		out.Sym, out.Disp, out.Mod = asm.Sym(in.Symbol()), int32(k), modGOT
		if s.IsLocal(in.Symbol()) {
			out.Mod = modLow
		}
	case in.Type == ir.F128 && isZero(s.F, v):
		out.Op = opConstant // writing a part of a vector register clears the rest
	case in.Type == ir.F128 || in.Type == ir.F64 && len(constantSteps(nil, 0, wide, k)) > maxFloatSteps:
		low, high := s.F.ConstBits(v)
		out.Op, out.Sym = wholeLoads[in.Type], s.Literal(in.Type.Size(), low, high)
	default:
		out.Op, out.Flags, out.Imm = opConstant, typeFlags[in.Type], k
	}
	s.Emit(out)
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
