package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// specifiers parses declaration specifiers, which may be none (C17 6.7).
func (p *parser) specifiers(s *sema.Specifiers) {
	s.Pos = p.tok.Pos
	p.enter()
	for p.specifier(s) {
	}
	p.leave()
	p.c.EndSpecifiers(s)
}

// specifier parses one declaration specifier, if there is one.
func (p *parser) specifier(s *sema.Specifiers) bool {
	switch t := p.tok; {
	case t.Kind == kwAtomic && p.peek().Kind == token.LParen:
		p.advance()
		p.c.AddAtomicType(s, t.Pos, p.parenthesizedType())
	case t.Kind >= kwSpecifier:
		p.c.AddKeyword(s, p.advance().Pos, sema.Specifier(t.Kind-kwSpecifier))
	case t.Kind == token.Ident:
		if s.HasType() || !p.c.IsTypedef(t.Name) && !p.atUnknownType() {
			return false
		}
		p.c.AddTypedefName(s, p.advance())
	case t.Kind == kwStruct || t.Kind == kwUnion:
		p.recordSpecifier(s)
	case t.Kind == kwEnum:
		p.enumSpecifier(s)
	case t.Kind == kwTypeof || t.Kind == kwTypeofUnqual:
		p.advance()
		p.c.AddTypeof(s, t.Pos, p.typeOrExpression(), t.Kind == kwTypeofUnqual)
	case t.Kind == kwAlignas:
		p.advance()
		p.c.AddAlignas(s, t.Pos, p.typeOrExpression())
	case t.Kind == kwUnsupportedType:
		p.fail(t.Pos, diag.UnsupportedType, t.Spelling(p.names))
	case s.HasType() && p.atStandardAttribute():
		p.standardAttributesOfType(&s.Attributes)
	case p.atAttribute():
		p.attributes(&s.Attributes)
	default:
		return false
	}
	return true
}

// typeOrExpression: "(" (type-name | expression) ")"
func (p *parser) typeOrExpression() sema.TypeName {
	if p.atParenthesizedType() {
		return p.parenthesizedType()
	}
	p.expect(token.LParen)
	p.c.BeginUnevaluated()
	x := p.expression()
	p.c.EndUnevaluated()
	p.expect(token.RParen)
	return sema.TypeOfExpr(x)
}

// tag parses what follows struct, union or enum: attributes [identifier]
func (p *parser) tag() sema.Tag {
	tag := sema.Tag{Pos: p.advance().Pos}
	p.attributes(&tag.Attributes)
	if p.tok.Kind == token.Ident {
		tag.Name, tag.Pos = p.tok.Name, p.tok.Pos
		p.advance()
	} else if p.tok.Kind != token.LBrace && p.tok.Kind != token.Colon {
		p.expected("a tag or '{'")
	}
	return tag
}

// record-specifier: ("struct" | "union") tag ["{" {member-declaration} "}" attributes]
func (p *parser) recordSpecifier(s *sema.Specifiers) {
	kind := types.Struct
	if p.tok.Kind == kwUnion {
		kind = types.Union
	}
	tag := p.tag()
	if p.tok.Kind != token.LBrace {
		p.c.AddRecordReference(s, kind, tag, p.tok.Kind == token.Semicolon)
		return
	}
	record := p.c.BeginRecord(kind, tag)
	open := p.advance()
	for braces, parens := p.braces, p.parens; p.tok.Kind != token.RBrace && p.tok.Kind != token.EOF; {
		p.memberDeclaration(record)
		p.recover(braces, parens)
	}
	p.expectClosing(token.RBrace, open)
	p.gnuAttributes(&tag.Attributes)
	p.c.EndRecord(s, record, tag)
	p.supplySemicolon()
}

// supplySemicolon reports the semicolon that is missing between the closing
// brace of a type and the next declaration, and goes on as if it were there.
func (p *parser) supplySemicolon() {
	k := p.tok.Kind
	if p.hasAhead || p.failed || k != kwStruct && k != kwUnion && k != kwEnum && (k < kwSpecifier || !sema.Specifier(k-kwSpecifier).IsType()) {
		return
	}
	p.report(p.previous.Pos+1, diag.Expected, "';'", p.describeToken())
	p.ahead, p.hasAhead = p.tok, true
	p.tok = token.Token{Kind: token.Semicolon, Pos: p.previous.Pos}
}

// member-declaration: specifiers [member-declarator {"," member-declarator}] ";"
func (p *parser) memberDeclaration(record *sema.RecordBody) {
	defer p.c.AllowExtensions(p.beginExtension())
	switch {
	case p.accept(token.Semicolon):
		p.c.Extension(p.previous.Pos, "an extra ';' in a struct or union")
	case p.tok.Kind == token.Pragma:
		p.pragma()
	case p.tok.Kind == kwStaticAssert:
		p.staticAssertion()
	case !p.atDeclaration():
		p.expected("a member declaration")
	default:
		var specs sema.Specifiers
		p.specifiers(&specs)
		if p.tok.Kind == token.Semicolon {
			p.c.AnonymousMember(record, &specs)
		} else {
			p.memberDeclarators(record, &specs)
		}
		if p.tok.Kind == token.RBrace {
			p.report(p.tok.Pos, diag.NoSemicolonInRecord)
		} else {
			p.expect(token.Semicolon)
		}
	}
}

// member-declarator: (declarator | [declarator] ":" constant) attributes
func (p *parser) memberDeclarators(record *sema.RecordBody, specs *sema.Specifiers) {
	for more := true; more; more = p.accept(token.Comma) {
		d := sema.Declarator{Pos: p.tok.Pos}
		p.attributes(&d.Attributes)
		if p.tok.Kind != token.Colon {
			p.declarator(&d, named)
		}
		var width *tree.Expr
		if p.accept(token.Colon) {
			width = p.constant()
		}
		p.attributes(&d.Attributes)
		p.c.DeclareMember(record, specs, &d, width)
	}
}

// enum-specifier: "enum" tag [":" specifiers] ["{" enumerator {"," enumerator} [","] "}"]
func (p *parser) enumSpecifier(s *sema.Specifiers) {
	tag := p.tag()
	var underlying *sema.Specifiers
	if p.tok.Kind == token.Colon && p.startsSpecifiers(p.peek()) {
		p.c.Since(p.advance().Pos, token.C23, "an enum with a fixed type")
		underlying = new(sema.Specifiers)
		p.specifiers(underlying)
	}
	if p.tok.Kind != token.LBrace {
		p.c.AddEnumReference(s, tag, underlying)
		return
	}
	enum := p.c.BeginEnum(tag, underlying)
	p.advance()
	for first := true; first || p.accept(token.Comma) && p.tok.Kind != token.RBrace; first = false {
		name := p.identifier()
		var attributes []sema.Attribute
		p.attributes(&attributes)
		var value *tree.Expr
		if p.accept(token.Assign) {
			value = p.constant()
		}
		p.c.Enumerator(enum, name, value)
	}
	if p.previous.Kind == token.Comma {
		p.c.Since(p.previous.Pos, token.C99, "a comma after the last enumerator")
	}
	p.expect(token.RBrace)
	p.gnuAttributes(&tag.Attributes)
	p.c.EndEnum(s, enum, tag)
	p.supplySemicolon()
}
