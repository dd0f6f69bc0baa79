package softfloat

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

var formats = []Format{Binary32, Binary64, X87, Binary128}

// randomFinite favours the ends of the exponent range, exponents near each other, and
// runs of equal bits, where rounding goes wrong.
func randomFinite(r *rand.Rand, f Format) Float {
	exponent := [...]int{r.IntN(3), f.specialExponent() - 1 - r.IntN(2), f.MaxExp() + r.IntN(130) - 65,
		f.MaxExp() + r.IntN(5) - 2, r.IntN(f.specialExponent())}[r.IntN(5)]
	fraction := joinWords(r.Uint64(), r.Uint64())
	if r.IntN(2) == 0 {
		fraction.Sub(powerOfTwo(r.IntN(f.Precision())), powerOfTwo(r.IntN(f.Precision())))
	}
	return encode(f, exponent, lowBits(fraction, f.Precision()-1)).WithSign(r.IntN(2) == 0)
}

// wide is a precision at which sums and products of any values here are exact.
const wide = 70000

func toBig(x Float) *big.Float {
	m, e := x.exact()
	z := new(big.Float).SetPrec(wide).SetInt(m)
	return z.SetMantExp(z, e)
}

// neighbours returns the values on either side of positive x.
func neighbours(x Float) (below, above *big.Float) {
	m, e := x.exact()
	ulp := new(big.Float).SetMantExp(big.NewFloat(1), e)
	above = new(big.Float).Add(toBig(x), ulp)
	if m.Cmp(powerOfTwo(x.Format.Precision()-1)) == 0 && x.exponentField() > 1 {
		ulp.SetMantExp(ulp, -1)
	}
	return new(big.Float).Sub(toBig(x), ulp), above
}

// isNearest checks by the definition of rounding that got is n/d: the quotient lies between
// the midpoints to both neighbours, and on one only if got is even.
func isNearest(got Float, n, d *big.Float) bool {
	if got.IsNaN() || n.Sign() != 0 && got.Signbit() != (n.Sign() != d.Sign()) {
		return false
	}
	got = got.Abs()
	twice := new(big.Float).SetMantExp(new(big.Float).Abs(n), 1)
	side := func(neighbour *big.Float) int {
		sum := new(big.Float).Add(neighbour, toBig(got))
		return twice.Cmp(sum.Mul(sum, new(big.Float).Abs(d)))
	}
	below, above := neighbours(got)
	if got.IsInf() {
		return side(below) >= 0
	}
	if got.Lo&1 == 0 {
		return side(below) >= 0 && side(above) <= 0
	}
	return side(below) > 0 && side(above) < 0
}

func TestResultsAreNearest(t *testing.T) {
	r, one := rand.New(rand.NewPCG(1, 2)), big.NewFloat(1)
	for _, f := range formats {
		for range 1500 {
			x, y := randomFinite(r, f), randomFinite(r, f)
			a, b := toBig(x), toBig(y)
			check := func(op string, got Float, n, d *big.Float) {
				if !isNearest(got, n, d) {
					t.Fatalf("%v: %v %s %v = %v", f, x, op, y, got)
				}
			}
			check("+", x.Add(y), new(big.Float).Add(a, b), one)
			check("-", x.Sub(y), new(big.Float).Sub(a, b), one)
			check("*", x.Mul(y), new(big.Float).Mul(a, b), one)
			check("converted", x.Convert(formats[r.IntN(len(formats))]), a, one)
			if !y.IsZero() {
				check("/", x.Div(y), a, b)
			}
			if got := x.Compare(y); int(got) != a.Cmp(b) {
				t.Fatalf("%v: comparing %v with %v gives %d", f, x, y, got)
			}
		}
	}
}

func TestBinary64AgreesWithGo(t *testing.T) {
	values := []float64{0, 1, 0.1, 3, 5e-324, 0x1p-1022, math.MaxFloat64, math.Inf(1), math.NaN()}
	for _, v := range values {
		values = append(values, -v)
	}
	soft := func(v float64) Float { return FromBits(Binary64, math.Float64bits(v), 0) }
	for _, a := range values {
		for _, b := range values {
			x, y := soft(a), soft(b)
			wants := []float64{a + b, a - b, a * b, a / b}
			for i, got := range []Float{x.Add(y), x.Sub(y), x.Mul(y), x.Div(y)} {
				if want := soft(wants[i]); got != want && (!got.IsNaN() || !want.IsNaN()) {
					t.Errorf("%v %c %v = %v, want %v", a, "+-*/"[i], b, got, want)
				}
			}
			if o := x.Compare(y); (o == Less) != (a < b) || (o == Equal) != (a == b) || (o == Greater) != (a > b) {
				t.Errorf("comparing %v with %v gives %d", a, b, o)
			}
		}
	}
}

