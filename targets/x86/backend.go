package x86

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// backend implements mach.Backend for one width.
type backend struct {
	word     int // the size of a general register
	features mach.FeatureSet
}

// isPair reports whether values of type t take two general registers or more.
func (b backend) isPair(t ir.Type) bool { return t.IsInt() && t.Size() > b.word }

// Supports implements mach.Backend.
func (b backend) Supports(f *ir.Func, v ir.Value) bool {
	in := &f.Insts[v]
	if in.Op.IsVector() {
		return b.supportsVector(f, in)
	}
	switch in.Op {
	case ir.OpPopcount:
		return b.has(popcnt) && !b.isPair(in.Type)
	case ir.OpUToF, ir.OpFToU:
		return false
	case ir.OpSelect:
		return in.Type.IsInt() && !b.isPair(in.Type) || minMaxOp(f, in) != 0
	case ir.OpAtomicRMW:
		return !b.isPair(in.Type) && (ir.RMW(in.C) == ir.RMWExchange || ir.RMW(in.C) == ir.RMWAdd)
	case ir.OpAtomicLoad, ir.OpAtomicStore, ir.OpAtomicCAS:
		return f.AccessSize(v) <= 8
	case ir.OpLoad:
		return !b.isPair(in.Type)
	case ir.OpStore:
		return !b.isPair(f.Type(in.B))
	case ir.OpSToF, ir.OpFToS, ir.OpFConv:
		return f.Type(in.A).Size() < 16 && in.Type.Size() < 16
	case ir.OpBitcast:
		return in.Type.Size() <= 2*b.word
	case ir.OpFAdd, ir.OpFSub, ir.OpFMul, ir.OpFDiv, ir.OpFSqrt:
		return in.Type != ir.F128
	case ir.OpCmp:
		return f.Type(in.A) != ir.F128 && (f.Type(in.A).IsFloat() || f.Type(in.A).Size() <= 2*b.word)
	case ir.OpAdd, ir.OpSub, ir.OpNeg, ir.OpMul:
		return in.Type.Size() <= 2*b.word
	case ir.OpShl, ir.OpLShr, ir.OpAShr:
		return b.supportsShift(f, in)
	}
	return !b.isPair(in.Type)
}

// supportsShift leaves a pair's shift by a whole word or more to the legalizer,
// which finds that it moves halves.
func (b backend) supportsShift(f *ir.Func, in *ir.Inst) bool {
	switch count := &f.Insts[in.B]; {
	case in.Type.Size() != 2*b.word:
		return !b.isPair(in.Type)
	case count.Op == ir.OpConst:
		return count.Int() > 0 && count.Int() < int64(8*b.word)
	}
	return true
}

// IsFree implements mach.Backend. The upper half of a register that holds an
// I32 is unknown in general, but is zero after any 32-bit operation.
func (b backend) IsFree(f *ir.Func, v ir.Value) bool {
	in := &f.Insts[v]
	from := &f.Insts[in.A]
	switch {
	case in.Op == ir.OpTrunc || int(in.Aux) >= in.Type.Bits():
		return true
	case in.Op == ir.OpZext:
		return activeBits(f, in.A) <= int(in.Aux)
	case from.Op == ir.OpLoad && from.Flags&ir.Signed != 0:
		return from.Type == in.Type && 8*from.Aux <= in.Aux
	}
	return activeBits(f, in.A) < int(in.Aux)
}

// activeBits returns a number of low bits beyond which the whole register of v is zero.
func activeBits(f *ir.Func, v ir.Value) int {
	const unknown = 64
	in := &f.Insts[v]
	switch in.Op {
	case ir.OpCmp:
		return 1
	case ir.OpLoad:
		if in.Flags&ir.Signed == 0 {
			return 8 * f.AccessSize(v)
		}
	case ir.OpZext:
		if int(in.Aux) >= in.Type.Bits() {
			return unknown
		}
		return int(in.Aux)
	case ir.OpAnd:
		if mask, ok := f.IntValue(in.B); ok && mask >= 0 {
			return bits.Len64(uint64(mask))
		}
	case ir.OpLShr:
		if count, ok := f.IntValue(in.B); ok {
			return in.Type.Bits() - int(count)&(in.Type.Bits()-1)
		}
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem, ir.OpOr, ir.OpXor,
		ir.OpShl, ir.OpAShr, ir.OpRotR, ir.OpNeg, ir.OpNot, ir.OpBswap, ir.OpSelect:
	default:
		return unknown
	}
	return in.Type.Bits()
}

// LegalAddress implements mach.Backend.
func (b backend) LegalAddress(s *mach.Selector, a mach.Address, _ ir.Type, _ int) bool {
	x := selector{s, b}
	return a.Shift <= 3 && (a.Symbol == 0 ||
		x.isDirect(a.Symbol, int64(a.Disp)) && (a.Index == 0 || !x.isRIPRelative()))
}

// FoldMemory implements mach.Backend.
func (b backend) FoldMemory(in *asm.Inst, k int, t ir.Type) bool {
	if in.Op < firstFamily {
		return false
	}
	if in.Op >= firstVectorOpcode && (t != ir.V128 || !takesVectorFromMemory(in.Op)) {
		return false
	}
	f, op := &forms[in.Op], in.Op
	place := memoryPlace(f)
	if place < 0 || k >= asm.Base || in.R[place] == 0 || in.Sym != 0 || f.Traits&registerOnly != 0 {
		return false
	}
	// A register's write clears or keeps the rest of it, unlike a store.
	if size := operandSize(f, k, b.word); size > t.Size() || size < t.Size() && f.Roles[k]&asm.Def != 0 {
		return false
	}
	if k != place {
		if op >= opTest || f.Format != fmtMR {
			return false
		}
		op += fromMemory
	}
	in.Op, in.R[k] = op, 0
	return true
}

// InvertBranch implements mach.Backend.
func (backend) InvertBranch(in *asm.Inst) bool {
	if in.Op != opJcc {
		return false
	}
	in.Cond = uint8(condition(in.Cond).not())
	return true
}

// FarBranch implements mach.Backend. Every branch spans the whole code.
func (backend) FarBranch(e *mach.Emitter, in *asm.Inst) { e.Emit(*in) }
