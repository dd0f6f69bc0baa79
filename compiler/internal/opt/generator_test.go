package opt

import (
	"fmt"
	"math/rand/v2"

	"github.com/ccc/ccc/compiler/ir"
)

// generator makes random programs of the shapes that lowering does. Each function
// takes a pointer to recordSize bytes and an I64, and returns an I64.
type generator struct {
	ir.Builder
	random             *rand.Rand
	globals, functions []ir.SymbolID
	pointer, number    ir.Value
	variables          []ir.Value // slots of 8 bytes
	records            []ir.Value
	recent             []ir.Value    // values of the current statement, to be used again
	counters           []loopCounter // of the loops around the current statement
	exit               ir.BlockID
}

const recordSize = 40

func randomModule(seed uint64) *ir.Module {
	m := ir.NewModule([]ir.Type{ir.I64, ir.I32}[seed%2])
	g := generator{random: rand.New(rand.NewPCG(seed, 0))}
	for i := range 2 {
		id := m.Declare(fmt.Sprint("g", i))
		m.Symbols[id].Data, m.Symbols[id].Size = &ir.Data{}, recordSize
		g.globals = append(g.globals, id)
	}
	sig := &ir.Signature{Params: []ir.Param{{Type: m.Ptr}, {Type: ir.I64}}, Results: []ir.Param{{Type: ir.I64}}}
	for i, name := range []string{"leaf", "middle", "main"} {
		id := m.Declare(name)
		if name != "main" {
			m.Symbols[id].Linkage, m.Symbols[id].Attrs = ir.Internal, ir.InlineHint
		}
		m.Symbols[id].Func = ir.NewFunc(m, id, sig)
		g.function(m.Symbols[id].Func, 1+i)
		g.functions = append(g.functions, id)
	}
	return m
}

func pick[T any](g *generator, choices ...T) T { return choices[g.random.IntN(len(choices))] }

func (g *generator) slot(size int64) ir.Value {
	return g.SlotAddr(g.NewSlot(ir.Slot{Size: size, Align: 8}), 0)
}

func (g *generator) function(f *ir.Func, depth int) {
	g.Builder = ir.Builder{Func: f, Block: ir.Entry}
	g.pointer = g.Emit(ir.Inst{Op: ir.OpParam, Type: f.Module.Ptr})
	g.number = g.Emit(ir.Inst{Op: ir.OpParam, Type: ir.I64, A: 1})
	g.variables, g.records, g.exit = nil, nil, g.NewBlock()
	for range 3 {
		g.variables = append(g.variables, g.slot(8))
		g.Store(g.variables[len(g.variables)-1], pick(g, g.number, g.number, g.constant(ir.I64)), ir.Access{})
		g.records = append(g.records, g.slot(recordSize))
		g.block(ir.OpMemCopy, g.records[len(g.records)-1], g.pointer, recordSize)
	}
	g.statements(depth)
	g.Jump(g.exit)
	g.SetBlock(g.exit)
	g.recent = nil
	g.Return(g.Binary(ir.OpXor, g.expression(ir.I64, 2), g.Load(ir.I64, g.variables[0], ir.Access{})))
}

func (g *generator) block(op ir.Op, to, from ir.Value, size int64) {
	g.Emit(ir.Inst{Op: op, A: to, B: from, C: g.Int(g.Module.Ptr, size)})
}

func (g *generator) record() ir.Value {
	return pick(g, g.pointer, g.SymAddr(pick(g, g.globals...), 0), pick(g, g.records...), pick(g, g.records...))
}

// place returns an address for an access of type t.
func (g *generator) place(t ir.Type) (ir.Value, ir.Access) {
	size := min(t.Size(), pick(g, 1, 2, 4, 8, 8))
	access := ir.Access{Size: uint8(size), Flags: pick(g, 0, ir.Signed)}
	if len(g.counters) > 0 && g.random.IntN(3) == 0 {
		return g.element(min(size, 4), t)
	}
	switch g.random.IntN(12) {
	case 0:
		index := g.BinaryInt(ir.OpAdd, g.BinaryInt(ir.OpAnd, g.expression(ir.I32, 1), 1), 1)
		g.Insts[index].Flags = ir.NoSignedWrap
		return g.Binary(ir.OpPtrAdd, g.record(), g.BinaryInt(ir.OpMul, g.Resize(g.Module.Ptr, index, true), int64(size))), access
	case 1, 2, 3, 4, 5:
		return g.Offset(g.record(), int64(size*g.random.IntN(3))), access
	}
	return pick(g, g.variables...), ir.Access{}
}

func (g *generator) constant(t ir.Type) ir.Value {
	bit := int64(1) << pick(g, 0, 1, 2, 3, 7, 8, 15, 16, 31, 32, 63)
	return g.Int(t, pick(g, 0, 0, 1, -1, bit, bit-1, bit-1, -bit, g.random.Int64N(20)-5, int64(g.random.Uint64())))
}

func (g *generator) expression(t ir.Type, depth int) ir.Value {
	if len(g.recent) > 0 && g.random.IntN(4) == 0 {
		return g.Resize(t, pick(g, g.recent...), g.random.IntN(2) == 0)
	}
	var x ir.Value
	switch {
	case depth > 0:
		x = g.operation(t, depth-1)
	case g.random.IntN(5) == 0:
		return g.constant(t)
	default:
		address, access := g.place(t)
		x = g.Load(t, address, access)
	}
	g.recent = append(g.recent, x)
	return x
}

