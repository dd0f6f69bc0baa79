package lower

import (
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// load reads the object at p.
func (f *function) load(p place) value {
	if p.isAtomic() {
		return f.loadAtomic(p)
	}
	return f.loadPlain(p)
}

// loadPlain reads the object at p, without regard to _Atomic.
func (f *function) loadPlain(p place) value {
	switch t := p.typ; {
	case p.bits.width != 0:
		return value{x: f.extendField(f.loadBits(p, scalarType(t)), p)}
	case t.Kind == types.Complex:
		return value{x: f.loadScalar(p.as(t.Elem)), y: f.loadScalar(f.at(p, t.Elem.Size(), t.Elem))}
	case t.IsScalar() || isIRVector(t):
		return value{x: f.loadScalar(p)}
	case !inMemory(t):
		return value{}
	case copyFlags(p) != 0:
		copied := f.temporary(t)
		f.copyMemory(copied, p, t.Size())
		return copied.owned()
	}
	return value{x: p.addr, align: p.align}
}

// store assigns v to the object at p, and returns the value that it then has.
func (f *function) store(p place, v value) value {
	if p.isAtomic() {
		f.storeAtomic(p, v)
		return v
	}
	f.initialize(p, v)
	switch {
	case p.bits.width != 0:
		v.x = f.extendField(v.x, p)
	case inMemory(p.typ) && !v.private && copyFlags(p) == 0:
		return f.loadPlain(p) // the source may change before the value is used, as in f(a = b, g())
	}
	return v
}

// initialize writes v to the object at p, without regard to _Atomic.
func (f *function) initialize(p place, v value) {
	switch t := p.typ; {
	case p.bits.width != 0:
		f.storeBits(p, v.x)
	case t.Kind == types.Complex:
		f.storeScalar(p.as(t.Elem), v.x)
		f.storeScalar(f.at(p, t.Elem.Size(), t.Elem), v.y)
	case t.IsScalar() || isIRVector(t):
		f.storeScalar(p, v.x)
	case inMemory(t):
		f.copyMemory(p, f.materialize(v, t), t.Size())
	}
}

func (f *function) loadScalar(p place) ir.Value {
	t := scalarType(p.typ)
	a := f.access(p, t, int(p.typ.Size()))
	if a.Class = f.aliasClass(p); p.typ.IsSigned() {
		a.Flags |= ir.Signed
	}
	return f.b.Load(t, p.addr, a)
}

func (f *function) storeScalar(p place, x ir.Value) {
	a := f.access(p, f.b.Type(x), int(p.typ.Size()))
	a.Class = f.aliasClass(p)
	f.b.Store(p.addr, x, a)
}

// access describes an access to size bytes at p, as a value of type t, that may alias any other.
func (f *function) access(p place, t ir.Type, size int) ir.Access {
	natural := size
	switch {
	case t == ir.F80:
		natural = f.model.LongDoubleAlign
	case size == 8:
		natural = f.model.Align8
	}
	a := ir.Access{Size: uint8(size), Flags: p.flags}
	if int(p.align) < natural {
		a.Flags |= ir.Unaligned
	}
	return a
}

// aliasClass returns the class of the scalar at p (C17 6.5p7). It is coarser than the
// standard allows: all pointers share one class, and so do all integers of one size.
func (f *function) aliasClass(p place) ir.AliasClass {
	const pointers, floats = 5, 6 // the integers have 1 to 4, and characters 0
	switch t := p.typ; {
	case !f.strictAliasing || p.punned || t.Kind == types.Vector:
		return 0
	case t.IsPointer():
		return p.member | pointers
	case t.IsFloat():
		return p.member | (floats + ir.AliasClass(t.Format-types.Binary32))
	default:
		return p.member | ir.AliasClass(log2(t.Size()))
	}
}

// copyFlags returns the flags for an access to all of the object at p.
func copyFlags(p place) ir.Flags {
	if r := p.typ.Record; r != nil && r.HasVolatile {
		return p.flags | ir.Volatile
	}
	return p.flags
}

func (f *function) copyMemory(to, from place, size int64) {
	f.requireFixedSize(to.typ)
	f.blockOperation(ir.OpMemCopy, to.addr, from.addr, size, min(to.align, from.align), copyFlags(to)|copyFlags(from))
}

func (f *function) clearMemory(p place, size int64) {
	f.blockOperation(ir.OpMemSet, p.addr, f.b.Int(ir.I32, 0), size, p.align, p.flags)
}

func (f *function) blockOperation(op ir.Op, to, source ir.Value, size int64, align int32, flags ir.Flags) {
	if flags&^ir.Volatile != 0 {
		f.unsupported(f.b.At, "copying a whole record in a named address space")
	}
	if size > 0 {
		f.b.Emit(ir.Inst{Op: op, Aux: log2(int64(align)), Flags: flags, A: to, B: source, C: f.b.Int(f.ptr, size)})
	}
}
