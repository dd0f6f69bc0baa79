package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// rewriter holds the allocated instructions while they are being made.
type rewriter struct {
	insts []asm.Inst
	mover parallelMover
	aside int32 // the frame object that opens cycles of moves
}

// rewrite puts the chosen locations into the instructions, and the transfers between them.
func (a *allocator) rewrite() {
	fn, w := a.fn, &a.rewriter
	transfers := a.resolver.transfers
	w.insts, w.aside = slices.Grow(w.insts[:0], len(fn.insts)+len(transfers)), 0
	for b := range fn.blocks {
		blk := &fn.blocks[b]
		start := int32(len(w.insts))
		for i := blk.start; i < blk.end; i++ {
			for len(transfers) > 0 && transfers[0].when/phases == i {
				n := 1
				for n < len(transfers) && transfers[n].when == transfers[0].when {
					n++
				}
				a.emitTransfers(transfers[:n])
				transfers = transfers[n:]
			}
			a.rewriteInst(i)
		}
		a.checker.endBlock()
		blk.start, blk.end = start, int32(len(w.insts))
	}
	for b := range fn.blocks {
		blk := &fn.blocks[b]
		blk.code = w.insts[blk.start:blk.end:blk.end]
	}
	fn.insts, w.insts = w.insts, fn.insts
}

// emitTransfers makes transfers happen at once: stores read the old registers,
// and loads write the new ones.
func (a *allocator) emitTransfers(transfers []transfer) {
	w := &a.rewriter
	for _, t := range transfers {
		switch typ := a.fn.vregs[t.vreg].typ; {
		case t.to == 0:
			a.emitMove(typ, a.memoryOf(t.vreg), location(t.from))
		case t.from != 0:
			w.mover.add(t.to, t.from, typ)
		}
	}
	for _, m := range w.mover.sequence() {
		to, from := location(m.to), location(m.from)
		if to == 0 && w.aside == 0 {
			w.aside = a.fn.frame.addSpillSlot(16)
		}
		if to == 0 {
			to = inFrame(w.aside)
		} else if from == 0 {
			from = inFrame(w.aside)
		}
		a.emitMove(m.typ, to, from)
	}
	for _, t := range transfers {
		if t.from != 0 {
			continue
		}
		if info := &a.fn.vregs[t.vreg]; info.remat {
			a.emitConstant(t.to, t.vreg)
			a.checker.constant(location(t.to), t.vreg)
		} else {
			a.emitMove(info.typ, location(t.to), a.memoryOf(t.vreg))
		}
	}
}

// location is a physical register, or minus a frame object, or zero for a
// constant that is kept nowhere.
type location int32

func inFrame(object int32) location { return location(-object) }

func (a *allocator) memoryOf(v vregIndex) location { return inFrame(a.ranges[v].slot) }

func (a *allocator) emitMove(t ir.Type, to, from location) {
	a.rewriter.move(t, to, from)
	a.checker.move(to, from)
}

func (w *rewriter) move(t ir.Type, to, from location) {
	in := asm.Inst{Op: asm.Copy, Cond: uint8(t), R: [4]asm.Reg{asm.Reg(to), asm.Reg(from)}}
	switch {
	case to == from:
		return
	case to < 0:
		in.Op, in.R, in.Frame = asm.Spill, [4]asm.Reg{asm.Reg(from)}, int32(-to)
	case from < 0:
		in.Op, in.R, in.Frame = asm.Reload, [4]asm.Reg{asm.Reg(to)}, int32(-from)
	}
	w.insts = append(w.insts, in)
}

// emitConstant repeats the definition of v. That comes first among its uses,
// since it dominates them.
func (a *allocator) emitConstant(to asm.Reg, v vregIndex) {
	def := a.live.uses.Row(v)[0]
	if in := a.fn.insts[def.inst]; in.Op != asm.Undef {
		in.R[def.operand], in.Pos = to, 0
		a.rewriter.insts = append(a.rewriter.insts, in)
	}
}

func (a *allocator) rewriteInst(i int32) {
	in, w := a.fn.insts[i], &a.rewriter
	var locations [4]location
	inMemory := -1
	for k, r := range &in.R {
		if r.IsVirtual() {
			r = asm.Reg(a.placed[i].regs[k])
			if r == 0 {
				inMemory, locations[k] = k, a.memoryOf(indexOf(in.R[k]))
				continue
			}
		}
		in.R[k], locations[k] = r, location(r)
	}
	a.checker.instruction(i, locations)
	switch {
	case in.Op == asm.Nop || in.Op == asm.Undef:
	case inMemory >= 0:
		a.rewriteInMemory(in, inMemory, locations)
	case in.Op != asm.Copy || in.R[0] != in.R[1]:
		w.insts = append(w.insts, in)
	}
}

// rewriteInMemory carries out what keepInMemory promised for operand k.
func (a *allocator) rewriteInMemory(in asm.Inst, k int, locations [4]location) {
	v := indexOf(in.R[k])
	info := &a.fn.vregs[v]
	switch {
	case in.Op == asm.Copy && info.remat:
		a.emitConstant(in.R[0], v)
	case in.Op == asm.Copy:
		a.rewriter.move(info.typ, locations[0], locations[1])
	case info.remat || in.Op == asm.Reload:
	default:
		if !a.fn.target.Backend.FoldMemory(&in, k, info.typ) {
			panic("mach: FoldMemory changed its mind about " + a.fn.form(&in).Name)
		}
		if k := slices.IndexFunc(in.R[:], asm.Reg.IsVirtual); k >= 0 {
			in.R[k] = 0
		}
		in.Frame = a.ranges[v].slot
		a.rewriter.insts = append(a.rewriter.insts, in)
	}
}
