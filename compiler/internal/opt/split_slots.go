package opt

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// slotSplitter finds the stack slots that can live in registers, and cuts each
// into variables.
//
// A slot qualifies if its address is only ever the very address of a load, store,
// copy or fill. It is cut wherever an access begins or ends, and a copy between two
// slots passes their cuts on to each other. Then every access is rewritten into
// loads and stores of whole variables: one that spans several puts them together or
// takes them apart with shifts, most of which the simplifier later cancels.
type slotSplitter struct {
	ir.Builder
	layouts   []layout // by SlotID
	variables []variable
	accesses  []ir.Value // the instructions that mention a slot
	copies    []ir.Value // those from one slot to another
	operands  []*ir.Value
}

// byteSet has a bit for each byte of a slot.
type byteSet = uint64

const (
	maxSplitSize      = 64 // the bits of a byteSet
	maxPiecesToCopy   = 16 // a copy or fill is not turned into more moves than this
	maxComposedAccess = 8
)

// layout says how a slot is accessed, and then how it is cut.
type layout struct {
	used, cuts            byteSet // a cut lies before its byte
	f32, f64, i64, signed byteSet // where such accesses begin
	wide                  ir.Type // of its scalar accesses beyond maxComposedAccess; it may have no others
	inMemory, copied      bool
	vectors, ragged       bool // some access is of a vector; some access does not fit vectors
	firstVariable         int32
}

// variable is a piece of a slot. One that is narrower than its type is kept extended.
type variable struct {
	offset, size uint8
	typ          ir.Type
	signed       bool
}

func byteRange(offset, size int64) byteSet { return (1<<size - 1) << offset }

// split reports whether there are any variables.
func (s *slotSplitter) split(f *ir.Func, order []ir.BlockID) bool {
	s.Func = f
	s.layouts = dense.Zeroed(s.layouts, len(f.Slots))
	s.variables, s.accesses, s.copies = s.variables[:0], s.accesses[:0], s.copies[:0]
	for _, b := range order {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			s.survey(v)
		}
	}
	for i := range s.copies {
		s.shareCuts(s.copies[i])
		s.shareCuts(s.copies[len(s.copies)-1-i])
	}
	for _, v := range s.copies {
		s.separateVectors(v)
	}
	for id := range s.layouts {
		s.cut(&s.layouts[id])
	}
	if len(s.variables) == 0 {
		return false
	}
	for _, v := range s.accesses {
		s.rewrite(v)
	}
	return true
}

func (s *slotSplitter) survey(v ir.Value) {
	in := &s.Insts[v]
	s.operands = s.Operands(v, s.operands)
	slots := 0
	for i, x := range s.operands {
		address := &s.Insts[*x]
		if address.Op != ir.OpSlotAddr {
			continue
		}
		slots++
		l, slot, offset := &s.layouts[address.A], &s.Slots[address.A], address.Int()
		size := int64(-1)
		if i == 0 && in.Op >= ir.OpLoad && in.Op <= ir.OpMemSet || i == 1 && in.Op == ir.OpMemCopy {
			size = extent(s.Func, v)
		}
		if size <= 0 || in.Flags&^(ir.Signed|ir.Unaligned) != 0 || slot.Fixed ||
			slot.Size > maxSplitSize || offset < 0 || offset > slot.Size-size {
			l.inMemory = true
			continue
		}
		l.note(in, valueType(s.Func, in), offset, size)
	}
	if slots > 0 {
		s.accesses = append(s.accesses, v)
	}
	if slots == 2 && in.Op == ir.OpMemCopy {
		s.copies = append(s.copies, v)
	}
}

