package lower

import (
	"strconv"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// An atomic object of 1, 2, 4, 8 or 16 bytes is accessed as an unsigned integer of that
// size: by instructions if the target has them, and else by libatomic's functions for
// that size. All others go through its generic functions, which work on memory.

// memoryOrders gives the ordering of each __ATOMIC_ macro; consume counts as acquire.
var memoryOrders = [...]ir.MemoryOrder{ir.Relaxed, ir.Acquire, ir.Acquire, ir.Release, ir.AcquireRelease, ir.SeqCst}

// seqCstMacro is the value of __ATOMIC_SEQ_CST. Library calls always get it.
const seqCstMacro = 5

// memoryOrder returns the ordering that x names, or the strongest if x is not constant.
func (f *function) memoryOrder(x ir.Value) ir.MemoryOrder {
	if n, ok := f.b.IntValue(x); ok && n >= 0 && n < int64(len(memoryOrders)) {
		return memoryOrders[n]
	}
	return ir.SeqCst
}

// fetchOperations describes the read-modify-write builtins.
var fetchOperations = [...]struct {
	rmw  ir.RMW
	name string
}{
	tree.AtomicExchange:  {ir.RMWExchange, "exchange"},
	tree.AtomicFetchAdd:  {ir.RMWAdd, "fetch_add"},
	tree.AtomicFetchSub:  {ir.RMWAdd, "fetch_add"},
	tree.AtomicFetchAnd:  {ir.RMWAnd, "fetch_and"},
	tree.AtomicFetchOr:   {ir.RMWOr, "fetch_or"},
	tree.AtomicFetchXor:  {ir.RMWXor, "fetch_xor"},
	tree.AtomicFetchNand: {ir.RMWNand, "fetch_nand"},
}

// atomicWord is an atomic object seen as an unsigned integer.
type atomicWord struct {
	addr  ir.Value
	typ   *types.Type
	order ir.MemoryOrder
}

func (f *function) isLockFree(w atomicWord) bool { return w.typ.Size() <= int64(f.model.MaxAtomicSize) }

func (f *function) emitAtomic(op ir.Op, w atomicWord, b, c ir.Value) ir.Value {
	in := ir.Inst{Op: op, Type: scalarType(w.typ), Flags: ir.Flags(w.order), A: w.addr, B: b, C: c}
	if w.typ.Size() < 4 {
		in.Aux = uint8(w.typ.Size())
	}
	if op == ir.OpAtomicStore {
		in.Type = ir.Void
	}
	return f.b.Emit(in)
}

// callSized calls libatomic's function for the size of w, with x as its operand unless that is none.
func (f *function) callSized(name string, w atomicWord, x ir.Value, result *types.Type) ir.Value {
	u, order := f.universe, f.b.Int(ir.I32, seqCstMacro)
	if x == 0 {
		return f.callLibrary(sizedName(name, w), result, []*types.Type{u.VoidPointer, u.Int}, w.addr, order).x
	}
	return f.callLibrary(sizedName(name, w), result, []*types.Type{u.VoidPointer, w.typ, u.Int}, w.addr, x, order).x
}

func sizedName(name string, w atomicWord) string {
	return "__atomic_" + name + "_" + strconv.Itoa(int(w.typ.Size()))
}

func (f *function) loadWord(w atomicWord) ir.Value {
	if f.isLockFree(w) {
		return f.emitAtomic(ir.OpAtomicLoad, w, 0, 0)
	}
	return f.callSized("load", w, 0, w.typ)
}

func (f *function) storeWord(w atomicWord, x ir.Value) {
	if f.isLockFree(w) {
		f.emitAtomic(ir.OpAtomicStore, w, x, 0)
	} else {
		f.callSized("store", w, x, f.universe.Void)
	}
}

// fetchWord combines x into w, and returns the old value.
func (f *function) fetchWord(w atomicWord, builtin tree.Builtin, x ir.Value) ir.Value {
	if builtin == tree.AtomicFetchSub {
		x = f.b.Unary(ir.OpNeg, f.b.Type(x), x)
	}
	if f.isLockFree(w) {
		return f.emitAtomic(ir.OpAtomicRMW, w, x, ir.Value(fetchOperations[builtin].rmw))
	}
	return f.callSized(fetchOperations[builtin].name, w, x, w.typ)
}

// compareExchangeWord stores desired to w if that equals the word at expected, and else
// copies w there. It returns whether it stored.
func (f *function) compareExchangeWord(w atomicWord, expected, desired ir.Value) ir.Value {
	if !f.isLockFree(w) {
		u, order := f.universe, f.b.Int(ir.I32, seqCstMacro)
		params := []*types.Type{u.VoidPointer, u.VoidPointer, w.typ, u.Int, u.Int}
		return f.callLibrary(sizedName("compare_exchange", w), u.Bool, params, w.addr, expected, desired, order, order).x
	}
	p := place{addr: expected, typ: w.typ, align: int32(w.typ.Align()), punned: true}
	wanted := f.loadScalar(p)
	found := f.emitAtomic(ir.OpAtomicCAS, w, wanted, desired)
	stored := f.b.Cmp(ir.Eq, found, wanted)
	var failed, done target
	f.fork(stored, &done, &failed, ir.NoHint)
	f.reach(&failed)
	f.storeScalar(p, found)
	f.reach(&done)
	return stored
}

// atomicBuiltin lowers one of the atomic operations, whose arguments have the values args.
func (f *function) atomicBuiltin(e *tree.Expr, args []ir.Value) ir.Value {
	size := int(e.Args()[0].Type.Elem.Size())
	w := atomicWord{args[0], f.universe.Integer(size, false), f.memoryOrder(args[len(args)-1])}
	switch e.Builtin {
	case tree.AtomicLoad:
		return f.loadWord(w)
	case tree.AtomicStore:
		f.storeWord(w, args[1])
		return 0
	case tree.AtomicCompareExchange:
		// One ordering serves both success and failure.
		if success := f.memoryOrder(args[3]); success == ir.Release && w.order == ir.Acquire {
			w.order = ir.AcquireRelease
		} else {
			w.order = max(w.order, success)
		}
		return f.compareExchangeWord(w, args[1], args[2])
	}
	return f.fetchWord(w, e.Builtin, args[1])
}

// wordAt returns the _Atomic object at p as an integer, if there is one of its size.
func (f *function) wordAt(p place) (w atomicWord, ok bool) {
	if p.flags&^ir.Volatile != 0 {
		f.unsupported(f.b.At, "an atomic object in a named address space")
	}
	t := f.universe.Integer(int(p.typ.Size()), false)
	return atomicWord{p.addr, t, ir.SeqCst}, t != nil && (t.Size() < 16 || f.model.HasInt128())
}

// callGeneric calls libatomic's function for objects of any size.
func (f *function) callGeneric(name string, p place, result *types.Type, buffers ...ir.Value) ir.Value {
	u := f.universe
	params, args := []*types.Type{u.Size, u.VoidPointer}, []ir.Value{f.b.Int(f.ptr, p.typ.Size()), p.addr}
	for _, buffer := range buffers {
		params, args = append(params, u.VoidPointer), append(args, buffer)
	}
	for range buffers { // each of these functions takes as many orderings as buffers
		params, args = append(params, u.Int), append(args, f.b.Int(ir.I32, seqCstMacro))
	}
	return f.callLibrary(name, result, params, args...).x
}

// readAtomic returns a temporary with a copy of the _Atomic object at p.
func (f *function) readAtomic(p place) place {
	copied := f.temporary(p.typ)
	if w, ok := f.wordAt(p); ok {
		f.storeScalar(copied.as(w.typ), f.loadWord(w))
	} else {
		f.callGeneric("__atomic_load", p, f.universe.Void, copied.addr)
	}
	return copied
}

func (f *function) loadAtomic(p place) value {
	if w, ok := f.wordAt(p); ok && isWord(p.typ) {
		return value{x: f.wrap(f.loadWord(w), p.typ)}
	}
	return f.loadPlain(f.readAtomic(p))
}

func (f *function) storeAtomic(p place, v value) {
	switch w, ok := f.wordAt(p); {
	case !ok:
		f.callGeneric("__atomic_store", p, f.universe.Void, f.materialize(v, p.typ).addr)
	case isWord(p.typ):
		f.storeWord(w, v.x)
	default:
		f.storeWord(w, f.loadScalar(f.materialize(v, p.typ).as(w.typ)))
	}
}

// modifyAtomic applies the Update of a Modify to the _Atomic object at p.
func (f *function) modifyAtomic(p place, update *tree.Expr, operand value) (before, after value) {
	w, isSized := f.wordAt(p)
	if step, builtin := asFetch(update); builtin != tree.NoBuiltin {
		x := f.updated(step.Y, value{}, operand).x
		if step.Op == tree.PtrAdd {
			x = f.scale(x, int64(step.Int))
		}
		before.x = f.wrap(f.fetchWord(w, builtin, f.b.Resize(scalarType(w.typ), x, true)), p.typ)
		return before, f.updated(update, before, operand)
	}

	expected := f.readAtomic(p)
	var retry, done target
	f.open(&retry)
	before = f.loadPlain(expected)
	after = f.updated(update, before, operand)
	desired := f.materialize(after, p.typ)
	var stored ir.Value
	if isSized {
		stored = f.compareExchangeWord(w, expected.addr, f.loadScalar(desired.as(w.typ)))
	} else {
		stored = f.callGeneric("__atomic_compare_exchange", p, f.universe.Bool, expected.addr, desired.addr)
	}
	f.fork(stored, &done, &retry, ir.Likely)
	f.reach(&done)
	return before, after
}

// asFetch returns the operator in update and the builtin that does the same, if there is one.
func asFetch(update *tree.Expr) (step *tree.Expr, builtin tree.Builtin) {
	step = skipIntegerConversions(update)
	if step.Y == nil || !isWord(step.Type) || skipIntegerConversions(step.X).Op != tree.OldValue {
		return nil, tree.NoBuiltin
	}
	switch step.Op {
	case tree.Add, tree.PtrAdd:
		builtin = tree.AtomicFetchAdd
	case tree.Sub:
		builtin = tree.AtomicFetchSub
	case tree.And:
		builtin = tree.AtomicFetchAnd
	case tree.Or:
		builtin = tree.AtomicFetchOr
	case tree.Xor:
		builtin = tree.AtomicFetchXor
	}
	return step, builtin
}

// skipIntegerConversions looks through the conversions that only extend or truncate.
func skipIntegerConversions(e *tree.Expr) *tree.Expr {
	for e.Op == tree.Convert && isWord(e.Type) && isWord(e.X.Type) && e.Type.Kind != types.Bool {
		e = e.X
	}
	return e
}
