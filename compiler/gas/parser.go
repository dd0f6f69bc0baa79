package gas

import (
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// Parser assembles texts into one unit. Macros, symbols and sections carry over
// from each text to the next.
type Parser struct {
	scanner

	syntax   *Syntax
	dialect  Dialect
	unit     *asm.Unit
	names    *asm.Names
	reporter *diag.Reporter

	inputs []input // the innermost last
	start  int     // of the current statement in its input
	suffix string  // of a symbol in the latest expression

	variables map[asm.Sym]asm.Expr // what a use of an assigned symbol stands for
	numeric   map[uint64]numericLabel
}

// input is a file, or the expansion of a macro.
type input struct {
	text  string // as separate returns it
	at    int
	pos   diag.Pos // of the first byte if exact, or else of all
	exact bool
}

// numericLabel holds the latest definition of a number, and the next if that is wanted.
type numericLabel struct{ before, after asm.Sym }

// NewParser returns a parser that adds to unit, and starts in the section .text
// if the unit has none yet.
func NewParser(syntax *Syntax, unit *asm.Unit, reporter *diag.Reporter) *Parser {
	unit.Section(asm.Text)
	return &Parser{
		syntax: syntax, dialect: syntax.NewDialect(), unit: unit, names: unit.Names(), reporter: reporter,
		variables: map[asm.Sym]asm.Expr{}, numeric: map[uint64]numericLabel{},
	}
}

// File assembles the text of a file.
func (p *Parser) File(name, text string) {
	pos := p.reporter.Sources.AddFile(name, &diag.Text{Content: text}, diag.NoPos, false)
	p.inputs = append(p.inputs, input{text: separate(text, p.syntax.Comment), pos: pos, exact: true})
	p.run()
}

func (p *Parser) run() {
	for len(p.inputs) > 0 && !p.reporter.Stopped() {
		if !p.nextLine() {
			p.inputs = p.inputs[:len(p.inputs)-1]
			continue
		}
		p.Peek()
		pos := p.pos(p.at)
		p.unit.Pos = pos
		p.statement()
		if !p.AtEnd() {
			p.Fail("unexpected '%s'", strings.TrimSpace(p.Rest()))
		}
		if err := p.unit.TakeError(); p.Failed() {
			p.reporter.Report(p.pos(p.failedAt), diag.AssemblyFailed, p.failure)
		} else if err != nil {
			p.reporter.Report(pos, diag.AssemblyFailed, err)
		}
	}
}

// nextLine moves to the next statement of the innermost input, if it has one.
func (p *Parser) nextLine() bool {
	in := &p.inputs[len(p.inputs)-1]
	if in.at >= len(in.text) {
		return false
	}
	line, _, _ := strings.Cut(in.text[in.at:], "\n")
	p.scanner, p.start = scanner{line: line}, in.at
	in.at += len(line) + 1
	return true
}

// pos returns the position of an offset in the current statement.
func (p *Parser) pos(offset int) diag.Pos {
	in := &p.inputs[len(p.inputs)-1]
	return in.pos + diag.Pos(p.start+offset)
}

func (p *Parser) statement() {
	for !p.AtEnd() {
		start := p.Mark()
		word := p.Word()
		if p.Accept(":") {
			p.label(word)
			continue
		}
		word = strings.ToLower(word)
		if word != ".text" && !p.dialect.Directive(p, word) && !p.dialect.Instruction(p, word) {
			p.Reset(start)
			p.Fail("unknown instruction '%s'", word)
		}
		return
	}
}

func (p *Parser) label(name string) {
	n, err := strconv.ParseUint(name, 10, 32)
	if err != nil {
		p.unit.Label(p.Symbol(name))
		return
	}
	label := p.numericLabel(n, true)
	p.numeric[n] = numericLabel{before: label}
	p.unit.Label(label)
}

func (p *Parser) numericLabel(n uint64, forward bool) asm.Sym {
	l := p.numeric[n]
	if !forward {
		return l.before
	}
	if l.after == 0 {
		l.after = p.names.NewTemporary(strconv.FormatUint(n, 10))
		p.numeric[n] = l
	}
	return l.after
}

// Symbol returns the symbol of that name.
func (p *Parser) Symbol(name string) asm.Sym { return p.names.Intern(name) }

// Here returns a new label at the current place.
func (p *Parser) Here() asm.Sym {
	s := p.names.NewTemporary(".")
	p.unit.Label(s)
	return s
}

// Unit returns the unit, for a directive that adds data.
func (p *Parser) Unit() *asm.Unit { return p.unit }

// Emit adds instructions, unless the statement has failed. What Codec.Encode
// refuses becomes the statement's error.
func (p *Parser) Emit(insts ...asm.Inst) {
	if p.Failed() {
		return
	}
	for i := range insts {
		insts[i].Pos = p.unit.Pos
	}
	p.unit.Code(insts)
}
