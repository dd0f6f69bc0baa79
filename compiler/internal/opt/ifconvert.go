package opt

import "github.com/ccc/ccc/compiler/ir"

// ifConverter removes branches that cost more than the code they skip. Two tests
// of one value become one test of a range, and short arms that only compute are
// both run, with selects to choose their results.
type ifConverter struct {
	ir.Builder
	cfg       *ir.CFG
	hasSelect bool
	supports  func(*ir.Func, ir.Value) bool
}

// maxSpeculated bounds the instructions of both arms and the selects together.
const maxSpeculated = 4

// hasSelect asks the target about a sample of a select between integers.
func hasSelect(m *ir.Module, supports func(*ir.Func, ir.Value) bool) bool {
	b := ir.Builder{Func: ir.NewFunc(m, 0, &ir.Signature{}), Block: ir.Entry}
	x := b.Undef(ir.I32)
	return supports(b.Func, b.Select(x, x, x))
}

func convertIfs(w *Workspace) bool {
	c := ifConverter{ir.Builder{Func: w.f}, w.flow.CFG(), w.program.hasSelect, w.config.Target.Supports}
	changed := false
	for _, b := range c.cfg.Order {
		// Predecessors come first, so a block that was emptied has lost its branch by now.
		for c.Op(c.Blocks[b].Last) == ir.OpBranch && (c.mergeTests(b, 0) || c.mergeTests(b, 1) || c.chooseAddress(b) || c.speculate(b)) {
			changed = true
		}
	}
	if changed {
		w.flowChanged()
	}
	return changed
}

// isArm reports whether just one edge of one branch leads to b.
func (c *ifConverter) isArm(b, branching ir.BlockID) bool {
	succs := c.Succs(branching)
	return len(c.cfg.Preds(b)) == 1 && succs[0] != succs[1] && c.Op(c.Blocks[b].First) != ir.OpPhi
}

// isSmallJoin reports whether the phis of b are cheap to search.
func (c *ifConverter) isSmallJoin(b ir.BlockID) bool {
	return c.Op(c.Blocks[b].First) != ir.OpPhi || len(c.cfg.Preds(b)) <= maxEditedPreds
}

// mergeTests joins the test of b with that of its successor i, where both leave
// for the same block and the values that pass both form one interval.
func (c *ifConverter) mergeTests(b ir.BlockID, i int) bool {
	second, exit := c.Succs(b)[i], c.Succs(b)[1-i]
	first, last := c.Blocks[second].First, c.Blocks[second].Last
	if !c.isArm(second, b) || c.Op(last) != ir.OpBranch || !c.isSmallJoin(exit) ||
		first != last && (c.Next(first) != last || c.Op(first) != ir.OpCmp) {
		return false
	}
	passed := c.Succs(second)[0]
	if passed == exit {
		passed = c.Succs(second)[1]
	} else if c.Succs(second)[1] != exit {
		return false
	}
	outer, _ := edgeRelation(c.Func, b, second)
	inner, distinct := edgeRelation(c.Func, second, passed)
	if !distinct || !c.isSmallJoin(passed) || c.countChoices(exit, b, second) != 0 {
		return false
	}
	both, ok := outer.and(c.Func, inner)
	if !ok {
		return false
	}
	branch := c.Blocks[b].Last
	c.hoist(second, branch)
	c.SetBefore(branch)
	test := c.Cmp(ir.ULe, c.BinaryInt(ir.OpAdd, outer.x, -int64(both.low)), c.Int(c.Type(outer.x), int64(both.span)))
	c.Insts[branch] = ir.Inst{Op: ir.OpBranch, A: test}
	c.SetSuccs(b, passed, exit)
	c.RenamePhiPred(passed, second, b)
	return true
}

// countChoices returns how many phis of join tell two predecessors apart. It
// returns a large number if a select could not do that cheaply.
func (c *ifConverter) countChoices(join, a, b ir.BlockID) (count int) {
	for phi := c.Blocks[join].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		switch x, y := c.PhiInput(phi, a), c.PhiInput(phi, b); {
		case x == y:
		case c.Type(phi).IsFloat() && c.selectsFloats(a, x, y):
			count++
		case c.Type(phi) > c.Module.Ptr || !c.hasSelect && (!c.isBit(x) || !c.isBit(y)):
			return maxSpeculated + 1
		default:
			count++
		}
	}
	return count
}

// selectsFloats asks the target whether it can choose between x, which comes from
// block a, and y. That may depend on the test, as for a minimum.
func (c *ifConverter) selectsFloats(a ir.BlockID, x, y ir.Value) bool {
	branching := a
	if c.Op(c.Blocks[a].Last) == ir.OpJump {
		branching = c.cfg.Preds(a)[0]
	}
	branch := c.Blocks[branching].Last
	if t := c.Type(x); t != ir.F32 && t != ir.F64 || c.Op(branch) != ir.OpBranch || !c.hasSelect {
		return false
	}
	c.SetBefore(branch)
	sample := c.Select(c.Insts[branch].A, x, y)
	defer c.Remove(sample)
	return c.supports == nil || c.supports(c.Func, sample)
}

// soleLoad returns the load that is all an arm does, but for a constant offset, or none.
func (c *ifConverter) soleLoad(arm, branching ir.BlockID) ir.Value {
	first, last := c.Blocks[arm].First, c.Blocks[arm].Last
	load := c.Prev(last)
	if !c.isArm(arm, branching) || c.Op(last) != ir.OpJump || c.Op(load) != ir.OpLoad || !isPlain(&c.Insts[load]) ||
		first != load && (c.Next(first) != load || c.Op(first) != ir.OpPtrAdd) {
		return 0
	}
	return load
}

