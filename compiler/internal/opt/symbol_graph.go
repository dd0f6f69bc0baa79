package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/ir"
)

// symbolGraph holds the symbols that a module needs, and who refers to whom.
type symbolGraph struct {
	module    *ir.Module
	postorder []ir.SymbolID // the needed symbols, each after those it refers to, cycles apart
	usage     []usage       // by SymbolID

	scanned  []bool          // by SymbolID
	targets  [][]ir.SymbolID // by SymbolID
	operands []*ir.Value
}

// usage sums up the references to a symbol.
type usage struct {
	calls   int32
	caller  ir.SymbolID // the last one found
	written bool
	escapes bool // it is visible outside, or used other than as the very address of a call, load or store
}

func newSymbolGraph(m *ir.Module) *symbolGraph {
	n := len(m.Symbols)
	g := &symbolGraph{module: m, usage: make([]usage, n), scanned: make([]bool, n), targets: make([][]ir.SymbolID, n)}
	var roots []ir.SymbolID
	for id, s := range m.Symbols {
		local := s.Linkage == ir.Internal || s.Linkage == ir.Private
		if s.Defined() && (!local || s.Attrs&ir.Used != 0) {
			roots = append(roots, ir.SymbolID(id))
		}
		g.usage[id].escapes = !local || s.Attrs&ir.Used != 0 || s.Alias != 0 || s.Data != nil && s.Section != ""
	}
	for _, in := range m.Initializers {
		roots = append(roots, in.Symbol)
		g.usage[in.Symbol].escapes = true
	}
	g.postorder = g.search(roots, func(ir.SymbolID) bool { return true })
	return g
}

// search returns in postorder the symbols that pass the filter and that the roots
// reach through such symbols. A negated id on the stack marks where the search
// leaves that symbol.
func (g *symbolGraph) search(roots []ir.SymbolID, filter func(ir.SymbolID) bool) []ir.SymbolID {
	var order []ir.SymbolID
	seen := make([]bool, len(g.usage))
	stack := slices.Clone(roots)
	slices.Reverse(stack)
	for len(stack) > 0 {
		id := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if id < 0 {
			order = append(order, -id)
		} else if !seen[id] && filter(id) {
			seen[id] = true
			stack = append(append(stack, -id), g.references(id)...)
		}
	}
	return order
}

// functions returns the needed symbols that have a body.
func (g *symbolGraph) functions() []ir.SymbolID {
	return slices.DeleteFunc(slices.Clone(g.postorder), func(id ir.SymbolID) bool {
		return g.module.Symbols[id].Func == nil
	})
}

// references returns the symbols that a definition mentions, with repeats.
func (g *symbolGraph) references(id ir.SymbolID) []ir.SymbolID {
	if !g.scanned[id] {
		g.scanned[id] = true
		switch s := g.module.Symbols[id]; {
		case s.Func != nil:
			g.scanFunction(s.Func)
		case s.Data != nil:
			for _, r := range s.Data.Relocs {
				g.refer(id, r.Symbol).escapes = true
			}
		case s.Alias != 0:
			g.refer(id, s.Alias).escapes = true
		}
	}
	return g.targets[id]
}

func (g *symbolGraph) refer(from, to ir.SymbolID) *usage {
	g.targets[from] = append(g.targets[from], to)
	return &g.usage[to]
}

func (g *symbolGraph) scanFunction(f *ir.Func) {
	for v := range ir.Value(len(f.Insts)) {
		if f.BlockOf(v) == 0 {
			continue
		}
		op := f.Op(v)
		if op == ir.OpTLSAddr {
			g.refer(f.Symbol, f.Insts[v].Symbol()).escapes = true
		}
		g.operands = f.Operands(v, g.operands)
		for i, x := range g.operands {
			if f.Op(*x) != ir.OpSymAddr {
				continue
			}
			switch u := g.refer(f.Symbol, f.Insts[*x].Symbol()); {
			case i == 0 && op == ir.OpCall:
				u.calls++
				u.caller = f.Symbol
			case i == 0 && op == ir.OpStore:
				u.written = true
			case op != ir.OpLoad:
				u.escapes = true
			}
		}
	}
}

// removeDeadStatics drops the definitions that nothing needs, and returns the
// graph of those that remain.
func (r *run) removeDeadStatics(m *ir.Module) *symbolGraph {
	start := r.now()
	g := newSymbolGraph(m)
	for id, s := range m.Symbols {
		if !g.scanned[id] && !r.disabled.has(passDeadStatics) {
			s.Func, s.Data, s.Alias = nil, nil, 0
		}
	}
	r.workspaces[0].spent[passDeadStatics] += r.now().Sub(start)
	return g
}
