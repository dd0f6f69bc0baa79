package opt

import (
	"cmp"
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// affine is an address that moves evenly with a counter of a loop:
//
//	pointer + sum of terms + counter * scale * factor + offset
//
// All is computed at the width of a pointer. A narrower value stands for its sign
// extension, which is right because only sums and products that cannot overflow are
// taken apart below an extension.
type affine struct {
	stream
	offset int64
}

// stream is the part of an affine address that nearby accesses share.
type stream struct {
	pointer ir.Value
	terms   [maxTerms]term // sorted by value, the unused ones last
	counter ir.Value       // a phi
	factor  ir.Value       // invariant, or none for 1
	scale   int64
}

// term is an invariant value times a constant.
type term struct {
	value ir.Value
	times int64
}

const (
	maxTerms       = 4
	maxAffineDepth = 8
)

// affineOf takes an address apart, if it has that form.
func (r *reducer) affineOf(address ir.Value) (affine, bool) {
	var a affine
	for depth := 0; ; depth++ {
		in := r.Insts[address]
		switch {
		case in.Op == ir.OpPtrAdd && depth < maxAffineDepth && (!r.loop.isInvariant(r.Func, address) || r.Op(in.B) == ir.OpConst):
			if !r.addTo(&a, in.B, 1, 0, 0) {
				return a, false
			}
			address = in.A
			continue
		case !r.loop.isInvariant(r.Func, address):
			return a, false
		}
		slices.SortFunc(a.terms[:], func(x, y term) int { return cmp.Compare(uint32(x.value-1), uint32(y.value-1)) })
		a.pointer = address
		if in.Op == ir.OpSymAddr || in.Op == ir.OpSlotAddr {
			a.pointer, a.offset = r.Offset(address, -in.Int()), a.offset+in.Int()
		}
		return a, a.scale != 0 && isSmall(a.scale) && isSmall(a.offset)
	}
}

// addTo adds "x * times * factor" to an address. Only the counter may have a factor.
func (r *reducer) addTo(a *affine, x ir.Value, times int64, factor ir.Value, depth int) bool {
	in := r.Insts[x]
	n, constant := constantOperand(r.Func, &in)
	invariant := r.loop.isInvariant(r.Func, x)
	exact := in.Type == r.Module.Ptr || in.Flags&ir.NoSignedWrap != 0
	switch {
	case depth > maxAffineDepth || !isSmall(times):
		return false
	case in.Op == ir.OpConst && factor == 0:
		a.offset += in.Int() * times
		return true
	case in.Op == ir.OpSext && in.Aux == 32 && r.Type(in.A) == ir.I32 && in.Type == r.Module.Ptr && !invariant:
		return r.addTo(a, in.A, times, factor, depth+1)
	case invariant && (in.Op != ir.OpAdd || !exact || !constant):
		return factor == 0 && a.addTerm(x, times)
	case in.Op == ir.OpPhi:
		c, ok := r.loop.counterOf(r.Func, x)
		return ok && (in.Type == r.Module.Ptr || c.neverWraps(r.Func)) && a.addCounter(r.Func, c, times, factor)
	case in.Op == ir.OpZext && in.Aux == 32 && in.A == r.unsigned:
		c, _ := r.loop.counterOf(r.Func, in.A)
		return a.addCounter(r.Func, c, times, factor)
	case !exact:
		return false
	case in.Op == ir.OpAdd:
		return r.addTo(a, in.A, times, factor, depth+1) && r.addTo(a, in.B, times, factor, depth+1)
	case in.Op == ir.OpSub:
		return r.addTo(a, in.A, times, factor, depth+1) && r.addTo(a, in.B, -times, factor, depth+1)
	case in.Op == ir.OpShl && constant && uint64(n) < 24:
		return r.addTo(a, in.A, times<<n, factor, depth+1)
	case in.Op != ir.OpMul:
		return false
	case constant:
		return isSmall(n) && r.addTo(a, in.A, times*n, factor, depth+1)
	case r.loop.isInvariant(r.Func, in.A):
		in.A, in.B = in.B, in.A
	}
	return factor == 0 && r.loop.isInvariant(r.Func, in.B) && r.addTo(a, in.A, times, in.B, depth+1)
}

func (a *affine) addTerm(x ir.Value, times int64) bool {
	for i := range a.terms {
		if t := &a.terms[i]; t.value == x || t.value == 0 {
			t.value, t.times = x, t.times+times
			return true
		}
	}
	return false
}

func (a *affine) addCounter(f *ir.Func, c counter, times int64, factor ir.Value) bool {
	if f.Op(c.next) == ir.OpPtrAdd || a.counter != 0 && (a.counter != c.phi || a.factor != factor) {
		return false
	}
	a.counter, a.factor, a.scale = c.phi, factor, a.scale+times
	return true
}

// wide returns x at the width of a pointer.
func (r *reducer) wide(x ir.Value) ir.Value { return r.Resize(r.Module.Ptr, x, true) }

// emitBase computes all of a stream but its counter.
func (r *reducer) emitBase(s *stream, offset int64) ir.Value {
	base := s.pointer
	for _, t := range s.terms {
		if t.value != 0 {
			base = r.Binary(ir.OpPtrAdd, base, r.BinaryInt(ir.OpMul, r.wide(t.value), t.times))
		}
	}
	return r.Offset(base, offset)
}

// emitScaled computes by how much a stream moves when its counter grows by the wide value x.
func (r *reducer) emitScaled(s *stream, x ir.Value) ir.Value {
	if s.factor != 0 {
		x = r.Binary(ir.OpMul, x, r.wide(s.factor))
	}
	return r.BinaryInt(ir.OpMul, x, s.scale)
}
