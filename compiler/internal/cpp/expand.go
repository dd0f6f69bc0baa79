package cpp

// Macro expansion (C17 6.10.3).
//
// A replacement is pushed, reversed, on the pending stack, above an endOfMacro
// marker, and read again from there. The macro is active until the marker is
// popped. Its name, if read in that time, is flagged NoExpand for good, which
// takes the place of hide sets.
//
// An argument is expanded by pushing it above an EOF, which read never pops,
// and expanding until that shows. Arguments, as written and as expanded, lie in
// one scratch stack: a nested call has moved its result to the pending stack,
// and given back its space, before the outer call appends another token. So
// expansion allocates nothing once the stacks have grown.

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// spacing selects the flags that an expansion inherits from the macro's name.
const spacing = token.SpaceBefore | token.LineStart

// maxTraced is how many tokens of one expansion keep their macro history.
const maxTraced = 1 << 20

type expansionState struct {
	pending []token.Token // to be read before the file, the next one last
	active  []*macro      // one for each endOfMacro in pending
	scratch []token.Token
	args    []argument    // of the calls in progress
	result  []token.Token // the replacement being built
	nesting int           // of arguments being expanded
	reading
}

// reading is the state that a directive sets aside while it runs.
type reading struct {
	inCall   bool        // arguments are being collected
	carried  token.Flags // the spacing of expansions that came out empty
	origin   token.Token // the token of the file that the latest token stems from
	produced int         // how many tokens origin has expanded to
}

// span is a stretch of the scratch stack.
type span struct{ start, end int }

type argument struct {
	written, expanded span
	isExpanded        bool
	space             token.Flags // whether there was space before it
	omitted           bool        // variable arguments, without even their comma
}

func (p *Preprocessor) tokens(s span) []token.Token { return p.scratch[s.start:s.end] }

// expand returns the next token that is not a macro to be replaced.
func (p *Preprocessor) expand() token.Token {
	for {
		if p.reads++; p.reads == 0 {
			p.pollDone()
		}
		t := p.read()
		m := p.macroFor(t)
		switch {
		case m == nil || t.Flags&token.NoExpand != 0:
			return t
		case m.builtin != notBuiltin:
			if !p.expandBuiltin(m.builtin, t) {
				return t
			}
		case !m.functionLike:
			p.replace(m, t, nil)
		case !p.atLParen() || !p.call(m, t):
			return t
		}
	}
}

func (p *Preprocessor) leaveMacro(marker token.Token) {
	n := len(p.active) - 1
	p.active[n].active = false
	p.active = p.active[:n]
	p.carried |= marker.Flags
}

// atLParen reports whether an opening parenthesis is next. It looks neither
// past a directive nor into another file.
func (p *Preprocessor) atLParen() bool {
	for n := len(p.pending) - 1; n >= 0; n-- {
		t := p.pending[n]
		if t.Kind != endOfMacro {
			return t.Kind == token.LParen
		}
		p.pending = p.pending[:n]
		p.leaveMacro(t)
	}
	return p.lexer.skipSpace() && p.lexer.text[p.lexer.at] == '('
}

// call expands a function-like macro, and reports whether the call was valid.
func (p *Preprocessor) call(m *macro, name token.Token) bool {
	scratchMark, argsMark := len(p.scratch), len(p.args)
	ok := p.collectArguments(m, name)
	if ok {
		p.expandArguments(m, m.body, argsMark)
		p.replace(m, name, p.args[argsMark:])
	}
	p.scratch, p.args = p.scratch[:scratchMark], p.args[:argsMark]
	return ok
}

// collectArguments reads a call's parentheses and appends one argument for each
// of m's parameters to p.args.
func (p *Preprocessor) collectArguments(m *macro, name token.Token) bool {
	p.inCall = true
	p.read()
	first, start := len(p.args), len(p.scratch)
	for depth := 0; depth >= 0; {
		t := p.read()
		switch t.Kind {
		case token.EOF:
			p.inCall = false
			p.reporter.Report(name.Pos, diag.UnterminatedMacroCall, p.names.Text(m.name))
			return false
		case token.LParen, token.Pragma:
			depth++
		case token.RParen, token.PragmaEnd:
			depth--
		}
		inVariadic := m.variadic && len(p.args)-first == len(m.params)-1
		if depth < 0 || depth == 0 && t.Kind == token.Comma && !inVariadic {
			p.endArgument(span{start, len(p.scratch)})
			start = len(p.scratch)
			continue
		}
		if t.Flags&token.LineStart != 0 {
			t.Flags = t.Flags&^token.LineStart | token.SpaceBefore
		}
		p.scratch = append(p.scratch, t)
	}
	p.inCall = false
	return p.matchArguments(m, name, first)
}

// endArgument records an argument. The space before it is no part of it.
func (p *Preprocessor) endArgument(written span) {
	arg := argument{written: written}
	if tokens := p.tokens(written); len(tokens) > 0 {
		arg.space = tokens[0].Flags & token.SpaceBefore
		tokens[0].Flags &^= token.SpaceBefore
	}
	p.args = append(p.args, arg)
}

