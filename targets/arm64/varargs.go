package arm64

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// saveArea describes where a va_list finds the saved registers of one kind: it
// has their end, and a negative offset from there to the next one.
type saveArea struct {
	top, offset int64 // the places of those two in the va_list
	first       asm.Reg
	saved       ir.Type
}

var (
	generalArea = saveArea{top: 8, offset: 24, first: x0, saved: ir.I64}
	vectorArea  = saveArea{top: 16, offset: 28, first: v0, saved: ir.F128}
)

// EnterVariadic implements abi.Convention.
func (convention) EnterVariadic(b *ir.Builder, plan *abi.Plan) func(*ir.Builder, ir.Value) {
	startGeneral, startVector := generalArea.save(b, plan.IntRegs), vectorArea.save(b, plan.FloatRegs)
	stack := abi.UnnamedOnStack(b, plan)
	return func(b *ir.Builder, list ir.Value) {
		b.Store(list, stack, ir.Access{})
		startGeneral(b, list)
		startVector(b, list)
	}
}

// save stores the registers that are not spent, and returns its part of va_start.
func (a saveArea) save(b *ir.Builder, spent int) func(*ir.Builder, ir.Value) {
	stride := a.saved.Size()
	whole := int64(argumentRegs * stride)
	left := whole - int64(spent*stride)
	top := b.SlotAddr(b.NewSlot(ir.Slot{Size: whole, Align: abi.MaxAlign}), whole)
	abi.SaveRegisters(b, asm.Run(a.first, argumentRegs)[spent:], a.saved, b.Offset(top, -left), stride)
	return func(b *ir.Builder, list ir.Value) {
		b.Store(b.Offset(list, a.top), top, ir.Access{})
		b.Store(b.Offset(list, a.offset), b.Int(ir.I32, -left), ir.Access{})
	}
}

// VaArg implements abi.Convention.
func (v convention) VaArg(b *ir.Builder, list ir.Value, t *abi.Type) ir.Value {
	c, area := classify(t), generalArea
	switch {
	case c.indirect:
		pointer := &abi.Type{Size: word, Align: word, Scalar: ir.I64}
		return b.Load(ir.I64, v.VaArg(b, list, pointer), ir.Access{})
	case c.count == 0:
		return list
	case c.member.IsFloat():
		area = vectorArea
	}
	cursor := b.Offset(list, area.offset)
	offset := b.Load(ir.I32, cursor, ir.Access{})
	if area == generalArea && c.count == 2 && argumentAlign(t) == abi.MaxAlign {
		offset = b.BinaryInt(ir.OpAnd, b.BinaryInt(ir.OpAdd, offset, abi.MaxAlign-1), -abi.MaxAlign)
	}
	next := b.BinaryInt(ir.OpAdd, offset, int64(c.count*area.saved.Size()))
	inRegisters, onStack, done := b.NewBlock(), b.NewBlock(), b.NewBlock()
	b.Branch(b.Cmp(ir.SLe, next, b.Int(ir.I32, 0)), inRegisters, onStack)

	b.SetBlock(inRegisters)
	b.Store(cursor, next, ir.Access{})
	saved := b.Binary(ir.OpPtrAdd, b.Load(ir.I64, b.Offset(list, area.top), ir.Access{}), b.Resize(ir.I64, offset, true))
	if c.count > 1 && c.member != area.saved {
		saved = gatherMembers(b, saved, c)
	}
	b.Jump(done)

	b.SetBlock(onStack)
	b.Store(cursor, b.Int(ir.I32, 0), ir.Access{})
	stacked := abi.TakeFromStack(b, list, t.Size, argumentAlign(t))
	b.Jump(done)

	b.SetBlock(done)
	return b.Phi(done, ir.I64, ir.Value(inRegisters), saved, ir.Value(onStack), stacked)
}

// gatherMembers copies floats, each from a saved register of its own, side by side.
func gatherMembers(b *ir.Builder, saved ir.Value, c class) ir.Value {
	size := int64(c.member.Size())
	whole := b.SlotAddr(b.NewSlot(ir.Slot{Size: size * int64(c.count), Align: abi.MaxAlign}), 0)
	for i := range int64(c.count) {
		member := b.Load(c.member, b.Offset(saved, i*int64(vectorArea.saved.Size())), ir.Access{})
		b.Store(b.Offset(whole, i*size), member, ir.Access{})
	}
	return whole
}
