package riscv64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// selector adds this target's selection to the shared one.
type selector struct{ *mach.Selector }

// direct gives the wide instruction of the operations that have one of their own.
var direct = [ir.NumOps]asm.Opcode{
	ir.OpAdd: opAdd, ir.OpPtrAdd: opAdd, ir.OpSub: opSub, ir.OpMul: opMul,
	ir.OpSDiv: opDiv, ir.OpUDiv: opDivu, ir.OpSRem: opRem, ir.OpURem: opRemu,
	ir.OpSMulHi: opMulh, ir.OpUMulHi: opMulhu, ir.OpNeg: opNeg,
	ir.OpShl: opSll, ir.OpLShr: opSrl, ir.OpAShr: opSra,
	ir.OpFAdd: opFaddD, ir.OpFSub: opFsubD, ir.OpFMul: opFmulD, ir.OpFDiv: opFdivD,
	ir.OpFNeg: opFnegD, ir.OpFAbs: opFabsD, ir.OpFSqrt: opFsqrtD, ir.OpFConv: opFcvtDS,
}

// sized returns the form for type t of the wide instruction op.
func sized(op asm.Opcode, t ir.Type) asm.Opcode {
	if t.Size() == 4 {
		return op + 1
	}
	return op
}

var callForms = mach.CallForms{Direct: opCall, Indirect: opCallReg, TailDirect: opTail, TailIndirect: opTailReg, TailTarget: t2}

// Select implements mach.Backend.
func (backend) Select(shared *mach.Selector, v ir.Value) {
	s := selector{shared}
	switch in := s.Inst(v); in.Op {
	case ir.OpAnd, ir.OpOr, ir.OpXor:
		s.logic(v, in)
	case ir.OpNot:
		s.Emit(inst(opNot, s.Def(v), s.Use(in.A)))
	case ir.OpSext, ir.OpZext:
		s.extend(s.Def(v), in, 0)
	case ir.OpTrunc:
		s.Emit(inst(opSextw, s.Def(v), s.Use(in.A)))
	case ir.OpBitcast, ir.OpSToF, ir.OpUToF, ir.OpFToS, ir.OpFToU:
		s.Emit(inst(conversion(in, s.F.Type(in.A)), s.Def(v), s.reg(in.A)))
	case ir.OpCmp:
		s.setIf(s.Def(v), in.Cond(), in.A, in.B)
	case ir.OpSelect:
		s.choose(v, in)
	case ir.OpBranch:
		branch := s.test(in.A)
		branch.Sym = s.Succ(0)
		s.Emit(branch)
		s.JumpTo(1)
	case ir.OpJumpTable:
		s.jumpTable(in.A)
	case ir.OpIndirectJump:
		s.Emit(inst(opJr, s.Use(in.A)))
	case ir.OpTrap:
		s.Emit(inst(opEbreak))
	case ir.OpCall:
		s.SelectCall(v, &callForms)
	case ir.OpReturn:
		s.EmitReturn(v, inst(opRet))
	case ir.OpLoad, ir.OpStore:
		s.access(v, in)
	case ir.OpAtomicLoad, ir.OpAtomicStore, ir.OpAtomicRMW, ir.OpAtomicCAS, ir.OpFence:
		s.atomic(v, in)
	case ir.OpReturnAddr:
		s.Emit(instAt(opLd, s.Def(v), s0, -word))
	case ir.OpThreadPtr:
		s.Move(ir.I64, s.Def(v), tp)
	case ir.OpTLSAddr:
		s.threadLocal(s.Def(v), in.Symbol())
	default:
		s.arithmetic(v, in)
	}
}

// reg is Use, but takes the zero register for an integer zero.
func (s selector) reg(v ir.Value) asm.Reg { return s.UseOrZero(v, zero) }

func (s selector) arithmetic(v ir.Value, in *ir.Inst) {
	op := direct[in.Op]
	if op == 0 {
		s.Unsupported("the operation " + in.Op.String())
		return
	}
	dst, y := s.Def(v), in.B
	if forms[op].Roles[2] == 0 {
		s.Emit(inst(sized(op, in.Type), dst, s.Use(in.A)))
		return
	}
	if k, ok := s.F.IntValue(y); ok && s.withConstant(dst, in, k) {
		return
	}
	if op >= opSll && op <= opSra {
		y = s.UnmaskedCount(y, in.Type)
	}
	s.Emit(inst(sized(op, in.Type), dst, s.reg(in.A), s.reg(y)))
}

