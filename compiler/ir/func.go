package ir

import "github.com/ccc/ccc/compiler/diag"

// BlockID names a block by its index in Func.Blocks. The zero BlockID is none.
type BlockID int32

// Entry is the block where every function starts. It has no predecessors.
const Entry BlockID = 1

// BlockFlags are facts about a block.
type BlockFlags uint8

const (
	// AddressTaken marks a block that OpBlockAddr or a Reloc may name. It is never
	// removed or merged. A function has at most one OpIndirectJump, which every
	// computed goto reaches; its successors are the marked blocks, and they have
	// no other predecessor and no phis. So no such edge ever needs copies.
	AddressTaken BlockFlags = 1 << iota

	// Cold marks a block that seldom runs.
	Cold
)

// Block is a list of instructions that ends in a terminator. A block with no
// instructions has been removed.
type Block struct {
	First, Last Value
	Flags       BlockFlags
	succs       span
}

// span is a stretch of a pool.
type span struct{ start, count int32 }

// link places an instruction in its block.
type link struct {
	prev, next Value
	block      BlockID
}

// SlotID names a stack slot by its index in Func.Slots.
type SlotID int32

// Slot is a piece of the function's frame. Only those whose address is used
// take up room.
type Slot struct {
	Size  int64
	Align int32

	// A Fixed slot lies at Offset from the first byte of the arguments that came
	// on the stack. For a negative Offset the frame keeps that room free, which
	// only targets whose calls push nothing may ask for.
	Fixed  bool
	Offset int32

	Layer Layer

	// Within, if not 0, is the larger slot in which legalization has aligned this one.
	Within SlotID
}

// Layer orders the slots of a frame for the stack protector: a higher layer lies at
// higher addresses.
type Layer uint8

// The layers.
const (
	PlainLayer Layer = iota
	ArrayLayer
	GuardLayer
)

// Case sends the values Low to High, compared as signed numbers, to a successor
// of an OpSwitch.
type Case struct {
	Low, High int64
	Succ      int32 // an index into the block's successors
}

// Func is the body of a function.
type Func struct {
	Module *Module
	Symbol SymbolID
	Sig    *Signature

	Insts  []Inst     // by Value; adding an instruction may move them
	Pos    []diag.Pos // by Value
	Blocks []Block    // by BlockID, in source order
	Slots  []Slot
	Sigs   []*Signature // of its calls
	Asms   []*Asm

	links    []link // by Value
	values   []Value
	succs    []BlockID
	cases    []Case
	floating floatingTable
}

// NewFunc returns a body for the symbol with an empty entry block.
func NewFunc(m *Module, sym SymbolID, sig *Signature) *Func {
	f := &Func{Module: m, Symbol: sym, Sig: sig, Blocks: make([]Block, Entry+1)}
	f.add(Inst{}, 0)
	return f
}

// Name returns the function's name.
func (f *Func) Name() string { return f.Module.Symbols[f.Symbol].Name }

// Type returns the type of v.
func (f *Func) Type(v Value) Type { return f.Insts[v].Type }

// Op returns the operation of v.
func (f *Func) Op(v Value) Op { return f.Insts[v].Op }

// Next returns the instruction after v in its block, or none.
func (f *Func) Next(v Value) Value { return f.links[v].next }

// Prev returns the instruction before v in its block, or none.
func (f *Func) Prev(v Value) Value { return f.links[v].prev }

// BlockOf returns the block that holds v, or none if it floats or was removed.
func (f *Func) BlockOf(v Value) BlockID { return f.links[v].block }

// AfterPhis returns the first instruction of b that is neither phi nor parameter.
func (f *Func) AfterPhis(b BlockID) Value {
	v := f.Blocks[b].First
	for f.Op(v) == OpPhi || f.Op(v) == OpParam {
		v = f.Next(v)
	}
	return v
}

