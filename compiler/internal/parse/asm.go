package parse

import (
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
)

// simple-asm: "asm" "(" string ")"
func (p *parser) simpleAsm() string {
	p.advance()
	p.expect(token.LParen)
	text := p.text()
	p.expect(token.RParen)
	return text
}

// asm-statement: "asm" {"volatile" | "inline" | "goto"}
// "(" string [":" outputs [":" inputs [":" clobbers [":" labels]]]] ")" ";"
func (p *parser) asmStatement() {
	a := sema.AsmStatement{Pos: p.advance().Pos}
	for p.tok.Kind == kwVolatile || p.tok.Kind == kwInline || p.tok.Kind == kwGoto {
		kind := p.advance().Kind
		a.Volatile = a.Volatile || kind == kwVolatile
		a.Goto = a.Goto || kind == kwGoto
	}
	p.expect(token.LParen)
	a.Template = p.text()
	a.Basic = p.tok.Kind != token.Colon
	for more := p.asmSection(); more; more = p.accept(token.Comma) {
		a.Outputs = append(a.Outputs, p.asmOperand())
	}
	for more := p.asmSection(); more; more = p.accept(token.Comma) {
		a.Inputs = append(a.Inputs, p.asmOperand())
	}
	for more := p.asmSection(); more; more = p.accept(token.Comma) {
		a.Clobbers = append(a.Clobbers, p.text())
	}
	if a.Goto {
		p.expect(token.Colon)
		for more := true; more; more = p.accept(token.Comma) {
			a.Labels = append(a.Labels, p.identifier())
		}
	}
	p.expect(token.RParen)
	p.c.Asm(&a)
	p.expect(token.Semicolon)
}

// asmSection consumes a colon and reports whether a list follows it.
func (p *parser) asmSection() bool {
	return p.accept(token.Colon) && p.tok.Kind != token.Colon && p.tok.Kind != token.RParen
}

// asm-operand: ["[" identifier "]"] string "(" expression ")"
func (p *parser) asmOperand() sema.AsmOperand {
	var operand sema.AsmOperand
	if p.accept(token.LBracket) {
		operand.Name = p.identifier()
		p.expect(token.RBracket)
	}
	operand.Constraint = p.text()
	p.expect(token.LParen)
	operand.Expr = p.expression()
	p.expect(token.RParen)
	return operand
}
