package legalize

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// A value of a split type lives on as glue: an OpConcat of its halves, behind an
// OpBitcast if it is a float. Users take the halves out of the glue, which ends
// up unused. Only the result of an instruction that the target supports stays
// whole, and is taken apart by OpTrunc and OpHigh.

func (l *Legalizer) half() ir.Type { return l.Module.Ptr }

// join returns the glue for a value of type t.
func (l *Legalizer) join(t ir.Type, low, high ir.Value) ir.Value {
	l.sawSplit = true
	whole := l.Emit(ir.Inst{Op: ir.OpConcat, Type: ir.IntType(t.Size()), A: low, B: high})
	if t.IsFloat() {
		return l.Unary(ir.OpBitcast, t, whole)
	}
	return whole
}

// halves returns the halves of a value of a split type.
func (l *Legalizer) halves(v ir.Value) (low, high ir.Value) {
	v, half := l.Resolve(v), l.half()
	switch in := l.Insts[v]; {
	case in.Type.Size() > 2*half.Size():
		undefined := l.unsupported("a 128-bit value", half)
		return undefined, undefined
	case in.Op == ir.OpConcat:
		return l.Resolve(in.A), l.Resolve(in.B)
	case in.Op == ir.OpBitcast && l.split[l.Type(in.A)]:
		return l.halves(in.A)
	case in.Op == ir.OpUndef:
		return l.Undef(half), l.Undef(half)
	case in.Op == ir.OpConst:
		low, high := l.ConstBits(v)
		if half == ir.I32 {
			high = low >> 32
		}
		return l.Int(half, int64(low)), l.Int(half, int64(high))
	}
	return l.Unary(ir.OpTrunc, half, v), l.Unary(ir.OpHigh, half, v)
}

// low returns the low half of v if its type is split, and else v.
func (l *Legalizer) low(v ir.Value) ir.Value {
	if l.split[l.Type(v)] {
		v, _ = l.halves(v)
	}
	return v
}

// rewriteGlue deals with the instructions on split types that the target is not
// asked about, and narrows the operands of which only a word matters.
func (l *Legalizer) rewriteGlue(v ir.Value, in ir.Inst) (with ir.Value, done bool) {
	switch in.Op {
	case ir.OpConcat:
		return 0, true
	case ir.OpBitcast:
		return 0, l.split[in.Type] && l.split[l.Type(in.A)]
	case ir.OpTrunc, ir.OpHigh:
		if op := l.Op(in.A); in.Type == l.half() && op != ir.OpConcat && !op.Floats() && !l.isSplitCast(in.A) {
			return 0, true
		}
		low, high := l.halves(in.A)
		if in.Op == ir.OpHigh {
			return high, true
		}
		return l.Resize(in.Type, low, false), true
	case ir.OpBranch, ir.OpSelect:
		if l.split[l.Type(in.A)] {
			low, high := l.halves(in.A)
			in.A = l.Binary(ir.OpOr, low, high)
		}
	case ir.OpShl, ir.OpLShr, ir.OpAShr, ir.OpRotR:
		in.B = l.low(in.B)
	}
	if in == l.Insts[v] {
		return 0, false
	}
	l.Insts[v] = in
	return l.rewriteOperation(v, in), true
}

func (l *Legalizer) isSplitCast(v ir.Value) bool {
	return l.Op(v) == ir.OpBitcast && l.split[l.Type(l.Insts[v].A)] && l.split[l.Type(v)]
}

// joinPairs gives each split operand of a supported instruction the OpConcat
// that selection expects.
func (l *Legalizer) joinPairs() {
	for _, v := range l.pairUsers {
		l.SetBefore(v)
		for i := range len(l.Operands(v, l.operands)) {
			if x := *l.Operands(v, l.operands)[i]; l.split[l.Type(x)] && l.Op(x) != ir.OpConcat {
				low, high := l.halves(x)
				x = l.join(ir.IntType(l.Type(x).Size()), low, high)
				*l.Operands(v, l.operands)[i] = x
			}
		}
	}
}

// splitPhi is a phi whose halves wait for their inputs.
type splitPhi struct {
	low, high ir.Value
	inputs    []ir.Value
}

func (l *Legalizer) splitPhi(v ir.Value) ir.Value {
	block, inputs := l.BlockOf(v), slices.Clone(l.List(v))
	p := splitPhi{l.Phi(block, l.half()), l.Phi(block, l.half()), inputs}
	// The lists name the predecessors at once, so that splitting a block renames them.
	for i := 1; i < len(inputs); i += 2 {
		inputs[i] = l.Undef(l.half())
	}
	l.SetList(p.low, inputs)
	l.SetList(p.high, inputs)
	copy(inputs, l.List(v))
	l.splitPhis = append(l.splitPhis, p)
	return l.join(l.Type(v), p.low, p.high)
}

func (l *Legalizer) fillSplitPhis() {
	for _, p := range l.splitPhis {
		for i := 0; i < len(p.inputs); i += 2 {
			l.SetBefore(l.Blocks[l.List(p.low)[i]].Last)
			l.List(p.low)[i+1], l.List(p.high)[i+1] = l.halves(p.inputs[i+1])
		}
	}
	l.splitPhis = l.splitPhis[:0]
}

// splitList replaces each split value in the list of v by its halves.
func (l *Legalizer) splitList(v ir.Value) {
	if !slices.ContainsFunc(l.List(v), func(x ir.Value) bool { return l.split[l.Type(x)] }) {
		return
	}
	var list []ir.Value
	for _, x := range l.List(v) {
		if l.split[l.Type(x)] {
			low, high := l.halves(x)
			list = append(list, low, high)
		} else {
			list = append(list, x)
		}
	}
	l.SetList(v, list)
}
