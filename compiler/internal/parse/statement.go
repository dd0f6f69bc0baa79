package parse

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// blockItems parses up to the closing brace of a block. For a statement
// expression it returns the final expression, if there is one.
func (p *parser) blockItems(wantResult bool) (result *tree.Expr) {
	for p.accept(kwLabel) {
		p.c.Extension(p.previous.Pos, "local labels")
		for more := true; more; more = p.accept(token.Comma) {
			p.c.DeclareLocalLabel(p.identifier())
		}
		p.expect(token.Semicolon)
	}
	afterStatement := false
	for braces, parens := p.braces, p.parens; p.tok.Kind != token.RBrace && p.tok.Kind != token.EOF; {
		x := p.blockItem(&afterStatement)
		for wantResult && x != nil && p.accept(token.Semicolon) {
		}
		if wantResult && p.tok.Kind == token.RBrace {
			return x
		}
		p.c.ExpressionStatement(x)
		p.recover(braces, parens)
	}
	return nil
}

// block-item: {label} [declaration | statement]
//
// It leaves an expression statement to the caller, and returns its expression.
func (p *parser) blockItem(afterStatement *bool) *tree.Expr {
	attributes := p.labels()
	labeled := p.previous.Kind == token.Colon
	defer p.c.AllowExtensions(p.beginExtension())
	switch {
	case p.atDeclaration():
		if labeled {
			p.c.Since(p.tok.Pos, token.C23, "a label before a declaration")
		} else if *afterStatement {
			p.c.LateDeclaration(p.tok.Pos)
		}
		*afterStatement = false
		p.declaration(attributes)
	case p.tok.Kind != token.RBrace:
		*afterStatement = true
		return p.unlabeledStatement()
	case labeled:
		p.c.Since(p.previous.Pos, token.C23, "a label at the end of a block")
	}
	return nil
}

// labels parses any number of labels, with the attributes and pragmas among
// them. It returns the attributes after the last.
func (p *parser) labels() (attributes []sema.Attribute) {
	for {
		switch t := p.tok; {
		case t.Kind == kwCase:
			p.advance()
			low, high := p.constantRange()
			p.expect(token.Colon)
			p.c.Case(t.Pos, low, high)
		case t.Kind == kwDefault:
			p.advance()
			p.expect(token.Colon)
			p.c.Default(t.Pos)
		case t.Kind == token.Ident && p.peek().Kind == token.Colon:
			p.advance()
			p.advance()
			p.gnuAttributes(&attributes)
			p.c.NamedLabel(t, attributes)
		case t.Kind == token.Pragma:
			p.pragma()
		case p.atAttribute():
			p.attributes(&attributes)
			continue
		default:
			return attributes
		}
		attributes = nil
	}
}

// body parses the statement that another one controls, which is a block of its
// own (C17 6.8.4p3).
func (p *parser) body() *tree.Stmt {
	block := p.c.BeginBlock(p.tok.Pos)
	if open := p.tok; p.accept(token.LBrace) {
		p.blockItems(false)
		p.expectClosing(token.RBrace, open)
	} else if p.labels(); p.atDeclaration() || p.tok.Kind == token.RBrace {
		p.expected("a statement")
	} else {
		p.c.ExpressionStatement(p.unlabeledStatement())
	}
	return p.c.EndBlock(block)
}

// statement-expression: "{" {block-item} "}", between parentheses
func (p *parser) statementExpression(pos diag.Pos) *tree.Expr {
	if !p.c.InFunction() {
		p.fail(pos, diag.StatementExpressionOutsideFunction)
		return p.c.Bad(pos)
	}
	p.c.Extension(pos, "statement expressions")
	block := p.c.BeginStatementExpression(p.advance().Pos)
	result := p.blockItems(true)
	p.expect(token.RBrace)
	return p.c.EndStatementExpression(block, result)
}

// unlabeledStatement parses a statement. It leaves an expression statement to
// the caller, and returns its expression.
func (p *parser) unlabeledStatement() (x *tree.Expr) {
	p.enter()
	switch p.tok.Kind {
	case token.Semicolon:
		p.advance()
	case token.LBrace:
		p.c.Emit(p.body())
	case kwIf:
		p.ifStatement()
	case kwSwitch:
		p.switchStatement()
	case kwWhile, kwDo, kwFor:
		p.iterationStatement()
	case kwGoto, kwBreak, kwContinue, kwReturn:
		p.jumpStatement()
	case kwAsm:
		p.asmStatement()
	case kwElse:
		p.fail(p.tok.Pos, diag.ElseWithoutIf)
	default:
		x = p.expression()
		p.expect(token.Semicolon)
	}
	p.leave()
	return x
}

