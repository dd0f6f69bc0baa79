package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// atomic selects an atomic operation. Plain loads and stores already acquire and
// release, and a locked instruction is a full barrier.
func (x selector) atomic(v ir.Value) {
	in := x.Inst(v)
	if in.Op == ir.OpFence {
		x.fence(in.Order())
		return
	}
	size := x.F.AccessSize(v)
	m := x.address(x.Address(in.A, ir.IntType(size), size))
	switch {
	case size > x.word:
		x.pairAtomic(v, m)
	case in.Op == ir.OpAtomicLoad:
		x.load(v, m, false)
	case in.Op == ir.OpAtomicStore && in.Order() != ir.SeqCst:
		x.store(m, in.B, size)
	case in.Op == ir.OpAtomicCAS:
		desired := x.Use(in.C)
		x.CopyTo(rax, in.B)
		x.Emit(instTo(sized(opCmpxchg, size), locked(m), desired))
		x.takeOldValue(v, rax)
	case in.Op == ir.OpAtomicStore || ir.RMW(in.C) == ir.RMWExchange:
		r := x.copyOf(in.B)
		x.Emit(instTo(sized(opXchg, size), m, r))
		x.takeOldValue(v, r)
	case x.Needed(v):
		r := x.copyOf(in.B)
		x.Emit(instTo(sized(opXadd, size), locked(m), r))
		x.takeOldValue(v, r)
	default:
		x.apply(opAdd, size, locked(m), in.B)
	}
}

func locked(m operand) operand {
	m.Flags |= prefixLock
	return m
}

func (x selector) fence(order ir.MemoryOrder) {
	if order == ir.SeqCst {
		x.Emit(asm.Inst{Op: opMfence})
	}
}

// takeOldValue makes what an atomic instruction left in r the value of v.
func (x selector) takeOldValue(v ir.Value, r asm.Reg) {
	switch t, size := x.F.Type(v), x.F.AccessSize(v); {
	case !x.Needed(v):
	case size == t.Size():
		x.Move(t, x.Def(v), r)
	default:
		x.extend(x.Def(v), t.Size(), register(r), size, false)
	}
}

// pairAtomic selects an atomic access of 8 bytes on i686, where an aligned SSE
// load or store of that size is indivisible.
func (x selector) pairAtomic(v ir.Value, m operand) {
	switch in := x.Inst(v); in.Op {
	case ir.OpAtomicLoad:
		whole := x.Temp(ir.F64)
		x.Emit(inst(loadOp(ir.F64), whole, m))
		x.splitXMM(v, whole, ir.F64)
	case ir.OpAtomicStore:
		whole := x.Temp(ir.F64)
		x.joinInXMM(whole, ir.F64, in.B)
		x.Emit(instTo(storeOp(ir.F64), m, whole))
		x.fence(in.Order())
	default:
		address := x.wordTemp() // the instruction leaves few registers
		x.loadAddress(address, m)
		x.copyPairTo(rbx, rcx, in.C)
		x.copyPairTo(rax, rdx, in.B)
		x.Emit(instTo(opCmpxchg8b, locked(at(address, 0)), 0))
		low, high := x.DefPair(v)
		x.Move(ir.I32, low, rax)
		x.Move(ir.I32, high, rdx)
	}
}
