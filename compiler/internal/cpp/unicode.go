package cpp

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// identifierRanges lists the characters of the basic plane that identifiers
// may hold (C17 D.1).
var identifierRanges = [...][2]rune{
	{0xA8, 0xA8}, {0xAA, 0xAA}, {0xAD, 0xAD}, {0xAF, 0xAF}, {0xB2, 0xB5}, {0xB7, 0xBA},
	{0xBC, 0xBE}, {0xC0, 0xD6}, {0xD8, 0xF6}, {0xF8, 0x167F}, {0x1681, 0x180D},
	{0x180F, 0x1FFF}, {0x200B, 0x200D}, {0x202A, 0x202E}, {0x203F, 0x2040}, {0x2054, 0x2054},
	{0x2060, 0x218F}, {0x2460, 0x24FF}, {0x2776, 0x2793}, {0x2C00, 0x2DFF}, {0x2E80, 0x2FFF},
	{0x3004, 0x3007}, {0x3021, 0x302F}, {0x3031, 0xD7FF}, {0xF900, 0xFD3D}, {0xFD40, 0xFDCF},
	{0xFDF0, 0xFE44}, {0xFE47, 0xFFFD},
}

// combiningRanges lists those that cannot start an identifier (C17 D.2).
var combiningRanges = [...][2]rune{{0x300, 0x36F}, {0x1DC0, 0x1DFF}, {0x20D0, 0x20FF}, {0xFE20, 0xFE2F}}

func inRanges(r rune, ranges [][2]rune) bool {
	for _, bounds := range ranges {
		if bounds[0] <= r && r <= bounds[1] {
			return true
		}
	}
	return false
}

// extendedLetter decodes the $, UTF-8 sequence or universal character name at
// the given offset. The size is 0 unless an identifier may hold it.
func (l *lexer) extendedLetter(at int) (r rune, size int) {
	rest := l.text[at:]
	if rest[0] == '\\' {
		r, size = universalName(rest)
	} else if r, size = utf8.DecodeRuneInString(rest); r == utf8.RuneError && size == 1 {
		return r, 0
	}
	inHigherPlane := 0x10000 <= r && r <= 0xEFFFD && r&0xFFFF <= 0xFFFD
	if r == '$' && l.dollars || inHigherPlane || inRanges(r, identifierRanges[:]) {
		return r, size
	}
	return r, 0
}

// universalName decodes the \uXXXX or \UXXXXXXXX that text starts with, or
// returns a size of 0.
func universalName(text string) (r rune, size int) {
	switch {
	case strings.HasPrefix(text, `\u`) && len(text) >= 6:
		size = 6
	case strings.HasPrefix(text, `\U`) && len(text) >= 10:
		size = 10
	default:
		return 0, 0
	}
	code, err := strconv.ParseUint(text[2:size], 16, 31)
	if err != nil {
		return 0, 0
	}
	return rune(code), size
}

// extendedWord reads an identifier that may hold more than ASCII letters and
// digits, or else one stray character.
func (l *lexer) extendedWord() (token.Kind, token.Name) {
	var spelling []byte
	for {
		c := l.text[l.at]
		r, size := rune(c), 1
		if classes[c] == extended {
			r, size = l.extendedLetter(l.at)
		}
		if classes[c] < extended || size == 0 || spelling == nil && inRanges(r, combiningRanges[:]) {
			break
		}
		spelling = utf8.AppendRune(spelling, r)
		l.at += size
	}
	if spelling == nil {
		_, size := utf8.DecodeRuneInString(l.text[l.at:])
		return token.Other, l.take(l.at + size)
	}
	return token.Ident, l.names.Intern(string(spelling))
}

// reportStray reports a token that is no token of C proper.
func (p *Preprocessor) reportStray(t token.Token) {
	spelling := t.Spelling(p.names)
	if open := strings.IndexAny(spelling, `"'`); open >= 0 {
		p.reporter.Report(t.Pos, diag.UnterminatedLiteral, spelling[open])
		return
	}
	if args := diag.Lookalike(spelling); args != nil {
		p.reporter.Report(t.Pos, diag.LookalikeCharacter, args...)
		return
	}
	if spelling != `\` {
		spelling = strings.Trim(strconv.Quote(spelling), `"`)
	}
	p.reporter.Report(t.Pos, diag.StrayCharacter, spelling)
}
