package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// cloner gives one edge its own copy of the blocks that it leads to. Jump
// threading, loop rotation and unrolling all come down to that.
//
// The values of those blocks then have several definitions. Rather than placing
// phis itself, the cloner stores each definition to a new slot, loads it where it
// is used, and has SSA construction do the rest.
type cloner struct {
	ir.Builder
	w        *Workspace
	slotOf   []ir.Value // by Value: the address of its slot
	operands []*ir.Value
}

func (w *Workspace) beginCloning() *cloner {
	c := &w.cloner
	c.Func, c.w, c.slotOf = w.f, w, c.slotOf[:0]
	return c
}

// newVariable returns the address of a slot that promoteSlots will turn into values of type t.
func newVariable(f *ir.Func, t ir.Type) ir.Value {
	return f.SlotAddr(f.NewSlot(ir.Slot{Size: int64(t.Size()), Align: 16}), 0)
}

// clone copies a region that is entered only at its first block, and leads pred
// to the copy. Edges back to that block, and out of the region, keep their
// targets. If only is set, the last block of the copy just jumps there. The
// workspace's copier afterwards knows the copies.
func (c *cloner) clone(region []ir.BlockID, pred, only ir.BlockID) {
	copier, head := &c.w.copier, region[0]
	copier.Reset(c.Func, c.Func)
	for phi := c.Blocks[head].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		copier.SetValue(phi, c.PhiInput(phi, pred))
	}
	copier.Copy(region)
	for i, b := range region {
		made := copier.Block(b)
		if only != 0 && i == len(region)-1 {
			c.SetJump(made, only)
		}
		redirect(c.Func, made, copier.Block(head), head)
		c.feedSuccessors(b, made, copier.Block(head))
		c.storeDefinitions(b, made)
	}
	redirect(c.Func, pred, head, copier.Block(head))
}

// redirect leads the edges from b to one block to another. Phis are not updated.
func redirect(f *ir.Func, b, from, to ir.BlockID) {
	for i, s := range f.Succs(b) {
		if s == from {
			f.Succs(b)[i] = to
		}
	}
}

// feedSuccessors gives the phis of blocks older than firstMade their inputs from the copy of b.
func (c *cloner) feedSuccessors(b, made, firstMade ir.BlockID) {
	succs := c.Succs(made)
	for i, to := range succs {
		if to >= firstMade || c.Op(c.Blocks[to].First) != ir.OpPhi || slices.Contains(succs[:i], to) {
			continue
		}
		for phi := c.Blocks[to].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
			c.AddPhiInput(phi, made, c.w.copier.Value(c.PhiInput(phi, b)))
		}
	}
}

func (c *cloner) storeDefinitions(b, made ir.BlockID) {
	c.slotOf = dense.Extended(c.slotOf, len(c.Insts))
	c.SetBefore(c.Blocks[made].Last)
	for v := c.Blocks[b].First; v != 0; v = c.Next(v) {
		if t := c.Type(v); t.Size() > 0 {
			if c.slotOf[v] == 0 {
				c.slotOf[v] = newVariable(c.Func, t)
			}
			c.Store(c.slotOf[v], c.w.copier.Value(v), ir.Access{})
		}
	}
}

// finish stores the original of each copied value, makes its uses in other blocks
// load it, and rebuilds SSA. It reports whether anything was cloned.
func (c *cloner) finish() bool {
	if len(c.slotOf) == 0 {
		return false
	}
	for b := range c.Blocks {
		for v := c.Blocks[b].First; v != 0; v = c.Next(v) {
			if int(v) < len(c.slotOf) && c.slotOf[v] != 0 {
				c.SetBefore(c.Blocks[b].Last)
				c.Store(c.slotOf[v], v, ir.Access{})
			}
			c.rerouteOperands(v)
		}
	}
	c.w.flowChanged()
	promoteSlots(c.w)
	return true
}

func (c *cloner) rerouteOperands(v ir.Value) {
	c.operands = c.Operands(v, c.operands)
	for i := range c.operands {
		x, user := *c.operands[i], v
		if int(x) >= len(c.slotOf) || c.slotOf[x] == 0 {
			continue
		}
		if c.Op(v) == ir.OpPhi {
			user = endOf(c.Func, ir.BlockID(c.List(v)[2*i]))
		}
		if c.BlockOf(user) != c.BlockOf(x) {
			c.SetBefore(user)
			loaded := c.Load(c.Type(x), c.slotOf[x], ir.Access{})
			c.operands = c.Operands(v, c.operands) // the load may have moved them
			*c.operands[i] = loaded
		}
	}
}

// endOf returns the instruction before which code can be added at the end of b.
func endOf(f *ir.Func, b ir.BlockID) ir.Value {
	v := f.Blocks[b].Last
	if f.Op(v) == ir.OpAsmGoto {
		for f.Op(v) != ir.OpAsm {
			v = f.Prev(v)
		}
	}
	return v
}
