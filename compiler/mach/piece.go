package mach

import (
	"math"

	"github.com/ccc/ccc/compiler/asm"
)

// pieceID names a piece. The zero pieceID is none.
type pieceID int32

// piece is a part of a live range that has one location throughout: a register
// or, in the end, memory. The pieces of a range meet only at points where moves
// can be inserted.
type piece struct {
	vreg     vregIndex
	segments []segment // none once it has been split
	uses     []use
	sibling  pieceID // the next of the same range
	reg      asm.Reg

	cost    float32 // what being in a register saves, in memory accesses per call
	density float32 // cost per point; a piece evicts only thinner ones
	length  int32

	local      bool // it lies in one block
	restricted bool
	keep       bool  // it wants a register although it may have no uses
	deferred   bool  // it has waited for all others before being split
	splits     uint8 // how often its ancestors were split by regions
}

// The densities of pieces that splitting would not help.
const (
	denseLocal = 1e30            // hardly an instruction in it leaves it alone
	minimal    = math.MaxFloat32 // it covers one instruction
)

// rematCost is the cost of making a constant again, relative to a reload.
const rematCost = 0.6

// newPiece adds a piece of v's range. That may move the others.
func (a *allocator) newPiece(v vregIndex, segments []segment, uses []use, splits uint8) pieceID {
	id := pieceID(len(a.pieces))
	a.pieces = append(a.pieces, piece{vreg: v, segments: segments, uses: uses, sibling: a.ranges[v].pieces, splits: splits})
	a.ranges[v].pieces = id
	a.weigh(&a.pieces[id])
	return id
}

// weigh fills in what follows from a piece's segments and uses.
func (a *allocator) weigh(p *piece) {
	info := &a.fn.vregs[p.vreg]
	for _, s := range p.segments {
		p.length += s.to - s.from
	}
	for _, u := range p.uses {
		frequency := a.frequencyAt(u.inst)
		if u.role&asm.Use != 0 {
			p.cost += frequency
		}
		if u.role&asm.Def != 0 {
			if info.remat || a.isHomeLoad(u, info) {
				frequency = -frequency // in memory, the definition goes away
			}
			p.cost += frequency
		}
		p.restricted = p.restricted || u.role&asm.Restricted != 0
	}
	if info.remat {
		p.cost = float32(p.cost * rematCost)
	}

	const slack = 40 // keeps chance differences in length from deciding among short pieces
	from, to := p.segments[0].from, p.segments[len(p.segments)-1].to
	p.local = a.live.blockOf[from/2] == a.live.blockOf[(to-1)/2]
	switch {
	case len(p.uses) > 0 && to <= a.live.cutAfter(from):
		p.density = minimal
	case p.local && len(p.uses) <= 4 && int(to-from) <= 2*len(p.uses):
		p.density = denseLocal
	default:
		p.density = p.cost / float32(p.length+slack)
	}
}

func (a *allocator) frequencyAt(inst int32) float32 {
	return a.fn.blocks[a.live.blockOf[inst]].frequency
}

// isHomeLoad reports whether u loads an argument from where it arrives on the stack.
func (a *allocator) isHomeLoad(u use, info *vreg) bool {
	in := &a.fn.insts[u.inst]
	return in.Op == asm.Reload && in.Frame == info.home
}

// pieceQueue is a heap of the pieces that have no location yet.
type pieceQueue []uint64

// The rounds of the queue. A higher one comes out sooner.
const (
	roundDeferred = iota
	roundLocal
	roundGlobal
	roundHinted
	roundMinimal
)

const pieceIDBits = 29

// push queues a piece. Within a round, the highest rank comes out first, and
// among equals the oldest piece.
func (q *pieceQueue) push(id pieceID, round uint64, rank uint32) {
	key := (round<<32|uint64(rank))<<pieceIDBits | uint64(1<<pieceIDBits-1-id)
	heap := append(*q, key)
	i := len(heap) - 1
	for ; i > 0 && heap[(i-1)/2] < key; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = key, heap
}

func (q *pieceQueue) pop() pieceID {
	heap := *q
	top, key := heap[0], heap[len(heap)-1]
	*q = heap[:len(heap)-1]
	i := 0
	for child := 1; child < len(*q); i, child = child, 2*child+1 {
		if child+1 < len(*q) && heap[child+1] > heap[child] {
			child++
		}
		if heap[child] <= key {
			break
		}
		heap[i] = heap[child]
	}
	heap[i] = key
	return 1<<pieceIDBits - 1 - pieceID(top&(1<<pieceIDBits-1))
}
