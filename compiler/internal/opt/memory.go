package opt

import "github.com/ccc/ccc/compiler/ir"

// memoryState serves the part of the simplifier that removes loads and stores.
//
// Equal addresses have one number, and each address keeps a chain of its loads and
// stores. A load looks there for the nearest one that dominates it, and then searches
// backwards through all paths between the two for a write that might interfere.
// Most loads have no such partner, and cost nothing; a search gives up early.
type memoryState struct {
	writes    []ir.Value // the instructions that may change memory, block after block
	nextWrite int32      // the first of them that the walk has not passed
	searches  int32
	work      []ir.BlockID
}

const (
	maxSearchSteps   = 100 // blocks and writes between two accesses
	maxStoreDistance = 24  // instructions between a dead store and the one that kills it
)

func (m *memoryState) isNextWrite(v ir.Value) bool {
	return int(m.nextWrite) < len(m.writes) && m.writes[m.nextWrite] == v
}

// surveyMemory lists the writes, and returns the number of instructions.
func (s *simplifier) surveyMemory() (count int) {
	m := &s.memory
	m.writes, m.searches = m.writes[:0], 0
	for _, b := range s.cfg.Order {
		s.blocks[b].firstWrite = int32(len(m.writes))
		for v := s.Blocks[b].First; v != 0; v = s.Next(v) {
			count++
			if s.Op(v) >= ir.OpStore && s.w.isWrite(v) {
				m.writes = append(m.writes, v)
			}
		}
		s.blocks[b].endWrite = int32(len(m.writes))
	}
	return count
}

func (s *simplifier) visitLoad(v ir.Value) {
	in := s.Insts[v]
	if isPlain(&in) {
		x := s.loadConstant(in, extent(s.Func, v))
		if x == 0 {
			x = s.reuseAccess(v)
		}
		if x != 0 {
			s.w.unfinished = s.w.unfinished || s.isPrivateSlot(s.rootOf(in.A)) // its stores may now be dead
			s.replace(v, x)
			return
		}
		s.noteAccess(v)
	}
	s.about(v).bits = s.computeBits(in)
}

func (s *simplifier) noteAccess(v ir.Value) {
	address := s.Insts[v].A
	previous := s.nearestAccess(address)
	s.about(address).lastAccess = v
	info := s.about(v)
	info.previousAccess, info.nextWrite = previous, s.memory.nextWrite
}

// nearestAccess returns the last load or store of an address that dominates the
// place of the walk, or none. Those that do not will never do so again.
func (s *simplifier) nearestAccess(address ir.Value) ir.Value {
	v := s.about(address).lastAccess
	for v != 0 && !s.available(v) {
		v = s.values[v].previousAccess
	}
	s.values[address].lastAccess = v
	return v
}

// heldValue returns what a load has yielded or a store has written.
func (s *simplifier) heldValue(access ir.Value) ir.Value {
	if in := &s.Insts[access]; in.Op == ir.OpStore {
		return in.B
	}
	return access
}

// reuseAccess returns the value of a load if an earlier access has it, or none.
func (s *simplifier) reuseAccess(load ir.Value) ir.Value {
	in, size := s.Insts[load], s.AccessSize(load)
	earlier := s.nearestAccess(in.A)
	if earlier == 0 || s.AccessSize(earlier) < size {
		return 0
	}
	x := s.heldValue(earlier)
	t := s.Type(x)
	integers := t.IsInt() && in.Type.IsInt() && max(t, in.Type) <= ir.I64
	recast := t.IsInt() != in.Type.IsInt() && size == t.Size() && size == in.Type.Size() &&
		size <= s.Module.Ptr.Size() && s.w.stage != lowered
	if !integers && !recast && (t != in.Type || size != t.Size()) || !s.unchangedSince(earlier, s.locate(load)) {
		return 0
	}
	switch {
	case recast:
		return s.unary(ir.OpBitcast, in.Type, x)
	case t > in.Type:
		x = s.unary(ir.OpTrunc, in.Type, x)
	}
	switch {
	case size == in.Type.Size():
		return x
	case in.Flags&ir.Signed != 0:
		return s.extend(ir.OpSext, in.Type, x, 8*size)
	}
	return s.extend(ir.OpZext, in.Type, x, 8*size)
}

