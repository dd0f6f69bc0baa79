package legalize

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// splitSignature returns sig with two entries for each value of a split type.
// That is sig itself if it has none.
func (l *Legalizer) splitSignature(sig *ir.Signature) *ir.Signature {
	isSplit := func(p ir.Param) bool { return l.split[p.Type] }
	if !slices.ContainsFunc(sig.Params, isSplit) && !slices.ContainsFunc(sig.Results, isSplit) {
		return sig
	}
	split := *sig
	split.Params, split.Results = l.splitParams(sig.Params), l.splitParams(sig.Results)
	return &split
}

func (l *Legalizer) splitParams(params []ir.Param) (out []ir.Param) {
	for _, p := range params {
		if l.split[p.Type] {
			out = append(out, ir.Param{Type: l.half(), Loc: p.Loc}, ir.Param{Type: l.half(), Loc: p.High})
		} else {
			out = append(out, p)
		}
	}
	return out
}

// newIndexes returns where each of params is after splitParams.
func (l *Legalizer) newIndexes(params []ir.Param) []ir.Value {
	indexes := make([]ir.Value, len(params))
	var next ir.Value
	for i, p := range params {
		indexes[i] = next
		if next++; l.split[p.Type] {
			next++
		}
	}
	return indexes
}

// takeParams splits the function's own signature, and makes each parameter that
// was copied to the stack the address of a slot.
func (l *Legalizer) takeParams() {
	old := l.Sig
	l.Sig = l.splitSignature(old)
	if l.Sig == old && !old.CopiesArguments() {
		return
	}
	indexes, body := l.newIndexes(old.Params), l.AfterPhis(ir.Entry)
	for v := l.Prev(body); v != 0; v = l.Prev(v) {
		p, index := old.Params[l.Insts[v].A], indexes[l.Insts[v].A]
		l.Insts[v].A = index
		switch {
		case p.CopySize != 0:
			slot := ir.Slot{Size: int64(p.CopySize), Align: p.CopyAlign, Fixed: true, Offset: p.Loc.Offset}
			l.Replace(v, l.SlotAddr(l.NewSlot(slot), 0))
		case l.split[p.Type]:
			l.SetBefore(l.Next(v))
			low := l.Emit(ir.Inst{Op: ir.OpParam, Type: l.half(), A: index})
			high := l.Emit(ir.Inst{Op: ir.OpParam, Type: l.half(), A: index + 1})
			l.SetBefore(body)
			l.Replace(v, l.join(p.Type, low, high))
		}
	}
}

func (l *Legalizer) rewriteCall(v ir.Value) ir.Value {
	old := l.CallSig(v)
	for i, p := range old.Params {
		if source := l.List(v)[i+1]; p.CopySize != 0 && l.Op(source) != ir.OpUndef {
			l.copyArgument(v, source, p)
			l.List(v)[i+1] = l.Undef(p.Type)
		}
	}
	sig := l.splitSignature(old)
	if sig == old {
		return 0
	}
	l.splitList(v)
	l.Sigs = append(l.Sigs, sig)
	l.Insts[v].C = ir.Value(len(l.Sigs) - 1)
	if len(sig.Results) == len(old.Results) {
		return 0
	}
	return l.splitResults(v, old.Results)
}

// splitResults makes a call like v that yields halves. If v has several
// results they are replaced here; otherwise the value for v is returned.
func (l *Legalizer) splitResults(v ir.Value, old []ir.Param) ir.Value {
	in := l.Insts[v]
	in.Type = ir.Tuple
	call := l.EmitList(in, slices.Clone(l.List(v)))
	var parts []ir.Value
	for i, r := range l.CallSig(call).Results {
		parts = append(parts, l.Result(r.Type, call, i))
	}
	values := make([]ir.Value, len(old))
	for i, index := range l.newIndexes(old) {
		if values[i] = parts[index]; l.split[old[i].Type] {
			values[i] = l.join(old[i].Type, parts[index], parts[index+1])
		}
	}
	if len(old) == 1 {
		return values[0]
	}
	for r := l.Next(v); l.Op(r) == ir.OpResult; r = l.Next(r) {
		l.Replace(r, values[l.Insts[r].B])
	}
	return call
}

// copyArgument copies an argument to its place above the stack pointer. It may
// not call memcpy, whose own arguments could go there.
func (l *Legalizer) copyArgument(call, source ir.Value, p ir.Param) {
	const maxUnrolled = 16
	ptr := l.Module.Ptr
	dest := l.Offset(l.Emit(ir.Inst{Op: ir.OpStackSave, Type: ptr}), int64(p.Loc.Offset))
	block := blockOp{dest: dest, source: source, size: int64(p.CopySize), align: int64(p.CopyAlign)}
	if step := l.widestChunk(&block); block.size > maxUnrolled*step {
		tail, loop := l.openBefore(call), l.NewBlock()
		head, looped := l.Block, block.size/step*step
		l.Jump(loop)
		l.SetBlock(loop)
		offset := l.Phi(loop, ptr)
		turn := blockOp{dest: l.Binary(ir.OpPtrAdd, dest, offset), source: l.Binary(ir.OpPtrAdd, source, offset), size: step, align: block.align}
		l.unroll(&turn)
		next := l.BinaryInt(ir.OpAdd, offset, step)
		l.SetList(offset, []ir.Value{ir.Value(head), l.Int(ptr, 0), ir.Value(loop), next})
		l.Branch(l.Cmp(ir.Ne, next, l.Int(ptr, looped)), loop, tail)
		l.SetBefore(call)
		block.dest, block.source, block.size = l.Offset(dest, looped), l.Offset(source, looped), block.size-looped
	}
	l.unroll(&block)
}
