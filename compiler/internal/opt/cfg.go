package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// cfgSimplifier removes the branches and blocks that decide or do nothing.
type cfgSimplifier struct {
	ir.Builder
	uses       []int32      // by Value; empty until they are needed
	mergedInto []ir.BlockID // by BlockID
}

// maxEditedPreds bounds the phis that gain an input for each edge that is moved,
// which takes time in proportion to their length.
const maxEditedPreds = 48

// hasLongPhis reports whether the phis of b have more than maxEditedPreds inputs.
func hasLongPhis(f *ir.Func, b ir.BlockID) bool {
	first := f.Blocks[b].First
	return f.Op(first) == ir.OpPhi && len(f.List(first)) > 2*maxEditedPreds
}

func simplifyCFG(w *Workspace) bool {
	const maxRounds = 3
	c := &w.cfg
	c.Func = w.f
	changed := false
	for range maxRounds {
		if !c.shortenEdges(w.flow.CFG()) {
			break
		}
		w.flowChanged()
		changed = true
	}
	if c.mergeChains(w.flow.CFG()) {
		w.flow.Invalidate()
		changed = true
	}
	return changed
}

// constantTarget returns where the branch or switch that ends b would go if it
// tested x, or none if that is not a constant.
func constantTarget(f *ir.Func, b ir.BlockID, x ir.Value) ir.BlockID {
	last := f.Blocks[b].Last
	if op := f.Op(last); op != ir.OpBranch && op != ir.OpSwitch || f.Op(x) != ir.OpConst {
		return 0
	}
	low, high := f.ConstBits(x)
	if f.Op(last) == ir.OpBranch {
		return branchTarget(f, b, low|high != 0)
	}
	n, cases := int64(low), f.Cases(last)
	i, _ := slices.BinarySearchFunc(cases, n, func(c ir.Case, n int64) int {
		if c.High < n {
			return -1
		}
		return 1
	})
	if i < len(cases) && cases[i].Low <= n && int64(high) == n>>63 {
		return f.Succs(b)[cases[i].Succ]
	}
	return f.Succs(b)[0]
}

func branchTarget(f *ir.Func, b ir.BlockID, holds bool) ir.BlockID {
	if holds {
		return f.Succs(b)[0]
	}
	return f.Succs(b)[1]
}

// shortenEdges goes backwards, so that a chain of empty blocks collapses at once.
func (c *cfgSimplifier) shortenEdges(cfg *ir.CFG) bool {
	c.uses = c.uses[:0]
	changed := false
	for _, b := range slices.Backward(cfg.Order) {
		op := c.Op(c.Blocks[b].Last)
		if op != ir.OpJump && op != ir.OpBranch && op != ir.OpSwitch {
			continue
		}
		for i := range c.Succs(b) {
			changed = c.bypass(b, i) || changed
		}
		changed = op != ir.OpJump && c.reduceTest(b) || changed
	}
	return changed
}

// reduceTest replaces a branch or switch by something simpler if it can.
func (c *cfgSimplifier) reduceTest(b ir.BlockID) bool {
	last, succs := c.Blocks[b].Last, c.Succs(b)
	in := c.Insts[last]
	to := constantTarget(c.Func, b, in.A)
	if to == 0 {
		to = c.soleTarget(succs)
	}
	if to != 0 {
		c.SetJump(b, to)
		return true
	}
	if in.Op != ir.OpSwitch || len(c.Cases(last)) != 1 || c.Type(in.A) > ir.I64 {
		return false
	}
	only, t := c.Cases(last)[0], c.Type(in.A)
	c.SetBefore(last)
	var test ir.Value
	if only.Low == only.High {
		test = c.Cmp(ir.Eq, in.A, c.Int(t, only.Low))
	} else {
		test = c.Cmp(ir.ULe, c.BinaryInt(ir.OpAdd, in.A, -only.Low), c.Int(t, only.High-only.Low))
	}
	c.Insts[last] = ir.Inst{Op: ir.OpBranch, A: test}
	c.SetSuccs(b, succs[only.Succ], succs[0])
	return true
}

