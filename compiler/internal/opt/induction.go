package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// reducer makes the addresses that follow a loop's counters cheap.
//
// Accesses whose addresses differ only by constants form a group. If the target
// can scale and add an index within the access, the group gets an invariant base
// and uses the counter, widened to the size of a pointer. Otherwise it gets a
// pointer of its own, which each turn advances. A counter that then serves only to
// end the loop is dropped, and a pointer is tested instead.
//
// The pass emits plain arithmetic, and leaves folding it to the simplifier.
type reducer struct {
	ir.Builder
	w           *Workspace
	frequencies *ir.Frequencies
	aliases     *aliases // nil until needed
	loop        *loop
	unsigned    ir.Value // a narrow counter that the exit test keeps from wrapping as an unsigned number
	uses        []int32  // by Value; it leaves out new code, and so guides only what pays, not what is right

	groups   []accessGroup
	accesses []groupedAccess
	calls    bool
}

type accessGroup struct {
	stream
	least, most int64   // of the offsets
	weight      float32 // how many accesses run in a turn
	size        int     // of the accesses, or 0 if they differ
	everyTurn   bool
	stepper     counter // its own pointer, if it gets one
}

type groupedAccess struct {
	access ir.Value
	group  int
	offset int64
}

const (
	maxGroups      = 16
	maxNewPointers = 3   // in one loop, where an index would do after a multiplication
	maxGroupSpan   = 2e3 // offsets that every target's accesses can hold
)

func reduceInductions(w *Workspace) bool {
	r, changed := &w.reducer, false
	for i := range r.begin(w) {
		if l := &w.loops[i]; l.latch != 0 {
			changed = r.reduceLoop(l) || changed
		}
	}
	if changed {
		r.ResolveAliases()
	}
	return changed
}

func (r *reducer) begin(w *Workspace) []loop {
	loops := w.findLoops()
	if r.Func, r.w = w.f, w; len(loops) > 0 {
		r.frequencies, r.uses = w.flow.Frequencies(), r.CountUses(r.uses)
	}
	return loops
}

// enter groups the accesses of a loop, and counts its turns if it can.
func (r *reducer) enter(l *loop) (test exitTest, count repeats, counted bool) {
	for _, b := range l.blocks {
		for v := r.Blocks[b].First; v != 0; v = r.Next(v) {
			r.ResolveOperands(v)
		}
	}
	if test, counted = l.exitTestOf(r.Func, l.latch); counted {
		count, counted = r.w.repeatsOf(l, test)
	}
	r.loop, r.unsigned = l, 0
	if counted && test.cond.IsUnsigned() && r.Type(test.phi) < r.Module.Ptr && !test.neverWraps(r.Func) {
		r.unsigned = test.phi
	}
	r.findGroups()
	return test, count, counted
}

func (r *reducer) reduceLoop(l *loop) bool {
	test, count, counted := r.enter(l)
	changed, pointers := false, 0
	for i := range r.groups {
		switch g := &r.groups[i]; {
		case r.canIndex(g):
			r.useIndex(i)
		case r.deservesPointer(g, pointers):
			r.usePointer(i)
			pointers++
		default:
			continue
		}
		changed = true
	}
	if pointers > 0 {
		r.reusePointers()
	}
	if counted && pointers > 0 {
		r.replaceTest(test, count)
	}
	return r.widenCounters() || changed
}

func (r *reducer) findGroups() {
	l := r.loop
	r.groups, r.accesses, r.calls = r.groups[:0], r.accesses[:0], false
	for _, b := range l.blocks {
		share := r.frequencies.Of(b) / r.frequencies.Of(l.Header)
		for v := r.Blocks[b].First; v != 0; v = r.Next(v) {
			op := r.Op(v)
			r.calls = r.calls || op == ir.OpCall && !r.frequencies.Cold(b)
			if op != ir.OpLoad && op != ir.OpStore || l.forest.Of(b) != l.id {
				continue
			}
			if a, ok := r.affineOf(r.Insts[v].A); ok {
				r.addToGroup(v, a, share)
			}
		}
	}
}

func (r *reducer) addToGroup(v ir.Value, a affine, share float32) {
	i := slices.IndexFunc(r.groups, func(g accessGroup) bool {
		return g.stream == a.stream && max(g.most, a.offset)-min(g.least, a.offset) < maxGroupSpan
	})
	if i < 0 {
		if i = len(r.groups); i == maxGroups {
			return
		}
		r.groups = append(r.groups, accessGroup{stream: a.stream, least: a.offset, most: a.offset, size: r.AccessSize(v)})
	}
	g := &r.groups[i]
	g.least, g.most, g.weight = min(g.least, a.offset), max(g.most, a.offset), g.weight+share
	g.everyTurn = g.everyTurn || r.w.runsEveryTurn(r.loop, r.BlockOf(v))
	if g.size != r.AccessSize(v) {
		g.size = 0
	}
	r.accesses = append(r.accesses, groupedAccess{v, i, a.offset})
}

func (r *reducer) canIndex(g *accessGroup) bool {
	if g.factor != 0 || g.terms[0].value != 0 && (r.calls || g.weight < 0.2) {
		return false
	}
	switch r.w.config.Target.Indexing {
	case ir.IndexWithOffset:
		return g.scale == 1 || g.scale == 2 || g.scale == 4 || g.scale == 8
	case ir.IndexBySize:
		return g.least == g.most && (g.scale == 1 || g.scale == int64(g.size))
	}
	return false
}

func (r *reducer) deservesPointer(g *accessGroup, pointers int) bool {
	limit := maxNewPointers
	if r.w.config.Target.Indexing != ir.IndexWithOffset {
		limit = maxGroups / 2 // such targets have registers to spare
	} else if r.calls {
		return false
	}
	return pointers < limit && g.weight >= 0.4 && r.w.level != Os
}

