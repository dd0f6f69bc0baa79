package sema

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/softfloat"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

func digitValue(b byte) int {
	switch {
	case b >= '0' && b <= '9':
		return int(b - '0')
	case isLetter(b):
		return int(b|0x20-'a') + 10
	}
	return math.MaxInt8
}

// Number returns an integer or floating constant (C23 6.4.4).
func (c *Checker) Number(t token.Token) *tree.Expr {
	if known := c.meaning(t.Name).literal; known != nil {
		return c.copyOf(known, t.Pos)
	}
	x := c.number(t.Pos, strings.ReplaceAll(c.names.Text(t.Name), "'", ""))
	if !isBad(x) {
		c.meaning(t.Name).literal = x
	}
	return c.copyOf(x, t.Pos)
}

func (c *Checker) number(pos diag.Pos, text string) *tree.Expr {
	base, start := 10, 0
	if len(text) > 2 && text[0] == '0' {
		if text[1]|0x20 == 'x' && (digitValue(text[2]) < 16 || text[2] == '.') {
			base, start = 16, 2
		} else if text[1]|0x20 == 'b' && digitValue(text[2]) < 2 {
			base, start = 2, 2
			c.Since(pos, token.C23, "binary constants")
		}
	}
	end, isFloat := scanNumber(text, start, base)
	suffix := text[end:]
	imaginary := strings.IndexAny(suffix, "iIjJ")
	if imaginary >= 0 {
		suffix = suffix[:imaginary] + suffix[imaginary+1:]
	}
	var x *tree.Expr
	switch {
	case isFloat && (base == 2 || base == 16 && !strings.ContainsAny(text[:end], "pP")):
	case isFloat:
		x = c.floatingConstant(pos, text[:end], suffix)
	case base == 10 && text[0] == '0':
		x = c.integerLiteral(pos, text[:end], 8, suffix)
	default:
		x = c.integerLiteral(pos, text[start:end], base, suffix)
	}
	if x == nil {
		return c.reject(pos, diag.InvalidNumber, text)
	}
	if imaginary >= 0 {
		return c.node(tree.MakeComplex, pos, c.u.ComplexOf(x.Type), c.zero(pos, x.Type), x)
	}
	return x
}

// scanNumber returns where the suffix of a number starts.
func scanNumber(text string, i, base int) (end int, isFloat bool) {
	for ; i < len(text) && (digitValue(text[i]) < max(base, 10) || text[i] == '.'); i++ {
		isFloat = isFloat || text[i] == '.'
	}
	if i == len(text) || text[i]|0x20 != "ep"[base/16] {
		return i, isFloat
	}
	if i++; i < len(text) && (text[i] == '+' || text[i] == '-') {
		i++
	}
	for i < len(text) && digitValue(text[i]) < 10 {
		i++
	}
	return i, true
}

// integerLiteral gives the constant the first type that holds it
// (C17 6.4.4.1p5). It returns nil if the constant is malformed.
func (c *Checker) integerLiteral(pos diag.Pos, digits string, base int, suffix string) *tree.Expr {
	length := strings.Trim(suffix, "uU")
	unsigned := len(length) < len(suffix)
	kind := types.Int
	switch length {
	case "l", "L":
		kind = types.Long
	case "ll", "LL":
		kind = types.LongLong
	case "":
	default:
		return nil
	}
	n, err := strconv.ParseUint(digits, base, 64)
	if errors.Is(err, strconv.ErrRange) {
		c.report(pos, diag.IntegerTooLarge)
		if exact, ok := new(big.Int).SetString(digits, base); ok {
			n, err = c.bigConst(pos, c.u.Basic(types.ULongLong), exact).Int, nil
		}
	}
	if err != nil || len(suffix)-len(length) > 1 {
		return nil
	}
	for ; kind <= types.ULongLong; kind++ {
		t := c.u.Basic(kind)
		if t.IsSigned() && !unsigned && bits.Len64(n) < t.Bits() ||
			!t.IsSigned() && (unsigned || base != 10 || kind == types.ULong && !c.since(token.C99)) && bits.Len64(n) <= t.Bits() {
			return c.intConst(pos, t, n)
		}
	}
	c.report(pos, diag.IntegerBecomesUnsigned)
	if c.u.Model.HasInt128() {
		return c.wideConst(pos, c.u.Basic(types.Int128), n, 0)
	}
	return c.intConst(pos, c.u.Basic(types.ULongLong), n)
}

// floatKind returns the type that a suffix of a floating constant or of a
// builtin's name stands for, or Invalid.
func floatKind(suffix string) types.Kind {
	switch strings.ToLower(suffix) {
	case "", "d":
		return types.Double
	case "f":
		return types.Float
	case "l", "w":
		return types.LongDouble
	case "f32":
		return types.Float32
	case "f32x":
		return types.Float32x
	case "f64":
		return types.Float64
	case "f64x":
		return types.Float64x
	case "f128", "q":
		return types.Float128
	}
	return types.Invalid
}

// floatingConstant returns nil if the constant is malformed.
func (c *Checker) floatingConstant(pos diag.Pos, digits, suffix string) *tree.Expr {
	t := c.u.Basic(floatKind(suffix))
	if t.Kind == types.Invalid {
		return nil
	}
	f, err := softfloat.Parse(formatOf(t), digits)
	if errors.Is(err, softfloat.ErrSyntax) {
		return nil
	}
	if err != nil {
		c.report(pos, diag.FloatOutOfRange, t)
	}
	return c.floatConst(pos, t, f)
}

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
