package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// finisher turns allocated blocks into the function's final instructions.
type finisher struct {
	fn      *function
	layout  layout
	emitter Emitter
	noFrame Frame
	inFrame bool // what the call frame information says so far
	block   []asm.Inst
	spare   []asm.Inst
	used    []bool  // by label
	offsets []int64 // by label

	recycled []asm.Inst // storage for the next Code
}

// run fills fn.code. The labels in orphans belong to blocks that cannot be reached.
func (f *finisher) run(fn *function, orphans []asm.Sym) {
	f.fn = fn
	f.layout.run(fn)
	e := &f.emitter
	e.Options, e.code, e.insts = fn.options, fn.code, slices.Grow(e.insts[:0], len(fn.insts)*5/4)

	e.Emit(asm.Inst{Op: asm.CFIStart})
	f.inFrame = false
	for i, b := range f.layout.order {
		var next *block
		if i+1 < len(f.layout.order) {
			next = &fn.blocks[f.layout.order[i+1]]
		}
		f.emitBlock(b, next)
	}
	for _, label := range orphans {
		e.Label(label)
	}
	e.Emit(asm.Inst{Op: asm.CFIEnd})

	for _, table := range fn.code.Tables {
		for i, label := range table.Entries {
			table.Entries[i] = f.layout.label(label)
		}
	}
	f.lengthenBranches()
	f.keepUsed(orphans)
}

func (f *finisher) emitBlock(b int32, next *block) {
	fn, e, blk := f.fn, &f.emitter, &f.fn.blocks[b]
	e.Frame = &fn.frame
	f.describeFrame(blk.framed && !fn.hasPrologue(b))
	if align := fn.target.HotAlign; align != 0 && f.layout.blocks[b].loopTop && !fn.options.ForSize {
		const shortLoop = 12
		if len(blk.code) <= shortLoop && slices.ContainsFunc(blk.succs, func(s int32) bool { return f.layout.target(s) == b }) {
			// It runs fastest within one line of the decoder's cache.
			e.Emit(asm.Inst{Op: asm.Align, Imm: int64(2 * align), Disp: int32(align + align/2)})
		}
		e.Emit(asm.Inst{Op: asm.Align, Imm: int64(align), Disp: int32(align * 5 / 8)})
	}
	e.Label(blk.label)
	if fn.hasPrologue(b) {
		fn.target.Backend.Prologue(e)
		f.inFrame = true
	}
	if !blk.framed {
		f.noFrame.Size = int32(fn.target.ISA.Unwind.PushedAtEntry)
		e.Frame = &f.noFrame
	}
	var nextLabel asm.Sym
	if next != nil {
		nextLabel = next.label
	}
	f.gather(b, nextLabel)

	backend, n := fn.target.Backend, len(f.block)
	if f.lowerAsmGoto(blk) {
		return
	}
	if !blk.framed || !fn.endsIn(blk, asm.Exit) {
		f.lower(f.block)
		return
	}
	f.lower(f.block[:n-1])
	remember := next != nil && int(e.Frame.Size) > fn.target.ISA.Unwind.PushedAtEntry
	if remember {
		e.Emit(asm.Inst{Op: asm.CFIRemember})
	}
	e.Pos = f.block[n-1].Pos
	backend.Epilogue(e)
	backend.Lower(e, f.block[n-1:])
	if remember {
		e.Emit(asm.Inst{Op: asm.CFIRecall})
	}
}

// describeFrame tells the unwinder whether the frame stands at the next block,
// if that differs from the code just before it.
func (f *finisher) describeFrame(stands bool) {
	e, unwind := &f.emitter, &f.fn.target.ISA.Unwind
	if stands == f.inFrame {
		return
	}
	if f.inFrame = stands; !stands {
		e.CFI(asm.CFIDefCFA, unwind.StackPointer, int32(unwind.PushedAtEntry))
		for regs := e.Frame.Saved; regs != 0; regs = regs.Rest() {
			e.CFI(asm.CFIRestore, regs.First(), 0)
		}
		return
	}
	start := len(e.insts)
	f.fn.target.Backend.Prologue(e)
	rules := slices.DeleteFunc(e.insts[start:], func(in asm.Inst) bool { return !in.Op.IsCFI() })
	e.insts = e.insts[:start+len(rules)]
}

