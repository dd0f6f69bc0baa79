package ir

import "github.com/ccc/ccc/compiler/internal/dense"

// LoopID names a loop by its index in Loops.All. The zero LoopID stands for the
// function's body outside all loops.
type LoopID int32

// Loop is a natural loop: a header, and the blocks that it dominates and that
// reach it again.
type Loop struct {
	Header BlockID
	Parent LoopID
	Depth  int32 // 1 for an outermost loop
	Leaf   bool  // it holds no other loop
}

// Loops is the forest of a function's natural loops. A cycle with several
// entries is no loop; its blocks belong to the loop around it.
type Loops struct {
	// All lists each loop before the loops around it. All[0] is the function's
	// body, with the entry as its header.
	All []Loop

	innermost []LoopID // by BlockID
	blocks    dense.Rows[LoopID, BlockID]
	work      []BlockID
}

// Compute analyses the function that cfg and dom describe.
func (l *Loops) Compute(cfg *CFG, dom *Dominators) {
	l.All = append(l.All[:0], Loop{Header: Entry})
	l.innermost = dense.Zeroed(l.innermost, cfg.NumBlocks())
	for i := len(cfg.Order) - 1; i > 0; i-- {
		header := cfg.Order[i]
		for _, p := range cfg.Preds(header) {
			if dom.Dominates(header, p) {
				l.work = append(l.work, p)
			}
		}
		if len(l.work) > 0 {
			l.collect(cfg, header)
		}
	}
	for id := len(l.All) - 1; id > 0; id-- {
		l.All[id].Depth = l.All[l.All[id].Parent].Depth + 1
	}
	l.blocks.Reset(len(l.All))
	for _, b := range cfg.Order {
		for id := l.innermost[b]; id != 0; id = l.All[id].Parent {
			l.blocks.Add(id, b)
		}
		l.blocks.Add(0, b)
	}
	l.blocks.Finish()
}

// collect walks backwards from the latches in l.work to the header. Inner loops
// are known by now, and are stepped over whole.
func (l *Loops) collect(cfg *CFG, header BlockID) {
	id := LoopID(len(l.All))
	l.All = append(l.All, Loop{Header: header, Leaf: true})
	l.innermost[header] = id
	for len(l.work) > 0 {
		b := l.work[len(l.work)-1]
		l.work = l.work[:len(l.work)-1]
		inner := l.innermost[b]
		if inner == 0 {
			l.innermost[b] = id
			l.work = append(l.work, cfg.Preds(b)...)
			continue
		}
		for l.All[inner].Parent != 0 {
			inner = l.All[inner].Parent
		}
		if inner != id {
			l.All[inner].Parent, l.All[id].Leaf = id, false
			l.work = append(l.work, cfg.Preds(l.All[inner].Header)...)
		}
	}
}

// Of returns the innermost loop that holds b.
func (l *Loops) Of(b BlockID) LoopID { return l.innermost[b] }

// Depth returns the number of loops that hold b.
func (l *Loops) Depth(b BlockID) int { return int(l.All[l.innermost[b]].Depth) }

// IsHeader reports whether b is the header of a loop.
func (l *Loops) IsHeader(b BlockID) bool { return b != Entry && l.All[l.innermost[b]].Header == b }

// Blocks returns the blocks of a loop and of those inside it, sorted as in
// CFG.Order, so the header is first.
func (l *Loops) Blocks(id LoopID) []BlockID { return l.blocks.Row(id) }

// Contains reports whether b lies in the loop or in one inside it.
func (l *Loops) Contains(id LoopID, b BlockID) bool {
	inner := l.innermost[b]
	for inner != 0 && inner < id {
		inner = l.All[inner].Parent
	}
	return inner == id || id == 0
}
