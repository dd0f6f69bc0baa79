package lower

import (
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// value is the result of an expression.
//
// A scalar is x, as is a vector of 16 bytes. An integer narrower than 32 bits is always
// extended to an I32 by its own sign. A complex number has the parts x and y. A record or
// another vector stays in memory at the address x, often in the very object that was
// read; whoever keeps it across a sequence point takes a snapshot.
type value struct {
	x, y    ir.Value
	align   int32 // of a value in memory
	private bool  // that memory is a temporary which nothing else refers to
}

// inMemory reports whether values of type t are represented by their address.
func inMemory(t *types.Type) bool { return t.IsRecord() || t.Kind == types.Vector && !isIRVector(t) }

// isWord reports whether values of type t are integers in the IR.
func isWord(t *types.Type) bool { return t.IsInteger() || t.IsPointer() }

var floatTypes = [...]ir.Type{types.Binary32: ir.F32, types.Binary64: ir.F64, types.X87Extended: ir.F80, types.Binary128: ir.F128}

// scalarType returns the IR type of a real or pointer type, or of a vector that is one value.
func scalarType(t *types.Type) ir.Type {
	if t.Kind == types.Vector {
		return ir.V128
	}
	if t.IsFloat() {
		return floatTypes[t.Format]
	}
	return ir.IntType(int(t.Size()))
}

// undefined returns the value of an expression that is never evaluated.
func (f *function) undefined(t *types.Type) value {
	switch {
	case t.Kind == types.Complex:
		part := f.b.Undef(scalarType(t.Elem))
		return value{x: part, y: part}
	case t.IsScalar() || isIRVector(t):
		return value{x: f.b.Undef(scalarType(t))}
	}
	return value{x: f.b.Undef(f.ptr), align: 1, private: true}
}

// snapshot returns v in a form that later assignments do not change.
func (f *function) snapshot(v value, t *types.Type) value {
	if !inMemory(t) || v.private {
		return v
	}
	return f.copyToTemporary(v, t).owned()
}

func (f *function) copyToTemporary(v value, t *types.Type) place {
	p := f.temporary(t)
	f.initialize(p, v)
	return p
}

// materialize returns a place that holds v, for reading.
func (f *function) materialize(v value, t *types.Type) place {
	if inMemory(t) {
		return place{addr: v.x, typ: t, align: v.align, punned: true}
	}
	return f.copyToTemporary(v, t)
}

// requireFixedSize refuses a copy of a record that has a member of variable size.
// Semantic analysis has turned the assignments between such objects into calls.
func (f *function) requireFixedSize(t *types.Type) {
	if t.IsRecord() && t.HasVariableSize() {
		f.unsupported(f.b.At, "using a record of variable size as a value")
	}
}
