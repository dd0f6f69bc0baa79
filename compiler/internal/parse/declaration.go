package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// external-declaration: declaration | function-definition | asm | ";"
func (p *parser) externalDeclaration() {
	defer p.c.AllowExtensions(p.beginExtension())
	switch t := p.tok; {
	case t.Kind == token.Semicolon:
		p.c.Extension(p.advance().Pos, "an extra ';' outside a function")
	case t.Kind == token.Pragma:
		p.pragma()
	case t.Kind == kwAsm:
		p.c.TopLevelAsm(t.Pos, p.simpleAsm())
		p.expect(token.Semicolon)
	case t.Kind == token.Ident || t.Kind == token.Star || t.Kind == token.LParen || p.atDeclaration():
		p.declaration(nil)
	default:
		p.expected("a declaration")
	}
}

// startsSpecifiers reports whether t is a declaration specifier.
func (p *parser) startsSpecifiers(t token.Token) bool {
	return t.Kind >= kwAlignas || t.Kind == token.Ident && p.c.IsTypedef(t.Name)
}

func (p *parser) atDeclaration() bool {
	return p.startsSpecifiers(p.tok) || p.tok.Kind == kwStaticAssert || p.atUnknownType() || p.atAttribute()
}

// atUnknownType reports whether the current token is an undeclared identifier
// that can only have been meant for a type.
func (p *parser) atUnknownType() bool {
	if p.tok.Kind != token.Ident || p.c.IsDeclared(p.tok.Name) {
		return false
	}
	next := p.peek().Kind
	return next == token.Ident || next == token.Star
}

// declaration: specifiers [init-declarator {"," init-declarator}] ";"
//
// It parses a function definition too. Its leading attributes may have been
// consumed already.
func (p *parser) declaration(attributes []sema.Attribute) {
	if p.tok.Kind == kwStaticAssert {
		p.staticAssertion()
		return
	}
	specs := sema.Specifiers{Attributes: attributes}
	p.specifiers(&specs)
	if p.accept(token.Semicolon) {
		p.c.EmptyDeclaration(&specs)
		return
	}
	for first := true; first || p.accept(token.Comma); first = false {
		var d sema.Declarator
		p.attributes(&d.Attributes)
		p.declarator(&d, named)
		if first && p.atFunctionBody(&d) {
			p.functionDefinition(&specs, &d)
			return
		}
		p.initDeclarator(&specs, &d)
	}
	if specs.HasInvalidType() {
		p.suspect = p.previous.Pos
	}
	p.expect(token.Semicolon)
}

// init-declarator: declarator [asm-label] attributes ["=" initializer]
func (p *parser) initDeclarator(specs *sema.Specifiers, d *sema.Declarator) {
	if p.tok.Kind == kwAsm {
		d.AsmLabel = p.simpleAsm()
	}
	p.attributes(&d.Attributes)
	switch {
	case d.Name == token.NoName:
	case !p.accept(token.Assign):
		p.c.Declare(specs, d)
	case specs.InfersType():
		p.c.DeclareInferred(specs, d, p.assignment())
	default:
		in := p.c.BeginDefinition(specs, d)
		p.initializer(in)
		p.c.EndDefinition(in)
	}
}

func (p *parser) atFunctionBody(d *sema.Declarator) bool {
	params := d.Parameters()
	if params == nil {
		return false
	}
	return p.tok.Kind == token.LBrace || len(params.Names) > 0 && p.tok.Kind != kwAttribute && p.startsSpecifiers(p.tok)
}

// function-definition: specifiers declarator {declaration} block
func (p *parser) functionDefinition(specs *sema.Specifiers, d *sema.Declarator) {
	if p.c.InFunction() {
		p.c.Declare(specs, d)
		if r := p.fail(d.Pos, diag.NestedFunction); p.reporter.Sources.Indent(specs.Pos) == 0 {
			r.Note(specs.Pos, diag.MaybeUnclosed)
		}
		return
	}
	p.c.BeginFunction(specs, d)
	for p.startsSpecifiers(p.tok) {
		p.oldStyleDeclaration()
	}
	p.c.BeginBody()
	open := p.tok
	p.expect(token.LBrace)
	p.blockItems(false)
	p.c.EndFunction(p.expectClosing(token.RBrace, open))
}

// oldStyleDeclaration parses a declaration between a function's identifier
// list and its body.
func (p *parser) oldStyleDeclaration() {
	var specs sema.Specifiers
	p.specifiers(&specs)
	for more := p.tok.Kind != token.Semicolon; more; more = p.accept(token.Comma) {
		var d sema.Declarator
		p.declarator(&d, named)
		p.attributes(&d.Attributes)
		p.c.DeclareOldStyleParameter(&specs, &d)
	}
	p.expect(token.Semicolon)
}

// static-assertion: "_Static_assert" "(" constant ["," string] ")" ";"
func (p *parser) staticAssertion() {
	pos := p.advance().Pos
	p.c.Since(pos, token.C11, "'_Static_assert'")
	p.expect(token.LParen)
	condition, message := p.constant(), ""
	if p.accept(token.Comma) {
		message = p.text()
	} else {
		p.c.Since(pos, token.C23, "a static assertion without a message")
	}
	p.expect(token.RParen)
	p.c.StaticAssert(pos, condition, message)
	p.expect(token.Semicolon)
}

// initializer: assignment | "{" [[designation] initializer {"," ...} [","]] "}"
func (p *parser) initializer(in *sema.Initializer) {
	if p.tok.Kind != token.LBrace {
		in.Value(p.assignment())
		return
	}
	p.enter()
	open := p.advance()
	if in.Open(open.Pos); p.tok.Kind == token.RBrace {
		p.c.Since(open.Pos, token.C23, "an empty initializer")
	}
	for more := true; more && p.tok.Kind != token.RBrace; more = p.accept(token.Comma) {
		p.designation(in)
		p.initializer(in)
		in.EndItem()
	}
	p.expectClosing(token.RBrace, open)
	in.Close()
	p.leave()
}

// designation: {"." identifier | "[" constant ["..." constant] "]"} "="
//
// The obsolete GNU forms "name:" and "[index]" without "=" are accepted too.
func (p *parser) designation(in *sema.Initializer) {
	if p.tok.Kind == token.Ident && p.peek().Kind == token.Colon {
		p.c.Extension(p.tok.Pos, "a designator with ':'")
		in.Field(p.advance(), true)
		p.advance()
		return
	}
	if p.tok.Kind == token.Dot || p.tok.Kind == token.LBracket {
		p.c.Since(p.tok.Pos, token.C99, "designators")
	}
	count := 0
	for ; p.tok.Kind == token.Dot || p.tok.Kind == token.LBracket; count++ {
		if p.advance().Kind == token.Dot {
			in.Field(p.identifier(), count == 0)
			continue
		}
		low, high := p.constantRange()
		p.expect(token.RBracket)
		in.Index(low, high, count == 0)
	}
	if count == 1 && p.previous.Kind == token.RBracket {
		p.accept(token.Assign)
	} else if count > 0 {
		p.expect(token.Assign)
	}
}

// constant-range: constant ["..." constant]
func (p *parser) constantRange() (low, high *tree.Expr) {
	low = p.constant()
	if p.accept(token.Ellipsis) {
		p.c.Extension(p.previous.Pos, "a range with '...'")
		high = p.constant()
	}
	return low, high
}
