package diag

import (
	"strings"
	"unicode/utf8"
)

// lookalikes are the characters that editors and web pages put in the place of ASCII ones.
var lookalikes = [...]struct{ characters, what, meant string }{
	{"\u201C\u201D\u201E", "a curly quote", `'"'`},
	{"\u2018\u2019", "a curly quote", `"'"`},
	{"\u00A0\u202F", "a no-break space", "a plain space"},
	{"\u2002\u2003\u2009\u3000", "a typographic space", "a plain space"},
	{"\u2010\u2011\u2013\u2014\u2212", "a typographic dash", "'-'"},
}

// windowsPunctuation is what some bytes that are not UTF-8 mean in Windows-1252.
var windowsPunctuation = [256]rune{0x91: '\u2018', 0x92: '\u2019', 0x93: '\u201C', 0x94: '\u201D', 0x96: '\u2013', 0x97: '\u2014', 0xA0: '\u00A0'}

// Lookalike returns the arguments of LookalikeCharacter if text starts with such a character, else nil.
func Lookalike(text string) []any {
	c, size := utf8.DecodeRuneInString(text)
	if c == utf8.RuneError && size == 1 {
		c = windowsPunctuation[text[0]]
	}
	for _, l := range lookalikes {
		if strings.ContainsRune(l.characters, c) {
			return []any{c, l.what, l.meant}
		}
	}
	return nil
}

// lookalikeNear is Lookalike for the character at an offset of the line, or else for
// the first that comes before any literal or comment could start.
func lookalikeNear(line string, offset int) []any {
	args := Lookalike(line[offset:])
	for i, c := range line {
		if args != nil || strings.ContainsRune(`"'/#`, c) {
			break
		}
		args = Lookalike(line[i:])
	}
	return args
}

// cppOpenings start lines of C++, and hardly any of C.
var cppOpenings = [...]string{"using namespace ", "namespace ", "class ", "template <", "template<", `extern "C"`, "std::", "public:", "private:"}

// hint adds a note to an error whose line shows a cause that no parser would think of.
func (d Reported) hint(pos Pos, m *Message) {
	sources := d.reporter.Sources
	line := sources.sourceLine(pos)
	if line == "" || m == LookalikeCharacter {
		return
	}
	if args := lookalikeNear(line, min(sources.Indent(pos), len(line))); args != nil {
		d.Note(NoPos, LookalikeCharacter, args...)
	}
	for _, opening := range cppOpenings {
		if d.reporter.errors == 1 && strings.HasPrefix(strings.TrimLeft(line, " \t"), opening) {
			d.Note(NoPos, looksLikeCpp)
		}
	}
}
