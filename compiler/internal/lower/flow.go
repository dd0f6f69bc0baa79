package lower

import (
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// Blocks are numbered in source order, so a block is made only when lowering gets to
// it. Until then the jumps to it wait in a list, and are patched afterwards. This also
// tells which code is dead: where a target that nothing jumps to follows a jump, the
// builder stays in the block nowhere, in which statements and expressions are skipped.

// nowhere is the builder's block while control cannot reach it.
const nowhere ir.BlockID = 0

// target is a point that control may jump to. The zero target lies ahead.
type target struct {
	block   ir.BlockID // none while it lies ahead
	waiting int32      // the first of the edges that wait for it, or 0
}

// edge is a successor of a block that waits for its target.
type edge struct {
	from       ir.BlockID
	succ, next int32
}

func (f *function) reachable() bool { return f.b.Block != nowhere }

// link makes t successor number succ of the current block, which has just been terminated.
func (f *function) link(succ int, t *target) {
	if t.block != nowhere {
		f.b.Succs(f.b.Block)[succ] = t.block
		return
	}
	f.edges = append(f.edges, edge{from: f.b.Block, succ: int32(succ), next: t.waiting})
	t.waiting = int32(len(f.edges) - 1)
}

// jump ends the current block with a jump to t.
func (f *function) jump(t *target) {
	if f.reachable() {
		f.b.Jump(nowhere)
		f.link(0, t)
		f.b.SetBlock(nowhere)
	}
}

// fork ends the current block with a branch on whether the integer x is not zero.
func (f *function) fork(x ir.Value, yes, no *target, hint ir.Hint) {
	if f.reachable() {
		f.b.Terminate(ir.Inst{Op: ir.OpBranch, Aux: uint8(hint), A: x}, nowhere, nowhere)
		f.link(0, yes)
		f.link(1, no)
		f.b.SetBlock(nowhere)
	}
}

// stop ends the current block with a terminator that has no successors.
func (f *function) stop(op ir.Op) {
	if f.reachable() {
		f.b.Terminate(ir.Inst{Op: op})
		f.b.SetBlock(nowhere)
	}
}

// open starts the block of t here, so that later code can jump back to it too.
func (f *function) open(t *target) {
	f.jump(t)
	t.block = f.b.NewBlock()
	for i := t.waiting; i != 0; i = f.edges[i].next {
		f.b.Succs(f.edges[i].from)[f.edges[i].succ] = t.block
	}
	f.b.SetBlock(t.block)
}

// reach puts t here, after all jumps to it. If there were none it needs no block.
func (f *function) reach(t *target) {
	if t.waiting != 0 {
		f.open(t)
	}
}

// join is a target that each path reaches with a value.
type join struct {
	target
	first int // its arrivals are those from this index on
}

// arrival is the value with which one block reaches a join.
type arrival struct {
	from ir.BlockID
	value
}

func (f *function) newJoin() join { return join{first: len(f.arrivals)} }

// arrive jumps to j with the value v.
func (f *function) arrive(j *join, v value) {
	if f.reachable() {
		f.arrivals = append(f.arrivals, arrival{f.b.Block, v})
		f.jump(&j.target)
	}
}

// merge puts j here, and returns the value of type t that arrived.
func (f *function) merge(j *join, t *types.Type) value {
	f.reach(&j.target)
	arrivals := f.arrivals[j.first:]
	f.arrivals = f.arrivals[:j.first]
	if len(arrivals) == 0 {
		return f.undefined(t)
	}
	v := arrivals[0].value
	if len(arrivals) == 1 || t.Kind == types.Void {
		return v
	}
	pairs := make([]ir.Value, 0, 8)
	for _, a := range arrivals {
		pairs = append(pairs, ir.Value(a.from), a.x)
		v.align, v.private = min(v.align, a.align), v.private && a.private
	}
	v.x = f.b.Phi(j.block, f.b.Type(v.x), pairs...)
	if t.Kind == types.Complex {
		for i, a := range arrivals {
			pairs[2*i+1] = a.y
		}
		v.y = f.b.Phi(j.block, f.b.Type(v.y), pairs...)
	}
	return v
}

// dropUnreachableCode removes the rest of the expressions that control left midway.
func (f *function) dropUnreachableCode() {
	for f.b.Blocks[nowhere].First != 0 {
		f.b.Remove(f.b.Blocks[nowhere].First)
	}
}
