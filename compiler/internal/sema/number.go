package sema

import (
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
	f, err := softfloat.Parse(t.Format.Soft(), digits)
	if errors.Is(err, softfloat.ErrSyntax) {
		return nil
	}
	if err != nil {
		c.report(pos, diag.FloatOutOfRange, t)
	}
	return c.floatConst(pos, t, f)
}
