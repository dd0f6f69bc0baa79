package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Position-independent code reaches a local symbol from rip on x86-64, and from
// the address of the GOT on i686. It loads the address of any other from the GOT.

func (x selector) isFixed() bool       { return x.Options.PIC == mach.FixedAddress }
func (x selector) isRIPRelative() bool { return x.word == 8 && !x.isFixed() }

// isDirect reports whether an instruction can name the symbol plus offset.
func (x selector) isDirect(id ir.SymbolID, offset int64) bool {
	return (x.isFixed() || x.IsLocal(id)) && mach.IsNearOffset(offset)
}

// symbol returns the memory at a label or a direct symbol.
func (x selector) symbol(sym asm.Sym, offset int32) operand {
	m := operand{Sym: sym, Disp: offset}
	switch {
	case x.isRIPRelative():
		m.R[asm.Base] = rip
	case !x.isFixed():
		m.R[asm.Base], m.Mod = x.globalBase(), modGOTOffset
	}
	return m
}

// gotEntry returns the entry of the GOT that the modifier names.
func (x selector) gotEntry(id ir.SymbolID, mod uint8) operand {
	m := operand{Sym: asm.Sym(id), Mod: mod}
	if m.R[asm.Base] = rip; x.word == 4 {
		m.R[asm.Base] = x.globalBase()
	}
	return m
}

// globalBase returns the register that holds the address of the GOT on i686.
func (x selector) globalBase() asm.Reg {
	if x.GlobalBase == 0 {
		x.GlobalBase = x.wordTemp()
		x.EmitAtEntry(inst(opGlobalBase, x.GlobalBase, operand{Sym: x.Helper(globalOffsetTable)}))
	}
	return x.GlobalBase
}

// loadAddress puts the address of m into dst, and keeps the flags.
func (x selector) loadAddress(dst asm.Reg, m operand) {
	if m.Sym != 0 && m.R == [4]asm.Reg{} && m.Disp >= 0 {
		x.Emit(inst(sized(opMov+fromImmediate, 4), dst, m))
	} else {
		x.Emit(inst(sized(opLea, x.word), dst, m))
	}
}

// Materialize implements mach.Backend.
func (b backend) Materialize(s *mach.Selector, dst asm.Reg, v ir.Value) {
	x, in := selector{s, b}, s.Inst(v)
	switch {
	case in.Op == ir.OpBlockAddr:
		x.loadAddress(dst, x.symbol(mach.BlockLabel(ir.BlockID(in.A)), 0))
	case in.Op != ir.OpConst:
		x.objectAddress(dst, in)
	case in.Type.IsInt():
		x.Emit(moveImmediate(dst, in.Int(), in.Type.Size()))
	case x.isPositiveZero(v):
		x.Emit(instRegs(opZeroXMM, dst, 0))
	default:
		x.Emit(inst(loadOp(in.Type), dst, x.floatLiteral(v)))
	}
}

// objectAddress materializes an OpSlotAddr or OpSymAddr.
func (x selector) objectAddress(dst asm.Reg, in *ir.Inst) {
	near, rest := mach.SplitOffset(truncate(in.Int(), x.word))
	switch {
	case in.Op == ir.OpSlotAddr:
		x.loadAddress(dst, inFrame(x.Slot(in.Slot()), near))
	case x.isDirect(in.Symbol(), 0):
		x.loadAddress(dst, x.symbol(asm.Sym(in.Symbol()), near))
	default:
		x.Emit(inst(loadOp(in.Type), dst, x.gotEntry(in.Symbol(), modGOT)))
		rest += int64(near)
	}
	switch {
	case rest == 0:
	case fitsInt32(rest):
		x.loadAddress(dst, at(dst, int32(rest)))
	default:
		offset := x.wordTemp()
		x.Emit(moveImmediate(offset, rest, x.word))
		x.loadAddress(dst, indexed(dst, offset, 0))
	}
}

func (x selector) isPositiveZero(v ir.Value) bool {
	low, high := x.F.ConstBits(v)
	return low|high == 0
}

// literal returns read-only memory of 4, 8 or 16 bytes, aligned to its size.
func (x selector) literal(size int, low, high uint64) operand {
	m := x.symbol(x.Literal(size, low, high), 0)
	if x.word == 8 {
		m.R[asm.Base] = rip // which is shorter than an absolute address
	}
	return m
}

// floatLiteral returns memory that holds the constant v.
func (x selector) floatLiteral(v ir.Value) operand {
	low, high := x.F.ConstBits(v)
	if size := x.F.Type(v).Size(); size <= 8 {
		return x.literal(size, low, 0)
	}
	return x.literal(16, low, high)
}

// threadSegment returns the prefix of the segment that starts at the thread pointer.
func (x selector) threadSegment() uint8 {
	if x.word == 8 {
		return prefixFS
	}
	return prefixGS
}

// threadPointer reads the first word of the thread's segment, which points to itself.
func (x selector) threadPointer(dst asm.Reg) {
	x.Emit(inst(loadOp(x.F.Module.Ptr), dst, operand{Flags: x.threadSegment()}))
}

// threadLocal finds a thread-local symbol. The local dynamic model gains only
// where several symbols share one call, so it gets the general one's code.
func (x selector) threadLocal(dst asm.Reg, id ir.SymbolID) {
	switch x.Options.TLSModel(x.Symbol(id)) {
	case ir.LocalExec:
		x.threadPointer(dst)
		m := at(dst, 0)
		m.Sym, m.Mod = asm.Sym(id), modTPOffset
		x.loadAddress(dst, m)
	case ir.InitialExec:
		x.threadPointer(dst)
		x.Emit(inst(sized(opAdd+fromMemory, x.word), dst, x.gotEntry(id, modGOTTP)))
	default:
		helper, uses := tlsHelper64, asm.RegSet(0)
		if x.word == 4 {
			helper, uses = tlsHelper32, rbx.Bit()
			x.Move(ir.I32, rbx, x.globalBase())
		}
		x.EmitCall(0, asm.Inst{Op: opCallTLS, Sym: asm.Sym(id), Disp: int32(x.Helper(helper))}, uses)
		x.Move(x.F.Module.Ptr, dst, rax)
	}
}
