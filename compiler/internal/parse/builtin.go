package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// keywordExpression parses a primary expression that starts with a keyword,
// or returns nil if none starts here.
func (p *parser) keywordExpression() *tree.Expr {
	switch t := p.tok; t.Kind {
	case kwTrue, kwFalse:
		return p.c.Boolean(p.advance().Pos, t.Kind == kwTrue)
	case kwNullptr:
		return p.c.Nullptr(p.advance().Pos)
	case kwFunctionName:
		return p.c.FunctionName(p.advance().Pos)
	case kwGeneric, kwOffsetof, kwChooseExpr, kwTypesCompatible, kwVaArg, kwConvertVector:
		p.advance()
		p.expect(token.LParen)
		x := p.specialForm(t)
		p.expect(token.RParen)
		x.Flags |= tree.Parenthesized
		return x
	}
	return nil
}

// specialForm parses the operands of what looks like a call but takes types,
// or does not evaluate all that it takes.
func (p *parser) specialForm(keyword token.Token) *tree.Expr {
	switch keyword.Kind {
	case kwGeneric:
		p.c.Since(keyword.Pos, token.C11, "'_Generic'")
		return p.genericSelection(keyword.Pos)
	case kwOffsetof:
		return p.offsetof(keyword.Pos)
	case kwChooseExpr:
		return p.chooseExpr()
	case kwTypesCompatible:
		a := p.typeName()
		p.expect(token.Comma)
		return p.c.TypesCompatible(keyword.Pos, a, p.typeName())
	}
	x := p.assignment()
	p.expect(token.Comma)
	if keyword.Kind == kwVaArg {
		return p.c.VaArg(keyword.Pos, x, p.typeName())
	}
	return p.c.ConvertVector(keyword.Pos, x, p.typeName())
}

// generic-selection: assignment {"," (type-name | "default") ":" assignment}
func (p *parser) genericSelection(pos diag.Pos) *tree.Expr {
	control := p.operand(false)
	var list []sema.Association
	p.expect(token.Comma)
	for more := true; more; more = p.accept(token.Comma) {
		a := sema.Association{Pos: p.tok.Pos}
		if !p.accept(kwDefault) {
			a.Type = p.typeName().Type
		}
		p.expect(token.Colon)
		a.Value = p.operand(false)
		list = append(list, a)
	}
	return p.c.Generic(pos, control, list)
}

// operand parses an assignment expression that may go unevaluated.
func (p *parser) operand(evaluated bool) *tree.Expr {
	if evaluated {
		return p.assignment()
	}
	p.c.BeginUnevaluated()
	x := p.assignment()
	p.c.EndUnevaluated()
	return x
}

// choose-expr: constant "," assignment "," assignment
func (p *parser) chooseExpr() *tree.Expr {
	condition, _ := p.c.IntegerConstant(p.constant(), "the first argument of '__builtin_choose_expr'")
	p.expect(token.Comma)
	first := p.operand(condition != 0)
	p.expect(token.Comma)
	second := p.operand(condition == 0)
	if condition != 0 {
		return first
	}
	return second
}

// offsetof: type-name "," identifier {"." identifier | "[" expression "]"}
func (p *parser) offsetof(pos diag.Pos) *tree.Expr {
	x := p.c.BeginOffsetof(pos, p.typeName())
	p.expect(token.Comma)
	dot := token.Token{Kind: token.Dot, Pos: pos}
	return p.c.EndOffsetof(pos, p.postfix(p.c.Member(dot, x, p.identifier())))
}
