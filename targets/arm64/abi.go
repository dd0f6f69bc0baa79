package arm64

import (
	"cmp"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// convention is AAPCS64.
type convention struct{}

const (
	word          = 8
	maxDirectSize = 2 * word
)

// class says how many registers of which kind a value takes. One that takes
// none is empty, or else indirect.
type class struct {
	member   ir.Type // of each register
	count    int
	indirect bool
}

func classify(t *abi.Type) class {
	if member, count := homogeneous(t); count > 0 {
		return class{member: member, count: count}
	}
	if t.Size > maxDirectSize {
		return class{indirect: true}
	}
	return class{member: ir.I64, count: int(abi.AlignUp(t.Size, word) / word)}
}

// homogeneous returns the members of a value that consists, without padding, of
// up to four floats of one type or short vectors of one size.
func homogeneous(t *abi.Type) (member ir.Type, count int) {
	const maxMembers = 4
	if t.Size > maxMembers*int64(ir.F128.Size()) {
		return 0, 0
	}
	if inner := t.Unwrapped(); inner.Kind == abi.Complex || inner.Kind == abi.Vector {
		t = inner
	}
	var base baseType
	if !base.fills(t) || t.Size == 0 || t.Size > maxMembers*int64(base.member.Size()) {
		return 0, 0
	}
	return base.member, int(t.Size) / base.member.Size()
}

// baseType is the type that all the leaves of a homogeneous value have.
type baseType struct {
	member ir.Type
	vector bool
}

// fills reports whether t consists of the base type alone. The first leaf sets it.
func (b *baseType) fills(t *abi.Type) bool {
	leaf := baseType{member: t.Scalar, vector: t.Kind == abi.Vector}
	switch {
	case t.IsRecord():
		return b.fillsRecord(t)
	case t.Elem != nil:
		return t.Len > 0 && b.fills(t.Elem)
	case leaf.vector && t.Size == word:
		leaf.member = ir.F64
	case leaf.vector && t.Size == 2*word:
		leaf.member = ir.F128
	case leaf.vector || !leaf.member.IsFloat():
		return false
	}
	*b = cmp.Or(*b, leaf)
	return *b == leaf
}

func (b *baseType) fillsRecord(t *abi.Type) bool {
	var filled int64
	for _, m := range t.Members {
		switch {
		case m.BitField && m.Width == 0 && t.Kind == abi.Struct:
		case !b.fills(m.Type):
			return false
		case t.Kind == abi.Struct:
			filled += m.Type.Size
		default:
			filled = max(filled, m.Type.Size)
		}
	}
	return filled == t.Size
}

// argumentAlign counts the type of a bit-field even in a packed record, as gcc 12 does.
func argumentAlign(t *abi.Type) int {
	align := max(t.Align, word)
	for _, m := range t.Members {
		if m.BitField {
			align = max(align, m.Type.TypedefAlign)
		}
	}
	return min(align, abi.MaxAlign)
}

// Plan implements abi.Convention. A result travels as a first argument would.
func (convention) Plan(call *abi.Call) *abi.Plan {
	p := abi.NewPlan(call)
	switch t := call.Result; {
	case t == nil:
	case classify(t).indirect:
		p.AddIndirect(&p.Result, ir.I64, ir.Loc{Reg: uint8(x8)})
	default:
		placeInRegisters(abi.NewPlan(call), t, p.AddResultPiece)
	}
	for i, t := range call.Params {
		add := func(piece abi.Piece, param ir.Param) { p.AddPiece(i, piece, param) }
		switch {
		case classify(t).indirect && p.IntRegs < argumentRegs:
			p.AddIndirect(&p.Params[i], ir.I64, ir.Loc{Reg: uint8(x0) + uint8(p.IntRegs)})
			p.IntRegs++
		case classify(t).indirect:
			p.AddIndirect(&p.Params[i], ir.I64, p.Stack(word, word, word))
		case placeInRegisters(p, t, add):
		case t.Kind == abi.Scalar:
			loc := p.Stack(t.Size, argumentAlign(t), word)
			add(abi.Piece{Size: int(t.Size)}, ir.Param{Type: t.Scalar, Loc: loc, High: ir.Loc{Offset: loc.Offset + word}})
		default:
			p.AddCopied(i, t, ir.I64, p.Stack(t.Size, argumentAlign(t), word))
		}
	}
	return p
}

// placeInRegisters reports whether enough registers are left for a value. If
// not, no later value gets one of that kind either.
func placeInRegisters(p *abi.Plan, t *abi.Type, add func(abi.Piece, ir.Param)) bool {
	c, spent, first := classify(t), &p.IntRegs, x0
	if c.member.IsFloat() {
		spent, first = &p.FloatRegs, v0
	} else if c.count == 2 && argumentAlign(t) == abi.MaxAlign {
		*spent += *spent & 1
	}
	if *spent+c.count > argumentRegs {
		*spent = argumentRegs
		return false
	}
	at := func(i int) ir.Loc { return ir.Loc{Reg: uint8(first + asm.Reg(*spent+i))} }
	if size := int(t.Size); t.Kind == abi.Scalar {
		param := ir.Param{Type: t.Scalar, Loc: at(0)}
		if c.count == 2 {
			param.High = at(1)
		}
		add(abi.Piece{Size: size}, param)
	} else {
		for i := range c.count {
			offset := i * c.member.Size()
			add(abi.Piece{Offset: offset, Size: min(c.member.Size(), size-offset)}, ir.Param{Type: c.member, Loc: at(i)})
		}
	}
	*spent += c.count
	return true
}
