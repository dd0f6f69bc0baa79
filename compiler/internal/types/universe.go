package types

import (
	"cmp"

	"github.com/ccc/ccc/compiler/abi"
)

// Universe holds the basic types of one target. Derived types are cached in
// them, so a Universe serves one translation unit and is not safe for
// concurrent use until that unit has been analysed.
type Universe struct {
	Model *abi.Model

	Invalid, Void, Bool, Char, Int, UInt, Long, Double, Nullptr *Type

	Size, PtrDiff, WChar *Type // size_t, ptrdiff_t, wchar_t
	VoidPointer          *Type
	VaList               *Type // __builtin_va_list

	basic   [Float128 + 1]Type
	complex [Float128 + 1]*Type
}

// NewUniverse returns the basic types of the target that m describes.
func NewUniverse(m *abi.Model) *Universe {
	u := &Universe{Model: m}
	u.defineBasics()
	u.Invalid, u.Void, u.Bool, u.Char = u.Basic(Invalid), u.Basic(Void), u.Basic(Bool), u.Basic(Char)
	u.Int, u.UInt, u.Long, u.Double = u.Basic(Int), u.Basic(UInt), u.Basic(Long), u.Basic(Double)
	u.Nullptr = &Type{Kind: Nullptr, size: int64(m.PointerSize), align: int32(m.PointerSize)}
	u.PtrDiff = u.Integer(m.PointerSize, true)
	u.Size = u.Integer(m.PointerSize, false)
	u.WChar = u.Int
	if m.WCharIsLong {
		u.WChar = u.Long
	}
	if !m.WCharSigned {
		u.WChar = u.Unsigned(u.WChar)
	}
	u.VoidPointer = u.PointerTo(u.Void)
	u.VaList = u.vaList()
	return u
}

func (u *Universe) defineBasics() {
	m := u.Model
	define := func(size, align int, format Format, kinds ...Kind) {
		for _, k := range kinds {
			signed := k >= SChar && k <= UInt128 && (k-SChar)%2 == 0 || k == Char && m.CharSigned
			u.basic[k] = Type{Kind: k, Format: format, signed: signed, size: int64(size), align: int32(align)}
		}
	}
	define(1, 1, 0, Invalid, Void, Bool, Char, SChar, UChar)
	define(2, 2, 0, Short, UShort)
	define(4, 4, 0, Int, UInt)
	define(m.PointerSize, m.PointerSize, 0, Long, ULong)
	define(8, m.Align8, 0, LongLong, ULongLong)
	define(16, 16, 0, Int128, UInt128)
	define(4, 4, Binary32, Float, Float32)
	define(8, m.Align8, Binary64, Double, Float64, Float32x)
	define(16, 16, Binary128, Float128)
	long := Binary128
	if m.LongDouble == abi.X87Extended {
		long = X87Extended
	}
	define(m.LongDoubleSize, m.LongDoubleAlign, long, LongDouble, Float64x)
}

func (u *Universe) vaList() *Type {
	switch u.Model.VaList {
	case abi.VaListCharPointer:
		return u.PointerTo(u.Char)
	case abi.VaListVoidPointer:
		return u.VoidPointer
	}
	t := NewRecord(Struct, "__va_list_tag")
	for _, f := range u.Model.VaListFields {
		field := Field{Name: f.Name, Type: u.Int}
		if f.Pointer {
			field.Type = u.VoidPointer
		}
		t.Record.Fields = append(t.Record.Fields, field)
	}
	u.LayOut(t, Packing{})
	if u.Model.VaList == abi.VaListRecordArray {
		return ArrayOf(t, 1)
	}
	return t
}

// Basic returns the type of kind k, which is at most Float128.
func (u *Universe) Basic(k Kind) *Type { return &u.basic[k] }

// Integer returns the integer type of lowest rank with the given size in
// bytes, or nil if there is none.
func (u *Universe) Integer(size int, signed bool) *Type {
	for k := SChar; k <= UInt128; k++ {
		if t := u.Basic(k); t.size == int64(size) && t.signed == signed {
			return t
		}
	}
	return nil
}

// Unsigned returns the unsigned type that corresponds to the integer type t.
func (u *Universe) Unsigned(t *Type) *Type {
	switch {
	case t.Kind == Char:
		return u.Basic(UChar)
	case t.signed:
		return u.Basic(t.Kind + 1)
	}
	return u.Basic(t.Kind)
}

// PointerTo returns the type of a pointer to t.
func (u *Universe) PointerTo(t *Type) *Type {
	if t.pointer == nil {
		size := u.Model.PointerSize
		t.pointer = &Type{Kind: Pointer, Elem: t, size: int64(size), align: int32(size), variable: t.IsVariablyModified()}
	}
	return t.pointer
}

// ComplexOf returns the complex type whose parts have the real type t.
func (u *Universe) ComplexOf(t *Type) *Type {
	if u.complex[t.Kind] == nil {
		part := u.Basic(t.Kind)
		u.complex[t.Kind] = &Type{Kind: Complex, Elem: part, size: 2 * part.size, align: part.align}
	}
	return u.complex[t.Kind]
}

// VectorOf returns the type of a GNU vector of n elements.
func (u *Universe) VectorOf(elem *Type, n int64) *Type {
	size := elem.size * n
	align := min(size, cmp.Or(int64(u.Model.MaxVectorAlign), size))
	return &Type{Kind: Vector, Elem: elem.Unqualified(), Len: n, size: size, align: int32(align)}
}

// Promoted returns t after the integer promotions (C17 6.3.1.1p2).
func (u *Universe) Promoted(t *Type) *Type {
	switch {
	case t.Kind >= Bool && t.Kind < Int:
		return u.Int
	case t.Enum != nil:
		return u.Basic(t.Kind)
	}
	return t
}

// ArgumentPromoted returns t after the default argument promotions
// (C17 6.5.2.2p6).
func (u *Universe) ArgumentPromoted(t *Type) *Type {
	if t.Kind == Float {
		return u.Double
	}
	return u.Promoted(t)
}

// CommonReal returns the type to which the usual arithmetic conversions bring
// two promoted real types (C17 6.3.1.8).
func (u *Universe) CommonReal(a, b *Type) *Type {
	if a.Kind < b.Kind {
		a, b = b, a
	}
	if a.IsInteger() && a.Precision|b.Precision != 0 {
		pa, pb := cmp.Or(int(a.Precision), a.Bits()), cmp.Or(int(b.Precision), b.Bits())
		if pa > pb || pa == pb && !a.signed {
			return a
		}
		return b
	}
	if a.signed && !b.signed && a.size == b.size {
		return u.Unsigned(a)
	}
	return a
}
