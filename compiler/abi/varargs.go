package abi

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// SaveRegisters does the work that every EnterVariadic has: it adds one
// parameter of type t per register, and stores them stride bytes apart from
// the address area on.
func SaveRegisters(b *ir.Builder, regs []asm.Reg, t ir.Type, area ir.Value, stride int) {
	sig := *b.Sig
	sig.Params = sig.Params[:len(sig.Params):len(sig.Params)]
	b.Sig = &sig
	for i, r := range regs {
		in := ir.Inst{Op: ir.OpParam, Type: t, A: ir.Value(len(sig.Params))}
		sig.Params = append(sig.Params, ir.Param{Type: t, Loc: ir.Loc{Reg: uint8(r)}})
		param := b.Insert(in, b.At, ir.Entry, b.Blocks[ir.Entry].First)
		b.Store(b.Offset(area, int64(i*stride)), param, ir.Access{})
	}
}

// UnnamedOnStack returns the address that follows the named arguments on the stack.
func UnnamedOnStack(b *ir.Builder, plan *Plan) ir.Value {
	align := int32(b.Module.Ptr.Size())
	return b.SlotAddr(b.NewSlot(ir.Slot{Align: align, Fixed: true, Offset: plan.Sig.StackSize}), 0)
}

// TakeFromStack steps the pointer at address cursor over an argument of the
// given size and alignment, and returns the argument's address.
func TakeFromStack(b *ir.Builder, cursor ir.Value, size int64, align int) ir.Value {
	ptr := b.Module.Ptr
	p := b.Load(ptr, cursor, ir.Access{})
	if align > ptr.Size() {
		p = b.BinaryInt(ir.OpAnd, b.Offset(p, int64(align-1)), int64(-align))
	}
	b.Store(cursor, b.Offset(p, AlignUp(size, ptr.Size())), ir.Access{})
	return p
}
