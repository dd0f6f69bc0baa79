package main

import "slices"

// WebAssembly can branch only to the top of a loop around the branch, or to the end
// of a block around it. So each list of nodes opens a block for each node that is
// branched to, and closes it just before that node.
//
// That cannot reach into a loop from outside, as resuming after a call does, and a
// rare goto. Such a loop has a side door: whoever comes by it has set pc, and a table
// at the loop's top takes them further. The usual ways to its top clear pc.
//
//	end  pc = 0  end  loop  block … block  if pc ≠ 0 br_table  end  head …
//	↑ front      ↑ side  ↑ top

// label is a place to branch to.
type label struct {
	node *node
	door door
}

type door uint8

const (
	front door = iota
	side
	top
	exit  // of the function, to unwind the stack
	trap  // for a pc that nothing should resume at
	inner // a block within a piece
)

type structurer struct {
	*function
	path   [][]*node // by piece: the loops around it from the outermost, then its own node
	next   []label   // by piece: where control goes if it runs off the end
	used   map[label]bool
	tabled []bool // by piece: it is reached by way of pc
	open   []label
	out    []byte
}

// structured returns the function's body with direct branches.
func (f *function) structured() []byte {
	n := len(f.pieces)
	s := structurer{function: f, path: make([][]*node, n), next: make([]label, n), used: map[label]bool{}, tabled: make([]bool, n)}
	list := f.order()
	s.place(list, nil, label{door: trap})
	s.findLabels()

	s.out = f.prologue
	s.begin(opBlock, label{door: exit})
	s.writeList(list, 0, true)
	s.out = append(s.out, opUnreachable)
	s.end()
	if f.unwinds {
		return append(s.out, opI32Const, 1, opEnd)
	}
	return append(s.out, opUnreachable, opEnd)
}

func (s *structurer) place(list, around []*node, after label) {
	for i, n := range list {
		path, next := append(slices.Clip(around), n), after
		if i+1 < len(list) {
			next = label{list[i+1], front}
		}
		if n.body == nil {
			s.path[n.piece], s.next[n.piece] = path, next
		} else {
			s.place(n.body, path, next)
		}
	}
}

// route returns where a branch between two pieces goes first.
func (s *structurer) route(from, to int) label {
	if to == unwind {
		return label{door: exit}
	}
	for depth, n := range s.path[to] {
		within := n.body != nil && depth < len(s.path[from]) && s.path[from][depth] == n
		switch {
		case within && n.piece == to:
			return label{n, top}
		case within:
		case n.piece == to:
			return label{n, front}
		default:
			return label{n, side}
		}
	}
	panic("a piece is missing from its own path")
}

// routeOf is route for a step. It reports whether the branch can be left out.
func (s *structurer) routeOf(from, i int) (to label, needless bool) {
	steps := s.pieces[from].steps
	to = s.route(from, steps[i].target)
	return to, i == len(steps)-1 && !steps[i].conditional && to == s.next[from]
}

func (s *structurer) findLabels() {
	for from, p := range s.pieces {
		if s.path[from] == nil {
			continue
		}
		s.tabled[from] = s.tabled[from] || p.entered
		for i, step := range p.steps {
			if step.code != nil {
				continue
			}
			if to, needless := s.routeOf(from, i); !needless {
				s.used[to] = true
				if to.door == side {
					s.tabled[step.target] = true
				}
			}
		}
	}
	for piece, path := range s.path {
		for depth := 0; s.tabled[piece] && depth < len(path); depth++ {
			to := s.tableEntry(piece, depth)
			if s.used[to] = true; to.door == front {
				break
			}
		}
	}
}

// tableEntry returns where the table of a list at the given depth sends those bound for the piece.
func (s *structurer) tableEntry(piece, depth int) label {
	n := s.path[piece][depth]
	if n.piece == piece {
		return label{n, front}
	}
	return label{n, side}
}

