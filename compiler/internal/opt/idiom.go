package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// minBlockCall is the fewest bytes, where their number is known, for which a call beats a loop.
const minBlockCall = 32

// replaceBlockLoops finds the loops that memset or memcpy can do.
func replaceBlockLoops(w *Workspace) bool {
	r, changed := &w.reducer, false
	if !w.hasOneBlockLoop() {
		return false
	}
	r.aliases = nil
	for i := range r.begin(w) {
		if l := &w.loops[i]; len(l.blocks) == 1 {
			_, count, counted := r.enter(l)
			changed = counted && r.replaceByBlockCall(count) || changed
		}
	}
	return changed
}

func (w *Workspace) hasOneBlockLoop() bool {
	return slices.ContainsFunc(w.flow.CFG().Order, func(b ir.BlockID) bool { return slices.Contains(w.f.Succs(b), b) })
}

// replaceByBlockCall turns a loop that only fills or copies an array into a call
// of memset or memcpy. The loop remains as one turn that does nothing.
func (r *reducer) replaceByBlockCall(count repeats) bool {
	store, load, ok := r.soleAccesses()
	if !ok {
		return false
	}
	kind, value := callMemcpy, r.Insts[store.access].B
	if load.access == 0 {
		kind, value = callMemset, r.fillByte(store.access)
	} else if !r.isPlainCopy(store, load) {
		return false
	}
	callee, sig := r.w.program.library[kind].symbol, r.w.program.library[kind].sig
	from, knownFrom := r.IntValue(count.from)
	to, knownTo := r.IntValue(count.to)
	size := int64(r.AccessSize(store.access))
	if value == 0 || callee == 0 || knownFrom && knownTo && uint64((to-from)*size) < minBlockCall {
		return false
	}
	r.atPreheader()
	if load.access != 0 {
		value = r.firstAddress(load)
	}
	r.Call(sig, []ir.Value{r.SymAddr(callee, 0), r.firstAddress(store), value, r.BinaryInt(ir.OpMul, count.emitTurns(&r.Builder), size)})
	r.Remove(store.access)
	branch := r.Blocks[r.loop.latch].Last
	never := r.Int(ir.I32, 0)
	if r.Succs(r.loop.latch)[0] != r.loop.Header {
		never = r.Int(ir.I32, 1)
	}
	r.Insts[branch].A = never
	return true
}

// soleAccesses returns the store, and the load if any, of a loop of one block that
// walks upwards through arrays, has no other effect and yields no value.
func (r *reducer) soleAccesses() (store, load groupedAccess, ok bool) {
	l := r.loop
	if len(l.blocks) != 1 || len(r.accesses) == 0 || len(r.accesses) > 2 || len(r.groups) != len(r.accesses) {
		return store, load, false
	}
	for _, a := range r.accesses {
		g := &r.groups[a.group]
		c, _ := l.counterOf(r.Func, g.counter)
		if step, constant := r.IntValue(c.step); !constant || step*g.scale != int64(g.size) || g.factor != 0 || !isPlain(&r.Insts[a.access]) {
			return store, load, false
		}
		if r.Op(a.access) == ir.OpStore {
			store = a
		} else {
			load = a
		}
	}
	var usesOutside int32
	for v := r.Blocks[l.Header].First; v != 0; v = r.Next(v) {
		if op := r.Op(v); int(v) >= len(r.uses) || op >= ir.OpLoad && op != ir.OpBranch && v != store.access && v != load.access {
			return store, load, false
		}
		usesOutside += r.uses[v]
		r.w.operands = r.Operands(v, r.w.operands)
		for _, x := range r.w.operands {
			if r.BlockOf(*x) == l.Header {
				usesOutside--
			}
		}
	}
	return store, load, store.access != 0 && usesOutside == 0
}

// fillByte returns an I32 whose low byte fills all that a store writes, or none.
func (r *reducer) fillByte(store ir.Value) ir.Value {
	x, size := r.Insts[store].B, r.AccessSize(store)
	if size == 1 && r.Type(x) == ir.I32 && r.loop.isInvariant(r.Func, x) {
		return x
	}
	if r.Op(x) != ir.OpConst || size > 8 {
		return 0
	}
	if n := r.Insts[x].Int(); uint64(n^(n&0xff*everyByte))&lowBits(8*size) == 0 {
		return r.Int(ir.I32, n&0xff)
	}
	return 0
}

// isPlainCopy reports whether the store writes just what the load read, to another object.
func (r *reducer) isPlainCopy(store, load groupedAccess) bool {
	if r.Insts[store.access].B != load.access || r.AccessSize(store.access) != r.AccessSize(load.access) {
		return false
	}
	if r.aliases == nil {
		r.aliases = r.w.analyseAliases()
	}
	a := r.aliases
	return a.inDifferentObjects(a.locate(store.access).root, a.locate(load.access).root)
}

func (r *reducer) firstAddress(a groupedAccess) ir.Value {
	g := &r.groups[a.group]
	c, _ := r.loop.counterOf(r.Func, g.counter)
	return r.Binary(ir.OpPtrAdd, r.emitBase(&g.stream, a.offset), r.emitScaled(&g.stream, r.extendCounter(c.phi, c.start)))
}
