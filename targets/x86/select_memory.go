package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// memory returns the operand of a load or store.
func (x selector) memory(access ir.Value) operand {
	a, flags := x.AddressOf(access), x.Inst(access).Flags
	switch {
	case flags&ir.SegFS != 0:
		return x.inSegment(a, prefixFS)
	case flags&ir.SegGS != 0:
		return x.inSegment(a, prefixGS)
	}
	if base := x.Inst(a.Base); base.Op == ir.OpTLSAddr && x.Options.TLSModel(x.Symbol(base.Symbol())) == ir.LocalExec {
		a.Base = 0
		m := x.inSegment(a, x.threadSegment())
		m.Sym, m.Mod = asm.Sym(base.Symbol()), modTPOffset
		return m
	}
	return x.address(a)
}

func (x selector) inSegment(a mach.Address, prefix uint8) operand {
	m := x.address(a)
	m.Flags |= prefix
	return m
}

// address returns the memory at a legal address.
func (x selector) address(a mach.Address) operand {
	var in asm.Inst
	if a.Symbol != 0 {
		in = asm.Inst(x.symbol(asm.Sym(a.Symbol), 0))
	}
	x.SetAddress(&in, a)
	return operand(in)
}

// load reads the value v, whose access may be narrower than its type.
func (x selector) load(v ir.Value, from operand, signed bool) {
	if t := x.F.Type(v); t.IsInt() {
		x.extend(x.Def(v), t.Size(), from, x.F.AccessSize(v), signed)
	} else {
		x.Emit(inst(loadOp(t), x.Def(v), from))
	}
}

// extend fills size bytes of dst from an integer of from bytes.
func (x selector) extend(dst asm.Reg, size int, src operand, from int, signed bool) {
	var op asm.Opcode
	switch {
	case from == 1 && signed:
		op = sized(opMovsb, size)
	case from == 2 && signed:
		op = sized(opMovsw, size)
	case from == 1:
		op = sized(opMovzb, 4)
	case from == 2:
		op = sized(opMovzw, 4)
	case from < size && signed:
		op = opMovslq
	case src.inMemory():
		op = sized(opMov+fromMemory, from)
	default:
		op = sized(opMov, from)
	}
	x.Emit(inst(op, dst, src))
}

// store writes the low size bytes of v.
func (x selector) store(to operand, v ir.Value, size int) {
	in := x.Inst(v)
	switch {
	case in.Type.IsInt():
		x.apply(opMov, size, to, x.lowBytes(v, size))
	case in.Type == ir.F80:
		x.pushX87(v, x87Depth)
		x.Emit(instTo(opFstpt, to, 0))
	case in.Op == ir.OpConst && size <= x.word && fitsInt32(truncate(in.Int(), size)):
		x.Emit(instImm(sized(opMov+fromImmediate, size), to, truncate(in.Int(), size)))
	default:
		x.Emit(instTo(storeOp(in.Type), to, x.Use(v)))
	}
}

// lowBytes returns a value with the same low size bytes as v that is less work to compute.
func (x selector) lowBytes(v ir.Value, size int) ir.Value {
	for x.Foldable(v) {
		in := x.Inst(v)
		extends := (in.Op == ir.OpSext || in.Op == ir.OpZext) && int(in.Aux) >= 8*size
		if !extends && (in.Op != ir.OpTrunc || x.isPair(x.F.Type(in.A))) {
			break
		}
		v = in.A
	}
	return v
}

// modifyInPlace selects a store of an operation on what was loaded from the same
// place as one instruction, and reports whether it could.
func (x selector) modifyInPlace(store ir.Value) bool {
	in, size := x.Inst(store), x.F.AccessSize(store)
	if in.Flags&ir.Volatile != 0 || !x.F.Type(in.B).IsInt() {
		return false
	}
	v := x.lowBytes(in.B, size)
	op := x.Inst(v)
	family := twoAddressOps[op.Op]
	if family == 0 || !x.Foldable(v) {
		return false
	}
	isOldValue := func(v ir.Value) bool {
		load := x.lowBytes(v, size)
		return x.isLoad(load, size) && x.Inst(load).A == in.A && (x.Inst(load).Flags^in.Flags)&(ir.SegFS|ir.SegGS) == 0
	}
	switch {
	case op.Op == ir.OpNeg || op.Op == ir.OpNot:
		if !isOldValue(op.A) {
			return false
		}
		x.Emit(instTo(sized(family, size), x.memory(store), 0))
	case isOldValue(op.A):
		x.apply(family, size, x.memory(store), x.lowBytes(op.B, size))
	case op.Op != ir.OpSub && isOldValue(op.B):
		x.apply(family, size, x.memory(store), x.lowBytes(op.A, size))
	default:
		return false
	}
	return true
}
