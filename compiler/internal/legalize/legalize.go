// Package legalize rewrites a function until its target can select every
// instruction. What the target declines becomes simpler instructions, which are
// looked at in their turn, or a call to a run-time helper.
package legalize

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Legalizer works on one function after another. Each goroutine needs its own.
type Legalizer struct {
	// Cleanup, if set, is run on a function whose values were split, where many
	// halves turn out to be constant or unused.
	Cleanup func(*ir.Func)

	target  *mach.Target
	options *mach.Options
	special [ir.NumTypes]bool // the types that not every target has in registers
	split   [ir.NumTypes]bool

	ir.Builder
	cfg      ir.CFG
	order    []ir.Value
	operands []*ir.Value
	err      *mach.Error

	sawSplit   bool
	splitPhis  []splitPhi
	pairUsers  []ir.Value // the supported instructions on split types
	allocas    []ir.Value
	helperSigs []helperSig
	switches   switchLowering
}

// New returns a legalizer for the target.
func New(target *mach.Target, options *mach.Options) *Legalizer {
	l := &Legalizer{target: target, options: options}
	for t := range ir.NumTypes {
		l.split[t] = target.IsSplit(t)
		l.special[t] = l.split[t] || t == ir.F80 || t == ir.F128
	}
	return l
}

// Run legalizes f, whose module has been through DeclareHelpers.
func (l *Legalizer) Run(f *ir.Func) *mach.Error {
	l.Builder, l.err, l.sawSplit = ir.Builder{Func: f}, nil, false
	l.alignSlots()
	l.takeParams()
	l.sweep()
	if l.err != nil {
		return l.err
	}
	if l.sawSplit && l.Cleanup != nil && l.options.Optimize {
		l.Cleanup(f)
		l.sweep()
	}
	l.joinPairs()
	l.expandAllocas()
	return l.err
}

// sweep visits definitions before their uses, so that the halves of a split
// operand are known.
func (l *Legalizer) sweep() {
	l.cfg.Compute(l.Func)
	l.RemoveUnreachable(&l.cfg)
	l.order, l.pairUsers, l.allocas = l.order[:0], l.pairUsers[:0], l.allocas[:0]
	for _, b := range l.cfg.Order {
		for v := l.Blocks[b].First; v != 0; v = l.Next(v) {
			l.order = append(l.order, v)
		}
	}
	for _, v := range l.order {
		l.visit(v)
	}
	l.fillSplitPhis()
	l.ResolveAliases()
}

// visit legalizes v, then the instructions that this made.
func (l *Legalizer) visit(v ir.Value) {
	if l.BlockOf(v) == 0 || l.err != nil {
		return
	}
	first := ir.Value(len(l.Insts))
	l.ResolveOperands(v)
	if with := l.rewrite(v); with != 0 {
		l.Replace(v, with)
	}
	for w, end := first, ir.Value(len(l.Insts)); w < end; w++ {
		l.visit(w)
	}
}

// rewrite deals with v, and returns the value to replace it by, if any.
func (l *Legalizer) rewrite(v ir.Value) ir.Value {
	in := l.Insts[v]
	l.SetBefore(v)
	switch in.Op {
	case ir.OpExpect:
		return in.A
	case ir.OpIsConstant:
		return l.Int(ir.I32, 0)
	case ir.OpSwitch:
		l.lowerSwitch(v)
	case ir.OpMemCopy, ir.OpMemSet:
		l.expandBlockOp(v)
	case ir.OpAlloca:
		l.allocas = append(l.allocas, v)
	case ir.OpPhi:
		return l.rewritePhi(v)
	case ir.OpCall:
		return l.rewriteCall(v)
	case ir.OpReturn:
		l.splitList(v)
	case ir.OpAsm:
		for _, x := range l.List(v) {
			if l.split[l.Type(x)] {
				l.sawSplit, l.pairUsers = true, append(l.pairUsers, v)
				break
			}
		}
	case ir.OpParam, ir.OpResult, ir.OpIntrinsic:
	default:
		return l.rewriteOperation(v, in)
	}
	return 0
}

func (l *Legalizer) rewriteOperation(v ir.Value, in ir.Inst) ir.Value {
	special, split := l.special[in.Type], l.split[in.Type]
	l.operands = l.Operands(v, l.operands)
	for _, p := range l.operands {
		special, split = special || l.special[l.Type(*p)], split || l.split[l.Type(*p)]
	}
	if split {
		l.sawSplit = true
		if with, done := l.rewriteGlue(v, in); done {
			return with
		}
	}
	if !special && !isOptional(&in) {
		return 0
	}
	if l.target.Backend.Supports(l.Func, v) {
		if split {
			l.pairUsers = append(l.pairUsers, v)
		}
		return 0
	}
	with := l.expand(v, in)
	if in.Type == ir.Void {
		l.Remove(v)
		return 0
	}
	return with
}

