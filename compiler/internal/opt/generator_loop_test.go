package opt

import "github.com/ccc/ccc/compiler/ir"

// loopCounter is a variable that stays between 0 and 4 while its loop's body runs.
type loopCounter struct {
	slot  ir.Value
	typ   ir.Type
	flags ir.Flags
}

// countedLoop makes a for loop that runs up or down, between ends that may be unknown.
func (g *generator) countedLoop(depth int) {
	c := loopCounter{g.slot(8), pick(g, ir.I32, ir.I32, g.Module.Ptr), pick(g, ir.NoSignedWrap, ir.NoSignedWrap, 0)}
	end := func(least int64) ir.Value {
		return pick(g, g.Int(c.typ, least+g.random.Int64N(3)), g.BinaryInt(ir.OpAdd, g.BinaryInt(ir.OpAnd, g.expression(c.typ, 0), 1), least+1))
	}
	from, to, step := end(0), end(2), int64(1)
	cond := pick(g, ir.SLt, ir.SLt, ir.ULt, ir.SLe, ir.ULe, ir.Ne)
	switch g.random.IntN(5) {
	case 0:
		from, to, step, cond = to, from, -1, pick(g, ir.SGt, ir.UGt, ir.SGe, ir.Ne)
	case 1:
		from, to, step, cond = end(1), end(1), pick[int64](g, 1, 2), pick(g, ir.SLt, ir.ULt, ir.SLe)
	}
	header, body, latch, after := g.NewBlock(), g.NewBlock(), g.NewBlock(), g.NewBlock()
	g.Store(c.slot, from, ir.Access{})
	g.Jump(header)
	g.SetBlock(header)
	g.Branch(g.Cmp(cond, g.Load(c.typ, c.slot, ir.Access{}), to), body, after)
	g.SetBlock(body)
	g.counters = append(g.counters, c)
	g.loopBody(depth)
	if g.recent = nil; g.random.IntN(5) == 0 {
		g.Branch(g.test(0), latch, after)
	} else {
		g.Jump(latch)
	}
	g.counters = g.counters[:len(g.counters)-1]
	g.SetBlock(latch)
	g.Store(c.slot, c.apply(g, ir.OpAdd, g.Load(c.typ, c.slot, ir.Access{}), g.Int(c.typ, step)), ir.Access{})
	g.Jump(header)
	g.SetBlock(after)
	if g.recent = nil; g.random.IntN(4) == 0 {
		g.Store(pick(g, g.variables...), g.Resize(ir.I64, g.Load(c.typ, c.slot, ir.Access{}), true), ir.Access{})
	}
}

func (g *generator) loopBody(depth int) {
	size := pick(g, 1, 2, 4)
	switch g.recent = nil; g.random.IntN(6) {
	case 0: // a fill
		address, access := g.element(size, ir.I32)
		g.Store(address, g.constant(ir.I32), access)
	case 1: // a copy
		to, access := g.element(size, ir.I32)
		from, _ := g.element(size, ir.I32)
		g.Store(to, g.Load(ir.I32, from, access), access)
	case 2: // a sum in memory
		total, access := g.Offset(g.record(), 4), ir.Access{Size: uint8(size)}
		g.Store(total, g.Binary(ir.OpAdd, g.Load(ir.I32, total, access), g.expression(ir.I32, 1)), access)
	default:
		g.statements(depth)
	}
}

func (c loopCounter) apply(g *generator, op ir.Op, x, y ir.Value) ir.Value {
	return g.Emit(ir.Inst{Op: op, Type: c.typ, Flags: c.flags, A: x, B: y})
}

// element returns the address of an element, from 0 to 8, that a loop's counter chooses.
func (g *generator) element(size int, t ir.Type) (ir.Value, ir.Access) {
	c := pick(g, g.counters...)
	index, other := g.Load(c.typ, c.slot, ir.Access{}), g.BinaryInt(ir.OpAnd, g.Resize(c.typ, g.number, false), 1)
	switch g.random.IntN(8) {
	case 0:
		index = c.apply(g, ir.OpAdd, index, pick(g, other, g.Int(c.typ, 1), index))
	case 1:
		index = c.apply(g, ir.OpMul, index, pick(g, other, g.Int(c.typ, 2)))
	case 2:
		index = c.apply(g, ir.OpSub, c.apply(g, ir.OpAdd, other, g.Int(c.typ, 4)), index)
	}
	offset := g.BinaryInt(ir.OpMul, g.Resize(g.Module.Ptr, index, c.flags != 0), int64(size))
	return g.Binary(ir.OpPtrAdd, g.record(), offset), ir.Access{Size: uint8(min(size, t.Size()))}
}
