package opt

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/ir"
)

// knownBits holds what is certain about the bits of an I32 or I64. The zero
// knownBits claims nothing, which is right for a value not yet visited.
type knownBits struct {
	zeros      uint64
	signCopies uint8 // how many bits below the sign equal it
}

// either returns what holds of a value that may be one of two.
func (k knownBits) either(other knownBits) knownBits {
	return knownBits{k.zeros & other.zeros, min(k.signCopies, other.signCopies)}
}

// describeBits is the knowledge that only the possible bits can be set, and that
// the value is the sign extension of its low signedWidth bits.
func describeBits(t ir.Type, possible uint64, signedWidth int) knownBits {
	possible &= widthMask(t)
	signedWidth = max(1, min(signedWidth, bits.Len64(possible)+1, t.Bits()))
	return knownBits{^possible, uint8(t.Bits() - signedWidth)}
}

func (s *simplifier) bitsOf(v ir.Value) knownBits {
	if n, ok := s.IntValue(v); ok {
		return describeBits(s.Type(v), uint64(n), bits.Len64(uint64(n^n>>63))+1)
	}
	return s.about(v).bits
}

// possible returns the bits of v that may be set.
func (s *simplifier) possible(v ir.Value) uint64 { return ^s.bitsOf(v).zeros & widthMask(s.Type(v)) }

// signedWidth returns a number of low bits of which v is the sign extension.
func (s *simplifier) signedWidth(v ir.Value) int {
	return s.Type(v).Bits() - int(s.bitsOf(v).signCopies)
}

// isBoolean reports whether v is known to be 0 or 1.
func (s *simplifier) isBoolean(v ir.Value) bool { return s.possible(v) <= 1 }

func lowBits(n int) uint64 { return 1<<n - 1 }

// upTo returns the bits that a number no greater than n may have.
func upTo(n uint64) uint64 { return lowBits(bits.Len64(n)) }

func (s *simplifier) computeBits(in ir.Inst) knownBits {
	t := in.Type
	switch {
	case t > ir.I64:
		return knownBits{}
	case in.Op == ir.OpCmp:
		return describeBits(t, 1, 2)
	case in.Op == ir.OpSelect:
		return s.bitsOf(in.B).either(s.bitsOf(in.C))
	case in.Op == ir.OpLoad && in.Aux != 0:
		return extensionBits(t, ^uint64(0), 64, 8*int(in.Aux), in.Flags&ir.Signed != 0)
	case in.Op == ir.OpSext || in.Op == ir.OpZext:
		return extensionBits(t, s.possible(in.A), s.signedWidth(in.A), int(in.Aux), in.Op == ir.OpSext)
	case in.Op == ir.OpTrunc:
		return describeBits(t, s.possible(in.A), s.signedWidth(in.A))
	case in.Op == ir.OpPopcount:
		return describeBits(t, upTo(uint64(t.Bits())), 64)
	case in.Op >= ir.OpShl && in.Op <= ir.OpAShr:
		return s.shiftBits(in)
	case in.Op >= ir.OpAdd && in.Op <= ir.OpXor && in.Op != ir.OpPtrAdd:
		return s.arithmeticBits(in)
	}
	return knownBits{}
}

func extensionBits(t ir.Type, possible uint64, signedWidth, from int, signed bool) knownBits {
	possible &= lowBits(from)
	if !signed {
		return describeBits(t, possible, 64)
	}
	return describeBits(t, uint64(signExtend(int64(possible), from)), min(signedWidth, from))
}

func (s *simplifier) shiftBits(in ir.Inst) knownBits {
	t, x, width := in.Type, s.possible(in.A), s.signedWidth(in.A)
	count, ok := s.IntValue(in.B)
	switch {
	case !ok || uint64(count) >= uint64(t.Bits()):
		return knownBits{}
	case in.Op == ir.OpShl:
		return describeBits(t, x<<count, width+int(count))
	case in.Op == ir.OpLShr:
		return describeBits(t, x>>count, 64)
	}
	return describeBits(t, uint64(signExtend(int64(x), t.Bits())>>count), width-int(count))
}

func (s *simplifier) arithmeticBits(in ir.Inst) knownBits {
	t, x, y := in.Type, s.possible(in.A), s.possible(in.B)
	xWidth, yWidth := s.signedWidth(in.A), s.signedWidth(in.B)
	wider := max(xWidth, yWidth)
	switch in.Op {
	case ir.OpAnd:
		return describeBits(t, x&y, wider)
	case ir.OpOr, ir.OpXor:
		return describeBits(t, x|y, wider)
	case ir.OpAdd:
		return describeBits(t, lowBits(bits.Len64(x|y)+1)&^lowBits(bits.TrailingZeros64(x|y)), wider+1)
	case ir.OpSub:
		return describeBits(t, ^lowBits(bits.TrailingZeros64(x|y)), wider+1)
	case ir.OpMul:
		possible := lowBits(bits.Len64(x)+bits.Len64(y)) &^ lowBits(bits.TrailingZeros64(x)+bits.TrailingZeros64(y))
		return describeBits(t, possible, xWidth+yWidth)
	case ir.OpUDiv:
		return describeBits(t, upTo(x), 64)
	case ir.OpURem:
		return describeBits(t, upTo(min(x, y)), 64)
	case ir.OpSRem:
		return describeBits(t, upTo(x), yWidth)
	}
	return knownBits{}
}

// demanded returns the simplest existing value that agrees with x on the bits of mask.
func (s *simplifier) demanded(x ir.Value, mask uint64) ir.Value {
	for range maxRuleDepth {
		in := &s.Insts[x]
		switch {
		case in.Type > ir.I64:
			return x
		case in.Op == ir.OpSext || in.Op == ir.OpZext:
			if mask&^lowBits(int(in.Aux)) != 0 || s.Type(in.A) != in.Type {
				return x
			}
			x = in.A
		case in.Op == ir.OpAnd:
			if n, ok := s.IntValue(in.B); !ok || mask&^uint64(n) != 0 {
				return x
			}
			x = in.A
		case in.Op != ir.OpOr && in.Op != ir.OpXor:
			return x
		case s.possible(in.B)&mask == 0:
			x = in.A
		case s.possible(in.A)&mask == 0:
			x = in.B
		default:
			return x
		}
	}
	return x
}
