package mach

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// splitEdges puts a block on each edge that may need moves and has no place for
// them: it leaves a branch, and enters a join or a block with phis. Those that
// stay empty vanish again in layout.
func (s *Selector) splitEdges() {
	f, cfg := s.F, s.flow.CFG()
	f.RemoveUnreachable(cfg)
	s.edgeBlock = dense.Zeroed(s.edgeBlock, len(f.Blocks))
	s.edgesInto.Reset(len(f.Blocks))
	for _, from := range cfg.Order {
		last := f.Blocks[from].Last
		if f.Op(last) == ir.OpJump {
			continue
		}
		firstNew := ir.BlockID(len(f.Blocks))
		for i, to := range f.Succs(from) {
			if len(cfg.Preds(to)) == 1 && f.Op(f.Blocks[to].First) != ir.OpPhi {
				continue
			}
			if s.edgeBlock[to] < firstNew {
				b := ir.Builder{Func: f, Block: f.NewBlock(), At: f.Pos[last]}
				b.Jump(to)
				f.Blocks[b.Block].Flags = f.Blocks[from].Flags & ir.Cold
				s.edgeBlock[to] = b.Block
				s.edgesInto.Add(to, [2]ir.BlockID{from, b.Block})
			}
			f.Succs(from)[i] = s.edgeBlock[to]
		}
	}
	s.edgesInto.Finish()
	s.renamePhiPreds(cfg)
	s.flow.Invalidate()
}

// renamePhiPreds tells the phis of the new blocks, in one sweep of each.
func (s *Selector) renamePhiPreds(cfg *ir.CFG) {
	f, via := s.F, s.edgeBlock
	clear(via)
	for _, to := range cfg.Order {
		edges := s.edgesInto.Row(to)
		for _, e := range edges {
			via[e[0]] = e[1]
		}
		for phi := f.Blocks[to].First; f.Op(phi) == ir.OpPhi; phi = f.Next(phi) {
			list := f.List(phi)
			for i := 0; i < len(list); i += 2 {
				if middle := via[list[i]]; middle != 0 {
					list[i] = ir.Value(middle)
				}
			}
		}
		for _, e := range edges {
			via[e[0]] = 0
		}
	}
}

// storeStackArguments turns the arguments that a call takes on the stack into
// ordinary stores to the slot area, which stands for the outgoing arguments.
// Those with a CopySize have been copied there already.
func (s *Selector) storeStackArguments(call ir.Value, area ir.SlotID) {
	f := s.F
	sig := f.CallSig(call)
	s.fn.frame.outgoing = max(s.fn.frame.outgoing, sig.StackSize)
	if sig.StackSize == 0 {
		return
	}
	b := ir.Builder{Func: f}
	b.SetBefore(call)
	for i, p := range sig.Params {
		if arg := f.List(call)[i+1]; p.Loc.Reg == 0 && f.Op(arg) != ir.OpUndef {
			b.Store(f.SlotAddr(area, int64(p.Loc.Offset)), arg, ir.Access{})
			f.List(call)[i+1] = f.Undef(p.Type)
		}
	}
}

// prepare makes the last changes to the IR, and gathers what selection asks
// about each value.
func (s *Selector) prepare() {
	f := s.F
	s.splitEdges()
	area := f.NewSlot(ir.Slot{})
	s.slots = dense.Zeroed(s.slots, len(f.Slots))
	s.slots[area] = OutgoingArea
	for v := range ir.Value(len(f.Insts)) {
		if f.BlockOf(v) != 0 {
			s.noteFrameNeeds(v, area)
		}
	}
	if s.fn.frame.Dynamic {
		s.fn.frame.outgoing = f.ArgumentRoom()
	}
	s.zero[ir.I32], s.zero[ir.I64] = f.Int(ir.I32, 0), f.Int(ir.I64, 0)

	s.uses = f.CountUses(s.uses)
	s.extendInLoads()
	s.values = dense.Zeroed(s.values, len(f.Insts))
	s.phiInputs.Reset(len(f.Blocks))
	var epoch int32
	for _, b := range s.flow.CFG().Order {
		epoch++
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			s.values[v].epoch = epoch
			if s.Inst(v).HasEffect() {
				epoch++
			}
			s.noteOperands(v)
		}
	}
	s.phiInputs.Finish()
}

// extendInLoads lets a load do the extension that is its only use, as every
// target's loads can.
func (s *Selector) extendInLoads() {
	f, changed := s.F, false
	for v := range ir.Value(len(f.Insts)) {
		in := f.Insts[v]
		if in.Op != ir.OpSext && in.Op != ir.OpZext || f.BlockOf(v) == 0 || s.uses[in.A] != 1 || s.fn.target.IsSplit(in.Type) {
			continue
		}
		load, size := &f.Insts[in.A], in.Aux/8
		if load.Op != ir.OpLoad || int(size) != f.AccessSize(in.A) || int(size) == in.Type.Size() {
			continue
		}
		load.Type, load.Aux, load.Flags = in.Type, size, load.Flags&^ir.Signed
		if in.Op == ir.OpSext {
			load.Flags |= ir.Signed
		}
		s.uses[in.A], changed = s.uses[v], true
		f.Replace(v, in.A)
	}
	if changed {
		f.ResolveAliases()
	}
}

func (s *Selector) noteFrameNeeds(v ir.Value, area ir.SlotID) {
	frame := &s.fn.frame
	switch s.F.Op(v) {
	case ir.OpCall:
		s.storeStackArguments(v, area)
		if s.Symbol(s.F.Callee(v)).Attrs&ir.ReturnsTwice != 0 {
			s.fn.returnsTwice = true
		}
	case ir.OpStackRestore:
		frame.Dynamic, frame.HasPointer = true, true
	case ir.OpFrameAddr, ir.OpReturnAddr:
		frame.HasPointer = true
	}
}

func (s *Selector) noteOperands(v ir.Value) {
	switch in := s.Inst(v); in.Op {
	case ir.OpLoad, ir.OpStore:
		s.values[in.A].addressUses++
	case ir.OpPtrAdd:
		if s.F.Op(in.B) == ir.OpConst {
			s.values[in.A].addressUses++
		}
	case ir.OpPhi:
		list := s.F.List(v)
		for i := 0; i < len(list) && s.uses[v] > 0; i += 2 {
			s.values[list[i+1]].feedsPhi = true
			s.phiInputs.Add(ir.BlockID(list[i]), [2]ir.Value{v, list[i+1]})
		}
	}
}
