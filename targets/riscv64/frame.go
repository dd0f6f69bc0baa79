package riscv64

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
)

// The frame pointer points just above the saved registers. They lie in the order
// of their numbers, so ra and s0 come first.

// PlanFrame implements mach.Backend.
func (backend) PlanFrame(fr *mach.Frame) {
	if fr.Calls || fr.HasPointer {
		fr.Saved |= ra.Bit()
	}
	fr.PointerOffset = int32(abi.AlignUp(int64(fr.Reserved), abi.MaxAlign))
	fr.SaveSize = fr.PointerOffset + int32(abi.AlignUp(int64(word*fr.Saved.Len()), abi.MaxAlign))
}

// firstStep returns how far the stack pointer is below the frame address while
// registers are saved and restored: within the reach of compressed instructions.
func firstStep(fr *mach.Frame) int32 {
	const shortReach = 496
	if fr.Size <= shortReach {
		return fr.Size
	}
	return fr.SaveSize
}

// eachSaved visits the saved registers with their offsets from the frame address.
func eachSaved(fr *mach.Frame, visit func(r asm.Reg, offset int32)) {
	offset := -fr.PointerOffset
	for regs := fr.Saved; regs != 0; regs = regs.Rest() {
		offset -= word
		visit(regs.First(), offset)
	}
}

// moveStack takes the stack pointer from one depth below the frame address to another.
func moveStack(e *mach.Emitter, from, to int32, note bool) {
	addOffset(e, sp, sp, int64(from-to))
	if note && from != to {
		e.CFI(asm.CFIDefCFAOffset, 0, to)
	}
}

// Prologue implements mach.Backend.
func (backend) Prologue(e *mach.Emitter) {
	fr, depth := e.Frame, firstStep(e.Frame)
	moveStack(e, 0, depth, true)
	eachSaved(fr, func(r asm.Reg, offset int32) {
		op := opSd
		if isFloat(r) {
			op = opFsd
		}
		e.Emit(instAt(op, r, sp, depth+offset))
	})
	eachSaved(fr, func(r asm.Reg, offset int32) { e.CFI(asm.CFIOffset, r, offset) })
	if fr.HasPointer {
		addOffset(e, s0, sp, int64(depth-fr.PointerOffset))
		e.CFI(asm.CFIDefCFA, s0, fr.PointerOffset)
	}
	moveStack(e, depth, fr.Size, !fr.HasPointer)
}

// Epilogue implements mach.Backend.
func (backend) Epilogue(e *mach.Emitter) {
	fr, depth := e.Frame, firstStep(e.Frame)
	if fr.Dynamic {
		addOffset(e, sp, s0, int64(fr.PointerOffset-depth))
	} else {
		moveStack(e, fr.Size, depth, !fr.HasPointer)
	}
	if fr.HasPointer {
		e.CFI(asm.CFIDefCFA, sp, depth)
	}
	eachSaved(fr, func(r asm.Reg, offset int32) {
		op := opLd
		if isFloat(r) {
			op = opFld
		}
		e.Emit(instAt(op, r, sp, depth+offset))
	})
	eachSaved(fr, func(r asm.Reg, _ int32) { e.CFI(asm.CFIRestore, r, 0) })
	moveStack(e, depth, 0, true)
}
