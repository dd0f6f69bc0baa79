package riscv64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// loadOp returns the load of size bytes into a value of type t.
func loadOp(t ir.Type, size int, signed bool) asm.Opcode {
	op := opLb + asm.Opcode(bits.TrailingZeros(uint(size)))
	switch {
	case t.IsFloat():
		return sized(opFld, t)
	case signed || size == t.Size():
		return op
	}
	return op - opLb + opLbu
}

func storeOp(t ir.Type, size int) asm.Opcode {
	if t.IsFloat() {
		return sized(opFsd, t)
	}
	return opSb + asm.Opcode(bits.TrailingZeros(uint(size)))
}

// access selects a load or store, atomic or not.
func (s selector) access(v ir.Value, in *ir.Inst) {
	size, a := s.F.AccessSize(v), s.AddressOf(v)
	var out asm.Inst
	switch t, x := s.F.Type(in.B), s.Inst(in.B); {
	case in.Type != ir.Void:
		out = inst(loadOp(in.Type, size, in.Op == ir.OpLoad && in.Flags&ir.Signed != 0), s.Def(v))
	case a.Frame == mach.OutgoingArea && t == ir.I32:
		out = inst(opSd, s.reg(in.B)) // the callee may read the whole word
	case x.Op == ir.OpConst && x.Int() == 0:
		out = inst(storeOp(ir.I64, size), zero)
	case x.Op == ir.OpTrunc && s.F.Type(x.A) == ir.I64:
		out = inst(storeOp(t, size), s.Use(x.A))
	default:
		out = inst(storeOp(t, size), s.Use(in.B))
	}
	s.SetAddress(&out, a)
	s.Emit(out)
}

// The operands of fence.
const (
	fenceAll     = 0x33 // rw, rw
	fenceAcquire = 0x23 // r, rw
	fenceRelease = 0x31 // rw, w
)

var (
	atomicFlags = [...]uint8{ir.Acquire: acquire, ir.Release: release, ir.AcquireRelease: acquire | release, ir.SeqCst: acquire | release}
	atomicOps   = [...]asm.Opcode{ir.RMWExchange: opAmoswapD, ir.RMWAdd: opAmoaddD, ir.RMWAnd: opAmoandD, ir.RMWOr: opAmoorD, ir.RMWXor: opAmoxorD}
)

// atomic follows the mapping in the psABI.
func (s selector) atomic(v ir.Value, in *ir.Inst) {
	order := in.Order()
	fenceIf := func(needed bool, accesses int64) {
		if needed {
			s.Emit(asm.Inst{Op: opFence, Imm: accesses})
		}
	}
	switch in.Op {
	case ir.OpFence:
		fenceIf(order != ir.Relaxed, fenceAll)
	case ir.OpAtomicLoad:
		fenceIf(order == ir.SeqCst, fenceAll)
		s.access(v, in)
		fenceIf(order != ir.Relaxed, fenceAcquire)
	case ir.OpAtomicStore:
		fenceIf(order != ir.Relaxed, fenceRelease)
		s.access(v, in)
		fenceIf(order == ir.SeqCst, fenceAll)
	case ir.OpAtomicRMW:
		out := inst(sized(atomicOps[in.C], in.Type), s.Def(v), s.reg(in.B), s.Use(in.A))
		out.Flags = atomicFlags[order]
		s.Emit(out)
	default:
		out := inst(opCompareSwap, s.Def(v), s.reg(in.B), s.Use(in.A), s.reg(in.C))
		out.Cond, out.Flags = uint8(in.Type), atomicFlags[order]
		s.Emit(out)
	}
}

// Materialize implements mach.Backend.
func (backend) Materialize(shared *mach.Selector, dst asm.Reg, v ir.Value) {
	const maxSteps = 4 // beyond which a constant is loaded from memory
	s := selector{shared}
	in, out := s.Inst(v), inst(opAddress, dst)
	k := in.Int()
	if in.Op != ir.OpConst && !asm.FitsSigned(k, 31) {
		s.Unsupported("so large an offset from an address")
	}
	switch {
	case in.Op == ir.OpSlotAddr:
		out.Frame, out.Disp = s.Slot(in.Slot()), int32(k)
	case in.Op == ir.OpBlockAddr:
		out.Sym, out.Mod = mach.BlockLabel(ir.BlockID(in.A)), modPCHigh
	case in.Op == ir.OpSymAddr:
		out.Sym, out.Disp, out.Mod = asm.Sym(in.Symbol()), int32(k), modGOTHigh
		if isNear(shared, in.Symbol()) {
			out.Mod = modPCHigh
		}
	case in.Type.IsFloat() && k == 0:
		out = inst(sized(opFmvDX, in.Type), dst, zero)
	case in.Type.IsFloat() || len(constantSteps(nil, k)) > maxSteps:
		size := in.Type.Size()
		out.Op, out.Sym = loadOp(in.Type, size, true), s.Literal(size, uint64(k), 0)
	default:
		out.Op, out.Imm = opConstant, k
	}
	s.Emit(out)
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