// soleTarget returns the one successor that can be reached, or none if there are more.
func (c *cfgSimplifier) soleTarget(succs []ir.BlockID) ir.BlockID {
	sole := succs[0]
	for _, s := range succs[1:] {
		switch {
		case c.Op(c.Blocks[sole].First) == ir.OpUnreachable:
			sole = s
		case s != sole && c.Op(c.Blocks[s].First) != ir.OpUnreachable:
			return 0
		}
	}
	return sole
}

// bypass leads edge i of b past a block that holds only phis and a jump.
func (c *cfgSimplifier) bypass(b ir.BlockID, i int) bool {
	via := c.Succs(b)[i]
	first, last := c.Blocks[via].First, c.Blocks[via].Last
	if c.Op(last) != ir.OpJump || first != last && c.Op(c.Prev(last)) != ir.OpPhi {
		return false
	}
	to := c.Succs(via)[0]
	head := c.Blocks[to].First
	if to == via || to == b && c.Op(c.Blocks[b].Last) == ir.OpJump {
		return false
	}
	if hasLongPhis(c.Func, to) || c.Op(head) == ir.OpPhi && c.Op(c.Blocks[b].Last) == ir.OpSwitch {
		return false
	}
	if first != last && (hasLongPhis(c.Func, via) || !c.phisOnlyFeed(via, to)) {
		return false
	}
	if c.Op(head) == ir.OpPhi && !c.extendPhis(b, via, to) {
		return false
	}
	c.Succs(b)[i] = to
	return true
}

// phisOnlyFeed reports whether the phis of via serve only as its inputs to those of to.
func (c *cfgSimplifier) phisOnlyFeed(via, to ir.BlockID) bool {
	if c.Op(c.Blocks[to].First) != ir.OpPhi {
		return false
	}
	if len(c.uses) == 0 {
		c.uses = c.CountUses(c.uses)
	}
	var others int32
	for phi := c.Blocks[via].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		others += c.uses[phi]
	}
	for phi := c.Blocks[to].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		if c.BlockOf(c.PhiInput(phi, via)) == via {
			others--
		}
	}
	return others == 0
}

// extendPhis gives the phis of to what they would get from b by way of via. It
// fails if they already get something else from b.
func (c *cfgSimplifier) extendPhis(b, via, to ir.BlockID) bool {
	for phi := c.Blocks[to].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		x := c.PhiInput(phi, via)
		if c.BlockOf(x) == via {
			x = c.PhiInput(x, b)
		}
		switch c.PhiInput(phi, b) {
		case x:
		case 0: // then none of them has an input from b
			c.AddPhiInput(phi, b, x)
			if len(c.uses) > 0 {
				c.uses[x]++
			}
		default:
			return false
		}
	}
	return true
}

// mergeChains joins each block to its only predecessor, where that just jumps to it.
func (c *cfgSimplifier) mergeChains(cfg *ir.CFG) bool {
	c.mergedInto = dense.Zeroed(c.mergedInto, len(c.Blocks))
	changed := false
	for _, b := range cfg.Order {
		for c.Op(c.Blocks[b].Last) == ir.OpJump && len(cfg.Preds(c.Succs(b)[0])) == 1 {
			c.absorb(b, c.Succs(b)[0])
			changed = true
		}
	}
	if !changed {
		return false
	}
	for _, b := range cfg.Order {
		for phi := c.Blocks[b].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
			list := c.List(phi)
			for i := 0; i < len(list); i += 2 {
				if into := c.mergedInto[list[i]]; into != 0 {
					list[i] = ir.Value(into)
				}
			}
		}
	}
	c.ResolveAliases()
	return true
}

func (c *cfgSimplifier) absorb(b, next ir.BlockID) {
	c.Remove(c.Blocks[b].Last)
	for v := c.Blocks[next].First; v != 0; v = c.Blocks[next].First {
		if c.Op(v) == ir.OpPhi {
			c.Replace(v, c.List(v)[1])
		} else {
			c.Move(v, b, 0)
		}
	}
	c.SetSuccs(b, c.Succs(next)...)
	c.Blocks[b].Flags |= c.Blocks[next].Flags
	c.ClearBlock(next)
	c.mergedInto[next] = b
}
