package opt

import (
	"math/bits"
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/ir"
)

// inliner replaces calls by the bodies of their callees, which are already
// optimized. It weighs the growth of the code, less what the arguments will let
// fold away, against a limit that depends on the level and on how hot the call is.
type inliner struct {
	ir.Builder
	chosen  []ir.Value
	shared  []ir.SlotID // see shareSlots
	args    []ir.Value
	blocks  []ir.BlockID
	returns []ir.BlockID
	results []ir.Value
	pairs   []ir.Value
}

// growthLimits says by how many instructions inlining one call may grow the caller.
var growthLimits = [...]struct{ plain, declaredInline int32 }{
	O1: {0, 10},
	O2: {10, 50},
	O3: {30, 150},
	Os: {0, 0},
}

const (
	loopFactor = 4 // the limits are this much higher inside a loop

	// A function that is called just once disappears when it is inlined. These keep
	// that from making functions too large to allocate, or frames too deep to recurse on.
	maxSoleCalleeSize  = 1500
	maxSoleCalleeFrame = 1024
	maxCalleeFrame     = 256
	maxGrowthPerRound  = 6000

	// Each level of inlining optimizes the levels below it once more.
	maxNesting = 12
)

func inlineCalls(w *Workspace) bool {
	n, f := &w.inliner, w.f
	n.Func, n.chosen, n.shared = f, n.chosen[:0], n.shared[:0]
	budget, added := int32(maxGrowthPerRound), 0
	for _, b := range w.flow.CFG().Order {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			if f.Op(v) == ir.OpCall && n.choose(w, v, &budget) {
				n.chosen = append(n.chosen, v)
				added += len(f.Module.Symbols[f.Callee(v)].Func.Insts)
			}
		}
	}
	if len(n.chosen) == 0 {
		return false
	}
	f.Grow(added)
	// Backwards, so that splitting a block at each call moves no instruction twice.
	for _, call := range slices.Backward(n.chosen) {
		n.inline(&w.copier, call, f.Module.Symbols[f.Callee(call)].Func)
	}
	f.ResolveAliases()
	w.flowChanged()
	return true
}

// maxRecursiveSize bounds what a function may grow to by inlining itself.
var maxRecursiveSize = [...]int32{O2: 120, O3: 300}

// inlineRecursion gives a small function copies of itself in place of its own
// calls, as often as it stays small. Only some levels of the recursion then pay for a call.
func inlineRecursion(w *Workspace) bool {
	const maxRounds = 3
	n, f, s := &w.inliner, w.f, w.summaryOf(w.f.Symbol)
	if w.config.NoInline || !s.inlinable || s.unwise || s.frame > 0 || !f.Module.Final(f.Module.Symbols[f.Symbol]) {
		return false
	}
	var body *ir.Func
	n.Func = f
	for size, round := s.size, 0; round < maxRounds; round++ {
		n.chosen, n.shared = n.chosen[:0], n.shared[:0]
		for v := range ir.Value(len(f.Insts)) {
			if f.Op(v) == ir.OpCall && f.Callee(v) == f.Symbol && agree(f.CallSig(v), f.Sig) {
				n.chosen = append(n.chosen, v)
			}
		}
		if size += s.size * int32(len(n.chosen)); len(n.chosen) == 0 || size > maxRecursiveSize[w.level] {
			break
		}
		if body == nil {
			body = ir.NewFunc(f.Module, f.Symbol, f.Sig)
			w.copier.Reset(body, f)
			w.copier.SetBlock(ir.Entry, ir.Entry)
			w.copier.Copy(w.flow.CFG().Order)
		}
		for _, call := range n.chosen {
			n.inline(&w.copier, call, body)
		}
		f.ResolveAliases()
		w.flowChanged()
	}
	return body != nil
}

// maxDemandedSize ends chains of always_inline functions that double at each step.
const maxDemandedSize = 20000

// choose decides whether to inline a call, and if so takes its growth from the budget.
func (n *inliner) choose(w *Workspace, call ir.Value, budget *int32) bool {
	id := n.Callee(call)
	callee := n.Module.Symbols[id]
	demanded := callee.Attrs&ir.AlwaysInline != 0
	if callee.Func == nil || !demanded && (w.level == O0 || w.config.NoInline || !n.Module.Final(callee)) {
		return false
	}
	s := w.summaryOf(id)
	if s == nil || !s.inlinable || !agree(n.CallSig(call), callee.Func.Sig) {
		return false
	}
	growth := s.size - sizeOf(n.Func, call)
	if demanded && s.size <= maxDemandedSize || growth <= 0 && !s.unwise && s.frame <= maxCalleeFrame {
		return true
	}
	if s.unwise || s.nesting >= maxNesting || growth > *budget || callee.Attrs&ir.ColdFunction != 0 {
		return false
	}
	if u := w.usageOf(id); u.calls == 1 && u.caller == n.Symbol && !u.escapes {
		if s.size > maxSoleCalleeSize || s.frame > maxSoleCalleeFrame {
			return false
		}
	} else if s.frame > maxCalleeFrame || !n.paysOff(w, call, callee.Attrs, growth-n.savings(call, s)) {
		return false
	}
	*budget -= growth
	w.nesting = max(w.nesting, s.nesting+1)
	return true
}

// agree reports whether a call passes and expects what the callee takes and gives.
// Through a cast or without a prototype it need not.
func agree(call, callee *ir.Signature) bool {
	same := func(a, b ir.Param) bool { return a.Type == b.Type && a.CopySize == b.CopySize }
	return slices.EqualFunc(call.Params, callee.Params, same) && slices.EqualFunc(call.Results, callee.Results, same)
}

