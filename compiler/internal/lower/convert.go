package lower

import (
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// convert returns v, of type from, as a value of type to (C17 6.3).
func (f *function) convert(v value, from, to *types.Type) value {
	switch {
	case to.Kind == types.Void:
		return value{}
	case to.IsRecord():
		return v
	case to.Kind == types.Vector:
		return f.convertVector(v, from, to)
	case from.Kind == types.Complex && to.Kind == types.Complex:
		return value{x: f.convertScalar(v.x, from.Elem, to.Elem), y: f.convertScalar(v.y, from.Elem, to.Elem)}
	case from.Kind == types.Complex && to.Kind == types.Bool:
		return value{x: f.b.Binary(ir.OpOr, f.isNonzero(v.x), f.isNonzero(v.y))}
	case from.Kind == types.Complex:
		from = from.Elem
	case to.Kind == types.Complex:
		x := f.convertScalar(v.x, from, to.Elem)
		return value{x: x, y: f.zeroLike(x)}
	}
	return value{x: f.convertScalar(v.x, from, to)}
}

// convertScalar converts between real and pointer types.
func (f *function) convertScalar(x ir.Value, from, to *types.Type) ir.Value {
	t := scalarType(to)
	switch {
	case to.Kind == types.Bool && from.Kind != types.Bool:
		return f.isNonzero(x)
	case from.IsFloat() && to.IsFloat():
		if from.Format == to.Format {
			return x
		}
		return f.b.Unary(ir.OpFConv, t, x)
	case from.IsFloat():
		if fitsSigned(to) {
			return f.wrap(f.b.Unary(ir.OpFToS, t, x), to)
		}
		return f.b.Unary(ir.OpFToU, t, x)
	case to.IsFloat():
		if fitsSigned(from) {
			return f.b.Unary(ir.OpSToF, t, x)
		}
		return f.b.Unary(ir.OpUToF, t, x)
	}
	// As in gcc, a pointer is sign-extended to a wider integer.
	x = f.b.Resize(t, x, from.IsSigned() || from.IsPointer())
	if holdsAll(to, from) {
		return x
	}
	return f.wrap(x, to)
}

// fitsSigned reports whether the values of an integer type are the same when its IR
// type is read as signed. Signed conversions are the cheaper ones on most targets.
func fitsSigned(t *types.Type) bool { return t.IsSigned() || t.Size() < 4 }

// holdsAll reports whether the integer type wide has every value of narrow.
func holdsAll(wide, narrow *types.Type) bool {
	if narrow.Kind == types.Bool || wide.IsSigned() == narrow.IsSigned() {
		return wide.Size() >= narrow.Size()
	}
	return wide.IsSigned() && wide.Size() > narrow.Size()
}

// wrap makes x a proper value of type t, by extending it if t is narrower than an I32.
func (f *function) wrap(x ir.Value, t *types.Type) ir.Value {
	if t.Size() >= 4 {
		return x
	}
	return f.b.Extend(ir.I32, x, t.Bits(), t.IsSigned())
}

// reinterpret returns the bits of x as type t. Surplus bits are dropped, missing ones are zero.
func (f *function) reinterpret(x ir.Value, t ir.Type) ir.Value {
	from := f.b.Type(x)
	if from == t {
		return x
	}
	if from.IsFloat() {
		x = f.b.Unary(ir.OpBitcast, ir.IntType(from.Size()), x)
	}
	x = f.b.Resize(ir.IntType(t.Size()), x, false)
	if t.IsFloat() {
		x = f.b.Unary(ir.OpBitcast, t, x)
	}
	return x
}
