package arm64

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// constantShift returns the parts of v if it is a foldable shift by a constant.
func (s selector) constantShift(v ir.Value) (x ir.Value, way, count uint8, ok bool) {
	in := s.Inst(v)
	if in.Op < ir.OpShl || in.Op > ir.OpAShr || !s.Foldable(v) {
		return v, lsl, 0, false
	}
	k, ok := s.F.IntValue(in.B)
	if !ok || k <= 0 || k >= int64(in.Type.Bits()) {
		return v, lsl, 0, false
	}
	return in.A, uint8(in.Op - ir.OpShl), uint8(k), true
}

// extension returns the operand of v and the way to extend it, if v is a foldable extension.
func (s selector) extension(v ir.Value) (x ir.Value, way uint8, ok bool) {
	in := s.Inst(v)
	if in.Op != ir.OpSext && in.Op != ir.OpZext || int(in.Aux) == in.Type.Bits() || !s.Foldable(v) {
		return v, uxtx, false
	}
	if way = uint8(bits.TrailingZeros8(in.Aux / 8)); in.Op == ir.OpSext {
		way += sxtb
	}
	return in.A, way, true
}

// folds reports whether v can be a shifted or extended operand.
func (s selector) folds(v ir.Value) bool {
	_, _, _, shift := s.constantShift(v)
	_, _, extension := s.extension(v)
	return shift || extension
}

// withShifted makes v the shifted register of in.
func (s selector) withShifted(in asm.Inst, v ir.Value) asm.Inst {
	v, in.Cond, in.Shift, _ = s.constantShift(v)
	in.R[2] = s.reg(v)
	return in
}

// withOperand completes an add, sub or cmp with v in the best of its three
// forms. A negative immediate takes the opposite instruction.
func (s selector) withOperand(in asm.Inst, opposite asm.Opcode, v ir.Value) asm.Inst {
	const extendedForm, immediateForm, maxExtendedShift = opAddExtended - opAdd, opAddImm - opAdd, 4
	if k, ok := s.F.IntValue(v); ok {
		op := in.Op
		if k < 0 {
			op, k = opposite, -k
		}
		if imm, shift, ok := arithmeticImmediate(k); ok {
			in.Op, in.Imm, in.Shift = op+immediateForm, imm, shift
			return in
		}
	}
	if x, way, count, _ := s.constantShift(v); way == lsl && count <= maxExtendedShift {
		if narrow, way, ok := s.extension(x); ok {
			in.Op, in.Cond, in.Shift, in.R[2] = in.Op+extendedForm, way, count, s.Use(narrow)
			return in
		}
	}
	return s.withShifted(in, v)
}

func (s selector) addOrSubtract(dst asm.Reg, in *ir.Inst) {
	op, opposite, fused, x, y := opAdd, opSub, opMadd, in.A, in.B
	switch {
	case in.Op == ir.OpSub:
		op, opposite, fused = opSub, opAdd, opMsub
	case !s.F.Op(y).Floats() && (s.product(x) != nil || s.folds(x) && !s.folds(y) && s.product(y) == nil):
		x, y = y, x
	}
	if product := s.product(y); product != nil {
		s.multiplyAdd(fused, dst, product, s.Use(x))
		return
	}
	s.Emit(s.withOperand(inst(op, typeFlags[in.Type], dst, s.Use(x)), opposite, y))
}

// product returns v if it is a foldable multiplication that needs the multiplier.
func (s selector) product(v ir.Value) *ir.Inst {
	in := s.Match(v, ir.OpMul)
	if in != nil {
		if k, ok := s.F.IntValue(in.B); ok && isOneMoreThanPower(k) {
			return nil
		}
	}
	return in
}

func isOneMoreThanPower(k int64) bool { return k > 2 && (k-1)&(k-2) == 0 }

func (s selector) multiply(dst asm.Reg, in *ir.Inst) {
	if k, ok := s.F.IntValue(in.B); ok && isOneMoreThanPower(k) {
		out := inst(opAdd, typeFlags[in.Type], dst, s.Use(in.A), s.Use(in.A))
		out.Shift = uint8(bits.TrailingZeros64(uint64(k - 1)))
		s.Emit(out)
		return
	}
	s.multiplyAdd(opMadd, dst, in, zr)
}

// multiplyAdd emits madd or msub, or a long multiplication of extended factors.
func (s selector) multiplyAdd(op asm.Opcode, dst asm.Reg, product *ir.Inst, addend asm.Reg) {
	x, y := product.A, product.B
	if narrowX, way, _ := s.extension(x); op == opMadd && (way == sxtw || way == uxtw) {
		narrowY, wayY, _ := s.extension(y)
		if k, ok := s.F.IntValue(y); wayY == way || ok && k>>31 == 0 {
			if op, x = opSmaddl, narrowX; way == uxtw {
				op = opUmaddl
			}
			y = narrowY
		}
	}
	if op == opMadd && addend == zr {
		op = opMul
	}
	s.Emit(inst(op, typeFlags[product.Type], dst, s.Use(x), s.Use(y), addend))
}

