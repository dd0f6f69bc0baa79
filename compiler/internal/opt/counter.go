package opt

import "github.com/ccc/ccc/compiler/ir"

// counter is a phi of a loop's header to which each turn adds an invariant step.
type counter struct {
	phi, start, next, step ir.Value
}

// counterOf returns the counter that v is, if it is one.
func (l *loop) counterOf(f *ir.Func, v ir.Value) (counter, bool) {
	if f.Op(v) != ir.OpPhi || f.BlockOf(v) != l.Header || l.latch == 0 || f.Type(v) > f.Module.Ptr {
		return counter{}, false
	}
	c := counter{phi: v, start: f.PhiInput(v, l.preheader), next: f.PhiInput(v, l.latch)}
	switch in := &f.Insts[c.next]; {
	case (in.Op == ir.OpAdd || in.Op == ir.OpPtrAdd) && in.A == v:
		c.step = in.B
	case in.Op == ir.OpAdd && in.B == v:
		c.step = in.A
	default:
		return counter{}, false
	}
	return c, l.isInvariant(f, c.step)
}

// neverWraps reports whether a counter may be taken to stay within its signed type.
func (c counter) neverWraps(f *ir.Func) bool {
	in := &f.Insts[c.next]
	return in.Op == ir.OpAdd && in.Flags&ir.NoSignedWrap != 0
}

// exitTest says that a loop goes on while "counter + offset cond bound" holds.
type exitTest struct {
	counter
	offset int64
	cond   ir.Cond
	bound  ir.Value
}

// exitTestOf describes the branch that ends b, if that leaves the loop by comparing
// a counter, or its next value, with something invariant.
func (l *loop) exitTestOf(f *ir.Func, b ir.BlockID) (exitTest, bool) {
	inside, _ := l.exitOf(f, b)
	if inside == 0 {
		return exitTest{}, false
	}
	r, _ := edgeRelation(f, b, inside)
	if l.isInvariant(f, r.x) {
		r = r.swapped()
	}
	base, offset := splitConstant(f, r.x)
	c, ok := l.counterOf(f, base)
	return exitTest{c, offset, r.cond, r.y}, ok && l.isInvariant(f, r.y) && (r.x == c.phi || r.x == c.next)
}

// constantTurns returns how often the body runs before the test fails, if that is
// known and no more than limit.
func (t exitTest) constantTurns(f *ir.Func, limit int) (int, bool) {
	step, stepKnown := f.IntValue(t.step)
	start, startKnown := f.IntValue(t.start)
	bound, boundKnown := f.IntValue(t.bound)
	typ, cond := f.Type(t.phi), t.cond
	if !startKnown || !boundKnown {
		var startBase, boundBase ir.Value
		startBase, start = splitConstant(f, t.start)
		boundBase, bound = splitConstant(f, t.bound)
		if !sameBase(f, startBase, boundBase) || !cond.IsEquality() && (f.Op(t.next) != ir.OpPtrAdd || !cond.IsUnsigned()) {
			return 0, false
		}
		cond = cond.Signed() // addresses in one object compare as their offsets do
	}
	for turns := 1; stepKnown && turns <= limit; turns, start = turns+1, start+step {
		if (interval{uint64(start+t.offset) & widthMask(typ), 0}).decide(typ, cond, bound) == no {
			return turns, true
		}
	}
	return 0, false
}

// isKnownOnEntry reports whether a relation holds in the preheader, by its form or
// by one of the last few branches.
func (w *Workspace) isKnownOnEntry(l *loop, question relation) bool {
	const maxDominators = 6
	f, cfg := w.f, w.flow.CFG()
	answer := question.evaluate(f)
	for b, n := l.preheader, 0; answer == unknown && b != ir.Entry && n < maxDominators; b, n = w.flow.Dominators().Parent(b), n+1 {
		if preds := cfg.Preds(b); len(preds) == 1 {
			if known, ok := edgeRelation(f, preds[0], b); ok {
				if answer = known.implies(f, question); answer == unknown {
					answer = known.implies(f, question.swapped())
				}
			}
		}
	}
	return answer == yes
}

// repeats says how often a loop returns to its header: the unsigned number
// "to - from + extra", in the type of its counter.
type repeats struct {
	from, to ir.Value
	extra    int64
	ordered  bool // from is known not to lie beyond to
}

// repeatsOf counts for the test at the latch, which must step by one. Other exits may end the loop sooner.
func (w *Workspace) repeatsOf(l *loop, t exitTest) (repeats, bool) {
	step, _ := w.f.IntValue(t.step)
	if w.f.Op(t.step) != ir.OpConst || step != 1 && step != -1 {
		return repeats{}, false
	}
	r, cond := repeats{t.start, t.bound, -t.offset * step, t.cond != ir.Ne}, t.cond
	if step < 0 {
		r.from, r.to, cond = r.to, r.from, cond.Swap()
	}
	switch {
	case cond == ir.Ne:
		return r, true
	case t.offset != step:
		return r, false
	case cond == ir.SLe && t.neverWraps(w.f):
		r.extra++
	case cond != ir.SLt && cond != ir.ULt:
		return r, false
	}
	return r, w.isKnownOnEntry(l, relation{cond, r.from, r.to})
}

// emitTurns computes how often the body runs, as a pointer-sized number.
func (r repeats) emitTurns(b *ir.Builder) ir.Value {
	ptr, difference := b.Module.Ptr, b.Binary(ir.OpSub, r.to, r.from)
	if r.extra == -1 && r.ordered { // then the sum cannot wrap
		return b.Resize(ptr, difference, false)
	}
	return b.BinaryInt(ir.OpAdd, b.Resize(ptr, b.BinaryInt(ir.OpAdd, difference, r.extra), false), 1)
}
