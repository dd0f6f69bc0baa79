package cpp

import (
	"strings"

	"github.com/ccc/ccc/compiler/internal/token"
)

// operators gives the token that a symbol makes alone, before = and doubled.
var operators = [128]struct{ alone, withEqual, doubled token.Kind }{
	'+': {token.Plus, token.PlusAssign, token.Inc},
	'-': {token.Minus, token.MinusAssign, token.Dec},
	'*': {alone: token.Star, withEqual: token.StarAssign},
	'/': {alone: token.Slash, withEqual: token.SlashAssign},
	'%': {alone: token.Percent, withEqual: token.PercentAssign},
	'&': {token.Amp, token.AmpAssign, token.AndAnd},
	'|': {token.Pipe, token.PipeAssign, token.OrOr},
	'^': {alone: token.Caret, withEqual: token.CaretAssign},
	'<': {token.Less, token.LessEq, token.Shl},
	'>': {token.Greater, token.GreaterEq, token.Shr},
	'=': {alone: token.Assign, withEqual: token.Eq},
	'!': {alone: token.Not, withEqual: token.NotEq},
	'#': {alone: token.Hash, doubled: token.HashHash},
	':': {alone: token.Colon},
	'.': {alone: token.Dot},
}

// punctuator reads into t the longest token that starts with a symbol.
func (l *lexer) punctuator(t *token.Token) {
	rest := l.text[l.at:]
	first, second := rest[0], rest[1]
	forms := operators[first]
	kind, size := forms.alone, 1
	switch {
	case kind == token.EOF:
		t.Kind, t.Name = token.Other, l.take(l.at+1)
		return
	case classes[second] != symbol:
	case first == '-' && second == '>':
		kind, size = token.Arrow, 2
	case second == '=' && forms.withEqual != token.EOF:
		kind, size = forms.withEqual, 2
	case strings.HasPrefix(rest, "<<="):
		kind, size = token.ShlAssign, 3
	case strings.HasPrefix(rest, ">>="):
		kind, size = token.ShrAssign, 3
	case second == first && forms.doubled != token.EOF:
		kind, size = forms.doubled, 2
	case strings.HasPrefix(rest, "..."):
		kind, size = token.Ellipsis, 3
	case l.digraphs:
		if digraphKind, digraphSize := digraph(rest); digraphSize > 0 {
			kind, size = digraphKind, digraphSize
			t.Flags |= token.Digraph
		}
	}
	t.Kind = kind
	l.at += size
}

// digraph returns the digraph that text starts with, or a size of 0.
func digraph(text string) (kind token.Kind, size int) {
	switch text[:2] {
	case "<:":
		return token.LBracket, 2
	case ":>":
		return token.RBracket, 2
	case "<%":
		return token.LBrace, 2
	case "%>":
		return token.RBrace, 2
	case "%:":
		if strings.HasPrefix(text, "%:%:") {
			return token.HashHash, 4
		}
		return token.Hash, 2
	}
	return token.EOF, 0
}
