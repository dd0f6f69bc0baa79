package diag

import "sync"

// firstNestedPos starts the range of positions that Nests gives out.
const firstNestedPos Pos = 1 << 30

// Nest is something that code lies in and that a debugger shows: a block with
// variables, or the body of an inlined call.
type Nest struct {
	Function int32 // the symbol of the function that has the block, or that was inlined
	Block    int32 // the block's number in that function; 0 for an inlined body
	Call     Pos   // of an inlined body; it may be nested itself
}

// NestID names a Nest. The zero NestID is none.
type NestID int32

// Nests makes positions that stand for another position within a Nest. Passes copy
// positions anyway, so they carry scopes and inlined calls along without knowing.
//
// Functions are optimized in parallel, so the numbers differ from run to run, and
// only what they stand for may reach the output. Nothing may be read while Enclose runs.
type Nests struct {
	mutex     sync.Mutex
	nests     []Nest
	positions []nestedPos
}

type nestedPos struct {
	inner Pos
	nest  NestID
}

// Enclose puts the positions, in place, into a new nest. Should the numbers run
// out, the rest stay as they are.
func (n *Nests) Enclose(positions []Pos, nest Nest) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	n.nests = append(n.nests, nest)
	last := NoPos
	for i, p := range positions {
		if p == NoPos || len(n.positions) == int(firstMacroPos-firstNestedPos) {
			continue
		}
		if p != last {
			n.positions, last = append(n.positions, nestedPos{p, NestID(len(n.nests))}), p
		}
		positions[i] = firstNestedPos + Pos(len(n.positions)-1)
	}
}

// Nest returns the nest with that id.
func (n *Nests) Nest(id NestID) Nest { return n.nests[id-1] }

// Peel returns the outermost nest of p, or none, and the position within it.
func (n *Nests) Peel(p Pos) (NestID, Pos) {
	if p < firstNestedPos || p.InMacro() {
		return 0, p
	}
	nested := n.positions[p-firstNestedPos]
	return nested.nest, nested.inner
}

// Plain returns p without its nests.
func (n *Nests) Plain(p Pos) Pos {
	for nest := NestID(1); nest != 0; {
		nest, p = n.Peel(p)
	}
	return p
}