// gather copies block b, with its branches fitted to the label that comes next.
func (f *finisher) gather(b int32, next asm.Sym) {
	fn, blk := f.fn, &f.fn.blocks[b]
	f.block = append(f.block[:0], blk.code...)
	if dispatch := f.dispatchAfter(blk); dispatch != nil {
		f.block = append(f.block[:len(f.block)-1], dispatch.code...)
	}
	for i := range f.block {
		in := &f.block[i]
		if in.Frame != 0 {
			fn.frame.resolve(in, &fn.target.Registers)
		} else if fn.form(in).Traits&asm.Branch != 0 {
			in.Sym = f.layout.label(in.Sym)
		}
	}
	n := len(f.block)
	if n == 0 || f.block[n-1].Op != asm.Jump {
		return
	}
	jump := &f.block[n-1]
	if n > 1 && jump.Sym != next {
		branch := &f.block[n-2]
		if branch.Op != asm.InlineExit && fn.form(branch).Traits&asm.Branch != 0 && branch.Sym == next && fn.target.Backend.InvertBranch(branch) {
			branch.Sym, jump.Sym = jump.Sym, next
		}
	}
	if jump.Sym == next && !blk.keepsJump {
		f.block = f.block[:n-1]
	}
}

// dispatchAfter returns the block of the computed goto, if b jumps there and
// had better have its own copy: each copy is predicted by itself.
func (f *finisher) dispatchAfter(b *block) *block {
	const maxSize = 12
	if !f.fn.onlyJumps(b) || !f.fn.options.Optimize || f.fn.options.ForSize {
		return nil
	}
	if to := &f.fn.blocks[f.layout.target(b.succs[0])]; to.dispatches && len(to.code) <= maxSize && to.framed == b.framed && len(f.fn.code.Asms) == 0 {
		return to
	}
	return nil
}

// lengthenBranches replaces the branches that may not reach their labels. It
// judges by an upper bound on sizes, which allows for every branch to grow.
func (f *finisher) lengthenBranches() {
	const shortestReach, growth = 1 << 15, 3
	e, target := &f.emitter, f.fn.target
	if growth*len(e.insts)*max(target.MaxInstSize, target.HotAlign) < shortestReach && len(f.fn.code.Asms) == 0 || target.MaxInstSize == 0 {
		return
	}
	size := func(in *asm.Inst) int64 {
		switch {
		case in.Op == asm.Align:
			return in.Imm
		case in.Op == asm.Inline:
			return f.fn.code.Asms[in.Disp].maxSize(target)
		case in.Op < asm.FirstOpcode:
			return 0
		case f.fn.form(in).Reach != 0:
			return growth * int64(target.MaxInstSize)
		}
		return int64(target.MaxInstSize)
	}
	f.offsets = dense.Zeroed(f.offsets, int(f.fn.code.Labels)+1)
	var offset int64
	for i := range e.insts {
		if e.insts[i].Op == asm.Label {
			f.offsets[-e.insts[i].Sym] = offset
		}
		offset += size(&e.insts[i])
	}
	f.spare, e.insts, offset = e.insts, f.spare[:0], 0
	for i := range f.spare {
		in := &f.spare[i]
		reach := f.fn.form(in).Reach
		if reach != 0 && in.Sym.IsLabel() && max(f.offsets[-in.Sym]-offset, offset-f.offsets[-in.Sym]) >= 1<<reach {
			target.Backend.FarBranch(e, in)
		} else {
			e.insts = append(e.insts, *in)
		}
		offset += size(&f.spare[i])
	}
}

// keepUsed copies the instructions to the Code, but for labels that nothing names.
func (f *finisher) keepUsed(orphans []asm.Sym) {
	code, insts := f.fn.code, f.emitter.insts
	f.used = dense.Zeroed(f.used, int(code.Labels)+1)
	for b := range f.fn.blocks {
		f.used[-f.fn.blocks[b].label] = f.fn.blocks[b].addressTaken
	}
	for _, label := range orphans {
		f.used[-label] = true
	}
	for _, a := range code.Asms {
		a.Rename(func(s asm.Sym) asm.Sym {
			if s.IsLabel() {
				f.used[-s] = true
			}
			return s
		})
	}
	for _, table := range code.Tables {
		for _, label := range table.Entries {
			f.used[-label] = true
		}
	}
	for i := range insts {
		if in := &insts[i]; in.Op != asm.Label && in.Sym.IsLabel() {
			f.used[-in.Sym] = true
		}
	}
	kept := insts[:0]
	for i := range insts {
		if in := &insts[i]; in.Op != asm.Label || f.used[-in.Sym] {
			kept = append(kept, *in)
		}
	}
	code.Insts, f.recycled = append(f.recycled[:0], kept...), nil
}
