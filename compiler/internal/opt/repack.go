package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// repacker fits loads and stores to the way in which their bytes are used. It
// traces each byte of a value back through shifts, masks and extensions. Bytes
// that were loaded one by one become one load, perhaps with a swap. A part of a
// wide load, such as one float of a struct in a register, is loaded by itself.
// repack_stores.go does the reverse.
type repacker struct {
	ir.Builder
	w      *Workspace
	epochs []int32 // by Value: loads with the same number see the same memory
	run    []pendingStore
	steps  int // left to the current trace
}

// byteSource is one byte of a value. The zero byteSource is a zero byte.
type byteSource struct {
	value ir.Value
	index int8
}

// byteMap gives the sources of a value's bytes, from the lowest.
type byteMap [8]byteSource

const maxTraceSteps = 48

func repack(w *Workspace) bool {
	r, f := &w.repacker, w.f
	r.Func, r.w, r.epochs, w.uses = f, w, dense.Zeroed(r.epochs, len(f.Insts)), f.CountUses(w.uses)
	changed := false
	var epoch int32
	for _, b := range w.flow.CFG().Order {
		epoch++
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			if changed {
				f.ResolveOperands(v)
			}
			if f.Insts[v].HasEffect() {
				epoch++
			} else if x := r.repackValue(v, epoch); x != 0 {
				f.Replace(v, x)
				changed = true
			}
		}
		changed = r.repackStores(b) || changed
	}
	if changed {
		f.ResolveAliases()
	}
	return changed
}

func (r *repacker) repackValue(v ir.Value, epoch int32) ir.Value {
	switch in := r.Insts[v]; {
	case in.Op == ir.OpLoad && int(v) < len(r.epochs):
		r.epochs[v] = epoch
	case in.Op == ir.OpOr && in.Type <= ir.I64 && r.Op(in.B) != ir.OpConst:
		return r.gather(v)
	case in.Op == ir.OpBitcast && in.Type.IsFloat() && r.Type(in.A) <= ir.I64:
		return r.loadPart(in.Type, in.A, false)
	case in.Op == ir.OpTrunc && r.Type(in.A) == ir.I64:
		return r.loadPart(in.Type, v, true)
	}
	return 0
}

// trace finds the sources of the bytes of an I32 or I64.
func (r *repacker) trace(x ir.Value) (bytes byteMap) {
	in, size := r.Insts[x], r.Type(x).Size()
	n, constant := constantOperand(r.Func, &in)
	r.steps--
	switch {
	case r.steps < 0:
	case in.Op == ir.OpOr:
		if bytes, ok := r.trace(in.A).or(r.trace(in.B)); ok {
			return bytes
		}
	case in.Op >= ir.OpShl && in.Op <= ir.OpRotR && constant && n%8 == 0 && uint64(n/8) < uint64(size):
		return r.trace(in.A).shifted(in.Op, int(n/8), size, x)
	case in.Op == ir.OpAnd && constant:
		if bytes, ok := r.trace(in.A).masked(n); ok {
			return bytes
		}
	case in.Op == ir.OpZext, in.Op == ir.OpTrunc && r.Type(in.A) == ir.I64:
		bytes = r.trace(in.A)
		if in.Op == ir.OpZext {
			size = int(in.Aux) / 8
		}
		clear(bytes[size:])
		return bytes
	case in.Op == ir.OpBitcast && r.Op(in.A) == ir.OpLoad && r.Type(in.A) == ir.F64:
		x = in.A
	case in.Op == ir.OpBswap:
		from := r.trace(in.A)
		for i := range size {
			bytes[i] = from[size-1-i]
		}
		return bytes
	}
	if in.Op == ir.OpLoad && in.Aux != 0 && in.Flags&ir.Signed == 0 {
		size = int(in.Aux)
	}
	for i := range size {
		bytes[i] = byteSource{x, int8(i)}
	}
	return bytes
}

func (r *repacker) bytesOf(x ir.Value) byteMap {
	r.steps = maxTraceSteps
	return r.trace(x)
}

func (m byteMap) or(other byteMap) (byteMap, bool) {
	for i, b := range other {
		if m[i].value == 0 {
			m[i] = b
		} else if b.value != 0 {
			return m, false
		}
	}
	return m, true
}

func (m byteMap) masked(mask int64) (byteMap, bool) {
	for i := range m {
		if part := uint8(mask >> (8 * i)); part == 0 {
			m[i] = byteSource{}
		} else if part != 0xff {
			return m, false
		}
	}
	return m, true
}

