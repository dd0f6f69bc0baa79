package gas

import (
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// input is a file, or the expansion of a macro.
type input struct {
	text       string // as separate returns it
	at         int
	pos        diag.Pos // of the first byte if exact, or else of all
	exact      bool
	macro      bool
	repeats    int64 // how many more times it is read
	conditions int   // how many were open at its start
}

// openFile registers a file and the preprocessor's line markers in it.
func (p *Parser) openFile(name, text string, includer diag.Pos) *input {
	text = diag.Decode(text)
	pos := p.reporter.Sources.AddFile(name, &diag.Text{Content: text}, includer, false)
	next := pos
	for line := range strings.Lines(text) {
		next += diag.Pos(len(line))
		if rest, ok := strings.CutPrefix(line, "# "); ok && pos != diag.NoPos {
			marker := scanner{line: strings.TrimSpace(rest)}
			number, err := strconv.Atoi(marker.Word())
			if file := marker.Quoted(); err == nil && !marker.Failed() && file != "" {
				p.reporter.Sources.Renumber(next, file, number, false)
			}
		}
	}
	return &input{text: separate(text, p.syntax.Comment), pos: pos, exact: pos != diag.NoPos}
}

func (p *Parser) innermost() *input { return &p.inputs[len(p.inputs)-1] }

// The limits that end a runaway macro.
const (
	maxInputDepth = 100
	maxExpanded   = 1 << 26 // bytes
)

func (p *Parser) push(in *input) {
	const overhead = 16 // so that an empty body counts too
	p.expanded += (in.repeats + 1) * int64(len(in.text)+overhead)
	if len(p.inputs) > maxInputDepth || p.expanded > maxExpanded {
		p.reporter.Report(p.unit.Pos, diag.AssemblyRunsAway, maxInputDepth, maxExpanded>>20)
		return
	}
	in.conditions = len(p.conditions)
	p.inputs = append(p.inputs, *in)
}

func (p *Parser) endInput() {
	in := p.innermost()
	if len(p.conditions) > in.conditions {
		p.reporter.Report(p.conditions[in.conditions].pos, diag.AssemblyFailed, "'.endif' is missing")
		p.conditions = p.conditions[:in.conditions]
	}
	if in.repeats--; in.repeats < 0 {
		p.inputs = p.inputs[:len(p.inputs)-1]
	} else {
		in.at = 0
	}
}

// nextLine moves to the next statement of the innermost input, if it has one.
func (p *Parser) nextLine() bool {
	in := p.innermost()
	if in.at >= len(in.text) {
		return false
	}
	line, _, _ := strings.Cut(in.text[in.at:], "\n")
	p.scanner, p.start = scanner{line: line}, in.at
	in.at += len(line) + 1
	return true
}

// pos returns the position of an offset in the innermost input.
func (p *Parser) pos(offset int) diag.Pos {
	in := p.innermost()
	if !in.exact {
		return in.pos
	}
	return in.pos + diag.Pos(offset)
}

// leave passes over the rest of the inputs from number first on.
func (p *Parser) leave(first int) {
	p.conditions = p.conditions[:p.inputs[first].conditions]
	for i := first; i < len(p.inputs); i++ {
		p.inputs[i].at, p.inputs[i].repeats = len(p.inputs[i].text), 0
	}
}
