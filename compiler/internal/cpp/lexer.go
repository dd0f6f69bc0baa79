package cpp

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// class sorts bytes by the tokens that they can start.
type class uint8

const (
	symbol class = iota // starts a punctuator of several possible lengths, or nothing
	single              // is a whole punctuator
	blank
	newline
	quote
	extended // may start a character beyond ASCII, or is the $ of identifiers
	digit
	letter
)

var singles = [256]token.Kind{
	'(': token.LParen, ')': token.RParen, '[': token.LBracket, ']': token.RBracket,
	'{': token.LBrace, '}': token.RBrace, '~': token.Tilde, '?': token.Question,
	';': token.Semicolon, ',': token.Comma,
}

var classes = func() (table [256]class) {
	for c := range table {
		switch {
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z', c == '_':
			table[c] = letter
		case '0' <= c && c <= '9':
			table[c] = digit
		case c == ' ', c == '\t', c == '\f', c == '\v', c == 0:
			table[c] = blank
		case c == '\n':
			table[c] = newline
		case c == '"', c == '\'':
			table[c] = quote
		case c >= 0x80, c == '\\', c == '$':
			table[c] = extended
		case singles[c] != token.EOF:
			table[c] = single
		}
	}
	return table
}()

// syntax holds what the dialect decides about the forms of tokens.
type syntax struct {
	lineComments    bool
	digraphs        bool
	dollars         bool
	hexFloats       bool
	unicodeLiterals bool // u"", U"" and u8""
	c23             bool // 1'000 and u8'a'
}

func syntaxOf(config *Config) syntax {
	d := config.Dialect
	return syntax{
		lineComments:    d.GNU || d.Standard >= token.C99,
		digraphs:        d.GNU || d.Standard >= token.C94,
		dollars:         !config.Assembly,
		hexFloats:       d.GNU || d.Standard >= token.C99,
		unicodeLiterals: d.Standard >= token.C11 || d.GNU && d.Standard >= token.C99,
		c23:             d.Standard >= token.C23,
	}
}

// lexer cuts one text into preprocessing tokens. The text ends in a newline,
// so the byte after any other byte can be read without a check.
type lexer struct {
	text        string
	at          int
	base        diag.Pos    // the position of text[0]
	flags       token.Flags // for the next token
	inDirective bool        // the end of the line reads as EOF
	kept        *[]comment  // for -C: where the comments go

	syntax
	names    *token.Names
	reporter *diag.Reporter // nil for text that the preprocessor made itself
}

func (l *lexer) pos() diag.Pos { return l.base + diag.Pos(l.at) }

// skipSpace moves past blanks and comments, and past line ends unless in a
// directive. It reports whether a token follows.
func (l *lexer) skipSpace() bool {
	text := l.text
	for at := l.at; at < len(text); {
		switch c := text[at]; {
		case classes[c] == blank:
			at++
			l.flags |= token.SpaceBefore
		case c == '\n' && !l.inDirective:
			at++
			l.flags = token.LineStart
		case c == '/' && l.startsComment(at):
			end := l.commentEnd(at)
			if l.kept != nil && !l.inDirective {
				*l.kept = append(*l.kept, comment{l.base + diag.Pos(at), text[at:end]})
			}
			at = end
			l.flags |= token.SpaceBefore
		default:
			l.at = at
			return c != '\n'
		}
	}
	l.at = len(text)
	return false
}

// startsComment reports whether the slash at the given offset opens a comment.
// In C89 the only valid reading of //* is a division; any other // is taken
// for the comment that its author meant.
func (l *lexer) startsComment(at int) bool {
	next := l.text[at+1]
	return next == '*' || next == '/' && (l.lineComments || l.text[at+2] != '*')
}

// commentEnd returns the offset after the comment that starts at start.
func (l *lexer) commentEnd(start int) int {
	text := l.text
	if text[start+1] == '/' {
		return start + strings.IndexByte(text[start:], '\n')
	}
	// Slashes are rarer in comments than stars are.
	for at := start + 3; ; at++ {
		n := strings.IndexByte(text[at:], '/')
		if n < 0 {
			break
		}
		if at += n; text[at-1] == '*' {
			return at + 1
		}
		if text[at+1] == '*' && text[at+2] != '/' && l.reporter != nil {
			l.reporter.Report(l.base+diag.Pos(at), diag.NestedComment)
		}
	}
	if l.reporter != nil {
		l.reporter.Report(l.base+diag.Pos(start), diag.UnterminatedComment)
	}
	return len(text) - 1
}

// next returns the next token. EOF is returned again and again.
func (l *lexer) next() token.Token {
	if !l.skipSpace() {
		return token.Token{Kind: token.EOF, Pos: l.base + diag.Pos(min(l.at, max(len(l.text)-1, 0)))}
	}
	t := token.Token{Flags: l.flags, Pos: l.pos()}
	l.flags = 0
	switch c := l.text[l.at]; classes[c] {
	case letter:
		t.Kind, t.Name = l.word()
	case single:
		t.Kind = singles[c]
		l.at++
	case digit:
		t.Kind, t.Name = token.Number, l.number()
	case quote:
		t.Kind, t.Name = l.literal(l.at)
	case extended:
		t.Kind, t.Name = l.extendedWord()
	default:
		if c == '.' && classes[l.text[l.at+1]] == digit {
			t.Kind, t.Name = token.Number, l.number()
		} else {
			l.punctuator(&t)
		}
	}
	return t
}

