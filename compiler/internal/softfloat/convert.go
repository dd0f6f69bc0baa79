package softfloat

import "math/big"

// Convert returns x rounded to format f. A NaN that changes format is quieted, and
// keeps its sign and the leading bits of its payload.
func (x Float) Convert(f Format) Float {
	switch {
	case x.Format == f:
		return x
	case x.IsNaN():
		return x.quietNaN(f)
	case x.IsInf():
		return Inf(f).WithSign(x.Signbit())
	}
	m, e := x.exact()
	return round(f, m, e).WithSign(x.Signbit())
}

func (x Float) quietNaN(f Format) Float {
	fraction := scale(joinWords(x.fraction()), f.Precision()-x.Format.Precision())
	fraction.SetBit(fraction, f.quietBit(), 1)
	return encode(f, f.specialExponent(), fraction).WithSign(x.Signbit())
}

// FromInt64 returns n rounded to format f.
func FromInt64(f Format, n int64) Float { return round(f, big.NewInt(n), 0) }

// FromInt128 returns the 128-bit integer with the given halves rounded to format f.
func FromInt128(f Format, lo, hi uint64, signed bool) Float {
	n := joinWords(lo, hi)
	if signed && int64(hi) < 0 {
		n.Sub(n, powerOfTwo(128))
	}
	return round(f, n, 0)
}

// ToInt truncates x towards zero to an integer of 1 to 128 bits, and returns it sign- or
// zero-extended to 128. If the integer type cannot hold it, ok is false and the result is
// what gcc folds to: the nearest value of the type, or zero for a NaN.
func (x Float) ToInt(bits int, signed bool) (lo, hi uint64, ok bool) {
	if x.IsNaN() {
		return 0, 0, false
	}
	n := scale(x.Abs().exact())
	if x.IsInf() {
		n = powerOfTwo(bits + 1)
	}
	if x.Signbit() {
		n.Neg(n)
	}
	least, greatest := new(big.Int), powerOfTwo(bits)
	if signed {
		least.Neg(greatest.Rsh(greatest, 1))
	}
	greatest.Sub(greatest, big.NewInt(1))
	switch {
	case n.Cmp(least) < 0:
		n = least
	case n.Cmp(greatest) > 0:
		n = greatest
	default:
		ok = true
	}
	lo, hi = splitWords(n)
	return lo, hi, ok
}

// scale multiplies n ≥ 0 by 2^e in place, dropping any fraction.
func scale(n *big.Int, e int) *big.Int {
	if e < 0 {
		return n.Rsh(n, uint(-e))
	}
	return n.Lsh(n, uint(e))
}
