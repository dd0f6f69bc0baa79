package types

import (
	"cmp"

	"github.com/ccc/ccc/compiler/diag"
)

// Record is the part of a struct or union type that its variants share.
type Record struct {
	Tag    string
	Fields []Field // in order of declaration, unnamed bit-fields included
	Size   int64
	Align  int
	// SizeVar is as in Type, for a record with a member of variable size.
	SizeVar int32

	Complete    bool
	HasConst    bool // some member, at any depth, is const
	HasVolatile bool // some member, at any depth, is volatile
	Flexible    bool // ends in a flexible array member
	MayAlias    bool // the may_alias attribute
	// Transparent marks a transparent union. As a parameter it travels like
	// its first member.
	Transparent bool

	members Extent
}

// Field is a member of a struct or union.
type Field struct {
	Name string // empty for an anonymous record and an unnamed bit-field
	Type *Type
	Pos  diag.Pos

	// A bit-field occupies Width bits, starting at bit BitOffset (0 to 7, from
	// the least significant) of the byte at Offset. In a packed record those
	// may span one byte more than Type has.
	IsBitField bool
	BitOffset  uint8
	Width      uint8
	Offset     int64
	// OffsetVar names a hidden variable that is added to Offset, or is 0. The
	// members after one of variable size have it.
	OffsetVar int32

	Packed     bool // the packed attribute
	Deprecated bool
	UserAlign  int // from _Alignas or the aligned attribute, or 0
	Align      int // the alignment that layout gave the member
}

// Packing holds what changes the layout of a whole record.
type Packing struct {
	Packed   bool // the packed attribute
	MaxAlign int  // from #pragma pack, or 0
	Align    int  // from the aligned attribute, or 0
}

// NewRecord returns an incomplete type of kind Struct or Union.
func NewRecord(kind Kind, tag string) *Type {
	return &Type{Kind: kind, Record: &Record{Tag: tag, Align: 1}}
}

// LayOut places the fields of the record type t and completes it.
//
// This is the System V layout with gcc's extensions. A member goes to the next
// multiple of its alignment. A bit-field goes to the next free bit, unless it
// would then touch more alignment units of its type than the type itself does;
// packing of either kind lifts that rule. A bit-field of width zero moves to
// its type's next boundary whatever the packing.
func (u *Universe) LayOut(t *Type, p Packing) {
	r := t.Record
	var next, end bitPosition
	align := max(p.Align, 1)
	for i := range r.Fields {
		f := &r.Fields[i]
		if t.Kind == Union {
			next = bitPosition{}
		}
		f.Packed = f.Packed || p.Packed
		f.Align = memberAlign(f, p)
		if f.IsBitField {
			u.placeBitField(&next, f, p)
		} else {
			next.alignTo(f.Align)
			f.Offset = next.bytes
			next.bytes += f.Type.Size()
		}
		if !f.IsBitField || f.Name != "" || u.Model.UnnamedBitFieldsAlign {
			align = max(align, f.Align)
		}
		end.bytes = max(end.bytes, next.bytes+(next.bits+7)/8)
		r.noteMember(f.Type)
	}
	end.alignTo(align)
	r.Size, r.Align, r.Complete = end.bytes, align, true
}

func (r *Record) noteMember(t *Type) {
	r.Flexible = t.Kind == Array && t.Len == UnknownLen
	for t.Kind == Array {
		t = t.Elem
	}
	r.HasConst = r.HasConst || t.Qual&Const != 0 || t.Record != nil && t.Record.HasConst
	r.HasVolatile = r.HasVolatile || t.Qual&Volatile != 0 || t.Record != nil && t.Record.HasVolatile
}

func memberAlign(f *Field, p Packing) int {
	align := f.Type.Align()
	if f.IsBitField && f.Width == 0 {
		return max(align, f.UserAlign)
	}
	// Under #pragma pack, a packed bit-field still aligns its record.
	if f.Packed && (!f.IsBitField || p.MaxAlign == 0) {
		align = 1
	}
	align = max(align, f.UserAlign)
	if p.MaxAlign != 0 {
		align = min(align, p.MaxAlign)
	}
	return align
}

// bitPosition is an offset in a record, split so that it cannot overflow.
type bitPosition struct{ bytes, bits int64 }

func (b *bitPosition) alignTo(align int) {
	a := int64(align)
	b.bytes = (b.bytes + (b.bits+7)/8 + a - 1) / a * a
	b.bits = 0
}

func (u *Universe) placeBitField(b *bitPosition, f *Field, p Packing) {
	width := int64(f.Width)
	// One that exactly covers an aligned integer is aligned like that integer,
	// which shows only if a typedef has changed the alignment of its own type.
	whole := width >= 8 && width&(width-1) == 0 && b.bits == 0 && b.bytes%(width/8) == 0 && !f.Packed
	if whole {
		integer := u.Integer(int(width/8), false)
		align := integer.Align()
		if f.UserAlign != 0 {
			align = integer.PreferredAlign()
		}
		f.Align = max(f.Align, min(align, cmp.Or(p.MaxAlign, align)))
	}
	switch {
	case width == 0:
		b.alignTo(f.Align)
	case f.UserAlign != 0:
		b.alignTo(min(f.UserAlign, f.Align))
	}
	if width != 0 && !whole && !f.Packed && p.MaxAlign == 0 {
		unit := int64(f.Type.Align())
		start := b.bytes%unit*8 + b.bits
		if (start+width+unit*8-1)/(unit*8) > f.Type.Size()/unit {
			b.alignTo(int(unit))
		}
	}
	f.Offset, f.BitOffset = b.bytes, uint8(b.bits)
	b.bytes += (b.bits + width) / 8
	b.bits = (b.bits + width) % 8
}