// take interns the text up to end and moves there.
func (l *lexer) take(end int) token.Name {
	name := l.names.Intern(l.text[l.at:end])
	l.at = end
	return name
}

// word reads an identifier, or a literal with a prefix.
func (l *lexer) word() (token.Kind, token.Name) {
	text, end := l.text, l.at
	var hash uint32
	c := text[end]
	for classes[c] >= digit {
		hash = token.HashByte(hash, c)
		end++
		c = text[end]
	}
	word := text[l.at:end]
	if classes[c] == extended {
		return l.extendedWord()
	}
	if classes[c] == quote && l.isLiteralPrefix(word, c) {
		return l.literal(end)
	}
	l.at = end
	return token.Ident, l.names.InternHashed(word, hash)
}

func (l *lexer) isLiteralPrefix(word string, quote byte) bool {
	switch word {
	case "u", "U":
		return l.unicodeLiterals
	case "u8":
		return l.unicodeLiterals && (quote == '"' || l.c23)
	}
	return word == "L"
}

// number reads a preprocessing number (C17 6.4.8).
func (l *lexer) number() token.Name {
	text, end := l.text, l.at+1
	for {
		switch c := text[end]; {
		case classes[c] >= digit, c == '.':
			end++
		case c == '+' || c == '-':
			if last := text[end-1] | 0x20; last != 'e' && (last != 'p' || !l.hexFloats) {
				return l.take(end)
			}
			end++
		case c == '\'' && l.c23 && classes[text[end+1]] >= digit:
			end += 2
		case classes[c] == extended:
			_, size := l.extendedLetter(end)
			if size == 0 {
				return l.take(end)
			}
			end += size
		default:
			return l.take(end)
		}
	}
}

// literal reads a character constant or string whose opening quote is at open.
// One that is not closed makes the rest of its line a token of kind Other.
func (l *lexer) literal(open int) (token.Kind, token.Name) {
	end, closed := literalEnd(l.text, open)
	switch {
	case !closed:
		return token.Other, l.take(end)
	case l.text[open] == '"':
		return token.String, l.take(end)
	}
	return token.Char, l.take(end)
}

func literalEnd(text string, open int) (end int, closed bool) {
	for end = open + 1; text[end] != '\n'; end++ {
		if text[end] == text[open] {
			return end + 1, true
		}
		if text[end] == '\\' && text[end+1] != '\n' {
			end++
		}
	}
	return end, false
}

// headerName reads <name> or "name", in which nothing is an escape or a
// comment, if one is next on the line.
func (l *lexer) headerName() (spelling string, pos diag.Pos) {
	if !l.skipSpace() || l.text[l.at] != '<' && l.text[l.at] != '"' {
		return "", diag.NoPos
	}
	rest, ends := l.text[l.at:], "\"\n"
	if rest[0] == '<' {
		ends = ">\n"
	}
	last := 1 + strings.IndexAny(rest[1:], ends)
	if rest[last] == '\n' {
		return "", diag.NoPos
	}
	pos = l.pos()
	l.at += last + 1
	return rest[:last+1], pos
}

// endsRun marks the bytes that skipLine must look at.
var endsRun = [256]bool{'\n': true, '/': true, '"': true, '\'': true}

// skipLine moves to the newline that ends the current line, making no tokens.
func (l *lexer) skipLine() {
	text, at := l.text, l.at
	for at < len(text) && text[at] != '\n' {
		for !endsRun[text[at]] {
			at++
		}
		switch c := text[at]; {
		case c == '\n':
		case c == '/' && l.startsComment(at):
			at = l.commentEnd(at)
		case c == '/', c == '\'' && l.c23 && endsNumber(text[:at]):
			at++
		default:
			at, _ = literalEnd(text, at)
		}
	}
	l.at = at
}

// endsNumber reports whether the last word of text starts with a digit.
func endsNumber(text string) bool {
	start := len(text)
	for start > 0 && classes[text[start-1]] >= digit {
		start--
	}
	inSeparated := start > 1 && text[start-1] == '\'' && classes[text[start-2]] >= digit
	return start < len(text) && (classes[text[start]] == digit || inSeparated)
}

// skipToDirective moves from the end of a line past the # of the next
// directive. It reports whether there is one.
func (l *lexer) skipToDirective() bool {
	l.inDirective = false
	for l.skipSpace() {
		if c := l.text[l.at]; (c == '#' || c == '%') && l.next().Kind == token.Hash {
			l.inDirective = true
			return true
		}
		l.skipLine()
	}
	return false
}
