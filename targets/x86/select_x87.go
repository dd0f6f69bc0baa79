package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// An F80 lives in a home in the frame, and the x87 stack is empty between the
// code of two IR instructions. Within one, a tree of operations whose inner
// values have no other use is evaluated on the stack.

// x87Depth bounds the height of such a tree, and so the registers that it needs.
const x87Depth = 5

var x87Ops = [ir.NumOps]asm.Opcode{
	ir.OpFAdd: opFaddp, ir.OpFSub: opFsubrp, ir.OpFMul: opFmulp, ir.OpFDiv: opFdivrp,
	ir.OpFNeg: opFchs, ir.OpFAbs: opFabs, ir.OpFSqrt: opFsqrt,
}

func (x selector) home(v ir.Value) operand { return inFrame(x.Home(v), 0) }

func (x selector) scratch(offset int32) operand { return inFrame(x.Scratch(), offset) }

// pushX87 pushes a float of any type but F128.
func (x selector) pushX87(v ir.Value, depth int) {
	in := x.Inst(v)
	switch {
	case in.Op == ir.OpUndef || in.Op == ir.OpConst && x.isPositiveZero(v):
		x.Emit(asm.Inst{Op: opFldz})
	case in.Type != ir.F80:
		x.Emit(instTo(sized(opFld, in.Type.Size()), x.sourceInMemory(v), 0))
	case in.Op == ir.OpConst:
		const one, exponentOfOne = 1 << 63, 0x3fff
		if low, high := x.F.ConstBits(v); low == one && high == exponentOfOne {
			x.Emit(asm.Inst{Op: opFld1})
		} else {
			x.Emit(instTo(opFldt, x.floatLiteral(v), 0))
		}
	case depth > 0 && x.Foldable(v) && (x87Ops[in.Op] != 0 || in.Op == ir.OpLoad || in.Op == ir.OpFConv || in.Op == ir.OpSToF):
		x.computeX87(v, depth-1)
	default:
		x.Emit(instTo(opFldt, x.home(v), 0))
	}
}

// computeX87 pushes the result of the instruction v, an F80.
func (x selector) computeX87(v ir.Value, depth int) {
	switch in := x.Inst(v); in.Op {
	case ir.OpFAdd, ir.OpFSub, ir.OpFMul, ir.OpFDiv:
		x.pushX87(in.A, depth)
		x.pushX87(in.B, depth)
		x.Emit(instRegs(x87Ops[in.Op], st1, 0))
	case ir.OpFNeg, ir.OpFAbs, ir.OpFSqrt:
		x.pushX87(in.A, depth)
		x.Emit(asm.Inst{Op: x87Ops[in.Op]})
	case ir.OpLoad:
		x.Emit(instTo(opFldt, x.memory(v), 0))
	case ir.OpFConv, ir.OpSToF:
		x.pushConverted(in.A, depth)
	default:
		x.Unsupported("the operation '" + in.Op.String() + "' on long double")
	}
}

// sourceInMemory returns memory that holds v, whose type has registers.
func (x selector) sourceInMemory(v ir.Value) operand {
	t := x.F.Type(v)
	src := x.source(v, t.Size())
	if src.inMemory() {
		return src
	}
	x.Emit(instTo(storeOp(t), x.scratch(0), src.R[1]))
	return x.scratch(0)
}

// pushConverted pushes a float or a signed integer.
func (x selector) pushConverted(v ir.Value, depth int) {
	switch t := x.F.Type(v); {
	case t.IsFloat():
		x.pushX87(v, depth)
	case x.isPair(t):
		whole := x.Temp(ir.F64) // one store, so that the load can be forwarded from it
		x.joinInXMM(whole, ir.F64, v)
		x.Emit(instTo(storeOp(ir.F64), x.scratch(0), whole))
		x.Emit(instTo(sized(opFild, 8), x.scratch(0), 0))
	default:
		x.Emit(instTo(sized(opFild, t.Size()), x.sourceInMemory(v), 0))
	}
}

// popFloat makes the top of the stack the value of v.
func (x selector) popFloat(v ir.Value) {
	switch t := x.F.Type(v); {
	case !x.Needed(v):
		x.Emit(instRegs(opFstpRegister, st0, 0))
	case t == ir.F80:
		x.Emit(instTo(opFstpt, x.home(v), 0))
	default:
		x.Emit(instTo(sized(opFstp, t.Size()), x.scratch(0), 0))
		x.Emit(inst(loadOp(t), x.Def(v), x.scratch(0)))
	}
}

// popInteger makes the top of the stack the value of v, with the unit switched
// to rounding toward zero.
func (x selector) popInteger(v ir.Value) {
	const towardZero = 0xc00
	t, result, usual, truncating := x.F.Type(v), x.scratch(0), x.scratch(8), x.scratch(10)
	control := x.Temp(ir.I32)
	x.Emit(instTo(opFnstcw, usual, 0))
	x.extend(control, 4, usual, 2, false)
	x.Emit(instImm(sized(opOr+fromImmediate, 4), register(control), towardZero))
	x.Emit(instTo(sized(opMov, 2), truncating, control))
	x.Emit(instTo(opFldcw, truncating, 0))
	x.Emit(instTo(sized(opFistp, t.Size()), result, 0))
	x.Emit(instTo(opFldcw, usual, 0))
	if !x.isPair(t) {
		x.Emit(inst(loadOp(t), x.Def(v), result))
		return
	}
	low, high := x.DefPair(v)
	x.Emit(inst(loadOp(ir.I32), low, result))
	x.Emit(inst(loadOp(ir.I32), high, x.scratch(4)))
}
