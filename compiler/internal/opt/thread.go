package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// threader lets a predecessor skip a test whose outcome it decides: it passes a
// constant to the phi that is tested, or has just made the same test itself. The
// predecessor gets its own copy of the small block, ending in a jump.
//
// The values of the block then have several definitions. Rather than placing phis
// itself, the pass stores each definition to a new slot, loads it where it is used,
// and has SSA construction do the rest.
type threader struct {
	ir.Builder
	cfg      *ir.CFG
	slotOf   []ir.Value // by Value: the address of its slot
	operands []*ir.Value
}

const (
	maxThreadedSize = 3 // instructions beside the phis, the comparison and the terminator
	maxThreadedPhis = 16
	maxLookBack     = 3 // edges searched for an earlier test
)

func threadJumps(w *Workspace) bool {
	t := &w.threader
	t.Func, t.cfg, t.slotOf = w.f, w.flow.CFG(), t.slotOf[:0]
	maxSize := maxThreadedSize
	if w.level == Os {
		maxSize = 0
	}
	changed := false
	for _, b := range t.cfg.Order {
		if !t.canCopy(b, maxSize) {
			continue
		}
		for _, pred := range t.cfg.Preds(b) {
			if to := t.outcome(pred, b); to != 0 && t.canLead(pred, to) {
				t.thread(&w.copier, pred, b, to)
				changed = true
			}
		}
	}
	if changed {
		t.reroute()
		w.flowChanged()
		promoteSlots(w)
	}
	return changed
}

// canCopy reports whether b is a small join that ends in a test. The header of a
// loop is left alone, since going past it would give the loop a second entry.
func (t *threader) canCopy(b ir.BlockID, maxSize int) bool {
	preds, last := t.cfg.Preds(b), t.Blocks[b].Last
	if op := t.Op(last); op != ir.OpBranch && op != ir.OpSwitch ||
		len(preds) < 2 || len(preds) > maxEditedPreds || t.cfg.Index(preds[len(preds)-1]) >= t.cfg.Index(b) {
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
	op, head := t.Op(t.Blocks[pred].Last), t.Blocks[to].First
	return (op == ir.OpJump || op == ir.OpBranch || op == ir.OpSwitch) &&
		(t.Op(head) != ir.OpPhi || len(t.List(head)) <= 2*maxEditedPreds)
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

func (t *threader) thread(copier *ir.Copier, pred, b, to ir.BlockID) {
	copier.Reset(t.Func, t.Func)
	for phi := t.Blocks[b].First; t.Op(phi) == ir.OpPhi; phi = t.Next(phi) {
		copier.SetValue(phi, t.PhiInput(phi, pred))
	}
	copier.Copy([]ir.BlockID{b})
	shortcut := copier.Block(b)
	t.SetJump(shortcut, to)
	for phi := t.Blocks[to].First; t.Op(phi) == ir.OpPhi; phi = t.Next(phi) {
		t.AddPhiInput(phi, shortcut, copier.Value(t.PhiInput(phi, b)))
	}
	for i, s := range t.Succs(pred) {
		if s == b {
			t.Succs(pred)[i] = shortcut
		}
	}
	t.slotOf = dense.Extended(t.slotOf, len(t.Insts))
	t.SetBefore(t.Blocks[shortcut].Last)
	for v := t.Blocks[b].First; v != 0; v = t.Next(v) {
		if size := t.Type(v).Size(); size > 0 {
			if t.slotOf[v] == 0 {
				t.slotOf[v] = t.SlotAddr(t.NewSlot(ir.Slot{Size: int64(size), Align: 16}), 0)
			}
			t.Store(t.slotOf[v], copier.Value(v), ir.Access{})
		}
	}
}

// reroute stores the original of each copied value, and makes its uses in other
// blocks load it.
func (t *threader) reroute() {
	for b := range t.Blocks {
		for v := t.Blocks[b].First; v != 0; v = t.Next(v) {
			if int(v) < len(t.slotOf) && t.slotOf[v] != 0 {
				t.SetBefore(t.Blocks[b].Last)
				t.Store(t.slotOf[v], v, ir.Access{})
			}
			t.rerouteOperands(v)
		}
	}
}

func (t *threader) rerouteOperands(v ir.Value) {
	t.operands = t.Operands(v, t.operands)
	for i := range t.operands {
		x, user := *t.operands[i], v
		if int(x) >= len(t.slotOf) || t.slotOf[x] == 0 {
			continue
		}
		if t.Op(v) == ir.OpPhi {
			user = endOf(t.Func, ir.BlockID(t.List(v)[2*i]))
		}
		if t.BlockOf(user) != t.BlockOf(x) {
			t.SetBefore(user)
			loaded := t.Load(t.Type(x), t.slotOf[x], ir.Access{})
			t.operands = t.Operands(v, t.operands) // the load may have moved them
			*t.operands[i] = loaded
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