// isOptional reports whether a target may decline the instruction even on its own types.
func isOptional(in *ir.Inst) bool {
	switch in.Op {
	case ir.OpLoad, ir.OpStore:
		return in.Flags&ir.Unaligned != 0
	case ir.OpMul, ir.OpFSqrt, ir.OpSelect, ir.OpAtomicRMW, ir.OpAtomicCAS:
		return true
	}
	return in.Op >= ir.OpSDiv && in.Op <= ir.OpUMulHi || in.Op == ir.OpRotR ||
		in.Op >= ir.OpClz && in.Op <= ir.OpBswap || in.Op >= ir.OpSToF && in.Op <= ir.OpFToU
}

// expand emits what stands for an instruction that the target declines.
func (l *Legalizer) expand(v ir.Value, in ir.Inst) ir.Value {
	switch op := in.Op; {
	case op.IsVector():
		return l.expandVector(in)
	case op == ir.OpLoad:
		return l.expandLoad(in)
	case op == ir.OpStore:
		l.expandStore(in)
		return 0
	case op >= ir.OpAtomicLoad && op <= ir.OpAtomicCAS:
		return l.expandAtomic(v, in)
	case op == ir.OpSelect:
		return l.expandSelect(v, in)
	case op >= ir.OpFAdd && op <= ir.OpFSqrt, op == ir.OpCmp && in.Cond().IsFloat():
		return l.expandFloat(in)
	case op >= ir.OpBitcast && op <= ir.OpFToU:
		return l.expandConversion(in)
	case op >= ir.OpSDiv && op <= ir.OpURem:
		return l.callHelper(divisionHelper(op, in.Type), in.Type, in.A, in.B)
	case op == ir.OpSMulHi || op == ir.OpUMulHi:
		return l.expandMulHigh(in)
	case op == ir.OpRotR:
		return l.expandRotate(in)
	case l.split[in.Type] || l.split[l.Type(in.A)]:
		return l.expandSplit(in)
	}
	return l.expandBits(in)
}

// unsupported fails the function, and returns a value of type t to go on with.
func (l *Legalizer) unsupported(what string, t ir.Type) ir.Value {
	if l.err == nil {
		l.err = &mach.Error{Pos: l.At, Message: diag.UnsupportedByTarget, Args: []any{what, l.target.Triple}}
	}
	return l.Undef(t)
}

// openBefore cuts v's block in front of v. The builder is left at the end of the
// first part, which has no terminator, and the second part is returned.
func (l *Legalizer) openBefore(v ir.Value) ir.BlockID {
	head := l.BlockOf(v)
	l.shortenAfter(v)
	tail := l.SplitBlock(v)
	l.SetBlock(head)
	return tail
}

// shortenAfter makes a chain of blocks of what follows v in its own, if that is long. A cut
// moves all that follows it, so thousands of cuts in one block would take quadratic time.
// The pieces start at accesses and calls, which need nothing directly before them.
func (l *Legalizer) shortenAfter(v ir.Value) {
	const pieceLength = 256
	b := ir.Builder{Func: l.Func, Block: l.BlockOf(v)}
	for w, length := b.Blocks[b.Block].Last, 0; w != v; length++ {
		previous := b.Prev(w)
		if length >= pieceLength && b.Op(w) >= ir.OpLoad {
			b.At, length = b.Pos[w], 0
			b.Jump(b.SplitBlock(w))
		}
		w = previous
	}
}

func (l *Legalizer) expandSelect(v ir.Value, in ir.Inst) ir.Value {
	if l.split[in.Type] {
		xLow, xHigh := l.halves(in.B)
		yLow, yHigh := l.halves(in.C)
		return l.join(in.Type, l.Select(in.A, xLow, yLow), l.Select(in.A, xHigh, yHigh))
	}
	tail, other := l.openBefore(v), l.NewBlock()
	head := l.Block
	l.Branch(in.A, tail, other)
	l.SetBlock(other)
	l.Jump(tail)
	return l.Phi(tail, in.Type, ir.Value(head), in.B, ir.Value(other), in.C)
}

func (l *Legalizer) rewritePhi(v ir.Value) ir.Value {
	t := l.Type(v)
	if l.target.Registers.ByType[t] != nil {
		return 0
	}
	block := l.BlockOf(v)
	l.SetBefore(l.AfterPhis(block))
	if l.split[t] {
		return l.splitPhi(v)
	}
	// The value has no registers, so it travels along the edges in a slot.
	slot := l.tempSlot(t)
	value := l.Load(t, slot, ir.Access{})
	for i := 0; i < len(l.List(v)); i += 2 {
		l.SetBefore(l.Blocks[l.List(v)[i]].Last)
		l.Store(slot, l.List(v)[i+1], ir.Access{})
	}
	return value
}

// tempSlot returns the address of a new slot for a value of type t.
func (l *Legalizer) tempSlot(t ir.Type) ir.Value {
	size := (t.Size() + 7) &^ 7
	return l.SlotAddr(l.NewSlot(ir.Slot{Size: int64(size), Align: int32(size)}), 0)
}
