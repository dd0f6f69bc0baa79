package abi

import "github.com/ccc/ccc/compiler/ir"

// Convention is a target's calling convention. It works on IR, so that the
// optimizer sees the pieces of every argument.
type Convention interface {
	// Plan says where the arguments and the result of a call travel.
	Plan(call *Call) *Plan

	// EnterVariadic emits, in the entry block of a variadic function, the code
	// that saves the registers that may hold unnamed arguments. The builder stands
	// after the OpParams of the named ones. EnterVariadic adds those of the
	// registers, and replaces the function's signature by one that lists them.
	// The function it returns emits va_start on the va_list at address list.
	EnterVariadic(b *ir.Builder, plan *Plan) (vaStart func(b *ir.Builder, list ir.Value))

	// VaArg emits the code that steps the va_list at address list over an
	// argument of type t, and returns an address that holds the argument. It may
	// add slots and blocks, and leaves the builder at the end of the last.
	VaArg(b *ir.Builder, list ir.Value, t *Type) ir.Value
}

// Call is the shape of a call, or of a function's head.
type Call struct {
	Params   []*Type
	Result   *Type // nil for void
	Variadic bool
	Named    int // how many of Params precede the ellipsis; all of them if there is none

	// Unprototyped says that the callee's parameters are unknown, so that it may
	// be variadic.
	Unprototyped bool

	RegParm  int // from the attribute, on targets that have it
	FastCall bool
}

// Kind is the sort of a Type.
type Kind uint8

// The kinds.
const (
	Scalar Kind = iota // an integer, pointer or real float
	Complex
	Record // a struct or union
	Vector
)

// Type is what a calling convention needs to know of a C type.
type Type struct {
	Kind Kind
	Size int64

	// Align is the natural alignment: that of a scalar, or the largest of a
	// record's members. FullAlign also counts an attribute on the record itself.
	Align, FullAlign int

	// Scalar is the IR type of a scalar, or of the parts of a complex or vector
	// value. Lowering extends a char, short or bool to an I32 by its own
	// signedness when it sends one, and again when it receives one.
	Scalar ir.Type

	// Fields lists all scalars and vectors inside a record or complex value of at
	// most MaxFlatSize bytes, in declaration order, with arrays and nested records
	// flattened. Members of a union overlap.
	Fields []Field

	HasUnion         bool // it is or holds a union
	HasFlexibleArray bool
}

// MaxFlatSize is the size beyond which no convention looks inside a record.
const MaxFlatSize = 64

// Field is a scalar or vector inside a record. For a bit-field, Offset and Size
// cover the bytes that hold its bits; those of width zero are left out.
type Field struct {
	Offset, Size int
	Scalar       ir.Type
	Pointer      bool
	BitField     bool
	Vector       bool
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
	return &Type{Kind: Scalar, Size: int64(size), Align: align, FullAlign: align, Scalar: t}
}

// Ptr returns the IR type of pointers.
func (m *Model) Ptr() ir.Type { return ir.IntType(m.PointerSize) }
