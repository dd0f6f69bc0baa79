package gas

import (
	"fmt"
	"strings"
)

// scanner is the place in one statement. Its methods pass over leading blanks.
//
// The first failure is kept, and moves the scanner to the statement's end. So
// code may read on regardless, and every loop over operands ends.
type scanner struct {
	line     string
	at       int
	failure  string
	failedAt int
}

// Mark is a state of the parser within a statement.
type Mark scanner

// Mark returns the current state.
func (s *scanner) Mark() Mark { return Mark(*s) }

// Reset goes back to a mark, and forgets any failure since.
func (s *scanner) Reset(m Mark) { *s = scanner(m) }

// Fail reports an error at the current place, unless the statement has one.
func (s *scanner) Fail(format string, args ...any) {
	if s.failure == "" {
		s.Peek()
		s.failure, s.failedAt, s.at = fmt.Sprintf(format, args...), s.at, len(s.line)
	}
}

// Failed reports whether the statement has an error.
func (s *scanner) Failed() bool { return s.failure != "" }

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\r' || c == '\f' }
func isDigit(c byte) bool { return c >= '0' && c <= '9' }
func startsName(c byte) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c == '.' || c >= 0x80
}
func continuesName(c byte) bool { return startsName(c) || isDigit(c) || c == '$' }

// Peek returns the next character, or 0 at the statement's end.
func (s *scanner) Peek() byte {
	for ; s.at < len(s.line); s.at++ {
		if c := s.line[s.at]; !isBlank(c) {
			return c
		}
	}
	return 0
}

// Rest returns what is left of the statement, without taking it.
func (s *scanner) Rest() string {
	s.Peek()
	return s.line[s.at:]
}

// takeRest takes what is left of the statement.
func (s *scanner) takeRest() string {
	rest := strings.TrimSpace(s.Rest())
	s.at = len(s.line)
	return rest
}

// AtEnd reports whether the statement is used up.
func (s *scanner) AtEnd() bool { return s.Rest() == "" }

// Accept takes text if that comes next.
func (s *scanner) Accept(text string) bool {
	if !strings.HasPrefix(s.Rest(), text) {
		return false
	}
	s.at += len(text)
	return true
}

// Expect takes text, or fails.
func (s *scanner) Expect(text string) {
	if !s.Accept(text) {
		s.Fail("expected '%s'", text)
	}
}

// Word takes the letters, digits, dots, underscores and dollar signs that come
// next. There may be none.
func (s *scanner) Word() string {
	s.Peek()
	start := s.at
	for s.at < len(s.line) && continuesName(s.line[s.at]) {
		s.at++
	}
	return s.line[start:s.at]
}

// name takes the name of a symbol, which may be quoted.
func (s *scanner) name() string {
	c := s.Peek()
	if c == '"' {
		return s.Quoted()
	}
	if !startsName(c) && c != '$' {
		s.Fail("expected a name")
	}
	return s.Word()
}

// Quoted takes a string, and returns its bytes.
func (s *scanner) Quoted() string {
	if !s.Accept(`"`) {
		s.Fail("expected a string")
	}
	var text []byte
	for s.at < len(s.line) {
		if s.line[s.at] == '"' {
			s.at++
			return string(text)
		}
		text = append(text, s.character())
	}
	s.Fail("the string has no closing quote")
	return ""
}

// character takes one byte of a string, or an escape sequence.
func (s *scanner) character() byte {
	c := s.line[s.at]
	if s.at++; c != '\\' || s.at == len(s.line) {
		return c
	}
	c = s.line[s.at]
	base, limit := 8, s.at+3
	if c|0x20 == 'x' {
		s.at++
		base, limit = 16, len(s.line)
	} else if !isDigit(c) {
		s.at++
		if i := strings.IndexByte("bfnrtv", c); i >= 0 {
			return "\b\f\n\r\t\v"[i]
		}
		return c
	}
	n := 0
	for ; s.at < min(limit, len(s.line)) && digitValue(s.line[s.at]) < max(base, 10); s.at++ {
		n = n*base + digitValue(s.line[s.at])
	}
	return byte(n)
}

// digitValue returns the value of a digit of any base, or 36 for another character.
func digitValue(c byte) int {
	switch {
	case isDigit(c):
		return int(c - '0')
	case c|0x20 >= 'a' && c|0x20 <= 'z':
		return int(c|0x20-'a') + 10
	}
	return 36
}
