package cpp

import (
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// condition is an #if whose #endif is still to come.
type condition struct {
	directive token.Token
	guard     token.Name // the macro whose absence it tests, if it starts its file
	taken     bool       // one of its groups has been chosen
	sawElse   bool
}

// openCondition obeys #if, #ifdef or #ifndef.
func (p *Preprocessor) openCondition(hash, d token.Token) {
	c := condition{directive: d}
	if hash.Pos == p.current().firstToken {
		c.guard = p.guardMacro(d)
	}
	c.taken = p.test(d)
	p.endDirective()
	if p.stopped {
		return
	}
	p.conditions = append(p.conditions, c)
	if !c.taken {
		p.skipGroups()
	}
}

// guardMacro returns X if the directive d reads "#ifndef X" or "#if !defined X",
// with or without parentheses.
func (p *Preprocessor) guardMacro(d token.Token) token.Name {
	l := p.lexer
	l.reporter = nil
	line := l.tokens()
	switch name := p.names.Text(d.Name); {
	case name == "if" && len(line) > 2 && line[0].Kind == token.Not && line[1].Name == p.known.defined:
		if line = line[2:]; len(line) == 3 && line[0].Kind == token.LParen {
			line = line[1:2]
		}
	case name != "ifndef":
		return token.NoName
	}
	if len(line) != 1 {
		return token.NoName
	}
	return line[0].Name
}

// test reads the condition of the directive d and reports whether it holds.
func (p *Preprocessor) test(d token.Token) bool {
	name := p.names.Text(d.Name)
	if name == "if" || name == "elif" {
		return p.evaluate(token.EOF).bits != 0
	}
	t, ok := p.macroName(d)
	if ok {
		p.expectLineEnd(d)
	}
	return ok && (p.macroFor(t) != nil) == (name == "ifdef" || name == "elifdef")
}

// continuesCondition reports whether the named directive ends a group.
func (p *Preprocessor) continuesCondition(name string) bool {
	switch name {
	case "elif", "else", "endif":
		return true
	case "elifdef", "elifndef":
		return p.config.Dialect.GNU || p.config.Dialect.Standard >= token.C23
	}
	return false
}

// closeTakenGroup obeys a directive that ends a group that was being read.
func (p *Preprocessor) closeTakenGroup(d token.Token) {
	if len(p.conditions) == p.current().conditions {
		p.reporter.Report(d.Pos, diag.DirectiveWithoutIf, p.names.Text(d.Name))
	} else if !p.nextGroup(d) {
		p.skipGroups()
	}
}

// nextGroup obeys #elif, #else or #endif, and reports whether the text after it
// is to be read.
func (p *Preprocessor) nextGroup(d token.Token) bool {
	defer p.endDirective()
	c := &p.conditions[len(p.conditions)-1]
	name := p.names.Text(d.Name)
	if name == "endif" {
		p.expectLineEnd(d)
		p.endDirective()
		if c.guard != token.NoName && !p.lexer.skipSpace() {
			p.current().file.guard = c.guard
		}
		p.conditions = p.conditions[:len(p.conditions)-1]
		return true
	}
	if c.sawElse {
		p.reporter.Report(d.Pos, diag.DirectiveAfterElse, name).Note(c.directive.Pos, diag.ConditionStartsHere)
	}
	c.guard = token.NoName
	if name == "else" {
		c.sawElse = true
		p.expectLineEnd(d)
	}
	if c.taken {
		return false
	}
	c.taken = c.sawElse || p.test(d)
	return c.taken
}

// skipGroups skips to the next group of the innermost condition that is to be
// read, or past its #endif.
func (p *Preprocessor) skipGroups() {
	kept := p.lexer.kept
	p.lexer.kept = nil
	defer func() { p.lexer.kept = kept }()
	for depth := 0; p.lexer.skipToDirective(); {
		d := p.lexer.next()
		switch name := p.names.Text(d.Name); {
		case name == "if" || name == "ifdef" || name == "ifndef":
			depth++
		case depth > 0 && name == "endif":
			depth--
		case depth == 0 && p.continuesCondition(name) && p.nextGroup(d):
			return
		}
		p.endDirective()
	}
}