func (l *layout) note(in *ir.Inst, t ir.Type, offset, size int64) {
	start := byteSet(1) << offset
	l.vectors, l.ragged = l.vectors || t == ir.V128, l.ragged || !fitsVectors(in, t, offset, size)
	if t.Size() > maxComposedAccess && t != ir.V128 {
		l.inMemory = l.inMemory || offset != 0 || size != int64(t.Size()) || l.wide != t && l.used != 0
		l.wide = t
	} else if l.wide != ir.Void {
		l.inMemory = true
	}
	l.used |= byteRange(offset, size)
	l.cuts |= start | start<<size
	switch {
	case t == ir.Void:
		l.copied = true
	case t == ir.F32:
		l.f32 |= start
	case t == ir.F64:
		l.f64 |= start
	case size == 8:
		l.i64 |= start
	case in.Flags&ir.Signed != 0 && size < 4:
		l.signed |= start
	}
}

func (s *slotSplitter) shareCuts(memcopy ir.Value) {
	in, size := &s.Insts[memcopy], extent(s.Func, memcopy)
	a, b := &s.Insts[in.A], &s.Insts[in.B]
	if la, lb := &s.layouts[a.A], &s.layouts[b.A]; !la.inMemory && !lb.inMemory {
		la.adopt(a.Int(), lb, b.Int(), size)
		lb.adopt(b.Int(), la, a.Int(), size)
	}
}

func (l *layout) adopt(offset int64, from *layout, fromOffset, size int64) {
	move := func(set byteSet) byteSet { return set >> fromOffset & byteRange(0, size) << offset }
	l.vectors = l.vectors || from.holdsVectors() && !l.ragged
	l.cuts |= move(from.cuts)
	l.f32 |= move(from.f32)
	l.f64 |= move(from.f64)
	l.i64 |= move(from.i64)
	l.signed |= move(from.signed)
}

// cut makes the variables of a slot, and leaves a cut just where each begins.
func (s *slotSplitter) cut(l *layout) {
	if l.inMemory || l.used == 0 || l.vectors && l.ragged {
		l.inMemory = true
		return
	}
	l.firstVariable = int32(len(s.variables))
	var starts byteSet
	for rest := l.used; rest != 0; {
		piece := s.pieceAt(l, bits.TrailingZeros64(rest))
		s.variables = append(s.variables, piece)
		starts |= 1 << piece.offset
		rest &^= byteRange(int64(piece.offset), int64(piece.size))
	}
	l.cuts = starts
	if l.copied && bits.OnesCount64(starts) > maxPiecesToCopy {
		l.inMemory, s.variables = true, s.variables[:l.firstVariable]
	}
}

func (s *slotSplitter) pieceAt(l *layout, offset int) variable {
	if l.vectors {
		return variable{offset: uint8(offset &^ (ir.VectorSize - 1)), size: ir.VectorSize, typ: ir.V128}
	}
	if l.wide != ir.Void {
		return variable{size: uint8(l.wide.Size()), typ: l.wide}
	}
	start := byteSet(1) << offset
	room := min(1+bits.TrailingZeros64(l.cuts>>offset>>1), maxSplitSize-offset)
	size := min(room, s.Module.Ptr.Size())
	switch {
	case room == 8 && (l.f64|l.i64)&start != 0:
		size = 8
	case size != room || size&(size-1) != 0: // padding, or bytes that are only copied
		size = 1 << min(bits.Len(uint(size))-1, bits.TrailingZeros(uint(offset)))
	}
	piece := variable{uint8(offset), uint8(size), ir.IntType(size), size < 4 && l.signed&start != 0}
	if size == 4 && l.f32&start != 0 {
		piece.typ = ir.F32
	} else if size == 8 && l.f64&start != 0 {
		piece.typ = ir.F64
	}
	return piece
}

// variableAt returns the index of the variable that holds the byte at an address, or -1.
func (s *slotSplitter) variableAt(address ir.Value) int32 {
	in := &s.Insts[address]
	if in.Op != ir.OpSlotAddr || s.layouts[in.A].inMemory {
		return -1
	}
	l := &s.layouts[in.A]
	return l.firstVariable + int32(bits.OnesCount64(l.cuts&byteRange(0, in.Int()+1))) - 1
}
