package riscv64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
	"github.com/ccc/ccc/compiler/mach"
)

// Lower implements mach.Backend.
func (backend) Lower(e *mach.Emitter, insts []asm.Inst) {
	for _, in := range insts {
		if in.Pos != 0 {
			e.Pos = in.Pos
		}
		switch t := ir.Type(in.Cond); in.Op {
		case asm.Copy:
			move(e, t, in.R[0], in.R[1])
		case asm.Spill:
			access(e, instAt(storeOp(t, t.Size()), in.R[0], in.R[asm.Base], in.Disp))
		case asm.Reload:
			access(e, instAt(loadOp(t, t.Size(), true), in.R[0], in.R[asm.Base], in.Disp))
		case asm.Jump:
			e.Emit(asm.Inst{Op: opJ, Sym: in.Sym})
		case opConstant:
			loadConstant(e, in.R[0], in.Imm)
		case opAddress:
			loadAddress(e, &in)
		case opMoveUnless:
			skip := asm.Inst{Op: opBeq + asm.Opcode(in.Cond), R: [4]asm.Reg{in.R[1], in.R[2]}, Sym: e.NewLabel()}
			e.Emit(skip)
			move(e, ir.Type(in.Flags), in.R[0], in.R[3])
			e.Label(skip.Sym)
		case opCompareSwap:
			compareAndSwap(e, &in)
		default:
			if f := &forms[in.Op]; f.has(loadMemory) || f.has(storeMemory) {
				access(e, in)
			} else {
				e.Emit(in)
			}
		}
	}
}

func move(e *mach.Emitter, t ir.Type, dst, src asm.Reg) {
	switch {
	case t.IsFloat():
		e.Emit(inst(sized(opFmvD, t), dst, src))
	case src == zero:
		e.Emit(inst(opLi, dst))
	default:
		e.Emit(inst(opMv, dst, src))
	}
}

// access emits a load or store, with a symbol or an offset of any size.
func access(e *mach.Emitter, in asm.Inst) {
	via := scratch
	if forms[in.Op].has(loadMemory) && !isFloat(in.R[0]) && in.R[0] != in.R[asm.Base] {
		via = in.R[0]
	}
	switch disp := int64(in.Disp); {
	case in.Sym != 0:
		in.Sym, in.Disp, in.Mod = upperHalf(e, via, in.Sym, in.Disp, modPCHigh), 0, modPCLow
		in.R[asm.Base] = via
	case !fitsImm(disp):
		addOffset(e, via, in.R[asm.Base], disp-lowImm(disp))
		in.R[asm.Base], in.Disp = via, int32(lowImm(disp))
	}
	e.Emit(in)
}

// upperHalf emits an auipc, and returns the label by which the low half names it.
func upperHalf(e *mach.Emitter, dst asm.Reg, sym asm.Sym, disp int32, mod uint8) asm.Sym {
	label := e.NewLabel()
	e.Label(label)
	e.Emit(asm.Inst{Op: opAuipc, R: [4]asm.Reg{dst}, Sym: sym, Disp: disp, Mod: mod})
	return label
}

func loadAddress(e *mach.Emitter, in *asm.Inst) {
	dst := in.R[0]
	switch in.Mod {
	case modNone:
		addOffset(e, dst, in.R[asm.Base], int64(in.Disp))
	case modPCHigh, modTLSIndexHigh:
		e.Emit(asm.Inst{Op: opAddi, R: [4]asm.Reg{dst, dst}, Sym: upperHalf(e, dst, in.Sym, in.Disp, in.Mod), Mod: modPCLow})
	default:
		e.Emit(asm.Inst{Op: opLd, R: [4]asm.Reg{dst, asm.Base: dst}, Sym: upperHalf(e, dst, in.Sym, 0, in.Mod), Mod: modPCLow})
		addOffset(e, dst, dst, int64(in.Disp))
	}
}

// addOffset emits dst = base + offset.
func addOffset(e *mach.Emitter, dst, base asm.Reg, offset int64) {
	switch {
	case offset == 0 && dst == base:
	case offset == 0:
		e.Emit(inst(opMv, dst, base))
	case fitsImm(offset):
		e.Emit(instImm(opAddi, dst, base, offset))
	default:
		loadConstant(e, scratch, offset)
		e.Emit(inst(opAdd, dst, base, scratch))
	}
}

func loadConstant(e *mach.Emitter, dst asm.Reg, k int64) {
	var room [8]step
	source := asm.Reg(0)
	for _, s := range constantSteps(room[:0], k) {
		e.Emit(instImm(s.op, dst, source, s.imm))
		source = dst
	}
}

func compareAndSwap(e *mach.Emitter, in *asm.Inst) {
	old, expected, address, desired := in.R[0], in.R[1], in.R[asm.Base], in.R[3]
	again, done, t := e.NewLabel(), e.NewLabel(), ir.Type(in.Cond)
	reserve, store := instAt(sized(opLrD, t), old, address, 0), inst(sized(opScD, t), scratch, desired, address)
	if in.Flags&acquire != 0 {
		reserve.Flags = in.Flags
	}
	store.Flags = in.Flags & release
	e.Label(again)
	e.Emit(reserve)
	e.Emit(asm.Inst{Op: opBne, R: [4]asm.Reg{old, expected}, Sym: done})
	e.Emit(store)
	e.Emit(asm.Inst{Op: opBne, R: [4]asm.Reg{scratch, zero}, Sym: again})
	e.Label(done)
}
