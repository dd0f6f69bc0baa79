package mach

import (
	"math"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// Frame is a function's stack frame. From high addresses to low it holds:
//
//	arguments that came on the stack
//	                    <- the frame address, as in call frame information
//	Reserved bytes      slots with a negative fixed offset
//	return address and Saved registers, down to SaveSize bytes below the frame address
//	locals and spills
//	(what alloca takes)
//	arguments of calls  <- the stack pointer, Size bytes below the frame address
//
// No object is aligned to more than the stack, so the frame is never realigned.
type Frame struct {
	Saved      asm.RegSet // the callee-saved registers that the function writes
	Reserved   int32
	Calls      bool // the function makes calls other than tail calls
	Dynamic    bool // the stack pointer moves; this implies HasPointer
	HasPointer bool // the frame pointer is set up, and is in Saved

	// Backend.PlanFrame sets these two.
	SaveSize      int32
	PointerOffset int32 // how far the frame pointer is below the frame address

	// Size is a multiple of abi.MaxAlign, unless it is SaveSize in a function that
	// makes no calls.
	Size int32

	objects  []ir.Slot // by Inst.Frame
	outgoing int32     // the most bytes of stack arguments that a call has
}

// OutgoingArea is the frame object at the stack pointer, where the arguments of calls go.
const OutgoingArea = 1

func (fr *Frame) reset() {
	*fr = Frame{objects: dense.Zeroed(fr.objects, OutgoingArea+1)}
}

func (fr *Frame) addObject(o ir.Slot) int32 {
	if o.Fixed {
		fr.Reserved = max(fr.Reserved, -o.Offset)
	}
	fr.objects = append(fr.objects, o)
	return int32(len(fr.objects) - 1)
}

func (fr *Frame) addSpillSlot(size int) int32 {
	return fr.addObject(ir.Slot{Size: int64(size), Align: int32(size)})
}

// maxFrameSize keeps every offset, and the sum of two, within 32 bits.
const maxFrameSize = math.MaxInt32 / 2

// layOut gives each object its Offset from the frame address, and reports
// whether the frame is small enough. Small objects go nearest to the register
// that addresses them, where offsets are short.
func (fr *Frame) layOut(t *Target) bool {
	if fr.HasPointer {
		fr.Saved |= t.Registers.FramePointer.Bit()
	}
	t.Backend.PlanFrame(fr)

	const small = 16
	depth := int64(fr.SaveSize)
	for _, group := range [...]struct {
		layer ir.Layer
		small bool
	}{
		{ir.GuardLayer, true}, {ir.ArrayLayer, false}, {ir.ArrayLayer, true},
		{ir.PlainLayer, fr.Dynamic}, {ir.PlainLayer, !fr.Dynamic},
	} {
		for i := OutgoingArea + 1; i < len(fr.objects); i++ {
			if o := &fr.objects[i]; !o.Fixed && o.Layer == group.layer && (o.Size <= small) == group.small {
				depth = abi.AlignUp(depth+min(o.Size, maxFrameSize), max(1, int(o.Align)))
				o.Offset = int32(-depth)
			}
		}
	}
	depth += abi.AlignUp(int64(fr.outgoing), abi.MaxAlign)
	if depth > maxFrameSize {
		return false
	}
	fr.Size = int32(abi.AlignUp(depth, abi.MaxAlign))
	if !fr.Calls && !fr.Dynamic && depth-int64(fr.SaveSize) <= int64(t.RedZone) {
		fr.Size = fr.SaveSize
	}
	return true
}

// resolve turns the instruction's frame object into a base register and offset.
func (fr *Frame) resolve(in *asm.Inst, regs *Registers) {
	base, offset := regs.StackPointer, fr.Size+fr.objects[in.Frame].Offset
	switch {
	case in.Frame == OutgoingArea:
		offset = 0
	case fr.Dynamic:
		base, offset = regs.FramePointer, fr.PointerOffset+fr.objects[in.Frame].Offset
	}
	in.R[asm.Base] = base
	in.Disp += offset
}
