package softfloat

import (
	"errors"
	"math/big"
	"strings"
)

// The errors of [Parse].
var (
	ErrSyntax    = errors.New("malformed floating-point number")
	ErrOverflow  = errors.New("floating-point number is too large")
	ErrUnderflow = errors.New("floating-point number rounds to zero")
)

const (
	// maxDigits is more than the significant decimal digits of any value halfway between
	// two neighbours of the widest format (11,564). Digits beyond it only break ties.
	maxDigits = 12000
	// A number whose magnitude in its own radix is beyond these is out of every format's range.
	maxDecimalMagnitude = 5000
	maxBinaryMagnitude  = 17000
	// exponentLimit caps a written exponent, far beyond what any string of digits could offset.
	exponentLimit = 1 << 40
)

// Parse rounds a decimal or hexadecimal C floating constant, without sign, suffix or digit
// separators, to format f. The point and the exponent are both optional. With [ErrOverflow]
// the result is infinity and with [ErrUnderflow] zero, which are the correctly rounded values.
func Parse(f Format, text string) (Float, error) {
	base, markers := 10, "eE"
	if strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X") {
		text, base, markers = text[2:], 16, "pP"
	}
	var exponent int64
	if i := strings.IndexAny(text, markers); i >= 0 {
		var ok bool
		if exponent, ok = parseExponent(text[i+1:]); !ok {
			return Zero(f), ErrSyntax
		}
		text = text[:i]
	}
	m, digits, places, ok := parseSignificand(text, base)
	if !ok {
		return Zero(f), ErrSyntax
	}
	if m.Sign() == 0 {
		return Zero(f), nil
	}

	var x Float
	if base == 16 {
		e := max(min(exponent+4*places, maxBinaryMagnitude), -maxBinaryMagnitude-4*digits)
		x = round(f, m, int(e))
	} else {
		e := max(min(exponent+places, maxDecimalMagnitude), -maxDecimalMagnitude-digits)
		x = roundDecimal(f, m, int(e))
	}
	switch x.Class() {
	case ClassInf:
		return x, ErrOverflow
	case ClassZero:
		return x, ErrUnderflow
	}
	return x, nil
}

// roundDecimal returns the value of format f nearest to m·10^e, which is m·5^e·2^e.
func roundDecimal(f Format, m *big.Int, e int) Float {
	fives := new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(max(e, -e))), nil)
	if e >= 0 {
		return round(f, m.Mul(m, fives), e)
	}
	return roundQuotient(f, m, fives, e)
}

// parseSignificand reads digits with an optional point as m·base^places, m having
// the given number of digits.
func parseSignificand(text string, base int) (m *big.Int, digits, places int64, ok bool) {
	whole, fraction, _ := strings.Cut(text, ".")
	all := whole + fraction
	alphabet := "0123456789"
	if base == 16 {
		alphabet = "0123456789abcdefABCDEF"
	}
	if all == "" || strings.Trim(all, alphabet) != "" {
		return nil, 0, 0, false
	}
	all = strings.TrimLeft(all, "0")
	significant := strings.TrimRight(all, "0")
	if len(significant) > maxDigits {
		significant = significant[:maxDigits] + "1"
	}
	m, ok = new(big.Int).SetString("0"+significant, base)
	return m, int64(len(significant)), int64(len(all) - len(significant) - len(fraction)), ok
}

func parseExponent(text string) (exponent int64, ok bool) {
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	for _, c := range []byte(text) {
		if c < '0' || c > '9' {
			return 0, false
		}
		exponent = min(exponent*10+int64(c-'0'), exponentLimit)
	}
	if negative {
		exponent = -exponent
	}
	return exponent, text != ""
}
