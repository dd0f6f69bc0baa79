// Package types describes C's types: their structure, their layout on a
// target, when two are compatible, and how they are spelt in messages.
//
// Types are immutable once complete. They are not unique: a typedef name or a
// qualifier makes a variant that shares the structure of the original, so
// compare them with Compatible, not with ==.
package types

import "github.com/ccc/ccc/compiler/internal/softfloat"

// Kind is the category of a type. An enumerated type has the kind of its
// underlying integer type.
type Kind uint8

// The kinds of type. The integers and the floats are each contiguous, and
// each signed integer from SChar on is followed by its unsigned counterpart.
const (
	Invalid Kind = iota // the type of something already reported as wrong
	Void
	Bool
	Char
	SChar
	UChar
	Short
	UShort
	Int
	UInt
	Long
	ULong
	LongLong
	ULongLong
	Int128
	UInt128
	Float
	Float32
	Float32x
	Double
	Float64
	Float64x
	LongDouble
	Float128
	Complex // two of Elem, which GNU C allows to be an integer
	Vector  // Len of Elem
	Pointer
	Nullptr // nullptr_t, represented like a void *
	Array
	Function
	Struct
	Union
)

// Format is the encoding of a real floating type.
type Format uint8

// The encodings of floating types.
const (
	Binary32 Format = iota + 1
	Binary64
	X87Extended
	Binary128
)

// Soft returns the same encoding as package softfloat names it.
func (f Format) Soft() softfloat.Format {
	return [...]softfloat.Format{
		Binary32: softfloat.Binary32, Binary64: softfloat.Binary64, X87Extended: softfloat.X87, Binary128: softfloat.Binary128,
	}[f]
}

// ModeLetter returns the letter for f in the names of run-time functions, as in __muldc3.
func (f Format) ModeLetter() string {
	return [...]string{Binary32: "s", Binary64: "d", X87Extended: "x", Binary128: "t"}[f]
}

// Qual is a set of type qualifiers.
type Qual uint8

// The qualifiers.
const (
	Const Qual = 1 << iota
	Volatile
	Restrict
	Atomic
	SegFS // __seg_fs
	SegGS // __seg_gs
)

// The values of Type.Len for arrays without a constant length.
const (
	UnknownLen  = -1
	VariableLen = -2
)

// Type is a C type.
type Type struct {
	Kind Kind
	// Qual holds the qualifiers. An array repeats those of its elements.
	Qual     Qual
	Format   Format // of a real floating type
	MayAlias bool   // the may_alias attribute
	// Precision is the width of the bit-field from which an integer type wider
	// than int stems, or 0. gcc computes in that width; the tree has the masks.
	Precision uint8
	signed    bool
	variable  bool  // variably modified
	nameQual  Qual  // the qualifiers that Name already implies
	align     int32 // natural alignment, unless Record holds it
	// userAlign overrides the natural alignment, up or down.
	userAlign int32
	// SizeVar names the hidden variable that holds the size in bytes of a
	// variable-length array, or is 0. It indexes tree.Unit.SizeVars; the
	// tree spells out every computation with such sizes.
	SizeVar int32
	size    int64

	Len    int64 // of an array or a vector
	Elem   *Type // the element, the referenced type, or a function's result
	Record *Record
	Enum   *Enum
	Func   *Signature
	Name   string // the typedef name through which the type was written

	unqual  *Type // this type without qualifiers, or nil if it has none
	variant *Type // the next qualified variant of the unqualified type
	pointer *Type // the pointer to this type, once made
}

// Signature describes the parameters of a function type.
type Signature struct {
	Params    []*Type // adjusted and unqualified; empty without a prototype
	Prototype bool
	Variadic  bool
	NoReturn  bool
	Call      CallConv
}

// CallConv holds the attributes that change how i686 passes arguments.
// Other targets ignore them.
type CallConv struct {
	RegParm  uint8 // regparm(n)
	FastCall bool
	StdCall  bool
}

