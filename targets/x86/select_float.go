package x86

import (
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
		operand := register(dst) // for a square, so that a can die in the copy
		if a != b {
			operand = x.source(b, size)
		}
		x.Emit(inst(sized(sseOps[in.Op], size), dst, operand))
	}
}

// convert selects a conversion whose result is no F80. What SSE cannot do goes
// through the x87 unit, which holds every such operand exactly.
func (x selector) convert(v ir.Value) {
	in := x.Inst(v)
	from, to := x.F.Type(in.A), in.Type
	switch {
	case in.Op == ir.OpBitcast:
		x.bitcast(v)
	case from == ir.F80 || x.isPair(from) || x.isPair(to):
		x.pushConverted(in.A, x87Depth)
		if to.IsFloat() {
			x.popFloat(v)
		} else {
			x.popInteger(v)
		}
	case in.Op == ir.OpFConv && from == ir.F32:
		x.Emit(inst(opCvtss2sd, x.Def(v), x.source(in.A, 4)))
	case in.Op == ir.OpFConv:
		x.Emit(inst(opCvtsd2ss, x.Def(v), x.source(in.A, 8)))
	case in.Op == ir.OpSToF:
		x.Emit(inst(toFloatOp(to, from.Size()), x.Def(v), x.source(in.A, from.Size())))
	default:
		x.Emit(inst(toIntegerOp(from, to.Size()), x.Def(v), x.source(in.A, from.Size())))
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
