package arm64

import (
	"slices"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
)

// The saved registers start with the frame record, x29 and x30, at the lowest
// address. Storing the first of them moves the stack pointer there.

// PlanFrame implements mach.Backend.
func (backend) PlanFrame(fr *mach.Frame) {
	if fr.Calls || fr.HasPointer {
		fr.Saved |= lr.Bit()
	}
	fr.SaveSize = int32(abi.AlignUp(int64(word*fr.Saved.Len()), abi.MaxAlign))
	fr.PointerOffset = fr.SaveSize
}

// savingStores appends the stores of the saved registers, in pairs where they can be.
func savingStores(stores []asm.Inst, fr *mach.Frame) []asm.Inst {
	record := fr.Saved & asm.SetOf(fp, lr)
	var offset int32
	for _, regs := range [2]asm.RegSet{record, fr.Saved &^ record} {
		for ; regs != 0; regs, offset = regs.Rest(), offset+word {
			store := instAt(opStrX, regs.First(), sp, offset)
			if isFloat(regs.First()) {
				store.Op = opStrD
			}
			if len(stores) == 0 || !pair(&stores[len(stores)-1], &store) {
				stores = append(stores, store)
			}
		}
	}
	return stores
}

// eachSaved visits the registers of savingStores with their offsets from its stack pointer.
func eachSaved(stores []asm.Inst, visit func(r asm.Reg, offset int32)) {
	for _, store := range stores {
		visit(store.R[0], store.Disp)
		if store.R[1] != 0 {
			visit(store.R[1], store.Disp+word)
		}
	}
}

// moveStack takes the stack pointer from one depth below the frame address to another.
func moveStack(e *mach.Emitter, from, to int32) {
	addOffset(e, sp, sp, int64(from-to))
	if from != to && !e.Frame.HasPointer {
		e.CFI(asm.CFIDefCFAOffset, 0, to)
	}
}

// Prologue implements mach.Backend.
func (backend) Prologue(e *mach.Emitter) {
	var room [12]asm.Inst
	fr := e.Frame
	stores := savingStores(room[:0], fr)
	for i, store := range stores {
		if i == 0 {
			store.Flags, store.Disp = preIndex, -fr.SaveSize
		}
		if e.Emit(store); i == 0 {
			e.CFI(asm.CFIDefCFAOffset, 0, fr.SaveSize)
		}
	}
	eachSaved(stores, func(r asm.Reg, offset int32) { e.CFI(asm.CFIOffset, r, offset-fr.SaveSize) })
	if fr.HasPointer {
		e.Emit(inst(opMovSP, wide, fp, sp))
		e.CFI(asm.CFIDefCFA, fp, fr.SaveSize)
	}
	moveStack(e, fr.SaveSize, fr.Size)
}

// Epilogue implements mach.Backend.
func (backend) Epilogue(e *mach.Emitter) {
	var room [12]asm.Inst
	fr := e.Frame
	if fr.Dynamic {
		e.Emit(inst(opMovSP, wide, sp, fp))
	} else {
		moveStack(e, fr.Size, fr.SaveSize)
	}
	stores := savingStores(room[:0], fr)
	for i, load := range slices.Backward(stores) {
		if load.Op -= toStore; i == 0 {
			load.Flags, load.Disp = postIndex, fr.SaveSize
		}
		e.Emit(load)
	}
	eachSaved(stores, func(r asm.Reg, _ int32) { e.CFI(asm.CFIRestore, r, 0) })
	if len(stores) > 0 {
		e.CFI(asm.CFIDefCFA, sp, 0)
	}
}
