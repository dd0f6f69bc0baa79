package opt

import "github.com/ccc/ccc/compiler/ir"

// A slot that is accessed as vectors is cut into whole vectors, provided that each
// of its other accesses is one of a lane. Those become extractions and insertions.

// holdsVectors reports whether the slot's variables are vectors.
func (l *layout) holdsVectors() bool { return l.vectors && !l.ragged && !l.inMemory }

// fitsVectors reports whether an access is one of whole vectors or of a lane.
func fitsVectors(in *ir.Inst, t ir.Type, offset, size int64) bool {
	switch in.Op {
	case ir.OpMemCopy:
		return (offset|size)%ir.VectorSize == 0
	case ir.OpMemSet:
		return (offset|size)%int64(ir.LaneI32.Size()) == 0
	}
	return (t == ir.V128 || t.Size() <= maxComposedAccess) && offset%size == 0
}

// separateVectors leaves in memory a slot of vectors that is copied to or from one of scalars.
func (s *slotSplitter) separateVectors(memcopy ir.Value) {
	in := &s.Insts[memcopy]
	a, b := &s.layouts[s.Insts[in.A].A], &s.layouts[s.Insts[in.B].A]
	if b.holdsVectors() {
		a, b = b, a
	}
	if a.holdsVectors() && !b.vectors && !b.inMemory {
		a.inMemory = true
	}
}

// laneAt returns the address of the vector variable that holds size bytes at an
// address, and their number as a lane.
func (s *slotSplitter) laneAt(address ir.Value, size int64) (vector ir.Value, i int) {
	within := s.Insts[address].Int() % ir.VectorSize
	return s.Offset(address, -within), int(within / size)
}

func (s *slotSplitter) readLane(t ir.Type, address ir.Value, size int64, signed bool) ir.Value {
	at, i := s.laneAt(address, size)
	x := s.ExtractLane(ir.LaneOf(t, int(size)), s.Load(ir.V128, at, ir.Access{}), i)
	if size < int64(t.Size()) {
		return s.Extend(t, x, 8*int(size), signed)
	}
	return x
}

func (s *slotSplitter) writeLane(address, x ir.Value, size int64) {
	at, i := s.laneAt(address, size)
	lane := ir.LaneOf(s.Type(x), int(size))
	x = s.Resize(lane.Scalar(), x, false)
	s.Store(at, s.InsertLane(lane, s.Load(ir.V128, at, ir.Access{}), x, i), ir.Access{})
}

// isLane reports whether size bytes at an address are a proper part of a vector variable.
func (s *slotSplitter) isLane(address ir.Value, size int64) bool {
	return size < ir.VectorSize && s.variables[s.variableAt(address)].typ == ir.V128
}