func TestEncodings(t *testing.T) {
	tenth := func(f Format) Float { return FromInt64(f, 1).Div(FromInt64(f, 10)) }
	for i, c := range []struct {
		x      Float
		hi, lo uint64
		class  Class
	}{
		{tenth(Binary32), 0, 0x3dcccccd, ClassNormal},
		{tenth(X87), 0x3ffb, 0xcccccccccccccccd, ClassNormal},
		{tenth(Binary128).Neg(), 0xbffb999999999999, 0x999999999999999a, ClassNormal},
		{Inf(X87), 0x7fff, 1 << 63, ClassInf},
		{FromInt64(X87, -3), 0xc000, 3 << 62, ClassNormal},
		{MinNormal(X87).Div(FromInt64(X87, 2)), 0, 1 << 62, ClassSubnormal},
		{Zero(X87).Neg(), 0x8000, 0, ClassZero},
		{NaN(X87, 5), 0x7fff, 0xc000000000000005, ClassNaN},
		{NaN(Binary32, 1).Convert(Binary64), 0, 0x7ff8000020000000, ClassNaN},
		{SignalingNaN(Binary32, 0), 0, 0x7fa00000, ClassNaN},
		{tenth(Binary32).Sub(SignalingNaN(Binary32, 3)), 0, 0x7fc00003, ClassNaN},
		{FromBits(X87, 1, 0xffff0001), 1, 1, ClassNaN},
		{FromInt128(Binary32, math.MaxUint64, math.MaxUint64, false), 0, 0x7f800000, ClassInf},
		{FromInt128(Binary32, math.MaxUint64, math.MaxUint64, true), 0, 0xbf800000, ClassNormal},
	} {
		if c.x.Hi != c.hi || c.x.Lo != c.lo || c.x.Class() != c.class {
			t.Errorf("case %d: got %#x %#x of class %d", i, c.x.Hi, c.x.Lo, c.x.Class())
		}
	}
}

func TestToInt(t *testing.T) {
	const ones = math.MaxUint64
	for _, c := range []struct {
		text   string
		bits   int
		signed bool
		hi, lo uint64
		ok     bool
	}{
		{"127.9", 8, true, 0, 127, true},
		{"128", 8, true, 0, 127, false},
		{"-128.9", 8, true, ones, ones - 127, true},
		{"-129", 8, true, ones, ones - 127, false},
		{"-0.9", 32, false, 0, 0, true},
		{"-1", 32, false, 0, 0, false},
		{"0x1.8p127", 128, false, 3 << 62, 0, true},
		{"1e4000", 128, true, ones >> 1, ones, false},
	} {
		text, negative := strings.CutPrefix(c.text, "-")
		x, err := Parse(Binary128, text)
		lo, hi, ok := x.WithSign(negative).ToInt(c.bits, c.signed)
		if err != nil || lo != c.lo || hi != c.hi || ok != c.ok {
			t.Errorf("%s to %d bits: got %#x %#x %v (%v)", c.text, c.bits, hi, lo, ok, err)
		}
	}
}

func TestParseIsNearest(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for _, f := range formats {
		for range 300 {
			reach := (f.MaxExp()+f.Precision())*31/100 + 20
			text := fmt.Sprintf("%d.%de%d", r.Uint32(), r.Uint64(), r.IntN(2*reach)-reach)
			want, _ := new(big.Rat).SetString(text)
			got, _ := Parse(f, text)
			if !isNearest(got, new(big.Float).SetInt(want.Num()), new(big.Float).SetInt(want.Denom())) {
				t.Fatalf("%v: %s parses as %v", f, text, got)
			}
			x := randomFinite(r, f).Abs()
			if back, err := Parse(f, x.String()); back != x || err != nil {
				t.Fatalf("%v: %v parses as %v (%v)", f, x, back, err)
			}
		}
	}
}

func TestParseExtremes(t *testing.T) {
	zeros := strings.Repeat("0", 100000)
	for _, c := range []struct {
		text string
		want uint64
		err  error
	}{
		{"1e99999999999999999999999", 0x7f800000, ErrOverflow},
		{"0x1p99999999999", 0x7f800000, ErrOverflow},
		{"1e-99999999999999999999999", 0, ErrUnderflow},
		{"0x1p-150", 0, ErrUnderflow},
		{"0x1.1p-150", 1, nil},
		{"0e99999999999", 0, nil},
		{"0." + zeros + "1e100001", 0x3f800000, nil},
		{"16777217." + zeros, 0x4b800000, nil},
		{"16777217." + zeros + "1", 0x4b800001, nil},
		{".", 0, ErrSyntax},
		{"1e+", 0, ErrSyntax},
		{"1.2.3", 0, ErrSyntax},
		{"1f1", 0, ErrSyntax},
	} {
		if got, err := Parse(Binary32, c.text); got.Lo != c.want || !errors.Is(err, c.err) {
			t.Errorf("%.30s: got %#x (%v), want %#x (%v)", c.text, got.Lo, err, c.want, c.err)
		}
	}
}
