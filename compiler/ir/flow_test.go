package ir

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func flowOf(f *Func) *Flow {
	flow := &Flow{}
	flow.Reset(f)
	return flow
}

func randomGraph(r *rand.Rand) *Func {
	f := NewFunc(NewModule(I64), 0, &Signature{})
	for range 1 + r.IntN(12) {
		f.NewBlock()
	}
	for b := Entry; int(b) < len(f.Blocks); b++ {
		succs := make([]BlockID, 1+r.IntN(3))
		for i := range succs {
			succs[i] = Entry + 1 + BlockID(r.IntN(len(f.Blocks)-2))
		}
		f.SetSuccs(b, succs...)
	}
	return f
}

// reaches reports whether a path from one block to another avoids a third.
func reaches(f *Func, from, to, avoid BlockID) bool {
	found := []BlockID{from}
	for i := 0; i < len(found) && from != avoid; i++ {
		if found[i] == to {
			return true
		}
		for _, s := range f.Succs(found[i]) {
			if s != avoid && !slices.Contains(found, s) {
				found = append(found, s)
			}
		}
	}
	return false
}

func TestAnalysesMatchTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var flow Flow
	for graph := range 500 {
		f := randomGraph(r)
		flow.Reset(f)
		cfg, dom, loops := flow.CFG(), flow.Dominators(), flow.Loops()
		for _, a := range cfg.Order {
			for _, b := range cfg.Order {
				if dom.Dominates(a, b) == reaches(f, Entry, b, a) {
					t.Fatalf("graph %d: dominance of b%d over b%d", graph, a, b)
				}
				ends := slices.ContainsFunc(cfg.Preds(b), func(p BlockID) bool { return dom.Dominates(a, p) })
				if slices.Contains(dom.Frontier(a), b) != (ends && (a == b || !dom.Dominates(a, b))) {
					t.Fatalf("graph %d: b%d in the frontier of b%d", graph, b, a)
				}
				inLoop := slices.ContainsFunc(cfg.Preds(a), func(latch BlockID) bool {
					return dom.Dominates(a, latch) && (a == b || reaches(f, b, latch, a))
				})
				if inLoop != (loops.IsHeader(a) && loops.Contains(loops.Of(a), b)) {
					t.Fatalf("graph %d: b%d in the loop of b%d", graph, b, a)
				}
			}
		}
	}
}

func TestOrderFollowsTheSource(t *testing.T) {
	f := parseBody(t, "switch %x, b5, b3, b2, b4 | b2: | jump b5 | b3: | jump b5 | b4: | jump b5 | b5: | return")
	if order := flowOf(f).CFG().Order; !slices.Equal(order, []BlockID{1, 2, 3, 4, 5}) {
		t.Errorf("order %v", order)
	}
}

func TestFrequencies(t *testing.T) {
	f := parseBody(t, `jump b2
		b2: | branch %x, b3, b8
		b3: | switch %x, b4, b5, b6, b7
		b4: | jump b2 | b5: | jump b2 | b6: | jump b2
		b7: | trap
		b8: | return`)
	q := flowOf(f).Frequencies()
	for b, want := range map[BlockID]float64{1: 1, 2: 10, 3: 9, 4: 3, 6: 3, 7: 0, 8: 1} {
		if got := float64(q.Of(b)); math.Abs(got-want) > 0.05 {
			t.Errorf("b%d runs %v times, want %v", b, got, want)
		}
	}
}

func TestEditingEdgesKeepsPhisRight(t *testing.T) {
	f := parseBody(t, "switch %x, b3, b3 | b2: | jump b3 | b3: | %a = phi i32 [b2 2] [b1 1] | return")
	middle := f.SplitEdge(1, 3)
	f.RemoveUnreachable(flowOf(f).CFG())
	if err := Verify(f); err != nil {
		t.Error(err)
	}
	if list := f.List(f.Blocks[3].First); len(list) != 2 || BlockID(list[0]) != middle || f.Blocks[2].First != 0 {
		t.Errorf("got\n%v", f)
	}
}
