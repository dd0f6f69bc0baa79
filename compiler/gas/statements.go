package gas

import "strings"

// separate returns text with each statement on a line of its own, and blanks in
// place of comments. Everything stays at its offset.
func separate(text, comment string) string {
	out := []byte(text)
	blank := func(from int, closer string) int {
		end := len(text)
		if n := strings.Index(text[from+1:], closer); n >= 0 {
			end = from + 1 + n + len(strings.TrimSpace(closer))
		}
		for i := from; i < end; i++ {
			out[i] = ' '
		}
		return end - 1
	}
	atStart := true
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\n' || c == ';':
			out[i], atStart = '\n', true
		case isBlank(c):
		case c == '/' && strings.HasPrefix(text[i:], "/*"):
			out[i] = ' '
			i = blank(i+1, "*/")
		case atStart && (c == '#' || c == '/') || c == comment[0] && strings.HasPrefix(text[i:], comment):
			i = blank(i, "\n")
		default:
			i, atStart = endOfQuote(text, i), false
		}
	}
	return string(out)
}

// endOfQuote returns the last offset of the string or character constant that
// starts at i, or i if none does.
func endOfQuote(text string, i int) int {
	quote := text[i]
	for (quote == '"' || quote == '\'') && i+1 < len(text) && text[i+1] != '\n' {
		i++
		closed := text[i] == '"'
		if text[i] == '\\' && i+1 < len(text) {
			i++
		}
		if quote == '\'' && strings.HasPrefix(text[i+1:], "'") {
			i++
		}
		if closed || quote == '\'' {
			break
		}
	}
	return i
}
