package gas

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// Parser assembles texts into one unit. Macros, symbols and sections carry over
// from each text to the next.
type Parser struct {
	// ReadFile, if set, finds the files of .include and .incbin.
	ReadFile func(name string) ([]byte, error)

	scanner

	syntax     *Syntax
	dialect    Dialect
	directives map[string]func()
	unit       *asm.Unit
	names      *asm.Names
	reporter   *diag.Reporter

	inputs []input // the innermost last
	next   *input  // what the current statement brings in
	start  int     // of the current statement in its input
	suffix string  // of a symbol in the latest expression
	inline bool

	variables map[asm.Sym]asm.Expr // what a use of an assigned symbol stands for
	numeric   map[uint64]numericLabel
	locals    map[asm.Sym]bool // those named by .local

	sectionState
	macroState
	conditions []condition
}

// NewParser returns a parser that adds to unit.
func NewParser(syntax *Syntax, unit *asm.Unit, reporter *diag.Reporter) *Parser {
	p := &Parser{
		syntax: syntax, dialect: syntax.NewDialect(), unit: unit, names: unit.Names(), reporter: reporter,
		variables: map[asm.Sym]asm.Expr{}, numeric: map[uint64]numericLabel{}, locals: map[asm.Sym]bool{},
		directives: map[string]func(){}, macroState: macroState{macros: map[string]*macro{}},
	}
	p.addDataDirectives()
	p.addSymbolDirectives()
	p.addSectionDirectives()
	p.addMacroDirectives()
	p.addDebugDirectives()
	return p
}

// File assembles the text of a file, from the section .text on.
func (p *Parser) File(name, text string) {
	p.unit.Section(asm.Text)
	p.inline = false
	p.run(p.openFile(name, text, diag.NoPos))
}

// Inline assembles a text that stands at pos in a C source, into the current
// section. It may name the compiler's own labels.
func (p *Parser) Inline(pos diag.Pos, text string) {
	p.inline = true
	p.run(&input{text: separate(text, p.syntax.Comment), pos: pos})
}

func (p *Parser) run(first *input) {
	p.inputs = append(p.inputs[:0], *first)
	for len(p.inputs) > 0 && !p.reporter.Stopped() {
		if !p.nextLine() {
			p.endInput()
			continue
		}
		line, start := p.line, p.start
		p.Peek()
		p.unit.Pos = p.pos(start + p.at)
		p.statement()
		if !p.AtEnd() {
			p.Fail("unexpected '%s'", strings.TrimSpace(p.Rest()))
		}
		if err := p.unit.TakeError(); p.Failed() {
			p.report(p.pos(start+p.failedAt), p.failure, line)
		} else if err != nil {
			p.report(p.unit.Pos, err.Error(), line)
		} else if p.next != nil {
			p.push(p.next)
		}
		p.next = nil
	}
	if ender, ok := p.dialect.(Ender); ok {
		ender.End(p)
	}
}

// report shows the statement too where its position does not.
func (p *Parser) report(pos diag.Pos, message, statement string) {
	d := p.reporter.Report(pos, diag.AssemblyFailed, message)
	if !p.innermost().exact {
		d.Note(pos, diag.InAssemblyStatement, strings.Join(strings.Fields(statement), " "))
	}
}

func (p *Parser) statement() {
	for !p.AtEnd() {
		start := p.Mark()
		var word string
		if p.Peek() == '"' && !p.skipping() {
			word = p.Quoted()
		} else {
			word = p.Word()
		}
		switch {
		case word != "" && p.Accept(":"):
			if !p.skipping() {
				p.label(word)
			}
			continue
		case p.conditional(word):
		case p.skipping():
			p.takeRest()
		case word != "" && p.Accept("="):
			p.assign(word)
		case !p.operation(strings.ToLower(word)):
			p.Reset(start)
			p.failUnknown(word)
		}
		return
	}
}

// operation reads a statement that starts with word, if it knows that.
func (p *Parser) operation(word string) bool {
	if m := p.macros[word]; m != nil {
		p.invoke(m)
		return true
	}
	if !strings.HasPrefix(word, ".") {
		return word != "" && p.dialect.Instruction(p, word)
	}
	if p.dialect.Directive(p, word) {
		return true
	}
	directive := p.directives[word]
	if directive != nil {
		directive()
	}
	return directive != nil
}

func (p *Parser) failUnknown(word string) {
	switch {
	case word == "":
		p.Fail("expected an instruction, a directive or a label")
	case word[0] == '.':
		p.Fail("unknown or unsupported directive '%s'", word)
	default:
		p.Fail("unknown or unsupported instruction '%s'", word)
	}
}

// list calls item for each of the operands, of which there may be none.
func (p *Parser) list(item func()) {
	for more := !p.AtEnd(); more; more = p.Accept(",") {
		item()
	}
}

// optional reports whether a further operand follows, and is not left out.
func (p *Parser) optional() bool { return p.Accept(",") && p.Peek() != ',' && !p.AtEnd() }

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
	p.unit.AlignCode(p.syntax.InstAlign)
	p.unit.Code(insts)
}