// chooseAddress turns a choice between two members of one record, such as the step down
// a search tree, into one load from the chosen address. The arms are then fit to speculate.
func (c *ifConverter) chooseAddress(b ir.BlockID) bool {
	yes, no, branch := c.Succs(b)[0], c.Succs(b)[1], c.Blocks[b].Last
	x, y := c.soleLoad(yes, b), c.soleLoad(no, b)
	if x == 0 || y == 0 || !c.hasSelect || c.Succs(yes)[0] != c.Succs(no)[0] || ir.Hint(c.Insts[branch].Aux) != ir.NoHint {
		return false
	}
	left, right := c.Insts[x], c.Insts[y]
	base, leftOffset := splitConstant(c.Func, left.A)
	other, rightOffset := splitConstant(c.Func, right.A)
	if left.A = right.A; left.C != right.C {
		left.C, right.C = 0, 0 // the alias class that fits any member
	}
	if join := c.Succs(yes)[0]; left != right || base != other || c.Op(base).Floats() || c.BlockOf(base) == yes ||
		!c.isSmallJoin(join) || c.countChoices(join, yes, no) != 1 {
		return false
	}
	c.SetBefore(branch)
	left.A = c.Select(c.Insts[branch].A, c.Offset(base, leftOffset), c.Offset(base, rightOffset))
	load := c.Emit(left)
	c.Replace(x, load)
	c.Replace(y, load)
	for phi := c.Blocks[c.Succs(yes)[0]].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		c.ResolveOperands(phi)
	}
	return true
}

// isBit reports whether x is the constant 0 or 1. Choosing between those needs no select.
func (c *ifConverter) isBit(x ir.Value) bool {
	n, ok := c.IntValue(x)
	return ok && uint64(n) <= 1
}

// hoist moves the instructions of an arm before a branch, and deletes the arm.
func (c *ifConverter) hoist(arm ir.BlockID, branch ir.Value) {
	for v := c.Blocks[arm].First; v != c.Blocks[arm].Last; v = c.Blocks[arm].First {
		c.Move(v, c.BlockOf(branch), branch)
		c.Insts[v].Flags = 0 // the test may be what ruled out an overflow
	}
	c.ClearBlock(arm)
}

// follow returns where edge i of b leads if it may pass through an arm that is
// safe to run, the block from which it arrives there, and the cost of that arm.
func (c *ifConverter) follow(b ir.BlockID, i int) (join, from ir.BlockID, cost int) {
	arm := c.Succs(b)[i]
	last := c.Blocks[arm].Last
	if !c.isArm(arm, b) || c.Op(last) != ir.OpJump || c.Blocks[arm].Flags&ir.Cold != 0 {
		return arm, b, 0
	}
	for v := c.Blocks[arm].First; v != last; v = c.Next(v) {
		if cost++; cost > maxSpeculated || !c.isCheap(v) {
			return arm, b, 0
		}
	}
	return c.Succs(arm)[0], arm, cost
}

func (c *ifConverter) isCheap(v ir.Value) bool {
	switch in := &c.Insts[v]; in.Op {
	case ir.OpAdd, ir.OpSub, ir.OpPtrAdd, ir.OpAnd, ir.OpOr, ir.OpXor, ir.OpShl, ir.OpLShr, ir.OpAShr,
		ir.OpNeg, ir.OpNot, ir.OpSext, ir.OpZext, ir.OpTrunc, ir.OpCmp, ir.OpSelect:
		return max(in.Type, c.Type(in.A)) <= c.Module.Ptr
	}
	return false
}

// isIndexStep reports whether a phi of join chooses between an integer and that plus
// a constant. Later loads tend to wait for such an index, and a predicted branch
// lets them start long before a comparison of floats is done.
func (c *ifConverter) isIndexStep(join, a, b ir.BlockID) bool {
	for phi := c.Blocks[join].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		x, y := c.PhiInput(phi, a), c.PhiInput(phi, b)
		xBase, _ := splitConstant(c.Func, x)
		if yBase, _ := splitConstant(c.Func, y); x != y && xBase == yBase {
			return true
		}
	}
	return false
}

// speculate runs both arms of the branch that ends b, and turns the phis after them into selects.
func (c *ifConverter) speculate(b ir.BlockID) bool {
	branch := c.Blocks[b].Last
	join, yes, yesCost := c.follow(b, 0)
	other, no, noCost := c.follow(b, 1)
	if join != other || yes == no || ir.Hint(c.Insts[branch].Aux) != ir.NoHint || !c.isSmallJoin(join) ||
		yesCost+noCost+c.countChoices(join, yes, no) > maxSpeculated {
		return false
	}
	if test := &c.Insts[c.Insts[branch].A]; test.Op == ir.OpCmp && test.Cond().IsFloat() && c.isIndexStep(join, yes, no) {
		return false
	}
	for _, arm := range [...]ir.BlockID{yes, no} {
		if arm != b {
			c.hoist(arm, branch)
		}
	}
	c.SetBefore(branch)
	for phi := c.Blocks[join].First; c.Op(phi) == ir.OpPhi; phi = c.Next(phi) {
		x := c.PhiInput(phi, yes)
		if y := c.PhiInput(phi, no); x != y {
			x = c.Select(c.Insts[branch].A, x, y)
		}
		c.SetPhiInput(phi, b, x)
	}
	c.SetJump(b, join)
	return true
}
