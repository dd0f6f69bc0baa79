package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/dwarf"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// function lowers one function at a time, reusing its storage for the next.
type function struct {
	*unit
	b     ir.Builder
	ptr   ir.Type
	notes *dwarf.Function // nil without debug information

	// These follow the Config, unless the optimize attribute says otherwise.
	wrapSigned, strictAliasing bool

	result        *types.Type
	pack          argumentPack
	plan          *abi.Plan
	resultAddress ir.Value // where an Indirect result goes
	vaStart       func(b *ir.Builder, list ir.Value)

	locals      []local // by Index
	labels      []label // by Index
	edges       []edge  // the jumps that wait for their targets
	callsAlloca bool

	computedGotos        []ir.Value // (block, address) pairs
	inStmtExpr           int
	hasLandingInStmtExpr bool

	// The values of OldValue and Operand in the Update of the innermost Modify.
	oldValue, operand value

	// Stacks that nested constructs share.
	spine    []*tree.Expr
	arrivals []arrival
	args     []value
}

// local is the storage of an automatic object.
type local struct {
	// addr is the object's address, or for a variable-length array that of a
	// pointer to it. It is none until the object is first used.
	addr ir.Value

	// savedAddr is the address of a slot that holds addr for a debugger, or none.
	savedAddr ir.Value

	// For a variable-length array: the address of the stack pointer from before it.
	savedStack ir.Value
}

// lower returns the IR of a function's body.
func (f *function) lower(object *tree.Object, id ir.SymbolID) *ir.Func {
	body := object.Body
	*f = function{
		unit: f.unit, b: ir.Builder{Func: f.b.Func, Block: ir.Entry, At: object.Pos},
		ptr: f.module.Ptr, result: object.Type.Elem, pack: f.packs[object],
		wrapSigned:     f.WrapSigned || object.Has(tree.WrapSigned),
		strictAliasing: f.StrictAliasing && !object.Has(tree.NoStrictAliasing),
		locals:         append(f.locals[:0], make([]local, len(body.Locals))...),
		labels:         append(f.labels[:0], make([]label, len(body.Labels))...),
		edges:          append(f.edges[:0], edge{}),
		spine:          f.spine, arrivals: f.arrivals, args: f.args,
	}
	for _, l := range body.Labels {
		if l.AddressTaken {
			delete(f.landings, l) // the copies that specialize makes share their labels
		}
	}
	f.plan = f.planDefinition(object)
	f.requireStackRoom(f.plan)
	f.b.Reset(f.module, id, f.plan.Sig)
	f.beginNotes(object, id)

	naked := object.Has(tree.Naked)
	if !naked {
		f.receiveParams(object)
	}
	f.statement(body.Body)
	f.b.At = body.End
	if naked {
		f.stop(ir.OpUnreachable)
	} else {
		f.returnFrom(nil, nil)
	}
	f.finishComputedGotos(body.Labels)
	f.protectStack(object)
	f.dropUnreachableCode()
	f.noteHomes(body)
	return f.b.MoveOut()
}

func (f *function) receiveParams(object *tree.Object) {
	params := make([]ir.Value, len(f.plan.Sig.Params))
	for i, p := range f.plan.Sig.Params {
		params[i] = f.b.Emit(ir.Inst{Op: ir.OpParam, Type: p.Type, A: ir.Value(i)})
	}
	if object.Type.Func.Variadic {
		f.vaStart = f.Convention.EnterVariadic(&f.b, f.plan)
	}
	if f.plan.Result.Mode == abi.Indirect {
		f.resultAddress = params[f.plan.Result.First]
	}
	for i, param := range object.Body.Params {
		passing := &f.plan.Params[i]
		t := passedType(param.Type)
		switch {
		case passing.Mode == abi.Ignored:
		case passing.Mode != abi.Direct:
			f.receiveInMemory(param, t, params[passing.First])
			f.saveAddress(param, passing.Mode)
		case inMemory(t):
			f.storePieces(f.variable(param), passing.Pieces, params[passing.First:])
		default:
			if param.Type.IsPointer() && param.Type.Qual&types.Restrict != 0 {
				f.b.Insts[params[passing.First]].Flags = ir.Restrict
			}
			f.initialize(f.variable(param).as(t), f.fromPieces(t, passing.Pieces, params[passing.First:]))
		}
	}
}

// receiveInMemory takes a parameter from the copy that the caller made. An aggregate
// stays there, unless it needs more alignment than every stack slot has.
func (f *function) receiveInMemory(param *tree.Object, t *types.Type, addr ir.Value) {
	align := int32(f.model.PointerSize)
	if inMemory(t) && param.Align <= align {
		f.locals[param.Index].addr = addr
		return
	}
	passed := place{addr: addr, typ: t, align: min(align, param.Align)}
	f.initialize(f.variable(param).as(t), f.loadPlain(passed))
}

// returnFrom evaluates the result e, if there is one, runs the cleanups from guard
// outwards, and returns.
func (f *function) returnFrom(e *tree.Expr, guard *tree.Guard) {
	if !f.reachable() {
		return
	}
	pos := f.b.At
	var buffer [4]ir.Value
	results := buffer[:0]
	for _, r := range f.plan.Sig.Results {
		results = append(results, f.b.Undef(r.Type))
	}
	passing := &f.plan.Result
	if passing.Mode == abi.Indirect && len(results) > 0 && f.resultAddress != 0 {
		results[0] = f.resultAddress
	}
	if e != nil {
		v := f.value(e)
		switch {
		case passing.Mode == abi.Direct:
			f.toPieces(v, f.result, passing.Pieces, f.plan.Sig.Results[passing.First:], results[passing.First:])
		case f.resultAddress != 0:
			f.initialize(place{addr: f.resultAddress, typ: f.result, align: int32(f.result.Align())}, v)
		}
	}
	for ; guard != nil; guard = guard.Outer {
		f.discard(guard.Cleanup)
	}
	if f.reachable() {
		f.b.At = pos
		f.b.Return(results...)
		f.b.SetBlock(nowhere)
	}
}

// newSlot returns the address of a new stack slot.
func (f *function) newSlot(size int64, align int32) ir.Value {
	return f.b.SlotAddr(f.b.NewSlot(ir.Slot{Size: max(size, 1), Align: max(align, 1)}), 0)
}

// temporary returns a new unnamed object.
func (f *function) temporary(t *types.Type) place {
	f.requireFixedSize(t)
	align := int32(t.PreferredAlign())
	return place{addr: f.newSlot(t.Size(), align), typ: t, align: align, punned: true}
}
