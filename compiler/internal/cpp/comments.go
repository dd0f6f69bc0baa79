package cpp

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// comment is one that -C keeps. Comments are no tokens: the lexer queues those that
// it passes outside directives and skipped groups, and the printer writes each before
// the first token that stems from later text. So one inside a macro call follows the
// expansion.
type comment struct {
	pos  diag.Pos
	text string
}

// writeComments writes the queued comments that start before the given position.
func (w *printer) writeComments(before diag.Pos) {
	for ; len(w.comments) > 0 && w.comments[0].pos < before; w.comments = w.comments[1:] {
		c := w.comments[0]
		if w.midLine && c.pos < w.lineEnd {
			w.out = append(w.out, ' ')
		} else {
			w.startLine(c.pos)
			w.indent(c.pos, 0)
		}
		w.out = append(w.out, c.text...)
		w.midLine, w.afterComment = true, true
		w.line += strings.Count(c.text, "\n")
		w.lineEnd = w.sources.LineEnd(c.pos + diag.Pos(len(c.text)-1))
		if c.text[1] == '/' {
			w.endLine()
		}
	}
}

// afterAll is a position past every comment.
const afterAll = ^diag.Pos(0)
