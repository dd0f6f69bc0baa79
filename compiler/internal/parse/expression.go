package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// precedence ranks the binary operators; other tokens have 0.
var precedence = [256]uint8{
	token.OrOr: 1, token.AndAnd: 2, token.Pipe: 3, token.Caret: 4, token.Amp: 5,
	token.Eq: 6, token.NotEq: 6,
	token.Less: 7, token.Greater: 7, token.LessEq: 7, token.GreaterEq: 7,
	token.Shl: 8, token.Shr: 8, token.Plus: 9, token.Minus: 9,
	token.Star: 10, token.Slash: 10, token.Percent: 10,
}

// expression: assignment {"," assignment}
func (p *parser) expression() *tree.Expr {
	x := p.assignment()
	for p.tok.Kind == token.Comma {
		pos := p.advance().Pos
		x = p.c.Comma(pos, x, p.assignment())
	}
	return x
}

// assignment: conditional [assignment-operator assignment]
func (p *parser) assignment() *tree.Expr {
	x := p.conditional()
	if p.tok.Kind < token.Assign || p.tok.Kind > token.PipeAssign {
		return x
	}
	op := p.advance()
	p.enter()
	y := p.assignment()
	p.leave()
	return p.c.Assignment(op, x, y)
}

// conditional: binary {"?" [expression] ":" binary}, grouped to the right
func (p *parser) conditional() *tree.Expr {
	x := p.binary(1)
	if p.tok.Kind != token.Question {
		return x
	}
	arms := make([]sema.Choice, 0, 2)
	for p.tok.Kind == token.Question {
		arm := p.c.BeginChoice(p.advance().Pos, x, p.tok.Kind == token.Colon)
		var then *tree.Expr
		if p.tok.Kind != token.Colon {
			p.enter()
			then = p.expression()
			p.leave()
		} else {
			p.c.Extension(p.tok.Pos, "'?:' without a middle operand")
		}
		p.expect(token.Colon)
		p.c.ChoiceElse(&arm, then)
		arms = append(arms, arm)
		x = p.binary(1)
	}
	for i := len(arms) - 1; i >= 0; i-- {
		x = p.c.EndChoice(&arms[i], x)
	}
	return x
}

// constant: conditional
func (p *parser) constant() *tree.Expr {
	p.c.BeginConstant()
	x := p.conditional()
	p.c.EndConstant()
	return x
}

// binary parses the operators that rank at least as high as lowest.
func (p *parser) binary(lowest uint8) *tree.Expr {
	x := p.cast()
	for precedence[p.tok.Kind] >= lowest {
		op := p.advance()
		if p.openOperators++; p.openOperators > maxOpenOperators {
			p.fail(op.Pos, diag.NestedTooDeeply, maxOpenOperators)
		}
		if op.Kind == token.AndAnd || op.Kind == token.OrOr {
			x = p.c.BeginLogical(op, x)
			x = p.c.EndLogical(op, x, p.binary(precedence[op.Kind]+1))
		} else {
			x = p.c.Binary(op, x, p.binary(precedence[op.Kind]+1))
		}
		p.openOperators--
	}
	return x
}

// cast: unary | "(" type-name ")" cast
func (p *parser) cast() *tree.Expr {
	p.enter()
	var x *tree.Expr
	if pos := p.tok.Pos; !p.atParenthesizedType() {
		x = p.unary()
	} else if name := p.parenthesizedType(); p.tok.Kind == token.LBrace {
		x = p.postfix(p.compoundLiteral(pos, name))
	} else {
		x = p.c.Cast(pos, name, p.cast())
	}
	p.leave()
	return x
}

func (p *parser) atParenthesizedType() bool {
	return p.tok.Kind == token.LParen && p.startsSpecifiers(p.peek())
}

func (p *parser) parenthesizedType() sema.TypeName {
	p.expect(token.LParen)
	name := p.typeName()
	p.expect(token.RParen)
	return name
}

// compound-literal: "(" type-name ")" braced-initializer
func (p *parser) compoundLiteral(pos diag.Pos, name sema.TypeName) *tree.Expr {
	p.c.Since(pos, token.C99, "compound literals")
	in := p.c.BeginCompoundLiteral(pos, name)
	p.initializer(in)
	return p.c.EndCompoundLiteral(in, name)
}

