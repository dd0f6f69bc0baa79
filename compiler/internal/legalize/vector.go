package legalize

import "github.com/ccc/ccc/compiler/ir"

// A vector operation that the target declines is done lane by lane. A lane that it
// cannot reach is part of a wider one, or two narrower ones; without vector registers
// that ends at the halves of a split value.

func (l *Legalizer) expandVector(in ir.Inst) ir.Value {
	lane := in.Lane()
	switch in.Op {
	case ir.OpExtract:
		return l.expandExtract(lane, in.A, int(in.C))
	case ir.OpInsert:
		return l.expandInsert(lane, in.A, in.B, int(in.C))
	case ir.OpShuffle:
		return l.expandShuffle(in)
	case ir.OpSplat:
		return l.BuildVector(lane, func(int) ir.Value { return in.A })
	case ir.OpLaneCmp:
		cond, mask := ir.Cond(in.C), lane.Integer()
		return l.BuildVector(mask, func(i int) ir.Value {
			holds := l.Cmp(cond, l.operandLane(lane, in.A, i, cond.IsSigned()), l.operandLane(lane, in.B, i, cond.IsSigned()))
			return l.Unary(ir.OpNeg, mask.Scalar(), l.Resize(mask.Scalar(), holds, false))
		})
	}
	op := ir.Op(in.C)
	switch {
	case op >= ir.OpAnd && op <= ir.OpXor:
		lane = ir.LaneI64
	case op == ir.OpMul && lane == ir.LaneI8 && !l.split[ir.V128]:
		return l.multiplyBytes(in.A, in.B)
	}
	signed := op == ir.OpSDiv || op == ir.OpSRem || op == ir.OpAShr
	return l.BuildVector(lane, func(i int) ir.Value {
		return l.Binary(op, l.operandLane(lane, in.A, i, signed), l.operandLane(lane, in.B, i, signed))
	})
}

// multiplyBytes takes the even bytes from one product of 16-bit lanes, and the odd ones from another.
func (l *Legalizer) multiplyBytes(x, y ir.Value) ir.Value {
	apply := func(op ir.Op, x, y ir.Value) ir.Value { return l.Lanewise(op, ir.LaneI16, x, y) }
	each := func(bits uint64) ir.Value { return l.VectorConst(ir.Repeat(ir.LaneI16, bits)) }
	even := apply(ir.OpAnd, apply(ir.OpMul, x, y), each(0x00ff))
	odd := apply(ir.OpMul, apply(ir.OpLShr, x, each(8)), apply(ir.OpAnd, y, each(0xff00)))
	return apply(ir.OpOr, even, odd)
}

// operandLane returns a lane, extended as an operation on it needs.
func (l *Legalizer) operandLane(lane ir.Lane, vector ir.Value, i int, signed bool) ir.Value {
	var x ir.Value
	if content, ok := l.VectorValue(vector); ok {
		x = l.Const(lane.Scalar(), content.Get(lane, i), 0)
	} else {
		x = l.ExtractLane(lane, vector, i)
	}
	if signed && lane.Size() < 4 {
		return l.Extend(ir.I32, x, 8*lane.Size(), true)
	}
	return x
}

// container returns the lane through which a narrower integer lane is reached, the
// number of the one that holds lane i, and the place of that in bits.
func (l *Legalizer) container(lane ir.Lane, i int) (outer ir.Lane, j int, shift int64) {
	if outer = lane + 1; l.split[ir.V128] {
		outer = ir.LaneI64
	}
	offset := i * lane.Size()
	return outer, offset / outer.Size(), int64(offset % outer.Size() * 8)
}

func (l *Legalizer) expandExtract(lane ir.Lane, vector ir.Value, i int) ir.Value {
	switch {
	case lane.IsFloat():
		return l.Unary(ir.OpBitcast, lane.Scalar(), l.ExtractLane(lane.Integer(), vector, i))
	case lane == ir.LaneI64 && l.split[ir.I64]:
		return l.join(ir.I64, l.ExtractLane(ir.LaneI32, vector, 2*i), l.ExtractLane(ir.LaneI32, vector, 2*i+1))
	case lane == ir.LaneI64:
		low, high := l.halves(vector)
		return [...]ir.Value{low, high}[i]
	}
	outer, j, shift := l.container(lane, i)
	x := l.ExtractLane(outer, vector, j)
	if shift != 0 {
		x = l.BinaryInt(ir.OpLShr, x, shift)
	}
	if x = l.Resize(ir.I32, x, false); lane.Size() < 4 {
		x = l.Extend(ir.I32, x, 8*lane.Size(), false)
	}
	return x
}

func (l *Legalizer) expandInsert(lane ir.Lane, vector, x ir.Value, i int) ir.Value {
	switch {
	case lane.IsFloat():
		return l.InsertLane(lane.Integer(), vector, l.Unary(ir.OpBitcast, lane.Integer().Scalar(), x), i)
	case lane == ir.LaneI64 && l.split[ir.I64]:
		low, high := l.halves(x)
		return l.InsertLane(ir.LaneI32, l.InsertLane(ir.LaneI32, vector, low, 2*i), high, 2*i+1)
	case lane == ir.LaneI64:
		var halves [2]ir.Value
		halves[0], halves[1] = l.halves(vector)
		halves[i] = x
		return l.join(ir.V128, halves[0], halves[1])
	}
	outer, j, shift := l.container(lane, i)
	bits := 8 * lane.Size()
	if x = l.Extend(outer.Scalar(), x, bits, false); shift != 0 {
		x = l.BinaryInt(ir.OpShl, x, shift)
	}
	rest := l.BinaryInt(ir.OpAnd, l.operandLane(outer, vector, j, false), ^((1<<bits - 1) << shift))
	return l.InsertLane(outer, vector, l.Binary(ir.OpOr, rest, x), j)
}

// expandShuffle picks lanes directly if the mask is constant, and else from memory.
func (l *Legalizer) expandShuffle(in ir.Inst) ir.Value {
	lane, size := in.Lane(), in.Lane().Size()
	if places, ok := l.ShuffledBytes(&in); ok {
		return l.BuildVector(lane, func(i int) ir.Value {
			place := int(places[i*size])
			return l.operandLane(lane, [...]ir.Value{in.A, in.B}[place/ir.VectorSize], place%ir.VectorSize/size, false)
		})
	}
	both := l.SlotAddr(l.NewSlot(ir.Slot{Size: 2 * ir.VectorSize, Align: ir.VectorSize}), 0)
	l.Store(both, in.A, ir.Access{})
	l.Store(l.Offset(both, ir.VectorSize), in.B, ir.Access{})
	return l.BuildVector(lane, func(i int) ir.Value {
		index := l.Resize(l.Module.Ptr, l.ExtractLane(lane.Integer(), in.C, i), false)
		offset := l.BinaryInt(ir.OpAnd, l.BinaryInt(ir.OpMul, index, int64(size)), 2*ir.VectorSize-1)
		return l.Load(lane.Scalar(), l.Binary(ir.OpPtrAdd, both, offset), ir.Access{Size: uint8(size)})
	})
}