func (s *structurer) writeList(list []*node, depth int, hasTable bool) {
	usual := label{list[0], front}
	if depth == 0 {
		usual = s.tableEntry(s.pieceAt[0], 0)
	}
	s.used[usual] = s.used[usual] || hasTable
	for _, n := range slices.Backward(list) {
		for _, l := range []label{{n, side}, {n, front}} {
			if s.used[l] {
				s.begin(opBlock, l)
			}
		}
	}
	if hasTable {
		s.writeTable(list, depth, usual)
	}
	for _, n := range list {
		if s.used[label{n, front}] {
			s.end()
		}
		if n.body == nil {
			s.writePiece(n.piece)
			continue
		}
		hasSide := s.used[label{n, side}]
		if hasSide {
			s.setPC(0)
			s.end()
		}
		s.begin(opLoop, label{n, top})
		s.writeList(n.body, depth+1, hasSide)
		s.end()
	}
}

func (s *structurer) writeTable(list []*node, depth int, usual label) {
	s.begin(opBlock, label{door: trap})
	s.out = append(s.out, opLocalGet, 0, opI32Eqz, opBrIf)
	s.writeLabel(usual)
	first, entries := s.table(list, depth)
	s.out = append(s.out, opLocalGet, 0)
	if first > 0 {
		s.out = append(appendSigned(append(s.out, opI32Const), first), opI32Sub)
	}
	s.out = appendNumber(append(s.out, opBrTable), len(entries)-1)
	for _, l := range entries {
		s.writeLabel(l)
	}
	s.end()
	s.out = append(s.out, opUnreachable)
}

// table returns where each pc from first on leads within the list. The last entry is the default.
func (s *structurer) table(list []*node, depth int) (first int, entries []label) {
	for pc, piece := range s.pieceAt {
		path := s.path[piece]
		isHead := depth > 0 && piece == list[0].piece // which is reached by the front door
		if !s.tabled[piece] || isHead || depth >= len(path) || !slices.Contains(list, path[depth]) {
			continue
		}
		if entries == nil {
			first = pc
		}
		for first+len(entries) < pc {
			entries = append(entries, label{door: trap})
		}
		entries = append(entries, s.tableEntry(piece, depth))
	}
	if first+len(entries) < len(s.pieceAt) {
		entries = append(entries, label{door: trap})
	}
	return first, entries
}

func (s *structurer) writePiece(from int) {
	for i, step := range s.pieces[from].steps {
		if step.code != nil {
			s.writeInstruction(step.code)
			continue
		}
		to, needless := s.routeOf(from, i)
		switch {
		case needless:
			continue
		case to.door == side:
			s.setPC(slices.Index(s.pieceAt, step.target))
		case to.door == top && s.used[label{to.node, side}]:
			s.setPC(0)
		}
		if step.conditional {
			s.out = append(s.out, opBrIf)
		} else {
			s.out = append(s.out, opBr)
		}
		s.writeLabel(to)
	}
}

func (s *structurer) writeInstruction(in instruction) {
	switch in.op() {
	case opBlock, opLoop, opIf:
		s.open = append(s.open, label{door: inner})
	case opEnd:
		s.open = s.open[:len(s.open)-1]
	}
	s.out = append(s.out, in...)
}

func (s *structurer) setPC(pc int) {
	s.out = append(appendSigned(append(s.out, opI32Const), pc), opLocalSet, 0)
}

func (s *structurer) begin(op byte, l label) {
	s.out, s.open = append(s.out, op, noResult), append(s.open, l)
}

func (s *structurer) end() { s.out, s.open = append(s.out, opEnd), s.open[:len(s.open)-1] }

func (s *structurer) writeLabel(l label) {
	for i, open := range slices.Backward(s.open) {
		if open == l {
			s.out = appendNumber(s.out, len(s.open)-1-i)
			return
		}
	}
	panic("a branch goes to a block that is not open")
}
