package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// call evaluates a Call.
func (f *function) call(e *tree.Expr) value {
	e = f.expandArgumentPacks(e)
	callee := f.scalar(e.X)
	base := len(f.args)
	for _, arg := range e.Args() {
		v := f.value(arg)
		f.args = append(f.args, v)
	}
	args := f.args[base:]
	f.args = f.args[:base]

	f.b.At = e.Pos
	plan := f.planCall(e.X.Type.Elem, e.Args())
	f.requireStackRoom(plan)
	var buffer [12]ir.Value
	operands := append(buffer[:0], make([]ir.Value, 1+len(plan.Sig.Params))...)
	operands[0] = callee
	for i, arg := range e.Args() {
		f.pass(plan, i, args[i], arg.Type, operands[1:])
	}
	var stack ir.Value
	if plan.StackAlign > abi.MaxAlign {
		stack = f.b.Emit(ir.Inst{Op: ir.OpStackSave, Type: f.ptr})
		f.b.Emit(ir.Inst{Op: ir.OpStackRestore, A: f.b.BinaryInt(ir.OpAnd, stack, -int64(plan.StackAlign))})
	}
	result := f.emitCall(plan, operands, e.Type)
	if stack != 0 {
		f.b.Emit(ir.Inst{Op: ir.OpStackRestore, A: stack})
	}
	if e.CallsNoReturn() {
		f.stop(ir.OpUnreachable)
	}
	return result
}

// callLibrary calls a run-time function whose parameters are scalars.
func (f *function) callLibrary(name string, result *types.Type, params []*types.Type, args ...ir.Value) value {
	plan := f.Convention.Plan(f.describeCall(types.FunctionOf(result, &types.Signature{}), params))
	operands := make([]ir.Value, 1+len(plan.Sig.Params))
	operands[0] = f.b.SymAddr(f.librarySymbol(name), 0)
	for i, x := range args {
		f.pass(plan, i, value{x: x}, params[i], operands[1:])
	}
	return f.emitCall(plan, operands, result)
}

// pass fills in the IR arguments that carry argument number i, the value v of type t.
func (f *function) pass(plan *abi.Plan, i int, v value, t *types.Type, out []ir.Value) {
	f.requireFixedSize(t)
	if passed := passedType(t); passed != t {
		v, t = f.loadPlain(f.materialize(v, t).as(passed)), passed
	}
	switch passing := &plan.Params[i]; passing.Mode {
	case abi.Direct:
		f.toPieces(v, t, passing.Pieces, plan.Sig.Params[passing.First:], out[passing.First:])
	case abi.Copied, abi.Indirect:
		// The callee may write to an Indirect argument, and either kind must be aligned.
		if !inMemory(t) || int(v.align) < t.Align() || passing.Mode == abi.Indirect && !v.private {
			v.x = f.copyToTemporary(v, t).addr
		}
		out[passing.First] = v.x
	}
}

// emitCall makes a call whose arguments are in place, and returns its result, of type t.
func (f *function) emitCall(plan *abi.Plan, operands []ir.Value, t *types.Type) value {
	passing := &plan.Result
	var memory place
	if inMemory(t) || passing.Mode == abi.Indirect {
		memory = f.temporary(t)
	}
	if passing.Mode == abi.Indirect {
		operands[1+passing.First] = memory.addr
	}
	call := f.b.Call(plan.Sig, operands)

	var buffer [4]ir.Value
	results := buffer[:0]
	if len(plan.Sig.Results) == 1 {
		results = append(results, call)
	} else {
		for i, r := range plan.Sig.Results {
			results = append(results, f.b.Result(r.Type, call, i))
		}
	}
	switch {
	case inMemory(t):
		if passing.Mode == abi.Direct {
			f.storePieces(memory, passing.Pieces, results[passing.First:])
		}
		return memory.owned()
	case passing.Mode == abi.Indirect:
		return f.loadPlain(memory)
	case passing.Mode == abi.Direct:
		return f.fromPieces(t, passing.Pieces, results[passing.First:])
	}
	return value{}
}

// isWhole reports whether a value of type t is a scalar that travels in one piece.
func isWhole(t *types.Type, pieces []abi.Piece) bool {
	return len(pieces) == 1 && !inMemory(t) && t.Kind != types.Complex
}

// isPartPerPiece reports whether a value of type t is complex, with a piece for each part.
func isPartPerPiece(t *types.Type, pieces []abi.Piece) bool {
	return t.Kind == types.Complex && t.Elem.IsFloat() && len(pieces) == 2 && int64(pieces[1].Offset) == t.Elem.Size()
}

// toPieces takes v apart into out, with the types that params give.
func (f *function) toPieces(v value, t *types.Type, pieces []abi.Piece, params []ir.Param, out []ir.Value) {
	switch {
	case isWhole(t, pieces):
		out[0] = f.reinterpret(v.x, params[0].Type)
	case isPartPerPiece(t, pieces):
		out[0], out[1] = f.reinterpret(v.x, params[0].Type), f.reinterpret(v.y, params[1].Type)
	default:
		p := f.materialize(v, t)
		for i, piece := range pieces {
			out[i] = f.loadPiece(p, piece, params[i].Type)
		}
	}
}

// fromPieces puts together a scalar or complex value.
func (f *function) fromPieces(t *types.Type, pieces []abi.Piece, in []ir.Value) value {
	switch {
	case isWhole(t, pieces):
		return value{x: f.wrap(f.reinterpret(in[0], scalarType(t)), t)}
	case isPartPerPiece(t, pieces):
		return value{x: f.reinterpret(in[0], scalarType(t.Elem)), y: f.reinterpret(in[1], scalarType(t.Elem))}
	}
	p := f.temporary(t)
	f.storePieces(p, pieces, in)
	return f.loadPlain(p)
}

// pieceOf returns the bytes of p that a piece of type t holds. Unless they fill it,
// they are a range of bits.
func (f *function) pieceOf(p place, piece abi.Piece, t ir.Type) place {
	size := min(piece.Size, int(p.typ.Size())-piece.Offset)
	if p = f.at(p, int64(piece.Offset), p.typ); size < t.Size() {
		p.bits = exactBits(0, uint8(8*size))
	}
	return p
}

func (f *function) loadPiece(p place, piece abi.Piece, t ir.Type) ir.Value {
	if p = f.pieceOf(p, piece, t); p.bits.width != 0 {
		return f.reinterpret(f.loadBits(p, ir.IntType(t.Size())), t)
	}
	return f.b.Load(t, p.addr, f.access(p, t, t.Size()))
}

func (f *function) storePieces(p place, pieces []abi.Piece, in []ir.Value) {
	for i, piece := range pieces {
		t := f.b.Type(in[i])
		if part := f.pieceOf(p, piece, t); part.bits.width != 0 {
			f.storeBits(part, f.reinterpret(in[i], ir.IntType(t.Size())))
		} else {
			f.b.Store(part.addr, in[i], f.access(part, t, t.Size()))
		}
	}
}
