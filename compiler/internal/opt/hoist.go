package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// hoister moves what does not change in a loop to its preheader, from the
// innermost loops outwards.
//
// Each hoisted value takes a register for the whole loop. So a value stays if its
// block seldom runs, and one that its users can absorb (a constant offset, a
// comparison) moves only along with a user.
type hoister struct {
	*aliases
	frequencies *ir.Frequencies
	loop        *loop
	movable     []ir.LoopID // by Value: the loop in which it is invariant, though it still lies there

	writes   []ir.Value // of the loop, as far as maxLoopAccesses
	loads    []ir.Value
	certain  []ir.Value // loads and stores that run whenever the loop is entered
	hotCalls bool       // a call runs on a good share of the turns

	promotions []promotion
	promoted   []bool // by Value: an access that some promotion has claimed
	accesses   []ir.Value
	changed    bool
}

const (
	maxLoopAccesses = 64
	maxMovedChain   = 4
)

func hoistInvariants(w *Workspace) bool {
	loops := w.findLoops()
	if len(loops) == 0 {
		return false
	}
	h := &w.hoister
	h.aliases, h.frequencies, h.changed = w.analyseAliases(), w.flow.Frequencies(), false
	h.movable, h.promoted = dense.Zeroed(h.movable, len(w.f.Insts)), dense.Zeroed(h.promoted, len(w.f.Insts))
	h.promotions, h.accesses = h.promotions[:0], h.accesses[:0]
	for i := range loops {
		h.loop = &loops[i]
		h.survey()
		h.hoistLoop()
		h.planPromotions()
	}
	return h.promote() || h.changed
}

// survey lists the accesses of the loop.
func (h *hoister) survey() {
	f, l := h.f, h.loop
	h.writes, h.loads, h.certain, h.hotCalls = h.writes[:0], h.loads[:0], h.certain[:0], false
	for _, b := range l.blocks {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			op := f.Op(v)
			if op < ir.OpLoad {
				continue
			}
			if h.w.isWrite(v) {
				h.writes = append(h.writes, v)
			} else if op.ReadsMemory() {
				h.loads = append(h.loads, v)
			}
			h.hotCalls = h.hotCalls || op == ir.OpCall && 4*h.frequencies.Of(b) > h.frequencies.Of(l.Header)
		}
	}
}

// hoistLoop takes the blocks in reverse postorder. An instruction is certain to run once the
// loop is entered if every turn has it, and nothing that may come before it can leave or call.
// Within an inner cycle, later blocks may come before it too.
func (h *hoister) hoistLoop() {
	f, l, cfg := h.f, h.loop, h.w.flow.CFG()
	mayHaveLeft, endOfCycles := false, 0
	for _, b := range l.blocks {
		if preds := cfg.Preds(b); b != l.Header {
			endOfCycles = max(endOfCycles, cfg.Index(preds[len(preds)-1]))
		}
		own := l.forest.Of(b) == l.id
		certain := own && !mayHaveLeft && endOfCycles < cfg.Index(b) && h.w.runsEveryTurn(l, b)
		worthwhile := own && h.frequencies.Of(b) > h.frequencies.Of(l.preheader) && 8*h.frequencies.Of(b) > h.frequencies.Of(l.Header)
		for v, next := f.Blocks[b].First, ir.Value(0); v != 0; v = next {
			next = f.Next(v)
			in := &f.Insts[v]
			if in.HasEffect() && !in.Op.IsTerminator() && (in.Op != ir.OpStore || !isPlain(in)) {
				mayHaveLeft, certain = true, false
			}
			if certain && (in.Op == ir.OpLoad || in.Op == ir.OpStore) {
				h.certain = append(h.certain, v)
			}
			if worthwhile && h.canMove(v, certain) {
				if h.movable[v] = l.id; h.paysToMove(v) {
					h.move(v)
				}
			}
		}
		mayHaveLeft = mayHaveLeft || l.isLeftFrom(f, b)
	}
}

// isInvariant reports whether x lies outside the loop, or could with a few others.
func (h *hoister) isInvariant(x ir.Value) bool {
	return h.loop.isInvariant(h.f, x) || h.movable[x] == h.loop.id
}

// canMove reports whether v has the same value on every turn, and is safe to compute beforehand.
func (h *hoister) canMove(v ir.Value, certain bool) bool {
	in := &h.f.Insts[v]
	if !in.Op.IsArithmetic() && !in.Op.IsVector() && in.Op != ir.OpLoad && in.Op != ir.OpTLSAddr {
		return false
	}
	for _, x := range in.Args() {
		if !h.isInvariant(x) || h.chainLength(x) >= maxMovedChain {
			return false
		}
	}
	if in.Op != ir.OpLoad {
		return certain || !in.Op.MayTrap() && (in.Op != ir.OpFDiv && in.Op != ir.OpFSqrt || h.w.runsEveryTurn(h.loop, h.f.BlockOf(v)))
	}
	l := h.locate(v)
	return isPlain(in) && (certain || alwaysReadable(h.f, l)) && h.isUnwritten(l)
}

func (h *hoister) isUnwritten(l location) bool {
	if h.w.constantData(l.root) != nil {
		return true
	}
	return len(h.writes) <= maxLoopAccesses && !slices.ContainsFunc(h.writes, func(v ir.Value) bool { return h.mayWrite(v, l) })
}

// chainLength returns how deep move would have to go for an invariant x.
func (h *hoister) chainLength(x ir.Value) (length int) {
	if h.loop.isInvariant(h.f, x) {
		return 0
	}
	in := &h.f.Insts[x]
	for _, operand := range in.Args() {
		length = max(length, h.chainLength(operand))
	}
	return length + 1
}

func (h *hoister) paysToMove(v ir.Value) bool {
	switch in := &h.f.Insts[v]; in.Op {
	case ir.OpCmp, ir.OpTrunc:
		return false
	case ir.OpPtrAdd:
		if h.f.Op(in.B) == ir.OpConst {
			return false
		}
	case ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem, ir.OpFDiv, ir.OpFSqrt, ir.OpTLSAddr:
		return true
	}
	// Few registers survive a call, and one instruction costs no more than a reload.
	return !h.hotCalls || h.chainLength(v) > 2
}

// move takes an invariant value to the preheader, after those of its operands that lie in the loop.
func (h *hoister) move(v ir.Value) {
	if h.loop.isInvariant(h.f, v) {
		return
	}
	in := &h.f.Insts[v]
	for _, x := range in.Args() {
		h.move(x)
	}
	h.f.Move(v, h.loop.preheader, h.f.Blocks[h.loop.preheader].Last)
	h.changed = true
}