// Enum is the part of an enumerated type that its variants share.
type Enum struct {
	Tag       string
	Complete  bool
	Fixed     bool // has a fixed underlying type
	MayAlias  bool // the may_alias attribute
	Constants []Enumerator
	early     []*Type // the variants made before the underlying type was known
}

// Enumerator is a named constant of an enumeration.
type Enumerator struct {
	Name  string
	Value int64
}

// IsInteger reports whether t is an integer type, bool and enums included.
func (t *Type) IsInteger() bool { return t.Kind >= Bool && t.Kind <= UInt128 }

// IsSigned reports whether t is a signed integer type.
func (t *Type) IsSigned() bool { return t.signed }

// IsFloat reports whether t is a real floating type.
func (t *Type) IsFloat() bool { return t.Kind >= Float && t.Kind <= Float128 }

// IsReal reports whether t is an integer or a real floating type.
func (t *Type) IsReal() bool { return t.Kind >= Bool && t.Kind <= Float128 }

// IsArithmetic reports whether t is a real or a complex type.
func (t *Type) IsArithmetic() bool { return t.Kind >= Bool && t.Kind <= Complex }

// IsPointer reports whether t is a pointer or nullptr_t.
func (t *Type) IsPointer() bool { return t.Kind == Pointer || t.Kind == Nullptr }

// IsScalar reports whether t is an arithmetic or a pointer type.
func (t *Type) IsScalar() bool { return t.IsArithmetic() || t.IsPointer() }

// IsRecord reports whether t is a struct or a union.
func (t *Type) IsRecord() bool { return t.Kind >= Struct }

// IsVLA reports whether t is an array whose size is known only at run time.
func (t *Type) IsVLA() bool { return t.Kind == Array && t.HasVariableSize() }

// HasVariableSize reports whether t is a variable-length array or, as GNU C
// allows, a record that holds one.
func (t *Type) HasVariableSize() bool {
	for ; t.Kind == Array; t = t.Elem {
		if t.Len == VariableLen {
			return true
		}
	}
	return t.Record != nil && t.Record.SizeVar != 0
}

// IsVariablyModified reports whether t is derived from a type of variable size.
func (t *Type) IsVariablyModified() bool {
	return t.variable || t.Record != nil && t.Record.SizeVar != 0
}

// IsComplete reports whether t is an object type of known size (C17 6.2.5).
func (t *Type) IsComplete() bool {
	switch {
	case t.Record != nil:
		return t.Record.Complete
	case t.Enum != nil:
		return t.Enum.Complete
	case t.Kind == Array:
		return t.Len != UnknownLen
	}
	return t.Kind != Void && t.Kind != Function
}

// Size returns the size in bytes. It is 1 for void and functions, as in GNU C,
// and 0 for other incomplete types and those of variable size.
func (t *Type) Size() int64 {
	if t.Record != nil {
		return t.Record.Size
	}
	return t.size
}

// Bits returns the size of a scalar type in bits.
func (t *Type) Bits() int { return int(t.size) * 8 }

// Align returns the alignment in bytes that every object of the type has: that
// of a member, and of _Alignof.
func (t *Type) Align() int {
	if t.userAlign != 0 {
		return int(t.userAlign)
	}
	if size := t.Size(); t.Qual&Atomic != 0 && t.Kind != Array && size > 0 && size <= 16 && size&(size-1) == 0 {
		return int(size)
	}
	if t.Record != nil {
		return t.Record.Align
	}
	return int(t.align)
}

// HasUserAlign reports whether an aligned attribute on a typedef set Align.
func (t *Type) HasUserAlign() bool { return t.userAlign != 0 }

// PreferredAlign returns the alignment of variables and of __alignof__. It
// exceeds Align only for the 8-byte scalars of i686.
func (t *Type) PreferredAlign() int {
	switch {
	case t.userAlign != 0:
	case t.Kind == Array || t.Kind == Complex:
		return max(t.Elem.PreferredAlign(), t.Align())
	case t.IsReal() && t.size == 8:
		return 8
	}
	return t.Align()
}

