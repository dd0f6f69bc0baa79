package mach

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// regMove is a copy between registers, physical or virtual.
type regMove struct {
	to, from asm.Reg
	typ      ir.Type
}

// parallelMover turns copies that happen at once into a sequence. A copy can go
// as soon as no other reads its destination; what then remains are cycles, each
// opened by setting one value aside.
type parallelMover struct {
	moves   []regMove
	result  []regMove
	readers []int32 // by Reg; all zero between uses
	writer  []int32 // by Reg: one more than an index into moves; likewise
}

// add asks for a copy. No two have the same destination.
func (p *parallelMover) add(to, from asm.Reg, t ir.Type) {
	if to == from {
		return
	}
	if n := int(max(to, from)) + 1; n > len(p.readers) {
		p.readers, p.writer = dense.Extended(p.readers, n), dense.Extended(p.writer, n)
	}
	p.moves = append(p.moves, regMove{to, from, t})
	p.readers[from]++
	p.writer[to] = int32(len(p.moves))
}

// sequence returns the copies in a safe order, and forgets them. In place of a
// register, none stands for where the value is set aside.
func (p *parallelMover) sequence() []regMove {
	p.result = p.result[:0]
	for _, m := range p.moves {
		p.drain(m.to)
	}
	for _, m := range p.moves {
		if p.writer[m.to] != 0 {
			p.result = append(p.result, regMove{0, m.from, m.typ})
			p.writer[m.to] = 0
			p.readers[m.from]--
			p.drain(m.from)
			p.result = append(p.result, regMove{m.to, 0, m.typ})
		}
	}
	p.moves = p.moves[:0]
	return p.result
}

// drain does the copy into r if it can go, then the one that this frees, and so on.
func (p *parallelMover) drain(r asm.Reg) {
	for p.writer[r] != 0 && p.readers[r] == 0 {
		m := p.moves[p.writer[r]-1]
		p.result = append(p.result, m)
		p.writer[r] = 0
		p.readers[m.from]--
		r = m.from
	}
}
