package softfloat

import "math/big"

// Both operands of an operation have the same format. A NaN operand is returned
// quieted, the left one first. An invalid operation, such as 0/0, gives the positive
// quiet NaN without payload.

// Add returns x + y.
func (x Float) Add(y Float) Float {
	switch {
	case x.IsNaN() || y.IsNaN():
		return propagateNaN(x, y)
	case x.IsInf() && y.IsInf() && x.Signbit() != y.Signbit():
		return NaN(x.Format, 0)
	case x.IsInf():
		return x
	case y.IsInf():
		return y
	case x.IsZero() && y.IsZero():
		return x.WithSign(x.Signbit() && y.Signbit())
	}
	a, b, e := align(x, y)
	return round(x.Format, a.Add(a, b), e)
}

// Sub returns x - y.
func (x Float) Sub(y Float) Float {
	if y.IsNaN() {
		return propagateNaN(x, y)
	}
	return x.Add(y.Neg())
}

// Mul returns x × y.
func (x Float) Mul(y Float) Float {
	negative := x.Signbit() != y.Signbit()
	switch {
	case x.IsNaN() || y.IsNaN():
		return propagateNaN(x, y)
	case x.IsInf() && y.IsZero(), x.IsZero() && y.IsInf():
		return NaN(x.Format, 0)
	case x.IsInf() || y.IsInf():
		return Inf(x.Format).WithSign(negative)
	}
	a, ea := x.exact()
	b, eb := y.exact()
	return round(x.Format, a.Mul(a, b), ea+eb).WithSign(negative)
}

// Div returns x / y.
func (x Float) Div(y Float) Float {
	negative := x.Signbit() != y.Signbit()
	switch {
	case x.IsNaN() || y.IsNaN():
		return propagateNaN(x, y)
	case x.IsInf() && y.IsInf(), x.IsZero() && y.IsZero():
		return NaN(x.Format, 0)
	case x.IsInf() || y.IsZero():
		return Inf(x.Format).WithSign(negative)
	case y.IsInf():
		return Zero(x.Format).WithSign(negative)
	}
	a, ea := x.Abs().exact()
	b, eb := y.Abs().exact()
	return roundQuotient(x.Format, a, b, ea-eb).WithSign(negative)
}

// Ordering is the outcome of a comparison.
type Ordering int8

// The outcomes of a comparison.
const (
	Less Ordering = iota - 1
	Equal
	Greater
	Unordered // an operand is a NaN
)

// Compare compares x with y as numbers: the zeros are equal, and a NaN is unordered.
func (x Float) Compare(y Float) Ordering {
	if x.IsNaN() || y.IsNaN() {
		return Unordered
	}
	// Read as a finite number, an infinity is the power of two beyond the greatest value.
	a, b, _ := align(x, y)
	return Ordering(a.Cmp(b))
}

// align returns x and y as multiples of one power of two.
func align(x, y Float) (a, b *big.Int, e int) {
	a, ea := x.exact()
	b, eb := y.exact()
	e = min(ea, eb)
	return a.Lsh(a, uint(ea-e)), b.Lsh(b, uint(eb-e)), e
}

func propagateNaN(x, y Float) Float {
	if x.IsNaN() {
		return x.quietNaN(x.Format)
	}
	return y.quietNaN(x.Format)
}
