package opt

import (
	"encoding/binary"
	"fmt"

	"github.com/ccc/ccc/compiler/ir"
)

// machine runs the integer part of the IR, to tell whether a pass kept its meaning.
// Values are sign-extended. Each symbol has symbolRoom bytes of memory, and the
// stack comes after them.
type machine struct {
	module  *ir.Module
	memory  []byte
	stack   int64
	scratch *ir.Func // holds the constants that foldConstants works on
}

const (
	symbolRoom = 64
	maxSymbols = 16
	stackRoom  = 1 << 14
)

func newMachine(m *ir.Module) *machine {
	globals := symbolRoom * maxSymbols
	return &machine{m, make([]byte, globals+stackRoom), int64(globals), ir.NewFunc(m, 0, nil)}
}

type frame struct {
	*ir.Func
	values, slots []int64
}

func (f *frame) value(v ir.Value) int64 {
	switch in := &f.Insts[v]; in.Op {
	case ir.OpConst:
		return in.Int()
	case ir.OpSymAddr:
		return symbolRoom*int64(in.A) + in.Int()
	case ir.OpSlotAddr:
		return f.slots[in.A] + in.Int()
	}
	return f.values[v]
}

func (m *machine) call(id ir.SymbolID, args ...int64) int64 {
	f := &frame{Func: m.module.Symbols[id].Func}
	f.values = make([]int64, len(f.Insts))
	defer func(stack int64) { m.stack = stack }(m.stack)
	for _, s := range f.Slots {
		f.slots, m.stack = append(f.slots, m.stack), m.stack+s.Size
	}
	for from, b := ir.BlockID(0), ir.Entry; ; {
		v := f.enter(from, b)
		for ; v != f.Blocks[b].Last; v = f.Next(v) {
			f.values[v] = m.execute(f, v, args)
		}
		switch in := f.Insts[v]; in.Op {
		case ir.OpReturn:
			return f.value(f.List(v)[0])
		case ir.OpJump:
			from, b = b, f.Succs(b)[0]
		default:
			from, b = b, f.choose(b, f.value(in.A))
		}
	}
}

// enter sets the phis of b all at once, and returns the instruction after them.
func (f *frame) enter(from, b ir.BlockID) ir.Value {
	inputs := map[ir.Value]int64{}
	v := f.Blocks[b].First
	for ; f.Op(v) == ir.OpPhi; v = f.Next(v) {
		inputs[v] = f.value(f.PhiInput(v, from))
	}
	for phi, x := range inputs {
		f.values[phi] = x
	}
	return v
}

func (f *frame) choose(b ir.BlockID, x int64) ir.BlockID {
	last := f.Blocks[b].Last
	if f.Op(last) == ir.OpBranch {
		return branchTarget(f.Func, b, x != 0)
	}
	for _, c := range f.Cases(last) {
		if c.Low <= x && x <= c.High {
			return f.Succs(b)[c.Succ]
		}
	}
	return f.Succs(b)[0]
}

func (m *machine) execute(f *frame, v ir.Value, args []int64) int64 {
	in := f.Insts[v]
	var x []int64
	for _, operand := range f.Operands(v, nil) {
		x = append(x, f.value(*operand))
	}
	var word [8]byte
	switch in.Op {
	case ir.OpParam:
		return args[in.A]
	case ir.OpExpect:
		return x[0]
	case ir.OpSelect:
		if x[0] != 0 {
			return x[1]
		}
		return x[2]
	case ir.OpCall:
		switch id := ir.SymbolID(x[0] / symbolRoom); m.module.Symbols[id].Name {
		case "memset":
			m.fill(x[1], x[2], x[3])
		case "memcpy":
			copy(m.memory[x[1]:], m.memory[x[2]:][:x[3]])
		default:
			return m.call(id, x[1:]...)
		}
	case ir.OpLoad:
		size := copy(word[:f.AccessSize(v)], m.memory[x[0]:])
		n := int64(binary.LittleEndian.Uint64(word[:]))
		if in.Flags&ir.Signed != 0 {
			n = signExtend(n, 8*size)
		}
		return signExtend(n, in.Type.Bits())
	case ir.OpStore:
		binary.LittleEndian.PutUint64(word[:], uint64(x[1]))
		copy(m.memory[x[0]:], word[:f.AccessSize(v)])
	case ir.OpMemCopy:
		copy(m.memory[x[0]:], m.memory[x[1]:][:x[2]])
	case ir.OpMemSet:
		m.fill(x[0], x[1], x[2])
	default:
		return m.compute(f, in, x)
	}
	return 0
}

func (m *machine) fill(address, x, size int64) {
	for i := range size {
		m.memory[address+i] = byte(x)
	}
}

func (m *machine) compute(f *frame, in ir.Inst, x []int64) int64 {
	in.A = m.scratch.Int(f.Type(in.A), x[0])
	if len(x) > 1 {
		in.B = m.scratch.Int(f.Type(in.B), x[1])
	}
	result, ok := m.scratch.IntValue(foldConstants(m.scratch, in))
	if !ok {
		panic(fmt.Sprint("cannot compute ", in.Op, x))
	}
	return result
}
