package parse

import (
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
)

func (p *parser) atAttribute() bool { return p.tok.Kind == kwAttribute || p.atStandardAttribute() }

func (p *parser) atStandardAttribute() bool {
	return p.tok.Kind == token.LBracket && p.peek().Kind == token.LBracket
}

// attributes appends attribute specifiers of either syntax to list.
func (p *parser) attributes(list *[]sema.Attribute) {
	for p.atAttribute() {
		p.gnuAttributes(list)
		p.standardAttributes(list)
	}
}

// gnu-attributes: {"__attribute__" "(" "(" [attribute] {"," [attribute]} ")" ")"}
func (p *parser) gnuAttributes(list *[]sema.Attribute) {
	for p.accept(kwAttribute) {
		p.expect(token.LParen)
		p.expect(token.LParen)
		for more := true; more; more = p.accept(token.Comma) {
			if isWord(p.tok) {
				p.attribute(list, "gnu", p.advance())
			}
		}
		p.expect(token.RParen)
		p.expect(token.RParen)
	}
}

// standard-attributes: {"[" "[" [[word "::"] attribute] {"," ...} "]" "]"}
func (p *parser) standardAttributes(list *[]sema.Attribute) {
	for p.atStandardAttribute() {
		p.c.Since(p.advance().Pos, token.C23, "attributes in '[[ ]]'")
		p.advance()
		for more := true; more; more = p.accept(token.Comma) {
			if !isWord(p.tok) {
				continue
			}
			vendor, name := "", p.advance()
			if p.accept(token.Colon) {
				if p.expect(token.Colon); !isWord(p.tok) {
					p.expected("the name of an attribute")
				}
				vendor, name = p.names.Text(name.Name), p.advance()
			}
			p.attribute(list, vendor, name)
		}
		p.expect(token.RBracket)
		p.expect(token.RBracket)
	}
}

// standardAttributesOfType parses those that follow a type and so belong to it (C23 6.7.1, 6.7.7.3).
func (p *parser) standardAttributesOfType(list *[]sema.Attribute) {
	if p.atStandardAttribute() {
		var own []sema.Attribute
		p.standardAttributes(&own)
		p.c.AttributesOfType(list, own)
	}
}

// attribute parses the arguments after an attribute's name, if there are any.
// Those of an attribute without effect may be any balanced tokens.
func (p *parser) attribute(list *[]sema.Attribute, vendor string, name token.Token) {
	a, hasEffect := p.c.LookupAttribute(vendor, name)
	if !hasEffect {
		p.skipParenthesized()
		return
	}
	if p.accept(token.LParen) {
		more := p.tok.Kind != token.RParen
		if a.TakesWord() && p.tok.Kind == token.Ident {
			a.Word = p.advance()
			more = p.accept(token.Comma)
		}
		for ; more; more = p.accept(token.Comma) {
			if p.tok.Kind == token.String {
				a.AddText(p.text())
			} else {
				a.Args = append(a.Args, p.assignment())
			}
		}
		p.expect(token.RParen)
	}
	if p.c.CheckAttribute(&a) {
		*list = append(*list, a)
	}
}

func (p *parser) skipParenthesized() {
	outer := p.parens
	for p.accept(token.LParen); p.parens > outer && p.tok.Kind != token.EOF; {
		p.advance()
	}
}