func (r *reducer) atPreheader() { r.SetBefore(r.Blocks[r.loop.preheader].Last) }

// extendCounter returns a value of a counter at the width of a pointer.
func (r *reducer) extendCounter(phi, x ir.Value) ir.Value {
	return r.Resize(r.Module.Ptr, x, phi != r.unsigned)
}

func (r *reducer) useIndex(group int) {
	g := &r.groups[group]
	r.atPreheader()
	var bias int64
	base := r.emitBase(&g.stream, 0)
	if r.w.config.Target.Indexing == ir.IndexBySize && g.least != 0 {
		// Not OpPtrAdd, whose constant the simplifier would move back to the access.
		base, bias = r.BinaryInt(ir.OpAdd, base, g.least), g.least
	}
	for _, a := range r.accesses {
		if a.group == group {
			r.SetBefore(a.access)
			address := r.Binary(ir.OpPtrAdd, base, r.emitScaled(&g.stream, r.extendCounter(g.counter, g.counter)))
			r.setAddress(a.access, r.Offset(address, a.offset-bias))
		}
	}
}

func (r *reducer) setAddress(access, address ir.Value) {
	r.release(r.Insts[access].A, 0)
	r.Insts[access].A = address
}

// release takes one use off a value of the original code, and off its operands if that was the last.
func (r *reducer) release(x ir.Value, depth int) {
	if int(x) >= len(r.uses) {
		return
	}
	in := &r.Insts[x]
	if r.uses[x]--; r.uses[x] == 0 && in.Op.IsArithmetic() && depth < 2*maxAffineDepth {
		for _, operand := range in.Args() {
			r.release(operand, depth+1)
		}
	}
}

func (r *reducer) isDead(v ir.Value) bool { return int(v) < len(r.uses) && r.uses[v] == 0 }

func (r *reducer) usePointer(group int) {
	g := &r.groups[group]
	c, _ := r.loop.counterOf(r.Func, g.counter)
	r.atPreheader()
	start := r.Binary(ir.OpPtrAdd, r.emitBase(&g.stream, g.least), r.emitScaled(&g.stream, r.extendCounter(c.phi, c.start)))
	g.stepper = r.newCounter(ir.OpPtrAdd, start, r.emitScaled(&g.stream, r.wide(c.step)), r.Blocks[r.loop.latch].Last)
	for _, a := range r.accesses {
		if a.group == group {
			r.SetBefore(a.access)
			r.setAddress(a.access, r.Offset(g.stepper.phi, a.offset-g.least))
		}
	}
}

// reusePointers derives from the new pointers the addresses that serve other than for an access.
func (r *reducer) reusePointers() {
	for _, b := range r.loop.blocks {
		for v := r.Blocks[b].First; v != 0; v = r.Next(v) {
			if r.Op(v) != ir.OpPtrAdd || int(v) >= len(r.uses) || r.isDead(v) {
				continue
			}
			a, ok := r.affineOf(v)
			i := slices.IndexFunc(r.groups, func(g accessGroup) bool { return g.stream == a.stream && g.stepper.phi != 0 })
			if in := &r.Insts[v]; ok && i >= 0 {
				r.release(in.A, 0)
				r.release(in.B, 0)
				offset := r.Int(in.Type, a.offset-r.groups[i].least)
				r.Insts[v].A, r.Insts[v].B = r.groups[i].stepper.phi, offset
			}
		}
	}
}

// newCounter makes a counter that is stepped in front of an instruction.
func (r *reducer) newCounter(op ir.Op, start, step, before ir.Value) counter {
	l := r.loop
	c := counter{start: start, step: step}
	c.phi = r.Phi(l.Header, r.Type(start), ir.Value(l.preheader), start, ir.Value(l.latch), start)
	r.SetBefore(before)
	c.next = r.Binary(op, c.phi, step)
	r.SetPhiInput(c.phi, l.latch, c.next)
	return c
}

// replaceTest ends the loop by one of its new pointers, if the counter then has no use.
func (r *reducer) replaceTest(test exitTest, count repeats) {
	l := r.loop
	// The end must not lie so far off that the pointer meets it early by wrapping
	// around. It does not if the count is narrow, or if every place up to it is accessed.
	accessesAll := !r.calls && l.isLeftOnlyAtLatch(r.Func)
	i := slices.IndexFunc(r.groups, func(g accessGroup) bool {
		return g.stepper.phi != 0 && g.counter == test.phi && g.factor == 0 && (r.Type(test.phi) < r.Module.Ptr || accessesAll && g.everyTurn)
	})
	branch := r.Blocks[l.latch].Last
	if i < 0 || !r.servesOnlyTest(test.counter) {
		return
	}
	pointer := r.groups[i].stepper
	r.atPreheader()
	end := r.Binary(ir.OpPtrAdd, pointer.start, r.Binary(ir.OpMul, count.emitTurns(&r.Builder), pointer.step))
	cond := ir.Ne
	if r.Succs(l.latch)[0] != l.Header {
		cond = ir.Eq
	}
	r.SetBefore(branch)
	replacement := r.Cmp(cond, pointer.next, end)
	r.Insts[branch].A = replacement
}

// servesOnlyTest reports whether nothing but its own step and the exit test needs a counter any more.
func (r *reducer) servesOnlyTest(c counter) bool {
	const own = 3 // the phi and the step use each other
	indexes := slices.ContainsFunc(r.groups, func(g accessGroup) bool { return g.counter == c.phi && g.stepper.phi == 0 })
	return !indexes && int(max(c.phi, c.next)) < len(r.uses) && r.uses[c.next]+r.uses[c.phi] == own
}
