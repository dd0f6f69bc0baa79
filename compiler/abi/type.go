package abi

import "github.com/ccc/ccc/compiler/ir"

// Kind is the sort of a Type.
type Kind uint8

// The kinds.
const (
	Scalar Kind = iota // an integer, pointer or real float
	Complex
	Vector
	Array // only inside a record
	Struct
	Union
)

// Type is what a calling convention needs to know of a C type. It keeps the
// nesting of records and their members of size zero, since gcc's rules see both.
type Type struct {
	Kind Kind
	Size int64

	// Align is the natural alignment: that of a scalar, or the largest of a
	// record's members. FullAlign also counts an attribute on the record itself,
	// and TypedefAlign one on a typedef as well.
	Align, FullAlign, TypedefAlign int

	// Scalar is the IR type of a scalar, or of the parts of a complex or vector
	// value. Lowering extends a char, short or bool to an I32 by its own
	// signedness when it sends one, and again when it receives one.
	Scalar  ir.Type
	Pointer bool

	// An array or a complex value is Len of Elem. A flexible array has a negative Len.
	Elem *Type
	Len  int64

	Members []Member
}

// Member is a member of a record.
type Member struct {
	Type   *Type
	Offset int64

	// A bit-field has Width bits, from bit number Bit of the byte at Offset.
	BitField, Unnamed, Packed bool
	Bit, Width                int
}

// Size returns how many bytes hold the member's bits.
func (m *Member) Size() int64 {
	if m.BitField {
		return int64(m.Bit+m.Width+7) / 8
	}
	return m.Type.Size
}

// IsRecord reports whether t is a struct or a union.
func (t *Type) IsRecord() bool { return t.Kind >= Struct }

// Unwrapped returns the one value that fills t, looking through structs and
// arrays of one element, or else t. gcc gives such a struct the machine mode of
// that value, which some of its rules go by.
func (t *Type) Unwrapped() *Type {
	if t.Kind == Array && t.Len == 1 {
		return t.Elem.Unwrapped()
	}
	inner := t
	for _, m := range t.Members {
		switch {
		case t.Kind == Union || m.Type.Len < 0:
			return t
		case !m.BitField && m.Type.Size == t.Size && t.Size > 0:
			inner = m.Type.Unwrapped()
		}
	}
	return inner
}

// ScalarType describes a value of an IR type that is aligned to its size, as
// the operands of run-time helpers are.
func (m *Model) ScalarType(t ir.Type) *Type {
	size, align := t.Size(), t.Size()
	switch {
	case t == ir.F80:
		size, align = m.LongDoubleSize, m.LongDoubleAlign
	case size == 8:
		align = m.Align8
	}
	return &Type{Kind: Scalar, Size: int64(size), Align: align, FullAlign: align, TypedefAlign: align, Scalar: t}
}

// Ptr returns the IR type of pointers.
func (m *Model) Ptr() ir.Type { return ir.IntType(m.PointerSize) }
