package cpp

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// substitution builds the replacement of one macro call in result, from
// arguments that are already expanded where they need to be.
type substitution struct {
	*Preprocessor
	macro *macro
	args  []argument
	use   diag.Pos // of the macro's name
	base  diag.Pos // stands for macro.bodyPos; NoPos if no history is kept
}

// appendBody substitutes body. Each operand leaves at least one token, if only
// a placemarker, so that ## always finds both of its sides.
func (s *substitution) appendBody(body []token.Token) {
	if !s.produce(len(body)) {
		return
	}
	afterPaste := false
	for i := 0; i < len(body); i++ {
		t, start := body[i], len(s.result)
		pos := s.use
		if s.base != diag.NoPos {
			pos = s.base + (t.Pos - s.macro.bodyPos)
		}
		switch {
		case t.Kind < parameter:
			s.result = append(s.result, token.Token{Kind: t.Kind, Flags: t.Flags &^ token.PasteNext, Name: t.Name, Pos: pos})
		case t.Kind == vaOpt:
			if hasTokens(s.tokens(s.args[len(s.args)-1].expanded)) {
				s.appendBody(body[i+1:][:t.Name])
			}
			i += int(t.Name)
		case afterPaste && s.isCommaElision(body[i-1], t):
			s.appendAfterComma(s.args[t.Name])
			afterPaste = t.Flags&token.PasteNext != 0
			continue
		case afterPaste || t.Flags&(token.Stringize|token.PasteNext) != 0:
			s.appendSpan(s.args[t.Name].written)
		default:
			s.appendSpan(s.args[t.Name].expanded)
		}
		if t.Flags&token.Stringize != 0 {
			literal := token.Token{Kind: token.String, Name: s.stringize(s.result[start:]), Pos: pos}
			s.result = append(s.result[:start], literal)
		} else if len(s.result) == start {
			s.result = append(s.result, token.Token{Kind: placemarker})
		}
		first := &s.result[start]
		first.Flags |= t.Flags & token.SpaceBefore
		if afterPaste && s.paste(&s.result[start-1], *first, pos) {
			s.result = slices.Delete(s.result, start, start+1)
		}
		afterPaste = t.Flags&token.PasteNext != 0
	}
}

func (s *substitution) appendSpan(argument span) {
	n := argument.end - argument.start
	if len(s.result)+n > maxReplacement && !s.stopped {
		s.fatal(s.origin.Pos, diag.ExpansionTooLarge, s.origin.Spelling(s.names), maxReplacement)
	}
	if s.produce(n) {
		s.result = append(s.result, s.tokens(argument)...)
	}
}

// isCommaElision recognizes GNU's ", ## __VA_ARGS__", which pastes nothing.
func (s *substitution) isCommaElision(left, right token.Token) bool {
	return left.Kind == token.Comma && left.Flags&token.PasteNext != 0 &&
		s.macro.variadic && int(right.Name) == len(s.args)-1 && right.Flags&token.Stringize == 0
}

// appendAfterComma appends the variable arguments, or else takes back the comma
// before them if the call has none.
func (s *substitution) appendAfterComma(variable argument) {
	if variable.omitted {
		s.result[len(s.result)-1] = token.Token{Kind: placemarker}
	}
	start := len(s.result)
	if s.appendSpan(variable.written); len(s.result) > start {
		s.result[start].Flags |= variable.space
	}
}

// paste joins right to left (C17 6.10.3.3), and reports whether it could.
func (s *substitution) paste(left *token.Token, right token.Token, pos diag.Pos) bool {
	space := left.Flags & token.SpaceBefore
	switch {
	case right.Kind == placemarker:
		return true
	case left.Kind != placemarker:
		leftText, rightText := left.Spelling(s.names), right.Spelling(s.names)
		if !s.produce((len(leftText) + len(rightText)) / bytesPerToken) {
			return false
		}
		l := s.lexerFor(leftText + rightText)
		if right = l.next(); l.at != len(l.text)-1 || right.Kind == token.EOF {
			if !s.config.Assembly {
				s.reporter.Report(pos, diag.InvalidPaste, leftText, rightText)
			}
			return false
		}
		right.Pos = pos
	}
	right.Flags = right.Flags&^token.SpaceBefore | space
	*left = right
	return true
}

// bytesPerToken is how many bytes of a spelling count as one token toward
// maxProduced: # and ## can double a spelling without adding a token.
const bytesPerToken = 4

// stringize returns the string literal that spells tokens (C17 6.10.3.2).
func (s *substitution) stringize(tokens []token.Token) token.Name {
	text := []byte{'"'}
	space := false
	for _, t := range tokens {
		space = space || t.Flags&token.SpaceBefore != 0
		if t.Kind == placemarker {
			continue
		}
		if space && len(text) > 1 {
			text = append(text, ' ')
		}
		space = false
		spelling := t.Spelling(s.names)
		if !s.produce(len(spelling) / bytesPerToken) {
			break
		}
		if t.Kind == token.String || t.Kind == token.Char {
			spelling = escape(spelling)
		}
		text = append(text, spelling...)
	}
	literal := string(text)
	if backslashes := len(literal) - len(strings.TrimRight(literal, `\`)); backslashes%2 == 1 {
		s.reporter.Report(s.use, diag.StringizedBackslash)
		literal = literal[:len(literal)-1]
	}
	literal += `"`
	if end, _ := literalEnd(literal+"\n", 0); end != len(literal) { // a stray quote or backslash ended it
		s.reporter.Report(s.use, diag.StringizedStray)
		literal = `""`
	}
	return s.names.Intern(literal)
}

// escape returns text as it is written between the quotes of a string literal.
func escape(text string) string {
	escaped := make([]byte, 0, len(text)+4)
	for i := range len(text) {
		switch c := text[i]; c {
		case '"', '\\':
			escaped = append(escaped, '\\', c)
		case '\n':
			escaped = append(escaped, `\n`...)
		case '\r':
			escaped = append(escaped, `\r`...)
		default:
			escaped = append(escaped, c)
		}
	}
	return string(escaped)
}

// spell returns tokens as text, with one space wherever they had any.
func (p *Preprocessor) spell(tokens []token.Token) string {
	var text strings.Builder
	for i, t := range tokens {
		if i > 0 && t.Flags&spacing != 0 {
			text.WriteByte(' ')
		}
		text.WriteString(t.Spelling(p.names))
	}
	return text.String()
}
