package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// aliases says which accesses may touch the same memory.
//
// Two are apart if they lie at different constant offsets from one base, in
// different objects, or have different alias classes. An object whose address has
// not escaped is apart from every other pointer. For the length of the function,
// what a restrict parameter points to counts as such an object.
type aliases struct {
	f             *ir.Func
	w             *Workspace
	roots         []ir.Value    // by Value: see rootOf
	slots, params []objectUsage // by SlotID; by number, and empty if none is restrict
}

// location is the memory that an access touches.
type location struct {
	base, root   ir.Value // see splitConstant and rootOf
	offset, size int64
	class        ir.AliasClass
}

// objectUsage says what is done with the addresses within an object.
type objectUsage struct {
	read    bool
	escapes bool // one is used other than to access memory, to compare it or to derive another
}

// analyseAliases finds the objects that escape. The result holds while instructions
// are moved or removed, and while new ones only derive and access addresses.
func (w *Workspace) analyseAliases() *aliases {
	a, f := &w.aliases, w.f
	a.f, a.w = f, w
	a.roots, a.slots, a.params = dense.Zeroed(a.roots, len(f.Insts)), dense.Zeroed(a.slots, len(f.Slots)), a.params[:0]
	for v := f.Blocks[ir.Entry].First; f.Op(v) == ir.OpParam; v = f.Next(v) {
		if f.Insts[v].Flags&ir.Restrict != 0 && w.stage != lowered {
			a.params = dense.Zeroed(a.params, len(f.Sig.Params))
		}
	}
	cfg := w.flow.CFG()
	for _, b := range cfg.Order {
		if len(cfg.Preds(b)) != 2 || !cfg.StartsCycle(b) {
			continue
		}
		for phi := f.Blocks[b].First; f.Op(phi) == ir.OpPhi; phi = f.Next(phi) {
			a.traceThroughPhi(phi)
		}
	}
	if len(a.params) == 0 && len(a.slots) == 0 {
		return a
	}
	for _, b := range cfg.Order {
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			a.noteUses(v)
		}
	}
	return a
}

// traceThroughPhi gives a pointer that a loop advances the root that it starts from.
func (a *aliases) traceThroughPhi(phi ir.Value) {
	list := a.f.List(phi)
	if len(list) != 4 || a.f.Type(phi) != a.f.Module.Ptr {
		return
	}
	for i := 1; i < 4; i += 2 {
		if next := &a.f.Insts[list[i]]; next.Op == ir.OpPtrAdd && next.A == phi {
			a.roots[phi] = a.rootOf(list[i^2])
			return
		}
	}
}

// rootOf returns the pointer from which p is derived by OpPtrAdd alone.
func (a *aliases) rootOf(p ir.Value) ir.Value {
	f, root := a.f, p
	if len(a.roots) < len(f.Insts) {
		a.roots = dense.Extended(a.roots, len(f.Insts))
	}
	for {
		if known := a.roots[root]; known != 0 && f.Resolve(known) != root {
			root = f.Resolve(known)
		} else if f.Op(root) == ir.OpPtrAdd {
			root = f.Resolve(f.Insts[root].A)
		} else {
			break
		}
	}
	if root != p {
		a.roots[p] = root
	}
	return root
}

// usageOf returns the record of a slot or a restrict parameter, or else nil.
func (a *aliases) usageOf(root ir.Value) *objectUsage {
	switch in := &a.f.Insts[root]; {
	case in.Op == ir.OpSlotAddr && int(in.A) < len(a.slots) && !a.f.Slots[in.A].Fixed:
		return &a.slots[in.A]
	case in.Op == ir.OpParam && in.Flags&ir.Restrict != 0 && len(a.params) > 0:
		return &a.params[in.A]
	}
	return nil
}

// noteUses records what v does with addresses in objects.
func (a *aliases) noteUses(v ir.Value) {
	op := a.f.Op(v)
	if op == ir.OpCmp || op == ir.OpBranch || op == ir.OpJump || op == ir.OpPhi && a.roots[v] != 0 {
		return
	}
	a.w.operands = a.f.Operands(v, a.w.operands)
	for i, x := range a.w.operands {
		switch usage := a.usageOf(a.rootOf(*x)); {
		case usage == nil:
		case op == ir.OpLoad, op == ir.OpMemCopy && i == 1:
			usage.read = true
		case i == 0 && (op == ir.OpPtrAdd || op == ir.OpStore || op == ir.OpMemCopy || op == ir.OpMemSet):
		default:
			usage.escapes = true
		}
	}
}

// locate describes what a load or store touches, or what a copy or fill writes.
func (a *aliases) locate(v ir.Value) location {
	in := a.f.Insts[v]
	l := a.locateRange(a.f.Resolve(in.A), extent(a.f, v))
	if in.Op == ir.OpLoad || in.Op == ir.OpStore {
		l.class = in.Access().Class
	}
	return l
}

