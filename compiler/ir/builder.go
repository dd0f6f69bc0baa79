package ir

import "github.com/ccc/ccc/compiler/diag"

// Builder adds instructions at one place in a function.
type Builder struct {
	*Func
	Block  BlockID
	Before Value    // none for the end of Block
	At     diag.Pos // the position that new instructions get
}

// SetBlock makes the builder append to block.
func (b *Builder) SetBlock(block BlockID) { b.Block, b.Before = block, 0 }

// SetBefore makes the builder insert in front of v, with v's position.
func (b *Builder) SetBefore(v Value) { b.Block, b.Before, b.At = b.BlockOf(v), v, b.Pos[v] }

// Emit adds an instruction.
func (b *Builder) Emit(in Inst) Value { return b.Insert(in, b.At, b.Block, b.Before) }

// EmitList adds an instruction with pooled operands.
func (b *Builder) EmitList(in Inst, list []Value) Value {
	in.A, in.B = 0, 0
	v := b.Emit(in)
	b.SetList(v, list)
	return v
}

// Unary adds an operation whose result has type t.
func (b *Builder) Unary(op Op, t Type, x Value) Value { return b.Emit(Inst{Op: op, Type: t, A: x}) }

// Binary adds an operation whose result has the type of x.
func (b *Builder) Binary(op Op, x, y Value) Value {
	return b.Emit(Inst{Op: op, Type: b.Type(x), A: x, B: y})
}

// BinaryInt is Binary with a constant on the right.
func (b *Builder) BinaryInt(op Op, x Value, y int64) Value {
	return b.Binary(op, x, b.Int(b.Type(x), y))
}

// Extend extends the low bits of x to type t.
func (b *Builder) Extend(t Type, x Value, bits int, signed bool) Value {
	op := OpZext
	if signed {
		op = OpSext
	}
	return b.Emit(Inst{Op: op, Type: t, Aux: uint8(bits), A: x})
}

// Resize extends or truncates the integer x to type t.
func (b *Builder) Resize(t Type, x Value, signed bool) Value {
	switch from := b.Type(x); {
	case from < t:
		return b.Extend(t, x, from.Bits(), signed)
	case from > t:
		return b.Unary(OpTrunc, t, x)
	}
	return x
}

// Cmp compares x with y.
func (b *Builder) Cmp(c Cond, x, y Value) Value {
	return b.Emit(Inst{Op: OpCmp, Type: I32, Aux: uint8(c), A: x, B: y})
}

// Select yields x if cond is not zero, else y.
func (b *Builder) Select(cond, x, y Value) Value {
	return b.Emit(Inst{Op: OpSelect, Type: b.Type(x), A: cond, B: x, C: y})
}

// Offset returns the address p plus a constant.
func (b *Builder) Offset(p Value, offset int64) Value {
	switch in := &b.Insts[p]; {
	case offset == 0:
		return p
	case in.Op == OpSlotAddr || in.Op == OpSymAddr:
		return b.intern(in.Op, in.Type, in.A, in.Int()+offset)
	}
	return b.BinaryInt(OpPtrAdd, p, offset)
}

// Load reads a value of type t.
func (b *Builder) Load(t Type, addr Value, a Access) Value {
	return b.Emit(accessInst(OpLoad, t, t, addr, 0, a))
}

// Store writes x.
func (b *Builder) Store(addr, x Value, a Access) Value {
	return b.Emit(accessInst(OpStore, Void, b.Type(x), addr, x, a))
}

// accessInst spells an access of the value's full width in the one way.
func accessInst(op Op, result, value Type, addr, x Value, a Access) Inst {
	if int(a.Size) >= value.Size() {
		a.Size = 0
	}
	if a.Size == 0 || op == OpStore {
		a.Flags &^= Signed
	}
	return Inst{Op: op, Type: result, Aux: a.Size, Flags: a.Flags, A: addr, B: x, C: Value(a.Class)}
}

// Phi adds a phi with the given (predecessor, value) pairs to the head of block.
func (b *Builder) Phi(block BlockID, t Type, pairs ...Value) Value {
	v := b.Insert(Inst{Op: OpPhi, Type: t}, b.At, block, b.Blocks[block].First)
	b.SetList(v, pairs)
	return v
}

// Call calls operands[0] with the arguments operands[1:].
func (b *Builder) Call(sig *Signature, operands []Value) Value {
	b.Sigs = append(b.Sigs, sig)
	return b.EmitList(Inst{Op: OpCall, Type: sig.ResultType(), C: Value(len(b.Sigs) - 1)}, operands)
}

// Result takes value number i, of type t, from a tuple.
func (b *Builder) Result(t Type, tuple Value, i int) Value {
	return b.Emit(Inst{Op: OpResult, Type: t, A: tuple, B: Value(i)})
}

// Terminate ends the block.
func (b *Builder) Terminate(in Inst, succs ...BlockID) Value {
	b.SetSuccs(b.Block, succs...)
	return b.Emit(in)
}

// Jump ends the block with a jump.
func (b *Builder) Jump(to BlockID) { b.Terminate(Inst{Op: OpJump}, to) }

// Branch ends the block with a test of cond.
func (b *Builder) Branch(cond Value, yes, no BlockID) Value {
	return b.Terminate(Inst{Op: OpBranch, A: cond}, yes, no)
}

// Return ends the block by returning the values.
func (b *Builder) Return(values ...Value) {
	b.SetSuccs(b.Block)
	b.EmitList(Inst{Op: OpReturn}, values)
}
