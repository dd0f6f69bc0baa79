package opt

import "github.com/ccc/ccc/compiler/ir"

// Addresses are brought into the form (base + index) + constant. Accesses near
// each other then share the sum, and the constant fits into their instructions.

// splitConstant returns a base and the offset of v from it. The base of a symbol's
// or a slot's address is that address itself, so compare bases with sameBase.
func splitConstant(f *ir.Func, v ir.Value) (base ir.Value, offset int64) {
	switch in := &f.Insts[v]; in.Op {
	case ir.OpSymAddr, ir.OpSlotAddr:
		return v, in.Int()
	case ir.OpPtrAdd, ir.OpAdd:
		if n, ok := f.IntValue(f.Resolve(in.B)); ok {
			base = f.Resolve(in.A)
			if op := f.Op(base); op == ir.OpSymAddr || op == ir.OpSlotAddr {
				n += f.Insts[base].Int()
			}
			return base, n
		}
	}
	return v, 0
}

func sameBase(f *ir.Func, a, b ir.Value) bool {
	x, y := &f.Insts[a], &f.Insts[b]
	return a == b || x.Op == y.Op && x.A == y.A && (x.Op == ir.OpSymAddr || x.Op == ir.OpSlotAddr)
}

func (s *simplifier) simplifyPtrAdd(p, index ir.Value) ir.Value {
	base, offset, displaced := s.withConstant(p, ir.OpPtrAdd)
	n, constant := s.IntValue(index)
	switch in := s.Insts[p]; {
	case constant && n == 0:
		return p
	case constant && displaced:
		return s.binaryInt(ir.OpPtrAdd, base, offset+n)
	case s.w.stage == lowered: // the back end has chosen which offsets its symbols can take
		return 0
	case constant:
		if (in.Op == ir.OpSymAddr || in.Op == ir.OpSlotAddr) && isSmall(in.Int()+n) {
			return s.Offset(p, n)
		}
		return 0
	case displaced:
		return s.binaryInt(ir.OpPtrAdd, s.binary(ir.OpPtrAdd, base, index), offset)
	}
	if rest, n := s.peelConstant(index); rest != 0 {
		return s.binaryInt(ir.OpPtrAdd, s.binary(ir.OpPtrAdd, p, rest), n)
	}
	return 0
}

// peelConstant rewrites an index of the form (i + c) * size, with or without a
// sign extension, as rest + n. It returns no rest if the index has another form.
func (s *simplifier) peelConstant(index ir.Value) (rest ir.Value, n int64) {
	t, scale := s.Type(index), int64(1)
	if x, count, ok := s.withConstant(index, ir.OpShl); ok && uint64(count) < 24 {
		index, scale = x, 1<<count
	} else if x, factor, ok := s.withConstant(index, ir.OpMul); ok && isSmall(factor) {
		index, scale = x, factor
	}
	if in := s.Insts[index]; s.widens(in) && in.Op == ir.OpSext && s.Insts[in.A].Flags&ir.NoSignedWrap != 0 {
		index = in.A
	}
	x, c, ok := s.withConstant(index, ir.OpAdd)
	if !ok || !isSmall(c) || !isSmall(c*scale) {
		return 0, 0
	}
	return s.binaryInt(ir.OpMul, s.resize(ir.OpSext, t, x), scale), c * scale
}