// unary: postfix | unary-operator cast | "&&" identifier | sizeof
func (p *parser) unary() *tree.Expr {
	switch op := p.tok; op.Kind {
	case token.Inc, token.Dec:
		p.advance()
		return p.c.Increment(op, p.cast(), false)
	case token.Amp, token.Star, token.Plus, token.Minus, token.Tilde, token.Not:
		p.advance()
		return p.c.Unary(op, p.cast())
	case token.AndAnd:
		p.c.Extension(p.advance().Pos, "the address of a label")
		return p.c.LabelAddress(p.identifier())
	case kwReal, kwImag:
		p.advance()
		return p.c.ComplexPart(op.Pos, p.cast(), op.Kind == kwImag)
	case kwExtension:
		outer := p.beginExtension()
		x := p.cast()
		p.c.AllowExtensions(outer)
		return x
	case kwSizeof:
		p.advance()
		return p.c.Sizeof(op.Pos, p.measured())
	case kwAlignof, kwGNUAlignof:
		p.advance()
		return p.c.Alignof(op.Pos, p.measured(), op.Kind == kwGNUAlignof)
	}
	return p.postfix(p.primary())
}

// measured parses the operand of sizeof or _Alignof: "(" type-name ")" | unary
func (p *parser) measured() sema.TypeName {
	var name sema.TypeName
	p.c.BeginUnevaluated()
	if pos := p.tok.Pos; !p.atParenthesizedType() {
		name = sema.TypeOfExpr(p.cast())
	} else if name = p.parenthesizedType(); p.tok.Kind == token.LBrace {
		name = sema.TypeOfExpr(p.postfix(p.compoundLiteral(pos, name)))
	}
	p.c.EndUnevaluated()
	return name
}

// postfix parses the subscripts, calls, member accesses and increments after x.
func (p *parser) postfix(x *tree.Expr) *tree.Expr {
	for outer := p.nesting; ; p.enter() {
		switch op := p.tok; op.Kind {
		case token.LBracket:
			p.advance()
			index := p.expression()
			p.expect(token.RBracket)
			x = p.c.Subscript(op.Pos, x, index)
		case token.LParen:
			x = p.c.Call(x, p.arguments())
		case token.Dot, token.Arrow:
			p.advance()
			x = p.c.Member(op, x, p.identifier())
		case token.Inc, token.Dec:
			p.advance()
			x = p.c.Increment(op, x, true)
		default:
			p.nesting = outer
			return x
		}
	}
}

// arguments: "(" [assignment {"," assignment}] ")"
//
// The result is valid until the next call.
func (p *parser) arguments() []*tree.Expr {
	open := p.tok
	p.expect(token.LParen)
	start := len(p.operands)
	for more := p.tok.Kind != token.RParen; more; more = p.accept(token.Comma) {
		arg := p.assignment()
		p.operands = append(p.operands, arg)
	}
	p.expectClosing(token.RParen, open)
	args := p.operands[start:]
	p.operands = p.operands[:start]
	return args
}

// primary: identifier | constant | string | "(" expression ")" | "(" block ")"
func (p *parser) primary() *tree.Expr {
	switch t := p.tok; t.Kind {
	case token.Ident:
		if p.c.IsTypedef(t.Name) {
			break
		}
		return p.name()
	case token.Number:
		return p.c.Number(p.advance())
	case token.Char:
		return p.c.Character(p.advance())
	case token.String:
		return p.c.StringLiteral(p.stringTokens())
	case token.LParen:
		p.advance()
		var x *tree.Expr
		if p.tok.Kind == token.LBrace {
			x = p.statementExpression(t.Pos)
		} else {
			x = p.expression()
		}
		p.expectClosing(token.RParen, t)
		x.Flags |= tree.Parenthesized
		return x
	default:
		if x := p.keywordExpression(); x != nil {
			return x
		}
	}
	p.expected("an expression")
	return p.c.Bad(p.tok.Pos)
}

// name parses an identifier in an expression, with the arguments if it names a
// builtin.
func (p *parser) name() *tree.Expr {
	t := p.advance()
	called := p.tok.Kind == token.LParen
	if called && p.c.IsBuiltin(t.Name) {
		x := p.c.CallBuiltin(t, p.arguments())
		x.Flags |= tree.Parenthesized // the operators that it is spelt out with are not the user's
		return x
	}
	x := p.c.Identifier(t, called)
	if x.Op == tree.Bad {
		p.suspect = t.Pos
		if p.tok.Kind == token.Star && (p.peek().Kind == token.RParen || p.peek().Kind == token.Star) {
			p.abandon() // a cast to an unknown type
		}
	}
	return x
}

// stringTokens consumes adjacent string literals. The result is valid until
// the next call.
func (p *parser) stringTokens() []token.Token {
	p.strings = p.strings[:0]
	for p.tok.Kind == token.String {
		p.strings = append(p.strings, p.advance())
	}
	return p.strings
}

// text parses a string literal whose content is for the compiler.
func (p *parser) text() string {
	if p.tok.Kind != token.String {
		p.expected("a string literal")
		return ""
	}
	return p.c.Text(p.stringTokens())
}
