package ir

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// scanner hands out the words of the text form, one line at a time. After the
// first error it has no more words, so that every loop over them ends.
type scanner struct {
	lines []string
	line  int // the number of the current one
	words []string
	err   error
}

func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf("line %d: %s", s.line, fmt.Sprintf(format, args...))
	}
	s.words = nil
}

// nextLine moves to the next line that has words. The current one must be used up.
func (s *scanner) nextLine() bool {
	if s.more() {
		s.fail("unexpected %q", s.peek())
	}
	for s.err == nil && !s.more() && s.line < len(s.lines) {
		s.line++
		s.split(s.lines[s.line-1])
	}
	return s.more()
}

// split cuts a line into brackets and words. Commas count as spaces.
func (s *scanner) split(line string) {
	const spaces, brackets = " \t\r,", "()[]{}"
	for {
		line = strings.TrimLeft(line, spaces)
		if line == "" || line[0] == ';' {
			return
		}
		end := 0
		for end < len(line) && !strings.Contains(spaces+brackets+";", line[end:end+1]) {
			if line[end] != '"' {
				end++
				continue
			}
			quoted, err := strconv.QuotedPrefix(line[end:])
			if err != nil {
				s.fail("malformed string")
				return
			}
			end += len(quoted)
		}
		end = max(end, 1)
		s.words, line = append(s.words, line[:end]), line[end:]
	}
}

func (s *scanner) more() bool { return len(s.words) > 0 }

func (s *scanner) peek() string {
	if !s.more() {
		return ""
	}
	return s.words[0]
}

func (s *scanner) take() string {
	word := s.peek()
	if word == "" {
		s.fail("the line ends early")
	} else {
		s.words = s.words[1:]
	}
	return word
}

func (s *scanner) accept(word string) bool {
	return s.peek() == word && s.take() != ""
}

func (s *scanner) expect(word string) {
	if !s.accept(word) {
		s.fail("expected %q, found %q", word, s.peek())
	}
}

// until reports whether a list goes on, and takes the word that closes it.
func (s *scanner) until(closer string) bool {
	if !s.more() {
		s.expect(closer)
	}
	return s.more() && !s.accept(closer)
}

// choice takes one of the names and returns its index, or returns 0.
func (s *scanner) choice(names []string) int {
	i := slices.Index(names, s.peek())
	if i < 0 || !s.more() {
		return 0
	}
	s.take()
	return i
}

// bits takes any of the names and returns their bits.
func (s *scanner) bits(names []string) (set uint32) {
	for slices.Contains(names, s.peek()) {
		set |= 1 << s.choice(names)
	}
	return set
}

func (s *scanner) integer(text string) int64 {
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		s.fail("%q is no integer", text)
	}
	return n
}

// index reads the number of a block, slot or result, which follows a prefix.
func (s *scanner) index(text, prefix string) int32 {
	const maxIndex = 1 << 24
	digits, found := strings.CutPrefix(text, prefix)
	n, err := strconv.ParseUint(digits, 10, 32)
	if !found || err != nil || n > maxIndex {
		s.fail("expected %s and a number, found %q", prefix, text)
		return 0
	}
	return int32(n)
}

func (s *scanner) unquote(text string) string {
	value, err := strconv.Unquote(text)
	if err != nil {
		s.fail("%s is no string", text)
	}
	return value
}

func (s *scanner) has(key string) bool { return strings.HasPrefix(s.peek(), key+"=") }

// number takes key=N, and returns 0 if that is not next.
func (s *scanner) number(key string) int64 {
	if !s.has(key) {
		return 0
	}
	return s.integer(s.take()[len(key)+1:])
}

// quoted takes key="text", and returns "" if that is not next.
func (s *scanner) quoted(key string) string {
	if !s.has(key) {
		return ""
	}
	return s.unquote(s.take()[len(key)+1:])
}

// splitOffset takes +N or -N off the end of a word.
func (s *scanner) splitOffset(word string) (string, int64) {
	i := strings.LastIndexAny(word, `+-"`)
	if i < 0 || word[i] == '"' {
		return word, 0
	}
	return word[:i], s.integer(word[i:])
}