func (s selector) logic(dst asm.Reg, in *ir.Inst) {
	const invertedForm, immediateForm, perOperation = opBic - opAnd, opAndImm - opAnd, opOrr - opAnd
	op, flags, x, y := opAnd+perOperation*asm.Opcode(in.Op-ir.OpAnd), typeFlags[in.Type], in.A, in.B
	if k, ok := s.F.IntValue(y); ok && isLogicalImmediate(k, int64(in.Type.Bits())) {
		width := bits.Len64(uint64(k))
		if source, way, count, _ := s.constantShift(x); op == opAnd && k&(k+1) == 0 && way != lsl && int(count)+width <= in.Type.Bits() {
			s.field(opUbfx, flags, dst, source, count, width)
		} else {
			s.Emit(instImm(op+immediateForm, flags, dst, s.Use(x), k))
		}
		return
	}
	if _, _, _, shift := s.constantShift(x); s.Match(x, ir.OpNot) != nil || shift && s.Match(y, ir.OpNot) == nil {
		x, y = y, x
	}
	if not := s.Match(y, ir.OpNot); not != nil {
		op, y = op+invertedForm, not.A
	}
	s.Emit(s.withShifted(inst(op, flags, dst, s.Use(x)), y))
}

func (s selector) field(op asm.Opcode, flags uint8, dst asm.Reg, x ir.Value, lowest uint8, width int) {
	out := instImm(op, flags, dst, s.Use(x), int64(width))
	out.Shift = lowest
	s.Emit(out)
}

func (s selector) shift(dst asm.Reg, in *ir.Inst) {
	way, flags, width, count := asm.Opcode(in.Op-ir.OpShl), typeFlags[in.Type], in.Type.Bits(), in.B
	if k, ok := s.F.IntValue(count); ok {
		k &= int64(width - 1)
		if x, extension, ok := s.extension(in.A); ok && in.Op == ir.OpShl {
			op := opUbfiz
			if extension >= sxtb {
				op = opSbfiz
			}
			s.field(op, flags, dst, x, uint8(k), min(int(s.Inst(in.A).Aux), width-int(k)))
		} else {
			s.Emit(instImm(opLslImm+way, flags, dst, s.Use(in.A), k))
		}
		return
	}
	s.Emit(inst(opLsl+way, flags, dst, s.Use(in.A), s.Use(s.UnmaskedCount(count, in.Type))))
}

func (s selector) extend(dst asm.Reg, in *ir.Inst) {
	flags, width := typeFlags[in.Type], int(in.Aux)
	x, way, count, _ := s.constantShift(in.A)
	switch {
	case width == in.Type.Bits():
		s.CopyTo(dst, in.A)
	case way != lsl && int(count)+width <= s.F.Type(x).Bits() && in.Op == ir.OpZext:
		s.field(opUbfx, typeFlags[s.F.Type(x)], dst, x, count, width)
	case way != lsl && int(count)+width <= s.F.Type(x).Bits():
		s.field(opSbfx, flags, dst, x, count, width)
	case in.Op == ir.OpSext:
		s.Emit(inst(opSxtb+asm.Opcode(width/16), flags, dst, s.Use(in.A)))
	case width == 32:
		s.Emit(inst(opMov, 0, dst, 0, s.Use(in.A)))
	default:
		s.Emit(instImm(opAndImm, 0, dst, s.Use(in.A), 1<<width-1))
	}
}

func (s selector) countOrSwap(dst asm.Reg, in *ir.Inst) {
	flags, x := typeFlags[in.Type], s.Use(in.A)
	switch {
	case in.Op == ir.OpCtz:
		s.Emit(inst(opRbit, flags, dst, x))
		s.Emit(inst(opClz, flags, dst, dst))
	case in.Op == ir.OpPopcount:
		counts := s.Temp(ir.F64)
		if flags == wide {
			flags |= double
		}
		s.Emit(inst(opFmovTo, flags, counts, x))
		s.Emit(inst(opCnt, 0, counts, counts))
		s.Emit(inst(opAddv, 0, counts, counts))
		s.Emit(inst(opFmovFrom, 0, dst, counts))
	case flags == wide:
		s.Emit(inst(opRev64, flags, dst, x))
	default:
		s.Emit(inst(opRev32, flags, dst, x))
	}
}
