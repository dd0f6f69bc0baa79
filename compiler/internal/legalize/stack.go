package legalize

import (
	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/ir"
)

// alignSlots finds the slots that need more alignment than the stack has. Each
// is made larger, and its users get an address rounded up within it.
func (l *Legalizer) alignSlots() {
	var aligned []ir.Value // by SlotID
	original := ir.Value(len(l.Insts))
	for id, slot := range l.Slots {
		if slot.Align <= abi.MaxAlign || slot.Fixed {
			continue
		}
		if aligned == nil {
			aligned = make([]ir.Value, len(l.Slots))
		}
		slack := int64(slot.Align - abi.MaxAlign)
		larger := l.NewSlot(ir.Slot{Size: slot.Size + slack, Align: abi.MaxAlign, Layer: slot.Layer})
		l.Slots[id].Within = larger
		l.SetBefore(l.AfterPhis(ir.Entry))
		aligned[id] = l.BinaryInt(ir.OpAnd, l.SlotAddr(larger, slack), -int64(slot.Align))
	}
	if aligned == nil {
		return
	}
	replacement := make([]ir.Value, original)
	for v := range original {
		if in := l.Insts[v]; in.Op == ir.OpSlotAddr && aligned[in.Slot()] != 0 {
			l.SetBefore(l.Next(aligned[in.Slot()]))
			replacement[v] = l.Offset(aligned[in.Slot()], in.Int())
		}
	}
	for v := range original {
		if l.BlockOf(v) == 0 {
			continue
		}
		for _, p := range l.Operands(v, l.operands) {
			if replacement[*p] != 0 {
				*p = replacement[*p]
			}
		}
	}
}

// expandAllocas moves the stack pointer. The new memory lies above the room for
// outgoing arguments, so this waits until all calls are known.
func (l *Legalizer) expandAllocas() {
	if len(l.allocas) == 0 {
		return
	}
	outgoing := abi.AlignUp(int64(l.ArgumentRoom()), abi.MaxAlign)
	for _, v := range l.allocas {
		in := l.Insts[v]
		l.SetBefore(v)
		top := l.Offset(l.Emit(ir.Inst{Op: ir.OpStackSave, Type: in.Type}), outgoing)
		start := l.BinaryInt(ir.OpAnd, l.Binary(ir.OpSub, top, in.A), -max(int64(1)<<in.Aux, abi.MaxAlign))
		l.Emit(ir.Inst{Op: ir.OpStackRestore, A: l.Offset(start, -outgoing)})
		l.Replace(v, start)
	}
	l.ResolveAliases()
}
