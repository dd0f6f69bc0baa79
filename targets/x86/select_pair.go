package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// A pair is an integer of two words: an I64 on i686, an I128 on x86-64.

// halves returns the values that the operand v joins.
func (x selector) halves(v ir.Value) (low, high ir.Value) {
	in := x.Inst(v)
	if in.Op != ir.OpConcat {
		panic("x86: a split operand is no concat")
	}
	return in.A, in.B
}

func (x selector) copyPairTo(low, high asm.Reg, v ir.Value) {
	a, b := x.halves(v)
	x.CopyTo(low, a)
	x.CopyTo(high, b)
}

func (x selector) pairArithmetic(v ir.Value) {
	in := x.Inst(v)
	low, high := x.DefPair(v)
	switch in.Op {
	case ir.OpAdd, ir.OpSub:
		x.addPairs(low, high, in)
	case ir.OpNeg:
		x.copyPairTo(low, high, in.A)
		x.Emit(instRegs(sized(opNeg, x.word), low, 0))
		x.Emit(instImm(sized(opAdc+fromImmediate, x.word), register(high), 0))
		x.Emit(instRegs(sized(opNeg, x.word), high, 0))
	case ir.OpMul:
		x.multiplyPairs(low, high, in.A, in.B)
	case ir.OpShl, ir.OpLShr, ir.OpAShr:
		x.copyPairTo(low, high, in.A)
		x.shiftPair(in.Op, low, high, in.B)
	default:
		x.Unsupported("the operation '" + in.Op.String() + "' on " + in.Type.String())
	}
}

// addPairs adds or subtracts. A low half of zero makes no carry.
func (x selector) addPairs(low, high asm.Reg, in *ir.Inst) {
	a, b, plain, carrying := in.A, in.B, opAdd, opAdc
	if lowA, _ := x.halves(a); in.Op == ir.OpSub {
		plain, carrying = opSub, opSbb
	} else if x.isConstant(lowA, 0) {
		a, b = b, a
	}
	lowB, highB := x.halves(b)
	x.copyPairTo(low, high, a)
	if x.isConstant(lowB, 0) {
		carrying = plain
	} else {
		x.apply(plain, x.word, register(low), lowB)
	}
	x.apply(carrying, x.word, register(high), highB)
}

// isSignOf reports whether every bit of high is the sign of low.
func (x selector) isSignOf(high, low ir.Value) bool {
	if k, ok := x.F.IntValue(low); ok {
		return x.isConstant(high, k>>63)
	}
	in := x.Inst(high)
	return in.Op == ir.OpAShr && in.A == low && x.isConstant(in.B, int64(8*x.word-1))
}

// multiplyPairs adds the two cross products to the upper half of the low halves' product.
func (x selector) multiplyPairs(low, high asm.Reg, a, b ir.Value) {
	lowA, highA := x.halves(a)
	lowB, highB := x.halves(b)
	signed := x.isSignOf(highA, lowA) && x.isSignOf(highB, lowB)
	var cross asm.Reg
	for _, factors := range [2][2]ir.Value{{highA, lowB}, {highB, lowA}} {
		if signed || x.isConstant(factors[0], 0) {
			continue
		}
		product := x.copyOf(factors[0])
		x.Emit(instRegs(sized(opImul, x.word), product, x.Use(factors[1])))
		if cross != 0 {
			x.Emit(instRegs(sized(opAdd, x.word), product, cross))
		}
		cross = product
	}
	x.multiplyWide(signed, lowA, lowB)
	x.Move(x.F.Module.Ptr, low, rax)
	x.Move(x.F.Module.Ptr, high, rdx)
	if cross != 0 {
		x.Emit(instRegs(sized(opAdd, x.word), high, cross))
	}
}

// shiftPair shifts in place. The half that bits leave is the source, and the
// one that they enter is the sink.
func (x selector) shiftPair(op ir.Op, low, high asm.Reg, count ir.Value) {
	double, single, source, sink := opShrd, shiftOps[op], high, low
	if op == ir.OpShl {
		double, source, sink = opShld, low, high
	}
	width := int64(8 * x.word)
	if k, ok := x.F.IntValue(count); ok && k >= 0 && k < width {
		x.Emit(asm.Inst{Op: sized(double, x.word), R: [4]asm.Reg{sink, source}, Imm: k})
		x.Emit(instImm(sized(single, x.word), register(source), k))
		return
	}

	// The instructions take the count modulo a word. If it is more, the halves move on by one.
	x.CopyTo(rcx, count)
	x.Emit(instRegs(sized(double+byCL, x.word), sink, source))
	x.Emit(instRegs(sized(single+byCL, x.word), source, 0))
	fill := x.wordTemp()
	if op == ir.OpAShr {
		x.Move(x.F.Module.Ptr, fill, source)
		x.Emit(instImm(sized(opSar, x.word), register(fill), width-1))
	} else {
		x.Emit(moveImmediate(fill, 0, x.word))
	}
	x.Emit(instImm(sized(opTest+fromImmediate, 1), register(rcx), width))
	x.Emit(when(ccNE, instRegs(sized(opCmov, x.word), sink, source)))
	x.Emit(when(ccNE, instRegs(sized(opCmov, x.word), source, fill)))
}

// comparePairs orders by a subtraction, which leaves no use to the zero flag.
func (x selector) comparePairs(c ir.Cond, a, b ir.Value) condition {
	if c == ir.SGt || c == ir.SLe || c == ir.UGt || c == ir.ULe {
		c, a, b = c.Swap(), b, a
	}
	lowA, highA := x.halves(a)
	lowB, highB := x.halves(b)
	switch {
	case c == ir.Eq || c == ir.Ne:
		x.Emit(instRegs(sized(opOr, x.word), x.difference(lowA, lowB), x.difference(highA, highB)))
	case x.isConstant(lowB, 0):
		return x.compare(c, highA, highB)
	default:
		high := x.copyOf(highA)
		x.apply(opCmp, x.word, register(x.Use(lowA)), lowB)
		x.apply(opSbb, x.word, register(high), highB)
	}
	return conditions[c]
}

// difference returns a new register that is zero if a equals b.
func (x selector) difference(a, b ir.Value) asm.Reg {
	r := x.copyOf(a)
	if !x.isConstant(b, 0) {
		x.apply(opXor, x.word, register(r), b)
	}
	return r
}

// joinInXMM puts the pair v into the vector register dst, of type t.
func (x selector) joinInXMM(dst asm.Reg, t ir.Type, v ir.Value) {
	low, high := x.UsePair(v)
	upper := x.Temp(t)
	x.Emit(instRegs(sized(opMovToXMM, x.word), dst, low))
	x.Emit(instRegs(sized(opMovToXMM, x.word), upper, high))
	x.Emit(instRegs(sized(opUnpackLow, x.word), dst, upper))
}

// splitXMM defines the pair v from the vector register src, of type t.
func (x selector) splitXMM(v ir.Value, src asm.Reg, t ir.Type) {
	low, high := x.DefPair(v)
	upper, lanes := x.Temp(t), int64(1)
	if x.word == 8 {
		lanes = 3<<2 | 2
	}
	x.Emit(instRegs(sized(opMovFromXMM, x.word), low, src))
	x.Emit(asm.Inst{Op: opPshufd, R: [4]asm.Reg{upper, src}, Imm: lanes})
	x.Emit(instRegs(sized(opMovFromXMM, x.word), high, upper))
}
