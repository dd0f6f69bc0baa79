package lower

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/ir"
)

// The address of a label is that of its landing, a block that only jumps to the label.
// All computed gotos of a function meet in one OpIndirectJump to the landings. That
// keeps the number of edges linear, and leaves room on each for the copies of phis.

// landing returns the block that a computed goto to l enters.
func (f *function) landing(l *tree.Label) ir.BlockID {
	block := f.landings[l]
	if block == nowhere {
		block = f.b.NewBlock()
		f.b.Blocks[block].Flags |= ir.AddressTaken
		f.landings[l] = block
	}
	return block
}

// land fills the landing of the label l, which is about to be placed.
func (f *function) land(l *tree.Label) {
	f.jump(f.target(l))
	f.b.SetBlock(f.landing(l))
	f.jump(f.target(l))
	f.hasLandingInStmtExpr = f.hasLandingInStmtExpr || f.inStmtExpr > 0
}

func (f *function) computedGoto(e *tree.Expr) {
	if address := f.scalar(e); f.reachable() {
		f.computedGotos = append(f.computedGotos, ir.Value(f.b.Block), address)
		f.b.Jump(nowhere)
		f.b.SetBlock(nowhere)
	}
}

// finishComputedGotos emits the jump that all computed gotos share.
func (f *function) finishComputedGotos(labels []*tree.Label) {
	var landings []ir.BlockID
	for _, l := range labels {
		if !l.AddressTaken {
			continue
		}
		block := f.landing(l)
		landings = append(landings, block)
		if f.b.Blocks[block].First == 0 { // the label is in an expression that is never evaluated
			f.b.SetBlock(block)
			f.stop(ir.OpUnreachable)
		}
	}
	if len(f.computedGotos) == 0 {
		return
	}
	shared := f.b.NewBlock()
	for i := 0; i < len(f.computedGotos); i += 2 {
		f.b.Succs(ir.BlockID(f.computedGotos[i]))[0] = shared
	}
	f.b.SetBlock(shared)
	f.b.Terminate(ir.Inst{Op: ir.OpIndirectJump, A: f.b.Phi(shared, f.ptr, f.computedGotos...)}, landings...)
	if f.hasLandingInStmtExpr {
		f.passValuesThroughSlots()
	}
}

// passValuesThroughSlots stores every value that another block uses. In a + ({ l: b; }),
// the shared jump seems to lead to l from outside the expression, and so the
// definition of a would not dominate its use.
func (f *function) passValuesThroughSlots() {
	slots := make([]ir.Value, len(f.b.Insts))
	var operands []*ir.Value
	for user := range ir.Value(len(slots)) {
		if f.b.BlockOf(user) == nowhere {
			continue
		}
		operands = f.b.Operands(user, operands)
		for i := range len(operands) {
			x, use := *operands[i], user
			if f.b.Op(user) == ir.OpPhi {
				use = f.b.Blocks[f.b.List(user)[2*i]].Last
			}
			home, t := f.b.BlockOf(x), f.b.Type(x)
			if home <= ir.Entry || home == f.b.BlockOf(use) || f.b.Op(f.b.Blocks[home].Last) == ir.OpAsmGoto {
				continue
			}
			if slots[x] == 0 {
				slots[x] = f.newSlot(int64(t.Size()), abi.MaxAlign)
				f.b.SetBefore(f.b.Blocks[home].Last)
				f.b.Store(slots[x], x, ir.Access{})
			}
			f.b.SetBefore(use)
			loaded := f.b.Load(t, slots[x], ir.Access{})
			operands = f.b.Operands(user, operands)
			*operands[i] = loaded
		}
	}
}
