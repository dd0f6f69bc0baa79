package cpp

import (
	"math"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

var directiveNames = []string{
	"define", "undef", "include", "include_next", "embed", "if", "ifdef", "ifndef",
	"elif", "elifdef", "elifndef", "else", "endif", "line", "error", "warning", "pragma",
}

// directive obeys the directive that hash starts. It returns false, having read
// nothing, if the line is a comment in assembly.
func (p *Preprocessor) directive(hash token.Token) bool {
	afterHash, outer := p.lexer.at, p.reading
	p.reading = reading{origin: hash}
	p.lexer.inDirective = true
	obeyed := p.obey(hash, p.lexer.next())
	if obeyed {
		p.endDirective()
	} else {
		p.lexer.at, p.lexer.inDirective = afterHash, false
	}
	p.reading = outer
	if len(p.pending) > 0 && !p.inCall {
		p.origin = hash // of the tokens that the directive yields
	}
	if p.reporter.Stopped() {
		p.stop()
	}
	return obeyed
}

// obey runs the directive named d. One that leaves its line, or yields tokens,
// calls endDirective first.
func (p *Preprocessor) obey(hash, d token.Token) bool {
	switch name := p.names.Text(d.Name); name {
	case "define":
		p.define(d)
	case "undef":
		p.undefine(d)
	case "include", "include_next", "import":
		p.include(d)
	case "embed":
		p.embed(d)
	case "if", "ifdef", "ifndef":
		p.openCondition(hash, d)
	case "line":
		p.renumber(p.expand(), false)
	case "error":
		p.reporter.Report(d.Pos, diag.ErrorDirective, p.spell(p.restOfLine()))
	case "warning":
		p.reporter.Report(d.Pos, diag.WarningDirective, p.spell(p.restOfLine()))
	case "pragma":
		tokens := p.restOfLine()
		p.endDirective()
		p.pragma(hash.Pos, tokens)
	case "ident", "sccs":
	default:
		switch {
		case p.continuesCondition(name):
			p.closeTakenGroup(d)
		case d.Kind == token.EOF:
		case p.config.Assembly:
			return false
		case d.Kind == token.Number:
			p.renumber(d, true)
		default:
			report := p.reporter.Report(d.Pos, diag.UnknownDirective, d.Spelling(p.names))
			if similar := diag.Closest(name, directiveNames); similar != "" {
				report.Note(diag.NoPos, diag.MeantInstead, "#"+similar)
			}
		}
	}
	return true
}

// endDirective drops what is left of the current directive, if there is one.
func (p *Preprocessor) endDirective() {
	if !p.lexer.inDirective {
		return
	}
	for len(p.pending) > 0 {
		p.read()
	}
	p.lexer.skipLine()
	p.lexer.inDirective = false
}

// restOfLine returns the remaining tokens of a directive, unexpanded.
func (p *Preprocessor) restOfLine() []token.Token { return p.lexer.tokens() }

func (l *lexer) tokens() []token.Token {
	var tokens []token.Token
	for t := l.next(); t.Kind != token.EOF; t = l.next() {
		tokens = append(tokens, t)
	}
	return tokens
}

func (p *Preprocessor) expectLineEnd(d token.Token) {
	if t := p.read(); t.Kind != token.EOF && !p.config.Assembly {
		p.reporter.Report(t.Pos, diag.ExtraTokens, p.names.Text(d.Name))
	}
}

// expected reports that t is not what was wanted, and returns false.
func (p *Preprocessor) expected(what string, t token.Token) bool {
	p.reporter.Report(t.Pos, diag.ExpectedInDirective, what, p.describe(t))
	return false
}

// renumber obeys #line, or the line marker `# 12 "a.c" 1 3` of preprocessed text.
func (p *Preprocessor) renumber(number token.Token, isMarker bool) {
	line, err := strconv.ParseUint(strings.ReplaceAll(p.names.Text(number.Name), "'", ""), 10, 64)
	if number.Kind != token.Number || err != nil || line > math.MaxInt32 {
		p.expected("a line number of at most 2147483647", number)
		return
	}
	name, _ := p.sources.Line(p.lexer.pos())
	system := p.sources.InSystemHeader(p.lexer.pos())
	if t := p.expand(); t.Kind != token.EOF {
		var ok bool
		if name, ok = p.plainString(t); !ok {
			p.expected("a file name in quotes", t)
			return
		}
		if inner := strings.TrimSuffix(strings.TrimPrefix(name, "<"), ">"); p.config.IsVirtual != nil && p.config.IsVirtual(inner) {
			name = inner
		}
		system = system && !isMarker
	}
	for t := p.read(); t.Kind != token.EOF; t = p.read() {
		if !isMarker {
			p.reporter.Report(t.Pos, diag.ExtraTokens, "line")
			break
		}
		system = system || p.names.Text(t.Name) == "3"
	}
	p.endDirective()
	if !p.stopped {
		p.sources.Renumber(p.lexer.pos()+1, name, int(line), system)
		p.printer.moveTo(p.lexer.pos()+1, "")
	}
}

// plainString returns the value of t if it is a string literal with no prefix.
func (p *Preprocessor) plainString(t token.Token) (string, bool) {
	spelling := p.names.Text(t.Name)
	if t.Kind != token.String || spelling[0] != '"' {
		return "", false
	}
	var value []byte
	for _, unit := range token.DecodeLiteral(spelling[1:len(spelling)-1], 1, t.Pos, p.reporter) {
		value = append(value, byte(unit))
	}
	return string(value), true
}

// OriginalName returns the file that the opening line marker of a preprocessed
// text names, or "".
func OriginalName(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	if !strings.HasPrefix(line, `# 0 "`) && !strings.HasPrefix(line, `# 1 "`) {
		return ""
	}
	quoted, _ := strconv.QuotedPrefix(line[len("# 0 "):]) // an error leaves no name
	name, _ := strconv.Unquote(quoted)
	return name
}
