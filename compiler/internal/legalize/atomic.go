package legalize

import "github.com/ccc/ccc/compiler/ir"

// expandAtomic builds an atomic operation from compare-and-swap.
func (l *Legalizer) expandAtomic(v ir.Value, in ir.Inst) ir.Value {
	size := l.AccessSize(v)
	switch in.Op {
	case ir.OpAtomicLoad:
		zero := l.Int(in.Type, 0)
		return l.compareAndSwap(in, in.A, zero, zero)
	case ir.OpAtomicStore:
		in.Op, in.Type, in.C = ir.OpAtomicRMW, l.Type(in.B), ir.Value(ir.RMWExchange)
		return l.Emit(in)
	case ir.OpAtomicRMW:
		return l.retry(v, in, in.A, func(old ir.Value) ir.Value { return l.combine(ir.RMW(in.C), old, in.B) })
	}
	if size >= ir.I32.Size() {
		return l.unsupported("compare-and-swap of this width", in.Type)
	}

	// Swap within the word around the field, or else write the word back unchanged.
	shift := l.Resize(ir.I32, l.BinaryInt(ir.OpShl, l.BinaryInt(ir.OpAnd, in.A, 3), 3), false)
	inPlace := func(x ir.Value) ir.Value {
		return l.Binary(ir.OpShl, l.Extend(ir.I32, l.Resize(ir.I32, x, false), 8*size, false), shift)
	}
	mask, expected, desired := inPlace(l.Int(ir.I32, -1)), inPlace(in.B), inPlace(in.C)
	word := ir.Inst{Type: ir.I32, Flags: in.Flags}
	old := l.retry(v, word, l.BinaryInt(ir.OpAnd, in.A, -4), func(old ir.Value) ir.Value {
		field := l.Binary(ir.OpAnd, old, mask)
		return l.Select(l.Cmp(ir.Eq, field, expected), l.Binary(ir.OpOr, l.Binary(ir.OpXor, old, field), desired), old)
	})
	return l.Extend(in.Type, l.Binary(ir.OpLShr, old, shift), 8*size, false)
}

// compareAndSwap emits one with the type, width and ordering of like.
func (l *Legalizer) compareAndSwap(like ir.Inst, addr, expected, desired ir.Value) ir.Value {
	like.Op, like.A, like.B, like.C = ir.OpAtomicCAS, addr, expected, desired
	return l.Emit(like)
}

// retry emits, in front of v, a loop that replaces the value at addr by an
// update of it, and returns the old value.
func (l *Legalizer) retry(v ir.Value, like ir.Inst, addr ir.Value, update func(old ir.Value) ir.Value) ir.Value {
	guess := l.Load(like.Type, addr, ir.Access{Size: like.Aux, Flags: ir.Volatile})
	tail, loop := l.openBefore(v), l.NewBlock()
	head := l.Block
	l.Jump(loop)
	l.SetBlock(loop)
	old := l.Phi(loop, like.Type)
	seen := l.compareAndSwap(like, addr, old, update(old))
	l.SetList(old, []ir.Value{ir.Value(head), guess, ir.Value(loop), seen})
	l.Terminate(ir.Inst{Op: ir.OpBranch, Aux: uint8(ir.Likely), A: l.Cmp(ir.Eq, seen, old)}, tail, loop)
	l.SetBefore(v)
	return seen
}

var rmwOps = [...]ir.Op{ir.RMWAdd: ir.OpAdd, ir.RMWAnd: ir.OpAnd, ir.RMWOr: ir.OpOr, ir.RMWXor: ir.OpXor}

func (l *Legalizer) combine(op ir.RMW, old, x ir.Value) ir.Value {
	switch op {
	case ir.RMWExchange:
		return x
	case ir.RMWNand:
		return l.Unary(ir.OpNot, l.Type(x), l.Binary(ir.OpAnd, old, x))
	}
	return l.Binary(rmwOps[op], old, x)
}
