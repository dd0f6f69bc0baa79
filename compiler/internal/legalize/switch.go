package legalize

import (
	"math"
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// A switch becomes a binary search over clusters of neighbouring cases. A
// cluster is one case or range, a test of a bit mask where a few targets share
// a word's worth of values, or a jump table.

type switchLowering struct {
	value    ir.Value
	targets  []ir.BlockID // by successor number; none has phis
	cases    []ir.Case
	clusters []cluster
	forward  []ir.BlockID // by BlockID; all zero between switches
	table    []ir.BlockID
}

// cluster is cases[first:end].
type cluster struct{ first, end int }

// interval is the values from low to high that can reach a test.
type interval struct{ low, high int64 }

// width returns one less than the number of values, which cannot overflow.
func (i interval) width() uint64 { return uint64(i.high - i.low) }

func (s *switchLowering) extent(c cluster) interval {
	return interval{s.cases[c.first].Low, s.cases[c.end-1].High}
}

func (l *Legalizer) lowerSwitch(v ir.Value) {
	s, block := &l.switches, l.BlockOf(v)
	s.value, s.cases = l.Insts[v].A, append(s.cases[:0], l.Cases(v)...)
	s.targets = append(s.targets[:0], l.Succs(block)...)
	l.shieldPhis(block)
	l.Remove(v)
	l.SetBlock(block)
	l.findClusters()

	known := interval{math.MinInt64, math.MaxInt64}
	switch in := &l.Insts[s.value]; {
	case len(s.cases) > 0 && l.Op(l.Blocks[s.targets[0]].First) == ir.OpUnreachable:
		known = s.extent(cluster{0, len(s.cases)})
	case in.Op == ir.OpLoad && in.Aux == 1 && in.Flags&ir.Signed == 0, in.Op == ir.OpZext && in.Aux == 8:
		known = interval{0, math.MaxUint8}
	}
	l.search(s.clusters, known)
}

// shieldPhis puts a block in front of each target with phis, so that any number
// of tests can lead to it.
func (l *Legalizer) shieldPhis(from ir.BlockID) {
	s := &l.switches
	s.forward = dense.Extended(s.forward, len(l.Blocks))
	for i, to := range s.targets {
		if l.Op(l.Blocks[to].First) != ir.OpPhi {
			continue
		}
		if s.forward[to] == 0 {
			s.forward[to] = l.NewBlock()
			l.SetBlock(s.forward[to])
			l.Jump(to)
			l.RenamePhiPred(to, from, l.Block)
		}
		s.targets[i] = s.forward[to]
	}
	for _, to := range l.Succs(from) {
		s.forward[to] = 0
	}
}

// findClusters merges neighbours for as long as a table of them would be dense
// enough, then dissolves the clusters that are too small to gain by it.
func (l *Legalizer) findClusters() {
	const minTableCases = 5
	entriesPerCase := uint64(10)
	if l.options.ForSize {
		entriesPerCase = 4
	}
	s := &l.switches
	var merged []cluster
	for i := range s.cases {
		c := cluster{i, i + 1}
		for n := len(merged); n > 0; n-- {
			both := cluster{merged[n-1].first, c.end}
			if s.extent(both).width() >= entriesPerCase*uint64(both.end-both.first) && l.maskTargets(both) == nil {
				break
			}
			c, merged = both, merged[:n-1]
		}
		merged = append(merged, c)
	}
	s.clusters = s.clusters[:0]
	for _, c := range merged {
		if c.end-c.first >= minTableCases || c.end-c.first >= 1+2*len(l.maskTargets(c)) && l.maskTargets(c) != nil {
			s.clusters = append(s.clusters, c)
			continue
		}
		for i := c.first; i < c.end; i++ {
			s.clusters = append(s.clusters, cluster{i, i + 1})
		}
	}
}

// maskTargets returns the targets of a cluster that suits bit tests, or else nil.
func (l *Legalizer) maskTargets(c cluster) (targets []ir.BlockID) {
	const maxTargets = 2
	s := &l.switches
	if s.extent(c).width() >= uint64(l.Module.Ptr.Bits()) {
		return nil
	}
	for _, k := range s.cases[c.first:c.end] {
		if to := s.targets[k.Succ]; !slices.Contains(targets, to) {
			if targets = append(targets, to); len(targets) > maxTargets {
				return nil
			}
		}
	}
	return targets
}

// search ends the builder's block with tests that find the value's cluster.
func (l *Legalizer) search(clusters []cluster, known interval) {
	const maxLinear = 3
	s := &l.switches
	if len(clusters) > maxLinear {
		middle := len(clusters) / 2
		pivot := s.extent(clusters[middle]).low
		below, above := l.NewBlock(), l.NewBlock()
		l.Branch(l.Cmp(ir.SLt, s.value, l.Int(l.Type(s.value), pivot)), below, above)
		l.SetBlock(below)
		l.search(clusters[:middle], interval{known.low, pivot - 1})
		l.SetBlock(above)
		l.search(clusters[middle:], interval{pivot, known.high})
		return
	}
	// The larger clusters are the likelier.
	slices.SortStableFunc(clusters, func(x, y cluster) int { return (y.end - y.first) - (x.end - x.first) })
	for _, c := range clusters {
		next := l.NewBlock()
		l.testCluster(c, known, next)
		l.SetBlock(next)
	}
	l.Jump(s.targets[0])
}

// testCluster ends the builder's block. Values outside the cluster go to miss.
func (l *Legalizer) testCluster(c cluster, known interval, miss ir.BlockID) {
	const maxPadding = 3 // entries that a table may gain so as to start at zero
	s, t := &l.switches, l.Type(l.switches.value)
	extent, masks := s.extent(c), l.maskTargets(c)
	hit, hint := s.targets[s.cases[c.first].Succ], ir.NoHint
	if c.end-c.first > 1 {
		hit = l.NewBlock()
		fitsFromZero := masks == nil && extent.low <= maxPadding || masks != nil && extent.high < int64(l.Module.Ptr.Bits())
		if extent.low > 0 && fitsFromZero && c.first == 0 {
			extent.low = 0
		}
		if masks == nil {
			hint = ir.Likely
		}
	}
	offset := s.value
	if extent.low != 0 && extent.width() > 0 {
		offset = l.BinaryInt(ir.OpAdd, offset, -extent.low)
	}
	switch {
	case extent.low <= known.low && extent.high >= known.high:
		l.Jump(hit)
	case extent.width() == 0:
		l.Branch(l.Cmp(ir.Eq, s.value, l.Int(t, extent.low)), hit, miss)
	default:
		inside := l.Cmp(ir.ULe, offset, l.Int(t, int64(extent.width())))
		l.Terminate(ir.Inst{Op: ir.OpBranch, Aux: uint8(hint), A: inside}, hit, miss)
	}
	if c.end-c.first == 1 {
		return
	}
	l.SetBlock(hit)
	s.table = slices.Grow(s.table[:0], int(extent.width())+1)[:extent.width()+1]
	for i := range s.table {
		s.table[i] = s.targets[0]
	}
	for _, k := range s.cases[c.first:c.end] {
		for i := k.Low - extent.low; i <= k.High-extent.low; i++ {
			s.table[i] = s.targets[k.Succ]
		}
	}
	if index := l.Resize(l.Module.Ptr, offset, false); masks != nil {
		l.testMasks(index, masks)
	} else {
		l.Terminate(ir.Inst{Op: ir.OpJumpTable, A: index}, s.table...)
	}
}

// testMasks goes where the table would, by one bit test for each target.
func (l *Legalizer) testMasks(index ir.Value, targets []ir.BlockID) {
	s := &l.switches
	for _, to := range targets {
		var mask int64
		for i, entry := range s.table {
			if entry == to {
				mask |= 1 << i
			}
		}
		next := l.NewBlock()
		l.Branch(l.BinaryInt(ir.OpAnd, l.Binary(ir.OpLShr, l.Int(l.Module.Ptr, mask), index), 1), to, next)
		l.SetBlock(next)
	}
	l.Jump(s.targets[0])
}
