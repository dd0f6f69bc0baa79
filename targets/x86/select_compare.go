package x86

import (
	"math"
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// compare sets the flags, and returns the condition under which c holds of a and b.
func (x selector) compare(c ir.Cond, a, b ir.Value) condition {
	t := x.F.Type(a)
	switch {
	case t.IsFloat():
		return x.compareFloats(c, a, b)
	case x.isPair(t):
		return x.comparePairs(c, a, b)
	case x.F.Op(a) == ir.OpConst:
		c, a, b = c.Swap(), b, a
	}
	size := t.Size()
	if k, ok := x.immediate(b, size); ok {
		return x.compareWithConstant(c, a, k)
	}
	if x.Match(a, ir.OpLoad) != nil && x.Match(b, ir.OpLoad) != nil && (c == ir.Eq || c == ir.Ne) {
		if p, q := x.Inst(a), x.Inst(b); p.Aux == q.Aux && (p.Flags^q.Flags)&ir.Signed == 0 {
			size = x.F.AccessSize(a)
		}
	}
	x.apply(opCmp, size, x.source(a, size), b)
	return conditions[c]
}

func (x selector) compareWithConstant(c ir.Cond, v ir.Value, k int64) condition {
	if and := x.Match(v, ir.OpAnd); and != nil && k == 0 && (c == ir.Eq || c == ir.Ne) {
		if c == ir.Eq {
			return x.testBits(v).not()
		}
		return x.testBits(v)
	}

	cc := conditions[c]
	v, size, signed := x.beforeExtension(v, k)
	switch {
	case !signed:
		cc = unsignedConditions[c]
	case k == 0 && cc == ccL:
		cc = ccS
	case k == 0 && cc == ccGE:
		cc = ccNS
	}
	x.Emit(when(cc, instImm(sized(opCmp+fromImmediate, size), x.source(v, size), truncate(k, size))))
	return cc
}

// beforeExtension returns the narrow integer that v extends, if comparing that
// with k tells as much. Otherwise it returns v.
func (x selector) beforeExtension(v ir.Value, k int64) (narrow ir.Value, size int, signed bool) {
	in := x.Inst(v)
	switch {
	case !x.Foldable(v):
	case in.Op == ir.OpLoad && in.Aux != 0:
		narrow, size, signed = v, int(in.Aux), in.Flags&ir.Signed != 0
	case (in.Op == ir.OpSext || in.Op == ir.OpZext) && x.word == 8 && !x.IsFree(x.F, v):
		narrow, size, signed = in.A, int(in.Aux)/8, in.Op == ir.OpSext
	}
	// A 16-bit immediate stalls the decoder.
	if narrow != 0 && (signed && k == truncate(k, size) || !signed && k>>(8*size) == 0) && (size != 2 || fitsInt8(k)) {
		return narrow, size, signed
	}
	return v, in.Type.Size(), true
}

// testBits sets the flags, and returns the condition under which the and v is not zero.
func (x selector) testBits(v ir.Value) condition {
	size := x.F.Type(v).Size()
	a, b := x.ordered(v)
	if word, bit := x.singleBit(a, b); word != 0 {
		x.Emit(instRegs(sized(opBt, size), x.Use(word), x.Use(x.shiftCount(bit, int64(8*size)))))
		return ccB
	}
	k, isConstant := x.F.IntValue(b)
	switch {
	case !isConstant:
		x.Emit(instTo(sized(opTest, size), x.source(b, size), x.Use(a)))
	case x.testByteInMemory(a, uint64(k)):
	case k >= 0 && k <= math.MaxUint8 && x.word == 8:
		x.Emit(instImm(sized(opTest+fromImmediate, 1), register(x.Use(x.lowBytes(a, 1))), truncate(k, 1)))
	case size == 4 || k >= 0 && k <= math.MaxUint32:
		x.Emit(instImm(sized(opTest+fromImmediate, 4), x.source(a, 4), truncate(k, 4)))
	case fitsInt32(k):
		x.Emit(instImm(sized(opTest+fromImmediate, size), x.source(a, size), k))
	case k&(k-1) == 0:
		x.Emit(instImm(sized(opBtImmediate, size), x.source(a, size), int64(bits.TrailingZeros64(uint64(k)))))
		return ccB
	default:
		x.Emit(instTo(sized(opTest, size), x.source(a, size), x.Use(b)))
	}
	return ccNE
}

// testByteInMemory tests one byte of the load v, and reports whether that covers the mask.
func (x selector) testByteInMemory(v ir.Value, mask uint64) bool {
	offset := bits.TrailingZeros64(mask) / 8
	if mask>>(8*offset) > math.MaxUint8 || !x.isLoad(v, offset+1) {
		return false
	}
	m := x.memory(v)
	m.Disp += int32(offset)
	x.Emit(instImm(sized(opTest+fromImmediate, 1), m, truncate(int64(mask>>(8*offset)), 1)))
	return true
}

// singleBit recognizes in a & b the test of a word's bit whose number is no constant.
func (x selector) singleBit(a, b ir.Value) (word, bit ir.Value) {
	for range 2 {
		shift := x.Inst(a)
		if shiftOps[shift.Op] != 0 && x.Foldable(a) && x.F.Op(shift.B) != ir.OpConst {
			if shift.Op == ir.OpShl && x.isConstant(shift.A, 1) {
				return b, shift.B
			}
			if shift.Op != ir.OpShl && x.isConstant(b, 1) {
				return shift.A, shift.B
			}
		}
		a, b = b, a
	}
	return 0, 0
}

// compareFloats uses the instruction that signals on a NaN only for the
// relations that C says should.
func (x selector) compareFloats(c ir.Cond, a, b ir.Value) condition {
	if c >= ir.FLt && c <= ir.FNotLe {
		c, a, b = c.Swap(), b, a
	}
	sse, x87 := opUcomis, opFucomip
	if c >= ir.FGt && c <= ir.FNotGe {
		sse, x87 = opComis, opFcomip
	}
	if t := x.F.Type(a); t != ir.F80 {
		x.Emit(inst(sized(sse, t.Size()), x.Use(a), x.source(b, t.Size())))
	} else {
		x.pushX87(b, x87Depth)
		x.pushX87(a, x87Depth-1)
		x.Emit(instRegs(x87, st1, 0))
		x.Emit(instRegs(opFstpRegister, st0, 0))
	}
	if a == b && c == ir.FEq {
		return ccNP
	}
	if a == b && c == ir.FNe {
		return ccP
	}
	return conditions[c]
}

// branch goes to the first successor if cc holds.
func (x selector) branch(cc condition) {
	jump := func(cc condition, successor int) { x.Emit(when(cc, asm.Inst{Op: opJcc, Sym: x.Succ(successor)})) }
	switch cc {
	case ccFloatE:
		jump(ccP, 1)
		jump(ccE, 0)
	case ccFloatNE:
		jump(ccP, 0)
		jump(ccNE, 0)
	default:
		jump(cc, 0)
	}
	x.JumpTo(1)
}

// setCondition makes dst 1 if cc holds, and else 0.
func (x selector) setCondition(dst asm.Reg, cc condition) {
	set := func(cc condition) asm.Reg {
		r := x.Temp(ir.I32)
		x.Emit(when(cc, instRegs(opSet, r, 0)))
		return r
	}
	var truth asm.Reg
	switch cc {
	case ccFloatE:
		truth = set(ccE)
		x.Emit(instRegs(sized(opAnd, 1), truth, set(ccNP)))
	case ccFloatNE:
		truth = set(ccNE)
		x.Emit(instRegs(sized(opOr, 1), truth, set(ccP)))
	default:
		truth = set(cc)
	}
	x.extend(dst, 4, register(truth), 1, false)
}

// choose selects an OpSelect.
func (x selector) choose(v ir.Value) {
	in, dst := x.Inst(v), x.Def(v)
	size, yes, no := in.Type.Size(), in.B, in.C
	if in.Type.IsFloat() {
		x.CopyTo(dst, yes)
		x.Emit(inst(sized(minMaxOp(x.F, in), size), dst, x.source(no, size)))
		return
	}
	cc := x.compare(x.Condition(in.A))
	if cc == ccFloatE || cc != ccFloatNE && x.isBetterDefault(yes, no) {
		cc, yes, no = cc.not(), no, yes
	}
	x.CopyTo(dst, no)
	if cc == ccFloatNE {
		x.Emit(when(ccP, inst(sized(opCmov, size), dst, x.source(yes, size))))
		cc = ccNE
	}
	x.Emit(when(cc, inst(sized(opCmov, size), dst, x.source(yes, size))))
}

// isBetterDefault reports whether a is better than b to load ahead of a cmov.
func (x selector) isBetterDefault(a, b ir.Value) bool {
	if x.F.Op(a).Floats() || x.F.Op(b).Floats() {
		return !x.F.Op(b).Floats()
	}
	return x.expendability(a) > x.expendability(b)
}

// minMaxOp returns the instruction that makes the choice in, or 0. Both yield
// their second operand when the two are equal or unordered.
func minMaxOp(f *ir.Func, in *ir.Inst) asm.Opcode {
	cmp := &f.Insts[in.A]
	if in.Type != ir.F32 && in.Type != ir.F64 || cmp.Op != ir.OpCmp {
		return 0
	}
	c := cmp.Cond()
	switch {
	case cmp.A == in.C && cmp.B == in.B:
		c = c.Swap()
	case cmp.A != in.B || cmp.B != in.C:
		return 0
	}
	switch c {
	case ir.FLt:
		return opMinFloat
	case ir.FGt:
		return opMaxFloat
	}
	return 0
}
