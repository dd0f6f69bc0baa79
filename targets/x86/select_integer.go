package x86

import (
	"math"
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// twoAddressOps are the operations whose result's low bytes depend only on the
// low bytes of their operands, and which can work on memory.
var twoAddressOps = [ir.NumOps]asm.Opcode{
	ir.OpAdd: opAdd, ir.OpPtrAdd: opAdd, ir.OpSub: opSub,
	ir.OpAnd: opAnd, ir.OpOr: opOr, ir.OpXor: opXor, ir.OpNeg: opNeg, ir.OpNot: opNot,
}

var shiftOps = [ir.NumOps]asm.Opcode{ir.OpShl: opShl, ir.OpLShr: opShr, ir.OpAShr: opSar, ir.OpRotR: opRor}

// integerArithmetic selects an operation on integers that fit a register. It
// always writes the result by an instruction; activeBits relies on that.
func (x selector) integerArithmetic(v ir.Value) {
	in, dst := x.Inst(v), x.Def(v)
	size := in.Type.Size()
	switch in.Op {
	case ir.OpMul:
		x.multiply(v)
	case ir.OpSMulHi, ir.OpUMulHi:
		a, b := x.ordered(v)
		x.multiplyWide(in.Op == ir.OpSMulHi, a, b)
		x.Move(in.Type, dst, rdx)
	case ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem:
		x.divide(v)
	case ir.OpShl, ir.OpLShr, ir.OpAShr, ir.OpRotR:
		x.shift(v)
	case ir.OpNeg, ir.OpNot:
		x.CopyTo(dst, in.A)
		x.Emit(instRegs(sized(twoAddressOps[in.Op], size), dst, 0))
	case ir.OpBswap:
		x.CopyTo(dst, in.A)
		x.Emit(instRegs(sized(opBswap, size), dst, 0))
	case ir.OpClz:
		size = x.F.Type(in.A).Size()
		x.Emit(inst(sized(opBsr, size), dst, x.source(in.A, size)))
		x.Emit(instImm(sized(opXor+fromImmediate, 4), register(dst), int64(8*size-1)))
	case ir.OpCtz:
		size = x.F.Type(in.A).Size()
		x.Emit(inst(sized(opTzcnt, size), dst, x.source(in.A, size)))
	default:
		x.binary(v)
	}
}

func (x selector) binary(v ir.Value) {
	in, dst := x.Inst(v), x.Def(v)
	family, size := twoAddressOps[in.Op], in.Type.Size()
	a, b := x.ordered(v)
	if family == opAdd && x.addByLea(dst, size, a, b) || family == opAnd && x.mask(dst, size, a, b) {
		return
	}
	x.CopyTo(dst, a)
	x.apply(family, size, register(dst), b)
}

// mask selects an and with a constant whose upper half is zero, and reports whether b is one.
func (x selector) mask(dst asm.Reg, size int, a, b ir.Value) bool {
	k, ok := x.F.IntValue(b)
	switch {
	case !ok || k < 0 || k > math.MaxUint32:
		return false
	case k == math.MaxUint8 && x.word == 8 || k == math.MaxUint16 || k == math.MaxUint32:
		from := bits.Len64(uint64(k)) / 8
		x.extend(dst, size, x.source(a, from), from, false)
	default:
		x.CopyTo(dst, a)
		x.Emit(instImm(sized(opAnd+fromImmediate, 4), register(dst), truncate(k, 4)))
	}
	return true
}

// sum is base + index<<shift + disp. Either value may be none.
type sum struct {
	base, index ir.Value
	shift       uint8
	disp        int64
	folded      bool // it stands for more than one instruction
}

// addByLea selects a + b as a lea, and reports whether that saves an instruction.
func (x selector) addByLea(dst asm.Reg, size int, a, b ir.Value) bool {
	s := sum{base: a, index: b}
	if k, ok := x.immediate(b, size); ok {
		s.index, s.disp = 0, k
		if in := x.foldableSum(a); in != nil && x.F.Op(in.B) != ir.OpConst {
			s.base, s.index, s.folded = in.A, in.B, true
		}
	}
	if x.isLoad(s.base, size) || x.isLoad(s.index, size) {
		if x.scaleOf(s.base) == 0 && x.scaleOf(s.index) == 0 {
			return false
		}
	}
	s.base, s.index = x.takeConstant(&s, s.base), x.takeConstant(&s, s.index)
	if x.scaleOf(s.index) == 0 && (x.scaleOf(s.base) != 0 || x.F.Op(s.index) == ir.OpSlotAddr) {
		s.base, s.index = s.index, s.base
	}
	if s.shift = x.scaleOf(s.index); s.shift != 0 {
		s.index, s.folded = x.Inst(s.index).A, true
	}

	var m operand
	switch base := x.Inst(s.base); {
	case base.Op == ir.OpSlotAddr && mach.IsNearOffset(s.disp+base.Int()):
		m = inFrame(x.Slot(base.Slot()), int32(s.disp+base.Int()))
	case !s.folded:
		return false
	case s.base != 0:
		m = at(x.Use(s.base), int32(s.disp))
	default:
		m.Disp = int32(s.disp)
	}
	if s.index != 0 {
		m.R[asm.Index], m.Shift = x.Use(s.index), s.shift
	}
	x.Emit(inst(sized(opLea, size), dst, m))
	return true
}

func (x selector) foldableSum(v ir.Value) *ir.Inst {
	if in := x.Match(v, ir.OpAdd); in != nil {
		return in
	}
	return x.Match(v, ir.OpPtrAdd)
}

// takeConstant moves a constant that is added in the term v to the sum's displacement.
func (x selector) takeConstant(s *sum, v ir.Value) ir.Value {
	if in := x.foldableSum(v); in != nil {
		if k, ok := x.immediate(in.B, in.Type.Size()); ok && fitsInt32(s.disp+k) {
			s.disp, s.folded = s.disp+k, true
			return in.A
		}
	}
	return v
}

// scaleOf returns the count of v if it is a shift that an address can do, or else 0.
func (x selector) scaleOf(v ir.Value) uint8 {
	if in := x.Match(v, ir.OpShl); in != nil {
		if k, ok := x.F.IntValue(in.B); ok && k >= 1 && k <= 3 {
			return uint8(k)
		}
	}
	return 0
}

func (x selector) multiply(v ir.Value) {
	dst, size := x.Def(v), x.F.Type(v).Size()
	a, b := x.ordered(v)
	k, ok := x.immediate(b, size)
	switch {
	case !ok:
		x.CopyTo(dst, a)
		x.Emit(inst(sized(opImul, size), dst, x.source(b, size)))
	case k < 2 || x.Options.ForSize || !x.multiplyBySteps(dst, size, a, uint64(k)):
		product := inst(sized(opImulImmediate, size), dst, x.source(a, size))
		product.Imm = k
		x.Emit(product)
	}
}

// leaShift returns s if one lea multiplies by k, which is then 1<<s + 1, or else 0.
func leaShift(k uint64) uint8 {
	if k == 3 || k == 5 || k == 9 {
		return uint8(bits.TrailingZeros64(k - 1))
	}
	return 0
}

// multiplyBySteps multiplies by k in at most two steps of one cycle each, which
// beats imul's three cycles. It reports whether it could.
func (x selector) multiplyBySteps(dst asm.Reg, size int, v ir.Value, k uint64) bool {
	lea := func(base, index asm.Reg, shift uint8) {
		x.Emit(inst(sized(opLea, size), dst, indexed(base, index, shift)))
	}
	shiftLeft := func(count int) {
		if count > 0 {
			x.Emit(instImm(sized(opShl, size), register(dst), int64(count)))
		}
	}
	zeros := bits.TrailingZeros64(k)
	switch odd := k >> zeros; {
	case odd == 1:
		x.CopyTo(dst, v)
		shiftLeft(zeros)
	case leaShift(odd) != 0:
		lea(x.Use(v), x.Use(v), leaShift(odd))
		shiftLeft(zeros)
	case k&(k+1) == 0:
		x.CopyTo(dst, v)
		shiftLeft(bits.Len64(k))
		x.Emit(instRegs(sized(opSub, size), dst, x.Use(v)))
	case (k-1)&(k-2) == 0:
		x.CopyTo(dst, v)
		shiftLeft(bits.TrailingZeros64(k - 1))
		x.Emit(instRegs(sized(opAdd, size), dst, x.Use(v)))
	default:
		for shift := uint8(1); shift <= 3; shift++ {
			factor, base, first := uint64(1)<<shift+1, dst, uint8(0)
			if k%factor == 0 {
				first = leaShift(k / factor)
			}
			if first == 0 && (k-1)%(factor-1) == 0 {
				base, first = x.Use(v), leaShift((k-1)>>shift)
			}
			if first != 0 {
				lea(x.Use(v), x.Use(v), first)
				lea(base, dst, shift)
				return true
			}
		}
		return false
	}
	return true
}

// multiplyWide leaves the double-width product in rdx and rax.
func (x selector) multiplyWide(signed bool, a, b ir.Value) {
	op, size := opMul, x.F.Type(a).Size()
	if signed {
		op = opImulWide
	}
	if x.F.Op(b) == ir.OpConst {
		a, b = b, a
	}
	factor := x.source(b, size)
	x.CopyTo(rax, a)
	x.Emit(instTo(sized(op, size), factor, 0))
}

func (x selector) divide(v ir.Value) {
	if first := x.sharedDivision(v); first != 0 {
		x.Def(first)
		return
	}
	in := x.Inst(v)
	size := in.Type.Size()
	divisor := x.source(in.B, size)
	x.CopyTo(rax, in.A)
	if in.Op == ir.OpSDiv || in.Op == ir.OpSRem {
		x.Emit(asm.Inst{Op: sized(opExtendToRDX, size)})
		x.Emit(instTo(sized(opIdiv, size), divisor, 0))
	} else {
		x.Emit(moveImmediate(rdx, 0, size))
		x.Emit(instTo(sized(opDiv, size), divisor, 0))
	}
	own, other := rax, rdx
	if in.Op == ir.OpSRem || in.Op == ir.OpURem {
		own, other = rdx, rax
	}
	x.Move(in.Type, x.Def(v), own)
	if second := x.counterpart(v, true); x.Needed(second) && x.sharedDivision(second) == v {
		x.Move(in.Type, x.Def(second), other)
	}
}

// sharedDivision returns the earlier division whose instruction yields v too, or none.
func (x selector) sharedDivision(v ir.Value) ir.Value {
	if first := x.counterpart(v, false); first != 0 && x.counterpart(first, true) == v && x.counterpart(first, false) == 0 {
		return first
	}
	return 0
}

var counterparts = [...]ir.Op{ir.OpSDiv: ir.OpSRem, ir.OpSRem: ir.OpSDiv, ir.OpUDiv: ir.OpURem, ir.OpURem: ir.OpUDiv}

// counterpart looks a little way after or before a quotient for its remainder,
// or the other way round.
func (x selector) counterpart(v ir.Value, after bool) ir.Value {
	const reach = 12
	in := x.Inst(v)
	for range reach {
		if after {
			v = x.F.Next(v)
		} else {
			v = x.F.Prev(v)
		}
		if other := x.Inst(v); v == 0 || other.Op == counterparts[in.Op] && other.A == in.A && other.B == in.B {
			return v
		}
	}
	return 0
}

func (x selector) shift(v ir.Value) {
	in, dst := x.Inst(v), x.Def(v)
	family, size, width := shiftOps[in.Op], in.Type.Size(), int64(in.Type.Bits())
	if swap := x.Match(in.A, ir.OpBswap); swap != nil && family == opShr && x.isConstant(in.B, width-16) {
		x.extend(dst, size, x.source(x.lowBytes(swap.A, 2), 2), 2, false)
		x.Emit(instImm(sized(opRol, 2), register(dst), 8))
		return
	}
	if k, ok := x.F.IntValue(in.B); ok {
		x.CopyTo(dst, in.A)
		x.Emit(instImm(sized(family, size), register(dst), k&(width-1)))
		return
	}
	count := x.shiftCount(in.B, width)
	if neg := x.Match(count, ir.OpNeg); neg != nil && family == opRor {
		family, count = opRol, x.shiftCount(neg.A, width)
	}
	x.CopyTo(dst, in.A)
	x.CopyTo(rcx, count)
	x.Emit(instRegs(sized(family+byCL, size), dst, 0))
}

// shiftCount strips from a count what the processor does anyway, by taking it modulo width.
func (x selector) shiftCount(v ir.Value, width int64) ir.Value {
	v = x.lowBytes(v, 1)
	if and := x.Inst(v); and.Op == ir.OpAnd {
		if k, ok := x.F.IntValue(and.B); ok && k&(width-1) == width-1 {
			return x.lowBytes(and.A, 1)
		}
	}
	return v
}
