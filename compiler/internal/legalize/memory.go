package legalize

import "github.com/ccc/ccc/compiler/ir"

// expandLoad reads a value in two halves, because it is too wide or not aligned.
func (l *Legalizer) expandLoad(in ir.Inst) ir.Value {
	t, access := in.Type, in.Access()
	switch {
	case l.split[t] && access.Size != 0:
		return l.Resize(t, l.Load(l.half(), in.A, access), access.Flags&ir.Signed != 0)
	case l.split[t]:
		low := l.Load(l.half(), in.A, access)
		return l.join(t, low, l.Load(l.half(), l.Offset(in.A, int64(l.half().Size())), access))
	case t == ir.F80:
		return l.unsupported("loading an x87 value", t)
	case t.IsFloat():
		return l.Unary(ir.OpBitcast, t, l.Load(ir.IntType(t.Size()), in.A, access))
	}
	access = halfOf(access, t)
	high := l.Load(t, l.Offset(in.A, int64(access.Size)), access)
	access.Flags &^= ir.Signed
	return l.Binary(ir.OpOr, l.Load(t, in.A, access), l.BinaryInt(ir.OpShl, high, 8*int64(access.Size)))
}

func (l *Legalizer) expandStore(in ir.Inst) {
	t, access := l.Type(in.B), in.Access()
	switch {
	case l.split[t] && access.Size != 0:
		l.Store(in.A, l.low(in.B), access)
	case l.split[t]:
		low, high := l.halves(in.B)
		l.Store(in.A, low, access)
		l.Store(l.Offset(in.A, int64(l.half().Size())), high, access)
	case t == ir.F80:
		l.unsupported("storing an x87 value", t)
	case t.IsFloat():
		l.Store(in.A, l.Unary(ir.OpBitcast, ir.IntType(t.Size()), in.B), access)
	default:
		access = halfOf(access, t)
		l.Store(in.A, in.B, access)
		l.Store(l.Offset(in.A, int64(access.Size)), l.BinaryInt(ir.OpLShr, in.B, 8*int64(access.Size)), access)
	}
}

// halfOf returns an unaligned access of half the size.
func halfOf(a ir.Access, t ir.Type) ir.Access {
	if a.Size == 0 {
		a.Size = uint8(t.Size())
	}
	if a.Size /= 2; a.Size <= 1 {
		a.Size, a.Flags = 1, a.Flags&^ir.Unaligned
	}
	return a
}

// blockOp is a copy from source, or else a fill with a byte.
type blockOp struct {
	dest, source, fill ir.Value
	size, align        int64
	flags              ir.Flags
}

func (l *Legalizer) expandBlockOp(v ir.Value) {
	in := l.Insts[v]
	size, _ := l.IntValue(in.C)
	block := blockOp{dest: in.A, source: in.B, size: size, align: 1 << in.Aux, flags: in.Flags & ir.Volatile}
	helper := "memcpy"
	if in.Op == ir.OpMemSet {
		block.source, block.fill, helper = 0, in.B, "memset"
	}
	maxChunks := int64(10)
	if l.options.ForSize {
		maxChunks = 4
	}
	if size >= 0 && size <= maxChunks*l.widestChunk(&block) {
		l.unroll(&block)
	} else {
		l.callHelper(helper, ir.Void, in.A, in.B, l.Int(l.Module.Ptr, size))
	}
	l.Remove(v)
}

// widestChunk returns the most bytes that one access may move.
func (l *Legalizer) widestChunk(b *blockOp) int64 {
	width := int64(l.Module.Ptr.Size())
	if l.target.SlowUnaligned {
		return min(width, max(b.align, 1))
	}
	if !l.split[ir.F128] && (b.source != 0 || b.fill == l.Int(ir.I32, 0)) {
		return int64(ir.F128.Size())
	}
	return width
}

// unroll emits one access per chunk. Where unaligned accesses are cheap, the
// last chunk overlaps the one before rather than leave a ragged end.
func (l *Legalizer) unroll(b *blockOp) {
	mayOverlap := !l.target.SlowUnaligned && b.flags == 0
	width := l.widestChunk(b)
	var pattern [ir.NumTypes]ir.Value
	for offset := int64(0); offset < b.size; offset += width {
		for rest := b.size - offset; width > rest; width /= 2 {
			if mayOverlap && offset > 0 && rest > width/2 {
				offset = b.size - width
				break
			}
		}
		t, access := ir.IntType(int(width)), ir.Access{Size: uint8(width), Flags: b.flags}
		if t == ir.I128 {
			t = ir.F128
		}
		if (b.align|offset)&(width-1) != 0 {
			access.Flags |= ir.Unaligned
		}
		if b.source != 0 {
			pattern[t] = l.Load(t, l.Offset(b.source, offset), access)
		} else if pattern[t] == 0 {
			pattern[t] = l.repeatByte(t, b.fill)
		}
		l.Store(l.Offset(b.dest, offset), pattern[t], access)
	}
}

func (l *Legalizer) repeatByte(t ir.Type, fill ir.Value) ir.Value {
	if n, ok := l.IntValue(fill); ok {
		word := uint64(uint8(n)) * everyByte
		return l.Const(t, word, word)
	}
	return l.BinaryInt(ir.OpMul, l.Extend(t, fill, 8, false), everyByte)
}
