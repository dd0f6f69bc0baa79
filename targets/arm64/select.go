package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// selector adds this target's selection to the shared one.
type selector struct{ *mach.Selector }

// direct gives the instruction of the operations that always take the same one.
var direct = [ir.NumOps]asm.Opcode{
	ir.OpSDiv: opSdiv, ir.OpUDiv: opUdiv, ir.OpSMulHi: opSmulh, ir.OpUMulHi: opUmulh, ir.OpClz: opClz,
	ir.OpFAdd: opFadd, ir.OpFSub: opFsub, ir.OpFMul: opFmul, ir.OpFDiv: opFdiv,
	ir.OpFNeg: opFneg, ir.OpFAbs: opFabs, ir.OpFSqrt: opFsqrt,
	ir.OpSToF: opScvtf, ir.OpUToF: opUcvtf, ir.OpFToS: opFcvtzs, ir.OpFToU: opFcvtzu,
}

// typeFlags gives the flags of an instruction that works on a type.
var typeFlags = [ir.NumTypes]uint8{ir.I64: wide, ir.F64: double}

var callForms = mach.CallForms{Direct: opBl, Indirect: opBlr, TailDirect: opTail, TailIndirect: opTailReg, Place: 1, TailTarget: x9}

// Select implements mach.Backend.
func (backend) Select(shared *mach.Selector, v ir.Value) {
	s := selector{shared}
	switch in := s.Inst(v); in.Op {
	case ir.OpBranch:
		s.branch(in.A)
	case ir.OpJumpTable:
		s.jumpTable(in.A)
	case ir.OpIndirectJump:
		s.Emit(inst(opBr, 0, 0, s.Use(in.A)))
	case ir.OpTrap:
		const gccsCode = 1000
		s.Emit(asm.Inst{Op: opBrk, Imm: gccsCode})
	case ir.OpCall:
		s.SelectCall(v, &callForms)
	case ir.OpReturn:
		s.EmitReturn(v, asm.Inst{Op: opRet})
	case ir.OpLoad, ir.OpStore:
		s.access(v, in)
	case ir.OpLanewise, ir.OpLaneCmp, ir.OpSplat, ir.OpExtract, ir.OpInsert, ir.OpShuffle:
		s.vector(v)
	case ir.OpAtomicLoad, ir.OpAtomicStore, ir.OpAtomicRMW, ir.OpAtomicCAS, ir.OpFence:
		s.atomic(v, in)
	default:
		s.compute(s.Def(v), in)
	}
}

func (s selector) compute(dst asm.Reg, in *ir.Inst) {
	flags := typeFlags[in.Type]
	switch in.Op {
	case ir.OpAdd, ir.OpPtrAdd, ir.OpSub:
		s.addOrSubtract(dst, in)
	case ir.OpMul:
		s.multiply(dst, in)
	case ir.OpSRem, ir.OpURem:
		quotient, x, y := s.Temp(in.Type), s.Use(in.A), s.Use(in.B)
		s.Emit(inst(direct[in.Op-ir.OpSRem+ir.OpSDiv], flags, quotient, x, y))
		s.Emit(inst(opMsub, flags, dst, quotient, y, x))
	case ir.OpAnd, ir.OpOr, ir.OpXor:
		s.logic(dst, in)
	case ir.OpShl, ir.OpLShr, ir.OpAShr, ir.OpRotR:
		s.shift(dst, in)
	case ir.OpNeg:
		s.Emit(s.withShifted(inst(opNeg, flags, dst), in.A))
	case ir.OpNot:
		s.Emit(s.withShifted(inst(opMvn, flags, dst), in.A))
	case ir.OpCtz, ir.OpPopcount, ir.OpBswap:
		s.countOrSwap(dst, in)
	case ir.OpSext, ir.OpZext:
		s.extend(dst, in)
	case ir.OpCmp:
		s.Emit(when(s.compare(in.Cond(), in.A, in.B), inst(opCset, 0, dst)))
	case ir.OpSelect:
		s.choose(dst, in)
	case ir.OpReturnAddr:
		s.Emit(instAt(opLdrX, dst, fp, word))
	case ir.OpThreadPtr:
		s.Emit(inst(opMrs, 0, dst))
	case ir.OpTLSAddr:
		s.threadLocal(dst, in.Symbol())
	default:
		s.plain(dst, in)
	}
}

// plain selects the operations that fold nothing.
func (s selector) plain(dst asm.Reg, in *ir.Inst) {
	op := direct[in.Op]
	switch {
	case in.Op == ir.OpBitcast && in.Type.IsFloat():
		op = opFmovTo
	case in.Op == ir.OpBitcast:
		op = opFmovFrom
	case in.Op == ir.OpFConv && in.Type == ir.F64:
		op = opFcvtDS
	case in.Op == ir.OpFConv:
		op = opFcvtSD
	case op == 0:
		s.Unsupported("the operation " + in.Op.String())
		return
	}
	out := inst(op, typeFlags[in.Type]|typeFlags[s.F.Type(in.A)], dst, s.Use(in.A))
	if forms[op].Roles[2] != 0 {
		out.R[2] = s.Use(in.B)
	}
	s.Emit(out)
}

// reg is Use, but takes the zero register for an integer zero.
func (s selector) reg(v ir.Value) asm.Reg { return s.UseOrZero(v, zr) }

func (s selector) jumpTable(index ir.Value) {
	table, entry := s.Constant(ir.I64, asm.Inst{Op: opAddress, Sym: s.JumpTable(), Mod: modLow}), s.Temp(ir.I64)
	load := instAt(opLdrsw, entry, table, 0)
	load.Cond, index = s.indexExtension(index)
	load.R[asm.Index], load.Shift = s.Use(index), 2
	s.Emit(load)
	s.Emit(inst(opAdd, wide, entry, entry, table))
	s.Emit(inst(opBr, 0, 0, entry))
}
