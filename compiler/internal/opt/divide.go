package opt

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/ir"
)

// divider turns division by a constant into multiplication by its reciprocal,
// after Granlund and Montgomery.
//
// For N-bit numbers take m = floor(2^(N+p) / d) + 1. Then x*m >> (N+p) exceeds x/d
// by x*e / (d * 2^(N+p)), where e = m*d - 2^(N+p). That is too little to reach the
// next integer for any x below 2^W as long as e <= 2^(N+p-W).
type divider struct{ ir.Builder }

func expandDivisions(w *Workspace) bool {
	d := divider{ir.Builder{Func: w.f}}
	changed := false
	for v := range ir.Value(len(d.Insts)) {
		in := d.Insts[v]
		if in.Op < ir.OpSDiv || in.Op > ir.OpURem {
			continue
		}
		n, constant := d.IntValue(in.B)
		if _, exact := exactLog(in.Type, n); !constant || n == 0 || w.level == Os && !exact {
			continue
		}
		d.SetBefore(v)
		var x ir.Value
		if in.Op == ir.OpSDiv || in.Op == ir.OpSRem {
			x = d.signedQuotient(in.A, n)
		} else {
			x = d.unsignedQuotient(in.A, uint64(n)&widthMask(in.Type))
		}
		if in.Op == ir.OpSRem || in.Op == ir.OpURem {
			x = d.Binary(ir.OpSub, in.A, d.Binary(ir.OpMul, x, in.B))
		}
		d.Replace(v, x)
		changed = true
	}
	if changed {
		d.ResolveAliases()
	}
	return changed
}

// scaledQuotient divides high * 2^width by a greater divisor.
func scaledQuotient(high, divisor uint64, width int) (quotient, remainder uint64) {
	return bits.Div64(high>>(64-width), high<<width, divisor)
}

// reciprocal finds the least p, and its m, that serve for dividends of the given
// number of significant bits. It fails if m would not fit the width. The divisor
// is no power of two.
func reciprocal(divisor uint64, width, significant int) (m, p int64, ok bool) {
	for p := range bits.Len64(divisor) {
		quotient, remainder := scaledQuotient(1<<p, divisor, width)
		if slack := width + p - significant; slack >= 64 || divisor-remainder <= 1<<slack {
			return int64(quotient + 1), int64(p), true
		}
	}
	return 0, 0, false
}

func (d *divider) unsignedQuotient(x ir.Value, divisor uint64) ir.Value {
	t := d.Type(x)
	width, evenBits := t.Bits(), bits.TrailingZeros64(divisor)
	switch {
	case divisor == 1<<evenBits:
		return d.BinaryInt(ir.OpLShr, x, int64(evenBits))
	case divisor>>(width-1) != 0:
		return d.Resize(t, d.Cmp(ir.UGe, x, d.Int(t, int64(divisor))), false)
	}
	if m, p, ok := reciprocal(divisor, width, width); ok {
		return d.multiplyHigh(x, m, p, false)
	}
	if evenBits > 0 {
		m, p, _ := reciprocal(divisor>>evenBits, width, width-evenBits)
		return d.multiplyHigh(d.BinaryInt(ir.OpLShr, x, int64(evenBits)), m, p, false)
	}
	// m needs one more bit. Its top bit adds x, in a way that cannot overflow.
	p := bits.Len64(divisor)
	m, _ := scaledQuotient(1<<p-divisor, divisor, width)
	high := d.multiplyHigh(x, int64(m+1), 0, false)
	half := d.BinaryInt(ir.OpLShr, d.Binary(ir.OpSub, x, high), 1)
	return d.BinaryInt(ir.OpLShr, d.Binary(ir.OpAdd, half, high), int64(p-1))
}

func (d *divider) signedQuotient(x ir.Value, divisor int64) ir.Value {
	t := d.Type(x)
	width := int64(t.Bits())
	magnitude := uint64(max(divisor, -divisor))
	sign := d.BinaryInt(ir.OpAShr, x, width-1)
	quotient := x
	if log, exact := exactLog(t, int64(magnitude)); !exact {
		m, p, _ := reciprocal(magnitude, t.Bits(), t.Bits()-1)
		quotient = d.Binary(ir.OpSub, d.multiplyHigh(x, m, p, true), sign)
	} else if log > 0 {
		if log == 1 {
			sign = x
		}
		bias := d.BinaryInt(ir.OpLShr, sign, width-log) // rounds a negative x towards zero
		quotient = d.BinaryInt(ir.OpAShr, d.Binary(ir.OpAdd, x, bias), log)
	}
	if divisor < 0 {
		return d.Unary(ir.OpNeg, t, quotient)
	}
	return quotient
}

// multiplyHigh returns x*m >> (N+p), where m is an unsigned N-bit number.
func (d *divider) multiplyHigh(x ir.Value, m, p int64, signed bool) ir.Value {
	t, shift := d.Type(x), ir.OpLShr
	if signed {
		shift = ir.OpAShr
	}
	if t < d.Module.Ptr {
		product := d.BinaryInt(ir.OpMul, d.Resize(d.Module.Ptr, x, signed), m)
		return d.Unary(ir.OpTrunc, t, d.BinaryInt(shift, product, int64(t.Bits())+p))
	}
	if !signed {
		return d.BinaryInt(shift, d.BinaryInt(ir.OpUMulHi, x, m), p)
	}
	high := d.BinaryInt(ir.OpSMulHi, x, m)
	if signExtend(m, t.Bits()) < 0 { // the multiplication took m for m - 2^N
		high = d.Binary(ir.OpAdd, high, x)
	}
	return d.BinaryInt(shift, high, p)
}
