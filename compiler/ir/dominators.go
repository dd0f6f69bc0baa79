package ir

import "github.com/ccc/ccc/compiler/internal/dense"

// Dominators is the dominator tree of a function's reachable blocks.
//
// It is found as Cooper, Harvey and Kennedy describe: a block's parent is the
// nearest common ancestor of its predecessors in the tree built so far, and the
// blocks are swept in reverse postorder until nothing changes. A climb stops at a block
// that another predecessor's has passed, which keeps the work linear where thousands
// of tests in a row leave for the same label.
type Dominators struct {
	// Preorder lists each block before its subtree, and siblings as in CFG.Order.
	// So a block comes after all its predecessors but those on retreating edges.
	Preorder []BlockID

	cfg           *CFG
	nodes         []domNode // by BlockID
	children      dense.Rows[BlockID, BlockID]
	frontiers     dense.Rows[BlockID, BlockID]
	haveFrontiers bool
	lastJoin      []BlockID
	searches      int32
}

// domNode places a block in the tree. Its subtree is Preorder[first:first+size].
type domNode struct {
	parent             BlockID
	first, size, depth int32
	passed             int32 // the last search that climbed past it
}

// Compute analyses the function that cfg describes.
func (d *Dominators) Compute(cfg *CFG) {
	d.cfg, d.haveFrontiers, d.searches = cfg, false, 0
	d.nodes = dense.Zeroed(d.nodes, cfg.NumBlocks())
	for changed := true; changed; {
		changed = false
		for _, b := range cfg.Order[1:] {
			if parent := d.commonOfPreds(b); parent != d.nodes[b].parent {
				d.nodes[b].parent, changed = parent, true
			}
		}
	}
	d.number()
}

func (d *Dominators) commonOfPreds(b BlockID) BlockID {
	var common BlockID
	rank := d.cfg.rank
	d.searches++
	for _, p := range d.cfg.Preds(b) {
		if p != Entry && d.nodes[p].parent == 0 {
			continue // not in the tree yet
		}
		if common == 0 {
			common = p
		}
		for p != common && d.nodes[p].passed != d.searches {
			if rank[p] > rank[common] {
				d.nodes[p].passed, p = d.searches, d.nodes[p].parent
			} else {
				d.nodes[common].passed, common = d.searches, d.nodes[common].parent
			}
		}
	}
	return common
}

// number lays the tree out in preorder. A parent precedes its children in
// CFG.Order, so sizes add up backwards and places are dealt out forwards.
func (d *Dominators) number() {
	order := d.cfg.Order
	d.children.Reset(len(d.nodes))
	for _, b := range order[1:] {
		d.children.Add(d.nodes[b].parent, b)
	}
	d.children.Finish()
	for i := len(order) - 1; i >= 0; i-- {
		n := &d.nodes[order[i]]
		n.size++
		if i > 0 {
			d.nodes[n.parent].size += n.size
		}
	}
	d.Preorder = dense.Zeroed(d.Preorder, len(order))
	for _, b := range order {
		n := d.nodes[b]
		d.Preorder[n.first] = b
		next := n.first + 1
		for _, c := range d.children.Row(b) {
			child := &d.nodes[c]
			child.first, child.depth = next, n.depth+1
			next += child.size
		}
	}
}

// Parent returns the immediate dominator of b, or none for the entry.
func (d *Dominators) Parent(b BlockID) BlockID { return d.nodes[b].parent }

// Depth returns the number of blocks that strictly dominate b.
func (d *Dominators) Depth(b BlockID) int { return int(d.nodes[b].depth) }

// Dominates reports whether every path to the reachable block b passes through
// a. A block dominates itself.
func (d *Dominators) Dominates(a, b BlockID) bool {
	return uint32(d.nodes[b].first-d.nodes[a].first) < uint32(d.nodes[a].size)
}

// Common returns the nearest block that dominates both a and b.
func (d *Dominators) Common(a, b BlockID) BlockID {
	rank := d.cfg.rank
	for a != b {
		if rank[a] > rank[b] {
			a = d.nodes[a].parent
		} else {
			b = d.nodes[b].parent
		}
	}
	return a
}

// Frontier returns the blocks where the dominance of b ends: it dominates one of
// their predecessors, but does not strictly dominate them.
func (d *Dominators) Frontier(b BlockID) []BlockID {
	if !d.haveFrontiers {
		d.computeFrontiers()
	}
	return d.frontiers.Row(b)
}

func (d *Dominators) computeFrontiers() {
	d.frontiers.Reset(len(d.nodes))
	d.lastJoin = dense.Zeroed(d.lastJoin, len(d.nodes))
	for _, join := range d.cfg.Order {
		for _, b := range d.cfg.Preds(join) {
			for ; b != d.Parent(join) && d.lastJoin[b] != join; b = d.Parent(b) {
				d.lastJoin[b] = join
				d.frontiers.Add(b, join)
			}
		}
	}
	d.frontiers.Finish()
	d.haveFrontiers = true
}
