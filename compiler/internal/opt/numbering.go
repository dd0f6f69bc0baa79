package opt

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// numberTable finds the newest instruction that computes the same as a given one.
//
// It needs no scopes. The walk goes through the dominator tree in preorder, so an
// entry that does not dominate the current block will dominate no later one, and
// may be overwritten.
type numberTable struct {
	entries []numbered // a power of two of them, at most half in use
	count   int
}

type numbered struct {
	key   ir.Inst
	value ir.Value
}

func (t *numberTable) reset(expected int) {
	t.entries, t.count = dense.Zeroed(t.entries, 1<<bits.Len(uint(expected+16))), 0
}

// find returns the entry for in, or the empty one where it belongs.
func (t *numberTable) find(in ir.Inst) *numbered {
	in.Flags = 0
	if in.A > in.B && in.Op.Commutes() {
		in.A, in.B = in.B, in.A
	}
	mask := uint32(len(t.entries) - 1)
	for i := in.Hash() & mask; ; i = (i + 1) & mask {
		e := &t.entries[i]
		if e.value == 0 {
			e.key = in
		}
		if e.key == in {
			return e
		}
	}
}

func (t *numberTable) add(in ir.Inst, v ir.Value) {
	e := t.find(in)
	if e.value == 0 {
		t.count++
	}
	e.value = v
	if 2*t.count <= len(t.entries) {
		return
	}
	old := t.entries
	t.entries = make([]numbered, 2*len(old))
	for _, e := range old {
		if e.value != 0 {
			t.find(e.key).value = e.value
		}
	}
}
