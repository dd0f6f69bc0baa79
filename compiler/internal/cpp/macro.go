package cpp

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// The kinds of token that never leave the preprocessor.
const (
	parameter   = token.NumKinds + iota // in a body; Name is the parameter's index
	vaOpt                               // in a body; Name counts the tokens after it that it governs
	placemarker                         // stands for an empty operand during substitution
	endOfMacro                          // follows an expansion on the pending stack
)

// macro is one definition. The operators # and ## appear in its body as the
// flags Stringize and PasteNext of their operands.
type macro struct {
	name     token.Name
	pos      diag.Pos // of the name in the definition
	params   []token.Name
	body     []token.Token
	bodyPos  diag.Pos // the body's text takes bodySize bytes from here
	bodySize uint32

	builtin      builtin
	functionLike bool
	variadic     bool // the last parameter takes the remaining arguments
	pastes       bool
	active       bool // its expansion is being read
}

// macroFor returns the macro that t names, or nil.
func (p *Preprocessor) macroFor(t token.Token) *macro {
	if t.Kind == token.Ident && int(t.Name) < len(p.macros) {
		return p.macros[t.Name]
	}
	return nil
}

func (p *Preprocessor) setMacro(name token.Name, m *macro) {
	if missing := int(name) + 1 - len(p.macros); missing > 0 {
		p.macros = append(p.macros, make([]*macro, missing)...)
	}
	p.macros[name] = m
}

// macroName reads the name that follows the directive d.
func (p *Preprocessor) macroName(d token.Token) (token.Token, bool) {
	t := p.lexer.next()
	if t.Kind != token.Ident {
		p.reporter.Report(t.Pos, diag.ExpectedMacroName, p.names.Text(d.Name), p.describe(t))
	}
	return t, t.Kind == token.Ident && !p.reportPoisoned(t)
}

// reportPoisoned reports a name that #pragma GCC poison forbids, and whether it is one.
func (p *Preprocessor) reportPoisoned(name token.Token) bool {
	m := p.macroFor(name)
	if m == nil || m.builtin != builtinPoisoned {
		return false
	}
	p.reporter.Report(name.Pos, diag.PoisonedName, p.names.Text(name.Name))
	return true
}

// definableName is macroName for #define and #undef.
func (p *Preprocessor) definableName(d token.Token) (token.Token, bool) {
	t, ok := p.macroName(d)
	if ok && t.Name == p.known.defined {
		p.reporter.Report(t.Pos, diag.DefinedAsMacroName)
		return t, false
	}
	return t, ok
}

func (p *Preprocessor) undefine(d token.Token) {
	if name, ok := p.definableName(d); ok {
		p.setMacro(name.Name, nil)
		p.expectLineEnd(d)
	}
}

func (p *Preprocessor) define(d token.Token) {
	name, ok := p.definableName(d)
	if !ok {
		return
	}
	m := &macro{name: name.Name, pos: name.Pos}
	if m.functionLike = p.lexer.text[p.lexer.at] == '('; m.functionLike {
		p.lexer.at++
		if !p.readParams(m) {
			return
		}
	}
	p.lexer.skipSpace()
	p.lexer.flags = 0
	m.bodyPos = p.lexer.pos()
	p.result = p.result[:0]
	if !p.readBody(m, false) {
		return
	}
	m.body, m.bodySize = slices.Clone(p.result), uint32(p.lexer.pos()-m.bodyPos)
	text := p.names.Text(m.name)
	p.sources.AddDefinition(text, m.bodyPos)

	switch old := p.macroFor(name); {
	case old == nil:
	case old.builtin != notBuiltin:
		p.reporter.Report(name.Pos, diag.BuiltinMacroRedefined, text)
	case !old.sameAs(m):
		p.reporter.Report(name.Pos, diag.MacroRedefined, text).Note(old.pos, diag.MacroDefinedHere, text)
	}
	p.setMacro(m.name, m)
}

// readParams reads a parameter list after its opening parenthesis.
func (p *Preprocessor) readParams(m *macro) bool {
	for {
		t := p.lexer.next()
		switch {
		case t.Kind == token.RParen && m.params == nil:
			return true
		case t.Kind == token.Ellipsis:
			m.params, m.variadic = append(m.params, p.known.vaArgs), true
		case t.Kind != token.Ident:
			return p.expected("a parameter name", t)
		case slices.Contains(m.params, t.Name):
			p.reporter.Report(t.Pos, diag.DuplicateMacroParameter, p.names.Text(t.Name))
			return false
		default:
			m.params = append(m.params, t.Name)
		}
		if t = p.lexer.next(); t.Kind == token.Ellipsis && !m.variadic {
			m.variadic, t = true, p.lexer.next()
		}
		switch {
		case t.Kind == token.RParen:
			return true
		case m.variadic:
			return p.expected("')' after '...'", t)
		case t.Kind != token.Comma:
			return p.expected("',' or ')'", t)
		}
	}
}

