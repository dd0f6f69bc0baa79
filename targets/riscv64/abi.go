package riscv64

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// convention is LP64D.
type convention struct{}

const (
	word          = 8
	maxDirectSize = 2 * word
)

// Plan implements abi.Convention. A result travels as a first argument would.
func (convention) Plan(call *abi.Call) *abi.Plan {
	p := abi.NewPlan(call)
	switch t := call.Result; {
	case t == nil:
	case isIndirect(t, p, true):
		p.AddIndirect(&p.Result, ir.I64, nextWord(p, word))
	default:
		place(abi.NewPlan(call), t, true, p.AddResultPiece)
	}
	for i, t := range call.Params {
		if named := i < call.Named; isIndirect(t, p, named) {
			p.AddIndirect(&p.Params[i], ir.I64, nextWord(p, word))
		} else {
			place(p, t, named, func(piece abi.Piece, param ir.Param) { p.AddPiece(i, piece, param) })
		}
	}
	return p
}

func isIndirect(t *abi.Type, p *abi.Plan, named bool) bool {
	return t.Size > maxDirectSize && (!named || floatFields(t, p) == nil)
}

// field is a scalar that travels in a register of its own.
type field struct {
	abi.Piece
	scalar ir.Type
}

// floatFields returns the one or two scalars of t if the convention for floats
// applies to it, and the registers for them are left.
func floatFields(t *abi.Type, p *abi.Plan) []field {
	fields, ok := flatten(nil, t, 0)
	if inner := t.Unwrapped(); !ok && inner.Scalar.IsFloat() && t.FullAlign >= inner.Align {
		fields, ok = flatten(nil, inner, 0)
	}
	floats := 0
	for _, f := range fields {
		if f.scalar.IsFloat() {
			floats++
		}
	}
	if !ok || floats == 0 || p.FloatRegs+floats > argumentRegs || p.IntRegs+len(fields)-floats > argumentRegs {
		return nil
	}
	return fields
}

// flatten appends the scalars of t. It fails at the third, and at what the
// convention for floats does not cover: unions, pointers, vectors, scalars wider
// than a register, and arrays without a scalar.
func flatten(fields []field, t *abi.Type, offset int64) (_ []field, ok bool) {
	ok = t.Kind == abi.Struct || t.Len > 0
	if t.Kind == abi.Scalar {
		return append(fields, field{abi.Piece{Offset: int(offset), Size: int(t.Size)}, t.Scalar}),
			len(fields) < 2 && t.Size <= word && !t.Pointer
	}
	for i := int64(0); ok && i < t.Len; i++ {
		before := len(fields)
		fields, ok = flatten(fields, t.Elem, offset+i*t.Elem.Size)
		ok = ok && len(fields) > before
	}
	for i := 0; ok && i < len(t.Members); i++ {
		switch m := &t.Members[i]; {
		case !m.BitField:
			fields, ok = flatten(fields, m.Type, offset+m.Offset)
		case m.Width != 0:
			fields, ok = flatten(fields, &abi.Type{Size: m.Size(), Scalar: ir.I64}, offset+m.Offset)
		}
	}
	return fields, ok
}

// place spends the registers and stack of p on a value that travels directly.
func place(p *abi.Plan, t *abi.Type, named bool, add func(abi.Piece, ir.Param)) {
	if fields := floatFields(t, p); named && fields != nil {
		for _, f := range fields {
			param := ir.Param{Type: f.scalar, Loc: ir.Loc{Reg: uint8(fa0) + uint8(p.FloatRegs)}}
			if f.scalar.IsFloat() {
				p.FloatRegs++
			} else {
				param = ir.Param{Type: ir.I64, Loc: nextWord(p, word)}
			}
			add(f.Piece, param)
		}
		return
	}
	size, align := int(t.Size), argumentAlign(t)
	if !named && align > word && size > 0 {
		p.IntRegs = min(argumentRegs, p.IntRegs+p.IntRegs&1)
	}
	switch {
	case size == 0 && named && p.IntRegs == argumentRegs:
		p.Stack(0, align, word)
	case t.Kind == abi.Scalar && size > word:
		low := nextWord(p, align)
		add(abi.Piece{Size: size}, ir.Param{Type: t.Scalar, Loc: low, High: nextWord(p, word)})
	case t.Kind == abi.Scalar:
		add(abi.Piece{Size: size}, ir.Param{Type: ir.IntType(size), Loc: nextWord(p, word)})
	default:
		for offset := 0; offset < size; offset, align = offset+word, word {
			add(abi.Piece{Offset: offset, Size: min(word, size-offset)}, ir.Param{Type: ir.I64, Loc: nextWord(p, align)})
		}
	}
}

func argumentAlign(t *abi.Type) int { return min(max(t.FullAlign, word), abi.MaxAlign) }

// nextWord takes the next integer register, or else a word of stack.
func nextWord(p *abi.Plan, align int) ir.Loc {
	if p.IntRegs == argumentRegs {
		return p.Stack(word, align, word)
	}
	p.IntRegs++
	return ir.Loc{Reg: uint8(a0) + uint8(p.IntRegs-1)}
}

// EnterVariadic implements abi.Convention. The registers are saved just below
// the arguments on the stack, so that a va_list is one pointer.
func (convention) EnterVariadic(b *ir.Builder, plan *abi.Plan) func(*ir.Builder, ir.Value) {
	first := abi.UnnamedOnStack(b, plan)
	if left := argumentRegs - plan.IntRegs; left > 0 {
		first = b.SlotAddr(b.NewSlot(ir.Slot{Size: int64(word * left), Align: word, Fixed: true, Offset: int32(-word * left)}), 0)
		abi.SaveRegisters(b, asm.Run(a0+asm.Reg(plan.IntRegs), left), ir.I64, first, word)
	}
	return func(b *ir.Builder, list ir.Value) { b.Store(list, first, ir.Access{}) }
}

// VaArg implements abi.Convention.
func (convention) VaArg(b *ir.Builder, list ir.Value, t *abi.Type) ir.Value {
	switch {
	case t.Size > maxDirectSize:
		return b.Load(ir.I64, abi.TakeFromStack(b, list, word, word), ir.Access{})
	case t.Size == 0:
		return abi.TakeFromStack(b, list, 0, word)
	}
	return abi.TakeFromStack(b, list, t.Size, argumentAlign(t))
}
