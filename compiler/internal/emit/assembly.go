package emit

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/compiler/mach"
)

// assembler takes the assembly text of a module.
type assembler struct {
	parser     *gas.Parser // made on first need
	statements int
}

// codeWithAssembly writes a function's instructions, and its asm statements between them.
func (w *writer) codeWithAssembly(code *mach.Code) {
	written := 0
	for i := 0; len(code.Asms) > 0 && i < len(code.Insts); i++ {
		in := &code.Insts[i]
		if in.Op != asm.Inline {
			continue
		}
		w.sink.Code(code.Insts[written:i])
		w.statements++
		if text, e := code.Asms[in.Disp].Text(w.Target, w.names, w.statements); e != nil {
			w.reporter.Report(e.Pos, e.Message, e.Args...)
		} else {
			w.assembly(in.Pos, text)
		}
		written = i + 1
	}
	w.sink.Code(code.Insts[written:])
}

// assembly prints text, or assembles it.
func (w *writer) assembly(pos diag.Pos, text string) {
	if strings.TrimSpace(text) == "" {
		return
	}
	switch sink := w.sink.(type) {
	case *asm.Printer:
		sink.Verbatim(text)
	case *asm.Unit:
		if w.parser == nil {
			w.parser = gas.NewParser(w.Target.Syntax, sink, w.reporter)
			w.parser.ReadFile = w.ReadFile
		}
		w.parser.Inline(pos, text)
	}
}
