package opt

import "github.com/ccc/ccc/compiler/ir"

// What the passes ask about a single load, store, copy or fill.

// isPlain reports whether a load, store, copy or fill is neither volatile nor in a segment.
func isPlain(in *ir.Inst) bool { return in.Flags&(ir.Volatile|ir.SegFS|ir.SegGS) == 0 }

// extent returns the number of bytes that a load, store, copy or fill touches.
func extent(f *ir.Func, v ir.Value) int64 {
	if in := &f.Insts[v]; in.Op == ir.OpMemCopy || in.Op == ir.OpMemSet {
		return f.Insts[in.C].Int()
	}
	return int64(f.AccessSize(v))
}

// valueType returns the type of what a load or store moves, or Void.
func valueType(f *ir.Func, in *ir.Inst) ir.Type {
	if in.Op == ir.OpStore {
		return f.Type(in.B)
	}
	return in.Type
}

// pieceAccess describes an access of size bytes at an offset from an address
// that is aligned to 1<<logAlign.
func pieceAccess(logAlign uint8, offset int64, size uint8) ir.Access {
	if (offset|1<<logAlign)&int64(size-1) != 0 {
		return ir.Access{Size: size, Flags: ir.Unaligned}
	}
	return ir.Access{Size: size}
}

// everyByte, times a byte, repeats it throughout a word.
const everyByte = 0x0101010101010101
