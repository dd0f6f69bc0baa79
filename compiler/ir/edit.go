package ir

import "github.com/ccc/ccc/compiler/diag"

// NewBlock adds an empty block.
func (f *Func) NewBlock() BlockID {
	f.Blocks = append(f.Blocks, Block{})
	return BlockID(len(f.Blocks) - 1)
}

// NewSlot adds a stack slot.
func (f *Func) NewSlot(s Slot) SlotID {
	f.Slots = append(f.Slots, s)
	return SlotID(len(f.Slots) - 1)
}

// add makes an instruction that is in no block.
func (f *Func) add(in Inst, pos diag.Pos) Value {
	f.Insts = append(f.Insts, in)
	f.Pos = append(f.Pos, pos)
	f.links = append(f.links, link{})
	return Value(len(f.Insts) - 1)
}

// Insert adds an instruction to block b in front of before, or at the end if
// before is none.
func (f *Func) Insert(in Inst, pos diag.Pos, b BlockID, before Value) Value {
	v := f.add(in, pos)
	f.attach(v, b, before)
	return v
}

// Move takes v out of its block and places it as Insert would.
func (f *Func) Move(v Value, b BlockID, before Value) {
	f.detach(v)
	f.attach(v, b, before)
}

// Remove deletes v. Next and Prev still lead to its old neighbours, so a walk
// may remove the instruction it stands on.
func (f *Func) Remove(v Value) {
	f.detach(v)
	f.Insts[v] = Inst{}
}

// Replace removes v and makes it stand for with. Its uses are rewritten by
// ResolveAliases, which a pass calls before it ends.
func (f *Func) Replace(v, with Value) {
	f.detach(v)
	f.Insts[v] = Inst{Op: OpAlias, Type: f.Insts[v].Type, A: with}
}

// Resolve returns the value that v stands for.
func (f *Func) Resolve(v Value) Value {
	if f.Insts[v].Op != OpAlias {
		return v
	}
	return f.resolveChain(v)
}

func (f *Func) resolveChain(v Value) Value {
	root := v
	for f.Insts[root].Op == OpAlias {
		root = f.Insts[root].A
	}
	for v != root {
		v, f.Insts[v].A = f.Insts[v].A, root
	}
	return root
}

// ResolveOperands rewrites those of v's operands that were replaced.
func (f *Func) ResolveOperands(v Value) {
	in := &f.Insts[v]
	t := opInfo[in.Op].traits
	if t&usesA != 0 {
		in.A = f.Resolve(in.A)
	}
	if t&usesB != 0 {
		in.B = f.Resolve(in.B)
	}
	if t&usesC != 0 {
		in.C = f.Resolve(in.C)
	}
	if t&hasList != 0 {
		list := f.List(v)
		for i := range list {
			if in.Op != OpPhi || i%2 == 1 {
				list[i] = f.Resolve(list[i])
			}
		}
	}
}

// ResolveAliases rewrites every use of a replaced value.
func (f *Func) ResolveAliases() {
	for v := range f.Insts {
		if f.links[v].block != 0 {
			f.ResolveOperands(Value(v))
		}
	}
}

// SetList gives v a copy of list as its pooled operands.
func (f *Func) SetList(v Value, list []Value) {
	in := &f.Insts[v]
	if len(list) > int(in.B) {
		in.A = Value(len(f.values))
		f.values = append(f.values, list...)
	} else {
		copy(f.values[in.A:], list)
	}
	in.B = Value(len(list))
}

// SetSuccs gives b a copy of succs as its successors. Phis are not updated.
func (f *Func) SetSuccs(b BlockID, succs ...BlockID) {
	s := &f.Blocks[b].succs
	if len(succs) > int(s.count) {
		s.start = int32(len(f.succs))
		f.succs = append(f.succs, succs...)
	} else {
		copy(f.succs[s.start:], succs)
	}
	s.count = int32(len(succs))
}

// SetCases gives an OpSwitch a copy of cases.
func (f *Func) SetCases(v Value, cases []Case) {
	in := &f.Insts[v]
	in.B, in.C = Value(len(f.cases)), Value(len(cases))
	f.cases = append(f.cases, cases...)
}

// RenamePhiPred makes b's phis take from block to what they took from block from.
func (f *Func) RenamePhiPred(b, from, to BlockID) {
	for v := f.Blocks[b].First; f.Op(v) == OpPhi; v = f.Next(v) {
		list := f.List(v)
		for i := 0; i < len(list); i += 2 {
			if BlockID(list[i]) == from {
				list[i] = Value(to)
				break
			}
		}
	}
}

// SplitBlock moves v and all that follows it to a new block, which takes over
// the successors. The old block is left without a terminator.
func (f *Func) SplitBlock(v Value) BlockID {
	old, tail := f.BlockOf(v), f.NewBlock()
	for v != 0 {
		next := f.Next(v)
		f.Move(v, tail, 0)
		v = next
	}
	f.Blocks[tail].Flags = f.Blocks[old].Flags & Cold
	f.Blocks[tail].succs, f.Blocks[old].succs = f.Blocks[old].succs, span{}
	for _, s := range f.Succs(tail) {
		f.RenamePhiPred(s, old, tail)
	}
	return tail
}

func (f *Func) attach(v Value, b BlockID, before Value) {
	blk := &f.Blocks[b]
	prev := blk.Last
	if before == 0 {
		blk.Last = v
	} else {
		prev, f.links[before].prev = f.links[before].prev, v
	}
	if prev == 0 {
		blk.First = v
	} else {
		f.links[prev].next = v
	}
	f.links[v] = link{prev, before, b}
}

func (f *Func) detach(v Value) {
	l := &f.links[v]
	blk := &f.Blocks[l.block]
	if l.prev == 0 {
		blk.First = l.next
	} else {
		f.links[l.prev].next = l.next
	}
	if l.next == 0 {
		blk.Last = l.prev
	} else {
		f.links[l.next].prev = l.prev
	}
	l.block = 0
}

// AddPhiInput gives a phi the input x for a new predecessor.
func (f *Func) AddPhiInput(phi Value, pred BlockID, x Value) {
	in := &f.Insts[phi]
	if int(in.A+in.B) != len(f.values) {
		in.A, f.values = Value(len(f.values)), append(f.values, f.List(phi)...)
	}
	f.values = append(f.values, Value(pred), x)
	in.B += 2
}

// SetJump turns the terminator of b into a jump. Phis are not updated.
func (f *Func) SetJump(b, to BlockID) {
	f.Insts[f.Blocks[b].Last] = Inst{Op: OpJump}
	f.SetSuccs(b, to)
}

// SetPhiInput is AddPhiInput for a predecessor that may have an input already.
func (f *Func) SetPhiInput(phi Value, pred BlockID, x Value) {
	list := f.List(phi)
	for i := 0; i < len(list); i += 2 {
		if BlockID(list[i]) == pred {
			list[i+1] = x
			return
		}
	}
	f.AddPhiInput(phi, pred, x)
}
