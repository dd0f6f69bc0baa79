package arm64

import (
	"math"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Lower implements mach.Backend.
func (backend) Lower(e *mach.Emitter, insts []asm.Inst) {
	for i := range insts { // first, so that spills and reloads can be paired too
		switch in := &insts[i]; in.Op {
		case asm.Reload:
			in.Op = wholeLoads[in.Cond]
		case asm.Spill:
			in.Op = wholeLoads[in.Cond] + toStore
		}
	}
	for i := 0; i < len(insts); i++ {
		in := insts[i]
		if in.Pos != 0 {
			e.Pos = in.Pos
		}
		if i+1 < len(insts) && (pair(&in, &insts[i+1]) || stepAfter(&in, &insts[i+1])) {
			e.Emit(in)
			i++
		} else {
			expand(e, &in)
		}
	}
}

func isPlainAccess(in *asm.Inst) bool {
	return in.Op >= opLdrb && in.Op <= opStpQ && in.Sym == 0 && in.R[asm.Index] == 0
}

// pair merges next into in, if the two access neighbouring registers' worth of memory.
func pair(in, next *asm.Inst) bool {
	if in.Op != next.Op || in.Op < opLdrW || !isPlainAccess(in) || !isPlainAccess(next) ||
		in.R[asm.Base] != next.R[asm.Base] || (in.Flags|next.Flags)&alone != 0 {
		return false
	}
	if forms[in.Op].Roles[0] == asm.Def && (in.R[0] == next.R[0] || in.R[0] == in.R[asm.Base]) {
		return false
	}
	low, high, size := *in, *next, int(forms[in.Op].Size)
	if high.Disp < low.Disp {
		low, high = high, low
	}
	if int(high.Disp-low.Disp) != size || !fitsPairOffset(low.Disp, size) {
		return false
	}
	in.Op, in.R[0], in.R[1], in.Disp = in.Op+toPair, low.R[0], high.R[0], low.Disp
	return true
}

// stepAfter merges next into the access in, if it only advances the base.
func stepAfter(in, next *asm.Inst) bool {
	base, step := in.R[asm.Base], next.Imm<<next.Shift
	if !isPlainAccess(in) || in.Disp != 0 || in.R[0] == base || next.Op != opAddImm && next.Op != opSubImm {
		return false
	}
	if next.Op == opSubImm {
		step = -step
	}
	if next.R[0] != base || next.R[1] != base || next.Flags != wide || next.Sym != 0 || !asm.FitsSigned(step, 9) {
		return false
	}
	in.Flags, in.Disp = in.Flags|postIndex, int32(step)
	return true
}

func expand(e *mach.Emitter, in *asm.Inst) {
	switch {
	case in.Op == asm.Copy:
		move(e, ir.Type(in.Cond), in.R[0], in.R[1])
	case in.Op == asm.Jump:
		e.Emit(asm.Inst{Op: opB, Sym: in.Sym})
	case in.Op == opConstant && isFloat(in.R[0]):
		loadFloat(e, in)
	case in.Op == opConstant:
		loadConstant(e, in.R[0], in.Flags, in.Imm)
	case in.Op == opAddress:
		loadAddress(e, in)
	case in.Op == opDescriptor:
		callDescriptor(e, in.Sym)
	case in.Op == opModify || in.Op == opCompareSwap:
		updateExclusively(e, in)
	case forms[in.Op].Size != 0:
		reach(e, in)
		e.Emit(*in)
	default:
		e.Emit(*in)
	}
}

func move(e *mach.Emitter, t ir.Type, dst, src asm.Reg) {
	switch {
	case t == ir.F128:
		e.Emit(inst(opMovVector, 0, dst, src))
	case t.IsFloat():
		e.Emit(inst(opFmov, typeFlags[t], dst, src))
	case dst == sp || src == sp:
		e.Emit(inst(opMovSP, wide, dst, src))
	default:
		e.Emit(inst(opMov, typeFlags[t], dst, 0, src))
	}
}

// reach puts into the scratch register what an access needs for its symbol or offset.
func reach(e *mach.Emitter, in *asm.Inst) {
	size := int(forms[in.Op].Size)
	switch {
	case in.Sym != 0:
		e.Emit(asm.Inst{Op: opAdrp, R: [4]asm.Reg{scratch}, Sym: in.Sym, Disp: in.Disp})
		in.R[asm.Base], in.Mod = scratch, modLow
	case !fitsOffset(in.Disp, size):
		near := in.Disp & 0xfff
		if in.Disp < 0 || !fitsOffset(near, size) {
			near = 0
		}
		addOffset(e, scratch, in.R[asm.Base], int64(in.Disp-near))
		in.R[asm.Base], in.Disp = scratch, near
	}
}

// addOffset emits dst = base + offset. Either may be the stack pointer.
func addOffset(e *mach.Emitter, dst, base asm.Reg, offset int64) {
	op := opAddImm
	if offset < 0 {
		op, offset = opSubImm, -offset
	}
	switch {
	case offset == 0 && dst != base:
		move(e, ir.I64, dst, base)
	case offset >= 1<<24:
		loadConstant(e, scratch, wide, offset)
		e.Emit(when(uxtx, inst(op+opAddExtended-opAddImm, wide, dst, base, scratch)))
	default:
		for _, shift := range [2]uint8{12, 0} {
			if part := offset >> shift & 0xfff; part != 0 {
				e.Emit(asm.Inst{Op: op, Flags: wide, R: [4]asm.Reg{dst, base}, Imm: part, Shift: shift})
				base = dst
			}
		}
	}
}

func loadConstant(e *mach.Emitter, dst asm.Reg, flags uint8, k int64) {
	var room [4]asm.Inst
	for _, step := range constantSteps(room[:0], dst, flags, k) {
		e.Emit(step)
	}
}

func loadFloat(e *mach.Emitter, in *asm.Inst) {
	x, flags, source := float64(math.Float32frombits(uint32(in.Imm))), in.Flags, zr
	if flags == double {
		x, flags = math.Float64frombits(uint64(in.Imm)), double|wide
	}
	if imm, ok := floatImmediate(x); ok {
		e.Emit(instImm(opFmovImm, in.Flags, in.R[0], 0, imm))
		return
	}
	if in.Imm != 0 {
		source = scratch
		loadConstant(e, scratch, flags&wide, in.Imm)
	}
	e.Emit(inst(opFmovTo, flags, in.R[0], source))
}

func loadAddress(e *mach.Emitter, in *asm.Inst) {
	dst := in.R[0]
	switch in.Mod {
	case modNone:
		addOffset(e, dst, in.R[asm.Base], int64(in.Disp))
	case modLow:
		e.Emit(asm.Inst{Op: opAdrp, R: [4]asm.Reg{dst}, Sym: in.Sym, Disp: in.Disp})
		e.Emit(asm.Inst{Op: opAddImm, Flags: wide, R: [4]asm.Reg{dst, dst}, Sym: in.Sym, Disp: in.Disp, Mod: modLow})
	default:
		e.Emit(asm.Inst{Op: opAdrp, R: [4]asm.Reg{dst}, Sym: in.Sym, Mod: in.Mod})
		e.Emit(asm.Inst{Op: opLdrX, R: [4]asm.Reg{dst, asm.Base: dst}, Sym: in.Sym, Mod: in.Mod + modGOTLow - modGOT})
		addOffset(e, dst, dst, int64(in.Disp))
	}
}

// callDescriptor emits the fixed sequence that linkers know how to relax.
func callDescriptor(e *mach.Emitter, sym asm.Sym) {
	e.Emit(asm.Inst{Op: opAdrp, R: [4]asm.Reg{x0}, Sym: sym, Mod: modDescriptor})
	e.Emit(asm.Inst{Op: opLdrX, R: [4]asm.Reg{x1, asm.Base: x0}, Sym: sym, Mod: modDescriptorLow})
	e.Emit(asm.Inst{Op: opAddImm, Flags: wide, R: [4]asm.Reg{x0, x0}, Sym: sym, Mod: modDescriptorLow})
	e.Emit(asm.Inst{Op: opBlr, R: [4]asm.Reg{1: x1}, Sym: sym, Mod: modDescriptorCall})
}

var combiners = [...]asm.Opcode{ir.RMWAdd: opAdd, ir.RMWAnd: opAnd, ir.RMWOr: opOrr, ir.RMWXor: opEor, ir.RMWNand: opAnd}

// updateExclusively emits the loop of an opModify or opCompareSwap, whose Shift
// is the ir.MemoryOrder.
func updateExclusively(e *mach.Emitter, in *asm.Inst) {
	old, value, address, size := in.R[0], in.R[1], in.R[asm.Base], int(in.Imm)
	load, store, order := opLdaxrb, opStlxrb, ir.MemoryOrder(in.Shift)
	if order == ir.Relaxed || order == ir.Release {
		load = opLdxrb
	}
	if order == ir.Relaxed || order == ir.Acquire {
		store = opStxrb
	}
	again, done, flags := e.NewLabel(), e.NewLabel(), typeFlags[ir.IntType(size)]
	e.Label(again)
	e.Emit(ordered(load, size, old, address))
	switch op := ir.RMW(in.Cond); {
	case in.Op == opCompareSwap:
		compare := inst(opCmp, flags, 0, old, value)
		if size <= 2 {
			compare.Op, compare.Cond = opCmpExtended, uxtb+uint8(size/2)
		}
		e.Emit(compare)
		e.Emit(asm.Inst{Op: opBCond, Cond: ne, Sym: done})
		value = in.R[3]
	case op != ir.RMWExchange:
		e.Emit(inst(combiners[op], flags, scratch, old, value))
		if value = scratch; op == ir.RMWNand {
			e.Emit(inst(opMvn, flags, scratch, 0, scratch))
		}
	}
	attempt := ordered(store, size, value, address)
	attempt.R[1] = scratch2
	e.Emit(attempt)
	e.Emit(asm.Inst{Op: opCbnz, R: [4]asm.Reg{scratch2}, Sym: again})
	e.Label(done)
}
