package lower

import (
	"math/bits"
	"slices"
	"sort"

	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// bitRange is a run of bits inside the span bytes at some address.
//
// Those bytes are accessed in chunks, each the largest power of two that is left, up to
// eight. Nearly always there is one; packed records and odd sizes need several.
type bitRange struct{ offset, width, span uint8 }

// exactBits returns the range that touches no more bytes than it must.
func exactBits(offset, width uint8) bitRange {
	return bitRange{offset, width, uint8((int(offset) + int(width) + 7) / 8)}
}

// chunkSize returns the size of the next access when so many bytes are left.
func chunkSize(left int) int { return min(1<<(bits.Len(uint(left))-1), 8) }

// bitField returns the place of a bit-field. It is accessed through the smallest aligned
// unit that holds it, unless that would touch another memory location (C17 3.14).
func (f *function) bitField(record place, field *types.Field, t *types.Type) place {
	start, r := field.Offset, exactBits(field.BitOffset, field.Width)
	end := start + int64(r.span)
	for size := int64(1); size <= min(t.Size(), 8); size *= 2 {
		unit := start &^ (size - 1)
		if end > unit+size {
			continue
		}
		if size > int64(r.span) && holdsOnlyBitFields(record.typ, unit, unit+size) {
			r.offset, r.span, start = r.offset+uint8(8*(start-unit)), uint8(size), unit
		}
		break
	}
	p := f.at(record, start, t)
	p.bits = r
	return p
}

// holdsOnlyBitFields reports whether the bytes from start to end lie inside the record t
// and hold nothing but padding and one sequence of adjacent bit-fields.
func holdsOnlyBitFields(t *types.Type, start, end int64) bool {
	if end > t.Size() || t.Kind == types.Union {
		return end <= t.Size()
	}
	fields := t.Record.Fields
	after := sort.Search(len(fields), func(i int) bool { return fields[i].Offset >= end })
	for _, field := range slices.Backward(fields[:after]) {
		switch {
		case !field.IsBitField:
			return field.Offset+field.Type.Size() <= start && field.Offset <= start
		case field.Width == 0:
			return field.Offset <= start
		case field.Offset < start:
			return true
		}
	}
	return true
}

// loadBits returns the bits of p in the low end of an integer of type t. Those above are unspecified.
func (f *function) loadBits(p place, t ir.Type) ir.Value {
	var result ir.Value
	for at, size := 0, 0; at < int(p.bits.span); at += size {
		size = chunkSize(int(p.bits.span) - at)
		chunk, chunkType := f.at(p, int64(at), p.typ), ir.IntType(size)
		x := f.b.Load(chunkType, chunk.addr, f.access(chunk, chunkType, size))
		if x = f.shiftInto(t, x, 8*at-int(p.bits.offset)); result != 0 {
			x = f.b.Binary(ir.OpOr, result, x)
		}
		result = x
	}
	return result
}

// storeBits writes the low end of the integer x to the bits of p.
func (f *function) storeBits(p place, x ir.Value) {
	for at, size := 0, 0; at < int(p.bits.span); at += size {
		size = chunkSize(int(p.bits.span) - at)
		chunk, t := f.at(p, int64(at), p.typ), ir.IntType(size)
		a := f.access(chunk, t, size)
		start := int(p.bits.offset) - 8*at
		part := f.shiftInto(t, x, start)
		mask := lowMask(min(start+int(p.bits.width), 8*size)) &^ lowMask(start)
		if mask != lowMask(8*size) {
			kept := f.b.BinaryInt(ir.OpAnd, f.b.Load(t, chunk.addr, a), int64(^mask))
			part = f.b.Binary(ir.OpOr, kept, f.maskBits(part, mask))
		}
		f.b.Store(chunk.addr, part, a)
	}
}

// shiftInto returns the unsigned integer x, shifted left or if that is negative right, as type t.
func (f *function) shiftInto(t ir.Type, x ir.Value, left int) ir.Value {
	if n, ok := f.b.IntValue(x); ok && t <= ir.I64 && (n >= 0 || left >= 0 && t <= f.b.Type(x)) {
		return f.b.Int(t, n>>max(-left, 0)<<max(left, 0))
	}
	if left < 0 {
		x = f.b.BinaryInt(ir.OpLShr, x, int64(-left))
	}
	if x = f.b.Resize(t, x, false); left > 0 {
		x = f.b.BinaryInt(ir.OpShl, x, int64(left))
	}
	return x
}

func (f *function) maskBits(x ir.Value, mask uint64) ir.Value {
	t := f.b.Type(x)
	if n, ok := f.b.IntValue(x); ok {
		return f.b.Int(t, n&int64(mask))
	}
	return f.b.Binary(ir.OpAnd, x, f.b.Const(t, mask, 0))
}

// lowMask returns n one bits, or as near to that as 0 to 64 allow.
func lowMask(n int) uint64 { return 1<<max(n, 0) - 1 }

// extendField returns the value of the bit-field p whose bits are the low end of x.
func (f *function) extendField(x ir.Value, p place) ir.Value {
	width := int(p.bits.width)
	unused := int64(f.b.Type(x).Bits() - width)
	switch {
	case unused == 0:
		return x
	case p.typ.IsSigned():
		return f.b.BinaryInt(ir.OpAShr, f.b.BinaryInt(ir.OpShl, x, unused), unused)
	case width > 64:
		return f.b.BinaryInt(ir.OpLShr, f.b.BinaryInt(ir.OpShl, x, unused), unused)
	}
	return f.maskBits(x, lowMask(width))
}
