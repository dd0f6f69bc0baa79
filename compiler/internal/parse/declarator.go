package parse

import (
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/types"
)

// naming says whether a declarator has an identifier.
type naming uint8

const (
	named naming = iota
	abstract
	eitherWay // as for a parameter
)

// type-name: specifiers abstract-declarator
func (p *parser) typeName() sema.TypeName {
	if !p.startsSpecifiers(p.tok) && !p.atUnknownType() {
		p.expected("a type name")
	}
	var specs sema.Specifiers
	var d sema.Declarator
	p.specifiers(&specs)
	p.declarator(&d, abstract)
	return p.c.TypeName(&specs, &d)
}

// declarator: "*" qualifiers declarator | direct-declarator
//
// Derivations are appended in the order in which they are read aloud, from the
// name outwards.
func (p *parser) declarator(d *sema.Declarator, mode naming) {
	p.enter()
	if p.tok.Kind == token.Star {
		pointer := sema.Derivation{Kind: types.Pointer, Pos: p.advance().Pos}
		p.qualifiers(&pointer)
		p.declarator(d, mode)
		d.Derivations = append(d.Derivations, pointer)
	} else {
		p.directDeclarator(d, mode)
	}
	p.leave()
}

// qualifiers parses the qualifiers and attributes after "*" or "[".
func (p *parser) qualifiers(step *sema.Derivation) {
	for {
		switch k := p.tok.Kind; {
		case k >= kwSpecifier && sema.Specifier(k-kwSpecifier).Qualifier() != 0:
			step.Qual |= sema.Specifier(k - kwSpecifier).Qualifier()
			p.advance()
		case k == kwStatic && step.Kind == types.Array && !step.Static:
			step.Static = true
			p.advance()
		case p.atAttribute():
			p.attributes(&step.Attributes)
		default:
			return
		}
	}
}

// direct-declarator: [identifier | "(" declarator ")"] {array-suffix | "(" parameters ")"}
func (p *parser) directDeclarator(d *sema.Declarator, mode naming) {
	d.Pos = p.tok.Pos
	switch {
	case p.tok.Kind == token.Ident && mode != abstract:
		d.Name = p.advance().Name
	case p.accept(token.LParen):
		var attributes []sema.Attribute
		p.gnuAttributes(&attributes)
		if mode != named && (p.tok.Kind == token.RParen || p.tok.Kind == token.Ellipsis || p.startsSpecifiers(p.tok)) {
			p.functionSuffix(d, attributes)
			break
		}
		p.declarator(d, mode)
		p.expect(token.RParen)
		if p.accept(token.LParen) { // the attributes may concern this function type
			p.functionSuffix(d, nil)
			d.Derivations[len(d.Derivations)-1].Attributes = attributes
		} else {
			p.c.AttributesOfType(&d.Attributes, attributes)
		}
	case mode == named:
		p.expected("an identifier or '('")
	}
	for outer := p.nesting; ; p.enter() {
		switch {
		case p.atStandardAttribute():
			p.standardAttributes(&d.Attributes)
		case p.tok.Kind == token.LBracket:
			p.arraySuffix(d)
			p.standardAttributesOfType(&d.Attributes)
		case p.accept(token.LParen):
			p.functionSuffix(d, nil)
		default:
			p.nesting = outer
			return
		}
	}
}

// array-suffix: "[" qualifiers [assignment | "*"] "]"
func (p *parser) arraySuffix(d *sema.Declarator) {
	array := sema.Derivation{Kind: types.Array, Pos: p.advance().Pos}
	p.qualifiers(&array)
	if p.tok.Kind == token.Star && p.peek().Kind == token.RBracket {
		array.Star = true
		p.advance()
	} else if p.tok.Kind != token.RBracket || array.Static {
		array.Length = p.assignment()
	}
	p.expect(token.RBracket)
	d.Derivations = append(d.Derivations, array)
}

// functionSuffix parses what follows the "(" of a function declarator and the
// attributes after that: [identifier-list | parameter-list] ")"
func (p *parser) functionSuffix(d *sema.Declarator, attributes []sema.Attribute) {
	function := sema.Derivation{Kind: types.Function, Pos: p.previous.Pos, Params: p.c.BeginParameters()}
	p.gnuAttributes(&attributes)
	if p.tok.Kind == token.Ident && !p.atDeclaration() {
		for more := true; more; more = p.accept(token.Comma) {
			function.Params.Names = append(function.Params.Names, p.identifier())
		}
	} else if p.tok.Kind != token.RParen {
		p.parameterList(function.Params, attributes)
	}
	p.expect(token.RParen)
	p.c.EndParameters(function.Params)
	d.Derivations = append(d.Derivations, function)
}

// parameter-list: parameter {"," parameter} ["," "..."]
func (p *parser) parameterList(params *sema.Parameters, attributes []sema.Attribute) {
	for more := true; more; more = p.accept(token.Comma) {
		if p.tok.Kind == token.Ellipsis {
			p.c.Ellipsis(params, p.advance().Pos)
			return
		}
		if !p.atDeclaration() && len(attributes) == 0 {
			p.expected("a parameter declaration")
			return
		}
		specs := sema.Specifiers{Attributes: attributes}
		attributes = nil
		var d sema.Declarator
		p.specifiers(&specs)
		p.declarator(&d, eitherWay)
		p.attributes(&d.Attributes)
		p.c.DeclareParameter(params, &specs, &d)
	}
}
