package opt

import (
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// loadJoiner removes a load at the start of a join whose value the ways in have
// loaded or stored already. One way may lack it, if that is the rarer one, and
// then gets the load. At the header of a loop this carries a value from one turn
// to the next.
//
// The search goes backwards from each predecessor, and gives up early. The values
// that it finds meet in a new variable, for which SSA construction places the phis.
type loadJoiner struct {
	*aliases
	ir.Builder
	cfg *ir.CFG

	seen     []int32 // by BlockID: the last search that came by
	searches int32
	mentions []uint8 // by a hash of the place: how many accesses it has, up to 2
	work     []ir.BlockID
	sources  []ir.Value // accesses that hold the value
	joins    []joinedLoad
}

type joinedLoad struct {
	load       ir.Value
	first, end int        // its stretch of sources
	lacking    ir.BlockID // the predecessor that needs a load, or none
}

const (
	maxJoinedPreds  = 8
	maxJoinSteps    = 80 // instructions searched for one predecessor
	maxJoinDistance = 16 // of the load from the start of its block
)

func joinLoads(w *Workspace) bool {
	j, f := &w.loadJoiner, w.f
	if j.cfg = w.flow.CFG(); len(j.cfg.Order) < 3 {
		return false
	}
	j.Func, j.aliases = f, w.analyseAliases()
	j.seen, j.searches, j.sources, j.joins = dense.Zeroed(j.seen, len(f.Blocks)), 0, j.sources[:0], j.joins[:0]
	j.countMentions()
	for _, b := range j.cfg.Order {
		if n := len(j.cfg.Preds(b)); n < 2 || n > maxJoinedPreds {
			continue
		}
		for v, n := f.AfterPhis(b), 0; n < maxJoinDistance && !f.Insts[v].HasEffect(); v, n = f.Next(v), n+1 {
			if f.Op(v) == ir.OpLoad && isPlain(&f.Insts[v]) {
				j.plan(v)
			}
		}
	}
	if len(j.joins) == 0 {
		return false
	}
	j.rewrite()
	w.flowChanged()
	promoteSlots(w)
	return true
}

// mentionsOf returns the counter for an address. One that only the load itself mentions needs no search.
func (j *loadJoiner) mentionsOf(address ir.Value) *uint8 {
	base, offset := splitConstant(j.Func, address)
	if j.Op(base).Floats() {
		base = j.Insts[base].A
	}
	return &j.mentions[(uint64(base)*61+uint64(offset))%uint64(len(j.mentions))]
}

func (j *loadJoiner) countMentions() {
	j.mentions = dense.Zeroed(j.mentions, 2*len(j.Insts)+1)
	for v := range j.Insts {
		if in := &j.Insts[v]; in.Op == ir.OpLoad || in.Op == ir.OpStore {
			count := j.mentionsOf(in.A)
			*count = min(*count+1, 2)
		}
	}
}

// plan notes where each way into the load's block has its value, if enough of them do.
func (j *loadJoiner) plan(load ir.Value) {
	join, l := j.BlockOf(load), j.locate(load)
	viaPhi := j.BlockOf(l.base) == join
	if viaPhi && j.Op(l.base) != ir.OpPhi || !viaPhi && *j.mentionsOf(j.Insts[load].A) < 2 {
		return
	}
	p := joinedLoad{load: load, first: len(j.sources)}
	for _, pred := range j.cfg.Preds(join) {
		onEdge, found := l, len(j.sources)
		if viaPhi {
			onEdge = j.locateRange(j.PhiInput(l.base, pred), l.size)
			onEdge.offset, onEdge.class = onEdge.offset+l.offset, l.class
		}
		if j.search(load, pred, onEdge, viaPhi) {
			continue
		}
		if j.sources = j.sources[:found]; p.lacking != 0 || !j.mayLoadOnEdge(pred, join) {
			j.sources = j.sources[:p.first]
			return
		}
		p.lacking = pred
	}
	if p.end = len(j.sources); p.end > p.first {
		j.joins = append(j.joins, p)
	}
}

func (j *loadJoiner) mayLoadOnEdge(pred, join ir.BlockID) bool {
	op, frequencies := j.Op(j.Blocks[pred].Last), j.w.flow.Frequencies()
	if op != ir.OpJump && op != ir.OpBranch {
		return false
	}
	var runs float32
	for i, s := range j.Succs(pred) {
		if s == join {
			runs += float32(frequencies.Of(pred) * frequencies.Probability(pred, i))
		}
	}
	return runs < 0.55*frequencies.Of(join)
}

// search reports whether every path to the end of a block has the location's
// value at hand, and lists the accesses that have it. Where each predecessor asks
// for another location, their paths must not cross, so each searches only itself.
func (j *loadJoiner) search(load ir.Value, from ir.BlockID, l location, straight bool) bool {
	j.searches++
	j.seen[from], j.work = j.searches, append(j.work[:0], from)
	steps := maxJoinSteps
	for i := 0; i < len(j.work); i++ {
		b := j.work[i]
		v := j.Blocks[b].Last
		for ; v != 0 && !j.holds(v, load, l); v = j.Prev(v) {
			if steps--; steps < 0 || v == l.base || j.Op(v) >= ir.OpStore && j.w.isWrite(v) && j.mayWrite(v, l) {
				return false
			}
		}
		if v != 0 {
			j.sources = append(j.sources, v)
			continue
		}
		preds := j.cfg.Preds(b)
		if steps -= len(preds); len(preds) == 0 || straight || steps < 0 {
			return false
		}
		for _, p := range preds {
			if j.seen[p] != j.searches {
				j.seen[p], j.work = j.searches, append(j.work, p)
			}
		}
	}
	return true
}

// holds reports whether v is an access of the location that can stand in for the load.
func (j *loadJoiner) holds(v, load ir.Value, l location) bool {
	in := &j.Insts[v]
	if in.Op != ir.OpLoad && in.Op != ir.OpStore || in.Aux != j.Insts[load].Aux || !isPlain(in) || valueType(j.Func, in) != j.Type(load) {
		return false
	}
	base, offset := splitConstant(j.Func, in.A)
	return offset == l.offset && sameBase(j.Func, base, l.base)
}

// rewrite carries out the plans. A load may be the source of another, so none is
// changed before all sources are stored, nor any edge split before that.
func (j *loadJoiner) rewrite() {
	variables := make([]ir.Value, len(j.joins))
	for i, p := range j.joins {
		variables[i] = newVariable(j.Func, j.Type(p.load))
		for _, source := range j.sources[p.first:p.end] {
			x := source
			if j.Op(source) == ir.OpStore {
				x = j.Insts[source].B
			}
			j.SetBefore(j.Next(source))
			j.Store(variables[i], x, ir.Access{Size: j.Insts[p.load].Aux})
		}
	}
	for i, p := range j.joins {
		if p.lacking != 0 {
			j.loadOnEdge(p.load, j.edgeBlock(p.lacking, j.BlockOf(p.load)), variables[i])
		}
	}
	for i, p := range j.joins {
		j.Insts[p.load].A = variables[i]
	}
}

// edgeBlock returns a block that runs just when control goes from pred to join.
func (j *loadJoiner) edgeBlock(pred, join ir.BlockID) ir.BlockID {
	for _, s := range j.Succs(pred) {
		if int(s) >= j.cfg.NumBlocks() && j.Succs(s)[0] == join {
			return s
		}
	}
	return j.SplitEdge(pred, join)
}

func (j *loadJoiner) loadOnEdge(load ir.Value, edge ir.BlockID, variable ir.Value) {
	in := j.Insts[load]
	j.SetBefore(j.Blocks[edge].Last)
	if base, offset := splitConstant(j.Func, in.A); j.BlockOf(base) == j.BlockOf(load) {
		in.A = j.Offset(j.PhiInput(base, edge), offset)
	} else if j.BlockOf(in.A) == j.BlockOf(load) {
		in.A = j.Offset(base, j.Insts[j.Insts[in.A].B].Int())
	}
	j.At = j.Pos[load]
	j.Store(variable, j.Emit(in), ir.Access{Size: in.Aux})
}
