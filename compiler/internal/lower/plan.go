package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// planDefinition returns how the arguments of a function with a body arrive.
func (u *unit) planDefinition(object *tree.Object) *abi.Plan {
	params := make([]*types.Type, len(object.Body.Params))
	for i, p := range object.Body.Params {
		params[i] = p.Type
	}
	return u.Convention.Plan(u.describeCall(object.Type, params))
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
	call := u.describeCall(t, params)
	call.Unprototyped = !t.Func.Prototype
	plan := u.Convention.Plan(call)
	if fixed {
		u.plans[t] = plan
	}
	return plan
}

func (f *function) requireStackRoom(plan *abi.Plan) {
	if plan.Sig.StackSize >= abi.StackLimit {
		f.reporter.Report(f.b.At, diag.ArgumentsTooLarge)
	}
}

// describeCall returns the shape of a call of a function of type t with such arguments.
func (u *unit) describeCall(t *types.Type, params []*types.Type) *abi.Call {
	sig := t.Func
	call := &abi.Call{
		Params: make([]*abi.Type, len(params)), Named: len(params), Variadic: sig.Variadic,
		RegParm: int(sig.Call.RegParm), FastCall: sig.Call.FastCall, StdCall: sig.Call.StdCall,
	}
	for i, p := range params {
		call.Params[i] = u.describeType(passedType(p))
	}
	if sig.Variadic {
		call.Named = len(sig.Params)
	}
	if t.Elem.Kind != types.Void {
		call.Result = u.describeType(t.Elem)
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
func (u *unit) describeType(t *types.Type) *abi.Type {
	if d := u.described[t]; d != nil {
		return d
	}
	d := &abi.Type{Size: t.Size(), Align: naturalAlign(t), TypedefAlign: t.Align()}
	d.FullAlign, u.described[t] = d.Align, d
	switch t.Kind {
	case types.Struct:
		d.Kind, d.FullAlign, d.Members = abi.Struct, t.Record.Align, u.describeMembers(t.Record)
	case types.Union:
		d.Kind, d.FullAlign, d.Members = abi.Union, t.Record.Align, u.describeMembers(t.Record)
	case types.Array:
		d.Kind, d.Elem, d.Len = abi.Array, u.describeType(t.Elem), t.Len
	case types.Complex:
		d.Kind, d.Elem, d.Len, d.Scalar = abi.Complex, u.describeType(t.Elem), 2, scalarType(t.Elem)
	case types.Vector:
		d.Kind, d.Scalar = abi.Vector, scalarType(t.Elem)
	default:
		d.Scalar, d.Pointer = scalarType(t), t.IsPointer()
	}
	return d
}

func (u *unit) describeMembers(r *types.Record) []abi.Member {
	members := make([]abi.Member, len(r.Fields))
	for i, f := range r.Fields {
		members[i] = abi.Member{
			Type: u.describeType(f.Type), Offset: f.Offset, Packed: f.Packed,
			BitField: f.IsBitField, Unnamed: f.IsBitField && f.Name == "", Bit: int(f.BitOffset), Width: int(f.Width),
		}
	}
	return members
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
