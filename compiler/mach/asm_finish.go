package mach

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// What becomes of an asm statement once registers are allocated and the frame is laid out.

// finish puts the allocated registers and the frame's offsets into the operands.
func (a *AsmStatement) finish(fn *function) {
	placed := a.placed
	for i := range a.operands {
		o := &a.operands[i]
		for k, r := range o.R {
			if r.IsVirtual() {
				o.R[k], placed = placed[0], placed[1:]
			}
		}
		if o.Frame != 0 {
			fn.frame.resolve(&o.Inst, &fn.target.Registers)
		}
	}
}

// maxSize bounds the bytes of the statement, as far as its lines tell.
func (a *AsmStatement) maxSize(target *Target) int64 {
	const perLine = 4 // a pseudo-instruction may be several
	text := a.source.Template
	return int64((1 + strings.Count(text, "\n") + strings.Count(text, ";")) * perLine * target.MaxInstSize)
}

// lower has the Backend make a run of instructions final, but for inline assembly.
func (f *finisher) lower(insts []asm.Inst) {
	e, backend := &f.emitter, f.fn.target.Backend
	for len(f.fn.code.Asms) > 0 {
		i := slices.IndexFunc(insts, isInline)
		if i < 0 {
			break
		}
		backend.Lower(e, insts[:i])
		e.Emit(insts[i])
		insts = insts[i+1:]
	}
	backend.Lower(e, insts)
}

func isInline(in asm.Inst) bool { return in.Op == asm.Inline }

// lowerAsmGoto makes final a block that ends in an asm statement with labels, if
// the gathered one does. The statement would jump past the moves that follow it,
// so each label then leads to a copy of those.
func (f *finisher) lowerAsmGoto(b *block) bool {
	if len(f.fn.code.Asms) == 0 {
		return false
	}
	exits := slices.IndexFunc(f.block, func(in asm.Inst) bool { return in.Op == asm.InlineExit })
	if exits < 0 {
		return false
	}
	after := exits
	for !isInline(f.block[after-1]) {
		after--
	}
	e, a, moves := &f.emitter, f.fn.code.Asms[f.block[after-1].Disp], f.block[after:exits]
	labelled := f.block[exits : exits+len(a.source.Labels)]
	f.lower(f.block[:after])
	if len(moves) == 0 {
		for _, exit := range labelled {
			a.labels = append(a.labels, exit.Sym)
		}
		f.lower(f.block[exits+len(labelled):])
		return true
	}
	leave := func(to asm.Sym) { f.lower(append(slices.Clone(moves), asm.Inst{Op: asm.Jump, Sym: to})) }
	leave(f.layout.label(b.code[len(b.code)-1].Sym))
	for i, exit := range labelled {
		a.labels = append(a.labels, e.NewLabel())
		e.Label(a.labels[i])
		leave(exit.Sym)
	}
	return true
}
