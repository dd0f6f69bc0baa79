package x86

import (
	"math"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

var sseOps = [ir.NumOps]asm.Opcode{
	ir.OpFAdd: opAddFloat, ir.OpFSub: opSubFloat, ir.OpFMul: opMulFloat, ir.OpFDiv: opDivFloat,
}

func (x selector) floatArithmetic(v ir.Value) {
	in, dst := x.Inst(v), x.Def(v)
	size := in.Type.Size()
	switch in.Op {
	case ir.OpFSqrt:
		x.Emit(inst(sized(opSqrtFloat, size), dst, x.source(in.A, size)))
	case ir.OpFNeg, ir.OpFAbs:
		var mask [2]uint64
		mask[size/16] = 1 << ((8*size - 1) % 64)
		op := opXorps
		if in.Op == ir.OpFAbs {
			op, mask[0], mask[1] = opAndps, ^mask[0], ^mask[1]
		}
		x.CopyTo(dst, in.A)
		x.Emit(inst(op, dst, x.literal(16, mask[0], mask[1])))
	default:
		a, b := x.ordered(v)
		x.CopyTo(dst, a)
		x.Emit(inst(sized(sseOps[in.Op], size), dst, x.source(b, size)))
	}
}

// convert selects a conversion whose result is no F80. What SSE cannot do goes
// through the x87 unit, which holds every such operand exactly.
func (x selector) convert(v ir.Value) {
	in := x.Inst(v)
	from, to := x.F.Type(in.A), in.Type
	unsigned := in.Op == ir.OpUToF || in.Op == ir.OpFToU
	switch {
	case in.Op == ir.OpBitcast:
		x.bitcast(v)
	case from == ir.F80 || x.isPair(from) || x.isPair(to) || unsigned && x.word == 4:
		x.pushConverted(in, x87Depth)
		if to.IsFloat() {
			x.popFloat(v)
		} else {
			x.popInteger(v, unsigned)
		}
	case in.Op == ir.OpFConv && from == ir.F32:
		x.Emit(inst(opCvtss2sd, x.Def(v), x.source(in.A, 4)))
	case in.Op == ir.OpFConv:
		x.Emit(inst(opCvtsd2ss, x.Def(v), x.source(in.A, 8)))
	case in.Op == ir.OpSToF:
		x.Emit(inst(toFloatOp(to, from.Size()), x.Def(v), x.source(in.A, from.Size())))
	case in.Op == ir.OpFToS:
		x.Emit(inst(toIntegerOp(from, to.Size()), x.Def(v), x.source(in.A, from.Size())))
	case in.Op == ir.OpUToF:
		x.unsignedToFloat(x.Def(v), to, in.A)
	default:
		x.floatToUnsigned(x.Def(v), to, in.A)
	}
}

func toFloatOp(to ir.Type, integerSize int) asm.Opcode {
	if to == ir.F32 {
		return sized(opCvtsi2ss, integerSize)
	}
	return sized(opCvtsi2sd, integerSize)
}

func toIntegerOp(from ir.Type, integerSize int) asm.Opcode {
	if from == ir.F32 {
		return sized(opCvttss2si, integerSize)
	}
	return sized(opCvttsd2si, integerSize)
}

func (x selector) bitcast(v ir.Value) {
	in := x.Inst(v)
	from, size := x.F.Type(in.A), in.Type.Size()
	switch {
	case x.isPair(from):
		x.joinInXMM(x.Def(v), in.Type, in.A)
	case x.isPair(in.Type):
		x.splitXMM(v, x.Use(in.A), from)
	case x.isLoad(in.A, size):
		x.Emit(inst(loadOp(in.Type), x.Def(v), x.memory(in.A)))
	case from.IsInt():
		x.Emit(instRegs(sized(opMovToXMM, size), x.Def(v), x.Use(in.A)))
	default:
		x.Emit(instRegs(sized(opMovFromXMM, size), x.Def(v), x.Use(in.A)))
	}
}

// floatBits returns the encoding of f, which type t holds exactly.
func floatBits(t ir.Type, f float64) uint64 {
	if t == ir.F32 {
		return uint64(math.Float32bits(float32(f)))
	}
	return math.Float64bits(f)
}

// bySign returns memory that holds the constant positive, of type t, if the top
// bit of the word in r is clear, and else negative.
func (x selector) bySign(r asm.Reg, t ir.Type, positive, negative float64) operand {
	low, high, shift := floatBits(t, positive), floatBits(t, negative), uint8(3)
	if t == ir.F32 {
		low, high, shift = low|high<<32, 0, 2
	}
	table, sign := x.wordTemp(), x.wordTemp()
	x.loadAddress(table, x.literal(2*t.Size(), low, high))
	x.Move(x.F.Module.Ptr, sign, r)
	x.Emit(instImm(sized(opShr, x.word), register(sign), int64(8*x.word-1)))
	return indexed(table, sign, shift)
}

// unsignedToFloat converts on x86-64. A number that would count as negative is
// halved and its float doubled; the lost bit is kept in the lowest, for rounding.
func (x selector) unsignedToFloat(dst asm.Reg, t ir.Type, v ir.Value) {
	signed := x.wordTemp()
	if x.F.Type(v) == ir.I32 {
		x.extend(signed, 8, x.source(v, 4), 4, false)
		x.Emit(instRegs(toFloatOp(t, 8), dst, signed))
		return
	}
	whole, lost := x.Use(v), x.copyOf(v)
	x.Move(ir.I64, signed, whole)
	x.Emit(instImm(sized(opShr, 8), register(signed), 1))
	x.Emit(instImm(sized(opAnd+fromImmediate, 4), register(lost), 1))
	x.Emit(instRegs(sized(opOr, 8), signed, lost))
	x.Emit(instRegs(sized(opTest, 8), whole, whole))
	x.Emit(when(ccNS, instRegs(sized(opCmov, 8), signed, whole)))
	x.Emit(instRegs(toFloatOp(t, 8), dst, signed))
	x.Emit(inst(sized(opMulFloat, t.Size()), dst, x.bySign(whole, t, 1, 2)))
}

// floatToUnsigned converts on x86-64. From 2^63 on, the signed conversion yields
// just the top bit, and that of the excess gives the others.
func (x selector) floatToUnsigned(dst asm.Reg, t ir.Type, v ir.Value) {
	from := x.F.Type(v)
	convert, plain := toIntegerOp(from, 8), x.wordTemp()
	x.Emit(instRegs(convert, plain, x.Use(v)))
	x.Move(t, dst, plain)
	if t == ir.I32 {
		return
	}
	excess, rest := x.copyOf(v), x.wordTemp()
	x.Emit(inst(sized(opSubFloat, from.Size()), excess, x.literal(from.Size(), floatBits(from, 1<<63), 0)))
	x.Emit(instRegs(convert, rest, excess))
	x.Emit(instImm(sized(opSar, 8), register(dst), 63))
	x.Emit(instRegs(sized(opAnd, 8), dst, rest))
	x.Emit(instRegs(sized(opOr, 8), dst, plain))
}
