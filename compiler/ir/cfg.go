package ir

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
)

// CFG holds the order and the predecessors of a function's reachable blocks.
type CFG struct {
	// Order is a reverse postorder. Where that leaves a choice between the
	// successors of a block, the one with the lower id comes first.
	Order []BlockID

	rank    []int32 // by BlockID: one more than the index in Order, or 0
	preds   dense.Rows[BlockID, BlockID]
	scratch []BlockID
}

// Compute analyses f.
func (c *CFG) Compute(f *Func) {
	c.computeOrder(f)
	c.preds.Reset(len(f.Blocks))
	c.scratch = dense.Zeroed(c.scratch, len(f.Blocks))
	lastPred := c.scratch
	for _, b := range c.Order {
		for _, s := range f.Succs(b) {
			if lastPred[s] != b {
				lastPred[s] = b
				c.preds.Add(s, b)
			}
		}
	}
	c.preds.Finish()
}

// computeOrder searches depth first. A negated id on the stack marks the point
// where the search leaves that block.
func (c *CFG) computeOrder(f *Func) {
	c.rank = dense.Zeroed(c.rank, len(f.Blocks))
	c.Order = c.Order[:0]
	stack := append(c.scratch[:0], Entry)
	for len(stack) > 0 {
		top := len(stack) - 1
		b := stack[top]
		switch {
		case b < 0:
			c.Order = append(c.Order, -b)
			stack = stack[:top]
		case c.rank[b] != 0:
			stack = stack[:top]
		default:
			c.rank[b] = 1
			stack[top] = -b
			for _, s := range f.Succs(b) {
				if c.rank[s] == 0 {
					stack = append(stack, s)
				}
			}
			if pushed := stack[top+1:]; len(pushed) > 2 {
				slices.Sort(pushed)
			} else if len(pushed) == 2 && pushed[0] > pushed[1] {
				pushed[0], pushed[1] = pushed[1], pushed[0]
			}
		}
	}
	c.scratch = stack
	slices.Reverse(c.Order)
	for i, b := range c.Order {
		c.rank[b] = int32(i + 1)
	}
}

// NumBlocks returns a bound on the ids of the blocks that were analysed.
func (c *CFG) NumBlocks() int { return len(c.rank) }

// Reachable reports whether some path leads from the entry to b.
func (c *CFG) Reachable(b BlockID) bool { return c.rank[b] != 0 }

// Index returns the place of b in Order, or -1 if it is unreachable.
func (c *CFG) Index(b BlockID) int { return int(c.rank[b]) - 1 }

// Preds returns the distinct reachable predecessors of b, sorted as in Order.
func (c *CFG) Preds(b BlockID) []BlockID { return c.preds.Row(b) }

// StartsCycle reports whether an edge leads back to b from itself or a later block in
// Order. Every cycle has such a block, and a loop's header is one.
func (c *CFG) StartsCycle(b BlockID) bool {
	preds := c.Preds(b)
	return len(preds) > 0 && c.rank[preds[len(preds)-1]] >= c.rank[b]
}

// SplitEdge puts a new block on every edge between two blocks, and returns it.
// It takes time in proportion to from's successors and the inputs of to's phis.
func (f *Func) SplitEdge(from, to BlockID) BlockID {
	middle := f.NewBlock()
	f.Blocks[middle].Flags = (f.Blocks[from].Flags | f.Blocks[to].Flags) & Cold
	f.Insert(Inst{Op: OpJump}, f.Pos[f.Blocks[from].Last], middle, 0)
	f.SetSuccs(middle, to)
	succs := f.Succs(from)
	for i, s := range succs {
		if s == to {
			succs[i] = middle
		}
	}
	f.RenamePhiPred(to, from, middle)
	return middle
}

// RemoveUnreachable deletes the blocks that cfg does not reach, and the phi
// inputs of edges that no longer exist. An unreachable block whose address is
// taken stays, holding only OpUnreachable. The analyses of f remain valid.
func (f *Func) RemoveUnreachable(cfg *CFG) {
	for b := Entry; int(b) < len(f.Blocks); b++ {
		if cfg.Reachable(b) || f.Blocks[b].First == 0 {
			continue
		}
		pos := f.Pos[f.Blocks[b].First]
		f.ClearBlock(b)
		if f.Blocks[b].Flags&AddressTaken != 0 {
			f.Insert(Inst{Op: OpUnreachable}, pos, b, 0)
		}
	}
	cfg.scratch = dense.Zeroed(cfg.scratch, len(f.Blocks))
	leadsTo := cfg.scratch
	for _, b := range cfg.Order {
		phi := f.Blocks[b].First
		if f.Op(phi) != OpPhi {
			continue
		}
		for _, p := range cfg.Preds(b) {
			leadsTo[p] = b
		}
		for ; f.Op(phi) == OpPhi; phi = f.Next(phi) {
			list := f.List(phi)
			kept := list[:0]
			for i := 0; i < len(list); i += 2 {
				if leadsTo[list[i]] == b {
					kept = append(kept, list[i], list[i+1])
				}
			}
			f.Insts[phi].B = Value(len(kept))
		}
	}
}

// ClearBlock removes the instructions and successors of b.
func (f *Func) ClearBlock(b BlockID) {
	for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
		f.Insts[v], f.links[v].block = Inst{}, 0
	}
	f.Blocks[b] = Block{Flags: f.Blocks[b].Flags}
}