func (p *parser) parenthesized() *tree.Expr {
	open := p.tok
	p.expect(token.LParen)
	x := p.expression()
	p.expectClosing(token.RParen, open)
	return x
}

// if-statement: "if" "(" expression ")" statement ["else" statement]
func (p *parser) ifStatement() {
	var chain sema.IfChain
	var last *tree.Stmt
	for {
		pos := p.advance().Pos
		p.c.BeginIf(&chain, pos)
		p.c.IfCondition(&chain, p.parenthesized())
		first := p.tok
		body := p.body()
		p.c.IfBody(&chain, body)
		if !p.accept(kwElse) {
			p.warnIfEmpty(first, "if")
			if first.Kind == kwIf && body != nil && body.Else != nil {
				p.report(pos, diag.DanglingElse)
			}
			break
		}
		if p.tok.Kind != kwIf {
			p.warnIfEmpty(p.tok, "else")
			last = p.body()
			break
		}
	}
	p.c.EndIf(&chain, last)
}

// warnIfEmpty takes the first token of the body of an if or else.
func (p *parser) warnIfEmpty(first token.Token, keyword string) {
	if first.Kind == token.Semicolon {
		p.report(first.Pos, diag.EmptyBody, keyword)
	}
}

// switch-statement: "switch" "(" expression ")" statement
func (p *parser) switchStatement() {
	pos := p.advance().Pos
	block := p.c.BeginBlock(pos)
	s := p.c.BeginSwitch(pos, p.parenthesized())
	p.c.EndSwitch(s, p.body())
	p.c.Emit(p.c.EndBlock(block))
}

// iteration-statement: "while" "(" expression ")" statement
// | "do" statement "while" "(" expression ")" ";" | "for" for-header statement
func (p *parser) iterationStatement() {
	keyword := p.advance()
	block := p.c.BeginBlock(keyword.Pos)
	var condition, step *tree.Expr
	switch keyword.Kind {
	case kwWhile:
		condition = p.c.Condition(p.parenthesized())
	case kwFor:
		condition, step = p.forHeader()
	}
	loop := p.c.BeginLoop(keyword.Pos, keyword.Kind == kwDo)
	p.c.LoopBody(loop, p.body())
	if keyword.Kind == kwDo {
		if !p.accept(kwWhile) {
			p.expected("'while'")
		}
		condition = p.c.Condition(p.parenthesized())
		p.expect(token.Semicolon)
	}
	p.c.EndLoop(loop, condition, step)
	p.c.Emit(p.c.EndBlock(block))
}

// for-header: "(" (declaration | [expression] ";") [expression] ";" [expression] ")"
func (p *parser) forHeader() (condition, step *tree.Expr) {
	p.expect(token.LParen)
	p.inForHeader = true
	defer p.c.AllowExtensions(p.beginExtension())
	if pos := p.tok.Pos; p.atDeclaration() {
		p.declaration(nil)
		p.c.CheckForDeclaration(pos)
	} else {
		p.c.ExpressionStatement(p.optionalExpression(token.Semicolon))
	}
	if condition = p.optionalExpression(token.Semicolon); condition != nil {
		condition = p.c.Condition(condition)
	}
	step = p.optionalExpression(token.RParen)
	p.inForHeader = p.failed
	return condition, step
}

// optionalExpression: [expression] end
func (p *parser) optionalExpression(end token.Kind) (x *tree.Expr) {
	if p.tok.Kind != end {
		x = p.expression()
	}
	p.expect(end)
	return x
}

// jump-statement: ("goto" (identifier | "*" expression) | "break" | "continue" | "return" [expression]) ";"
func (p *parser) jumpStatement() {
	switch keyword := p.advance(); {
	case keyword.Kind == kwReturn:
		p.c.Return(keyword.Pos, p.optionalExpression(token.Semicolon))
		return
	case keyword.Kind == kwBreak:
		p.c.Break(keyword.Pos)
	case keyword.Kind == kwContinue:
		p.c.Continue(keyword.Pos)
	case p.accept(token.Star):
		p.c.Extension(keyword.Pos, "computed goto")
		p.c.ComputedGoto(keyword.Pos, p.expression())
	default:
		p.c.Goto(keyword.Pos, p.identifier())
	}
	p.expect(token.Semicolon)
}
