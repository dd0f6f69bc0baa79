package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// Selection visits the blocks in postorder and each from its end, so that it
// meets a value's uses before the value. The code for one IR instruction is a
// group, emitted front to back; the groups are put in order at the end.

// selection is the state behind a Selector.
type selection struct {
	fn          *function
	backend     Backend
	flow        ir.Flow
	allocatable asm.RegSet
	err         *Error

	values    []valueInfo // by Value
	uses      []int32     // by Value
	slots     []int32     // by SlotID: its frame object
	zero      [ir.NumTypes]ir.Value
	scratch   int32
	phiInputs dense.Rows[ir.BlockID, [2]ir.Value] // by predecessor: (phi, input)
	hoisted   []hoistedConstant
	hoistedTo []int32 // by BlockID: the last of its hoisted constants

	block    ir.BlockID
	root     ir.Value // the instruction being selected
	tailCall ir.Value
	pos      diag.Pos
	stretch  int32 // numbers the runs of a block that hold no call

	buffer    []asm.Inst
	groups    []int32 // where each ends in buffer
	blockEnds []int32 // where each block, in postorder, ends in groups
	atEntry   []asm.Inst

	mover     parallelMover
	edgeBlock []ir.BlockID
	edgesInto dense.Rows[ir.BlockID, [2]ir.BlockID] // by target: (source, new block)
}

type valueInfo struct {
	reg         asm.Reg // or frame object; none until something needs the value
	epoch       int32   // differs between instructions that have an effect between them
	addressUses int32
	feedsPhi    bool

	// A floating value is in reg throughout one stretch, by the instructions
	// buffer[from:to]. It may also have been hoisted.
	stretch, from, to, hoisted int32
}

// run selects the instructions of f into fn.
func (s *Selector) run(f *ir.Func, fn *function) *Error {
	s.F, s.Options, s.GlobalBase = f, fn.options, 0
	s.fn, s.backend, s.err, s.scratch = fn, fn.target.Backend, nil, 0
	s.buffer, s.groups, s.blockEnds, s.atEntry = s.buffer[:0], append(s.groups[:0], 0), s.blockEnds[:0], s.atEntry[:0]
	s.flow.Reset(f)
	s.prepare()
	s.describeBlocks()
	s.buffer = slices.Grow(s.buffer, len(f.Insts)+len(f.Blocks))
	s.hoisted, s.hoistedTo = dense.Zeroed(s.hoisted, 1), dense.Zeroed(s.hoistedTo, len(f.Blocks))

	for _, b := range slices.Backward(s.flow.CFG().Order) {
		s.blockEnds = append(s.blockEnds, int32(len(s.groups)))
		s.selectBlock(b)
	}
	s.orderGroups()
	return s.err
}

func (s *Selector) machineBlock(b ir.BlockID) *block { return &s.fn.blocks[s.flow.CFG().Index(b)] }

// describeBlocks makes the machine blocks, one for each reachable IR block.
func (s *Selector) describeBlocks() {
	f, fn, cfg := s.F, s.fn, s.flow.CFG()
	fn.code.Labels = int32(len(f.Blocks))
	fn.blocks = dense.Zeroed(fn.blocks, len(cfg.Order))
	fn.edges = fn.edges[:0]
	for i, b := range cfg.Order {
		start := len(fn.edges)
		for _, p := range cfg.Preds(b) {
			fn.edges = append(fn.edges, int32(cfg.Index(p)))
		}
		middle := len(fn.edges)
		for _, succ := range f.Succs(b) {
			fn.edges = append(fn.edges, int32(cfg.Index(succ)))
		}
		slices.Sort(fn.edges[middle:])
		fn.blocks[i] = block{
			preds: fn.edges[start:middle], succs: slices.Compact(fn.edges[middle:]),
			frequency: 1, loop: -1, outerLoop: -1, label: BlockLabel(b),
			addressTaken: f.Blocks[b].Flags&ir.AddressTaken != 0,
			keepsJump:    f.Insts[f.Blocks[b].Last].Flags&ir.Volatile != 0,
			dispatches:   f.Op(f.Blocks[b].Last) == ir.OpIndirectJump,
		}
	}
	if !s.Options.Optimize {
		return
	}
	loops, frequencies := s.flow.Loops(), s.flow.Frequencies()
	header := func(id ir.LoopID) int32 {
		if id == 0 {
			return -1
		}
		return int32(cfg.Index(loops.All[id].Header))
	}
	for i, b := range cfg.Order {
		blk, id := &fn.blocks[i], loops.Of(b)
		blk.frequency, blk.loop, blk.outerLoop = frequencies.Of(b), header(id), header(loops.All[id].Parent)
		blk.cold = frequencies.Cold(b)
	}
}

