package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
)

// Allocated blocks often end alike: in the epilogue, or in the same spills and
// clean-up on the way to one label. Sharing such a tail can cost a jump, so it is
// done where that seldom runs. The lists of predecessors are not kept up.

// isRare reports whether size matters more than a jump in block b.
func (f *function) isRare(b *block, than float32) bool {
	const share = 0.2
	return f.options.ForSize || b.cold || b.frequency < float32(share*than)
}

// shareEpilogue makes the rare returns jump to one new block.
func (f *function) shareEpilogue() {
	var ret asm.Inst
	f.work = f.work[:0]
	for b := range int32(len(f.blocks)) {
		blk := &f.blocks[b]
		if !blk.framed || !f.endsIn(blk, asm.Exit) || !f.isRare(blk, 1) {
			continue
		}
		// A return names nothing, unlike a tail call.
		if last := blk.code[len(blk.code)-1]; last.Sym == 0 && last.R == [4]asm.Reg{} && last.Frame == 0 {
			ret, f.work = last, append(f.work, b)
		}
	}
	if len(f.work) < 2 || f.frame.Saved == 0 {
		return
	}
	exit := block{code: []asm.Inst{ret}, label: f.code.newLabel(), framed: true, loop: -1, outerLoop: -1}
	succs := []int32{int32(len(f.blocks))}
	for _, b := range f.work {
		blk := &f.blocks[b]
		blk.code[len(blk.code)-1], blk.succs = asm.Inst{Op: asm.Jump, Sym: exit.label}, succs
		exit.frequency += blk.frequency
	}
	exit.preds = slices.Clone(f.work)
	f.blocks = append(f.blocks, exit)
}

// shareTails lets a block jump into another that is all of its own tail.
func (f *function) shareTails() {
	const maxTried = 24
	for _, join := range slices.Backward(f.blocks) {
		f.work = f.work[:0]
		for _, p := range join.preds {
			if blk := &f.blocks[p]; len(blk.code) > 1 && f.onlyJumps(blk) && !f.hasPrologue(p) && p != 0 {
				f.work = append(f.work, p)
			}
		}
		slices.SortFunc(f.work, func(p, q int32) int {
			if longer := len(f.blocks[p].code) - len(f.blocks[q].code); longer != 0 {
				return longer
			}
			return int(q - p)
		})
		kept := f.work[:0]
		for _, p := range f.work {
			if !f.jumpIntoTail(&f.blocks[p], kept, join.frequency) && len(kept) < maxTried {
				kept = append(kept, p)
			}
		}
	}
}

// jumpIntoTail tries the candidates, which are no longer than b, the longest first.
func (f *function) jumpIntoTail(b *block, candidates []int32, than float32) bool {
	for _, c := range slices.Backward(candidates) {
		tail := &f.blocks[c]
		keep := len(b.code) - len(tail.code)
		if keep > 0 && !f.isRare(b, than) || b.frequency > 4*tail.frequency && !f.options.ForSize ||
			b.framed != tail.framed || !slices.EqualFunc(b.code[keep:], tail.code, f.sameInst) {
			continue
		}
		b.code, b.succs = append(b.code[:keep], asm.Inst{Op: asm.Jump, Sym: tail.label}), []int32{c}
		return true
	}
	return false
}

func (f *function) sameInst(x, y asm.Inst) bool {
	x.Pos = y.Pos
	if x.Op >= asm.FirstOpcode && f.form(&x).Traits&asm.Call != 0 {
		x.Imm = y.Imm
	}
	return x == y
}
