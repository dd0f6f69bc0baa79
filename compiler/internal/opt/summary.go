package opt

import (
	"strings"

	"github.com/ccc/ccc/compiler/ir"
)

// summary describes a function to its callers. The zero summary allows nothing.
type summary struct {
	effect    effect
	inlinable bool
	unwise    bool // it looks at or grows its frame, so it is inlined only on demand
	size      int32
	nesting   int32 // how deep the inlined bodies lie within each other
	frame     int64

	// What a call may save by passing a constant, or the address of a slot, as each
	// of the first arguments.
	ifConstant, ifSlot [8]uint8
}

// effect says what a call may do, from most to least.
type effect uint8

const (
	anyEffect effect = iota
	noWrites         // it changes no memory of the caller's, but may never return
	noEffect         // only its result matters
)

// effectOf returns what an OpCall may do.
func (w *Workspace) effectOf(call ir.Value) effect {
	id := w.f.Callee(call)
	callee := w.f.Module.Symbols[id]
	pure := callee.Attrs&(ir.PureFunction|ir.ConstFunction) != 0 && callee.Attrs&ir.NoReturn == 0
	if pure && w.f.Type(call) != ir.Void && !w.f.CallSig(call).Lends {
		return noEffect
	}
	if w.libcallAt(call) >= callStrlen {
		return noEffect
	}
	if callee.Linkage != ir.InlineOnly && callee.Attrs&ir.Naked == 0 {
		if s := w.summaryOf(id); s != nil && w.f.Module.Final(callee) {
			return s.effect
		}
	}
	return anyEffect
}

func (w *Workspace) summarize() summary {
	f := w.f
	attrs := f.Module.Symbols[f.Symbol].Attrs
	if w.level == O0 && attrs&ir.AlwaysInline == 0 {
		return summary{}
	}
	s := summary{effect: noEffect, nesting: w.nesting}
	s.inlinable = attrs&(ir.NoInline|ir.Naked|ir.ReturnsTwice) == 0 && !f.TakesBlockAddress() && !callsReturnsTwice(f)
	for _, slot := range f.Slots {
		s.frame += slot.Size
		s.inlinable = s.inlinable && !slot.Fixed
	}
	cfg := w.flow.CFG()
	for _, b := range cfg.Order {
		if cfg.StartsCycle(b) {
			s.effect = min(s.effect, noWrites) // a loop might not end
		}
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			op := f.Op(v)
			s.unwise = s.unwise || op == ir.OpAlloca || op == ir.OpFrameAddr || op == ir.OpReturnAddr
			if !isPacking(f, v) {
				s.size += sizeOf(f, v)
			}
			s.noteParameterUses(f, v)
			if s.effect != anyEffect && f.Insts[v].HasEffect() {
				s.effect = min(s.effect, w.visibleEffect(v))
			}
		}
	}
	return s
}

// visibleEffect returns what a caller can notice of an instruction that has an effect.
func (w *Workspace) visibleEffect(v ir.Value) effect {
	switch in := &w.f.Insts[v]; in.Op {
	case ir.OpJump, ir.OpBranch, ir.OpSwitch, ir.OpReturn:
		return noEffect
	case ir.OpCall:
		return w.effectOf(v)
	case ir.OpStore, ir.OpMemCopy, ir.OpMemSet:
		if in.Flags&ir.Volatile == 0 && w.f.Op(in.A) == ir.OpSlotAddr {
			return noEffect
		}
	}
	return anyEffect
}

// sizeOf guesses how many machine instructions v becomes.
func sizeOf(f *ir.Func, v ir.Value) int32 {
	switch in := &f.Insts[v]; in.Op {
	case ir.OpParam, ir.OpPhi, ir.OpResult, ir.OpJump, ir.OpReturn, ir.OpUnreachable,
		ir.OpTrunc, ir.OpExpect, ir.OpIsConstant:
		return 0
	case ir.OpPtrAdd:
		if f.Op(in.B) == ir.OpConst {
			return 0
		}
	case ir.OpCall:
		return 1 + int32(len(f.List(v)))
	case ir.OpSwitch:
		return 2 + int32(len(f.Cases(v)))
	case ir.OpMemCopy, ir.OpMemSet:
		return 4
	case ir.OpAsm:
		return 1 + int32(strings.Count(f.Asms[in.C].Template, "\n"))
	}
	return 1
}

// isPacking reports whether v looks like a step in putting the members of a small
// struct into a register, or in taking them out. Inlining makes such steps cancel.
func isPacking(f *ir.Func, v ir.Value) bool {
	isHalfShift := func(in *ir.Inst) bool {
		n, constant := constantOperand(f, in)
		return (in.Op == ir.OpShl || in.Op == ir.OpLShr) && in.Type == ir.I64 && constant && n == 32
	}
	switch in := &f.Insts[v]; in.Op {
	case ir.OpBitcast:
		return true
	case ir.OpZext:
		return f.Op(in.A) == ir.OpBitcast
	case ir.OpOr:
		return isHalfShift(&f.Insts[in.B])
	default:
		return isHalfShift(in)
	}
}

// noteParameterUses credits the parameters that v would be cheaper for knowing.
func (s *summary) noteParameterUses(f *ir.Func, v ir.Value) {
	const foldedTest, foldedDivision, directCall = 4, 6, 20
	switch in := &f.Insts[v]; in.Op {
	case ir.OpBranch, ir.OpIsConstant:
		credit(&s.ifConstant, f, in.A, foldedTest)
	case ir.OpSwitch:
		credit(&s.ifConstant, f, in.A, foldedTest*len(f.Cases(v)))
	case ir.OpCall:
		credit(&s.ifConstant, f, f.List(v)[0], directCall)
	case ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem:
		credit(&s.ifConstant, f, in.B, foldedDivision)
	case ir.OpLoad, ir.OpStore, ir.OpMemCopy:
		base, _ := splitConstant(f, in.A)
		credit(&s.ifSlot, f, base, 1)
	default:
		if in.Op.NumOperands() == 2 && f.Op(in.B) == ir.OpConst && in.Op != ir.OpPtrAdd {
			saving := 1
			if in.Op == ir.OpCmp {
				saving = foldedTest
			}
			credit(&s.ifConstant, f, in.A, saving)
		}
	}
}

func credit(savings *[8]uint8, f *ir.Func, x ir.Value, amount int) {
	const most = 60
	if in := &f.Insts[x]; in.Op == ir.OpParam && int(in.A) < len(savings) {
		savings[in.A] = uint8(min(most, int(savings[in.A])+amount))
	}
}
