package cpp

import (
	"strconv"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// maxBlankLines is how many newlines are written in place of a line marker.
const maxBlankLines = 8

// printer writes tokens as text that reads back as the same tokens, each on the
// line that it came from. The methods that follow files accept a nil printer.
type printer struct {
	*Preprocessor
	markers  bool
	out      []byte
	line     int         // the presumed number of the line being written
	midLine  bool        // that line holds a token
	previous token.Token // that token
	lineEnd  diag.Pos    // tokens that stem from before here belong to that line

	comments     []comment // not yet written
	afterComment bool      // the line ends in one
}

// Text reads the whole unit and returns it as preprocessed text, with line
// markers or without.
func (p *Preprocessor) Text(markers bool) []byte {
	main := p.queued[len(p.queued)-1]
	w := &printer{Preprocessor: p, markers: markers, out: make([]byte, 0, len(main.content)/2)}
	p.printer = w
	if p.config.KeepComments {
		p.lexer.kept = &w.comments
	}
	w.marker(main.path, 0, "")
	for t := p.expand(); t.Kind != token.EOF; t = p.expand() {
		w.writeComments(w.origin.Pos)
		if t.Kind == token.Pragma {
			w.pragmaLine(t)
		} else {
			w.token(t)
		}
	}
	w.writeComments(afterAll)
	w.endLine()
	return w.out
}

func (w *printer) token(t token.Token) {
	newLine := t.Flags&token.LineStart != 0
	if w.afterComment || !newLine && w.markers && !w.config.Assembly {
		// After a splice, or a comment or macro call of several lines.
		newLine = w.origin.Pos >= w.lineEnd
	}
	spelling := t.Spelling(w.names)
	switch {
	case newLine || !w.midLine:
		w.startLine(w.origin.Pos)
		if t.Kind == token.Hash && !w.config.Assembly {
			w.indent(w.origin.Pos, 1)
		} else {
			w.indent(w.origin.Pos, 0)
		}
	case w.afterComment || t.Flags&token.SpaceBefore != 0 || w.wouldJoin(t, spelling):
		w.out = append(w.out, ' ')
	}
	w.out = append(w.out, spelling...)
	w.previous, w.midLine, w.afterComment = t, true, false
}

// indent writes the blanks that precede pos in its line, or at least so many.
func (w *printer) indent(pos diag.Pos, least int) {
	for range max(min(w.sources.Indent(pos), maxIndent), least) {
		w.out = append(w.out, ' ')
	}
}

// maxIndent keeps the output linear in size where one long line is broken often.
const maxIndent = 256

// wouldJoin reports whether t, written right after the previous token, could
// read back as something else.
func (w *printer) wouldJoin(t token.Token, spelling string) bool {
	previous := w.previous.Spelling(w.names)
	switch {
	case classes[spelling[0]] == single || classes[previous[0]] == single:
		return false
	case w.previous.Pos+diag.Pos(len(previous)) == t.Pos && w.macroFor(w.origin) == nil:
		return false // they were written so
	case w.previous.Kind == token.Dot && t.Kind == token.Dot:
		return true
	}
	l := w.lexerFor(previous + spelling)
	l.next()
	return l.at != len(previous)
}

// pragmaLine writes the pragma that t starts, on a line of its own.
func (w *printer) pragmaLine(t token.Token) {
	var tokens []token.Token
	for next := w.read(); next.Kind != token.PragmaEnd && next.Kind != token.EOF; next = w.read() {
		tokens = append(tokens, next)
	}
	w.startLine(t.Pos)
	w.out = append(w.out, "#pragma "+w.spell(tokens)...)
	w.midLine = true
	w.endLine()
}

func (w *printer) endLine() {
	if w.midLine {
		w.out = append(w.out, '\n')
		w.line++
		w.midLine, w.afterComment = false, false
	}
}

// startLine starts a line that counts as the one that holds pos.
func (w *printer) startLine(pos diag.Pos) {
	w.endLine()
	if w.lineEnd = w.sources.LineEnd(pos); !w.markers {
		return
	}
	if _, line := w.sources.Line(pos); w.line <= line && line < w.line+maxBlankLines {
		for ; w.line < line; w.line++ {
			w.out = append(w.out, '\n')
		}
	} else {
		w.markerAt(pos, "")
	}
}

// enter notes that the directive at includer starts the file at base.
func (w *printer) enter(includer, base diag.Pos) {
	if w != nil {
		w.writeComments(afterAll)
		w.startLine(includer)
		w.moveTo(base, " 1")
	}
}

// moveTo writes a marker that says that the next line is the one at pos.
func (w *printer) moveTo(pos diag.Pos, flags string) {
	if w != nil {
		w.writeComments(afterAll)
		w.markerAt(pos, flags)
	}
}

func (w *printer) markerAt(pos diag.Pos, flags string) {
	if w.sources.InSystemHeader(pos) {
		flags += " 3 4"
	}
	file, line := w.sources.Line(pos)
	w.marker(file, line, flags)
}

func (w *printer) marker(file string, line int, flags string) {
	w.endLine()
	if w.markers {
		if w.config.IsVirtual != nil && w.config.IsVirtual(file) {
			file = "<" + file + ">"
		}
		w.out = append(w.out, "# "+strconv.Itoa(line)+` "`+escape(file)+`"`+flags+"\n"...)
		w.line = line
	}
}
