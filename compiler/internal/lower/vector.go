package lower

import (
	"math"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// A GNU vector of 16 bytes is one IR value. Any other lives in memory, and is computed
// lane by lane.

// isIRVector reports whether values of type t are vectors in the IR.
func isIRVector(t *types.Type) bool {
	return t.Kind == types.Vector && t.Size() == ir.VectorSize && t.Len > 1
}

func laneOf(t *types.Type) ir.Lane { return ir.LaneOf(scalarType(t.Elem), int(t.Elem.Size())) }

func (f *function) lane(vector place, i int64) place {
	return f.at(vector, i*vector.typ.Elem.Size(), vector.typ.Elem)
}

func (f *function) loadLane(v value, t *types.Type, i int64) ir.Value {
	if isIRVector(t) {
		return f.wrap(f.b.ExtractLane(laneOf(t), v.x, int(i)), t.Elem)
	}
	return f.loadScalar(f.lane(f.materialize(v, t), i))
}

// buildVector returns the vector of type t whose lanes compute gives.
func (f *function) buildVector(t *types.Type, compute func(i int64) ir.Value) value {
	if isIRVector(t) {
		return value{x: f.b.BuildVector(laneOf(t), func(i int) ir.Value { return compute(int64(i)) })}
	}
	result := f.temporary(t)
	for i := range t.Len {
		f.storeScalar(f.lane(result, i), compute(i))
	}
	return result.owned()
}

func (f *function) splat(x ir.Value, t *types.Type) value {
	if isIRVector(t) {
		return value{x: f.b.Emit(ir.VectorInst(ir.OpSplat, laneOf(t), x, 0, 0))}
	}
	return f.buildVector(t, func(int64) ir.Value { return x })
}

// bitcast returns the bytes of v, of type from, as a value of type to.
func (f *function) bitcast(v value, from, to *types.Type) value {
	if isIRVector(from) && isIRVector(to) {
		return v
	}
	return f.loadPlain(f.materialize(v, from).as(to))
}

func (f *function) convertVector(v value, from, to *types.Type) value {
	if isIRVector(from) && isIRVector(to) && laneOf(from) == laneOf(to) {
		return v
	}
	return f.buildVector(to, func(i int64) ir.Value {
		return f.convertScalar(f.loadLane(v, from, i), from.Elem, to.Elem)
	})
}

// vectorOperation applies the operator of e to each lane.
func (f *function) vectorOperation(e *tree.Expr, a, b value) value {
	t := e.X.Type
	if isIRVector(t) {
		return value{x: f.irVectorOperation(e.Op, t, a.x, b.x)}
	}
	return f.buildVector(e.Type, func(i int64) ir.Value {
		x, y := f.loadLane(a, t, i), ir.Value(0)
		if e.Y != nil {
			y = f.loadLane(b, e.Y.Type, i)
		}
		if !e.Op.IsComparison() {
			return f.arithmetic(e.Op, t.Elem, x, y)
		}
		mask := scalarType(e.Type.Elem)
		return f.b.Unary(ir.OpNeg, mask, f.b.Resize(mask, f.compare(e.Op, t.Elem, x, y), false))
	})
}

func (f *function) irVectorOperation(op tree.Op, t *types.Type, x, y ir.Value) ir.Value {
	b, lane := &f.b, laneOf(t)
	switch {
	case op.IsComparison():
		return b.Emit(ir.VectorInst(ir.OpLaneCmp, lane, x, y, int(relation(op, t.Elem))))
	case op == tree.Complement:
		return b.Lanewise(ir.OpXor, lane, x, b.Const(ir.V128, math.MaxUint64, math.MaxUint64))
	case op == tree.Neg && lane.IsFloat():
		return b.Lanewise(ir.OpXor, lane.Integer(), x, b.VectorConst(ir.Repeat(lane, 1<<(8*lane.Size()-1))))
	case op == tree.Neg:
		return b.Lanewise(ir.OpSub, lane, b.Const(ir.V128, 0, 0), x)
	}
	return b.Lanewise(operation(op, t.Elem), lane, x, y)
}

func (f *function) shuffle(e *tree.Expr) value {
	args := e.Args()
	t := args[0].Type
	if isIRVector(t) && isIRVector(e.Type) {
		a, b, mask := f.scalar(args[0]), f.scalar(args[1]), f.scalar(args[2])
		return value{x: f.b.Emit(ir.VectorInst(ir.OpShuffle, laneOf(t), a, b, int(mask)))}
	}
	both := f.temporary(types.ArrayOf(t, 2))
	f.initialize(both.as(t), f.value(args[0]))
	f.initialize(f.at(both, t.Size(), t), f.value(args[1]))
	mask := f.value(args[2])
	return f.buildVector(e.Type, func(i int64) ir.Value {
		index := f.b.BinaryInt(ir.OpAnd, f.b.Resize(f.ptr, f.loadLane(mask, args[2].Type, i), false), 2*t.Len-1)
		chosen := both.as(t.Elem)
		chosen.addr, chosen.align = f.advance(both.addr, index, t.Elem.Size()), alignAfter(both.align, t.Elem.Size())
		return f.loadScalar(chosen)
	})
}

// intrinsic emits the instruction that e names, with the values of all its arguments.
func (f *function) intrinsic(e *tree.Expr, args []ir.Value) ir.Value {
	in := ir.Inst{Op: ir.OpIntrinsic, C: ir.Value(e.Args()[0].Int)}
	if e.Builtin == tree.IntrinsicWithEffect {
		in.Flags = ir.Volatile
	}
	if e.Type.Kind != types.Void {
		in.Type = scalarType(e.Type)
	}
	return f.b.EmitList(in, args[1:])
}
