package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// The last step of the induction pass: a 32-bit counter that a loop extends on every turn,
// most often to index an array, becomes a 64-bit one.

// widenCounters replaces each narrow counter that the loop extends by a wide one.
func (r *reducer) widenCounters() (changed bool) {
	l := r.loop
	if r.Module.Ptr == ir.I32 {
		return false
	}
	extended := r.w.values[:0]
	for _, b := range l.blocks {
		for v := r.Blocks[b].First; v != 0; v = r.Next(v) {
			if c, ok := r.extendedCounter(v); ok && !slices.Contains(extended, c.phi) && len(extended) < maxGroups {
				extended = append(extended, c.phi)
			}
		}
	}
	r.w.values = extended
	for _, phi := range extended {
		r.widen(phi)
	}
	return len(extended) > 0
}

// extendedCounter returns the counter whose present or next value v extends in a way that cannot wrap.
func (r *reducer) extendedCounter(v ir.Value) (counter, bool) {
	in := r.Insts[v]
	if in.Op != ir.OpSext && in.Op != ir.OpZext || in.Aux != 32 || in.Type != ir.I64 || r.Type(in.A) != ir.I32 || r.isDead(v) {
		return counter{}, false
	}
	phi := in.A
	if r.Op(phi) == ir.OpAdd {
		phi = r.Insts[phi].A
	}
	c, ok := r.loop.counterOf(r.Func, phi)
	if !ok || in.A != c.phi && in.A != c.next {
		return c, false
	}
	return c, in.Op == ir.OpSext && c.neverWraps(r.Func) || in.Op == ir.OpZext && phi == r.unsigned
}

// widen gives the extensions and comparisons of a counter to a new wide one. Its other
// users get a truncation of that.
func (r *reducer) widen(phi ir.Value) {
	l := r.loop
	narrow, _ := l.counterOf(r.Func, phi)
	r.atPreheader()
	wide := r.newCounter(ir.OpAdd, r.extendCounter(phi, narrow.start), r.wide(narrow.step), narrow.next)
	counterpart := func(x ir.Value) ir.Value {
		if x == phi {
			return wide.phi
		}
		return wide.next
	}
	for _, b := range l.blocks {
		for v := r.Blocks[b].First; v != 0; v = r.Next(v) {
			if c, ok := r.extendedCounter(v); ok && c.phi == phi {
				r.Replace(v, counterpart(r.Insts[v].A))
			} else if in := r.Insts[v]; in.Op == ir.OpCmp && (phi != r.unsigned || !in.Cond().IsSigned()) {
				if l.isInvariant(r.Func, in.A) {
					in.A, in.B, in.Aux = in.B, in.A, uint8(in.Cond().Swap())
				}
				if (in.A == phi || in.A == narrow.next) && l.isInvariant(r.Func, in.B) {
					r.atPreheader()
					in.A, in.B = counterpart(in.A), r.extendCounter(phi, in.B)
					r.Insts[v] = in
				}
			}
		}
	}
	r.SetBefore(narrow.next)
	r.Replace(narrow.next, r.Unary(ir.OpTrunc, ir.I32, wide.next))
	r.SetBefore(r.AfterPhis(l.Header))
	r.Replace(phi, r.Unary(ir.OpTrunc, ir.I32, wide.phi))
}