// shifted moves the bytes. Copies of the sign have the result itself as their source.
func (m byteMap) shifted(op ir.Op, by, size int, result ir.Value) (bytes byteMap) {
	if op == ir.OpShl {
		by = -by
	}
	for i := range size {
		switch from := i + by; {
		case op == ir.OpRotR, from >= 0 && from < size:
			bytes[i] = m[from%size]
		case op == ir.OpAShr:
			bytes[i] = byteSource{result, int8(i)}
		}
	}
	return bytes
}

// bytePlace is where a byte comes from: a place in memory as of some epoch, or else in a value.
type bytePlace struct {
	base   ir.Value
	offset int64
	epoch  int32
}

func (r *repacker) placeOf(b byteSource) bytePlace {
	in := &r.Insts[b.value]
	if in.Op != ir.OpLoad || !isPlain(in) || int(b.value) >= len(r.epochs) || r.epochs[b.value] == 0 || int(b.index) >= r.AccessSize(b.value) {
		return bytePlace{b.value, int64(b.index), 0}
	}
	base, offset := splitConstant(r.Func, in.A)
	if r.Op(base).Floats() {
		base = r.Offset(base, -r.Insts[base].Int())
	}
	return bytePlace{base, offset + int64(b.index), r.epochs[b.value]}
}

// span reports whether the bytes follow one another in their source, forwards or
// backwards, and returns the lowest place.
func (r *repacker) span(bytes []byteSource) (lowest bytePlace, backwards, ok bool) {
	first, last := r.placeOf(bytes[0]), r.placeOf(bytes[len(bytes)-1])
	lowest, step := first, int64(1)
	if last.offset < first.offset {
		lowest, step = last, -1
	}
	for i, b := range bytes {
		if b.value == 0 || r.placeOf(b) != (bytePlace{first.base, first.offset + step*int64(i), first.epoch}) {
			return lowest, false, false
		}
	}
	return lowest, step < 0, true
}

// gather returns a load or a byte swap that equals v, or none.
func (r *repacker) gather(v ir.Value) ir.Value {
	bytes, t, size := r.bytesOf(v), r.Type(v), 8
	for size > 0 && bytes[size-1].value == 0 {
		size--
	}
	if size < 2 || size&(size-1) != 0 || size > r.Module.Ptr.Size() || bytes[0].value == v {
		return 0
	}
	from, backwards, ok := r.span(bytes[:size])
	x, narrow := from.base, ir.IntType(size)
	switch {
	case !ok, from.epoch == 0 && (r.Type(x).IsFloat() || from.offset != 0 || !backwards), r.w.config.Target.SlowUnaligned:
		return 0
	case from.epoch != 0:
		// The base is known at each of the loads, and all of them run if one does.
		r.SetBefore(bytes[0].value)
		x = r.loadIn(from.epoch, narrow, r.Offset(from.base, from.offset), ir.Access{Size: uint8(size), Flags: ir.Unaligned})
	}
	r.SetBefore(v)
	if backwards {
		x = r.swapped(r.Resize(narrow, x, false), size)
	}
	return r.Resize(t, x, false)
}

// loadIn adds a load that later values can be traced to in turn.
func (r *repacker) loadIn(epoch int32, t ir.Type, address ir.Value, access ir.Access) ir.Value {
	load := r.Load(t, address, access)
	r.epochs = dense.Extended(r.epochs, len(r.Insts))
	r.epochs[load] = epoch
	return load
}

// swapped reverses the low bytes of x, and clears the rest.
func (r *repacker) swapped(x ir.Value, size int) ir.Value {
	x = r.Unary(ir.OpBswap, r.Type(x), x)
	if size == 2 {
		return r.BinaryInt(ir.OpLShr, x, 16)
	}
	return x
}

// loadPart returns a load of type t for the bytes of x, if they lie in one load. If
// sole is set, only if that load has no other use.
func (r *repacker) loadPart(t ir.Type, x ir.Value, sole bool) ir.Value {
	bytes := r.bytesOf(x)
	load := bytes[0].value
	if r.Op(load) != ir.OpLoad || bytes[t.Size()-1].value != load || sole && (int(load) >= len(r.w.uses) || r.w.uses[load] != 1) {
		return 0
	}
	from, backwards, ok := r.span(bytes[:t.Size()])
	if !ok || backwards || from.epoch == 0 || int(bytes[0].index)%t.Size() != 0 {
		return 0
	}
	in := r.Insts[load]
	r.SetBefore(load)
	return r.loadIn(from.epoch, t, r.Offset(in.A, int64(bytes[0].index)), ir.Access{Flags: in.Flags, Class: in.Access().Class})
}
