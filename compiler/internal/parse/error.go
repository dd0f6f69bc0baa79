package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// noteSpoiled arranges for the item in progress to be dropped at next, if the
// preprocessor has just found a fault in the item's line.
func (p *parser) noteSpoiled(next token.Token) {
	all, at := p.reporter.Diagnostics(), p.reporter.Sources.Locate(p.tok.Pos)
	last, k := all[len(all)-1], p.tok.Kind
	if last.File == at.File && last.Line == at.Line && k != token.Semicolon && k != token.LBrace && k != token.RBrace {
		p.spoiled = next.Pos
	}
}

func (p *parser) sameLine(a, b diag.Pos) bool {
	return p.reporter.Sources.Locate(a).Line == p.reporter.Sources.Locate(b).Line
}

// missing reports an absent punctuator. One that should have ended the line
// before is reported there, and a semicolon is then taken as read.
func (p *parser) missing(kind token.Kind) diag.Reported {
	if p.failed {
		return diag.Reported{}
	}
	pos, what := p.tok.Pos, "'"+kind.String()+"'"
	newLine := p.tok.Kind == token.EOF || !p.sameLine(pos, p.previous.Pos)
	if newLine && !p.previous.Pos.InMacro() {
		pos = p.previous.Pos + diag.Pos(len(p.previous.Spelling(p.names)))
	}
	if kind == token.Semicolon && (newLine || p.tok.Kind == token.RBrace) {
		return p.reporter.Report(pos, diag.Expected, what, p.describeToken())
	}
	return p.fail(pos, diag.Expected, what, p.describeToken())
}

// expected reports that the current token cannot start the named construct.
func (p *parser) expected(what string) {
	p.fail(p.tok.Pos, diag.Expected, what, p.describeToken())
}

func (p *parser) describeToken() string {
	switch p.tok.Kind {
	case token.EOF:
		return "at end of input"
	case token.String, token.Char, token.Pragma, token.PragmaEnd:
		return "before " + p.tok.Kind.String()
	}
	return "before '" + p.tok.Spelling(p.names) + "'"
}

// report issues a diagnostic after which parsing goes on.
func (p *parser) report(pos diag.Pos, m *diag.Message, args ...any) {
	if !p.failed {
		p.reporter.Report(pos, m, args...)
	}
}

// fail reports a syntax error and hides the input until recover.
func (p *parser) fail(pos diag.Pos, m *diag.Message, args ...any) (r diag.Reported) {
	if !p.failed && (p.suspect == diag.NoPos || p.previous.Pos != p.suspect) {
		r = p.reporter.Report(pos, m, args...)
	}
	p.abandon()
	return r
}

// abandon is fail for an error that has been reported.
func (p *parser) abandon() {
	if p.failed {
		return
	}
	p.failed, p.held = true, p.tok
	p.tok = token.Token{Kind: token.EOF, Pos: p.tok.Pos}
	p.c.Mute(true)
}

// recover resumes after a syntax error in an item that began inside the given
// numbers of brackets, by skipping to the end of that item.
func (p *parser) recover(braces, parens int) {
	if !p.failed || p.held.Kind == token.EOF {
		return
	}
	p.failed, p.tok = false, p.held
	p.skipItem(braces, parens)
	p.braces, p.parens, p.inForHeader = braces, parens, false
	if p.tok.Kind == token.EOF && braces > 0 {
		p.failed, p.held = true, p.tok
		return
	}
	p.c.Mute(false)
}

// skipItem skips past the ';' or '}' that ends the item, or up to the '}' of the list
// around it. Neither counts if what follows shows that the item goes on.
func (p *parser) skipItem(braces, parens int) {
	for p.tok.Kind != token.EOF {
		if p.tok.Kind == token.RBrace && p.braces == braces && braces > 0 {
			return
		}
		kind := p.advance().Kind
		if p.braces > braces || p.tok.Kind == kwElse || p.inForHeader && p.parens > parens {
			continue
		}
		if kind == token.Semicolon && p.tok.Kind != token.RParen {
			return
		}
		if next := p.tok.Kind; kind == token.RBrace && next != token.Semicolon && next != token.Comma && next != token.RParen && next != token.Colon {
			return
		}
	}
}
