package softfloat

import (
	"encoding/binary"
	"math/big"
)

// exact returns the signed integer m and the exponent e for which finite x equals m·2^e.
func (x Float) exact() (m *big.Int, e int) {
	f := x.Format
	m = joinWords(x.fraction())
	exponent := x.exponentField()
	if exponent != 0 || f == X87 && x.Lo>>63 != 0 {
		m.SetBit(m, f.Precision()-1, 1)
	}
	if x.Signbit() {
		m.Neg(m)
	}
	return m, max(exponent, 1) - f.MaxExp() - (f.Precision() - 1)
}

// round returns the value of format f nearest to m·2^e, and +0 if m is zero. It consumes m.
func round(f Format, m *big.Int, e int) Float {
	if m.Sign() == 0 {
		return Zero(f)
	}
	negative := m.Sign() < 0
	m.Abs(m)
	p := f.Precision()

	// The last place of the result has weight 2^ulp; subnormals share that of the least normal.
	ulp := max(e+m.BitLen()-1, f.MinExp()) - (p - 1)
	if excess := ulp - e; excess <= 0 {
		m.Lsh(m, uint(-excess))
	} else {
		half := m.Bit(excess-1) != 0
		sticky := m.TrailingZeroBits() < uint(excess-1)
		m.Rsh(m, uint(excess))
		if half && (sticky || m.Bit(0) != 0) {
			m.Add(m, big.NewInt(1))
		}
	}
	if m.BitLen() > p {
		m.Rsh(m, 1)
		ulp++
	}

	exponent := ulp + (p - 1) + f.MaxExp()
	switch {
	case m.BitLen() < p:
		exponent = 0
	case exponent >= f.specialExponent():
		return Inf(f).WithSign(negative)
	}
	return encode(f, exponent, m.SetBit(m, p-1, 0)).WithSign(negative)
}

// roundQuotient returns the value of format f nearest to n/d·2^e, for n ≥ 0 and d > 0.
// It consumes n. The quotient is taken to two bits beyond the precision, and one further
// bit stands for any remainder: that is all that rounding looks at.
func roundQuotient(f Format, n, d *big.Int, e int) Float {
	scale := max(f.Precision()+2+d.BitLen()-n.BitLen(), 0)
	q, r := n.QuoRem(n.Lsh(n, uint(scale)), d, new(big.Int))
	q.SetBit(q.Lsh(q, 1), 0, uint(r.Sign()))
	return round(f, q, e-scale-1)
}

// encode returns the positive value with the given exponent and fraction fields.
func encode(f Format, exponent int, fraction *big.Int) Float {
	bits := big.NewInt(int64(exponent))
	bits.Or(bits.Lsh(bits, uint(f.exponentShift())), fraction)
	if f == X87 && exponent != 0 {
		bits.SetBit(bits, 63, 1)
	}
	lo, hi := splitWords(bits)
	return Float{Lo: lo, Hi: hi, Format: f}
}

// joinWords returns the unsigned integer with the given halves.
func joinWords(lo, hi uint64) *big.Int {
	var b [16]byte
	binary.BigEndian.PutUint64(b[:], hi)
	binary.BigEndian.PutUint64(b[8:], lo)
	return new(big.Int).SetBytes(b[:])
}

// splitWords returns the low 128 bits of n in two's complement. It consumes n.
func splitWords(n *big.Int) (lo, hi uint64) {
	var b [16]byte
	lowBits(n, 128).FillBytes(b[:])
	return binary.BigEndian.Uint64(b[8:]), binary.BigEndian.Uint64(b[:])
}

// lowBits reduces n modulo 2^bits in place.
func lowBits(n *big.Int, bits int) *big.Int {
	mask := powerOfTwo(bits)
	return n.And(n, mask.Sub(mask, big.NewInt(1)))
}

func powerOfTwo(n int) *big.Int { return new(big.Int).SetBit(new(big.Int), n, 1) }