// Unqualified returns t without its qualifiers, _Atomic included.
func (t *Type) Unqualified() *Type {
	if t.Qual == 0 {
		return t
	}
	return t.unqual
}

// Qualified returns t with the qualifiers q added. Those of an array go to its
// elements (C17 6.7.3p10).
func (t *Type) Qualified(q Qual) *Type {
	q |= t.Qual
	if q == t.Qual || t.Kind == Invalid {
		return t
	}
	base := t.Unqualified()
	for v := base.variant; v != nil; v = v.variant {
		if v.Qual == q && v.Name == t.Name && v.userAlign == t.userAlign && v.MayAlias == t.MayAlias {
			return v
		}
	}
	v := t.clone()
	v.Qual, v.unqual = q, base
	if v.Kind == Array {
		v.Elem = v.Elem.Qualified(q)
	}
	v.variant, base.variant = base.variant, v
	return v
}

// Named returns t as written through the typedef name.
func (t *Type) Named(name string) *Type {
	v := t.clone()
	v.Name, v.nameQual = name, t.Qual
	return v
}

// NameQual returns the qualifiers that the typedef name implies.
func (t *Type) NameQual() Qual { return t.nameQual }

// Aligned returns t with the alignment that a typedef's attribute gives it.
func (t *Type) Aligned(align int) *Type {
	v := t.Unqualified().clone()
	v.userAlign = int32(align)
	return v.Qualified(t.Qual)
}

// Aliasing returns t with the may_alias attribute.
func (t *Type) Aliasing() *Type {
	v := t.Unqualified().clone()
	v.MayAlias = true
	return v.Qualified(t.Qual)
}

// Narrowed returns the unqualified integer type t with a Precision.
func (t *Type) Narrowed(precision uint8) *Type {
	v := t.clone()
	v.Precision = precision
	return v
}

// WithSignature returns the function type t with another signature.
func (t *Type) WithSignature(sig Signature) *Type {
	return FunctionOf(t.Elem, &sig)
}

func (t *Type) clone() *Type {
	v := *t
	v.variant, v.pointer = nil, nil
	if e := t.Enum; e != nil && !e.Complete {
		e.early = append(e.early, &v)
	}
	return &v
}

// ArrayOf returns the type of an array of n elements, or of UnknownLen.
func ArrayOf(elem *Type, n int64) *Type {
	return VariableArrayOf(elem, n, 0)
}

// VariableArrayOf returns an array type whose size in bytes is held by sizeVar.
// Its own length n is VariableLen, or a constant if only elem's size varies.
// With a sizeVar of 0 it is ArrayOf.
func VariableArrayOf(elem *Type, n int64, sizeVar int32) *Type {
	t := &Type{
		Kind: Array, Qual: elem.Qual, Elem: elem, Len: n, SizeVar: sizeVar,
		size: elem.Size() * max(n, 0), align: int32(elem.Align()),
		variable: elem.IsVariablyModified() || n == VariableLen,
	}
	if t.Qual != 0 {
		t.unqual = VariableArrayOf(elem.unqual, n, sizeVar)
	}
	return t
}

// FunctionOf returns the type of a function.
func FunctionOf(result *Type, sig *Signature) *Type {
	return &Type{Kind: Function, Elem: result, Func: sig, size: 1, align: 1, variable: result.IsVariablyModified()}
}

// NewEnum returns an enumerated type that is not yet complete.
func NewEnum(tag string) *Type {
	t := &Type{Kind: UInt, size: 4, align: 4, Enum: &Enum{Tag: tag}}
	t.Enum.early = []*Type{t}
	return t
}

// CompleteEnum gives the enumerated type t its underlying type.
func (t *Type) CompleteEnum(underlying *Type) {
	for _, v := range t.Enum.early {
		v.Kind, v.signed, v.size, v.align = underlying.Kind, underlying.signed, underlying.size, underlying.align
	}
	t.Enum.Complete, t.Enum.early = true, nil
}
