package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// merger keeps one of several blocks that do the same and go on to the same
// places. It works backwards, so that equal chains of blocks collapse from their ends.
type merger struct {
	f      *ir.Func
	w      *Workspace
	dom    *ir.Dominators
	table  []ir.BlockID // by hash: the last such block
	place  []int32      // by Value: its position in its block
	shared []bool       // by BlockID: it stands for several, and so uses no value that only one of its ways in has
	others []*ir.Value
}

const maxMergedSize = 40

func mergeBlocks(w *Workspace) bool {
	m, f, cfg := &w.merger, w.f, w.flow.CFG()
	m.f, m.w, m.dom = f, w, w.flow.Dominators()
	m.table, m.place = dense.Zeroed(m.table, 4*len(cfg.Order)+1), dense.Zeroed(m.place, len(f.Insts))
	m.shared = dense.Zeroed(m.shared, len(f.Blocks))
	changed := false
	for _, b := range slices.Backward(cfg.Order[1:]) {
		hash, ok := m.hash(b)
		if !ok {
			continue
		}
		entry := &m.table[hash%uint32(len(m.table))]
		if *entry == 0 || m.dom.Dominates(b, *entry) || !m.same(b, *entry) {
			*entry = b
			continue
		}
		for _, p := range cfg.Preds(b) {
			redirect(f, p, b, *entry)
		}
		f.Blocks[*entry].Flags &= f.Blocks[b].Flags
		m.shared[*entry], changed = true, true
	}
	if changed {
		w.flowChanged()
	}
	return changed
}

// hash sums up a block, and reports whether it may be merged. It must not dominate a
// successor, so that nothing but their phis can use its values. One that closes a loop
// is merged only for size, since that costs a jump on every turn.
func (m *merger) hash(b ir.BlockID) (hash uint32, ok bool) {
	f := m.f
	if f.Blocks[b].Flags&ir.AddressTaken != 0 || len(f.Succs(b)) > 2 {
		return 0, false
	}
	for _, s := range f.Succs(b) {
		head := f.Blocks[s].First
		if m.dom.Dominates(b, s) && !m.shared[s] || m.dom.Dominates(s, b) && m.w.level != Os ||
			f.Op(head) == ir.OpPhi && len(f.List(head)) > 8*maxEditedPreds {
			return 0, false
		}
		hash = hash*31 + uint32(s)
	}
	var size int32
	for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
		op := f.Op(v)
		if size++; size > maxMergedSize || op == ir.OpPhi || op == ir.OpAsm || op == ir.OpSwitch || op == ir.OpIndirectJump || isReturnsTwiceCall(f, v) {
			return 0, false
		}
		m.place[v], hash = size, hash*31+uint32(op)
		m.w.operands = f.Operands(v, m.w.operands)
		for _, x := range m.w.operands {
			hash = hash*31 + uint32(m.name(*x, b))
		}
	}
	for _, s := range f.Succs(b) {
		for phi := f.Blocks[s].First; f.Op(phi) == ir.OpPhi; phi = f.Next(phi) {
			hash = hash*31 + uint32(m.name(f.PhiInput(phi, b), b))
		}
	}
	return hash, true
}

// name returns a number for x that is the same for values at the same place in different blocks.
func (m *merger) name(x ir.Value, b ir.BlockID) int32 {
	if m.f.BlockOf(x) == b {
		return -m.place[x]
	}
	return int32(x)
}

func (m *merger) same(a, b ir.BlockID) bool {
	f := m.f
	if !slices.Equal(f.Succs(a), f.Succs(b)) {
		return false
	}
	for x, y := f.Blocks[a].First, f.Blocks[b].First; x != 0 || y != 0; x, y = f.Next(x), f.Next(y) {
		if !m.sameOperation(x, y) {
			return false
		}
		m.w.operands, m.others = f.Operands(x, m.w.operands), f.Operands(y, m.others)
		if !slices.EqualFunc(m.w.operands, m.others, func(p, q *ir.Value) bool { return m.name(*p, a) == m.name(*q, b) }) {
			return false
		}
	}
	for _, s := range f.Succs(a) {
		for phi := f.Blocks[s].First; f.Op(phi) == ir.OpPhi; phi = f.Next(phi) {
			if m.name(f.PhiInput(phi, a), a) != m.name(f.PhiInput(phi, b), b) {
				return false
			}
		}
	}
	return true
}

// sameOperation compares all of two instructions but their operands.
func (m *merger) sameOperation(x, y ir.Value) bool {
	p, q := &m.f.Insts[x], &m.f.Insts[y]
	switch n := p.Op.NumOperands(); {
	case p.Op != q.Op || p.Type != q.Type || p.Aux != q.Aux || p.Flags != q.Flags:
		return false
	case p.Op == ir.OpCall:
		return m.f.CallSig(x).Equal(m.f.CallSig(y))
	default:
		return p.Op == ir.OpReturn || slices.Equal([]ir.Value{p.A, p.B, p.C}[n:], []ir.Value{q.A, q.B, q.C}[n:])
	}
}