// readBody appends the tokens of a replacement list to p.result, up to the end
// of the line or the parenthesis that closes __VA_OPT__.
func (p *Preprocessor) readBody(m *macro, inVaOpt bool) bool {
	last := -1 // the index of the latest operand
	var lastPaste diag.Pos
	for depth := 0; ; {
		t := p.bodyToken(m)
		switch t.Kind {
		case token.LParen:
			depth++
		case token.RParen:
			depth--
		}
		ends := t.Kind == token.EOF || inVaOpt && depth < 0
		switch {
		case t.Kind == token.EOF && inVaOpt:
			return p.expected("')' to close __VA_OPT__", t)
		case t.Kind == token.HashHash && last < 0:
			p.reporter.Report(t.Pos, diag.PasteAtEnd)
			return false
		case ends && last >= 0 && p.result[last].Flags&token.PasteNext != 0:
			p.reporter.Report(lastPaste, diag.PasteAtEnd)
			return false
		case ends:
			return true
		case t.Kind == token.HashHash:
			p.result[last].Flags |= token.PasteNext
			m.pastes, lastPaste = true, t.Pos
			continue
		case t.Kind == token.Hash && m.functionLike && !p.readStringized(m, &t):
			return false
		}
		last = len(p.result)
		p.result = append(p.result, t)
		if t.Kind == vaOpt && !p.readVaOpt(m, inVaOpt) {
			return false
		}
	}
}

// bodyToken reads one token of m's body.
func (p *Preprocessor) bodyToken(m *macro) token.Token {
	t := p.lexer.next()
	if t.Kind != token.Ident {
		return t
	}
	switch i := slices.Index(m.params, t.Name); {
	case i >= 0:
		t.Kind, t.Name = parameter, token.Name(i)
	case t.Name == p.known.vaOpt && m.variadic:
		t.Kind = vaOpt
	case t.Name == p.known.vaOpt || t.Name == p.known.vaArgs:
		p.reporter.Report(t.Pos, diag.NotVariadicMacro, p.names.Text(t.Name))
	}
	return t
}

// readStringized replaces the # operator by its operand.
func (p *Preprocessor) readStringized(m *macro, hash *token.Token) bool {
	before := p.lexer
	t := p.bodyToken(m)
	switch {
	case t.Kind == parameter || t.Kind == vaOpt:
		hash.Kind, hash.Name, hash.Flags = t.Kind, t.Name, hash.Flags&token.SpaceBefore|token.Stringize
	case p.config.Assembly:
		p.lexer = before
	default:
		p.reporter.Report(hash.Pos, diag.StringizeNeedsParameter)
		return false
	}
	return true
}

// readVaOpt reads the operand of the __VA_OPT__ that ends p.result.
func (p *Preprocessor) readVaOpt(m *macro, nested bool) bool {
	head := len(p.result) - 1
	if nested {
		p.reporter.Report(p.result[head].Pos, diag.NestedVaOpt)
		return false
	}
	if t := p.lexer.next(); t.Kind != token.LParen {
		return p.expected("'(' after __VA_OPT__", t)
	}
	p.lexer.skipSpace()
	p.lexer.flags = 0
	ok := p.readBody(m, true)
	p.result[head].Name = token.Name(len(p.result) - head - 1)
	return ok
}

// sameAs reports whether other may redefine m in silence (C17 6.10.3p2).
func (m *macro) sameAs(other *macro) bool {
	return m.functionLike == other.functionLike && m.variadic == other.variadic &&
		slices.Equal(m.params, other.params) &&
		slices.EqualFunc(m.body, other.body, func(a, b token.Token) bool {
			return a.Kind == b.Kind && a.Name == b.Name && a.Flags == b.Flags
		})
}

// Macros reads the whole unit and returns a #define line for each macro that is
// defined at its end, sorted by name.
func (p *Preprocessor) Macros() []byte {
	for p.expand().Kind != token.EOF {
	}
	var lines []string
	for _, m := range p.macros {
		if m != nil && m.builtin == notBuiltin {
			lines = append(lines, "#define "+p.spellHead(m)+" "+p.spellBody(m, m.body)+"\n")
		}
	}
	slices.Sort(lines)
	return []byte(strings.Join(lines, ""))
}

func (p *Preprocessor) spellHead(m *macro) string {
	if !m.functionLike {
		return p.names.Text(m.name)
	}
	params := make([]string, len(m.params))
	for i, name := range m.params {
		if name != p.known.vaArgs {
			params[i] = p.names.Text(name)
		}
	}
	if m.variadic {
		params[len(params)-1] += "..."
	}
	return p.names.Text(m.name) + "(" + strings.Join(params, ",") + ")"
}

func (p *Preprocessor) spellBody(m *macro, body []token.Token) string {
	var text strings.Builder
	for i := 0; i < len(body); i++ {
		t := body[i]
		if t.Flags&token.SpaceBefore != 0 {
			text.WriteByte(' ')
		}
		if t.Flags&token.Stringize != 0 {
			text.WriteByte('#')
		}
		switch t.Kind {
		case parameter:
			text.WriteString(p.names.Text(m.params[t.Name]))
		case vaOpt:
			text.WriteString("__VA_OPT__(" + p.spellBody(m, body[i+1:][:t.Name]) + ")")
			i += int(t.Name)
		default:
			text.WriteString(t.Spelling(p.names))
		}
		if t.Flags&token.PasteNext != 0 {
			text.WriteString(" ##")
		}
	}
	return text.String()
}
