package dwarf

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// annotate returns the instructions of f with rows for the line table among them,
// and with labels at the borders of the scopes, which it gathers in the scope tree.
//
// A row starts wherever the line changes, and in three more places for debuggers:
//
//   - They take a function's second row for the end of its prologue. Without
//     optimization that is where the parameters have been stored, all of which has the
//     function's own position. With it, no later point is sure to be reached, so the
//     second row is at the entry too.
//   - They step on through a line that is entered in the middle, so each label has a row.
//   - They find the line of an inlined call's body only in a row of its own.
func (w *Writer) annotate(f *Function, insts []asm.Inst) []asm.Inst {
	out := make([]asm.Inst, 0, len(insts)+len(insts)/2+4)
	out = append(out, asm.Inst{Op: asm.Label, Sym: w.beginScopes(w.names.NewLabel())}, w.row(f.Object.Pos))
	pos := f.Object.Pos
	file, line := w.Sources.Line(pos)
	inPrologue := f.Homes != nil
	rowIsDue := !inPrologue
	for i := range insts {
		in := &insts[i]
		isCode := in.Op >= asm.FirstOpcode || in.Op == asm.Inline
		if isCode && in.Pos != diag.NoPos && in.Pos != pos {
			pos = in.Pos
			if to := w.scopeOf(&w.Sources.Nests, pos, 0); to != w.current {
				border := w.names.NewLabel()
				out = append(out, asm.Inst{Op: asm.Label, Sym: border})
				rowIsDue = rowIsDue || w.scopes[to].call != w.scopes[w.current].call
				w.moveTo(to, border)
			}
			newFile, newLine := w.Sources.Line(pos)
			rowIsDue = rowIsDue || inPrologue || newLine != line || newFile != file
			file, line, inPrologue = newFile, newLine, false
		}
		if isCode && rowIsDue {
			out, rowIsDue = append(out, w.row(pos)), false
		}
		rowIsDue = rowIsDue || in.Op == asm.Label && !inPrologue
		out = append(out, *in)
	}
	return append(out, asm.Inst{Op: asm.Label, Sym: w.endScopes(w.names.NewLabel())})
}

func (w *Writer) row(pos diag.Pos) asm.Inst {
	at := w.Sources.Locate(pos)
	return asm.Inst{Op: asm.Loc, Frame: w.fileNumber(at.File), Disp: int32(at.Line), Imm: int64(at.Column)}
}
