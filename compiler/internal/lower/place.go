package lower

import (
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// place is where an object lies, with all that an access to it must know.
type place struct {
	typ    *types.Type
	addr   ir.Value
	align  int32         // that addr is known to have
	flags  ir.Flags      // Volatile and the segments
	punned bool          // it may be accessed through other types too, as in a union
	member ir.AliasClass // of the innermost member of a struct that it lies in, with no type
	bits   bitRange      // of a bit-field
}

// at returns the part of p that has type t and starts at offset.
func (f *function) at(p place, offset int64, t *types.Type) place {
	p.addr, p.align, p.typ = f.b.Offset(p.addr, offset), alignAfter(p.align, offset), t
	return p
}

// as returns the same memory with type t.
func (p place) as(t *types.Type) place {
	p.typ = t
	return p
}

// owned returns the value in memory that the temporary p holds.
func (p place) owned() value { return value{x: p.addr, align: p.align, private: true} }

func (p place) isAtomic() bool { return p.typ.Qual&types.Atomic != 0 && p.bits.width == 0 }

// alignAfter returns the alignment that is left after adding a multiple of step to an address.
func alignAfter(align int32, step int64) int32 {
	n := step | int64(align)
	return int32(n & -n)
}

// qualify notes what the type of p says about accesses to it.
func (p place) qualify() place {
	t := p.typ
	if t.Qual&types.Volatile != 0 {
		p.flags |= ir.Volatile
	}
	if t.Qual&types.SegFS != 0 {
		p.flags |= ir.SegFS
	}
	if t.Qual&types.SegGS != 0 {
		p.flags |= ir.SegGS
	}
	p.punned = p.punned || t.MayAlias || t.Kind == types.Union || t.Kind == types.Vector ||
		t.Record != nil && t.Record.MayAlias || t.Enum != nil && t.Enum.MayAlias
	return p
}

// place evaluates an expression that designates storage. A value is put in a temporary.
func (f *function) place(e *tree.Expr) place {
	switch e.Op {
	case tree.Var:
		f.b.At = e.Pos
		return f.variable(e.Object())
	case tree.Deref:
		return f.pointee(e.X, e.Type)
	case tree.Member:
		record, field := f.place(e.X), e.Field()
		if field.IsBitField {
			record.member = 0 // its neighbours may share its bytes
			return f.bitField(record, field, e.Type).qualify()
		}
		record.member = memberClass(e.X.Type, field)
		return f.at(record, field.Offset, e.Type).qualify()
	case tree.Real:
		return f.place(e.X).as(e.Type)
	case tree.Imag:
		return f.at(f.place(e.X), e.Type.Size(), e.Type)
	case tree.Literal:
		f.declare(e.Decl())
		return f.variable(e.Decl().Object)
	}
	return f.materialize(f.value(e), e.Type)
}

// memberClass tells a struct by the position of its first member. A member that
// stands for more than its own bytes gets no class.
func memberClass(record *types.Type, field *types.Field) ir.AliasClass {
	if record.Kind != types.Struct || isOpenEnded(record, field) {
		return 0
	}
	return ir.AliasClass(0).InMember(uint32(record.Record.Fields[0].Pos), uint32(field.Offset))
}

// isOpenEnded reports whether a member only marks where something starts. It may have no
// size, or be a short array at the end, which is how C89 spells a flexible array member.
func isOpenEnded(record *types.Type, field *types.Field) bool {
	const short = 16
	t, fields := field.Type, record.Record.Fields
	return t.Size() <= 0 || t.Kind == types.Array && t.Size() <= short && field == &fields[len(fields)-1]
}

// variable returns the place of a variable, a function or a literal.
func (f *function) variable(object *tree.Object) place {
	p := place{typ: object.Type, align: max(object.Align, 1)}
	switch object.Storage {
	case tree.Static:
		id := f.symbol(object)
		p.addr, p.align = f.b.SymAddr(id, 0), max(f.module.Symbols[id].Align, 1)
	case tree.Thread:
		p.addr = f.b.Unary(ir.OpTLSAddr, f.ptr, ir.Value(f.symbol(object)))
	default:
		if p.addr = f.storage(object); object.Type.HasVariableSize() {
			p.addr = f.b.Load(f.ptr, p.addr, ir.Access{})
		}
	}
	return p.qualify()
}

// storage returns local.addr for an automatic object.
func (f *function) storage(object *tree.Object) ir.Value {
	l := &f.locals[object.Index]
	switch {
	case l.addr != 0:
	case object.Type.HasVariableSize():
		l.addr = f.newPointerSlot()
	default:
		l.addr = f.newSlot(object.Type.Size(), object.Align)
	}
	return l.addr
}

func (f *function) newPointerSlot() ir.Value {
	return f.newSlot(int64(f.model.PointerSize), int32(f.model.PointerSize))
}

// pointee returns the place of type t that a pointer leads to. An element of an array
// that is named right there is packed, or part of a union, if the array is. A cast of
// an address that is taken right there is plainly meant to pun.
func (f *function) pointee(pointer *tree.Expr, t *types.Type) place {
	base := pointer
	if pointer.Op == tree.PtrAdd {
		base = pointer.X
	}
	p := place{typ: t, align: int32(t.Align())}
	if base.Op != tree.Addr {
		p.addr = f.scalar(pointer)
		p.punned = base.Op == tree.Convert && base.X.Op == tree.Addr
		return p.qualify()
	}
	whole := f.place(base.X)
	p.addr, p.align, p.punned = whole.addr, whole.align, whole.punned
	if whole.typ.Kind == types.Array {
		p.member = whole.member
	}
	if pointer.Op == tree.PtrAdd {
		stride := int64(pointer.Int)
		p.addr = f.advance(p.addr, f.scalar(pointer.Y), stride)
		// An element is never known to be less aligned than its type, unless its array is.
		p.align = max(alignAfter(p.align, stride), min(p.align, int32(t.Align())))
	}
	return p.qualify()
}
