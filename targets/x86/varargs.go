package x86

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// The offsets of the members of x86-64's va_list.
const (
	vaGeneralOffset = 0
	vaFloatOffset   = 4
	vaOverflowArea  = 8
	vaSaveArea      = 16
)

// The register save area holds the general argument registers, then the vector ones.
const (
	savedGeneralEnd = 8 * len(argumentRegs64)
	savedFloatEnd   = savedGeneralEnd + 16*floatArgumentRegs64
)

// EnterVariadic implements abi.Convention.
func (convention64) EnterVariadic(b *ir.Builder, plan *abi.Plan) func(*ir.Builder, ir.Value) {
	area := b.SlotAddr(b.NewSlot(ir.Slot{Size: int64(savedFloatEnd), Align: 16}), 0)
	generalOffset, floatOffset := int64(8*plan.IntRegs), int64(savedGeneralEnd+16*plan.FloatRegs)
	general, floats := argumentRegs64[plan.IntRegs:], asm.Run(xmm0, floatArgumentRegs64)[plan.FloatRegs:]
	abi.SaveRegisters(b, general, ir.I64, b.Offset(area, generalOffset), 8)
	abi.SaveRegisters(b, floats, ir.F128, b.Offset(area, floatOffset), 16)

	overflow := abi.UnnamedOnStack(b, plan)
	return func(b *ir.Builder, list ir.Value) {
		b.Store(b.Offset(list, vaGeneralOffset), b.Int(ir.I32, generalOffset), ir.Access{})
		b.Store(b.Offset(list, vaFloatOffset), b.Int(ir.I32, floatOffset), ir.Access{})
		b.Store(b.Offset(list, vaOverflowArea), overflow, ir.Access{})
		b.Store(b.Offset(list, vaSaveArea), area, ir.Access{})
	}
}

// VaArg implements abi.Convention.
func (convention64) VaArg(b *ir.Builder, list ir.Value, t *abi.Type) ir.Value {
	c := classify(t)
	ints, floats, ok := c.registers()
	switch {
	case !ok:
		return takeOverflow(b, list, t)
	case ints+floats == 0:
		return b.SlotAddr(b.NewSlot(ir.Slot{Size: t.Size, Align: int32(t.FullAlign)}), 0)
	}

	onStack, done := b.NewBlock(), b.NewBlock()
	general := checkSaved(b, b.Offset(list, vaGeneralOffset), 8*ints, savedGeneralEnd, onStack)
	float := checkSaved(b, b.Offset(list, vaFloatOffset), 16*floats, savedFloatEnd, onStack)
	area := b.Load(ir.I64, b.Offset(list, vaSaveArea), ir.Access{})
	saved := gatherSaved(b, t, c, general.take(b, area), float.take(b, area))
	inRegisters := b.Block
	b.Jump(done)

	b.SetBlock(onStack)
	stacked := takeOverflow(b, list, t)
	b.Jump(done)

	b.SetBlock(done)
	return b.Phi(done, ir.I64, ir.Value(inRegisters), saved, ir.Value(onStack), stacked)
}

// takeOverflow steps over an argument on the stack, and returns its address.
func takeOverflow(b *ir.Builder, list ir.Value, t *abi.Type) ir.Value {
	if isEmpty(t) {
		return b.SlotAddr(b.NewSlot(ir.Slot{Size: t.Size, Align: int32(t.FullAlign)}), 0)
	}
	return abi.TakeFromStack(b, b.Offset(list, vaOverflowArea), t.Size, t.FullAlign)
}

// savedRun is the part of the register save area that holds an argument's
// registers of one kind.
type savedRun struct {
	cursor, offset ir.Value // a member of the va_list: its address and its value
	size           int
}

// checkSaved goes to the block exhausted unless size bytes are left before end.
func checkSaved(b *ir.Builder, cursor ir.Value, size, end int, exhausted ir.BlockID) savedRun {
	if size == 0 {
		return savedRun{}
	}
	offset, fits := b.Load(ir.I32, cursor, ir.Access{}), b.NewBlock()
	b.Branch(b.Cmp(ir.ULe, offset, b.Int(ir.I32, int64(end-size))), fits, exhausted)
	b.SetBlock(fits)
	return savedRun{cursor, offset, size}
}

// take steps over the run and returns its address, or none if it is empty.
func (r savedRun) take(b *ir.Builder, area ir.Value) ir.Value {
	if r.size == 0 {
		return 0
	}
	b.Store(r.cursor, b.BinaryInt(ir.OpAdd, r.offset, int64(r.size)), ir.Access{})
	return b.Binary(ir.OpPtrAdd, area, b.Resize(ir.I64, r.offset, false))
}

// gatherSaved returns the address of an argument whose registers are saved from
// general and float on. It is copied unless its bytes lie there in order.
func gatherSaved(b *ir.Builder, t *abi.Type, c classes, general, float ir.Value) ir.Value {
	switch {
	case c[0] == classInteger && float == 0 && t.FullAlign <= 8:
		return general
	case c == classes{classSSE} || c == classes{classSSE, classSSEUp}:
		return float
	}
	whole := b.SlotAddr(b.NewSlot(ir.Slot{Size: 16, Align: 16}), 0)
	for i, part := range c {
		var from ir.Value
		switch part {
		case classInteger:
			from, general = general, b.Offset(general, 8)
		case classSSE:
			from, float = float, b.Offset(float, 16)
		default:
			continue
		}
		b.Store(b.Offset(whole, int64(8*i)), b.Load(ir.I64, from, ir.Access{}), ir.Access{})
	}
	return whole
}

// EnterVariadic implements abi.Convention.
func (convention32) EnterVariadic(b *ir.Builder, plan *abi.Plan) func(*ir.Builder, ir.Value) {
	first := abi.UnnamedOnStack(b, plan)
	return func(b *ir.Builder, list ir.Value) { b.Store(list, first, ir.Access{}) }
}

// VaArg implements abi.Convention.
func (convention32) VaArg(b *ir.Builder, list ir.Value, t *abi.Type) ir.Value {
	if t.Size == 0 {
		return list
	}
	return abi.TakeFromStack(b, list, t.Size, stackAlign32(t))
}
