package opt

import "github.com/ccc/ccc/compiler/ir"

// relation is the claim that cond holds of x and y.
type relation struct {
	cond ir.Cond
	x, y ir.Value
}

// verdict is what is known of a claim.
type verdict uint8

const (
	unknown verdict = iota
	yes
	no
)

func verdictOf(holds bool) verdict {
	if holds {
		return yes
	}
	return no
}

// outcomes is a set of the ways in which two values can compare. For integers
// these are the combinations of the signed and the unsigned order.
type outcomes uint8

const (
	equal outcomes = 1 << iota
	less
	greater
	unordered       // floats only
	lessButAbove    // integers only: less if signed, greater if unsigned
	greaterButBelow // and the reverse

	intOutcomes   = equal | less | greater | lessButAbove | greaterButBelow
	floatOutcomes = equal | less | greater | unordered
)

// holdsFor lists the outcomes of the first relation of each pair of opposites.
var holdsFor = [ir.NumConds]outcomes{
	ir.Eq: equal, ir.SLt: less | lessButAbove, ir.SGt: greater | greaterButBelow,
	ir.ULt: less | greaterButBelow, ir.UGt: greater | lessButAbove,
	ir.FEq: equal, ir.FLt: less, ir.FLe: less | equal, ir.FGt: greater, ir.FGe: greater | equal,
	ir.FOrdered: less | equal | greater,
}

func outcomesOf(c ir.Cond) outcomes {
	switch {
	case holdsFor[c] != 0:
		return holdsFor[c]
	case c.IsFloat():
		return floatOutcomes &^ holdsFor[c.Not()]
	}
	return intOutcomes &^ holdsFor[c.Not()]
}

// decide says whether c holds when only the given outcomes are possible.
func (possible outcomes) decide(c ir.Cond) verdict {
	switch possible & outcomesOf(c) {
	case possible:
		return yes
	case 0:
		return no
	}
	return unknown
}

// relationOf returns what is claimed by saying that an integer is true, or is not.
func relationOf(f *ir.Func, test ir.Value, holds bool) relation {
	var r relation
	if in := f.Insts[test]; in.Op == ir.OpCmp {
		r = relation{in.Cond(), in.A, in.B}
	} else {
		r = relation{ir.Ne, test, f.Int(in.Type, 0)}
	}
	if !holds {
		r.cond = r.cond.Not()
	}
	return r
}

// edgeRelation returns what a branch has found out when it takes an edge.
func edgeRelation(f *ir.Func, from, to ir.BlockID) (relation, bool) {
	last, succs := f.Insts[f.Blocks[from].Last], f.Succs(from)
	if last.Op != ir.OpBranch || succs[0] == succs[1] {
		return relation{}, false
	}
	return relationOf(f, last.A, succs[0] == to), true
}

func (r relation) swapped() relation { return relation{r.cond.Swap(), r.y, r.x} }

// evaluate decides the relation from the form of its operands alone.
func (r relation) evaluate(f *ir.Func) verdict {
	x, y := &f.Insts[r.x], &f.Insts[r.y]
	switch {
	case x.Op == ir.OpConst && y.Op == ir.OpConst:
		return compareConstants(f, r.x, r.y).decide(r.cond)
	case r.cond.IsFloat():
		return floatOutcomesOf(f, r.x, r.y).decide(r.cond)
	case r.x == r.y:
		return equal.decide(r.cond)
	case x.Op != ir.OpSymAddr && x.Op != ir.OpSlotAddr:
		return unknown
	case x.Op == y.Op && x.A == y.A && x.Int() >= 0 && y.Int() >= 0:
		if x.Int() < y.Int() {
			return (less | greaterButBelow).decide(r.cond)
		}
		return (greater | lessButAbove).decide(r.cond)
	case y.Op == ir.OpConst && y.Int() == 0 && (x.Op == ir.OpSlotAddr || !mayBeNull(f.Module.Symbols[x.A])):
		return (greater | lessButAbove).decide(r.cond)
	}
	return unknown
}

// floatOutcomesOf returns how x can compare with y.
func floatOutcomesOf(f *ir.Func, x, y ir.Value) outcomes {
	if f.Op(y) == ir.OpConst {
		switch n := floatValue(f, y); {
		case n.IsNaN():
			return unordered
		case n.IsZero() && f.Op(x) == ir.OpFAbs:
			return floatOutcomes &^ less
		}
	}
	return floatOutcomes
}

func mayBeNull(s *ir.Symbol) bool { return s.Linkage == ir.Weak || s.Alias != 0 }

// implies decides a question, given that r holds.
func (r relation) implies(f *ir.Func, question relation) verdict {
	if r.x != question.x {
		r = r.swapped()
	}
	switch {
	case r.x != question.x:
		return unknown
	case r.y == question.y:
		return outcomesOf(r.cond).decide(question.cond)
	}
	known, ok := f.IntValue(r.y)
	asked, alsoOK := f.IntValue(question.y)
	if !ok || !alsoOK {
		return unknown
	}
	t := f.Type(r.x)
	if values, some := solutions(t, r.cond, known); some {
		return values.decide(t, question.cond, asked)
	}
	return unknown
}

// interval holds the integers from low to low+span, wrapping around. So it does
// for signed and unsigned ranges alike, and for "anything but one value".
type interval struct{ low, span uint64 }

// widthMask returns the bits that an I32 or I64 has.
func widthMask(t ir.Type) uint64 { return 1<<t.Bits() - 1 }

// solutions returns the x for which "x cond n" holds, and whether there are any.
func solutions(t ir.Type, cond ir.Cond, n int64) (interval, bool) {
	mask := widthMask(t)
	var least uint64
	if cond.IsSigned() {
		least = mask>>1 + 1
	}
	at := uint64(n)
	below := (at - least) & mask
	switch cond {
	case ir.Eq:
		return interval{at, 0}, true
	case ir.Ne:
		return interval{at + 1, mask - 1}, true
	case ir.SLt, ir.ULt:
		return interval{least, below - 1}, below > 0
	case ir.SLe, ir.ULe:
		return interval{least, below}, true
	case ir.SGt, ir.UGt:
		return interval{at + 1, mask - below - 1}, below < mask
	}
	return interval{at, mask - below}, true
}

// decide says whether "x cond n" holds for all x in the interval, or for none.
func (v interval) decide(t ir.Type, cond ir.Cond, n int64) verdict {
	holding, someHold := solutions(t, cond, n)
	failing, someFail := solutions(t, cond.Not(), n)
	switch {
	case !someHold || !someFail:
		return verdictOf(someHold)
	case v.within(t, holding):
		return yes
	case v.within(t, failing):
		return no
	}
	return unknown
}

func (v interval) within(t ir.Type, outer interval) bool {
	start := (v.low - outer.low) & widthMask(t)
	return start <= outer.span && v.span <= outer.span-start
}

// and returns the values of x for which two relations of x to constants both hold,
// if they form one interval.
func (r relation) and(f *ir.Func, other relation) (interval, bool) {
	m, ok := f.IntValue(r.y)
	n, alsoOK := f.IntValue(other.y)
	if r.x != other.x || !ok || !alsoOK {
		return interval{}, false
	}
	t := f.Type(r.x)
	a, someA := solutions(t, r.cond, m)
	b, someB := solutions(t, other.cond, n)
	start := (b.low - a.low) & widthMask(t) // of b, counted from that of a
	end := (start + b.span) & widthMask(t)
	if start <= end {
		return interval{b.low, min(end, a.span) - start}, someA && someB && start <= a.span
	}
	return interval{a.low, min(end, a.span)}, someA && someB && start > a.span
}