func (a *aliases) locateRange(address ir.Value, size int64) location {
	base, offset := splitConstant(a.f, address)
	return location{base: base, root: a.rootOf(address), offset: offset, size: size}
}

// isPrivate reports whether root is an object that no other pointer can reach.
func (a *aliases) isPrivate(root ir.Value) bool {
	usage := a.usageOf(root)
	return usage != nil && !usage.escapes && !a.w.returnsTwice // setjmp shows what later code has stored
}

// isPrivateSlot reports whether root is a slot that no other code can reach.
func (a *aliases) isPrivateSlot(root ir.Value) bool {
	return a.f.Op(root) == ir.OpSlotAddr && a.isPrivate(root)
}

// isObject reports whether root is an object that overlaps no other.
func (a *aliases) isObject(root ir.Value) bool {
	if in := &a.f.Insts[root]; in.Op == ir.OpSymAddr {
		symbol := a.f.Module.Symbols[in.A]
		return symbol.Alias == 0 && symbol.Linkage != ir.Weak
	}
	return a.usageOf(root) != nil || a.w.libcallAt(root) == callAllocate
}

// isHiddenFrom reports whether the object root cannot be reached from another root.
func (a *aliases) isHiddenFrom(root, other ir.Value) bool {
	if !a.isObject(root) {
		return false
	}
	if in := &a.f.Insts[root]; in.Op == ir.OpSymAddr {
		return a.isObject(other) || !a.w.usageOf(in.Symbol()).escapes
	}
	// A parameter got its value before any slot or allocation of this run existed, and is
	// not based on another that is restrict.
	return a.isObject(other) || a.isPrivate(root) || a.f.Op(other) == ir.OpParam
}

func (a *aliases) mayOverlap(x, y location) bool {
	switch {
	case sameBase(a.f, x.base, y.base):
		distance := signExtend(y.offset-x.offset, a.f.Module.Ptr.Bits())
		return distance < x.size && -distance < y.size
	case !x.class.MayOverlap(y.class):
		return false
	}
	return !a.inDifferentObjects(x.root, y.root)
}

// inDifferentObjects reports whether nothing that one root leads to is written through the other.
func (a *aliases) inDifferentObjects(x, y ir.Value) bool {
	return !sameBase(a.f, x, y) && (a.isHiddenFrom(x, y) || a.isHiddenFrom(y, x))
}

// isWrite reports whether v may change memory.
func (w *Workspace) isWrite(v ir.Value) bool {
	op := w.f.Op(v)
	return op >= ir.OpStore && op <= ir.OpFence || op == ir.OpAsm || op == ir.OpCall && w.effectOf(v) == anyEffect ||
		op == ir.OpIntrinsic && w.f.Insts[v].HasEffect()
}

// mayWrite reports whether an instruction for which isWrite holds can change a location.
func (a *aliases) mayWrite(v ir.Value, l location) bool {
	switch in := &a.f.Insts[v]; {
	case a.f.BlockOf(v) == 0:
		return false
	case in.Op >= ir.OpStore && in.Op <= ir.OpMemSet && in.Flags&(ir.SegFS|ir.SegGS) == 0:
		return a.mayOverlap(a.locate(v), l)
	case a.isMathCall(v):
		return l.size <= int64(ir.I32.Size()) && (!a.isObject(l.root) || a.f.Op(l.root) == ir.OpParam) // it may be errno
	}
	return !a.isPrivateSlot(l.root)
}

// mayRead reports whether an instruction can depend on a location.
func (a *aliases) mayRead(v ir.Value, l location) bool {
	switch in := &a.f.Insts[v]; {
	case in.Op == ir.OpLoad && isPlain(in):
		return a.mayOverlap(a.locate(v), l)
	case in.Op == ir.OpMemCopy && isPlain(in):
		return a.mayOverlap(a.locateRange(in.B, extent(a.f, v)), l)
	default:
		return in.Op.ReadsMemory() && !a.isMathCall(v)
	}
}

func (a *aliases) isMathCall(v ir.Value) bool {
	kind := a.w.libcallAt(v)
	return kind == callSqrt || kind == callMath
}

// alwaysReadable reports whether a location lies within a variable, so that a load of it cannot fault.
func alwaysReadable(f *ir.Func, l location) bool {
	var size int64
	switch in := &f.Insts[l.base]; {
	case in.Op == ir.OpSlotAddr:
		size = f.Slots[in.A].Size
	case in.Op == ir.OpSymAddr && !mayBeNull(f.Module.Symbols[in.A]):
		size = f.Module.Symbols[in.A].Size
	}
	return l.offset >= 0 && l.offset <= size-l.size
}
