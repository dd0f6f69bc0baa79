package ir

import "github.com/ccc/ccc/compiler/internal/dense"

// Copier copies blocks within a function, or from one function to another of
// the same module. Within a function, what is not copied stands for itself.
type Copier struct {
	dst, src *Func
	values   []Value   // by the source's Value
	blocks   []BlockID // by the source's BlockID
	slots    []SlotID  // by the source's SlotID: one more than the copy's

	// What Reset must clear, so that a small copy in a large function is cheap.
	setValues []Value
	setBlocks []BlockID

	copies []Value
	spare  Func
}

// Reset prepares to copy from src to dst. Another function's src is only read.
func (c *Copier) Reset(dst, src *Func) {
	for _, v := range c.setValues {
		c.values[v] = 0
	}
	for _, b := range c.setBlocks {
		c.blocks[b] = 0
	}
	c.dst, c.src, c.setValues, c.setBlocks = dst, src, c.setValues[:0], c.setBlocks[:0]
	c.values = dense.Extended(c.values, len(src.Insts))
	c.blocks = dense.Extended(c.blocks, len(src.Blocks))
	if dst != src {
		c.slots = dense.Zeroed(c.slots, len(src.Slots))
	}
}

// SetValue makes the copy use to in place of from, which is then not copied.
func (c *Copier) SetValue(from, to Value) {
	c.values[from], c.setValues = to, append(c.setValues, from)
}

// SetBlock makes the block to stand for from.
func (c *Copier) SetBlock(from, to BlockID) {
	c.blocks[from], c.setBlocks = to, append(c.setBlocks, from)
}

// SetSlot makes the slot to stand for from, which belongs to another function.
func (c *Copier) SetSlot(from, to SlotID) { c.slots[from] = 1 + to }

// Block returns the block that stands for b.
func (c *Copier) Block(b BlockID) BlockID {
	if c.blocks[b] != 0 {
		return c.blocks[b]
	}
	return b
}

// Value returns the value that stands for v.
func (c *Copier) Value(v Value) Value {
	if c.values[v] == 0 {
		if c.dst == c.src {
			return v
		}
		c.SetValue(v, c.copyFloating(&c.src.Insts[v]))
	}
	return c.values[v]
}

func (c *Copier) copyFloating(in *Inst) Value {
	a := in.A
	switch {
	case in.Op == OpConst && a != 0:
		a = c.Value(a)
	case in.Op == OpBlockAddr:
		a = Value(c.Block(BlockID(a)))
	case in.Op == OpSlotAddr:
		if c.slots[a] == 0 {
			c.slots[a] = 1 + c.dst.NewSlot(c.src.Slots[a])
		}
		a = Value(c.slots[a] - 1)
	}
	return c.dst.intern(in.Op, in.Type, a, in.Int())
}

// Copy appends the instructions of each block to the block that stands for it,
// which is a new one unless SetBlock gave it. Phis outside the copy get no inputs
// for its edges.
func (c *Copier) Copy(blocks []BlockID) {
	for _, b := range blocks {
		if c.blocks[b] == 0 {
			c.SetBlock(b, c.dst.NewBlock())
		}
	}
	c.copies = c.copies[:0]
	for _, b := range blocks {
		to := c.blocks[b]
		c.dst.Blocks[to].Flags |= c.src.Blocks[b].Flags
		for v := c.src.Blocks[b].First; v != 0; v = c.src.Next(v) {
			if c.values[v] == 0 {
				c.copyInst(v, to)
			}
		}
		c.dst.SetSuccs(to, c.src.Succs(b)...)
		succs := c.dst.Succs(to)
		for i, s := range succs {
			succs[i] = c.Block(s)
		}
	}
	for _, v := range c.copies {
		c.redirect(v)
	}
}

func (c *Copier) copyInst(v Value, to BlockID) {
	dst, src := c.dst, c.src
	in := src.Insts[v]
	switch in.Op {
	case OpCall:
		in.C, dst.Sigs = Value(len(dst.Sigs)), append(dst.Sigs, src.Sigs[in.C])
	case OpAsm:
		in.C, dst.Asms = Value(len(dst.Asms)), append(dst.Asms, src.Asms[in.C])
	case OpSwitch:
		in.B, dst.cases = Value(len(dst.cases)), append(dst.cases, src.Cases(v)...)
	}
	if in.Op.has(hasList) {
		in.A, dst.values = Value(len(dst.values)), append(dst.values, src.List(v)...)
	}
	made := dst.Insert(in, src.Pos[v], to, 0)
	c.SetValue(v, made)
	c.copies = append(c.copies, made)
}

// redirect makes a copied instruction refer to the copies of its operands.
func (c *Copier) redirect(v Value) {
	in := c.dst.Insts[v] // by value, since a new floating value may move it
	if in.Op.has(hasList) {
		list := c.dst.List(v)
		for i, x := range list {
			if in.Op == OpPhi && i%2 == 0 {
				list[i] = Value(c.Block(BlockID(x)))
			} else {
				list[i] = c.Value(x)
			}
		}
		return
	}
	if in.Op.has(usesA) {
		in.A = c.Value(in.A)
	}
	if in.Op.has(usesB) {
		in.B = c.Value(in.B)
	}
	if in.Op.has(usesC) {
		in.C = c.Value(in.C)
	}
	c.dst.Insts[v] = in
}

// Compact renumbers the values, slots and blocks of f so that none is unused.
// The order lists all its blocks, from the entry on. Blocks keep their ids if the
// address of one is taken, since relocations may name it.
func (c *Copier) Compact(f *Func, order []BlockID) {
	spare := &c.spare
	spare.assign(&Func{Module: f.Module})
	spare.add(Inst{}, 0)
	spare.NewBlock()
	c.Reset(spare, f)
	if f.TakesBlockAddress() {
		for b := Entry; int(b) < len(f.Blocks); b++ {
			c.SetBlock(b, spare.NewBlock())
		}
		order = f.AppendBlocks(nil)
	}
	c.Copy(order)
	f.assign(spare)
}

// assign gives f the body of from, in f's own storage.
func (f *Func) assign(from *Func) {
	f.Module = from.Module
	f.Insts = append(f.Insts[:0], from.Insts...)
	f.Pos = append(f.Pos[:0], from.Pos...)
	f.Blocks = append(f.Blocks[:0], from.Blocks...)
	f.Slots = append(f.Slots[:0], from.Slots...)
	f.Sigs = append(f.Sigs[:0], from.Sigs...)
	f.Asms = append(f.Asms[:0], from.Asms...)
	f.links = append(f.links[:0], from.links...)
	f.values = append(f.values[:0], from.values...)
	f.succs = append(f.succs[:0], from.succs...)
	f.cases = append(f.cases[:0], from.cases...)
	f.floating = floatingTable{append(f.floating.slots[:0], from.floating.slots...), from.floating.count}
}
