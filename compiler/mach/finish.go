package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// finisher turns allocated blocks into the function's final instructions.
type finisher struct {
	fn      *function
	layout  layout
	emitter Emitter
	block   []asm.Inst
	spare   []asm.Inst
	used    []bool  // by label
	offsets []int64 // by label
}

// run fills fn.code. The labels in orphans belong to blocks that cannot be reached.
func (f *finisher) run(fn *function, orphans []asm.Sym) {
	f.fn = fn
	f.layout.run(fn)
	e := &f.emitter
	e.Frame, e.Options, e.code, e.insts = &fn.frame, fn.options, fn.code, e.insts[:0]

	e.Emit(asm.Inst{Op: asm.CFIStart})
	fn.target.Backend.Prologue(e)
	for i, b := range f.layout.order {
		var next asm.Sym
		if i+1 < len(f.layout.order) {
			next = fn.blocks[f.layout.order[i+1]].label
		}
		if align := fn.target.HotAlign; align != 0 && f.layout.blocks[b].loopTop && !fn.options.ForSize {
			e.Emit(asm.Inst{Op: asm.Align, Imm: int64(align), Disp: int32(align * 5 / 8)})
		}
		e.Label(fn.blocks[b].label)
		f.gather(b, next)
		f.lower(next == 0)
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

// gather copies block b, with its branches fitted to the label that comes next.
func (f *finisher) gather(b int32, next asm.Sym) {
	fn, blk := f.fn, &f.fn.blocks[b]
	f.block = append(f.block[:0], fn.insts[blk.start:blk.end]...)
	if dispatch := f.dispatchAfter(blk); dispatch != nil {
		f.block = append(f.block[:len(f.block)-1], fn.insts[dispatch.start:dispatch.end]...)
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
		if fn.form(branch).Traits&asm.Branch != 0 && branch.Sym == next && fn.target.Backend.InvertBranch(branch) {
			branch.Sym, jump.Sym = jump.Sym, next
		}
	}
	if jump.Sym == next {
		f.block = f.block[:n-1]
	}
}

// dispatchAfter returns the block of the computed goto, if b jumps there and
// had better have its own copy: each copy is predicted by itself.
func (f *finisher) dispatchAfter(b *block) *block {
	const maxSize = 12
	if len(b.succs) != 1 || f.fn.insts[b.branches].Op != asm.Jump || !f.fn.options.Optimize || f.fn.options.ForSize {
		return nil
	}
	if to := &f.fn.blocks[f.layout.target(b.succs[0])]; to.dispatches && to.end-to.start <= maxSize {
		return to
	}
	return nil
}

// lower emits the gathered block, with an epilogue if it leaves the function.
func (f *finisher) lower(isLast bool) {
	e, backend, n := &f.emitter, f.fn.target.Backend, len(f.block)
	if n == 0 || f.fn.form(&f.block[n-1]).Traits&asm.Exit == 0 {
		backend.Lower(e, f.block)
		return
	}
	backend.Lower(e, f.block[:n-1])
	remember := !isLast && int(e.Frame.Size) > f.fn.target.ISA.Unwind.PushedAtEntry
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

// lengthenBranches replaces the branches that may not reach their labels. It
// judges by an upper bound on sizes, which allows for every branch to grow.
func (f *finisher) lengthenBranches() {
	const shortestReach, growth = 1 << 15, 3
	e, target := &f.emitter, f.fn.target
	if growth*len(e.insts)*max(target.MaxInstSize, target.HotAlign) < shortestReach || target.MaxInstSize == 0 {
		return
	}
	size := func(in *asm.Inst) int64 {
		switch {
		case in.Op == asm.Align:
			return in.Imm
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
	code.Insts = append([]asm.Inst(nil), kept...)
}