func (g *generator) operation(t ir.Type, depth int) ir.Value {
	x, width := g.expression(t, depth), int64(t.Bits())
	arithmetic := pick(g, ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpAnd, ir.OpOr, ir.OpXor)
	shift := pick(g, ir.OpShl, ir.OpLShr, ir.OpAShr)
	switch g.random.IntN(13) {
	case 0, 1:
		return g.Binary(arithmetic, x, g.constant(t))
	case 2:
		return g.BinaryInt(shift, x, pick(g, 1, 8, 16, 24, width-16, width-8, width-1))
	case 3:
		count := g.BinaryInt(ir.OpAnd, g.expression(t, 0), width-1)
		back := g.BinaryInt(ir.OpAnd, g.Unary(ir.OpNeg, t, count), width-1)
		return g.Binary(pick(g, ir.OpOr, ir.OpXor), g.Binary(shift, x, count), g.Binary(ir.OpLShr, x, back))
	case 4:
		if divisor := g.constant(t); g.Insts[divisor].Int() != 0 {
			return g.Binary(pick(g, ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem), x, divisor)
		}
	case 5:
		return g.Extend(t, x, pick(g, 8, 16, 32), g.random.IntN(2) == 0)
	case 6:
		return g.Resize(t, g.expression(ir.I32+ir.I64-t, depth), g.random.IntN(2) == 0)
	case 7:
		return g.Unary(pick(g, ir.OpNeg, ir.OpNot, ir.OpPopcount, ir.OpBswap), t, x)
	case 8:
		return g.Resize(t, g.test(depth), false)
	case 9:
		return g.Select(g.test(depth), pick(g, x, g.constant(t)), g.constant(t))
	}
	return g.Binary(arithmetic, x, g.expression(t, depth))
}

func (g *generator) test(depth int) ir.Value {
	t := pick(g, ir.I32, ir.I64)
	x := g.expression(t, depth)
	if g.random.IntN(10) == 0 {
		x = g.BinaryInt(ir.OpExpect, x, 0)
	}
	return g.compare(x, pick(g, g.constant(t), g.Int(t, 0), g.expression(t, 0)))
}

func (g *generator) compare(x, y ir.Value) ir.Value {
	return g.Cmp(ir.Cond(g.random.IntN(int(ir.ULe)+1)), x, y)
}

func (g *generator) statements(depth int) {
	for range 1 + g.random.IntN(4) {
		g.recent = nil
		if depth > 0 && g.random.IntN(2) == 0 {
			g.compound(depth - 1)
		} else {
			g.simple()
		}
	}
}

func (g *generator) simple() {
	switch offset := g.random.Int64N(12); g.random.IntN(10) {
	case 0:
		g.block(ir.OpMemCopy, g.Offset(g.record(), offset), g.Offset(g.record(), offset), 1+g.random.Int64N(12))
	case 1:
		g.block(ir.OpMemSet, g.Offset(g.record(), offset), g.expression(ir.I32, 0), 1+g.random.Int64N(12))
	case 2, 3:
		x := g.constant(ir.I64)
		if len(g.functions) > 0 && g.random.IntN(2) == 0 {
			x = g.Call(g.Sig, []ir.Value{g.SymAddr(pick(g, g.functions...), 0), g.record(), g.expression(ir.I64, 0)})
		}
		g.Store(pick(g, g.variables...), x, ir.Access{})
	default:
		t := pick(g, ir.I32, ir.I64)
		address, access := g.place(t)
		g.Store(address, g.expression(t, g.random.IntN(4)), access)
	}
}

func (g *generator) compound(depth int) {
	first, second, after := g.NewBlock(), g.NewBlock(), g.NewBlock()
	afterFirst, afterSecond := pick(g, after, after, second, g.exit), after
	switch g.random.IntN(7) {
	case 5, 6:
		g.countedLoop(depth)
		g.Branch(g.test(0), first, second)
	case 0: // a loop of three turns, which the first part may leave
		counter, header := g.slot(4), g.NewBlock()
		g.Store(counter, g.Int(ir.I32, 3), ir.Access{})
		g.Jump(header)
		g.SetBlock(header)
		left := g.Load(ir.I32, counter, ir.Access{})
		g.Store(counter, g.BinaryInt(ir.OpSub, left, 1), ir.Access{})
		choice := g.NewBlock()
		g.Branch(left, choice, after)
		g.SetBlock(choice)
		g.Branch(g.test(0), first, second)
		afterSecond = header
	case 1:
		v := g.Terminate(ir.Inst{Op: ir.OpSwitch, A: g.expression(ir.I64, 0)}, pick(g, after, first), first, second)
		g.SetCases(v, []ir.Case{{Low: 0, High: g.random.Int64N(2), Succ: 1}, {Low: 2, High: 2, Succ: 2}}[:1+g.random.IntN(2)])
	case 2: // two tests of one value
		x, inner := g.expression(pick(g, ir.I32, ir.I64), 0), g.NewBlock()
		g.Branch(g.compare(x, g.constant(g.Type(x))), inner, second)
		g.SetBlock(inner)
		g.Branch(g.compare(x, g.constant(g.Type(x))), first, second)
	default:
		g.Branch(g.test(g.random.IntN(2)), first, pick(g, second, after))
	}
	g.SetBlock(first)
	if g.random.IntN(4) > 0 {
		g.statements(depth)
	}
	g.Jump(afterFirst)
	g.SetBlock(second)
	g.statements(depth)
	g.Jump(afterSecond)
	g.SetBlock(after)
}