// AppendBlocks appends the ids of the blocks that have not been removed.
func (f *Func) AppendBlocks(blocks []BlockID) []BlockID {
	for b := range f.Blocks {
		if f.Blocks[b].First != 0 {
			blocks = append(blocks, BlockID(b))
		}
	}
	return blocks
}

// TakesBlockAddress reports whether some block has the AddressTaken flag.
func (f *Func) TakesBlockAddress() bool {
	for b := range f.Blocks {
		if f.Blocks[b].Flags&AddressTaken != 0 {
			return true
		}
	}
	return false
}

// Succs returns the successors of b, which may repeat. Elements may be assigned.
func (f *Func) Succs(b BlockID) []BlockID {
	s := f.Blocks[b].succs
	return f.succs[s.start : s.start+s.count : s.start+s.count]
}

// List returns the pooled operands of a phi, call, asm or return, which keep
// their start in A and their number in B. Elements may be assigned until the
// next list is made.
func (f *Func) List(v Value) []Value {
	in := &f.Insts[v]
	return f.values[in.A : in.A+in.B : in.A+in.B]
}

// Cases returns the cases of an OpSwitch, sorted and disjoint.
func (f *Func) Cases(v Value) []Case {
	in := &f.Insts[v]
	return f.cases[in.B : in.B+in.C : in.B+in.C]
}

// CallSig returns the signature of an OpCall.
func (f *Func) CallSig(v Value) *Signature { return f.Sigs[f.Insts[v].C] }

// ArgumentRoom returns how many bytes above the stack pointer OpAlloca leaves to the
// arguments of calls. Calls that have been removed count too, so that the answer is
// the same when the frame is laid out.
func (f *Func) ArgumentRoom() (size int32) {
	for _, sig := range f.Sigs {
		size = max(size, sig.StackSize)
	}
	return size
}

// Callee returns the function that an OpCall names directly, or none.
func (f *Func) Callee(v Value) SymbolID {
	in := &f.Insts[f.Resolve(f.List(v)[0])]
	if in.Op != OpSymAddr || in.Int() != 0 {
		return 0
	}
	return in.Symbol()
}

// PhiInput returns the value that a phi takes from pred, or none.
func (f *Func) PhiInput(phi Value, pred BlockID) Value {
	list := f.List(phi)
	for i := 0; i < len(list); i += 2 {
		if BlockID(list[i]) == pred {
			return list[i+1]
		}
	}
	return 0
}

// AccessSize returns the number of bytes that a load, store or atomic touches.
func (f *Func) AccessSize(v Value) int {
	in := &f.Insts[v]
	switch {
	case in.Aux != 0:
		return int(in.Aux)
	case in.Type == Void:
		return f.Type(in.B).Size()
	}
	return in.Type.Size()
}

// Operands returns the places that hold v's operands, in buf's storage. They
// stay valid until an instruction or a list is added.
func (f *Func) Operands(v Value, buf []*Value) []*Value {
	buf = buf[:0]
	in := &f.Insts[v]
	t := opInfo[in.Op].traits
	if t&hasList != 0 {
		first, step := 0, 1
		if in.Op == OpPhi {
			first, step = 1, 2
		}
		list := f.List(v)
		for i := first; i < len(list); i += step {
			buf = append(buf, &list[i])
		}
		return buf
	}
	if t&usesA != 0 {
		buf = append(buf, &in.A)
	}
	if t&usesB != 0 {
		buf = append(buf, &in.B)
	}
	if t&usesC != 0 {
		buf = append(buf, &in.C)
	}
	return buf
}

// CountUses returns how often each value is an operand, in counts' storage.
func (f *Func) CountUses(counts []int32) []int32 {
	counts = append(counts[:0], make([]int32, len(f.Insts))...)
	buf := make([]*Value, 0, 16)
	for v := range f.Insts {
		if f.links[v].block != 0 {
			buf = f.Operands(Value(v), buf)
			for _, p := range buf {
				counts[*p]++
			}
		}
	}
	return counts
}