// matchArguments checks the number of the arguments from p.args[first] on.
func (p *Preprocessor) matchArguments(m *macro, name token.Token, first int) bool {
	given, wanted := len(p.args)-first, len(m.params)
	empty := given == 1 && len(p.tokens(p.args[first].written)) == 0
	switch {
	case empty && wanted == 1:
		p.args[first].omitted = p.config.Dialect.GNU
	case given == wanted, empty && wanted == 0:
	case given == wanted-1 && m.variadic:
		p.args = append(p.args, argument{omitted: true})
	default:
		text, message := p.names.Text(m.name), diag.MacroArgumentCount
		if m.variadic {
			message, wanted = diag.TooFewMacroArguments, wanted-1
		}
		p.reporter.Report(name.Pos, message, text, wanted, given).Note(m.pos, diag.MacroDefinedHere, text)
		return false
	}
	return true
}

// expandArguments expands, in order of use, the arguments that body needs
// expanded. Those of this call start at p.args[first].
func (p *Preprocessor) expandArguments(m *macro, body []token.Token, first int) {
	afterPaste := false
	for i := 0; i < len(body); i++ {
		t := body[i]
		switch {
		case t.Kind == vaOpt:
			if last := first + len(m.params) - 1; p.expandArgument(last) {
				p.expandArguments(m, body[i+1:][:t.Name], first)
			}
			i += int(t.Name)
		case t.Kind == parameter && !afterPaste && t.Flags&(token.Stringize|token.PasteNext) == 0:
			p.expandArgument(first + int(t.Name))
		}
		afterPaste = t.Flags&token.PasteNext != 0
	}
}

// expandArgument expands p.args[i], once, and reports whether anything is left.
func (p *Preprocessor) expandArgument(i int) bool {
	if !p.args[i].isExpanded {
		expanded := p.expandSpan(p.args[i].written)
		p.args[i].expanded, p.args[i].isExpanded = expanded, true
	}
	return hasTokens(p.tokens(p.args[i].expanded))
}

func hasTokens(expanded []token.Token) bool {
	return len(expanded) > 0 && expanded[0].Kind != placemarker
}

// expandSpan expands tokens as if they were the rest of the input.
func (p *Preprocessor) expandSpan(s span) span {
	tokens := p.tokens(s)
	if p.stopped || !p.namesMacro(tokens) {
		return s
	}
	if p.nesting == maxNesting {
		p.fatal(tokens[0].Pos, diag.MacroCallsTooDeep, maxNesting)
		return s
	}
	p.pending = append(p.pending, token.Token{Kind: token.EOF, Pos: tokens[len(tokens)-1].Pos})
	p.push(tokens...)
	start := len(p.scratch)
	p.nesting++
	for t := p.expand(); t.Kind != token.EOF; t = p.expand() {
		p.scratch = append(p.scratch, t)
	}
	p.nesting--
	if !p.stopped {
		p.pending = p.pending[:len(p.pending)-1]
	}
	if p.carried != 0 {
		p.scratch = append(p.scratch, token.Token{Kind: placemarker, Flags: p.carried})
		p.carried = 0
	}
	return span{start, len(p.scratch)}
}

func (p *Preprocessor) namesMacro(tokens []token.Token) bool {
	for _, t := range tokens {
		if p.macroFor(t) != nil {
			return true
		}
	}
	return false
}

// push makes tokens the next ones to be read.
func (p *Preprocessor) push(tokens ...token.Token) {
	if p.stopped {
		return
	}
	start := len(p.pending)
	p.pending = append(p.pending, tokens...)
	slices.Reverse(p.pending[start:])
}

// replace pushes the replacement of the macro m, which name invokes.
func (p *Preprocessor) replace(m *macro, name token.Token, args []argument) {
	s := substitution{Preprocessor: p, macro: m, args: args, use: name.Pos}
	if m.bodySize > 0 && p.produced < maxTraced {
		s.base = p.sources.AddExpansion(m.bodyPos, m.bodySize, name.Pos)
	}
	p.result = p.result[:0]
	s.appendBody(m.body)
	if p.stopped {
		return
	}
	m.active = true
	p.active = append(p.active, m)
	p.carried |= name.Flags & spacing

	// A placemarker's spacing goes to the token after it, which is pushed
	// before it.
	pending := append(slices.Grow(p.pending, len(p.result)+1), token.Token{Kind: endOfMacro})
	for i := len(p.result) - 1; i >= 0; i-- {
		if t := p.result[i]; t.Kind == placemarker {
			pending[len(pending)-1].Flags |= t.Flags
		} else {
			pending = append(pending, t)
		}
	}
	p.pending = pending
}

// produce counts tokens, or bytes of made-up spellings, toward the limit on one
// expansion, and reports whether they are within it.
func (p *Preprocessor) produce(n int) bool {
	if p.produced += n; p.produced > maxProduced && !p.stopped {
		p.fatal(p.origin.Pos, diag.ExpansionTooLarge, p.origin.Spelling(p.names), maxProduced)
	}
	return !p.stopped
}
