// Package softfloat is exact IEEE 754 arithmetic in the targets' floating-point
// formats. It never uses the host's floating-point unit, so a folded constant has
// the same bits wherever the compiler runs.
//
// Every operation takes its operands apart into an integer and a power of two,
// computes the exact result, and rounds once: to nearest, ties to even.
package softfloat

import (
	"fmt"
	"math/big"
)

// Format is a binary floating-point format.
type Format uint8

// The formats, from narrowest to widest.
const (
	Binary32  Format = iota // float
	Binary64                // double
	X87                     // the 80-bit extended format, whose integer bit is stored
	Binary128               // quadruple precision
)

// Precision returns the number of significand bits, the leading one included.
func (f Format) Precision() int { return [...]int{24, 53, 64, 113}[f] }

// Bits returns the width of the encoding, without padding.
func (f Format) Bits() int { return [...]int{32, 64, 80, 128}[f] }

// MaxExp returns the exponent of the greatest finite power of two, which is also the bias.
func (f Format) MaxExp() int { return [...]int{127, 1023, 16383, 16383}[f] }

// MinExp returns the exponent of the least normal power of two.
func (f Format) MinExp() int { return 1 - f.MaxExp() }

// String returns the name of the format.
func (f Format) String() string { return [...]string{"binary32", "binary64", "x87", "binary128"}[f] }

// exponentShift is the position of the exponent field in the encoding.
func (f Format) exponentShift() int { return [...]int{23, 52, 64, 112}[f] }

// specialExponent is the exponent field of infinities and NaNs: all ones.
func (f Format) specialExponent() int { return 2*f.MaxExp() + 1 }

// Float is a value in some format. The == operator compares encodings; use
// [Float.Compare] to compare numbers. The zero Float is +0 in Binary32.
type Float struct {
	Lo, Hi uint64 // the encoding; bits beyond Format.Bits are zero
	Format Format
}

// Class is the kind of a value, as fpclassify reports it.
type Class uint8

// The classes of values.
const (
	ClassZero Class = iota
	ClassSubnormal
	ClassNormal
	ClassInf
	ClassNaN
)

// FromBits returns the value with the given encoding. Bits beyond the format's width are ignored.
func FromBits(f Format, lo, hi uint64) Float {
	switch f {
	case Binary32:
		lo, hi = lo&0xffffffff, 0
	case Binary64:
		hi = 0
	case X87:
		hi &= 0xffff
	}
	return Float{Lo: lo, Hi: hi, Format: f}
}

// Zero returns positive zero.
func Zero(f Format) Float { return Float{Format: f} }

// Inf returns positive infinity.
func Inf(f Format) Float { return encode(f, f.specialExponent(), new(big.Int)) }

// NaN returns a positive quiet NaN with as many low bits of payload as fit.
func NaN(f Format, payload uint64) Float {
	fraction := nanPayload(f, payload)
	return encode(f, f.specialExponent(), fraction.SetBit(fraction, f.quietBit(), 1))
}

// SignalingNaN returns a positive signaling NaN. An empty payload would encode
// infinity, so, as in gcc, it becomes the highest payload bit.
func SignalingNaN(f Format, payload uint64) Float {
	fraction := nanPayload(f, payload)
	if fraction.Sign() == 0 {
		fraction.SetBit(fraction, f.quietBit()-1, 1)
	}
	return encode(f, f.specialExponent(), fraction)
}

// MinNormal returns the least positive normal value.
func MinNormal(f Format) Float { return encode(f, 1, new(big.Int)) }

func (f Format) quietBit() int { return f.Precision() - 2 }

func nanPayload(f Format, payload uint64) *big.Int {
	return lowBits(new(big.Int).SetUint64(payload), f.quietBit())
}

// Class classifies x. The x87 encodings that the processor refuses as operands
// (a nonzero exponent without the integer bit) count as NaNs.
func (x Float) Class() Class {
	exponent := x.exponentField()
	fractionLo, fractionHi := x.fraction()
	empty := fractionLo|fractionHi == 0
	integerBit := x.Format == X87 && x.Lo>>63 != 0
	switch {
	case exponent == 0 && empty && !integerBit:
		return ClassZero
	case exponent == 0:
		return ClassSubnormal
	case x.Format == X87 && !integerBit:
		return ClassNaN
	case exponent != x.Format.specialExponent():
		return ClassNormal
	case empty:
		return ClassInf
	}
	return ClassNaN
}

// IsZero reports whether x is +0 or -0.
func (x Float) IsZero() bool { return x.Class() == ClassZero }

// IsInf reports whether x is an infinity of either sign.
func (x Float) IsInf() bool { return x.Class() == ClassInf }

// IsNaN reports whether x is a NaN.
func (x Float) IsNaN() bool { return x.Class() == ClassNaN }

// IsFinite reports whether x is neither an infinity nor a NaN.
func (x Float) IsFinite() bool { return x.Class() < ClassInf }

// Signbit reports whether the sign bit of x is set.
func (x Float) Signbit() bool { return x.field(x.Format.Bits()-1)&1 != 0 }

// Neg returns x with its sign flipped.
func (x Float) Neg() Float {
	if sign := x.Format.Bits() - 1; sign < 64 {
		x.Lo ^= 1 << sign
	} else {
		x.Hi ^= 1 << (sign - 64)
	}
	return x
}

// Abs returns x with its sign cleared.
func (x Float) Abs() Float { return x.WithSign(false) }

// WithSign returns x with its sign bit set to negative.
func (x Float) WithSign(negative bool) Float {
	if x.Signbit() != negative {
		return x.Neg()
	}
	return x
}

// String returns x exactly, as a hexadecimal integer and a power of two, or as inf or nan.
func (x Float) String() string {
	sign := ""
	if x.Signbit() {
		sign = "-"
	}
	switch x.Class() {
	case ClassNaN:
		return sign + "nan"
	case ClassInf:
		return sign + "inf"
	case ClassZero:
		return sign + "0x0p+0"
	}
	m, e := x.Abs().exact()
	zeros := m.TrailingZeroBits()
	return fmt.Sprintf("%s0x%xp%+d", sign, m.Rsh(m, zeros), e+int(zeros))
}

// field returns the encoding from the given bit to the end of its 64-bit word.
// No field but the fraction spans both words.
func (x Float) field(bit int) uint64 {
	if bit < 64 {
		return x.Lo >> bit
	}
	return x.Hi >> (bit - 64)
}

func (x Float) exponentField() int {
	return int(x.field(x.Format.exponentShift()) & uint64(x.Format.specialExponent()))
}

// fraction returns the significand bits after the leading one.
func (x Float) fraction() (lo, hi uint64) {
	n := x.Format.Precision() - 1
	if n < 64 {
		return x.Lo & (1<<n - 1), 0
	}
	return x.Lo, x.Hi & (1<<(n-64) - 1)
}
