package lower

// The stack protector.
//
// A protected function copies the C library's secret guard into a slot on entry,
// and compares the two before each return. The frame puts that slot above the
// arrays and the arrays above all else, so a write that runs off an array changes
// the copy before it reaches a return address, and changes no scalar or spill.
//
// All four accesses are volatile: the optimizer neither promotes the slot nor keeps
// the guard in a register that could be spilled. An inlined function brings its slot
// and its checks along.

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
	"github.com/ccc/ccc/compiler/ir"
)

// Protection says which functions check their frame. Each level includes those before it.
type Protection uint8

// The levels.
const (
	ProtectNone     Protection = iota
	ProtectExplicit            // functions with the stack_protect attribute
	ProtectBuffers             // those with alloca, or a character array of minBufferSize bytes
	ProtectStrong              // those with any array, or a local whose address is taken
	ProtectAll
)

const minBufferSize = 8

// protectStack adds the checks to a finished body, if it is one to protect.
func (f *function) protectStack(object *tree.Object) {
	if f.Protection == ProtectNone || object.Has(tree.NoStackProtector|tree.Naked) || f.Protection < f.protectedFrom(object) {
		return
	}
	b := &f.b
	for _, local := range object.Body.Locals {
		addr := f.locals[local.Index].addr
		if addr != 0 && b.Op(addr) == ir.OpSlotAddr && !local.Type.HasVariableSize() && arrayProtection(local.Type) != ProtectAll {
			b.Slots[b.Insts[addr].Slot()].Layer = ir.ArrayLayer
		}
	}
	copied := f.newPointerSlot()
	b.Slots[b.Insts[copied].Slot()].Layer = ir.GuardLayer
	volatile := ir.Access{Flags: ir.Volatile}

	first := b.Blocks[ir.Entry].First
	for b.Op(first) == ir.OpParam {
		first = b.Next(first)
	}
	b.SetBefore(first)
	b.At = object.Pos
	b.Store(copied, b.Load(f.ptr, f.guardAddress(), volatile), volatile)

	var smashed target
	for block, end := ir.Entry, ir.BlockID(len(b.Blocks)); block < end; block++ {
		exit := b.Blocks[block].Last
		if b.Op(exit) != ir.OpReturn {
			continue
		}
		results := slices.Clone(b.List(exit))
		b.At = b.Pos[exit]
		b.Remove(exit)
		b.SetBlock(block)
		var intact target
		changed := b.Cmp(ir.Ne, b.Load(f.ptr, copied, volatile), b.Load(f.ptr, f.guardAddress(), volatile))
		f.fork(changed, &smashed, &intact, ir.Unlikely)
		f.open(&intact)
		b.Return(results...)
	}
	b.SetBlock(nowhere)
	if f.reach(&smashed); f.reachable() {
		f.callLibrary("__stack_chk_fail", f.universe.Void, nil)
		f.stop(ir.OpUnreachable)
	}
}

// guardAddress returns where the C library keeps the guard.
func (f *function) guardAddress() ir.Value {
	if offset := f.model.StackGuardOffset; offset != 0 {
		return f.b.Offset(f.b.Emit(ir.Inst{Op: ir.OpThreadPtr, Type: f.ptr}), int64(offset))
	}
	const name = "__stack_chk_guard"
	if definition := f.definitions[name]; definition != nil {
		return f.b.SymAddr(f.symbol(definition), 0)
	}
	id := f.module.Declare(name)
	f.module.Symbols[id].Align = int32(f.model.PointerSize)
	return f.b.SymAddr(id, 0)
}

// protectedFrom returns the lowest level that protects the function just lowered.
func (f *function) protectedFrom(object *tree.Object) Protection {
	level := ProtectAll
	switch {
	case object.Has(tree.StackProtect):
		return ProtectExplicit
	case f.callsAlloca:
		return ProtectBuffers
	}
	for _, local := range object.Body.Locals {
		if f.locals[local.Index].addr == 0 {
			continue
		}
		if level = min(level, arrayProtection(local.Type)); local.Has(tree.AddressTaken) {
			level = min(level, ProtectStrong)
		}
	}
	return level
}

// arrayProtection returns the lowest level that the arrays in an object of type t call for.
func arrayProtection(t *types.Type) Protection {
	level := ProtectAll
	switch {
	case t.HasVariableSize():
		return ProtectBuffers
	case t.Kind == types.Array:
		if t.IsComplete() && t.Elem.Size() == 1 && t.Size() >= minBufferSize {
			return ProtectBuffers
		}
		return ProtectStrong
	case t.Kind == types.Struct || t.Kind == types.Union:
		for i := range t.Record.Fields {
			level = min(level, arrayProtection(t.Record.Fields[i].Type))
		}
	}
	return level
}
