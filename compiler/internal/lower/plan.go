package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// planDefinition returns how the arguments of a function with a body arrive.
func (u *unit) planDefinition(object *tree.Object) *abi.Plan {
	params := make([]*types.Type, len(object.Body.Params))
	for i, p := range object.Body.Params {
		params[i] = p.Type
	}
	return u.Convention.Plan(describeCall(object.Type, params))
}

// planCall returns how args travel to a function of type t.
func (u *unit) planCall(t *types.Type, args []*tree.Expr) *abi.Plan {
	fixed := t.Func.Prototype && !t.Func.Variadic
	if plan := u.plans[t]; plan != nil {
		return plan
	}
	params := make([]*types.Type, len(args))
	for i, arg := range args {
		params[i] = arg.Type
	}
	call := describeCall(t, params)
	call.Unprototyped = !t.Func.Prototype
	plan := u.Convention.Plan(call)
	if fixed {
		u.plans[t] = plan
	}
	return plan
}

// describeCall returns the shape of a call of a function of type t with such arguments.
func describeCall(t *types.Type, params []*types.Type) *abi.Call {
	sig := t.Func
	call := &abi.Call{
		Params: make([]*abi.Type, len(params)), Named: len(params), Variadic: sig.Variadic,
		RegParm: int(sig.Call.RegParm), FastCall: sig.Call.FastCall,
	}
	for i, p := range params {
		call.Params[i] = describeType(passedType(p))
	}
	if sig.Variadic {
		call.Named = len(sig.Params)
	}
	if t.Elem.Kind != types.Void {
		call.Result = describeType(t.Elem)
	}
	return call
}

// passedType returns the type that an argument of type t travels as.
func passedType(t *types.Type) *types.Type {
	if r := t.Record; r != nil && r.Transparent && len(r.Fields) > 0 && r.Fields[0].Type.IsScalar() {
		return r.Fields[0].Type
	}
	return t
}

// describeType returns what a calling convention needs to know of t.
func describeType(t *types.Type) *abi.Type {
	d := &abi.Type{Size: t.Size(), Align: naturalAlign(t)}
	d.FullAlign = d.Align
	switch {
	case t.IsRecord():
		d.Kind, d.FullAlign = abi.Record, t.Record.Align
	case t.Kind == types.Complex:
		d.Kind, d.Scalar = abi.Complex, scalarType(t.Elem)
	case t.Kind == types.Vector:
		d.Kind, d.Scalar = abi.Vector, scalarType(t.Elem)
		return d
	default:
		d.Scalar = scalarType(t)
		return d
	}
	if d.Size <= abi.MaxFlatSize {
		flatten(d, t, 0)
	}
	return d
}

// naturalAlign returns the alignment of t without the attributes of a record or a typedef.
func naturalAlign(t *types.Type) int {
	if !t.IsRecord() {
		if t.HasUserAlign() {
			t = t.Aligned(0)
		}
		return t.Unqualified().Align()
	}
	align := 1
	for i := range t.Record.Fields {
		align = max(align, t.Record.Fields[i].Align)
	}
	return min(align, t.Record.Align)
}

// flatten adds to d the scalars and vectors of an object of type t at offset.
func flatten(d *abi.Type, t *types.Type, offset int) {
	switch size := int(t.Size()); {
	case t.IsRecord():
		d.HasUnion = d.HasUnion || t.Kind == types.Union
		for i := range t.Record.Fields {
			switch field := &t.Record.Fields[i]; {
			case !field.IsBitField:
				flatten(d, field.Type, offset+int(field.Offset))
			case field.Width != 0:
				d.Fields = append(d.Fields, abi.Field{
					Offset: offset + int(field.Offset), Size: int(exactBits(field.BitOffset, field.Width).span),
					Scalar: scalarType(field.Type), BitField: true,
				})
			}
		}
	case t.Kind == types.Array || t.Kind == types.Complex:
		d.HasFlexibleArray = d.HasFlexibleArray || t.Len == types.UnknownLen
		for at := 0; at < size; at += int(t.Elem.Size()) {
			flatten(d, t.Elem, offset+at)
		}
	case t.Kind == types.Vector:
		d.Fields = append(d.Fields, abi.Field{Offset: offset, Size: size, Scalar: scalarType(t.Elem), Vector: true})
	default:
		d.Fields = append(d.Fields, abi.Field{Offset: offset, Size: size, Scalar: scalarType(t), Pointer: t.Kind == types.Pointer})
	}
}
