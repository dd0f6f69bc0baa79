package cpp

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// pragmaOperator reads the operand of _Pragma and obeys it (C17 6.10.9).
func (p *Preprocessor) pragmaOperator(name token.Token) {
	outer := p.reading
	p.inCall = true
	p.nesting++
	var operand [3]token.Token
	ok := true
	for i, kind := range [...]token.Kind{token.LParen, token.String, token.RParen} {
		if operand[i] = p.expand(); operand[i].Kind != kind {
			ok = p.expected(`_Pragma("text")`, operand[i])
			break
		}
	}
	p.nesting--
	p.reading = outer
	if !ok {
		return
	}
	_, text, _ := strings.Cut(p.names.Text(operand[1].Name), `"`)
	l := p.lexerFor(strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(text[:len(text)-1]))
	tokens := l.tokens()
	for i := range tokens {
		tokens[i].Pos = name.Pos
	}
	p.pragma(name.Pos, tokens)
}

// pragma obeys the pragma at pos, or passes it on to the parser or to the
// preprocessed text.
func (p *Preprocessor) pragma(pos diag.Pos, tokens []token.Token) {
	name, operands := "", tokens
	if len(operands) > 0 {
		name, operands = operands[0].Spelling(p.names), operands[1:]
	}
	if (name == "GCC" || name == "STDC") && len(operands) > 0 {
		name, operands = name+" "+operands[0].Spelling(p.names), operands[1:]
	}
	switch {
	case p.preprocessorPragma(pos, name, operands):
	case p.printer != nil:
		p.passPragma(pos, tokens)
	case name == "pack", name == "weak", name == "redefine_extname", name == "GCC visibility",
		name == "GCC optimize", name == "GCC push_options", name == "GCC pop_options", name == "GCC reset_options":
		p.passPragma(pos, tokens)
	case name == "GCC diagnostic":
		p.diagnosticPragma(pos, operands)
	case name == "message":
		p.reporter.Report(pos, diag.PragmaMessage, p.pragmaText(p.expandAll(operands)))
	case name == "scalar_storage_order":
		p.reporter.Report(pos, diag.UnsupportedPragma, name)
	case name != "" && !strings.HasPrefix(name, "GCC ") && !strings.HasPrefix(name, "STDC "):
		p.reporter.Report(pos, diag.UnknownPragma, name)
	}
}

// preprocessorPragma obeys the pragmas that do not outlive preprocessing, and
// reports whether name is one.
func (p *Preprocessor) preprocessorPragma(pos diag.Pos, name string, operands []token.Token) bool {
	switch name {
	case "once":
		p.files.once[p.current().file.identity()] = true
	case "push_macro", "pop_macro":
		p.stackMacro(pos, name, operands)
	case "GCC system_header":
		if len(p.includes) > 1 {
			file, line := p.sources.Line(p.lexer.pos())
			p.sources.Renumber(p.lexer.pos(), file, line, true)
			p.printer.moveTo(p.lexer.pos(), "")
		}
	case "GCC warning":
		p.reporter.Report(pos, diag.PragmaWarning, p.pragmaText(operands))
	case "GCC error":
		p.reporter.Report(pos, diag.PragmaError, p.pragmaText(operands))
	case "GCC poison":
		for _, t := range operands {
			if t.Kind != token.Ident {
				p.expected("a name to poison", t)
				break
			}
			p.setMacro(t.Name, &macro{name: t.Name, pos: t.Pos, builtin: builtinPoisoned})
		}
	default:
		return false
	}
	return true
}

func (p *Preprocessor) passPragma(pos diag.Pos, tokens []token.Token) {
	for i := range tokens {
		tokens[i].Flags |= token.NoExpand
	}
	p.push(token.Token{Kind: token.PragmaEnd, Pos: pos})
	p.push(tokens...)
	p.push(token.Token{Kind: token.Pragma, Pos: pos})
}

// expandAll returns tokens with their macros expanded.
func (p *Preprocessor) expandAll(tokens []token.Token) []token.Token {
	start := len(p.scratch)
	p.scratch = append(p.scratch, tokens...)
	expanded := append([]token.Token(nil), p.tokens(p.expandSpan(span{start, len(p.scratch)}))...)
	p.scratch = p.scratch[:start]
	return expanded
}

// pragmaText joins the values of the string literals among tokens.
func (p *Preprocessor) pragmaText(tokens []token.Token) string {
	var text strings.Builder
	for _, t := range tokens {
		value, _ := p.plainString(t)
		text.WriteString(value)
	}
	return text.String()
}

// stackMacro obeys push_macro("name") or pop_macro("name").
func (p *Preprocessor) stackMacro(pos diag.Pos, pragma string, operands []token.Token) {
	if len(operands) < 3 || operands[0].Kind != token.LParen || operands[1].Kind != token.String {
		p.reporter.Report(pos, diag.MalformedPragma, pragma, `("name")`)
		return
	}
	if len(operands) > 3 {
		p.reporter.Report(operands[3].Pos, diag.AfterPragma, pragma)
	}
	name := p.names.Intern(p.pragmaText(operands[:3]))
	switch stack := p.pushed[name]; {
	case pragma == "push_macro":
		p.pushed[name] = append(stack, p.macroFor(token.Token{Kind: token.Ident, Name: name}))
	case len(stack) > 0:
		p.setMacro(name, stack[len(stack)-1])
		p.pushed[name] = stack[:len(stack)-1]
	}
}

func (p *Preprocessor) diagnosticPragma(pos diag.Pos, operands []token.Token) {
	p.pinning = true
	action := ""
	if len(operands) > 0 {
		action = operands[0].Spelling(p.names)
	}
	switch flag, isWarning := strings.CutPrefix(p.pragmaText(operands), "-W"); {
	case action == "push":
		p.reporter.PushPolicy()
	case action == "pop":
		p.reporter.PopPolicy(pos)
	case action == "ignored" && isWarning:
		p.reporter.ChangePolicy(pos, "no-"+flag)
	case action == "warning" && isWarning:
		p.reporter.ChangePolicy(pos, flag, "no-error="+flag)
	case action == "error" && isWarning:
		p.reporter.ChangePolicy(pos, "error="+flag)
	default:
		p.reporter.Report(pos, diag.MalformedPragma, "GCC diagnostic", `push, pop, or ignored, warning or error with "-Wname"`)
	}
}