func (s *Selector) selectBlock(b ir.BlockID) {
	f := s.F
	s.block, s.tailCall = b, s.findTailCall(b)
	s.stretch++
	last := f.Blocks[b].Last
	if s.tailCall != 0 {
		last = s.tailCall
	}
	s.selectGroup(last)
	s.emitHoisted()
	s.endGroup()
	for v := f.Prev(last); v != 0; v = f.Prev(v) {
		if s.Needed(v) || s.Inst(v).HasEffect() {
			s.selectGroup(v)
		}
	}
	if b == ir.Entry {
		s.pos = s.Symbol(f.Symbol).Pos
		s.takeParams()
		for _, in := range s.atEntry {
			s.Emit(in)
		}
		s.endGroup()
	}
}

func (s *Selector) selectGroup(v ir.Value) {
	s.root, s.pos = v, s.F.Pos[v]
	regs, ptr := &s.fn.target.Registers, s.F.Module.Ptr
	switch in := s.Inst(v); in.Op {
	case ir.OpPhi, ir.OpParam, ir.OpResult:
	case ir.OpUnreachable:
		s.Emit(asm.Inst{}) // every block has an instruction
	case ir.OpJump:
		s.copyPhiInputs()
		s.JumpTo(0)
	case ir.OpStackSave:
		s.Move(ptr, s.Def(v), regs.StackPointer)
	case ir.OpStackRestore:
		s.Move(ptr, regs.StackPointer, s.Use(in.A))
	case ir.OpFrameAddr:
		s.Move(ptr, s.Def(v), regs.FramePointer)
	case ir.OpAsm:
		s.stretch++
		s.selectAsm(v)
		s.stretch++
	case ir.OpAsmGoto:
		s.selectAsmGoto()
	case ir.OpCall:
		s.stretch++
		s.backend.Select(s, v)
		s.stretch++
	default:
		s.backend.Select(s, v)
	}
	s.endGroup()
}

func (s *Selector) endGroup() { s.groups = append(s.groups, int32(len(s.buffer))) }

// orderGroups moves the instructions from the buffer to their blocks.
func (s *Selector) orderGroups() {
	fn := s.fn
	fn.insts = slices.Grow(fn.insts[:0], len(s.buffer))
	g := int32(len(s.groups))
	for i := range fn.blocks {
		fn.blocks[i].start = int32(len(fn.insts))
		for first := s.blockEnds[len(fn.blocks)-1-i]; g > first; g-- {
			fn.insts = append(fn.insts, s.buffer[s.groups[g-2]:s.groups[g-1]]...)
		}
		fn.closeBlock(&fn.blocks[i], fn.insts)
	}
}

// copyPhiInputs gives the phis of the current block's successor their values,
// all at once.
func (s *Selector) copyPhiInputs() {
	inputs := s.phiInputs.Row(s.block)
	if len(inputs) == 0 || s.setBeforeBranch(inputs) {
		return
	}
	for _, in := range inputs {
		if !s.F.Op(in[1]).Floats() {
			s.mover.add(s.Def(in[0]), s.Use(in[1]), s.F.Type(in[0]))
		}
	}
	var aside asm.Reg
	for _, m := range s.mover.sequence() {
		if m.to == 0 {
			aside = s.Temp(m.typ)
			m.to = aside
		} else if m.from == 0 {
			m.from = aside
		}
		s.Move(m.typ, m.to, m.from)
	}
	for _, in := range inputs {
		if s.F.Op(in[1]).Floats() {
			s.materialize(s.Def(in[0]), in[1])
		}
	}
}
