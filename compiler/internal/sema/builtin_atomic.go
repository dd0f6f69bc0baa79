package sema

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// The memory orders that the __sync builtins imply.
const (
	orderAcquire = 2
	orderRelease = 3
	orderSeqCst  = 5
)

// atomicTarget is the object to which the first argument of an atomic builtin
// points, seen as an unsigned integer.
type atomicTarget struct {
	pointer *tree.Expr
	typ     *types.Type // as declared, without qualifiers
	bits    *types.Type // nil if no integer has its size
}

// cutAtomicSize takes the name of a builtin such as __atomic_load_4, and returns that of
// the form for all integer types and the size. For other names the size is 0.
func cutAtomicSize(name string) (general string, size int) {
	i := strings.LastIndexByte(name, '_')
	if !strings.HasPrefix(name, "__sync_") && !strings.HasPrefix(name, "__atomic_") ||
		!slices.Contains([]string{"1", "2", "4", "8", "16"}, name[i+1:]) {
		return name, 0
	}
	size, _ = strconv.Atoi(name[i+1:])
	switch general = name[:i]; general {
	case "__atomic_load", "__atomic_store", "__atomic_exchange", "__atomic_compare_exchange":
		general += "_n"
	}
	return general, size
}

func (c *Checker) atomicTarget(call *builtinCall) (target atomicTarget, ok bool) {
	p := call.args[0]
	if _, size := cutAtomicSize(call.spelling); size != 0 && p.Type.Kind == types.Pointer {
		p = c.convert(p, c.u.PointerTo(c.u.Integer(size, false)))
	}
	if p.Type.Kind != types.Pointer || !p.Type.Elem.IsComplete() || p.Type.Elem.HasVariableSize() {
		return target, false
	}
	target = atomicTarget{pointer: p, typ: p.Type.Elem.Unqualified()}
	if size := target.typ.Size(); size <= int64(2*c.u.Model.PointerSize) {
		target.bits = c.u.Integer(int(size), false)
	}
	if target.bits != nil {
		target.pointer = c.convert(p, c.u.PointerTo(target.bits.Aliasing()))
	}
	return target, true
}

// scalarTarget is atomicTarget for the builtins that take and yield values.
func (c *Checker) scalarTarget(call *builtinCall) (atomicTarget, bool) {
	target, ok := c.atomicTarget(call)
	return target, ok && target.bits != nil && (target.typ.IsInteger() || target.typ.IsPointer())
}

// atomicOperand converts x to the target's type and then to its bits. Adding to
// a pointer counts bytes, so an integer will do for one.
func (c *Checker) atomicOperand(target atomicTarget, x *tree.Expr) *tree.Expr {
	if !x.Type.IsPointer() && !target.typ.IsPointer() || !x.Type.IsInteger() && !x.Type.IsPointer() {
		x = c.assignable(x, target.typ, destination{what: "the atomic operation"})
	}
	return c.convert(x, target.bits)
}

// order returns argument i of an __atomic builtin, or what a __sync one implies.
func (c *Checker) order(call *builtinCall, i int, implied uint64) *tree.Expr {
	if strings.HasPrefix(call.name, "__sync") {
		return c.intConst(call.pos, c.u.Int, implied)
	}
	return call.args[i]
}

// atomicAccess checks the loads, stores and exchanges of values.
func (c *Checker) atomicAccess(call *builtinCall) *tree.Expr {
	target, ok := c.scalarTarget(call)
	switch pos := call.pos; {
	case !ok:
		return c.rejectArguments(call)
	case call.op == tree.AtomicLoad:
		return c.convert(c.builtin(call.op, pos, target.bits, target.pointer, call.args[1]), target.typ)
	case call.name == "__sync_lock_release":
		return c.builtin(call.op, pos, c.u.Void, target.pointer, c.zero(pos, target.bits), c.order(call, 0, orderRelease))
	case call.op == tree.AtomicStore:
		return c.builtin(call.op, pos, c.u.Void, target.pointer, c.atomicOperand(target, call.args[1]), call.args[2])
	}
	value := c.atomicOperand(target, call.args[1])
	return c.convert(c.builtin(call.op, call.pos, target.bits, target.pointer, value, c.order(call, 2, orderAcquire)), target.typ)
}

// atomicUpdate checks the read-modify-write operations. With an operator the
// result is the new value.
func (c *Checker) atomicUpdate(call *builtinCall) *tree.Expr {
	target, ok := c.scalarTarget(call)
	if !ok || target.typ.Kind == types.Bool {
		return c.rejectArguments(call)
	}
	pos := call.pos
	save, operand := c.share(c.atomicOperand(target, call.args[1]))
	e := c.builtin(call.op, pos, target.bits, target.pointer, operand, c.order(call, 2, orderSeqCst))
	if call.operator != tree.Bad {
		t := c.u.Promoted(target.bits)
		e = c.arithmetic(call.operator, pos, t, c.convert(e, t), c.convert(operand, t))
		if call.op == tree.AtomicFetchNand {
			e = c.arithmetic(tree.Complement, pos, t, e, nil)
		}
	}
	return c.sequence(save, c.convert(e, target.typ))
}

