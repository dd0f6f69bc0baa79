package opt

import (
	"cmp"
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// pendingStore is one of a run of stores to different offsets from one base, with no other access between them.
type pendingStore struct {
	store        ir.Value
	offset, size int64
}

const maxStoreRun = 32

// repackStores joins neighbouring stores of constants, or of the bytes of one
// value, and takes apart stores of floats that were packed into an integer.
func (r *repacker) repackStores(b ir.BlockID) (changed bool) {
	var base ir.Value
	r.run = r.run[:0]
	for v := r.Blocks[b].First; v != 0; v = r.Next(v) {
		in := &r.Insts[v]
		if in.Op < ir.OpLoad {
			continue
		}
		plain := in.Op == ir.OpStore && isPlain(in)
		if plain && r.unpackFloats(v) {
			r.run, changed = r.run[:0], true
			continue
		}
		if !plain || r.Type(r.Insts[v].B) > ir.I64 {
			changed = r.joinRun(v) || changed
			continue
		}
		next, offset := splitConstant(r.Func, r.Insts[v].A)
		p := pendingStore{v, offset, int64(r.AccessSize(v))}
		overlaps := func(q pendingStore) bool { return q.offset < p.offset+p.size && p.offset < q.offset+q.size }
		if !sameBase(r.Func, base, next) || len(r.run) == maxStoreRun || slices.ContainsFunc(r.run, overlaps) {
			changed = r.joinRun(v) || changed
		}
		base, r.run = next, append(r.run, p)
	}
	return changed
}

// unpackFloats stores the floats of which an integer is made in its place.
func (r *repacker) unpackFloats(store ir.Value) bool {
	in := r.Insts[store]
	if x := r.Insts[in.B]; x.Op == ir.OpBitcast && x.Type == ir.F64 {
		in.B = x.A
	}
	if op := r.Op(in.B); in.Aux != 0 || r.Type(in.B) > ir.I64 || op != ir.OpOr && op != ir.OpBitcast && op != ir.OpTrunc {
		return false
	}
	bytes, size := r.bytesOf(in.B), r.Type(in.B).Size()
	piece := r.Type(bytes[0].value).Size()
	if r.Op(bytes[0].value) != ir.OpBitcast || piece > size {
		return false
	}
	for i, b := range bytes[:size] {
		if b != (byteSource{bytes[i-i%piece].value, int8(i % piece)}) || r.Type(b.value).Size() != piece {
			return false
		}
	}
	r.SetBefore(store)
	for i := 0; i < size; i += piece {
		x := bytes[i].value
		if r.Op(x) == ir.OpBitcast {
			x = r.Insts[x].A
		}
		r.Store(r.Offset(in.A, int64(i)), x, in.Access())
	}
	r.Remove(store)
	return true
}

// joinRun ends the run, whose joined stores go in front of an instruction.
func (r *repacker) joinRun(before ir.Value) (changed bool) {
	run := r.run
	if r.run = r.run[:0]; len(run) < 2 || r.w.config.Target.SlowUnaligned {
		return false
	}
	slices.SortFunc(run, func(a, b pendingStore) int { return cmp.Compare(a.offset, b.offset) })
	for len(run) > 1 {
		taken := 1
		for size := int64(r.Module.Ptr.Size()); size > run[0].size && taken == 1; size /= 2 {
			if n := covering(run, size); n > 1 && r.joinStores(run[:n], size, before) {
				taken, changed = n, true
			}
		}
		run = run[taken:]
	}
	return changed
}

// covering returns how many of the first stores fill just size bytes, or 0.
func covering(run []pendingStore, size int64) int {
	end := run[0].offset
	for i, p := range run {
		if p.offset != end {
			break
		}
		if end += p.size; end == run[0].offset+size {
			return i + 1
		}
	}
	return 0
}

func (r *repacker) joinStores(stores []pendingStore, size int64, before ir.Value) bool {
	var bytes byteMap
	var number uint64
	constants := 0
	for _, p := range stores {
		x, at := r.Insts[p.store].B, p.offset-stores[0].offset
		if n, ok := r.IntValue(x); ok {
			number |= uint64(n) & lowBits(8*int(p.size)) << (8 * at)
			constants++
		} else {
			from := r.bytesOf(x)
			copy(bytes[at:], from[:p.size])
		}
	}
	t := ir.IntType(int(size))
	x := r.Int(t, int64(number))
	r.SetBefore(before)
	if constants != len(stores) {
		if x = r.valueWithBytes(t, bytes[:size]); x == 0 {
			return false
		}
	}
	r.Store(r.Insts[stores[0].store].A, x, ir.Access{Size: uint8(size), Flags: ir.Unaligned})
	for _, p := range stores {
		r.Remove(p.store)
	}
	return true
}

// valueWithBytes returns a value whose low bytes are the given ones, if they are those of one value.
func (r *repacker) valueWithBytes(t ir.Type, bytes []byteSource) ir.Value {
	x := bytes[0].value
	_, backwards, ok := r.span(bytes)
	if !ok || slices.ContainsFunc(bytes, func(b byteSource) bool { return b.value != x }) {
		return 0
	}
	if r.Type(x).IsFloat() {
		return 0
	}
	if lowest := min(bytes[0].index, bytes[len(bytes)-1].index); lowest > 0 {
		x = r.BinaryInt(ir.OpLShr, x, 8*int64(lowest))
	}
	if x = r.Resize(t, x, false); backwards {
		return r.swapped(x, len(bytes))
	}
	return x
}
