package opt

import (
	"encoding/binary"
	"sort"

	"github.com/ccc/ccc/compiler/ir"
)

// constantData returns the symbol that address points into if that never changes
// from a first value that is known, or else nil.
func (w *Workspace) constantData(address ir.Value) *ir.Symbol {
	in := &w.f.Insts[address]
	if in.Op != ir.OpSymAddr {
		return nil
	}
	symbol, u := w.f.Module.Symbols[in.A], w.usageOf(in.Symbol())
	if symbol.Data == nil || !w.f.Module.Final(symbol) || symbol.Attrs&ir.ReadOnly == 0 && (u.escapes || u.written) {
		return nil
	}
	return symbol
}

// loadConstant returns what a load of size bytes from constant data yields, or none.
func (s *simplifier) loadConstant(load ir.Inst, size int64) ir.Value {
	if s.w.stage == lowered { // the back end may have put the constant there
		return 0
	}
	symbol, offset := s.w.constantData(load.A), s.Insts[load.A].Int()
	if symbol == nil || offset < 0 || offset > symbol.Size-size {
		return 0
	}
	if r := firstReloc(symbol.Data, offset); r != nil && r.Offset < offset+size {
		ptr := s.Module.Ptr
		if r.Offset != offset || load.Type != ptr || int(r.Size) != ptr.Size() || size != int64(r.Size) ||
			r.Block != 0 || !isSmall(r.Addend) || s.Module.Symbols[r.Symbol].TLS != ir.NotTLS {
			return 0
		}
		return s.SymAddr(r.Symbol, r.Addend)
	}
	var bytes [16]byte
	readData(symbol.Data, offset, bytes[:size])
	low, high := binary.LittleEndian.Uint64(bytes[:]), binary.LittleEndian.Uint64(bytes[8:])
	if load.Flags&ir.Signed != 0 && size <= 8 {
		return s.Int(load.Type, signExtend(int64(low), 8*int(size)))
	}
	return s.Const(load.Type, low, high)
}

// firstReloc returns the first relocation that ends after offset, or nil.
func firstReloc(d *ir.Data, offset int64) *ir.Reloc {
	i := sort.Search(len(d.Relocs), func(i int) bool { return d.Relocs[i].Offset+int64(d.Relocs[i].Size) > offset })
	if i == len(d.Relocs) {
		return nil
	}
	return &d.Relocs[i]
}

// readData copies the bytes at offset into a buffer of zeros.
func readData(d *ir.Data, offset int64, into []byte) {
	i := sort.Search(len(d.Chunks), func(i int) bool { return d.Chunks[i].Offset+int64(len(d.Chunks[i].Bytes)) > offset })
	for ; i < len(d.Chunks) && d.Chunks[i].Offset < offset+int64(len(into)); i++ {
		c := d.Chunks[i]
		copy(into[max(0, c.Offset-offset):], c.Bytes[max(0, offset-c.Offset):])
	}
}