// withConstant selects an operation whose right operand is k, if that helps.
func (s selector) withConstant(dst asm.Reg, in *ir.Inst, k int64) bool {
	t := in.Type
	switch in.Op {
	case ir.OpAdd, ir.OpPtrAdd, ir.OpSub:
		if in.Op == ir.OpSub {
			k = -k
		}
		if !fitsImm(k) {
			return false
		}
		s.Emit(instImm(sized(opAddi, t), dst, s.Use(in.A), k))
	case ir.OpShl, ir.OpLShr, ir.OpAShr:
		k &= int64(t.Bits() - 1)
		if x := s.Match(in.A, ir.OpZext); x != nil && in.Op == ir.OpShl && t == ir.I64 && x.Aux > 8 &&
			k < 64-int64(x.Aux) && !(backend{}).IsFree(s.F, in.A) {
			s.extend(dst, x, k)
		} else {
			s.Emit(instImm(sized(direct[in.Op]-opSll+opSlli, t), dst, s.Use(in.A), k))
		}
	case ir.OpMul:
		if k <= 0 || bits.OnesCount64(uint64(k)) != 1 {
			return false
		}
		s.Emit(instImm(sized(opSlli, t), dst, s.Use(in.A), int64(bits.TrailingZeros64(uint64(k)))))
	default:
		return false
	}
	return true
}

func (s selector) logic(v ir.Value, in *ir.Inst) {
	dst, x, offset := s.Def(v), s.Use(in.A), asm.Opcode(in.Op-ir.OpAnd)
	k, constant := s.F.IntValue(in.B)
	switch {
	case constant && fitsImm(k):
		s.Emit(instImm(opAndi+offset, dst, x, k))
	case constant && in.Op == ir.OpAnd && k&(k+1) == 0 && !s.InLoop():
		spare := int64(bits.LeadingZeros64(uint64(k)))
		s.shiftTwice(dst, x, spare, opSrli, spare)
	default:
		s.Emit(inst(opAnd+offset, dst, x, s.Use(in.B)))
	}
}

// extend puts the extension in, shifted left by scale, into dst.
func (s selector) extend(dst asm.Reg, in *ir.Inst, scale int64) {
	x, spare := s.Use(in.A), 64-int64(in.Aux)
	switch {
	case int(in.Aux) == in.Type.Bits():
		s.Move(in.Type, dst, x)
	case in.Op == ir.OpZext && in.Aux == 8:
		s.Emit(instImm(opAndi, dst, x, 0xff))
	case in.Op == ir.OpZext:
		s.shiftTwice(dst, x, spare, opSrli, spare-scale)
	case in.Aux == 32:
		s.Emit(inst(opSextw, dst, x))
	default:
		s.shiftTwice(dst, x, spare, opSrai, spare)
	}
}

// shiftTwice goes through a temporary, since dst may be an I32, which must be
// sign-extended whenever it is spilled.
func (s selector) shiftTwice(dst, x asm.Reg, left int64, back asm.Opcode, right int64) {
	raised := s.Temp(ir.I64)
	s.Emit(instImm(opSlli, raised, x, left))
	s.Emit(instImm(back, dst, raised, right))
}

func conversion(in *ir.Inst, from ir.Type) asm.Opcode {
	integer, float := min(from, in.Type), max(from, in.Type)
	op := opFcvtDL
	switch in.Op {
	case ir.OpBitcast:
		if from == integer {
			return sized(opFmvDX, float)
		}
		return sized(opFmvXD, float)
	case ir.OpUToF:
		op = opFcvtDLu
	case ir.OpFToS:
		op = opFcvtLD
	case ir.OpFToU:
		op = opFcvtLuD
	}
	if integer == ir.I32 {
		op += opFcvtDW - opFcvtDL
	}
	return sized(op, float)
}

func (s selector) jumpTable(index ir.Value) {
	table := s.Constant(ir.I64, asm.Inst{Op: opAddress, Sym: s.JumpTable(), Mod: modPCHigh})
	scaled, entry := s.Temp(ir.I64), s.Temp(ir.I64)
	if x := s.Match(index, ir.OpZext); x != nil && x.Aux == 32 && s.F.Type(x.A) == ir.I32 {
		// The index is in range, so it is no different sign-extended.
		index = x.A
	}
	s.Emit(instImm(opSlli, scaled, s.Use(index), 2))
	s.Emit(inst(opAdd, scaled, scaled, table))
	s.Emit(instAt(opLw, entry, scaled, 0))
	s.Emit(inst(opAdd, entry, entry, table))
	s.Emit(inst(opJr, entry))
}
