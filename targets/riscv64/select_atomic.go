package riscv64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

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
