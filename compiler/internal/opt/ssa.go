package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// ssaBuilder turns the loads and stores of variables into SSA values, after
// Cytron and others. A variable gets a phi in those blocks of the iterated
// dominance frontier of its stores where it is live. One walk down the dominator
// tree then replaces each load by the value last stored.
type ssaBuilder struct {
	*slotSplitter
	cfg *ir.CFG
	dom *ir.Dominators

	states []variableState
	blocks []ssaBlock
	defs   dense.Rows[int32, ir.BlockID] // by variable: the blocks that store it
	uses   dense.Rows[int32, ir.BlockID] // and those that load it before they store it
	phis   dense.Rows[ir.BlockID, binding]
	undo   []binding
	work   []ir.BlockID
	pairs  []ir.Value
}

type variableState struct {
	lastDef, lastUse ir.BlockID
	current          ir.Value // none while it is undefined
}

type ssaBlock struct {
	// Each mark holds for the variable whose index is one less.
	defines, live, hasPhi int32

	undoLevel int32      // the length of undo at its end
	inputs    int32      // how many its new phis have got
	lastPred  ir.BlockID // which gave the last of them
}

type binding struct {
	variable int32
	value    ir.Value
}

// A variable that is live in more blocks than this counts as live everywhere. That
// keeps the work linear, at the price of a few phis for removeDeadCode.
const maxLiveBlocks = 256

func promoteSlots(w *Workspace) bool {
	s := &w.ssa
	s.slotSplitter, s.cfg = &w.slots, w.flow.CFG()
	if len(w.f.Slots) == 0 || !s.split(w.f, s.cfg.Order) {
		return false
	}
	s.dom = w.flow.Dominators()
	s.states = dense.Zeroed(s.states, len(s.variables))
	s.blocks = dense.Zeroed(s.blocks, len(s.Blocks))
	s.findDefsAndUses()
	s.phis.Reset(len(s.Blocks))
	for variable := range int32(len(s.variables)) {
		if s.mayNeedPhis(variable) {
			s.placePhis(variable, s.markLive(variable))
		}
	}
	s.phis.Finish()
	s.undo = s.undo[:0]
	for _, b := range s.dom.Preorder {
		s.rename(b)
	}
	s.ResolveAliases()
	return true
}

// accessed returns the variable that v loads or stores, or -1.
func (s *ssaBuilder) accessed(v ir.Value) int32 {
	if in := &s.Insts[v]; in.Op == ir.OpLoad || in.Op == ir.OpStore {
		return s.variableAt(in.A)
	}
	return -1
}

func (s *ssaBuilder) findDefsAndUses() {
	s.defs.Reset(len(s.variables))
	s.uses.Reset(len(s.variables))
	for _, b := range s.cfg.Order {
		for v := s.Blocks[b].First; v != 0; v = s.Next(v) {
			variable := s.accessed(v)
			if variable < 0 {
				continue
			}
			switch state := &s.states[variable]; {
			case state.lastDef == b:
			case s.Op(v) == ir.OpStore:
				state.lastDef = b
				s.defs.Add(variable, b)
			case state.lastUse != b:
				state.lastUse = b
				s.uses.Add(variable, b)
			}
		}
	}
	s.defs.Finish()
	s.uses.Finish()
}

// mayNeedPhis spares most variables the search for where they are live.
func (s *ssaBuilder) mayNeedPhis(variable int32) bool {
	defs, uses := s.defs.Row(variable), s.uses.Row(variable)
	if len(defs) != 1 {
		return len(defs) > 0 && len(uses) > 0
	}
	for _, b := range uses {
		if b == defs[0] || !s.dom.Dominates(defs[0], b) {
			return true
		}
	}
	return false
}

// markLive marks the blocks that store the variable, and those at whose start it is live.
// It reports whether it found them all.
func (s *ssaBuilder) markLive(variable int32) bool {
	mark := variable + 1
	for _, b := range s.defs.Row(variable) {
		s.blocks[b].defines = mark
	}
	s.work = append(s.work[:0], s.uses.Row(variable)...)
	for _, b := range s.work {
		s.blocks[b].live = mark
	}
	for i := 0; i < len(s.work); i++ {
		if i > maxLiveBlocks {
			return false
		}
		for _, p := range s.cfg.Preds(s.work[i]) {
			if block := &s.blocks[p]; block.live != mark && block.defines != mark {
				block.live = mark
				s.work = append(s.work, p)
			}
		}
	}
	return true
}

func (s *ssaBuilder) placePhis(variable int32, pruned bool) {
	mark := variable + 1
	s.work = append(s.work[:0], s.defs.Row(variable)...)
	for i := 0; i < len(s.work); i++ {
		for _, join := range s.dom.Frontier(s.work[i]) {
			block := &s.blocks[join]
			if block.hasPhi == mark || pruned && block.live != mark {
				continue
			}
			block.hasPhi = mark
			s.pairs = dense.Zeroed(s.pairs, 2*len(s.cfg.Preds(join)))
			s.At = s.Pos[s.Blocks[join].First]
			s.phis.Add(join, binding{variable, s.Phi(join, s.variables[variable].typ, s.pairs...)})
			if block.defines != mark {
				s.work = append(s.work, join)
			}
		}
	}
}

func (s *ssaBuilder) rename(b ir.BlockID) {
	for level := int(s.blocks[s.dom.Parent(b)].undoLevel); len(s.undo) > level; {
		last := s.undo[len(s.undo)-1]
		s.states[last.variable].current, s.undo = last.value, s.undo[:len(s.undo)-1]
	}
	for _, phi := range s.phis.Row(b) {
		s.bind(phi.variable, phi.value)
	}
	for v := s.Blocks[b].First; v != 0; v = s.Next(v) {
		switch variable := s.accessed(v); {
		case variable < 0:
		case s.Op(v) == ir.OpLoad:
			s.Replace(v, s.current(variable))
		default:
			s.bind(variable, s.Insts[v].B)
			s.Remove(v)
		}
	}
	s.blocks[b].undoLevel = int32(len(s.undo))
	for _, succ := range s.Succs(b) {
		block := &s.blocks[succ]
		if block.lastPred == b {
			continue
		}
		for _, phi := range s.phis.Row(succ) {
			pair := s.List(phi.value)[2*block.inputs:]
			pair[0], pair[1] = ir.Value(b), s.current(phi.variable)
		}
		block.inputs, block.lastPred = block.inputs+1, b
	}
}

func (s *ssaBuilder) bind(variable int32, x ir.Value) {
	state := &s.states[variable]
	s.undo = append(s.undo, binding{variable, state.current})
	state.current = x
}

func (s *ssaBuilder) current(variable int32) ir.Value {
	if x := s.states[variable].current; x != 0 {
		return x
	}
	return s.Undef(s.variables[variable].typ)
}