func (n *inliner) savings(call ir.Value, s *summary) (total int32) {
	args := n.List(call)[1:]
	for i, arg := range args[:min(len(args), len(s.ifConstant))] {
		switch n.Op(arg) {
		case ir.OpConst, ir.OpSymAddr:
			total += int32(s.ifConstant[i])
		case ir.OpSlotAddr:
			total += int32(s.ifSlot[i])
		}
	}
	return min(total, s.size/2)
}

func (n *inliner) paysOff(w *Workspace, call ir.Value, attrs ir.Attrs, growth int32) bool {
	limit := growthLimits[w.level].plain
	if attrs&ir.InlineHint != 0 {
		limit = growthLimits[w.level].declaredInline
	}
	b := n.BlockOf(call)
	switch {
	case growth <= 0:
		return true
	case growth > loopFactor*limit, n.Blocks[b].Flags&ir.Cold != 0, n.Module.Symbols[n.Symbol].Attrs&ir.ColdFunction != 0:
		return false
	case growth <= limit:
		return true
	}
	const hotFrequency = 1 // at least once for each run of the caller
	return w.flow.Loops().Depth(b) > 0 && w.flow.Frequencies().Of(b) >= hotFrequency
}

// inline splits the block at the call, and copies the callee's entry onto the end of the first part.
func (n *inliner) inline(copier *ir.Copier, call ir.Value, callee *ir.Func) {
	head := n.BlockOf(call)
	n.args = append(n.args[:0], n.List(call)[1:]...)
	tail := n.SplitBlock(call)
	n.SetBlock(head)
	n.At = n.Pos[call]

	copier.Reset(n.Func, callee)
	copier.SetBlock(ir.Entry, head)
	n.shareSlots(copier, callee)
	for v := callee.Blocks[ir.Entry].First; callee.Op(v) == ir.OpParam; v = callee.Next(v) {
		i := callee.Insts[v].A
		copier.SetValue(v, n.passArgument(n.args[i], callee.Sig.Params[i]))
	}
	var stack ir.Value
	if slices.ContainsFunc(callee.Insts, func(in ir.Inst) bool { return in.Op == ir.OpAlloca }) {
		stack = n.Emit(ir.Inst{Op: ir.OpStackSave, Type: n.Module.Ptr})
	}
	n.blocks = callee.AppendBlocks(n.blocks[:0])
	first := len(n.Pos)
	copier.Copy(n.blocks)
	if nests := n.Module.Nests; nests != nil {
		nests.Enclose(n.Pos[first:], diag.Nest{Function: int32(callee.Symbol), Call: n.Pos[call]})
	}

	n.returns = n.returns[:0]
	for _, b := range n.blocks {
		if callee.Op(callee.Blocks[b].Last) == ir.OpReturn {
			n.returns = append(n.returns, copier.Block(b))
		}
	}
	n.joinReturns(callee.Sig, tail)
	if stack != 0 {
		n.Insert(ir.Inst{Op: ir.OpStackRestore, A: stack}, n.At, tail, call)
	}
	n.replaceResults(call)
}

// shareSlots lets the bodies that one round inlines, which never run at the same
// time, use the same room. Slots small enough to be cut into variables stay apart.
func (n *inliner) shareSlots(copier *ir.Copier, callee *ir.Func) {
	used := 0
	for id, slot := range callee.Slots {
		if slot.Size <= maxSplitSize {
			continue
		}
		if used == len(n.shared) {
			n.shared = append(n.shared, n.NewSlot(slot))
		}
		room := &n.Slots[n.shared[used]]
		room.Size, room.Align, room.Layer = max(room.Size, slot.Size), max(room.Align, slot.Align), max(room.Layer, slot.Layer)
		copier.SetSlot(ir.SlotID(id), n.shared[used])
		used++
	}
}

// passArgument makes the copy that a call would make of an aggregate.
func (n *inliner) passArgument(arg ir.Value, p ir.Param) ir.Value {
	if p.CopySize == 0 {
		return arg
	}
	align := max(p.CopyAlign, 1)
	address := n.SlotAddr(n.NewSlot(ir.Slot{Size: int64(p.CopySize), Align: align}), 0)
	n.Emit(ir.Inst{
		Op: ir.OpMemCopy, Aux: uint8(bits.TrailingZeros32(uint32(align))),
		A: address, B: arg, C: n.Int(n.Module.Ptr, int64(p.CopySize)),
	})
	return address
}

// joinReturns turns the copied returns into jumps to tail, and gathers what they
// returned in n.results.
func (n *inliner) joinReturns(sig *ir.Signature, tail ir.BlockID) {
	n.results = n.results[:0]
	for i, result := range sig.Results {
		n.pairs = n.pairs[:0]
		for _, b := range n.returns {
			n.pairs = append(n.pairs, ir.Value(b), n.List(n.Blocks[b].Last)[i])
		}
		if len(n.returns) == 1 {
			n.results = append(n.results, n.pairs[1])
		} else {
			n.results = append(n.results, n.Phi(tail, result.Type, n.pairs...))
		}
	}
	for _, b := range n.returns {
		n.SetJump(b, tail)
	}
}

func (n *inliner) replaceResults(call ir.Value) {
	if len(n.results) == 1 {
		n.Replace(call, n.results[0])
		return
	}
	for v := n.Next(call); n.Op(v) == ir.OpResult; v = n.Next(v) {
		n.Replace(v, n.results[n.Insts[v].B])
	}
	n.Remove(call)
}
