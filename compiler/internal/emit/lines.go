package emit

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// lineMarker numbers the source files that code comes from.
type lineMarker struct {
	fileNumbers map[string]int32
}

// code writes a function's instructions. With debug information, each that
// comes from another source line than the one before is marked.
func (w *writer) code(insts []asm.Inst) {
	var lastPos diag.Pos
	var last diag.Location
	written := 0
	for i := 0; w.Debug && i < len(insts); i++ {
		in := &insts[i]
		if in.Op < asm.FirstOpcode || in.Pos == diag.NoPos || in.Pos == lastPos {
			continue
		}
		lastPos = in.Pos
		if at := w.reporter.Sources.Locate(in.Pos); at.Line != last.Line || at.File != last.File {
			w.sink.Code(insts[written:i])
			w.markLine(at)
			written, last = i, at
		}
	}
	w.sink.Code(insts[written:])
}

func (w *writer) markLine(at diag.Location) {
	w.sink.Code([]asm.Inst{{Op: asm.Loc, Frame: w.fileNumber(at.File), Disp: int32(at.Line), Imm: int64(at.Column)}})
}

func (w *writer) fileNumber(name string) int32 {
	if w.fileNumbers[name] == 0 {
		if w.fileNumbers == nil {
			w.fileNumbers = map[string]int32{}
		}
		w.fileNumbers[name] = int32(len(w.fileNumbers) + 1)
		w.sink.SourceFile(len(w.fileNumbers), w.DebugPath(name))
	}
	return w.fileNumbers[name]
}
