package opt

import (
	"bytes"

	"github.com/ccc/ccc/compiler/ir"
)

const (
	maxInlineBlock  = 128 // bytes that a call of memcpy or memset may move to become an instruction
	maxFoldedString = 256
)

// expandLibcalls replaces calls of the C library whose arguments have turned out
// to be constants.
func expandLibcalls(w *Workspace) bool {
	f := w.f
	changed := false
	for v := range ir.Value(len(f.Insts)) {
		if f.Op(v) != ir.OpCall || f.Type(v) != f.Module.Ptr {
			continue
		}
		callee := f.Module.Symbols[f.Callee(v)]
		if callee.Attrs&ir.NoBuiltin != 0 || callee.Linkage != ir.External || callee.Defined() {
			continue
		}
		f.ResolveOperands(v)
		var result ir.Value
		switch args := f.List(v)[1:]; {
		case callee.Name == "memcpy" && len(args) == 3:
			result = expandBlockCall(f, v, ir.OpMemCopy, f.Module.Ptr)
		case callee.Name == "memset" && len(args) == 3:
			result = expandBlockCall(f, v, ir.OpMemSet, ir.I32)
		case callee.Name == "strlen" && len(args) == 1:
			result = w.stringLength(args[0])
		}
		if result != 0 {
			f.Replace(v, result)
			changed = true
		}
	}
	if changed {
		f.ResolveAliases()
	}
	return changed
}

// expandBlockCall puts a copy or fill before the call, and returns its result or none.
func expandBlockCall(f *ir.Func, call ir.Value, op ir.Op, second ir.Type) ir.Value {
	args := f.List(call)[1:]
	size, constant := f.IntValue(args[2])
	if !constant || uint64(size) > maxInlineBlock || f.Type(args[0]) != f.Module.Ptr || f.Type(args[1]) != second {
		return 0
	}
	f.Insert(ir.Inst{Op: op, A: args[0], B: args[1], C: f.Int(f.Module.Ptr, size)}, f.Pos[call], f.BlockOf(call), call)
	return args[0]
}

func (w *Workspace) stringLength(address ir.Value) ir.Value {
	symbol, offset := w.constantData(address), w.f.Insts[address].Int()
	if symbol == nil || len(symbol.Data.Relocs) > 0 || offset < 0 || offset >= symbol.Size {
		return 0
	}
	var buffer [maxFoldedString]byte
	text := buffer[:min(maxFoldedString, symbol.Size-offset)]
	readData(symbol.Data, offset, text)
	if n := bytes.IndexByte(text, 0); n >= 0 {
		return w.f.Int(w.f.Module.Ptr, int64(n))
	}
	return 0
}
