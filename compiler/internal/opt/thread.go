package opt

import "github.com/ccc/ccc/compiler/ir"

// threader lets a predecessor skip a test whose outcome it decides: it passes a
// constant to the phi that is tested, or has just made the same test itself. The
// predecessor gets its own copy of the small block, ending in a jump.
type threader struct {
	*cloner
	cfg *ir.CFG
}

const (
	maxThreadedSize = 3 // instructions beside the phis, the comparison and the terminator
	maxThreadedPhis = 16
	maxLookBack     = 3 // edges searched for an earlier test
)

func threadJumps(w *Workspace) bool {
	t := threader{w.beginCloning(), w.flow.CFG()}
	maxSize := maxThreadedSize
	if w.level == Os {
		maxSize = 0
	}
	for _, b := range t.cfg.Order {
		if !t.canCopy(b, maxSize) {
			continue
		}
		for _, pred := range t.cfg.Preds(b) {
			if to := t.outcome(pred, b); to != 0 && t.canLead(pred, to) {
				t.clone([]ir.BlockID{b}, pred, to)
			}
		}
	}
	return t.finish()
}

// canCopy reports whether b is a small join that ends in a test. The header of a
// loop is left alone, since going past it would give the loop a second entry.
func (t *threader) canCopy(b ir.BlockID, maxSize int) bool {
	preds, last := t.cfg.Preds(b), t.Blocks[b].Last
	if op := t.Op(last); op != ir.OpBranch && op != ir.OpSwitch ||
		len(preds) < 2 || len(preds) > maxEditedPreds || t.cfg.StartsCycle(b) {
		return false
	}
	size, phis := 0, 0
	for v := t.Blocks[b].First; v != last; v = t.Next(v) {
		switch op := t.Op(v); {
		case op == ir.OpPhi:
			phis++
		case op > ir.OpStore:
			return false
		case v != t.Insts[last].A:
			size++
		}
		if size > maxSize || phis > maxThreadedPhis {
			return false
		}
	}
	return true
}

func (t *threader) canLead(pred, to ir.BlockID) bool {
	op := t.Op(t.Blocks[pred].Last)
	return (op == ir.OpJump || op == ir.OpBranch || op == ir.OpSwitch) && !hasLongPhis(t.Func, to)
}

// onEdge returns what x is in b when control comes from pred.
func (t *threader) onEdge(x ir.Value, pred, b ir.BlockID) ir.Value {
	if t.Op(x) == ir.OpPhi && t.BlockOf(x) == b {
		return t.PhiInput(x, pred)
	}
	return x
}

// outcome returns where b goes when it is entered from pred, or none if that is not known.
func (t *threader) outcome(pred, b ir.BlockID) ir.BlockID {
	last := t.Insts[t.Blocks[b].Last]
	tested := t.onEdge(last.A, pred, b)
	if to := constantTarget(t.Func, b, tested); to != 0 || last.Op == ir.OpSwitch {
		return to
	}
	question := relationOf(t.Func, tested, true)
	if t.BlockOf(tested) == b {
		question.x, question.y = t.onEdge(question.x, pred, b), t.onEdge(question.y, pred, b)
	}
	answer := question.evaluate(t.Func)
	for from, to, n := pred, b, 0; answer == unknown && n < maxLookBack; n++ {
		if known, ok := edgeRelation(t.Func, from, to); ok {
			answer = known.implies(t.Func, question)
		}
		if len(t.cfg.Preds(from)) != 1 {
			break
		}
		from, to = t.cfg.Preds(from)[0], from
	}
	if answer == unknown {
		return 0
	}
	return branchTarget(t.Func, b, answer == yes)
}
