package x86

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
)

// Under the return address lie the frame pointer, if it is set up, and then the
// other saved registers in the order of their numbers.

// PlanFrame implements mach.Backend.
func (b backend) PlanFrame(fr *mach.Frame) {
	fr.SaveSize = int32(b.word * (1 + fr.Saved.Len()))
	fr.PointerOffset = int32(2 * b.word)
}

// pushed returns the saved registers but the frame pointer.
func pushed(fr *mach.Frame) asm.RegSet {
	if fr.HasPointer {
		return fr.Saved &^ rbp.Bit()
	}
	return fr.Saved
}

// noteDepth tells the unwinder that the stack pointer is depth bytes below the frame address.
func noteDepth(e *mach.Emitter, depth int32) {
	if !e.Frame.HasPointer {
		e.CFI(asm.CFIDefCFAOffset, 0, depth)
	}
}

// adjustStack adds to or subtracts from the stack pointer, which is then depth
// bytes below the frame address.
func (b backend) adjustStack(e *mach.Emitter, op asm.Opcode, bytes, depth int32) {
	if bytes != 0 {
		e.Emit(instImm(sized(op+fromImmediate, b.word), register(rsp), int64(bytes)))
		noteDepth(e, depth)
	}
}

// Prologue implements mach.Backend.
func (b backend) Prologue(e *mach.Emitter) {
	fr, depth := e.Frame, int32(b.word)
	if fr.HasPointer {
		depth = fr.PointerOffset
		e.Emit(instRegs(opPush, rbp, 0))
		e.CFI(asm.CFIDefCFAOffset, 0, depth)
		e.CFI(asm.CFIOffset, rbp, -depth)
		e.Emit(instRegs(sized(opMov, b.word), rbp, rsp))
		e.CFI(asm.CFIDefCFA, rbp, depth)
	}
	for regs := pushed(fr); regs != 0; regs = regs.Rest() {
		depth += int32(b.word)
		e.Emit(instRegs(opPush, regs.First(), 0))
		noteDepth(e, depth)
		e.CFI(asm.CFIOffset, regs.First(), -depth)
	}
	b.adjustStack(e, opSub, fr.Size-fr.SaveSize, fr.Size)
}

// Epilogue implements mach.Backend. A popped register needs no note on x86-64,
// where the red zone keeps its saved copy intact.
func (b backend) Epilogue(e *mach.Emitter) {
	fr, regs := e.Frame, pushed(e.Frame)
	popFramePointer := instRegs(opPop, rbp, 0)
	switch {
	case fr.HasPointer && regs == 0 && (fr.Dynamic || fr.Size > fr.SaveSize):
		popFramePointer = asm.Inst{Op: opLeave}
	case fr.Dynamic:
		e.Emit(inst(sized(opLea, b.word), rsp, at(rbp, fr.PointerOffset-fr.SaveSize)))
	default:
		b.adjustStack(e, opAdd, fr.Size-fr.SaveSize, fr.SaveSize)
	}
	depth := fr.SaveSize
	for r := r15; r >= rax; r-- {
		if regs.Has(r) {
			depth -= int32(b.word)
			b.restore(e, instRegs(opPop, r, 0), r)
			noteDepth(e, depth)
		}
	}
	if fr.HasPointer {
		b.restore(e, popFramePointer, rbp)
		e.CFI(asm.CFIDefCFA, rsp, int32(b.word))
	}
}

func (b backend) restore(e *mach.Emitter, pop asm.Inst, r asm.Reg) {
	e.Emit(pop)
	if b.word == 4 {
		e.CFI(asm.CFIRestore, r, 0)
	}
}
