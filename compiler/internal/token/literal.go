package token

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/ccc/ccc/compiler/diag"
)

var simpleEscapes = [256]byte{
	'a': '\a', 'b': '\b', 'f': '\f', 'n': '\n', 'r': '\r', 't': '\t', 'v': '\v', 'e': 0x1b, 'E': 0x1b,
	'\'': '\'', '"': '"', '?': '?', '\\': '\\', '(': '(', '[': '[', '{': '{', '%': '%',
}

// DecodeLiteral returns the code units that the text between the quotes of the
// literal at pos stands for (C17 6.4.4.4): UTF-8, UTF-16 or UTF-32 for a unit
// size of 1, 2 or 4. With size 1, bytes that are not UTF-8 pass through.
func DecodeLiteral(body string, unitSize int, pos diag.Pos, reporter *diag.Reporter) []uint32 {
	d := literalDecoder{body, unitSize, pos, reporter, make([]uint32, 0, len(body))}
	for d.rest != "" {
		switch c := d.rest[0]; {
		case c == '\\' && len(d.rest) > 1:
			d.escape()
		case c < utf8.RuneSelf || unitSize == 1:
			d.units, d.rest = append(d.units, uint32(c)), d.rest[1:]
		default:
			r, size := utf8.DecodeRuneInString(d.rest)
			if size == 1 {
				reporter.Report(pos, diag.WideLiteralNotUTF8, c)
			}
			d.character(r)
			d.rest = d.rest[size:]
		}
	}
	return d.units
}

type literalDecoder struct {
	rest     string
	unitSize int
	pos      diag.Pos
	reporter *diag.Reporter
	units    []uint32
}

func (d *literalDecoder) character(r rune) {
	switch {
	case d.unitSize == 1:
		for _, c := range []byte(string(r)) {
			d.units = append(d.units, uint32(c))
		}
	case d.unitSize == 2 && r > 0xFFFF:
		high, low := utf16.EncodeRune(r)
		d.units = append(d.units, uint32(high), uint32(low))
	default:
		d.units = append(d.units, uint32(r))
	}
}

func (d *literalDecoder) escape() {
	switch c := d.rest[1]; {
	case simpleEscapes[c] != 0:
		d.units, d.rest = append(d.units, uint32(simpleEscapes[c])), d.rest[2:]
	case '0' <= c && c <= '7':
		d.rest = d.rest[1:]
		d.numeric(d.digits("01234567", 3), 8)
	case c == 'x':
		d.rest = d.rest[2:]
		d.numeric(d.digits(hexDigits, len(d.rest)), 16)
	case c == 'u':
		d.universalName(4)
	case c == 'U':
		d.universalName(8)
	default:
		r, _ := utf8.DecodeRuneInString(d.rest[1:])
		d.reporter.Report(d.pos, diag.EscapeUnknown, r)
		d.rest = d.rest[1:]
	}
}

const hexDigits = "0123456789abcdefABCDEF"

// digits takes up to limit leading bytes that are in the set.
func (d *literalDecoder) digits(set string, limit int) string {
	n := 0
	for n < min(limit, len(d.rest)) && strings.IndexByte(set, d.rest[n]) >= 0 {
		n++
	}
	digits := d.rest[:n]
	d.rest = d.rest[n:]
	return digits
}

// numeric appends the one unit of an octal or hexadecimal escape.
func (d *literalDecoder) numeric(digits string, base int) {
	bits := 8 * d.unitSize
	unit, err := strconv.ParseUint(digits, base, bits)
	if digits == "" {
		d.reporter.Report(d.pos, diag.EscapeWithoutDigits)
	} else if err != nil {
		d.reporter.Report(d.pos, diag.EscapeTooLarge)
		// Eight digits always parse, and hold the low bits that gcc keeps.
		unit, _ = strconv.ParseUint(digits[max(len(digits)-8, 0):], base, 32)
		unit &= 1<<bits - 1
	}
	d.units = append(d.units, uint32(unit))
}

// universalName appends the character of \u or \U (C17 6.4.3).
func (d *literalDecoder) universalName(length int) {
	start := d.rest[:2]
	d.rest = d.rest[2:]
	digits := d.digits(hexDigits, length)
	code, err := strconv.ParseUint(digits, 16, 31)
	r := rune(code)
	if err != nil || len(digits) < length || !utf8.ValidRune(r) || r < 0xA0 && r != '$' && r != '@' && r != '`' {
		d.reporter.Report(d.pos, diag.EscapeNamesNoCharacter, start+digits)
	}
	d.character(r)
}
