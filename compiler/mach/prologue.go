package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
)

// The prologue need not run on a path that returns early. The blocks that need
// the frame, and all that they reach, are framed; so is a block that could only
// go on to a framed one. Then each framed block has either only framed
// predecessors, or one that is not and its own copy of the prologue.
//
// This is worked out twice: before allocation, so that ranges can be split
// there, and after it, when the spills and saved registers are known.

// placePrologue marks the framed blocks, given the registers that the prologue saves.
func (f *function) placePrologue(saved asm.RegSet) {
	if f.naked || f.options.Optimize && !f.frame.HasPointer && !f.returnsTwice && f.markFramed(saved) {
		return
	}
	for b := range f.blocks {
		f.blocks[b].framed = true
	}
}

// hasPrologue reports whether block b starts with the prologue.
func (f *function) hasPrologue(b int32) bool {
	blk := &f.blocks[b]
	return blk.framed && (b == 0 || len(blk.preds) == 1 && !f.blocks[blk.preds[0]].framed)
}

// markFramed reports whether it found a placement that is worth its size.
func (f *function) markFramed(saved asm.RegSet) bool {
	const maxPrologues, minShare = 2, 0.1
	touched := saved | f.target.Registers.StackPointer.Bit()
	if f.needsFrame(&f.blocks[0], touched) {
		return false
	}
	f.work = f.work[:0]
	for b := range f.blocks {
		blk := &f.blocks[b]
		if blk.framed = blk.addressTaken || f.needsFrame(blk, touched); blk.framed {
			f.work = append(f.work, int32(b))
		}
	}
	f.spreadFrame(touched)
	var prologues int
	var share float32
	for b := range int32(len(f.blocks)) {
		if f.hasPrologue(b) {
			prologues++
			share += f.blocks[b].frequency
		}
	}
	return prologues > 0 && prologues <= maxPrologues && (prologues == 1 || !f.options.ForSize) && 1-share >= minShare
}

// copyExits gives each block without a frame its own copy of the framed exit that it jumps to.
func (f *function) copyExits() {
	for b := range f.blocks {
		if blk := &f.blocks[b]; !blk.framed && len(blk.succs) == 1 && f.blocks[blk.succs[0]].framed {
			f.inlineExit(int32(b))
		}
	}
}

// spreadFrame frames what must be framed with the blocks in the work list.
func (f *function) spreadFrame(touched asm.RegSet) {
	frame := func(b int32) {
		if !f.blocks[b].framed {
			f.blocks[b].framed = true
			f.work = append(f.work, b)
		}
	}
	isBare := func(b int32) bool { return !f.blocks[b].framed }
	for len(f.work) > 0 {
		blk := &f.blocks[f.work[len(f.work)-1]]
		f.work = f.work[:len(f.work)-1]
		for _, succ := range blk.succs {
			frame(succ)
		}
		// An early return can have its own copy of a short last block.
		copyable := f.isShortExit(blk) && !f.needsFrame(blk, touched)
		for _, p := range blk.preds {
			pred := &f.blocks[p]
			if !pred.framed && (!copyable || !f.onlyJumps(pred)) && !slices.ContainsFunc(pred.succs, isBare) {
				frame(p)
			}
		}
	}
}

func (f *function) needsFrame(b *block, touched asm.RegSet) bool {
	for i := range b.code {
		in := &b.code[i]
		effects := f.physical(in)
		if in.Frame != 0 || (effects.Uses|effects.Defs)&touched != 0 || f.form(in).Traits&(asm.Call|asm.Exit) == asm.Call {
			return true
		}
	}
	return false
}

func (f *function) isShortExit(b *block) bool {
	const short = 6
	return len(b.code) <= short && f.endsIn(b, asm.Exit) && !slices.ContainsFunc(b.code, isInline)
}

// inlineExit replaces the jump that ends block b by a copy of the exit block it leads to.
func (f *function) inlineExit(b int32) {
	blk := &f.blocks[b]
	exit := &f.blocks[blk.succs[0]]
	blk.code, blk.succs = slices.Concat(blk.code[:len(blk.code)-1], exit.code), nil
	exit.preds = slices.DeleteFunc(exit.preds, func(p int32) bool { return p == b })
	exit.frequency = max(0, exit.frequency-blk.frequency)
}
