package opt

import "github.com/ccc/ccc/compiler/ir"

// Alias analysis. Two accesses are apart if they lie at different constant
// offsets from one base, in different objects, or have different alias classes.
// An object whose address has not escaped is apart from every other pointer.

// location is the memory that an access touches.
type location struct {
	base, root   ir.Value // see splitConstant and rootOf
	offset, size int64
	class        ir.AliasClass
}

// slotUsage says what is done with the addresses within a slot.
type slotUsage struct {
	read    bool
	escapes bool // one is used other than to access memory or to derive another
}

// locate describes what a load or store touches, or what a copy or fill writes.
func (s *simplifier) locate(v ir.Value) location {
	in := &s.Insts[v]
	l := s.locateRange(s.Resolve(in.A), extent(s.Func, v))
	if in.Op == ir.OpLoad || in.Op == ir.OpStore {
		l.class = in.Access().Class
	}
	return l
}

func (s *simplifier) locateRange(address ir.Value, size int64) location {
	base, offset := splitConstant(s.Func, address)
	return location{base: base, root: s.rootOf(address), offset: offset, size: size}
}

// rootOf returns the pointer from which p is derived by OpPtrAdd alone.
func (s *simplifier) rootOf(p ir.Value) ir.Value {
	root := p
	for s.Op(root) == ir.OpPtrAdd {
		if known := s.about(root).root; known != 0 {
			root = s.Resolve(known)
		} else {
			root = s.Resolve(s.Insts[root].A)
		}
	}
	if root != p {
		s.about(p).root = root
	}
	return root
}

// noteSlotUses records what v does with addresses in slots.
func (s *simplifier) noteSlotUses(v ir.Value) {
	op := s.Op(v)
	s.w.operands = s.Operands(v, s.w.operands)
	for i, x := range s.w.operands {
		root := &s.Insts[s.rootOf(*x)]
		if root.Op != ir.OpSlotAddr {
			continue
		}
		switch usage := &s.memory.slots[root.A]; {
		case s.Slots[root.A].Fixed:
			usage.escapes = true
		case op == ir.OpLoad, op == ir.OpMemCopy && i == 1:
			usage.read = true
		case i == 0 && (op == ir.OpPtrAdd || op == ir.OpStore || op == ir.OpMemCopy || op == ir.OpMemSet):
		default:
			usage.escapes = true
		}
	}
}

// isPrivateSlot reports whether root is a slot that no other code can reach.
func (s *simplifier) isPrivateSlot(root ir.Value) bool {
	in := &s.Insts[root]
	return in.Op == ir.OpSlotAddr && !s.memory.slots[in.A].escapes
}

// isObject reports whether root is an object that overlaps no other.
func (s *simplifier) isObject(root ir.Value) bool {
	switch in := &s.Insts[root]; in.Op {
	case ir.OpSlotAddr:
		return !s.Slots[in.A].Fixed
	case ir.OpSymAddr:
		symbol := s.Module.Symbols[in.A]
		return symbol.Alias == 0 && symbol.Linkage != ir.Weak
	}
	return false
}

// isHiddenFrom reports whether the object root cannot be reached from another root.
func (s *simplifier) isHiddenFrom(root, other ir.Value) bool {
	if !s.isObject(root) {
		return false
	}
	if in := &s.Insts[root]; in.Op == ir.OpSymAddr {
		return s.isObject(other) || !s.w.usageOf(in.Symbol()).escapes
	}
	return s.isObject(other) || s.isPrivateSlot(root) || s.Op(other) == ir.OpParam
}

func (s *simplifier) mayOverlap(a, b location) bool {
	switch {
	case sameBase(s.Func, a.base, b.base):
		distance := signExtend(b.offset-a.offset, s.Module.Ptr.Bits())
		return distance < a.size && -distance < b.size
	case a.class != b.class && a.class != 0 && b.class != 0:
		return false
	}
	return sameBase(s.Func, a.root, b.root) || !s.isHiddenFrom(a.root, b.root) && !s.isHiddenFrom(b.root, a.root)
}

// isPlain reports whether a load, store, copy or fill is neither volatile nor in a segment.
func isPlain(in *ir.Inst) bool { return in.Flags&(ir.Volatile|ir.SegFS|ir.SegGS) == 0 }

// mayWrite reports whether one of memoryState.writes can change a location.
func (s *simplifier) mayWrite(v ir.Value, l location) bool {
	switch in := &s.Insts[v]; {
	case s.BlockOf(v) == 0:
		return false
	case in.Op >= ir.OpStore && in.Op <= ir.OpMemSet && in.Flags&(ir.SegFS|ir.SegGS) == 0:
		return s.mayOverlap(s.locate(v), l)
	}
	return !s.isPrivateSlot(l.root)
}

// mayRead reports whether an instruction can depend on a location.
func (s *simplifier) mayRead(v ir.Value, l location) bool {
	switch in := &s.Insts[v]; {
	case in.Op == ir.OpLoad && isPlain(in):
		return s.mayOverlap(s.locate(v), l)
	case in.Op == ir.OpMemCopy && isPlain(in):
		return s.mayOverlap(s.locateRange(in.B, extent(s.Func, v)), l)
	default:
		return in.Op.ReadsMemory()
	}
}
