package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// selector picks the instructions of one function.
type selector struct {
	*mach.Selector
	backend
}

// Select implements mach.Backend.
func (b backend) Select(s *mach.Selector, v ir.Value) {
	x, in := selector{s, b}, s.Inst(v)
	switch {
	case in.Op == ir.OpCall:
		x.call(v)
	case in.Op >= ir.OpAtomicLoad && in.Op <= ir.OpFence:
		x.atomic(v)
	case in.Op.IsVector():
		x.vector(v)
	case in.Op == ir.OpIntrinsic:
		x.intrinsic(v)
	case in.Op == ir.OpPopcount:
		x.Emit(inst(opPopcnt[in.Type], x.Def(v), x.source(in.A, in.Type.Size())))
	case in.Type == ir.F80:
		x.computeX87(v, x87Depth)
		x.Emit(instTo(opFstpt, x.home(v), 0))
	case in.Op >= ir.OpBitcast && in.Op <= ir.OpFToU:
		x.convert(v)
	case b.isPair(in.Type):
		x.pairArithmetic(v)
	case in.Op >= ir.OpAdd && in.Op <= ir.OpBswap:
		x.integerArithmetic(v)
	case in.Op >= ir.OpFAdd && in.Op <= ir.OpFSqrt:
		x.floatArithmetic(v)
	case in.Op.IsTerminator():
		x.terminator(v)
	default:
		x.other(v)
	}
}

func (x selector) other(v ir.Value) {
	switch in := x.Inst(v); in.Op {
	case ir.OpSext, ir.OpZext:
		x.extend(x.Def(v), in.Type.Size(), x.source(in.A, int(in.Aux)/8), int(in.Aux)/8, in.Op == ir.OpSext)
	case ir.OpCmp:
		x.setCondition(x.Def(v), x.compare(in.Cond(), in.A, in.B))
	case ir.OpSelect:
		x.choose(v)
	case ir.OpLoad:
		x.load(v, x.memory(v), in.Flags&ir.Signed != 0)
	case ir.OpStore:
		if !x.modifyInPlace(v) {
			x.store(x.memory(v), in.B, x.F.AccessSize(v))
		}
	case ir.OpReturnAddr:
		x.Emit(inst(loadOp(in.Type), x.Def(v), at(rbp, int32(x.word))))
	case ir.OpThreadPtr:
		x.threadPointer(x.Def(v))
	case ir.OpTLSAddr:
		x.threadLocal(x.Def(v), in.Symbol())
	default:
		x.Unsupported("the operation '" + in.Op.String() + "'")
	}
}

func (x selector) terminator(v ir.Value) {
	switch in := x.Inst(v); in.Op {
	case ir.OpBranch:
		x.branch(x.compare(x.Condition(in.A)))
	case ir.OpJumpTable:
		x.jumpThroughTable(in.A)
	case ir.OpIndirectJump:
		x.Emit(instTo(opJmpIndirect, x.source(in.A, x.word), 0))
	case ir.OpReturn:
		x.ret(v)
	case ir.OpTrap:
		x.Emit(asm.Inst{Op: opUd2})
	}
}

func (x selector) jumpThroughTable(index ir.Value) {
	table, target, m := x.wordTemp(), x.wordTemp(), x.symbol(x.JumpTable(), 0)
	if m.R[asm.Base].IsVirtual() {
		x.loadAddress(table, m)
	} else {
		table = x.Constant(x.F.Module.Ptr, inst(sized(opLea, x.word), 0, m))
	}
	x.extend(target, x.word, indexed(table, x.Use(index), 2), 4, true)
	x.Emit(instRegs(sized(opAdd, x.word), target, table))
	x.Emit(instRegs(opJmpIndirect, target, 0))
}

func (x selector) wordTemp() asm.Reg { return x.Temp(x.F.Module.Ptr) }

// copyOf returns a new register that holds v and may be written.
func (x selector) copyOf(v ir.Value) asm.Reg {
	r := x.Temp(x.F.Type(v))
	x.CopyTo(r, v)
	return r
}

// immediate returns the low size bytes of v if it is a constant that an instruction can hold.
func (x selector) immediate(v ir.Value, size int) (int64, bool) {
	k, ok := x.F.IntValue(v)
	k = truncate(k, size)
	return k, ok && fitsInt32(k)
}

// isConstant reports whether v is the integer k.
func (x selector) isConstant(v ir.Value, k int64) bool {
	value, ok := x.F.IntValue(v)
	return ok && value == k
}

// isLoad reports whether the low size bytes of v can be read from memory by the
// instruction being selected.
func (x selector) isLoad(v ir.Value, size int) bool {
	return x.Match(v, ir.OpLoad) != nil && x.F.AccessSize(v) >= size
}

// source returns an operand that holds the low size bytes of v.
func (x selector) source(v ir.Value, size int) operand {
	switch in := x.Inst(v); {
	case x.isLoad(v, size):
		return x.memory(v)
	case in.Op == ir.OpConst && in.Type.IsFloat():
		return x.floatLiteral(v)
	}
	return register(x.Use(v))
}

// apply emits dst op= v, for a family with three kinds of source.
func (x selector) apply(family asm.Opcode, size int, dst operand, v ir.Value) {
	k, isImmediate := x.immediate(v, size)
	switch {
	case isImmediate:
		x.Emit(instImm(sized(family+fromImmediate, size), dst, k))
	case !dst.inMemory() && x.isLoad(v, size):
		x.Emit(inst(sized(family+fromMemory, size), dst.R[1], x.memory(v)))
	default:
		x.Emit(instTo(sized(family, size), dst, x.Use(v)))
	}
}

// ordered returns the operands of v so that the first is the better one to
// overwrite, if they commute.
func (x selector) ordered(v ir.Value) (first, second ir.Value) {
	in := x.Inst(v)
	if (in.Op.Commutes() || in.Op == ir.OpPtrAdd) && x.expendability(in.B) > x.expendability(in.A) {
		return in.B, in.A
	}
	return in.A, in.B
}

// expendability ranks an operand by the chance that its register is free to
// take the result. A phi with one use is likely an accumulator.
func (x selector) expendability(v ir.Value) int {
	in := x.Inst(v)
	switch {
	case in.Op == ir.OpConst:
		return 0
	case x.isLoad(v, in.Type.Size()):
		return 1
	case in.Op == ir.OpPhi && x.Uses(v) == 1:
		return 5
	case x.Foldable(v):
		return 4
	case in.Op == ir.OpPhi:
		return 3
	}
	return 2
}
