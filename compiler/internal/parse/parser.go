// Package parse reads C by recursive descent, one function a grammar rule, and
// hands each construct to package sema as soon as it is complete.
//
// Recovery needs no unwinding. At a syntax error the parser pretends that the
// input has ended and mutes the checker, so every rule in progress returns
// quietly and closes what it opened. The nearest list of declarations, members
// or statements then brings the input back and skips the rest of the item.
package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// Source yields preprocessed tokens, and then EOF for ever.
type Source interface {
	Next() token.Token
}

// maxNesting bounds the parser's recursion and the depth of the tree, so that
// both fit the stack that a browser gives WebAssembly.
const maxNesting = 640

// maxOpenOperators does the same for binary operators that await their right
// operand, of which one level of parentheses may hold ten.
const maxOpenOperators = 1300

type parser struct {
	source   Source
	names    *token.Names
	reporter *diag.Reporter
	dialect  token.Dialect
	c        *sema.Checker
	keywords []token.Kind // by name; EOF for an identifier

	tok, previous token.Token
	ahead         token.Token // the token after tok, if hasAhead
	hasAhead      bool

	failed         bool        // the input is hidden until recover
	held           token.Token // the token at which parsing failed
	suspect        diag.Pos    // an undeclared name, which explains a syntax error after it
	spoiled        diag.Pos    // the token after one that the preprocessor rejected in mid-line
	inForHeader    bool        // where a semicolon ends no item
	braces, parens int         // the open brackets before tok
	nesting        int
	openOperators  int

	operands []*tree.Expr // a stack of argument lists in progress
	strings  []token.Token
}

// Unit parses and checks a translation unit. The tree is fit for lowering only
// if the reporter has counted no error.
func Unit(source Source, names *token.Names, reporter *diag.Reporter, options sema.Options) *tree.Unit {
	p := &parser{source: source, names: names, reporter: reporter, dialect: options.Dialect}
	p.defineKeywords()
	p.c = sema.NewChecker(names, reporter, options)
	if p.advance(); p.tok.Kind == token.EOF {
		p.c.Extension(p.tok.Pos, "an empty translation unit")
	}
	for p.tok.Kind != token.EOF {
		p.externalDeclaration()
		p.recover(0, 0)
	}
	return p.c.Finish()
}

// read returns the next token, with a keyword's own kind.
func (p *parser) read() token.Token {
	errors := p.reporter.ErrorCount()
	t := p.source.Next()
	if p.reporter.ErrorCount() != errors {
		p.noteSpoiled(t)
	}
	if t.Kind == token.Ident && int(t.Name) < len(p.keywords) && p.keywords[t.Name] != token.EOF {
		t.Kind = p.keywords[t.Name]
	}
	return t
}

// advance consumes the current token and returns it.
func (p *parser) advance() token.Token {
	if p.failed {
		return p.tok
	}
	p.previous = p.tok
	switch p.tok.Kind {
	case token.LBrace:
		p.braces++
	case token.RBrace:
		p.braces--
	case token.LParen:
		p.parens++
	case token.RParen:
		p.parens--
	}
	if p.hasAhead {
		p.tok, p.hasAhead = p.ahead, false
	} else {
		p.tok = p.read()
	}
	if p.tok.Pos == p.spoiled && p.spoiled != diag.NoPos {
		p.abandon()
	}
	return p.previous
}

// peek returns the token after the current one.
func (p *parser) peek() token.Token {
	if p.failed {
		return p.tok
	}
	if !p.hasAhead {
		p.ahead, p.hasAhead = p.read(), true
	}
	return p.ahead
}

// accept consumes the current token if it is of the given kind.
func (p *parser) accept(kind token.Kind) bool {
	if p.tok.Kind != kind {
		return false
	}
	p.advance()
	return true
}

// expect consumes a punctuator of the given kind and returns its position.
func (p *parser) expect(kind token.Kind) diag.Pos {
	pos := p.tok.Pos
	if !p.accept(kind) {
		p.missing(kind)
	}
	return pos
}

// expectClosing is expect for a closing bracket. If that is missing, a note
// points to the opening one, unless it stands in the same line.
func (p *parser) expectClosing(kind token.Kind, open token.Token) diag.Pos {
	pos := p.tok.Pos
	if !p.accept(kind) {
		if r := p.missing(kind); r != (diag.Reported{}) && !p.sameLine(open.Pos, p.previous.Pos) {
			r.Note(open.Pos, diag.ToMatch, open.Kind)
		}
	}
	return pos
}

// identifier consumes an identifier. It returns a token without a name if
// there is none.
func (p *parser) identifier() token.Token {
	if p.tok.Kind != token.Ident {
		p.expected("an identifier")
	}
	return p.advance()
}

// enter counts one level of nesting, to be undone by leave.
func (p *parser) enter() {
	if p.nesting++; p.nesting > maxNesting {
		p.fail(p.tok.Pos, diag.NestedTooDeeply, maxNesting)
	}
}

func (p *parser) leave() { p.nesting-- }

// beginExtension consumes any __extension__, which silences the warnings about
// extensions. It returns whether they were silent before, for Checker.AllowExtensions.
func (p *parser) beginExtension() (outer bool) {
	outer = p.c.AllowsExtensions()
	for p.accept(kwExtension) {
		p.c.AllowExtensions(true)
	}
	return outer
}

// pragma parses a pragma that the preprocessor passed on.
func (p *parser) pragma() {
	p.advance()
	var words []token.Token
	for p.tok.Kind != token.PragmaEnd && p.tok.Kind != token.EOF {
		words = append(words, p.advance())
	}
	p.c.Pragma(words)
	p.advance()
}
