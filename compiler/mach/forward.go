package mach

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
)

// spillForwarder drops the spills and reloads of values that are in both places
// already, and turns a reload into a copy where another register has the value.
// Splitting leaves these behind, since it looks at one block at a time.
type spillForwarder struct {
	mirrors []mirror // those that hold at the ends of the blocks
	ends    []int32  // by block: where its mirrors end
	current []mirror
}

// mirror says that a register has the value of a spill slot.
type mirror struct {
	reg         asm.Reg
	frame, disp int32
	typ         uint8
}

func (s *spillForwarder) run(fn *function) {
	if !slices.ContainsFunc(fn.insts, func(in asm.Inst) bool { return in.Op == asm.Reload }) {
		return
	}
	s.mirrors, s.ends = s.mirrors[:0], dense.Zeroed(s.ends, len(fn.blocks)+1)
	for b := range int32(len(fn.blocks)) {
		blk := &fn.blocks[b]
		s.enter(b, blk.preds)
		kept := blk.code[:0]
		for _, in := range blk.code {
			if s.visit(fn, &in) {
				kept = append(kept, in)
			}
		}
		blk.code = kept
		s.mirrors = append(s.mirrors, s.current...)
		s.ends[b+1] = int32(len(s.mirrors))
	}
}

// enter keeps what holds after all predecessors, which at a loop's header is nothing.
func (s *spillForwarder) enter(b int32, preds []int32) {
	s.current = s.current[:0]
	for i, p := range preds {
		if p >= b {
			s.current = s.current[:0]
			return
		}
		after := s.mirrors[s.ends[p]:s.ends[p+1]]
		if i == 0 {
			s.current = append(s.current, after...)
		}
		s.current = slices.DeleteFunc(s.current, func(m mirror) bool { return !slices.Contains(after, m) })
	}
}

// visit follows one instruction, and reports whether it is needed.
func (s *spillForwarder) visit(fn *function, in *asm.Inst) bool {
	m, op := mirror{in.R[0], in.Frame, in.Disp, in.Cond}, in.Op
	moves := op == asm.Spill || op == asm.Reload
	if moves && slices.Contains(s.current, m) {
		return false
	}
	if op == asm.Inline {
		s.current = s.current[:0]
	}
	if len(s.current) > 0 {
		changed := in.Frame
		if op == asm.Reload {
			changed = 0
			if i := slices.IndexFunc(s.current, func(o mirror) bool { return o.frame == m.frame && o.disp == m.disp && o.typ == m.typ }); i >= 0 {
				in.Op, in.R[1], in.Frame = asm.Copy, s.current[i].reg, 0
			}
		}
		effects := fn.physical(in)
		s.current = slices.DeleteFunc(s.current, func(o mirror) bool { return effects.Defs.Has(o.reg) || o.frame == changed })
	}
	if moves {
		s.current = append(s.current, m)
	}
	return true
}
