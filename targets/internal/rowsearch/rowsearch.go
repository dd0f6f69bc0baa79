// Package rowsearch reads an instruction by trying its operands against one row
// of a table after another, and explains the failure if none fits.
//
// Only a row can tell a register from a symbol of the same name, so the text is
// read afresh for each.
package rowsearch

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
)

// Index returns the opcodes of each mnemonic, in the order of the table.
func Index(count int, mnemonic func(asm.Opcode) string) map[string][]asm.Opcode {
	index := make(map[string][]asm.Opcode, count)
	for op := asm.FirstOpcode; int(op) < count; op++ {
		if name := mnemonic(op); name != "" {
			index[name] = append(index[name], op)
		}
	}
	return index
}

// Search remembers the attempt that came furthest.
type Search struct {
	p               *gas.Parser
	start, furthest gas.Mark
	left            int // of the statement, after furthest
	outOfRange      bool
}

// Begin starts a search at the first operand.
func Begin(p *gas.Parser) Search {
	return Search{p: p, start: p.Mark(), furthest: p.Mark(), left: len(p.Rest())}
}

// Restart goes back to the first operand. It keeps any error in an expression.
func (s *Search) Restart() {
	if s.p.Failed() {
		s.furthest, s.left = s.p.Mark(), -1
	}
	s.p.Reset(s.start)
}

// Reached notes that all operands before this place fit the row.
func (s *Search) Reached() {
	if left := len(s.p.Rest()); left < s.left && !s.p.Failed() {
		s.furthest, s.left = s.p.Mark(), left
	}
}

// Complete reports whether the row has used up the statement. If the caller goes
// on searching after that, it is because the operands had no encoding.
func (s *Search) Complete() bool {
	s.Reached()
	complete := s.p.AtEnd() && !s.p.Failed()
	s.outOfRange = s.outOfRange || complete
	return complete
}

// Fail reports why no row fits.
func (s *Search) Fail(mnemonic string) {
	if s.Restart(); s.outOfRange {
		s.p.Fail("'%s' cannot encode these operands: a number is out of range, or a register or symbol is not allowed", mnemonic)
		return
	}
	if s.p.Reset(s.furthest); s.p.AtEnd() {
		s.p.Fail("'%s' needs more operands", mnemonic)
	} else {
		s.p.Fail("'%s' takes no such operand here", mnemonic)
	}
}