// compareExchange checks __atomic_compare_exchange_n.
func (c *Checker) compareExchange(call *builtinCall) *tree.Expr {
	target, ok := c.scalarTarget(call)
	if !ok || !pointsToSize(call.args[1], target.typ.Size()) && !pointsToVoid(call.args[1]) {
		return c.rejectArguments(call)
	}
	e := c.builtin(call.op, call.pos, call.result, target.pointer, c.convert(call.args[1], target.pointer.Type),
		c.atomicOperand(target, call.args[2]), call.args[4], call.args[5])
	return c.afterEffects(e, call.args[3:4])
}

// compareAndSwap checks the two __sync forms, which take the expected value.
func (c *Checker) compareAndSwap(call *builtinCall) *tree.Expr {
	target, ok := c.scalarTarget(call)
	if !ok {
		return c.rejectArguments(call)
	}
	pos, order := call.pos, c.order(call, 0, orderSeqCst)
	expected := c.variable(pos, c.temporary(pos, target.bits))
	e := c.sequence(c.assign(pos, expected, c.atomicOperand(target, call.args[1])),
		c.builtin(call.op, pos, c.u.Bool, target.pointer, c.address(pos, expected, target.bits), c.atomicOperand(target, call.args[2]), order, order))
	if call.result.Kind == types.Bool {
		return e
	}
	return c.sequence(e, c.convert(c.load(expected), target.typ))
}

func pointsToSize(x *tree.Expr, size int64) bool {
	return x.Type.Kind == types.Pointer && x.Type.Elem.Size() == size
}

func pointsToVoid(x *tree.Expr) bool {
	return x.Type.Kind == types.Pointer && x.Type.Elem.Kind == types.Void
}

// genericAtomic checks the forms for any type, whose values travel through
// pointers. Objects that no integer matches go to libatomic.
func (c *Checker) genericAtomic(call *builtinCall) *tree.Expr {
	target, ok := c.atomicTarget(call)
	pos, args := call.pos, call.args
	pointers := strings.Count(call.signature[1:], "?")
	for i := 1; ok && i < pointers; i++ {
		if ok = pointsToSize(args[i], target.typ.Size()); ok {
			args[i] = c.convert(args[i], target.pointer.Type)
		}
	}
	switch {
	case !ok:
		return c.rejectArguments(call)
	case target.bits == nil:
		return c.libatomicCall(call, target.typ.Size(), pointers)
	case call.op == tree.AtomicLoad:
		return c.convert(c.assign(pos, c.deref(pos, args[1]), c.builtin(call.op, pos, target.bits, target.pointer, args[2])), c.u.Void)
	case call.op == tree.AtomicStore:
		return c.builtin(call.op, pos, c.u.Void, target.pointer, c.load(c.deref(pos, args[1])), args[2])
	case call.op == tree.AtomicExchange:
		old := c.builtin(call.op, pos, target.bits, target.pointer, c.load(c.deref(pos, args[1])), args[3])
		return c.convert(c.assign(pos, c.deref(pos, args[2]), old), c.u.Void)
	}
	return c.afterEffects(c.builtin(call.op, pos, call.result, target.pointer, args[1], c.load(c.deref(pos, args[2])), args[4], args[5]), args[3:4])
}

func (c *Checker) libatomicCall(call *builtinCall, size int64, pointers int) *tree.Expr {
	args := []*tree.Expr{c.intConst(call.pos, c.u.Size, uint64(size))}
	signature := call.signature[:1] + "z"
	for i, arg := range call.args {
		if i < pointers {
			args, signature = append(args, c.convert(arg, c.u.VoidPointer)), signature+"p"
		} else if call.signature[i+1] == 'i' { // the weak flag is not passed
			args, signature = append(args, arg), signature+"i"
		}
	}
	return c.callLibrary(call.pos, call.name, c.signatureType(signature, nil), args...)
}

// atomicFlag checks __atomic_test_and_set and __atomic_clear.
func (c *Checker) atomicFlag(call *builtinCall) *tree.Expr {
	if call.args[0].Type.Kind != types.Pointer {
		return c.rejectArguments(call)
	}
	pos, t := call.pos, c.u.Basic(types.UChar)
	pointer := c.convert(call.args[0], c.u.PointerTo(t))
	if call.op == tree.AtomicStore {
		return c.builtin(call.op, pos, call.result, pointer, c.zero(pos, t), call.args[1])
	}
	return c.convert(c.builtin(call.op, pos, t, pointer, c.intConst(pos, t, 1), call.args[1]), call.result)
}

func (c *Checker) fence(call *builtinCall) *tree.Expr {
	return c.builtin(call.op, call.pos, call.result, c.order(call, 0, orderSeqCst))
}

// isLockFree tells from a size whether atomic instructions can update an object.
func (c *Checker) isLockFree(call *builtinCall) *tree.Expr {
	pos := call.pos
	save, size := c.share(call.args[0])
	below := c.arithmetic(tree.Sub, pos, size.Type, size, c.intConst(pos, size.Type, 1))
	isSmall := c.compare(tree.Lt, pos, below, c.intConst(pos, size.Type, uint64(c.u.Model.MaxAtomicSize)))
	isPower := c.not(pos, c.arithmetic(tree.And, pos, size.Type, size, below))
	return c.sequence(save, c.convert(c.logical(tree.LogicalAnd, pos, isSmall, isPower), call.result))
}