// unchangedSince reports whether no path from an access that dominates the place
// of the walk can write to a location.
func (s *simplifier) unchangedSince(access ir.Value, l location) bool {
	m := &s.memory
	home, after := s.BlockOf(access), s.values[access].nextWrite
	steps := int32(maxSearchSteps)
	if home == s.Block {
		return s.leaveAlone(after, m.nextWrite, l, &steps)
	}
	if !s.leaveAlone(s.blocks[s.Block].firstWrite, m.nextWrite, l, &steps) || !s.leaveAlone(after, s.blocks[home].endWrite, l, &steps) {
		return false
	}
	m.searches++
	s.blocks[home].searched = m.searches
	m.work = append(m.work[:0], s.Block)
	for i := 0; i < len(m.work); i++ {
		preds := s.cfg.Preds(m.work[i])
		if steps -= int32(len(preds)); steps < 0 {
			return false
		}
		for _, p := range preds {
			if block := &s.blocks[p]; block.searched != m.searches && !block.dead {
				block.searched, m.work = m.searches, append(m.work, p)
				if !s.leaveAlone(block.firstWrite, block.endWrite, l, &steps) {
					return false
				}
			}
		}
	}
	return true
}

// leaveAlone reports whether a stretch of the writes leaves a location alone.
func (s *simplifier) leaveAlone(first, end int32, l location, steps *int32) bool {
	if *steps -= end - first; *steps < 0 {
		return false
	}
	for _, v := range s.memory.writes[first:end] {
		if s.mayWrite(v, l) {
			return false
		}
	}
	return true
}

func (s *simplifier) visitWrite(v ir.Value) {
	if in := s.Insts[v]; in.Op <= ir.OpMemSet && isPlain(&in) {
		root := s.rootOf(in.A)
		switch {
		case s.isPrivateSlot(root) && !s.usageOf(root).read,
			extent(s.Func, v) == 0, in.Op == ir.OpMemCopy && in.A == in.B:
			s.remove(v)
		case in.Op == ir.OpStore || s.shrinkToStore(v):
			s.visitStore(v)
		}
	}
	s.memory.nextWrite++
}

// shrinkToStore turns a copy or a constant fill of one word or less into a store.
func (s *simplifier) shrinkToStore(v ir.Value) bool {
	in, size := s.Insts[v], extent(s.Func, v)
	if s.w.stage == lowered || uint64(size) > uint64(s.Module.Ptr.Size()) || size&(size-1) != 0 {
		return false
	}
	t, access := ir.IntType(int(size)), pieceAccess(in.Aux, 0, uint8(size))
	var x ir.Value
	if in.Op == ir.OpMemCopy {
		x = s.Load(t, in.B, access)
		s.visitLoad(x)
		s.SetBefore(v)
	} else if n, ok := s.IntValue(in.B); ok {
		x = s.Int(t, n&0xff*everyByte)
	} else {
		return false
	}
	store := s.Store(in.A, s.Resolve(x), access)
	s.update(v, s.Insts[store]) // v keeps its place among the writes
	s.Remove(store)
	return true
}

func (s *simplifier) visitStore(v ir.Value) {
	in, size := s.Insts[v], s.AccessSize(v)
	earlier := s.nearestAccess(in.A)
	sameSize := earlier != 0 && s.AccessSize(earlier) == size

	// A store may change the type of the memory. So alias classes do not keep others
	// away from it, and it repeats an earlier access only if it has the same class.
	untyped := s.locate(v)
	untyped.class = 0
	repeats := sameSize && s.heldValue(earlier) == in.B && s.Insts[earlier].Access().Class == in.Access().Class
	if s.Op(in.B) == ir.OpUndef || repeats && s.unchangedSince(earlier, untyped) {
		s.remove(v)
		return
	}
	if in.Aux != 0 {
		in.B = s.demanded(in.B, lowBits(8*size))
		s.update(v, in)
	}
	if sameSize && s.Op(earlier) == ir.OpStore && s.unreadSince(earlier, v, untyped) {
		s.values[in.A].lastAccess = s.values[earlier].previousAccess
		s.remove(earlier)
	}
	s.noteAccess(v)
	s.values[v].nextWrite++
}

// unreadSince reports whether a store lies shortly before v in its block, and
// nothing between the two can read a location.
func (s *simplifier) unreadSince(store, v ir.Value, l location) bool {
	for range maxStoreDistance {
		if v = s.Prev(v); v == 0 || v == store || s.mayRead(v, l) {
			break
		}
	}
	return v == store
}
