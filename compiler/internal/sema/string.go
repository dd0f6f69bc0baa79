package sema

import (
	"cmp"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// splitQuoted returns the prefix of a literal and the text between its quotes.
func (c *Checker) splitQuoted(t token.Token) (prefix, body string) {
	text := c.names.Text(t.Name)
	open := strings.IndexByte(text, text[len(text)-1])
	return text[:open], text[open+1 : len(text)-1]
}

// unitType returns the type of the code units of a literal with a prefix.
func (c *Checker) unitType(prefix string) *types.Type {
	switch {
	case prefix == "L":
		return c.u.WChar
	case prefix == "u":
		return c.u.Basic(types.UShort)
	case prefix == "U":
		return c.u.UInt
	case prefix == "u8" && c.since(token.C23):
		return c.u.Basic(types.UChar)
	}
	return c.u.Char
}

// Character returns a character constant (C17 6.4.4.4).
func (c *Checker) Character(t token.Token) *tree.Expr {
	prefix, body := c.splitQuoted(t)
	unit := c.unitType(prefix)
	units := token.DecodeLiteral(body, int(unit.Size()), t.Pos, c.reporter)
	if len(units) == 0 {
		return c.reject(t.Pos, diag.EmptyCharacterConstant)
	}
	if len(units) > 1 {
		c.report(t.Pos, diag.MultiCharacterConstant)
	}
	x := c.intConst(t.Pos, unit, uint64(units[len(units)-1]))
	if prefix != "" {
		return x
	}
	if len(units) > 1 {
		for _, u := range units {
			x.Int = x.Int<<8 | uint64(u)
		}
		x.Int &= 1<<min(8*len(units), 32) - 1
	}
	return c.intConst(t.Pos, c.u.Int, x.Int)
}

// decodeStrings joins adjacent string literals (C17 6.4.5p5), without adding
// the terminator.
func (c *Checker) decodeStrings(parts []token.Token) (unit *types.Type, content []byte) {
	common, size := "", 0
	for _, t := range parts {
		prefix, body := c.splitQuoted(t)
		if prefix != "" && common != "" && prefix != common {
			c.report(t.Pos, diag.MixedStringPrefixes)
		}
		common, size = cmp.Or(common, prefix), size+len(body)
	}
	unit = c.unitType(common)
	width := int(unit.Size())
	content = make([]byte, 0, (size+1)*width)
	for _, t := range parts {
		_, body := c.splitQuoted(t)
		if width == 1 && strings.IndexByte(body, '\\') < 0 {
			content = append(content, body...)
			continue
		}
		for _, u := range token.DecodeLiteral(body, width, t.Pos, c.reporter) {
			for i := range width {
				content = append(content, byte(u>>(8*i)))
			}
		}
	}
	return unit, content
}

// StringLiteral returns the array that adjacent string literals denote.
func (c *Checker) StringLiteral(parts []token.Token) *tree.Expr {
	first := parts[0]
	if known := c.meaning(first.Name).literal; known != nil && len(parts) == 1 {
		return c.copyOf(known, first.Pos)
	}
	unit, content := c.decodeStrings(parts)
	x := c.variable(first.Pos, c.stringObject(first.Pos, unit, content))
	if len(parts) == 1 {
		c.meaning(first.Name).literal = x
	}
	return x
}

// Text returns the content of a string literal that is meant for the compiler.
func (c *Checker) Text(parts []token.Token) string {
	unit, content := c.decodeStrings(parts)
	if unit.Size() != 1 {
		c.report(parts[0].Pos, diag.WideStringNotAllowed)
	}
	return string(content)
}

// stringObject returns the storage of a string, to which it adds the terminator.
func (c *Checker) stringObject(pos diag.Pos, unit *types.Type, content []byte) *tree.Object {
	content = append(content, make([]byte, unit.Size())...)
	size := int64(len(content))
	o := c.makeStatic(c.newObject("", pos, types.ArrayOf(unit, size/unit.Size())))
	o.Flags = tree.Defined | tree.ReadOnly | tree.StringLiteral
	o.Init = c.inits.Copy([]tree.Init{{Kind: tree.InitBytes, Size: size, Bytes: content}})
	return o
}

func isStringLiteral(x *tree.Expr) bool {
	return x.Op == tree.Var && x.Object().Has(tree.StringLiteral)
}

// constantString returns the text to which x points, if that is within a narrow
// string literal.
func (c *Checker) constantString(x *tree.Expr) (string, bool) {
	a, ok := c.evaluateAddress(x)
	o := a.object
	if !ok || o == nil || !o.Has(tree.StringLiteral) || o.Type.Elem.Size() != 1 || a.addend < 0 || a.addend >= o.Type.Size() {
		return "", false
	}
	text, _, _ := strings.Cut(string(o.Init[0].Bytes[a.addend:]), "\x00")
	return text, true
}
