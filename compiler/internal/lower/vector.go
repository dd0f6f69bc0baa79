package lower

import (
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// The IR has no vector types. A GNU vector lives in memory and is computed lane by lane.

func (f *function) lane(vector place, i int64) place {
	return f.at(vector, i*vector.typ.Elem.Size(), vector.typ.Elem)
}

func (f *function) loadLane(v value, t *types.Type, i int64) ir.Value {
	return f.loadScalar(f.lane(f.materialize(v, t), i))
}

// buildVector returns the vector of type t whose lanes compute gives.
func (f *function) buildVector(t *types.Type, compute func(i int64) ir.Value) value {
	result := f.temporary(t)
	for i := range t.Len {
		f.storeScalar(f.lane(result, i), compute(i))
	}
	return result.owned()
}

func (f *function) splat(x ir.Value, t *types.Type) value {
	return f.buildVector(t, func(int64) ir.Value { return x })
}

func (f *function) convertVector(v value, from, to *types.Type) value {
	return f.buildVector(to, func(i int64) ir.Value {
		return f.convertScalar(f.loadLane(v, from, i), from.Elem, to.Elem)
	})
}

// vectorOperation applies the operator of e to each lane.
func (f *function) vectorOperation(e *tree.Expr, a, b value) value {
	t := e.X.Type
	return f.buildVector(e.Type, func(i int64) ir.Value {
		x, y := f.loadLane(a, t, i), ir.Value(0)
		if e.Y != nil {
			y = f.loadLane(b, e.Y.Type, i)
		}
		if !isComparison(e.Op) {
			return f.arithmetic(e.Op, t.Elem, x, y)
		}
		mask := scalarType(e.Type.Elem)
		return f.b.Unary(ir.OpNeg, mask, f.b.Resize(mask, f.compare(e.Op, t.Elem, x, y), false))
	})
}

func (f *function) shuffle(e *tree.Expr) value {
	args := e.Args()
	t := args[0].Type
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
