package dwarf

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// scopeTree holds the blocks and inlined calls that have code in one function. It
// grows in one sweep over the instructions: the scopes from current up to the root are
// those whose last span is still open.
type scopeTree struct {
	scopes  []scope // the first is the function itself
	byNest  map[scopeKey]int32
	current int32
}

// scopeKey names a scope. A nest alone does not, as its function may be inlined twice.
type scopeKey struct {
	parent int32
	nest   diag.NestID
}

type scope struct {
	diag.Nest
	parent, depth int32
	call          int32 // the innermost inlined call that is or holds the scope, or 0
	children      []int32
	spans         []span
}

func (t *scopeTree) beginScopes(start asm.Sym) asm.Sym {
	if len(t.byNest) > 0 {
		t.byNest = map[scopeKey]int32{} // clearing would cost the size of the largest function each time
	}
	t.scopes, t.current = append(t.scopes[:0], scope{spans: []span{{start: start}}}), 0
	return start
}

func (t *scopeTree) endScopes(end asm.Sym) asm.Sym {
	t.moveTo(0, end)
	t.scopes[0].spans[0].end = end
	return end
}

// scopeOf returns the innermost scope of pos, whose nests are counted from the scope within.
func (t *scopeTree) scopeOf(nests *diag.Nests, pos diag.Pos, within int32) int32 {
	for {
		id, inner := nests.Peel(pos)
		if id == 0 {
			return within
		}
		nest := nests.Nest(id)
		within, pos = t.child(t.scopeOf(nests, nest.Call, within), id, nest), inner
	}
}

func (t *scopeTree) child(parent int32, id diag.NestID, nest diag.Nest) int32 {
	key := scopeKey{parent, id}
	if child := t.byNest[key]; child != 0 {
		return child
	}
	child, p := int32(len(t.scopes)), &t.scopes[parent]
	s := scope{Nest: nest, parent: parent, depth: p.depth + 1, call: p.call}
	if nest.Block == 0 {
		s.call = child
	}
	p.children = append(p.children, child)
	t.scopes, t.byNest[key] = append(t.scopes, s), child
	return child
}

// moveTo makes the code from border on belong to the scope to.
func (t *scopeTree) moveTo(to int32, border asm.Sym) {
	from := t.current
	for t.current = to; from != to; {
		if left, entered := &t.scopes[from], &t.scopes[to]; left.depth >= entered.depth {
			left.spans[len(left.spans)-1].end, from = border, left.parent
		} else {
			entered.spans, to = append(entered.spans, span{start: border}), entered.parent
		}
	}
}
