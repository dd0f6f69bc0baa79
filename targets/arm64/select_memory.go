package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// wholeLoads gives the load of a whole value of each type. The other accesses follow it.
var wholeLoads = [ir.NumTypes]asm.Opcode{ir.I32: opLdrW, ir.I64: opLdrX, ir.F32: opLdrS, ir.F64: opLdrD, ir.F128: opLdrQ}

const toStore, toPair = opStrW - opLdrW, opLdpW - opLdrW

func loadOp(t ir.Type, size int, signed bool) asm.Opcode {
	step := asm.Opcode(size / 2)
	switch {
	case size == t.Size():
		return wholeLoads[t]
	case signed && t == ir.I64:
		return opLdrsbX + step
	case signed:
		return opLdrsbW + step
	case size == 4:
		return opLdrW
	}
	return opLdrb + step
}

func storeOp(t ir.Type, size int) asm.Opcode {
	switch {
	case size <= 2:
		return opStrb + asm.Opcode(size/2)
	case t.IsInt():
		t = ir.IntType(size)
	}
	return wholeLoads[t] + toStore
}

// indexExtension returns the way in which an address can extend an index to make v.
func (s selector) indexExtension(v ir.Value) (way uint8, index ir.Value) {
	switch in := s.Inst(v); {
	case in.Op == ir.OpSext && in.Aux == 32:
		return sxtw, in.A
	case in.Op == ir.OpZext && in.Aux == 32:
		return uxtw, in.A
	}
	return uxtx, v
}

func (s selector) access(v ir.Value, in *ir.Inst) {
	size, a := s.F.AccessSize(v), s.AddressOf(v)
	var out asm.Inst
	switch {
	case in.Op == ir.OpLoad:
		out = inst(loadOp(in.Type, size, in.Flags&ir.Signed != 0), 0, s.Def(v))
	case size <= word && s.isConstant(in.B, 0):
		out = inst(storeOp(ir.I64, size), 0, zr)
	default:
		out = inst(storeOp(s.F.Type(in.B), size), 0, s.Use(in.B))
	}
	if in.Flags&ir.Volatile != 0 {
		out.Flags = alone
	}
	if a.Index != 0 {
		out.Cond, a.Index = s.indexExtension(a.Index)
	}
	s.SetAddress(&out, a)
	s.Emit(out)
}
