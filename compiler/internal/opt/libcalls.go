package opt

import "github.com/ccc/ccc/compiler/ir"

const (
	maxInlineBlock  = 128 // bytes that a call of memcpy or memset may move to become an instruction
	maxFoldedString = 256
)

// libcallExpander replaces calls of the C library by instructions.
type libcallExpander struct {
	ir.Builder
	w *Workspace
}

func expandLibcalls(w *Workspace) bool {
	e := libcallExpander{ir.Builder{Func: w.f}, w}
	w.uses = w.uses[:0]
	blocks, changed := len(e.Blocks), false
	for v := ir.Value(len(e.Insts) - 1); v > 0; v-- {
		if kind := w.libcallAt(v); kind != unknownCall {
			e.ResolveOperands(v)
			e.SetBefore(v)
			if result := e.expand(kind, v); result != 0 {
				e.Replace(v, result)
				changed = true
			}
		}
	}
	if changed {
		e.ResolveAliases()
	}
	if len(e.Blocks) != blocks {
		w.flowChanged()
	}
	return changed
}

// expand returns the result of the call, or none to keep it.
func (e *libcallExpander) expand(kind libcall, call ir.Value) ir.Value {
	t, args := e.Type(call), e.List(call)[1:]
	x := args[0]
	switch kind {
	case callMemcpy, callMemmove, callMemset:
		return e.blockOperation(kind, x, args[1], args[2])
	case callStrcpy:
		return e.copyString(x, args[1])
	case callPrintf:
		return e.simplifyPrintf(call, args)
	case callStrlen:
		return e.stringLength(x)
	case callStrcmp:
		return e.compareStrings(x, args[1], 0)
	case callStrncmp:
		return e.compareStrings(x, args[1], args[2])
	case callMemcmp:
		return e.compareMemory(call, x, args[1], args[2])
	}
	switch {
	case e.Type(x) != t:
	case kind == callAbs:
		sign := e.BinaryInt(ir.OpAShr, x, int64(t.Bits()-1))
		return e.Binary(ir.OpSub, e.Binary(ir.OpXor, x, sign), sign)
	case kind == callFabs:
		return e.Unary(ir.OpFAbs, t, x)
	case kind == callSqrt && (t == ir.F32 || t == ir.F64):
		return e.squareRoot(call, x)
	}
	return 0
}

// blockOperation expands memcpy, memmove or memset, whose from is the byte to fill with.
func (e *libcallExpander) blockOperation(kind libcall, to, from, length ir.Value) ir.Value {
	switch size, constant := e.IntValue(length); {
	case !constant || uint64(size) > maxInlineBlock:
		return 0
	case kind == callMemset:
		e.Emit(ir.Inst{Op: ir.OpMemSet, A: to, B: from, C: length})
	case kind == callMemcpy:
		e.Emit(ir.Inst{Op: ir.OpMemCopy, A: to, B: from, C: length})
	case size > 0 && size <= 8 && size&(size-1) == 0:
		access := pieceAccess(0, 0, uint8(size))
		e.Store(to, e.Load(ir.IntType(int(size)), from, access), access)
	default:
		return 0
	}
	return to
}

// squareRoot still calls the library for a negative argument, to have errno set.
// That call is in a cold block, which keeps it from being expanded again.
func (e *libcallExpander) squareRoot(call, x ir.Value) ir.Value {
	t, head := e.Type(x), e.Block
	if e.w.config.NoMathErrno {
		return e.Unary(ir.OpFSqrt, t, x)
	}
	if e.w.level == Os || e.Blocks[head].Flags&ir.Cold != 0 {
		return 0
	}
	tail, slow := e.SplitBlock(call), e.NewBlock()
	e.Blocks[slow].Flags = ir.Cold
	e.SetBlock(head)
	root := e.Unary(ir.OpFSqrt, t, x)
	e.Branch(e.Cmp(ir.FLt, x, e.Const(t, 0, 0)), slow, tail)
	e.SetBlock(slow)
	failed := e.Call(e.CallSig(call), e.List(call))
	e.Jump(tail)
	return e.Phi(tail, t, ir.Value(head), root, ir.Value(slow), failed)
}
