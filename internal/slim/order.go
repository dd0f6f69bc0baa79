package main

import (
	"math"
	"slices"
)

// node is a piece or, if it has a body, a loop whose first node is that piece.
type node struct {
	piece int
	body  []*node
}

// order puts the pieces that can run into nested loops, such that every branch goes
// forward or to the head of a loop around it. That is a weak topological order, and
// this is Bourdoncle's algorithm for it: find the strongly connected components, and
// those of each component without its head.
func (f *function) order() (list []*node) {
	s := sorter{pieces: f.pieces, number: make([]int, len(f.pieces))}
	s.visit(f.pieceAt[0], &list)
	for i, p := range f.pieces {
		if p.entered && s.number[i] == 0 {
			s.visit(i, &list)
		}
	}
	slices.Reverse(list)
	return list
}

type sorter struct {
	pieces []piece
	number []int // in the order of the search; 0 before it, and placed after
	count  int
	stack  []int
}

const placed = math.MaxInt

// visit appends to list, last node first, and returns the least number that v reaches.
func (s *sorter) visit(v int, list *[]*node) int {
	s.count++
	s.number[v], s.stack = s.count, append(s.stack, v)
	least := placed
	for _, w := range s.pieces[v].successors() {
		if s.number[w] == 0 {
			least = min(least, s.visit(w, list))
		} else {
			least = min(least, s.number[w])
		}
	}
	if least < s.number[v] {
		return least
	}
	at := len(s.stack) - 1
	for ; s.stack[at] != v; at-- {
		s.number[s.stack[at]] = 0
	}
	s.number[v], s.stack = placed, s.stack[:at]
	n := &node{piece: v}
	if least != placed {
		for _, w := range s.pieces[v].successors() {
			if s.number[w] == 0 {
				s.visit(w, &n.body)
			}
		}
		n.body = append(n.body, &node{piece: v})
		slices.Reverse(n.body)
	}
	*list = append(*list, n)
	return placed
}
